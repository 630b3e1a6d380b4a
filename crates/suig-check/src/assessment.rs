//! The one answer to "what about this table?"

use suig_sim::Scenario;

use crate::{Cases, Check, CheckError, OneNodeWarning, Proof, Verdict, WeakerModels};

/// The budget for what is said of a failure besides its verdict. It is the same for every caller, so that all of them
/// name the same counterexample.
const STATES_AFTER_A_FAILURE: usize = 100_000;

/// The verdict on a table for every length, with its method, its simplest counterexample and its warnings.
///
/// ```
/// use suig_check::{Check, Crashes};
/// use suig_sim::Algorithm;
///
/// let assessment = Check::new(Algorithm::builtin("alg2").unwrap(), 2).assess(40, |_| {})?;
/// assert_eq!(assessment.headline(), "Fails at φ = 2, from a start with M = 6.");
/// assert_eq!(assessment.simplest().check().crash_model(), Crashes::One);
/// # Ok::<(), suig_check::CheckError>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Assessment {
    /// The verdict and its method, under the crash model that was asked for.
    pub proof: Proof,
    /// What the prover says under the weaker crash models. They are tried only for a failure.
    pub weaker_models: WeakerModels,
    /// The sentences of [`Check::table_warnings`].
    pub table_warnings: Vec<String>,
    /// What goes wrong from the start on one node, which the verdict does not cover.
    pub one_node: Option<OneNodeWarning>,
}

impl Check {
    /// Proves the table within the budget of [`max_states`](Self::max_states) and [`max_bytes`](Self::max_bytes), and
    /// shows `watch` the number of states as it grows. `max_span` only says how far [`Proof::spans`] goes.
    ///
    /// An inconclusive answer has yet to [play random runs](Assessment::with_random_runs), which take about a second.
    pub fn assess(self, max_span: u32, mut watch: impl FnMut(usize)) -> Result<Assessment, CheckError> {
        Ok(Assessment::of(self.every_length(max_span)?.run_to_first_answer(|prover| watch(prover.states()))))
    }

    /// What may be wrong with the table at this φ: slips in its text, and rules that never fire.
    pub fn table_warnings(&self) -> Vec<String> {
        let slips = self.algorithm.warnings().into_iter().map(|warning| warning.to_string());
        slips
            .chain(self.algorithm.rules_that_never_fire(self.phi).into_iter().map(|never| never.explanation))
            .collect()
    }
}

impl Assessment {
    fn of(proof: Proof) -> Self {
        let weaker_models =
            after_a_failure(&proof).and_then(|check| check.weaker_models().ok()).unwrap_or_default();
        Self {
            weaker_models,
            table_warnings: proof.check().table_warnings(),
            one_node: proof.one_node_warning(),
            proof,
        }
    }

    /// Whether the answer is inconclusive, and random runs may still find a failure.
    pub fn awaits_random_runs(&self) -> bool {
        self.proof.verdict == Verdict::Inconclusive && self.proof.random_runs.is_none()
    }

    /// The final answer.
    #[must_use]
    pub fn with_random_runs(self) -> Self {
        self.proof.after_random_runs().map_or(self, Self::of)
    }

    /// The failure under the weakest crash model that has one, or else the proof itself.
    pub fn simplest(&self) -> &Proof {
        self.weaker_models.first_failure.as_ref().map_or(&self.proof, |(_, proof)| proof)
    }

    /// The counterexample that the headline is about: the one under the weakest crash model.
    pub fn counterexample(&self) -> Option<&Scenario> {
        self.simplest().counterexample.as_ref()
    }

    /// Searches for the dead ends and the loops of a table that fails.
    pub(crate) fn failing_cases(&self) -> Option<Cases> {
        after_a_failure(&self.proof)?.cases(1).ok()
    }
}

fn after_a_failure(proof: &Proof) -> Option<Check> {
    (proof.verdict == Verdict::Fails).then(|| proof.check().clone().max_states(STATES_AFTER_A_FAILURE))
}
