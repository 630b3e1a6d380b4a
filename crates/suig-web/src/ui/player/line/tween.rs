//! The instant that is painted. The session moves in whole phases, and this moves smoothly between them.

use suig_session::{Playback, Position};

const MILLISECONDS_PER_ROUND: f64 = 950.0;
const MILLISECONDS_PER_STEP: f64 = 380.0;
/// Where Look and Compute end in a round that is played in one go. Most of it is for moving.
const PHASE_ENDS: [f64; 4] = [0.0, 0.18, 0.42, 1.0];

#[derive(Default)]
pub struct Tween {
    /// The time in phases since the start, as if all three took equally long.
    time: f64,
    jumps: u32,
}

impl Tween {
    pub fn snap_to(&mut self, position: Position) {
        self.time = position.phases() as f64;
    }

    /// Moves on by `elapsed` milliseconds. Returns whether the time will move again.
    pub fn advance(&mut self, playback: Playback, position: Position, last_frame: u32, elapsed: f64) -> bool {
        let target = position.phases() as f64;
        let jumped = std::mem::replace(&mut self.jumps, playback.jumps) != playback.jumps;
        if (jumped && playback.playing) || (!playback.playing && (target - self.time).abs() > 3.0) {
            self.time = target;
        }
        let phases_per_step = if playback.by_phase { 1.0 } else { 3.0 };
        if playback.playing {
            let steps = elapsed / MILLISECONDS_PER_ROUND * f64::from(playback.speed_percent) / 100.0;
            self.time = (self.time + steps * phases_per_step).min(3.0 * f64::from(last_frame));
        } else {
            let most = elapsed / MILLISECONDS_PER_STEP * phases_per_step;
            self.time = target.min(self.time + most).max(self.time - most);
        }
        playback.playing || self.time != target
    }

    /// The last whole round, or with `by_phase` the last whole phase, that is over.
    pub fn position(&self, by_phase: bool) -> Position {
        let position = Position::from_phases(self.time as u64);
        if by_phase { position } else { Position::frame(position.frame) }
    }

    /// How many phases of the round after [`position`](Self::position) are over.
    pub fn phases_done(&self, by_phase: bool) -> f64 {
        let even = self.time - 3.0 * f64::from(self.position(false).frame);
        if by_phase {
            return even;
        }
        let share = even / 3.0;
        let phase = PHASE_ENDS[1..3].iter().filter(|&&end| share >= end).count();
        phase as f64 + (share - PHASE_ENDS[phase]) / (PHASE_ENDS[phase + 1] - PHASE_ENDS[phase])
    }
}
