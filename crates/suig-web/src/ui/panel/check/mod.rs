//! The Check tab: the verdict on the table in full, and the bounded check as a detail of it.

mod by_span;
mod crash_colors;
mod plot;
mod sample;
mod up_to_span;

use suig_check::{Crashes, SampleSummary, Verdict};
use suig_protocol::{Claim, ProofAnswer, Prove, ProveEach, ResultFile, SlowestRun, WordedVerdict};
use suig_session::{Edit, EditAction, JobAction, Setting, Status};
use yew::prelude::*;

use self::crash_colors::CrashColorChoice;
use self::plot::Plot;
use self::sample::SampleSwitch;
use self::up_to_span::UpToSpan;
use super::answer::{RunLink, SmallPrint, class_of};
use super::save_result::{SaveResult, statement_files};
use super::table_verdict::TableVerdict;
use crate::store::{Dispatch, Snapshot};
use crate::ui::notation::prose;
use crate::ui::panel::checks::Checks;
use crate::ui::widgets::{Entries, Select, unanswered};

#[derive(PartialEq, Properties)]
pub struct CheckPanelProps {
    pub checks: Checks,
    pub session: Snapshot,
    pub dispatch: Dispatch,
}

#[component]
pub fn CheckPanel(CheckPanelProps { checks, session, dispatch }: &CheckPanelProps) -> Html {
    let slowest = session.jobs.latest(|job: &SlowestRun| job.proof == checks.questions.proof);
    if session.document().unparsed_text.is_some() {
        return html! {
            <div class="panel">
                <p class="warning">{ "The table’s text has an error. Once that is mended, it can be checked." }</p>
            </div>
        };
    }
    let reply = checks.proof.reply();
    // A click in the row asks for a new proof, and the row must stay under the pointer meanwhile.
    let shows_each_phi =
        reply.map_or(checks.proofs_by_phi != Status::Unasked, |reply| !reply.is_for_every_phi);
    let rounds = checks.worst_rounds.reply().cloned().unwrap_or_default();
    let awaits_rounds = checks.worst_rounds.reply().is_none();
    let points = &rounds.by_span;
    let samples: Vec<_> = checks.sampled_tables().iter().map(|table| table.summary.clone()).collect();
    let has_chart =
        !awaits_rounds && (!points.is_empty() || samples.iter().any(|sample| !sample.spans.is_empty()));
    let source = if rounds.is_by_automata { "from the bounded check, " } else { "" };
    let proof = checks.questions.proof.clone();
    let on_pick = dispatch.with(move |span| JobAction::ask(SlowestRun { proof: proof.clone(), span }));
    html! {
        <div class="panel check-panel">
            <TableVerdict {checks} is_broken=false {dispatch} />
            if checks.permissions.may_change(Setting::CrashModel) {
                <CrashModelMenu crashes={checks.adversary.crashes} {dispatch} />
                <CrashColorChoice {checks} {dispatch} />
            }
            if shows_each_phi && checks.permissions.may_change(Setting::Phi) {
                <VerdictsByPhi {checks} {dispatch} />
            }
            <div class="proof-details">
                if let Some(reply) = reply {
                    if awaits_rounds {
                        <div class="plot-to-come">{ unanswered(&checks.worst_rounds, "The prover") }</div>
                    } else {
                        <Plot points={points.clone()} bound={rounds.bound} samples={samples.clone()} {on_pick} />
                    }
                    if awaits_rounds || !points.is_empty() {
                        <div class="footnote" aria-live="polite">
                            if let Status::Unasked | Status::Answered(_) = slowest {
                                <p>{ prose(&format!("The worst rounds are {source}at φ = {}. Click a point to load a slowest run.", checks.scenario.phi)) }</p>
                            }
                            if let Some(link) = slowest.reply().filter(|link| !session.is_on_line(link)) {
                                <RunLink link={String::clone(link)} {dispatch}>{ "Play the one that was found" }</RunLink>
                            }
                            { unanswered(&slowest, "The prover") }
                        </div>
                    }
                    <SampleSwitch {checks} {dispatch} />
                    <SaveResult files={result_files(checks, reply, has_chart.then_some(samples))}
                        name={checks.scenario.algorithm.name().to_owned()} phi={checks.scenario.phi} />
                    <SmallPrint coverage={reply.finding.coverage.clone()} />
                }
            </div>
            <UpToSpan {checks} {dispatch} />
        </div>
    }
}

/// The files that a finding has. `chart` has the samples of the chart, if one is on show.
fn result_files(
    checks: &Checks,
    ProofAnswer { finding, is_for_every_phi, .. }: &ProofAnswer,
    chart: Option<Vec<SampleSummary>>,
) -> Vec<(&'static str, ResultFile)> {
    let asked = Prove { tries_every_phi: *is_for_every_phi, ..checks.questions.proof.clone() };
    let claim = Claim::Proof(asked.clone());
    let mut files = match finding.verdict {
        Verdict::Fails => statement_files("Proposition in LaTeX", claim),
        Verdict::Holds if !finding.is_vacuous => [
            vec![("Proof for Coq", ResultFile::Certificate(asked.clone()))],
            statement_files("Theorem in LaTeX", claim),
        ]
        .concat(),
        Verdict::Holds | Verdict::Inconclusive => Vec::new(),
    };
    if let Some(samples) = chart {
        files.push(("Chart as SVG", ResultFile::ChartAsSvg(asked.clone(), samples.clone())));
        files.push(("Chart as TikZ", ResultFile::ChartAsTikz(asked, samples)));
    }
    files
}

#[derive(PartialEq, Properties)]
pub struct CrashModelMenuProps {
    pub crashes: Crashes,
    pub dispatch: Dispatch,
}

#[component]
pub fn CrashModelMenu(CrashModelMenuProps { crashes, dispatch }: &CrashModelMenuProps) -> Html {
    html! {
        <label class="field">
            <span>{ "Crash model" }</span>
            <Select label="Crash model" entries={Entries::of(Crashes::ALL, *crashes, dispatch.with(EditAction::SetCrashModel))} />
        </label>
    }
}

#[derive(PartialEq, Properties)]
struct VerdictsByPhiProps {
    checks: Checks,
    dispatch: Dispatch,
}

/// A button for each φ from 1 to 8, which shows the verdict there and sets the scenario to that φ.
#[component]
fn VerdictsByPhi(VerdictsByPhiProps { checks, dispatch }: &VerdictsByPhiProps) -> Html {
    let finding = |phi: u32| -> Option<&WordedVerdict> {
        // The proof at the scenario's own φ may store more states than the others, so its verdict comes first.
        let own = checks.proof.reply().filter(|_| phi == checks.scenario.phi).map(|reply| &reply.finding);
        own.or_else(|| checks.proofs_by_phi.reply()?.get(phi as usize - 1))
    };
    html! {
        <div class="verdicts-by-phi" role="group" aria-label="The verdict for each φ">
            <span class="muted">{ "At " }<var translate="no">{ "φ" }</var></span>
            for (phi, finding) in ProveEach::PHIS.map(|phi| (phi, finding(phi))) {
                <button class={finding.map(class_of)} title={finding.map(|finding| finding.headline.clone())}
                    aria-label={finding.map(|finding| finding.headline.clone())}
                    aria-current={(phi == checks.scenario.phi).then_some("true")}
                    onclick={dispatch.on_click(Edit::SetPhi(phi))}>
                    { phi }
                </button>
            }
        </div>
    }
}
