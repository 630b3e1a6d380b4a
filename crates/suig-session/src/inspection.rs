//! One robot's view, and what each rule makes of it.

use suig_figure::Math;
use suig_sim::{
    Act, Color, ColorSet, Fit, Miss, Movement, Orientation, Phase, Robot, Round, Rule, Scenario, View,
};

use crate::narration::color_name;
use crate::{Phrase, phrase};

pub struct Inspection<'a> {
    scenario: &'a Scenario,
    pub robot: Robot,
    pub act: Act,
    /// The 2φ+1 nodes that the robot sees, from left to right.
    pub nodes: Vec<ColorSet>,
    /// How each rule fits the view.
    pub fits: Vec<Fit<'a>>,
}

impl<'a> Inspection<'a> {
    pub fn new(scenario: &'a Scenario, round: &Round, robot: usize) -> Self {
        let act = round.acts[robot];
        let robot = round.before[robot];
        let nodes = round.nodes_seen_from(robot.node, scenario.phi);
        let fits =
            scenario.algorithm.rules().iter().map(|rule| rule.guard.explain(View::new(robot.color, &nodes)));
        Self { scenario, robot, act, fits: fits.collect(), nodes }
    }

    pub fn colors(&self, set: ColorSet) -> impl Iterator<Item = Color> {
        self.scenario.algorithm.colors().iter().copied().filter(move |&color| set.contains(color))
    }

    /// The rules that are on, and that fail by one part of their guard.
    fn near_misses(&self) -> Vec<&'a Rule> {
        let rules = self.scenario.algorithm.rules_on();
        rules.filter(|(index, rule)| is_near_miss(rule, &self.fits[*index])).map(|(_, rule)| rule).collect()
    }

    /// The first rule that matches, if it is switched off.
    fn switched_off_match(&self) -> Option<&'a Rule> {
        let first = self.fits.iter().position(|fit| matches!(fit, Fit::Matches(_)))?;
        self.scenario.algorithm.rules_off().contains(&first).then(|| &self.scenario.algorithm.rules()[first])
    }

    /// What the robot does in round `round`.
    pub fn summary(&self, round: u32) -> Phrase {
        if self.robot.crashed {
            return "It has crashed, so it follows no rule. The others still see its light.".into();
        }
        let Some(decision) = self.act.enabled else { return self.why_it_waits() };
        let interruption = match (self.act.crash, self.act.idle) {
            (Some(Phase::Move), false) => format!(" In round {round} it crashes before Move, so it stays."),
            (Some(phase), _) => format!(" But it crashes before {phase} in round {round}."),
            (None, true) => format!(" But it is idle in round {round}."),
            (None, false) => String::new(),
        };
        let recolor =
            (decision.color != self.robot.color).then(|| phrase!["turn ", color_name(decision.color)]);
        let movement = match decision.movement {
            Movement::Stay => "stay",
            Movement::Left => "move left",
            Movement::Right => "move right",
            Movement::Tie if self.act.tie_left => "move, a tie that is settled to the left",
            Movement::Tie => "move, a tie that is settled to the right",
        };
        let effects = Phrase::list(recolor.into_iter().chain([movement.into()]));
        let rule = &self.scenario.algorithm.rules()[decision.rule()];
        phrase![
            rule,
            format!(" is enabled, {}: ", orientation_in_words(decision.orientation)),
            effects,
            ".",
            interruption
        ]
    }

    fn why_it_waits(&self) -> Phrase {
        if let Some(rule) = self.switched_off_match() {
            return phrase!["No rule is enabled. ", rule, " would be, but it is switched off."];
        }
        match self.near_misses()[..] {
            [] if is_border(&self.nodes) => "No rule is enabled, so it waits.".into(),
            [] => "No rule is enabled, so it waits. It is no border: it sees robots on both sides.".into(),
            [rule] => phrase!["No rule is enabled. ", rule, " misses by one part of its guard."],
            ref rules => {
                let rules = Phrase::list(rules.iter().copied());
                phrase!["No rule is enabled. ", rules, " each miss by one part of the guard."]
            }
        }
    }

    /// The pattern that fails, and words for what is there instead. There is no pattern if the robot's own node fails.
    pub fn miss_in_words(&self, miss: &Miss<'_>) -> (Option<Math>, Phrase) {
        let Some(pattern) = miss.pattern else {
            return (None, phrase!["the robot itself is ", color_name(self.robot.color)]);
        };
        let set_at = |offset: i32| self.nodes[(offset + self.scenario.phi as i32) as usize];
        let shown = |offset: i32| {
            let names: Vec<Phrase> = self.colors(set_at(offset)).map(color_name).collect();
            let place = if offset == 0 { "it".into() } else { format!("node {}", self.robot.node + offset) };
            let verb = [" is empty", " has only ", " has "][names.len().min(2)];
            phrase![place, verb, Phrase::list(names)]
        };
        let (first, last) = miss.nodes.clone().into_inner();
        let occupied: Vec<Phrase> =
            (first..=last).filter(|&offset| !set_at(offset).is_empty()).take(3).map(shown).collect();
        let fact = match last - first {
            ..0 => "it covers no node at this φ".into(),
            0 => shown(first),
            _ if occupied.is_empty() => {
                format!("nodes {} to {} are empty", self.robot.node + first, self.robot.node + last).into()
            }
            _ => Phrase::list(occupied),
        };
        ((miss.nodes != (0..=0)).then(|| Math::of_pattern(pattern)), fact)
    }
}

fn is_border(view: &[ColorSet]) -> bool {
    let (left, right) = view.split_at(view.len() / 2);
    [left, &right[1..]].iter().any(|side| side.iter().all(|set| set.is_empty()))
}

/// Whether a rule that would do something fails by one part of its guard.
pub fn is_near_miss(rule: &Rule, fit: &Fit<'_>) -> bool {
    matches!(fit, Fit::Misses(miss) if miss.near)
        && (rule.action.color.is_some() || rule.action.toward.is_some())
}

pub fn orientation_in_words(orientation: Orientation) -> &'static str {
    match orientation {
        Orientation::AsWritten => "as written",
        Orientation::Mirrored => "mirrored",
        Orientation::Both => "in both orientations",
    }
}

/// The robot that best shows why nothing happens: one that is kept from acting, or else a border
/// that lacks a rule that is switched off, or for which most rules nearly match.
pub fn most_telling_robot(scenario: &Scenario, round: &Round) -> Option<usize> {
    const MOST_CANDIDATES: usize = 64;
    let is_kept =
        |robot: &usize| round.acts[*robot].enabled.is_some_and(|it| it.changes(round.before[*robot].color));
    let working = || (0..round.before.len()).filter(|&robot| !round.before[robot].crashed);
    let is_border =
        |&robot: &usize| is_border(&round.nodes_seen_from(round.before[robot].node, scenario.phi));
    let nearest = || {
        let mut borders: Vec<usize> = working().filter(is_border).collect();
        borders.dedup_by_key(|robot| round.before[*robot]);
        let candidates = borders.into_iter().take(MOST_CANDIDATES).rev();
        candidates.max_by_key(|&robot| {
            let inspection = Inspection::new(scenario, round, robot);
            (inspection.switched_off_match().is_some(), inspection.near_misses().len())
        })
    };
    working()
        .find(is_kept)
        .or_else(nearest)
        .or_else(|| working().next())
        .or((!round.before.is_empty()).then_some(0))
}
