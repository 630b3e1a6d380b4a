//! The tables and the lessons that come with the page. After a first lesson, there is one for each chapter of the paper.

use std::rc::Rc;

use suig_link::Lesson;
use suig_sim::Algorithm;

const TEXTS: [&str; 10] = [
    include_str!("../lessons/start-here.lesson"),
    include_str!("../lessons/algorithm-1.lesson"),
    include_str!("../lessons/algorithm-2.lesson"),
    include_str!("../lessons/crashes.lesson"),
    include_str!("../lessons/impossible.lesson"),
    include_str!("../lessons/failures.lesson"),
    include_str!("../lessons/lemmas.lesson"),
    include_str!("../lessons/follow-up.lesson"),
    include_str!("../lessons/waves.lesson"),
    include_str!("../lessons/open-questions.lesson"),
];

thread_local! {
    static TABLES: Rc<[Algorithm]> = Algorithm::builtin_ids().filter_map(Algorithm::builtin).collect();
    static LESSONS: Rc<[Rc<Lesson>]> =
        TEXTS.iter().map(|text| Rc::new(Lesson::read(text).expect("a test reads every lesson"))).collect();
}

pub fn builtin_lessons() -> Rc<[Rc<Lesson>]> {
    LESSONS.with(Rc::clone)
}

pub fn builtin_tables() -> Rc<[Algorithm]> {
    TABLES.with(Rc::clone)
}
