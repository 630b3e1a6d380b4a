//! The same start and schedule under a second table.

use std::rc::Rc;

use suig_sim::{Robot, Scenario, Trace};

use super::run::SLICE_MILLISECONDS;
use crate::{Clock, Document, Run};

#[derive(Clone)]
pub struct Comparison {
    pub scenario: Rc<Scenario>,
    pub run: Run,
    pub agreement: Agreement,
}

/// Two runs differ where a robot is on another node, or has a colour in another place of its table's list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Agreement {
    /// The runs agree up to this frame, and the rest is still to be compared.
    UpTo(u32),
    DiffersIn(u32),
    Throughout,
}

impl Comparison {
    pub(crate) fn new(document: &Document, clock: Clock) -> Option<Self> {
        let mut scenario = Scenario::clone(&document.scenario);
        scenario.algorithm = document.framing.second_table()?;
        Some(Self {
            run: Run::new(&scenario, 0, clock),
            scenario: Rc::new(scenario),
            agreement: Agreement::UpTo(0),
        })
    }

    /// The number of rounds computed or compared so far, while there are more to come.
    pub(crate) fn progress(&self) -> Option<u32> {
        match self.agreement {
            Agreement::UpTo(frame) if self.run.finished.is_some() => Some(frame),
            _ => self.run.progress(),
        }
    }

    pub fn first_difference(&self) -> Option<u32> {
        if let Agreement::DiffersIn(round) = self.agreement { Some(round) } else { None }
    }

    pub(crate) fn compare_a_slice(&mut self, own: Option<&Trace>, clock: Clock) {
        let (Agreement::UpTo(frame), Some(own), Some(other)) = (self.agreement, own, self.run.trace()) else {
            return;
        };
        let deadline = clock() + SLICE_MILLISECONDS;
        let last = own.last_frame().max(other.last_frame());
        let looks = |robot: &Robot| (robot.node, robot.color.index());
        for (ours, theirs) in own.rounds_after(frame).zip(other.rounds_after(frame)) {
            self.agreement = match ours.number {
                round if round > last => Agreement::Throughout,
                round if ours.after.iter().map(looks).ne(theirs.after.iter().map(looks)) => {
                    Agreement::DiffersIn(round)
                }
                round => Agreement::UpTo(round),
            };
            if !matches!(self.agreement, Agreement::UpTo(_)) || clock() > deadline {
                return;
            }
        }
    }
}
