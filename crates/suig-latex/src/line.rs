//! Cuts one line of the page into the parts of a rule, and answers questions about such a line.
//!
//! ```text
//! R2a :  ∅^φ [W] ?^φ   ::   R, →   &   Red steps inward.
//! label  guard              action     meaning
//! └───── head ─────┘        └────────── tail ──────────┘
//! ```

use crate::marks::{LocatedMark, Mark, has_any, text_of};

/// The line of LaTeX that the first printed mark comes from, or `None` if nothing is printed.
pub fn first_line(marks: &[LocatedMark]) -> Option<usize> {
    Some(marks.iter().find(|it| it.mark.is_printed())?.line)
}

/// The number of runs of two or more lowercase letters.
pub fn count_words(marks: &[LocatedMark]) -> usize {
    let is_lowercase = |it: &LocatedMark| matches!(it.mark, Mark::Char(c) if c.is_ascii_lowercase());
    marks.split(|it| !is_lowercase(it)).filter(|word| word.len() > 1).count()
}

/// Whether `marks` print nothing but what an action is made of: colours, commas, arrows and ⊥.
pub fn is_action(marks: &[LocatedMark]) -> bool {
    marks
        .iter()
        .all(|it| !it.mark.is_printed() || matches!(it.mark, Mark::Char('A'..='Z' | ',' | '→' | '←' | '⊥')))
}

/// The label and the guard of a rule's head, or `None` if the head has no label.
pub fn split_label(head: &[LocatedMark]) -> Option<(String, &[LocatedMark])> {
    let first_printed = head.iter().position(|it| it.mark.is_printed())?;
    let ends_label = |it: &LocatedMark| matches!(it.mark, Mark::Label(_) | Mark::Char(':') | Mark::Cell);
    let end = first_printed + head[first_printed..].iter().position(ends_label)?;

    // `R_2` is the label R2.
    let label_marks: Vec<_> = head[..=end].iter().filter(|it| it.mark != Mark::Subscript).cloned().collect();
    let label = text_of(&label_marks).trim_end_matches([':', ' ']).to_owned();
    let is_part_of_guard = has_any(&head[..end], "∅?¬[^");
    if label.is_empty() || is_part_of_guard {
        return None;
    }

    let mut guard = &head[end + 1..];
    // In an `align`, the label's colon follows the `&`.
    if let Some(at) = guard.iter().position(|it| it.mark.is_printed())
        && guard[at].mark == Mark::Char(':')
    {
        guard = &guard[at + 1..];
    }
    Some((label, guard))
}

/// The head and the tail of a rule in a `tabular`, where the `&` after the guard may take the place of `::`.
pub fn split_at_action_cell(marks: &[LocatedMark]) -> Option<(&[LocatedMark], &[LocatedMark])> {
    let own_node = marks.iter().position(|it| it.mark == Mark::Char('['))?;
    let cell = own_node + marks[own_node..].iter().position(|it| it.mark == Mark::Cell)?;
    let head = &marks[..cell];
    let tail = &marks[cell + 1..];
    let (action, _) = action_and_meaning(tail);
    let is_rule = has_any(head, "∅?") && first_line(action).is_some() && is_action(action);
    is_rule.then_some((head, tail))
}

/// The action in a rule's tail, and the meaning if a last cell of words follows the action.
pub fn action_and_meaning(tail: &[LocatedMark]) -> (&[LocatedMark], Option<String>) {
    let Some(cell) = tail.iter().rposition(|it| it.mark == Mark::Cell) else { return (tail, None) };
    let (action, last_cell) = tail.split_at(cell);
    if first_line(action).is_some() && is_meaning(last_cell) {
        (action, Some(text_of(last_cell)))
    } else {
        (tail, None)
    }
}

/// Whether `cell` holds words, and not the rest of an action.
fn is_meaning(cell: &[LocatedMark]) -> bool {
    let has_lowercase = cell.iter().any(|it| matches!(it.mark, Mark::Char('a'..='z')));
    has_lowercase && !has_any(cell, "→←⊥") && text_of(cell) != "stay"
}

/// Whether `marks` have an own node such as `[W]`, `[W!]` or `[?]`.
pub fn has_own_node(marks: &[LocatedMark]) -> bool {
    let printed: Vec<&Mark> = marks.iter().map(|it| &it.mark).filter(|mark| mark.is_printed()).collect();
    printed
        .windows(3)
        .any(|it| matches!(it, [Mark::Char('['), Mark::Char('A'..='Z' | '?'), Mark::Char(']' | '!')]))
}
