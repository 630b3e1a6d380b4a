//! The changes that can be made to a lesson. Each is saved at once, and is a step that can be undone.
//!
//! An edit of a lesson that is not among the user's makes a copy, so it never replaces one of theirs.

use std::error::Error;
use std::rc::Rc;

use suig_link::{Lesson, Link, Presentation};

use super::Refusal;
use super::steps::EditEffects;
use crate::editing::Gesture;
use crate::stored::unused_name;
use crate::{Document, LessonAction, Offer, Origin, Piece, Place, Session, phrase};

impl Session {
    pub(super) fn apply_to_lesson(&mut self, action: LessonAction) -> Result<(), Refusal> {
        self.edit_lesson(action).map_err(|error| format!("The lesson was not changed. {error}."))
    }

    fn edit_lesson(&mut self, edit: LessonAction) -> Result<(), Box<dyn Error>> {
        // Each key renames the lesson as it was before the typing began.
        let gesture = matches!(edit, LessonAction::Retitle(_)).then_some(Gesture::TypingLessonTitle);
        gesture.inspect(|&gesture| self.cancel_gesture(gesture));
        let origin = &self.document().origin;
        let is_on_show = origin.place().is_some();
        let Place { lesson, index } = origin.last_place().clone();
        let count = lesson.scenarios().len();
        let takes_scenario = matches!(edit, LessonAction::Update(_));
        let (edited, index, is_on_show) = match edit {
            LessonAction::AddTo(text) => return self.add_scenario(Some(&text), &Lesson::read(&text)?),
            LessonAction::AddToNew(title) => {
                let title = unused_name(
                    if title.trim().is_empty() { "My lesson" } else { title.trim() },
                    &self.stored.lessons.entries,
                );
                return self.add_scenario(None, &Lesson::read("")?.with_title(&title)?);
            }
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
            LessonAction::Delete => return self.delete_lesson(),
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
        let origin = match self.document().origin.clone() {
            _ if is_on_show => Origin::at(place),
            Origin::Link { link, .. } => Origin::Link { link, way_back: place },
            _ => Origin::Free { way_back: place },
        };
        let is_as_in_lesson = is_on_show
            && (takes_scenario || self.document().builtin_words().is_some() && !self.document().is_changed());
        let saved =
            self.stored.lessons.replacement(Some(lesson.text()), Some(origin.last_place().lesson.text()));
        self.commit_lesson(origin, is_as_in_lesson, EditEffects { gesture, ..EditEffects::saving(saved) })
    }

    /// Saves `lesson` with one more scenario, in place of `old_text`.
    fn add_scenario(&mut self, old_text: Option<&str>, lesson: &Lesson) -> Result<(), Box<dyn Error>> {
        let lesson = lesson.with_added(&self.link_for_a_lesson())?;
        let index = lesson.scenarios().len().checked_sub(1).ok_or_else(|| lesson.why_empty())?;
        let saved = self.stored.lessons.replacement(old_text, Some(lesson.text()));
        self.commit_lesson(
            Origin::at(Place { lesson: Rc::new(lesson), index }),
            true,
            EditEffects::saving(saved),
        )
    }

    fn delete_lesson(&mut self) -> Result<(), Box<dyn Error>> {
        let lessons = &self.stored.lessons;
        let Some(deleted) = lessons.find(self.document().origin.last_place().lesson.text()).cloned() else {
            return Ok(());
        };
        let step = EditEffects::saving(lessons.replacement(Some(&deleted.text), None));
        self.commit_lesson(Origin::Free { way_back: Place::first() }, false, step)?;
        self.screen.dialog = None;
        self.screen.offer(phrase!["Deleted the lesson “", Piece::Text(deleted.name), "”."], Offer::Undo);
        Ok(())
    }

    /// The scenario on show. A built-in one takes its words along, while they are true of it and give no
    /// prediction away.
    fn link_for_a_lesson(&self) -> Link {
        let mut link = self.document_to_share().to_link(0, Presentation::default());
        let is_left_out = self.document().is_note_outdated() || self.document().has_caption_that_tells();
        if let Some(words) = self.document().builtin_words().filter(|_| !is_left_out) {
            link.framing.title.clone_from(&words.title);
            link.framing.note.clone_from(&words.note);
        }
        link
    }

    /// Moves the document to `origin`. If it `is_as_in_lesson`, it takes the words that it has there.
    fn commit_lesson(
        &mut self,
        origin: Origin,
        is_as_in_lesson: bool,
        step: EditEffects,
    ) -> Result<(), Box<dyn Error>> {
        // An exercise that has been in a lesson of the user's stays theirs to change.
        let is_in_lesson = origin.place().or(self.document().origin.place()).is_some();
        let is_set_here = self.document().is_set_here || is_in_lesson && self.document().exercise().is_some();
        let mut document = Document { origin, is_set_here, ..self.document().clone() };
        if is_as_in_lesson {
            document.framing = Document::at(document.origin.last_place()).framing;
        }
        Ok(self.commit(document, step)?)
    }
}
