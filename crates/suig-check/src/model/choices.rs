//! Goes through all that the adversary can do in one round.

use suig_sim::Adversary;

use super::{Actor, Row};

/// A cursor over the combinations of one choice for each actor. They come in passes, so that each comes once:
///
/// - The first pass opens no new crash site, except under [`Anywhere`](suig_sim::Crashes::Anywhere), where it is the only pass.
/// - If nobody has crashed yet, each actor then has a pass in which it is the first to crash. That fixes the site.
#[derive(Clone, Copy, Default)]
pub struct Choices {
    has_begun: bool,
    /// The index of the actor that is the first to crash in the next pass.
    next_to_crash: u32,
}

impl Choices {
    /// Sets the actors to the next combination. Returns false if none is left.
    #[inline]
    pub fn advance(&mut self, actors: &mut [Actor], row: Row<'_>, adversary: Adversary) -> bool {
        if !self.has_begun {
            self.has_begun = true;
            begin_first_pass(actors, row, adversary);
            return true;
        }
        if next_in_pass(actors) {
            return true;
        }
        if !adversary.crashes.next_crash_fixes_site(row.sites.len()) {
            return false;
        }
        let may_crash = |&index: &usize| {
            adversary.colors.is_none() || !actors[index].choices_with_crash(row, adversary).is_empty()
        };
        let Some(first_to_crash) = (self.next_to_crash as usize..actors.len()).find(may_crash) else {
            return false;
        };
        self.next_to_crash = first_to_crash as u32 + 1;
        begin_pass_with_new_site(actors, row, adversary, first_to_crash);
        true
    }
}

#[inline]
fn begin_first_pass(actors: &mut [Actor], row: Row<'_>, adversary: Adversary) {
    debug_assert!(actors.is_sorted_by_key(Actor::node), "actors are in the order of their nodes");
    let sites = row.sites.len();
    for actor in actors {
        let may_crash = !adversary.crashes.next_crash_fixes_site(sites)
            && adversary.crashes.allows_another(sites, !row.crashed(actor.node()).is_empty());
        actor.options = actor.choices_without_crash();
        if may_crash {
            actor.options = actor.options.union(actor.choices_with_crash(row, adversary));
        }
        actor.choice = actor.options.first();
    }
}

#[inline]
fn begin_pass_with_new_site(actors: &mut [Actor], row: Row<'_>, adversary: Adversary, first_to_crash: usize) {
    let site = actors[first_to_crash].node();
    for (index, actor) in actors.iter_mut().enumerate() {
        actor.options = if index == first_to_crash {
            actor.choices_with_crash(row, adversary)
        } else if adversary.crashes.allows_several_robots() && index > first_to_crash && actor.node() == site
        {
            actor.choices_with_crash(row, adversary).union(actor.choices_without_crash())
        } else {
            actor.choices_without_crash()
        };
        actor.choice = actor.options.first();
    }
}

/// Counts up by one, with each actor as a digit. Returns false once all digits have wrapped around.
#[inline]
fn next_in_pass(actors: &mut [Actor]) -> bool {
    for actor in actors {
        if let Some(next) = actor.options.after(actor.choice) {
            actor.choice = next;
            return true;
        }
        actor.choice = actor.options.first();
    }
    false
}
