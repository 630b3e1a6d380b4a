//! Random scenarios.

use fastrand::Rng;
use suig_sim::{Crash, Phase, Scenario, Turn};

use crate::tables::any_table;

/// Two to seven robots on a few nodes, under FSYNC and without crashes.
pub fn start(random: &mut Rng) -> Scenario {
    let robots = (0..random.u32(2..=7)).map(|_| random.i32(-3..=4)).collect();
    Scenario::new(any_table(random), random.u32(1..=3), robots)
}

/// A valid scenario with crashes, idle robots, ties to the left and perhaps repeated rounds.
pub fn scenario(random: &mut Rng) -> Scenario {
    loop {
        let mut scenario = start(random);
        let robots = scenario.robots.len();
        let mut turns = |most| -> Vec<Turn> {
            (0..random.u32(..=most)).map(|_| Turn::new(random.usize(..robots), random.u32(1..=6))).collect()
        };
        let crashing = turns(2);
        scenario.idle = turns(3);
        scenario.left = turns(3);
        scenario.crashes =
            crashing.iter().map(|it| Crash::new(it.robot, it.round, Phase::ALL[random.usize(..3)])).collect();
        scenario.repeat = (random.u32(..3) == 0).then(|| random.u32(1..=6)..=6);
        scenario.normalize();
        if scenario.validate().is_ok() {
            return scenario;
        }
    }
}
