//! Each clause is a fact about real runs, and each rule means what the simulator takes it to.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use batsat::Lit;
use fastrand::Rng;
use suig_check::model::Row;
use suig_check::{Check, Checker, Crashes};
use suig_sim::{Algorithm, ColorSet, Movement, Program};
use suig_testing::random;

use crate::progress::Monitor;
use crate::stage::Stage;
use crate::states::States;
use crate::table::{Claim, Rule, decide, to_algorithm};
use crate::trial::Trial;
use crate::view::{Action, Family, Side, View, Way};
use crate::{Class, Progress, Question, find};

/// What the simulator has a robot do, with the table's colours taken by their places.
fn action_of(table: &Algorithm, question: &Question) -> impl Fn(View) -> Action + use<> {
    let program = Program::new(table, question.phi);
    let phi = question.phi as usize;
    let theirs = table.colors().to_vec();
    let ours = question.base.colors().to_vec();
    move |view| {
        let nodes = |side| {
            std::iter::successors(Some(side), |it: &Side| Some(it.further())).take(phi).map(Side::nearest)
        };
        let mut line: Vec<ColorSet> = nodes(view.behind).collect();
        line.reverse();
        line.extend([view.here].into_iter().chain(nodes(view.ahead)));
        program.decide(suig_sim::View::new(theirs[view.own.index()], &line)).map_or(view.rest(), |decision| {
            let way = match decision.movement {
                Movement::Stay => Way::Stay,
                Movement::Right => Way::Ahead,
                Movement::Left => Way::Back,
                Movement::Tie => Way::Tie,
            };
            Action { color: ours[decision.color.index()], way }
        })
    }
}

/// A stage over all tables, after so many candidates.
fn stage_after(candidates: u64, question: &Question) -> Stage {
    let mut stage = Stage::new(question, Family { class: Class::Any, depth: question.phi });
    let mut caller = |it: &Progress| {
        if it.candidates < candidates { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    };
    let progress = Progress { class: Class::Any, span: 0, candidates: 0, is_shortening: false };
    _ = stage.search(&mut Vec::new(), &mut Monitor { progress, caller: &mut caller });
    stage
}

/// Whether the clauses hold of `table`, with as few states reached as the starts up to `span` allow.
fn satisfies(table: &Algorithm, span: u32, Stage { states, formula, refuting_starts, .. }: &Stage) -> bool {
    let action = action_of(table, &states.question);
    let mut truths = BTreeSet::new();
    for (&view, options) in states.views.iter().zip(&formula.takes) {
        let mut taken = action(view);
        if taken.way == Way::Tie && view.behind != view.ahead {
            taken.way = Way::Ahead;
        }
        truths.extend(options.iter().filter(|option| option.0 == taken).map(|option| option.1));
    }
    let longer = refuting_starts.keys().filter(|&&start| states.row(start).width() as u32 > span);
    let left_out: BTreeSet<Lit> = longer.filter_map(|&start| formula.reached[start as usize]).collect();
    let states: BTreeSet<Lit> = formula.reached.iter().flatten().copied().collect();
    loop {
        let before = truths.len();
        for clause in
            formula.clauses.iter().filter(|clause| clause.len() > 1 || !left_out.contains(&clause[0]))
        {
            if !clause.iter().any(|&it| if it.sign() { truths.contains(&it) } else { !truths.contains(&!it) })
            {
                let Some(&reached) = clause.iter().find(|it| states.contains(it)) else { return false };
                truths.insert(reached);
            }
        }
        if truths.len() == before {
            return true;
        }
    }
}

#[test]
fn a_table_known_to_be_right_satisfies_every_clause_learnt() {
    for (id, assumes) in [("two-colors", "M or O odd"), ("two-colors", "O odd"), ("alg2-repaired", "O odd")] {
        let table = Algorithm::builtin(id).unwrap();
        for (phi, &crashes) in (2..=3).flat_map(|phi| Crashes::ALL[..3].iter().map(move |it| (phi, it))) {
            let stage =
                stage_after(150, &Question::new(table.colors().len() as u32, phi, assumes, crashes).unwrap());
            let context = format!("{id} at φ = {phi}, {crashes}: {} clauses", stage.formula.clauses.len());
            assert!(stage.formula.clauses.len() > 100 && satisfies(&table, u32::MAX, &stage), "{context}");
            let only_inward = "colors: W R B\nin: .^phi [?] ~(.^phi) :: ->".parse().unwrap();
            assert!(!satisfies(&only_inward, u32::MAX, &stage), "{context}");
        }
    }
}

#[test]
fn so_does_a_table_that_holds_up_to_a_span_for_the_starts_up_to_there() {
    let even = "M even, O even, not edge-symmetric";
    for (colors, phi, assumes, crashes, least_span) in [
        (1, 3, "O odd", Crashes::Node, 10),
        (1, 3, even, Crashes::One, 8),
        (2, 1, "M odd", Crashes::Anywhere, 3),
    ] {
        let question = Question::new(colors, phi, assumes, crashes).unwrap();
        let stop = |it: &Progress| {
            if it.span <= least_span { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        let best = find(&question, stop);
        assert!(best.span >= least_span, "{question}");
        let table = best.table.unwrap();
        let stage = stage_after(1000, &question);
        assert!(satisfies(&table, best.span, &stage), "{question}");
    }
}

#[test]
fn a_trial_fails_from_the_starts_from_which_the_bounded_check_does() {
    let mut holding = 0;
    let mut failing = 0;
    for seed in 0..600 {
        let random = &mut Rng::with_seed(seed);
        let table = random::table(random);
        let phi = random.u32(1..=2);
        let crashes = Crashes::ALL[random.usize(..4)];
        let question = Question::new(2, phi, "", crashes).unwrap();
        let mut states = States::new(question.clone(), Family { class: Class::Any, depth: phi });
        let action = action_of(&table, &question);
        let mut trial = Trial::new(|_, view| action(view));
        trial.let_towers_divide();
        let max_states = 2_000;
        for span in Check::new(table.clone(), phi)
            .crashes(crashes)
            .max_states(max_states)
            .all_starts(5)
            .unwrap()
            .run()
            .spans
        {
            let starts: Vec<_> = question.starts(span.span).map(|nodes| states.start(&nodes)).collect();
            let runs =
                starts.iter().filter(|&&start| !trial.failing_runs(&mut states, start, 3).is_empty()).count()
                    as u64;
            let is_exact = trial.undecided_run.is_none() && span.undecided == 0;
            assert!(runs <= span.failing + span.undecided, "seed {seed}: {span:?}");
            assert!(!is_exact || runs == span.failing, "seed {seed}: {span:?}");
            holding += u64::from(is_exact) * (span.starts - runs);
            failing += runs;
        }
    }
    assert!(holding > 200 && failing > 200, "{holding}, {failing}");
}

#[test]
fn a_cycle_that_needs_towers_without_end_is_no_failing_run() {
    let shed = "colors: W R\nshed: ~(.^phi) [R [W]] ?^phi :: W, ->\nin: .^phi [?] ~(.^phi) :: R, ->";
    let question = Question::new(2, 2, "M odd", Crashes::None).unwrap();
    let action = action_of(&shed.parse().unwrap(), &question);
    for may_divide in [false, true] {
        let mut states = States::new(question.clone(), Family { class: Class::Any, depth: 2 });
        let mut trial = Trial::new(|_, view| action(view));
        if may_divide {
            trial.let_towers_divide();
        }
        for nodes in (2..=11).flat_map(|span| question.starts(span)) {
            let start = states.start(&nodes);
            assert!(!trial.fails(&mut states, start), "{nodes:?}");
        }
        assert_eq!(trial.undecided_run.is_some(), may_divide);
    }
}

#[test]
fn rules_decide_as_their_text_does_and_keep_to_their_class() {
    for seed in 0..400 {
        let random = &mut Rng::with_seed(seed);
        let question = Question::new(random.u32(1..=4), random.u32(1..=4), "", Crashes::None).unwrap();
        let colors = question.base.colors();
        let phi = question.phi as usize;
        let class = Class::ALL[random.usize(..3)];
        let depth = random.usize(1..=phi);
        let view = |random: &mut Rng, depth| {
            let mut node =
                || ColorSet::from_bits([0, 0, 1, random.u8(..1 << colors.len())][random.usize(..4)]);
            let mut working: Vec<ColorSet> = (0..=2 * phi).map(|_| node()).collect();
            let own = colors[random.usize(..colors.len())];
            working[phi] = working[phi].with(own);
            View::of(Row::untouched(&working, Crashes::None), phi, own, phi, depth).0
        };
        let mut rules = Vec::new();
        while rules.len() < 5 {
            let view = view(random, depth);
            let color = *random.choice(colors).unwrap();
            let way = *random.choice(view.ways(class)).unwrap();
            let mut rule = Rule::exactly(view, Action { color, way }, depth as u32);
            for _ in 0..random.u32(..5) {
                rule = random.choice(rule.wider(colors)).unwrap_or(rule);
            }
            rules.extend(view.may_act(class).then_some(rule));
        }
        let table = to_algorithm(&rules, &question, Claim::Unproved).unwrap();
        let action_of_text = action_of(&table, &question);
        for view in (0..200).map(|_| view(random, phi)) {
            let action = decide(&rules, view);
            assert_eq!(action, action_of_text(view), "seed {seed}: {view:?}\n{}", table.source());
            let steps_outward = view.behind.is_empty() && matches!(action.way, Way::Back | Way::Tie);
            assert!(
                (view.may_act(class) || action == view.rest()) && (class == Class::Any || !steps_outward)
            );
        }
    }
}
