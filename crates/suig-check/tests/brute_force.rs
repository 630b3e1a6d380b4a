//! The checker against a search that has none of its reductions: real robots, any of which may
//! crash in any round and phase.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use petgraph::{algo::tarjan_scc, graph::DiGraph, visit::EdgeRef};
use suig_check::*;
use suig_sim::{
    Algorithm, Color, ColorSet, Measures, Movement, Outcome, Program, Scenario, StartRobot, View,
};
use suig_testing::random;

/// Node, colour and whether it has crashed.
type Robots = Vec<(i32, Color, bool)>;

const WIDEST: i32 = 9;
const MOST_STATES: usize = 3000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Worst {
    Rounds(u32),
    Unbounded,
    Fails,
}

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Successor {
    robots: Robots,
    moved: bool,
    /// A bit for each robot that was left idle.
    idle: u32,
}

/// Under FSYNC the robots are kept sorted; under SSYNC they keep their names, for fairness.
fn successors(
    robots: &Robots,
    program: &Program,
    phi: i32,
    crashes: Crashes,
    ssync: bool,
) -> BTreeSet<Successor> {
    let mut partial = BTreeSet::from([Successor::default()]);
    for (index, &(node, color, crashed)) in robots.iter().enumerate() {
        let seen = |at: i32| robots.iter().filter(|it| it.0 == at).map(|it| it.1).collect::<ColorSet>();
        let view: Vec<ColorSet> = (node - phi..=node + phi).map(seen).collect();
        let decision = program.decide(View::new(color, &view));
        let (lit, movement) = decision.map_or((color, Movement::Stay), |it| (it.color, it.movement));
        let steps = [&[0][..], &[-1], &[1], &[-1, 1]][movement as usize];
        let mut options = vec![((node, color, true), false)];
        if !crashed {
            options.push(((node, lit, true), false));
            options.extend(steps.iter().map(|step| ((node + step, lit, false), false)));
            options.extend(ssync.then_some(((node, color, false), true)));
        }
        let mut extended = BTreeSet::new();
        for (mut next, (robot, idle)) in
            partial.iter().flat_map(|it| options.iter().map(|option| (it.clone(), *option)))
        {
            next.robots.push(robot);
            next.moved = next.moved || robot.0 != node;
            next.idle |= u32::from(idle) << index;
            if !ssync {
                next.robots.sort();
            }
            let down: Vec<i32> =
                next.robots.iter().chain(&robots[index + 1..]).filter(|it| it.2).map(|it| it.0).collect();
            let most = if crashes >= Crashes::Node { usize::MAX } else { crashes as usize };
            let is_one_site = down.iter().all(|node| *node == down[0]);
            if down.len() <= most && (is_one_site || crashes == Crashes::Anywhere) {
                extended.insert(next);
            }
        }
        partial = extended;
    }
    partial
}

fn is_goal(robots: &Robots) -> bool {
    let sites: Vec<i32> = robots.iter().filter(|it| it.2).map(|it| it.0).collect();
    robots.iter().all(|it| if sites.is_empty() { it.0 == 0 } else { sites.contains(&it.0) })
}

/// `None` if the robots drift apart or the states are too many.
fn brute_force(scenario: &Scenario, crashes: Crashes, ssync: bool) -> Option<Worst> {
    let program = Program::new(&scenario.algorithm, scenario.phi);
    let start: Robots =
        scenario.start_frame().iter().map(|robot| (robot.node, robot.color, robot.crashed)).collect();
    let mut graph = DiGraph::<Robots, (bool, u32)>::new();
    let mut known = BTreeMap::from([(start.clone(), graph.add_node(start))]);
    let mut queue = vec![0.into()];
    while let Some(from) = queue.pop() {
        for Successor { mut robots, moved, idle } in
            successors(&graph[from], &program, scenario.phi as i32, crashes, ssync)
        {
            let lowest = robots.iter().map(|it| it.0).min().unwrap();
            for it in &mut robots {
                it.0 -= lowest;
            }
            if robots.iter().any(|it| it.0 > WIDEST) || known.len() > MOST_STATES {
                return None;
            }
            let to = *known.entry(robots.clone()).or_insert_with(|| *queue.push_mut(graph.add_node(robots)));
            graph.add_edge(from, to, (moved, idle));
        }
    }
    let mut worst = vec![Worst::Rounds(0); graph.node_count()];
    for members in tarjan_scc(&graph) {
        let rounds = || members.iter().flat_map(|&member| graph.edges(member));
        let inside = || rounds().filter(|round| members.contains(&round.target()));
        let is_fair = inside().map(|round| round.weight().1).reduce(|a, b| a & b) == Some(0);
        let is_apart = inside().any(|round| round.weight().0 || !is_goal(&graph[round.source()]));
        let through = rounds().map(|round| match worst[round.target().index()] {
            Worst::Rounds(later) if later > 0 || round.weight().0 => Worst::Rounds(later + 1),
            other => other,
        });
        let value = match through.max().unwrap() {
            _ if is_fair && is_apart => Worst::Fails,
            Worst::Rounds(1..) if inside().count() > 0 => Worst::Unbounded,
            other => other,
        };
        for member in &members {
            worst[member.index()] = value;
        }
    }
    Some(worst[0])
}

/// The scenario's robots in random colours. If the model has crashes, the first has crashed.
fn from_the_middle_of_a_run(scenario: &Scenario, crashes: Crashes, random: &mut Rng) -> Vec<StartRobot> {
    let table = &scenario.algorithm;
    let colored =
        |&node| StartRobot::with_letter(node, random.choice(table.colors()).unwrap().letter(), table);
    let mut start: Vec<StartRobot> = scenario.robots.iter().map(colored).collect();
    start[0].crashed = crashes != Crashes::None;
    start
}

#[test]
fn one_start_agrees_with_brute_force() {
    let mut compared = BTreeMap::new();
    for seed in 0..2600 {
        let random = &mut Rng::with_seed(seed);
        let crashes = Crashes::ALL[random.usize(..4)];
        let ssync = random.u32(..3) == 0;
        let robots =
            [0].into_iter().chain((0..random.u32(1..if ssync { 3 } else { 5 })).map(|_| random.i32(0..=3)));
        let robots = robots.collect();
        let mut scenario = Scenario::new(random::any_table(random), random.u32(1..=2), robots);
        if seed >= 2000 {
            scenario.set_start(&from_the_middle_of_a_run(&scenario, crashes, random));
        }
        let Some(expected) = brute_force(&scenario, crashes, ssync) else { continue };
        let scheduler = if ssync { Scheduler::FairSsync } else { Scheduler::Fsync };
        let found = match Check::new(scenario.algorithm.clone(), scenario.phi)
            .crashes(crashes)
            .any_start(&scenario.start(), scheduler, Goal::Slowest)
            .unwrap()
            .run()
        {
            Finding::Breaks(_) => Worst::Fails,
            Finding::Slowest(_, rounds) => Worst::Rounds(rounds),
            Finding::Unbounded => Worst::Unbounded,
            other => panic!("seed {seed}: {other:?}"),
        };
        // Brute force counts the SSYNC rounds in which nothing happens, and the checker does not.
        assert_eq!(found == Worst::Fails, expected == Worst::Fails, "seed {seed}");
        assert!(ssync || found == expected, "seed {seed}: {found:?}, not {expected:?}");
        *compared.entry((ssync, crashes == Crashes::Anywhere, expected == Worst::Fails)).or_insert(0) += 1;
    }
    assert!(compared.len() == 8 && compared.values().all(|&count| count >= 15), "{compared:?}");
}

/// The worst over towers of up to three robots.
fn worst_over_heights(algorithm: &Algorithm, phi: u32, nodes: &[i32], crashes: Crashes) -> Option<Worst> {
    let mut worst = Worst::Rounds(0);
    for heights in 0..3_usize.pow(nodes.len() as u32) {
        let tower = |(place, &node)| vec![node; heights / 3_usize.pow(place) % 3 + 1];
        let robots = (0..).zip(nodes).flat_map(tower).collect();
        worst = worst.max(brute_force(&Scenario::new(algorithm.clone(), phi, robots), crashes, false)?);
        if worst == Worst::Fails {
            break;
        }
    }
    Some(worst)
}

#[test]
fn all_starts_agree_with_brute_force() {
    let starts: [&[&[i32]]; 3] = [&[&[0, 1]], &[&[0, 2], &[0, 1, 2]], &[&[0, 1, 3], &[0, 1, 2, 3]]];
    let mut holding = 0;
    let mut failing = 0;
    for seed in 0..200 {
        let random = &mut Rng::with_seed(seed);
        let algorithm = random::any_table(random);
        let phi = random.u32(1..=2);
        let crashes = Crashes::ALL[random.usize(..4)];
        let report = Check::new(algorithm.clone(), phi).crashes(crashes).all_starts(4).unwrap().run();
        for (span, starts) in report.spans.iter().zip(starts) {
            let is_covered = |start: Measures| {
                start.gap <= phi && algorithm.assumptions().iter().all(|it| it.holds(start, phi))
            };
            let covered = starts.iter().filter(|nodes| is_covered(Measures::of(nodes)));
            let worsts = covered.map(|nodes| worst_over_heights(&algorithm, phi, nodes, crashes));
            let Some(worsts) = worsts.collect::<Option<Vec<_>>>() else { continue };
            let fails = worsts.iter().filter(|&&worst| worst == Worst::Fails).count() as u64;
            let slowest = worsts.iter().copied().filter(|&worst| worst != Worst::Fails).max();
            let found =
                if span.unbounded { Some(Worst::Unbounded) } else { span.worst_rounds.map(Worst::Rounds) };
            let context = format!("seed {seed}, φ = {phi}, {crashes}, {span:?}\n{}", algorithm.source());
            assert_eq!(
                (span.starts, span.failing, span.undecided, found),
                (worsts.len() as u64, fails, 0, slowest),
                "{context}"
            );
            holding = holding + span.starts - fails;
            failing += fails;
        }
        assert_eq!(
            report.verdict == Verdict::Fails,
            report.spans.iter().any(|span| span.failing > 0),
            "seed {seed}"
        );
    }
    assert!(holding > 80 && failing > 80, "{holding} holding and {failing} failing starts");
}

#[test]
fn a_start_with_two_crash_sites_is_broken_without_a_further_crash() {
    let table = Algorithm::builtin("alg1").unwrap();
    let mut start = [0, 1, 2].map(StartRobot::from);
    (start[0].crashed, start[2].crashed) = (true, true);
    let check = Check::new(table, 2).crashes(Crashes::Anywhere);
    let found = check.any_start(&start, Scheduler::Fsync, Goal::Break).unwrap().run();
    let Finding::Breaks(run) = found else { panic!("{found:?}") };
    assert_eq!((run.crashes.len(), run.run().unwrap().outcome()), (0, Outcome::Stuck));
}
