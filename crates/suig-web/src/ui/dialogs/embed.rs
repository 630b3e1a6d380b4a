//! Choosing an embed's options, with a live preview.

use suig_link::{Presentation, Theme};
use yew::prelude::*;

use super::copy::CopyField;
use crate::browser::address;
use crate::state::snippet;
use crate::ui::Ui;
use crate::ui::transport::speed_menu;
use crate::ui::widgets::{captioned, checkbox, element, group, number, select, text};

type Switch = fn(&mut Presentation) -> &mut bool;

const SWITCHES: [(&str, Switch); 4] = [
    ("Autoplay", |it| &mut it.autoplay),
    ("Loop", |it| &mut it.looping),
    ("Show the diagram", |it| &mut it.diagram),
    ("Allow editing", |it| &mut it.edit),
];

#[component]
pub fn EmbedOptions(ui: &Ui) -> Html {
    let options = use_state_eq(|| {
        let mut presentation = Presentation::default();
        (presentation.embed, presentation.speed_percent) = (true, ui.playback.speed_percent);
        (presentation, 0)
    });
    let ((mut now, frame), set) = (*options, options.setter());
    let set_frame = options.setter();
    let change = Callback::from(move |edit: Box<dyn FnOnce(&mut Presentation)>| {
        let mut changed = now;
        edit(&mut changed);
        set.set((changed, frame));
    });
    let switches = SWITCHES.map(|(label, switch)| {
        checkbox(label, *switch(&mut now), change.reform(move |on| Box::new(move |it| *switch(it) = on)))
    });
    let themes = ["as the system", "light", "dark", "transparent"].map(String::from).to_vec();
    let theme = now.theme.map_or(0, |theme| theme as usize + 1);
    let on_theme = change
        .reform(|index: usize| Box::new(move |it| it.theme = Theme::ALL.get(index.wrapping_sub(1)).copied()));
    let last = ui.last_frame();
    let fields = vec![
        captioned("Theme", select("Theme", themes, theme, on_theme)),
        captioned(
            "Speed",
            speed_menu(
                now.speed_percent,
                change.reform(|speed| Box::new(move |it| it.speed_percent = speed)),
            ),
        ),
        captioned(
            "Start at round",
            number(
                "Start at round",
                frame,
                [0, last],
                (move |at: u32| set_frame.set((now, at.min(last)))).into(),
            ),
        ),
    ];

    let url = address::url(&ui.link(frame, now));
    let code =
        snippet::iframe(&url, ui.scenario().algorithm.name(), [960, if now.diagram { 540 } else { 360 }]);
    // A new frame for each link: changing `src` would add to the browser's history.
    let preview = html! { <><iframe key={url.clone()} src={url.clone()} title="Preview of the embed" /></> };
    let parts = vec![
        element("div", "preview", preview),
        group("div", "row", switches.into()),
        group("div", "row", fields),
        html! { <CopyField text={code} label="Snippet" /> },
        text(
            "p",
            "footnote",
            "No network in the lecture hall? Export has the whole playground as one file, which embeds the same way.",
        ),
    ];
    group("div", "stacked", parts)
}
