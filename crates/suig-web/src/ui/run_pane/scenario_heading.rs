//! The scenario's title and note, and the way through its lesson.

use suig_link::Framing;
use suig_session::{
    Dialog, Document, EditAction, LessonAction, OpenAction, Origin, Permissions, Phrase, ScreenAction,
    Setting, TypedWords,
};
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::notation::{prose, with_math, words};
use crate::ui::widgets::{Icon, IconButton};

const USUAL_NOTE: &str = "The robots must all meet on one node, even if some of them crash. Each sees only φ \
    nodes to either side, and remembers nothing but the colour of its light.";

#[derive(PartialEq, Properties)]
pub struct ScenarioHeadingProps {
    pub document: Document,
    pub permissions: Permissions,
    pub is_in_own_lesson: bool,
    pub is_outcome_hidden: bool,
    pub dispatch: Dispatch,
}

/// The title and the note, as far as the scenario has them: its own, or else those of the built-in lesson.
pub fn title_and_note(document: &Document, is_outcome_hidden: bool) -> [Option<Html>; 2] {
    let [title, note] = match document.builtin_words() {
        Some(_) if is_outcome_hidden && document.has_caption_that_tells() => {
            return [Some("Predict the run".into()), None];
        }
        Some(builtin) => {
            let note = Phrase::typeset(&builtin.note, document.scenario.algorithm.rules());
            [Some(prose(&builtin.title)), Some(words(&note))]
        }
        None => [&document.framing.title, &document.framing.note]
            .map(|text| (!text.is_empty()).then(|| with_math(text))),
    };
    if document.is_note_outdated() {
        return [title, Some(html! { <span class="muted"><i>{ "About the original: " }</i>{ note }</span> })];
    }
    [title, note]
}

/// The words for [`OpenAction::StartAgain`].
pub fn start_again_label(document: &Document) -> &'static str {
    if document.exercise().is_some() { "Start again" } else { "Undo your changes" }
}

#[component]
pub fn ScenarioHeading(props: &ScenarioHeadingProps) -> Html {
    let ScenarioHeadingProps { document, permissions, is_in_own_lesson, is_outcome_hidden, dispatch } = props;
    let Framing { title, note, .. } = Framing::clone(&document.framing);
    let edit = dispatch.on_click(EditAction::TypeWords(TypedWords { title, note }));
    let place = document.origin.last_place();
    let is_exercise = document.exercise().is_some();
    let edit = permissions.may_change(Setting::TitleAndNote).then_some(edit);
    let [title, note] = title_and_note(document, *is_outcome_hidden);
    let title = title.unwrap_or_else(|| if is_exercise { "Exercise" } else { "Your scenario" }.into());
    let note = note.or_else(|| (!document.has_title_or_note() && !is_exercise).then(|| prose(USUAL_NOTE)));
    html! {
        <div class={classes!("scenario-heading", is_exercise.then_some("of-exercise"))}>
            <div class="words" aria-live="polite">
                <div class="title">
                    <h2 onclick={edit.clone()}>{ title }</h2>
                    // A built-in scenario gets its pencil with the first change, which keeps the first screen calm.
                    if let Some(edit) = edit.filter(|_| document.builtin_words().is_none() || document.is_changed()) {
                        <IconButton icon={Icon::Pencil} label="Edit the title and the note" onclick={&edit} />
                    }
                    if document.is_changed() {
                        if *is_in_own_lesson {
                            <button class="link" onclick={dispatch.on_click(LessonAction::Update(place.index))}>
                                { "Save to the lesson" }
                            </button>
                        }
                        <button class="link" onclick={dispatch.on_click(OpenAction::StartAgain)}>
                            { start_again_label(document) }
                        </button>
                    }
                </div>
                <p>{ note }</p>
            </div>
            // A student who opens an exercise's own link has come from no lesson.
            if document.origin.place().is_some() || !is_exercise {
                <Steps origin={document.origin.clone()} {dispatch} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct StepsProps {
    origin: Origin,
    dispatch: Dispatch,
}

#[component]
fn Steps(StepsProps { origin, dispatch }: &StepsProps) -> Html {
    let place = origin.last_place();
    let open = |index| dispatch.on_click(OpenAction::Scenario(index));
    let (label, onclick) = match (place.neighbor(true), place.next_lesson()) {
        _ if origin.place().is_none() => ("Back to the lesson", open(place.index)),
        (Some(next), _) => ("Next", open(next)),
        (None, Some(lesson)) => ("Next lesson", dispatch.on_click(OpenAction::Lesson(lesson.text().into()))),
        (None, None) => ("Back to the first", open(0)),
    };
    html! {
        <div class="steps">
            if origin.place().is_some() {
                if let Some(previous) = place.neighbor(false) {
                    <IconButton icon={Icon::Previous} label="Previous scenario" onclick={open(previous)} />
                }
                <button class="link count" title="The scenarios of this lesson"
                    onclick={dispatch.on_click(ScreenAction::ShowDialog(Some(Dialog::Lesson)))}>
                    { format!("{} / {}", place.index + 1, place.lesson.scenarios().len()) }
                </button>
            }
            <button data-repeats="" {onclick}>{ label }</button>
        </div>
    }
}
