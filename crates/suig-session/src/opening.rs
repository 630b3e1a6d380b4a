//! What a link opens, whether or not it can be read.

use suig_link::{Framing, Link, LinkError, Presentation};
use suig_sim::Scenario;

use crate::examples::EXAMPLES;
use crate::{Document, Notice, Phrase};

pub(crate) struct Opened {
    /// `None` leaves the scenario as it is.
    pub document: Option<Document>,
    pub frame: u32,
    pub notice: Option<Notice>,
    pub is_read: bool,
}

impl Opened {
    pub fn read(text: &str) -> Self {
        let notice = |words: String| Some(Notice { words: Phrase::from(words), undo: None });
        let refused = |document, words| Self { document, frame: 0, notice: notice(words), is_read: false };
        match text.parse::<Link>() {
            Ok(link) => {
                let notice = notice(link.warnings.join(" ")).filter(|_| !link.warnings.is_empty());
                Self { frame: link.frame, document: Some(link.into()), notice, is_read: true }
            }
            Err(LinkError::Empty) => {
                Self { document: Some(EXAMPLES[0].document()), frame: 0, notice: None, is_read: true }
            }
            // The address of a page that was cleared should bring that page back.
            Err(LinkError::Unfinished { draft, reason, .. })
                if let document = (Document {
                    framing: Framing::of_link(text).into(),
                    ..Scenario::clone(&draft).into()
                }) && text.ends_with(&document.link(0, Presentation::default())) =>
            {
                refused(Some(document), format!("This link cannot be run yet. {reason}."))
            }
            Err(error) => refused(
                None,
                format!("This link was not opened, so the line shows another scenario. {error}."),
            ),
        }
    }
}
