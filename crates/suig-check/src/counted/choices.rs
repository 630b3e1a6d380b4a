//! What the adversary can do to a counted frame in one round.

use std::ops::ControlFlow;

use suig_sim::{Adversary, Movement};

use super::{CountedActor, CountedFrame};
use crate::Scheduler;

/// How many robots of a group do what in a round. The rest are idle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct GroupChoice {
    pub crash_before_compute: u16,
    pub crash_before_move: u16,
    /// The robots that take their step, and go right on a tie.
    pub go: u16,
    pub go_left_on_tie: u16,
}

impl GroupChoice {
    pub fn crashing(self) -> u16 {
        self.crash_before_compute + self.crash_before_move
    }

    pub fn activated(self) -> u16 {
        self.go + self.go_left_on_tie + self.crashing()
    }
}

impl CountedActor {
    /// The ways to crash one or more of the group's robots, with the others idle.
    ///
    /// A crash takes one robot for each phase, or the whole group. Taking more but not all gains the adversary
    /// nothing, because a spare robot can always copy another.
    pub fn ways_to_crash(&self, adversary: Adversary) -> Vec<GroupChoice> {
        let all = self.group.robots;
        let crash = |crash_before_compute, crash_before_move| GroupChoice {
            crash_before_compute,
            crash_before_move,
            ..GroupChoice::default()
        };
        let mut ways = vec![crash(1, 0), crash(all, 0)];
        if self.step.recolors_and_moves(self.group.color) {
            ways.extend([crash(0, 1), crash(0, all), crash(1, 1), crash(all - 1, 1)]);
        }
        ways.retain(|way| {
            way.crashing() <= all
                && adversary.crashes.allows(way.crashing().into(), 1)
                && (way.crash_before_compute == 0 || adversary.may_leave(self.group.color))
                && (way.crash_before_move == 0 || adversary.may_leave(self.step.color))
        });
        ways.sort_unstable();
        ways.dedup();
        ways
    }

    /// All choices for the group, with the plainest first: no crash, nobody idle, and ties to the right.
    fn choices(&self, scheduler: Scheduler, adversary: Adversary, may_crash: bool) -> Vec<GroupChoice> {
        let mut crashes = vec![GroupChoice::default()];
        if may_crash {
            crashes.extend(self.ways_to_crash(adversary));
        }
        let mut choices = Vec::new();
        for crash in crashes {
            let working = self.group.robots - crash.crashing();
            let least_active = if scheduler == Scheduler::Fsync { working } else { 0 };
            for active in (least_active..=working).rev() {
                let most_left = if self.step.movement == Movement::Tie { active } else { 0 };
                for go_left_on_tie in 0..=most_left {
                    choices.push(GroupChoice { go: active - go_left_on_tie, go_left_on_tie, ..crash });
                }
            }
        }
        choices
    }
}

/// Calls `visit` with the frame's `actors` set to each of the adversary's choices, always in the same order.
///
/// Rounds in which no actor is activated are left out, unless there is no actor.
pub(crate) fn for_each_choice<T>(
    frame: &CountedFrame,
    mut actors: Vec<CountedActor>,
    scheduler: Scheduler,
    adversary: Adversary,
    mut visit: impl FnMut(&[CountedActor]) -> ControlFlow<T>,
) -> ControlFlow<T> {
    let (crashes, sites) = (adversary.crashes, frame.sites.len());
    // Where the first crash fixes the site, the rounds without a crash come first, and then those of each site.
    let fixes_site = crashes.next_crash_fixes_site(sites);
    let mut new_sites = vec![None];
    new_sites.extend(actors.iter().filter(|_| fixes_site).map(|actor| Some(actor.group.node)));
    new_sites.dedup();
    for new_site in new_sites {
        let may_crash = |node| {
            if fixes_site {
                new_site == Some(node)
            } else {
                crashes.allows_another(sites, frame.has_site(node))
            }
        };
        let options: Vec<_> = actors
            .iter()
            .map(|actor| actor.choices(scheduler, adversary, may_crash(actor.group.node)))
            .collect();
        let mut picks = vec![0; actors.len()];
        loop {
            for (index, actor) in actors.iter_mut().enumerate() {
                actor.choice = options[index][picks[index]];
            }
            let crashing: u16 = actors.iter().map(|actor| actor.choice.crashing()).sum();
            let is_allowed = (crashing > 0 || new_site.is_none()) && crashes.allows(crashing.into(), 1);
            let is_eventful = actors.is_empty() || actors.iter().any(|actor| actor.choice.activated() > 0);
            if is_allowed && is_eventful {
                visit(&actors)?;
            }
            // The picks count up like the digits of a number.
            let Some(digit) = (0..picks.len()).find(|&index| picks[index] + 1 < options[index].len()) else {
                break;
            };
            picks[digit] += 1;
            picks[..digit].fill(0);
        }
    }
    ControlFlow::Continue(())
}
