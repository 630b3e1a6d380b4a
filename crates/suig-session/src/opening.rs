//! What a link opens, whether or not it can be read.

use std::rc::Rc;

use suig_link::{Framing, Link, LinkError, Presentation};
use suig_sim::Scenario;

use crate::examples::EXAMPLES;
use crate::find_form::FindForm;
use crate::{Document, Notice, Phrase, Piece, phrase};

pub(crate) struct Opened {
    /// `None` leaves the scenario as it is.
    pub document: Option<Document>,
    pub frame: u32,
    pub find_form: Option<FindForm>,
    /// The width of the case diagram, if the link shows that.
    pub cases: Option<u32>,
    pub notice: Option<Notice>,
    pub is_read: bool,
}

impl Opened {
    pub fn read(text: &str) -> Self {
        let mut opened = Self::read_scenario(text);
        // The question and the case diagram are no part of the document, so undo leaves them alone.
        let mut framing = opened.document.as_mut().map(|document| Rc::make_mut(&mut document.framing));
        opened.cases = framing.as_mut().and_then(|framing| framing.cases.take());
        if let Some(key) = framing.and_then(|framing| framing.find.take()) {
            opened.find_form = FindForm::from_key(&key);
            if opened.find_form.is_none() {
                let words = phrase![
                    "`find` is ignored: ",
                    Piece::Code(key),
                    " is no question that the search takes."
                ];
                opened.notice.get_or_insert(Notice { words, undo: None });
            }
        }
        opened
    }

    fn read_scenario(text: &str) -> Self {
        let notice = |words: String| Some(Notice { words: Phrase::from(words), undo: None });
        let read = |document, frame, notice| Self {
            document: Some(document),
            frame,
            find_form: None,
            cases: None,
            notice,
            is_read: true,
        };
        let refused = |document, words| Self {
            document,
            frame: 0,
            find_form: None,
            cases: None,
            notice: notice(words),
            is_read: false,
        };
        let framed = |document| Document { framing: Framing::of_link(text).into(), ..document };
        match text.parse::<Link>() {
            Ok(link) => {
                let notice = notice(link.warnings.join(" ")).filter(|_| !link.warnings.is_empty());
                let frame = link.frame;
                read(link.into(), frame, notice)
            }
            Err(LinkError::Empty) => read(framed(EXAMPLES[0].document()), 0, None),
            // The address of a page that was cleared should bring that page back.
            Err(LinkError::Unfinished { draft, reason, .. })
                if let document = framed(Scenario::clone(&draft).into())
                    && text.ends_with(&document.link(0, Presentation::default())) =>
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
