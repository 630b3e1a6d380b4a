//! The address and the tab's title follow the scenario, and the scenario follows the address.

use gloo::utils::document;
use suig_figure::with_plain_math;
use suig_session::{Action, OpenAction, Session, Storage};
use yew::prelude::*;

use super::{Target, use_delay, use_event};
use crate::browser::address;
use crate::browser::storage::WebStorage;
use crate::store::Store;

/// Safari refuses more than 100 history writes in 30 seconds.
const PAUSE_MILLISECONDS: u32 = 350;

#[hook]
pub fn use_address_bar(store: &Store) {
    let session = store.latest();
    use_effect_with(with_plain_math(&session.document().framing.title), |title| {
        document().set_title(&format!("{title}{}SUIG Playground", if title.is_empty() { "" } else { " · " }));
    });

    // The id of the history's current entry. By the time of a `hashchange`, the history itself has moved on.
    let visit = use_mut_ref(|| mark_entry(&session));
    let save_visit = store.dispatch.with({
        let visit = visit.clone();
        move |()| Action::SaveVisit(visit.borrow().clone())
    });
    let on_change = {
        let (store, visit, save_visit) = (store.clone(), visit.clone(), save_visit.clone());
        move |_| {
            save_visit.emit(());
            store.dispatch.send(OpenAction::Navigate { link: address::link(), visit: address::visit() });
            visit.replace(mark_entry(&store.latest()));
        }
    };
    use_event(Target::Window, "hashchange", on_change.into());
    use_event(Target::Window, "pagehide", save_visit.reform(drop));
    // A phone may discard a hidden tab without another event.
    use_event(Target::Document, "visibilitychange", save_visit.reform(drop));

    let owns_address = !session.screen.keep_address && session.screen.is_page();
    let cause = owns_address.then(|| (session.document_to_share(), session.player.opening));
    let write = move |()| {
        address::write(Some(&session.address()), &visit.borrow());
        // The stored view takes the place of the address, so it must never be the older of the two.
        save_visit.emit(());
    };
    use_delay(cause, PAUSE_MILLISECONDS, write.into());
}

/// Gives the history's current entry an id, unless it has one. An embed leaves the history to its parent.
fn mark_entry(session: &Session) -> String {
    let id = address::visit().unwrap_or_else(|| WebStorage::of_tab().new_id());
    if !session.screen.mode.is_embed() {
        address::write(None, &id);
    }
    id
}
