//! Choosing an embed's options, with a live preview.

use suig_link::Theme;
use yew::prelude::*;

use super::copy::CopyField;
use crate::browser::{address, parent};
use crate::ui::Ui;
use crate::ui::transport::speed_menu;
use crate::ui::widgets::{captioned, checkbox, element, group, nothing, number, select, text};
use suig_session::snippet;

pub fn view(ui: &Ui) -> Html {
    let (now, last) = (ui.forms.embed, ui.last_frame());
    let frame = ui.forms.embed_frame.min(last);
    let switches = vec![
        checkbox("Autoplay", now.autoplay, ui.fill(|it, on| it.embed.autoplay = on)),
        checkbox("Loop", now.looping, ui.fill(|it, on| it.embed.looping = on)),
        checkbox("Show the diagram", now.diagram, ui.fill(|it, on| it.embed.diagram = on)),
        checkbox("Allow editing", now.edit, ui.fill(|it, on| it.embed.edit = on)),
    ];
    let themes = ["as the system", "light", "dark", "transparent"].map(String::from).to_vec();
    let on_theme =
        ui.fill(|it, index: usize| it.embed.theme = Theme::ALL.get(index.wrapping_sub(1)).copied());
    let theme = select("Theme", themes, now.theme.map_or(0, |theme| theme as usize + 1), on_theme);
    let speed = speed_menu(now.speed_percent, ui.fill(|it, speed| it.embed.speed_percent = speed));
    let start = number("Start at round", frame, [0, last], ui.fill(|it, frame| it.embed_frame = frame));
    let fields =
        vec![captioned("Theme", theme), captioned("Speed", speed), captioned("Start at round", start)];

    let url = address::url(&ui.presented_link(frame, now));
    // A file is embedded from beside the slides, wherever they are moved.
    let source = url.rsplit('/').next().filter(|_| address::is_local_file()).unwrap_or(&url);
    let code =
        snippet::iframe(source, ui.scenario().algorithm.name(), [960, if now.diagram { 540 } else { 360 }]);
    // A new frame for each link: changing `src` would add to the browser's history.
    let preview = html! { <><iframe key={url.clone()} src={url.clone()} title="Preview of the embed" /></> };
    let parts = vec![
        // A sandboxed frame may not load a file.
        if address::is_local_file() && parent().is_some() {
            nothing()
        } else {
            element("div", "preview", preview)
        },
        group("div", "row", switches),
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
