//! The address and the tab's title follow the scenario, and the scenario follows the address.

use std::rc::Rc;

use gloo::utils::document;
use suig_session::{Action, Session};
use yew::prelude::*;

use super::{Target, use_delay, use_event};
use crate::browser::address;
use crate::store::Dispatch;

/// Safari refuses more than 100 history writes in 30 seconds.
const PAUSE_MILLISECONDS: u32 = 350;

#[hook]
pub fn use_address_bar(session: Rc<Session>, dispatch: &Dispatch) {
    use_event(Target::Window, "hashchange", dispatch.with(|_| Action::Navigate(address::link())));
    use_effect_with(session.document.framing.title.clone(), |title| {
        document().set_title(&format!("{title}{}SUIG Playground", if title.is_empty() { "" } else { " · " }));
    });
    let is_wanted = !session.keep_address && !session.presentation.embed;
    let cause = is_wanted.then(|| (session.document.clone(), session.opening));
    let write = move |()| {
        let link = session.document.link(session.opening_frame, session.presentation);
        address::write(&link, session.document.unparsed_text.as_ref().map(|broken| broken.text.as_str()));
    };
    use_delay(cause, PAUSE_MILLISECONDS, write.into());
}
