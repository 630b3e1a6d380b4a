//! What the page says.

mod support;

use suig_session::inspection::Inspection;
use suig_session::*;

use self::support::*;

fn status(session: &Session) -> String {
    narration::status(session).to_string()
}

#[test]
fn the_status_says_what_the_robots_are_about_to_do() {
    for (link, expected) in [
        ("alg=alg2&robots=0,2,4", "Both White borders turn Red (R1)."),
        (
            "alg=alg2&robots=0,2,3,4,5&t=1",
            "The left Red border steps to node 1 (R2a). The right Red border captures node 4 and turns Blue (R2b).",
        ),
        (
            "alg=alg2&robots=0,2,3,4,5&t=2",
            "The Red border captures node 2 and turns Blue (R2b). The White robot on node 4 turns Blue (R4b).",
        ),
        ("alg=alg1&robots=0,2,4", "Both borders step to nodes 1 and 3 (R1)."),
        (
            "alg=alg1&robots=0,0,2,4&crash=r1.1.look",
            "Part of the left border steps to node 1 (R1). The right border steps to node 3 (R1). r1 crashes before Look.",
        ),
        ("alg=alg1&robots=0,1,2", "Both borders join the robots on node 1 (R1)."),
        ("alg=alg1&robots=0,2,4&idle=r3.1", "The left border steps to node 1 (R1). r3 is idle."),
        (
            "alg=alg2&robots=0,1,3&crash=r1.2.move&t=1",
            "The left Red border turns Blue (R2b). The right Red border steps to node 2 (R2a). r1 crashes before Move.",
        ),
        (
            "alg=alg1&phi=1&robots=0,5,6,7",
            "The robot on node 0 waits (R0). The robots on nodes 5 and 7 join the robots on node 6 (R1).",
        ),
        (
            "alg=two-colors&robots=0,1,3,4,6&t=1",
            "The X and Y border steps to node 2 (Z-in). The X border joins the robots on node 4 and turns Y (X-merge).",
        ),
    ] {
        assert_eq!(status(&open(link)), format!("Next: {expected}"), "{link}");
    }
}

#[test]
fn a_users_comment_is_quoted_and_a_label_is_never_taken_for_a_robot() {
    let table = "colors: W\nr1: .^phi [W] ~(.^phi) :: -> # Follow r2 `home`.";
    let session = after("robots=0,2,4", [TableAction::Type(table.into())]);
    assert_eq!(status(&session), "Next: Both borders step to nodes 1 and 3 (r1: “Follow r2 `home`”).");
    assert_eq!(narration::status(&session).robots().count(), 0);
}

#[test]
fn the_robots_that_a_text_mentions_are_named_on_the_line() {
    let named = |session: Session| session.named_robots(&narration::status(&session));
    assert_eq!(named(open(STUCK)), [0; 0]);
    assert_eq!(named(after(STUCK, [PlayAction::Step(3)])), [0]);
    assert_eq!(named(after(STUCK, [ScreenAction::Select(Some(2))])), [2]);
    assert_eq!(named(after(STUCK, [ScreenAction::ShowPanel(Panel::Adversary)])), [0, 1, 2, 3, 4]);
    assert_eq!(named(after("", [open_example(18)])), [0]);
}

#[test]
fn with_phases_on_the_status_names_no_round_but_the_counters() {
    let mut session = after(STUCK, [PlayAction::StepByPhase(true)]);
    let mut rounds = Vec::new();
    while !session.player.is_at_end() {
        let status = status(&session);
        let round = session.player.position().round();
        assert!(
            status.starts_with(&format!("Round {round}, after ")) || !status.to_lowercase().contains("round")
        );
        rounds.push(round);
        session.apply(PlayAction::Step(1));
    }
    assert_eq!(rounds[..8], [0, 1, 1, 1, 2, 2, 2, 3]);
}

#[test]
fn the_outcome_is_known_at_the_start() {
    let outcome = |link| open(link).ending().unwrap().summary;
    assert_eq!(
        ["", STUCK, "alg=alg1&robots=0,1", "robots=3,3"].map(outcome),
        ["gathers in 8 rounds", "stuck after 5 rounds", "loops for ever", "already gathered"]
    );
}

#[test]
fn why_names_a_rule_that_is_switched_off() {
    let session = after("alg=alg2-repaired&off=9&robots=0,1,3,4,5&crash=r1.4.look", [Action::Explain]);
    let inspection =
        Inspection::new(session.scenario(), &session.player.run.round, session.screen.selected.unwrap());
    assert_eq!(
        inspection.summary(6).to_string(),
        "No rule is enabled. R4c would be, but it is switched off."
    );
}

#[test]
fn why_shows_that_r2a_and_r4c_just_miss() {
    let session = after(STUCK, [Action::Explain]);
    let inspection =
        Inspection::new(session.scenario(), &session.player.run.round, session.screen.selected.unwrap());
    assert_eq!(
        inspection.summary(6).to_string(),
        "No rule is enabled. R2a, R2b and R4c each miss by one part of the guard."
    );
    let reason = |rule: usize| {
        let suig_sim::Fit::Misses(miss) = &inspection.fits[rule] else { panic!("it matches") };
        let (pattern, fact) = inspection.miss_in_words(miss);
        format!("{}: {fact}", pattern.unwrap())
    };
    assert_eq!([reason(2), reason(8)], ["¬B!: node 2 has only Blue", "∅^(φ−1): node 1 has only Blue"]);
}

#[test]
fn advice_says_what_fails_and_its_mends_mend_it() {
    let advise = |it: &Session| {
        advice::advise(it.scenario(), &it.player.trace().unwrap().warnings(), suig_check::Crashes::Node)
    };
    for (start, problem, mend) in [
        ("alg=alg2&phi=2&robots=0,1,4", "assumes φ ≥ H, but φ = 2 and H = 3", "Raise φ to 3"),
        ("alg=alg2&robots=0,1,2,4", "assumes O odd", "Algorithm 1 covers it"),
        ("alg=alg1&robots=0,1,3", "assumes M odd", "Algorithm 2, repaired covers it"),
        ("alg=alg1&robots=0,2,3,5", "edge-symmetric", "Add a robot on node 6"),
        ("alg=alg1&robots=0,1,2&idle=r1.1", "The schedule is SSYNC", "Back to FSYNC"),
        ("alg=alg2&robots=0,1,2&off=2,9", "R1 and R4c are switched off", "Switch on"),
    ] {
        let advice = advise(&open(start)).unwrap();
        assert!(
            advice.problem.to_string().contains(problem) && advice.fixes[0].0.to_string() == mend,
            "{start}"
        );
        assert!(advise(&after(start, [advice.fixes[0].1.clone()])).is_none(), "{start}");
    }
}

#[test]
fn a_start_is_shown_as_its_field_reads_it() {
    let robots: Vec<i32> = [-1, 3, 3].into_iter().chain(4..60).chain([61, 62]).collect();
    let text = snippet::start_text(&suig_sim::Scenario::new(
        open("").scenario().algorithm.clone(),
        1,
        robots.clone(),
    ));
    assert_eq!(text, "-1, 3, 3..59, 61, 62");
    assert_eq!(suig_link::read_start(&text, &open("").scenario().algorithm), Ok(robots));
}

#[test]
fn markup_in_a_name_stays_text_in_a_snippet() {
    let snippet = snippet::iframe("https://example.org/#a=1&b=2", "\"><script>", [480, 200], false);
    assert!(snippet.contains(" allow=\"clipboard-write\" "));
    assert!(snippet.contains("#a=1&amp;b=2\" title=\"SUIG Playground: &quot;&gt;&lt;script&gt;\""));
    assert_eq!(snippet::file_stem("../My <table>!"), "my-table");
    assert_eq!(
        ["Домашка 1", "宿題：第1回", "अभ्यास"].map(snippet::file_stem),
        ["Домашка-1", "宿題-第1回", "अभ्यास"]
    );
}

#[test]
fn a_gap_out_of_sight_gets_advice_even_if_the_table_does_not_assume_against_it() {
    let scenario = suig_sim::Scenario::new("colors: W\nassumes: M odd".parse().unwrap(), 2, vec![0, 4]);
    let advice =
        advice::advise(&scenario, &scenario.run().unwrap().warnings(), suig_check::Crashes::Node).unwrap();
    assert_eq!(advice.problem.to_string(), "No proof covers this start: it has H > φ (4 > 2).");
    assert_eq!(advice.fixes, [("Raise φ to 4".into(), Edit::SetPhi(4).into())]);
}

#[test]
fn a_table_for_even_starts_is_not_advised_to_leave_them() {
    let mut scenario = open("robots=0,2,3,5").scenario().as_ref().clone();
    scenario.algorithm = "colors: W\nassumes: M even, O even, not edge-symmetric".parse().unwrap();
    let advice =
        advice::advise(&scenario, &scenario.run().unwrap().warnings(), suig_check::Crashes::Node).unwrap();
    assert_eq!(
        advice.problem.to_string(),
        "The start is edge-symmetric: no table can gather it unless a crash, a tie or an idle robot breaks the symmetry."
    );
    assert!(advice.fixes.is_empty());
}

#[test]
fn a_run_that_meets_the_weaker_goal_is_a_success_where_that_is_the_goal() {
    let run = "#alg=alg1&phi=2&robots=0,2,4&crash=r1.1.look,r2.1.look,r3.1.look&t=9";
    let shown = |link: &str| {
        let session = open(link);
        let warnings = session.player.trace().unwrap().warnings();
        let advice = advice::advise(session.scenario(), &warnings, session.document().crash_model());
        assert!(status(&session).starts_with("Stuck"));
        (session.reached_outcome(), session.ending().unwrap().summary, advice.is_some())
    };
    assert_eq!(shown(run), (Some(suig_sim::Outcome::Stuck), "stuck at once".into(), true));
    let success = (Some(suig_sim::Outcome::Gathered), "meets the weaker goal".into(), false);
    assert_eq!(shown(&format!("{run}&crashes=anywhere")), success);
}

#[test]
fn a_note_is_about_the_original_once_the_run_has_changed() {
    let titled = format!("{STUCK}&note=TG9vaw");
    for link in [example_link(6), titled] {
        let is_outdated = |action: Action| after(&link, [action]).document().is_note_outdated();
        assert!(is_outdated(Edit::AddRobot(7).into()));
        assert!(!is_outdated(EditAction::SetCrashModel(suig_check::Crashes::One).into()));
    }
    assert!(
        !after(&example_link(5), [Edit::AddRobot(7)]).document().is_note_outdated(),
        "an exercise's note stays true"
    );
}
