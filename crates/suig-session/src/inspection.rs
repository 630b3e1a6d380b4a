//! One robot's view, and what each rule makes of it.

use suig_figure::Math;
use suig_sim::{
    Act, Color, ColorSet, Fit, Miss, Movement, Orientation, Phase, Robot, Round, Rule, Scenario, View,
};

use super::narration::{color_name, listed};

pub struct Inspection<'a> {
    scenario: &'a Scenario,
    pub robot: Robot,
    pub act: Act,
    /// The 2φ+1 nodes that it sees, from left to right.
    pub nodes: Vec<ColorSet>,
    /// One for each rule.
    pub fits: Vec<Fit<'a>>,
}

impl<'a> Inspection<'a> {
    pub fn new(scenario: &'a Scenario, round: &Round, robot: usize) -> Self {
        let (act, robot) = (round.acts[robot], round.before[robot]);
        let nodes = round.nodes_seen_from(robot.node, scenario.phi);
        let fits =
            scenario.algorithm.rules().iter().map(|rule| rule.guard.explain(View::new(robot.color, &nodes)));
        Self { scenario, robot, act, fits: fits.collect(), nodes }
    }

    pub fn colors(&self, set: ColorSet) -> impl Iterator<Item = Color> {
        self.scenario.algorithm.colors().iter().copied().filter(move |&color| set.contains(color))
    }

    fn near_misses(&self) -> Vec<String> {
        let rules = self.fits.iter().zip(self.scenario.algorithm.rules());
        rules.filter(|(fit, rule)| is_near_miss(rule, fit)).map(|(_, rule)| rule.label.clone()).collect()
    }

    /// What the robot does in round `round`.
    pub fn summary(&self, round: u32) -> String {
        if self.robot.crashed {
            return "It has crashed, so it follows no rule. The others still see its light.".into();
        }
        let fate = match (self.act.crash, self.act.idle) {
            (Some(Phase::Move), false) => format!(" In round {round} it crashes before Move, so it stays."),
            (Some(phase), _) => format!(" But it crashes before {phase} in round {round}."),
            (None, true) => format!(" But it is idle in round {round}."),
            (None, false) => String::new(),
        };
        let Some(decision) = self.act.enabled else {
            let near = self.near_misses();
            return match near.len() {
                0 if is_border(&self.nodes) => "No rule is enabled, so it waits.".into(),
                0 => "No rule is enabled, so it waits. It is no border: it sees robots on both sides.".into(),
                1 => format!("No rule is enabled. {} misses by one part of its guard.", near[0]),
                _ => format!("No rule is enabled. {} each miss by one part of the guard.", listed(&near)),
            };
        };
        let recolor =
            (decision.color != self.robot.color).then(|| format!("turn {}", color_name(decision.color)));
        let movement = match decision.movement {
            Movement::Stay => "stay",
            Movement::Left => "move left",
            Movement::Right => "move right",
            Movement::Tie if self.act.tie_left => "move, a tie that is settled to the left",
            Movement::Tie => "move, a tie that is settled to the right",
        };
        let deeds: Vec<String> = recolor.into_iter().chain([movement.into()]).collect();
        let label = &self.scenario.algorithm.rules()[decision.rule()].label;
        format!(
            "{label} is enabled, {}: {}.{fate}",
            orientation_in_words(decision.orientation),
            listed(&deeds)
        )
    }

    /// The failing pattern, unless it is the own node, and what is there instead.
    pub fn miss_in_words(&self, miss: &Miss<'_>) -> (Option<Math>, String) {
        let Some(pattern) = miss.pattern else {
            return (None, format!("the robot itself is {}", color_name(self.robot.color)));
        };
        let set_at = |offset: i32| self.nodes[(offset + self.scenario.phi as i32) as usize];
        let shown = |offset: i32| {
            let names: Vec<String> = self.colors(set_at(offset)).map(color_name).collect();
            let place = match offset {
                0 => "it".into(),
                _ => format!("node {}", self.robot.node + offset),
            };
            match names.len() {
                0 => format!("{place} is empty"),
                1 => format!("{place} has only {}", names[0]),
                _ => format!("{place} has {}", listed(&names)),
            }
        };
        let (first, last) = miss.nodes.clone().into_inner();
        let occupied: Vec<String> =
            (first..=last).filter(|&offset| !set_at(offset).is_empty()).map(shown).collect();
        let fact = match last - first {
            ..0 => "it covers no node at this φ".into(),
            0 => shown(first),
            _ if occupied.is_empty() => {
                format!("nodes {} to {} are empty", self.robot.node + first, self.robot.node + last)
            }
            _ => listed(&occupied[..occupied.len().min(3)]),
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
/// for which most rules nearly match.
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
        candidates.max_by_key(|&robot| Inspection::new(scenario, round, robot).near_misses().len())
    };
    working()
        .find(is_kept)
        .or_else(nearest)
        .or_else(|| working().next())
        .or((!round.before.is_empty()).then_some(0))
}
