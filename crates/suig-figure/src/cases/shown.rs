//! Chooses the cases to draw, where all would be too many to read.

use std::collections::{BTreeSet, VecDeque};

use suig_check::{CaseKind, CaseRound, Cases};

/// Up to this many cases are all drawn.
const FEW_CASES: usize = 40;
/// Of more cases, about this many are drawn until the reader opens others.
const CHOSEN_CASES: usize = 20;

/// Some of a table's cases, and the rounds between them.
#[derive(Clone, Debug)]
pub struct ShownCases<'a> {
    pub(crate) all: &'a Cases,
    pub(crate) indices: BTreeSet<usize>,
    /// What the cases were chosen as, unless they are all.
    choice: &'static str,
    has_opened: bool,
}

impl<'a> ShownCases<'a> {
    /// Every case.
    pub fn all(cases: &'a Cases) -> Self {
        Self { all: cases, indices: (0..cases.cases.len()).collect(), choice: "", has_opened: false }
    }

    /// All cases if they are few. Otherwise the ways into what fails or, if nothing does, the cases without a crash.
    pub fn chosen(cases: &'a Cases) -> Self {
        let every = 0..cases.cases.len();
        if every.len() <= FEW_CASES {
            return Self::all(cases);
        }
        let failing: Vec<usize> = cases.dead_ends.listed.iter().chain(&cases.loops.listed).copied().collect();
        let without_crash: BTreeSet<usize> =
            every.filter(|&case| !cases.cases[case].configuration.has_crash()).collect();
        let (indices, choice) = if !failing.is_empty() {
            (ways_into(cases, &failing), "the ways into what fails")
        } else if without_crash.len() <= FEW_CASES {
            (without_crash, "those without a crash")
        } else {
            (without_crash.into_iter().take(FEW_CASES).collect(), "the narrowest without a crash")
        };
        Self { all: cases, indices, choice, has_opened: false }
    }

    /// Also shows the case of this index, and its neighbours.
    pub fn open(&mut self, case: usize) {
        self.has_opened = true;
        self.indices.insert(case);
        self.indices.extend(neighbours(self.all, case));
    }

    /// How many neighbours of the case of this index are not shown.
    pub(crate) fn hidden_neighbours(&self, case: usize) -> usize {
        neighbours(self.all, case).difference(&self.indices).count()
    }

    /// The rounds between shown cases, each with its index.
    pub(crate) fn rounds(&self) -> impl Iterator<Item = (usize, &'a CaseRound)> {
        let is_shown =
            |round: &CaseRound| self.indices.contains(&round.from) && self.indices.contains(&round.to);
        self.all.rounds.iter().enumerate().filter(move |(_, round)| is_shown(round))
    }

    /// Says how many cases are shown, and what fails: "15 cases. There is no dead end or loop."
    pub fn summary(&self) -> String {
        let is_apart = |&case: &usize| !self.all.cases[case].configuration.is_gathered();
        let shown = self.indices.iter().copied().filter(is_apart).count();
        let all = (0..self.all.cases.len()).filter(is_apart).count();
        let cases = match all {
            _ if shown < all && self.has_opened => format!("{shown} of {all} cases"),
            _ if shown < all => format!("{shown} of {all} cases: {}", self.choice),
            1 => "1 case".into(),
            _ => format!("{all} cases"),
        };
        let crashes = self.all.adversary();
        match (self.all.failures_in_words(), self.all.obstacle) {
            (Some(failures), None) => format!("{cases}. Runs fail in {failures}."),
            (None, None) if crashes.lacks_crashes_of_the_paper() => {
                format!("{cases}. With {crashes}, there is no dead end or loop.")
            }
            (None, None) => format!("{cases}. There is no dead end or loop."),
            (Some(failures), Some(_)) => format!("{cases}. Runs fail in {failures}. Cases may be missing."),
            (None, Some(_)) => format!("{cases}. Cases may be missing, and failures among them."),
        }
    }
}

fn neighbours(cases: &Cases, case: usize) -> BTreeSet<usize> {
    let rounds = cases.rounds.iter().filter(|round| round.from == case || round.to == case);
    rounds.flat_map(|round| [round.from, round.to]).collect()
}

/// The `failing` cases and their loops, and the cases that lead to them in the fewest rounds.
fn ways_into(cases: &Cases, failing: &[usize]) -> BTreeSet<usize> {
    let mut shown: BTreeSet<usize> = failing.iter().copied().collect();
    let mut queue = VecDeque::from_iter(failing.iter().copied());
    while let Some(case) = queue.pop_front() {
        for round in cases.rounds.iter().filter(|round| round.to == case) {
            let is_in_loop = cases.cases[round.from].kind == CaseKind::InLoop;
            let most = match is_in_loop {
                true => FEW_CASES,
                // Nearly every case leads to the gathered one, so only its loops are followed back.
                false if cases.cases[case].configuration.is_gathered() => 0,
                false => CHOSEN_CASES,
            };
            if shown.len() < most && shown.insert(round.from) {
                queue.push_back(round.from);
            }
        }
    }
    shown
}
