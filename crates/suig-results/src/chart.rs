//! The chart of a proof's worst rounds, and of samples.

use suig_check::{Proof, SampleSummary};
use suig_figure::{Palette, RoundsChart, Scene};

use crate::{NoStatement, Origin};

/// The worst rounds of each span that the proof lists, with the bound.
pub fn chart_as_svg(proof: &Proof, origin: &Origin) -> Result<String, NoStatement> {
    Chart { proof, samples: &[] }.to_svg(origin)
}

/// The same as [`chart_as_svg`], as a `tikzpicture` that can be `\input` or compiled on its own.
pub fn chart_as_tikz(proof: &Proof, origin: &Origin) -> Result<String, NoStatement> {
    Chart { proof, samples: &[] }.to_tikz(origin)
}

/// The chart as the page shows it. It serves the other crates of this project, and may change in any release.
#[allow(missing_docs, reason = "the names say it")]
pub struct Chart<'a> {
    pub proof: &'a Proof,
    pub samples: &'a [SampleSummary],
}

#[allow(missing_docs, reason = "the names say it")]
impl Chart<'_> {
    pub fn to_svg(&self, origin: &Origin) -> Result<String, NoStatement> {
        Ok(self.scene()?.to_svg(&self.title(), &origin.link_to_proof(self.proof)))
    }

    pub fn to_tikz(&self, origin: &Origin) -> Result<String, NoStatement> {
        Ok(self.scene()?.to_tikz_within_limits(&self.title(), &origin.link_to_proof(self.proof))?)
    }

    pub(crate) fn scene(&self) -> Result<Scene, NoStatement> {
        let worst: Vec<[u32; 2]> =
            self.proof.spans.iter().filter_map(|row| Some([row.span, row.worst_rounds?])).collect();
        let chart = RoundsChart::new(&worst, self.proof.bound, self.samples);
        Ok(chart.ok_or(NoStatement::NoWorstRounds)?.into_scene(&Palette::LIGHT))
    }

    fn title(&self) -> String {
        let check = self.proof.check();
        let seed =
            self.samples.first().map(|sample| format!(", and random runs of the seed {}", sample.seed));
        format!(
            "The worst rounds of {} at φ = {}, with {}{}",
            check.algorithm().title(),
            check.phi(),
            check.adversary(),
            seed.unwrap_or_default()
        )
    }
}
