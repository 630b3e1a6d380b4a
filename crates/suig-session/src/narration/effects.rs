//! What the rules of a round mean for the robots that fire them: who goes where, and turns what colour.

use std::collections::BTreeMap;

use suig_sim::{Algorithm, Color, ColorSet, Round, Rule, Scenario};

use super::color_name;
use crate::{Phrase, Piece, phrase};

/// So many rules of a round are described. Any others are only named.
const MOST_EFFECTS: usize = 3;
const MOST_NODES: usize = 3;
const LONGEST_MEANING: usize = 70;

/// What the line holds on one node.
#[derive(Clone, Copy, Default)]
struct NodeColors {
    colors: ColorSet,
    /// The colours of the robots that are still there after the round.
    staying: ColorSet,
}

/// The robots of one node that follow one rule to one place.
struct Movers {
    rule: usize,
    from: i32,
    to: i32,
    colors: ColorSet,
    new_color: Option<Color>,
    robots: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Verb {
    Stays,
    Steps,
    Joins,
    /// Robots that have changed their light join robots that never have.
    Captures,
}

struct Narrator<'a> {
    scenario: &'a Scenario,
    builtins: &'a [Algorithm],
    nodes: BTreeMap<i32, NodeColors>,
}

pub(super) fn in_words(scenario: &Scenario, round: &Round, builtins: &[Algorithm]) -> Phrase {
    let narrator = Narrator::new(scenario, round, builtins);
    let all_movers = all_movers(round);
    let mut effects: Vec<Vec<&Movers>> = Vec::new();
    let kind = |movers: &Movers| {
        (movers.rule, movers.colors, movers.new_color, narrator.verb(movers), narrator.is_part(movers))
    };
    let mut kinds = Vec::new();
    for movers in &all_movers {
        let own = kind(movers);
        match kinds.iter().position(|other| *other == own) {
            Some(effect) => effects[effect].push(movers),
            None => {
                kinds.push(own);
                effects.push(vec![movers]);
            }
        }
    }
    let is_first_of_rule =
        |index: usize| effects[..index].iter().all(|it| it[0].rule != effects[index][0].rule);
    let told = (0..effects.len().min(MOST_EFFECTS))
        .map(|index| narrator.sentence(&effects[index], is_first_of_rule(index)));
    let mut sentences: Vec<Phrase> = told.collect();
    let is_untold = |&rule: &usize| effects.iter().skip(MOST_EFFECTS).any(|effect| effect[0].rule == rule);
    let rules = scenario.algorithm.rules();
    if effects.len() > MOST_EFFECTS {
        let untold = (0..rules.len()).filter(is_untold).map(|rule| &rules[rule]);
        sentences.push(phrase!["Others follow ", Phrase::list(untold), "."]);
    }
    if sentences.is_empty() { "No robot acts.".into() } else { Phrase::paragraph(sentences) }
}

/// The movers of a round, from left to right. A robot that crashes before Move counts only if its light changes,
/// and no other on its node follows its rule.
fn all_movers(round: &Round) -> Vec<Movers> {
    let mut all_movers: BTreeMap<(i32, usize, i32), Movers> = BTreeMap::new();
    for crashes in [false, true] {
        for ((before, act), after) in round.before.iter().zip(&round.acts).zip(&round.after) {
            let Some(decision) = act.computed().filter(|_| act.crash.is_some() == crashes) else { continue };
            let rule = decision.rule();
            let from = before.node;
            let to = after.node;
            let is_told =
                || [from - 1, from + 1].iter().any(|&to| all_movers.contains_key(&(from, rule, to)));
            if crashes && (after.color == before.color || is_told()) {
                continue;
            }
            let blank = Movers { rule, from, to, colors: ColorSet::EMPTY, new_color: None, robots: 0 };
            let movers = all_movers.entry((from, rule, to)).or_insert(blank);
            movers.colors = movers.colors.with(before.color);
            movers.new_color = movers.new_color.or((after.color != before.color).then_some(after.color));
            movers.robots += 1;
        }
    }
    all_movers.into_values().collect()
}

impl<'a> Narrator<'a> {
    fn new(scenario: &'a Scenario, round: &Round, builtins: &'a [Algorithm]) -> Self {
        let mut nodes = BTreeMap::<i32, NodeColors>::new();
        for (before, after) in round.before.iter().zip(&round.after) {
            let node = nodes.entry(before.node).or_default();
            node.colors = node.colors.with(before.color);
            if after.node == before.node {
                node.staying = node.staying.with(before.color);
            }
        }
        Self { scenario, builtins, nodes }
    }

    fn verb(&self, movers: &Movers) -> Verb {
        let first = self.scenario.algorithm.colors()[0];
        match self.nodes.get(&movers.to).map_or(ColorSet::EMPTY, |node| node.staying) {
            _ if movers.to == movers.from => Verb::Stays,
            ColorSet::EMPTY => Verb::Steps,
            met if met == ColorSet::EMPTY.with(first) && !movers.colors.contains(first) => Verb::Captures,
            _ => Verb::Joins,
        }
    }

    /// Whether the movers leave robots of their own colour behind, which crash or are idle.
    fn is_part(&self, movers: &Movers) -> bool {
        movers.to != movers.from && self.nodes[&movers.from].staying.meets(movers.colors)
    }

    /// Whether the movers have all the colours of their node, and see robots on exactly one side.
    fn is_border(&self, movers: &Movers) -> bool {
        let node = movers.from;
        let phi = self.scenario.phi as i32;
        let sees = |nodes| self.nodes.range(nodes).next().is_some();
        self.nodes[&node].colors == movers.colors && sees(node - phi..node) != sees(node + 1..node + 1 + phi)
    }

    fn sentence(&self, effect: &[&Movers], is_first_of_rule: bool) -> Phrase {
        let (subject, is_plural) = self.subject(effect);
        let conjugated = |verb: &str| if is_plural { verb.to_owned() } else { format!("{verb}s") };
        let targets = places(effect.iter().map(|movers| movers.to));
        let going = match self.verb(effect[0]) {
            Verb::Stays => None,
            Verb::Steps => Some(format!("{} to {targets}", conjugated("step"))),
            Verb::Joins => Some(format!("{} the robots on {targets}", conjugated("join"))),
            Verb::Captures => Some(format!("{} {targets}", conjugated("capture"))),
        };
        let turning = effect[0].new_color.map(|color| phrase![conjugated("turn"), " ", color_name(color)]);
        let mut acts: Vec<Phrase> = going.map(Phrase::from).into_iter().chain(turning).collect();
        if acts.is_empty() {
            acts.push(conjugated("wait").into());
        }
        let rule = &self.scenario.algorithm.rules()[effect[0].rule];
        let meaning = if is_first_of_rule { self.own_meaning(rule) } else { Phrase::default() };
        phrase![subject, " ", Phrase::list(acts), " (", rule, meaning, ")."]
    }

    /// The subject of an effect's sentence, and whether it is plural.
    fn subject(&self, effect: &[&Movers]) -> (Phrase, bool) {
        let movers = effect[0];
        let table = self.scenario.algorithm.colors();
        let colors =
            table.iter().filter(|&&color| movers.colors.contains(color)).map(|&color| color_name(color));
        let color = if table.len() > 1 { phrase![Phrase::list(colors), " "] } else { Phrase::default() };
        let ends = [self.nodes.first_key_value(), self.nodes.last_key_value()];
        let end =
            |movers: &Movers| ends.iter().position(|end| end.is_some_and(|(&node, _)| node == movers.from));
        let is_outer_border = |movers: &&Movers| end(movers).is_some() && self.is_border(movers);
        let origins = places(effect.iter().map(|movers| movers.from));
        match effect {
            [only] if is_outer_border(only) => {
                let has_twin = ends.iter().flatten().all(|(_, node)| node.colors == movers.colors);
                let side = end(movers).filter(|_| has_twin).map_or("", |end| ["left ", "right "][end]);
                (
                    phrase![if self.is_part(only) { "Part of the " } else { "The " }, side, color, "border"],
                    false,
                )
            }
            [left, right] if left.from != right.from && effect.iter().all(is_outer_border) => {
                (phrase![if self.is_part(left) { "Parts of both " } else { "Both " }, color, "borders"], true)
            }
            [Movers { robots: 1, .. }] => (phrase!["The ", color, format!("robot on {origins}")], false),
            _ => (phrase!["The ", color, format!("robots on {origins}")], true),
        }
    }

    /// The rule's comment, if the user wrote it. A built-in comment would only repeat the sentence.
    fn own_meaning(&self, rule: &Rule) -> Phrase {
        let is_built_in =
            self.builtins.iter().flat_map(Algorithm::rules).any(|it| it.meaning == rule.meaning);
        let Some(meaning) = rule.meaning.as_ref().filter(|_| !is_built_in) else { return Phrase::default() };
        let mut shown: String = meaning.trim_end_matches('.').chars().take(LONGEST_MEANING).collect();
        shown.extend(meaning.chars().nth(LONGEST_MEANING + 1).map(|_| '…'));
        phrase![": “", Piece::Text(shown), "”"]
    }
}

/// "node 4", "nodes 1 and 4" or "9 nodes".
fn places(nodes: impl Iterator<Item = i32>) -> String {
    let mut nodes: Vec<i32> = nodes.collect();
    nodes.sort_unstable();
    nodes.dedup();
    match nodes.len() {
        1 => format!("node {}", nodes[0]),
        ..=MOST_NODES => format!("nodes {}", Phrase::list(nodes.iter().map(i32::to_string))),
        count => format!("{count} nodes"),
    }
}
