//! Writes a scenario as a link, and reads it back.
//!
//! - A [`Link`] holds a [`Scenario`] and the frame to open on. `parse` reads one, even after mail, chat or a PDF has
//!   mangled it, or gives a [`LinkError`]. `to_string` writes the canonical text.
//! - A link's [`Framing`] is its title and note, a second table to compare with, and what to check or search for.
//!   Its [`Presentation`] says how the page shows it. Neither changes the run.
//! - A [`Lesson`] is scenarios in order, and a [`LessonLink`] opens on one of them.
//! - [`read_start`] reads a start as people type it, such as `0..59` or `WW.W`. [`read_any_start`] also reads
//!   colours and crashes, as in `0b, 1B, 2R` or `b B R`.
//!
//! ```
//! use suig_link::Link;
//!
//! let link: Link = "<https://example.org/?ROBOTS=0%2C1%2C3&amp;alg=alg2>.".parse()?;
//! assert_eq!(link.scenario.robots, [0, 1, 3]);
//! assert_eq!(link.to_string(), "#v=1&alg=alg2&phi=2&robots=0,1,3");
//! # Ok::<(), suig_link::LinkError>(())
//! ```
//!
//! The `serde` feature adds `Link::report`, a link's run as JSON.
#![forbid(unsafe_code)]

mod entry;
mod error;
mod fields;
#[doc(hidden)]
pub mod find_key;
mod framing;
mod keys;
mod lesson;
mod lesson_link;
mod packed;
mod presentation;
mod read;
#[cfg(feature = "serde")]
mod report;
mod start;
mod write;

pub use error::LinkError;
pub use framing::{Framing, Task};
pub use lesson::{BadLine, Lesson};
pub use lesson_link::LessonLink;
pub use presentation::{Presentation, Theme};
pub use read::switch_off;
pub use start::{StartError, is_picture, read_any_start, read_start};
use suig_sim::Scenario;

/// What a link holds. `parse` reads one, and `to_string` writes the canonical fragment.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Link {
    /// The scenario to run, which is valid if `parse` gave the link.
    pub scenario: Scenario,
    /// The frame to open on.
    pub frame: u32,
    /// The link's title and note, the table that the run is compared with, and what to check or search for.
    pub framing: Framing,
    /// How the page shows the run.
    pub presentation: Presentation,
    /// A sentence for each key that was ignored in reading. Warnings are not written back.
    pub warnings: Vec<String>,
}

/// Whether `text` is meant as a link, well formed or not: it has the key `robots` or `lesson`.
pub fn is_link(text: &str) -> bool {
    let fields = fields::Fields::new(text);
    fields.has("robots") || fields.has("lesson")
}

impl Link {
    /// The link's own title, or else its table's.
    pub fn title(&self) -> String {
        self.framing.title_for(&self.scenario.algorithm)
    }

    /// A link to the start of `scenario`.
    pub fn new(scenario: Scenario) -> Self {
        Self {
            scenario,
            frame: 0,
            framing: Framing::default(),
            presentation: Presentation::default(),
            warnings: Vec::new(),
        }
    }
}
