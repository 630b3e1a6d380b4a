//! Seeded random runs for experiments. `docs/interfaces.md` states their distribution.

use fastrand::Rng;
use suig_sim::Scenario;

use super::adversary::RandomAdversary;
use super::sampler::RunSampler;
use super::{BUDGET_OF_A_RUN, uniform_starts};
use crate::{Check, CheckError};

/// Draws runs for one table. A run depends only on the seed, its span and its number, so threads may share the work.
///
/// ```
/// use suig_check::Check;
/// use suig_sim::Algorithm;
///
/// let sample = Check::new(Algorithm::builtin("alg1").unwrap(), 2).sample(7)?;
/// assert!(!sample.has_start(10));
/// assert_eq!(sample.scenario(11, 0).unwrap().run()?.meets_goal(), Some(true));
/// # Ok::<(), suig_check::CheckError>(())
/// ```
pub struct Sample {
    pub(super) check: Check,
    pub(super) seed: u64,
}

impl Check {
    /// Prepares random runs under FSYNC, within the crash model.
    pub fn sample(self, seed: u64) -> Result<Sample, CheckError> {
        self.validate(2)?;
        Ok(Sample { check: self, seed })
    }
}

impl Sample {
    /// The largest span. Its highest towers make as many robots as a scenario may have.
    pub const MAX_SPAN: u32 = 500;

    /// Whether the span is within the limit, and has a start with 1 ≤ H ≤ φ that meets the table's assumptions.
    pub fn has_start(&self, span: u32) -> bool {
        (2..=Self::MAX_SPAN).contains(&span)
            && uniform_starts::has_start(&self.check.algorithm, self.check.phi, span)
    }

    /// The run of this number. There is none if the span has no start, or if the run has more ties than a scenario may hold.
    pub fn scenario(&self, span: u32, number: u32) -> Option<Scenario> {
        if !self.has_start(span) {
            return None;
        }
        let Check { algorithm, phi, .. } = &self.check;
        let random = &mut Rng::with_seed(
            Rng::with_seed(self.seed).u64(..) ^ (u64::from(span) << 32 | u64::from(number)),
        );
        let gaps = uniform_starts::draw(random, algorithm, *phi, span);
        let adversary = RandomAdversary::for_a_sample(self.check.adversary(), span);
        let run = RunSampler::new(&self.check).play_against(&adversary, &gaps, random, BUDGET_OF_A_RUN);
        run.to_scenario(&self.check).filter(|scenario| scenario.validate().is_ok())
    }
}
