//! How far a failing table has come: the crashes that it is proved to survive, and the simplest way in which it fails.

use crate::{Check, CheckError, Crashes, Proof, Verdict};

/// What the prover says under each crash model that is weaker than a check's own.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct WeakerModels {
    /// The strongest of those models under which the table is proved.
    pub proved_under: Option<Crashes>,
    /// The weakest of them under which it fails, with that failure.
    pub first_failure: Option<(Crashes, Proof)>,
}

impl Check {
    /// Proves the table with no crash, then with one, and so on, up to the first failure or this check's own model.
    pub fn weaker_models(&self) -> Result<WeakerModels, CheckError> {
        let mut proved_under = None;
        for &crashes in Crashes::ALL.iter().filter(|&&crashes| crashes < self.crashes) {
            let proof = self.clone().crashes(crashes).every_length(2)?.run_to_first_answer(|_| {});
            match proof.verdict {
                Verdict::Holds if !proof.is_vacuous() => proved_under = Some(crashes),
                Verdict::Fails => {
                    return Ok(WeakerModels { proved_under, first_failure: Some((crashes, proof)) });
                }
                Verdict::Holds | Verdict::Inconclusive => {}
            }
        }
        Ok(WeakerModels { proved_under, first_failure: None })
    }
}
