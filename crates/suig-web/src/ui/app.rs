//! The root: it owns the session and ties it to the browser.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use suig_figure::Palette;
use suig_link::Theme;
use suig_sim::Algorithm;
use yew::prelude::*;

use super::dialogs::Dialogs;
use super::embed::{self, use_parent_page};
use super::hooks::{Held, use_held};
use super::setup::Setup;
use super::stage::Stage;
use super::widgets::{icon_button, with_code};
use super::{Ui, header, panels, shortcuts, story, transport};
use crate::browser::{self, address, listen, media_matches};
use suig_session::{Action, Position, Session};

const DARK: &str = "(prefers-color-scheme: dark)";
/// Safari refuses more than 100 history writes in 30 seconds.
const ADDRESS_PAUSE_MILLISECONDS: u32 = 350;
const LOOP_PAUSE_MILLISECONDS: u32 = 2000;

#[component]
pub fn App() -> Html {
    let store = use_mut_ref(|| Rc::new(Session::new(&address::first_link(), browser::now)));
    let builtins = use_memo((), |()| Algorithm::builtin_ids().filter_map(Algorithm::builtin).collect());
    let (session, reduced, render) = (store.borrow().clone(), store.clone(), use_force_update());
    let send = Callback::from(move |action| {
        Rc::make_mut(&mut reduced.borrow_mut()).apply(action);
        render.force_update();
    });
    let theme = session.presentation.theme;
    let ui = Ui {
        palette: match theme {
            Some(Theme::Transparent) if session.presentation.embed => Palette::TRANSPARENT,
            Some(Theme::Light) => Palette::LIGHT,
            Some(Theme::Dark) => Palette::DARK,
            _ if media_matches(DARK) => Palette::DARK,
            _ => Palette::LIGHT,
        },
        session,
        store,
        send,
        builtins,
    };
    use_browser_events(&ui);
    use_address_bar(&ui);
    use_long_runs(&ui);
    let seen = use_parent_page(&ui);
    use_looping(&ui, seen);
    let root = document_element();
    let _ = root.set_attribute("data-theme", theme.map_or("system", Theme::key));
    let _ = root.class_list().toggle_with_force("is-embed", ui.presentation.embed);

    if ui.presentation.embed {
        return embed::view(&ui);
    }
    html! {
        <>
            { header::view(&ui) }
            <main>
                { story::view(&ui) }
                <section id="theatre" class="card" aria-label="The line">
                    <Setup ..ui.clone() />
                    { notice(&ui) }
                    <Stage ..ui.clone() />
                    { transport::view(&ui) }
                    { transport::status(&ui) }
                </section>
                { panels::view(&ui) }
            </main>
            <Dialogs ..ui.clone() />
        </>
    }
}

pub fn notice(ui: &Ui) -> Html {
    let Some(notice) = &ui.notice else { return html! { <div class="notice-anchor" /> } };
    html! {
        <div class="notice-anchor">
            <div class="notice">
                <p role="alert">{ with_code(notice) }</p>
                { icon_button("close", "Dismiss", true, ui.on_click(Action::Notify(None))) }
            </div>
        </div>
    }
}

#[hook]
fn use_browser_events(ui: &Ui) {
    let (send, redraw) = (ui.send.clone(), use_force_update());
    let is_embed = ui.presentation.embed;
    let start = move || -> Held {
        let (on_key, on_paste) = (send.clone(), send.clone());
        let scheme = window().match_media(DARK).ok().flatten();
        Box::new((
            listen(&window(), "hashchange", Box::new(move |_| send.emit(Action::Navigate(address::link())))),
            listen(
                &document(),
                "keydown",
                Box::new(move |event| shortcuts::on_key(event, is_embed, &on_key)),
            ),
            listen(&document(), "click", Box::new(shortcuts::on_click)),
            listen(&document(), "paste", Box::new(move |event| shortcuts::on_paste(event, &on_paste))),
            scheme.map(|scheme| listen(&scheme, "change", Box::new(move |_| redraw.force_update()))),
        ))
    };
    use_held(vec![is_embed.into()], Box::new(start));
}

#[hook]
fn use_address_bar(ui: &Ui) {
    let session = ui.session.clone();
    let keys = vec![ui.revision, ui.openings, ui.keep_address.into()];
    let start = move || -> Held {
        let is_wanted = !session.keep_address && !session.presentation.embed;
        let write =
            move || address::write(&session.presented_link(session.opening_frame, session.presentation));
        Box::new(is_wanted.then(|| Timeout::new(ADDRESS_PAUSE_MILLISECONDS, write)))
    };
    use_held(keys, Box::new(start));
}

/// Carries on with a run that did not fit in one slice.
#[hook]
fn use_long_runs(ui: &Ui) {
    let (send, progress) = (ui.send.clone(), ui.run.progress());
    let start = move || -> Held {
        Box::new(progress.map(|_| Timeout::new(0, move || send.emit(Action::ComputeMore))))
    };
    use_held(vec![ui.revision, progress.unwrap_or(u32::MAX)], Box::new(start));
}

#[hook]
fn use_looping(ui: &Ui, seen: bool) {
    let send = ui.send.clone();
    let is_due = ui.presentation.looping && ui.playback.played_out && seen && ui.last_frame() > 0;
    let from = Some(ui.opening_frame).filter(|&frame| frame < ui.last_frame()).unwrap_or(0);
    let again =
        move || [Action::Seek(Position::frame(from)), Action::Play].into_iter().for_each(|it| send.emit(it));
    let start = move || -> Held { Box::new(is_due.then(|| Timeout::new(LOOP_PAUSE_MILLISECONDS, again))) };
    use_held(vec![is_due.into()], Box::new(start));
}
