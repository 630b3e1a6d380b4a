//! The words for a verdict on every length.

use suig_sim::{Adversary, Measures, Scenario};

use crate::automata::AutomataResult;
use crate::every_length::{Conclusion, OneNodeProblem, OpenBecause};
use crate::{Assessment, Cases, Check, Crashes, Obstacle, Proof, RandomRunCounts, Verdict, WeakerModels};

impl Assessment {
    /// One sentence that opens with Proved, Fails or Inconclusive.
    pub fn headline(&self) -> String {
        self.proof.headline_about(self.counterexample())
    }

    /// Says plainly what the verdict is about. For a failure, that takes a search for its dead ends and loops.
    pub fn summary(&self) -> String {
        let adversary = self.proof.check().adversary();
        let model = format!("under FSYNC with {adversary}");
        match self.proof.verdict {
            Verdict::Holds if self.proof.is_vacuous() => {
                "No start was examined. Raise φ, or assume less.".into()
            }
            Verdict::Holds => self.proof.check().claim_in_words(),
            Verdict::Fails => self.weaker_models.in_words_for(adversary, self.failing_cases().as_ref()),
            Verdict::Inconclusive => {
                format!(
                    "Neither a proof nor a failing run was found, {model}. {}",
                    self.proof.remark().unwrap_or_default()
                )
            }
        }
    }
}

impl Proof {
    /// One sentence that opens with Proved, Fails or Inconclusive.
    pub fn headline(&self) -> String {
        self.headline_about(self.counterexample.as_ref())
    }

    /// The headline, which names the span of `simplest` for a failure.
    fn headline_about(&self, simplest: Option<&Scenario>) -> String {
        let phi = self.check().phi;
        let [proved, fails] = self.check().verdicts_in_words();
        match &self.conclusion {
            Conclusion::Proved { bound: Some(bound), .. } => {
                format!("{proved} for every length at φ = {phi}: at most {bound} rounds.")
            }
            Conclusion::Proved { bound: None, .. } => {
                format!(
                    "{proved} for every length at φ = {phi}, but the adversary can delay it without bound."
                )
            }
            Conclusion::ProvedByAutomata => format!(
                "{proved} for every length at φ = {phi}, by a method that gives no bound on the rounds."
            ),
            Conclusion::Vacuous => {
                format!("Proved, but of nothing: no start with 1 ≤ H ≤ φ meets the assumptions at φ = {phi}.")
            }
            Conclusion::Fails(run, _) => {
                let span = Measures::of(&simplest.unwrap_or(run).robots).span;
                format!("{fails} at φ = {phi}, from a start with M = {span}.")
            }
            Conclusion::Inconclusive { open, .. } => {
                format!("Inconclusive at φ = {phi}: {}.", open.in_words(self.check()))
            }
        }
    }

    /// Why the answer is inconclusive. It has the configuration that could not be ruled out, if there is one.
    pub fn reason(&self) -> Option<String> {
        if let Conclusion::Inconclusive { open, .. } = &self.conclusion {
            Some(open.in_words(self.check()))
        } else {
            None
        }
    }

    /// Says exactly what was asked, and for a proof what it leaves out.
    pub fn coverage(&self) -> String {
        let question = self.check().question_in_words(&format!("φ = {}", self.check().phi), self.states);
        match self.verdict {
            Verdict::Holds => {
                format!(
                    "Covered: {question} It says nothing of other starts, another φ, SSYNC or other crashes."
                )
            }
            Verdict::Fails | Verdict::Inconclusive => format!("Asked: {question}"),
        }
    }

    /// If the proof is inconclusive: what the bounded check and the random runs found, in sentences.
    pub fn remark(&self) -> Option<String> {
        let bounded = self.bounded_answer()?;
        let Some(RandomRunCounts { passed, undecided }) = self.random_runs else { return Some(bounded) };
        let played = passed + undecided;
        let span = RandomRunCounts::MAX_SPAN;
        Some(match undecided {
            0 => format!("{bounded} All {played} random runs passed, from starts up to M = {span}."),
            _ => format!(
                "{bounded} Of {played} random runs from starts up to M = {span}, {passed} passed and {undecided} \
                 stayed undecided."
            ),
        })
    }

    /// The bounded check's answer as a sentence, if the proof is inconclusive.
    pub fn bounded_answer(&self) -> Option<String> {
        let report = self.bounded.as_ref().filter(|_| self.verdict == Verdict::Inconclusive)?;
        let starts: u64 = report.holding_spans().map(|span| span.starts).sum();
        Some(match report.holding_spans().last() {
            Some(last) if starts > 0 => {
                format!("The bounded check holds up to M = {} (starts: {starts}).", last.span)
            }
            _ => "The bounded check decides no start either.".into(),
        })
    }
}

impl WeakerModels {
    /// Says what is proved and what is left, such as "Proved with no crash. With any crashes on one node, runs fail
    /// in 2 dead ends." The `cases` are those under the check's own model, `crashes`, if they are known.
    pub fn in_words(&self, crashes: Crashes, cases: Option<&Cases>) -> String {
        self.in_words_for(crashes.into(), cases)
    }

    fn in_words_for(&self, adversary: Adversary, cases: Option<&Cases>) -> String {
        let so_far = match (self.proved_under, &self.first_failure) {
            (Some(weaker), _) => format!("Proved with {}. ", adversary.under(weaker)),
            (None, &Some((weaker, _))) => format!("It fails even with {}. ", adversary.under(weaker)),
            (None, None) => String::new(),
        };
        match cases.and_then(Cases::failures_in_words) {
            Some(failures) => format!("{so_far}With {adversary}, runs fail in {failures}."),
            None => format!("{so_far}With {adversary}, some run fails."),
        }
    }
}

impl OpenBecause {
    fn in_words(&self, check: &Check) -> String {
        match &self.automata {
            AutomataResult::NotRuledOut(row) if row.is_gathered() => {
                "it could not be ruled out that gathered robots keep moving".into()
            }
            AutomataResult::NotRuledOut(row) => {
                format!(
                    "it could not be ruled out that a run keeps coming back to `{}`",
                    row.picture(check.algorithm.colors())
                )
            }
            // The budget of the automata follows the bound on states, which that obstacle names.
            AutomataResult::OutOfBudget if !matches!(self.obstacle, Obstacle::States(_)) => {
                format!("{}, and the proof with automata passed its budget", self.obstacle)
            }
            AutomataResult::Proved | AutomataResult::OutOfBudget | AutomataResult::EvenStarts => {
                self.obstacle.to_string()
            }
        }
    }
}

impl OneNodeProblem {
    pub(crate) fn in_words(&self) -> String {
        let problem = match self {
            Self::Slower(rounds, bound) => {
                let plural = if *rounds == 1 { "" } else { "s" };
                format!("can take {rounds} round{plural}, more than the bound {bound} gives for M = 1")
            }
            Self::Unbounded => "the adversary can delay it past any bound".into(),
            Self::Fails => "the table fails from it".into(),
            Self::Undecided(obstacle) => format!("is undecided: {obstacle}"),
        };
        format!("The start on one node (H = 0) is outside the verdict, and {problem}.")
    }
}
