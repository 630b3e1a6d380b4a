//! An adversary that chooses towers, crashes and ties at random.

use fastrand::Rng;
use suig_sim::{Adversary, Movement};

use super::draw::{index_below, one_of};
use crate::counted::{CountedActor, CountedFrame, GroupChoice};

/// The chances for one run. They differ from run to run, since some failures need many crashes, some need a late
/// one, and some are prevented by any.
pub(super) struct RandomAdversary {
    limits: Adversary,
    /// The chance that a node of the start has a tower.
    tower: f32,
    /// The chance, in each round, that robots crash on a new node, if the crash model allows that.
    new_site: f32,
    /// The chance that an actor crashes on a node where robots have crashed.
    crash_on_site: f32,
    /// The chance that a robot goes left on a tie.
    left: f32,
}

impl RandomAdversary {
    pub fn draw(random: &mut Rng, limits: Adversary) -> Self {
        Self {
            limits,
            tower: one_of(random, &[0.0, 0.1, 0.5, 1.0]),
            new_site: one_of(random, &[0.0, 0.0, 0.005, 0.02, 0.05, 0.2, 0.5]),
            crash_on_site: one_of(random, &[0.0, 0.2, 0.6]),
            left: one_of(random, &[0.0, 0.1, 0.5, 0.9, 1.0]),
        }
    }

    /// The same chances for each run. Under most tables a run takes about M rounds, and so often has a crash.
    pub fn for_a_sample(limits: Adversary, span: u32) -> Self {
        Self { limits, tower: 0.1, new_site: 1.0 / span as f32, crash_on_site: 0.5, left: 0.5 }
    }

    /// The robots of a start with these occupied nodes.
    pub fn place_robots(&self, random: &mut Rng, nodes: &[i32]) -> Vec<i32> {
        let mut robots = Vec::new();
        for &node in nodes {
            let height = if random.f32() < self.tower { random.u32(2..=4) } else { 1 };
            robots.extend(std::iter::repeat_n(node, height as usize));
        }
        robots
    }

    /// Sets the choice of each of the frame's `actors`, for an FSYNC round within the crash model.
    pub fn choose(&self, random: &mut Rng, frame: &CountedFrame, actors: &mut [CountedActor]) {
        let first_to_crash = self.first_to_crash(random, frame, actors.len());
        let new_site = first_to_crash.map(|index| actors[index].group.node);
        for (index, actor) in actors.iter_mut().enumerate() {
            let node = actor.group.node;
            let is_on_site = new_site == Some(node) || frame.has_site(node);
            let crashes_too = is_on_site
                && self.limits.crashes.allows_several_robots()
                && random.f32() < self.crash_on_site;
            actor.choice = GroupChoice::default();
            if first_to_crash == Some(index) || crashes_too {
                let ways = actor.ways_to_crash(self.limits);
                if !ways.is_empty() {
                    actor.choice = one_of(random, &ways);
                }
            }
            for _ in actor.choice.crashing()..actor.group.robots {
                if actor.step.movement == Movement::Tie && random.f32() < self.left {
                    actor.choice.go_left_on_tie += 1;
                } else {
                    actor.choice.go += 1;
                }
            }
        }
    }

    /// The index of an actor that opens a new crash site in this round, if any does.
    fn first_to_crash(&self, random: &mut Rng, frame: &CountedFrame, actors: usize) -> Option<usize> {
        let may_open_site = self.limits.crashes.allows_another(frame.sites.len(), false);
        if !may_open_site || actors == 0 || random.f32() >= self.new_site {
            return None;
        }
        // The borders get most crashes, even where a busy middle has most of the actors.
        Some(match random.u32(..3) {
            0 => 0,
            1 => actors - 1,
            _ => index_below(random, actors),
        })
    }
}
