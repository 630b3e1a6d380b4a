//! The link, and a QR code of it.

use yew::prelude::*;

use super::copy::CopyField;
use crate::browser::address;
use crate::browser::files::ObjectUrl;
use crate::ui::Ui;
use crate::ui::hooks::{use_job, use_on_change};
use crate::ui::widgets::{checkbox, element, group, nothing, text, with_code};
use suig_worker::{Job, Stage};

const LOCAL: &str = "This address works only on this computer. Others can paste the link into \
    any copy of the playground, which reads it from the `#` on.";

#[component]
pub fn Share(ui: &Ui) -> Html {
    let (job, frame) = (use_job(), ui.position().frame);
    let opens_on = if ui.forms.share_this_round { frame } else { 0 };
    let url = address::url(&ui.link(opens_on));

    let (starter, qr_code) = (job.clone(), Job::QrCode { url: url.clone() });
    let is_local = address::is_local_file();
    let draw = move || {
        if !is_local {
            starter.start(qr_code, Box::new(|_| ()));
        }
    };
    use_on_change(vec![ui.revision, opens_on], Box::new(draw));
    let image = use_memo(job.reply(), |reply| {
        ObjectUrl::new(
            &reply.as_ref().filter(|reply| reply.stage == Stage::Succeeded)?.bytes,
            "image/svg+xml",
        )
        .ok()
    });
    let code = match (image.as_ref(), job.reply().filter(|reply| reply.stage == Stage::GaveUp)) {
        (Some(image), _) => html! { <img src={image.0.clone()} alt="QR code of the link" /> },
        (None, Some(refusal)) => text("p", "muted", &refusal.headline),
        (None, None) => nothing(),
    };

    let on_option = ui.fill(|it, on| it.share_this_round = on);
    let option = checkbox(&format!("Open at round {frame}"), ui.forms.share_this_round, on_option);
    let parts = vec![
        text("p", "muted", "The link holds the whole scenario, and replays it exactly."),
        html! { <CopyField text={url} label="Link" at_once={opens_on} /> },
        if frame > 0 { option } else { nothing() },
        if is_local { element("p", "warning", with_code(LOCAL)) } else { element("div", "qr", code) },
    ];
    group("div", "stacked", parts)
}
