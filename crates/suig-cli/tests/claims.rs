//! Each verdict claims exactly what was examined.

mod support;

use serde_json::{Value, json};
use support::{INPUTS, json_of, suig};

/// The exit status and the JSON of `command` for a table with this text, at φ = 2.
fn ask(command: &[&str], table: &str) -> (i32, Value) {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, table).unwrap();
    json_of(&[command, &["--phi", "2", "--rules", file.path().to_str().unwrap()]].concat())
}

/// The text of a proof's only warning, and the run of the link that it ends with.
fn only_warning(proof: &Value) -> (&str, Value) {
    let [warning] = &proof["warnings"].as_array().unwrap()[..] else { panic!("{proof}") };
    let (text, link) = warning.as_str().unwrap().rsplit_once(' ').unwrap();
    (text, json_of(&["run", link]).1)
}

#[test]
fn a_huge_bound_on_states_is_no_bound() {
    for states in ["1152921504606846976", "1152921504606846977", "18446744073709551615"] {
        for command in [&["prove"][..], &["check", "--max-span", "14"]] {
            let args = ["--alg", "alg2-repaired", "--phi", "3", "--max-states", states];
            let (status, answer) = json_of(&[command, &args].concat());
            assert_eq!((status, &answer["reason"]), (0, &Value::Null), "{states}");
        }
    }
}

#[test]
fn a_run_says_when_no_proof_covers_its_start() {
    let table = format!("{INPUTS}/one-node.rules");
    let warnings = |link| json_of(&["run", link, "--rules", &table]).1["warnings"].clone();
    let on_one_node = "No proof covers this start: it is on one node, and proofs are for 1 ≤ H ≤ φ.";
    assert_eq!(warnings("#phi=2&robots=0,0"), json!([on_one_node]));
    assert_eq!(warnings("#phi=2&robots=0,4")[1], "No proof covers this start: it has H > φ (4 > 2).");
    assert_eq!(warnings("#phi=2&robots=0,0,2"), json!([]));
}

#[test]
fn every_statement_of_coverage_names_the_starts() {
    let alg1 = ["--alg", "alg1", "--phi"];
    for args in [
        [&["prove"], &alg1[..], &["2"]].concat(),
        [&["prove"], &alg1[..], &["1-3"]].concat(),
        [&["check", "--max-span", "5"], &alg1[..], &["2"]].concat(),
        vec!["find", "--colors", "1", "--phi", "2", "--assumes", "M odd"],
        vec!["find", "--colors", "1", "--phi", "2", "--assumes", "O odd"],
    ] {
        assert!(suig(&args).1.contains("1 ≤ H ≤ φ"), "{args:?}");
    }
}

#[test]
fn a_proof_warns_if_the_start_on_one_node_fails() {
    let table = format!("{INPUTS}/one-node.rules");
    for crashes in ["none", "one", "node"] {
        let (status, proof) = json_of(&["prove", "--rules", &table, "--phi", "2", "--crashes", crashes]);
        let (text, run) = only_warning(&proof);
        assert_eq!(
            text,
            "The start on one node (H = 0) is outside the verdict, and the table fails from it."
        );
        assert_eq!((&run["outcome"], run["frames"][0].as_array().unwrap().len()), (&json!("loop"), 2));
        assert_eq!((status, &proof["verdict"], &proof["vacuous"]), (0, &json!("proved"), &json!(false)));
    }
    for phi in ["2", "1-2"] {
        assert!(
            suig(&["prove", "--rules", &table, "--phi", phi]).1.contains("warning: The start on one node")
        );
    }
}

#[test]
fn a_proof_warns_if_the_start_on_one_node_passes_its_bound() {
    let table = format!("{INPUTS}/one-node-parts.rules");
    let (status, proof) = json_of(&["prove", "--rules", &table, "--phi", "2", "--crashes", "none"]);
    assert_eq!((status, &proof["bound"]), (0, &json!({"slope": 0.5, "offset": -0.5})));
    let (text, run) = only_warning(&proof);
    assert!(text.ends_with("can take 2 rounds, more than the bound (M − 1)/2 gives for M = 1."), "{text}");
    assert_eq!((&run["outcome"], &run["round"]), (&json!("gathered"), &json!(2)));
}

#[test]
fn there_is_no_warning_if_the_start_on_one_node_gathers_or_is_assumed_away() {
    for alg in ["alg1", "alg2", "alg2-repaired", "two-colors"] {
        assert_eq!(json_of(&["prove", "--alg", alg, "--phi", "2"]).1["warnings"], json!([]), "{alg}");
    }
    let (_, proof) = ask(&["prove"], "colors: W\nassumes: M even\naway: .^phi [W] .^phi :: ->");
    assert_eq!(proof["warnings"], json!([]));
}

#[test]
fn a_proof_or_a_check_of_no_start_is_vacuous() {
    for (command, verdict) in [(&["prove"][..], "proved"), (&["check", "--max-span", "9"], "holds")] {
        let (status, answer) = ask(command, "colors: W\nassumes: O odd, phi >= H+2");
        assert_eq!((status, &answer["verdict"], &answer["vacuous"]), (0, &json!(verdict), &json!(true)));
        assert_eq!(ask(command, "colors: W\nassumes: O odd").1["vacuous"], false);
    }
}

#[test]
fn rules_that_never_fire_are_among_the_warnings() {
    let table =
        "colors: W\nwalk: .^phi [W] W :: ->\nin: .^phi [W] ~(.^phi) :: ->\nlate: .^phi [W] W ? :: stay";
    for command in [&["prove"][..], &["check", "--max-span", "3"]] {
        let expected = json!([
            "Rule walk does not fit φ = 2, so it never fires. \
             A side must be φ nodes wide: add `?^(phi-1)` at the outer end of its right side.",
            "Rule late never fires at φ = 2: rule in matches all its views first.",
        ]);
        assert_eq!(ask(command, table).1["warnings"], expected);
    }
}

#[test]
fn an_inconclusive_proof_says_how_many_random_runs_passed_and_a_failing_one_decides_it() {
    let (status, open) = ask(&["prove"], include_str!("../../../tests/inputs/waves/pulses.rules"));
    assert_eq!(
        (status, &open["verdict"], &open["random_runs"]["undecided"]),
        (3, &json!("inconclusive"), &json!(0))
    );
    assert!(open["random_runs"]["passed"].as_u64().unwrap() > 100);

    let (status, failed) =
        json_of(&["prove", "--phi", "4", "--rules", &format!("{INPUTS}/blinking-middle.rules")]);
    assert_eq!((status, &failed["verdict"], &failed["reason"]), (1, &json!("fails"), &Value::Null));
    assert_eq!(json_of(&["run", failed["counterexample"].as_str().unwrap()]).1["outcome"], "stuck");
}

#[test]
fn each_command_on_the_page_about_the_paper_gives_the_verdict_beside_it() {
    let rows = include_str!("../../../docs/paper.md").lines().filter(|row| row.contains("`suig "));
    let mut count = 0;
    for row in rows {
        let [_, _, verdict, command, ..] = row.split('|').map(str::trim).collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let quoted_parts = command.trim_matches('`').split(['"', '\'']).enumerate();
        let words = quoted_parts.flat_map(|(index, part)| {
            if index % 2 == 1 { vec![part] } else { part.split_whitespace().collect() }
        });
        let (_, answer) = json_of(&words.skip(1).collect::<Vec<_>>());
        let expected = match verdict.trim_start_matches('[').split([' ', ',', ':']).next().unwrap() {
            "Proved" => ("verdict", "proved"),
            "Fails" => ("verdict", "fails"),
            "Shown" => ("verdict", "none"),
            _ => ("outcome", "loop"),
        };
        assert_eq!(answer[expected.0], expected.1, "{row}");
        if expected.1 == "proved" {
            let slope = if verdict.contains("2M − 2") { 2 } else { 1 };
            assert_eq!(
                (&answer["bound"], &answer["from_phi"]),
                (&json!({"slope": slope, "offset": -slope}), &json!(1)),
                "{row}"
            );
        }
        count += 1;
    }
    assert_eq!(count, 10);
}

#[test]
fn the_answer_for_every_phi_names_the_least_phi_that_fails() {
    let (status, answer) = json_of(&["prove", "--alg", "alg2", "--phi", "all", "--crash-colors", "B"]);
    assert_eq!((status, &answer["phi"], &answer["from_phi"]), (1, &json!(2), &Value::Null));
    assert_eq!(json_of(&["run", answer["counterexample"].as_str().unwrap()]).1["outcome"], "stuck");
    assert_eq!(suig(&["prove", "--alg", "alg2", "--phi", "all", "--crash-colors", "G"]).0, 2);
}

#[test]
fn a_proof_with_automata_names_its_method_and_claims_nothing_about_rounds() {
    let table = format!("{INPUTS}/waves/wake-up.rules");
    let (status, proof) = json_of(&["prove", "--phi", "2", "--rules", &table]);
    assert_eq!(
        (status, &proof["verdict"], &proof["method"], &proof["bound"]),
        (0, &json!("proved"), &json!("automata"), &Value::Null)
    );
}
