//! Figures, data and the offline copy.

use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::browser::{address, files, host, when_settled};
use crate::ui::Ui;
use crate::ui::hooks::{JobHandle, use_job};
use crate::ui::widgets::{button, group, live, nothing, text};
use suig_session::snippet::{file_stem, offline_page};
use suig_worker::{Format, Job, Reply, Stage, Subject};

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

#[component]
pub fn Export(ui: &Ui) -> Html {
    let (job, frame) = (use_job(), ui.position().frame);
    let (start_link, frame_link) = (ui.link(0), ui.link(frame));
    let offer = |title: &str, about: &str, buttons: Vec<Html>| {
        let words = group("div", "", vec![text("h3", "", title), text("p", "muted", about)]);
        group("li", "", vec![words, group("div", "row", buttons)])
    };
    let exports = |subject, suffix: &str, formats: &[Format]| -> Vec<Html> {
        let url = address::url(if subject == Subject::Frame { &frame_link } else { &start_link });
        let export = |&format: &Format| {
            let [name, extension, media_type] = describe(format);
            let file = format!("{}-{suffix}.{extension}", file_stem(ui.scenario().algorithm.name()));
            let (job, url) = (job.clone(), url.clone());
            let onclick = move |_| {
                let file = file.clone();
                let save = move |reply: &Reply| {
                    drop(
                        (reply.stage == Stage::Succeeded)
                            .then(|| files::save(&file, &reply.bytes, media_type)),
                    )
                };
                job.start(Job::Export { url: url.clone(), subject, format }, Box::new(save));
            };
            button("", name, onclick.into())
        };
        formats.iter().map(export).collect()
    };
    let mut offers = vec![
        offer(
            "This frame",
            &format!("The line after round {frame}."),
            exports(Subject::Frame, &format!("frame-{frame}"), FIGURE),
        ),
        offer(
            "Space-time diagram",
            "The whole run, legible in greyscale.",
            exports(Subject::Diagram, "diagram", FIGURE),
        ),
        offer("Animation", "For PowerPoint and Keynote.", exports(Subject::Run, "run", &[Format::Gif])),
        offer("Rule table", "In the paper’s notation.", exports(Subject::Rules, "rules", &[Format::Latex])),
        offer("Trace", "Every frame, and the rules fired.", exports(Subject::Run, "trace", &[Format::Json])),
    ];
    if !address::is_offline_copy() {
        let (job, link) = (job.clone(), start_link);
        let download = button("", "HTML", (move |_| save_offline_copy(job.clone(), link.clone())).into());
        offers.push(offer(
            "Offline playground",
            "All of this in one file that opens on this scenario.",
            vec![download],
        ));
    }
    let state = job.reply().map_or(nothing(), |reply| match reply.stage {
        Stage::Working => text("p", "muted", &reply.headline),
        Stage::Succeeded => text("p", "fine", "Saved to your downloads."),
        Stage::Refuted | Stage::GaveUp => text("p", "warning", &reply.headline),
    });
    let footnote = text("p", "footnote", "Every file carries the link that replays it.");
    group("div", "stacked", vec![group("ul", "offers", offers), footnote, live("state", state)])
}

fn save_offline_copy(job: JobHandle, link: String) {
    let save = move |page: Result<JsValue, JsValue>| {
        let page = page.ok().and_then(|page| page.as_string()).map(|page| offline_page(&page, &link));
        job.end(Some(
            match page.map(|page| files::save("suig-playground.html", &page.into(), "text/html")) {
                Some(Ok(())) => Reply::new(Stage::Succeeded, String::new()),
                _ => Reply::new(
                    Stage::GaveUp,
                    "Not done: offline.html could not be fetched from this site.".into(),
                ),
            },
        ));
    };
    when_settled(&host::fetch_offline_page(), Box::new(save));
}
