//! Where in the run the page is, and whether it moves.

/// A frame, and how many phases of the next round are over.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub frame: u32,
    pub phases_done: u8,
}

impl Position {
    pub fn frame(frame: u32) -> Self {
        Self { frame, phases_done: 0 }
    }

    pub fn from_phases(phases: u64) -> Self {
        Self { frame: (phases / 3).try_into().unwrap_or(u32::MAX), phases_done: (phases % 3) as u8 }
    }

    /// The round that is under way, or else the last that is over.
    pub fn round(self) -> u32 {
        self.frame.saturating_add((self.phases_done > 0).into())
    }

    /// The phases since the start.
    pub fn phases(self) -> u64 {
        3 * u64::from(self.frame) + u64::from(self.phases_done)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Playback {
    pub(crate) position: Position,
    pub playing: bool,
    /// Whether play has reached the end by itself, which is when a loop starts again.
    pub played_out: bool,
    pub speed_percent: u32,
    /// Whether a step is a phase in place of a round.
    pub by_phase: bool,
    /// Counts the changes of position that the animation did not make. When it rises, the animation jumps there.
    pub jumps: u32,
}

impl Default for Playback {
    fn default() -> Self {
        Self {
            position: Position::default(),
            playing: false,
            played_out: false,
            speed_percent: 100,
            by_phase: false,
            jumps: 0,
        }
    }
}

impl Playback {
    pub const SPEEDS: [u32; 8] = [25, 50, 100, 200, 400, 1600, 6400, 100_000];

    pub(crate) fn jump(&mut self, position: Position) {
        self.position = position;
        self.played_out = false;
        self.jumps = self.jumps.wrapping_add(1);
    }

    pub(crate) fn stepped(self, from: Position, steps: i32) -> Position {
        if self.by_phase {
            Position::from_phases(from.phases().saturating_add_signed(steps.into()))
        } else {
            Position::frame(from.frame.saturating_add_signed(steps))
        }
    }
}
