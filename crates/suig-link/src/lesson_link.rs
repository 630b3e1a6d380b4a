//! The link to a lesson, `#v=1&lesson=…&at=N`.
//!
//! It may go on with the keys of a scenario, which is then what the user has made of the lesson's Nth.

use crate::entry;
use crate::fields::Fields;
use crate::keys::{check_version, unknown_key_warnings};
use crate::lesson::TOO_LONG;
use crate::packed::{Contents, pack, unpack};
use crate::{Lesson, Link, LinkError, Presentation};

const PACKED_LESSON: Contents =
    Contents { noun: "lesson", most_bytes: Lesson::MOST_BYTES, too_long: TOO_LONG };

/// A lesson, and the scenario of it that a link opens on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LessonLink {
    /// The lesson, which has at least one scenario.
    pub lesson: Lesson,
    /// The index of the scenario, from 0.
    pub index: usize,
    /// A sentence for the lesson's first bad lines, and for an `at` that was ignored.
    pub warnings: Vec<String>,
}

impl LessonLink {
    /// Reads the lesson of a link. Gives `None` for a link without one.
    pub fn read(link: &str) -> Option<Result<Self, LinkError>> {
        let fields = Fields::new(link);
        fields.has("lesson").then(|| Self::from_fields(&fields))
    }

    fn from_fields(fields: &Fields) -> Result<Self, LinkError> {
        check_version(fields)?;
        let lesson = Lesson::read(&unpack(fields.get("lesson")?.ok_or(LinkError::Empty)?, &PACKED_LESSON)?)?;
        let count = lesson.scenarios().len();
        if count == 0 {
            return Err(LinkError::malformed("lesson", lesson.why_empty()));
        }
        let mut warnings = lesson.warnings();
        let index = match fields.single("at", "", entry::place) {
            Ok(None) => 0,
            Ok(Some(place)) if (1..=count).contains(&place) => place - 1,
            _ => {
                warnings.push(format!("`at` is ignored: the lesson has the scenarios 1 to {count}."));
                0
            }
        };
        Ok(Self { lesson, index, warnings })
    }
}

impl Lesson {
    /// The fragment of a link that opens the lesson on the scenario of this index.
    pub fn link(&self, index: usize, presentation: Presentation) -> String {
        format!("#v=1&lesson={}&at={}{presentation}", pack(self.text()), index + 1)
    }

    /// The same, but with the scenario of the link `changed` on show in that place.
    pub fn link_with_changes(&self, index: usize, changed: &Link) -> String {
        self.link(index, Presentation::default()) + &changed.keys()
    }

    /// A sentence for each of the first bad lines, and one for the number of the others.
    pub fn warnings(&self) -> Vec<String> {
        const MOST_NAMED: usize = 3;
        let mut warnings: Vec<String> =
            self.bad_lines().iter().take(MOST_NAMED).map(ToString::to_string).collect();
        if self.bad_lines().len() > MOST_NAMED {
            warnings.push(format!("Further bad lines: {}.", self.bad_lines().len() - MOST_NAMED));
        }
        warnings
    }

    /// The reason to refuse a lesson that has no scenario.
    #[doc(hidden)]
    pub fn why_empty(&self) -> String {
        match self.bad_lines().first() {
            Some(bad) => {
                format!("it has no scenario that can be read; in line {}, {}", bad.line, bad.problem)
            }
            None => "it has no scenario".into(),
        }
    }
}

/// The scenario that a link to a whole lesson opens on.
pub(crate) fn scenario_on_show(fields: &Fields) -> Result<Link, LinkError> {
    let LessonLink { lesson, index, mut warnings } = LessonLink::from_fields(fields)?;
    let mut link = lesson.scenarios()[index].clone();
    link.presentation = Presentation::read(fields, &mut warnings);
    link.frame = fields.single("t", "a frame number", entry::number)?.unwrap_or(link.frame);
    link.warnings.extend(warnings.into_iter().chain(unknown_key_warnings(fields)));
    Ok(link)
}
