//! What a search found, and exactly what that means.

use std::io::{self, Write};

use suig_check::Check;
use suig_sim::{Adversary, Algorithm, Measures};

use crate::stage::Stage;
use crate::{Class, Question, Reason, dimacs};

const STATES_FOR_EVERY_PHI: usize = 60_000;

/// Whether there is a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum Verdict {
    /// The prover has proved one for every length.
    Found,
    /// Each table of the class fails from one of the listed starts.
    None,
    /// Neither could be shown.
    Inconclusive,
}

impl Verdict {
    /// The verdict as JSON writes it.
    pub fn key(self) -> &'static str {
        self.into()
    }
}

pub(crate) enum Conclusion {
    Found(Algorithm),
    /// The clauses of the last stage, which covers the whole class, are unsatisfiable.
    NoTable,
    Inconclusive {
        reason: Reason,
        best: Option<BestTable>,
    },
}

/// A table that is not proved, and the span up to which the bounded check finds that it holds.
pub(crate) struct BestTable {
    pub table: Algorithm,
    pub span: u32,
}

/// The result of [`find`](crate::find).
#[non_exhaustive]
pub struct Answer {
    /// The answer.
    pub verdict: Verdict,
    /// The table that was found. An inconclusive answer has the best one, if any gathers the shortest starts.
    pub table: Option<Algorithm>,
    /// The class that was asked for, or else the one in which the search ended.
    pub class: Class,
    /// The largest M among `starts`. An inconclusive answer has the span up to which `table` holds, or 0.
    pub span: u32,
    /// The starts that have refuted a candidate, as their occupied nodes, the shortest first.
    pub starts: Vec<Vec<i32>>,
    /// The classes that have no table, each with the span that showed it.
    pub ruled_out: Vec<(Class, u32)>,
    /// Why the answer is inconclusive.
    pub reason: Option<Reason>,
    /// For a table that was found, the least φ from which on it is proved at all of them.
    pub from_phi: Option<u32>,
    /// The verdict, the table and the reason are all read off this.
    conclusion: Conclusion,
    last_stage: Stage,
}

impl Answer {
    pub(crate) fn new(conclusion: Conclusion, last_stage: Stage, ruled_out: Vec<(Class, u32)>) -> Self {
        let (verdict, table, span, reason) = match &conclusion {
            Conclusion::Found(table) => (Verdict::Found, Some(table.clone()), last_stage.span(), None),
            Conclusion::NoTable => (Verdict::None, None, last_stage.span(), None),
            Conclusion::Inconclusive { reason, best: Some(best) } => {
                (Verdict::Inconclusive, Some(best.table.clone()), best.span, Some(*reason))
            }
            Conclusion::Inconclusive { reason, best: None } => {
                (Verdict::Inconclusive, None, 0, Some(*reason))
            }
        };
        let mut starts: Vec<Vec<i32>> = last_stage.refuting_starts.values().cloned().collect();
        starts.sort_by_key(|nodes| (nodes.last().copied(), nodes.clone()));
        let class = last_stage.states.question.class.unwrap_or(last_stage.states.family.class);
        let found = table.clone().filter(|_| verdict == Verdict::Found);
        let check = found.map(|table| {
            Check::new(table, 1).crashes(last_stage.states.crashes()).max_states(STATES_FOR_EVERY_PHI)
        });
        let from_phi = check.and_then(|check| check.every_phi().ok()?.from_phi());
        Self { verdict, table, from_phi, class, span, starts, ruled_out, reason, conclusion, last_stage }
    }

    /// Makes a search that its caller has stopped say that it was interrupted, and not that the time ran out.
    pub fn mark_interrupted(&mut self) {
        if let Conclusion::Inconclusive { reason: reason @ Reason::Stopped, .. } = &mut self.conclusion {
            *reason = Reason::Interrupted;
            self.reason = Some(*reason);
        }
    }

    fn question(&self) -> &Question {
        &self.last_stage.states.question
    }

    /// One sentence that opens with Found, None or Inconclusive.
    pub fn headline(&self) -> String {
        let colors = self.question().colors_in_words();
        let phi = self.question().phi;
        let proviso = Adversary::from(self.question().crashes).proviso();
        match &self.conclusion {
            Conclusion::Found(table) if self.question().is_mending => {
                let added = match table.rules().len() - self.question().base.rules().len() {
                    0 => "with no more rules".into(),
                    1 => "with 1 more rule".into(),
                    rules => format!("with {rules} more rules"),
                };
                format!("Found: {added}, the table is proved{proviso} for every length at φ = {phi}.")
            }
            Conclusion::Found(table) => {
                let rules = table.rules().len();
                let plural = if rules == 1 { "" } else { "s" };
                format!(
                    "Found: {rules} rule{plural} with {colors}, proved{proviso} for every length at φ = {phi}."
                )
            }
            Conclusion::NoTable => {
                let gathers = self.question().crashes.goal().gathers;
                let claim = format!("with {colors} at φ = {phi} {gathers} from {}", self.starts_in_words());
                match self.class {
                    _ if self.question().is_mending => self.no_rules_mend(),
                    Class::Any => format!("None: no table {claim}."),
                    class => format!(
                        "None in the class `{}`: no such table {claim}. This says nothing of wider classes.",
                        class.key()
                    ),
                }
            }
            Conclusion::Inconclusive { reason, .. } => format!("Inconclusive: {reason}."),
        }
    }

    fn no_rules_mend(&self) -> String {
        let within = if self.class == Class::Any {
            String::new()
        } else {
            format!(" in the class `{}`", self.class.key())
        };
        let gathers = self.question().crashes.goal().gather;
        format!(
            "None{within}: no appended rules make the table {gathers} at φ = {} from {}. Changing its own rules may.",
            self.question().phi,
            self.starts_in_words()
        )
    }

    fn starts_in_words(&self) -> String {
        let span = self.span;
        match self.starts.len() {
            1 => format!("this start, with M = {span}"),
            2 => format!("both of these starts, with M ≤ {span}"),
            count => format!("all of these {count} starts, with M ≤ {span}"),
        }
    }

    /// What else is known: other φ, the classes that were ruled out, and how far the best table holds.
    pub fn remark(&self) -> Option<String> {
        let mut sentences: Vec<String> = Vec::new();
        match self.from_phi {
            Some(1) => sentences.push("The table is also proved at every other φ.".into()),
            Some(phi) => sentences.push(format!("The table is also proved at every φ from {phi} on.")),
            None => {}
        }
        if self.verdict != Verdict::None {
            for (class, span) in &self.ruled_out {
                sentences
                    .push(format!("The class `{}` is ruled out by starts with M ≤ {span}.", class.key()));
            }
        }
        if let Conclusion::Inconclusive { best, .. } = &self.conclusion {
            if self.ruled_out.is_empty() {
                sentences.push("No class is ruled out.".into());
            }
            if let Some(best) = best {
                sentences.push(format!("The best table holds up to M = {}.", best.span));
            }
            if self.question().is_beyond_proof() {
                sentences.push(
                    "More time could show that there is none, but the prover can prove no table here.".into(),
                );
            }
        }
        if self.starts.iter().any(|nodes| Measures::of(nodes).edge_symmetric) {
            sentences
                .push("Some starts are edge-symmetric, which `not edge-symmetric` would leave out.".into());
        }
        if sentences.is_empty() { None } else { Some(sentences.join(" ")) }
    }

    /// Says exactly what was asked.
    pub fn coverage(&self) -> String {
        let question = self.question();
        format!(
            "Asked: {question}; FSYNC, every such start with 1 ≤ H ≤ φ, towers of any height, and every tie.{} \
             It says nothing of {}more colours.",
            question.crashes.goal().definition,
            if self.from_phi.is_some() { "" } else { "another φ, or of " }
        )
    }

    /// Writes the clauses that the search ended with. They are unsatisfiable if there is no table.
    pub fn write_dimacs(&self, out: &mut dyn Write) -> io::Result<()> {
        dimacs::write(&self.last_stage, out)
    }
}
