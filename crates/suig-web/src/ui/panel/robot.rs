//! The inspector: one robot's view, and why each rule does or does not fire.

use std::rc::Rc;

use suig_figure::{Light, Math, Palette};
use suig_session::inspection::{Inspection, is_near_miss, orientation_in_words};
use suig_session::narration::robot_in_words;
use suig_session::{Action, phrase};
use suig_sim::{Color, ColorSet, Fit, Robot, Round, Rule, Scenario};
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::notation::{RuleFormula, disc, formula, prose, robot_name, words};
use crate::ui::widgets::{Icon, IconButton};

#[derive(PartialEq, Properties)]
pub struct RobotPanelProps {
    pub scenario: Rc<Scenario>,
    pub round: Rc<Round>,
    pub robot: Option<usize>,
    pub palette: Palette,
    pub dispatch: Dispatch,
}

#[component]
pub fn RobotPanel(RobotPanelProps { scenario, round, robot, palette, dispatch }: &RobotPanelProps) -> Html {
    let count = scenario.robots.len();
    let select = |robot| dispatch.on_click(Action::Select(Some(robot)));
    let Some(robot) = *robot else {
        return html! {
            <div class="panel empty">
                <p>
                    { "Select a robot on the line to see what it sees, and why each rule does or does not fire." }
                </p>
                if count > 0 {
                    <button onclick={select(0)}>{ "Inspect the first robot" }</button>
                }
            </div>
        };
    };
    let inspection = Inspection::new(scenario, round, robot);
    let rules = scenario.algorithm.rules();
    let colors = scenario.algorithm.colors();
    let mut closest_first: Vec<usize> = (0..rules.len()).collect();
    closest_first.sort_by_key(|&rule| match &inspection.fits[rule] {
        Fit::Matches(_) => 0,
        fit if is_near_miss(&rules[rule], fit) => 1,
        _ => 2,
    });
    html! {
        <div class="panel">
            <div class="heading">
                <h2>{ robot_name(robot) }</h2>
                <span class="muted">
                    { words(&phrase![robot_in_words(&inspection.robot), format!(", before round {}", round.number)]) }
                </span>
                <span class="aside">
                    <IconButton icon={Icon::Previous} label="Previous robot"
                        onclick={select((robot + count - 1) % count)} />
                    <IconButton icon={Icon::Next} label="Next robot" onclick={select((robot + 1) % count)} />
                </span>
            </div>
            <RobotView nodes={inspection.nodes.clone()} robot={inspection.robot} colors={colors.to_vec()}
                lights={palette.lights(colors)} />
            <p class="summary">{ words(&inspection.summary(round.number)) }</p>
            <ul class={classes!("rules", "reasons", inspection.act.enabled.is_none().then_some("none-fires"))}>
                for rule in closest_first {
                    <Reason ..{reason(scenario, &inspection, rule)} />
                }
            </ul>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct RobotViewProps {
    /// The 2φ + 1 nodes in sight, from left to right.
    nodes: Vec<ColorSet>,
    robot: Robot,
    colors: Vec<Color>,
    lights: Vec<Light>,
}

/// What the robot sees: a set of colours for each node, with no counts and no crash marks.
#[component]
fn RobotView(RobotViewProps { nodes, robot, colors, lights }: &RobotViewProps) -> Html {
    let cell = |&(set, offset): &(ColorSet, i32)| {
        html! {
            <li class={(offset == 0).then_some("here")}>
                <span class="cell">
                    if set.is_empty() {
                        { formula(&Math::Symbol('∅')) }
                    }
                    for &color in colors.iter().filter(|&&color| set.contains(color)) {
                        <span class={(offset == 0 && color == robot.color).then_some("own")}>
                            { disc(color, lights) }
                        </span>
                    }
                </span>
                <small>
                    { if offset == 0 { "here".into() } else { (robot.node + offset).to_string() } }
                </small>
            </li>
        }
    };
    let phi = nodes.len() as i32 / 2;
    let with_offsets: Vec<(ColorSet, i32)> = nodes.iter().copied().zip(-phi..).collect();
    html! {
        <ol class="sight" aria-label="Its view">
            for stretch in with_offsets.chunk_by(|(left, _), (right, _)| left.is_empty() && right.is_empty()) {
                // A long stretch of empty nodes is written as a power of ∅.
                if stretch.len() < 4 {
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
    }
}

#[derive(PartialEq, Properties)]
struct ReasonProps {
    rule: Rule,
    /// The part of the guard that fails, if one does.
    marked: Vec<usize>,
    why: Html,
    class: Classes,
}

/// A rule, and why it does or does not fire.
#[component]
fn Reason(ReasonProps { rule, marked, why, class }: &ReasonProps) -> Html {
    html! {
        <li class={class.clone()}>
            <span class="label" translate="no">{ rule.label.clone() }</span>
            <RuleFormula rule={rule.clone()} marked={marked.clone()} />
            <span class="meaning">{ why.clone() }</span>
        </li>
    }
}

fn reason(scenario: &Scenario, inspection: &Inspection<'_>, index: usize) -> ReasonProps {
    let rule = &scenario.algorithm.rules()[index];
    let fit = &inspection.fits[index];
    let is_off = scenario.algorithm.rules_off().contains(&index);
    let is_enabled = inspection.act.enabled.is_some_and(|decision| decision.rule() == index);
    let is_near = is_near_miss(rule, fit) && !is_off && !inspection.robot.crashed;
    let (marked, why) = match fit {
        Fit::WrongPhi => (vec![], prose(&format!("Does not fit φ = {}.", scenario.phi))),
        Fit::Matches(orientation) => {
            let but = match (is_enabled, is_off, inspection.robot.crashed) {
                (true, ..) => "",
                (_, true, _) => ", but it is switched off",
                (.., true) => ", but the robot has crashed",
                _ => ", but an earlier rule comes first",
            };
            (vec![], format!("Matches {}{but}.", orientation_in_words(*orientation)).into())
        }
        Fit::Misses(miss) => {
            let (pattern, fact) = inspection.miss_in_words(miss);
            let why = html! {
                <>
                    if is_near {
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
            (vec![miss.part], why)
        }
    };
    let class = classes!(is_enabled.then_some("firing"), is_near.then_some("near"), is_off.then_some("off"));
    ReasonProps { rule: rule.clone(), marked, why, class }
}
