//! Adds the scenario on show to a lesson of the user's choice.

use std::rc::Rc;

use suig_figure::with_plain_math;
use suig_session::{LessonAction, Place, SavedText};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::browser::keys::is_for_input_method;
use crate::store::Dispatch;
use crate::ui::widgets::{Entries, Select};

#[derive(PartialEq, Properties)]
pub struct AddScenarioProps {
    pub place: Place,
    pub saved: Rc<[SavedText]>,
    pub dispatch: Dispatch,
}

#[component]
pub fn AddScenario(AddScenarioProps { place, saved, dispatch }: &AddScenarioProps) -> Html {
    // The first target is the likeliest: the lesson on show unless it is built in, and else the user's latest.
    let own = (!place.is_builtin()).then(|| (place.lesson.title(), Rc::from(place.lesson.text())));
    let others = saved.iter().rev().filter(|other| *other.text != *place.lesson.text());
    let lessons = own.into_iter().chain(others.map(|other| (other.name.as_str(), other.text.clone())));
    let (mut names, mut texts): (Vec<String>, Vec<Option<Rc<str>>>) =
        lessons.map(|(name, text)| (with_plain_math(name), Some(text))).unzip();
    names.push("a new lesson".into());
    texts.push(None);

    let chosen = use_state_eq(|| 0);
    let selected = (*chosen).min(texts.len() - 1);
    let set_chosen = chosen.setter();
    let is_new = texts[selected].is_none();
    let title = use_node_ref();
    let add = dispatch.with({
        let title = title.clone();
        move |()| {
            set_chosen.set(0);
            let new = || {
                LessonAction::AddToNew(
                    title.cast::<HtmlInputElement>().map(|it| it.value()).unwrap_or_default(),
                )
            };
            texts[selected].clone().map_or_else(new, LessonAction::AddTo)
        }
    });
    let on_enter = add.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" && !is_for_input_method(&event) {
            event.prevent_default();
            on_enter.emit(());
        }
    };
    html! {
        <div class="row add-scenario">
            <label class="field">
                <span>{ "Add the scenario on show to" }</span>
                <Select label="Lesson to add to" entries={Entries::new((0..).zip(names), selected, chosen.setter().into())} />
            </label>
            if is_new {
                <input type="text" ref={title} aria-label="The new lesson’s title" placeholder="Its title" maxlength="100"
                    {onkeydown} />
            }
            <button class="primary icon-plus" onclick={add.reform(|_| ())}>{ "Add" }</button>
        </div>
    }
}
