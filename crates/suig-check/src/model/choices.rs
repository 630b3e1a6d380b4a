//! Every way to give the actors of a row their fates.

use super::actor::Fate;
use super::{Actor, Row};
use crate::Crashes;

/// Goes through the combinations of fates: first without a new crash site, then actor by actor with
/// that actor as the first to crash. Where crashes may be anywhere, the first pass has them all.
#[derive(Clone, Copy, Default)]
pub struct Choices {
    started: bool,
    next_victim: u32,
}

impl Choices {
    /// Sets the actors' fates to the next combination, if one is left. They must be in the order of their nodes.
    #[inline]
    pub fn advance(&mut self, actors: &mut [Actor], row: Row<'_>, crashes: Crashes) -> bool {
        if !std::mem::replace(&mut self.started, true) {
            let may_crash = |_, actor: &Actor| match crashes {
                Crashes::None | Crashes::One => false,
                Crashes::Node => !row.crashed(actor.node()).is_empty(),
                Crashes::Anywhere => true,
            };
            open_fates(actors, row, crashes, None, may_crash);
            return true;
        }
        // As an odometer turns.
        for actor in actors.iter_mut() {
            match actor.fates.after(actor.fate) {
                Some(next) => {
                    actor.fate = next;
                    return true;
                }
                None => rewind(actor),
            }
        }
        let victim = self.next_victim as usize;
        if !matches!(crashes, Crashes::One | Crashes::Node) || !row.sites.is_empty() || victim == actors.len()
        {
            return false;
        }
        self.next_victim += 1;
        let site = actors[victim].node();
        let joins = |index, actor: &Actor| crashes == Crashes::Node && index > victim && actor.node() == site;
        open_fates(actors, row, crashes, Some(victim), joins);
        true
    }
}

#[inline]
fn open_fates(
    actors: &mut [Actor],
    row: Row<'_>,
    crashes: Crashes,
    must_crash: Option<usize>,
    may_crash: impl Fn(usize, &Actor) -> bool,
) {
    for (index, actor) in actors.iter_mut().enumerate() {
        let unharmed = actor.fates_going_beside(Fate::empty());
        actor.fates = if must_crash == Some(index) {
            actor.fates_crashing(row, crashes)
        } else if may_crash(index, actor) {
            actor.fates_crashing(row, crashes).union(unharmed)
        } else {
            unharmed
        };
        rewind(actor);
    }
}

#[inline]
fn rewind(actor: &mut Actor) {
    actor.fate = actor.fates.after(Fate::empty()).unwrap_or(Fate::GO);
}
