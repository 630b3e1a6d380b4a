//! Where a result comes from, and the link that shows it again.

use suig_check::Proof;
use suig_link::Link;
use suig_sim::{Adversary, Scenario};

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

    pub(crate) fn link(&self, scenario: Scenario, adversary: Adversary) -> String {
        let mut link = Link::new(scenario);
        link.framing.set_adversary(adversary);
        format!("{}{link}", self.address)
    }

    /// The link to the counterexample, or else to a short start under the table.
    pub(crate) fn link_to_proof(&self, proof: &Proof) -> String {
        let check = proof.check();
        let short_run = || Scenario::new(check.algorithm().clone(), check.phi(), short_start(proof).to_vec());
        self.link(proof.counterexample.clone().unwrap_or_else(short_run), check.adversary())
    }
}

/// The nodes of a short start that meets the table's assumptions, if any does.
pub(crate) fn short_start(proof: &Proof) -> &'static [i32] {
    let parities = proof.check().algorithm().admitted_parities(proof.check().phi()).next();
    parities.map_or(&[0, 1], |parities| parities.shortest_start_without_edge_symmetry())
}
