//! The lesson on show: its title and scenarios, where it is kept, and the way to add to it.

mod add;
mod scenarios;

use std::rc::Rc;

use suig_session::snippet::file_stem;
use suig_session::{Action, Dialog, EditAction, LessonAction, OpenAction, Place, SavedText, ScreenAction};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use self::add::AddScenario;
use self::scenarios::Scenarios;
use crate::browser::files::File;
use crate::hooks::opened_files::file_opener;
use crate::store::{Dispatch, Snapshot, Store};
use crate::ui::widgets::{Icon, IconButton, OpenButton, SaveButton};

#[derive(PartialEq, Properties)]
pub struct LessonEditorProps {
    pub session: Snapshot,
    pub store: Store,
}

#[component]
pub fn LessonEditor(LessonEditorProps { session, store }: &LessonEditorProps) -> Html {
    let dispatch = &store.dispatch;
    let origin = &session.document().origin;
    let place = origin.last_place();
    let lesson = &place.lesson;
    let saved = session.stored.lessons.find(lesson.text()).cloned();
    let file = Rc::new(File {
        name: file_stem(lesson.title()) + ".lesson",
        media_type: "text/plain",
        bytes: lesson.text().into(),
    });
    html! {
        <div class="stacked">
            <AddScenario place={place.clone()} saved={&session.stored.lessons.entries} {dispatch} />
            <div class="row lesson-title">
                // Beside the row that adds to a new lesson, a field here would be taken for that lesson's title.
                if place.is_builtin() {
                    <h3>{ lesson.title().to_owned() }</h3>
                } else {
                    <Title title={lesson.title().to_owned()} {dispatch} />
                }
                <IconButton icon={Icon::Undo} label="Undo" disabled={!session.editing.can_undo()}
                    onclick={dispatch.on_click(Action::Undo)} />
                <IconButton icon={Icon::Redo} label="Redo" disabled={!session.editing.can_redo()}
                    onclick={dispatch.on_click(Action::Redo)} />
            </div>
            <Scenarios origin={origin.clone()} is_changed={session.document().is_changed()} {dispatch} />
            <Keeping place={place.clone()} saved={saved.clone()} {dispatch} />
            <div class="row">
                <button class="icon-present" onclick={dispatch.on_click(OpenAction::PresentLesson)}>{ "Present" }</button>
                if origin.place().is_some() {
                    <button class="icon-link" onclick={dispatch.on_click(ScreenAction::ShowDialog(Some(Dialog::Share)))}>
                        { "Share" }
                    </button>
                }
                <SaveButton {file} label="Save the file" class="" />
                <OpenButton label="Open a file…" on_files={file_opener(store)} />
                <IconButton icon={Icon::Trash} class="aside" label="Delete the lesson" disabled={saved.is_none()}
                    onclick={dispatch.on_click(LessonAction::Delete)} />
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct TitleProps {
    title: String,
    dispatch: Dispatch,
}

/// Each key is saved, since Esc closes the dialog without a word to its fields.
#[component]
fn Title(TitleProps { title, dispatch }: &TitleProps) -> Html {
    // The lesson trims its title, and names an empty one.
    let typed = use_state_eq(|| None::<String>);
    let set_typed = typed.setter();
    let oninput = dispatch.with(move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlInputElement>().value();
        set_typed.set(Some(text.clone()));
        LessonAction::Retitle(text)
    });
    let set_typed = typed.setter();
    let onblur = dispatch.with(move |_| {
        set_typed.set(None);
        EditAction::EndGesture
    });
    let value = Option::clone(&typed).unwrap_or_else(|| title.clone());
    html! { <input type="text" aria-label="The lesson’s title" maxlength="100" {value} {oninput} {onblur} /> }
}

#[derive(PartialEq, Properties)]
struct KeepingProps {
    place: Place,
    /// The saved lesson that has this text, if there is one.
    saved: Option<SavedText>,
    dispatch: Dispatch,
}

#[component]
fn Keeping(KeepingProps { place, saved, dispatch }: &KeepingProps) -> Html {
    html! {
        <div aria-live="polite">
            if let Some(error) = saved.as_ref().and_then(|saved| saved.storage_error) {
                <p class="warning">{ error.in_words() }{ ", so this lesson is not kept. Save the file." }</p>
            } else if saved.is_some() {
                <p class="footnote">{ "Kept in the Lesson menu, but a browser may forget it. A file or a link lasts." }</p>
            } else if place.is_builtin() {
                <p class="footnote">{ "Built in. A change makes your own copy." }</p>
            } else {
                <p class="footnote">
                    { "Not among your lessons. " }
                    <button class="link" onclick={dispatch.on_click(LessonAction::Keep)}>
                        { "Keep it" }
                    </button>
                </p>
            }
        </div>
    }
}
