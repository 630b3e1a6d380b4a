//! What to do where the page's address leads only to this computer.

use suig_session::Storage;
use suig_session::public_address::{is_private, public_address};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::address;
use crate::browser::storage::WebStorage;

const KEY: &str = "suig-playground.address.v1";

/// The address to give to others: the page's own, unless that is private and the user has named another.
#[derive(Clone, PartialEq)]
pub struct ShareAddress(UseStateHandle<Option<String>>);

#[hook]
pub fn use_share_address() -> ShareAddress {
    ShareAddress(use_state_eq(remembered))
}

/// The same as [`ShareAddress::url`], for use outside the Share dialog.
pub fn share_url(fragment: &str) -> String {
    remembered().map_or_else(|| address::url(fragment), |public| public + fragment)
}

fn remembered() -> Option<String> {
    public_address(&WebStorage::of_browser().get(KEY)?).ok().filter(|_| is_private(&address::url("")))
}

impl ShareAddress {
    pub fn url(&self, fragment: &str) -> String {
        self.0.as_ref().map_or_else(|| address::url(fragment), |public| [public, fragment].concat())
    }

    fn remember(&self, public: Option<String>) {
        let storage = WebStorage::of_browser();
        match &public {
            // If the storage refuses, the address lasts as long as the tab.
            Some(public) => _ = storage.set(KEY, public),
            None => storage.remove(KEY),
        }
        self.0.set(public);
    }
}

#[derive(PartialEq, Properties)]
pub struct AddressAdviceProps {
    pub share_address: ShareAddress,
}

#[component]
pub fn AddressAdvice(AddressAdviceProps { share_address }: &AddressAdviceProps) -> Html {
    let typed = use_state_eq(|| Option::clone(&share_address.0).unwrap_or_default());
    let problem = use_state_eq(|| None);
    let text_of = |event: &Event| event.target_unchecked_into::<HtmlInputElement>().value();
    let oninput = Callback::from(typed.setter()).reform(move |event: InputEvent| text_of(&event));
    let onchange = {
        let share_address = share_address.clone();
        let set_problem = problem.setter();
        move |event: Event| {
            let text = text_of(&event);
            let public = (!text.trim().is_empty()).then(|| public_address(&text)).transpose();
            set_problem.set(public.as_ref().err().copied());
            if let Ok(public) = public {
                share_address.remember(public);
            }
        }
    };
    html! {
        if is_private(&address::url("")) {
            <div class="share-address">
                if share_address.0.is_none() {
                    <p class="warning">
                        { "Others cannot open this address: it works only on this computer. " }
                        if address::is_offline_copy() {
                            { "Send them this file too, or use a public address." }
                        } else {
                            { "Send them the offline file, or use a public address." }
                        }
                    </p>
                }
                <label class="field">
                    <span>{ "Public address" }</span>
                    <input type="text" inputmode="url" translate="no" placeholder="where you host the playground"
                        value={String::clone(&typed)} {oninput} {onchange} />
                </label>
                <div aria-live="polite">
                    if let Some(problem) = *problem {
                        <p class="warning">{ problem }</p>
                    }
                </div>
            </div>
        }
    }
}
