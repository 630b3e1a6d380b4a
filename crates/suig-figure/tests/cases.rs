//! The case diagram.

use fastrand::Rng;
use suig_check::{Cases, Check, Crashes};
use suig_figure::{Area, CaseDiagram, Palette, ShownCases};
use suig_sim::Algorithm;
use suig_testing::random;

fn cases_of(id: &str, crashes: Crashes) -> Cases {
    Check::new(Algorithm::builtin(id).unwrap(), 2).crashes(crashes).cases(3).unwrap()
}

#[test]
fn few_cases_are_all_shown_and_of_many_those_that_matter() {
    for (id, crashes, summary) in [
        ("alg2", Crashes::None, "15 cases. With no crash, there is no dead end or loop."),
        ("alg2", Crashes::Node, "10 of 82 cases: the ways into what fails. Runs fail in 2 dead ends."),
        (
            "alg2-repaired",
            Crashes::One,
            "15 of 64 cases: those without a crash. With at most one crash, there is no dead end or loop.",
        ),
    ] {
        assert_eq!(ShownCases::chosen(&cases_of(id, crashes)).summary(), summary);
    }
}

#[test]
fn a_box_opens_to_its_hidden_neighbours() {
    let cases = cases_of("alg2", Crashes::Node);
    let mut shown = ShownCases::chosen(&cases);
    let before = CaseDiagram::new(&shown, &Palette::LIGHT).unwrap().cases;
    let closed = before.iter().find(|placed| placed.hidden_neighbours > 0).unwrap();
    shown.open(closed.case);
    let after = CaseDiagram::new(&shown, &Palette::LIGHT).unwrap().cases;
    assert_eq!(after.len(), before.len() + closed.hidden_neighbours);
    assert_eq!(after.iter().find(|placed| placed.case == closed.case).unwrap().hidden_neighbours, 0);
}

#[test]
fn boxes_and_labels_stay_apart_and_inside_and_the_same_each_time() {
    let mut drawn = 0;
    for seed in 0..120 {
        let random = &mut Rng::with_seed(seed);
        let table = if seed % 3 == 0 { random::any_table(random) } else { random::edited_table(random) };
        let check =
            Check::new(table, random.u32(1..=2)).crashes(Crashes::ALL[random.usize(..3)]).max_states(2_000);
        let Ok(cases) = check.cases(random.u32(2..=4)) else { continue };
        let shown = ShownCases::chosen(&cases);
        let Ok(diagram) = CaseDiagram::new(&shown, &Palette::LIGHT) else { continue };
        drawn += 1;
        let boxes = diagram.cases.iter().map(|placed| placed.area);
        let areas: Vec<Area> = boxes.chain(diagram.rounds.iter().map(|placed| placed.area)).collect();
        for (index, a) in areas.iter().enumerate() {
            let is_inside = |axis: usize| {
                (a.size[axis] / 2.0..diagram.scene.size[axis] - a.size[axis] / 2.0).contains(&a.center[axis])
            };
            assert!(is_inside(0) && is_inside(1), "seed {seed}: {a:?}");
            for b in &areas[..index] {
                let is_apart = |axis: usize| {
                    (a.center[axis] - b.center[axis]).abs() >= (a.size[axis] + b.size[axis]) / 2.0
                };
                assert!(is_apart(0) || is_apart(1), "seed {seed}: {a:?} and {b:?}");
            }
        }
        assert!(CaseDiagram::new(&shown, &Palette::LIGHT).unwrap().scene == diagram.scene, "seed {seed}");
    }
    assert!(drawn > 100, "{drawn}");
}
