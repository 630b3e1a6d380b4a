//! The changes that can be made to a lesson. Each is saved at once, and is a step that can be undone.
//!
//! An edit of a lesson that is not among the user's makes a copy, so it never replaces one of theirs.

use std::error::Error;
use std::rc::Rc;

use suig_link::{Lesson, Link, Presentation};

use crate::stored::{Replacement, unused_name};
use crate::{Action, Document, LessonAction, Origin, Piece, Place, Session, phrase};

impl Session {
    pub(super) fn apply_to_lesson(&mut self, edit: LessonAction) {
        if let Err(error) = self.try_edit_lesson(edit) {
            self.screen.warn(format!("The lesson was not changed. {error}."));
        }
    }

    fn try_edit_lesson(&mut self, edit: LessonAction) -> Result<(), Box<dyn Error>> {
        let origin = &self.document().origin;
        let is_on_show = origin.place().is_some();
        let Place { lesson, index } = origin.last_place().clone();
        let count = lesson.scenarios().len();
        let takes_scenario = matches!(edit, LessonAction::AddTo(_) | LessonAction::Update(_));
        let (edited, index, is_on_show) = match edit {
            LessonAction::AddTo(text) => return self.add_scenario(text.as_deref()),
            LessonAction::Update(index) if index < count => {
                (lesson.with_replaced(index, &self.link_for_a_lesson())?, index, true)
            }
            LessonAction::Swap(one, other) if one.max(other) < count => {
                let index = if index == one {
                    other
                } else if index == other {
                    one
                } else {
                    index
                };
                (lesson.with_swapped(one, other)?, index, is_on_show)
            }
            LessonAction::Remove(removed) if removed < count && count > 1 => {
                let new_index = (index - usize::from(removed < index)).min(count - 2);
                (lesson.without(removed)?, new_index, is_on_show && removed != index)
            }
            LessonAction::RemoveLine(line) if lesson.bad_lines().iter().any(|bad| bad.line == line) => {
                (lesson.without_line(line)?, index, is_on_show)
            }
            LessonAction::Retitle(title) => (lesson.with_title(&title)?, index, is_on_show),
            LessonAction::Keep => (Lesson::clone(&lesson), index, is_on_show),
            LessonAction::Delete => {
                self.delete_lesson();
                return Ok(());
            }
            // The button was of a list that has changed since.
            _ => return Ok(()),
        };
        let is_unnamed_copy =
            self.document().origin.last_place().is_builtin() && edited.title() == lesson.title();
        let edited = if is_unnamed_copy {
            edited.with_title(&format!("A copy of {}", lesson.title()))?
        } else {
            edited
        };
        let place = Place { lesson: Rc::new(edited), index };
        let origin = if is_on_show { Origin::at(place) } else { Origin::Free { way_back: place } };
        let is_as_in_lesson = is_on_show
            && (takes_scenario || self.document().builtin_words().is_some() && !self.document().is_changed());
        self.save_lesson(lesson.text(), origin, is_as_in_lesson);
        Ok(())
    }

    fn add_scenario(&mut self, text: Option<&str>) -> Result<(), Box<dyn Error>> {
        let new_title = unused_name("My lesson", &self.stored.lessons.entries);
        let lesson = Lesson::read(text.unwrap_or(&new_title))?.with_added(&self.link_for_a_lesson())?;
        let last = lesson.scenarios().len().checked_sub(1).ok_or_else(|| lesson.why_empty())?;
        self.save_lesson(
            text.unwrap_or_default(),
            Origin::at(Place { lesson: Rc::new(lesson), index: last }),
            true,
        );
        Ok(())
    }

    fn delete_lesson(&mut self) {
        let Some(saved) =
            self.stored.lessons.find(self.document().origin.last_place().lesson.text()).cloned()
        else {
            return;
        };
        let document =
            Document { origin: Origin::Free { way_back: Place::first() }, ..self.document().clone() };
        self.commit_lesson(document, Replacement { old: Some(saved.text), new: None });
        self.screen.dialog = None;
        self.player.seek(Default::default());
        self.screen.report(phrase!["Deleted the lesson “", Piece::Text(saved.name), "”."], Action::Undo);
    }

    /// The scenario on show. A built-in one takes its words along, while they are true of it.
    fn link_for_a_lesson(&self) -> Link {
        let mut link = self.document_to_share().to_link(0, Presentation::default());
        if let Some(words) = self.document().builtin_words().filter(|_| !self.document().is_changed()) {
            link.framing.title.clone_from(&words.title);
            link.framing.note.clone_from(&words.note);
        }
        link
    }

    /// Saves the lesson of `origin`, in place of `old_text` if that is saved.
    fn save_lesson(&mut self, old_text: &str, origin: Origin, is_as_in_lesson: bool) {
        let old = self.stored.lessons.find(old_text).map(|saved| saved.text.clone());
        let new: Rc<str> = origin.last_place().lesson.text().into();
        // Undo must not delete a lesson that was there before.
        let is_there = self.stored.lessons.find(&new).is_some();
        let replacement = Replacement { old: old.or_else(|| is_there.then(|| new.clone())), new: Some(new) };
        let mut document = Document { origin, ..self.document().clone() };
        if is_as_in_lesson {
            document.framing = Document::at(document.origin.last_place()).framing;
        }
        self.commit_lesson(document, replacement);
    }

    fn commit_lesson(&mut self, mut document: Document, replacement: Replacement) {
        // An exercise that has been in a lesson of the user's stays theirs to change.
        document.is_set_here = document.exercise.is_some();
        self.stored.lessons.apply(&replacement);
        self.record_undo_point(None, Some(replacement.reversed()));
        // A notice offers to undo only the latest step.
        self.screen.notice.take_if(|notice| notice.undo == Some(Action::Undo));
        self.set_document(document, self.player.position());
        self.screen.keep_address = false;
    }
}
