//! What to do where the page's address leads only to this computer.

use suig_session::Storage;
use suig_session::public_address::{is_private, public_address};
use suig_session::snippet::offline_page;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::storage::LocalStorage;
use crate::browser::{address, files, host};

const KEY: &str = "suig-playground.address.v1";

/// The address to give to others: the page's own, unless that is private and the user has named another.
#[derive(Clone, PartialEq)]
pub struct ShareAddress(UseStateHandle<Option<String>>);

#[hook]
pub fn use_share_address() -> ShareAddress {
    let remembered = || public_address(&LocalStorage::default().get(KEY)?).ok();
    ShareAddress(use_state_eq(|| remembered().filter(|_| is_private(&address::url("")))))
}

impl ShareAddress {
    pub fn url(&self, fragment: &str) -> String {
        self.0.as_ref().map_or_else(|| address::url(fragment), |public| [public, fragment].concat())
    }

    fn remember(&self, public: Option<String>) {
        let storage = LocalStorage::default();
        match &public {
            // If the storage refuses, the address lasts as long as the tab.
            Some(public) => _ = storage.set(KEY, public),
            None => storage.remove(KEY),
        }
        self.0.set(public);
    }
}

/// Downloads the playground as one file that opens on `link`. The error is a sentence for the user.
pub async fn save_offline_copy(link: &str) -> Result<(), &'static str> {
    let page = host::fetch_offline_page().await.ok().and_then(|page| page.as_string());
    let saved = page.and_then(|page| {
        files::save("suig-playground.html", offline_page(&page, link).as_bytes(), "text/html").ok()
    });
    saved.ok_or("Not done: offline.html could not be fetched from this site.")
}

#[derive(PartialEq, Properties)]
pub struct AddressAdviceProps {
    pub share_address: ShareAddress,
    /// What an offline copy opens on.
    pub link: String,
}

#[component]
pub fn AddressAdvice(AddressAdviceProps { share_address, link }: &AddressAdviceProps) -> Html {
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
    let save = {
        let link = link.clone();
        let set_problem = problem.setter();
        move |_| {
            let link = link.clone();
            let set_problem = set_problem.clone();
            spawn_local(async move { set_problem.set(save_offline_copy(&link).await.err()) });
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
                            { "Send them " }
                            <button class="link" onclick={save}>{ "the offline file" }</button>
                            { ", or use a public address." }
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
