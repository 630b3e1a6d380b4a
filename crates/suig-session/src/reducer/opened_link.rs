//! What a link opens, whether or not it can be read.

use std::rc::Rc;

use suig_link::{Framing, LessonLink, Link, LinkError};

use crate::Place;

pub(super) struct OpenedLink {
    /// `None` leaves the scenario as it is.
    pub link: Option<Link>,
    /// The place in a lesson that the link names.
    pub place: Option<Place>,
    /// What the user should know about the link, or nothing.
    pub warning: String,
    pub is_read: bool,
}

impl OpenedLink {
    pub fn read(text: &str) -> Self {
        let lesson = LessonLink::read(text).transpose();
        let lesson_error = lesson.as_ref().err().map(|error| format!("The lesson was not opened. {error}."));
        let place =
            lesson.ok().flatten().map(|link| Place { lesson: Rc::new(link.lesson), index: link.index });
        match text.parse::<Link>() {
            Ok(link) => {
                let warnings: Vec<String> = lesson_error.into_iter().chain(link.warnings.clone()).collect();
                Self { link: Some(link), place, warning: warnings.join(" "), is_read: true }
            }
            Err(LinkError::Empty) => {
                let mut link = Link::new(Place::first().link().scenario.clone());
                link.framing = Framing::of_link(text);
                Self { link: Some(link), place: None, warning: String::new(), is_read: true }
            }
            // The address of a page that was cleared should bring that page back.
            Err(LinkError::Unfinished { reason, .. })
                if let Ok(draft) = Link::parse_draft(text)
                    && text.ends_with(&draft.keys()) =>
            {
                let warning = format!("This link cannot be run yet. {reason}.");
                Self { link: Some(draft), place, warning, is_read: false }
            }
            Err(error) => {
                let warning =
                    format!("This link was not opened, so the line shows another scenario. {error}.");
                Self { link: None, place: None, warning, is_read: false }
            }
        }
    }
}
