//! The chart of a proof's worst rounds.

use suig_check::Proof;
use suig_figure::{Palette, RoundsChart, Scene};

use crate::{NoStatement, Origin};

/// The worst rounds of each span that the proof lists, with the bound.
pub fn chart_as_svg(proof: &Proof, origin: &Origin) -> Result<String, NoStatement> {
    Ok(scene(proof)?.to_svg(&title(proof), &origin.link_to_proof(proof)))
}

/// The same as [`chart_as_svg`], as a `tikzpicture` that can be `\input` or compiled on its own.
pub fn chart_as_tikz(proof: &Proof, origin: &Origin) -> Result<String, NoStatement> {
    Ok(scene(proof)?.to_tikz_within_limits(&title(proof), &origin.link_to_proof(proof))?)
}

pub(crate) fn scene(proof: &Proof) -> Result<Scene, NoStatement> {
    let worst: Vec<[u32; 2]> =
        proof.spans.iter().filter_map(|row| Some([row.span, row.worst_rounds?])).collect();
    Ok(RoundsChart::new(&worst, proof.bound).ok_or(NoStatement::NoWorstRounds)?.into_scene(&Palette::LIGHT))
}

fn title(proof: &Proof) -> String {
    let check = proof.check();
    format!(
        "The worst rounds of {} at φ = {}, with {}",
        check.algorithm().title(),
        check.phi(),
        check.adversary()
    )
}
