//! What the explorer asks of a way to keep the middle of a line unknown.

use suig_sim::Parities;

use super::middle::Revealed;
use super::split_state::{End, SplitState};
use crate::Obstacle;
use crate::model::Actor;
use crate::sight::Sight;

/// What a split state does next.
pub(super) enum Next {
    /// It plays a safe round. For each reading of the state, these are the actors in the order of their nodes.
    Round(Vec<Vec<Actor>>),
    Reveal(End),
}

pub(super) trait Splitting {
    /// What decides the robots of a joined row.
    type Sight: Sight;

    /// `None` if every path of the graph is a real run. Otherwise a failing path shows nothing, and is this obstacle.
    const FAILING_PATH: Option<Obstacle>;

    /// The parities of the starts.
    fn starts(&self) -> Vec<Parities>;

    /// All that a reveal may bring.
    fn reveals(&self) -> Vec<Revealed>;

    fn next(&mut self, state: SplitState<'_>) -> Next;

    /// The number of views decided so far.
    fn views(&self) -> u64;

    /// An estimate of the memory that is kept between states.
    fn bytes(&self) -> usize;
}
