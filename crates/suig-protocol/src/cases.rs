//! The case diagram.

use serde::{Deserialize, Serialize};

/// The cases of the link's table at the link's φ, and those of them that are on show.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CasesQuestion {
    pub link: String,
    pub width: u32,
    /// The pictures of the cases whose neighbours are shown too.
    pub opened: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DrawCases {
    pub question: CasesQuestion,
    pub background: Background,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Background {
    Light,
    Dark,
    Unknown,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CasesAnswer {
    pub svg: String,
    /// The drawing's width and height in pixels.
    pub size: [f64; 2],
    pub summary: String,
    /// Why the box that was opened last stays closed.
    pub refusal: Option<String>,
    /// Exactly what the cases are.
    pub coverage: String,
    /// The boxes, and then the labels of the arrows.
    pub parts: Vec<CasePart>,
}

/// A box or an arrow of the diagram.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CasePart {
    pub through: Through,
    /// The part in words, for a screen reader.
    pub words: String,
    /// For a box, its picture without crash marks.
    pub seen: Option<String>,
    pub center: [f64; 2],
    pub size: [f64; 2],
    pub hidden_neighbours: usize,
}

/// A case or a round, by the pictures of its cases.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Through {
    Case(String),
    Round(String, String),
}

/// Finds a run through a case or a round. The reply is its link.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CaseRun {
    pub question: CasesQuestion,
    pub through: Through,
}

/// Writes the diagram as a file, with the address `url` in it. The reply is the file's bytes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExportCases {
    pub question: CasesQuestion,
    pub url: String,
    pub format: crate::Format,
    /// Whether the scenario's title and note are printed above the diagram.
    pub is_titled: bool,
}
