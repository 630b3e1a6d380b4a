//! Where in which lesson the page is.

use std::rc::Rc;

use suig_link::{Framing, Lesson, Link};

use crate::{Document, builtin_lessons};

/// A scenario of a lesson.
#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    /// The lesson has at least one scenario.
    pub lesson: Rc<Lesson>,
    pub index: usize,
    /// Whether the document is this scenario, or was made from it by edits. If not, this is the place to go back to.
    pub is_on_show: bool,
}

impl Default for Place {
    /// The first scenario of the first lesson, while another scenario is on show.
    fn default() -> Self {
        Self { lesson: builtin_lessons()[0].clone(), index: 0, is_on_show: false }
    }
}

impl Place {
    pub(crate) fn on_show(lesson: Rc<Lesson>, index: usize) -> Self {
        Self { lesson, index, is_on_show: true }
    }

    /// The same place, while another scenario is on show.
    pub(crate) fn left(&self) -> Self {
        Self { is_on_show: false, ..self.clone() }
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

    /// The scenario as a document.
    pub fn document(&self) -> Document {
        Document::of_link(self.link().clone(), Self { is_on_show: true, ..self.clone() })
    }

    /// The built-in scenario that `document` is, so that a plain link to it gets its words.
    pub(crate) fn among_builtins(document: &Document) -> Option<Self> {
        let Framing { versus, task, .. } = *document.framing;
        let is_same = |link: &Link| {
            link.scenario == *document.scenario && (link.framing.versus, link.framing.task) == (versus, task)
        };
        let place_in = |lesson: &Rc<Lesson>| {
            Some(Self::on_show(lesson.clone(), lesson.scenarios().iter().position(is_same)?))
        };
        builtin_lessons().iter().find_map(place_in)
    }
}
