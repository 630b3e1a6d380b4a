//! A run stored as every 32nd frame. Any other is played again from the one before it.

use alloc::{sync::Arc, vec, vec::Vec};

use super::player::{Player, Rules, Snapshot};
use crate::Scenario;

const FRAMES_PER_SNAPSHOT: u32 = 32;

#[derive(Clone, Debug)]
pub(super) struct Tape {
    pub rules: Arc<Rules>,
    snapshots: Vec<Arc<Snapshot>>,
}

impl Tape {
    pub fn new(scenario: &Scenario) -> Self {
        Self { rules: Arc::new(Rules::new(scenario)), snapshots: vec![Arc::new(Snapshot::start(scenario))] }
    }

    /// Takes every frame after the start, in order.
    pub fn record(&mut self, now: &Snapshot) {
        if now.frame.is_multiple_of(FRAMES_PER_SNAPSHOT) {
            self.snapshots.push(Arc::new(now.clone()));
        }
    }

    pub fn player_at(&self, frame: u32) -> Player {
        let nearest = ((frame / FRAMES_PER_SNAPSHOT) as usize).min(self.snapshots.len() - 1);
        let mut player = Player::new(&self.rules, Snapshot::clone(&self.snapshots[nearest]));
        while player.now.frame < frame {
            player.play(&self.rules);
        }
        player
    }
}
