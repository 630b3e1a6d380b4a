//! From a failure to its fix: `suig cases`, the progress of a proof, and `suig find --rules`.

mod support;

use serde_json::json;
use support::{INPUTS, json_of, suig};

const ALG2: [&str; 5] = ["cases", "--alg", "alg2", "--phi", "2"];

#[test]
fn algorithm_2_as_printed_has_two_dead_ends_each_with_a_link_from_a_proper_start() {
    let (status, cases) = json_of(&ALG2);
    let dead_ends = cases["dead_ends"].as_array().unwrap();
    assert_eq!(dead_ends.iter().map(|it| &it["picture"]).collect::<Vec<_>>(), ["rb WRB", "b B R"]);
    for dead_end in dead_ends {
        let (_, run) = json_of(&["run", dead_end["link"].as_str().unwrap()]);
        assert_eq!((&run["outcome"], &run["warnings"]), (&json!("stuck"), &json!([])));
    }
    assert_eq!((status, &cases["complete"], &cases["loops"]), (0, &json!(true), &json!([])));
    let rounds = cases["rounds"].as_array().unwrap();
    assert!(rounds.contains(&json!({"from": "W W W", "to": "R W R", "rules": ["R1"], "crash": false})));
    assert!(
        rounds.contains(&json!({"from": "WR . B", "to": "b B R", "rules": ["R3a", "R4a"], "crash": true}))
    );
}

#[test]
fn an_inconclusive_table_says_that_cases_may_be_missing() {
    let table = format!("{INPUTS}/blinking-middle.rules");
    let (_, cases) = json_of(&["cases", "--rules", &table, "--phi", "4"]);
    assert!(cases["complete"] == false && cases["reason"].is_string() && cases["rounds"][0].is_object());
}

#[test]
fn a_drawing_carries_its_link_and_one_that_is_too_large_is_refused() {
    for format in ["svg", "tikz", "dot"] {
        let (status, drawing, _) = suig(&[&ALG2[..], &["--crashes", "none", "--format", format]].concat());
        assert!(
            status == 0
                && drawing.contains("crashes=none")
                && drawing.contains("cases=3")
                && drawing.contains("R3a R4c")
        );
    }
    for (more, cause) in [
        (&["--width", "9"][..], "limit of 1 to 8"),
        (&["--all", "--width", "4", "--format", "svg"], "the limit for a drawing is 150; show fewer"),
        (&["-o", "cases.png"], "end it in .svg"),
    ] {
        let (status, _, told) = suig(&[&ALG2[..], more].concat());
        assert!(status == 2 && told.contains(cause), "{told}");
    }
}

#[test]
fn a_failure_says_what_is_proved_and_offers_its_simplest_counterexample() {
    let (_, proof) = json_of(&["prove", "--alg", "alg2", "--phi", "2"]);
    let crashes =
        |key: &str| proof[key].as_str().unwrap().split_once("&crash=").unwrap().1.split(',').count();
    assert_eq!((crashes("counterexample"), crashes("simplest_counterexample")), (2, 1));
    assert_eq!(proof["proved_under"], "none");
    let (_, text, _) = suig(&["prove", "--alg", "alg2", "--phi", "1"]);
    assert!(
        text.contains(
            "Proved with at most one crash. With any crashes on one node, runs fail in 1 dead end."
        )
    );
}

#[test]
fn find_mends_the_table_of_a_file() {
    let printed = concat!(env!("CARGO_MANIFEST_DIR"), "/../suig-sim/algorithms/alg2.rules");
    let (status, answer) = json_of(&["find", "--rules", printed, "--phi", "2"]);
    assert_eq!((status, &answer["verdict"]), (0, &json!("found")));
    assert!(answer["rules"].as_str().unwrap().starts_with(&std::fs::read_to_string(printed).unwrap()));
    assert_eq!(suig(&["find", "--rules", printed, "--phi", "2", "--colors", "2"]).0, 2);
}

#[cfg(unix)]
#[test]
fn ctrl_c_prints_the_best_table_so_far() {
    use std::process::{Command, Stdio};

    let question =
        ["find", "--colors", "1", "--phi", "5", "--assumes", "O odd", "--seconds", "600", "--json"];
    let search =
        Command::new(env!("CARGO_BIN_EXE_suig")).args(question).stdout(Stdio::piped()).spawn().unwrap();
    // The first candidates take milliseconds, and the question stays open for minutes.
    std::thread::sleep(std::time::Duration::from_secs(2));
    assert!(
        Command::new("sh").arg("-c").arg(format!("kill -INT {}", search.id())).status().unwrap().success()
    );
    let output = search.wait_with_output().unwrap();
    let answer: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(output.status.code(), Some(3));
    assert!(answer["reason"].as_str().unwrap().starts_with("the search was interrupted"), "{answer}");
    assert!(answer["rules"].as_str().unwrap().contains("name: Best attempt"), "{answer}");
}
