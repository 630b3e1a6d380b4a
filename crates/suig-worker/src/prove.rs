//! Proofs for every length.

use serde::{Deserialize, Serialize};
use suig_check::{Check, Checker, Crashes, EveryLength, Proof};
use suig_sim::{Algorithm, Scenario};

use crate::check::{Finding, MOST_BYTES, by_key, link_to};
use crate::protocol::{Job, JobResult, Progress, Reporter, Request, draft_of};

/// How far the plot goes.
const MAX_SPAN: u32 = 40;
const MOST_STATES: usize = 2_000_000;
/// For each φ of the strip, which must all be done soon.
const MOST_STATES_OF_EACH: usize = 150_000;
const STRIP: std::ops::RangeInclusive<u32> = 1..=8;

#[derive(Serialize, Deserialize)]
pub struct Prove {
    /// Only its table and φ count.
    pub link: String,
    #[serde(with = "by_key")]
    pub crashes: Crashes,
}

/// The same for φ = 1 to 8, whatever the link's is.
#[derive(Serialize, Deserialize)]
pub struct ProveEach(pub Prove);

/// A link to a slowest run of one span of a table that is proved.
#[derive(Serialize, Deserialize)]
pub struct SlowestRun(pub Prove, pub u32);

#[derive(PartialEq, Serialize, Deserialize)]
pub struct ProofAnswer {
    pub finding: Finding,
    pub bound: Option<Bound>,
    /// Each span that has worst rounds, and those.
    pub points: Vec<[u32; 2]>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Bound {
    pub slope: f64,
    pub offset: f64,
    pub formula: String,
}

impl Prove {
    fn prove(
        &self,
        algorithm: Algorithm,
        phi: u32,
        states: usize,
        report: Reporter<'_>,
    ) -> JobResult<(EveryLength, Proof)> {
        let mut prover = Check::new(algorithm, phi)
            .crashes(self.crashes)
            .max_states(states)
            .max_bytes(MOST_BYTES)
            .every_length(MAX_SPAN)?;
        loop {
            if let Some(proof) = prover.resume() {
                return Ok((prover, proof));
            }
            report(&|| Progress {
                percent: None,
                words: format!("Proving at φ = {phi}: {} states…", prover.states()),
            });
        }
    }

    fn prove_as_linked(&self, report: Reporter<'_>) -> JobResult<(EveryLength, Proof)> {
        let Scenario { algorithm, phi, .. } = draft_of(&self.link)?;
        self.prove(algorithm, phi, MOST_STATES, report)
    }
}

fn finding(proof: &Proof) -> Finding {
    Finding {
        verdict: proof.verdict.into(),
        headline: proof.headline(),
        remark: proof.bounded_answer(),
        coverage: proof.coverage(),
        link: proof.counterexample.clone().map(link_to),
    }
}

impl Job for Prove {
    type Reply = ProofAnswer;

    fn work(self, report: Reporter<'_>) -> JobResult<ProofAnswer> {
        let (_, proof) = self.prove_as_linked(report)?;
        Ok(ProofAnswer {
            finding: finding(&proof),
            bound: proof.bound.map(|it| Bound {
                slope: it.slope(),
                offset: it.offset(),
                formula: it.to_string(),
            }),
            points: proof.spans.iter().filter_map(|row| Some([row.span, row.worst_rounds?])).collect(),
        })
    }

    fn request(self) -> Request {
        Request::Prove(self)
    }
}

impl Job for ProveEach {
    type Reply = Vec<Finding>;

    fn work(self, report: Reporter<'_>) -> JobResult<Vec<Finding>> {
        let algorithm = draft_of(&self.0.link)?.algorithm;
        STRIP
            .map(|phi| Ok(finding(&self.0.prove(algorithm.clone(), phi, MOST_STATES_OF_EACH, report)?.1)))
            .collect()
    }

    fn request(self) -> Request {
        Request::ProveEach(self)
    }
}

impl Job for SlowestRun {
    type Reply = String;

    fn work(self, report: Reporter<'_>) -> JobResult<String> {
        let (prover, _) = self.0.prove_as_linked(report)?;
        let run = prover
            .slowest_run(self.1)
            .ok_or("no run with towers of up to ten robots was found that is so slow")?;
        Ok(link_to(run))
    }

    fn request(self) -> Request {
        Request::SlowestRun(self)
    }
}
