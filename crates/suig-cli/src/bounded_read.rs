//! Reads a file or a stream that may never end.

use std::io::{self, Read};

/// This is more than any link or rule file within the limits has.
pub const MOST_BYTES: usize = 4 << 20;

/// The first [`MOST_BYTES`] of `source`.
pub fn read_bounded(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(MOST_BYTES as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}
