//! The questions that the page puts to its workers. Each has all that its answer depends on, and nothing else.

use std::rc::Rc;

use suig_check::Goal;
use suig_link::Link;
use suig_protocol::{
    CheckAllStarts, CheckThisStart, Find, FindAnswer, Judge, Mend, Prove, ProveEach, SampleRuns,
    WordedVerdict,
};
use suig_sim::Scenario;

use crate::{Document, Session, Status};

/// The questions about a document's table, whatever its start and its schedule.
#[derive(Clone, PartialEq)]
pub struct TableQuestions {
    pub proof: Prove,
    pub proofs_by_phi: ProveEach,
    pub sample: SampleRuns,
}

impl TableQuestions {
    pub fn of(document: &Document) -> Self {
        let Scenario { algorithm, phi, .. } = &*document.scenario;
        let link = |table, phi| question(Scenario::new(table, phi, Vec::new()), document);
        // An exercise is set at one φ.
        let at = |phi| Prove {
            tries_every_phi: document.exercise().is_none(),
            link: link(algorithm.clone(), phi),
        };
        let proof = at(*phi);
        let second = document.framing.second_table().map(|table| link(table, *phi));
        let sample = SampleRuns { links: [proof.link.clone()].into_iter().chain(second).collect() };
        Self { proof, proofs_by_phi: ProveEach(at(1)), sample }
    }

    pub fn all_starts(&self, max_span: u32) -> CheckAllStarts {
        CheckAllStarts { link: self.proof.link.clone(), max_span }
    }

    pub fn mending(&self) -> Mend {
        Mend { link: self.proof.link.clone() }
    }
}

/// What a search through the schedules of the start on the line has found.
#[derive(Clone, Debug, PartialEq)]
pub enum ScheduleAnswer {
    /// The way to a verdict on all schedules, or on the one that is on the line.
    Verdict(Status<WordedVerdict>),
    /// The link to a schedule that is not on the line. The verdict on it is shown only once it is.
    Offer(String),
}

impl Session {
    /// The search through the schedules of the start on the line.
    pub fn schedule_question(&self, goal: Goal) -> CheckThisStart {
        let Scenario { algorithm, phi, robots, .. } = &**self.scenario();
        let mut start = Scenario::new(algorithm.clone(), *phi, robots.clone());
        start.set_start(&self.scenario().start());
        let scheduler = self.screen.check_form.scheduler;
        CheckThisStart { link: question(start, self.document()), scheduler, goal }
    }

    /// What the latest search for a schedule says of the start on the line.
    pub fn schedule_answer(&self) -> ScheduleAnswer {
        let is_meant =
            |job: &CheckThisStart| self.start_refusal().is_none() && *job == self.schedule_question(job.goal);
        let status = self.jobs.latest(is_meant).map(|finding| WordedVerdict::clone(finding));
        match status.reply().and_then(|finding| finding.link.as_ref()) {
            Some(link) if !self.is_on_line(link) => ScheduleAnswer::Offer(link.clone()),
            _ => ScheduleAnswer::Verdict(status),
        }
    }

    /// The answer to the question in the Find tab. The time limit is no part of that question.
    pub fn search_answer(&self) -> Status<Rc<FindAnswer>> {
        self.jobs.latest(|job: &Find| self.screen.find_form.asks(job))
    }

    /// The attempt at the exercise on show. While the typed start is refused, the line does not show that attempt.
    pub fn attempt(&self) -> Option<Judge> {
        self.document()
            .exercise()
            .filter(|_| self.start_refusal().is_none())
            .map(|_| Judge { link: self.document().link(0, Default::default()) })
    }

    /// Whether the run of a worker's `link` is the one on the line.
    pub fn is_on_line(&self, link: &str) -> bool {
        link == Link::new(Scenario::clone(self.scenario())).to_string()
    }
}

/// The link to `scenario` under the document's crash model.
fn question(scenario: Scenario, document: &Document) -> String {
    let mut link = Link::new(scenario);
    link.framing.set_adversary(document.framing.adversary());
    link.to_string()
}
