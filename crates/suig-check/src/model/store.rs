//! Every state met so far, packed end to end, each with a word of its own.

use std::hash::Hasher;

use hashbrown::{HashTable, hash_table::Entry};
use rustc_hash::FxHasher;

/// Where a state's record starts: its word (4 bytes), its length (2 bytes), then the state.
pub type StateId = u32;

const HEADER: usize = 6;

#[derive(Default)]
pub struct Store {
    records: Vec<u8>,
    /// Keeping the hash lets the table grow without reading the records.
    index: HashTable<(u32, StateId)>,
}

#[inline]
fn state_in(records: &[u8], id: StateId) -> &[u8] {
    let record = &records[id as usize..];
    &record[HEADER..HEADER + usize::from(u16::from_le_bytes([record[4], record[5]]))]
}

impl Store {
    #[allow(clippy::len_without_is_empty, reason = "it is only compared with bounds")]
    pub fn len(&self) -> usize {
        self.index.len()
    }

    pub fn bytes(&self) -> usize {
        self.records.len() + self.index.allocation_size()
    }

    /// The state's id, and whether it is new.
    #[inline]
    pub fn intern(&mut self, state: &[u8]) -> (StateId, bool) {
        let mut hasher = FxHasher::default();
        hasher.write(state);
        let hash = hasher.finish() as u32;
        let widened = |hash: u32| u64::from(hash) << 32 | u64::from(hash);
        let is_same = |&(other, id): &(u32, StateId)| other == hash && state_in(&self.records, id) == state;
        match self.index.entry(widened(hash), is_same, |&(hash, _)| widened(hash)) {
            Entry::Occupied(entry) => (entry.get().1, false),
            Entry::Vacant(entry) => {
                let id = self.records.len() as StateId;
                let [low, high] = (state.len() as u16).to_le_bytes();
                self.records.extend_from_slice(&[0, 0, 0, 0, low, high]);
                self.records.extend_from_slice(state);
                entry.insert((hash, id));
                (id, true)
            }
        }
    }

    #[inline]
    pub fn state(&self, id: StateId) -> &[u8] {
        state_in(&self.records, id)
    }

    #[inline]
    pub fn word(&self, id: StateId) -> u32 {
        let word = &self.records[id as usize..][..4];
        u32::from_le_bytes([word[0], word[1], word[2], word[3]])
    }

    #[inline]
    pub fn set_word(&mut self, id: StateId, word: u32) {
        self.records[id as usize..][..4].copy_from_slice(&word.to_le_bytes());
    }
}
