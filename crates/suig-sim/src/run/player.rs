//! Look, Compute, Move.

use alloc::{vec, vec::Vec};

use super::board::Board;
use super::round::{Act, Robot, Round};
use crate::schedule::Schedule;
use crate::{Movement, Program, Scenario};

/// What never changes during a run.
#[derive(Debug)]
pub(super) struct Rules {
    pub schedule: Schedule,
    program: Program,
}

impl Rules {
    pub fn new(scenario: &Scenario) -> Self {
        Self { schedule: Schedule::new(scenario), program: Program::new(&scenario.algorithm, scenario.phi) }
    }

    fn board(&self, robots: &[Robot]) -> Board {
        let scenario = &self.schedule.scenario;
        Board::new(robots, scenario.phi, scenario.algorithm.colors().len())
    }
}

/// All that is needed to carry on from a frame.
#[derive(Clone, Debug)]
pub(super) struct Snapshot {
    pub frame: u32,
    pub robots: Vec<Robot>,
    /// How often robots have fired each rule so far.
    pub firings: Vec<u32>,
}

impl Snapshot {
    pub fn start(scenario: &Scenario) -> Self {
        let color = scenario.algorithm.colors()[0];
        Self {
            frame: 0,
            robots: scenario.robots.iter().map(|&node| Robot { node, color, crashed: false }).collect(),
            firings: vec![0; scenario.algorithm.rules().len()],
        }
    }
}

/// What a round amounted to.
#[derive(Clone, Copy, Default)]
pub(super) struct Effects {
    pub moved: bool,
    pub recolored: bool,
    /// Some working robot had a rule that would change something, whether or not it fired.
    pub restless: bool,
}

#[derive(Debug)]
pub(super) struct Player {
    pub now: Snapshot,
    board: Board,
    acts: Vec<Act>,
}

impl Player {
    pub fn new(rules: &Rules, now: Snapshot) -> Self {
        Self { board: rules.board(&now.robots), acts: vec![Act::default(); now.robots.len()], now }
    }

    pub fn play_and_record(&mut self, rules: &Rules) -> Round {
        let before = self.now.robots.clone();
        self.play(rules);
        Round { number: self.now.frame, before, acts: self.acts.clone(), after: self.now.robots.clone() }
    }

    pub fn play(&mut self, rules: &Rules) -> Effects {
        if self.board.rounds_left == 0 {
            self.board = rules.board(&self.now.robots);
        }
        self.board.rounds_left -= 1;
        self.now.frame += 1;
        self.look(rules);
        self.compute_and_move()
    }

    fn look(&mut self, rules: &Rules) {
        let round = self.now.frame;
        for ((act, &robot), crash) in self.acts.iter_mut().zip(&self.now.robots).zip(&rules.schedule.crashes)
        {
            *act = Act {
                enabled: if robot.crashed { None } else { self.board.decision(&rules.program, robot) },
                crash: crash.filter(|crash| crash.round == round).map(|crash| crash.phase),
                ..Act::default()
            };
        }
        for turn in rules.schedule.idle(round) {
            self.acts[turn.robot].idle = true;
        }
        for turn in rules.schedule.left(round) {
            self.acts[turn.robot].tie_left = true;
        }
    }

    fn compute_and_move(&mut self) -> Effects {
        let mut effects = Effects::default();
        for (robot, act) in self.now.robots.iter_mut().zip(&self.acts) {
            robot.crashed |= act.crash.is_some();
            let Some(enabled) = act.enabled else { continue };
            effects.restless |= enabled.changes(robot.color);
            let Some(decision) = act.computed() else { continue };
            self.now.firings[decision.rule()] += 1;
            let step = match decision.movement {
                _ if robot.crashed => 0,
                Movement::Stay => 0,
                Movement::Left => -1,
                Movement::Tie if act.tie_left => -1,
                Movement::Right | Movement::Tie => 1,
            };
            if step != 0 || decision.color != robot.color {
                effects.moved |= step != 0;
                effects.recolored |= decision.color != robot.color;
                self.board.remove(*robot);
                robot.node += step;
                robot.color = decision.color;
                self.board.add(*robot);
            }
        }
        effects
    }
}
