//! The Rules tab: the table in the paper's notation, as one list.
//!
//! The list has three forms. Usually it has every rule, with those of the coming round lit. While a robot is
//! selected, it has that robot's view and the rules that match or nearly do. While two tables are compared, it has
//! the rules that differ. The last two fold the other rules away.

mod key;
mod robot;
mod row;
mod versus;

use suig_figure::Palette;
use suig_session::Setting;
use suig_session::advice::rule_notes;
use suig_session::inspection::Inspection;
use suig_session::narration::fires;
use suig_session::table_difference::{self, counterpart, is_shared};
use suig_sim::Algorithm;
use web_sys::Element;
use yew::prelude::*;

use self::key::NotationKey;
use self::robot::{RobotView, explain_rule};
use self::row::{Remarks, RuleRow, differing_parts};
use self::versus::{VersusMenu, compare_rule};
use crate::browser::scrolling::keep_in_view;
use crate::store::{Dispatch, Snapshot};
use crate::ui::notation::{disc, prose, words};

#[derive(PartialEq, Properties)]
pub struct RulesPanelProps {
    pub session: Snapshot,
    /// The verdict on the table.
    pub children: Html,
    /// The rules that the last bounded check never saw fire.
    pub never_fired: Vec<usize>,
    pub palette: Palette,
    pub dispatch: Dispatch,
}

#[component]
pub fn RulesPanel(
    RulesPanelProps { session, children, never_fired, palette, dispatch }: &RulesPanelProps,
) -> Html {
    let scenario = session.scenario();
    let table = &scenario.algorithm;
    let round = &session.player.run.round;
    let notes = use_memo((table.clone(), scenario.phi), |(table, phi)| rule_notes(table, *phi));
    let list = use_node_ref();
    // Switching a rule does not scroll the list, so it stays under the pointer.
    use_effect_with(
        (session.screen.selected, round.number, scenario.robots.clone(), table.source().to_owned()),
        {
            let list = list.clone();
            move |(selected, ..)| match (list.cast::<Element>(), selected) {
                (Some(list), Some(_)) => list.set_scroll_top(0),
                (Some(list), None) => _ = keep_in_view(&list, ".list > .rules .firing"),
                (None, _) => {}
            }
        },
    );

    let inspection = session.screen.selected.map(|robot| Inspection::new(scenario, round, robot));
    let other = session.player.comparison.as_ref().map(|comparison| &comparison.scenario.algorithm);
    let is_fixed = !session.permissions().may_change(Setting::Rules);
    let mut shown = Vec::new();
    let mut folded = Vec::new();
    for index in 0..table.rules().len() {
        let (remarks, is_shown) = match (&inspection, other) {
            (Some(inspection), _) => explain_rule(scenario, inspection, index),
            (None, Some(other)) => {
                (compare_rule(table, index, other, fires(round, index)), !is_shared(table, index, other))
            }
            (None, None) => {
                (describe_rule(table, index, session.sibling_table().as_ref(), fires(round, index)), true)
            }
        };
        let is_unused = never_fired.contains(&index);
        let note =
            notes[index].clone().or_else(|| is_unused.then(|| "Never fired in the last check.".into()));
        let firings = session.revealed_run().map(|finished| finished.firings[index]);
        let row = html! { <RuleRow key={index} table={table.clone()} {index} {remarks} {note} {firings}
        {is_fixed} {dispatch} /> };
        if is_shown { shown.push(row) } else { folded.push(row) }
    }
    let why_folded =
        if inspection.is_some() { "Rules that do not apply" } else { "Rules that are the same in both" };

    html! {
        <div class="panel with-list">
            { children.clone() }
            <div class="list" ref={list}>
                if let Some(robot) = session.screen.selected {
                    <RobotView {session} {robot} palette={*palette} {dispatch} />
                } else if let Some(other) = other {
                    <p class="differences">{ words(&table_difference::in_words(table, other)) }</p>
                } else {
                    <About table={table.clone()} palette={*palette} />
                }
                <ul class="rules">{ for shown }</ul>
                if !folded.is_empty() {
                    <details class="folded">
                        <summary>{ format!("{why_folded} ({})", folded.len()) }</summary>
                        <ul class="rules">{ for folded }</ul>
                    </details>
                }
            </div>
            <div class="list-foot">
                <NotationKey />
                if session.permissions().may_change(Setting::SecondTable) {
                    <VersusMenu versus={other.cloned()} tables={&session.stored.tables.entries} />
                }
            </div>
        </div>
    }
}

/// A rule's meaning. In Algorithm 2, the parts in which its `sibling` differs are marked.
fn describe_rule(table: &Algorithm, index: usize, sibling: Option<&Algorithm>, is_lit: bool) -> Remarks {
    let rule = &table.rules()[index];
    let twin = sibling.and_then(|sibling| counterpart(rule, sibling));
    let marked = twin.map_or_else(Vec::new, |twin| differing_parts(rule, twin));
    let what_is_marked = if table.id() == Some("alg2") { "what the repair changes" } else { "the repair" };
    let text = html! {
        <>
            { rule.meaning.clone() }
            if !marked.is_empty() {
                <i>{ format!(" Marked: {what_is_marked}.") }</i>
            }
        </>
    };
    Remarks { is_lit, is_near_miss: false, marked, text }
}

#[derive(PartialEq, Properties)]
struct AboutProps {
    table: Algorithm,
    palette: Palette,
}

/// The table's colours, its assumptions and, if that needs saying, where it comes from.
#[component]
fn About(AboutProps { table, palette }: &AboutProps) -> Html {
    let lights = palette.lights(table.colors());
    let assumptions: Vec<String> =
        table.assumptions().iter().map(|assumption| format!("{assumption:#}")).collect();
    let assumed = if assumptions.is_empty() { "nothing".into() } else { assumptions.join(", ") };
    html! {
        <div class="about">
            <span class="discs">{ for table.colors().iter().map(|&color| disc(color, &lights)) }</span>
            <span>{ prose(&format!("Assumes {assumed}.")) }</span>
            if table.id() == Some("two-colors") {
                <p>{ "Transcribed from the authors’ simulator, Simulant. We have not read the follow-up paper." }</p>
            } else if table.rules().is_empty() {
                <p>{ "This table has no rules yet." }</p>
            }
        </div>
    }
}
