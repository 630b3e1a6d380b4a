//! How the searches count their memory.

/// The most memory that buffers take which hold `bytes` now. A buffer doubles when it is full, and the old one is
/// held while it is copied.
pub fn with_room_to_grow(bytes: usize) -> usize {
    bytes.saturating_mul(3)
}
