//! What one line of the page has, and where its parts are.

use crate::marks::{LocatedMark, Mark, has_any, text_of};

pub fn first_line(marks: &[LocatedMark]) -> Option<usize> {
    Some(marks.iter().find(|it| it.mark.is_printed())?.line)
}

pub fn count_words(marks: &[LocatedMark]) -> usize {
    let is_small = |it: &LocatedMark| matches!(it.mark, Mark::Char(c) if c.is_ascii_lowercase());
    marks.split(|it| !is_small(it)).filter(|word| word.len() > 1).count()
}

/// Whether it can only be the rest of an action.
pub fn is_action(marks: &[LocatedMark]) -> bool {
    marks
        .iter()
        .all(|it| !it.mark.is_printed() || matches!(it.mark, Mark::Char('A'..='Z' | ',' | '→' | '←' | '⊥')))
}

/// The label, and what follows it.
pub fn split_label(head: &[LocatedMark]) -> Option<(String, &[LocatedMark])> {
    let first_printed = head.iter().position(|it| it.mark.is_printed())?;
    let ends_label = |it: &LocatedMark| matches!(it.mark, Mark::Label(_) | Mark::Char(':') | Mark::Cell);
    let end = first_printed + head[first_printed..].iter().position(ends_label)?;
    let named: Vec<_> = head[..=end].iter().filter(|it| it.mark != Mark::Subscript).cloned().collect();
    let label = text_of(&named).trim_end_matches([':', ' ']).to_owned();
    // In an `align`, the colon follows the `&`.
    let rest = &head[end + 1..];
    let colon =
        rest.iter().position(|it| it.mark.is_printed()).filter(|&at| rest[at].mark == Mark::Char(':'));
    let guard = &rest[colon.map_or(0, |at| at + 1)..];
    (!has_any(&head[..end], "∅?¬[^") && !label.is_empty()).then_some((label, guard))
}

/// In a `tabular`, a column may take the place of `::`.
pub fn split_at_action_cell(marks: &[LocatedMark]) -> Option<(&[LocatedMark], &[LocatedMark])> {
    let cell = marks.iter().position(|it| it.mark == Mark::Char('['))?;
    let cell = cell + marks[cell..].iter().position(|it| it.mark == Mark::Cell)?;
    let head = &marks[..cell];
    let tail = &marks[cell + 1..];
    let (action, _) = action_and_meaning(tail);
    (has_any(head, "∅?") && first_line(action).is_some() && is_action(action)).then_some((head, tail))
}

/// A column of words may follow the action.
pub fn action_and_meaning(tail: &[LocatedMark]) -> (&[LocatedMark], Option<String>) {
    let has_small = |cell: &[LocatedMark]| cell.iter().any(|it| matches!(it.mark, Mark::Char('a'..='z')));
    let is_words = |cell: &[LocatedMark]| has_small(cell) && !has_any(cell, "→←⊥") && text_of(cell) != "stay";
    let cell = tail.iter().rposition(|it| it.mark == Mark::Cell);
    match cell.map(|cell| tail.split_at(cell)) {
        Some((action, words)) if first_line(action).is_some() && is_words(words) => {
            (action, Some(text_of(words)))
        }
        _ => (tail, None),
    }
}

/// Whether it has `[W]`, `[W!]` or `[?]`.
pub fn has_own_node(marks: &[LocatedMark]) -> bool {
    let ink: Vec<&Mark> = marks.iter().map(|it| &it.mark).filter(|mark| mark.is_printed()).collect();
    ink.windows(3)
        .any(|it| matches!(it, [Mark::Char('['), Mark::Char('A'..='Z' | '?'), Mark::Char(']' | '!')]))
}
