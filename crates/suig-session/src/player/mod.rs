//! The playback: the document's run, the run that it is compared with, and the instant on show.

mod comparison;
mod playback;
mod run;

use suig_sim::Trace;

pub use self::comparison::{Agreement, Comparison};
pub use self::playback::{Playback, Position};
pub use self::run::{Clock, FinishedRun, Run};
use crate::{Document, PlayAction};

/// Counts how often a whole scenario was opened, so that the page can also tell when the same one opens again. It then
/// refits its camera, and starts an autoplay again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Opening(u32);

#[derive(Clone)]
pub struct Player {
    pub run: Run,
    pub comparison: Option<Comparison>,
    pub playback: Playback,
    pub opening: Opening,
    /// The frame that the link asked for, until the scenario is edited.
    pub opening_frame: u32,
    /// Whether the run has been played to its end since it was opened or edited.
    pub(crate) has_been_played: bool,
    clock: Clock,
}

impl Player {
    pub(crate) fn new(document: &Document, frame: u32, clock: Clock) -> Self {
        Self {
            run: Run::new(&document.scenario, frame, clock),
            comparison: Comparison::new(document, clock),
            playback: Playback { position: Position::frame(frame), ..Playback::default() },
            opening: Opening::default(),
            opening_frame: frame,
            has_been_played: false,
            clock,
        }
    }

    pub(crate) fn apply(&mut self, action: PlayAction) {
        use PlayAction::*;
        let is_playing_through = matches!(action, Play | TogglePlay | Step(1..) | Seek(_) | Animated(..));
        match action {
            ComputeMore => {
                self.run.compute_a_slice(self.clock);
                if let Some(comparison) = &mut self.comparison {
                    comparison.run.compute_a_slice(self.clock);
                }
                // A link may ask for a frame that only now exists, so the animation must jump there.
                self.playback.jump(self.playback.position);
            }
            TogglePlay if self.playback.playing => self.playback.playing = false,
            Play | TogglePlay => {
                if self.is_at_end() {
                    self.playback.jump(Position::default());
                }
                self.playback.playing = true;
            }
            Pause => {
                self.playback.playing = false;
                self.playback.played_out = false;
            }
            Step(steps) => self.seek(self.playback.stepped(self.position(), steps)),
            Seek(position) => self.seek(position),
            Animated(position, jump) if self.playback.playing && jump == self.playback.jumps => {
                self.playback.position = position;
            }
            // This report is from before the latest pause or seek.
            Animated(..) => {}
            SetSpeed(percent) => self.playback.speed_percent = percent,
            StepByPhase(by_phase) => {
                self.playback.by_phase = by_phase;
                self.playback.jump(Position::frame(self.position().frame));
            }
        }
        self.has_been_played |= is_playing_through && self.is_at_end();
    }

    /// Runs again whatever differs between the `earlier` document and this one. A new run shows `position`.
    pub(crate) fn follow(&mut self, earlier: &Document, document: &Document, position: Position) {
        let has_new_scenario = document.scenario != earlier.scenario;
        if has_new_scenario {
            self.seek(position);
            self.run = Run::new(&document.scenario, position.frame, self.clock);
            self.opening_frame = 0;
            self.has_been_played = false;
        }
        if has_new_scenario || document.framing.second_table() != earlier.framing.second_table() {
            self.comparison = Comparison::new(document, self.clock);
        }
    }

    /// Records that a whole scenario has opened, on `frame`.
    pub(crate) fn open_on(&mut self, frame: u32) {
        self.seek(Position::frame(frame));
        self.opening_frame = frame;
        self.opening.0 += 1;
        self.has_been_played = false;
    }

    pub(crate) fn seek(&mut self, position: Position) {
        self.playback.playing = false;
        self.playback.jump(position);
    }

    /// Keeps the position within the run, and stops play at its end.
    pub(crate) fn settle(&mut self) {
        if let Some(comparison) = &mut self.comparison {
            comparison.compare_a_slice(self.run.trace(), self.clock);
        }
        if !self.is_computing() {
            self.playback.position = self.position();
            self.playback.played_out |= self.playback.playing && self.is_at_end();
            self.playback.playing &= self.trace().is_some() && !self.is_at_end();
        }
        self.run.show(self.position().frame);
    }

    pub fn trace(&self) -> Option<&Trace> {
        self.run.trace()
    }

    /// The timeline's last frame. When two runs are compared, the longer one sets it.
    pub fn last_frame(&self) -> u32 {
        let other = self.comparison.as_ref().and_then(|comparison| comparison.run.trace());
        self.trace().map_or(0, |own| own.last_frame().max(other.map_or(0, Trace::last_frame)))
    }

    /// How many rounds have been computed or compared, while there are more to come.
    pub fn progress(&self) -> Option<u32> {
        self.run.progress().or_else(|| self.comparison.as_ref()?.progress())
    }

    /// Whether a run, or the comparison of two, still has slices to compute.
    pub fn is_computing(&self) -> bool {
        self.progress().is_some()
    }

    /// The instant on show. While the run is being computed, this is frame 0.
    pub fn position(&self) -> Position {
        self.playback.position.min(Position::frame(self.last_frame()))
    }

    pub fn is_at_end(&self) -> bool {
        self.trace().is_some() && self.position().frame == self.last_frame()
    }
}
