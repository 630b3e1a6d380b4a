//! The header's menu of lessons and recent scenarios.

use std::rc::Rc;

use suig_figure::with_plain_math;
use suig_session::{
    Action, Dialog, OpenAction, Origin, RecentScenario, SavedText, ScreenAction, builtin_lessons,
    distinct_labels,
};
use yew::prelude::*;

use crate::store::Dispatch;
use crate::ui::widgets::Select;

#[derive(PartialEq, Properties)]
pub struct LessonMenuProps {
    pub origin: Origin,
    pub saved: Rc<[SavedText]>,
    pub recent: Rc<[RecentScenario]>,
    pub dispatch: Dispatch,
}

#[component]
pub fn LessonMenu(LessonMenuProps { origin, saved, recent, dispatch }: &LessonMenuProps) -> Html {
    let open = |title: &str, text: &str| (with_plain_math(title), OpenAction::Lesson(text.into()).into());
    let show = |label: &str, dialog| (label.into(), ScreenAction::ShowDialog(Some(dialog)).into());
    let groups: [(&str, Vec<(String, Action)>); 4] = [
        ("Built in", builtin_lessons().iter().map(|lesson| open(lesson.title(), lesson.text())).collect()),
        ("Your lessons", saved.iter().map(|lesson| open(&lesson.name, &lesson.text)).collect()),
        (
            "Teach",
            vec![
                show("Add this scenario to a lesson…", Dialog::Lesson),
                show("Make it an exercise…", Dialog::Exercise),
                show("Mark answers…", Dialog::Marks),
            ],
        ),
        (
            "Your recent scenarios",
            distinct_labels(recent)
                .into_iter()
                .zip(recent.iter())
                .map(|(label, it)| (label, OpenAction::Link(it.link.clone()).into()))
                .collect(),
        ),
    ];
    let actions: Vec<Action> =
        groups.iter().flat_map(|(_, entries)| entries).map(|(_, action)| action.clone()).collect();
    let place = origin.last_place();
    let of_lesson = OpenAction::Lesson(place.lesson.text().into()).into();
    let listed = actions.iter().position(|action| origin.place().is_some() && *action == of_lesson);
    // The first option cannot be chosen. It is selected while no lesson of the menu is on show.
    let heading = if origin.place().is_some() && listed.is_none() {
        format!("{} (not kept)", with_plain_math(place.lesson.title()))
    } else {
        "Choose a lesson…".into()
    };
    let on_change = dispatch.with(move |index: usize| actions[index.saturating_sub(1)].clone());
    html! {
        <Select label="Lesson" selected={listed.map_or(0, |index| index + 1)} {on_change}>
            <option disabled=true>{ heading }</option>
            for (label, entries) in groups.into_iter().filter(|(_, entries)| !entries.is_empty()) {
                <optgroup {label}>
                    for (label, _) in entries {
                        <option>{ label }</option>
                    }
                </optgroup>
            }
        </Select>
    }
}
