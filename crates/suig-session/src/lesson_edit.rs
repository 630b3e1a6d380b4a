//! The changes that can be made to a lesson. Each is saved at once, and is a step that can be undone.
//!
//! An edit of a lesson that is not among the user's makes a copy, so it never replaces one of theirs.

use std::error::Error;
use std::rc::Rc;

use suig_link::{Lesson, Link, Presentation};

use crate::saved_texts::unused_name;
use crate::{Action, Document, Notice, Phrase, Piece, Place, Session, phrase};

#[derive(Clone, Debug, PartialEq)]
pub enum LessonEdit {
    /// Add the scenario on show to the end of the lesson that has this text, or else to a new lesson.
    AddTo(Option<Rc<str>>),
    /// Put the scenario on show in place of the one with this index.
    Update(usize),
    Swap(usize, usize),
    Remove(usize),
    /// Remove the bad line of this number.
    RemoveLine(usize),
    Retitle(String),
    Keep,
    Delete,
}

/// One text among the saved lessons in place of another. `None` stands for no entry.
#[derive(Clone)]
pub(crate) struct Replacement {
    old: Option<Rc<str>>,
    new: Option<Rc<str>>,
}

impl Replacement {
    pub fn reversed(&self) -> Self {
        Self { old: self.new.clone(), new: self.old.clone() }
    }
}

impl Session {
    pub(crate) fn open_lesson(&mut self, text: &str) {
        match Lesson::read(text) {
            Ok(lesson) if lesson.scenarios().is_empty() => {
                self.warn(format!("The lesson was not opened: {}.", lesson.why_empty()))
            }
            Ok(lesson) => {
                let warnings = lesson.warnings();
                self.open_place(Place::on_show(Rc::new(lesson), 0));
                if !warnings.is_empty() {
                    self.warn(warnings.join(" "));
                }
            }
            Err(error) => self.warn(format!("The lesson was not opened. {error}.")),
        }
    }

    /// Whether the lesson on show is among the user's saved ones.
    pub fn is_in_own_lesson(&self) -> bool {
        let place = &self.document.place;
        place.is_on_show && self.saved_lessons.find(place.lesson.text()).is_some()
    }

    /// Opens another scenario. If that leaves work behind, a notice offers the way back to it.
    pub(crate) fn leave_scenario(&mut self, open_other: impl FnOnce(&mut Self)) {
        let left = self.document.place.clone();
        let has_work = self.document.is_changed() && (self.is_in_own_lesson() || self.task().is_some());
        open_other(self);
        if has_work && self.document.place != left && self.slide_show.is_none() {
            let words = format!("You left scenario {} without saving your changes.", left.index + 1);
            self.notice.get_or_insert(Notice { words: words.into(), undo: Some(Action::Undo) });
        }
    }

    pub(crate) fn edit_lesson(&mut self, edit: LessonEdit) {
        if let Err(error) = self.try_edit_lesson(edit) {
            self.warn(format!("The lesson was not changed. {error}."));
        }
    }

    fn try_edit_lesson(&mut self, edit: LessonEdit) -> Result<(), Box<dyn Error>> {
        let Place { lesson, index, is_on_show } = self.document.place.clone();
        let count = lesson.scenarios().len();
        let takes_scenario = matches!(edit, LessonEdit::AddTo(_) | LessonEdit::Update(_));
        let (edited, index, is_on_show) = match edit {
            LessonEdit::AddTo(text) => return self.add_scenario(text.as_deref()),
            LessonEdit::Update(index) if index < count => {
                (lesson.with_replaced(index, &self.link_for_a_lesson())?, index, true)
            }
            LessonEdit::Swap(one, other) if one.max(other) < count => {
                let index = if index == one {
                    other
                } else if index == other {
                    one
                } else {
                    index
                };
                (lesson.with_swapped(one, other)?, index, is_on_show)
            }
            LessonEdit::Remove(removed) if removed < count && count > 1 => {
                let new_index = (index - usize::from(removed < index)).min(count - 2);
                (lesson.without(removed)?, new_index, is_on_show && removed != index)
            }
            LessonEdit::RemoveLine(line) if lesson.bad_lines().iter().any(|bad| bad.line == line) => {
                (lesson.without_line(line)?, index, is_on_show)
            }
            LessonEdit::Retitle(title) => (lesson.with_title(&title)?, index, is_on_show),
            LessonEdit::Keep => (Lesson::clone(&lesson), index, is_on_show),
            LessonEdit::Delete => {
                self.delete_lesson();
                return Ok(());
            }
            // The button was of a list that has changed since.
            _ => return Ok(()),
        };
        let is_unnamed_copy = self.document.place.is_builtin() && edited.title() == lesson.title();
        let edited = if is_unnamed_copy {
            edited.with_title(&format!("A copy of {}", lesson.title()))?
        } else {
            edited
        };
        let place = Place { lesson: Rc::new(edited), index, is_on_show };
        let is_as_in_lesson = is_on_show
            && (takes_scenario || self.document.builtin_words().is_some() && !self.document.is_changed());
        self.save_lesson(lesson.text(), place, is_as_in_lesson);
        Ok(())
    }

    fn add_scenario(&mut self, text: Option<&str>) -> Result<(), Box<dyn Error>> {
        let new_title = unused_name("My lesson", &self.saved_lessons.entries);
        let lesson = Lesson::read(text.unwrap_or(&new_title))?.with_added(&self.link_for_a_lesson())?;
        let last = lesson.scenarios().len().checked_sub(1).ok_or_else(|| lesson.why_empty())?;
        self.save_lesson(text.unwrap_or_default(), Place::on_show(Rc::new(lesson), last), true);
        Ok(())
    }

    fn delete_lesson(&mut self) {
        let Some(saved) = self.saved_lessons.find(self.document.place.lesson.text()).cloned() else { return };
        let document = Document { place: Place::default(), ..self.document.clone() };
        self.commit_lesson(document, Replacement { old: Some(saved.text), new: None });
        self.dialog = None;
        let words: Phrase = phrase!["Deleted the lesson “", Piece::Text(saved.name), "”."];
        self.seek(Default::default());
        self.notice = Some(Notice { words, undo: Some(Action::Undo) });
    }

    /// The scenario on show. A built-in one takes its words along, while they are true of it.
    fn link_for_a_lesson(&self) -> Link {
        let mut link = self.document_to_share().to_link(0, Presentation::default());
        if let Some(words) = self.document.builtin_words().filter(|_| !self.document.is_changed()) {
            link.framing.title.clone_from(&words.title);
            link.framing.note.clone_from(&words.note);
        }
        link
    }

    /// Saves the lesson of `place`, in place of `old_text` if that is saved.
    fn save_lesson(&mut self, old_text: &str, place: Place, is_as_in_lesson: bool) {
        let old = self.saved_lessons.find(old_text).map(|saved| saved.text.clone());
        let new: Rc<str> = place.lesson.text().into();
        // Undo must not delete a lesson that was there before.
        let is_there = self.saved_lessons.find(&new).is_some();
        let replacement = Replacement { old: old.or_else(|| is_there.then(|| new.clone())), new: Some(new) };
        let mut document = Document { place, ..self.document.clone() };
        if is_as_in_lesson {
            document.framing = document.place.document().framing;
        }
        self.commit_lesson(document, replacement);
    }

    fn commit_lesson(&mut self, document: Document, replacement: Replacement) {
        self.replace_saved_lesson(&replacement);
        self.record_undo_point(None, Some(replacement.reversed()));
        // A notice offers to undo only the latest step.
        self.notice.take_if(|notice| notice.undo == Some(Action::Undo));
        self.set_document(document, self.position());
        self.keep_address = false;
    }

    pub(crate) fn replace_saved_lesson(&mut self, Replacement { old, new }: &Replacement) {
        match (old, new) {
            (Some(old), Some(new)) => self.saved_lessons.replace(Some(old), new),
            (None, Some(new)) => self.saved_lessons.keep(new),
            (Some(old), None) => self.saved_lessons.remove(old),
            (None, None) => {}
        }
    }
}
