//! Stores a run as snapshots at regular intervals, a method known as checkpointing.
//!
//! A run is deterministic, so any other frame can be played again from the snapshot before it.

use alloc::{sync::Arc, vec, vec::Vec};

use super::executor::{Checkpoint, Executor, Setup};
use super::round::{Robot, Round};
use crate::Scenario;

const FRAMES_PER_SNAPSHOT: u32 = 32;

/// A run so far. Its clones share the setup and the snapshots.
#[derive(Clone, Debug)]
pub(super) struct Recording {
    pub setup: Arc<Setup>,
    /// Checkpoint `i` holds frame `i * FRAMES_PER_SNAPSHOT`.
    snapshots: Vec<Arc<Checkpoint>>,
}

impl Recording {
    pub fn new(scenario: &Scenario) -> Self {
        Self { setup: Arc::new(Setup::new(scenario)), snapshots: vec![Arc::new(Checkpoint::start(scenario))] }
    }

    /// Keeps the frame if a snapshot is due. The caller passes every frame after the start, in order.
    pub fn record(&mut self, now: &Checkpoint) {
        if now.frame.is_multiple_of(FRAMES_PER_SNAPSHOT) {
            debug_assert_eq!(now.frame, self.snapshots.len() as u32 * FRAMES_PER_SNAPSHOT);
            self.snapshots.push(Arc::new(now.clone()));
        }
    }

    /// An executor that stands at `frame`, which may lie past the last recorded frame.
    pub fn executor_at(&self, frame: u32) -> Executor {
        let nearest = ((frame / FRAMES_PER_SNAPSHOT) as usize).min(self.snapshots.len() - 1);
        let mut executor = Executor::new(&self.setup, Checkpoint::clone(&self.snapshots[nearest]));
        while executor.now.frame < frame {
            executor.play(&self.setup);
        }
        executor
    }

    /// The robots in `frame`.
    pub fn robots_at(&self, frame: u32) -> Vec<Robot> {
        self.executor_at(frame).now.robots
    }

    /// The round that follows `frame`.
    pub fn round_after(&self, frame: u32) -> Round {
        self.executor_at(frame).play_in_detail(&self.setup)
    }
}
