//! Where a result comes from, and the link that shows it again.

use suig_check::{Check, EveryPhi, Proof};
use suig_link::Link;
use suig_sim::{Adversary, Measures, Parities, Scenario};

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

    pub(crate) fn has_address(&self) -> bool {
        !self.address.is_empty()
    }

    pub(crate) fn url(&self, fragment: &str) -> String {
        format!("{}{fragment}", self.address)
    }

    /// The link to the counterexample, or else to a short start under the table.
    pub(crate) fn link_to_proof(&self, proof: &Proof) -> String {
        match &proof.counterexample {
            Some(run) => self.url(&fragment(run.clone(), proof.check().adversary())),
            None => self.link_to_table(proof.check()),
        }
    }

    pub(crate) fn link_to_table(&self, check: &Check) -> String {
        self.url(&fragment_of_table(check))
    }
}

pub(crate) fn fragment(scenario: Scenario, adversary: Adversary) -> String {
    let mut link = Link::new(scenario);
    link.framing.set_adversary(adversary);
    link.to_string()
}

/// The fragment of a short start under the table.
pub(crate) fn fragment_of_table(check: &Check) -> String {
    fragment(
        Scenario::new(check.algorithm().clone(), check.phi(), short_start(check).to_vec()),
        check.adversary(),
    )
}

/// The nodes of a short start that meets the table's assumptions, if any does.
pub(crate) fn short_start(check: &Check) -> &'static [i32] {
    let parities = check.algorithm().admitted_parities(check.phi()).next();
    parities.map_or(&[0, 1], |parities| parities.shortest_start_without_edge_symmetry())
}

/// The check of `answer`, at the least φ at which some start meets the table's assumptions.
pub(crate) fn at_least_phi_with_a_start(answer: &EveryPhi) -> Check {
    let table = answer.check().algorithm();
    let least_phi = |parities: Parities| {
        let start = Measures::of(parities.shortest_start_without_edge_symmetry());
        table
            .assumptions()
            .iter()
            .filter_map(|assumption| assumption.least_phi(start))
            .fold(start.gap, u32::max)
    };
    answer.check().clone().at_phi(table.admitted_parities(u32::MAX).map(least_phi).min().unwrap_or(1))
}
