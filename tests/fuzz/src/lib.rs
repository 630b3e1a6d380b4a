//! What the targets do with a scenario that they could read.

use suig_figure::{Palette, Scene};
use suig_link::Link;
use suig_sim::{Scenario, Simulation};

/// It must survive its link, and run and draw without a panic.
pub fn exercise(scenario: &Scenario) {
    let written = Link::new(scenario.clone());
    assert_eq!(written.to_string().parse().as_ref(), Ok(&written));
    let Some(trace) = Simulation::new(scenario).unwrap().advance(60) else { return };
    assert!(["Gathered", "Stuck", "Loops"].iter().any(|word| trace.verdict().starts_with(word)));
    for warning in trace.warnings().iter() {
        assert!(warning.to_string().ends_with('.'));
    }
    for scene in [Scene::of_frame(&trace, 1, &Palette::LIGHT), Scene::of_run(&trace, &Palette::LIGHT)] {
        assert_eq!(scene, scene.clone(), "a length is not a number");
    }
}
