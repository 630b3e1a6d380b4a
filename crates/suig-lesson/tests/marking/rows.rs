//! Each row is marked, or named as skipped.

use crate::*;

#[test]
fn titles_and_headers_are_no_students() {
    assert_eq!(sample("header-rows.csv").results(), ["Student A, 101, 0: solved"]);
    for (above, skipped) in [
        ("name;id;Open TASK please", 1),
        ("Nom;Numéro;Ouvrez TASK", 1),
        ("Week 3\n\nCourse:;CS 101\nname;id;Open TASK please", 3),
        ("Week 3: TASK;;\nname;id;link", 2),
        (
            "Q1;Q2;Q3\nWho?;Your number;Open TASK\n{\"ImportId\":\"a\"};{\"ImportId\":\"b\"};{\"ImportId\":\"c\"}",
            3,
        ),
    ] {
        let class = mark(&format!("{above}\nA;1;I was ill\nB;2;RIGHT\nC;3;WRONG"));
        assert_eq!(
            class.results(),
            ["A, 1, I was ill: unreadable", "B, 2: solved", "C, 3: unsolved"],
            "{above}"
        );
        assert_eq!(
            (class.notes().matches("is skipped").count(), class.table.header.len()),
            (skipped, 3),
            "{above}"
        );
    }
    for text in ["Exercise 3: TASK\n\nA RIGHT", "Q0;Q1\nWho are you?;Open TASK please\nA;RIGHT"] {
        assert_eq!(mark(text).results(), ["A: solved"], "{text}");
    }
    assert_eq!(mark("name;link\nA;I gave up on TASK\nB;RIGHT").marks.len(), 2);
    let class = mark("```csv\nname;link\nA;RIGHT\n```");
    assert!(class.marks.len() == 1 && class.notes().contains("Line 4 is skipped as punctuation"));
    let class = mark("name;link\nA;RIGHT\nname;link\nB;WRONG");
    assert!(class.marks.len() == 2 && class.notes().contains("Line 3 is skipped as a header"));
}

#[test]
fn a_first_row_without_a_link_is_not_dropped_in_silence() {
    assert_eq!(mark("A, I was ill\nB, RIGHT").notes(), "Line 1 is skipped as a header: “A, I was ill”.");
    assert_eq!(mark("A was ill\nB RIGHT").notes(), "Line 1 is skipped as a title: “A was ill”.");
    assert_eq!(mark("a@example.org;ill\nb@example.org;RIGHT").marks.len(), 2);
    assert_eq!(mark("A;TASK\nB;RIGHT").results(), ["A: unsolved", "B: solved"]);
}

#[test]
fn a_student_who_appears_twice_is_pointed_out() {
    let class = sample("resubmitted.csv");
    assert_eq!(class.table.rows[0].cells[..2], ["2026/03/02 9:01:10", "a@example.org"]);
    assert!(class.notes().contains("“a@example.org” is on line 2 and line 4."));
    assert!(class.reason(3).ends_with("This student is on line 3 and line 5."));
    assert!(!mark("Last name;First name;link\nDoe;J;RIGHT\nDoe;K;WRONG").notes().contains("is on"));
}

#[test]
fn a_blank_and_an_unchanged_exercise_have_their_own_reasons() {
    let class = mark("name;link\nA;\nB;TASK&t=2\nC;no idea\nD;RIGHT for TASK\nE;RIGHT or WRONG");
    let reasons =
        ["No answer was given.", "The exercise was handed back unchanged.", "The answer has no link."];
    assert_eq!([0, 1, 2].map(|row| class.reason(row)), reasons);
    assert_eq!(class.results()[3..], ["D, for: solved", "E, or: unsolved"]);
    assert!(class.reason(4).ends_with("the last of 2 links in the answer."));
}
