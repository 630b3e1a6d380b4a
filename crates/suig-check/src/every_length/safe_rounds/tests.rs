//! A safe round, against `Program::decide` on every middle at small φ.

use suig_sim::{ColorSet, Program, View};
use suig_testing::random;

use super::super::middle::Middle;
use super::*;
use crate::model::{CrashSite, Row};

/// The nodes between two anchors, for every middle up to a length at which the ends no longer matter.
fn middles(widest_gap: usize, longest: usize, untouched: ColorSet) -> Vec<Vec<ColorSet>> {
    let mut middles: Vec<Vec<ColorSet>> = (0..widest_gap).map(|empty| vec![ColorSet::EMPTY; empty]).collect();
    for index in 0.. {
        let Some(shorter) = middles.get(index).cloned() else { break };
        let longer =
            (0..widest_gap).map(|empty| [&shorter[..], &[untouched], &vec![ColorSet::EMPTY; empty]].concat());
        middles.extend(longer.filter(|middle| middle.len() < longest));
    }
    middles
}

#[test]
fn the_actors_of_a_safe_round_are_those_of_every_completion() {
    let mut safe = 0;
    let mut revealing = 0;
    for seed in 0..6000 {
        let random = &mut fastrand::Rng::with_seed(seed);
        let table = if random.bool() { random::edited_table(random) } else { random::table(random) };
        let phi = random.usize(1..=3);
        let widest_gap = random.usize(1..=phi);
        let Some(mut safe_rounds) = SafeRounds::new(&table, phi as u32, widest_gap as u32) else { continue };
        let first = table.colors()[0];
        let program = Program::new(&table, phi as u32);
        let cut = random.usize(1..=4);
        let width = random.usize(5..=8);
        let sets = 1 << table.colors().len();
        let mut set = || ColorSet::from_bits([0, 0, 1, random.u8(..sets)][random.usize(..4)]);
        let (mut working, crashed): (Vec<ColorSet>, _) = ((0..width).map(|_| set()).collect(), set());
        for anchor in [cut - 1, cut] {
            working[anchor] = working[anchor].with(first);
        }
        let row = Row {
            working: &working,
            maybe_alone: &[],
            sites: &[CrashSite::new(random.usize(..width), crashed)],
        };
        let Next::Round(readings) = safe_rounds.next(SplitState { row, cut, middle: Middle::from_byte(0) })
        else {
            revealing += 1;
            continue;
        };
        safe += usize::from(!readings[0].is_empty());
        let mut claimed: Vec<_> =
            readings[0].iter().map(|actor| (actor.node(), actor.color, actor.step)).collect();
        claimed.sort_by_key(|&(node, color, _)| (node, color));
        assert!(
            claimed.iter().all(|&(node, ..)| node != cut && node != cut - 1),
            "seed {seed}: an anchor acts"
        );

        for middle in middles(widest_gap, 3 * phi + 1, ColorSet::EMPTY.with(first)) {
            let (seen, margin): (Vec<_>, _) =
                ((0..width).map(|node| row.seen(node)).collect(), vec![ColorSet::EMPTY; phi]);
            let line = [&margin[..], &seen[..cut], &middle, &seen[cut..], &margin].concat();
            let mut found = Vec::new();
            for (node, working) in
                [&working[..cut], &middle, &working[cut..]].concat().into_iter().enumerate()
            {
                for &own in table.colors().iter().filter(|&&color| working.contains(color)) {
                    let decision = program.decide(View::new(own, &line[node..=node + 2 * phi]));
                    let Some(decision) = decision.filter(|it| it.changes(own)) else { continue };
                    assert!(!(cut..cut + middle.len()).contains(&node), "seed {seed}: the middle acts");
                    let node = if node < cut { node } else { node - middle.len() };
                    found.push((node, own, Step { color: decision.color, movement: decision.movement }));
                }
            }
            assert_eq!(found, claimed, "seed {seed}");
        }
    }
    assert!(safe > 300 && revealing > 300, "{safe} safe and {revealing} revealing");
}
