//! Each kind of file.

use crate::*;

#[test]
fn the_separator_is_the_one_that_makes_a_table() {
    let class = sample("semicolons-in-cells.csv");
    let results = [
        "Student A, Mon;Tue, hard but fun: solved",
        "Student B, Mon;Wed: unsolved",
        "Student C, Mon;Wed: unsolved",
    ];
    assert_eq!(class.results(), results);
    for text in ["Doe, J;RIGHT\nRoe, K;WRONG", "Doe, J\tRIGHT\nRoe, K\tWRONG", "Doe, J RIGHT\nRoe, K WRONG"] {
        assert_eq!(mark(text).results(), ["Doe, J: solved", "Roe, K: unsolved"], "{text}");
    }
}

#[test]
fn markup_is_no_part_of_a_name() {
    assert_eq!(sample("html-cells.csv").results(), ["Student A: solved", "Student B: solved"]);
    assert_eq!(mark("<b>Zo&euml;</b> <z@example.org>\t<RIGHT>").results(), ["Zoë <z@example.org>: solved"]);
}

#[test]
fn a_chat_gives_each_link_its_sender() {
    let class = sample("saved-chat.txt");
    let results =
        ["10:02:11, Student A: solved", "10:02:40, Student B: unsolved", "10:03:05, Student C: solved"];
    assert_eq!(class.results(), results);

    let class =
        mark("[02/03/2026, 10:02] A: hello\n[02/03/2026, 10:03] A: RIGHT\n[02/03/2026, 10:04] B: no idea");
    assert_eq!(
        class.results(),
        ["02/03/2026, 10:03, A: solved", "02/03/2026, 10:04, B, no idea: unreadable"]
    );
    assert_eq!(class.notes(), "Skipped as messages without a link: line 1.");

    let reply =
        "10:02:11 From A to Everyone:\n\tRIGHT\n10:02:12 From B to Everyone:\n\tReacted to \"RIGHT\" with 👍";
    assert_eq!(mark(reply).results()[1], "10:02:12, B: unreadable");
    assert_eq!(mark("A\n10:02 AM\nRIGHT\nB\n10:03 AM\nWRONG").results(), ["A: solved", "B: unsolved"]);
    assert_eq!(mark("RIGHT\nA\nWRONG\nB\nWRONG\nC").results()[2], ": unsolved");
}

#[test]
fn a_table_that_begins_with_a_time_is_no_chat() {
    for separator in [",", ";", "\t"] {
        let class =
            mark(&"2026/03/02 9:01|A|my link: RIGHT\n2026/03/02 9:02|B|WRONG".replace('|', separator));
        assert_eq!(class.table.rows[0].cells[1], "A", "{separator}");
    }
}

#[test]
fn a_workbook_is_a_table() {
    let class = sample("forms.xlsx");
    assert_eq!(class.table.rows[0].cells[..4], ["1", "2026-03-02 09:00:10", "a@example.org", "Student A"]);
    let results: Vec<&str> = class.marks.iter().map(|it| it.mark.standing.key()).collect();
    assert_eq!(results, ["solved", "unsolved", "unreadable", "solved"]);
    assert!(class.notes().contains("The sheet “Notes” has no link"));

    let class = sample("titled.ods");
    assert_eq!(
        (class.results(), class.marks[0].line),
        (vec!["Student A: solved".into(), "Student B: unsolved".into()], 4)
    );
    assert!(class.notes().starts_with("Line 1 is skipped as a title: “Week 3”."));
}

#[test]
fn moodles_zip_has_a_row_for_each_student() {
    let class = sample("moodle.zip");
    assert_eq!(
        class.results(),
        ["Student A, 101: solved", "Student B, 102: unsolved", "Student Ç, 103: unreadable"]
    );
    assert!(class.notes().contains("notes.pdf"));
}

#[test]
fn several_files_make_one_table() {
    let files = [
        text_file("monday.csv", "name;link\nA;RIGHT"),
        text_file("friday.csv", "Your link;name\nWRONG;B\nWRONG;A"),
        text_file("c.txt", "RIGHT"),
        text_file("d.html", "<html><title>x</title><p>RIGHT</p></html>"),
    ];
    let class = mark_files(&files, None).unwrap();
    assert_eq!(class.results(), ["A: solved", "B: unsolved", "A: unsolved", "c.txt: solved", "d: solved"]);
    assert_eq!(class.table.rows[1].cells, ["B", "", WRONG]);
    assert!(class.notes().contains("“A” is on line 2 of monday.csv and line 3 of friday.csv."));
}
