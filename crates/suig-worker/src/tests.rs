//! Jobs from request to reply, without a browser.

use std::cell::RefCell;

use suig_check::{Check, Verdict};
use suig_protocol::{CheckAllStarts, Job, Mend, Prove, QrCode, UNREADABLE, Update};
use suig_sim::{Algorithm, Scenario};

use super::*;
use crate::job::{Handler, link_to};

fn updates<J: Job>(request: &[u8], handler: Handler) -> Vec<Update<J::Reply>> {
    let updates = RefCell::new(Vec::new());
    let send = |bytes: Vec<u8>| updates.borrow_mut().push(Update::from_bytes(&bytes));
    Port { send: &send, is_progress_due: &|| true }.answer(request, handler);
    updates.into_inner()
}

fn ask<J: Job>(job: J, handler: Handler) -> Vec<Update<J::Reply>> {
    updates::<J>(&job.into_request().to_bytes(), handler)
}

#[test]
fn a_job_reports_progress_and_then_gives_its_own_type_of_reply() {
    let job = CheckAllStarts { link: "alg=alg2&phi=3&crashes=one".into(), max_span: 18 };
    let updates = ask(job, handle_check);
    let [Update::Working(_), .., Update::Done(answer)] = &updates[..] else { panic!("it did not end") };
    assert_eq!((answer.finding.verdict, answer.spans.len()), (Verdict::Fails, 17));
    assert!(answer.finding.link.as_ref().unwrap().contains("&crash="));
}

#[test]
fn a_job_that_cannot_be_done_or_read_says_why() {
    let too_long = "this link has 3000 characters, and a QR code holds at most 2,953";
    assert_eq!(ask(QrCode { url: "x".repeat(3000) }, handle_export), [Update::Failed(too_long.into())]);
    assert_eq!(updates::<QrCode>(&[99], handle_export), [Update::Failed(UNREADABLE.into())]);
    assert_eq!(ask(QrCode { url: "x".into() }, handle_check), [Update::Failed(UNREADABLE.into())]);
}

#[test]
fn an_inconclusive_answer_comes_before_the_random_runs_that_overturn_it() {
    let table = include_str!("../../../tests/inputs/blinking-middle.rules").parse().unwrap();
    let link = job::link_to(suig_sim::Scenario::new(table, 4, vec![0, 2]));
    let updates = ask(Prove { link: link + "&crashes=none", tries_every_phi: true }, handle_check);
    let [.., Update::Provisional(first), Update::Done(last)] = &updates[..] else { panic!("one is missing") };
    assert_eq!((first.finding.verdict, last.finding.verdict), (Verdict::Inconclusive, Verdict::Fails));
    assert!(first.finding.remark.as_ref().unwrap().ends_with("Trying random runs…"));
}

#[test]
fn the_text_of_a_mended_table_is_what_was_proved() {
    let text = "colors: W\nassumes: M odd\n\nflee: .^phi [W] . W .^(phi-2) :: <-\nwalk: .^phi [W] W ?^(phi-1) :: ->\n";
    let table = text.parse::<Algorithm>().unwrap().with_rules_off([0]);
    let link = link_to(Scenario::new(table, 2, Vec::new()));
    let Some(Update::Done(answer)) = ask(Mend { link }, handle_search).pop() else { panic!() };
    let stored: Algorithm = answer.text.unwrap().parse().unwrap();
    assert_eq!((stored.rules()[0].label.as_str(), &stored.rules()[0].meaning), ("walk", &None));
    assert_eq!(Check::new(stored, 2).assess(2, |_| {}).unwrap().proof.verdict, Verdict::Holds);
}

#[test]
fn a_proof_for_every_phi_leaves_the_worst_rounds_to_a_job_of_their_own() {
    let prove = |tries_every_phi| ask(Prove { link: "alg=alg1&phi=3".into(), tries_every_phi }, handle_check);
    let [Update::Done(first)] = &prove(true)[..] else { panic!() };
    assert_eq!(first.finding.headline, "Proved for every length and every φ: at most M − 1 rounds.");
    let updates = ask(suig_protocol::FindWorstRounds { link: "alg=alg1&phi=3".into() }, handle_check);
    let Some(Update::Done(rounds)) = updates.last() else { panic!() };
    assert_eq!((&first.rounds, rounds.by_span.len()), (&None, 19));
    assert!(matches!(prove(false).last(), Some(Update::Done(answer)) if !answer.is_for_every_phi));
}

#[test]
fn a_sample_covers_both_tables_and_its_failing_run_fails_on_the_second_line() {
    let updates = ask(
        suig_protocol::SampleRuns { links: vec!["alg=alg2-repaired&phi=2".into(), "alg=alg2&phi=2".into()] },
        handle_check,
    );
    let Some(Update::Done(tables)) = updates.last() else { panic!() };
    assert_eq!(
        (&*tables[0].summary.in_words(), &tables[0].failing_run),
        ("All 3800 runs meet the goal.", &None)
    );
    for span in &tables[0].summary.spans {
        let [least, mean, most] = span.least_mean_most().unwrap();
        assert!(least <= mean && mean <= most && most <= f64::from(2 * span.span - 2), "{span:?}");
    }
    let mut run = tables[1].failing_run.as_ref().unwrap().parse::<suig_link::Link>().unwrap().scenario;
    assert_eq!(run.run().unwrap().meets_goal(), Some(true));
    run.algorithm = suig_sim::Algorithm::builtin("alg2").unwrap();
    assert_eq!(run.run().unwrap().meets_goal(), Some(false));
}

#[test]
fn a_box_that_the_diagram_has_no_room_for_stays_closed_and_the_diagram_stays() {
    use suig_protocol::{Background, CasesQuestion, DrawCases};

    let link = "alg=two-colors&phi=2";
    let cases = crate::job::check_of(link, 100_000).unwrap().cases(5).unwrap();
    // The gathered case comes last, and has the most neighbours.
    let opened = (0..cases.cases.len()).rev().map(|case| cases.picture(case)).collect();
    let question = CasesQuestion { link: link.into(), width: 5, opened };
    let updates = ask(DrawCases { question, background: Background::Light }, crate::handle_cases);
    let Some(Update::Done(answer)) = updates.last() else { panic!() };
    assert!(
        answer.refusal.as_ref().unwrap().contains("the limit for a drawing is 150")
            && answer.parts.len() > 150
    );
}
