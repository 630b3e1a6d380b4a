//! The files that `prove` and `find` write for a referee. Coq and TeX check them in `cargo xtask interop`.

mod support;

use std::fs;

use self::support::{json_of, suig};

/// The exit status, standard error, and the file that `flag` writes.
fn with_file(question: &str, flag: &str, name: &str) -> (i32, String, Option<String>) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    let args: Vec<&str> = question.split(' ').chain([flag, path.to_str().unwrap()]).collect();
    let (status, _, complaint) = suig(&args);
    (status, complaint, fs::read_to_string(path).ok())
}

#[test]
fn a_certificate_has_its_claim_and_assumes_nothing() {
    let (status, complaint, text) =
        with_file("prove --alg alg1 --phi 2 --crashes none", "--certificate", "a.v");
    let text = text.unwrap();
    assert_eq!((status, &*complaint), (0, ""));
    for part in
        ["label := \"R1\"", ":= No_crashes.", "factor := 1; addend := -1; divisor := 2", "Theorem gathers"]
    {
        assert!(text.contains(part), "{part}");
    }
    for word in ["Axiom", "Admitted", "admit", "Unset", "no_check", "Suig"] {
        assert!(!text.contains(word), "{word}");
    }
}

#[test]
fn one_crash_is_certified_by_crashes_on_one_node_and_a_bad_name_is_pointed_out() {
    let (status, complaint, text) =
        with_file("prove --alg alg1 --phi 2 --crashes one", "--certificate", "a-b.v");
    assert!(status == 0 && text.unwrap().contains(":= Crashes_on_one_node."));
    assert!(complaint.contains("proves more") && complaint.contains("coqc needs a file name"), "{complaint}");
}

#[test]
fn what_has_no_certificate_gets_no_file_and_the_reason() {
    for (question, expected_status, reason) in [
        ("--alg alg2 --phi 2", 1, "the table is not proved"),
        ("--alg alg2 --phi 1 --crashes one", 2, "with crashes on one node the table is not proved"),
        ("--alg alg1 --phi 2 --crashes anywhere", 1, "no crashes on several nodes"),
        ("--alg alg1 --phi 2 --max-states 1", 3, "the table is not proved"),
        ("--alg alg2-repaired --phi 5", 2, "over the size limit"),
        ("--alg alg1 --phi 64", 2, "over the size limit"),
        ("--alg alg1 --phi 1-2", 2, "give no range"),
    ] {
        let (status, complaint, text) = with_file(&format!("prove {question}"), "--certificate", "a.v");
        assert!(
            (status, &text) == (expected_status, &None) && complaint.contains(reason),
            "{question}: {status} {complaint}"
        );
    }
}

#[test]
fn a_vacuous_proof_is_neither_certified_nor_stated() {
    let folder = tempfile::tempdir().unwrap();
    let rules = folder.path().join("vacuous.rules");
    fs::write(&rules, "colors: W\nassumes: phi >= 3\n").unwrap();
    for (flag, name) in [("--certificate", "a.v"), ("--theorem", "a.tex")] {
        let path = folder.path().join(name);
        let (status, _, complaint) =
            suig(&["prove", "--rules", rules.to_str().unwrap(), "--phi", "2", flag, path.to_str().unwrap()]);
        assert!(status == 2 && complaint.contains("covers no start") && !path.exists(), "{complaint}");
    }
}

#[test]
fn each_statement_spells_out_what_it_assumes() {
    for (question, parts) in [
        (
            "prove --alg alg2-repaired --phi 3",
            [
                "\\begin{theorem}",
                "$1 \\leq H \\leq \\phi$ and $O$ is odd",
                "within $2M - 2$ rounds",
                "tikzpicture",
            ],
        ),
        (
            "prove --alg alg2 --phi 2",
            [
                "\\begin{proposition}",
                "with at most one crash",
                "before Look",
                "After round 5, no robot moves",
            ],
        ),
        (
            "find --colors 1 --phi 2 --assumes= --class borders",
            [
                "\\begin{proposition}",
                "one colour, in which only border robots act",
                "all on the same node",
                "$\\{0,",
            ],
        ),
    ] {
        let text = with_file(question, "--theorem", "a.tex").2.unwrap();
        for part in parts.into_iter().chain(["FSYNC", env!("CARGO_PKG_VERSION")]) {
            assert!(text.contains(part), "{question}: {part}\n{text}");
        }
    }
}

#[test]
fn a_statement_alone_is_the_one_of_the_full_file_and_nothing_else() {
    for question in [
        "prove --alg alg1 --phi all",
        "prove --alg alg2 --phi 2",
        "check --alg alg1 --phi 2",
        "find --colors 1 --phi 2 --assumes= --class borders",
    ] {
        let [alone, full] =
            ["--statement", "--theorem"].map(|flag| with_file(question, flag, "a.tex").2.unwrap());
        let statement = &alone[alone.find("\\newtheorem").unwrap()..alone.rfind("%\n\\suigend").unwrap()];
        assert!(full.contains(statement) && statement.trim_end().ends_with(['}']), "{alone}");
        assert!(
            full.contains("The model is") && !alone.contains("The model is") && !alone.contains("flushleft")
        );
    }
}

#[test]
fn a_bounded_check_says_exactly_how_far_it_goes() {
    let stated = |question: &str| with_file(&format!("check --alg {question}"), "--statement", "a.tex");
    let text = stated("alg1 --phi 2 --max-span 10").2.unwrap();
    for part in [
        "\\begin{proposition}",
        "$M$ is odd and $M \\leq 10$",
        "within $8$ rounds",
        "nothing of starts with $M > 10$",
    ] {
        assert!(text.contains(part), "{part}\n{text}");
    }
    // A check that gives up claims only the spans that it has finished.
    let cut_short = "alg1 --phi 2 --max-span 30 --max-states 300";
    let (_, json) = json_of(&format!("check --alg {cut_short}").split(' ').collect::<Vec<_>>());
    let finished = &json["spans"].as_array().unwrap().last().unwrap()["span"];
    let (status, _, text) = stated(cut_short);
    assert!(status == 3 && finished != 30 && text.unwrap().contains(&format!("$M \\leq {finished}$")));
    assert!(stated("alg2 --phi 2").2.unwrap().contains("does not ensure"));
    assert_eq!(stated("alg1 --phi 2 --max-span 2").2, None);
}

#[test]
fn a_statement_says_how_to_get_back_to_its_question() {
    for (question, reference, words) in [
        ("prove --alg alg1 --phi 2", "% #v=1&alg=alg1&", "after the playground's address"),
        (
            "find --colors 1 --phi 2 --assumes=O\todd --class borders",
            "% #find=1.2.o-odd.node.borders\n",
            "after the playground's address",
        ),
        (
            "find --colors 1 --phi 2 --assumes= --class borders",
            "% suig find --colors 1 --phi 2 --assumes \"\" --crashes node --class borders\n",
            "repeats the search",
        ),
    ] {
        let text = with_file(question, "--theorem", "a.tex").2.unwrap();
        assert!(text.contains(reference) && text.contains(words), "{text}");
    }
}

#[test]
fn the_theorem_of_a_mended_table_says_which_rules_a_search_appended() {
    let folder = tempfile::tempdir().unwrap();
    let [printed, mended] =
        ["printed.rules", "mended.rules"].map(|name| folder.path().join(name).display().to_string());
    fs::write(&printed, suig_sim::Algorithm::builtin("alg2").unwrap().source()).unwrap();
    assert_eq!(suig(&["find", "--rules", &printed, "--phi", "2", "-o", &mended]).0, 0);
    let text = with_file(&format!("prove --rules {mended} --phi 2"), "--theorem", "a.tex").2.unwrap();
    assert!(text.contains("as printed} (with the rules A1 and A2, which a search has appended)"), "{text}");
}

#[test]
fn the_table_of_a_theorem_reads_back_with_its_name() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.tex").display().to_string();
    suig(&["prove", "--alg", "alg2-repaired", "--phi", "all", "--theorem", &path]);
    let (_, again) = json_of(&["prove", "--rules", &path, "--phi", "all"]);
    assert!(
        again["verdict"] == "proved"
            && again["rules"].as_str().unwrap().contains("name: Algorithm 2, repaired")
    );
}

#[test]
fn the_chart_has_a_point_for_each_span_with_a_start() {
    let svg = with_file("prove --alg alg1 --phi 2 --max-span 9", "--chart", "a.svg").2.unwrap();
    assert_eq!(svg.matches("<circle").count(), 4);
    assert_eq!(with_file("prove --alg alg1 --phi 2", "--chart", "a.png").0, 2);
}

#[test]
fn the_json_of_a_proof_stands_on_its_own() {
    let (_, json) = json_of(&["prove", "--alg", "alg1", "--phi", "2", "--off", "1"]);
    assert!(json["rules"].as_str().unwrap().contains("R1: .^phi [W!]"));
    assert_eq!((&json["off"][0], &json["crashes"]), (&"R0".into(), &"node".into()));
    assert_eq!(suig(&["--version"]).1, format!("suig {}\n", json["version"].as_str().unwrap()));
}
