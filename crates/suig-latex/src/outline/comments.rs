//! Finds the comments, and gives each to the rule whose meaning it is.

use super::Reader;
use crate::marks::{LocatedMark, Mark, split_at_double_colon, text_of};

/// The words of a `%` comment.
pub(super) struct SourceComment {
    pub line: usize,
    pub text: String,
}

/// Replaces each `/* … */` and `// …` by one [`Mark::Comment`].
pub(super) fn fold_slash_comments(mut rest: &[LocatedMark]) -> Vec<LocatedMark> {
    let mut folded = Vec::new();
    // Once a search for `*/` has failed, searching again at each `/*` would take quadratic time.
    let mut may_have_closer = true;
    while let Some(first) = rest.first() {
        let comment_to =
            |end: usize| LocatedMark { mark: Mark::Comment(text_of(&rest[2..end])), line: first.line };
        if starts_with(rest, ['/', '/']) {
            let end = rest.iter().position(|it| it.mark == Mark::Break).unwrap_or(rest.len());
            folded.push(comment_to(end));
            rest = &rest[end..];
            continue;
        }
        if may_have_closer && starts_with(rest, ['/', '*']) {
            if let Some(end) = (2..rest.len()).find(|&at| starts_with(&rest[at..], ['*', '/'])) {
                folded.push(comment_to(end));
                rest = &rest[end + 2..];
                continue;
            }
            may_have_closer = false;
        }
        folded.push(first.clone());
        rest = &rest[1..];
    }
    folded
}

fn starts_with(marks: &[LocatedMark], [first, second]: [char; 2]) -> bool {
    matches!(marks, [a, b, ..] if a.mark == Mark::Char(first) && b.mark == Mark::Char(second))
}

impl Reader {
    fn is_after_double_colon(&self) -> bool {
        split_at_double_colon(&self.current_line).is_some()
    }

    /// A printed comment is the meaning of the rule that it follows on the same line, or else of the next rule.
    pub(super) fn read_comment(&mut self, text: String) {
        if !self.is_after_double_colon() {
            self.comment = Some(text);
            return;
        }
        self.end_line();
        if let Some(rule) = self.draft.rules.last_mut() {
            rule.meaning = Some(text);
        }
    }

    /// A `%` comment in words is a meaning too, for a rule that has no printed one.
    pub(super) fn read_source_comment(&mut self, line: usize, text: &str) {
        let is_disabled_code = text.contains(['\\', '$']) || text.contains("::");
        if is_disabled_code || !text.contains(char::is_alphabetic) {
            return;
        }
        if self.is_after_double_colon() {
            self.end_line();
        }
        if let Some(rule) = self.draft.rules.last_mut()
            && rule.action.iter().any(|it| it.line == line && it.mark.is_printed())
        {
            rule.meaning.get_or_insert(text.into());
        } else {
            self.source_comment = Some(SourceComment { line, text: text.into() });
        }
    }
}
