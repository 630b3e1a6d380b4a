//! The `suig` binary.

mod support;

use std::io::{Read, Write};
use std::process::{Command, Stdio};

use serde_json::{Value, json};
use support::{INPUTS, json_of, suig};

const STUCK: &str = "#v=1&alg=alg2&phi=2&robots=0,1,3,4,5&crash=r1.4.look";
const FROZEN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/frozen");

#[test]
fn run_prints_a_row_for_each_round() {
    let expected = "\
Algorithm 2, as printed: φ = 2, M = 6, O = 5, H = 2

 round     0    1    2    3    4    5
     0     W    W    .    W    W    W
     1     R    W    .    W    W    R   R1
     2     .   WB    .    W   WB    .   R2b
     3     .   B2    .    W   B2    .   R4b
     4     .    b    B  WR2    .    .   R3a, R3b, r1 crashes before Look
     5     .    b    B   R3    .    .   R4a

Stuck after round 5: no robot has an enabled rule.
";
    assert_eq!(suig(&["run", STUCK]), (0, expected.into(), String::new()));
}

#[test]
fn run_prints_json_with_the_links_warnings() {
    let (status, run) = json_of(&["run", &format!("{STUCK}&oops=1")]);
    assert_eq!((status, &run["outcome"], &run["round"]), (0, &json!("stuck"), &json!(5)));
    assert_eq!(run["frames"][5][0], json!({"node": 1, "color": "B", "crashed": true}));
    assert_eq!(run["rules"][3], json!([null, "R3a", null, "R3b", "R3b"]));
    assert_eq!(run["warnings"], json!(["The link's key `oops` is unknown, and is ignored."]));
}

#[test]
fn every_mangled_link_gives_the_same_run() {
    let forms: Vec<String> =
        serde_json::from_str(include_str!("../../../tests/expected/mangled-links.json")).unwrap();
    for form in &forms[1..] {
        assert_eq!(json_of(&["run", form]), json_of(&["run", &forms[0]]), "{form}");
    }
}

#[test]
fn version_1_rule_files_still_give_their_runs() {
    let frozen: Vec<Value> =
        serde_json::from_str(include_str!("../../../tests/frozen/links-v1.json")).unwrap();
    let with_files: Vec<&Value> = frozen.iter().filter(|run| run["file"].is_string()).collect();
    assert_eq!(with_files.len(), 3);
    for run in with_files {
        let link = run["link"].as_str().unwrap();
        let file = format!("{FROZEN}/{}", run["file"].as_str().unwrap());
        let without_table = format!("alg=alg1{}", &link[link.find("&phi=").unwrap()..]);
        assert_eq!(json_of(&["run", &without_table, "--rules", &file]), json_of(&["run", link]));
    }
}

#[test]
fn check_exits_by_its_verdict_and_its_counterexample_replays() {
    let check = |more: &[&str]| json_of(&[&["check", "--phi", "2", "--max-span"], more].concat());
    let (status, holds) = check(&["4", "--alg", "alg2-repaired"]);
    assert_eq!((status, &holds["verdict"], &holds["counterexample"]), (0, &json!("holds"), &Value::Null));
    assert_eq!(holds["spans"][0], json!({"span": 2, "starts": 0, "failing": 0, "worst_rounds": null}));

    let (status, fails) =
        check(&["8", "--rules", &format!("{FROZEN}/every-symbol.rules"), "--crashes", "one"]);
    assert_eq!((status, &fails["verdict"]), (1, &json!("fails")));
    assert_ne!(json_of(&["run", fails["counterexample"].as_str().unwrap()]).1["outcome"], "gathered");

    let (status, open) = check(&["40", "--alg", "alg2-repaired", "--max-states", "1000"]);
    assert_eq!((status, &open["reason"]), (3, &json!("the search reached its bound of 1000 states")));
}

#[test]
fn prove_gives_the_bound_a_counterexample_or_the_reason() {
    let prove = |more: &[&str]| json_of(&[&["prove", "--alg"], more].concat());
    let (status, proved) = prove(&["alg2-repaired", "--phi", "3"]);
    assert_eq!(
        (status, &proved["verdict"], &proved["bound"]),
        (0, &json!("proved"), &json!({"slope": 2, "offset": -2}))
    );
    assert_eq!((&proved["counterexample"], &proved["reason"]), (&Value::Null, &Value::Null));
    assert_eq!(proved["spans"][0], json!({"span": 2, "worst_rounds": null}));
    assert_eq!(proved["spans"].as_array().unwrap().last(), Some(&json!({"span": 40, "worst_rounds": 77})));
    let halves = prove(&["alg1", "--phi", "1", "--crashes", "none", "--max-span", "3"]).1;
    assert_eq!(
        (&halves["bound"], halves["spans"].as_array().unwrap().len()),
        (&json!({"slope": 0.5, "offset": -0.5}), 2)
    );

    let (status, each) = prove(&["alg2", "--phi", "1-2", "--crashes", "one"]);
    assert_eq!((status, &each[0]["verdict"], &each[1]["verdict"]), (1, &json!("proved"), &json!("fails")));
    assert_eq!(json_of(&["run", each[1]["counterexample"].as_str().unwrap()]).1["outcome"], "stuck");

    let (status, open) = prove(&["alg2-repaired", "--phi", "3", "--max-states", "100"]);
    assert_eq!(
        (status, &open["reason"], &open["bound"]),
        (3, &json!("the search reached its bound of 100 states"), &Value::Null)
    );
    assert!(suig(&["prove", "--alg", "alg1", "--phi", "2"]).1.contains("at φ = 2: at most M − 1 rounds."));
}

#[test]
fn a_check_that_cannot_end_says_so_and_offers_the_proof() {
    let (status, output, note) =
        suig(&["check", "--alg", "alg2-repaired", "--phi", "64", "--max-span", "10000"]);
    assert!(
        status == 3 && output.contains("10^3009 starts") && note.contains("`suig prove`"),
        "{output}{note}"
    );
}

#[test]
fn a_check_that_cannot_end_goes_on_while_it_may_find_a_failure() {
    let late = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/expected/late-failure.rules");
    let check = ["check", "--rules", late, "--phi", "4", "--max-span", "100", "--max-states", "60000"];
    let (_, output, _) = suig(&[&check[..], &["--crashes", "none"]].concat());
    assert!(output.contains("its bound of 60000 states"), "{output}");
}

fn run_input(name: &str) -> Value {
    json_of(&["run", "#phi=2&robots=0,2,4", "--rules", &format!("{INPUTS}/{name}")]).1
}

#[test]
fn files_from_other_keyboards_and_code_pages_gather() {
    let lost =
        "A comment or name in line 3 was not saved as UTF-8, so it has lost letters. The rules are whole.";
    for (name, warnings) in [
        ("comment-in-cp1252.rules", json!([lost])),
        ("comment-in-cp932.rules", json!([lost])),
        ("full-width.rules", json!([])),
    ] {
        let run = run_input(name);
        assert_eq!(
            [&run["outcome"], &run["round"], &run["warnings"]],
            [&json!("gathered"), &json!(2), &warnings]
        );
    }
}

#[test]
fn a_negated_power_keeps_its_meaning_and_gets_a_warning() {
    let warning =
        "In rule walk, `¬∅^φ` means that every node is occupied; `¬(∅^φ)` means that somebody is in sight.";
    let run = run_input("negated-power.rules");
    assert_eq!(
        [&run["outcome"], &run["round"], &run["warnings"]],
        [&json!("stuck"), &json!(0), &json!([warning])]
    );
    let (status, _, told) =
        suig(&["prove", "--phi", "2", "--rules", &format!("{INPUTS}/negated-power.rules")]);
    assert_eq!((status, told), (1, format!("warning: {warning}\n")));
}

#[test]
fn a_table_in_latex_runs_and_is_written_in_plain_notation() {
    let built_in = json_of(&["run", "#alg=two-colors&phi=2&robots=0,2,4"]).1;
    assert_eq!(run_input("table-in-latex.tex")["frames"], built_in["frames"]);

    let paper = format!("{INPUTS}/paper.tex");
    let export = |more: &[&str]| {
        suig(&[&["export", "--what", "rules", "--format", "rules", "--rules", &paper], more].concat())
    };
    for unclear in [&[][..], &["--table", "3"]] {
        let (status, _, told) = export(unclear);
        assert!(
            status == 2 && told.contains("`--table 2` for “Three colours, for an odd O_init” in line 33"),
            "{told}"
        );
    }
    let note = "The LaTeX lists no colours, so W was taken as the first, in which robots start.";
    let expected = format!(
        "# {note}\nname: One colour, for an odd M_init, without R0\ncolors: W\n\n# Alone, rest.\n\
         # R0: .^phi [W!] .^phi    :: stay\n\n# Walk inward.\nR1: .^phi [W!] ~(.^phi) :: ->\n"
    );
    let offer = "To check only the caption's starts, add the line `assumes: M odd`.";
    assert_eq!(
        export(&["--table", "1", "--off", "1"]),
        (0, expected, format!("note: {note}\nnote: {offer}\n"))
    );
}

#[test]
fn figures_carry_the_links_title_and_refuse_what_is_too_long() {
    let (_, strip, _) = suig(&["export", &format!("{STUCK}&title=V2h5Pw"), "--rounds", "0,5"]);
    assert!(
        [">Why?</title>", ">Why?</text>", ">round 5</text>"].iter().all(|part| strip.contains(part)),
        "{strip}"
    );
    for (args, cause) in [
        (&[STUCK, "--what", "frame", "--rounds", "1"][..], "--rounds goes only with"),
        (&["#alg=alg1&robots=0..130", "--format", "beamer"], "the limit for Beamer is 60"),
    ] {
        let (status, _, told) = suig(&[&["export"], args].concat());
        assert!(status == 2 && told.contains(cause), "{told}");
    }
}

#[test]
fn rules_that_are_off_stay_off_in_runs_checks_and_exports() {
    let check = ["check", "--alg", "alg2-repaired", "--phi", "2", "--max-span", "6", "--off", "9"];
    let (status, report) = json_of(&check);
    let counterexample = report["counterexample"].as_str().unwrap();
    assert!(status == 1 && counterexample.starts_with("#v=1&alg=alg2-repaired&off=9&"), "{report}");
    assert!(report["coverage"].as_str().unwrap().contains("without R4c"));
    assert!(!report["never_fired"].as_array().unwrap().contains(&json!("R4c")));

    let outcome = |args: &[&str]| json_of(&[&["run"], args].concat()).1["outcome"].clone();
    let whole = counterexample.replace("&off=9", "");
    assert_ne!(outcome(&[counterexample]), "gathered");
    assert_eq!(outcome(&[&whole]), "gathered");
    assert_eq!(json_of(&["run", &whole, "--off", "9"]), json_of(&["run", counterexample]));

    let latex = suig(&["export", counterexample, "--what", "rules"]).1;
    assert!(latex.contains("without R4c") && latex.contains("{R4b:}") && !latex.contains("{R4c:}"));
    assert!(
        suig(&["export", counterexample]).1.contains("<title>Algorithm 2, repaired, without R4c</title>")
    );

    // The places are those of the table that runs, though the link's own has only two rules.
    let file = concat!(env!("CARGO_MANIFEST_DIR"), "/../suig-sim/algorithms/alg2.rules");
    assert_eq!(outcome(&["alg=alg1&robots=0,1,2&off=4", "--rules", file]), "stuck");
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    write!(file, "colors: W\nr: . [\u{1B}] . :: W").unwrap();
    for (args, cause) in [
        (&["run", "#robots=0,1&crash=r1.4.lo"][..], "the link looks cut off"),
        (&["run", STUCK, "--rules", "absent.rules"], "cannot read absent.rules"),
        (&["run", STUCK, "--rules", file.path().to_str().unwrap()], "line 2, column 7: found `U+001B`"),
        (&["check", "--alg", "alg1", "--phi", "65", "--max-span", "5"], "limit of 1 to 64"),
        (&["check", "--alg", "alg1", "--phi", "1", "--max-span", "10001"], "limit of 2 to 10,000"),
        (&["check", "--alg", "alg1", "--phi", "1", "--max-span", "5", "--off", "3"], "no rule 3"),
        (&["prove", "--alg", "alg1", "--phi", "1-65"], "limit of 1 to 64"),
        (&["prove", "--alg", "alg1", "--phi", "8-1"], "backwards"),
        (&["prove", "--alg", "alg1", "--phi", "two"], "a range such as 1-8"),
        (&["prove", "--alg", "alg1", "--phi", "1", "--max-span", "1"], "limit of 2 to 10,000"),
        (&["check", "--phi", "1", "--max-span", "5"], "--alg"),
        (&["export", STUCK, "--what", "rules", "--format", "svg"], "do not go together"),
    ] {
        let (status, output, complaint) = suig(args);
        assert!(status == 2 && output.is_empty() && complaint.contains(cause), "{args:?}: {complaint}");
    }
}

#[test]
fn export_picks_the_format_and_carries_the_link() {
    let folder = tempfile::tempdir().unwrap();
    for (name, what, marker) in [
        ("a.svg", "frame", "<svg "),
        ("b.tex", "diagram", "\\begin{tikzpicture}"),
        ("c.tex", "rules", "\\begin{bmatrix}"),
        ("d.json", "trace", "\"frames\""),
    ] {
        let path = folder.path().join(name);
        assert_eq!(suig(&["export", STUCK, "--what", what, "-o", path.to_str().unwrap()]).0, 0);
        let written = std::fs::read_to_string(path).unwrap().replace("&amp;", "&");
        assert!(written.contains(marker) && written.contains(STUCK), "{name}");
    }
}

#[test]
fn a_link_may_come_on_standard_input_and_a_closed_pipe_is_no_error() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_suig"));
    let mut child =
        command.args(["run", "-", "--json"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(b"alg=alg1&robots=0,1&crash=r1.90000.look\n").unwrap();
    let mut start = [0; 21];
    child.stdout.take().unwrap().read_exact(&mut start).unwrap();
    assert_eq!(&start, b"{\"outcome\":\"gathered\"");
    assert!(child.wait().unwrap().success());
}

fn find<'a>(colors: &'a str, assumes: &'a str, more: &[&'a str]) -> Vec<&'a str> {
    [&["find", "--colors", colors, "--phi", "2", "--assumes", assumes], more].concat()
}

#[test]
fn find_writes_a_table_that_prove_accepts() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("found.rules");
    let path = path.to_str().unwrap();
    let (status, answer) = json_of(&find("2", "M or O odd, phi >= H", &["-o", path]));
    assert_eq!((status, &answer["verdict"], &answer["class"]), (0, &json!("found"), &json!("borders")));
    assert_eq!(
        (&answer["rules"], &answer["reason"]),
        (&json!(std::fs::read_to_string(path).unwrap()), &Value::Null)
    );
    assert_eq!(suig(&["prove", "--rules", path, "--phi", "2"]).0, 0);
}

#[test]
fn find_lists_the_starts_of_a_none_and_leaves_the_output_file_alone() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "mine").unwrap();
    let arguments = find("1", "O odd, phi >= H", &["-o", file.path().to_str().unwrap()]);
    let (status, answer) = json_of(&arguments);
    let fields = ["verdict", "rules", "class", "span", "starts", "reason"].map(|key| answer[key].clone());
    assert_eq!((status, json!(fields)), (1, json!(["none", null, "any", 4, [[0, 1, 3]], null])));
    assert!(suig(&arguments).1.contains("gathers from this start, with M = 4.\n  0,1,3\n"));
    assert_eq!(std::fs::read_to_string(&file).unwrap(), "mine");
}

#[test]
fn find_is_inconclusive_without_time_and_refuses_bad_input_before_it_searches() {
    let (status, answer) = json_of(&find("2", "M odd", &["--seconds", "0"]));
    assert_eq!(
        (status, &answer["verdict"], &answer["reason"]),
        (3, &json!("inconclusive"), &json!("the time ran out"))
    );
    for (arguments, cause) in [
        (find("9", "M odd", &[]), "limit of 1 to 4"),
        (find("2", "M prime", &[]), "found `M prime`"),
        (find("2", "M odd", &["--seconds", "nan"]), "expected a number of seconds"),
        (find("2", "M odd", &["--dimacs", "no/such/folder.cnf"]), "there is no folder no/such"),
    ] {
        let (status, output, complaint) = suig(&arguments);
        assert!(status == 2 && output.is_empty() && complaint.contains(cause), "{complaint}");
    }
}

#[test]
fn with_crashes_anywhere_a_check_names_its_weaker_goal() {
    for command in [&["prove"][..], &["check", "--max-span", "5"]] {
        let (status, answer) =
            json_of(&[command, &["--alg", "alg1", "--phi", "2", "--crashes", "anywhere"]].concat());
        assert!(status == 1 && answer["coverage"].as_str().unwrap().contains("The weaker goal is"));
        let (_, run) = json_of(&["run", answer["counterexample"].as_str().unwrap()]);
        assert!(
            run["verdict"].as_str().unwrap().ends_with("Not every working robot ended on a crashed node.")
        );
    }
}

#[test]
fn prove_leads_with_its_verdict_and_lists_the_spans_only_if_asked() {
    let prove = |more: &[&str]| suig(&[&["prove", "--alg", "alg1", "--phi", "2"], more].concat()).1;
    let (brief, listed) = (prove(&[]), prove(&["--max-span", "5"]));
    assert!(brief.starts_with("Proved for every length") && !brief.contains("worst rounds"), "{brief}");
    assert_eq!(
        listed,
        brief + "\n           M     2     3     4     5\nworst rounds     -     2     -     4\n"
    );
}

#[test]
fn a_check_that_runs_out_of_time_is_inconclusive_and_keeps_its_spans_and_its_failure() {
    let check =
        |table| json_of(&["check", "--alg", table, "--phi", "2", "--max-span", "60", "--seconds", "0"]);
    let (status, report) = check("alg2-repaired");
    assert_eq!((status, report["reason"].as_str()), (3, Some("the time ran out")));
    assert!((5..30).contains(&report["spans"].as_array().unwrap().len()), "{report}");
    assert_eq!(check("alg2").0, 1);
}
