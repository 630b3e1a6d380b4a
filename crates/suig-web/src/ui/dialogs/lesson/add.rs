//! Adds the scenario on show to a lesson of the user's choice.

use std::rc::Rc;

use suig_figure::with_plain_math;
use suig_session::{LessonAction, Place, SavedText};
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::widgets::Select;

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
    let add = dispatch.with(move |_| {
        set_chosen.set(0);
        LessonAction::AddTo(texts[selected].clone())
    });
    html! {
        <div class="row add-scenario">
            <label class="field">
                <span>{ "Add the scenario on show to" }</span>
                <Select label="Lesson to add to" {selected} on_change={Callback::from(chosen.setter())}>
                    for name in names {
                        <option>{ name }</option>
                    }
                </Select>
            </label>
            <button class="primary icon-plus" onclick={add}>{ "Add" }</button>
        </div>
    }
}
