//! The inspector: one robot's view, and why each rule does or does not fire.

use suig_figure::Math;
use suig_sim::{Fit, Rule};
use yew::prelude::*;

use crate::ui::Ui;
use crate::ui::math::{disc, formula, rule_formula};
use crate::ui::widgets::{button, element, group, icon_button, list, nothing, text};
use suig_session::Action;
use suig_session::inspection::{Inspection, is_near_miss, orientation_in_words};
use suig_session::narration::robot_in_words;

pub fn view(ui: &Ui) -> Html {
    let (round, count) = (&ui.run.round, ui.scenario().robots.len());
    let select = |robot| ui.on_click(Action::Select(Some(robot)));
    let Some(robot) = ui.selected else {
        let invitation = text(
            "p",
            "",
            "Select a robot on the line to see what it sees, and why each rule does or does not fire.",
        );
        return group(
            "div",
            "panel empty",
            vec![invitation, if count > 0 { button("", "Inspect r1", select(0)) } else { nothing() }],
        );
    };
    let inspection = Inspection::new(ui.scenario(), round, robot);
    let heading = vec![
        text("h2", "", &format!("r{}", robot + 1)),
        text(
            "span",
            "muted",
            &format!("{}, before round {}", robot_in_words(&inspection.robot), round.number),
        ),
        group(
            "span",
            "aside",
            vec![
                icon_button("previous", "Previous robot", true, select((robot + count - 1) % count)),
                icon_button("next", "Next robot", true, select((robot + 1) % count)),
            ],
        ),
    ];
    let top = vec![sight(ui, &inspection), text("p", "summary", &inspection.summary(round.number))];

    // What matches or nearly matches comes first, in the table's order.
    let rows = |close: bool| {
        let rules = ui.scenario().algorithm.rules().iter().zip(&inspection.fits).enumerate();
        let chosen = rules
            .filter(|(_, (rule, fit))| close == (is_near_miss(rule, fit) || matches!(fit, Fit::Matches(_))));
        list(chosen.map(|(index, (rule, fit))| row(ui, &inspection, index, rule, fit)).collect())
    };
    let rules = group("ul", "rules reasons", vec![rows(true), rows(false)]);
    group("div", "panel", vec![group("div", "heading", heading), group("div", "inspection", top), rules])
}

/// Sets of colours only, as the robot has them: no counts and no crash marks.
fn sight(ui: &Ui, inspection: &Inspection<'_>) -> Html {
    let (lights, phi) = (ui.palette.lights(ui.scenario().algorithm.colors()), ui.scenario().phi as i32);
    let cell = |(&set, offset): (_, i32)| {
        let discs = inspection.colors(set).map(|color| {
            let is_own = offset == 0 && color == inspection.robot.color;
            element("span", if is_own { "own" } else { "" }, disc(color, &lights))
        });
        let content = if set.is_empty() { text("span", "math", "∅") } else { list(discs.collect()) };
        let place = text(
            "small",
            "",
            &if offset == 0 { "here".into() } else { (inspection.robot.node + offset).to_string() },
        );
        group("li", if offset == 0 { "here" } else { "" }, vec![element("span", "cell", content), place])
    };
    let nodes: Vec<_> = inspection.nodes.iter().zip(-phi..).collect();
    let stretches =
        nodes.chunk_by(|a, b| a.0.is_empty() && b.0.is_empty()).map(|stretch| match stretch.len() {
            ..4 => list(stretch.iter().copied().map(cell).collect()),
            count => {
                let empties = formula(&Math::Power(Box::new(Math::Symbol('∅')), count.to_string()));
                group(
                    "li",
                    "",
                    vec![element("span", "cell", element("span", "math", empties)), text("small", "", "…")],
                )
            }
        });
    html! { <ol class="sight" aria-label="Its view">{ list(stretches.collect()) }</ol> }
}

fn row(ui: &Ui, inspection: &Inspection<'_>, index: usize, rule: &Rule, fit: &Fit<'_>) -> Html {
    let first_match = inspection.fits.iter().position(|fit| matches!(fit, Fit::Matches(_)));
    let (class, failing_part, reason) = match fit {
        Fit::WrongPhi => ("", None, format!("Does not fit φ = {}.", ui.scenario().phi).into()),
        Fit::Matches(orientation) => {
            let (class, rest) = match first_match == Some(index) {
                true if inspection.robot.crashed => ("", ", but the robot has crashed"),
                true => ("firing", ""),
                false => ("", ", but an earlier rule comes first"),
            };
            (class, None, format!("Matches {}{rest}.", orientation_in_words(*orientation)).into())
        }
        Fit::Misses(miss) => {
            let (pattern, fact) = inspection.miss_in_words(miss);
            let is_near = is_near_miss(rule, fit);
            let fails = match pattern {
                None => "Its own node does not match",
                Some(_) if miss.mirrored => " fails (mirrored)",
                Some(_) => " fails",
            };
            let words = vec![
                if is_near { text("strong", "", "Just misses. ") } else { nothing() },
                pattern.map_or(nothing(), |pattern| element("span", "math", formula(&pattern))),
                format!("{fails}: {fact}.").into(),
            ];
            (if is_near { "near" } else { "" }, Some(miss.part), list(words))
        }
    };
    let guard = rule_formula(rule, &|part, _| Some(part) == failing_part);
    group("li", class, vec![text("strong", "label", &rule.label), guard, element("span", "meaning", reason)])
}
