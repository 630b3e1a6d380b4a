//! The Rules tab: the table in the paper's notation, with the rules of the coming round highlighted.

use std::rc::Rc;

use suig_figure::{Math, Palette};
use suig_session::narration::fires;
use suig_session::{Action, Edit, FinishedRun, Phrase};
use suig_sim::{Algorithm, Round, Rule, Scenario};
use yew::prelude::*;

use crate::browser::scrolling::keep_in_view;
use crate::store::Dispatch;
use crate::ui::notation::{RuleFormula, disc, prose, words};

#[derive(PartialEq, Properties)]
pub struct RulesPanelProps {
    pub scenario: Rc<Scenario>,
    pub round: Rc<Round>,
    pub finished: Option<Rc<FinishedRun>>,
    /// A table with the same labels, from which differences are marked.
    pub sibling: Option<Algorithm>,
    /// The verdict on the table.
    pub children: Html,
    /// For each rule, why it cannot fire.
    pub notes: Rc<Vec<Option<Phrase>>>,
    pub never_fired: Vec<usize>,
    pub palette: Palette,
    pub dispatch: Dispatch,
}

#[component]
pub fn RulesPanel(props: &RulesPanelProps) -> Html {
    let algorithm = &props.scenario.algorithm;
    let lit: Vec<bool> = (0..algorithm.rules().len()).map(|rule| fires(&props.round, rule)).collect();
    let list = use_node_ref();
    // The list scrolls to the rules that fire. Switching a rule does not scroll it, so it stays under the pointer.
    use_effect_with((props.round.number, props.scenario.robots.clone(), algorithm.source().to_owned()), {
        let list = list.clone();
        move |_| _ = list.cast().and_then(|list| keep_in_view(&list, ".firing"))
    });

    let lights = props.palette.lights(algorithm.colors());
    let assumptions: Vec<String> =
        algorithm.assumptions().iter().map(|assumption| format!("{assumption:#}")).collect();
    let remark = match algorithm.id() {
        Some("two-colors") => {
            "Transcribed from the authors’ simulator, Simulant; we have not read the follow-up paper. "
        }
        _ if algorithm.rules().is_empty() => "This table has no rules yet. ",
        _ => "",
    };
    let note = |index: usize| {
        let is_unused = props.never_fired.contains(&index);
        props.notes[index].clone().or_else(|| is_unused.then(|| "Never fired in the last check.".into()))
    };
    html! {
        <div class="panel with-list">
            <div class="heading">
                <h2>{ algorithm.name().to_owned() }</h2>
                <span class="discs">{ for algorithm.colors().iter().map(|&color| disc(color, &lights)) }</span>
                if !assumptions.is_empty() {
                    <span class="muted">{ prose(&format!("assumes {}", assumptions.join(", "))) }</span>
                }
            </div>
            { props.children.clone() }
            <div class="list" ref={list}>
                <ul class="rules">
                    for (index, &is_lit) in lit.iter().enumerate() {
                        <RuleRow algorithm={algorithm.clone()} {index} sibling={props.sibling.clone()} {is_lit}
                            note={note(index)}
                            firings={props.finished.as_ref().map(|finished| finished.firings[index])}
                            dispatch={&props.dispatch} />
                    }
                </ul>
                <p class="footnote">
                    { remark }
                    { "Lit rules are about to fire, and the counts are firings over the whole run. \
                       Switch a rule off to see why it is needed." }
                </p>
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct RuleRowProps {
    algorithm: Algorithm,
    index: usize,
    sibling: Option<Algorithm>,
    is_lit: bool,
    note: Option<Phrase>,
    firings: Option<u32>,
    dispatch: Dispatch,
}

#[component]
fn RuleRow(props: &RuleRowProps) -> Html {
    let RuleRowProps { ref algorithm, index, is_lit, .. } = *props;
    let rule = &algorithm.rules()[index];
    let is_off = algorithm.rules_off().contains(&index);
    let other = props.sibling.as_ref().and_then(|sibling| sibling.rules().get(index));
    let marked = other.map_or_else(Vec::new, |other| differences(rule, other));
    let is_printed = algorithm.id() == Some("alg2");
    let toggle = props.dispatch.with(move |_| Action::Edit(Edit::ToggleRule(index)));
    html! {
        <li class={classes!(is_lit.then_some("firing"), is_off.then_some("off"))}>
            <label class="label" title="Switch this rule on or off">
                <input type="checkbox" checked={!is_off} onchange={toggle} />
                <span translate="no">{ rule.label.clone() }</span>
                if is_lit {
                    <span class="visually-hidden">{ ", fires now" }</span>
                }
            </label>
            <RuleFormula rule={rule.clone()}
                marked={marked.clone()} />
            <span class="count">
                { if is_off { "off".into() } else { props.firings.map_or_else(String::new, |count| format!("{count}×")) } }
            </span>
            <span class="meaning">
                { rule.meaning.clone() }
                if !marked.is_empty() {
                    <i>
                        { " Marked: " }
                        { if is_printed { "what the repair changes." } else { "this project’s repair." } }
                    </i>
                }
                if let Some(note) = &props.note {
                    <em class="note">{ words(note) }</em>
                }
            </span>
        </li>
    }
}

/// The indices of the parts in which the two rules' guards differ.
fn differences(rule: &Rule, other: &Rule) -> Vec<usize> {
    let parts = Math::of_guard(&rule.guard);
    let others = Math::of_guard(&other.guard);
    (0..parts.len()).filter(|&part| others.get(part) != Some(&parts[part])).collect()
}
