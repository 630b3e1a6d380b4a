//! The verdict for every length and every φ. `docs/every-phi.md` has the argument.
//!
//! One graph covers all large φ, and the few smaller ones are proved singly. That graph also has paths that no φ has,
//! so it can only prove. A failure always comes from the prover at one φ, and is replayed.

mod by_nodes;
mod large_phis;
mod sight;

pub use self::large_phis::LargePhis;
pub(crate) use self::large_phis::{MOST_DEPTH, NoProof};
use super::one_node;
use crate::{Assessment, Check, CheckError, OneNodeWarning, Proof, RoundBound, Verdict};

/// The result of [`Check::every_phi`].
///
/// ```
/// use suig_check::Check;
/// use suig_sim::Algorithm;
///
/// let answer = Check::new(Algorithm::builtin("alg2-repaired").unwrap(), 1).every_phi()?;
/// assert_eq!(answer.headline(), "Proved for every length and every φ: at most 2M − 2 rounds.");
/// # Ok::<(), suig_check::CheckError>(())
/// ```
#[derive(Clone, Debug)]
pub struct EveryPhi {
    pub(crate) check: Check,
    pub(crate) large: Result<LargePhis, NoProof>,
    /// The answers at φ = 1, 2 and so on.
    pub(crate) singly: Vec<Assessment>,
}

impl Check {
    /// Tries to prove the table at every φ. The check's own φ plays no part, and its bounds are those of each proof.
    ///
    /// Where that does not succeed, [`EveryPhi::with_search_for_a_failure`] may still decide.
    pub fn every_phi(self) -> Result<EveryPhi, CheckError> {
        self.validate(2)?;
        let large = LargePhis::prove(&self);
        let small_phis = 1..large.as_ref().map_or(1, LargePhis::least_phi);
        let singly =
            small_phis.map(|phi| self.clone().at_phi(phi).assess(2, |_| {})).collect::<Result<_, _>>()?;
        Ok(EveryPhi { check: self, large, singly })
    }
}

impl EveryPhi {
    /// A failure is looked for up to this φ.
    pub const LARGEST_PHI_TRIED: u32 = 8;

    /// The final answer. It takes the open φ from 1 up, with random runs, until one fails.
    #[must_use]
    pub fn with_search_for_a_failure(mut self) -> Self {
        let last = self.large.as_ref().map_or(Self::LARGEST_PHI_TRIED, |large| large.least_phi() - 1);
        for (index, phi) in (1..=last).enumerate() {
            if index == self.singly.len() {
                self.singly
                    .push(self.check.clone().at_phi(phi).assess(2, |_| {}).expect("the check is valid"));
            }
            self.singly[index] = self.singly[index].clone().with_random_runs();
            if self.singly[index].proof.verdict == Verdict::Fails {
                break;
            }
        }
        self
    }

    /// What was asked.
    pub fn check(&self) -> &Check {
        &self.check
    }

    /// [`Verdict::Holds`] is a proof for every φ ≥ 1.
    pub fn verdict(&self) -> Verdict {
        match (self.from_phi(), self.failure()) {
            (Some(1), _) => Verdict::Holds,
            (_, Some(_)) => Verdict::Fails,
            (_, None) => Verdict::Inconclusive,
        }
    }

    /// The least φ from which on all are proved.
    #[allow(clippy::wrong_self_convention, reason = "it is the name of the field in the JSON")]
    pub fn from_phi(&self) -> Option<u32> {
        let proved_below =
            self.small_proofs().rev().take_while(|proof| proof.verdict == Verdict::Holds).count();
        Some(self.large.as_ref().ok()?.least_phi() - proved_below as u32)
    }

    /// The answer at the least φ at which a failure was found.
    pub fn failure(&self) -> Option<&Assessment> {
        self.singly.iter().find(|answer| answer.proof.verdict == Verdict::Fails)
    }

    /// Whether the table is proved only because no start meets its assumptions, at any φ.
    pub fn is_vacuous(&self) -> bool {
        self.large.as_ref().is_ok_and(|large| large.states == 0)
    }

    /// For a proof, a bound that holds at every φ. It need not be the least.
    pub fn bound(&self) -> Option<RoundBound> {
        let large = self.large.as_ref().ok().filter(|_| self.verdict() == Verdict::Holds)?.bound?;
        let mut small = self.small_proofs().filter(|proof| !proof.is_vacuous());
        small.try_fold(large, |bound, proof| Some(bound.covering(proof.bound?)))
    }

    /// The states that were stored, in all proofs.
    pub fn states(&self) -> usize {
        self.large.as_ref().map_or(0, |large| large.states)
            + self.small_proofs().map(|proof| proof.states).sum::<usize>()
    }

    /// Examines the start on one node at this φ, as [`Proof::one_node_warning`] does.
    pub fn one_node_warning(&self, phi: u32) -> Option<OneNodeWarning> {
        one_node::examine(&self.check.clone().at_phi(phi), self.bound())
    }

    /// The proofs at φ = 1, 2 and so on that were tried singly.
    pub fn small_proofs(&self) -> impl DoubleEndedIterator<Item = &Proof> {
        self.singly.iter().map(|answer| &answer.proof)
    }

    /// The proof for all the φ after those, if there is one.
    #[doc(hidden)]
    pub fn large_phis(&self) -> Option<&LargePhis> {
        self.large.as_ref().ok()
    }

    /// The table's warnings at each small φ, and at the least of the large ones.
    pub fn table_warnings(&self) -> Vec<String> {
        let warnings = self.phis_examined().flat_map(|phi| self.check.clone().at_phi(phi).table_warnings());
        warnings.collect::<indexmap::IndexSet<_>>().into_iter().collect()
    }

    /// The first warning about the start on one node, among the same φ.
    pub fn first_one_node_warning(&self) -> Option<OneNodeWarning> {
        self.phis_examined().find_map(|phi| self.one_node_warning(phi))
    }

    fn phis_examined(&self) -> std::ops::RangeInclusive<u32> {
        1..=self
            .large
            .as_ref()
            .map_or(self.singly.len() as u32, |large| large.least_phi().min(suig_sim::limits::PHI))
    }
}
