//! Proofs for every length. An inconclusive first answer is sent at once, while the random runs go on.

use suig_check::{Assessment, Check, Checker, EveryPhi, Method, OneNodeWarning, Proof, Verdict};
use suig_protocol::{
    FindWorstRounds, JobProgress, ProofAnswer, ProofWarning, Prove, ProveEach, SlowestRun, WordedVerdict,
    WorstRounds,
};

use crate::job::{JobResult, Port, check_of, link_to};

/// The plot of worst rounds goes up to this span.
pub const MAX_SPAN: u32 = 40;
pub const MOST_STATES: usize = 2_000_000;
/// The proofs for all values of φ together should take no longer than one.
const MOST_STATES_FOR_EACH_PHI: usize = 150_000;

/// A table that is not proved for every φ should not wait long for its verdict at one.
const MOST_STATES_FOR_EVERY_PHI: usize = 60_000;

pub fn prove(job: Prove, port: Port<'_>) -> JobResult<ProofAnswer> {
    let check = check_of(&job.link, MOST_STATES)?;
    // Where no start meets the assumptions at this φ, that is what the user needs to hear.
    let has_start = check.algorithm().admitted_parities(check.phi()).next().is_some();
    let every_phi = job
        .tries_every_phi
        .then(|| check.clone().max_states(MOST_STATES_FOR_EVERY_PHI).every_phi())
        .transpose()?;
    if let Some(proof) = every_phi.as_ref().filter(|answer| has_start && answer.verdict() == Verdict::Holds) {
        return Ok(answer_for_every_phi(proof, check.phi()));
    }
    let from_phi = every_phi.filter(|answer| answer.from_phi().is_some()).and_then(|answer| answer.remark());
    let first = assess(check, port)?;
    if first.awaits_random_runs() {
        port.send_provisional::<Prove>(answer(&first, from_phi.clone()));
    }
    Ok(answer(&first.with_random_runs(), from_phi))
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

pub fn worst_rounds(job: FindWorstRounds, port: Port<'_>) -> JobResult<WorstRounds> {
    let check = check_of(&job.link, MOST_STATES)?;
    let phi = check.phi();
    Ok(rounds_of(
        &check.every_length(MAX_SPAN)?.run_to_first_answer(|prover| report(port, phi, prover.states())),
    ))
}

fn rounds_of(proof: &Proof) -> WorstRounds {
    WorstRounds {
        bound: proof.bound,
        by_span: proof.spans.iter().filter_map(|row| Some([row.span, row.worst_rounds?])).collect(),
        is_by_automata: proof.method() == Some(Method::Automata),
    }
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

fn answer_for_every_phi(proof: &EveryPhi, phi: u32) -> ProofAnswer {
    let finding = WordedVerdict::new(Verdict::Holds, proof.headline(), proof.coverage());
    ProofAnswer {
        finding: WordedVerdict { remark: Some(proof.check().claim_in_words()), ..finding },
        is_for_every_phi: true,
        rounds: None,
        warning: proof.one_node_warning(phi).map(warning),
    }
}

/// `from_phi` says from which φ on the table is proved.
fn answer(assessment: &Assessment, from_phi: Option<String>) -> ProofAnswer {
    let pending = assessment.awaits_random_runs().then(|| "Trying random runs…".into());
    let sentences: Vec<String> = [assessment.summary()].into_iter().chain(from_phi).chain(pending).collect();
    ProofAnswer {
        finding: WordedVerdict { remark: Some(sentences.join(" ")), ..finding(assessment) },
        is_for_every_phi: false,
        rounds: Some(rounds_of(&assessment.proof)),
        warning: assessment.one_node.clone().map(warning),
    }
}

fn warning(OneNodeWarning { text, run, .. }: OneNodeWarning) -> ProofWarning {
    ProofWarning { text, link: run.map(link_to) }
}

fn finding(assessment: &Assessment) -> WordedVerdict {
    let proof = &assessment.proof;
    WordedVerdict {
        is_vacuous: proof.is_vacuous(),
        link: assessment.counterexample().cloned().map(link_to),
        ..WordedVerdict::new(proof.verdict, assessment.headline(), proof.coverage())
    }
}
