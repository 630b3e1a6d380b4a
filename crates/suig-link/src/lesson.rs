//! A lesson: scenarios in order, as a text with its title on the first line and a link on each further one.
//!
//! A lesson is known by its text. An edit changes only its own lines, so comments and bad lines are never lost.

use std::fmt;

use suig_sim::editing::{decode_leniently, with_plain_lines};

use crate::fields::Fields;
use crate::{Framing, Link, LinkError, is_link};

const UNTITLED: &str = "Untitled lesson";
pub(crate) const TOO_LONG: &str = "the lesson is longer than the limit of 1 MiB";
/// A text with more bad lines than this is hardly a lesson, and reading on would only take time.
const MOST_BAD_LINES: usize = 100;

/// Scenarios in order, under a title.
///
/// ```
/// use suig_link::Lesson;
///
/// let lesson = Lesson::read("Parity\n#alg=alg1&robots=0,1,2 | M is odd\n#robots=0,x")?;
/// assert_eq!((lesson.title(), lesson.scenarios()[0].title().as_str()), ("Parity", "M is odd"));
/// assert_eq!(lesson.bad_lines()[0].line, 3);
/// # Ok::<(), suig_link::LinkError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Lesson {
    text: String,
    scenarios: Vec<Link>,
    /// The index of each scenario's line.
    scenario_lines: Vec<usize>,
    bad_lines: Vec<BadLine>,
}

/// A line of a lesson that gives no scenario. It displays as a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BadLine {
    /// The line's number, from 1.
    pub line: usize,
    /// What is wrong with the line.
    pub problem: String,
}

impl fmt::Display for BadLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Line {} of the lesson is left out: {}.", self.line, self.problem)
    }
}

impl Lesson {
    /// The most scenarios in a lesson.
    pub const MOST_SCENARIOS: usize = 100;
    /// The most bytes in a lesson's text.
    pub const MOST_BYTES: usize = 1 << 20;

    /// Reads a lesson's text. The only error is a text past [`MOST_BYTES`](Self::MOST_BYTES).
    pub fn read(text: &str) -> Result<Self, LinkError> {
        if text.len() > Self::MOST_BYTES {
            return Err(LinkError::malformed("lesson", TOO_LONG));
        }
        let text = with_plain_lines(text);
        let mut lesson = Self {
            text: text.clone(),
            scenarios: Vec::new(),
            scenario_lines: Vec::new(),
            bad_lines: Vec::new(),
        };
        let first = title_line(&text).map_or(0, |(index, _)| index + 1);
        for (index, line) in text.lines().enumerate().skip(first) {
            let line = line.trim();
            if line.is_empty() || is_comment(line) {
                continue;
            }
            let mut leave_out = |problem: String| lesson.bad_lines.push(BadLine { line: index + 1, problem });
            if lesson.scenarios.len() == Self::MOST_SCENARIOS {
                leave_out("it and all later lines are past the limit of 100 scenarios".into());
                break;
            }
            match read_scenario(line) {
                Ok(link) => {
                    lesson.scenarios.push(link);
                    lesson.scenario_lines.push(index);
                }
                Err(problem) => leave_out(problem),
            }
            if let Some(last) = lesson.bad_lines.get_mut(MOST_BAD_LINES) {
                last.problem += "; after so many bad lines, the rest was not read";
                break;
            }
        }
        Ok(lesson)
    }

    /// Reads a `.lesson` file in UTF-8 or UTF-16, with or without a byte-order mark.
    pub fn from_file(bytes: &[u8]) -> Result<Self, LinkError> {
        let not_text = || LinkError::malformed("lesson", "the file is neither UTF-8 nor UTF-16 text");
        Self::read(&decode_leniently(bytes).filter(|text| !text.contains('\0')).ok_or_else(not_text)?)
    }

    /// A sentence for whoever opens a file, if some of its letters could not be decoded.
    pub fn encoding_warning(&self) -> Option<String> {
        let line = 1 + self.text().lines().position(|line| line.contains(char::REPLACEMENT_CHARACTER))?;
        Some(format!(
            "Line {line} has � in the place of a letter. If the file is in another encoding, save it as UTF-8 and open it again."
        ))
    }

    /// The lesson's text, with plain line feeds. This is also its file.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The lesson's title, or "Untitled lesson".
    pub fn title(&self) -> &str {
        Self::title_in(&self.text)
    }

    /// The title of the lesson that has this text.
    pub fn title_in(text: &str) -> &str {
        let Some((_, line)) = title_line(text) else { return UNTITLED };
        let title = if is_comment(line) { line[1..].trim_start() } else { line };
        let end = title.char_indices().nth(Framing::LONGEST_TITLE).map_or(title.len(), |(at, _)| at);
        if title.is_empty() { UNTITLED } else { &title[..end] }
    }

    /// The scenarios that could be read, in their order.
    pub fn scenarios(&self) -> &[Link] {
        &self.scenarios
    }

    /// The lines that could not be read.
    pub fn bad_lines(&self) -> &[BadLine] {
        &self.bad_lines
    }

    /// The lesson under another title.
    pub fn with_title(&self, title: &str) -> Result<Self, LinkError> {
        let title = with_plain_lines(title).replace(char::is_control, " ");
        let line = match title.trim() {
            "" => UNTITLED.into(),
            // A first line that is a comment is always the title.
            title if is_link(title) => format!("# {title}"),
            title => title.into(),
        };
        self.edited(|lines| match title_line(&self.text) {
            Some((index, _)) => lines[index] = line,
            None => lines.insert(0, line),
        })
    }

    /// The lesson with `link` as its last scenario.
    pub fn with_added(&self, link: &Link) -> Result<Self, LinkError> {
        if self.scenarios.len() == Self::MOST_SCENARIOS {
            return Err(LinkError::malformed("lesson", "it already has the limit of 100 scenarios"));
        }
        link.scenario.validate()?;
        let after_last = self.scenario_lines.last().map(|last| last + 1);
        let after_title = title_line(&self.text).map_or(0, |(index, _)| index + 1);
        self.edited(|lines| lines.insert(after_last.unwrap_or(after_title), link.to_string()))
    }

    /// The lesson with `link` in place of the scenario of this index.
    ///
    /// # Panics
    /// If there is no such scenario. So do [`with_swapped`](Self::with_swapped) and [`without`](Self::without).
    pub fn with_replaced(&self, index: usize, link: &Link) -> Result<Self, LinkError> {
        link.scenario.validate()?;
        self.edited(|lines| lines[self.scenario_lines[index]] = link.to_string())
    }

    /// The lesson with these two scenarios in each other's places.
    pub fn with_swapped(&self, one: usize, other: usize) -> Result<Self, LinkError> {
        self.edited(|lines| lines.swap(self.scenario_lines[one], self.scenario_lines[other]))
    }

    /// The lesson without the scenario of this index.
    pub fn without(&self, index: usize) -> Result<Self, LinkError> {
        self.without_line(self.scenario_lines[index] + 1)
    }

    /// The lesson without the line of this number, which counts from 1 as in a [`BadLine`].
    pub fn without_line(&self, line: usize) -> Result<Self, LinkError> {
        self.edited(|lines| {
            if (1..=lines.len()).contains(&line) {
                lines.remove(line - 1);
            }
        })
    }

    fn edited(&self, edit: impl FnOnce(&mut Vec<String>)) -> Result<Self, LinkError> {
        let mut lines = self.text.lines().map(String::from).collect();
        edit(&mut lines);
        Self::read(&(lines.join("\n") + "\n"))
    }
}

impl PartialEq for Lesson {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Eq for Lesson {}

/// The first line that is not blank, with its index, unless that is already a scenario.
fn title_line(text: &str) -> Option<(usize, &str)> {
    let first = text.lines().map(str::trim).enumerate().find(|(_, line)| !line.is_empty());
    first.filter(|(_, line)| is_comment(line) || !is_link(line.split('|').next().unwrap_or_default()))
}

/// A link may begin with `#` too, but has no space after it.
fn is_comment(line: &str) -> bool {
    line.strip_prefix('#').is_some_and(|rest| rest.is_empty() || rest.starts_with(char::is_whitespace))
}

/// Reads `link`, `link | title` or `link | title | note`.
fn read_scenario(line: &str) -> Result<Link, String> {
    let mut parts = line.splitn(3, '|').map(str::trim);
    let text = parts.next().unwrap_or_default();
    let fields = Fields::new(text);
    if fields.is_whole_lesson() {
        return Err("it is a link to a whole lesson".into());
    } else if fields.iter().all(|field| field.value.is_none()) {
        return Err("it has no link".into());
    }
    let mut link: Link = text.parse().map_err(|error: LinkError| error.to_string())?;
    let Framing { title, note, .. } = &mut link.framing;
    let words = [(title, "title", Framing::LONGEST_TITLE), (note, "note", Framing::LONGEST_NOTE)];
    for ((field, name, longest), part) in words.into_iter().zip(parts) {
        if part.chars().count() > longest {
            return Err(format!("its {name} is longer than the limit of {longest} characters"));
        } else if !part.is_empty() {
            *field = part.replace(char::is_control, " ");
        }
    }
    Ok(link)
}
