//! A message about what was just done, or refused.

use suig_session::{Notice, ScreenAction};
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
            <div class={classes!("notice", notice.undo.is_none().then_some("refusal"))}>
                <p role="alert">{ words(&notice.words) }</p>
                if let Some(undo) = &notice.undo {
                    <button class="link" onclick={dispatch.on_click(undo.clone())}>{ "Undo that" }</button>
                }
                <IconButton icon={Icon::Close} label="Dismiss" onclick={dispatch.on_click(ScreenAction::Dismiss)} />
            </div>
        }
    }
}
