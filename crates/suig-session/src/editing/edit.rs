//! The changes that can be made to a scenario.

use std::ops::RangeInclusive;

use suig_sim::{
    Algorithm, Color, Crash, Phase, Scenario, ScenarioError, StartRobot, Turn, limits, random_start_of,
};

use crate::adversary::Choice;

#[derive(Clone, Debug, strum::EnumCount, PartialEq)]
pub enum Edit {
    AddRobot(i32),
    /// Move the starts of these robots by so many nodes to the right.
    MoveRobots(Vec<usize>, i32),
    RemoveRobot(usize),
    SetStart(Vec<StartRobot>),
    /// Let this robot start in this colour.
    SetColor(usize, Color),
    /// Make this frame of the run the start.
    StartFrom(u32),
    Clear,
    RandomStart {
        robots: usize,
        seed: u64,
    },
    SetPhi(u32),
    SetAlgorithm(Algorithm),
    /// Switch the rule of this index off, or on again.
    ToggleRule(usize),
    SwitchRulesOn,
    Crash {
        robots: Vec<usize>,
        round: u32,
        phase: Phase,
    },
    RemoveCrash(usize),
    ClearCrashes,
    Choose(Turn, Choice),
    SetRepeat(Option<RangeInclusive<u32>>),
    ClearIdle,
}

/// An edit that went through.
pub struct Edited {
    pub scenario: Scenario,
    /// Tells the user if something else had to change to make the edit possible.
    pub remark: Option<String>,
}

impl Edit {
    pub fn changes_start(&self) -> bool {
        use Edit::*;
        matches!(
            self,
            AddRobot(_)
                | MoveRobots(..)
                | RemoveRobot(_)
                | SetStart(_)
                | SetColor(..)
                | StartFrom(_)
                | Clear
                | RandomStart { .. }
        )
    }

    /// Returns the edited scenario, which is valid or only unfinished. The error says why the edit is refused.
    pub fn apply(self, scenario: &Scenario) -> Result<Edited, String> {
        let is_about_idling = matches!(self, Self::Choose(_, Choice::Idle) | Self::SetRepeat(_));
        let mut edited = Edited { scenario: scenario.clone(), remark: None };
        self.change(&mut edited.scenario)?;
        edited.scenario.normalize();
        loop {
            match edited.scenario.validate() {
                Ok(()) => return Ok(edited),
                Err(error) if error.is_unfinished() => return Ok(edited),
                // Removing or crashing the last active robot should not be refused over an old choice.
                Err(ScenarioError::NobodyActive(round)) if !is_about_idling => {
                    let scheduled = edited.scenario.scheduled_round(round);
                    edited.scenario.idle.retain(|turn| turn.round != scheduled);
                    edited.remark = Some(format!(
                        "Round {round} would have had no active robot, so nobody is idle in it now."
                    ));
                }
                Err(error) => return Err(refusal(&error)),
            }
        }
    }

    fn change(self, scenario: &mut Scenario) -> Result<(), String> {
        let restart =
            |scenario: &Scenario, phi, robots| Scenario::new(scenario.algorithm.clone(), phi, robots);
        match self {
            Self::AddRobot(node) => scenario.robots.push(node),
            Self::MoveRobots(robots, by) => {
                let moved =
                    scenario.robots.iter_mut().enumerate().filter(|(robot, _)| robots.contains(robot));
                for (_, start) in moved {
                    *start = start.saturating_add(by);
                }
            }
            Self::RemoveRobot(robot) => scenario.remove_robot(robot),
            Self::SetStart(start) => set_start(scenario, &start),
            Self::SetColor(robot, color) => {
                let letter = (color.index() > 0).then_some(color.letter());
                change_start_of(scenario, robot, |start| start.letter = letter);
            }
            Self::StartFrom(frame) => {
                *scenario = scenario.run().map_err(|error| refusal(&error))?.scenario_from(frame);
            }
            Self::Clear => *scenario = restart(scenario, scenario.phi, Vec::new()),
            Self::RandomStart { robots, seed } => {
                let refusal = || match robots {
                    2..=limits::ROBOTS => {
                        format!("No start of {robots} robots was found that meets this table's assumptions.")
                    }
                    _ => "A random start takes from 2 to 2,000 robots.".into(),
                };
                let (phi, robots) =
                    random_start_of(robots, &scenario.algorithm, scenario.phi, seed).ok_or_else(refusal)?;
                *scenario = restart(scenario, phi, robots);
            }
            Self::SetPhi(phi) => scenario.phi = phi,
            Self::SetAlgorithm(algorithm) => scenario.algorithm = algorithm,
            Self::SwitchRulesOn => scenario.algorithm = scenario.algorithm.with_rules_off([]),
            Self::ToggleRule(rule) => {
                let mut off = scenario.algorithm.rules_off().to_vec();
                match off.iter().position(|&other| other == rule) {
                    Some(index) => _ = off.remove(index),
                    None => off.push(rule),
                }
                scenario.algorithm = scenario.algorithm.with_rules_off(off);
            }
            Self::Crash { robots, round, phase } => {
                scenario.crashes.retain(|crash| !robots.contains(&crash.robot));
                let start = scenario.start();
                let working =
                    robots.into_iter().filter(|&robot| start.get(robot).is_none_or(|robot| !robot.crashed));
                scenario.crashes.extend(working.map(|robot| Crash::new(robot, round, phase)));
            }
            Self::RemoveCrash(robot) => {
                scenario.crashes.retain(|crash| crash.robot != robot);
                change_start_of(scenario, robot, |start| start.crashed = false);
            }
            Self::ClearCrashes => scenario.crashes.clear(),
            Self::Choose(turn, choice) => choice.apply(turn, scenario),
            Self::SetRepeat(rounds) => scenario.repeat = rounds,
            Self::ClearIdle => {
                scenario.idle.clear();
                scenario.repeat.take_if(|_| scenario.left.is_empty());
            }
        }
        Ok(())
    }
}

/// Replaces the start, and hands each old robot's events to the new robot that it most likely is.
fn set_start(scenario: &mut Scenario, start: &[StartRobot]) {
    let nodes: Vec<i32> = start.iter().map(|robot| robot.node).collect();
    let successors = successors(&scenario.robots, &nodes);
    scenario.renumber_events(&|robot| successors[robot]);
    scenario.crashes.retain(|crash| !start[crash.robot].crashed);
    scenario.set_start(start);
}

fn change_start_of(scenario: &mut Scenario, robot: usize, change: impl FnOnce(&mut StartRobot)) {
    let mut start = scenario.start();
    if let Some(robot) = start.get_mut(robot) {
        change(robot);
    }
    scenario.set_start(&start);
}

/// For each old robot, the index of the new robot that it most likely is.
fn successors(old: &[i32], new: &[i32]) -> Vec<Option<usize>> {
    let mut taken = vec![false; new.len()];
    let mut claim = |fits: &dyn Fn(usize) -> bool| {
        (0..new.len()).find(|&robot| !taken[robot] && fits(robot)).inspect(|&robot| taken[robot] = true)
    };
    let mut successors: Vec<Option<usize>> =
        old.iter().map(|&node| claim(&|robot| new[robot] == node)).collect();
    if old.len() == new.len() && successors.contains(&None) {
        // There are as many robots as before, on other nodes. So they were moved, and keep their order.
        return (0..old.len()).map(Some).collect();
    }
    for moved in successors.iter_mut().filter(|successor| successor.is_none()) {
        *moved = claim(&|_| true);
    }
    successors
}

fn refusal(error: &ScenarioError) -> String {
    format!("Not changed: {}.", error.cause())
}
