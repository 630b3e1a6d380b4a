//! What a robot decides, from its view alone.

use alloc::vec::Vec;

use crate::matcher::{Matcher, NodeTest};
use crate::{Action, Algorithm, Color, ColorSet, Direction, View};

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
    pub(crate) rules: Vec<CompiledRule>,
}

#[derive(Clone, Debug)]
pub(crate) struct CompiledRule {
    pub index: u8,
    pub own_color: Option<Color>,
    pub own_node: NodeTest,
    pub left: Matcher,
    pub right: Matcher,
    pub action: Action,
}

impl CompiledRule {
    #[inline]
    pub fn is_for(&self, own: Color, here: ColorSet) -> bool {
        self.own_node.accepts(here) && self.own_color.is_none_or(|color| color == own)
    }
}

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

/// The rule that a view enables, and what it tells the robot to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decision {
    rule: u8,
    /// How the guard lies on the line.
    pub orientation: Orientation,
    /// The robot's colour after Compute, changed or not.
    pub color: Color,
    /// Where it goes on the line.
    pub movement: Movement,
}

/// How a guard matches a view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Orientation {
    /// The guard's right side is the line's right.
    AsWritten,
    /// The guard's right side is the line's left.
    Mirrored,
    /// Either way round.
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

    /// Whether it moves or recolours a robot that has the colour `own`.
    #[inline]
    pub fn changes(self, own: Color) -> bool {
        self.color != own || self.movement != Movement::Stay
    }
}

impl Orientation {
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
        let rules = algorithm.rules_on().filter(|(_, rule)| rule.guard.fits(phi));
        let rules = rules.map(|(index, rule)| CompiledRule {
            index: index as u8,
            own_color: rule.guard.own_color,
            own_node: NodeTest::new(&rule.guard.own_node, phi),
            left: Matcher::sequence(&rule.guard.left, phi),
            right: Matcher::sequence(&rule.guard.right, phi),
            action: rule.action,
        });
        Self { phi: phi as usize, rules: rules.collect() }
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
        self.rules.iter().filter(|rule| rule.is_for(view.own, here)).find_map(|rule| {
            let orientation = Orientation::of(
                rule.left.matches(left, false) && rule.right.matches(right, false),
                rule.left.matches(right, true) && rule.right.matches(left, true),
            )?;
            let movement = movement(rule.action, orientation);
            let color = rule.action.color.unwrap_or(view.own);
            Some(Decision { rule: rule.index, orientation, color, movement })
        })
    }
}
