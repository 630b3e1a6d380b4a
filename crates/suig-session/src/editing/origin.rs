//! Where a document comes from.

use std::rc::Rc;

use suig_link::{Lesson, Link};

use crate::builtin_lessons;

#[derive(Clone, Debug, PartialEq)]
pub enum Origin {
    /// The document stands for itself.
    Free { way_back: Place },
    /// The document is what this link opened, or was made from it by edits. The link is an exercise, has a title or a
    /// note, or is embedded, so it matters what the user has changed.
    Link { link: Rc<Link>, way_back: Place },
    /// The document is this scenario of a built-in lesson, or was made from it by edits.
    Builtin(Place),
    /// The same, for any other lesson.
    Lesson(Place),
}

impl Origin {
    pub(crate) fn at(place: Place) -> Self {
        if place.is_builtin() { Self::Builtin(place) } else { Self::Lesson(place) }
    }

    /// The origin of a document that has left this one's lesson.
    pub(crate) fn left(&self) -> Self {
        Self::Free { way_back: self.last_place().clone() }
    }

    /// The scenario as it was before the user's changes.
    pub fn original(&self) -> Option<&Link> {
        if let Self::Link { link, .. } = self { Some(link) } else { self.place().map(Place::link) }
    }

    /// The lesson's scenario that is on show.
    pub fn place(&self) -> Option<&Place> {
        match self {
            Self::Builtin(place) | Self::Lesson(place) => Some(place),
            Self::Free { .. } | Self::Link { .. } => None,
        }
    }

    /// The lesson's scenario that is on show, or else the one that was last.
    pub fn last_place(&self) -> &Place {
        let (Self::Builtin(place)
        | Self::Lesson(place)
        | Self::Free { way_back: place }
        | Self::Link { way_back: place, .. }) = self;
        place
    }
}

/// A scenario of a lesson.
#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    /// The lesson has at least one scenario.
    pub lesson: Rc<Lesson>,
    pub index: usize,
}

impl Place {
    /// The first scenario of the first built-in lesson.
    pub(crate) fn first() -> Self {
        Self { lesson: builtin_lessons()[0].clone(), index: 0 }
    }

    /// Every scenario of the built-in lessons, in order.
    pub fn builtins() -> Vec<Self> {
        let places = |lesson: &Rc<Lesson>| {
            let lesson = lesson.clone();
            (0..lesson.scenarios().len()).map(move |index| Self { lesson: lesson.clone(), index })
        };
        builtin_lessons().iter().flat_map(places).collect()
    }

    /// The scenario as the lesson has it.
    pub fn link(&self) -> &Link {
        &self.lesson.scenarios()[self.index]
    }

    pub fn is_builtin(&self) -> bool {
        builtin_lessons().contains(&self.lesson)
    }

    /// The index of the next or the previous scenario, if there is one.
    pub fn neighbor(&self, forward: bool) -> Option<usize> {
        let index = self.index.checked_add_signed(if forward { 1 } else { -1 });
        index.filter(|&index| index < self.lesson.scenarios().len())
    }

    /// The built-in lesson after this one.
    pub fn next_lesson(&self) -> Option<Rc<Lesson>> {
        builtin_lessons().iter().skip_while(|lesson| **lesson != self.lesson).nth(1).cloned()
    }
}
