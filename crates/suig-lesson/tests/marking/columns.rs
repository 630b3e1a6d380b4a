//! Which column holds the answers, and which exercise they are marked against.

use crate::*;

#[test]
fn the_question_and_the_model_answer_are_not_marked() {
    let class = sample("teachers-link.csv");
    let results: Vec<&str> = class.marks.iter().map(|it| it.mark.standing.key()).collect();
    assert_eq!(
        (results, class.reason(2)),
        (vec!["solved", "unsolved", "unreadable"], "No answer was given.")
    );
    assert_eq!(class.marks[0].name, "Student, A, a@example.org, Finished");
    assert!(class.notes().contains("taken from column 6 “Response 1”"));

    let class = mark("name;question;response;right\nA;Open TASK;-;RIGHT\nB;-;-;-\nC;Open TASK;WRONG;RIGHT");
    assert_eq!(class.results(), ["A: unreadable", "B: unreadable", "C: unsolved"]);
}

#[test]
fn a_column_for_another_exercise_is_not_marked() {
    let class = sample("two-exercises.csv");
    assert_eq!(class.results(), ["Student A: solved", "Student B: unsolved"]);
    assert!(class.reason(1).starts_with("The link is for another exercise, with another task."));
}

#[test]
fn of_two_possible_columns_the_teacher_chooses() {
    let files = [text_file("a", "name;First try;Second try\nA;WRONG;RIGHT\nB;RIGHT;WRONG")];
    let error = |column| mark_files(&files, column).err().unwrap().to_string();
    assert_eq!(error(None), "the answers may be in more than one column: 2 “First try” and 3 “Second try”");
    for column in ["3", "Second try", "second"] {
        assert_eq!(mark_files(&files, Some(column)).unwrap().results(), ["A: solved", "B: unsolved"]);
    }
    for column in ["0", "4", "Third", ""] {
        assert!(error(Some(column)).contains("does not name exactly one of the columns 1 “name”, 2"));
    }
    assert!(mark_files(&files, Some("name")).unwrap().notes().contains("is marked, but it has no link"));
}

#[test]
fn a_model_answer_is_never_taken_in_silence() {
    for text in [
        "name;question;response;right\nA;Open TASK;-;RIGHT",
        "name;response;right\nA;WRONG;RIGHT\nB;WRONG;RIGHT",
    ] {
        assert!(matches!(mark_files(&[text_file("a", text)], None), Err(TableError::SeveralColumns { .. })));
    }
    assert!(mark("name;response;right\nA;-;RIGHT\nB;-;RIGHT").notes().contains("the same link in every row"));
}

#[test]
fn a_warning_about_the_teachers_link_stops_the_marking() {
    for link in [TASK, "#alg=alg2&phi=2&task=break"] {
        for (flaw, cause) in
            [("&crashes=no", "`crashes` is ignored"), ("&crashs=none", "`crashs` is unknown")]
        {
            let error = Marker::new(&format!("{link}{flaw}")).unwrap_err().to_string();
            assert!(error.contains(cause), "{error}");
        }
    }
}
