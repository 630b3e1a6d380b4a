//! A lesson as Beamer frames.

use suig_lesson::beamer_frames;
use suig_link::Lesson;

#[test]
fn the_slide_of_a_break_names_the_table_and_phi() {
    let lesson = Lesson::read("Week 1\n#alg=alg2&phi=7&robots=0,1,3&task=break | Try it").unwrap();
    let frames = beamer_frames(&lesson, "").unwrap();
    assert!(frames.contains("Algorithm 2, as printed, at") && frames.contains(" 7. Find a run"), "{frames}");
}
