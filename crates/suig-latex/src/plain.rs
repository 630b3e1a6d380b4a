//! Converts a [`Draft`], the rules as found in LaTeX, to plain notation, and parses that text to get the table.
//!
//! The plain parser thus decides what is a valid table. Each line that is written remembers its line of LaTeX, so
//! that the parser's errors point into the text that the user gave.

use suig_sim::{Algorithm, ParseError, limits};

use crate::outline::{ColorList, Draft, DraftRule, InitialColor};
use crate::{LatexError, Table, formula};

/// Actions stand in one column, unless a guard is wider than this.
const WIDEST_ALIGNED: usize = 48;
/// An error message quotes a rule only if the rule is shorter than this.
const LONGEST_QUOTED_RULE: usize = 200;

/// A rule in plain notation.
struct PlainRule<'a> {
    draft: &'a DraftRule,
    label: String,
    guard: String,
    action: String,
}

/// A line in plain notation.
struct PlainLine {
    text: String,
    /// The line of LaTeX that the text comes from.
    latex_line: usize,
}

/// The parts of a label such as R2a, in the order in which they decide its priority.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct LabelRank<'a> {
    prefix: &'a str,
    number: u32,
    suffix: &'a str,
}

pub fn table(draft: &Draft) -> Result<Table, LatexError> {
    let mut rules = translate_rules(draft)?;
    let mut notes = draft.notes.clone();
    // Our own exports are already in the order of priority.
    if !draft.is_own_export && labels_give_another_order(&rules) {
        rules.sort_by(|a, b| LabelRank::of(&a.label).cmp(&LabelRank::of(&b.label)));
        notes.push("The rules were put in the order of their labels, which gives their priority.".into());
    }
    let colors = colors(draft, &rules, &mut notes);
    check_labels(&rules)?;

    let mut lines = header_lines(draft, &colors, &notes);
    lines.extend(rule_lines(&rules));
    Ok(Table { algorithm: parse(&lines)?, lists_colors: draft.color_list.is_some(), notes })
}

/// The draft's rules in plain notation. If both the draft and a rule have an error, the error on the earlier line
/// is returned.
fn translate_rules(draft: &Draft) -> Result<Vec<PlainRule<'_>>, LatexError> {
    if let Some(extra) = draft.rules.get(limits::RULES) {
        return Err(LatexError::new(
            extra.line,
            format!("there are more rules than the limit of {}", limits::RULES),
        ));
    }
    let rules: Result<Vec<_>, _> =
        (1..).zip(&draft.rules).map(|(number, rule)| translate_rule(number, rule)).collect();
    match (rules, &draft.error) {
        (rules, None) => rules,
        (Err(in_rule), Some(in_draft)) if in_rule.line <= in_draft.line => Err(in_rule),
        (_, Some(in_draft)) => Err(in_draft.clone()),
    }
}

fn translate_rule(number: usize, draft: &DraftRule) -> Result<PlainRule<'_>, LatexError> {
    Ok(PlainRule {
        draft,
        label: draft.label.clone().unwrap_or_else(|| format!("rule{number}")),
        guard: formula::guard(&draft.guard, draft.line)?,
        action: formula::action(&draft.action)?,
    })
}

impl<'a> LabelRank<'a> {
    fn of(label: &'a str) -> Option<Self> {
        let (prefix, rest) = label.split_at(label.find(|c: char| c.is_ascii_digit())?);
        let digits = rest.trim_end_matches(|c: char| c.is_ascii_lowercase());
        Some(Self { prefix, number: digits.parse().ok()?, suffix: &rest[digits.len()..] })
    }
}

/// Whether all labels are like R2 or R2a, and are out of order. Papers give priority by such labels.
fn labels_give_another_order(rules: &[PlainRule<'_>]) -> bool {
    let mut ranks = Vec::new();
    for rule in rules {
        let Some(rank) = rule.draft.label.as_deref().and_then(LabelRank::of) else { return false };
        ranks.push(rank);
    }
    ranks.iter().all(|rank| rank.prefix == ranks[0].prefix) && !ranks.is_sorted()
}

/// The table's colours, the initial one first. Adds a note if that colour was guessed or had to be moved.
fn colors(draft: &Draft, rules: &[PlainRule<'_>], notes: &mut Vec<String>) -> ColorList {
    let is_listed = draft.color_list.is_some();
    let mut colors = match &draft.color_list {
        Some(list) => list.clone(),
        None => ColorList { line: draft.line(), letters: inferred_colors(rules) },
    };
    if let Some(InitialColor { line, letter }) = draft.initial_color
        && let Some(index) = colors.letters.iter().position(|&it| it == letter)
    {
        if index > 0 || !is_listed {
            colors.letters[..=index].rotate_right(1);
            notes
                .push(format!("{letter} was taken as the first colour, since line {line} calls it initial."));
        }
    } else if !is_listed {
        let first = colors.letters[0];
        notes.push(format!(
            "The LaTeX lists no colours, so {first} was taken as the first, in which robots start."
        ));
    }
    colors
}

/// The colours that the rules name, in that order, or W if they name none. Colours that no action gives come
/// first, because a robot can only have such a colour from the start.
fn inferred_colors(rules: &[PlainRule<'_>]) -> Vec<char> {
    let mut colors = Vec::new();
    for color in rules.iter().flat_map(|rule| rule.guard.chars().chain(rule.action.chars())) {
        if color.is_ascii_uppercase() && !colors.contains(&color) {
            colors.push(color);
        }
    }
    colors.sort_by_key(|&color| rules.iter().any(|rule| rule.action.contains(color)));
    if colors.is_empty() { vec!['W'] } else { colors }
}

/// Refuses a label that is used twice, or that plain notation would read as something else, such as `name`.
fn check_labels(rules: &[PlainRule<'_>]) -> Result<(), LatexError> {
    for (index, PlainRule { label, draft, .. }) in rules.iter().enumerate() {
        let trial = format!("colors: W\n{label}: . [W] . :: W").parse::<Algorithm>();
        if !trial.is_ok_and(|table| table.rules().first().is_some_and(|rule| rule.label == *label)) {
            return Err(LatexError::new(draft.line, format!("`{label}` cannot be a rule's label")));
        }
        if let Some(first) = rules[..index].iter().find(|it| it.label == *label) {
            let message = format!("the label `{label}` is already on line {}", first.draft.line);
            return Err(LatexError::new(draft.line, message));
        }
    }
    Ok(())
}

/// The lines before the rules: the notes as comments, the name, the colours, the assumptions and a blank line.
fn header_lines(draft: &Draft, colors: &ColorList, notes: &[String]) -> Vec<PlainLine> {
    let mut lines = Vec::new();
    let mut add = |latex_line, text| lines.push(PlainLine { text, latex_line });
    for note in notes {
        add(draft.line(), format!("# {note}"));
    }
    if let Some(name) = &draft.name {
        // A `#` would open a comment, so its full-width form stands in.
        add(draft.line(), format!("name: {}", name.replace('#', "＃")));
    }
    let letters: String = colors.letters.iter().flat_map(|&letter| [' ', letter]).collect();
    add(colors.line, format!("colors:{letters}"));
    if let Some(assumes) = &draft.assumes {
        add(colors.line, format!("assumes: {assumes}"));
    }
    add(draft.line(), String::new());
    lines
}

/// Each rule, preceded by its description as a comment, with the guards and the actions in columns.
fn rule_lines(rules: &[PlainRule<'_>]) -> Vec<PlainLine> {
    let label_width = column_width(rules.iter().map(|rule| rule.label.chars().count())) + ":".len();
    let guard_width = column_width(rules.iter().map(|rule| rule.guard.len()));
    let mut lines = Vec::new();
    for PlainRule { draft, label, guard, action } in rules {
        if let Some(meaning) = &draft.meaning {
            lines.push(PlainLine { text: format!("# {meaning}"), latex_line: draft.line });
        }
        let label = format!("{label}:");
        let text = format!("{label:label_width$} {guard:guard_width$} :: {action}");
        lines.push(PlainLine { text, latex_line: draft.line });
    }
    lines
}

fn column_width(widths: impl Iterator<Item = usize>) -> usize {
    widths.filter(|&width| width <= WIDEST_ALIGNED).max().unwrap_or(0)
}

fn parse(lines: &[PlainLine]) -> Result<Algorithm, LatexError> {
    let text: String = lines.iter().flat_map(|line| [&line.text, "\n"]).collect();
    text.parse().map_err(|error| at_latex_line(&error, lines))
}

/// The plain parser's error at its line of LaTeX. The user has not seen the plain rule, so the message quotes it.
fn at_latex_line(error: &ParseError, lines: &[PlainLine]) -> LatexError {
    let line = &lines[(error.line() - 1).min(lines.len() - 1)];
    let plain = line.text.split_whitespace().collect::<Vec<_>>().join(" ");
    let mut message = error.message().to_string();
    if plain.contains("::") && plain.len() < LONGEST_QUOTED_RULE {
        message += &format!(", in `{plain}`");
    }
    LatexError::new(line.latex_line, message)
}
