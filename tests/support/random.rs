//! Seeded tables and scenarios, for the property tests of several crates.
#![allow(dead_code, reason = "each test uses a part")]

use fastrand::Rng;
use suig_sim::{Algorithm, Crash, Phase, Scenario, Turn};

fn pick<'a>(random: &mut Rng, options: &[&'a str]) -> &'a str {
    options[random.usize(..options.len())]
}

/// A two-colour table. Its interior robots may act, its robots move outward, and its towers break up.
pub fn table(random: &mut Rng) -> Algorithm {
    let mut text = String::from("colors: W R\n");
    let side = |random: &mut Rng| match random.u32(..6) {
        0 => ".^phi".into(),
        1 => "~(.^phi)".into(),
        2 => "?^phi".into(),
        3 => format!("(?^(phi-1) {}, R^phi)", pick(random, &["W", "."])),
        _ => format!("{} ?^(phi-1)", pick(random, &["W", "R", "W!", "R!", ".", "~R", "{W R}", "(W & ~R)"])),
    };
    for rule in 0..random.u32(1..=4) {
        let left = if random.u32(..3) > 0 { ".^phi".into() } else { side(random) };
        let own = pick(random, &["?", "W!", "R!", "W", "R", "R [W]", "W [R]"]);
        let action = pick(random, &["->", "->", "R, ->", "W, ->", "R", "W", "<-", "stay"]);
        text += &format!("q{rule}: {left} [{own}] {} :: {action}\n", side(random));
    }
    if random.u32(..4) > 0 {
        text += "inward: .^phi [?] ~(.^phi) :: ->\n";
    }
    text.parse().unwrap()
}

pub fn any_table(random: &mut Rng) -> Algorithm {
    Algorithm::builtin_ids()
        .nth(random.usize(..8))
        .map_or_else(|| table(random), |id| Algorithm::builtin(id).unwrap())
}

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
        (scenario.idle, scenario.left) = (turns(3), turns(3));
        scenario.crashes =
            crashing.iter().map(|it| Crash::new(it.robot, it.round, Phase::ALL[random.usize(..3)])).collect();
        scenario.repeat = (random.u32(..3) == 0).then(|| random.u32(1..=6)..=6);
        scenario.normalize();
        if scenario.validate().is_ok() {
            return scenario;
        }
    }
}
