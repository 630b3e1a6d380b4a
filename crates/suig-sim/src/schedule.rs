//! A scenario's crashes, idle turns and ties, arranged to be looked up by round.
//!
//! A scenario lists finitely many events, so its schedule is ultimately periodic: from some frame on, only the
//! repeated rounds have events.

use alloc::{vec, vec::Vec};

use crate::{Scenario, Turn};

#[derive(Clone, Debug)]
pub(crate) struct Schedule {
    /// The scenario, normalized, so that its turns are sorted by round and then by robot.
    pub scenario: Scenario,
    /// For each robot, the round in which it crashes, if it does. That is 0 if it has crashed before the start.
    crash_rounds: Vec<Option<u32>>,
}

/// How a schedule goes on for ever.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Periodicity {
    /// The frame after which nobody crashes, and the events repeat.
    pub from_frame: u32,
    /// The rounds in one period, which is 1 if no event repeats.
    pub period: u32,
}

/// The range of rounds whose turns repeat for ever.
#[derive(Clone, Copy)]
struct Repetition {
    first_round: u32,
    period: u32,
}

impl Schedule {
    /// Arranges the events, which the caller has checked to name real robots and rounds.
    pub fn new(scenario: &Scenario) -> Self {
        let mut scenario = scenario.clone();
        scenario.normalize();
        let mut crash_rounds: Vec<_> =
            scenario.start().iter().map(|robot| robot.crashed.then_some(0)).collect();
        for &crash in &scenario.crashes {
            debug_assert!(crash_rounds[crash.robot].is_none(), "a robot crashes at most once");
            crash_rounds[crash.robot] = Some(crash.round);
        }
        Self { scenario, crash_rounds }
    }

    /// The robots that crash, in the run or before it.
    pub fn crashing_robots(&self) -> impl Iterator<Item = usize> {
        (0..self.crash_rounds.len()).filter(|&robot| self.crash_rounds[robot].is_some())
    }

    /// The turns of the robots that are not activated in `round`.
    pub fn idle(&self, round: u32) -> &[Turn] {
        turns_in(&self.scenario.idle, self.scenario.scheduled_round(round))
    }

    /// The turns of the robots whose tie goes left in `round`.
    pub fn left(&self, round: u32) -> &[Turn] {
        turns_in(&self.scenario.left, self.scenario.scheduled_round(round))
    }

    /// The repeated rounds, or `None` if they hold no turn and so change nothing.
    fn repetition(&self) -> Option<Repetition> {
        let rounds = self.scenario.repeat.as_ref()?;
        let mut turns = self.scenario.idle.iter().chain(&self.scenario.left);
        if !turns.any(|turn| rounds.contains(&turn.round)) {
            return None;
        }
        Some(Repetition { first_round: *rounds.start(), period: rounds.end() - rounds.start() + 1 })
    }

    pub fn periodicity(&self) -> Periodicity {
        let Scenario { crashes, idle, left, .. } = &self.scenario;
        let last_crash = crashes.iter().map(|crash| crash.round).max().unwrap_or(0);
        let last_turn = idle.last().max(left.last()).map_or(0, |turn| turn.round);
        match self.repetition() {
            Some(Repetition { first_round, period }) => {
                Periodicity { from_frame: last_crash.max(first_round - 1), period }
            }
            None => Periodicity { from_frame: last_crash.max(last_turn), period: 1 },
        }
    }

    /// A robot that never crashes, and is idle in all the repeated rounds.
    pub fn starved_robot(&self) -> Option<usize> {
        let Repetition { first_round, period } = self.repetition()?;
        let robots = self.scenario.robots.len();
        let mut idle_rounds = vec![0; robots];
        for turn in &self.scenario.idle {
            if turn.round >= first_round {
                idle_rounds[turn.robot] += 1;
            }
        }
        (0..robots).find(|&robot| idle_rounds[robot] == period && self.crash_rounds[robot].is_none())
    }

    /// The first round that starts with working robots, all of them idle.
    pub fn round_with_nobody_active(&self) -> Option<u32> {
        let repetition = self.repetition();
        let idle_by_round = self.scenario.idle.chunk_by(|a, b| a.round == b.round);
        idle_by_round.filter_map(|idle| self.round_left_to_idle_robots(idle, repetition)).min()
    }

    /// The first time that the round with these `idle` turns is played with no other robot working, but one of them.
    fn round_left_to_idle_robots(&self, idle: &[Turn], repetition: Option<Repetition>) -> Option<u32> {
        // Unless the other robots all crash, one of them is always active.
        if idle.len() + self.scenario.crashes.len() + self.scenario.lights.len() < self.scenario.robots.len()
        {
            return None;
        }
        let is_idle = |robot| idle.binary_search_by_key(&robot, |turn| turn.robot).is_ok();
        let others_work_until = self.last_working_round(|robot| !is_idle(robot));
        let mut round = idle[0].round;
        if let Some(Repetition { first_round, period }) = repetition
            && (first_round..=others_work_until).contains(&round)
        {
            let periods_to_wait = (others_work_until - round) / period + 1;
            round = round.checked_add(periods_to_wait.checked_mul(period)?)?;
        }
        (others_work_until < round && round <= self.last_working_round(is_idle)).then_some(round)
    }

    /// The last round that begins with one of these robots working. That is `u32::MAX` if one never crashes.
    fn last_working_round(&self, is_meant: impl Fn(usize) -> bool) -> u32 {
        let meant = (0..self.crash_rounds.len()).filter(|&robot| is_meant(robot));
        meant.map(|robot| self.crash_rounds[robot].unwrap_or(u32::MAX)).max().unwrap_or(0)
    }
}

fn turns_in(sorted: &[Turn], round: u32) -> &[Turn] {
    let start = sorted.partition_point(|turn| turn.round < round);
    let end = sorted.partition_point(|turn| turn.round <= round);
    &sorted[start..end]
}
