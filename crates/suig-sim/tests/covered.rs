//! Rules that earlier ones cover.

use std::collections::BTreeSet;

use suig_sim::{Algorithm, ColorSet, Program, View};
use suig_testing::random;

fn notes(rules: &str, phi: u32) -> Vec<String> {
    let table: Algorithm = format!("colors: W R\n{rules}").parse().unwrap();
    table.covered_rules(phi).into_iter().map(|covered| covered.sentence).collect()
}

#[test]
fn the_note_names_the_earlier_rules_and_no_others() {
    let mirrored =
        "other: ?^phi [R!] ?^phi :: W\nin: .^phi [?] ~(.^phi) :: ->\nout: ~(.^phi) [W!] .^phi :: R";
    for phi in [1, 2, 64] {
        assert_eq!(
            notes(mirrored, phi),
            [format!("Rule out never fires at φ = {phi}: rule in matches all its views first.")]
        );
    }
    let halves = "w: . [W] ? :: R\nalone: . [?] . :: stay\nr: . [R] ? :: W\nany: . [?] ? :: ->";
    assert_eq!(notes(halves, 1), ["Rule any never fires at φ = 1: rules w and r match all its views first."]);
}

#[test]
fn no_built_in_rule_is_covered() {
    for table in Algorithm::builtin_ids().filter_map(Algorithm::builtin) {
        assert!(
            [1, 2, 3, 8, 64].into_iter().all(|phi| table.covered_rules(phi).is_empty()),
            "{}",
            table.name()
        );
    }
}

/// The rules that fire on some view of a two-colour table.
fn firing(table: &Algorithm, phi: u32) -> BTreeSet<usize> {
    let program = Program::new(table, phi);
    let width = 2 * phi + 1;
    let mut firing = BTreeSet::new();
    // Each node takes two bits, one for each colour.
    for bits in 0..1_u32 << (2 * width) {
        let nodes: Vec<_> =
            (0..width).map(|node| ColorSet::from_bits((bits >> (2 * node) & 3) as u8)).collect();
        let owns = table.colors().iter().filter(|&&own| nodes[phi as usize].contains(own));
        firing.extend(owns.filter_map(|&own| Some(program.decide(View::new(own, &nodes))?.rule())));
    }
    firing
}

#[test]
fn covered_rules_are_those_that_brute_force_finds() {
    let mut found = 0;
    for seed in 0..400 {
        let random = &mut fastrand::Rng::with_seed(seed);
        let table = random::table(random);
        let phi = random.u32(1..=2);
        let all = 0..table.rules().len();
        let fires_after = |rule: usize, earlier: &[usize]| {
            let off = all.clone().filter(|other| *other != rule && !earlier.contains(other));
            firing(&table.with_rules_off(off), phi).contains(&rule)
        };
        let covered = table.covered_rules(phi);
        let fired = firing(&table, phi);
        let expected = all.clone().filter(|rule| !fired.contains(rule) && fires_after(*rule, &[]));
        assert!(covered.iter().map(|it| it.rule).eq(expected), "seed {seed}");
        assert!(covered.iter().all(|it| !fires_after(it.rule, &it.by)), "seed {seed}");
        found += covered.len();
    }
    assert!(found > 50, "{found}");
}

#[test]
fn a_rule_that_does_not_fit_gets_a_remedy() {
    let explanations = |guard: &str, phi| -> Vec<String> {
        let table: Algorithm = format!("colors: W\nwalk: {guard} :: ->").parse().unwrap();
        table.rules_that_never_fire(phi).into_iter().map(|never| never.explanation).collect()
    };
    for (guard, phi, remedy) in [
        (
            ".^phi [W] W",
            2,
            "A side must be φ nodes wide: add `?^(phi-1)` at the outer end of its right side.",
        ),
        (
            ". . [W] ?^phi",
            5,
            "A side must be φ nodes wide: add `?^(phi-2)` at the outer end of its left side.",
        ),
        (". [W] W", 3, "A side must be φ nodes wide: add `?^(phi-1)` at the outer end of each side."),
        (".^phi [W] . . W", 2, "It fits only φ = 3."),
        (".^phi [W] .^3 W ?^(phi-4)", 2, "The least φ that it fits is 4."),
    ] {
        let expected = format!("Rule walk does not fit φ = {phi}, so it never fires. {remedy}");
        assert_eq!(explanations(guard, phi), [expected]);
    }
    assert!(explanations(".^phi [W] W ?^(phi-1)", 2).is_empty());
}
