//! Stars, names, and tests of the own node beside the robot's own colour.

use fastrand::Rng;
use suig_sim::{Algorithm, Color, ColorSet, Fit, Program, View, Warning};

fn table(lines: &str) -> Algorithm {
    format!("colors: W R B\n{lines}").parse().unwrap()
}

fn error(lines: &str) -> String {
    format!("colors: W R B\n{lines}").parse::<Algorithm>().unwrap_err().to_string()
}

/// Checks a right side against its `meaning` on seeded views, at each φ up to 6. The left side tells the two apart.
fn assert_side(side: &str, meaning: impl Fn(&[ColorSet], Color) -> bool) {
    let table = table(&format!("let lit = (R, B)\nr: {{W R B}}* [W] {side} :: ->"));
    let (colors, random) = (table.colors(), &mut Rng::with_seed(0));
    let mut matched = 0;
    for phi in (1..=6).cycle().take(1200) {
        let right: Vec<ColorSet> =
            (0..phi).map(|_| ColorSet::from_bits([0, 0, 1, 2, 3, 4][random.usize(..6)])).collect();
        let nodes = [vec![ColorSet::from_bits(7); phi], vec![ColorSet::from_bits(1)], right.clone()].concat();
        let view = View::new(colors[0], &nodes);
        let fires = Program::new(&table, phi as u32).decide(view).is_some();
        assert_eq!(fires, meaning(&right, colors[1]), "{side} on {right:?}");
        assert_eq!(matches!(table.rules()[0].guard.explain(view), Fit::Matches(_)), fires);
        matched += usize::from(fires);
    }
    assert!((20..1180).contains(&matched), "{side}: {matched}");
}

#[test]
fn a_side_with_stars_matches_if_it_can_be_made_phi_wide() {
    let nearest = |side: &[ColorSet]| side.iter().copied().find(|node| !node.is_empty());
    assert_side(".* R ?*", |side, red| nearest(side).is_some_and(|node| node.contains(red)));
    assert_side("?* R ?*", |side, red| side.iter().any(|node| node.contains(red)));
    assert_side("~(.* R ?*)", |side, red| !nearest(side).is_some_and(|node| node.contains(red)));
    assert_side("?* R ?* R ?*", |side, red| side.iter().filter(|node| node.contains(red)).count() > 1);
    assert_side("(?* R, .^phi)", |side, red| side[side.len() - 1].contains(red) || nearest(side).is_none());
    assert_side("(. ?* & ?* R ?*)", |side, red| {
        side[0].is_empty() && side.iter().any(|node| node.contains(red))
    });
    assert_side("(~lit)*", |side, _| side.iter().all(|node| node.bits() < 2));
    assert_side("~(. . ?*)", |side, _| side.len() > 1 && nearest(&side[..2]).is_some());
}

#[test]
fn a_name_stands_for_its_test_wherever_it_is_defined() {
    let guard = |lines| table(lines).rules()[0].guard.clone();
    let named = guard(
        "r: .^phi [at_rest] ~lit2 lit2* :: R\nlet at_rest = W!\nlet lit = (R, B)\nlet lit2 = lit & ~at_rest",
    );
    assert_eq!(named, guard("r: .^phi [W!] ~((R, B) & ~W!) ((R, B) & ~W!)* :: R"));
    assert_eq!(table("let x: .^phi [W] .^phi :: R").rules()[0].label, "let x");
}

#[test]
fn the_own_node_can_have_any_test_beside_the_own_colour() {
    let fires = |own_node: &str, own: usize, here: u8| {
        let table = table(&format!("r: . [{own_node}] . :: stay"));
        let nodes = [0, here, 0].map(ColorSet::from_bits);
        Program::new(&table, 1).decide(View::new(table.colors()[own], &nodes)).is_some()
    };
    assert!(
        fires("(R) [W]", 0, 7) && !fires("R [W]", 0, 7) && !fires("(R) [W]", 1, 7) && !fires("(R) [W]", 0, 5)
    );
    assert!(fires("(~B) [W]", 0, 3) && !fires("(~B) [W]", 0, 5));
}

#[test]
fn what_cannot_be_written_out_is_refused_with_its_cause() {
    let doubling: String = (1..20).map(|n| format!("let a{n} = (a{0} & a{0})\n", n - 1)).collect();
    let chain: String = (1..40).map(|n| format!("let a{n} = ~a{}\n", n - 1)).collect();
    for (lines, cause) in [
        ("r: (. W)* [W] .* :: R", "`*` repeats a test of one node"),
        ("r: .* [W*] .* :: R", "they can have no `*`"),
        ("r: (.* W)^2 [W] .* :: R", "can have no exponent"),
        ("r: .^65 .* [W] .* :: R", "no choice for its `*`"),
        ("r: ?* R ?* R ?* R ?* [W] .* :: R", "limit of 300,000 patterns"),
        ("let Lit = R", "a name in small letters"),
        ("let a = R\nlet a = B", "already defined"),
        ("let a = a", "expected a node pattern"),
        ("let a = ~R*", "two ways"),
        (&format!("let a0 = R\n{doubling}"), "limit of 10,000 patterns"),
        (&format!("let a0 = R\n{chain}"), "deeper than the limit of 32"),
    ] {
        assert!(error(lines).contains(cause), "{lines}: {}", error(lines));
    }
}

#[test]
fn rules_with_stars_get_the_same_warnings() {
    assert_eq!(table("r: .* [W] ~R* :: R").warnings(), [Warning::NegatedStar("r".into())]);
    let covered = table("some: ?* [W] ?* R ?* :: R\nnearest: ?* [W] .* R ?* :: B").covered_rules(3);
    assert_eq!((covered[0].rule, &covered[0].by[..]), (1, &[0][..]));
}
