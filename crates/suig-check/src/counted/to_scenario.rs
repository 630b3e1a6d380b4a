//! Gives names to counted robots, turning rounds of crowds into a scenario.

use suig_sim::{Color, Crash, Phase, Scenario, Turn, limits};

use crate::counted::frame::Actor;

#[derive(Clone, Copy, PartialEq, Eq)]
struct Member {
    /// Relative to the lowest robot, as in a crowd.
    node: i16,
    color: Color,
    crashed: bool,
}

struct Cast {
    scenario: Scenario,
    members: Vec<Member>,
    /// Robots by how long they have waited for a turn, longest first.
    queue: Vec<usize>,
    round: u32,
}

/// A scenario from `start` that plays `lead_in`, and then `cycle` for ever, fairly.
///
/// There is none if that takes more events than a scenario may hold.
pub(crate) fn cast(start: &Scenario, lead_in: &[Vec<Actor>], cycle: &[Vec<Actor>]) -> Option<Scenario> {
    let lowest = *start.robots.iter().min()?;
    let color = start.algorithm.colors()[0];
    let member = |node: &i32| Member { node: (node - lowest) as i16, color, crashed: false };
    let mut cast = Cast {
        scenario: start.clone(),
        members: start.robots.iter().map(member).collect(),
        queue: (0..start.robots.len()).collect(),
        round: 0,
    };
    for actors in lead_in {
        cast.play(actors);
    }
    let events = |scenario: &Scenario| scenario.idle.len() + scenario.left.len();
    let events_before_cycle = events(&cast.scenario);

    // The crowd returns after one lap, but the named robots may need several to be back in place.
    let mut laps = Vec::new();
    while events(&cast.scenario) <= limits::EVENTS {
        laps.push((cast.round, cast.members.clone()));
        for actors in cycle {
            cast.play(actors);
        }
        if events(&cast.scenario) == events_before_cycle {
            return Some(cast.scenario);
        }
        let closes =
            |(round, members): &&(u32, Vec<Member>)| *members == cast.members && cast.is_fair_since(*round);
        if let Some((round, _)) = laps.iter().rev().find(closes) {
            cast.scenario.repeat = Some(round + 1..=cast.round);
            return Some(cast.scenario);
        }
    }
    None
}

impl Cast {
    fn play(&mut self, actors: &[Actor]) {
        self.round += 1;
        let before = self.members.clone();
        let round = self.round;
        let mut served = Vec::new();
        for actor @ Actor { group, step, division } in actors {
            let in_group = Member { node: group.node, color: group.color, crashed: false };
            let mut waiting = self.queue.iter().copied().filter(|&robot| before[robot] == in_group);
            let [ahead, left] = actor.offsets();
            let parts = [
                (division.crash_before_compute, group.color, 0, Some(Phase::Look), false),
                (division.crash_before_move, step.color, 0, Some(Phase::Move), false),
                (division.go, step.color, ahead, None, false),
                (division.go_left_on_tie, step.color, left, None, true),
            ];
            for (robots, color, offset, crash, tie_left) in parts {
                for robot in waiting.by_ref().take(robots.into()) {
                    self.members[robot] =
                        Member { node: group.node + offset, color, crashed: crash.is_some() };
                    self.scenario.crashes.extend(crash.map(|phase| Crash::new(robot, round, phase)));
                    self.scenario.left.extend(tie_left.then(|| Turn::new(robot, round)));
                    served.push(robot);
                }
            }
            self.scenario.idle.extend(waiting.map(|robot| Turn::new(robot, round)));
        }
        self.queue.retain(|robot| !served.contains(robot));
        self.queue.extend(served);
        let lowest = self.members.iter().map(|member| member.node).min().unwrap_or(0);
        for member in &mut self.members {
            member.node -= lowest;
        }
    }

    fn is_fair_since(&self, round: u32) -> bool {
        let mut idle_rounds = vec![0; self.members.len()];
        for turn in self.scenario.idle.iter().filter(|turn| turn.round > round) {
            idle_rounds[turn.robot] += 1;
        }
        idle_rounds.iter().all(|&idle| idle < self.round - round)
    }
}
