//! The case analysis, against a separate implementation and against plain enumeration of starts.

use std::collections::BTreeSet;

use fastrand::Rng;
use serde_json::Value;
use suig_check::*;
use suig_sim::{Algorithm, Measures, Outcome, Scenario, Simulation};
use suig_testing::random;

fn expected(key: &str) -> Vec<Value> {
    let all: Value = serde_json::from_str(include_str!("../../../tests/expected/cases.json")).unwrap();
    all[key].as_array().unwrap().clone()
}

fn check_of(row: &Value) -> Check {
    let table = Algorithm::builtin(row["alg"].as_str().unwrap()).unwrap();
    let off = table.rules().iter().position(|rule| row["off"] == rule.label);
    let crashes = row["crashes"].as_str().and_then(Crashes::from_key).unwrap_or(Crashes::None);
    Check::new(table.with_rules_off(off), row["phi"].as_u64().unwrap() as u32).crashes(crashes)
}

/// A picture in the lesser of its two mirror images.
fn unmirrored(picture: &str) -> String {
    picture.to_owned().min(picture.split(' ').rev().collect::<Vec<_>>().join(" "))
}

#[test]
fn the_rounds_without_crashes_are_those_of_a_separate_implementation() {
    let rows = expected("endgames");
    assert_eq!(rows.len(), 12);
    for row in rows {
        let cases = check_of(&row).cases(row["width"].as_u64().unwrap() as u32).unwrap();
        let ends = |round: &CaseRound| [round.from, round.to].map(|case| unmirrored(&cases.picture(case)));
        let mut found: Vec<_> = cases.rounds.iter().map(ends).collect();
        found.sort();
        let mut known: Vec<[String; 2]> = serde_json::from_value(row["rounds"].clone()).unwrap();
        known = known.into_iter().map(|ends| ends.map(|picture| unmirrored(&picture))).collect();
        known.sort();
        assert_eq!((found, cases.obstacle), (known, None), "{row}");
    }
}

#[test]
fn the_dead_ends_are_those_of_a_separate_implementation_and_real_robots_end_in_each() {
    let rows = expected("dead_ends");
    assert_eq!(rows.len(), 24);
    for row in rows {
        let cases = check_of(&row).cases(3).unwrap();
        let mut found = BTreeSet::new();
        for &index in &cases.dead_ends.listed {
            let dead_end = &cases.cases[index].configuration;
            found.insert(unmirrored(&dead_end.as_seen().picture(cases.algorithm().colors())));
            let run = cases.run_through(index).unwrap().run().unwrap();
            assert_eq!((run.outcome(), run.warnings()), (Outcome::Stuck, vec![]));
            assert_eq!(Configuration::of(&run.frame(run.last_frame() + 1)), *dead_end);
        }
        let known =
            row["seen"].as_array().unwrap().iter().map(|picture| unmirrored(picture.as_str().unwrap()));
        assert_eq!(
            (found, cases.obstacle, cases.dead_ends.has_more),
            (known.collect(), None, false),
            "{row}"
        );
    }
}

#[test]
fn every_case_and_round_of_algorithm_2_has_a_real_run() {
    for crashes in [Crashes::One, Crashes::Node] {
        let cases = Check::new(Algorithm::builtin("alg2").unwrap(), 2).crashes(crashes).cases(3).unwrap();
        assert!(cases.cases.len() > 60, "{}", cases.cases.len());
        for index in 0..cases.cases.len() {
            assert!(cases.run_through(index).is_some(), "{}", cases.picture(index));
        }
        for round in cases.rounds.iter().step_by(3) {
            assert!(
                cases.run_along(round).is_some(),
                "{} to {}",
                cases.picture(round.from),
                cases.picture(round.to)
            );
        }
    }
}

#[test]
fn endlessly_many_dead_ends_give_the_twenty_narrowest() {
    let table: Algorithm = "colors: W\nassumes: M odd".parse().unwrap();
    let cases = Check::new(table, 2).cases(3).unwrap();
    let widths: Vec<usize> =
        cases.dead_ends.listed.iter().map(|&it| cases.cases[it].configuration.nodes().len()).collect();
    // Up to mirror image, there are 2, 4 and 9 starts with M = 3, 5 and 7.
    assert_eq!(widths, [[3; 2].as_slice(), &[5; 4], &[7; 9], &[9; 5]].concat());
    assert_eq!(cases.failures_in_words().unwrap(), "more than 20 dead ends");
}

#[test]
fn a_loop_is_listed_with_a_run_that_goes_round_it() {
    for (rules, picture) in [
        ("in: .^phi [W] ~(.^phi) :: ->", "W W"),
        // The tower divides on each lap, and its robots meet again.
        ("assumes: M odd\nin: .^phi [W] ~(.^phi) :: ->\npart: .^phi [W] .^phi :: ->", "gathered"),
    ] {
        let cases = Check::new(format!("colors: W\n{rules}").parse().unwrap(), 2)
            .crashes(Crashes::None)
            .cases(3)
            .unwrap();
        let [only] = cases.loops.listed[..] else { panic!("{:?}", cases.loops) };
        assert_eq!(cases.picture(only), picture);
        assert_eq!(cases.run_through(only).unwrap().run().unwrap().outcome(), Outcome::Loop);
    }
}

#[test]
fn what_is_too_large_is_refused_and_what_is_unproved_is_marked() {
    let check = Check::new(Algorithm::builtin("alg2").unwrap(), 3).crashes(Crashes::Anywhere);
    assert_eq!(check.clone().cases(9).unwrap_err(), CheckError::Width(9));
    assert_eq!(check.cases(8).err(), Some(CheckError::TooManyCases));
    let blinking = include_str!("../../../tests/inputs/blinking-middle.rules").parse().unwrap();
    assert!(Check::new(blinking, 4).cases(3).unwrap().coverage().contains("Cases may be missing"));
}

/// The frames of the simulator's run from each start with M ≤ 8, if that run is short.
fn short_runs(table: &Algorithm, phi: u32) -> impl Iterator<Item = (Outcome, Vec<Configuration>)> {
    let starts = (1..128_u32)
        .map(|bits| [0].into_iter().chain((1..8).filter(move |node| bits >> (node - 1) & 1 == 1)));
    let starts = starts.map(Vec::from_iter).filter(move |nodes| table.admits(Measures::of(nodes), phi));
    starts.filter_map(move |nodes| {
        let run = Simulation::new(&Scenario::new(table.clone(), phi, nodes)).unwrap().advance(60)?;
        Some((
            run.outcome(),
            (0..=run.last_frame()).map(|frame| Configuration::of(&run.frame(frame))).collect(),
        ))
    })
}

#[test]
fn complete_cases_miss_no_simulated_frame_and_agree_with_the_prover() {
    let mut counts = [0; 2];
    for seed in 0..250 {
        let random = &mut Rng::with_seed(seed);
        let table = random::edited_table(random);
        let phi = random.u32(1..=2);
        let check =
            Check::new(table.clone(), phi).crashes(Crashes::ALL[random.usize(..3)]).max_states(50_000);
        let cases = check.clone().cases(4).unwrap();
        let failures = cases.dead_ends.listed.iter().chain(&cases.loops.listed);
        for &failure in failures.clone().step_by(7) {
            // Where robots drift apart, a failure can need higher towers than the search for a run tries.
            match cases.run_through(failure) {
                Some(run) => assert_eq!(run.run().unwrap().settled_from(), None, "seed {seed}"),
                None => assert!(cases.obstacle.is_some(), "seed {seed}: {}", cases.picture(failure)),
            }
        }
        if cases.obstacle.is_some() {
            continue;
        }
        let verdict = check.every_length(2).unwrap().run_to_first_answer(|_| {}).verdict;
        assert_eq!(verdict == Verdict::Fails, failures.count() > 0, "seed {seed}");
        counts[usize::from(verdict == Verdict::Fails)] += 1;
        let known: BTreeSet<_> = cases.cases.iter().map(|case| case.configuration.clone()).collect();
        let dead_ends: BTreeSet<_> =
            cases.dead_ends.listed.iter().map(|&it| cases.cases[it].configuration.as_seen()).collect();
        for (outcome, frames) in short_runs(&table, phi) {
            assert!(
                frames.iter().all(|frame| frame.nodes().len() > 4 || known.contains(frame)),
                "seed {seed}"
            );
            let is_listed = cases.dead_ends.has_more || dead_ends.contains(&frames[frames.len() - 1]);
            assert!(outcome != Outcome::Stuck || is_listed, "seed {seed}");
        }
    }
    assert!(counts.iter().all(|&count| count > 30), "{counts:?}");
}
