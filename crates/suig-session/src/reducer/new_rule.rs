//! Writes a robot's view into the table as a new rule, for the user to give it an action.

use suig_sim::editing::Reading;
use suig_sim::{Color, ColorSet, Outcome};

use super::Refusal;
use crate::inspection::Inspection;
use crate::{EditorSelection, Panel, Session, Setting};

/// The action of a new rule, which changes nothing until the user types over it.
const FIRST_ACTION: &str = "stay";

impl Session {
    /// Whether the frame on show is a dead end, in which `robot` still works.
    pub fn can_add_rule_for(&self, robot: usize) -> bool {
        let round = &self.player.run.round;
        self.reached_outcome() == Some(Outcome::Stuck)
            && self.document().unparsed_text.is_none()
            && self.permissions().may_change(Setting::Rules)
            && round.before.get(robot).is_some_and(|robot| !robot.crashed)
            && round.acts[robot].enabled.is_none_or(|decision| !decision.changes(round.before[robot].color))
    }

    pub(super) fn add_rule_for(&mut self, robot: usize) -> Result<(), Refusal> {
        if !self.can_add_rule_for(robot) {
            return Ok(());
        }
        let scenario = self.scenario().clone();
        let rules = scenario.algorithm.rules();
        let inspection = Inspection::new(&scenario, &self.player.run.round, robot);
        let is_unused = |label: &String| rules.iter().all(|rule| rule.label != *label);
        let label = (1..).map(|number| format!("new{number}")).find(is_unused).unwrap_or_default();
        let up_to_action = format!("{label}: {} :: ", guard_for(&inspection));

        // The new rule comes last, unless a rule that does nothing matches the view and would take its place.
        let text = self.document().rule_text();
        let lines: Vec<&str> = text.trim_end_matches('\n').split('\n').collect();
        let mut at = lines.len();
        if let Some(decision) = inspection.act.enabled {
            at = Reading::of(&text).rules[decision.rule()].0 - 1;
            // A comment above a rule is its meaning, and stays with it.
            at -= usize::from(at > 0 && lines[at - 1].trim_start().starts_with('#'));
        }
        let joined = |lines: &[&str]| lines.iter().flat_map(|line| [line, "\n"]).collect::<String>();
        let before = joined(&lines[..at]) + &up_to_action;
        let text = format!("{before}{FIRST_ACTION}\n{}", joined(&lines[at..]));
        self.rewrite_rules(text.clone())?;
        let start = before.encode_utf16().count();
        self.screen.editor_selection =
            Some(EditorSelection { range: start..start + FIRST_ACTION.len(), text });
        self.screen.panel = Panel::Edit;
        Ok(())
    }
}

/// The guard that matches exactly this view, as it lies on the line, with the empty ends left to φ.
fn guard_for(inspection: &Inspection<'_>) -> String {
    let letters = |set: ColorSet| inspection.colors(set).map(|color| color.to_string()).collect::<Vec<_>>();
    let node = |&set: &ColorSet| match &letters(set)[..] {
        [] => ".".into(),
        [only] => format!("{only}!"),
        several => format!("{{{}}}", several.join(" ")),
    };
    let side = |mut nearest_first: Vec<ColorSet>| -> Vec<String> {
        while nearest_first.pop_if(|set| set.is_empty()).is_some() {}
        let rest = match nearest_first.len() {
            0 => ".^phi".into(),
            near => format!(".^(phi-{near})"),
        };
        nearest_first.iter().map(node).chain([rest]).collect()
    };
    let phi = inspection.nodes.len() / 2;
    let here = inspection.nodes[phi];
    let own: Color = inspection.robot.color;
    let own_node = match &letters(here.without(own))[..] {
        [] => format!("[{own}!]"),
        others => format!("[{} [{own}]]", others.join(" ")),
    };
    let mut left = side(inspection.nodes[..phi].iter().rev().copied().collect());
    left.reverse();
    [left, vec![own_node], side(inspection.nodes[phi + 1..].to_vec())].concat().join(" ")
}
