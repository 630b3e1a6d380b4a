//! Proofs for every length. An inconclusive first answer is sent at once, while the random runs go on.

use suig_check::{Check, Checker, EveryLength, Proof, Verdict};
use suig_protocol::{Finding, Progress, ProofAnswer, ProofWarning, Prove, ProveEach, SlowestRun};

use crate::job::{JobResult, MOST_BYTES, Port, draft_of, link_to};

/// The plot of worst rounds goes up to this span.
const MAX_SPAN: u32 = 40;
const MOST_STATES: usize = 2_000_000;
/// The proofs for all values of φ together should take no longer than one.
const MOST_STATES_FOR_EACH_PHI: usize = 150_000;
/// A failure is known by then, and should not wait long for the count of its dead ends.
const MOST_STATES_FOR_PROGRESS: usize = 30_000;

pub fn prove(job: Prove, port: Port<'_>) -> JobResult<ProofAnswer> {
    let mut prover = Prover::new(&job, None, MOST_STATES)?;
    let first = prover.first_answer(port);
    if awaits_random_runs(&first) {
        port.send_provisional::<Prove>(answer(first));
    }
    let proof = prover.checker.run();
    if proof.verdict != Verdict::Fails {
        return Ok(answer(proof));
    }
    let check = prover.check.max_states(MOST_STATES_FOR_PROGRESS);
    let weaker_models = check.weaker_models()?;
    let progress = Some(weaker_models.in_words(job.crashes, check.cases(1).ok().as_ref()));
    let mut answer = ProofAnswer { progress, ..answer(proof) };
    if let Some((_, simplest)) = &weaker_models.first_failure {
        answer.finding = Finding { coverage: answer.finding.coverage, ..finding(simplest) };
    }
    Ok(answer)
}

/// The proof that [`prove`] reports. For a failure, that is the one with the weakest crash model.
pub fn simplest_proof(job: &Prove, port: Port<'_>) -> JobResult<Proof> {
    let mut prover = Prover::new(job, None, MOST_STATES)?;
    prover.first_answer(port);
    let proof = prover.checker.run();
    if proof.verdict != Verdict::Fails {
        return Ok(proof);
    }
    let weaker_models = prover.check.max_states(MOST_STATES_FOR_PROGRESS).weaker_models()?;
    Ok(weaker_models.first_failure.map_or(proof, |(_, simplest)| simplest))
}

pub fn prove_each(ProveEach(job): ProveEach, port: Port<'_>) -> JobResult<Vec<Finding>> {
    let mut findings = Vec::new();
    let mut unfinished = Vec::new();
    for phi in ProveEach::PHIS {
        let mut prover = Prover::new(&job, Some(phi), MOST_STATES_FOR_EACH_PHI)?;
        let first = prover.first_answer(port);
        if awaits_random_runs(&first) {
            unfinished.push((findings.len(), prover));
        }
        findings.push(finding(&first));
    }
    for (index, mut prover) in unfinished {
        port.send_provisional::<ProveEach>(findings.clone());
        findings[index] = finding(&prover.checker.run());
    }
    Ok(findings)
}

pub fn slowest_run(job: SlowestRun, port: Port<'_>) -> JobResult<String> {
    let mut prover = Prover::new(&job.proof, None, MOST_STATES)?;
    prover.first_answer(port);
    let run = prover.checker.slowest_run(job.span);
    Ok(link_to(run.ok_or("no run with towers of up to ten robots was found that is so slow")?))
}

struct Prover {
    check: Check,
    checker: EveryLength,
    phi: u32,
}

impl Prover {
    /// A prover for the job's table, at `phi` or else at the link's own.
    fn new(job: &Prove, phi: Option<u32>, max_states: usize) -> JobResult<Self> {
        let scenario = draft_of(&job.link)?;
        let phi = phi.unwrap_or(scenario.phi);
        let check = Check::new(scenario.algorithm, phi)
            .crashes(job.crashes)
            .max_states(max_states)
            .max_bytes(MOST_BYTES);
        Ok(Self { checker: check.clone().every_length(MAX_SPAN)?, check, phi })
    }

    fn first_answer(&mut self, port: Port<'_>) -> Proof {
        let phi = self.phi;
        self.checker.run_to_first_answer(|checker| {
            port.report(|| Progress {
                percent: None,
                words: format!("Proving at φ = {phi}: {} states…", checker.states()),
            });
        })
    }
}

fn awaits_random_runs(proof: &Proof) -> bool {
    proof.verdict == Verdict::Inconclusive && proof.random_runs.is_none()
}

fn answer(proof: Proof) -> ProofAnswer {
    let warning = proof
        .one_node_warning()
        .map(|warning| ProofWarning { text: warning.text, link: warning.run.map(link_to) });
    ProofAnswer { finding: finding(&proof), progress: None, bound: proof.bound, spans: proof.spans, warning }
}

fn finding(proof: &Proof) -> Finding {
    let pending = if awaits_random_runs(proof) { " Trying random runs…" } else { "" };
    Finding {
        is_vacuous: proof.is_vacuous(),
        remark: proof.remark().map(|remark| remark + pending),
        link: proof.counterexample.clone().map(link_to),
        ..Finding::new(proof.verdict, proof.headline(), proof.coverage())
    }
}
