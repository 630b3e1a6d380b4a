//! What a search found, and exactly what that means.

use std::io::{self, Write};

use suig_sim::{Algorithm, Measures};

use crate::stage::Stage;
use crate::{Class, Reason, dimacs};

/// Whether there is a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The prover has proved one for every length.
    Found,
    /// No table of the class gathers even the listed starts.
    None,
    /// Neither could be shown.
    Inconclusive,
}

impl Verdict {
    /// As JSON writes it.
    pub fn key(self) -> &'static str {
        ["found", "none", "inconclusive"][self as usize]
    }
}

/// The result of [`find`](crate::find).
#[non_exhaustive]
pub struct Answer {
    /// The answer.
    pub verdict: Verdict,
    /// The table that was found. If it is inconclusive, the best one, if any gathers the shortest starts.
    pub table: Option<Algorithm>,
    /// The class that was asked for, or else the one in which the search ended.
    pub class: Class,
    /// The largest M among `starts`. If it is inconclusive, the span up to which `table` holds, or 0.
    pub span: u32,
    /// The starts that have beaten a candidate, as their occupied nodes, the shortest first.
    pub starts: Vec<Vec<i32>>,
    /// The classes that have no table, each with the span that showed it.
    pub ruled_out: Vec<(Class, u32)>,
    /// Why it is inconclusive.
    pub reason: Option<Reason>,
    pub(crate) stage: Stage,
}

impl Answer {
    /// One sentence that opens with Found, None or Inconclusive.
    pub fn headline(&self) -> String {
        let question = &self.stage.states.question;
        let span = self.span;
        let colors = question.colors_in_words();
        let phi = question.phi;
        let starts = match self.starts.len() {
            1 => format!("this start, with M = {span}"),
            2 => format!("both of these starts, with M ≤ {span}"),
            count => format!("all of these {count} starts, with M ≤ {span}"),
        };
        let gathers = if question.has_weaker_goal() { "meets the weaker goal" } else { "gathers" };
        match (self.reason, &self.table, self.class) {
            (Some(reason), ..) => format!("Inconclusive: {reason}."),
            (_, Some(table), _) => {
                let rules = table.rules().len();
                let plural = if rules == 1 { "" } else { "s" };
                format!("Found: {rules} rule{plural} with {colors}, proved for every length at φ = {phi}.")
            }
            (.., Class::Any) => format!("None: no table with {colors} at φ = {phi} {gathers} from {starts}."),
            (.., class) => format!(
                "None in the class `{}`: no such table with {colors} at φ = {phi} {gathers} from {starts}. \
                 This says nothing of wider classes.",
                class.key()
            ),
        }
    }

    /// What else is known: the classes that were ruled out, and how far the best table holds.
    pub fn remark(&self) -> Option<String> {
        let classes = self.ruled_out.iter().filter(|_| self.verdict != Verdict::None);
        let mut sentences: Vec<String> = classes
            .map(|(class, span)| {
                format!("The class `{}` is ruled out by starts with M ≤ {span}.", class.key())
            })
            .collect();
        if self.verdict == Verdict::Inconclusive {
            sentences.extend(sentences.is_empty().then(|| "No class is ruled out.".into()));
            sentences.extend(
                self.table.as_ref().map(|_| format!("The best table holds up to M = {}.", self.span)),
            );
            if self.stage.states.question.is_beyond_proof() {
                sentences.push(
                    "More time could show that there is none, but the prover can prove no table here.".into(),
                );
            }
        }
        if self.starts.iter().any(|nodes| Measures::of(nodes).edge_symmetric) {
            sentences
                .push("Some starts are edge-symmetric, which `not edge-symmetric` would leave out.".into());
        }
        (!sentences.is_empty()).then(|| sentences.join(" "))
    }

    /// Says exactly what was asked.
    pub fn coverage(&self) -> String {
        let question = &self.stage.states.question;
        format!(
            "Asked: {question}; FSYNC, every such start with H ≤ φ, towers of any height, and every tie.{} \
             It says nothing of another φ, or of more colours.",
            question.crashes.goal_in_words()
        )
    }

    /// Writes the clauses that the search ended with. They are unsatisfiable if there is no table.
    pub fn write_dimacs(&self, out: &mut dyn Write) -> io::Result<()> {
        dimacs::write(&self.stage, out)
    }
}
