//! Finds the tables among the marks, and makes a draft of each: its caption, colours, rules and comments.
//!
//! The marks are read one line of the page at a time. A line with `::` is a rule, and headings give the colours
//! and the assumptions. Any other line waits, because a rule may begin several lines before its `::`. A waiting
//! line that no rule claims is passed over, unless it might have been meant as a rule: the table is then refused.

use crate::LatexError;
use crate::headings::{
    after_assumes_heading, after_colors_heading, assumptions, color_list, initial_color_line,
    is_priority_heading, is_rules_heading, marked_as_initial,
};
use crate::line::{
    action_and_meaning, count_words, first_line, has_own_node, is_action, split_at_action_cell, split_label,
};
use crate::marks::{LocatedMark, Mark, has_any, split_at_double_colon, text_of};

/// From this many words on, a line is a sentence, whatever symbols it has.
const WORDS_OF_PROSE: usize = 6;
/// The most characters of a line that a message quotes.
const LONGEST_QUOTE: usize = 60;

/// A table as it was found, with its guards and actions still as marks.
#[derive(Default)]
pub struct Draft {
    pub name: Option<String>,
    /// Whether this project exported the table, whose rules are then already in their order of priority.
    pub is_own_export: bool,
    pub color_list: Option<ColorList>,
    pub initial_color: Option<InitialColor>,
    /// The assumptions, in plain notation.
    pub assumes: Option<String>,
    pub rules: Vec<DraftRule>,
    /// Sentences for the user to check.
    pub notes: Vec<String>,
    /// The first reason that was found to refuse the table.
    pub error: Option<LatexError>,
}

/// A table's colours, and the line on which their list begins.
#[derive(Clone)]
pub struct ColorList {
    pub line: usize,
    pub letters: Vec<char>,
}

/// The colour that robots are said to start in, and the line that says so.
#[derive(Clone, Copy)]
pub struct InitialColor {
    pub line: usize,
    pub letter: char,
}

pub struct DraftRule {
    pub line: usize,
    pub label: Option<String>,
    pub meaning: Option<String>,
    pub guard: Vec<LocatedMark>,
    pub action: Vec<LocatedMark>,
}

impl Draft {
    /// The line of the first rule.
    pub fn line(&self) -> usize {
        self.rules.first().map_or(1, |rule| rule.line)
    }

    fn refuse(&mut self, line: usize, message: String) {
        self.error.get_or_insert(LatexError::new(line, message));
    }
}

impl DraftRule {
    /// Whether this is a rule at all. Prose has `::` too, where it explains the notation or quotes a program.
    fn is_plausible(&self) -> bool {
        has_any(&self.guard, "∅?¬!φ") || (has_any(&self.guard, "[") && is_action(&self.action))
    }
}

/// The words of a `%` comment.
struct SourceComment {
    line: usize,
    text: String,
}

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

/// Replaces each `/* … */` and `// …` by one [`Mark::Comment`].
fn fold_slash_comments(mut rest: &[LocatedMark]) -> Vec<LocatedMark> {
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

    fn is_after_double_colon(&self) -> bool {
        split_at_double_colon(&self.current_line).is_some()
    }

    /// A printed comment is the meaning of the rule that it follows on the same line, or else of the next rule.
    fn read_comment(&mut self, text: String) {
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
    fn read_source_comment(&mut self, line: usize, text: &str) {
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
        if let Some(unknown) = before_guard.iter().find(|it| matches!(it.mark, Mark::Unknown(_))) {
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

    /// A rule's whole head: `end_of_head`, after the waiting lines back to its label or to a line with words.
    fn claim_head(&mut self, end_of_head: &[LocatedMark]) -> Vec<LocatedMark> {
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
    fn pass_over_waiting_lines(&mut self, is_between_rules: bool) {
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
            if let Mark::Unknown(name) = mark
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
