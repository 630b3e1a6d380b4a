//! The link, and a QR code of it.

use std::rc::Rc;

use js_sys::encode_uri_component;
use suig_link::Presentation;
use suig_session::snippet;
use suig_sim::Scenario;
use suig_worker::QrCode;
use yew::prelude::*;

use super::copy::CopyField;
use crate::browser::address;
use crate::hooks::job::{Status, use_job};
use crate::ui::notation::prose;
use crate::ui::widgets::Checkbox;

#[derive(PartialEq, Properties)]
pub struct ShareDialogProps {
    pub scenario: Rc<Scenario>,
    pub frame: u32,
}

#[component]
pub fn ShareDialog(ShareDialogProps { scenario, frame }: &ShareDialogProps) -> Html {
    let (qr_code, at_this_round) = (use_job::<QrCode>(), use_state_eq(|| false));
    let url = address::url(&snippet::link(
        scenario,
        if *at_this_round { *frame } else { 0 },
        Presentation::default(),
    ));
    let (is_local, job) = (address::is_local_file(), qr_code.clone());
    use_effect_with(url.clone(), move |url| {
        if !is_local {
            job.start(QrCode { url: url.clone() }, |_| ());
        }
    });
    html! {
        <div class="stacked">
            <p class="muted">{ "The link holds the whole scenario, and replays it exactly." }</p>
            <CopyField text={url} label="Link" at_once=true />
            if *frame > 0 {
                <Checkbox label={format!("Open at round {frame}")} checked={*at_this_round}
                    on_change={Callback::from(at_this_round.setter())} />
            }
            if is_local {
                <p class="warning">
                    { "This address works only on this computer. " }
                    { prose("Others can paste the link into any copy of the playground, \
                             which reads it from the `#` on.") }
                </p>
            } else {
                <div class="qr">
                    if let Status::Done(svg) = &*qr_code.status {
                        <img src={format!("data:image/svg+xml,{}", String::from(encode_uri_component(svg)))}
                            alt="QR code of the link" />
                    } else if let Status::Stopped(why) = &*qr_code.status {
                        <p class="muted">{ why.clone() }</p>
                    }
                </div>
            }
        </div>
    }
}
