//! A message about what was just done, or refused.

use crate::{Action, OpenAction, Phrase};

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub words: Phrase,
    /// A notice without an offer is a refusal.
    pub offer: Option<Offer>,
}

/// What a notice's button does.
#[derive(Clone, Debug, PartialEq)]
pub enum Offer {
    /// Take back the latest step.
    Undo,
    /// The same, for an edit that has rewound the run. This offer is outdated once the run has moved on.
    UndoRewind,
    Open(String),
    /// Open the attempt that is stored for the exercise on show.
    Resume,
}

impl Offer {
    pub fn label(&self) -> &'static str {
        match self {
            Self::Undo | Self::UndoRewind => "Undo that",
            Self::Open(_) | Self::Resume => "Open it",
        }
    }

    pub fn action(&self) -> Action {
        match self {
            Self::Undo | Self::UndoRewind => Action::Undo,
            Self::Open(link) => OpenAction::Link(link.clone()).into(),
            Self::Resume => OpenAction::Resume.into(),
        }
    }
}
