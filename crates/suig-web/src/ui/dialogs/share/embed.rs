//! Choosing an embed's options, with a live preview.

use std::rc::Rc;

use suig_figure::with_plain_math;
use suig_link::{Lesson, Presentation, Theme};
use suig_session::{Document, snippet};
use yew::prelude::*;

use super::address::{AddressAdvice, ShareAddress};
use super::options::Options;
use crate::browser::{address, parent};
use crate::ui::dialogs::copy::CopyField;
use crate::ui::player::transport::SpeedMenu;
use crate::ui::widgets::{Checkbox, Entries, NumberField, Select};

#[derive(Clone, Copy, Default, PartialEq)]
pub struct EmbedOptions {
    presentation: Presentation,
    frame: u32,
}

#[derive(PartialEq, Properties)]
pub struct EmbedSectionProps {
    pub document: Document,
    /// The lesson, if the embed is of all of it.
    pub lesson: Option<Rc<Lesson>>,
    pub share_address: ShareAddress,
    pub last_frame: u32,
    pub options: Options<EmbedOptions>,
}

#[component]
pub fn EmbedSection(props: &EmbedSectionProps) -> Html {
    let mut shown = props.options.presentation;
    let frame = props.options.frame.min(props.last_frame);
    shown.embed = true;
    let Document { scenario, framing, .. } = &props.document;
    let lesson = props.lesson.as_deref();
    // Nobody could solve an exercise in an embed that cannot be edited.
    let has_task = |lesson: &Lesson| lesson.scenarios().iter().any(|link| link.framing.task.is_some());
    shown.edit |= lesson.map_or(framing.task.is_some(), has_task) && !shown.step;
    let link = lesson.map_or_else(|| props.document.link(frame, shown), |lesson| lesson.link(0, shown));
    let url = address::url(&link);
    let public = props.share_address.url(&link);
    // A file is embedded from beside the slides, wherever they are moved.
    let source = public.rsplit('/').next().filter(|_| public.starts_with("file:")).unwrap_or(&public);
    let has_more = shown.diagram
        || shown.fired
        || lesson.is_some()
        || framing.task.is_some()
        || framing.second_table().is_some()
        || props.document.has_title_or_note();
    let height = if has_more { 540 } else { 360 };
    let code = snippet::iframe(
        source,
        &with_plain_math(
            &lesson.map_or_else(|| framing.title_for(&scenario.algorithm), |it| it.title().into()),
        ),
        [960, height],
        shown.theme == Some(Theme::Transparent),
    );
    let themes = [(None, "as the system")]
        .into_iter()
        .chain(Theme::ALL.iter().map(|&theme| (Some(theme), theme.key())));
    let on_theme = props.options.set(|options, theme| options.presentation.theme = theme);
    html! {
        <div class="stacked embed-section">
            <div class="stacked">
                // A sandboxed frame may not load a file.
                if !(address::is_local_file() && parent().is_some()) {
                    // A new frame for each link: changing `src` would add to the browser's history.
                    <div class="preview" style={format!("--ratio:960/{height}")}>
                        <><iframe key={url.clone()} src={url.clone()} title="Preview of the embed" /></>
                    </div>
                }
                <CopyField text={code} label="Snippet" />
                <p class="footnote">
                    if shown.step {
                        { "In reveal.js, the clicker needs the plug-in " }
                        <code translate="no">{ "deck/suig-reveal.js" }</code>{ " from this site. " }
                    }
                    { "No network in the lecture hall? The offline file, under Link, embeds the same way." }
                </p>
            </div>
            <div class="stacked">
                <div class="row">
                    <Checkbox label="Autoplay" checked={shown.autoplay}
                        on_change={props.options.set(|options, on| options.presentation.autoplay = on)} />
                    <Checkbox label="Loop" checked={shown.looping}
                        on_change={props.options.set(|options, on| options.presentation.looping = on)} />
                    <Checkbox label="Step with the clicker" checked={shown.step}
                        on_change={props.options.set(|options, on| options.presentation.step = on)} />
                    <Checkbox label="Allow editing" checked={shown.edit}
                        on_change={props.options.set(|options, on| options.presentation.edit = on)} />
                </div>
                <div class="row">
                    <Checkbox label="Show the diagram" checked={shown.diagram}
                        on_change={props.options.set(|options, on| options.presentation.diagram = on)} />
                    <Checkbox label="Show the table’s name and φ" checked={shown.name}
                        on_change={props.options.set(|options, on| options.presentation.name = on)} />
                    <Checkbox label="Show the rules that fire" checked={shown.fired}
                        on_change={props.options.set(|options, on| options.presentation.fired = on)} />
                </div>
                <div class="row">
                    <label class="field">
                        <span>{ "Theme" }</span>
                        <Select label="Theme" entries={Entries::new(themes, shown.theme, on_theme)} />
                    </label>
                    <label class="field">
                        <span>{ "Speed" }</span>
                        <SpeedMenu percent={shown.speed_percent}
                            on_change={props.options.set(|options, speed| options.presentation.speed_percent = speed)} />
                    </label>
                    if lesson.is_none() {
                        <label class="field">
                            <span>{ "Start at round" }</span>
                            <NumberField label="Start at round" value={frame} range={0..=props.last_frame}
                                on_change={props.options.set(|options, frame| options.frame = frame)} />
                        </label>
                    }
                </div>
                <AddressAdvice share_address={props.share_address.clone()} />
            </div>
        </div>
    }
}
