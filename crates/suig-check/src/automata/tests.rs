//! The automata against the bounded check, random runs and the simulator.

use fastrand::Rng;
use suig_sim::{Algorithm, Crash, Phase, Robot, Scenario, Turn};
use suig_testing::random;

use super::*;
use crate::model::{Gaps, Starts};
use crate::{Crashes, Verdict};

const WAVES: [&str; 4] = [
    include_str!("../../../../tests/inputs/waves/wake-up.rules"),
    include_str!("../../../../tests/inputs/waves/paint.rules"),
    include_str!("../../../../tests/inputs/waves/waves-meet.rules"),
    include_str!("../../../../tests/inputs/waves/leader.rules"),
];

fn seeded_check(seed: u64) -> Check {
    let random = &mut Rng::with_seed(seed);
    let table = match seed % 3 {
        0 => random::edited_table(random),
        _ => {
            let table = WAVES[random.usize(..4)].parse().unwrap();
            random::edit_of(&table, random)
        }
    };
    Check::new(table, random.u32(1..=2)).crashes(Crashes::ALL[random.usize(..4)]).max_states(20_000)
}

fn has_row(rows: &Automaton<NodeLights>, frame: &[Robot]) -> bool {
    let lowest = frame.iter().map(|robot| robot.node).min().unwrap();
    let mut row = vec![
        NodeLights::default();
        (frame.iter().map(|robot| robot.node).max().unwrap() - lowest + 1) as usize
    ];
    for robot in frame {
        let node = &mut row[(robot.node - lowest) as usize];
        let colors = if robot.crashed { &mut node.crashed } else { &mut node.working };
        *colors = colors.with(robot.color);
    }
    accepts(rows, row)
}

fn accepts(rows: &Automaton<NodeLights>, row: Vec<NodeLights>) -> bool {
    let step =
        |state: State, node| rows.edges[state as usize].iter().find(|edge| edge.0 == node).map(|edge| edge.1);
    row.into_iter().try_fold(0, step).is_some_and(|state| rows.is_final[state as usize])
}

/// A run with towers and ties, in which one robot may crash just when it would act.
fn random_run(check: &Check, random: &mut Rng) -> Option<Scenario> {
    let starts = Starts::new(&check.algorithm, check.phi, random.u32(2..16));
    let starts: Vec<Vec<i32>> =
        starts.filter_map(|gaps| if let Gaps::Start(nodes) = gaps { Some(nodes) } else { None }).collect();
    let robots: Vec<i32> =
        random.choice(starts)?.into_iter().flat_map(|node| vec![node; random.usize(1..3)]).collect();
    let mut scenario = check.scenario(robots.clone());
    scenario.left = (0..40).map(|_| Turn::new(random.usize(..robots.len()), random.u32(1..12))).collect();
    let round = scenario.run().unwrap().round_after(random.u32(..8));
    let acts =
        |&robot: &usize| round.acts[robot].enabled.is_some_and(|it| it.changes(round.before[robot].color));
    let crashing = random
        .choice((0..robots.len()).filter(acts).collect::<Vec<_>>())
        .filter(|_| check.crashes != Crashes::None);
    scenario.crashes.extend(crashing.map(|robot| Crash::new(robot, round.number, Phase::Look)));
    Some(scenario)
}

#[test]
fn each_frame_of_a_run_is_in_the_reachable_set() {
    let mut frames = 0;
    for seed in 0..90 {
        let check = seeded_check(seed);
        if check.algorithm.admitted_parities(check.phi).next().is_none() {
            continue;
        }
        let mut automata = Automata::new(&check);
        while automata.barred.is_none() && automata.resume().is_none() {}
        if automata.barred.is_none() {
            continue;
        }
        let rows = [0, 1]
            .map(|parity| automata.abstraction.rows(&automata.sets[parity], &mut Budget(u64::MAX)).unwrap());
        let random = &mut Rng::with_seed(seed);
        for scenario in (0..8).filter_map(|_| random_run(&check, random)) {
            for (number, round) in scenario.run().unwrap().rounds_after(0).take(30).enumerate() {
                assert!(
                    has_row(&rows[number % 2], &round.before),
                    "seed {seed}, frame {number}: {scenario:?}"
                );
                frames += 1;
            }
        }
    }
    assert!(frames > 5_000, "{frames}");
}

#[test]
fn no_table_is_proved_that_another_method_refutes() {
    let (mut proved, mut refuted) = (0, 0);
    for seed in 0..240 {
        let check = seeded_check(seed);
        if check.algorithm.admitted_parities(check.phi).next().is_none() {
            continue;
        }
        let mut automata = Automata::new(&check);
        let is_proved = automata.run() == AutomataResult::Proved;
        let fails = check.clone().all_starts(10).unwrap().run().verdict == Verdict::Fails
            || (is_proved && crate::random_runs::fails_within(10, &check));
        assert!(!(is_proved && fails), "seed {seed}");
        proved += usize::from(is_proved);
        refuted += usize::from(fails);
    }
    assert!(proved >= 25 && refuted >= 60, "{proved}, {refuted}");
}

#[test]
fn tables_that_fail_only_on_long_lines_are_not_proved() {
    for text in [
        include_str!("../../../../tests/inputs/blinking-middle.rules"),
        include_str!("../../../../tests/expected/late-failure.rules"),
    ] {
        let check =
            Check::new(text.parse::<Algorithm>().unwrap(), 4).crashes(Crashes::None).max_states(2_000_000);
        assert_eq!(check.clone().all_starts(15).unwrap().run().verdict, Verdict::Holds);
        assert!(matches!(Automata::new(&check).run(), AutomataResult::NotRuledOut(_)));
    }
}

#[test]
fn the_worked_proof_of_the_docs_has_the_sets_that_it_shows() {
    let table: Algorithm = WAVES[0].parse().unwrap();
    let colors = table.colors().to_vec();
    let mut automata = Automata::new(&Check::new(table, 1).crashes(Crashes::None));
    // For each set and each colour, the lengths up to 6 of the rows in that colour alone.
    let lengths = |automata: &mut Automata| {
        [0, 1].map(|parity| {
            let rows = automata.abstraction.rows(&automata.sets[parity], &mut Budget(u64::MAX)).unwrap();
            [0, 1].map(|color| {
                let node =
                    NodeLights { working: ColorSet::EMPTY.with(colors[color]), crashed: ColorSet::EMPTY };
                (1..=6)
                    .filter(|&length| accepts(&rows, vec![node; length]))
                    .map(|length| length.to_string())
                    .collect::<String>()
            })
        })
    };
    while automata.barred.is_none() {
        automata.resume();
    }
    assert_eq!(lengths(&mut automata), [["35", "135"], ["", "135"]]);
    assert_eq!(automata.run(), AutomataResult::Proved);
    assert_eq!(lengths(&mut automata), [["", "1"], ["", "1"]]);
}
