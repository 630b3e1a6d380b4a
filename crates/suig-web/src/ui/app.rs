//! The root component, which owns the session and ties it to the browser.

use std::rc::Rc;

use gloo::utils::document_element;
use suig_figure::Palette;
use suig_link::{Presentation, Theme};
use suig_protocol::Worker;
use suig_session::{Host, Jobs, PlayAction, ScreenAction, Session};
use yew::prelude::*;

use super::embed::Embed;
use super::full_page::FullPage;
use crate::browser::storage::WebStorage;
use crate::browser::{self, address};
use crate::hooks::address_bar::use_address_bar;
use crate::hooks::focus::use_kept_focus;
use crate::hooks::parent_page::use_parent_page;
use crate::hooks::presenter::use_full_screen;
use crate::hooks::shortcuts::use_shortcuts;
use crate::hooks::workers::use_workers;
use crate::hooks::{Target, use_delay, use_event, use_media};
use crate::store::{Dispatch, Snapshot, use_store};

#[component]
pub fn App() -> Html {
    let store = use_store(open);
    let session = store.latest();
    let dispatch = &store.dispatch;
    let palette =
        use_palette(session.screen.presentation(), !session.screen.is_page(), session.has_tabs_in_embed());
    use_shortcuts(&store);
    use_kept_focus();
    use_full_screen(session.screen.mode.is_show(), dispatch.clone());
    use_address_bar(&store);
    use_parent_page(&session, &store);
    use_blocked_images(dispatch.clone());
    // A run that did not fit in one slice carries on between screen updates.
    let unfinished = session.player.progress().map(|rounds| (session.document().clone(), rounds));
    use_delay(unfinished, 0, dispatch.with(|()| PlayAction::ComputeMore));

    use_workers(session.jobs.clone(), dispatch.clone());

    let jobs = session.jobs.clone();
    html! {
        <ContextProvider<Dispatch> context={dispatch}>
            <ContextProvider<Jobs> context={jobs}>
                if session.screen.is_page() {
                    <FullPage session={Snapshot(session)} store={&store} {palette} />
                } else {
                    <Embed session={Snapshot(session)} store={&store} {palette} />
                }
            </ContextProvider<Jobs>>
        </ContextProvider<Dispatch>>
    }
}

fn open() -> Session {
    let host = Host {
        clock: browser::now,
        browser_storage: Rc::new(WebStorage::of_browser()),
        tab_storage: Rc::new(WebStorage::of_tab()),
    };
    let session = Session::new(&address::first_link(), address::visit().as_deref(), &host);
    if session.screen.is_page() {
        // The verdict on the table will need this worker, so it downloads while the first frame is laid out.
        browser::host::preload_worker(Worker::Checker.name());
    }
    session
}

/// Says once why the icons are blank, if `www/loader.js` finds that a policy blocks images.
#[hook]
fn use_blocked_images(dispatch: Dispatch) {
    let has_said = use_mut_ref(|| false);
    let on_blocked = move |event: Event| {
        if !has_said.replace(true) {
            let cause = browser::property(&event, "detail").as_string().unwrap_or_default();
            dispatch.send(ScreenAction::Warn(format!("An icon or a preview is blank. {cause}").into()));
        }
    };
    use_event(Target::Window, "suig-image-blocked", on_blocked.into());
}

/// Sets the theme of the styles, and returns the matching palette for the canvases.
#[hook]
fn use_palette(presentation: Presentation, is_reduced: bool, has_tabs: bool) -> Palette {
    // Forced colours replace the background whatever the theme, and the system's scheme says how dark they are.
    let has_forced_colors = use_media("(forced-colors: active)");
    let mut presentation = presentation;
    presentation.theme.take_if(|_| has_forced_colors);
    let prefers_dark = use_media("(prefers-color-scheme: dark)");
    // This is a memo because an effect would be too late: the canvases measure themselves in earlier effects.
    use_memo((presentation, is_reduced, has_tabs), |&(presentation, is_reduced, has_tabs)| {
        let root = document_element();
        let _ = root.set_attribute("data-theme", presentation.theme.map_or("system", Theme::key));
        let _ = root.class_list().toggle_with_force("is-embed", is_reduced);
        let _ = root.class_list().toggle_with_force("has-rules", is_reduced && presentation.fired);
        let _ = root.class_list().toggle_with_force("has-tabs", has_tabs);
    });
    match presentation.theme {
        Some(Theme::Transparent) if is_reduced => Palette::TRANSPARENT,
        Some(Theme::Light) => Palette::LIGHT,
        Some(Theme::Dark) => Palette::DARK,
        _ if prefers_dark => Palette::DARK,
        _ => Palette::LIGHT,
    }
}
