//! The link, a QR code of it, and the offline file.

use std::rc::Rc;

use js_sys::encode_uri_component;
use suig_figure::with_plain_math;
use suig_link::{Lesson, Presentation};
use suig_protocol::QrCode;
use suig_session::snippet::offline_page;
use suig_session::{Document, Phrase, Piece, phrase};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::address::{AddressAdvice, ShareAddress};
use crate::browser::files::File;
use crate::browser::loading::load_failure;
use crate::browser::{address, host};
use crate::hooks::job::use_answer;
use crate::ui::dialogs::copy::CopyField;
use crate::ui::notation::words;
use crate::ui::widgets::{Checkbox, SaveButton, unanswered};

/// Outlook cuts a link at about this many characters.
const LONGEST_IN_MAIL: usize = 2000;
const LONGEST_QR_CODE: usize = 2953;

#[derive(PartialEq, Properties)]
pub struct LinkSectionProps {
    pub document: Document,
    /// The lesson, if the link is to all of it.
    pub lesson: Option<Rc<Lesson>>,
    pub frame: u32,
    pub share_address: ShareAddress,
}

#[component]
pub fn LinkSection(LinkSectionProps { document, lesson, frame, share_address }: &LinkSectionProps) -> Html {
    let opens_here = use_state_eq(|| false);
    let index = document.origin.last_place().index;
    let (link, here) = match lesson {
        Some(lesson) => (
            lesson.link(if *opens_here { index } else { 0 }, Presentation::default()),
            (index > 0).then(|| format!("Open at scenario {}", index + 1)),
        ),
        None => (
            document.link(if *opens_here { *frame } else { 0 }, Presentation::default()),
            (*frame > 0).then(|| format!("Open at round {frame}")),
        ),
    };
    let url = share_address.url(&link);
    let has_qr = url.starts_with("http") && url.len() <= LONGEST_QR_CODE;
    html! {
        <div class={classes!("stacked", "link-section", has_qr.then_some("with-qr"))}>
            <p class="muted what-opens">{ words(&what_opens(document, lesson.as_deref())) }</p>
            <CopyField text={url.clone()} label="Link" at_once=true />
            if let Some(warning) = length_warning(url.len()) {
                <p class="warning">{ warning }</p>
            }
            if let Some(label) = here {
                <Checkbox {label} checked={*opens_here} on_change={Callback::from(opens_here.setter())} />
            }
            <AddressAdvice share_address={share_address.clone()} />
            if has_qr {
                <Qr {url} />
            }
            if !address::is_offline_copy() {
                <OfflineFile {link} />
            }
        </div>
    }
}

fn length_warning(length: usize) -> Option<String> {
    let too_long_for =
        if length > LONGEST_QR_CODE { "a QR code, and some mail programs" } else { "some mail programs" };
    let warning =
        format!("With {length} characters, the link is too long for {too_long_for}. Send a file instead.");
    (length > LONGEST_IN_MAIL).then_some(warning)
}

fn what_opens(document: &Document, lesson: Option<&Lesson>) -> Phrase {
    let scenario = &document.scenario;
    if let Some(lesson) = lesson {
        return phrase![
            format!("The link has all {} scenarios of “", lesson.scenarios().len()),
            Piece::Text(with_plain_math(lesson.title())),
            if document.is_changed() { "”, without your changes to this one." } else { "”." },
        ];
    } else if document.framing.task.is_some() {
        return "The link opens this exercise, with the attempt that is on show.".into();
    }
    phrase![
        "The link replays this run of “",
        Piece::Text(scenario.algorithm.title()),
        format!("” at φ = {}, and shows the table’s verdict for {}.", scenario.phi, document.crash_model()),
        if document.framing.find.is_some() { " It opens on your question to Find." } else { "" },
    ]
}

#[derive(PartialEq, Properties)]
struct OfflineFileProps {
    /// The link on which the file opens.
    link: String,
}

#[component]
fn OfflineFile(OfflineFileProps { link }: &OfflineFileProps) -> Html {
    // The file is large, so it is fetched only on a click. This is what the last click led to.
    let outcome = use_state_eq(|| Ok(None));
    let onclick = use_callback((link.clone(), outcome.setter()), |_: MouseEvent, dependencies| {
        let (link, set_outcome) = dependencies.clone();
        spawn_local(async move {
            let save_page = |page: JsValue| {
                let bytes = offline_page(&page.as_string().unwrap_or_default(), &link).into();
                File { name: "suig-playground.html".into(), media_type: "text/html", bytes }.save()
            };
            set_outcome.set(host::fetch_offline_page().await.map(save_page).map_err(load_failure));
        });
    });
    html! {
        <div class="row" aria-live="polite">
            <button class="icon-download" {onclick}>{ "Save the offline file" }</button>
            { match &*outcome {
                Ok(doubt) => html! { <p class="footnote">{ doubt.unwrap_or("The whole playground in one file.") }</p> },
                Err(failure) => html! { <p class="warning">{ "offline.html did not load. " }{ &failure.sentence }</p> },
            } }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct QrProps {
    url: String,
}

#[component]
fn Qr(QrProps { url }: &QrProps) -> Html {
    let status = use_answer(&QrCode { url: url.clone() }, true, 0);
    let is_large = use_state_eq(|| false);
    let resize = |large| Callback::from(is_large.setter()).reform(move |_: MouseEvent| large);
    let file = |svg: &str| {
        Rc::new(File { name: "suig-link.svg".into(), media_type: "image/svg+xml", bytes: svg.into() })
    };
    html! {
        <div class={classes!("qr", is_large.then_some("large"))}>
            if let Some(svg) = status.reply() {
                <img src={format!("data:image/svg+xml,{}", String::from(encode_uri_component(svg)))}
                    alt="QR code of the link" onclick={resize(!*is_large)} />
                <div class="beside">
                    <button onclick={resize(!*is_large)}>
                        { if *is_large { "Back" } else { "Fill the screen" } }
                    </button>
                    if !*is_large {
                        <SaveButton file={file(svg)} label="Save as SVG" class="" />
                    }
                </div>
            } else {
                { unanswered(&status, "The QR code") }
            }
        </div>
    }
}
