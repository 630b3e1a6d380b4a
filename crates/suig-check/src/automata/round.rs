//! One round on a whole automaton of rows, as three transducers.
//!
//! The first notes at each node what its robots see behind them. The second reads the other way, and so has both
//! sides, each with a window of only φ nodes. The third lets the adversary choose, and writes the nodes after the round.
//! The result is mirrored, which loses nothing: the mirror image of a run is a run.

use suig_sim::{ColorSet, Crashes};

use super::automaton::{Automaton, Budget, OutOfBudget};
use super::events::{Barred, Events};
use super::node_rounds::{NodeRounds, Sent};
use crate::NodeLights;
use crate::graph::State;

/// A new window is matched against every guard, which costs about so many edges.
const WORK_OF_A_WINDOW: usize = 50;

/// The rows with the number of its round in place of each node.
pub(super) fn decided(
    rows: &Automaton<NodeLights>,
    rounds: &mut NodeRounds,
    budget: &mut Budget,
) -> Result<Automaton<u32>, OutOfBudget> {
    let one_side = with_windows(
        rows,
        rounds,
        budget,
        |node| node,
        |_, node, class| (node, if node.working.is_empty() { 0 } else { class }),
    )?;
    let backward = one_side.reversed(budget)?;
    let both_sides = with_windows(
        &backward,
        rounds,
        budget,
        |(node, _)| node,
        |rounds, (node, ahead), behind| rounds.number_of(node, [behind, ahead]),
    )?;
    both_sides.minimal(budget)
}

/// Reads the words of a deterministic automaton, and rewrites each letter with the class of the window behind it.
fn with_windows<Read: Copy, Written: Copy + Ord>(
    words: &Automaton<Read>,
    rounds: &mut NodeRounds,
    budget: &mut Budget,
    node_of: impl Fn(Read) -> NodeLights,
    write: impl Fn(&mut NodeRounds, Read, u32) -> Written,
) -> Result<Automaton<Written>, OutOfBudget> {
    Automaton::explore(
        [(0, NodeRounds::EMPTY_WINDOW)],
        budget,
        |&(state, window): &(State, _), edges, budget| {
            let (class, windows) = (rounds.class_of(window), rounds.windows());
            for &(letter, to) in &words.edges[state as usize] {
                edges.push((write(rounds, letter, class), (to, rounds.shifted(window, node_of(letter)))));
            }
            budget.spend((rounds.windows() - windows) * WORK_OF_A_WINDOW)?;
            Ok(words.is_final[state as usize])
        },
    )
}

/// Which rounds are played.
#[derive(Clone, Copy)]
pub(super) enum Played {
    All(Crashes),
    Without(Barred),
}

/// How far the third transducer has read. It goes on for two empty nodes past the row.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Read {
    UpTo(State),
    OnePast,
    TwoPast,
}

/// The state of the third transducer. It writes each node when it reads the next, which may still send robots back.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Writer {
    read: Read,
    /// The node that was read last, with the robots that have arrived so far.
    unwritten: NodeLights,
    sent_forward: ColorSet,
    /// The crash sites so far, up to two.
    sites: u8,
    /// The nodes written while all of them are empty, up to two.
    leading_empty: Option<u8>,
}

/// The words after a round, which have one more node at each end. Each letter is made from a node and the events that
/// were read with it.
pub(super) fn after<Letter: Copy + Ord>(
    decided: &Automaton<u32>,
    rounds: &NodeRounds,
    played: Played,
    budget: &mut Budget,
    letter: impl Fn(NodeLights, Events) -> Letter,
) -> Result<Automaton<Letter>, OutOfBudget> {
    let first = Writer {
        read: Read::UpTo(0),
        unwritten: NodeLights::default(),
        sent_forward: ColorSet::EMPTY,
        sites: 0,
        leading_empty: Some(0),
    };
    let words = Automaton::explore([first], budget, |writer, edges, _| {
        let mut read = |read, sent: Sent, events: Events| {
            let (node, next) = writer.after(read, sent);
            // The last node of the old row is written at one past it. Its end has narrowed if nobody is there or beyond.
            let narrows = next.leading_empty == Some(2)
                || (read == Read::OnePast && node.is_empty() && next.unwritten.is_empty());
            let sites = usize::from(next.sites);
            let is_played = match played {
                Played::All(crashes) => crashes.allows(sites, sites),
                Played::Without(barred) => !(barred.narrowing && narrows),
            };
            if is_played {
                let moves_outward = writer.leading_empty == Some(0) && !node.is_empty();
                edges.push((letter(node, Events { moves_outward, ..events }), next));
            }
        };
        match writer.read {
            Read::UpTo(state) => {
                for &(number, to) in &decided.edges[state as usize] {
                    let round = rounds.get(number);
                    let outcomes: &[Sent] = match played {
                        Played::All(_) => &round.with_any_crashes,
                        Played::Without(barred) if barred.has_a_turn_of(round.events) => &[],
                        Played::Without(_) => &round.without_a_crash,
                    };
                    outcomes.iter().for_each(|&sent| read(Read::UpTo(to), sent, round.events));
                }
                if decided.is_final[state as usize] {
                    read(Read::OnePast, Sent::default(), Events::default());
                }
            }
            Read::OnePast => read(Read::TwoPast, Sent::default(), Events::default()),
            Read::TwoPast => {}
        }
        Ok(writer.read == Read::TwoPast)
    })?;
    words.minimal(budget)
}

impl Writer {
    /// The node that is complete once the next has `sent` its robots, and the writer after that.
    fn after(self, read: Read, [back, kept, forward]: Sent) -> (NodeLights, Self) {
        let node = NodeLights { working: self.unwritten.working.union(back.working), ..self.unwritten };
        let next = Self {
            read,
            unwritten: NodeLights { working: kept.working.union(self.sent_forward), ..kept },
            sent_forward: forward.working,
            sites: (self.sites + u8::from(!kept.crashed.is_empty())).min(2),
            leading_empty: self.leading_empty.filter(|_| node.is_empty()).map(|count| (count + 1).min(2)),
        };
        (node, next)
    }
}
