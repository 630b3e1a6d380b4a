//! States a result in LaTeX.

mod claims;
mod in_full;
mod reference;

use suig_check::{Check, EveryPhi, Method, Proof, Report, Verdict};
use suig_figure::{FigureError, Palette, RoundsChart, Scene, TexDocument};
use suig_search::Question;
use suig_sim::{Algorithm, Scenario};

use self::reference::Reference;
use crate::origin::{at_least_phi_with_a_start, fragment, fragment_of_table};
use crate::{Chart, Origin};

const CHART_CAPTION: &str = "The most rounds that a run takes, for each $M$ shown.";

/// Why a result cannot be stated or drawn.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages say it")]
pub enum NoStatement {
    #[error("the answer is inconclusive")]
    Inconclusive,
    #[error("the proof covers no start")]
    Vacuous,
    #[error("no listed span has a proved number of worst rounds")]
    NoWorstRounds,
    #[error(transparent)]
    TooLarge(#[from] FigureError),
    #[error("no statement is known for {0}")]
    Unknown(String),
}

/// A result as a theorem or a proposition, to be written [alone](Self::alone) or [in full](Self::in_full).
///
/// Either file can be `\input`, and also compiles on its own.
#[derive(Clone, Debug)]
pub struct Statement {
    kind: &'static str,
    claim: String,
    title: String,
    table: Option<Algorithm>,
    /// A figure and its caption.
    figure: Option<(Scene, &'static str)>,
    /// The first half of a sentence that says how the result was found.
    method: String,
    reference: Reference,
}

impl Statement {
    /// A proof as a theorem, or a failure as a proposition.
    pub fn of_proof(proof: &Proof) -> Result<Self, NoStatement> {
        let check = proof.check();
        if let Some(run) = &proof.counterexample {
            return Self::of_failure(check, run);
        }
        ensure_proved(proof.verdict, proof.is_vacuous())?;
        let (without_bound, method) = if proof.method() == Some(Method::Automata) {
            ("", "The theorem was proved by abstract regular model checking, which gives no bound on the rounds,".into())
        } else {
            (" The adversary can delay this for any number of rounds.", by_search(proof.states))
        };
        let claim = claims::success(check, &one_phi(check), None)?
            + &proof.bound.map_or(without_bound.into(), claims::within);
        let chart = Chart { proof, samples: &[] }.scene().ok();
        Ok(Self {
            figure: chart.map(|chart| (chart, CHART_CAPTION)),
            ..Self::about_table("Theorem", claim, check, method)
        })
    }

    /// A proof for every φ as a theorem, or the failure at the least φ as a proposition.
    pub fn of_every_phi(answer: &EveryPhi) -> Result<Self, NoStatement> {
        if let Some(failure) = answer.failure() {
            return Self::of_proof(failure.simplest());
        }
        ensure_proved(answer.verdict(), answer.is_vacuous())?;
        let check = &at_least_phi_with_a_start(answer);
        let claim = claims::success(check, "$\\phi \\geq 1$ be any integer", None)?
            + &answer.bound().map(claims::within).unwrap_or_default();
        Ok(Self::about_table("Theorem", claim, check, by_search(answer.states())))
    }

    /// A bounded check as a proposition: its failure if it found one, or else the spans that it has shown to hold.
    pub fn of_report(report: &Report) -> Result<Self, NoStatement> {
        let check = report.check();
        if let Some(run) = &report.counterexample {
            return Self::of_failure(check, run);
        }
        let spans = report.holding_spans();
        let Some(max_span) = report.holds_up_to() else {
            return Err(if report.is_vacuous() { NoStatement::Vacuous } else { NoStatement::Inconclusive });
        };
        let worst: Vec<[u32; 2]> = spans.clone().filter_map(|it| Some([it.span, it.worst_rounds?])).collect();
        let is_bounded = spans.clone().all(|it| !it.unbounded);
        let rounds = match worst.iter().map(|[_, rounds]| rounds).max().filter(|_| is_bounded) {
            Some(1) => "They get there within one round.".into(),
            Some(most) => format!("They get there within ${most}$ rounds."),
            None => {
                "From some of these starts, the adversary can delay this for any number of rounds.".into()
            }
        };
        let claim = claims::success(check, &one_phi(check), Some(max_span))?;
        let claim = format!(
            "{claim} {rounds} This says nothing of starts with $M > {max_span}$, or of another $\\phi$."
        );
        let method = format!("The proposition was shown by an exhaustive search of {} states", report.states);
        let chart = RoundsChart::new(&worst, None, &[])
            .filter(|_| is_bounded)
            .map(|chart| (chart.into_scene(&Palette::LIGHT), CHART_CAPTION));
        Ok(Self { figure: chart, ..Self::about_table("Proposition", claim, check, method) })
    }

    /// The answer None to a search as a proposition. `starts` are those of that [answer](suig_search::Answer::starts).
    pub fn of_no_table(question: &Question, starts: &[Vec<i32>]) -> Result<Self, NoStatement> {
        let first_start = starts.first().ok_or(NoStatement::Inconclusive)?;
        Ok(Self {
            kind: "Proposition",
            claim: claims::no_table(question, starts)?,
            title: format!("No table with {} at φ = {}", question.colors_in_words(), question.phi()),
            table: Some(question.base().clone()).filter(|base| !base.rules().is_empty()),
            figure: None,
            method: "The proposition was shown by a SAT solver".into(),
            reference: Reference::to_question(question, first_start),
        })
    }

    /// The statement and nothing else, for a paper that has its own model and table. Comments have the link and the version.
    pub fn alone(&self, origin: &Origin) -> String {
        let title = format!("{}. From the SUIG Playground, version {}", self.title, origin.version);
        self.document().finish(&title, &self.reference.text(origin))
    }

    /// The statement with the model, its table, any figure, and its link. However many such files a paper has, it
    /// prints the model once, and each table once.
    pub fn in_full(&self, origin: &Origin) -> Result<String, NoStatement> {
        Ok(in_full::write(self, origin)?)
    }

    fn of_failure(check: &Check, run: &Scenario) -> Result<Self, NoStatement> {
        let trace = run.run().expect("the checker has replayed its counterexample");
        let claim = claims::failure(&trace, check.adversary())?;
        Ok(Self {
            figure: Some((Scene::of_run(&trace, &Palette::LIGHT), "The run, with a row for each round.")),
            reference: Reference::Fragment(fragment(run.clone(), check.adversary())),
            ..Self::about_table("Proposition", claim, check, "The run was found and replayed".into())
        })
    }

    fn about_table(kind: &'static str, claim: String, check: &Check, method: String) -> Self {
        let table = check.algorithm();
        let reference = Reference::Fragment(fragment_of_table(check));
        Self {
            kind,
            claim,
            title: table.title(),
            table: Some(table.clone()),
            figure: None,
            method,
            reference,
        }
    }

    fn document(&self) -> TexDocument {
        let mut document = TexDocument::default();
        document.statement(self.kind, &self.claim);
        document
    }
}

/// [`Statement::of_proof`], in full.
pub fn latex_of_proof(proof: &Proof, origin: &Origin) -> Result<String, NoStatement> {
    Statement::of_proof(proof)?.in_full(origin)
}

/// [`Statement::of_no_table`], in full.
pub fn latex_of_no_table(
    question: &Question,
    starts: &[Vec<i32>],
    origin: &Origin,
) -> Result<String, NoStatement> {
    Statement::of_no_table(question, starts)?.in_full(origin)
}

fn ensure_proved(verdict: Verdict, is_vacuous: bool) -> Result<(), NoStatement> {
    match verdict {
        Verdict::Holds if is_vacuous => Err(NoStatement::Vacuous),
        Verdict::Holds => Ok(()),
        Verdict::Fails | Verdict::Inconclusive => Err(NoStatement::Inconclusive),
    }
}

fn one_phi(check: &Check) -> String {
    format!("$\\phi = {}$", check.phi())
}

fn by_search(states: usize) -> String {
    format!("The theorem was proved by a search of {states} abstract states")
}
