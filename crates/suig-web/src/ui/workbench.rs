//! The whole page: the run on the left, and a panel of tabs on the right.

use suig_figure::Palette;
use suig_session::{Action, Panel};
use yew::prelude::*;

use super::dialogs::Dialogs;
use super::masthead::Masthead;
use super::panel::SidePanel;
use super::theatre::Theatre;
use super::widgets::Splitter;
use crate::hooks::rule_files::use_dropped_files;
use crate::hooks::{Target, use_event};
use crate::store::{Snapshot, Store};

#[derive(PartialEq, Properties)]
pub struct WorkbenchProps {
    pub session: Snapshot,
    pub store: Store,
    pub palette: Palette,
}

#[component]
pub fn Workbench(WorkbenchProps { session, store, palette }: &WorkbenchProps) -> Html {
    let dispatch = &store.dispatch;
    use_dropped_files(dispatch.clone());
    use_event(Target::Window, "storage", dispatch.with(|_| Action::ReloadTables));
    // In percent of the window. The editor has a width of its own.
    let (usual_width, editing_width) = (use_state_eq(|| 34.0), use_state_eq(|| 46.0));
    let width = if session.panel == Panel::Editor { editing_width } else { usual_width };

    html! {
        <>
            <Masthead document={session.document.clone()} builtins={session.builtins.clone()}
                tables={session.shelf.tables.clone()} tour={session.tour} can_undo={session.can_undo()}
                can_redo={session.can_redo()} {dispatch} />
            <main class="workbench" style={format!("--panel-width:{}%", *width)}>
                <Theatre {session} {store} palette={*palette} />
                <Splitter percent={*width} on_change={Callback::from(width.setter())} />
                <SidePanel {session} {store} palette={*palette} />
            </main>
            <Dialogs dialog={session.dialog} scenario={session.scenario()} last_frame={session.last_frame()}
                frame={session.position().frame} {dispatch} />
        </>
    }
}
