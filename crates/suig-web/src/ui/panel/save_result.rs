//! The buttons that save a result as a file, for others to check or to cite.

use suig_protocol::{ResultFile, WriteResult, WrittenResult};
use suig_session::snippet::file_stem;
use yew::prelude::*;

use crate::browser::files::File;
use crate::browser::host;
use crate::hooks::job::{Status, use_job};
use crate::ui::dialogs::share_url;
use crate::ui::notation::prose;
use crate::ui::widgets::{NotLoaded, save};

#[derive(PartialEq, Properties)]
pub struct SaveResultProps {
    /// The label of each button, and its file.
    pub files: Vec<(&'static str, ResultFile)>,
    /// The files are named after this, and after φ.
    pub name: String,
    pub phi: u32,
}

#[component]
pub fn SaveResult(SaveResultProps { files, name, phi }: &SaveResultProps) -> Html {
    let job = use_job::<WriteResult>();
    let sentence = use_state_eq(String::new);
    let to_clear = job.clone();
    use_effect_with(files.clone(), move |_| to_clear.end(Status::Unasked));

    let stem = format!("{}-phi-{phi}", file_stem(name));
    let on_click = |file: &ResultFile| {
        let (job, file, stem, set_sentence) = (job.clone(), file.clone(), stem.clone(), sentence.setter());
        move |_| {
            let asked =
                WriteResult { file: file.clone(), address: share_url(""), version: host::meta("build") };
            let (name, media_type) = name_and_media_type(&file, &stem);
            let next_step =
                matches!(file, ResultFile::Certificate(_)).then(|| format!("Check it with `coqc {name}`."));
            let set_sentence = set_sentence.clone();
            job.start(asked, move |WrittenResult { text, remark }| {
                let doubt = save(&File { name: name.clone(), media_type, bytes: text.clone().into() });
                let sentences = [next_step.as_deref(), remark.as_deref(), doubt];
                set_sentence.set(sentences.into_iter().flatten().collect::<Vec<_>>().join(" "));
            });
        }
    };
    html! {
        <div class="save-result">
            <div class="row" role="group" aria-label="Save the result">
                for (label, file) in files {
                    <button class="icon-download" onclick={on_click(file)}>{ *label }</button>
                }
            </div>
            <div aria-live="polite">
                { match &*job.status {
                    Status::Working(progress) => html! { <p class="footnote">{ progress.words.clone() }</p> },
                    Status::NotLoaded(failure) => html! { <NotLoaded what="The worker" failure={failure.clone()} /> },
                    Status::Stopped(why) => html! { <p class="warning">{ prose(why) }</p> },
                    Status::Answered(_) if !sentence.is_empty() => html! { <p class="footnote">{ prose(&sentence) }</p> },
                    Status::Answered(_) | Status::Unasked => Html::default(),
                } }
            </div>
        </div>
    }
}

fn name_and_media_type(file: &ResultFile, stem: &str) -> (String, &'static str) {
    match file {
        // Coq takes a file's name for the name of a module, which must be an identifier.
        ResultFile::Certificate(_) => (
            format!("proof_{}.v", stem.replace(|c: char| !c.is_ascii_alphanumeric(), "_")),
            "application/octet-stream",
        ),
        ResultFile::Statement(_) | ResultFile::NoTable(..) => (format!("{stem}.tex"), "application/x-tex"),
        ResultFile::ChartAsSvg(_) => (format!("{stem}-rounds.svg"), "image/svg+xml"),
        ResultFile::ChartAsTikz(_) => (format!("{stem}-rounds.tex"), "application/x-tex"),
    }
}
