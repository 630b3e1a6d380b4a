//! The header's menu of lessons and recent scenarios.

use std::rc::Rc;

use suig_figure::with_plain_math;
use suig_session::{
    Dialog, OpenAction, Origin, RecentScenario, SavedText, ScreenAction, builtin_lessons, distinct_labels,
};
use yew::prelude::*;

use crate::ui::widgets::{Menu, MenuGroup, MenuItem};

#[derive(PartialEq, Properties)]
pub struct LessonMenuProps {
    pub origin: Origin,
    pub saved: Rc<[SavedText]>,
    pub recent: Rc<[RecentScenario]>,
}

#[component]
pub fn LessonMenu(LessonMenuProps { origin, saved, recent }: &LessonMenuProps) -> Html {
    let on_show = origin.place().map(|place| place.lesson.clone());
    let own = on_show.as_ref().and_then(|lesson| saved.iter().find(|saved| *saved.text == *lesson.text()));
    let value = match (own, &on_show) {
        (Some(own), _) => with_plain_math(&own.name),
        (None, Some(lesson)) => with_plain_math(lesson.title()),
        (None, None) => "Choose a lesson…".into(),
    };
    let (saved, recent) = (saved.clone(), recent.clone());
    let groups = Callback::from(move |()| {
        let lesson = |title: &str, text: &str| {
            let is_on_show = on_show.as_ref().is_some_and(|lesson| lesson.text() == text);
            MenuItem::alternative(with_plain_math(title), is_on_show, OpenAction::Lesson(text.into()))
        };
        let dialog = |label, dialog| MenuItem::command(label, ScreenAction::ShowDialog(Some(dialog)));
        let scenario = |(label, recent): (String, &RecentScenario)| {
            MenuItem::command(label, OpenAction::Link(recent.link.clone()))
        };
        let group = |label, items| MenuGroup { label: Some(label), items };
        vec![
            group("Built in", builtin_lessons().iter().map(|it| lesson(it.title(), it.text())).collect()),
            group("Your lessons", saved.iter().map(|it| lesson(&it.name, &it.text)).collect()),
            group(
                "Teach",
                vec![
                    dialog("Add this scenario to a lesson…", Dialog::Lesson),
                    dialog("Make it an exercise…", Dialog::Exercise),
                    dialog("Mark answers…", Dialog::Marks),
                ],
            ),
            group(
                "Your recent scenarios",
                distinct_labels(&recent).into_iter().zip(recent.iter()).map(scenario).collect(),
            ),
        ]
    });
    html! { <Menu label="Lesson" text={value.clone()} {value} {groups} /> }
}
