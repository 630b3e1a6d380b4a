//! Decides what a robot does, from its view alone.
//!
//! A robot follows the first rule that matches its view or the mirror image. It cannot tell left from right, so a
//! moving rule that matches both ways round gives a tie, which the adversary settles.

use alloc::vec::Vec;

use crate::matcher::{Matcher, NodeTest};
use crate::{Action, Algorithm, Color, ColorSet, Direction, Rule, View};

/// A table made ready to run at one φ.
///
/// ```
/// use suig_sim::{Algorithm, ColorSet, Movement, Program, View};
///
/// let algorithm = Algorithm::builtin("alg1").unwrap();
/// let white = algorithm.colors()[0];
/// let (robot, nobody) = (ColorSet::EMPTY.with(white), ColorSet::EMPTY);
///
/// let decision = Program::new(&algorithm, 1).decide(View::new(white, &[robot, robot, nobody])).unwrap();
/// assert_eq!(algorithm.rules()[decision.rule()].label, "R1");
/// assert_eq!(decision.movement, Movement::Left);
/// ```
#[derive(Clone, Debug)]
pub struct Program {
    phi: usize,
    /// The rules that are on and fit φ, by falling priority.
    pub(crate) rules: Vec<CompiledRule>,
}

/// A rule whose guard is compiled for one φ.
#[derive(Clone, Debug)]
pub(crate) struct CompiledRule {
    /// The rule's index in [`Algorithm::rules`].
    pub index: u8,
    pub own_color: Option<Color>,
    pub own_node: NodeTest,
    pub left: Matcher,
    pub right: Matcher,
    pub action: Action,
}

impl CompiledRule {
    /// Whether the guard's square brackets match a robot of colour `own` on a node that shows `here`.
    #[inline]
    pub fn matches_own_node(&self, own: Color, here: ColorSet) -> bool {
        self.own_node.accepts(here) && self.own_color.is_none_or(|color| color == own)
    }
}

/// Turns a move toward a side of the guard into a move along the line.
pub(crate) fn movement(action: Action, orientation: Orientation) -> Movement {
    match (action.toward, orientation) {
        (None, _) => Movement::Stay,
        (Some(_), Orientation::Both) => Movement::Tie,
        (Some(Direction::Right), Orientation::AsWritten) | (Some(Direction::Left), Orientation::Mirrored) => {
            Movement::Right
        }
        (Some(_), _) => Movement::Left,
    }
}

/// The rule that a view enables, and what that rule tells the robot to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decision {
    rule: u8,
    /// How the guard lies on the line.
    pub orientation: Orientation,
    /// The robot's colour after Compute, changed or not.
    pub color: Color,
    /// Where the robot goes on the line.
    pub movement: Movement,
}

/// How a guard matches a view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Orientation {
    /// The guard's right side is the line's right.
    AsWritten,
    /// The guard's right side is the line's left.
    Mirrored,
    /// The guard matches either way round.
    Both,
}

/// A move along the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Movement {
    /// No move.
    Stay,
    /// To the next lower node.
    Left,
    /// To the next higher node.
    Right,
    /// Left or right, as the adversary chooses for each robot.
    Tie,
}

impl Decision {
    /// The rule's index in [`Algorithm::rules`].
    #[inline]
    pub fn rule(self) -> usize {
        self.rule.into()
    }

    /// Whether the decision moves or recolours a robot that has the colour `own`.
    #[inline]
    pub fn changes(self, own: Color) -> bool {
        self.color != own || self.movement != Movement::Stay
    }
}

impl Orientation {
    /// The orientation of a guard that matches in these ways, or `None` if it matches in neither.
    pub(crate) fn of(as_written: bool, mirrored: bool) -> Option<Self> {
        match (as_written, mirrored) {
            (true, true) => Some(Self::Both),
            (true, false) => Some(Self::AsWritten),
            (false, true) => Some(Self::Mirrored),
            (false, false) => None,
        }
    }
}

impl Program {
    /// Compiles the rules that are on and fit φ. The others never fire.
    pub fn new(algorithm: &Algorithm, phi: u32) -> Self {
        let mut rules = Vec::new();
        for (index, Rule { guard, action, .. }) in algorithm.rules_on() {
            if guard.fits(phi) {
                rules.push(CompiledRule {
                    index: index as u8,
                    own_color: guard.own_color,
                    own_node: NodeTest::new(&guard.own_node, phi),
                    left: Matcher::sequence(&guard.left, phi),
                    right: Matcher::sequence(&guard.right, phi),
                    action: *action,
                });
            }
        }
        Self { phi: phi as usize, rules }
    }

    /// For each rule, whether its guard's two sides match these φ nodes, which come from the nearest on. Two sides of a
    /// view for which this is the same give the same decision.
    #[doc(hidden)]
    pub fn matches_of_side(&self, nodes: &[ColorSet]) -> Vec<bool> {
        self.rules
            .iter()
            .flat_map(|rule| [rule.left.matches(nodes, true), rule.right.matches(nodes, false)])
            .collect()
    }

    /// The first rule that matches the view or its mirror image.
    ///
    /// # Panics
    /// If the view is not 2φ+1 nodes wide.
    pub fn decide(&self, view: View<'_>) -> Option<Decision> {
        assert!(view.nodes.len() == 2 * self.phi + 1, "a view is 2φ+1 nodes wide");
        let left = &view.nodes[..self.phi];
        let here = view.nodes[self.phi];
        let right = &view.nodes[self.phi + 1..];
        for rule in &self.rules {
            if !rule.matches_own_node(view.own, here) {
                continue;
            }
            let as_written = rule.left.matches(left, false) && rule.right.matches(right, false);
            let mirrored = rule.left.matches(right, true) && rule.right.matches(left, true);
            if let Some(orientation) = Orientation::of(as_written, mirrored) {
                return Some(Decision {
                    rule: rule.index,
                    orientation,
                    color: rule.action.color.unwrap_or(view.own),
                    movement: movement(rule.action, orientation),
                });
            }
        }
        None
    }
}
