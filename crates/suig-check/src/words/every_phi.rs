//! The words for a verdict on every φ.

use crate::every_length::{MOST_DEPTH, NoProof};
use crate::{EveryPhi, Verdict};

impl EveryPhi {
    /// One sentence that opens with Proved, Fails or Inconclusive.
    pub fn headline(&self) -> String {
        let [proved, _] = self.check.verdicts_in_words();
        match (self.failure(), self.reason(), self.bound()) {
            (Some(failure), ..) => failure.headline(),
            (_, Some(reason), _) => format!("Inconclusive for every φ at once: {reason}."),
            _ if self.is_vacuous() => {
                "Proved, but of nothing: no start with 1 ≤ H ≤ φ meets the assumptions at any φ.".into()
            }
            (.., Some(bound)) => format!("{proved} for every length and every φ: at most {bound} rounds."),
            (.., None) => format!("{proved} for every length and every φ, with no bound on the rounds."),
        }
    }

    /// Why the answer is inconclusive.
    pub fn reason(&self) -> Option<String> {
        if self.verdict() != Verdict::Inconclusive {
            return None;
        }
        match &self.large {
            Err(NoProof::NoDepth(label)) => Some(format!(
                "rule {label} has a side that does not end in `.^(phi-k)` or `?^(phi-k)` after k single nodes"
            )),
            Err(NoProof::TooDeep(label, depth)) => Some(format!(
                "rule {label} names {depth} nodes of a side one by one, and the limit is {MOST_DEPTH}"
            )),
            Err(NoProof::Margin(margin)) => {
                Some(format!("with φ ≥ H+{margin}, the small φ pass the limit of 64"))
            }
            Err(NoProof::Obstacle(obstacle)) => Some(obstacle.to_string()),
            Ok(_) => self
                .small_proofs()
                .find_map(|proof| Some(format!("at φ = {}, {}", proof.check().phi, proof.reason()?))),
        }
    }

    /// Where not every φ is proved, says which are.
    pub fn remark(&self) -> Option<String> {
        let proved =
            self.small_proofs().filter(|proof| proof.verdict == Verdict::Holds && !proof.is_vacuous());
        let phis: Vec<String> = proved.map(|proof| proof.check().phi.to_string()).collect();
        match self.from_phi() {
            Some(1) => None,
            Some(phi) => Some(format!("It is proved at every φ from {phi} on.")),
            None => (!phis.is_empty()).then(|| format!("It is proved at φ = {}.", phis.join(", "))),
        }
    }

    /// Says exactly what was asked, and for a proof what it leaves out.
    pub fn coverage(&self) -> String {
        let question = self.check.question_in_words("every φ", self.states());
        match self.verdict() {
            Verdict::Holds => {
                let bound = if self.bound().is_some() {
                    " The bound holds at each φ, where a lower one may hold too."
                } else {
                    ""
                };
                format!("Covered: {question}{bound} It says nothing of other starts, SSYNC or other crashes.")
            }
            Verdict::Fails | Verdict::Inconclusive => format!("Asked: {question}"),
        }
    }
}
