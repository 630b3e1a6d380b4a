//! The stack of a depth-first search over rows.

use suig_sim::Adversary;

use super::{Actor, Choices, NextRow, Row};

/// The rows from a start to the one being searched, each with the adversary's choices that are still to be tried.
///
/// The rows themselves stay in a `StateSet`. `T` names one, and holds what else a search notes of it.
pub struct Path<T> {
    entries: Vec<Entry<T>>,
    /// The actors of all entries, end to end, which saves an allocation for each row.
    actors: Vec<Actor>,
}

struct Entry<T> {
    notes: T,
    first_actor: usize,
    choices: Choices,
}

impl<T> Default for Path<T> {
    fn default() -> Self {
        Self { entries: Vec::new(), actors: Vec::new() }
    }
}

impl<T> Path<T> {
    /// The number of rows.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether the search is over, or has not begun.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// Goes on to a row. Its actors must follow, through [`add_actor`](Self::add_actor).
    #[inline]
    pub fn push(&mut self, notes: T) {
        self.entries.push(Entry { notes, first_actor: self.actors.len(), choices: Choices::default() });
    }

    /// Gives the last row one more actor. Actors come in the order of their nodes.
    #[inline]
    pub fn add_actor(&mut self, actor: Actor) {
        self.actors.push(actor);
    }

    /// The notes on the last row.
    #[inline]
    pub fn last_mut(&mut self) -> Option<&mut T> {
        self.entries.last_mut().map(|entry| &mut entry.notes)
    }

    /// Plays the adversary's next choice from `row`, which must be the last row. Returns false if none is left.
    #[inline]
    pub fn play_next_choice(&mut self, row: Row<'_>, adversary: Adversary, next: &mut NextRow) -> bool {
        let entry = self.entries.last_mut().expect("the path has a row to play from");
        let actors = &mut self.actors[entry.first_actor..];
        let has_choice = entry.choices.advance(actors, row, adversary);
        if has_choice {
            next.play(row, actors);
        }
        has_choice
    }

    /// Goes back by one row, and gives the notes on the row that is left.
    #[inline]
    pub fn pop(&mut self) -> Option<T> {
        let entry = self.entries.pop()?;
        self.actors.truncate(entry.first_actor);
        Some(entry.notes)
    }

    /// Leaves all rows.
    pub fn clear(&mut self) {
        self.entries.clear();
        self.actors.clear();
    }

    /// The notes on each row from the start on, with the row's actors as they are set for the round being followed.
    pub fn iter(&self) -> impl Iterator<Item = (&T, &[Actor])> {
        self.entries.iter().enumerate().map(|(index, entry)| {
            let end = self.entries.get(index + 1).map_or(self.actors.len(), |next| next.first_actor);
            (&entry.notes, &self.actors[entry.first_actor..end])
        })
    }
}
