//! Proofs for every length. An inconclusive first answer is sent at once, while the random runs go on.

use suig_check::{Assessment, Check, Checker};
use suig_protocol::{JobProgress, ProofAnswer, ProofWarning, Prove, ProveEach, SlowestRun, WordedVerdict};

use crate::job::{JobResult, Port, check_of, link_to};

/// The plot of worst rounds goes up to this span.
const MAX_SPAN: u32 = 40;
pub const MOST_STATES: usize = 2_000_000;
/// The proofs for all values of φ together should take no longer than one.
const MOST_STATES_FOR_EACH_PHI: usize = 150_000;

pub fn prove(job: Prove, port: Port<'_>) -> JobResult<ProofAnswer> {
    let first = assess(check_of(&job.link, MOST_STATES)?, port)?;
    if first.awaits_random_runs() {
        port.send_provisional::<Prove>(answer(&first));
    }
    Ok(answer(&first.with_random_runs()))
}

pub fn prove_each(ProveEach(job): ProveEach, port: Port<'_>) -> JobResult<Vec<WordedVerdict>> {
    let check = check_of(&job.link, MOST_STATES_FOR_EACH_PHI)?;
    let at = |phi| assess(check.clone().at_phi(phi), port);
    let first_answers: Vec<Assessment> = ProveEach::PHIS.map(at).collect::<JobResult<_>>()?;
    let mut findings: Vec<WordedVerdict> = first_answers.iter().map(finding).collect();
    for (index, first) in first_answers.into_iter().enumerate().filter(|(_, it)| it.awaits_random_runs()) {
        port.send_provisional::<ProveEach>(findings.clone());
        findings[index] = finding(&first.with_random_runs());
    }
    Ok(findings)
}

pub fn slowest_run(job: SlowestRun, port: Port<'_>) -> JobResult<String> {
    let check = check_of(&job.proof.link, MOST_STATES)?;
    let phi = check.phi();
    let mut prover = check.every_length(MAX_SPAN)?;
    prover.run_with_progress(|prover| report(port, phi, prover.states()));
    Ok(link_to(
        prover
            .slowest_run(job.span)
            .ok_or("no run with towers of up to ten robots was found that is so slow")?,
    ))
}

pub fn assess(check: Check, port: Port<'_>) -> JobResult<Assessment> {
    let phi = check.phi();
    Ok(check.assess(MAX_SPAN, |states| report(port, phi, states))?)
}

fn report(port: Port<'_>, phi: u32, states: usize) {
    port.report(|| JobProgress {
        percent: None, words: format!("Proving at φ = {phi}: {states} states…")
    });
}

fn answer(assessment: &Assessment) -> ProofAnswer {
    let pending = if assessment.awaits_random_runs() { " Trying random runs…" } else { "" };
    ProofAnswer {
        finding: WordedVerdict { remark: Some(assessment.summary() + pending), ..finding(assessment) },
        bound: assessment.proof.bound,
        spans: assessment.proof.spans.clone(),
        warning: assessment
            .one_node
            .clone()
            .map(|it| ProofWarning { text: it.text, link: it.run.map(link_to) }),
    }
}

fn finding(assessment: &Assessment) -> WordedVerdict {
    let proof = &assessment.proof;
    WordedVerdict {
        is_vacuous: proof.is_vacuous(),
        link: assessment.counterexample().cloned().map(link_to),
        ..WordedVerdict::new(proof.verdict, assessment.headline(), proof.coverage())
    }
}
