//! The buttons that save a result as a file, for others to check or to cite.

use suig_protocol::{Claim, ResultFile, WriteResult};
use suig_session::public_address::is_private;
use suig_session::snippet::file_stem;
use suig_session::{JobAction, Status};
use yew::prelude::*;

use crate::browser::host;
use crate::hooks::job::use_jobs;
use crate::store::use_dispatch;
use crate::ui::dialogs::share_url;
use crate::ui::notation::prose;
use crate::ui::widgets::{tex_warnings, unanswered};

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
            ResultFile::Certificate(asked)
            | ResultFile::StatementInFull(Claim::Proof(asked))
            | ResultFile::StatementAlone(Claim::Proof(asked))
                if asked.tries_every_phi =>
            {
                "every-phi".into()
            }
            _ => format!("phi-{phi}"),
        };
        let stem = format!("{}-{phis}", file_stem(name));
        dispatch.with(move |_| {
            let address = Some(share_url("")).filter(|url| !is_private(url)).unwrap_or_default();
            JobAction::ask(WriteResult {
                file: file.clone(),
                stem: stem.clone(),
                address,
                version: host::meta("build"),
            })
        })
    };
    if files.is_empty() {
        return Html::default();
    }
    html! {
        <div class="save-result">
            <div class="row" role="group" aria-label="Save the result">
                for (label, file) in files {
                    <button key={*label} class="icon-download" onclick={on_click(file)}>{ *label }</button>
                }
            </div>
            <div class="footnote" aria-live="polite">
                if let Some((job, Status::Answered(written))) = &latest {
                    if let ResultFile::Certificate(_) = job.file {
                        { prose(&format!("Check it with `coqc {0}` or `rocq compile {0}`. ", written.name)) }
                    }
                    { written.remark.as_deref().map(prose) }
                    { tex_warnings(&written.text) }
                } else if let Some((_, status)) = &latest {
                    { unanswered(status, "The worker") }
                }
            </div>
        </div>
    }
}

/// The buttons for a statement in full, under `label`, and alone.
pub fn statement_files(label: &'static str, claim: Claim) -> Vec<(&'static str, ResultFile)> {
    vec![
        (label, ResultFile::StatementInFull(claim.clone())),
        ("Statement alone", ResultFile::StatementAlone(claim)),
    ]
}
