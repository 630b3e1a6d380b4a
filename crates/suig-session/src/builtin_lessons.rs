//! The lessons that come with the page: a first one, and then one for each chapter of the paper.

use std::rc::Rc;

use suig_link::Lesson;

const TEXTS: [&str; 8] = [
    include_str!("../lessons/start-here.lesson"),
    include_str!("../lessons/algorithm-1.lesson"),
    include_str!("../lessons/algorithm-2.lesson"),
    include_str!("../lessons/crashes.lesson"),
    include_str!("../lessons/impossible.lesson"),
    include_str!("../lessons/failures.lesson"),
    include_str!("../lessons/follow-up.lesson"),
    include_str!("../lessons/open-questions.lesson"),
];

thread_local! {
    static LESSONS: Rc<[Rc<Lesson>]> =
        TEXTS.iter().map(|text| Rc::new(Lesson::read(text).expect("a test reads every lesson"))).collect();
}

pub fn builtin_lessons() -> Rc<[Rc<Lesson>]> {
    LESSONS.with(Rc::clone)
}
