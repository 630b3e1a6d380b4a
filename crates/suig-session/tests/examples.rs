//! Each example's text is true of its run.

mod support;

use std::collections::BTreeSet;

use serde_json::{Value, json};
use suig_check::{Check, Checker, Crashes, Verdict};
use suig_link::Framing;
use suig_session::find_form::{FindForm, STARTS};
use suig_session::*;
use suig_sim::{Algorithm, Outcome};

use self::support::*;

/// For each example: its outcome, the rules of its last round, other rules that its text says fire,
/// and rules that its text says do not.
const CLAIMS: [(Outcome, &str, &str, &str); 45] = [
    (Outcome::Gathered, "R2a R4b", "", ""),
    (Outcome::Gathered, "R1", "", ""),
    (Outcome::Gathered, "R1", "", ""),
    (Outcome::Loop, "R1", "", ""),
    (Outcome::Gathered, "R3a R4a", "", ""),
    (Outcome::Gathered, "R3a R4a", "", ""),
    (Outcome::Gathered, "R1", "", ""),
    (Outcome::Gathered, "R1", "", ""),
    (Outcome::Gathered, "R1", "", ""),
    (Outcome::Loop, "R1", "", ""),
    (Outcome::Gathered, "R2b", "R1 R3b R4a R4b", ""),
    (Outcome::Gathered, "R2a R3a", "R4a R4b", ""),
    (Outcome::Gathered, "R3a R4c", "R4a", ""),
    (Outcome::Gathered, "R3a R4a", "R3b R4b", ""),
    (Outcome::Gathered, "R2b", "R4a", ""),
    (Outcome::Gathered, "R2a", "R4b", ""),
    (Outcome::Gathered, "R3a", "", ""),
    (Outcome::Gathered, "R3a", "R4c", ""),
    (Outcome::Gathered, "R3a", "R2b", ""),
    (Outcome::Gathered, "R5b R5c", "R5a", ""),
    (Outcome::Loop, "R3a", "", ""),
    (Outcome::Loop, "R1", "", ""),
    (Outcome::Stuck, "R0 R3a R4b", "", ""),
    (Outcome::Stuck, "R2b", "", ""),
    (Outcome::Stuck, "R4a", "", "R2a R4c"),
    (Outcome::Gathered, "R3a", "R4c", ""),
    (Outcome::Stuck, "R2a", "R2b", "R5a"),
    (Outcome::Gathered, "R5b R5c", "R5a", ""),
    (Outcome::Gathered, "R3a", "R4c", ""),
    (Outcome::Gathered, "R2a", "", ""),
    (Outcome::Gathered, "R3a", "", ""),
    (Outcome::Stuck, "R4a", "", ""),
    (Outcome::Gathered, "X-merge Z-merge", "X-in", ""),
    (Outcome::Gathered, "Z-merge final", "", ""),
    (Outcome::Gathered, "border-move", "X-merge", ""),
    (Outcome::Gathered, "walk", "wake", ""),
    (Outcome::Gathered, "walk", "wave", ""),
    (Outcome::Gathered, "walk", "start wave meet", ""),
    (Outcome::Gathered, "walk", "wave elect news", ""),
    (Outcome::Stuck, "walk", "wave elect", ""),
    (Outcome::Stuck, "R1", "", ""),
    (Outcome::Loop, "border-move", "", ""),
    (Outcome::Gathered, "L-walk fire", "elect step", ""),
    (Outcome::Loop, "R1", "", ""),
    (Outcome::Gathered, "Z-merge final", "", ""),
];

#[test]
fn each_example_does_what_its_text_claims() {
    assert_eq!(examples().len(), CLAIMS.len());
    for (index, (example, (outcome, last, fire, barred))) in examples().iter().zip(CLAIMS).enumerate() {
        let session = after("", [open_example(index)]);
        let Framing { title, note, .. } = &example.link().framing;
        let trace = session.player.trace().unwrap();
        let rules = session.scenario().algorithm.rules();
        assert_eq!((trace.outcome(), session.document().origin.last_place()), (outcome, example), "{title}");
        let final_round = trace.round_after(trace.last_frame() - 1);
        let final_rules = (0..rules.len()).filter(|&rule| narration::fires(&final_round, rule));
        assert_eq!(
            final_rules.map(|rule| &rules[rule].label[..]).collect::<Vec<_>>().join(" "),
            last,
            "{title}"
        );
        let has =
            |list: &str, label: &str| list.split([' ', ',', '.', '(', ')', ':']).any(|word| word == label);
        for (rule, &count) in rules.iter().zip(&trace.firings()) {
            let fires = has(last, &rule.label) || has(fire, &rule.label);
            let is_barred = has(barred, &rule.label);
            assert!(if count > 0 { !is_barred } else { !fires }, "{title}: {}", rule.label);
            assert!(fires || is_barred || !has(note, &rule.label), "{title} names {}", rule.label);
        }
    }
}

#[test]
fn between_them_the_examples_fire_every_built_in_rule() {
    let mut fired = BTreeSet::new();
    let scenarios = examples().into_iter().map(|example| example.link().scenario.clone());
    for trace in scenarios.filter(|it| it.algorithm.id().is_some()).map(|it| it.run().unwrap()) {
        // The last frame shows the rules of the round after it, such as R0 once all have gathered.
        for act in trace.rounds_after(0).take(trace.last_frame() as usize + 1).flat_map(|round| round.acts) {
            fired.extend(
                act.computed().map(|decision| (trace.scenario().algorithm.id().unwrap(), decision.rule())),
            );
        }
    }
    let rules = |id| (0..Algorithm::builtin(id).unwrap().rules().len()).map(move |rule| (id, rule));
    assert_eq!(fired, Algorithm::builtin_ids().flat_map(rules).collect());
}

#[test]
fn each_open_question_offers_a_search_that_the_known_answers_cover() {
    let known: Vec<Value> =
        serde_json::from_str(include_str!("../../../tests/expected/searches.json")).unwrap();
    let verdict = |find_form: FindForm| {
        let session = after("", [ScreenAction::FillFindForm(find_form)]);
        assert_eq!((session.screen.panel, session.screen.find_form), (Panel::Find, find_form));
        let asked =
            json!([find_form.colors, find_form.phi, STARTS[find_form.starts].value, find_form.crashes.key()]);
        let row = known
            .iter()
            .find(|row| json!([row["colors"], row["phi"], row["assumes"], row["crashes"]]) == asked);
        row.unwrap()["verdict"].as_str().unwrap()
    };
    let questions = examples().into_iter().filter_map(|example| example.link().framing.find.clone());
    let verdicts: Vec<&str> = questions.map(|key| verdict(FindForm::from_key(&key).unwrap())).collect();
    assert_eq!(verdicts, ["none", "none", "none", "found"]);
}

#[test]
fn an_example_is_not_shown_with_the_answers_to_other_questions() {
    let asked = actions![
        EditAction::SetCrashModel(Crashes::Anywhere),
        ScreenAction::FillFindForm(FindForm::BOTH_PARITIES),
        OpenAction::Scenario(1),
    ];
    let session = after("", asked);
    assert_eq!(
        (session.document().crash_model(), session.screen.panel, session.screen.find_form),
        (Crashes::Node, Panel::Rules, FindForm::BOTH_PARITIES)
    );
}

#[test]
fn the_lesson_on_the_lemmas_names_the_verdicts_that_the_prover_gives() {
    let lemmas = examples()
        .into_iter()
        .map(|example| example.link().clone())
        .filter(|link| link.framing.crash_colors.is_some());
    let verdicts = lemmas.map(|link| {
        let check = Check::new(link.scenario.algorithm, 1).crash_colors(link.framing.crash_colors);
        let answer = check.every_phi().unwrap().with_search_for_a_failure();
        (link.framing.title, answer.verdict(), answer.failure().map(|failure| failure.proof.check().phi()))
    });
    let expected = [
        ("White crashes: proved".into(), Verdict::Holds, None),
        ("Red crashes: proved".into(), Verdict::Holds, None),
        ("Blue crashes: fails".into(), Verdict::Fails, Some(2)),
    ];
    assert_eq!(verdicts.collect::<Vec<_>>(), expected);
}

#[test]
fn the_built_in_lessons_have_no_bad_line() {
    assert!(builtin_lessons().iter().all(|lesson| lesson.warnings().is_empty()));
}

#[test]
fn the_lesson_on_waves_names_the_verdicts_that_the_prover_gives_at_any_phi() {
    let waves: Vec<_> = examples()
        .into_iter()
        .filter(|example| example.link().scenario.algorithm.source().contains('*'))
        .collect();
    for phi in [2, 3] {
        let verdicts = waves.iter().map(|example| {
            let link = example.link();
            let check = Check::new(link.scenario.algorithm.clone(), phi).crashes(link.framing.crash_model());
            check.assess(2, |_| {}).unwrap().proof.verdict
        });
        assert_eq!(
            verdicts.collect::<Vec<_>>(),
            [[Verdict::Holds; 4].as_slice(), &[Verdict::Fails]].concat()
        );
    }
}

#[test]
fn the_candidate_for_even_starts_holds_as_far_as_its_note_says() {
    let example = examples()
        .into_iter()
        .find(|it| it.link().framing.note.contains("all 824 starts with M ≤ 15"))
        .unwrap();
    let report = Check::new(example.link().scenario.algorithm.clone(), 2).all_starts(15).unwrap().run();
    assert!(report.headline().starts_with("Holds: all 824 starts"), "{}", report.headline());
}
