//! How far a failing table has come: the crashes that it is proved to survive, and the simplest way in which it fails.

use crate::{Cases, Check, CheckError, Crashes, Proof, Verdict};

/// What the prover says under each crash model that is weaker than a check's own.
#[derive(Clone, Debug)]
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

impl WeakerModels {
    /// Says what is proved and what is left, such as "Proved with no crash. With any crashes on one node, runs fail
    /// in 2 dead ends." The `cases` are those under the check's own model, `crashes`, if they are known.
    pub fn in_words(&self, crashes: Crashes, cases: Option<&Cases>) -> String {
        let so_far = match (self.proved_under, &self.first_failure) {
            (Some(weaker), _) => format!("Proved with {weaker}. "),
            (None, Some((weaker, _))) => format!("It fails even with {weaker}. "),
            (None, None) => String::new(),
        };
        match cases.and_then(Cases::failures_in_words) {
            Some(failures) => format!("{so_far}With {crashes}, runs fail in {failures}."),
            None => format!("{so_far}With {crashes}, some run fails."),
        }
    }
}
