use std::collections::BTreeSet;

use suig_sim::{Algorithm, Crash, Outcome, Phase, Turn};

use super::examples::EXAMPLES;
use super::inspection::Inspection;
use super::*;

const STUCK: &str = "#v=1&alg=alg2&phi=2&robots=0,1,3,4,5&crash=r1.4.look";

/// With a clock that stands still, every run is computed at once.
fn open(link: &str) -> Session {
    Session::new(link, || 0.0)
}

fn after(link: &str, actions: impl IntoIterator<Item = Action>) -> Session {
    let mut session = open(link);
    actions.into_iter().for_each(|action| session.apply(action));
    session
}

fn link(session: &Session) -> String {
    session.link(0)
}

#[test]
fn a_crash_stays_with_its_robot_when_the_start_is_edited() {
    let crashed_nodes = |edit| {
        let session = after("robots=0,1,3&crash=r2.1.look", [Action::Edit(edit)]);
        session
            .scenario()
            .crashes
            .iter()
            .map(|crash| session.scenario().robots[crash.robot])
            .collect::<Vec<_>>()
    };
    assert_eq!(crashed_nodes(Edit::RemoveRobot(0)), [1]);
    assert_eq!(crashed_nodes(Edit::RemoveRobot(1)), [0; 0]);
    assert_eq!(crashed_nodes(Edit::MoveRobots(vec![1], 7)), [7]);
    assert_eq!(crashed_nodes(Edit::SetStart(vec![-1, 0, 1, 3])), [1]);
    assert_eq!(crashed_nodes(Edit::SetStart(vec![1, 3])), [1]);
    assert_eq!(crashed_nodes(Edit::SetStart(vec![1, 3, 0])), [1]);
    assert_eq!(crashed_nodes(Edit::SetStart(vec![1, 2, 4])), [2]);
}

#[test]
fn retyping_the_start_keeps_the_crash_and_is_one_step_of_undo() {
    let keys = [vec![], vec![0], vec![0, 2], vec![0, 2, 3, 4, 5]];
    let mut session =
        after(STUCK, keys.map(|robots| Action::Gesture(Gesture::TypingStart, Edit::SetStart(robots))));
    assert_eq!(link(&session), STUCK.replace("0,1,3", "0,2,3"));
    session.apply(Action::Undo);
    assert_eq!((link(&session), session.can_undo()), (STUCK.into(), false));
    session.apply(Action::Redo);
    assert_eq!(session.scenario().robots[1], 2);
}

#[test]
fn an_edit_past_a_limit_is_refused_and_changes_nothing() {
    let session = after(STUCK, [Action::Edit(Edit::AddRobot(10_000))]);
    assert_eq!(
        session.notice.as_deref(),
        Some("Not changed: the span M = 10001 is more than the limit of 10,000.")
    );
    assert_eq!((link(&session), session.can_undo()), (STUCK.into(), false));
}

#[test]
fn the_last_active_robot_cannot_be_idled_but_can_be_removed() {
    let start = "robots=0,1,2&idle=r1.1,r2.1";
    assert_eq!(after(start, [Action::Edit(Edit::ToggleIdle(Turn::new(2, 1)))]).scenario().idle.len(), 2);
    let removed = after(start, [Action::Edit(Edit::RemoveRobot(2))]);
    assert!(removed.scenario().idle.is_empty() && removed.notice.is_some());
}

#[test]
fn broken_rule_text_is_kept_while_the_last_good_table_runs() {
    let good = "colors: W\nin: .^phi [W] ~(.^phi) :: ->";
    let mut session =
        after(STUCK, [good, "colors: W\nin: .^phi ["].map(|text| Action::TypeRules(text.into())));
    assert_eq!(
        (session.scenario().algorithm.source(), &session.rule_text()[..]),
        (good, "colors: W\nin: .^phi [")
    );
    session.apply(Action::Edit(Edit::AddRobot(6)));
    session.apply(Action::OpenExample(3));
    session.apply(Action::Undo);
    assert_eq!(session.rule_text(), "colors: W\nin: .^phi [");
}

#[test]
fn a_fork_of_a_built_in_table_has_its_rules_but_not_its_name() {
    let original = open(STUCK);
    let fork = after(STUCK, [Action::TypeRules(original.rule_text())]).scenario().algorithm.clone();
    assert_eq!(
        (fork.name(), fork.rules()),
        ("A copy of Algorithm 2, as printed", original.scenario().algorithm.rules())
    );
}

#[test]
fn a_bad_link_keeps_the_address_and_the_page_until_the_next_edit() {
    let mut session = after(STUCK, [Action::Navigate("#v=1&alg=alg2&phi=x".into())]);
    assert!(
        session.keep_address
            && link(&session) == STUCK
            && session.notice.as_deref().unwrap().contains("`phi`")
    );
    session.apply(Action::Edit(Edit::SetPhi(3)));
    assert!(!session.keep_address && session.notice.is_none());
}

#[test]
fn steps_go_by_round_or_by_phase_and_stop_at_the_ends() {
    let position = |actions: &[Action]| after(STUCK, actions.to_vec()).position().phases();
    assert_eq!(position(&[Action::Step(2), Action::Step(-1)]), 3);
    assert_eq!(position(&[Action::Step(-1)]), 0);
    assert_eq!(position(&[Action::Step(99), Action::Step(-1)]), 12);
    assert_eq!(position(&[Action::Step(1), Action::StepByPhase(true), Action::Step(2)]), 5);
    assert_eq!(position(&[Action::Step(99), Action::Play]), 0);
}

#[test]
fn a_long_run_is_computed_in_slices_and_then_opens_on_its_frame() {
    thread_local!(static TIME: std::cell::Cell<f64> = const { std::cell::Cell::new(0.0) });
    let mut session = Session::new("alg=alg1&robots=0,1&crash=r1.900.look&t=700", || {
        TIME.with(|it| it.replace(it.get() + 6.0))
    });
    assert!(narration::status(&session).starts_with("Computing"));
    while session.run.progress().is_some() {
        session.apply(Action::ComputeMore);
    }
    assert_eq!((session.position().frame, session.run.round.number), (700, 701));
}

#[test]
fn why_shows_that_r2a_and_r4c_just_miss() {
    let session = after(STUCK, [Action::Explain]);
    let inspection = Inspection::new(session.scenario(), &session.run.round, session.selected.unwrap());
    assert_eq!(
        inspection.summary(6),
        "No rule is enabled. R2a, R2b and R4c each miss by one part of the guard."
    );
    let reason = |rule: usize| {
        let suig_sim::Fit::Misses(miss) = &inspection.fits[rule] else { panic!("it matches") };
        let (pattern, fact) = inspection.miss_in_words(miss);
        format!("{}: {fact}", pattern.unwrap())
    };
    assert_eq!([reason(2), reason(8)], ["¬B!: node 2 has only Blue", "∅^(φ−1): node 1 has only Blue"]);
}

#[test]
fn advice_says_what_fails_and_its_mends_mend_it() {
    let builtins: Vec<Algorithm> = Algorithm::builtin_ids().filter_map(Algorithm::builtin).collect();
    for (start, problem, mend) in [
        ("alg=alg2&phi=2&robots=0,1,4", "assumes φ ≥ H, but φ = 2 and H = 3", "Raise φ to 3"),
        ("alg=alg2&robots=0,1,2,4", "assumes O odd", "Algorithm 1 covers it"),
        ("alg=alg1&robots=0,1,3", "assumes M odd", "Algorithm 2, repaired covers it"),
        ("alg=alg1&robots=0,2,3,5", "edge-symmetric", "Add a robot on node 6"),
    ] {
        let advice = advice::advise(open(start).scenario(), &[], &builtins).unwrap();
        assert!(advice.problem.contains(problem) && advice.mends[0].0 == mend, "{start}");
        let mended = after(start, [Action::Edit(advice.mends[0].1.clone())]);
        assert!(advice::advise(mended.scenario(), &mended.run.warnings, &builtins).is_none(), "{start}");
    }
}

#[test]
fn whatever_is_done_the_link_brings_the_scenario_back() {
    for seed in 0..40 {
        let (mut random, mut session) = (fastrand::Rng::with_seed(seed), open(""));
        for _ in 0..60 {
            let (robot, round, node) = (random.usize(..7), random.u32(..5), random.i32(-3..9));
            session.apply(match random.u32(..15) {
                0 => Action::Undo,
                1 => Action::Redo,
                2 => Action::Step(node),
                3 => Action::Explain,
                4 => Action::Select(Some(robot)),
                5 => Action::RemoveSelected,
                6 => Action::OpenExample(random.usize(..EXAMPLES.len())),
                7 => Action::Gesture(Gesture::Dragging, Edit::MoveRobots(vec![robot], node)),
                8 => Action::Edit(Edit::SetStart((0..robot).map(|_| random.i32(0..6)).collect())),
                9 => Action::Edit(Edit::Crash { robots: vec![robot], round, phase: Phase::Move }),
                10 => Action::Edit(Edit::ChangeCrash { of: 0, to: Crash::new(robot, round, Phase::Look) }),
                11 => Action::Edit(Edit::ToggleIdle(Turn::new(robot, round))),
                12 => Action::Edit(Edit::SetRepeat(Some(round..=4))),
                13 => Action::Edit(Edit::RandomStart { seed }),
                _ => Action::Edit(Edit::AddRobot(node)),
            });
            assert_eq!(open(&link(&session)).scenario(), session.scenario());
            assert_eq!(session.run.round.number, session.position().frame + 1);
            assert_eq!(session.run.round.before.len(), session.scenario().robots.len());
        }
    }
}

#[test]
fn markup_in_a_name_stays_text_in_a_snippet() {
    let snippet = snippet::iframe("https://example.org/#a=1&b=2", "\"><script>", [480, 200]);
    assert!(snippet.contains("#a=1&amp;b=2\" title=\"SUIG Playground: &quot;&gt;&lt;script&gt;\""));
    assert_eq!(snippet::file_stem("../My <table>!"), "my-table");
}

/// For each example: its outcome, the rules of its last round, other rules that its text says fire,
/// and rules that its text says do not.
const CLAIMS: [(Outcome, &str, &str, &str); 26] = [
    (Outcome::Gathered, "R2a R4b", "", ""),
    (Outcome::Gathered, "R1", "", ""),
    (Outcome::Gathered, "R1", "", ""),
    (Outcome::Gathered, "R1", "", ""),
    (Outcome::Loop, "R1", "", ""),
    (Outcome::Gathered, "R2b", "R1 R3b R4a R4b", ""),
    (Outcome::Gathered, "R2a R3a", "", ""),
    (Outcome::Gathered, "R3a R4c", "", ""),
    (Outcome::Gathered, "R3a R4a", "", ""),
    (Outcome::Gathered, "R3b", "", ""),
    (Outcome::Gathered, "R2a", "R4b", ""),
    (Outcome::Gathered, "R3a", "", ""),
    (Outcome::Gathered, "R3a", "R4c", ""),
    (Outcome::Gathered, "R3a", "R2b", ""),
    (Outcome::Gathered, "R5b R5c", "R5a", ""),
    (Outcome::Loop, "R3a", "", ""),
    (Outcome::Loop, "R1", "", ""),
    (Outcome::Stuck, "R0 R3a R4b", "", ""),
    (Outcome::Stuck, "R2b", "", ""),
    (Outcome::Stuck, "R4a", "", "R2a R4c"),
    (Outcome::Gathered, "R3a", "R4c", ""),
    (Outcome::Stuck, "R2a", "R2b", "R5a"),
    (Outcome::Gathered, "R5b R5c", "R5a", ""),
    (Outcome::Gathered, "X-merge Z-merge", "X-in", ""),
    (Outcome::Gathered, "Z-merge final", "", ""),
    (Outcome::Gathered, "border-move", "X-merge", ""),
];

#[test]
fn each_example_does_what_its_text_claims() {
    assert_eq!(EXAMPLES.len(), CLAIMS.len());
    for (index, (example, (outcome, last, fire, barred))) in EXAMPLES.iter().zip(CLAIMS).enumerate() {
        let (session, title) = (after("", [Action::OpenExample(index)]), example.title);
        let (trace, rules) = (session.trace().unwrap(), session.scenario().algorithm.rules());
        assert_eq!(
            (trace.outcome(), link(&session).as_str(), session.example),
            (outcome, example.link, index),
            "{title}"
        );
        let final_round = trace.round_after(trace.last_frame() - 1);
        let final_rules = (0..rules.len()).filter(|&rule| narration::fires(&final_round.acts, rule) > 0);
        assert_eq!(
            final_rules.map(|rule| &rules[rule].label[..]).collect::<Vec<_>>().join(" "),
            last,
            "{title}"
        );
        let has =
            |list: &str, label: &str| list.split([' ', ',', '.', '(', ')', ':']).any(|word| word == label);
        for (rule, &count) in rules.iter().zip(session.run.firings.iter()) {
            let (fires, is_barred) =
                (has(last, &rule.label) || has(fire, &rule.label), has(barred, &rule.label));
            assert!(if count > 0 { !is_barred } else { !fires }, "{title}: {}", rule.label);
            assert!(fires || is_barred || !has(example.text, &rule.label), "{title} names {}", rule.label);
        }
    }
}

#[test]
fn between_them_the_examples_fire_every_built_in_rule() {
    let mut fired = BTreeSet::new();
    for trace in EXAMPLES.iter().map(|example| example.scenario().run().unwrap()) {
        // The last frame shows the rules of the round after it, such as R0 once all have gathered.
        for act in trace.rounds_after(0).take(trace.last_frame() as usize + 1).flat_map(|round| round.acts) {
            fired.extend(
                act.computed().map(|decision| (trace.scenario().algorithm.id().unwrap(), decision.rule())),
            );
        }
    }
    let rules = |id| (0..Algorithm::builtin(id).unwrap().rules().len()).map(move |rule| (id, rule));
    assert_eq!(fired, Algorithm::builtin_ids().flat_map(rules).collect());
}
