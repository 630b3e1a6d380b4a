//! A program that was written against the first release. It must keep compiling, and giving these answers.
#![allow(deprecated, reason = "the deprecated names are what is tested")]

use suig_check::{
    AllStarts, Bounds, Crashes, EveryLength, Finding, Goal, Obstacle, Scheduler, ThisStart, Verdict,
};
use suig_sim::{Algorithm, Scenario};

fn alg2() -> Algorithm {
    Algorithm::builtin("alg2").unwrap()
}

#[test]
fn the_positional_constructors_take_each_setting() {
    let prove = |crashes| EveryLength::new(alg2(), 2, 7, crashes, Bounds::default()).unwrap().finish();
    assert_eq!((prove(Crashes::None).verdict, prove(Crashes::One).verdict), (Verdict::Holds, Verdict::Fails));
    assert_eq!(prove(Crashes::None).spans.last().unwrap().span, 7);

    let mut bounds = Bounds::default();
    bounds.states = 50;
    let mut check = AllStarts::new(alg2(), 3, 30, Crashes::None, bounds).unwrap();
    let report = std::iter::repeat_with(|| check.advance()).flatten().next().unwrap();
    assert_eq!(report.obstacle, Some(Obstacle::States(50)));

    let start = Scenario::new(alg2(), 2, vec![0, 1, 3, 4, 5]);
    let search = |crashes| ThisStart::new(&start, Scheduler::Fsync, crashes, Goal::Break, Bounds::default());
    assert_eq!(search(Crashes::None).unwrap().finish(), Finding::Unbreakable);
    assert!(matches!(search(Crashes::One).unwrap().finish(), Finding::Breaks(_)));
}
