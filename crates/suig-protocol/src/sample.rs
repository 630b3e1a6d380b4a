//! Random runs for the chart of rounds.

use serde::{Deserialize, Serialize};
use suig_check::SampleSummary;

/// Plays seeded random runs of the link's table at the link's φ, and of its second table if it has one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SampleRuns {
    pub link: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SampledTable {
    pub summary: SampleSummary,
    /// The link to a run that fails. It has the first table in any case, since the second plays along with that.
    pub failing_run: Option<String>,
}
