//! The set of states that a search has met.

use std::hash::Hasher;

use hashbrown::{HashTable, hash_table::Entry};
use rustc_hash::FxHasher;

/// The offset of a state's record in its [`Store`].
pub type StateId = u32;

const NOTE_BYTES: usize = 4;
const HEADER_BYTES: usize = NOTE_BYTES + 2;

/// Interns packed states, and keeps a 32-bit note with each for the search to use.
///
/// The records lie end to end in one buffer, so a state costs no allocation of its own:
///
/// ```text
///  StateId                                    next StateId
///  ▼                                          ▼
///  ┌─────────┬─────────┬──────────────────────┬─────────┬──
///  │ note    │ length  │ the packed state     │ note    │ …
///  │ 4 bytes │ 2 bytes │ `length` bytes       │         │
///  └─────────┴─────────┴──────────────────────┴─────────┴──
/// ```
#[derive(Default)]
pub struct Store {
    records: Vec<u8>,
    index: HashTable<IndexEntry>,
}

struct IndexEntry {
    /// Keeping the hash lets the index grow without reading the records.
    hash: u32,
    id: StateId,
}

impl Store {
    /// The number of states.
    #[allow(clippy::len_without_is_empty, reason = "the count is only compared with bounds")]
    pub fn len(&self) -> usize {
        self.index.len()
    }

    /// The memory that the states and their index take.
    pub fn bytes(&self) -> usize {
        self.records.len() + self.index.allocation_size()
    }

    /// Adds the state unless it is there. Gives its id, and whether it is new. A new state's note is 0.
    #[inline]
    pub fn intern(&mut self, state: &[u8]) -> (StateId, bool) {
        let mut hasher = FxHasher::default();
        hasher.write(state);
        let hash = hasher.finish() as u32;
        let is_same = |entry: &IndexEntry| entry.hash == hash && state_in(&self.records, entry.id) == state;
        match self.index.entry(widened(hash), is_same, |entry| widened(entry.hash)) {
            Entry::Occupied(entry) => (entry.get().id, false),
            Entry::Vacant(entry) => {
                let id = StateId::try_from(self.records.len()).expect("a search stops at 2 GiB");
                let length = u16::try_from(state.len()).expect("the drift bound keeps states short");
                self.records.extend_from_slice(&[0; NOTE_BYTES]);
                self.records.extend_from_slice(&length.to_le_bytes());
                self.records.extend_from_slice(state);
                entry.insert(IndexEntry { hash, id });
                (id, true)
            }
        }
    }

    /// The packed state with this id.
    #[inline]
    pub fn state(&self, id: StateId) -> &[u8] {
        state_in(&self.records, id)
    }

    /// The note on the state with this id.
    #[inline]
    pub fn note(&self, id: StateId) -> u32 {
        let note = self.records[id as usize..].first_chunk().expect("a record begins with its note");
        u32::from_le_bytes(*note)
    }

    /// Replaces the note on the state with this id.
    #[inline]
    pub fn set_note(&mut self, id: StateId, note: u32) {
        self.records[id as usize..][..NOTE_BYTES].copy_from_slice(&note.to_le_bytes());
    }
}

#[inline]
fn state_in(records: &[u8], id: StateId) -> &[u8] {
    let record = &records[id as usize..];
    let length = u16::from_le_bytes([record[NOTE_BYTES], record[NOTE_BYTES + 1]]);
    &record[HEADER_BYTES..][..length.into()]
}

/// The index reads both the lowest and the highest bits of a 64-bit hash.
#[inline]
fn widened(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}
