//! Any bytes as a lesson's file.
#![no_main]

use suig_link::{Lesson, LessonLink, Presentation};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(lesson) = Lesson::from_file(bytes) else { return };
    let Some(first) = lesson.scenarios().first() else { return };
    let linked = LessonLink::read(&lesson.link(0, Presentation::default())).unwrap().unwrap();
    assert_eq!(linked.lesson.scenarios(), lesson.scenarios());
    let retitled = lesson.with_title(&first.title()).unwrap();
    assert_eq!(retitled.scenarios(), lesson.scenarios());
    suig_fuzz::exercise(&first.scenario);
});
