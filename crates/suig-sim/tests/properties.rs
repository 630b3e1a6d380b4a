//! What must hold of every run.

use fastrand::Rng;
use suig_sim::*;
use suig_testing::random;

const ROUNDS: usize = 150;

/// Runs that drift apart take 100,000 rounds to give up, so they are left out.
fn decided(scenario: &Scenario) -> Option<Trace> {
    Simulation::new(scenario).unwrap().advance(300)
}

fn for_decided_runs(make: fn(&mut Rng) -> Scenario, mut check: impl FnMut(&Scenario, &Trace)) {
    let mut checked = 0;
    for seed in 0..600 {
        let scenario = make(&mut Rng::with_seed(seed));
        if let Some(trace) = decided(&scenario) {
            check(&scenario, &trace);
            checked += 1;
        }
    }
    assert!(checked > 400, "only {checked} runs were decided");
}

/// The run's first frames, with each robot as its node, colour and crash. `place` maps the nodes.
fn frames(trace: &Trace, place: impl Fn(i32) -> i32) -> Vec<Vec<(i32, Color, bool)>> {
    let robots =
        |round: Round| round.before.iter().map(|it| (place(it.node), it.color, it.crashed)).collect();
    trace.rounds_after(0).take(ROUNDS).map(robots).collect()
}

fn ending(trace: &Trace) -> (Outcome, u32, u32) {
    (trace.outcome(), trace.round(), trace.last_frame())
}

#[test]
fn shifting_a_scenario_shifts_its_run() {
    for_decided_runs(random::scenario, |scenario, trace| {
        let mut shifted = scenario.clone();
        for node in &mut shifted.robots {
            *node -= 999_000;
        }
        let shifted = shifted.run().unwrap();
        assert_eq!(frames(&shifted, |node| node + 999_000), frames(trace, |node| node));
        assert_eq!(ending(&shifted), ending(trace));
    });
}

#[test]
fn mirroring_a_scenario_without_ties_mirrors_its_run() {
    let mut compared = 0;
    for_decided_runs(random::scenario, |scenario, trace| {
        let is_tie = |act: &Act| act.computed().is_some_and(|decision| decision.movement == Movement::Tie);
        if trace.rounds_after(0).take(ROUNDS).any(|round| round.acts.iter().any(is_tie)) {
            return;
        }
        let mut mirrored = scenario.clone();
        for node in &mut mirrored.robots {
            *node = -*node;
        }
        let mirrored = mirrored.run().unwrap();
        assert_eq!(frames(&mirrored, |node| -node), frames(trace, |node| node));
        assert_eq!(ending(&mirrored), ending(trace));
        compared += 1;
    });
    assert!(compared > 300);
}

#[test]
fn tower_heights_do_not_matter_without_crashes() {
    for_decided_runs(random::start, |scenario, trace| {
        let mut taller = scenario.clone();
        taller.robots.extend([scenario.robots[0], scenario.robots[0], scenario.robots[1]]);
        let taller = taller.run().unwrap();
        assert_eq!(ending(&taller), ending(trace));
        for (tall, short) in frames(&taller, |node| node).iter().zip(frames(trace, |node| node)) {
            assert_eq!(*tall, [&short[..], &[short[0], short[0], short[1]]].concat());
        }
    });
}

#[test]
fn each_outcome_means_what_its_definition_says() {
    let mut seen = [0; 3];
    for_decided_runs(random::scenario, |scenario, trace| {
        let frames = frames(trace, |node| node);
        let last = &frames[ROUNDS - 1];
        // This gives the first frame from which a condition holds in every frame before `end`.
        let first_of_suffix =
            |holds: &dyn Fn(usize) -> bool, end| (0..end).rev().take_while(|&t| holds(t)).last();
        let gathered = first_of_suffix(&|t| frames[t].iter().all(|robot| robot.0 == last[0].0), ROUNDS);
        let still =
            first_of_suffix(&|t| frames[t].iter().zip(last).all(|(a, b)| (a.0, a.1) == (b.0, b.1)), ROUNDS);
        let for_good = |from: Option<usize>| from.filter(|&from| from < ROUNDS - 50);
        let expected = match (for_good(gathered), for_good(still)) {
            (Some(from), _) => (Outcome::Gathered, from),
            (None, Some(from)) => (Outcome::Stuck, from),
            (None, None) => {
                let Cycle { period, shift, .. } = trace.cycle().unwrap();
                let returns = |t: usize| {
                    frames[t]
                        .iter()
                        .zip(&frames[t + period as usize])
                        .all(|(a, b)| (a.0 + shift, a.1, a.2) == *b)
                };
                (Outcome::Loop, first_of_suffix(&returns, ROUNDS - period as usize).unwrap())
            }
        };
        assert_eq!((trace.outcome(), trace.round() as usize), expected, "{scenario:?}");
        seen[trace.outcome() as usize] += 1;
    });
    assert!(seen.iter().all(|&count| count > 40), "{seen:?}");
}

#[test]
fn remembered_decisions_and_explanations_agree_with_fresh_views() {
    for_decided_runs(random::scenario, |scenario, trace| {
        let program = Program::new(&scenario.algorithm, scenario.phi);
        for round in trace.rounds_after(0).take(12) {
            for (robot, act) in round.before.iter().zip(&round.acts).filter(|(robot, _)| !robot.crashed) {
                let nodes = round.nodes_seen_from(robot.node, scenario.phi);
                let view = View::new(robot.color, &nodes);
                assert_eq!(act.enabled, program.decide(view));
                let explained = scenario.algorithm.rules().iter().enumerate().find_map(|(index, rule)| {
                    if let Fit::Matches(orientation) = rule.guard.explain(view) {
                        Some((index, orientation))
                    } else {
                        None
                    }
                });
                assert_eq!(explained, act.enabled.map(|decision| (decision.rule(), decision.orientation)));
            }
        }
    });
}

#[test]
fn seeking_gives_the_frame_that_playing_reaches() {
    let mut scenario =
        Scenario::new(Algorithm::builtin("alg2").unwrap(), 2, (0..301).map(|i| i * 3 / 2).collect());
    scenario.crashes.push(Crash::new(0, 130, Phase::Move));
    let trace = scenario.run().unwrap();
    assert!(trace.last_frame() > 400);
    let mut firings = vec![0; 12];
    for round in trace.rounds_after(0).take(trace.last_frame() as usize) {
        assert_eq!(trace.round_after(round.number - 1), round);
        for decision in round.acts.iter().filter_map(Act::computed) {
            firings[decision.rule()] += 1;
        }
    }
    assert_eq!(trace.firings(), firings);
}

#[test]
fn random_starts_meet_the_assumptions() {
    let demanding = ["M odd, O odd, phi >= H+2, phi >= 4", "M even", "O even", "M even, O even, phi >= H+1"]
        .map(|assumes| format!("colors: W\nassumes: {assumes}, not edge-symmetric").parse().unwrap());
    for algorithm in Algorithm::builtin_ids().filter_map(Algorithm::builtin).chain(demanding) {
        for seed in 0..60 {
            let (phi, robots) = random_start(&algorithm, 1 + seed as u32 % 5, seed).unwrap();
            assert_eq!(Scenario::new(algorithm.clone(), phi, robots).run().unwrap().warnings(), []);
        }
    }
    assert_eq!(random_start(&"colors: W\nassumes: phi >= H+64".parse().unwrap(), 1, 0), None);
}

#[test]
fn a_random_start_has_the_size_that_was_asked_for() {
    for algorithm in Algorithm::builtin_ids().filter_map(Algorithm::builtin) {
        for (seed, size) in (0..).zip([3, 4, 5, 8, 60, 201, limits::ROBOTS]) {
            let (phi, robots) = random_start_of(size, &algorithm, 1 + seed as u32, seed).unwrap();
            let start = Measures::of(&robots);
            assert!(robots.len() == size && algorithm.assumptions().iter().all(|it| it.holds(start, phi)));
            assert_eq!(Scenario::new(algorithm.clone(), phi, robots).validate(), Ok(()));
        }
    }
    // Two robots on two nodes have O even.
    for size in [0, 2, limits::ROBOTS + 1] {
        assert_eq!(random_start_of(size, &Algorithm::builtin("alg2").unwrap(), 2, 0), None);
    }
}

#[test]
fn a_decision_from_a_partly_known_view_holds_for_every_completion() {
    let mut settled = 0;
    let mut open = 0;
    for seed in 0..3000 {
        let random = &mut fastrand::Rng::with_seed(seed);
        let table = random::any_table(random);
        let phi = random.usize(1..=2);
        let program = Program::new(&table, phi as u32);
        let sets = 1 << table.colors().len();
        let own = *random.choice(table.colors()).unwrap();
        let mut set =
            |chance| ColorSet::from_bits(if random.u32(..4) < chance { random.u8(..sets) } else { 0 });
        let mut nodes: Vec<PartlyKnown> = (0..=2 * phi)
            .map(|_| (set(2), set(2)))
            .map(|(surely, more)| PartlyKnown { surely, at_most: surely.union(more) })
            .collect();
        nodes[phi] = set(1).with(own).into();
        let Some(claimed) = program.decide_partly(own, nodes[phi].surely, [&nodes[..phi], &nodes[phi + 1..]])
        else {
            assert!(
                nodes.iter().any(|node| node.surely != node.at_most),
                "seed {seed}: a known view is settled"
            );
            open += 1;
            continue;
        };
        // These are all the views that the partly known nodes could be.
        let views = nodes.iter().fold(vec![vec![]], |views: Vec<Vec<ColorSet>>, node| {
            let fits =
                |set: &ColorSet| set.union(node.surely) == *set && set.union(node.at_most) == node.at_most;
            let options = (0..sets).map(ColorSet::from_bits).filter(fits);
            options.flat_map(|set| views.iter().map(move |view| [&view[..], &[set]].concat())).collect()
        });
        for view in &views {
            let color_and_move = program
                .decide(View::new(own, view))
                .map_or((own, Movement::Stay), |it| (it.color, it.movement));
            assert_eq!(color_and_move, claimed, "seed {seed}");
        }
        if views.len() > 1 && claimed != (own, Movement::Stay) {
            settled += 1;
        }
    }
    assert!(settled > 50 && open > 50, "{settled} settled, {open} open");
}

#[test]
fn a_run_started_from_any_of_its_frames_goes_on_as_it_did() {
    for_decided_runs(random::scenario, |_, trace| {
        for frame in [0, 1, 3, 5, 8, 13] {
            let rest = decided(&trace.scenario_from(frame)).unwrap();
            let skipped = frame as usize;
            assert_eq!(frames(&rest, |node| node)[..ROUNDS - skipped], frames(trace, |node| node)[skipped..]);
            assert_eq!(rest.settled_from().is_some(), trace.settled_from().is_some());
        }
    });
}
