//! A counted frame, and one round from it.

use suig_sim::{Color, ColorSet, Movement, Robot};

use super::GroupChoice;
use crate::Configuration;
use crate::model::{ActorFinder, CrashSite, RoundMarks, Row, Step, add_crash, is_goal_position};

/// The working robots of one colour on one node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ColorGroup {
    pub node: i16,
    pub color: Color,
    pub robots: u16,
    /// Whether the group has had a turn since all groups last had one. If the robots of each group take turns in
    /// order, a cycle in which every group gets a turn is fair to every robot.
    has_had_turn: bool,
}

/// A frame up to shift: its lowest occupied node is 0, and its groups are sorted, with no two alike.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct CountedFrame {
    pub groups: Box<[ColorGroup]>,
    pub sites: Box<[CrashSite]>,
}

/// A group whose rule would change something, and what the adversary does to it in a round.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CountedActor {
    pub group: ColorGroup,
    pub step: Step,
    pub choice: GroupChoice,
}

impl CountedActor {
    /// How far to the right the robots move that [`GroupChoice::go`] counts.
    pub fn offset(&self) -> i16 {
        match self.step.movement {
            Movement::Stay => 0,
            Movement::Left => -1,
            Movement::Right | Movement::Tie => 1,
        }
    }
}

impl CountedFrame {
    pub fn of(robots: &[Robot]) -> Self {
        let lowest = robots.iter().map(|robot| robot.node).min().unwrap_or(0);
        let mut groups = Vec::new();
        let mut sites = Vec::new();
        for &Robot { node, color, crashed, .. } in robots {
            let node = (node - lowest) as i16;
            if crashed {
                add_crash(&mut sites, node as usize, ColorSet::EMPTY.with(color));
            } else {
                groups.push(ColorGroup { node, color, robots: 1, has_had_turn: false });
            }
        }
        Self::normalized(groups, sites)
    }

    fn normalized(mut groups: Vec<ColorGroup>, mut sites: Vec<CrashSite>) -> Self {
        groups.retain(|group| group.robots > 0);
        groups.sort_unstable();
        groups.dedup_by(|later, kept| {
            let is_alike = later.node == kept.node && later.color == kept.color;
            if is_alike {
                kept.robots += later.robots;
                kept.has_had_turn &= later.has_had_turn;
            }
            is_alike
        });
        let first_group = groups.first().map_or(i16::MAX, |group| group.node);
        let first_site = sites.first().map_or(i16::MAX, |site| site.node() as i16);
        let lowest = first_group.min(first_site);
        for group in &mut groups {
            group.node -= lowest;
        }
        for site in &mut sites {
            *site = site.shifted(-isize::from(lowest));
        }
        Self { groups: groups.into(), sites: sites.into() }
    }

    /// The nodes from the first robot to the last.
    pub fn width(&self) -> usize {
        let last_group = self.groups.last().map_or(0, |group| group.node as usize);
        let last_site = self.sites.last().map_or(0, |site| site.node());
        last_group.max(last_site) + 1
    }

    pub fn has_site(&self, node: i16) -> bool {
        self.sites.iter().any(|site| site.node() == node as usize)
    }

    fn working_colors(&self) -> Vec<ColorSet> {
        let mut working = vec![ColorSet::EMPTY; self.width()];
        for &ColorGroup { node, color, .. } in &self.groups {
            working[node as usize] = working[node as usize].with(color);
        }
        working
    }

    pub fn configuration(&self) -> Configuration {
        Configuration::of_row(Row { working: &self.working_colors(), maybe_alone: &[], sites: &self.sites })
    }

    /// The groups that would change something, in order. All their robots are idle until a choice is made.
    pub fn actors(&self, finder: &mut ActorFinder) -> Vec<CountedActor> {
        let working = self.working_colors();
        let mut actors = Vec::new();
        // The finder gives its actors in the order of the groups, so one pass pairs them up.
        let mut groups = self.groups.iter();
        finder.for_each_actor(Row { working: &working, maybe_alone: &[], sites: &self.sites }, |actor| {
            let group =
                groups.find(|group| group.node as usize == actor.node() && group.color == actor.color);
            let group = *group.expect("each actor is a group");
            actors.push(CountedActor { group, step: actor.step, choice: GroupChoice::default() });
        });
        actors
    }

    /// Plays a round with the choices that `actors` are set to.
    pub fn after(&self, actors: &[CountedActor]) -> (Self, RoundMarks) {
        let working_nodes = self.groups.iter().map(|group| group.node as usize);
        let mut round = RoundMarks::empty();
        round.set(RoundMarks::APART, !is_goal_position(self.width(), &self.sites, working_nodes));
        // A group that would change nothing can be activated at no cost, so it counts as having had its turn.
        let mut groups: Vec<_> =
            self.groups.iter().map(|&group| ColorGroup { has_had_turn: true, ..group }).collect();
        let mut sites = self.sites.to_vec();
        for actor in actors {
            let CountedActor { group, step, choice } = *actor;
            let index = self.groups.binary_search(&group).expect("each actor is a group");
            groups[index].robots -= choice.activated();
            groups[index].has_had_turn = group.has_had_turn || choice.activated() > 0;
            for (robots, offset) in [(choice.go, actor.offset()), (choice.go_left_on_tie, -1)] {
                if robots > 0 {
                    let node = group.node + offset;
                    groups.push(ColorGroup { node, color: step.color, robots, has_had_turn: true });
                }
                if robots > 0 && offset != 0 {
                    round |= RoundMarks::MOVES;
                }
            }
            if choice.crash_before_compute > 0 {
                add_crash(&mut sites, group.node as usize, ColorSet::EMPTY.with(group.color));
            }
            if choice.crash_before_move > 0 {
                add_crash(&mut sites, group.node as usize, ColorSet::EMPTY.with(step.color));
            }
        }
        if groups.iter().all(|group| group.has_had_turn) {
            round |= RoundMarks::COMPLETES_TURNS;
            for group in &mut groups {
                group.has_had_turn = false;
            }
        }
        (Self::normalized(groups, sites), round)
    }
}
