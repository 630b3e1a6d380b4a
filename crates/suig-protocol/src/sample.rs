//! Random runs for the chart of rounds.

use serde::{Deserialize, Serialize};
use suig_check::SampleSummary;

/// Plays seeded random runs of each link's table at that link's φ.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SampleRuns {
    /// The link of the table on show, and then that of any table that it is compared with.
    pub links: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SampledTable {
    pub summary: SampleSummary,
    /// The link to a run that fails. It has the first table in any case, since the second plays along with that.
    pub failing_run: Option<String>,
}
