//! Choosing an embed's options, with a live preview.

use std::rc::Rc;

use suig_link::{Presentation, Theme};
use suig_session::snippet;
use suig_sim::Scenario;
use yew::prelude::*;

use super::copy::CopyField;
use crate::browser::{address, parent};
use crate::ui::transport::SpeedMenu;
use crate::ui::widgets::{Checkbox, NumberField, Select};

#[derive(Clone, Copy, Default, PartialEq)]
pub struct EmbedOptions {
    presentation: Presentation,
    frame: u32,
}

#[derive(PartialEq, Properties)]
pub struct EmbedDialogProps {
    pub scenario: Rc<Scenario>,
    pub last_frame: u32,
    pub options: EmbedOptions,
    pub on_change: Callback<EmbedOptions>,
}

impl EmbedDialogProps {
    /// A handler that writes a widget's value into the options.
    fn set<T: 'static>(&self, write: fn(&mut EmbedOptions, T)) -> Callback<T> {
        let options = self.options;
        self.on_change.reform(move |value| {
            let mut options = options;
            write(&mut options, value);
            options
        })
    }
}

#[component]
pub fn EmbedDialog(props: &EmbedDialogProps) -> Html {
    let (mut shown, frame) = (props.options.presentation, props.options.frame.min(props.last_frame));
    shown.embed = true;
    let url = address::url(&snippet::link(&props.scenario, frame, shown));
    // A file is embedded from beside the slides, wherever they are moved.
    let source = url.rsplit('/').next().filter(|_| address::is_local_file()).unwrap_or(&url);
    let height = if shown.diagram { 540 } else { 360 };
    let code = snippet::iframe(source, &props.scenario.algorithm.title(), [960, height]);
    let on_theme =
        props.set(|it, index: usize| it.presentation.theme = Theme::ALL.get(index.wrapping_sub(1)).copied());
    html! {
        <div class="stacked">
            // A sandboxed frame may not load a file.
            if !(address::is_local_file() && parent().is_some()) {
                // A new frame for each link: changing `src` would add to the browser's history.
                <div class="preview" style={format!("--ratio:960/{height}")}>
                    <><iframe key={url.clone()} src={url.clone()} title="Preview of the embed" /></>
                </div>
            }
            <div class="row">
                <Checkbox label="Autoplay" checked={shown.autoplay}
                    on_change={props.set(|it, on| it.presentation.autoplay = on)} />
                <Checkbox label="Loop" checked={shown.looping}
                    on_change={props.set(|it, on| it.presentation.looping = on)} />
                <Checkbox label="Show the diagram" checked={shown.diagram}
                    on_change={props.set(|it, on| it.presentation.diagram = on)} />
                <Checkbox label="Allow editing" checked={shown.edit}
                    on_change={props.set(|it, on| it.presentation.edit = on)} />
            </div>
            <div class="row">
                <label class="field">
                    <span>{ "Theme" }</span>
                    <Select label="Theme" selected={shown.theme.map_or(0, |theme| theme as usize + 1)}
                        on_change={on_theme}>
                        <option>{ "as the system" }</option>
                        for theme in Theme::ALL {
                            <option>{ theme.key() }</option>
                        }
                    </Select>
                </label>
                <label class="field">
                    <span>{ "Speed" }</span>
                    <SpeedMenu percent={shown.speed_percent}
                        on_change={props.set(|it, speed| it.presentation.speed_percent = speed)} />
                </label>
                <label class="field">
                    <span>{ "Start at round" }</span>
                    <NumberField label="Start at round" value={frame} range={0..=props.last_frame}
                        on_change={props.set(|it, frame| it.frame = frame)} />
                </label>
            </div>
            <CopyField text={code} label="Snippet" />
            <p class="footnote">
                { "No network in the lecture hall? Export has the whole playground as one file, \
                   which embeds the same way." }
            </p>
        </div>
    }
}
