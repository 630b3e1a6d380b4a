//! Marking, a lesson's slides, and questions that come as links.

mod support;

use std::fs;

use serde_json::{Value, json};

use self::support::*;

const TASK: &str = "#v=1&alg=alg2&phi=2&robots=0,1,3&task=break";
const LESSON: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/frozen/three-scenarios.lesson");
const ANSWERS: &str = "Name;Link\r\n\
    =A1;https://example.org/#v=1&alg=alg1&phi=2&robots=0,1,3,4,5&crash=r1.4.look\r\n\
    ;\r\n\
    B;#v=1&alg=alg2&phi=2&robots=0,1,3\r\n\
    C;I forgot\r\n";

#[test]
fn a_class_is_marked_as_json_as_csv_and_as_text() {
    let folder = tempfile::tempdir().unwrap();
    let [answers, marks] =
        ["answers.csv", "marks.csv"].map(|name| folder.path().join(name).display().to_string());
    fs::write(&answers, ANSWERS).unwrap();
    let (status, marked) = json_of(&["mark", TASK, &answers]);
    let rows: Value = marked
        .as_array()
        .unwrap()
        .iter()
        .map(|row| json!([row["line"], row["name"], row["result"]]))
        .collect();
    assert_eq!(
        (status, rows),
        (0, json!([[2, "=A1", "solved"], [4, "B", "unsolved"], [5, "C, I forgot", "unreadable"]]))
    );

    let (_, text, _) = suig(&["mark", TASK, &answers, "-o", &marks]);
    assert!(text.ends_with("3 answers: 1 solved, 1 unsolved, 1 unreadable.\n"), "{text}");
    let (_, csv, _) = suig(&["mark", TASK, &answers, "--csv"]);
    assert!(csv.contains("\n2,'=A1,solved,") && csv == fs::read_to_string(marks).unwrap(), "{csv}");
}

#[test]
fn the_teacher_chooses_among_columns_and_gets_the_table_back() {
    let folder = tempfile::tempdir().unwrap();
    let [first, second, gradebook] = ["first.csv", "second.csv", "gradebook.csv"]
        .map(|name| folder.path().join(name).display().to_string());
    let [right, wrong] = ["#robots=0,1,3,4,5&crash=r1.4.look", "#robots=0,1,2"];
    fs::write(&first, format!("id;draft;final\n01;{wrong};{right}\n02;{right};{wrong}")).unwrap();
    fs::write(&second, format!("id;final\n03;{right}")).unwrap();
    let (status, _, complaint) = suig(&["mark", TASK, &first, &second, "--gradebook", &gradebook]);
    assert!(
        status == 2 && complaint.contains("2 “draft” and 3 “final”; choose one with --column"),
        "{complaint}"
    );
    assert!(!fs::exists(&gradebook).unwrap());

    let (status, _, notes) =
        suig(&["mark", TASK, &first, &second, "--column", "final", "--gradebook", &gradebook]);
    assert!(status == 0 && notes.contains("first.csv: Line 1 is skipped as a header"), "{notes}");
    let written = fs::read_to_string(&gradebook).unwrap();
    let starts: Vec<&str> = written.lines().map(|line| line.split("solved,").next().unwrap()).collect();
    let rows = [
        format!("01,\"{wrong}\",\"{right}\",1,"),
        format!("02,\"{right}\",\"{wrong}\",0,un"),
        format!("03,,\"{right}\",1,"),
    ];
    assert_eq!(
        (starts[0], &starts[1..]),
        ("\u{FEFF}id,draft,final,score,result,reason", &rows.each_ref().map(String::as_str)[..])
    );

    for (path, cause) in [(first.as_str(), "would replace the answers"), ("marks.xlsx", "is CSV")] {
        let (status, _, complaint) = suig(&["mark", TASK, &first, "--column", "3", "--gradebook", path]);
        assert!(status == 2 && complaint.contains(cause), "{complaint}");
    }
}

#[test]
fn marking_needs_a_task_and_a_file() {
    for (args, cause) in [
        (["mark", "#alg=alg2&robots=0,1,3", LESSON], "is no exercise"),
        (["mark", "#alg=alg2&robots=0,1,3&task=break&crashes=no", LESSON], "`crashes` is ignored"),
        (["mark", TASK, "missing.csv"], "cannot read missing.csv"),
    ] {
        let (status, _, complaint) = suig(&args);
        assert!(status == 2 && complaint.contains(cause), "{complaint}");
    }
}

#[test]
fn a_link_gives_the_table_phi_and_crash_model_unless_a_flag_does() {
    let link = "#v=1&alg=alg2&phi=3&robots=0,1,3&crashes=none";
    for command in ["prove", "check", "cases"] {
        assert_eq!(
            json_of(&[command, link]),
            json_of(&[command, "--alg", "alg2", "--phi", "3", "--crashes", "none"])
        );
    }
    assert_eq!(
        json_of(&["prove", link, "--phi", "2", "--crashes", "node"]),
        json_of(&["prove", "--alg", "alg2", "--phi", "2"])
    );
}

#[test]
fn a_range_of_phi_is_checked_one_by_one() {
    let check = |phi| json_of(&["check", "--alg", "alg2", "--max-span", "7", "--phi", phi]);
    assert_eq!(check("1-2"), (1, json!([check("1").1, check("2").1])));
}

#[test]
fn a_lesson_gives_the_same_slides_from_its_file_and_from_its_link() {
    let link = fs::read_to_string(LESSON.replace(".lesson", ".link")).unwrap();
    let slides = |source| suig(&["export", source, "--what", "lesson"]);
    let (status, frames, _) = slides(LESSON);
    assert!(status == 0 && frames.matches("\\begin{frame}").count() >= 3, "{frames}");
    assert_eq!(slides(link.trim()).1, frames);
}
