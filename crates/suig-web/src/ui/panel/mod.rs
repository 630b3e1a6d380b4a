//! The tabs on the right.

mod adversary;
mod answer;
mod check;
mod checks;
mod editor;
mod find;
mod mend;
mod rules;
mod save_result;
mod starts;
mod table_verdict;

use suig_figure::Palette;
use suig_session::{Panel, ScreenAction};
use yew::prelude::*;

use self::adversary::AdversaryPanel;
use self::check::CheckPanel;
pub use self::check::CrashModelMenu;
use self::checks::use_checks;
use self::editor::EditorPanel;
use self::find::FindPanel;
use self::rules::RulesPanel;
use self::table_verdict::TableVerdict;
use super::widgets::Tabs;
use crate::browser::scrolling::reveal_panel;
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
    let document = session.document();
    let is_broken = document.unparsed_text.is_some();
    let checks = use_checks(session);
    // Once opened, the editor stays behind the other tabs, with its caret and its undo.
    let has_editor = use_mut_ref(|| false);
    *has_editor.borrow_mut() |= session.screen.panel == Panel::Edit;

    let verdict = html! {
        if session.shows_table_verdict() {
            <TableVerdict checks={&checks} {is_broken} {dispatch} />
        }
    };
    let shown = match session.screen.panel {
        Panel::Rules => html! {
            <RulesPanel {session} never_fired={checks.never_fired()} palette={*palette} {dispatch}>
                { verdict.clone() }
            </RulesPanel>
        },
        Panel::Edit => Html::default(),
        Panel::Adversary => html! { <AdversaryPanel {session} {dispatch} /> },
        Panel::Check => html! { <CheckPanel checks={&checks} {session} {dispatch} /> },
        Panel::Find => html! { <FindPanel {session} {dispatch} /> },
    };
    let panels = session.permissions().panels();
    let show_tab = dispatch.with(move |tab: usize| {
        reveal_panel();
        ScreenAction::ShowPanel(panels[tab])
    });
    html! {
        <div class="side">
            <Tabs labels={panels.iter().map(Panel::to_string).collect::<Vec<_>>()}
                selected={panels.iter().position(|&panel| panel == session.screen.panel).unwrap_or(0)} on_change={show_tab}>
                { shown }
                if *has_editor.borrow() {
                    <EditorPanel document={document.clone()} is_shown={session.screen.panel == Panel::Edit}
                        table={document.own_text().and_then(|text| session.stored.tables.find(text)).cloned()}
                        permissions={session.permissions()} selection={session.screen.editor_selection.clone()}
                        {store}>
                        if session.screen.panel == Panel::Edit {
                            { verdict }
                        }
                    </EditorPanel>
                }
            </Tabs>
        </div>
    }
}
