//! Messages about what was just done, refused, or not kept.

use suig_session::{Notice, ScreenAction, StorageError};
use yew::prelude::*;

use super::notation::words;
use super::widgets::{Icon, IconButton};
use crate::store::Dispatch;

#[derive(PartialEq, Properties)]
pub struct NoticeBarProps {
    pub notice: Option<Notice>,
    pub dispatch: Dispatch,
}

#[component]
pub fn NoticeBar(NoticeBarProps { notice, dispatch }: &NoticeBarProps) -> Html {
    html! {
        if let Some(notice) = notice {
            <div class={classes!("notice", notice.offer.is_none().then_some("refusal"))}>
                <p role="alert">{ words(&notice.words) }</p>
                if let Some(offer) = &notice.offer {
                    <button class="link" onclick={dispatch.on_click(offer.action())}>{ offer.label() }</button>
                }
                <IconButton icon={Icon::Close} label="Dismiss" onclick={dispatch.on_click(ScreenAction::Dismiss)} />
            </div>
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct NotKeptProps {
    pub refusal: Option<StorageError>,
}

/// Unlike a notice, this stays for as long as it is true.
#[component]
pub fn NotKept(NotKeptProps { refusal }: &NotKeptProps) -> Html {
    html! {
        <div class="not-kept" aria-live="polite">
            if let Some(error) = refusal {
                <p class="warning">
                    { error.in_words() }{ ", so your latest work lasts only until you leave or reload. A link or a file keeps it." }
                </p>
            }
        </div>
    }
}
