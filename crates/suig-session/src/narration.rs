//! The run in words, for the status line and for screen readers.

use suig_sim::{Act, Color, Movement, Phase, Robot};

use super::Session;

/// Longer lists are summed up.
const MOST_NAMED: usize = 12;

pub fn color_name(color: Color) -> String {
    match color.letter() {
        'W' => "White".into(),
        'R' => "Red".into(),
        'B' => "Blue".into(),
        letter => letter.into(),
    }
}

/// "a", "a and b" or "a, b and c".
pub fn listed(items: &[String]) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [most @ .., last] if items.len() <= MOST_NAMED => format!("{} and {last}", most.join(", ")),
        _ => format!("{} and {} more", items[..MOST_NAMED].join(", "), items.len() - MOST_NAMED),
    }
}

/// The verdict on the last frame, and before it what comes next.
pub fn status(session: &Session) -> String {
    if let Some(rounds) = session.run.progress() {
        return format!("Computing the run: {} thousand rounds so far…", rounds / 1000);
    }
    if session.trace().is_none() {
        return "Place two or more robots: click a node, or type a start.".into();
    }
    if session.is_at_end() {
        return session.run.verdict.to_string();
    }
    let round = &session.run.round;
    let robots_that = |test: &dyn Fn(&Act) -> bool, one: &str, several: &str| {
        let robots = round.acts.iter().zip(1..).filter(|(act, _)| test(act));
        let names: Vec<String> = robots.map(|(_, number): (_, usize)| format!("r{number}")).collect();
        match names.len() {
            0 => None,
            1 => Some(format!("{} {one}", names[0])),
            2..=4 => Some(format!("{} {several}", listed(&names))),
            count => Some(format!("{count} robots {several}")),
        }
    };
    let crashing = |phase: Phase| {
        robots_that(&|act| act.crash == Some(phase), "crashes", "crash")
            .map(|who| format!("{who} before {phase}"))
    };
    let table = session.scenario().algorithm.rules();
    let fired = (0..table.len()).filter(|&rule| fires(&round.acts, rule) > 0);
    let labels: Vec<String> = fired.map(|rule| table[rule].label.clone()).collect();
    let firing = match labels.len() {
        0 => "no rule fires".into(),
        1 => format!("rule {} fires", labels[0]),
        _ => format!("rules {} fire", listed(&labels)),
    };
    let idle = robots_that(&|act| act.idle, "is idle", "are idle");
    let (heading, events) = match session.position().phases_done {
        0 => {
            let crashes = Phase::ALL.map(crashing);
            (
                format!("Next, round {}", round.number),
                [Some(firing), idle].into_iter().chain(crashes).collect(),
            )
        }
        1 => {
            let looked = Some("the active robots have their views".into());
            (format!("Round {}, after Look", round.number), vec![looked, crashing(Phase::Compute)])
        }
        _ => {
            let moves = |act: &Act| {
                act.crash.is_none() && act.computed().is_some_and(|it| it.movement != Movement::Stay)
            };
            let moving = robots_that(&moves, "is about to move", "are about to move");
            let events = vec![Some("the lights are set".into()), moving, crashing(Phase::Move)];
            (format!("Round {}, after Compute", round.number), events)
        }
    };
    format!("{heading}: {}.", events.into_iter().flatten().collect::<Vec<String>>().join("; "))
}

/// How many robots fire `rule`.
pub fn fires(acts: &[Act], rule: usize) -> usize {
    acts.iter().filter(|act| act.computed().is_some_and(|decision| decision.rule() == rule)).count()
}

pub fn robot_in_words(robot: &Robot) -> String {
    format!(
        "{}{} on node {}",
        if robot.crashed { "crashed " } else { "" },
        color_name(robot.color),
        robot.node
    )
}

/// The frame on show.
pub fn frame_in_words(session: &Session) -> String {
    let robots = &session.run.round.before;
    let mut groups: Vec<(&Robot, usize)> = Vec::new();
    for robot in robots {
        match groups.iter().position(|(other, _)| *other == robot) {
            Some(group) => groups[group].1 += 1,
            None if groups.len() == MOST_NAMED => break,
            None => groups.insert(groups.partition_point(|(other, _)| other.node <= robot.node), (robot, 1)),
        }
    }
    let described = if groups.iter().map(|(_, count)| count).sum::<usize>() < robots.len() {
        let nodes = suig_figure::Camera::extent(robots.iter().map(|robot| robot.node));
        format!("{} robots on nodes {} to {}", robots.len(), nodes.start(), nodes.end())
    } else {
        listed(
            &groups
                .iter()
                .map(|(robot, count)| format!("{count} {}", robot_in_words(robot)))
                .collect::<Vec<_>>(),
        )
    };
    match session.position().frame {
        _ if robots.is_empty() => "The line is empty.".into(),
        0 => format!("Start: {described}."),
        frame => format!("After round {frame}: {described}."),
    }
}
