//! The choices of the adversary's grid, and the differences between two tables.

mod support;

use suig_session::adversary::{Choice, CrashMoment};
use suig_session::{Edit, table_difference};
use suig_sim::{Algorithm, Turn};
use support::{after, link};

#[test]
fn a_choice_replaces_the_one_before_it_and_a_robot_crashes_only_once() {
    let start = "#v=1&alg=alg1&phi=1&robots=0,1,2,3,4";
    let [early, late] =
        [CrashMoment::BeforeLightChanges, CrashMoment::AfterLightChanges].map(Choice::Crashes);
    for (choices, schedule) in [
        (vec![(1, Choice::Idle), (1, late)], "&crash=r1.1.move"),
        (vec![(1, early), (2, late)], "&crash=r1.2.move"),
        (vec![(2, early), (1, Choice::Idle)], "&crash=r1.2.look&idle=r1.1"),
        (vec![(1, early), (2, Choice::Acts)], ""),
    ] {
        let choose = |(round, choice)| Edit::Choose(Turn::new(0, round), choice);
        assert_eq!(link(&after(start, choices.into_iter().map(choose))), [start, schedule].concat());
    }
}

#[test]
fn two_tables_differ_in_rules_switches_or_order() {
    let builtin = |id| Algorithm::builtin(id).unwrap();
    let alg1 = builtin("alg1");
    let swapped = "colors: W\nR1: .^phi [W!] ~(.^phi) :: ->\nR0: .^phi [W!] .^phi :: stay".parse().unwrap();
    let renamed = "colors: W\nin: .^phi [W!] ~(.^phi) :: ->".parse().unwrap();
    for (table, other, words) in [
        (&builtin("alg2"), &builtin("alg2-repaired"), "R4c, R5a, R5b and R5c differ."),
        (&alg1, &alg1, "The two tables have the same rules."),
        (&alg1.with_rules_off([1]), &alg1, "R1 differs."),
        (&swapped, &alg1, "Their common rules are in another order."),
        (&renamed, &alg1, "in is only in this table. R0 and R1 are only in the other."),
    ] {
        assert_eq!(table_difference::in_words(table, other).to_string(), words);
    }
}
