//! Writes a rule table in the terms of `coq/Model.v`.
//!
//! Each term is written from the syntax tree. A user's words go through [`string`] or [`comment`], so that they stay
//! text.

use suig_sim::{Algorithm, Assumption, Color, Count, Direction, Guard, Pattern, Rule};

use crate::NoCertificate;

pub(crate) type Term = Result<String, NoCertificate>;

/// The definition of `the_table` at one φ, with the rules that are switched on. The model has no star, so each is
/// written out.
pub fn coq_table(algorithm: &Algorithm, phi: u32) -> Term {
    Ok(format!(
        "Definition the_table : table := let phi := {phi} in {}.\n",
        table(algorithm, |guard| guard.without_stars(phi))?
    ))
}

/// The same as a function of φ.
pub fn coq_table_of_phi(algorithm: &Algorithm) -> Term {
    Ok(format!("Definition the_table (phi : Z) : table := {}.\n", table(algorithm, Guard::clone)?))
}

fn table(algorithm: &Algorithm, guard: impl Fn(&Guard) -> Guard) -> Term {
    let (&first, others) = algorithm.colors().split_first().expect("a table has a colour");
    let rules: Vec<String> =
        algorithm.rules_on().map(|(_, it)| rule(it, &guard(&it.guard))).collect::<Result<_, _>>()?;
    let assumptions: Vec<String> =
        algorithm.assumptions().iter().map(assumption).collect::<Result<_, _>>()?;
    Ok(format!(
        "{{|\n  name := {};\n  phi := phi;\n  \
         first_color := {}; other_colors := {};\n  assumes := {};\n  rules := [{}]\n|}}%char",
        string(&algorithm.title()),
        color(first),
        colors(others),
        list(assumptions),
        rules.join(";")
    ))
}

/// A string literal. A long one would overflow Coq's stack, and so is cut.
pub(crate) fn string(text: &str) -> String {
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

fn rule(Rule { label, action, .. }: &Rule, guard: &Guard) -> Term {
    Ok(format!(
        "\n    {{| label := {};\n       left_side := {};\n       own_node := {}; own_color := {};\n       \
         right_side := {};\n       new_color := {}; toward := {} |}}",
        string(label),
        chain("Then", &guard.left)?,
        pattern(&guard.own_node)?,
        optional(guard.own_color),
        chain("Then", &guard.right)?,
        optional(action.color),
        toward(action.toward)
    ))
}

pub(crate) fn optional(it: Option<Color>) -> String {
    it.map_or("None".into(), |it| format!("Some {}", color(it)))
}

pub(crate) fn toward(side: Option<Direction>) -> &'static str {
    match side {
        None => "Stay",
        Some(Direction::Left) => "Left",
        Some(Direction::Right) => "Right",
    }
}

pub(crate) fn pattern(it: &Pattern) -> Term {
    Ok(match it {
        Pattern::Empty => "Empty".into(),
        Pattern::Any => "Any".into(),
        Pattern::Has(has) => format!("Has {}", color(*has)),
        Pattern::Exactly(all) => format!("Exactly {}", colors(all)),
        Pattern::Not(inner) => format!("Not {}", argument(&pattern(inner)?)),
        Pattern::Sequence(parts) => chain("Then", parts)?,
        Pattern::Both(parts) => chain("Both", parts)?,
        Pattern::Either(parts) => chain("Either", parts)?,
        Pattern::Repeat(inner, times) => {
            format!("Repeat {} {}", argument(&pattern(inner)?), argument(&count(*times)))
        }
        Pattern::Star(_) => return Err(NoCertificate::Unknown("a star at an open φ".into())),
        unknown => return Err(NoCertificate::Unknown(format!("{unknown:?}"))),
    })
}

/// Joins the parts with a constructor that takes two.
pub(crate) fn chain(constructor: &str, parts: &[Pattern]) -> Term {
    let Some((last, others)) = parts.split_last() else { return Ok("Repeat Any 0".into()) };
    others.iter().try_rfold(pattern(last)?, |rest, part| {
        Ok(format!("{constructor} {} {}", argument(&pattern(part)?), argument(&rest)))
    })
}

pub(crate) fn argument(term: &str) -> String {
    if term.chars().all(char::is_alphanumeric) { term.into() } else { format!("({term})") }
}

fn count(count: Count) -> String {
    let sign = |number: i64| if number < 0 { "- " } else { "" };
    let [phis, constant] = count.terms();
    let multiple = match phis.abs() {
        0 => return format!("{}{}", sign(constant), constant.abs()),
        1 => format!("{}phi", sign(phis)),
        times => format!("{}{times} * phi", sign(phis)),
    };
    match constant {
        0 => multiple,
        1.. => format!("{multiple} + {constant}"),
        ..0 => format!("{multiple} - {}", -constant),
    }
}

fn assumption(assumption: &Assumption) -> Term {
    Ok(match assumption {
        Assumption::SpanOdd => "M_odd".into(),
        Assumption::SpanEven => "M_even".into(),
        Assumption::OccupiedOdd => "O_odd".into(),
        Assumption::OccupiedEven => "O_even".into(),
        Assumption::SpanOrOccupiedOdd => "M_or_O_odd".into(),
        Assumption::NotEdgeSymmetric => "Not_edge_symmetric".into(),
        Assumption::PhiAtLeastGapPlus(margin) => format!("Phi_at_least_H_plus {margin}"),
        Assumption::PhiAtLeast(least) => format!("Phi_at_least {least}"),
        unknown => return Err(NoCertificate::Unknown(format!("{unknown:?}"))),
    })
}

fn color(color: Color) -> String {
    format!("\"{color}\"")
}

pub(crate) fn colors(colors: &[Color]) -> String {
    list(colors.iter().map(|&it| color(it)))
}

pub(crate) fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join("; "))
}
