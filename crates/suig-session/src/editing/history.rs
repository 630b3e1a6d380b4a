//! Undo and redo.

const MOST_STEPS: usize = 300;

/// A run of changes that undo takes back as one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gesture {
    Dragging,
    TypingStart,
    TypingRules,
    TypingTitleAndNote,
    TypingLessonTitle,
}

#[derive(Clone)]
pub struct History<T> {
    past: Vec<T>,
    future: Vec<T>,
    gesture: Option<Gesture>,
}

impl<T> Default for History<T> {
    fn default() -> Self {
        Self { past: Vec::new(), future: Vec::new(), gesture: None }
    }
}

impl<T> History<T> {
    /// The state before `gesture` began, if it is under way.
    pub fn before(&self, gesture: Option<Gesture>) -> Option<&T> {
        self.past.last().filter(|_| gesture.is_some() && gesture == self.gesture)
    }

    pub fn latest(&self) -> Option<&T> {
        self.past.last()
    }

    pub fn record(&mut self, replaced: T, gesture: Option<Gesture>) {
        if self.before(gesture).is_none() {
            if self.past.len() == MOST_STEPS {
                self.past.remove(0);
            }
            self.past.push(replaced);
        }
        self.future.clear();
        self.gesture = gesture;
    }

    pub fn end_gesture(&mut self) {
        self.gesture = None;
    }

    /// Takes back `gesture` if it is under way, and returns the state before it.
    pub fn cancel(&mut self, gesture: Gesture) -> Option<T> {
        self.gesture.take_if(|current| *current == gesture)?;
        self.past.pop()
    }

    /// `present` is given the state that is returned, and makes the one that redo returns.
    pub fn undo(&mut self, present: impl FnOnce(&T) -> T) -> Option<T> {
        self.end_gesture();
        self.past.pop().inspect(|past| self.future.push(present(past)))
    }

    pub fn redo(&mut self, present: impl FnOnce(&T) -> T) -> Option<T> {
        self.future.pop().inspect(|future| self.past.push(present(future)))
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}
