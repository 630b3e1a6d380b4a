//! The run in words, for the status line and for screen readers.

mod effects;
pub(crate) mod parting;

use suig_check::Crashes;
use suig_sim::{Act, Color, Movement, Outcome, Phase, Robot, Round, ScenarioError, Trace};

use self::parting::parting_in_words;
use crate::phrase::MOST_LISTED;
use crate::{Phrase, Piece, Session, builtin_tables, phrase};

/// Values of [`Position::phases_done`](crate::Position::phases_done).
const BEFORE_LOOK: u8 = 0;
const AFTER_LOOK: u8 = 1;

pub fn color_name(color: Color) -> Phrase {
    match color.letter() {
        'W' => "White".into(),
        'R' => "Red".into(),
        'B' => "Blue".into(),
        letter => Piece::Label(letter.into()).into(),
    }
}

/// The status line. At the last frame it gives the verdict, and before that it says what happens next.
pub fn status(session: &Session) -> Phrase {
    if session.start_refusal().is_some() {
        return "The typed start is not running. The line still shows the one before it.".into();
    }
    if let Some(rounds) = session.player.run.progress() {
        return format!("Computing the run: {} thousand rounds so far…", rounds / 1000).into();
    }
    // A run that is neither being computed nor finished is of an unfinished scenario.
    let Some(finished) = &session.player.run.finished else {
        return match session.scenario().validate() {
            Err(ScenarioError::UnknownColor(robot, letter)) => phrase![
                Piece::Robot(robot),
                format!(
                    " starts in the colour {letter}, which this table lacks. Change the table or the start."
                ),
            ],
            _ => "Place two or more robots: click a node, or type a start.".into(),
        };
    };
    if session.ended_trace().is_some() {
        // Programs read the outcome off the status's first word, so that stays.
        let crashes = session.document().crash_model();
        if meets_only_weaker_goal(&finished.trace, crashes) {
            return format!("{} That {}.", finished.verdict, crashes.goal().gathers).into();
        }
        let parting = finished.parting.as_ref().map(|round| parting_in_words(&finished.trace, round));
        return Phrase::paragraph([finished.verdict.as_str().into()].into_iter().chain(parting).collect());
    }
    if session.is_outcome_hidden() && !session.player.playback.playing {
        return "What happens next, and how does it end? Make up your mind, and then play.".into();
    }
    let round = &session.player.run.round;
    let crashing = |phase: Phase| {
        let who = robots_that(round, |act| act.crash == Some(phase), [" crashes", " crash"])?;
        Some(phrase![who, format!(" before {phase}.")])
    };
    let sentences = match session.player.position().phases_done {
        BEFORE_LOOK => {
            let effects = effects::in_words(session.scenario(), round, &builtin_tables());
            let idle = robots_that(round, |act| act.idle, [" is idle.", " are idle."]);
            [Some("Next:".into()), Some(effects), idle].into_iter().chain(Phase::ALL.map(crashing)).collect()
        }
        AFTER_LOOK => {
            let looked = format!("Round {}, after Look: the active robots have their views.", round.number);
            vec![Some(looked.into()), crashing(Phase::Compute)]
        }
        _after_compute => {
            let moves = |act: &Act| {
                act.crash.is_none()
                    && act.computed().is_some_and(|decision| decision.movement != Movement::Stay)
            };
            let moving = robots_that(round, moves, [" is about to move.", " are about to move."]);
            let computed = format!("Round {}, after Compute: the lights are set.", round.number);
            vec![Some(computed.into()), moving, crashing(Phase::Move)]
        }
    };
    Phrase::paragraph(sentences.into_iter().flatten().collect())
}

/// The robots whose act passes `test`, and a verb for one or for several.
fn robots_that(round: &Round, test: impl Fn(&Act) -> bool, [one, several]: [&str; 2]) -> Option<Phrase> {
    let robots: Vec<usize> = (0..round.acts.len()).filter(|&robot| test(&round.acts[robot])).collect();
    match robots.len() {
        0 => None,
        1 => Some(phrase![Piece::Robot(robots[0]), one]),
        2..=4 => Some(phrase![Phrase::list(robots.into_iter().map(Piece::Robot)), several]),
        count => Some(format!("{count} robots{several}").into()),
    }
}

/// How a run ends, judged by the goal that goes with the crash model.
#[derive(Clone, Debug, PartialEq)]
pub struct Ending {
    /// The run's outcome. One that meets the weaker goal, where that is the goal, counts as gathered.
    pub judged_as: Outcome,
    /// The ending in a few words.
    pub summary: String,
}

impl Ending {
    pub fn of(trace: &Trace, crashes: Crashes) -> Self {
        if meets_only_weaker_goal(trace, crashes) {
            return Self { judged_as: Outcome::Gathered, summary: crashes.goal().gathers.into() };
        }
        let rounds = match trace.round() {
            1 => "1 round".into(),
            rounds => format!("{rounds} rounds"),
        };
        let summary = match (trace.outcome(), trace.round()) {
            (Outcome::Gathered, 0) => "already gathered".into(),
            (Outcome::Gathered, _) => format!("gathers in {rounds}"),
            (Outcome::Stuck, 0) => "stuck at once".into(),
            (Outcome::Stuck, _) => format!("stuck after {rounds}"),
            (Outcome::Loop, _) => "loops for ever".into(),
            _ => "undecided".into(),
        };
        Self { judged_as: trace.outcome(), summary }
    }
}

/// Whether a run that does not gather does all that is asked under this crash model.
fn meets_only_weaker_goal(trace: &Trace, crashes: Crashes) -> bool {
    crashes.allows_several_sites() && trace.outcome() != Outcome::Gathered && trace.settled_from().is_some()
}

/// Whether a robot fires `rule` in `round`.
pub fn fires(round: &Round, rule: usize) -> bool {
    round.acts.iter().any(|act| act.computed().is_some_and(|decision| decision.rule() == rule))
}

pub fn robot_in_words(robot: &Robot) -> Phrase {
    phrase![
        if robot.crashed { "crashed " } else { "" },
        color_name(robot.color),
        format!(" on node {}", robot.node)
    ]
}

/// Describes the frame before `round`, for a screen reader.
pub fn frame_in_words(round: &Round) -> String {
    let robots = &round.before;
    let described = match like_robots(robots) {
        Some(groups) => {
            Phrase::list(groups.iter().map(|(robot, count)| format!("{count} {}", robot_in_words(robot))))
                .to_string()
        }
        None => {
            let nodes = suig_figure::Camera::extent(robots.iter().map(|robot| robot.node));
            format!("{} robots on nodes {} to {}", robots.len(), nodes.start(), nodes.end())
        }
    };
    match round.number - 1 {
        _ if robots.is_empty() => "The line is empty.".into(),
        0 => format!("Start: {described}."),
        frame => format!("After round {frame}: {described}."),
    }
}

/// Counts the robots that are alike, from left to right. Returns `None` if there are too many kinds to list.
fn like_robots(robots: &[Robot]) -> Option<Vec<(&Robot, usize)>> {
    let mut groups: Vec<(&Robot, usize)> = Vec::new();
    for robot in robots {
        match groups.iter().position(|(other, _)| *other == robot) {
            Some(group) => groups[group].1 += 1,
            None if groups.len() == MOST_LISTED => return None,
            None => groups.insert(groups.partition_point(|(other, _)| other.node <= robot.node), (robot, 1)),
        }
    }
    Some(groups)
}
