//! The scenario's title and note, and the way to the next example.

use suig_session::examples::{EXAMPLES, Tour};
use suig_session::{Action, Document, Opening};
use yew::prelude::*;

use super::notation::{prose, words};
use super::title_form::TitleForm;
use super::widgets::{Icon, IconButton};
use crate::browser::scrolling::reveal_panel;
use crate::store::Dispatch;

#[derive(PartialEq, Properties)]
pub struct ScenarioHeadingProps {
    pub tour: Tour,
    pub document: Document,
    pub opening: Opening,
    pub dispatch: Dispatch,
}

/// The title and the note: the scenario's own, or else those of the tour.
pub fn title_and_note(document: &Document, tour: Tour) -> [Html; 2] {
    let own = |text: &String| (!text.is_empty()).then(|| html! { text.clone() });
    let note_text = || {
        if document.has_title_or_note() {
            Html::default()
        } else {
            words(&tour.note_text(document.scenario.algorithm.rules()))
        }
    };
    [
        own(&document.framing.title).unwrap_or_else(|| prose(tour.title())),
        own(&document.framing.note).unwrap_or_else(note_text),
    ]
}

#[component]
pub fn ScenarioHeading(
    ScenarioHeadingProps { tour, document, opening, dispatch }: &ScenarioHeadingProps,
) -> Html {
    let index = tour.index;
    let open = |index| dispatch.on_click(Action::OpenExample(index));
    // Opening another scenario ends the editing.
    let edited = use_state_eq(|| None);
    let edit = Callback::from(edited.setter()).reform({
        let opening = *opening;
        move |_: MouseEvent| Some(opening)
    });
    let ask = |find_form| {
        dispatch.with(move |_| {
            reveal_panel();
            Action::FillFindForm(find_form)
        })
    };
    let [title, note] = title_and_note(document, *tour);
    if *edited == Some(*opening) {
        let on_done = Callback::from(edited.setter()).reform(|()| None);
        return html! { <TitleForm document={document.clone()} {on_done} {dispatch} /> };
    }
    html! {
        <div class="scenario-heading">
            <div class="words" aria-live="polite">
                <div class="title">
                    <h2 onclick={&edit}>{ title }</h2>
                    <IconButton icon={Icon::Pencil} label="Edit the title and the note" onclick={&edit} />
                    if tour.is_changed {
                        <button class="link" onclick={open(index)}>{ "Undo your changes" }</button>
                    }
                </div>
                <p>
                    { note }
                    if let Some(find_form) = EXAMPLES[index].find_form.filter(|_| tour.is_on_show) {
                        { " " }<button class="link" onclick={ask(find_form)}>{ "Ask the search" }</button>
                    }
                </p>
            </div>
            <div class="steps">
                if tour.is_on_show {
                    if let Some(previous) = index.checked_sub(1) {
                        <IconButton icon={Icon::Previous} label="Previous example" onclick={open(previous)} />
                    }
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
