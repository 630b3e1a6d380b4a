//! Interns packed states under consecutive numbers, so that a search can keep what it knows of them in a `Vec`.

use super::{StateId, StateSet};

/// A state's number, from 0, in the order in which the states were met.
pub type State = u32;

/// The note on each stored state is its number.
#[derive(Default)]
pub struct Numbering {
    store: StateSet,
    ids: Vec<StateId>,
}

impl Numbering {
    /// Adds the state unless it is there. Gives its number, and whether it is new.
    #[inline]
    pub fn intern(&mut self, packed: &[u8]) -> (State, bool) {
        let (id, is_new) = self.store.intern(packed);
        if is_new {
            self.store.set_note(id, self.ids.len() as State);
            self.ids.push(id);
        }
        (self.store.note(id), is_new)
    }

    /// The packed state of this number.
    #[inline]
    pub fn packed(&self, state: State) -> &[u8] {
        self.store.state(self.ids[state as usize])
    }

    /// The most memory that the states take, until the search next looks at its bounds.
    pub fn bytes(&self) -> usize {
        self.store.bytes() + super::with_room_to_grow(size_of_val(&self.ids[..]))
    }
}
