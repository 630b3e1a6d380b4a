//! Writes a rule table in the terms of `coq/Model.v`.
//!
//! A user's words go through [`string`] or [`comment`], so that they stay text.

use suig_sim::{Algorithm, Assumption, Color, Count, Direction, Pattern, Rule};

/// The definition of `the_table`, with the rules that are switched on.
pub fn coq_table(algorithm: &Algorithm, phi: u32) -> String {
    let (&first, others) = algorithm.colors().split_first().expect("a table has a colour");
    let rules: Vec<String> = algorithm.rules_on().map(|(_, it)| rule(it)).collect();
    format!(
        "Definition the_table : table := let phi := {phi} in {{|\n  name := {};\n  phi := phi;\n  \
         first_color := {}; other_colors := {};\n  assumes := {};\n  rules := [{}]\n|}}%char.\n",
        string(&algorithm.title()),
        color(first),
        colors(others),
        list(algorithm.assumptions().iter().map(|&it| assumption(it))),
        rules.join(";")
    )
}

/// A string literal. A long one would overflow Coq's stack, and so is cut.
fn string(text: &str) -> String {
    const LONGEST: usize = 200;
    let kept: String = text.chars().take(LONGEST).map(readable).collect();
    let ellipsis = if text.chars().count() > LONGEST { "…" } else { "" };
    format!("\"{}{ellipsis}\"%string", kept.replace('"', "\"\""))
}

/// A comment with these lines. Stars and quotes are replaced, since they could end it or keep it open.
pub(crate) fn comment<'a>(lines: impl IntoIterator<Item = &'a str>) -> String {
    let line =
        |line: &str| line.chars().map(readable).collect::<String>().replace('*', "∗").replace('"', "''");
    format!("(* {} *)\n", lines.into_iter().map(line).collect::<Vec<_>>().join("\n   "))
}

/// Names a character by its code if it could hide or reorder what a reader sees.
fn readable(c: char) -> String {
    match c {
        '\t' => " ".into(),
        ' '..='~' | '¬' | '–'..='”' | '←'..='⊥' => c.into(),
        _ if c.is_alphanumeric() => c.into(),
        _ => format!("[U+{:04X}]", u32::from(c)),
    }
}

fn rule(Rule { label, guard, action, .. }: &Rule) -> String {
    let optional = |it: Option<Color>| it.map_or("None".into(), |it| format!("Some {}", color(it)));
    let toward = match action.toward {
        None => "Stay",
        Some(Direction::Left) => "Left",
        Some(Direction::Right) => "Right",
    };
    format!(
        "\n    {{| label := {};\n       left_side := {};\n       own_node := {}; own_color := {};\n       \
         right_side := {};\n       new_color := {}; toward := {toward} |}}",
        string(label),
        chain("Then", &guard.left),
        pattern(&guard.own_node),
        optional(guard.own_color),
        chain("Then", &guard.right),
        optional(action.color),
    )
}

fn pattern(it: &Pattern) -> String {
    match it {
        Pattern::Empty => "Empty".into(),
        Pattern::Any => "Any".into(),
        Pattern::Has(has) => format!("Has {}", color(*has)),
        Pattern::Exactly(all) => format!("Exactly {}", colors(all)),
        Pattern::Not(inner) => format!("Not {}", argument(&pattern(inner))),
        Pattern::Sequence(parts) => chain("Then", parts),
        Pattern::Both(parts) => chain("Both", parts),
        Pattern::Either(parts) => chain("Either", parts),
        Pattern::Repeat(inner, times) => format!("Repeat {} {}", argument(&pattern(inner)), count(*times)),
        _ => unreachable!("the version of suig-sim is exact, and has no other pattern"),
    }
}

/// Joins the parts with a constructor that takes two.
fn chain(constructor: &str, parts: &[Pattern]) -> String {
    let joined = parts
        .iter()
        .rev()
        .map(pattern)
        .reduce(|rest, part| format!("{constructor} {} {}", argument(&part), argument(&rest)));
    joined.unwrap_or_else(|| "Repeat Any 0".into())
}

fn argument(term: &str) -> String {
    if term.chars().all(char::is_alphanumeric) { term.into() } else { format!("({term})") }
}

/// Respells an exponent such as `2φ−1`.
fn count(count: Count) -> String {
    let typeset = count.to_string();
    let has_coefficient =
        typeset.split_once('φ').is_some_and(|(before, _)| before.ends_with(char::is_numeric));
    let phi = if has_coefficient { " * phi" } else { "phi" };
    argument(typeset.replace('φ', phi).replace('+', " + ").replace('−', " - ").trim())
}

fn assumption(assumption: Assumption) -> String {
    match assumption {
        Assumption::SpanOdd => "M_odd".into(),
        Assumption::SpanEven => "M_even".into(),
        Assumption::OccupiedOdd => "O_odd".into(),
        Assumption::OccupiedEven => "O_even".into(),
        Assumption::SpanOrOccupiedOdd => "M_or_O_odd".into(),
        Assumption::NotEdgeSymmetric => "Not_edge_symmetric".into(),
        Assumption::PhiAtLeastGapPlus(margin) => format!("Phi_at_least_H_plus {margin}"),
        Assumption::PhiAtLeast(least) => format!("Phi_at_least {least}"),
        _ => unreachable!("the version of suig-sim is exact, and has no other assumption"),
    }
}

fn color(color: Color) -> String {
    format!("\"{color}\"")
}

pub(crate) fn colors(colors: &[Color]) -> String {
    list(colors.iter().map(|&it| color(it)))
}

fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join("; "))
}
