//! Proofs for every length.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};
use suig_check::{RoundBound, SpanRounds};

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
    /// A proof with automata has only the worst rounds that the bounded check found.
    pub is_by_automata: bool,
    /// The bound and the spans are those at the link's φ. After a proof for every φ, they follow in a later reply.
    pub bound: Option<RoundBound>,
    pub spans: Vec<SpanRounds>,
    /// What goes wrong from the start on one node, which the verdict does not cover.
    pub warning: Option<ProofWarning>,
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
