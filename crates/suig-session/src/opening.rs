//! What a link opens, whether or not it can be read.

use suig_link::{Link, LinkError};
use suig_sim::Scenario;

use crate::examples::EXAMPLES;
use crate::{Notice, Phrase};

pub(crate) struct Opened {
    /// `None` leaves the scenario as it is.
    pub scenario: Option<Scenario>,
    pub frame: u32,
    pub notice: Option<Notice>,
    pub is_read: bool,
}

impl Opened {
    pub fn read(text: &str) -> Self {
        let notice = |words: String| Some(Notice { words: Phrase::from(words), undo: None });
        let refused = |scenario, words| Self { scenario, frame: 0, notice: notice(words), is_read: false };
        match text.parse::<Link>() {
            Ok(Link { scenario, frame, warnings, .. }) => {
                let notice = notice(warnings.join(" ")).filter(|_| !warnings.is_empty());
                Self { scenario: Some(scenario), frame, notice, is_read: true }
            }
            Err(LinkError::Empty) => {
                Self { scenario: Some(EXAMPLES[0].scenario()), frame: 0, notice: None, is_read: true }
            }
            // The address of a page that was cleared should bring that page back.
            Err(LinkError::Unfinished { draft, reason, .. })
                if text.ends_with(&Link::new(Scenario::clone(&draft)).to_string()) =>
            {
                refused(Some(*draft), format!("This link cannot be run yet. {reason}."))
            }
            Err(error) => refused(
                None,
                format!("This link was not opened, so the line shows another scenario. {error}."),
            ),
        }
    }
}
