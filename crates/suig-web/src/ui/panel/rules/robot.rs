//! The selected robot's view, and why each rule does or does not fire for it.

use suig_figure::{Math, Palette};
use suig_session::inspection::{Inspection, is_near_miss, orientation_in_words};
use suig_session::narration::robot_in_words;
use suig_session::{ScreenAction, TableAction, phrase};
use suig_sim::{ColorSet, Fit, Scenario};
use yew::prelude::*;

use super::row::Remarks;
use crate::store::{Dispatch, Snapshot};
use crate::ui::notation::{disc, formula, prose, robot_name, words};
use crate::ui::widgets::{Icon, IconButton};

/// From so many empty nodes in a row on, they are written as one power of ∅.
const SHORTEST_POWER: usize = 4;

#[derive(PartialEq, Properties)]
pub struct RobotViewProps {
    pub session: Snapshot,
    pub robot: usize,
    pub palette: Palette,
    pub dispatch: Dispatch,
}

/// What the robot sees: a set of colours for each node, with no counts and no crash marks.
#[component]
pub fn RobotView(RobotViewProps { session, robot, palette, dispatch }: &RobotViewProps) -> Html {
    let scenario = session.scenario();
    let round = &session.player.run.round;
    let inspection = Inspection::new(scenario, round, *robot);
    let lights = palette.lights(scenario.algorithm.colors());
    let count = scenario.robots.len();
    let select = |robot| dispatch.on_click(ScreenAction::Select(robot));
    let cell = |&(set, offset): &(ColorSet, i32)| {
        html! {
            <li class={(offset == 0).then_some("here")}>
                <span class="cell">
                    if set.is_empty() {
                        { formula(&Math::Symbol('∅')) }
                    }
                    for color in inspection.colors(set) {
                        <span class={(offset == 0 && color == inspection.robot.color).then_some("own")}>
                            { disc(color, &lights) }
                        </span>
                    }
                </span>
                <small>{ if offset == 0 { "here".into() } else { (inspection.robot.node + offset).to_string() } }</small>
            </li>
        }
    };
    let nodes: Vec<(ColorSet, i32)> =
        inspection.nodes.iter().copied().zip(-(scenario.phi as i32)..).collect();
    html! {
        <div class="robot-view">
            <div class="heading">
                <h2>{ robot_name(*robot) }</h2>
                <span class="muted">
                    { words(&phrase![robot_in_words(&inspection.robot), format!(", before round {}", round.number)]) }
                </span>
                <span class="aside">
                    <IconButton icon={Icon::Previous} label="Previous robot"
                        onclick={select(Some((robot + count - 1) % count))} />
                    <IconButton icon={Icon::Next} label="Next robot" onclick={select(Some((robot + 1) % count))} />
                    <IconButton icon={Icon::Close} label="Show all rules" onclick={select(None)} />
                </span>
            </div>
            if let Some(explanation) = session.explanation() {
                <p class="explanation">{ words(explanation) }</p>
            }
            <ol class="sight" aria-label="Its view">
                for stretch in nodes.chunk_by(|(left, _), (right, _)| left.is_empty() && right.is_empty()) {
                    if stretch.len() < SHORTEST_POWER {
                        { for stretch.iter().map(cell) }
                    } else {
                        <li>
                            <span class="cell">
                                { formula(&Math::Power(Box::new(Math::Symbol('∅')), stretch.len().to_string())) }
                            </span>
                            <small>{ "…" }</small>
                        </li>
                    }
                }
            </ol>
            <p class="summary">{ words(&inspection.summary(round.number)) }</p>
            if session.can_add_rule_for(*robot) {
                <button class="icon-plus" onclick={dispatch.on_click(TableAction::AddRuleFor(*robot))}>
                    { "Add a rule for this view" }
                </button>
            }
        </div>
    }
}

/// Says why a rule does or does not fire for the robot, and whether the rule comes near enough to be shown.
pub fn explain_rule(scenario: &Scenario, inspection: &Inspection<'_>, index: usize) -> (Remarks, bool) {
    let fit = &inspection.fits[index];
    let is_off = scenario.algorithm.rules_off().contains(&index);
    let is_lit = inspection.act.enabled.is_some_and(|decision| decision.rule() == index);
    let is_near_miss =
        is_near_miss(&scenario.algorithm.rules()[index], fit) && !is_off && !inspection.robot.crashed;
    let (marked, text) = match fit {
        Fit::WrongPhi => (vec![], Html::default()),
        Fit::Matches(orientation) => {
            let but = match (is_lit, is_off, inspection.robot.crashed) {
                (true, ..) => "",
                (_, true, _) => ", but it is switched off",
                (.., true) => ", but the robot has crashed",
                _ => ", but an earlier rule comes first",
            };
            (vec![], prose(&format!("Matches {}{but}.", orientation_in_words(*orientation))))
        }
        Fit::Misses(miss) => {
            let (pattern, fact) = inspection.miss_in_words(miss);
            let why = html! {
                <>
                    if is_near_miss {
                        <strong>{ "Just misses. " }</strong>
                    }
                    if let Some(pattern) = pattern {
                        { formula(&pattern) }
                        { if miss.mirrored { " fails (mirrored): " } else { " fails: " } }
                    } else {
                        { "Its own node does not match: " }
                    }
                    { words(&phrase![fact, "."]) }
                </>
            };
            (if is_near_miss { vec![miss.part] } else { vec![] }, why)
        }
    };
    (Remarks { is_lit, is_near_miss, marked, text }, is_near_miss || matches!(fit, Fit::Matches(_)))
}
