//! Figures, data and the offline copy.

use std::rc::Rc;

use suig_link::Presentation;
use suig_session::snippet::{self, file_stem, offline_page};
use suig_sim::Scenario;
use suig_worker::{Export, Format, Subject};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser::{address, files, host};
use crate::hooks::job::{JobHandle, Status, use_job};

const FIGURE: &[Format] = &[Format::Svg, Format::Tikz, Format::Png];

/// Its name, extension and media type.
fn describe(format: Format) -> [&'static str; 3] {
    match format {
        Format::Svg => ["SVG", "svg", "image/svg+xml"],
        Format::Tikz => ["TikZ", "tex", "application/x-tex"],
        Format::Png => ["PNG", "png", "image/png"],
        Format::Gif => ["GIF", "gif", "image/gif"],
        Format::Latex => ["LaTeX", "tex", "application/x-tex"],
        Format::Json => ["JSON", "json", "application/json"],
    }
}

#[derive(PartialEq, Properties)]
pub struct ExportDialogProps {
    pub scenario: Rc<Scenario>,
    pub frame: u32,
}

#[component]
pub fn ExportDialog(ExportDialogProps { scenario, frame }: &ExportDialogProps) -> Html {
    let job = use_job::<Export>();
    let [start_link, frame_link] =
        [0, *frame].map(|frame| snippet::link(scenario, frame, Presentation::default()));
    let stem = file_stem(scenario.algorithm.name());
    let buttons = |subject, suffix: &str, formats: &[Format]| -> Html {
        let url = address::url(if subject == Subject::Frame { &frame_link } else { &start_link });
        let button = |&format: &Format| {
            let (job, url, name) = (job.clone(), url.clone(), format!("{stem}-{suffix}"));
            let onclick = move |_| save(&job, Export { url: url.clone(), subject, format }, &name);
            html! { <button translate="no" {onclick}>{ describe(format)[0] }</button> }
        };
        formats.iter().map(button).collect()
    };
    let save_offline = {
        let (job, link) = (job.clone(), start_link.clone());
        move |_| spawn_local(save_offline_copy(job.clone(), link.clone()))
    };
    html! {
        <div class="stacked">
            <ul class="offers">
                <Offer title="This frame" about={format!("The line after round {frame}.")}>
                    { buttons(Subject::Frame, &format!("frame-{frame}"), FIGURE) }
                </Offer>
                <Offer title="Space-time diagram" about="The whole run, legible in greyscale.">
                    { buttons(Subject::Diagram, "diagram", FIGURE) }
                </Offer>
                <Offer title="Animation" about="For PowerPoint and Keynote.">
                    { buttons(Subject::Run, "run", &[Format::Gif]) }
                </Offer>
                <Offer title="Rule table" about="In the paper’s notation.">
                    { buttons(Subject::Rules, "rules", &[Format::Latex]) }
                </Offer>
                <Offer title="Trace" about="Every frame, and the rules fired.">
                    { buttons(Subject::Run, "trace", &[Format::Json]) }
                </Offer>
                if !address::is_offline_copy() {
                    <Offer title="Offline playground" about="All of this in one file that opens on this scenario.">
                        <button onclick={save_offline}>{ "HTML" }</button>
                    </Offer>
                }
            </ul>
            <p class="footnote">{ "Every file carries the link that replays it." }</p>
            <div class="state" aria-live="polite">
                { match &*job.status {
                    Status::Unasked => Html::default(),
                    Status::Working(progress) => html! { <p class="muted">{ progress.words.clone() }</p> },
                    Status::Done(_) => html! { <p class="fine">{ "Saved to your downloads." }</p> },
                    Status::Stopped(why) => html! { <p class="warning">{ why.clone() }</p> },
                } }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct OfferProps {
    title: &'static str,
    about: AttrValue,
    children: Html,
}

#[component]
fn Offer(OfferProps { title, about, children }: &OfferProps) -> Html {
    html! {
        <li>
            <div><h3>{ *title }</h3><p class="muted">{ about }</p></div>
            <div class="row">{ children.clone() }</div>
        </li>
    }
}

fn save(job: &JobHandle<Export>, export: Export, name: &str) {
    let [_, extension, media_type] = describe(export.format);
    let name = format!("{name}.{extension}");
    job.start(export, move |bytes| _ = files::save(&name, bytes, media_type));
}

async fn save_offline_copy(job: JobHandle<Export>, link: String) {
    let page = host::fetch_offline_page().await.ok().and_then(|page| page.as_string());
    let saved = page
        .map(|page| files::save("suig-playground.html", offline_page(&page, &link).as_bytes(), "text/html"));
    job.end(match saved {
        Some(Ok(())) => Status::Done(Default::default()),
        _ => Status::Stopped("Not done: offline.html could not be fetched from this site.".into()),
    });
}
