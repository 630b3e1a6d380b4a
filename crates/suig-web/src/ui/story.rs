//! What to watch for, and the way to the next example.

use suig_session::Action;
use suig_session::examples::{EXAMPLES, Tour};
use suig_sim::Algorithm;
use yew::prelude::*;

use super::notation::{prose, words};
use super::widgets::{Icon, IconButton};
use crate::store::Dispatch;

#[derive(PartialEq, Properties)]
pub struct StoryProps {
    pub tour: Tour,
    pub algorithm: Algorithm,
    pub dispatch: Dispatch,
}

#[component]
pub fn Story(StoryProps { tour, algorithm, dispatch }: &StoryProps) -> Html {
    let (index, open) = (tour.index, |index| dispatch.on_click(Action::OpenExample(index)));
    html! {
        <div class="story">
            <div class="words" aria-live="polite">
                <h2>{ prose(tour.title()) }</h2>
                <p>{ words(&tour.story(algorithm.rules())) }</p>
            </div>
            <div class="steps">
                if tour.is_on_show {
                    <IconButton icon={Icon::Previous} label="Previous example" disabled={index == 0}
                        onclick={open(index.saturating_sub(1))} />
                    <span class="count">{ format!("{} / {}", index + 1, EXAMPLES.len()) }</span>
                    <button onclick={open(index + 1)}>
                        { if index + 1 < EXAMPLES.len() { "Next" } else { "Start over" } }
                    </button>
                } else {
                    <button onclick={open(index)}>{ "Back to the examples" }</button>
                }
            </div>
        </div>
    }
}
