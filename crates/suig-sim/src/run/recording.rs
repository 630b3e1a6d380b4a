//! A run stored as every 32nd frame. Any other is played again from the one before it.

use alloc::{sync::Arc, vec, vec::Vec};

use super::executor::{Executor, Setup, Snapshot};
use crate::Scenario;

const FRAMES_PER_SNAPSHOT: u32 = 32;

#[derive(Clone, Debug)]
pub(super) struct Recording {
    pub setup: Arc<Setup>,
    snapshots: Vec<Arc<Snapshot>>,
}

impl Recording {
    pub fn new(scenario: &Scenario) -> Self {
        Self { setup: Arc::new(Setup::new(scenario)), snapshots: vec![Arc::new(Snapshot::start(scenario))] }
    }

    /// Takes every frame after the start, in order.
    pub fn record(&mut self, now: &Snapshot) {
        if now.frame.is_multiple_of(FRAMES_PER_SNAPSHOT) {
            self.snapshots.push(Arc::new(now.clone()));
        }
    }

    pub fn executor_at(&self, frame: u32) -> Executor {
        let nearest = ((frame / FRAMES_PER_SNAPSHOT) as usize).min(self.snapshots.len() - 1);
        let mut executor = Executor::new(&self.setup, Snapshot::clone(&self.snapshots[nearest]));
        while executor.now.frame < frame {
            executor.play(&self.setup);
        }
        executor
    }
}
