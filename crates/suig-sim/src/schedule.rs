//! A scenario's events, arranged to be looked up by round.

use alloc::{vec, vec::Vec};

use crate::{Crash, Scenario, Turn};

/// Built from a scenario whose events name real robots and rounds.
#[derive(Clone, Debug)]
pub(crate) struct Schedule {
    pub scenario: Scenario,
    /// Each robot's crash.
    crashes: Vec<Option<Crash>>,
}

impl Schedule {
    pub fn new(scenario: &Scenario) -> Self {
        let mut scenario = scenario.clone();
        scenario.normalize();
        let mut crashes = vec![None; scenario.robots.len()];
        for &crash in &scenario.crashes {
            crashes[crash.robot] = Some(crash);
        }
        Self { scenario, crashes }
    }

    pub fn idle(&self, round: u32) -> &[Turn] {
        turns_in(&self.scenario.idle, self.scenario.scheduled_round(round))
    }

    pub fn left(&self, round: u32) -> &[Turn] {
        turns_in(&self.scenario.left, self.scenario.scheduled_round(round))
    }

    /// The first round and the length of the repeated rounds, if they hold any entry.
    fn repetition(&self) -> Option<(u32, u32)> {
        let rounds = self.scenario.repeat.as_ref()?;
        let used =
            self.scenario.idle.iter().chain(&self.scenario.left).any(|turn| rounds.contains(&turn.round));
        used.then(|| (*rounds.start(), rounds.end() - rounds.start() + 1))
    }

    /// The frame from which the schedule is periodic, and its period.
    pub fn periodic_from(&self) -> (u32, u32) {
        let last_crash = self.scenario.crashes.iter().map(|crash| crash.round).max().unwrap_or(0);
        let last_turn = self.scenario.idle.last().max(self.scenario.left.last()).map_or(0, |turn| turn.round);
        match self.repetition() {
            Some((first, period)) => (last_crash.max(first - 1), period),
            None => (last_crash.max(last_turn), 1),
        }
    }

    /// A robot that never crashes, and is idle in all the repeated rounds.
    pub fn starved_robot(&self) -> Option<usize> {
        let (first, period) = self.repetition()?;
        let mut idle_rounds = vec![0; self.crashes.len()];
        for turn in self.scenario.idle.iter().filter(|turn| turn.round >= first) {
            idle_rounds[turn.robot] += 1;
        }
        (0..self.crashes.len()).find(|&robot| idle_rounds[robot] == period && self.crashes[robot].is_none())
    }

    /// The first round that starts with working robots, all of them idle.
    pub fn round_with_nobody_active(&self) -> Option<u32> {
        let last_round = |robot: usize| self.crashes[robot].map_or(u32::MAX, |crash| crash.round);
        let repetition = self.repetition();
        let offending = |idle: &[Turn]| {
            // Unless the others all crash, one of them is always active.
            if idle.len() + self.scenario.crashes.len() < self.crashes.len() {
                return None;
            }
            let is_active = |robot: &usize| idle.binary_search_by_key(robot, |turn| turn.robot).is_err();
            let active_until = (0..self.crashes.len()).filter(is_active).map(last_round).max().unwrap_or(0);
            let idle_until = idle.iter().map(|turn| last_round(turn.robot)).max()?;
            let mut round = idle[0].round;
            if let Some((_, period)) =
                repetition.filter(|&(first, _)| first <= round && round <= active_until)
            {
                round = round.checked_add(((active_until - round) / period + 1).checked_mul(period)?)?;
            }
            (active_until < round && round <= idle_until).then_some(round)
        };
        self.scenario.idle.chunk_by(|a, b| a.round == b.round).filter_map(offending).min()
    }
}

fn turns_in(sorted: &[Turn], round: u32) -> &[Turn] {
    let from = sorted.partition_point(|turn| turn.round < round);
    &sorted[from..sorted.partition_point(|turn| turn.round <= round)]
}
