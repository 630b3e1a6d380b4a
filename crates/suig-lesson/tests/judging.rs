//! An attempt is judged by the teacher's link, whatever the student's claims.

use suig_lesson::Standing::{Solved, Undecided, Unreadable, Unsolved};
use suig_lesson::{Exercise, Standing};
use suig_link::{Lesson, Link, Presentation};
use suig_sim::{Algorithm, Scenario};

const BREAK: &str = "#alg=alg2&phi=2&robots=0,1,3&task=break";
const STUCK: &str = "robots=0,1,3,4,5&crash=r1.4.look";
const WALK: &str = "walk: .^phi [W] ~(.^phi) :: ->";

fn with_table(text: &str) -> String {
    Link::new(Scenario::new(text.parse().unwrap(), 2, vec![0, 1, 2])).to_string()
}

#[track_caller]
fn assert_mark(task: &str, answer: &str, standing: Standing, reason: &str) {
    let mark = Exercise::of_link(task).unwrap().judge(answer);
    assert!(mark.standing == standing && mark.reason.contains(reason), "{answer}: {mark:?}");
}

#[test]
fn only_a_run_within_the_conditions_breaks_a_table() {
    for (answer, standing, reason) in [
        (STUCK, Solved, "Stuck after round 5"),
        (&format!("alg=alg1&phi=9&crashes=none&{STUCK}"), Solved, "Stuck after round 5"),
        ("alg=alg2&robots=0,1,3", Unsolved, "Gathered"),
        ("alg=alg2&off=2&robots=0,1,3", Unsolved, "Gathered"),
        ("alg=alg2&phi=1&robots=0,1,3", Unsolved, "Gathered"),
        ("robots=0,1", Unsolved, "O odd"),
        ("phi=5&robots=0,1,6", Unsolved, "H = 5"),
        ("robots=0,0", Unsolved, "H = 0"),
        ("robots=0", Unsolved, "two or more"),
        ("robots=0b,1B,2R", Unsolved, "first colour"),
        ("robots=0,1,2&idle=r1.1,r3.1&repeat=1-1", Unsolved, "FSYNC"),
        ("crashes=anywhere&robots=0,1,2&crash=r1.1.look,r3.1.look", Unsolved, "several nodes"),
        ("robots=0..1998", Undecided, "budget"),
        ("robots=0,x", Unreadable, "found `x`"),
    ] {
        assert_mark(BREAK, answer, standing, reason);
    }
}

#[test]
fn the_teachers_crash_model_counts() {
    let two_crashes = "robots=0,0,0,1,3&crash=r1.2.look,r2.2.move";
    assert_mark(BREAK, two_crashes, Solved, "Stuck");
    assert_mark(&format!("{BREAK}&crashes=one"), two_crashes, Unsolved, "at most one crash");
    assert_mark(&format!("{BREAK}&crashes=none"), STUCK, Unsolved, "no crash");
    let anywhere = format!("{BREAK}&crashes=anywhere");
    assert_mark(&anywhere, "robots=0,1,3,5,6&crash=r1.1.look,r4.1.look", Solved, "Not every working robot");
    assert_mark(
        &anywhere,
        "robots=0,1,2&crash=r1.1.look,r2.1.look,r3.1.look",
        Unsolved,
        "Every working robot",
    );
}

#[test]
fn a_table_is_proved_under_the_teachers_assumptions() {
    let task = |assumes: &str| with_table(&format!("colors: W\nassumes: {assumes}")) + "&task=write";
    let walk = |headers: &str| with_table(&format!("{headers}\n{WALK}"));
    assert_mark(&task("M odd"), &walk("colors: W"), Solved, "Proved for every length at φ = 2");
    assert_mark(&task("M odd"), &task("M odd"), Unsolved, "Fails at φ = 2");
    assert_mark(&task("M odd"), &(walk("colors: W") + "&off=1"), Unsolved, "Fails");
    assert_mark(&task("O odd"), &walk("colors: W\nassumes: M odd"), Unsolved, "Fails");
    assert_mark(&task("O odd"), &walk("colors: W\nassumes: phi >= 9"), Unsolved, "Fails");
    assert_mark(&task("O odd"), "alg=alg2-repaired&robots=0,1", Unsolved, "3 colours");
    assert_mark(&task("phi >= 9"), &walk("colors: W"), Unsolved, "of nothing");
    assert_mark("alg=alg2&phi=2&task=write", "alg=alg2&crashes=none&robots=0,1", Unsolved, "Fails");
}

#[test]
fn a_table_whose_middle_acts_is_solved_if_it_is_proved_and_else_undecided() {
    for (table, crashes, standing, reason) in [
        (include_str!("../../../tests/inputs/waves/wake-up.rules"), "node", Solved, "Proved"),
        (include_str!("../../../tests/inputs/waves/paint.rules"), "node", Solved, "Proved"),
        (include_str!("../../../tests/inputs/waves/waves-meet.rules"), "none", Solved, "Proved"),
        (include_str!("../../../tests/inputs/waves/leader.rules"), "none", Solved, "Proved"),
        (include_str!("../../../tests/inputs/waves/pulses.rules"), "node", Undecided, "Inconclusive"),
    ] {
        let headers: Vec<&str> = table.lines().filter(|line| !line.contains("::")).collect();
        let task = format!("{}&crashes={crashes}&task=write", with_table(&headers.join("\n")));
        assert_mark(&task, &with_table(table), standing, reason);
    }
}

#[test]
fn the_budget_suffices_for_the_built_in_tables() {
    for id in ["alg1", "alg2-repaired", "two-colors"] {
        let link = format!("alg={id}&phi=8&task=write");
        assert_mark(&link, &link, Solved, "Proved");
    }
}

#[test]
fn the_teacher_hears_of_an_exercise_that_is_impossible_or_done() {
    let warning = |link: &str| Exercise::of_link(link).unwrap().warning().unwrap_or_default();
    assert_eq!(warning(BREAK), "");
    assert!(warning(&format!("{BREAK}&crashes=none")).contains("impossible: the table is proved"));
    assert!(warning("alg=alg1&phi=2&task=write").contains("already proved"));
    assert!(warning(&(with_table("colors: W") + "&task=write")).contains("edge-symmetric"));
}

#[test]
fn a_write_without_a_known_solution_gets_a_warning_whose_advice_works() {
    let exercise = |starter: &str, crashes: &str| {
        Exercise::of_link(&format!("{}&task=write&crashes={crashes}", with_table(starter))).unwrap()
    };
    for (starter, crashes, cause) in [
        ("colors: W R", "node", "is impossible: the assumptions allow edge-symmetric"),
        ("colors: W R\nassumes: not edge-symmetric", "node", "is impossible: the prover proves no table"),
        ("colors: W\nassumes: O odd", "none", "may be impossible"),
        ("colors: W R B\nassumes: M odd", "anywhere", "may be impossible"),
    ] {
        let warning = exercise(starter, crashes).warning().unwrap();
        assert!(warning.contains(cause), "{warning}");
        let headers = format!("{}\n{}", starter.lines().next().unwrap(), warning.split('`').nth(1).unwrap());
        let advised = exercise(&headers, if warning.contains("on one node") { "node" } else { crashes });
        assert_eq!((advised.warning(), advised.judge("alg=alg1").standing), (None, Standing::Solved));
    }
    assert_eq!(exercise("colors: W R\nassumes: M or O odd", "node").warning(), None);
}

#[test]
fn headers_that_the_exercise_fixes_are_refused_on_their_line() {
    let exercise = Exercise::of_link("alg=alg1&phi=2&task=write").unwrap();
    let check =
        |text: &str| exercise.check_headers(&text.parse::<Algorithm>().unwrap()).map_err(|it| it.to_string());
    assert_eq!(check("colors: X\nassumes: phi >= H, M odd"), Ok(()));
    assert_eq!(check("\ncolors: W R"), Err("line 2, column 1: the exercise asks for one colour".into()));
    assert!(check("colors: W\nassumes: O odd").unwrap_err().ends_with("`assumes: M odd, phi >= H`"));
    assert_eq!(check(exercise.table_without_rules().source()), Ok(()));
}

#[test]
fn a_lessons_link_gives_its_only_exercise_wherever_it_opens() {
    let exercise_at = |lines: &[&str], index| {
        let link = Lesson::read(&lines.join("\n")).unwrap().link(index, Presentation::default());
        Exercise::of_link(&link).map_err(|error| error.to_string())
    };
    let plain = "#alg=alg1&robots=0,1,2";
    let write = "#alg=alg1&robots=0,1,2&task=write";
    assert_eq!(exercise_at(&[plain, BREAK], 0), Ok(Exercise::of_link(BREAK).unwrap()));
    assert_eq!(exercise_at(&[plain, BREAK, write], 2), Ok(Exercise::of_link(write).unwrap()));
    assert!(exercise_at(&[plain, BREAK, write], 0).unwrap_err().ends_with("set `at` to 2 or 3"));
    assert!(exercise_at(&[plain], 0).unwrap_err().starts_with("the link is no exercise"));
}
