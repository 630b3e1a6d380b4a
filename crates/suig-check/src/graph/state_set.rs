//! The set of states that a search has met.

use std::hash::Hasher;

use hashbrown::{HashTable, hash_table::Entry};
use rustc_hash::FxHasher;

/// The offset of a state's record in its [`StateSet`], as if the blocks lay end to end.
pub type StateId = u32;

/// The longest record takes about half a block.
const BLOCK_BYTES: usize = 1 << 17;
/// A search looks at its bounds before it has stored this many more states.
const STATES_BETWEEN_LOOKS: usize = 1 << 15;
const NOTE_BYTES: usize = 4;
const HEADER_BYTES: usize = NOTE_BYTES + 2;

/// Interns packed states, and keeps a 32-bit note with each for the search to use.
///
/// The records lie end to end in blocks, so a state costs no allocation of its own. One buffer would double as it
/// grew, and take up to three times what it holds.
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
pub struct StateSet {
    blocks: Vec<Vec<u8>>,
    index: HashTable<IndexEntry>,
}

struct IndexEntry {
    /// Keeping the hash lets the index grow without reading the records.
    hash: u32,
    id: StateId,
}

impl StateSet {
    /// The number of states.
    pub fn len(&self) -> usize {
        self.index.len()
    }

    /// The most memory that the states and their index take, until the search next looks at its bounds.
    pub fn bytes(&self) -> usize {
        // While the index grows, it is held together with one of twice the size.
        let will_grow = self.len() + STATES_BETWEEN_LOOKS > self.index.capacity();
        self.blocks.len() * BLOCK_BYTES + self.index.allocation_size() * if will_grow { 3 } else { 1 }
    }

    /// Adds the state unless it is there. Gives its id, and whether it is new. A new state's note is 0.
    #[inline]
    pub fn intern(&mut self, state: &[u8]) -> (StateId, bool) {
        let mut hasher = FxHasher::default();
        hasher.write(state);
        let hash = hasher.finish() as u32;
        let is_same = |entry: &IndexEntry| entry.hash == hash && state_in(&self.blocks, entry.id) == state;
        match self.index.entry(widened(hash), is_same, |entry| widened(entry.hash)) {
            Entry::Occupied(entry) => (entry.get().id, false),
            Entry::Vacant(entry) => {
                let id = append(&mut self.blocks, state);
                entry.insert(IndexEntry { hash, id });
                (id, true)
            }
        }
    }

    /// The ids of all states, in the order in which they were added.
    pub(crate) fn ids(&self) -> Vec<StateId> {
        let mut ids: Vec<StateId> = self.index.iter().map(|entry| entry.id).collect();
        ids.sort_unstable();
        ids
    }

    /// The packed state with this id.
    #[inline]
    pub fn state(&self, id: StateId) -> &[u8] {
        state_in(&self.blocks, id)
    }

    /// The note on the state with this id.
    #[inline]
    pub fn note(&self, id: StateId) -> u32 {
        let note = record_in(&self.blocks, id).first_chunk().expect("a record begins with its note");
        u32::from_le_bytes(*note)
    }

    /// Replaces the note on the state with this id.
    #[inline]
    pub fn set_note(&mut self, id: StateId, note: u32) {
        let block = &mut self.blocks[id as usize / BLOCK_BYTES];
        block[id as usize % BLOCK_BYTES..][..NOTE_BYTES].copy_from_slice(&note.to_le_bytes());
    }
}

#[inline]
fn append(blocks: &mut Vec<Vec<u8>>, state: &[u8]) -> StateId {
    let length = u16::try_from(state.len()).expect("the drift bound keeps states short");
    if blocks.last().is_none_or(|block| block.len() + HEADER_BYTES + state.len() > BLOCK_BYTES) {
        blocks.push(Vec::with_capacity(BLOCK_BYTES));
    }
    let last = blocks.len() - 1;
    let block = &mut blocks[last];
    let id = StateId::try_from(last * BLOCK_BYTES + block.len()).expect("a search stops at 2 GiB");
    block.extend_from_slice(&[0; NOTE_BYTES]);
    block.extend_from_slice(&length.to_le_bytes());
    block.extend_from_slice(state);
    id
}

#[inline]
fn record_in(blocks: &[Vec<u8>], id: StateId) -> &[u8] {
    &blocks[id as usize / BLOCK_BYTES][id as usize % BLOCK_BYTES..]
}

#[inline]
fn state_in(blocks: &[Vec<u8>], id: StateId) -> &[u8] {
    let record = record_in(blocks, id);
    let length = u16::from_le_bytes([record[NOTE_BYTES], record[NOTE_BYTES + 1]]);
    &record[HEADER_BYTES..][..length.into()]
}

/// The index reads both the lowest and the highest bits of a 64-bit hash.
#[inline]
fn widened(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}
