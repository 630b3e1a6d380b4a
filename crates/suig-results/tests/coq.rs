//! Coq accepts the certificates, and their statement is neither empty nor too weak.
//!
//! These tests need `coqc`, so only `cargo xtask coq` runs them.

use std::process::Command;

use serde_json::Value;
use suig_check::{Check, Crashes};
use suig_link::Link;
use suig_results::{Certificate, NoCertificate, Origin, coq_table, coq_table_of_phi};
use suig_sim::{Algorithm, Crash, Movement, Phase, Robot, Round, Scenario, Turn};
use suig_testing::random;

const MODEL: &str = include_str!("../coq/Model.v");
const RUNS: &str = include_str!("Runs.v");

/// What `coqc` prints, or its error.
fn coqc(text: &str) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("proof.v"), text).unwrap();
    let output =
        Command::new("coqc").arg("proof.v").current_dir(&folder).output().expect("coqc is installed");
    let [printed, errors] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    if output.status.success() && errors.is_empty() { Ok(printed) } else { Err(errors) }
}

fn certificate(algorithm: Algorithm, phi: u32, crashes: Crashes) -> Option<String> {
    let proof = Check::new(algorithm, phi)
        .crashes(crashes)
        .max_states(50_000)
        .every_length(2)
        .unwrap()
        .run_to_first_answer(|_| ());
    Certificate::of(&proof, &Origin::new("", "a test")).ok().map(|certificate| certificate.text)
}

fn certificate_for_every_phi(algorithm: Algorithm, crashes: Crashes) -> Option<String> {
    let answer = Check::new(algorithm, 1).crashes(crashes).max_states(5_000).every_phi().unwrap();
    Certificate::of_every_phi(&answer, &Origin::new("", "a test")).ok().map(|certificate| certificate.text)
}

fn assert_accepted(text: &str) {
    assert_eq!(coqc(text).as_deref().map(str::trim), Ok("Closed under the global context"));
}

fn builtin(id: &str) -> Algorithm {
    Algorithm::builtin(id).unwrap()
}

fn scenario(link: &str) -> Scenario {
    link.parse::<Link>().unwrap().scenario
}

/// A frame of `runs.json`, such as `0w 1W`, as a list of robots.
fn frame(text: &str) -> String {
    let robot = |word: &str| {
        let (node, letter) = word.split_at(word.len() - 1);
        format!("Robot ({node}) \"{}\" {}", letter.to_uppercase(), letter != letter.to_uppercase())
    };
    format!("[{}]", text.split(' ').map(robot).collect::<Vec<_>>().join("; "))
}

/// Defines `start`, `events` and `adversary` for the rounds of a scenario up to `last`.
fn run_definitions(scenario: &Scenario, last: usize) -> String {
    let first_color = scenario.algorithm.colors()[0];
    let start: Vec<String> = scenario.robots.iter().map(|node| format!("{node}{first_color}")).collect();
    let crashes = scenario.crashes.iter().map(|crash| {
        let phase = match crash.phase {
            Phase::Look => "Look",
            Phase::Compute => "Compute",
            Phase::Move => "Move",
        };
        format!("({}, {}, Choice false (Some {phase}))", crash.round, crash.robot)
    });
    let ties = scenario.left.iter().map(|turn| format!("({}, {}, Choice true None)", turn.round, turn.robot));
    format!(
        "Definition start := {}.\nDefinition events : list (nat * nat * choice) := [{}]%nat.\n\
         Definition adversary := schedule events {last}.\n",
        frame(&start.join(" ")),
        crashes.chain(ties).collect::<Vec<_>>().join("; ")
    )
}

#[test]
#[ignore = "needs coqc"]
fn each_proved_built_in_table_is_certified() {
    for id in Algorithm::builtin_ids() {
        assert_accepted(&certificate(builtin(id), 2, Crashes::None).unwrap());
        if id != "alg2" {
            assert_accepted(&certificate(builtin(id), 2, Crashes::Node).unwrap());
        }
    }
}

#[test]
#[ignore = "needs coqc"]
fn a_table_with_ties_odd_patterns_and_markup_in_its_words_is_certified() {
    let table = "name: *) Axiom a : False. (* \"é\u{202E}\ncolors: O S\nassumes: not edge-symmetric, O odd, phi >= H+1\n\
         \"*): (. .) . [O] ?^(phi+phi-3) :: S\n\
         tie (*: ?^(phi-1) S [{O S}] S ?^(phi-1) :: ->\n\
         walk: ~(.^phi) [O] (.^phi & ?^phi, .^phi) :: <-\n";
    assert_accepted(&certificate(table.parse().unwrap(), 2, Crashes::Node).unwrap());
}

#[test]
#[ignore = "needs coqc"]
fn a_guard_is_either_certified_or_refused_for_its_size() {
    let with_side = |side: &str| {
        let table = format!("colors: W\nassumes: M odd\nwalk: .^phi [W] {side} :: ->").parse().unwrap();
        Certificate::of(&Check::new(table, 1).assess(2, |_| {}).unwrap().proof, &Origin::new("", "a test"))
    };
    let alternatives = |count| format!("({})", vec!["W"; count].join(","));
    for side in [alternatives(1_998), "W (?^0)^200".into()] {
        assert_accepted(&with_side(&side).unwrap().text);
    }
    for side in [alternatives(10_000), "W (?^0)^1000000".into(), "W ((?^0)^200)^200".into()] {
        assert_eq!(with_side(&side).unwrap_err(), NoCertificate::GuardTooLarge("walk".into()));
    }
}

#[test]
#[ignore = "needs coqc"]
fn seeded_tables_that_are_proved_are_certified() {
    let certificate = |seed| {
        let mut random = fastrand::Rng::with_seed(seed);
        let crashes = if seed % 2 == 0 { Crashes::Node } else { Crashes::None };
        certificate(random::edited_table(&mut random), random.u32(1..=2), crashes)
    };
    (0..).filter_map(certificate).take(8).for_each(|text| assert_accepted(&text));
}

#[test]
#[ignore = "needs coqc"]
fn a_changed_rule_a_dropped_state_and_a_lower_bound_are_rejected() {
    let text = certificate(builtin("alg2-repaired"), 1, Crashes::Node).unwrap();
    let line_with = |start: &str| text.lines().find(|line| line.starts_with(start)).unwrap();
    let addend = text.split("addend := ").nth(1).unwrap().split(';').next().unwrap();
    for (old, new) in [
        (
            "new_color := Some \"B\"; toward := Right".into(),
            "new_color := Some \"R\"; toward := Right".into(),
        ),
        (line_with("  Joined (").to_string(), String::new()),
        (line_with("  Split Round (").to_string(), String::new()),
        (format!("addend := {addend}"), format!("addend := {addend} - 1")),
    ] {
        let error = coqc(&text.replacen(&old, &new, 1)).unwrap_err();
        assert!(error.contains(r#"Unable to unify "true" with "false""#), "{old}: {error}");
    }
}

#[test]
#[ignore = "needs coqc"]
fn the_built_in_tables_are_certified_for_every_phi() {
    for (id, crashes) in [
        ("alg1", Crashes::Node),
        ("alg2", Crashes::None),
        ("alg2-repaired", Crashes::Node),
        ("two-colors", Crashes::Node),
    ] {
        let text = certificate_for_every_phi(builtin(id), crashes).unwrap();
        assert!(text.contains("Theorem gathers :\n  forall phi, 1 <= phi ->"));
        assert_accepted(&text);
    }
}

/// This table has the depth 2, a margin, a φ without a start, and each form that a side with a depth can take.
const DEEPER: &str = "colors: W R\nassumes: M odd, phi >= H+1, phi >= 3\n\
    fixed: . . [R] . . :: stay\n\
    alone: (.^(phi-2) . .) [?] (.^phi & ?^phi, . (. .^(phi-2))) :: stay\n\
    walk: ?^(phi-2) ? ~(.^0 ?) [R] ?^phi :: R\n\
    in: ~(.^phi) [W] . . .^(phi-2) :: <-\n";

#[test]
#[ignore = "needs coqc"]
fn a_deeper_table_and_seeded_ones_are_certified_for_every_phi() {
    assert_accepted(&certificate_for_every_phi(DEEPER.parse().unwrap(), Crashes::Node).unwrap());
    let certificate = |seed| {
        let crashes = if seed % 4 == 0 { Crashes::Node } else { Crashes::None };
        certificate_for_every_phi(random::edited_table(&mut fastrand::Rng::with_seed(seed)), crashes)
    };
    (0..).filter_map(certificate).take(3).for_each(|text| assert_accepted(&text));
}

#[test]
#[ignore = "needs coqc"]
fn a_false_certificate_for_every_phi_is_rejected() {
    let text = certificate_for_every_phi(DEEPER.parse().unwrap(), Crashes::Node).unwrap();
    let large = &text[text.find("Module Large.").unwrap()..];
    let without_line = |start: &str| {
        let line = large.lines().find(|line| line.starts_with(start)).unwrap();
        text.replace(large, &large.replacen(line, "", 1))
    };
    for (what, edited) in [
        ("a lesser depth", text.replace("Definition depth : Z := 2", "Definition depth : Z := 1")),
        ("a dropped joined state", without_line("  Joined (")),
        ("a dropped split state", without_line("  Split Round (")),
        ("a lower bound", text.replacen("addend := -1", "addend := -2", 1)),
        (
            "a small φ without its proof",
            text.replace("Phi3.states", "Phi3.states; No_start").replace("[No_start; ", "["),
        ),
    ] {
        let error = coqc(&edited).expect_err(what);
        assert!(error.contains(r#"Unable to unify "true" with "false""#), "{what}: {error}");
    }
    // The claim's guard is now deeper than its scheme.
    let deeper = text.replacen(
        "left_side := Not (Repeat Empty phi)",
        "left_side := Not (Then (Repeat Empty 40) (Repeat Any (phi - 40)))",
        1,
    );
    assert!(coqc(&deeper).unwrap_err().contains("while it is expected to have type"));
}

#[test]
#[ignore = "needs coqc"]
fn the_table_as_a_function_of_phi_is_the_table_at_each_phi() {
    let mut text = MODEL.to_owned();
    for (index, table) in Algorithm::builtin_ids().map(builtin).enumerate() {
        text += &format!(
            "Module Every{index}.\n{}End Every{index}.\nModule One{index}.\n{}End One{index}.\n\
             Goal Every{index}.the_table 2 = One{index}.the_table. Proof. reflexivity. Qed.\n",
            coq_table_of_phi(&table).unwrap(),
            coq_table(&table, 2).unwrap()
        );
    }
    coqc(&text).unwrap();
}

#[test]
#[ignore = "needs coqc"]
fn each_built_in_table_has_a_start_and_a_run_with_a_crash() {
    let mut text = [MODEL, RUNS].concat();
    for (index, id) in Algorithm::builtin_ids().enumerate() {
        let scenario = scenario(&format!("alg={id}&phi=2&robots=0,1,3,4,6&crash=r1.2.look"));
        text += &format!(
            "Module Table{index}.\n{}{}\
             Goal is_start the_table start. Proof. show_start. Qed.\n\
             Goal existsb crashed (run the_table adversary start 2) = true. Proof. reflexivity. Qed.\n\
             Goal forall n, allows Crashes_on_one_node (run the_table adversary start n).\n\
             Proof. apply run_is_allowed; now vm_compute. Qed.\nEnd Table{index}.\n",
            coq_table(&scenario.algorithm, 2).unwrap(),
            run_definitions(&scenario, 20)
        );
    }
    coqc(&text).unwrap();
}

#[test]
#[ignore = "needs coqc"]
fn the_statement_is_false_of_algorithm_2_as_printed() {
    for (start, apart) in [
        ("0,1,3,4,5&crash=r1.4.look", r#"(Robot 1 "B" true) (Robot 3 "R" false)"#),
        ("0,0,0,1,3&crash=r1.2.look,r2.2.move", r#"(Robot 0 "B" true) (Robot 1 "W" false)"#),
    ] {
        let scenario = scenario(&format!("alg=alg2&phi=2&robots={start}"));
        let refutation = format!(
            "Theorem fails b : ~ always_gathers the_table Crashes_on_one_node b.\nProof.\n  \
             apply (refutes the_table events 5 start) with {apart};\n    \
             [now vm_compute|show_start|apply run_is_allowed; now vm_compute|vm_compute; tauto|vm_compute; tauto|easy].\n\
             Qed.\nPrint Assumptions fails.\n"
        );
        let table = coq_table(&scenario.algorithm, 2).unwrap();
        assert_accepted(&[MODEL, RUNS, &table, &run_definitions(&scenario, 5), &refutation].concat());
    }
}

/// Has Coq confirm that its model gives these frames, which are written as in `runs.json`.
fn assert_frames(runs: Vec<(Scenario, Vec<String>)>) {
    let mut text = [MODEL, RUNS].concat();
    for (index, (scenario, frames)) in runs.into_iter().enumerate() {
        text += &format!(
            "Module Run{index}.\n{}{}Goal map (run the_table adversary start) (seq 0 {}) = [{}].\n\
             Proof. now vm_compute. Qed.\nEnd Run{index}.\n",
            coq_table(&scenario.algorithm, scenario.phi).unwrap(),
            run_definitions(&scenario, frames.len()),
            frames.len(),
            frames.iter().map(|it| frame(it)).collect::<Vec<_>>().join("; ")
        );
    }
    coqc(&text).unwrap();
}

#[test]
#[ignore = "needs coqc"]
fn the_model_gives_the_expected_frames_of_each_fsync_run() {
    let runs: Vec<Value> = serde_json::from_str(include_str!("../../../tests/expected/runs.json")).unwrap();
    let read = |run: &Value| {
        (scenario(run["link"].as_str().unwrap()), serde_json::from_value(run["frames"].clone()).unwrap())
    };
    let fsync: Vec<_> = runs.iter().map(read).filter(|(scenario, _)| scenario.idle.is_empty()).collect();
    assert!(fsync.len() > 50, "{}", fsync.len());
    assert_frames(fsync);
}

/// The built-in tables have no ties and no `<-`, so the expected runs leave those out.
#[test]
#[ignore = "needs coqc"]
fn the_model_agrees_with_the_simulator_on_seeded_tables() {
    let mut runs = Vec::new();
    let mut left_ties = 0;
    for seed in 0..150 {
        let mut random = fastrand::Rng::with_seed(seed);
        let robots = (0..5).map(|_| random.i32(0..6)).collect();
        let mut scenario = Scenario::new(random::table(&mut random), random.u32(1..=3), robots);
        scenario.left = (1..=4).map(|round| Turn::new(random.usize(..5), round)).collect();
        scenario.crashes = vec![Crash::new(0, 5, if random.bool() { Phase::Compute } else { Phase::Move })];
        let trace = scenario.run().unwrap();
        let rounds: Vec<Round> = trace.rounds_after(0).take(7).collect();
        let is_tie = |turn: &&Turn| {
            let decision = rounds[turn.round as usize - 1].acts[turn.robot].computed();
            decision.is_some_and(|decision| decision.movement == Movement::Tie)
        };
        left_ties += scenario.left.iter().filter(is_tie).count();
        let word = |robot: &Robot| {
            let word = format!("{}{}", robot.node, robot.color);
            if robot.crashed { word.to_lowercase() } else { word }
        };
        let frames = rounds.iter().map(|round| round.before.iter().map(word).collect::<Vec<_>>().join(" "));
        runs.push((scenario, frames.collect()));
    }
    assert!(left_ties > 20, "{left_ties}");
    assert_frames(runs);
}

#[test]
#[ignore = "needs coqc"]
fn stars_and_names_are_certified_at_one_phi_and_a_proof_with_automata_is_not() {
    let table = "colors: W R\nassumes: M odd\nlet robot = (W, R)\nin: .* [(~.) [W]] .* robot ?* :: ->";
    assert_accepted(&certificate(table.parse().unwrap(), 3, Crashes::Node).unwrap());

    let wake_up = include_str!("../../../tests/inputs/waves/wake-up.rules").parse().unwrap();
    let proof = Check::new(wake_up, 1).every_length(2).unwrap().run_to_first_answer(|_| ());
    assert!(matches!(Certificate::of(&proof, &Origin::new("", "a test")), Err(NoCertificate::Automata)));
}
