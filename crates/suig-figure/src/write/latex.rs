//! LaTeX: the rule table.

use suig_sim::Algorithm;

use super::tex::{IF_BEAMER, NEW_BOX, SLIDE_HEIGHT, escaped, math_symbol, self_contained, shrink_box};
use crate::Math;

/// The table in the paper's notation, with `link` in a comment. It can be `\input`, and also
/// compiles on its own. Rules that are switched off are only named in its title.
pub fn latex_table(algorithm: &Algorithm, link: &str) -> String {
    let colors: Vec<String> = algorithm.colors().iter().map(|color| format!("${color}$")).collect();
    let assumptions: Vec<String> = algorithm.assumptions().iter().map(|it| format!("{it:#}")).collect();
    let assumes = escaped(&assumptions.join(", "));
    let mut table = format!(
        "\\begin{{flushleft}}\n\\textbf{{{}}}\\par\nColours: {}.{}\\par\n",
        escaped(&algorithm.title()),
        colors.join(", "),
        if assumptions.is_empty() { String::new() } else { format!(" Assumes: {assumes}.") }
    );
    for (_, rule) in algorithm.rules_on() {
        table += "\\medskip\n";
        table.extend(
            rule.meaning
                .iter()
                .map(|meaning| format!("{{\\small\\itshape {}\\par}}\\nobreak\n", escaped(meaning))),
        );
        let guard: Vec<String> = Math::of_guard(&rule.guard).iter().map(formula).collect();
        let action = formula(&Math::of_action(rule.action));
        table += &format!(
            "\\mbox{{{}:}}\\quad ${} \\quad::\\quad {action}$\\par\n",
            escaped(&rule.label),
            guard.join("\\,\\allowbreak ")
        );
    }
    self_contained(
        &algorithm.title(),
        link,
        "amsmath",
        "\\documentclass{article}\\usepackage{amsmath}",
        &fitted_to_a_slide(&(table + "\\end{flushleft}"), algorithm.rules_on().count()),
    )
}

/// In Beamer, a long table is set in two columns, and any is then shrunk to fit. Elsewhere it flows as text.
fn fitted_to_a_slide(table: &str, rules: usize) -> String {
    const MOST_IN_ONE_COLUMN: usize = 5;
    const SPLIT: &str = r"\begingroup\vbadness=10000 \setbox2\vsplit\suigbox to\dimexpr.5\ht\suigbox+3em\relax
\global\setbox1\hbox{\vtop{\kern0pt\unvbox2}\qquad\vtop{\kern0pt\unvbox\suigbox}}\endgroup\setbox\suigbox\box1\relax
";
    let (width, split) = if rules > MOST_IN_ONE_COLUMN { ("8.5cm", SPLIT) } else { (r"\linewidth", "") };
    format!(
        "{NEW_BOX}{IF_BEAMER}\\setbox\\suigbox\\vbox\\bgroup\\hsize={width}\\linewidth=\\hsize\\fi\n{table}\n\
         {IF_BEAMER}\\egroup{split}{}\\usebox\\suigbox\\fi",
        shrink_box(SLIDE_HEIGHT)
    )
}

fn formula(math: &Math) -> String {
    match math {
        Math::Symbol(symbol) => {
            math_symbol(*symbol).map_or_else(|| symbol.to_string(), |name| format!("{name} "))
        }
        Math::Color(color) => color.to_string(),
        Math::Row(parts) => parts.iter().map(formula).collect(),
        Math::Power(base, exponent) => {
            let exponent: String = exponent.chars().map(|c| formula(&Math::Symbol(c))).collect();
            format!("{{{}}}^{{{exponent}}}", formula(base))
        }
        Math::Stack(fence, rows) => {
            let matrix = ["pmatrix", "bmatrix", "Bmatrix"][*fence as usize];
            let rows: Vec<String> = rows.iter().map(|row| format!("{{{}}}", formula(row))).collect();
            format!("\\begin{{{matrix}}}{}\\end{{{matrix}}}", rows.join("\\\\"))
        }
    }
}
