//! Writes the states of a proof in the terms of `coq/Checker.v`.
//!
//! A row is written with a word for each node, as in `_rB (__ (_W nil))`. Each word is defined once, which Coq reads
//! much faster than a list of robots.

use std::collections::BTreeSet;

use suig_check::{NodeLights, RankedRow, RankedSplitState, RankedStates};
use suig_sim::{Color, ColorSet};

use crate::coq_table;

/// Coq's stack overflows on one long list.
const STATES_IN_A_DEFINITION: usize = 200;

/// The definition of `states`, after those of its parts.
pub(crate) fn coq_states(RankedStates { joined, split, .. }: &RankedStates, colors: &[Color]) -> String {
    let rows = joined.iter().map(|state| &state.nodes).chain(split.iter().flat_map(|state| &state.ends));
    let nodes: BTreeSet<NodeLights> = rows.flatten().copied().collect();
    let mut text: String = nodes.into_iter().map(|node| word_definition(node, colors)).collect();

    let joined_state =
        |RankedRow { nodes, rank }: &RankedRow| format!("Joined {} {rank}", row(nodes, colors));
    let split_state = |RankedSplitState { reveals, ends: [left, right], middle, rank }: &RankedSplitState| {
        let next = if *reveals { "Reveal" } else { "Round" };
        let parities = format!("({}, {})", middle.odd_span, middle.odd_occupied);
        format!("Split {next} {} {parities} {} ({rank})", row(left, colors), row(right, colors))
    };
    let joined = define_in_parts("joined", joined.iter().map(joined_state).collect(), &mut text);
    let split = define_in_parts("split", split.iter().map(split_state).collect(), &mut text);
    text + &format!("\nDefinition states : certificate := Certificate\n  ({joined})\n  ({split}).\n")
}

fn word(node: NodeLights, colors: &[Color]) -> String {
    let letters = node.letters(colors);
    if letters.is_empty() { "__".into() } else { format!("_{letters}") }
}

fn word_definition(node: NodeLights, colors: &[Color]) -> String {
    let list = |set: ColorSet| {
        coq_table::colors(&colors.iter().copied().filter(|&color| set.contains(color)).collect::<Vec<_>>())
    };
    format!(
        "Definition {} := node_of {}%char {}%char.\n",
        word(node, colors),
        list(node.working),
        list(node.crashed)
    )
}

fn row(nodes: &[NodeLights], colors: &[Color]) -> String {
    let words: String = nodes.iter().map(|&node| format!("({} ", word(node, colors))).collect();
    format!("{words}nil{}", ")".repeat(nodes.len()))
}

/// Appends a definition for each part of the states to `text`, and gives the term that lists them all.
fn define_in_parts(name: &str, states: Vec<String>, text: &mut String) -> String {
    let mut parts = Vec::new();
    for (index, part) in states.chunks(STATES_IN_A_DEFINITION).enumerate() {
        *text += &format!("\nDefinition {name}_{index} := [\n  {}\n].\n", part.join(";\n  "));
        parts.push(format!("{name}_{index}"));
    }
    format!("concat [{}]", parts.join("; "))
}
