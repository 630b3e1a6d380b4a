//! Writes a table in plain notation, whose parser has the last word on it.

use suig_sim::{Algorithm, limits};

use crate::outline::{Draft, DraftRule};
use crate::{LatexError, Table, formula};

/// Actions stand in one column, unless a guard is wider than this.
const WIDEST_ALIGNED: usize = 48;

struct Rule<'a> {
    draft: &'a DraftRule,
    label: String,
    guard: String,
    action: String,
}

pub fn table(draft: &Draft) -> Result<Table, LatexError> {
    if let Some(extra) = draft.rules.get(limits::RULES) {
        return Err(LatexError::new(extra.line, "there are more rules than the limit of 256"));
    }
    let rules: Result<Vec<_>, _> = (1..).zip(&draft.rules).map(|(place, it)| rule(place, it)).collect();
    let mut rules = match (rules, &draft.error) {
        (Ok(rules), None) => rules,
        (Err(error), Some(earlier)) if earlier.line < error.line => return Err(earlier.clone()),
        (Err(error), _) => return Err(error),
        (_, Some(error)) => return Err(error.clone()),
    };
    let mut notes = draft.notes.clone();
    if !draft.is_own_export && sort_by_label(&mut rules) {
        notes.push("The rules were put in the order of their labels, which gives their priority.".into());
    }
    let (colors_line, colors) = colors(draft, &rules, &mut notes);

    // Each after the line of LaTeX that it comes from.
    let mut lines: Vec<(usize, String)> =
        notes.iter().map(|note| (draft.line(), format!("# {note}"))).collect();
    lines.extend(draft.name.iter().map(|name| (draft.line(), format!("name: {}", name.replace('#', "＃")))));
    lines.push((colors_line, colors.iter().fold("colors:".into(), |line, color| format!("{line} {color}"))));
    lines.extend(draft.assumes.iter().map(|assumes| (colors_line, format!("assumes: {assumes}"))));
    lines.push((draft.line(), String::new()));
    lines.extend(rule_lines(&rules));
    Ok(Table { algorithm: parse(&lines, &rules)?, lists_colors: draft.colors.is_some(), notes })
}

fn rule(place: usize, draft: &DraftRule) -> Result<Rule<'_>, LatexError> {
    let label = draft.label.clone().unwrap_or_else(|| format!("rule{place}"));
    Ok(Rule {
        draft,
        label,
        guard: formula::guard(&draft.guard, draft.line)?,
        action: formula::action(&draft.action)?,
    })
}

/// Where all labels are like R2 or R2a, papers give priority by label. Says whether that moved a rule.
fn sort_by_label(rules: &mut [Rule<'_>]) -> bool {
    fn rank(label: &str) -> Option<(&str, u32, &str)> {
        let (prefix, rest) = label.split_at(label.find(|c: char| c.is_ascii_digit())?);
        let digits = rest.trim_end_matches(|c: char| c.is_ascii_lowercase());
        Some((prefix, digits.parse().ok()?, &rest[digits.len()..]))
    }
    let ranks: Option<Vec<_>> = rules.iter().map(|rule| rank(rule.draft.label.as_ref()?)).collect();
    let must_move =
        ranks.is_some_and(|ranks| ranks.iter().all(|it| it.0 == ranks[0].0) && !ranks.is_sorted());
    if must_move {
        rules.sort_by(|a, b| rank(&a.label).cmp(&rank(&b.label)));
    }
    must_move
}

/// With the line that they come from. Robots start in the first.
fn colors(draft: &Draft, rules: &[Rule<'_>], notes: &mut Vec<String>) -> (usize, Vec<char>) {
    let (line, mut colors) = draft.colors.clone().unwrap_or_else(|| (draft.line(), inferred_colors(rules)));
    let stated =
        draft.initial.and_then(|(line, color)| Some((line, colors.iter().position(|&it| it == color)?)));
    match (stated, &draft.colors, colors.first()) {
        (Some((_, 0)), Some(_), _) => {}
        (Some((line, place)), ..) => {
            colors[..=place].rotate_right(1);
            notes.push(format!(
                "{} was taken as the first colour, since line {line} calls it initial.",
                colors[0]
            ));
        }
        (None, None, Some(first)) => {
            notes.push(format!(
                "The LaTeX lists no colours, so {first} was taken as the first, in which robots start."
            ));
        }
        _ => {}
    }
    (line, colors)
}

/// In the order in which the rules name them, but first those that no rule gives: robots can only start in them.
fn inferred_colors(rules: &[Rule<'_>]) -> Vec<char> {
    let mut colors = Vec::new();
    for color in rules.iter().flat_map(|rule| rule.guard.chars().chain(rule.action.chars())) {
        if color.is_ascii_uppercase() && !colors.contains(&color) {
            colors.push(color);
        }
    }
    colors.sort_by_key(|&color| rules.iter().any(|rule| rule.action.contains(color)));
    if colors.is_empty() { vec!['W'] } else { colors }
}

fn rule_lines(rules: &[Rule<'_>]) -> Vec<(usize, String)> {
    let widest = |width: fn(&Rule<'_>) -> usize| {
        rules.iter().map(width).filter(|&it| it <= WIDEST_ALIGNED).max().unwrap_or(0)
    };
    let label_width = widest(|it| it.label.chars().count()) + 1;
    let guard_width = widest(|it| it.guard.len());
    let mut lines = Vec::new();
    for Rule { draft, label, guard, action } in rules {
        lines.extend(draft.meaning.iter().map(|meaning| (draft.line, format!("# {meaning}"))));
        lines.push((
            draft.line,
            format!("{:label_width$} {guard:guard_width$} :: {action}", format!("{label}:")),
        ));
    }
    lines
}

fn parse(lines: &[(usize, String)], rules: &[Rule<'_>]) -> Result<Algorithm, LatexError> {
    for (place, Rule { label, draft, .. }) in rules.iter().enumerate() {
        let alone = format!("colors: W\n{label}: . [W] . :: W").parse::<Algorithm>();
        if !alone.is_ok_and(|table| table.rules().first().is_some_and(|rule| rule.label == *label)) {
            return Err(LatexError::new(draft.line, format!("`{label}` cannot be a rule's label")));
        }
        if let Some(first) = rules[..place].iter().find(|it| it.label == *label) {
            return Err(LatexError::new(
                draft.line,
                format!("the label `{label}` is already on line {}", first.draft.line),
            ));
        }
    }
    let text: String = lines.iter().flat_map(|(_, line)| [line, "\n"]).collect();
    text.parse().map_err(|error: suig_sim::ParseError| {
        let (line, plain) = &lines[(error.line() - 1).min(lines.len() - 1)];
        let plain = plain.split_whitespace().collect::<Vec<_>>().join(" ");
        let place =
            if plain.contains("::") && plain.len() < 200 { format!(", in `{plain}`") } else { String::new() };
        LatexError::new(*line, format!("{}{place}", error.message()))
    })
}
