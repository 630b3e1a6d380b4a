//! Finds the tables among the marks, and makes a draft of each: its caption, colours, rules and comments.
//!
//! The marks are read one line of the page at a time. A line with `::` is a rule, and headings give the colours
//! and the assumptions. Any other line waits for the next rule.

mod comments;
mod draft;
mod waiting_lines;

use self::comments::{SourceComment, fold_slash_comments};
pub use self::draft::{ColorList, Draft, DraftRule, InitialColor};
use crate::headings::{
    after_assumes_heading, after_colors_heading, assumptions, color_list, initial_color_line,
    is_priority_heading, is_rules_heading, marked_as_initial,
};
use crate::line::{action_and_meaning, first_line, is_action, split_at_action_cell, split_label};
use crate::marks::{LocatedMark, Mark, split_at_double_colon, text_of};

/// The most characters of a line that a message quotes.
const LONGEST_QUOTE: usize = 60;

#[derive(Default)]
struct Reader {
    finished: Vec<Draft>,
    /// The table that is being read.
    draft: Draft,
    /// The marks so far of the line that is being read.
    current_line: Vec<LocatedMark>,
    /// The lines since the last rule that were not recognised. The next rule may claim the last of them.
    waiting_lines: Vec<Vec<LocatedMark>>,
    /// A printed comment, which is the meaning of the next rule.
    comment: Option<String>,
    /// A `%` comment, which is the meaning of the next rule if that rule begins on the line below.
    source_comment: Option<SourceComment>,
    /// Whether the previous line belonged to the list of colours, which may then go on.
    is_listing_colors: bool,
}

/// A draft for each table among `marks`.
pub fn drafts(marks: &[LocatedMark]) -> Vec<Draft> {
    let mut reader = Reader::default();
    for section in marks.split(|it| it.mark == Mark::Boundary) {
        for located in fold_slash_comments(section) {
            reader.read(located);
        }
        reader.end_line();
        reader.end_table();
    }
    reader.finished
}

impl Reader {
    fn read(&mut self, located: LocatedMark) {
        match located.mark {
            Mark::Break => self.end_line(),
            Mark::Caption(name) => self.draft.name = Some(name.trim_end_matches('.').into()),
            Mark::OwnTitle(name) => {
                self.draft.name = Some(name);
                self.draft.is_own_export = true;
            }
            Mark::Comment(text) => self.read_comment(text),
            Mark::SourceComment(text) => {
                self.read_source_comment(located.line, text.trim_matches(['%', ' ', '\t']))
            }
            _ => self.current_line.push(located),
        }
    }

    /// Decides what the finished line is, and adds it to the draft.
    fn end_line(&mut self) {
        let marks = std::mem::take(&mut self.current_line);
        let Some(line) = first_line(&marks) else { return };
        let text = text_of(&marks);
        let was_listing_colors = std::mem::take(&mut self.is_listing_colors);
        if let Some((head, tail)) = split_at_double_colon(&marks).or_else(|| split_at_action_cell(&marks)) {
            self.add_rule(line, head, tail);
        } else if let Some(value) = after_colors_heading(&text) {
            self.begin_color_list(line, value);
        } else if was_listing_colors && self.continues_color_list(&text) {
            self.add_colors(line, &text);
        } else if let Some(letter) = initial_color_line(&text) {
            self.draft.initial_color = Some(InitialColor { line, letter });
        } else if is_priority_heading(&text) {
            let note = format!("The priorities in line {line} were not read: earlier rules come first.");
            self.draft.notes.push(note);
        } else if let Some(value) = after_assumes_heading(&text) {
            self.set_assumptions(line, value);
        } else if let Some(rule) = self.draft.rules.last_mut()
            && self.waiting_lines.is_empty()
            && is_action(&marks)
        {
            // The previous rule's action runs on into this line.
            rule.action.extend(marks);
        } else if !is_rules_heading(&text) {
            self.waiting_lines.push(marks);
        }
    }

    fn begin_color_list(&mut self, line: usize, value: &str) {
        // A list of colours after some rules starts another table.
        if !self.draft.rules.is_empty() {
            self.end_table();
        }
        // Our export has its assumptions on the same line.
        let (list, assumed) = value.split_once("Assumes:").unwrap_or((value, ""));
        self.draft.color_list = Some(ColorList { line, letters: Vec::new() });
        self.add_colors(line, list);
        self.set_assumptions(line, assumed);
    }

    /// Whether a line after some colours lists more. After a bare heading, the next line has to be the list.
    fn continues_color_list(&self, text: &str) -> bool {
        color_list(text).is_some()
            || self.draft.color_list.as_ref().is_some_and(|list| list.letters.is_empty())
    }

    fn add_colors(&mut self, line: usize, text: &str) {
        self.is_listing_colors = true;
        if let Some(letter) = marked_as_initial(text) {
            self.draft.initial_color = Some(InitialColor { line, letter });
        }
        if let Some(letters) = color_list(text)
            && let Some(list) = &mut self.draft.color_list
        {
            list.letters.extend(letters);
        } else if !text.is_empty() {
            let message = format!("found {}, expected colours: one capital letter each", quoted(text));
            self.draft.refuse(line, message);
        }
    }

    fn set_assumptions(&mut self, line: usize, text: &str) {
        if text.is_empty() {
            return;
        }
        if let Some(plain) = assumptions(text) {
            self.draft.assumes = Some(plain);
        } else {
            let note = format!("The assumptions in line {line} were not understood, and are left out.");
            self.draft.notes.push(note);
        }
    }

    /// Adds the rule of a line that has `end_of_head` before its `::`, and `tail` after it.
    fn add_rule(&mut self, line: usize, end_of_head: &[LocatedMark], tail: &[LocatedMark]) {
        let head = self.claim_head(end_of_head);
        let is_between_rules = !self.draft.rules.is_empty();
        self.pass_over_waiting_lines(is_between_rules);

        let line = first_line(&head).unwrap_or(line);
        let (label, guard) = match split_label(&head) {
            Some((label, guard)) => (Some(label), guard),
            None => (None, &head[..]),
        };
        let (action, last_cell) = action_and_meaning(tail);
        let comment = self.comment.take();
        let comment_above = self.source_comment.take().filter(|comment| comment.line + 1 == line);
        let meaning = last_cell.or(comment).or(comment_above.map(|comment| comment.text));

        // An unknown command around a rule may strike the rule out, as `\sout` does.
        let before_guard = &head[..head.len() - guard.len()];
        if let Some(unknown) = before_guard.iter().find(|it| matches!(it.mark, Mark::Unknown { .. })) {
            self.draft.refuse(unknown.line, format!("found {} before a rule", unknown.mark.quoted()));
        }
        self.draft.rules.push(DraftRule {
            line,
            label,
            meaning,
            guard: guard.to_vec(),
            action: action.to_vec(),
        });
    }

    fn end_table(&mut self) {
        self.pass_over_waiting_lines(false);
        self.comment = None;
        self.is_listing_colors = false;
        let draft = std::mem::take(&mut self.draft);
        if draft.rules.iter().any(DraftRule::is_plausible) {
            self.finished.push(draft);
        }
    }
}

fn quoted(text: &str) -> String {
    format!("`{}`", text.chars().take(LONGEST_QUOTE).collect::<String>())
}
