//! The link, and a QR code of it.

use js_sys::encode_uri_component;
use suig_link::Presentation;
use suig_protocol::QrCode;
use suig_session::Document;
use yew::prelude::*;

use super::copy::CopyField;
use super::share_address::{AddressAdvice, ShareAddress};
use crate::browser::files;
use crate::hooks::job::{Status, use_job};
use crate::ui::widgets::Checkbox;

#[derive(PartialEq, Properties)]
pub struct ShareDialogProps {
    pub document: Document,
    pub frame: u32,
    pub share_address: ShareAddress,
}

#[component]
pub fn ShareDialog(ShareDialogProps { document, frame, share_address }: &ShareDialogProps) -> Html {
    let at_this_round = use_state_eq(|| false);
    let link = document.link(if *at_this_round { *frame } else { 0 }, Presentation::default());
    let url = share_address.url(&link);
    html! {
        <div class="stacked">
            <p class="muted">{ "The link holds the whole scenario, and replays it exactly." }</p>
            <CopyField text={url.clone()} label="Link" at_once=true />
            if *frame > 0 {
                <Checkbox label={format!("Open at round {frame}")} checked={*at_this_round}
                    on_change={Callback::from(at_this_round.setter())} />
            }
            <AddressAdvice share_address={share_address.clone()} {link} />
            if url.starts_with("http") {
                <Qr {url} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct QrProps {
    url: String,
}

#[component]
fn Qr(QrProps { url }: &QrProps) -> Html {
    let job = use_job::<QrCode>();
    let is_large = use_state_eq(|| false);
    use_effect_with(url.clone(), {
        let job = job.clone();
        move |url| job.start(QrCode { url: url.clone() }, |_| ())
    });
    let resize = |large| Callback::from(is_large.setter()).reform(move |_: MouseEvent| large);
    let save = |svg: String| move |_| _ = files::save("suig-link.svg", svg.as_bytes(), "image/svg+xml");
    html! {
        <div class={classes!("qr", is_large.then_some("large"))}>
            if let Status::Answered(svg) = &*job.status {
                <img src={format!("data:image/svg+xml,{}", String::from(encode_uri_component(svg)))}
                    alt="QR code of the link" onclick={resize(!*is_large)} />
                <div class="beside">
                    <button onclick={resize(!*is_large)}>
                        { if *is_large { "Back" } else { "Fill the screen" } }
                    </button>
                    if !*is_large {
                        <button onclick={save(svg.clone())}>{ "Save as SVG" }</button>
                    }
                </div>
            } else if let Status::Stopped(why) = &*job.status {
                <p class="muted">{ why.clone() }</p>
            }
        </div>
    }
}
