//! The part of the state that links carry and that undo restores.

use std::rc::Rc;

use suig_check::Crashes;
use suig_link::{Framing, Link, Presentation};
use suig_sim::{ParseError, Scenario};

#[derive(Clone, PartialEq)]
pub struct Document {
    pub scenario: Rc<Scenario>,
    pub framing: Rc<Framing>,
    /// While the editor's text is broken, the scenario keeps the last table that parsed.
    pub unparsed_text: Option<Rc<UnparsedText>>,
    /// The index of the example that the scenario is, or was made from by edits.
    pub example: Option<usize>,
}

/// The editor's text while it does not parse.
#[derive(PartialEq, Eq)]
pub struct UnparsedText {
    pub text: String,
    pub error: ParseError,
}

impl From<Scenario> for Document {
    fn from(scenario: Scenario) -> Self {
        Self { scenario: Rc::new(scenario), framing: Rc::default(), unparsed_text: None, example: None }
    }
}

impl From<Link> for Document {
    fn from(link: Link) -> Self {
        Self { framing: Rc::new(link.framing), ..link.scenario.into() }
    }
}

impl Document {
    /// The fragment of a link that opens the document on `frame`.
    pub fn link(&self, frame: u32, presentation: Presentation) -> String {
        let mut link = Link::new(Scenario::clone(&self.scenario));
        link.framing = Framing::clone(&self.framing);
        link.frame = frame;
        link.presentation = presentation;
        link.to_string()
    }

    /// The crashes that the proof and the checks try.
    pub fn crash_model(&self) -> Crashes {
        self.framing.crashes.and_then(Crashes::from_key).unwrap_or(Crashes::Node)
    }

    pub fn has_title_or_note(&self) -> bool {
        !self.framing.title.is_empty() || !self.framing.note.is_empty()
    }

    /// The text of the table, unless that is built in.
    pub fn own_text(&self) -> Option<&str> {
        let algorithm = &self.scenario.algorithm;
        match &self.unparsed_text {
            Some(broken) => Some(&broken.text),
            None => algorithm.id().is_none().then(|| algorithm.source()),
        }
    }

    /// What the editor holds. A built-in table is renamed, so that no variant can pass for it.
    pub fn rule_text(&self) -> String {
        let renamed = || self.scenario.algorithm.source().replace("\nname: ", "\nname: A copy of ");
        self.own_text().map_or_else(renamed, String::from)
    }
}
