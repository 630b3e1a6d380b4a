//! Where a result comes from, and the link that shows it again.

use suig_check::{Crashes, Proof};
use suig_link::Link;
use suig_sim::Scenario;

/// The playground that made a result.
#[derive(Clone, Debug)]
pub struct Origin {
    address: String,
    pub(crate) version: String,
}

impl Origin {
    /// `address` is what goes before the `#` of a link, and may be empty.
    pub fn new(address: &str, version: &str) -> Self {
        Self { address: address.into(), version: version.into() }
    }

    pub(crate) fn link(&self, scenario: Scenario, crashes: Crashes) -> String {
        let mut link = Link::new(scenario);
        link.framing.crashes = Some(crashes.key());
        format!("{}{link}", self.address)
    }

    /// The link to the counterexample, or else to a short start under the table.
    pub(crate) fn link_to_proof(&self, proof: &Proof) -> String {
        let check = proof.check();
        let parities = check.algorithm().admitted_parities(check.phi()).next();
        let start = parities.map_or(&[0, 1][..], |parities| parities.shortest_start_without_edge_symmetry());
        let short_run = || Scenario::new(check.algorithm().clone(), check.phi(), start.to_vec());
        self.link(proof.counterexample.clone().unwrap_or_else(short_run), check.crash_model())
    }
}
