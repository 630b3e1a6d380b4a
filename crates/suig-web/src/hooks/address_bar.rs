//! The address and the tab's title follow the scenario, and the scenario follows the address.

use gloo::utils::document;
use suig_figure::with_plain_math;
use suig_session::{OpenAction, Session};
use yew::prelude::*;

use super::{Target, use_delay, use_event};
use crate::browser::address;
use crate::browser::reload::LastState;
use crate::store::Store;

/// Safari refuses more than 100 history writes in 30 seconds.
const PAUSE_MILLISECONDS: u32 = 350;

#[hook]
pub fn use_address_bar(store: &Store) {
    let session = store.latest();
    use_event(Target::Window, "hashchange", store.dispatch.with(|_| OpenAction::Navigate(address::link())));
    use_effect_with(with_plain_math(&session.document().framing.title), |title| {
        document().set_title(&format!("{title}{}SUIG Playground", if title.is_empty() { "" } else { " · " }));
    });

    // A reload during the pause would open the address from before the last edit.
    let for_reload = store.clone();
    let keep_for_reload = move |_| {
        let session = for_reload.latest();
        if owns_address(&session) {
            let start = session.editing.typed_start.as_ref().map(|typed| typed.text.clone());
            LastState {
                link: session.address(),
                start,
                unparsed_text: unparsed_text(&session).map(Into::into),
            }
            .save();
        } else if session.screen.is_page() {
            // The address is a link that could not be read, and no earlier state may take its place.
            LastState::take();
        }
    };
    use_event(Target::Window, "pagehide", keep_for_reload.into());

    let cause = owns_address(&session).then(|| (session.document_to_share(), session.player.opening));
    let write = move |()| address::write(&session.address(), unparsed_text(&session));
    use_delay(cause, PAUSE_MILLISECONDS, write.into());
}

fn owns_address(session: &Session) -> bool {
    !session.screen.keep_address && session.screen.is_page()
}

fn unparsed_text(session: &Session) -> Option<&str> {
    session.document().unparsed_text.as_ref().map(|unparsed| unparsed.text.as_str())
}
