//! A frame with its robots counted but not named, and the adversary's choices in it.

use suig_sim::{Color, ColorSet, Movement};

use crate::model::actor_finder::{Decider, Step};
use crate::model::{Row, Site, add_crash};
use crate::{Crashes, Scheduler};

/// The working robots of one colour on one node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Group {
    pub node: i16,
    pub color: Color,
    pub robots: u16,
    /// Whether it has had a turn since all groups last had one. If its robots take turns in order,
    /// a cycle in which all groups get theirs is fair to each robot.
    served: bool,
}

/// Its lowest occupied node is 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Crowd {
    pub groups: Box<[Group]>,
    sites: Box<[Site]>,
}

/// How the robots of a group divide up in a round. The rest are idle.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Division {
    pub go: u16,
    pub go_left_on_tie: u16,
    pub crash_before_compute: u16,
    pub crash_before_move: u16,
}

impl Division {
    fn crashing(self) -> u16 {
        self.crash_before_compute + self.crash_before_move
    }

    fn activated(self) -> u16 {
        self.go + self.go_left_on_tie + self.crashing()
    }
}

/// A group that would change something.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Actor {
    pub group: Group,
    pub step: Step,
    pub division: Division,
}

impl Actor {
    /// The nodes that `go` and `go_left_on_tie` lead to, relative to its own.
    pub fn offsets(&self) -> [i16; 2] {
        match self.step.movement {
            Movement::Stay => [0, 0],
            Movement::Left => [-1, -1],
            Movement::Right | Movement::Tie => [1, -1],
        }
    }
}

/// What a round is like.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Marks {
    pub moves: bool,
    /// Robots move, or stand apart from their goal.
    pub ungathered: bool,
    /// With this round, every group has had a turn.
    pub fair: bool,
}

impl Crowd {
    pub fn start(robots: &[i32], color: Color) -> Self {
        let lowest = robots.iter().min().copied().unwrap_or(0);
        let group = |node: &i32| Group { node: (node - lowest) as i16, color, robots: 1, served: false };
        Self::merged(robots.iter().map(group).collect(), Vec::new())
    }

    fn merged(mut groups: Vec<Group>, mut sites: Vec<Site>) -> Self {
        groups.retain(|group| group.robots > 0);
        groups.sort_unstable();
        groups.dedup_by(|later, kept| {
            let same = (later.node, later.color) == (kept.node, kept.color);
            if same {
                kept.robots += later.robots;
                kept.served &= later.served;
            }
            same
        });
        let firsts = [groups.first().map(|group| group.node), sites.first().map(|site| site.node() as i16)];
        let lowest = firsts.into_iter().flatten().min().unwrap_or(0);
        for group in &mut groups {
            group.node -= lowest;
        }
        for site in &mut sites {
            *site = site.moved((-lowest).into());
        }
        Self { groups: groups.into(), sites: sites.into() }
    }

    pub fn width(&self) -> usize {
        let last_site = self.sites.last().map_or(0, |site| site.node());
        self.groups.last().map_or(0, |group| group.node as usize).max(last_site) + 1
    }

    /// As [`Row::is_settled`].
    fn is_settled(&self) -> bool {
        let is_home = |group: &Group| self.sites.iter().any(|site| site.node() == group.node as usize);
        self.width() == 1 || self.groups.iter().all(is_home)
    }

    pub fn actors(&self, decider: &mut Decider) -> Vec<Actor> {
        let mut working = vec![ColorSet::EMPTY; self.width()];
        for &Group { node, color, .. } in &self.groups {
            working[node as usize] = working[node as usize].with(color);
        }
        let row = Row { working: &working, alone: &[], sites: &self.sites };
        let mut actors = Vec::new();
        let mut groups = self.groups.iter();
        decider.for_each_actor(row, |node, color, step| {
            let group = groups.find(|group| (group.node as usize, group.color) == (node, color));
            actors.extend(group.map(|&group| Actor { group, step, division: Division::default() }));
        });
        actors
    }

    /// The crowd after `actors` divide up as they are set to.
    pub fn after(&self, actors: &[Actor]) -> (Self, Marks) {
        let mut groups: Vec<Group> =
            self.groups.iter().map(|&group| Group { served: true, ..group }).collect();
        let mut sites = self.sites.to_vec();
        let mut moves = false;
        for actor @ &Actor { group, step, division } in actors {
            if let Ok(index) = self.groups.binary_search(&group) {
                groups[index].robots -= division.activated();
                groups[index].served = group.served || division.activated() > 0;
            }
            for (robots, offset) in [division.go, division.go_left_on_tie].into_iter().zip(actor.offsets()) {
                groups.push(Group { node: group.node + offset, color: step.color, robots, served: true });
                moves |= robots > 0 && offset != 0;
            }
            let crashing =
                [(division.crash_before_compute, group.color), (division.crash_before_move, step.color)];
            for (_, color) in crashing.into_iter().filter(|(robots, _)| *robots > 0) {
                add_crash(&mut sites, group.node as usize, ColorSet::EMPTY.with(color));
            }
        }
        let fair = groups.iter().all(|group| group.served);
        for group in &mut groups {
            group.served &= !fair;
        }
        (Self::merged(groups, sites), Marks { moves, ungathered: moves || !self.is_settled(), fair })
    }

    /// Calls `visit` with each of the adversary's choices, in a fixed order, while it returns true.
    ///
    /// Rounds in which nothing happens are left out, unless nothing can.
    pub fn for_each_choice(
        &self,
        mut actors: Vec<Actor>,
        scheduler: Scheduler,
        crashes: Crashes,
        visit: &mut dyn FnMut(&[Actor]) -> bool,
    ) {
        let has_a_site = crashes == Crashes::Node || (crashes == Crashes::One && self.sites.is_empty());
        let mut sites = vec![self.sites.first().filter(|_| has_a_site).map(|site| site.node() as i16)];
        if has_a_site && self.sites.is_empty() {
            sites.extend(actors.iter().map(|actor| Some(actor.group.node)));
            sites.dedup();
        }
        for site in sites {
            let may_crash = |actor: &Actor| crashes == Crashes::Anywhere || site == Some(actor.group.node);
            let divisions = |actor: &Actor| divisions(actor, scheduler, may_crash(actor));
            let options: Vec<Vec<Division>> = actors.iter().map(divisions).collect();
            let mut picks = vec![0; actors.len()];
            loop {
                for ((actor, options), &pick) in actors.iter_mut().zip(&options).zip(&picks) {
                    actor.division = options[pick];
                }
                let crashing: u16 = actors.iter().map(|actor| actor.division.crashing()).sum();
                let is_repeat = crashing == 0 && site.is_some() && self.sites.is_empty();
                let is_allowed = crashes != Crashes::One || crashing <= 1;
                let is_eventful =
                    actors.is_empty() || actors.iter().any(|actor| actor.division.activated() > 0);
                if !is_repeat && is_allowed && is_eventful && !visit(&actors) {
                    return;
                }
                let Some(turning) = (0..picks.len()).find(|&i| picks[i] + 1 < options[i].len()) else {
                    break;
                };
                picks[turning] += 1;
                picks[..turning].fill(0);
            }
        }
    }
}

/// Crashes take one robot for each phase, or the whole group. Taking more but not all gains nothing,
/// because a spare robot can always copy another.
fn divisions(actor: &Actor, scheduler: Scheduler, may_crash: bool) -> Vec<Division> {
    let robots = actor.group.robots;
    let mut crashes = vec![(0, 0)];
    if may_crash {
        crashes.extend([(1, 0), (robots, 0)]);
        if actor.step.color != actor.group.color && actor.step.movement != Movement::Stay {
            crashes.extend([(0, 1), (0, robots), (1, 1), (robots - 1, 1)]);
        }
    }
    crashes.retain(|(early, late)| early + late <= robots);
    crashes.sort_unstable();
    crashes.dedup();
    let mut divisions = Vec::new();
    for (crash_before_compute, crash_before_move) in crashes {
        let working = robots - crash_before_compute - crash_before_move;
        for active in (if scheduler == Scheduler::Fsync { working } else { 0 }..=working).rev() {
            for go_left_on_tie in 0..=if actor.step.movement == Movement::Tie { active } else { 0 } {
                let go = active - go_left_on_tie;
                divisions.push(Division { go, go_left_on_tie, crash_before_compute, crash_before_move });
            }
        }
    }
    divisions
}
