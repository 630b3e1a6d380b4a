//! What one node may send to its neighbours and keep in a round, given what its robots see on either side.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap};
use suig_sim::{Adversary, Color, ColorSet, Crashes, Movement, Program, View};

use super::events::Events;
use crate::model::{Actor, Choices, CrashSite, NextRow, Row, Step};
use crate::{Check, NodeLights};

/// The number of some φ nodes on one side of a robot.
pub(super) type Window = u32;
/// The number of all the windows that each guard treats alike.
pub(super) type WindowClass = u32;

/// Where the robots of one node are after a round: one node back, on it, and one node forward.
pub(super) type Sent = [NodeLights; 3];

/// All that the adversary can make of one node.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct NodeRound {
    pub with_any_crashes: Vec<Sent>,
    pub without_a_crash: Vec<Sent>,
    /// What happens if nobody crashes.
    pub events: Events,
}

pub(super) struct NodeRounds {
    program: Program,
    colors: Vec<Color>,
    adversary: Adversary,
    /// Each window has its nearest node first. The first is all empty.
    windows: IndexMap<Vec<ColorSet>, WindowClass, FxBuildHasher>,
    shifts: FxHashMap<(Window, ColorSet), Window>,
    /// For each class, how it matches the sides of the guards, and one of its windows.
    classes: IndexMap<Vec<bool>, Window, FxBuildHasher>,
    known: FxHashMap<(NodeLights, [WindowClass; 2]), u32>,
    rounds: IndexSet<NodeRound, FxBuildHasher>,
}

impl NodeRounds {
    pub const EMPTY_WINDOW: Window = 0;

    pub fn new(check: &Check) -> Self {
        let mut rounds = Self {
            program: Program::new(&check.algorithm, check.phi),
            colors: check.algorithm.colors().to_vec(),
            adversary: check.adversary(),
            windows: IndexMap::default(),
            shifts: FxHashMap::default(),
            classes: IndexMap::default(),
            known: FxHashMap::default(),
            rounds: IndexSet::default(),
        };
        rounds.window(vec![ColorSet::EMPTY; check.phi as usize]);
        rounds
    }

    /// The number of windows met so far.
    pub fn windows(&self) -> usize {
        self.windows.len()
    }

    fn window(&mut self, nodes: Vec<ColorSet>) -> Window {
        if let Some(known) = self.windows.get_index_of(&nodes) {
            return known as Window;
        }
        let window = self.windows.len() as Window;
        let class = self.classes.entry(self.program.matches_of_side(&nodes));
        self.windows.insert(nodes, class.index() as WindowClass);
        class.or_insert(window);
        window
    }

    pub fn class_of(&self, window: Window) -> WindowClass {
        self.windows[window as usize]
    }

    /// The window behind a reader who has passed one more node.
    pub fn shifted(&mut self, window: Window, node: NodeLights) -> Window {
        let seen = node.working.union(node.crashed);
        if let Some(&known) = self.shifts.get(&(window, seen)) {
            return known;
        }
        let (nodes, _) = self.windows.get_index(window as usize).expect("the window was met");
        let shifted = self.window([seen].iter().chain(&nodes[..nodes.len() - 1]).copied().collect());
        self.shifts.insert((window, seen), shifted);
        shifted
    }

    /// The number of the round of a node with windows of these classes behind it and ahead.
    pub fn number_of(&mut self, node: NodeLights, sides: [WindowClass; 2]) -> u32 {
        if let Some(&known) = self.known.get(&(node, sides)) {
            return known;
        }
        let number = self.rounds.insert_full(self.play(node, sides)).0 as u32;
        self.known.insert((node, sides), number);
        number
    }

    pub fn get(&self, number: u32) -> &NodeRound {
        &self.rounds[number as usize]
    }

    fn play(&self, node: NodeLights, sides: [WindowClass; 2]) -> NodeRound {
        let [behind, ahead] = sides.map(|class| {
            self.windows.get_index(self.classes[class as usize] as usize).expect("the window was met").0
        });
        let view: Vec<ColorSet> =
            behind.iter().rev().chain([&node.working.union(node.crashed)]).chain(ahead).copied().collect();
        let mut actors = Vec::new();
        let mut events = Events::default();
        for &own in self.colors.iter().filter(|&&own| node.working.contains(own)) {
            if let Some(decision) =
                self.program.decide(View::new(own, &view)).filter(|decision| decision.changes(own))
            {
                actors.push(Actor::new(1, own, Step { color: decision.color, movement: decision.movement }));
                events.add_turn(own, decision.color);
                events.moves |= decision.movement != Movement::Stay;
            }
        }
        let [with_any_crashes, without_a_crash] =
            [self.adversary, Crashes::None.into()].map(|adversary| outcomes(node, &mut actors, adversary));
        NodeRound { with_any_crashes, without_a_crash, events }
    }
}

/// Plays the adversary's round on a row that has only this node, in the middle of three. Any group of like robots may
/// be a single one.
fn outcomes(node: NodeLights, actors: &mut [Actor], adversary: Adversary) -> Vec<Sent> {
    if node.is_empty() {
        return vec![Sent::default()];
    }
    let working = [ColorSet::EMPTY, node.working, ColorSet::EMPTY];
    let site = [CrashSite::new(1, node.crashed)];
    let row = Row {
        sites: if node.crashed.is_empty() { &[] } else { &site },
        ..Row::untouched(&working, adversary.crashes)
    };
    let (mut choices, mut next, mut outcomes) = (Choices::default(), NextRow::default(), Vec::new());
    while choices.advance(actors, row, adversary) {
        next.play(row, actors);
        let after = NodeLights::of_row(next.row());
        outcomes.push(
            [0, 1, 2].map(|node| next.index_within(node).map(|index| after[index]).unwrap_or_default()),
        );
    }
    outcomes.sort_unstable();
    outcomes.dedup();
    outcomes
}
