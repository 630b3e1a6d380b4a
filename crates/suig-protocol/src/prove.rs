//! Proofs for every length.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};
use suig_check::RoundBound;

use crate::WordedVerdict;

/// Proves the link's table at the link's φ.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Prove {
    pub link: String,
    /// Whether to try for a proof that covers every φ first.
    pub tries_every_phi: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ProofAnswer {
    /// Its remark says plainly what the verdict is about.
    pub finding: WordedVerdict,
    pub is_for_every_phi: bool,
    /// A proof for every φ has none. [`FindWorstRounds`] gives them.
    pub rounds: Option<WorstRounds>,
    /// What goes wrong from the start on one node, which the verdict does not cover.
    pub warning: Option<ProofWarning>,
}

/// Finds the worst rounds of the link's table at the link's φ, which at a large φ takes longer than a proof for all.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FindWorstRounds {
    pub link: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct WorstRounds {
    pub bound: Option<RoundBound>,
    /// Spans and their rounds, by rising span.
    pub by_span: Vec<[u32; 2]>,
    /// A proof with automata has only the worst rounds that the bounded check found.
    pub is_by_automata: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ProofWarning {
    pub text: String,
    /// The link to a run that shows it.
    pub link: Option<String>,
}

/// Proves the link's table at each of [`PHIS`](Self::PHIS). The reply has a finding for each.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ProveEach(pub Prove);

impl ProveEach {
    pub const PHIS: RangeInclusive<u32> = 1..=8;
}

/// Finds a slowest run of one span, for a table that is proved. The reply is its link.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SlowestRun {
    pub proof: Prove,
    pub span: u32,
}
