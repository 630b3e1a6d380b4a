//! The table as the paper sets it, lit up by the round to come.

use suig_figure::Math;
use suig_sim::{Algorithm, Rule};
use yew::prelude::*;

use crate::ui::Ui;
use crate::ui::math::{disc, rule_formula};
use crate::ui::widgets::{button, element, group, nothing, text};
use suig_session::Action;
use suig_session::narration::fires;

pub fn view(ui: &Ui) -> Html {
    let algorithm = &ui.scenario().algorithm;
    let lights = ui.palette.lights(algorithm.colors());
    let assumptions: Vec<String> = algorithm.assumptions().iter().map(|it| format!("{it:#}")).collect();
    let heading = vec![
        text("h2", "", algorithm.name()),
        group("span", "discs", algorithm.colors().iter().map(|&color| disc(color, &lights)).collect()),
        if assumptions.is_empty() {
            nothing()
        } else {
            text("span", "muted", &format!("assumes {}", assumptions.join(", ")))
        },
        if ui.editing_rules {
            nothing()
        } else {
            button("link aside", "Edit", ui.on_click(Action::EditRules(true)))
        },
    ];
    let rows = algorithm.rules().iter().enumerate().map(|(index, rule)| row(ui, index, rule));
    let legend = match algorithm.id() {
        Some("alg2") => "Marked: the guards that the repaired table changes. ",
        Some("alg2-repaired") => "Marked: where this project’s repair differs from the paper’s table. ",
        Some("two-colors") => {
            "Transcribed from the authors’ simulator, Simulant; we have not read the follow-up paper. "
        }
        _ if algorithm.rules().is_empty() => "This table has no rules yet. ",
        _ => "",
    };
    let legend = format!(
        "{legend}Lit rules fire in round {}. The counts are firings by robots over the whole run.",
        ui.run.round.number
    );
    let parts = vec![
        group("div", "heading", heading),
        group("ul", "rules", rows.collect()),
        text("p", "footnote", &legend),
    ];
    group("div", "panel", parts)
}

fn row(ui: &Ui, index: usize, rule: &Rule) -> Html {
    let (scenario, firing) = (ui.scenario(), fires(&ui.run.round.acts, index) > 0);
    let unfired =
        ui.unfired.as_ref().filter(|it| it.algorithm == scenario.algorithm && it.phi == scenario.phi);
    let note = match unfired {
        _ if !rule.guard.fits(scenario.phi) => {
            text("em", "note", &format!("Does not fit φ = {}.", scenario.phi))
        }
        Some(unfired) if unfired.rules.contains(&index) => {
            text("em", "note", "Never fired in the last check.")
        }
        _ => nothing(),
    };
    let cells = vec![
        group(
            "strong",
            "label",
            vec![
                rule.label.clone().into(),
                text("span", "for-ears", if firing { ", fires now" } else { "" }),
            ],
        ),
        html! { <Formula algorithm={scenario.algorithm.clone()} sibling={ui.sibling_table().cloned()} {index} /> },
        group("span", "meaning", vec![rule.meaning.clone().unwrap_or_default().into(), note]),
        text("span", "count", &ui.run.firings.get(index).map_or(String::new(), |count| format!("{count}×"))),
    ];
    element("li", if firing { "firing" } else { "" }, crate::ui::widgets::list(cells))
}

#[derive(PartialEq, Properties)]
struct FormulaProps {
    algorithm: Algorithm,
    /// A table with the same labels, from which differences are marked.
    sibling: Option<Algorithm>,
    index: usize,
}

/// A component, so that playback does not typeset the table again each round.
#[component]
fn Formula(FormulaProps { algorithm, sibling, index }: &FormulaProps) -> Html {
    let other = sibling
        .as_ref()
        .and_then(|sibling| sibling.rules().get(*index))
        .map(|rule| Math::of_guard(&rule.guard));
    let differs =
        |part: usize, math: &Math| other.as_ref().is_some_and(|other| other.get(part) != Some(math));
    rule_formula(&algorithm.rules()[*index], &differs)
}
