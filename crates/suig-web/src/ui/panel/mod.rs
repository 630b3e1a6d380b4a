//! The tabs on the right.

mod answer;
mod check;
mod crashes;
mod editor;
mod find;
mod robot;
mod rules;
mod scheduler;
mod versus;

use strum::VariantArray;
use suig_figure::Palette;
use suig_session::advice::rule_notes;
use suig_session::{Action, Panel};
use yew::prelude::*;

use self::check::{CheckPanel, ProofBadge};
use self::crashes::CrashesPanel;
use self::editor::EditorPanel;
use self::find::FindPanel;
use self::robot::RobotPanel;
use self::rules::RulesPanel;
use self::scheduler::SchedulerPanel;
use self::versus::VersusMenu;
use super::widgets::Tabs;
use crate::hooks::checks::use_checks;
use crate::hooks::finder::use_finder;
use crate::store::{Snapshot, Store};

#[derive(PartialEq, Properties)]
pub struct SidePanelProps {
    pub session: Snapshot,
    pub store: Store,
    pub palette: Palette,
}

#[component]
pub fn SidePanel(SidePanelProps { session, store, palette }: &SidePanelProps) -> Html {
    let dispatch = &store.dispatch;
    let scenario = session.scenario();
    let round = &session.run.round;
    let finished = session.run.finished.clone();
    let is_broken = session.document.unparsed_text.is_some();
    let checks = use_checks(scenario, session.crash_model, session.panel, dispatch);
    let finder = use_finder(session.find_form);
    let notes = use_memo((scenario.algorithm.clone(), scenario.phi), |(table, phi)| rule_notes(table, *phi));
    // Once opened, the editor stays behind the other tabs, with its caret and its undo.
    let has_editor = use_mut_ref(|| false);
    *has_editor.borrow_mut() |= session.panel == Panel::Editor;

    let label = |panel: &Panel| match (panel, scenario.crashes.len()) {
        (Panel::Crashes, count @ 1..) => format!("Crashes ({count})"),
        _ => panel.to_string(),
    };
    let badge = html! { <ProofBadge checks={checks.clone()} {is_broken} {dispatch} /> };
    let shown = match session.panel {
        Panel::Rules => html! {
            <RulesPanel {scenario} {round} {finished} sibling={session.sibling_table().cloned()}
                {notes} never_fired={checks.never_fired()} palette={*palette} {dispatch}>
                { badge.clone() }
                <VersusMenu builtins={&session.builtins} versus={session.document.framing.versus} {dispatch} />
            </RulesPanel>
        },
        Panel::Editor => Html::default(),
        Panel::Robot => {
            html! { <RobotPanel {scenario} {round} robot={session.selected} palette={*palette} {dispatch} /> }
        }
        Panel::Crashes => html! {
            <CrashesPanel {scenario} {finished} round={round.number} selected={session.selected} {dispatch} />
        },
        Panel::Scheduler => html! {
            <SchedulerPanel {scenario} {finished} frame={session.position().frame}
                robots={session.scheduled_robots()}
                ssync={session.ssync} {dispatch} />
        },
        Panel::Check => html! { <CheckPanel checks={checks.clone()} {is_broken} {dispatch} /> },
        Panel::Find => html! { <FindPanel form={session.find_form} job={finder} {store} /> },
    };
    html! {
        <div class="side">
            <Tabs labels={Panel::VARIANTS.iter().map(label).collect::<Vec<_>>()} selected={session.panel as usize}
                on_change={dispatch.with(|tab: usize| Action::ShowPanel(Panel::VARIANTS[tab]))}>
                { shown }
                if *has_editor.borrow() {
                    <EditorPanel document={session.document.clone()} is_shown={session.panel == Panel::Editor}
                        table={session.document.own_text().and_then(|text| session.saved_tables.find(text)).cloned()}
                        {store}>
                        if session.panel == Panel::Editor {
                            { badge }
                        }
                    </EditorPanel>
                }
            </Tabs>
        </div>
    }
}
