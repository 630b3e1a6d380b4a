//! The buttons that save a result as a file, for others to check or to cite.

use suig_protocol::{ResultFile, WriteResult};
use suig_session::snippet::file_stem;
use suig_session::{JobAction, Status};
use yew::prelude::*;

use crate::browser::host;
use crate::hooks::job::use_jobs;
use crate::store::use_dispatch;
use crate::ui::dialogs::share_url;
use crate::ui::notation::prose;
use crate::ui::widgets::unanswered;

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
    let dispatch = use_dispatch();
    let jobs = use_jobs();
    let latest = jobs.all::<WriteResult>().rfind(|(job, _)| files.iter().any(|(_, file)| *file == job.file));
    let on_click = |file: &ResultFile| {
        let file = file.clone();
        let phis = match &file {
            ResultFile::Certificate(asked) | ResultFile::Statement(asked) if asked.tries_every_phi => {
                "every-phi".into()
            }
            _ => format!("phi-{phi}"),
        };
        let name = file_name(&file, &format!("{}-{phis}", file_stem(name)));
        dispatch.with(move |_| {
            let (file, name) = (file.clone(), name.clone());
            JobAction::ask(WriteResult { file, name, address: share_url(""), version: host::meta("build") })
        })
    };
    if files.is_empty() {
        return Html::default();
    }
    html! {
        <div class="save-result">
            <div class="row" role="group" aria-label="Save the result">
                for (label, file) in files {
                    <button class="icon-download" onclick={on_click(file)}>{ *label }</button>
                }
            </div>
            <div class="footnote" aria-live="polite">
                if let Some((job, Status::Answered(written))) = &latest {
                    if let ResultFile::Certificate(_) = job.file {
                        { prose(&format!("Check it with `coqc {}`. ", job.name)) }
                    }
                    { written.remark.as_deref().map(prose) }
                } else if let Some((_, status)) = &latest {
                    { unanswered(status, "The worker") }
                }
            </div>
        </div>
    }
}

fn file_name(file: &ResultFile, stem: &str) -> String {
    match file {
        // Coq takes a file's name for the name of a module, which must be an identifier.
        ResultFile::Certificate(_) => {
            format!("proof_{}.v", stem.replace(|c: char| !c.is_ascii_alphanumeric(), "_"))
        }
        ResultFile::Statement(_) | ResultFile::NoTable(..) => format!("{stem}.tex"),
        ResultFile::ChartAsSvg(..) => format!("{stem}-rounds.svg"),
        ResultFile::ChartAsTikz(..) => format!("{stem}-rounds.tex"),
    }
}
