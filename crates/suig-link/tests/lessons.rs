//! Lessons as texts, as files and as links.

use suig_link::{Lesson, LessonLink, Link, Presentation, Task, is_link};

const FROZEN_FILE: &str = include_str!("../../../tests/frozen/three-scenarios.lesson");
const FROZEN_LINK: &str = include_str!("../../../tests/frozen/three-scenarios.link");

fn link(text: &str) -> Link {
    text.parse().unwrap()
}

fn starts(lesson: &Lesson) -> Vec<Vec<i32>> {
    lesson.scenarios().iter().map(|link| link.scenario.robots.clone()).collect()
}

#[test]
fn the_frozen_file_and_link_open_whole() {
    let LessonLink { lesson, index, warnings, .. } = LessonLink::read(FROZEN_LINK).unwrap().unwrap();
    assert_eq!(
        (lesson.text(), lesson.title(), index, warnings.len()),
        (FROZEN_FILE, r"Parity and $\phi$", 2, 0)
    );
    let [first, second, third] = lesson.scenarios() else { panic!("{lesson:?}") };
    assert_eq!(
        first.to_string(),
        "#v=1&alg=alg1&title=T2Rk&phi=2&robots=0,1,3,4,6&predict=1&phases=1&cases=3"
    );
    assert_eq!(second.to_string(), "#v=1&alg=alg2&phi=2&robots=0b,1B,2R");
    let framing = &third.framing;
    assert_eq!(
        (&*framing.title, framing.task, framing.crashes),
        ("Break it", Some(Task::Break), Some("one"))
    );
    assert!(framing.note.ends_with(r"$M_{init} \le 6$."));
    assert!(is_link(FROZEN_LINK) && link(FROZEN_LINK) == *third);
}

#[test]
fn a_file_is_read_however_it_was_saved() {
    let windows = format!("\u{FEFF}\r\n{}", FROZEN_FILE.replace('\n', " \r\n"));
    let files = [
        windows.clone().into_bytes(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        FROZEN_FILE.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        FROZEN_FILE.replace('\n', "\r").into_bytes(),
    ];
    let plain = Lesson::read(FROZEN_FILE).unwrap();
    for file in files {
        let lesson = Lesson::from_file(&file).unwrap();
        assert_eq!((lesson.title(), lesson.scenarios()), (plain.title(), plain.scenarios()));
    }
    assert!(
        Lesson::from_file(b"PK\x03\x04\0\0").unwrap_err().to_string().contains("neither UTF-8 nor UTF-16")
    );
}

#[test]
fn a_bad_line_is_named_and_outlasts_edits() {
    let text = format!("T\nrobots=0,1\n\nrobots=0,x\nSome words\n{}\nrobots=0,2\n", FROZEN_LINK.trim());
    let lesson = Lesson::read(&text).unwrap();
    let warnings = lesson.warnings();
    assert!(warnings[0].starts_with("Line 4 of the lesson is left out: `robots`: found `x`"), "{warnings:?}");
    assert!(warnings[1].ends_with("it has no link.") && warnings[2].ends_with("a link to a whole lesson."));
    let edited =
        lesson.with_swapped(0, 1).unwrap().with_added(&link("robots=0,3")).unwrap().without(1).unwrap();
    assert_eq!((starts(&edited), edited.bad_lines()), (vec![vec![0, 2], vec![0, 3]], lesson.bad_lines()));
    assert_eq!(edited.without_line(4).unwrap().bad_lines().len(), 2);
}

#[test]
fn any_title_stays_the_title() {
    let untitled = Lesson::read("robots=0,1").unwrap();
    assert_eq!((untitled.title(), untitled.scenarios().len()), ("Untitled lesson", 1));
    for (typed, title) in
        [("robots=0,2", "robots=0,2"), ("a\u{2028}b", "a b"), (" ", "Untitled lesson"), ("#1", "#1")]
    {
        let lesson = untitled.with_title(typed).unwrap();
        assert_eq!((lesson.title(), starts(&lesson)), (title, starts(&untitled)));
    }
}

#[test]
fn the_limits_are_named() {
    let lesson = Lesson::read(&format!("T\n{}", "robots=0,1\n".repeat(150))).unwrap();
    assert_eq!((lesson.scenarios().len(), lesson.bad_lines()[0].line), (100, 102));
    assert!(lesson.with_added(&link("robots=0,1")).unwrap_err().to_string().contains("limit of 100"));
    assert!(Lesson::read(&"x".repeat(2 << 20)).unwrap_err().to_string().contains("1 MiB"));
}

#[test]
fn a_link_keeps_its_place_and_the_changes_made_there() {
    let lesson = Lesson::read(FROZEN_FILE).unwrap();
    let whole = lesson.link(1, Presentation::of_link("embed=1"));
    assert!(whole.ends_with("&at=2&embed=1") && link(&whole).presentation.embed);
    let changed = link("alg=alg1&robots=0,5");
    let address = lesson.link_with_changes(1, &changed);
    assert_eq!((link(&address), LessonLink::read(&address).unwrap().unwrap().index), (changed, 1));
    let past_the_end = link(&whole.replace("at=2", "at=4"));
    assert_eq!(past_the_end.warnings, ["`at` is ignored: the lesson has the scenarios 1 to 3."]);
    assert!(whole[..60].parse::<Link>().unwrap_err().to_string().ends_with("the link looks cut off"));
}
