//! The address follows the scenario, and the scenario follows the address.

use std::rc::Rc;

use suig_session::{Action, Session, snippet};
use yew::prelude::*;

use super::{Target, use_delay, use_event};
use crate::browser::address;
use crate::store::Dispatch;

/// Safari refuses more than 100 history writes in 30 seconds.
const PAUSE_MILLISECONDS: u32 = 350;

#[hook]
pub fn use_address_bar(session: Rc<Session>, dispatch: &Dispatch) {
    use_event(Target::Window, "hashchange", dispatch.with(|_| Action::Navigate(address::link())));
    let is_wanted = !session.keep_address && !session.presentation.embed;
    let cause = is_wanted.then(|| (session.document.clone(), session.opening));
    let write = move |()| {
        let link = snippet::link(session.scenario(), session.opening_frame, session.presentation);
        address::write(&link, session.document.broken_rules.as_ref().map(|broken| broken.text.as_str()));
    };
    use_delay(cause, PAUSE_MILLISECONDS, write.into());
}
