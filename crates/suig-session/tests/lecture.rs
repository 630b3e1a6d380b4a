//! Own words, two tables side by side, presenting, and addresses that others can open.

mod support;

use std::sync::atomic::{AtomicU32, Ordering};

use suig_session::public_address::{is_private, public_address};
use suig_session::*;

use self::support::*;

fn words(title: &str, note: &str) -> EditAction {
    EditAction::TypeWords(TypedWords { title: title.into(), note: note.into() })
}

#[test]
fn words_outlast_edits_and_a_cleared_line_and_are_one_step_to_undo() {
    let mut session =
        after(STUCK, actions![words("W", ""), words("Why\nφ? ", "Look."), EditAction::EndGesture]);
    for edit in [Edit::SetPhi(3), Edit::Clear] {
        session.apply(edit);
        let reopened = open(&session.link(0)).document().framing.clone();
        assert_eq!((&*reopened.title, &*reopened.note), ("Why φ?", "Look."));
    }
    session.apply(words("Kept", &"x".repeat(401)));
    assert!(
        session.editing.typed_words.as_ref().unwrap().refusal().is_some()
            && session.document().framing.note == "Look."
    );
    for _ in 0..4 {
        session.apply(Action::Undo);
    }
    assert_eq!(session.link(0), STUCK);
}

#[test]
fn two_tables_share_one_timeline_and_the_first_difference_is_found() {
    let mut session = after(
        STUCK,
        actions![
            EditAction::Compare(suig_sim::Algorithm::builtin("alg2-repaired")),
            PlayAction::Seek(Position::frame(7))
        ],
    );
    let agreement = |session: &Session| session.player.comparison.as_ref().unwrap().agreement;
    assert_eq!((session.player.last_frame(), agreement(&session)), (8, Agreement::DiffersIn(6)));
    assert!(
        !session.player.is_at_end()
            && session.ended_trace().is_some()
            && session.player.run.round.number == 6
    );
    session.apply(EditAction::Compare(suig_sim::Algorithm::builtin("alg2")));
    assert_eq!((session.player.position().frame, agreement(&session)), (5, Agreement::Throughout));
    session.apply(Edit::SetAlgorithm(builtin_tables()[0].clone()));
    assert_eq!(agreement(&session), Agreement::DiffersIn(1));
}

#[test]
fn a_long_comparison_is_done_in_slices() {
    static NOW: AtomicU32 = AtomicU32::new(0);
    let slow = || f64::from(NOW.fetch_add(6, Ordering::Relaxed));
    let mut session = with_clock("alg=alg2&robots=0..200&vs=alg2-repaired&t=50", slow);
    let slices =
        std::iter::from_fn(|| session.player.progress().map(|_| session.apply(PlayAction::ComputeMore)))
            .count();
    assert!(slices > 50 && session.player.position().frame == 50, "{slices}");
    assert_eq!(session.player.comparison.unwrap().agreement, Agreement::Throughout);
}

#[test]
fn a_show_of_a_scenario_outside_any_lesson_has_no_other_slide() {
    let own = "#v=1&alg=alg1&phi=1&robots=0,1,2,3,4";
    let mut session = after(own, [OpenAction::Present, OpenAction::ChangeSlide { forward: true }]);
    assert_eq!((session.link(0), session.screen.presentation().step), (own.into(), true));
    session.apply(OpenAction::StopPresenting);
    assert_eq!((session.link(0), session.screen.presentation()), (own.into(), Default::default()));
}

#[test]
fn only_addresses_that_others_can_open_are_public() {
    for url in [
        "file:///a/b.html",
        "http://127.0.0.1:8080/",
        "http://localhost/",
        "http://a.localhost:1",
        "http://[::1]/",
    ] {
        assert!(is_private(url) && public_address(url).is_err(), "{url}");
    }
    assert!(!is_private("https://127.example.org/localhost"));
    assert_eq!(public_address(" example.org "), Ok("https://example.org/".into()));
    assert_eq!(public_address("HTTP://example.org/Suig/#v=1"), Ok("http://example.org/Suig/".into()));
    assert!(
        ["javascript://x", "not an address", "https://"].iter().all(|typed| public_address(typed).is_err())
    );
}
