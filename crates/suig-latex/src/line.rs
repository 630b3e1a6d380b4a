//! What one line of the page has, and where its parts are.

use crate::marks::{Mark, Marked, has_any, text_of};

pub fn first_line(marks: &[Marked]) -> Option<usize> {
    Some(marks.iter().find(|it| it.mark.is_ink())?.line)
}

pub fn words_in(marks: &[Marked]) -> usize {
    let is_small = |it: &Marked| matches!(it.mark, Mark::Char(c) if c.is_ascii_lowercase());
    marks.split(|it| !is_small(it)).filter(|word| word.len() > 1).count()
}

/// Whether it can only be the rest of an action.
pub fn is_action(marks: &[Marked]) -> bool {
    marks
        .iter()
        .all(|it| !it.mark.is_ink() || matches!(it.mark, Mark::Char('A'..='Z' | ',' | '→' | '←' | '⊥')))
}

/// The label, and what follows it.
pub fn around_label(head: &[Marked]) -> Option<(String, &[Marked])> {
    let first_ink = head.iter().position(|it| it.mark.is_ink())?;
    let ends_label = |it: &Marked| matches!(it.mark, Mark::Label(_) | Mark::Char(':') | Mark::Cell);
    let end = first_ink + head[first_ink..].iter().position(ends_label)?;
    let named: Vec<_> = head[..=end].iter().filter(|it| it.mark != Mark::Subscript).cloned().collect();
    let label = text_of(&named).trim_end_matches([':', ' ']).to_owned();
    (!has_any(&head[..end], "∅?¬[^") && !label.is_empty()).then(|| (label, &head[end + 1..]))
}

/// In a `tabular`, a column may take the place of `::`.
pub fn around_last_cell(marks: &[Marked]) -> Option<(&[Marked], &[Marked])> {
    let cell = marks.iter().rposition(|it| it.mark == Mark::Cell)?;
    let (head, action) = (&marks[..cell], &marks[cell + 1..]);
    (has_any(head, "[") && has_any(head, "∅?") && first_line(action).is_some() && is_action(action))
        .then_some((head, action))
}
