//! Reads and writes the keys that go with a run and never change it: its title and note, a second table to compare
//! with, the questions for the checker and the search, and what it asks of a class.

use std::fmt;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use suig_sim::{Adversary, Algorithm, CrashColors, Crashes};

use crate::error::{LinkError, quoted};
use crate::fields::{Field, Fields};
use crate::packed::{pack, unpack_table};
use crate::presentation::parse_switch;

pub(crate) const KEYS: [&str; 11] = [
    "title",
    "note",
    "vs",
    "vsrules",
    "crashes",
    "crashcolors",
    "task",
    "predict",
    "phases",
    "cases",
    "find",
];
/// The widest cases that `suig-check` gives.
const MOST_WIDTH: u32 = 8;
const LONGEST_FIND: usize = 100;

/// What goes with a scenario wherever it is shown. None of it changes the run.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Framing {
    /// `title`: one line of text, or empty.
    pub title: String,
    /// `note`: a longer text, also without line breaks, or empty.
    pub note: String,
    /// `vs`: the id of a built-in table, to run beside the scenario's own.
    pub versus: Option<&'static str>,
    /// `vsrules`: any other table to run there. [`second_table`](Self::second_table) gives either.
    versus_rules: Option<Algorithm>,
    /// `crashes`: the key of the [crash model](Self::crash_model). `None` stands for `node`.
    pub crashes: Option<&'static str>,
    /// `crashcolors`: the only colours that a robot may show once it has crashed. An exercise has no such limit.
    pub crash_colors: Option<CrashColors>,
    /// `cases`: the width of the case diagram, which is shown in place of the space-time diagram.
    pub cases: Option<u32>,
    /// `find`: a question for the search, as words of letters and digits between dots and hyphens.
    pub find: Option<String>,
    /// `task`: what makes the scenario an exercise.
    pub task: Option<Task>,
    /// `predict`: the outcome, the diagram and the timeline are hidden until the run has been played.
    pub predict: bool,
    /// `phases`: a step is a phase, and not a round.
    pub by_phase: bool,
}

/// What an exercise asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Task {
    /// A start and a schedule with which the robots never gather.
    Break,
    /// A table that the prover proves.
    Write,
}

impl Task {
    /// The task as links write it.
    pub fn key(self) -> &'static str {
        self.into()
    }
}

impl Framing {
    /// The most characters in a title.
    pub const LONGEST_TITLE: usize = 100;
    /// The most characters in a note.
    pub const LONGEST_NOTE: usize = 400;

    /// The framing of any link, even one whose scenario is unfinished.
    pub fn of_link(link: &str) -> Self {
        Self::read(&Fields::new(link), &mut Vec::new())
    }

    /// The link's title, or the title of `table` if the link has none.
    pub fn title_for(&self, table: &Algorithm) -> String {
        if self.title.is_empty() { table.title() } else { self.title.clone() }
    }

    /// The crash model under which the table is checked.
    pub fn crash_model(&self) -> Crashes {
        self.crashes.and_then(Crashes::from_key).unwrap_or_default()
    }

    /// Sets the crash model under which the table is checked.
    pub fn set_crash_model(&mut self, crashes: Crashes) {
        self.crashes = (crashes != Crashes::default()).then(|| crashes.key());
    }

    /// The crash model with its colours.
    #[doc(hidden)]
    pub fn adversary(&self) -> Adversary {
        Adversary { crashes: self.crash_model(), colors: self.crash_colors }
    }

    /// Sets the crash model and its colours.
    #[doc(hidden)]
    pub fn set_adversary(&mut self, adversary: Adversary) {
        self.set_crash_model(adversary.crashes);
        self.crash_colors = adversary.colors;
    }

    /// The table to run beside the scenario's own, built in or not.
    pub fn second_table(&self) -> Option<Algorithm> {
        self.versus.and_then(Algorithm::builtin).or_else(|| self.versus_rules.clone())
    }

    /// Sets the table to run beside the scenario's own, with all its rules on.
    pub fn set_second_table(&mut self, table: Option<&Algorithm>) {
        self.versus = table.and_then(Algorithm::id);
        self.versus_rules = table.filter(|table| table.id().is_none()).map(|table| table.with_rules_off([]));
    }

    /// Reads the keys that belong here. A bad value is only a warning, since the run does not depend on it.
    pub(crate) fn read(fields: &Fields, warnings: &mut Vec<String>) -> Self {
        let mut framing = Self::default();
        for field in fields.iter() {
            if let Err(problem) = framing.read_field(field) {
                warnings.push(format!("`{}` is ignored: {problem}.", field.key));
            }
        }
        if framing.versus.is_some() && framing.versus_rules.take().is_some() {
            warnings.push("`vsrules` is ignored: the link also has `vs`.".into());
        }
        if framing.task.is_some() && framing.crash_colors.take().is_some() {
            warnings.push("`crashcolors` is ignored: an exercise allows crashes in every colour.".into());
        }
        framing
    }

    fn read_field(&mut self, field: &Field) -> Result<(), String> {
        match field.key.as_str() {
            "title" => self.title = decode_text(field, Self::LONGEST_TITLE)?,
            "note" => self.note = decode_text(field, Self::LONGEST_NOTE)?,
            "vs" => self.versus = Some(one_of(field, Algorithm::builtin_ids().collect())?),
            "vsrules" => {
                let problem = |error| match error {
                    LinkError::Malformed { problem, .. } => problem,
                    other => other.to_string(),
                };
                self.versus_rules = Some(unpack_table(field).map_err(problem)?);
            }
            "crashes" => {
                let key = one_of(field, Crashes::ALL.iter().map(|model| model.key()).collect())?;
                self.crashes = Some(key).filter(|&key| key != Crashes::default().key());
            }
            "crashcolors" => {
                let colors = field
                    .text()
                    .parse()
                    .map_err(|error| format!("found {}, {error}", quoted(field.text())))?;
                self.crash_colors = Some(colors);
            }
            "cases" => {
                let width = field.text().parse().ok().filter(|width| (1..=MOST_WIDTH).contains(width));
                let expected =
                    || format!("found {}, expected a width from 1 to {MOST_WIDTH}", quoted(field.text()));
                self.cases = Some(width.ok_or_else(expected)?);
            }
            "find" => self.find = Some(find_question(field)?),
            "task" => self.task = one_of(field, vec![Task::Break.key(), Task::Write.key()])?.parse().ok(),
            "predict" => self.predict = switch(field)?,
            "phases" => self.by_phase = switch(field)?,
            _ => {}
        }
        Ok(())
    }

    /// Writes the keys whose values are base64url.
    pub(crate) fn write_texts(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (key, text) in [("title", &self.title), ("note", &self.note)] {
            if !text.is_empty() {
                write!(f, "&{key}={}", URL_SAFE_NO_PAD.encode(text))?;
            }
        }
        if let Some(table) = self.versus_rules.as_ref().filter(|_| self.versus.is_none()) {
            write!(f, "&vsrules={}", pack(table.source()))?;
        }
        Ok(())
    }

    pub(crate) fn write_questions(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let crashes = self.crashes.filter(|&key| key != Crashes::default().key());
        let crash_colors = self.crash_colors.map(|colors| colors.to_string());
        let cases = self.cases.map(|width| width.to_string());
        for (key, value) in [
            ("vs", self.versus),
            ("crashes", crashes),
            ("crashcolors", crash_colors.as_deref()),
            ("task", self.task.map(Task::key)),
            ("predict", self.predict.then_some("1")),
            ("phases", self.by_phase.then_some("1")),
            ("cases", cases.as_deref()),
            ("find", self.find.as_deref()),
        ] {
            if let Some(value) = value {
                write!(f, "&{key}={value}")?;
            }
        }
        Ok(())
    }
}

/// Decodes base64url into one line of at most `longest` characters.
fn decode_text(field: &Field, longest: usize) -> Result<String, String> {
    let not_text = || format!("found {}, expected UTF-8 text in base64url", quoted(field.text()));
    let bytes = URL_SAFE_NO_PAD.decode(field.text().trim_end_matches('=')).map_err(|_| not_text())?;
    let text = String::from_utf8(bytes).map_err(|_| not_text())?;
    if text.chars().count() > longest {
        return Err(format!("it is longer than the limit of {longest} characters"));
    }
    Ok(text.replace(char::is_control, " "))
}

fn one_of(field: &Field, words: Vec<&'static str>) -> Result<&'static str, String> {
    let found = words.iter().copied().find(|word| *word == field.text());
    found.ok_or_else(|| format!("found {}, expected one of {}", quoted(field.text()), words.join(", ")))
}

fn switch(field: &Field) -> Result<bool, String> {
    parse_switch(field.text()).ok_or_else(|| format!("found {}, expected 1 or 0", quoted(field.text())))
}

fn find_question(field: &Field) -> Result<String, String> {
    let text = field.text();
    let is_word = |word: &str| !word.is_empty() && word.chars().all(|c| c.is_ascii_alphanumeric());
    if text.len() <= LONGEST_FIND && text.split(['.', '-']).all(is_word) {
        Ok(text.into())
    } else {
        Err(format!("found {}, expected a question such as `2.2.m-odd.node.all`", quoted(text)))
    }
}
