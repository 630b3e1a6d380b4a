//! Finds the tables among the marks: each one's caption, colours, rules and comments.
//!
//! A line that is none of these is passed over, unless it might have been meant as a rule.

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

#[derive(Default)]
pub struct Draft {
    pub name: Option<String>,
    pub is_own_export: bool,
    /// With the line of the list.
    pub colors: Option<(usize, Vec<char>)>,
    /// The colour that a line says robots start in, after that line.
    pub initial: Option<(usize, char)>,
    pub assumes: Option<String>,
    pub rules: Vec<DraftRule>,
    pub notes: Vec<String>,
    pub error: Option<LatexError>,
}

pub struct DraftRule {
    pub line: usize,
    pub label: Option<String>,
    pub meaning: Option<String>,
    pub guard: Vec<LocatedMark>,
    pub action: Vec<LocatedMark>,
}

impl Draft {
    pub fn line(&self) -> usize {
        self.rules.first().map_or(1, |rule| rule.line)
    }

    fn refuse(&mut self, line: usize, message: String) {
        self.error.get_or_insert(LatexError::new(line, message));
    }
}

#[derive(Default)]
struct Reader {
    drafts: Vec<Draft>,
    draft: Draft,
    /// The line being read.
    current: Vec<LocatedMark>,
    /// Those since the last rule, of which the next may be made.
    unclaimed: Vec<Vec<LocatedMark>>,
    comment: Option<String>,
    remark: Option<(usize, String)>,
    is_listing_colors: bool,
}

pub fn drafts(marks: &[LocatedMark]) -> Vec<Draft> {
    let mut reader = Reader::default();
    for part in marks.split(|it| it.mark == Mark::Boundary) {
        for marked in with_comments(part) {
            reader.read(marked);
        }
        reader.end_line();
        reader.end_table();
    }
    reader.drafts
}

/// With `/* … */` and `// …` as comments.
fn with_comments(mut rest: &[LocatedMark]) -> Vec<LocatedMark> {
    let is_pair = |marks: &[LocatedMark], pair: [char; 2]| {
        marks.iter().take(2).map(|it| &it.mark).eq(&pair.map(Mark::Char))
    };
    let mut marks = Vec::new();
    let mut may_close = true;
    while let [first, ..] = rest {
        let mut ends = None;
        if is_pair(rest, ['/', '/']) {
            ends = Some([rest.iter().position(|it| it.mark == Mark::Break).unwrap_or(rest.len()); 2]);
        } else if is_pair(rest, ['/', '*']) && may_close {
            ends = (2..rest.len()).find(|&at| is_pair(&rest[at..], ['*', '/'])).map(|at| [at, at + 2]);
            may_close = ends.is_some();
        }
        let comment = ends
            .map(|[end, _]| LocatedMark { mark: Mark::Comment(text_of(&rest[2..end])), line: first.line });
        marks.push(comment.unwrap_or_else(|| first.clone()));
        rest = &rest[ends.map_or(1, |[_, after]| after)..];
    }
    marks
}

impl Reader {
    fn read(&mut self, marked: LocatedMark) {
        match marked.mark {
            Mark::Break => self.end_line(),
            Mark::Caption(name) => self.draft.name = Some(name.trim_end_matches('.').into()),
            Mark::OwnTitle(name) => (self.draft.name, self.draft.is_own_export) = (Some(name), true),
            Mark::Comment(text) if split_at_double_colon(&self.current).is_some() => {
                self.end_line();
                if let Some(rule) = self.draft.rules.last_mut() {
                    rule.meaning = Some(text.clone());
                }
            }
            Mark::Comment(text) => self.comment = Some(text),
            Mark::SourceComment(text) => self.remark(marked.line, text.trim_matches(['%', ' ', '\t'])),
            _ => self.current.push(marked),
        }
    }

    /// A `%` comment in words is a meaning too, where there is no printed one.
    fn remark(&mut self, line: usize, text: &str) {
        if text.contains(['\\', '$']) || text.contains("::") || !text.contains(char::is_alphabetic) {
            return;
        }
        if split_at_double_colon(&self.current).is_some() {
            self.end_line();
        }
        let ends_here =
            |rule: &&mut DraftRule| rule.action.iter().any(|it| it.line == line && it.mark.is_printed());
        match self.draft.rules.last_mut().filter(ends_here) {
            Some(rule) => _ = rule.meaning.get_or_insert(text.into()),
            None => self.remark = Some((line, text.into())),
        }
    }

    fn end_line(&mut self) {
        let marks = std::mem::take(&mut self.current);
        let Some(line) = first_line(&marks) else { return };
        let text = text_of(&marks);
        let was_listing = std::mem::take(&mut self.is_listing_colors);
        if let Some((head, action)) = split_at_double_colon(&marks).or_else(|| split_at_action_cell(&marks)) {
            self.rule(line, head, action);
        } else if let Some(value) = after_colors_heading(&text) {
            if !self.draft.rules.is_empty() {
                self.end_table();
            }
            let (list, assumed) = value.split_once("Assumes:").unwrap_or((value, ""));
            self.draft.colors = Some((line, Vec::new()));
            self.colors(line, list);
            self.assumes(line, assumed);
        } else if was_listing
            && (color_list(&text).is_some() || matches!(&self.draft.colors, Some((_, it)) if it.is_empty()))
        {
            self.colors(line, &text);
        } else if let Some(color) = initial_color_line(&text) {
            self.draft.initial = Some((line, color));
        } else if is_priority_heading(&text) {
            self.draft
                .notes
                .push(format!("The priorities in line {line} were not read: earlier rules come first."));
        } else if let Some(value) = after_assumes_heading(&text) {
            self.assumes(line, value);
        } else if let Some(rule) =
            self.draft.rules.last_mut().filter(|_| self.unclaimed.is_empty() && is_action(&marks))
        {
            rule.action.extend(marks);
        } else if !is_rules_heading(&text) {
            self.unclaimed.push(marks);
        }
    }

    fn colors(&mut self, line: usize, list: &str) {
        self.is_listing_colors = true;
        self.draft.initial = marked_as_initial(list).map(|color| (line, color)).or(self.draft.initial);
        match (color_list(list), &mut self.draft.colors) {
            (Some(letters), Some((_, colors))) => colors.extend(letters),
            _ if list.is_empty() => {}
            _ => self
                .draft
                .refuse(line, format!("found {}, expected colours: one capital letter each", shown(list))),
        }
    }

    fn assumes(&mut self, line: usize, text: &str) {
        match assumptions(text) {
            _ if text.is_empty() => {}
            Some(plain) => self.draft.assumes = Some(plain),
            None => self
                .draft
                .notes
                .push(format!("The assumptions in line {line} were not understood, and are left out.")),
        }
    }

    fn rule(&mut self, line: usize, last_of_head: &[LocatedMark], tail: &[LocatedMark]) {
        let mut lines = vec![last_of_head.to_vec()];
        while lines.last().is_some_and(|first| split_label(first).is_none())
            && let Some(earlier) =
                self.unclaimed.pop_if(|it| split_label(it).is_some() || count_words(it) == 0)
        {
            lines.push(earlier);
        }
        let head: Vec<LocatedMark> = lines.into_iter().rev().flatten().collect();
        self.pass_over_unclaimed(!self.draft.rules.is_empty());
        let line = first_line(&head).unwrap_or(line);
        let (label, guard) =
            split_label(&head).map_or((None, &head[..]), |(label, guard)| (Some(label), guard));
        let remark = self.remark.take().filter(|(above, _)| above + 1 == line).map(|(_, text)| text);
        let (action, column) = action_and_meaning(tail);
        let meaning = column.or(self.comment.take()).or(remark);
        // It may strike the rule out, or make it a note to self.
        if let Some(unknown) =
            head[..head.len() - guard.len()].iter().find(|it| matches!(it.mark, Mark::Unknown(_)))
        {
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

    fn pass_over_unclaimed(&mut self, is_between_rules: bool) {
        let passed = std::mem::take(&mut self.unclaimed);
        let has_prose =
            is_between_rules && passed.iter().map(|it| count_words(it)).sum::<usize>() >= WORDS_OF_PROSE;
        if let Some(line) = passed.first().and_then(|it| first_line(it)).filter(|_| has_prose) {
            self.draft
                .notes
                .push(format!("Line {line} has prose between the rules: check that they are all one table."));
        }
        for marks in passed.iter().filter(|it| count_words(it) < WORDS_OF_PROSE) {
            let may_hold_rules =
                |name: &str| is_between_rules || has_own_node(marks) || ["input", "include"].contains(&name);
            let unknown =
                marks.iter().find(|it| matches!(&it.mark, Mark::Unknown(name) if may_hold_rules(name)));
            if let Some(LocatedMark { mark, line }) = unknown {
                self.draft.refuse(*line, format!("found {} among the rules", mark.quoted()));
            } else if has_any(marks, "∅→←⊥") || (has_any(marks, "[") && has_any(marks, "?!¬")) {
                let message = format!("found {}, expected `label: guard :: action`", shown(&text_of(marks)));
                self.draft.refuse(first_line(marks).unwrap_or(1), message);
            }
        }
    }

    fn end_table(&mut self) {
        self.pass_over_unclaimed(false);
        self.comment = None;
        self.is_listing_colors = false;
        let draft = std::mem::take(&mut self.draft);
        // Prose has `::` too, where it explains the notation or quotes a program.
        let is_real = |rule: &DraftRule| {
            has_any(&rule.guard, "∅?¬!φ") || (has_any(&rule.guard, "[") && is_action(&rule.action))
        };
        if draft.rules.iter().any(is_real) {
            self.drafts.push(draft);
        }
    }
}

fn shown(text: &str) -> String {
    format!("`{}`", text.chars().take(60).collect::<String>())
}
