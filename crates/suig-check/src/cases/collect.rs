//! Explores the rows that runs reach, and collects the cases, their rounds and the failures.

use std::collections::{BTreeMap, BTreeSet};

use petgraph::graph::NodeIndex;
use suig_sim::{Assumption, Parities, Program};

use super::real_run::{Through, real_run};
use super::rows::{RowGraph, Seed};
use super::{Case, CaseKind, CaseRound, Cases, Configuration, FailingCases, MOST_LISTED};
use crate::every_length::seeds_of_every_length;
use crate::model::{Actor, Gaps, RoundMarks, Row, Starts, colors_of_start};
use crate::{Check, CheckError, Obstacle};

/// Where the prover is inconclusive, the cases should still follow an edit at once.
const STATES_FROM_SHORT_STARTS: usize = 8_000;
const LONGEST_SHORT_START: u32 = 40;
/// Each loop that divides a tower costs a search for real robots, so only so many are tried.
const MOST_DOUBTED_LOOPS: usize = 4;

pub(super) fn cases(check: Check, width: u32) -> Result<Cases, CheckError> {
    let seeds = every_length(&check, width);
    let obstacle = seeds.as_ref().err().copied();
    let mut collector = Collector::new(check, width, obstacle);
    match seeds {
        Ok(seeds) => collector.explore(seeds.into_iter())?,
        Err(_) => collector.explore(short_starts(collector.check.clone()))?,
    }
    Ok(collector.into_cases())
}

/// The prover's seeds, with those of the shortest starts first.
fn every_length(check: &Check, width: u32) -> Result<Vec<Seed>, Obstacle> {
    let Check { algorithm, phi, .. } = check;
    let admits_even_starts =
        algorithm.admitted_parities(*phi).any(|parities| parities == Parities::BOTH_EVEN);
    if admits_even_starts && algorithm.assumptions().contains(&Assumption::NotEdgeSymmetric) {
        return Err(Obstacle::EdgeSymmetric);
    }
    if algorithm.admitted_parities(*phi).next().is_none() {
        return Ok(Vec::new());
    }
    let mut seeds = seeds_of_every_length(check, width as usize)?;
    seeds.sort_by_key(|seed| (seed.span(), seed.start.len()));
    Ok(seeds)
}

fn short_starts(check: Check) -> impl Iterator<Item = Seed> {
    let Check { algorithm, phi, crashes, .. } = check;
    let candidates = (2..=LONGEST_SHORT_START).flat_map({
        let algorithm = algorithm.clone();
        move |span| Starts::new(&algorithm, phi, span)
    });
    // Candidates that are skipped count too, so that a long series of them ends.
    candidates.take(STATES_FROM_SHORT_STARTS).filter_map(move |candidate| match candidate {
        Gaps::Start(nodes) => {
            Some(Seed::new(Row::untouched(&colors_of_start(&algorithm, &nodes), crashes), nodes))
        }
        Gaps::Skipped => None,
    })
}

struct FoundRound {
    rules: Vec<usize>,
    has_crash: bool,
    /// An index into the graph's starts.
    start: usize,
}

struct Collector {
    check: Check,
    width: u32,
    obstacle: Option<Obstacle>,
    graph: RowGraph,
    rounds: BTreeMap<[Configuration; 2], FoundRound>,
}

impl Collector {
    fn new(check: Check, width: u32, obstacle: Option<Obstacle>) -> Self {
        let most_states = if obstacle.is_some() { STATES_FROM_SHORT_STARTS } else { usize::MAX };
        let graph = RowGraph::new(&check.clone().max_states(check.bounds.states.min(most_states)));
        Self { check, width, obstacle, graph, rounds: BTreeMap::new() }
    }

    fn explore(&mut self, seeds: impl Iterator<Item = Seed>) -> Result<(), CheckError> {
        let program = Program::new(&self.check.algorithm, self.check.phi);
        for seed in seeds {
            self.graph.add(seed, |start, row, actors, next| {
                let stays_gathered = row.width() == 1 && next.width() == 1;
                let walks_on = actors.iter().any(Actor::moves);
                if row.width() > self.width as usize || (stays_gathered && !walks_on) {
                    return;
                }
                let ends = [row, next].map(Configuration::of_row);
                let has_crash = actors.iter().any(Actor::crashes);
                if self.rounds.get(&ends).is_none_or(|found| found.has_crash && !has_crash) {
                    let rules = fired_rules(&self.check, &program, row, actors);
                    self.rounds.insert(ends, FoundRound { rules, has_crash, start });
                }
            });
            if self.rounds.len() > Cases::MOST_ROUNDS {
                return Err(CheckError::TooManyCases);
            }
            if self.graph.is_full() {
                break;
            }
        }
        self.obstacle = self.obstacle.or(self.graph.obstacle);
        Ok(())
    }

    fn configuration(&self, row: NodeIndex) -> Configuration {
        Configuration::of_row(self.graph.row(row))
    }

    fn start_of(&self, row: NodeIndex) -> &[i32] {
        &self.graph.starts[self.graph.rounds[row].start]
    }

    /// The rows of each loop that real robots can go round, with its narrowest row first.
    fn loops(&mut self) -> Vec<Vec<NodeIndex>> {
        let sorted = |mut components: Vec<Vec<NodeIndex>>| {
            for members in &mut components {
                members.sort_by_key(|&row| (self.graph.row(row).width(), row));
            }
            components.sort_by_key(|members| (self.graph.row(members[0]).width(), members[0]));
            components
        };
        let mut loops = sorted(self.graph.failing_components(RoundMarks::DIVIDES_TOWER));
        // A tower that divides on each lap may run out of robots, so such a loop counts only with a real run.
        let certain: BTreeSet<NodeIndex> = loops.iter().flatten().copied().collect();
        let mut doubted = sorted(self.graph.failing_components(RoundMarks::empty()));
        doubted.retain(|members| !members.iter().any(|row| certain.contains(row)));
        for (index, members) in doubted.into_iter().enumerate() {
            let case = self.configuration(members[0]);
            let run = || real_run(&self.check, self.start_of(members[0]), Through::Loop(&case));
            if index < MOST_DOUBTED_LOOPS && run().is_some() {
                loops.push(members);
            } else {
                self.obstacle.get_or_insert(Obstacle::EndlessTowers);
            }
        }
        loops
    }

    /// The narrowest of `rows` that look different, and whether there are more. Of those that look alike, the one
    /// with the fewest crashed lights is taken.
    fn narrowest(&self, rows: impl Iterator<Item = NodeIndex>) -> (Vec<NodeIndex>, bool) {
        let crashed_lights = |row| -> u32 {
            self.graph.row(row).sites.iter().map(|site| site.colors.bits().count_ones()).sum()
        };
        let mut rows: Vec<NodeIndex> = rows.collect();
        rows.sort_by_key(|&row| (self.graph.row(row).width(), crashed_lights(row), row));
        let mut looks = BTreeSet::new();
        let different = rows.into_iter().filter(|&row| looks.insert(self.configuration(row).as_seen()));
        let mut listed: Vec<NodeIndex> = different.take(MOST_LISTED + 1).collect();
        let has_more = listed.len() > MOST_LISTED;
        listed.truncate(MOST_LISTED);
        (listed, has_more)
    }

    fn into_cases(mut self) -> Cases {
        let loops = self.loops();
        let in_loops: BTreeSet<NodeIndex> = loops.iter().flatten().copied().collect();
        let all_rows = self.graph.rounds.node_indices();
        let is_dead_end =
            |&row: &NodeIndex| self.graph.rounds[row].is_at_rest && !self.graph.row(row).is_goal_position();
        let dead_ends = self.narrowest(all_rows.clone().filter(is_dead_end));
        let loops = self.narrowest(loops.iter().map(|members| members[0]));

        // The rows come in the order of their starts, so each case keeps the shortest.
        let is_narrow = |&row: &NodeIndex| self.graph.row(row).width() <= self.width as usize;
        let after_narrow =
            all_rows.clone().filter(is_narrow).flat_map(|row| self.graph.rounds.neighbors(row));
        let listed = dead_ends.0.iter().chain(&loops.0).copied();
        let rows: BTreeSet<NodeIndex> =
            all_rows.filter(is_narrow).chain(after_narrow).chain(listed).collect();
        let mut cases = BTreeMap::<Configuration, Case>::new();
        for row in rows {
            let kind = match (is_dead_end(&row), in_loops.contains(&row)) {
                (true, _) => CaseKind::DeadEnd,
                (_, true) => CaseKind::InLoop,
                _ => CaseKind::Ordinary,
            };
            let case =
                Case { configuration: self.configuration(row), kind, start: self.start_of(row).into() };
            let known = cases.entry(case.configuration.clone()).or_insert_with(|| case.clone());
            // The gathered case stands for many rows, of which only some may be in a loop.
            if known.kind == CaseKind::Ordinary && kind != CaseKind::Ordinary {
                *known = case;
            }
        }

        let cases: Vec<Case> = cases.into_values().collect();
        let index_of =
            |configuration: &Configuration| cases.partition_point(|case| case.configuration < *configuration);
        let failures = |(rows, has_more): (Vec<NodeIndex>, bool)| FailingCases {
            listed: rows.into_iter().map(|row| index_of(&self.configuration(row))).collect(),
            has_more,
        };
        let round = |([from, to], found): (&[Configuration; 2], &FoundRound)| CaseRound {
            from: index_of(from),
            to: index_of(to),
            rules: found.rules.clone(),
            has_crash: found.has_crash,
            start: self.graph.starts[found.start].clone(),
        };
        let rounds = self.rounds.iter().map(round).collect();
        let [dead_ends, loops] = [dead_ends, loops].map(failures);
        Cases {
            cases,
            rounds,
            dead_ends,
            loops,
            obstacle: self.obstacle,
            check: self.check,
            width: self.width,
        }
    }
}

/// The indices of the rules that some robot computes in a round from `row`, whether or not they change anything.
fn fired_rules(check: &Check, program: &Program, row: Row<'_>, actors: &[Actor]) -> Vec<usize> {
    let mut rules = BTreeSet::new();
    for (node, working) in row.working.iter().enumerate() {
        for &color in check.algorithm.colors().iter().filter(|&&color| working.contains(color)) {
            let is_these = |actor: &&Actor| actor.node() == node && actor.color == color;
            if !actors.iter().find(is_these).is_some_and(Actor::never_computes) {
                rules.extend(row.decide(program, check.phi, node, color).map(|decision| decision.rule()));
            }
        }
    }
    rules.into_iter().collect()
}
