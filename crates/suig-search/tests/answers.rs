//! Known answers, and what each verdict promises.

use std::ops::ControlFlow;

use batsat::{BasicSolver, SolverInterface, lbool};
use serde_json::Value;
use suig_check::{Check, Checker, Crashes, Finding, Goal, Scheduler};
use suig_search::*;
use suig_sim::{Algorithm, Measures, Scenario};

const EVEN: &str = "M even, O even, not edge-symmetric, phi >= H";

fn question(colors: u32, phi: u32, assumes: &str, class: Option<Class>) -> Question {
    let mut question = Question::new(colors, phi, assumes, Crashes::Node).unwrap();
    question.class = class;
    question
}

fn answer(question: &Question) -> Answer {
    find(question, |_| ControlFlow::Continue(()))
}

fn dimacs(answer: &Answer) -> Vec<u8> {
    let mut text = Vec::new();
    answer.write_dimacs(&mut text).unwrap();
    text
}

fn is_satisfiable(answer: &Answer) -> bool {
    let mut solver = BasicSolver::default();
    batsat::dimacs::parse(&mut &dimacs(answer)[..], &mut solver, true, false).unwrap();
    solver.solve_limited(&[]) == lbool::TRUE
}

fn assert_is_proved(table: &Algorithm, phi: u32, crashes: Crashes) {
    let proof = Check::new(table.clone(), phi).crashes(crashes).every_length(2).unwrap().run();
    let check = Check::new(table.clone(), phi).crashes(crashes).all_starts(13).unwrap().run();
    assert_eq!([proof.verdict, check.verdict], [suig_check::Verdict::Holds; 2], "{}", table.source());
}

#[test]
fn the_quick_questions_get_their_known_answers() {
    let rows: Vec<Value> =
        serde_json::from_str(include_str!("../../../tests/expected/searches.json")).unwrap();
    let quick: Vec<&Value> = rows.iter().filter(|row| row["slow"] == false).collect();
    assert_eq!(quick.len(), 16);
    for row in quick {
        let [colors, phi] = ["colors", "phi"].map(|key| row[key].as_u64().unwrap() as u32);
        let [assumes, crashes, class] = ["assumes", "crashes", "class"].map(|key| row[key].as_str().unwrap());
        let crashes = Crashes::from_key(crashes).unwrap();
        let mut question = Question::new(colors, phi, assumes, crashes).unwrap();
        question.class = Class::from_key(class);
        let answer = answer(&question);
        assert_eq!(
            (answer.verdict.key(), answer.class.key()),
            (row["verdict"].as_str().unwrap(), class),
            "{row}"
        );
        assert_eq!(is_satisfiable(&answer), answer.verdict == Verdict::Found, "{row}");

        let blank: Algorithm = format!("colors: W\nassumes: {assumes}").parse().unwrap();
        for start in answer.starts.iter().map(|nodes| Measures::of(nodes)) {
            assert!(
                start.span <= answer.span && blank.assumptions().iter().all(|it| it.holds(start, phi)),
                "{row}"
            );
        }
        match &answer.table {
            Some(table) => assert_is_proved(table, phi, crashes),
            None => assert_eq!(answer.span, row["span"], "{row}"),
        }
    }
}

/// Every table with one colour at φ = 2. A side is nearest first.
fn every_small_table() -> impl Iterator<Item = Algorithm> {
    let sides = [[".", "."], [".", "W"], ["W", "."], ["W", "W"]];
    let mut tables = vec![String::from("colors: W\n")];
    for (left, right) in (0..4).flat_map(|left| (left..4).map(move |right| (left, right))) {
        let guard = format!("{} {} [W] {}", sides[left][1], sides[left][0], sides[right].join(" "));
        let actions = &["stay", "->", "<-"][..if left == right { 2 } else { 3 }];
        let rules: Vec<String> =
            actions.iter().map(|it| format!("r{left}{right}: {guard} :: {it}\n")).collect();
        tables = tables.iter().flat_map(|table| rules.iter().map(move |rule| table.clone() + rule)).collect();
    }
    tables.into_iter().map(|table| table.parse().unwrap())
}

#[test]
fn where_all_tables_can_be_listed_each_fails_from_the_one_start_of_a_none() {
    let starts = ["O odd", EVEN].map(|assumes| answer(&question(1, 2, assumes, None)).starts);
    assert_eq!(starts, [[vec![0, 1, 3]], [vec![0, 1, 3, 5]]]);
    let mut tables = 0;
    for table in every_small_table() {
        for nodes in starts.iter().flatten() {
            let breaks = |height| {
                let start = Scenario::new(table.clone(), 2, nodes.repeat(height));
                let search = Check::new(start.algorithm.clone(), start.phi)
                    .crashes(Crashes::Node)
                    .this_start(start.robots.clone(), Scheduler::Fsync, Goal::Break);
                matches!(search.unwrap().run(), Finding::Breaks(_))
            };
            assert!((1..=2).any(breaks), "{nodes:?}\n{}", table.source());
        }
        tables += 1;
    }
    assert_eq!(tables, 11_664);
}

#[test]
fn a_table_with_two_colours_is_short_plain_and_the_same_each_time() {
    for (phi, &crashes) in (1..=3).flat_map(|phi| Crashes::ALL[..3].iter().map(move |it| (phi, it))) {
        for assumes in ["M or O odd, phi >= H", "O odd, phi >= H", "M odd"] {
            let question = Question::new(2, phi, assumes, crashes).unwrap();
            let [first, second] = [(); 2].map(|()| answer(&question));
            assert_eq!(
                (&first.table, &first.starts, dimacs(&first)),
                (&second.table, &second.starts, dimacs(&second))
            );
            let table = first.table.unwrap();
            assert_is_proved(&table, phi, crashes);
            assert!(table.source().is_ascii() && table.source().contains(&format!("\nassumes: {assumes}\n")));
            assert!(table.rules().len() <= 15 && table.rules().iter().all(|rule| rule.meaning.is_some()));
            assert_eq!(
                (first.class, table.warnings(), table.covered_rules(phi).len()),
                (Class::Borders, vec![], 0)
            );
        }
    }
}

#[test]
fn without_lights_and_with_m_odd_it_finds_algorithm_1() {
    let table = answer(&question(1, 3, "M odd", None)).table.unwrap();
    assert!(
        table
            .source()
            .ends_with("\n# A border steps inward. Ahead: somebody.\nR1: .^phi [W] ~(.^phi) :: ->\n")
    );
}

#[test]
fn none_for_a_narrow_class_does_not_read_as_none_for_all() {
    let narrow = answer(&question(1, 3, "O odd", Some(Class::Borders)));
    assert_eq!(
        narrow.headline(),
        "None in the class `borders`: no such table with one colour at φ = 3 gathers from this start, with M = 4. \
         This says nothing of wider classes."
    );
    let wide = answer(&question(1, 3, "O odd", None));
    assert_eq!(wide.ruled_out, [(Class::Borders, 4), (Class::Inward, 11), (Class::Any, 11)]);
    assert!(
        wide.class == Class::Any && wide.headline().starts_with("None: no table with one colour at φ = 3")
    );
}

#[test]
fn a_search_that_is_stopped_gives_what_it_ruled_out_and_a_table_that_holds_as_far_as_it_says() {
    let stop = |progress: &Progress| {
        if progress.class == Class::Any { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let answer = find(&question(1, 3, "O odd", None), stop);
    assert_eq!(
        (answer.verdict, answer.headline().as_str()),
        (Verdict::Inconclusive, "Inconclusive: the time ran out.")
    );
    assert_eq!(
        answer.remark().unwrap(),
        "The class `borders` is ruled out by starts with M ≤ 4. The class `inward` is ruled out by starts with M ≤ 11. \
         The best table holds up to M = 10."
    );
    let check = |span| Check::new(answer.table.clone().unwrap(), 3).crashes(Crashes::Node).all_starts(span);
    let verdicts = [10, 11].map(|span| check(span).unwrap().run().verdict);
    assert_eq!(verdicts, [suig_check::Verdict::Holds, suig_check::Verdict::Fails]);
}

#[test]
fn memory_is_bounded() {
    let mut question = question(2, 2, EVEN, None);
    question.bytes = 1 << 20;
    assert_eq!(answer(&question).reason, Some(Reason::Memory(1 << 20)));
}

#[test]
fn a_bad_question_is_refused_with_its_cause() {
    let refusal =
        |colors, phi, assumes| Question::new(colors, phi, assumes, Crashes::Node).unwrap_err().to_string();
    assert_eq!(refusal(5, 2, ""), "5 colours are outside the search's limit of 1 to 4");
    assert_eq!(refusal(2, 0, ""), "φ = 0 is outside the search's limit of 1 to 8");
    assert_eq!(refusal(2, 1, EVEN), "no start meets the assumptions at φ = 1, so there is nothing to gather");
    for assumes in ["O prime", "M odd\nr: . [W] . :: ->"] {
        assert!(refusal(2, 2, assumes).starts_with("the assumptions cannot be read: found `"), "{assumes}");
    }
    let repeated = "M odd,".repeat(10_000);
    assert_eq!(answer(&question(1, 1, &repeated, None)).table.unwrap().assumptions().len(), 1);
}

#[test]
fn an_inconclusive_answer_says_when_more_time_could_not_find_a_table() {
    for (assumes, crashes, is_beyond_proof) in [
        ("M or O odd", Crashes::Node, false),
        ("not edge-symmetric, phi >= H+1", Crashes::Node, false),
        ("not edge-symmetric", Crashes::Node, true),
        ("M odd", Crashes::Anywhere, false),
    ] {
        let answer = find(&Question::new(2, 2, assumes, crashes).unwrap(), |_| ControlFlow::Break(()));
        assert_eq!(answer.remark().unwrap().contains("can prove no table"), is_beyond_proof, "{assumes}");
    }
}

fn mend(table: &Algorithm, phi: u32) -> Answer {
    answer(&Question::mending(table.clone(), phi, Crashes::Node).unwrap())
}

#[test]
fn algorithm_2_as_printed_is_mended_by_a_few_rules_after_its_own() {
    let printed = Algorithm::builtin("alg2").unwrap();
    for (table, phi) in [(printed.clone(), 2), (printed.clone(), 3), (printed.with_rules_off([8]), 2)] {
        let Answer { table: mended, from_phi, .. } = mend(&table, phi);
        let mended = mended.unwrap();
        assert!(mended.source().starts_with(table.source()) && mended.rules_off() == table.rules_off());
        assert!((1..=6).contains(&(mended.rules().len() - table.rules().len())), "{}", mended.source());
        assert_is_proved(&mended, phi, Crashes::Node);
        assert_eq!(from_phi, Check::new(mended, 1).every_phi().unwrap().from_phi());
        assert!(from_phi.is_some_and(|least| least <= phi), "{from_phi:?}");
    }
}

#[test]
fn mending_changes_no_rule_and_says_so_when_that_is_not_enough() {
    let repaired = Algorithm::builtin("alg2-repaired").unwrap();
    assert_eq!(mend(&repaired, 2).table.unwrap().source(), repaired.source());

    // A table for these starts exists, but this rule already keeps every border where it is.
    let resting: Algorithm = "colors: W\nassumes: M odd\nA1: .^phi [W] ?^phi :: stay".parse().unwrap();
    let none = mend(&resting, 2);
    assert!(none.verdict == Verdict::None && !is_satisfiable(&none));
    assert!(none.headline().starts_with("None: no appended rules"), "{}", none.headline());

    let alone: Algorithm = "colors: W\nassumes: M odd\nA1: .^phi [W] .^phi :: stay".parse().unwrap();
    let labels: Vec<String> =
        mend(&alone, 2).table.unwrap().rules().iter().map(|rule| rule.label.clone()).collect();
    assert_eq!(labels, ["A1", "A2"]);
}

#[test]
fn a_table_without_room_for_the_rules_that_mend_it_gets_the_limit_as_its_reason() {
    let idle_rules =
        |count| (0..count).map(|n| format!("r{n}: .^phi [W] .^phi :: stay\n")).collect::<String>();
    let comment = |bytes: usize| format!("#{}\n", "x".repeat(bytes - "colors: W\nassumes: M odd\n#\n".len()));
    for body in [idle_rules(256), comment(65_536), comment(65_536 - 27)] {
        let answer = mend(&format!("colors: W\nassumes: M odd\n{body}").parse().unwrap(), 2);
        assert_eq!((answer.verdict, answer.reason), (Verdict::Inconclusive, Some(Reason::TableLimit)));
    }
    let full = format!("{}{}", Algorithm::builtin("alg1").unwrap().source(), idle_rules(254));
    assert_eq!(mend(&full.parse().unwrap(), 2).verdict, Verdict::Found);
}

#[test]
fn a_hard_class_does_not_starve_the_next() {
    // The class `inward` is still open after minutes.
    let mut turns = Vec::new();
    let answer = find(&question(1, 5, "O odd, phi >= H", None), |progress| {
        if turns.last() != Some(&progress.class) {
            turns.push(progress.class);
        }
        if turns.len() < 4 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    assert_eq!(turns, [Class::Borders, Class::Inward, Class::Any, Class::Inward]);
    assert_eq!((answer.reason, answer.ruled_out.len()), (Some(Reason::Stopped), 1));
}

#[test]
fn a_table_whose_middle_acts_is_mended() {
    let table: Algorithm = "colors: W A\nassumes: M odd\nwake: ?* [? [W]] ?* :: A".parse().unwrap();
    let mended = mend(&table, 1).table.unwrap();
    let proof = Check::new(mended, 1).assess(2, |_| {}).unwrap().proof;
    assert_eq!(proof.method(), Some(suig_check::Method::Automata));
}
