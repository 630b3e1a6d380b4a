//! Whether the start suits the table, and what would mend it.

use suig_sim::{Algorithm, Assumption, Measures, Scenario, Warning, limits};

use super::Edit;

pub struct Advice {
    pub problem: String,
    pub mends: Vec<(String, Edit)>,
}

/// `None` if the start is within the table's assumptions and can be gathered, and the run has no `warnings`.
pub fn advise(scenario: &Scenario, warnings: &[Warning], builtins: &[Algorithm]) -> Option<Advice> {
    let Scenario { algorithm, phi, robots, .. } = scenario;
    let start = Measures::of(robots);
    let unmet = |algorithm: &Algorithm| -> Vec<Assumption> {
        algorithm.assumptions().iter().copied().filter(|assumption| !assumption.holds(start, *phi)).collect()
    };
    let failing = unmet(algorithm);
    let sentence = |&assumption: &Assumption| format!("{:#}", Warning::Unmet(assumption, start, *phi));
    let mut problems: Vec<String> = failing.iter().map(sentence).collect();
    if start.edge_symmetric {
        problems.push("The start is edge-symmetric: no algorithm can gather it.".into());
    }
    // The assumptions are known before the run is, and each misfit has a note in the table.
    let is_news = |warning: &&Warning| !matches!(warning, Warning::Unmet(..) | Warning::RuleDoesNotFit(..));
    problems.extend(warnings.iter().filter(is_news).map(Warning::to_string));
    if problems.is_empty() {
        return None;
    }

    let mut mends = Vec::new();
    let least_phi = failing.iter().filter_map(|assumption| assumption.least_phi(start)).max();
    if let Some(least) = least_phi.filter(|&least| least <= limits::PHI) {
        mends.push((format!("Raise φ to {least}"), Edit::SetPhi(least)));
    }
    let is_about_parity = |assumption: &Assumption| assumption.least_phi(start).is_none();
    let covers = |other: &&Algorithm| other.id() != Some("alg2") && !unmet(other).iter().any(is_about_parity);
    if failing.iter().any(is_about_parity) || start.edge_symmetric {
        mends.push(match (builtins.iter().find(covers), robots.iter().max()) {
            (Some(other), _) => (format!("{} covers it", other.name()), Edit::SetAlgorithm(other.clone())),
            // M and O are both even here, and one more node at the end makes both odd.
            (None, last) => {
                let node = last.map_or(0, |last| last + 1);
                (format!("Add a robot on node {node}"), Edit::AddRobot(node))
            }
        });
    }
    Some(Advice { problem: problems.join(" "), mends })
}
