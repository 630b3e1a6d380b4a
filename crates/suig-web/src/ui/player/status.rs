//! The run in words: how it ends, and what happens in the round on show.

use std::rc::Rc;

use suig_session::narration::Ending;
use suig_session::{Action, Edit, Phrase, narration};
use suig_sim::{Algorithm, Outcome, Round};
use yew::prelude::*;

use crate::browser::scrolling::reveal_panel;
use crate::store::Dispatch;
use crate::ui::notation;

#[derive(PartialEq, Properties)]
pub struct StatusLineProps {
    pub words: Rc<Phrase>,
    pub round: Rc<Round>,
    pub is_playing: bool,
    /// How the run ends, once its last frame is on show.
    pub outcome: Option<Outcome>,
    /// Whether there is a panel in which to answer Why?
    #[prop_or_default]
    pub can_explain: bool,
    /// Algorithm 2 as printed or repaired, whichever is not running.
    #[prop_or_default]
    pub sibling: Option<Algorithm>,
    pub dispatch: Dispatch,
}

#[component]
pub fn StatusLine(props: &StatusLineProps) -> Html {
    let StatusLineProps { words, round, outcome, dispatch, .. } = props;
    let explain = dispatch.with(|_| {
        reveal_panel();
        Action::Explain
    });
    html! {
        <div class="verdict">
            <p role="status" class={outcome.map(Outcome::key)}>{ notation::words(words) }</p>
            if props.can_explain && matches!(outcome, Some(Outcome::Stuck | Outcome::Loop)) {
                <button class="primary" onclick={explain}>{ "Why?" }</button>
            }
            if let Some(sibling) = props.sibling.as_ref().filter(|_| outcome.is_some()) {
                <button class="link aside" onclick={dispatch.on_click(Edit::SetAlgorithm(sibling.clone()))}>
                    if sibling.id() == Some("alg2") {
                        { "Same schedule, table as printed" }
                    } else {
                        { "Same schedule, repaired table" }
                    }
                </button>
            }
            <div class="visually-hidden" aria-live="polite">
                // During play, the status alone is as much as a voice can keep up with.
                if !props.is_playing {
                    { narration::frame_in_words(round) }
                }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct RunVerdictProps {
    pub ending: Option<Ending>,
}

#[component]
pub fn RunVerdict(RunVerdictProps { ending }: &RunVerdictProps) -> Html {
    html! {
        <p class="run-verdict">
            if let Some(Ending { judged_as, summary }) = ending {
                <span class="subject">{ "This run" }</span>
                { " " }
                <span class={classes!("outcome", judged_as.key())}>{ summary }</span>
            }
        </p>
    }
}
