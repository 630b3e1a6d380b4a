//! Writes a rule table as LaTeX, in the paper's notation.
//!
//! `suig-latex` reads this layout back, and knows the title, the labels and the meanings by their commands.

use suig_sim::{Algorithm, Rule};

use super::tex::{
    IF_BEAMER, NEW_BOX, SLIDE_HEIGHT, escaped, escaped_breakable, math_symbol, self_contained, shrink_box,
};
use crate::{Fence, Math};

/// The table in the paper's notation, with `link` in a comment. It can be `\input`, and also
/// compiles on its own. Rules that are switched off are only named in its title.
pub fn latex_table(algorithm: &Algorithm, link: &str) -> String {
    let preamble = "\\documentclass{article}\\usepackage{amsmath}";
    self_contained(&algorithm.title(), link, "amsmath", preamble, &table_body(algorithm, ""))
}

/// `label` is TeX code to go into the title.
pub(super) fn table_body(algorithm: &Algorithm, label: &str) -> String {
    let mut table = String::from("\\begin{flushleft}\n");
    table += &heading(algorithm, label);
    for (_, rule) in algorithm.rules_on() {
        table += &rule_paragraphs(rule);
    }
    table += "\\end{flushleft}";
    fitted_to_a_slide(&table, algorithm.rules_on().count())
}

/// The title, and a line with the colours and the assumptions.
fn heading(algorithm: &Algorithm, label: &str) -> String {
    let colors: Vec<String> = algorithm.colors().iter().map(|color| format!("${color}$")).collect();
    let assumptions: Vec<String> = algorithm.assumptions().iter().map(|it| format!("{it:#}")).collect();
    let title = escaped_breakable(&algorithm.title());
    let mut heading = format!("\\textbf{{{title}{label}}}\\par\nColours: {}.", colors.join(", "));
    if !assumptions.is_empty() {
        heading += &format!(" Assumes: {}.", escaped(&assumptions.join(", ")));
    }
    heading + "\\par\\nobreak\n"
}

/// The rule's meaning, if it has one, and then `label: guard :: action`.
fn rule_paragraphs(rule: &Rule) -> String {
    let mut text = String::from("\\medskip\n");
    if let Some(meaning) = &rule.meaning {
        text += &format!("{{\\small\\itshape {}\\par}}\\nobreak\n", escaped_breakable(meaning));
    }
    let label = escaped(&rule.label);
    let parts: Vec<String> = Math::of_guard(&rule.guard).iter().map(formula).collect();
    let guard = parts.join("\\,\\allowbreak ");
    let action = formula(&Math::of_action(rule.action));
    text + &format!("\\mbox{{{label}:}}\\quad ${guard} \\quad::\\quad {action}$\\par\n")
}

/// Wraps `table` so that Beamer shrinks it to fit, in two columns if it is long. Elsewhere the table flows as text.
fn fitted_to_a_slide(table: &str, rules: usize) -> String {
    const MOST_IN_ONE_COLUMN: usize = 5;
    // This code cuts the box a little below its middle, and sets the two halves side by side.
    const TWO_COLUMNS: &str = r"\begingroup\vbadness=10000 \setbox2\vsplit\suigbox to\dimexpr.5\ht\suigbox+3em\relax
\global\setbox1\hbox{\vtop{\kern0pt\unvbox2}\qquad\vtop{\kern0pt\unvbox\suigbox}}\endgroup\setbox\suigbox\box1\relax
";
    let (width, columns) =
        if rules > MOST_IN_ONE_COLUMN { ("8.5cm", TWO_COLUMNS) } else { (r"\linewidth", "") };
    format!(
        "{NEW_BOX}{IF_BEAMER}\\setbox\\suigbox\\vbox\\bgroup\\hsize={width}\\linewidth=\\hsize\\fi\n{table}\n\
         {IF_BEAMER}\\egroup{columns}{}\\usebox\\suigbox\\fi",
        shrink_box(SLIDE_HEIGHT)
    )
}

fn formula(math: &Math) -> String {
    match math {
        Math::Symbol(symbol) => match math_symbol(*symbol) {
            Some(command) => format!("{command} "),
            None => symbol.to_string(),
        },
        Math::Color(color) => color.to_string(),
        Math::Row(parts) => parts.iter().map(formula).collect(),
        Math::Power(base, exponent) => {
            let exponent: String = exponent.chars().map(|c| formula(&Math::Symbol(c))).collect();
            format!("{{{}}}^{{{exponent}}}", formula(base))
        }
        Math::Stack(fence, rows) => {
            let matrix = match fence {
                Fence::Round => "pmatrix",
                Fence::Square => "bmatrix",
                Fence::Curly => "Bmatrix",
            };
            let rows: Vec<String> = rows.iter().map(|row| format!("{{{}}}", formula(row))).collect();
            format!("\\begin{{{matrix}}}{}\\end{{{matrix}}}", rows.join("\\\\"))
        }
    }
}
