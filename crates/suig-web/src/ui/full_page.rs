//! The whole page: the run on the left, and a panel of tabs on the right.

use suig_figure::Palette;
use suig_session::{Action, Panel};
use yew::prelude::*;

use super::dialogs::Dialogs;
use super::header::Header;
use super::panel::SidePanel;
use super::run_pane::RunPane;
use super::widgets::Splitter;
use crate::hooks::latex::use_pasted_latex;
use crate::hooks::opened_files::use_dropped_files;
use crate::hooks::{Target, use_event};
use crate::store::{Snapshot, Store};

/// The side panel's width in percent of the window: on most tabs, and on the editor's.
const USUAL_WIDTH: f64 = 34.0;
const EDITING_WIDTH: f64 = 46.0;

#[derive(PartialEq, Properties)]
pub struct FullPageProps {
    pub session: Snapshot,
    pub store: Store,
    pub palette: Palette,
}

#[component]
pub fn FullPage(FullPageProps { session, store, palette }: &FullPageProps) -> Html {
    let dispatch = &store.dispatch;
    use_dropped_files(store.clone());
    use_pasted_latex(dispatch.clone());
    // This event says that another browser tab has changed what is stored.
    use_event(Target::Window, "storage", dispatch.with(|_| Action::ReloadStorage));
    // The panel is wider on the editor's tab, until the user drags the splitter there.
    let usual_width = use_state_eq(|| USUAL_WIDTH);
    let editing_width = use_state_eq(|| None);
    let is_editing = session.screen.panel == Panel::Edit;
    let is_comparing = session.player.comparison.is_some();
    let percent =
        if is_editing { editing_width.unwrap_or(usual_width.max(EDITING_WIDTH)) } else { *usual_width };
    let resize =
        move |percent| if is_editing { editing_width.set(Some(percent)) } else { usual_width.set(percent) };

    html! {
        <>
            <Header permissions={session.permissions()} document={session.document().clone()}
                tables={session.stored.tables.entries.clone()} recent={&session.stored.recent.scenarios}
                lessons={&session.stored.lessons.entries} can_undo={session.editing.can_undo()}
                can_redo={session.editing.can_redo()} {dispatch} />
            <main class={classes!("full-page", is_editing.then_some("editing"), is_comparing.then_some("compares"))}
                style={format!("--panel-width:{percent:.2}%")}>
                <RunPane {session} {store} palette={*palette} />
                <Splitter {percent} on_change={resize} />
                <SidePanel {session} {store} palette={*palette} />
            </main>
            <Dialogs {session} {store} />
        </>
    }
}
