//! The lines that were not recognised. They wait, because a rule may begin several lines before its `::`.
//!
//! A line that no rule claims is passed over, unless it might have been meant as a rule. The table is then refused.

use super::{Reader, quoted};
use crate::line::{count_words, first_line, has_own_node, split_label};
use crate::marks::{LocatedMark, Mark, has_any, text_of};

/// From this many words on, a line is a sentence, whatever symbols it has.
const WORDS_OF_PROSE: usize = 6;

impl Reader {
    /// A rule's whole head: `end_of_head`, after the waiting lines back to its label or to a line with words.
    pub(super) fn claim_head(&mut self, end_of_head: &[LocatedMark]) -> Vec<LocatedMark> {
        let mut lines_backward = vec![end_of_head.to_vec()];
        let mut has_label = split_label(end_of_head).is_some();
        while !has_label
            && let Some(earlier) =
                self.waiting_lines.pop_if(|marks| split_label(marks).is_some() || count_words(marks) == 0)
        {
            has_label = split_label(&earlier).is_some();
            lines_backward.push(earlier);
        }
        lines_backward.into_iter().rev().flatten().collect()
    }

    /// Drops the lines that no rule has claimed, with a note or a refusal where they might matter.
    pub(super) fn pass_over_waiting_lines(&mut self, is_between_rules: bool) {
        let lines = std::mem::take(&mut self.waiting_lines);
        let words: usize = lines.iter().map(|marks| count_words(marks)).sum();
        if is_between_rules
            && words >= WORDS_OF_PROSE
            && let Some(line) = first_line(&lines[0])
        {
            let note = format!("Line {line} has prose between the rules: check that they are all one table.");
            self.draft.notes.push(note);
        }
        for marks in &lines {
            if count_words(marks) < WORDS_OF_PROSE {
                self.refuse_if_like_a_rule(marks, is_between_rules);
            }
        }
    }

    /// Refuses the table if a short line has a command that may stand for rules, or has the symbols of a rule.
    fn refuse_if_like_a_rule(&mut self, marks: &[LocatedMark], is_between_rules: bool) {
        for LocatedMark { mark, line } in marks {
            if let Mark::Unknown { name, .. } = mark
                && (is_between_rules || has_own_node(marks) || name == "input" || name == "include")
            {
                self.draft.refuse(*line, format!("found {} among the rules", mark.quoted()));
                return;
            }
        }
        if has_any(marks, "∅→←⊥") || (has_any(marks, "[") && has_any(marks, "?!¬")) {
            let message = format!("found {}, expected `label: guard :: action`", quoted(&text_of(marks)));
            self.draft.refuse(first_line(marks).unwrap_or(1), message);
        }
    }
}
