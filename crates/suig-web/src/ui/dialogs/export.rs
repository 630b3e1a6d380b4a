//! Figures, data and the offline copy.

use suig_link::Presentation;
use suig_protocol::{Export, Format, Subject};
use suig_session::Document;
use suig_session::snippet::file_stem;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::share_address::{ShareAddress, save_offline_copy};
use crate::browser::{address, files};
use crate::hooks::job::{JobHandle, Status, use_job};

const FIGURE: &[Format] = &[Format::Svg, Format::Tikz, Format::Png];

struct FileType {
    name: &'static str,
    extension: &'static str,
    media_type: &'static str,
}

fn file_type(format: Format) -> FileType {
    let [name, extension, media_type] = match format {
        Format::Svg => ["SVG", "svg", "image/svg+xml"],
        Format::Tikz => ["TikZ", "tex", "application/x-tex"],
        Format::Png => ["PNG", "png", "image/png"],
        Format::Gif => ["GIF", "gif", "image/gif"],
        Format::Latex => ["LaTeX", "tex", "application/x-tex"],
        Format::Beamer => ["Beamer", "tex", "application/x-tex"],
        Format::Json => ["JSON", "json", "application/json"],
    };
    FileType { name, extension, media_type }
}

#[derive(PartialEq, Properties)]
pub struct ExportDialogProps {
    pub document: Document,
    pub share_address: ShareAddress,
    pub frame: u32,
}

#[component]
pub fn ExportDialog(ExportDialogProps { document, share_address, frame }: &ExportDialogProps) -> Html {
    let job = use_job::<Export>();
    let rounds = use_state_eq(String::new);
    let on_rounds = Callback::from(rounds.setter())
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    let [start_link, frame_link] = [0, *frame].map(|frame| document.link(frame, Presentation::default()));
    let stem = file_stem(if document.framing.title.is_empty() {
        document.scenario.algorithm.name()
    } else {
        &document.framing.title
    });
    let buttons = |subject: Subject, suffix: &str, formats: &[Format]| -> Html {
        let url = share_address.url(if subject == Subject::Frame { &frame_link } else { &start_link });
        let button = |&format: &Format| {
            let job = job.clone();
            let url = url.clone();
            let subject = subject.clone();
            let name = format!("{stem}-{suffix}");
            let onclick =
                move |_| save(&job, Export { url: url.clone(), subject: subject.clone(), format }, &name);
            html! { <button translate="no" {onclick}>{ file_type(format).name }</button> }
        };
        formats.iter().map(button).collect()
    };
    let save_offline = {
        let job = job.clone();
        let link = start_link.clone();
        move |_| {
            let job = job.clone();
            let link = link.clone();
            spawn_local(async move {
                let saved = save_offline_copy(&link).await;
                job.end(saved.map_or_else(
                    |why| Status::Stopped(why.into()),
                    |()| Status::Answered(Default::default()),
                ));
            });
        }
    };
    html! {
        <div class="stacked">
            <ul class="offers">
                <Offer title="This frame" about={format!("The line after round {frame}.")}>
                    { buttons(Subject::Frame, &format!("frame-{frame}"), FIGURE) }
                </Offer>
                <Offer title="Strip of rounds" about="One under the other.">
                    <input type="text" class="rounds" aria-label="Rounds of the strip" placeholder="such as 0, 3-5"
                        value={String::clone(&rounds)} oninput={on_rounds} />
                    { buttons(Subject::Strip(String::clone(&rounds)), "strip", FIGURE) }
                </Offer>
                <Offer title="Space-time diagram" about="The whole run, legible in greyscale.">
                    { buttons(Subject::Diagram, "diagram", FIGURE) }
                </Offer>
                <Offer title="Animation" about="For PowerPoint, Keynote or Beamer.">
                    { buttons(Subject::Run, "run", &[Format::Gif, Format::Beamer]) }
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
                    Status::Answered(_) => html! { <p class="fine">{ "Saved to your downloads." }</p> },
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
    let FileType { extension, media_type, .. } = file_type(export.format);
    let name = format!("{name}.{extension}");
    job.start(export, move |bytes| _ = files::save(&name, bytes, media_type));
}
