//! Whether the scenario is one that the table is meant for, and what would mend it.

use suig_check::Crashes;
use suig_sim::{Algorithm, Assumption, Measures, Rule, Scenario, Warning, limits};

use crate::{Action, Edit, Phrase, TableAction, builtin_tables, phrase};

#[derive(Clone, PartialEq)]
pub struct Advice {
    pub problem: Phrase,
    pub fixes: Vec<(Phrase, Action)>,
}

/// `None` if the whole table runs under FSYNC, from a start within its assumptions that can be gathered,
/// and the run has no `warnings`.
pub fn advise(scenario: &Scenario, warnings: &[Warning], crashes: Crashes) -> Option<Advice> {
    let algorithm = &scenario.algorithm;
    let (mut problems, mut fixes) = if scenario.has_proper_start() {
        advise_on_start(scenario)
    } else if scenario.validate().is_err() {
        let proper = Edit::SetStart(scenario.robots.iter().map(|&node| node.into()).collect());
        (vec!["Nothing runs.".into()], vec![("Start all in the first colour".into(), Action::from(proper))])
    } else {
        Default::default()
    };
    let mut offer = |label: String, edit| fixes.push((label.into(), Action::from(edit)));
    if let off @ [_, ..] = algorithm.rules_off() {
        let labels = Phrase::list(off.iter().map(|&rule| &algorithm.rules()[rule]));
        problems.push(phrase![labels, if off.len() == 1 { " is" } else { " are" }, " switched off."]);
        offer("Switch on".into(), Edit::SwitchRulesOn);
    }
    if !scenario.idle.is_empty() {
        problems.push("The schedule is SSYNC, and the table is meant for FSYNC.".into());
        offer("Back to FSYNC".into(), Edit::ClearIdle);
    }
    // Broken assumptions are reported above, and a rule that never fires has a note in the table.
    let is_worth_saying = |warning: &&Warning| match warning {
        Warning::Unmet(..) | Warning::RuleDoesNotFit(..) => false,
        Warning::CrashesOnSeveralNodes(_) => !crashes.allows_several_sites(),
        _ => true,
    };
    problems.extend(warnings.iter().filter(is_worth_saying).map(|warning| warning.to_string().into()));
    if let Some(assumption) = algorithm.assumption_in_name() {
        problems.push(format!("The table’s name says {assumption}, but checks try every start.").into());
        fixes.push((format!("Assume {assumption}").into(), TableAction::Assume(assumption).into()));
    }
    (!problems.is_empty()).then(|| Advice { problem: Phrase::paragraph(problems), fixes })
}

/// The problems of a proper start, and their fixes.
fn advise_on_start(scenario: &Scenario) -> (Vec<Phrase>, Vec<(Phrase, Action)>) {
    let Scenario { algorithm, phi, robots, .. } = scenario;
    let start = Measures::of(robots);
    let unmet = |algorithm: &Algorithm| -> Vec<Assumption> {
        algorithm.assumptions().iter().copied().filter(|assumption| !assumption.holds(start, *phi)).collect()
    };
    let failing = unmet(algorithm);
    let sentence = |&assumption: &Assumption| format!("{:#}", Warning::Unmet(assumption, start, *phi)).into();
    let mut problems: Vec<Phrase> =
        failing.iter().filter(|&&it| it != Assumption::NotEdgeSymmetric).map(sentence).collect();
    let mut fixes = Vec::new();
    let mut offer = |label: String, edit| fixes.push((label.into(), Action::from(edit)));

    // No proof covers a gap wider than φ, whatever the table assumes.
    let least_phi =
        failing.iter().filter_map(|assumption| assumption.least_phi(start)).fold(start.gap, u32::max);
    if *phi < least_phi && least_phi <= limits::PHI {
        offer(format!("Raise φ to {least_phi}"), Edit::SetPhi(least_phi));
    }
    if start.edge_symmetric {
        problems.push("The start is edge-symmetric: no table can gather it unless a crash, a tie or an idle robot breaks the symmetry.".into());
    }
    let is_about_parity = |assumption: &Assumption| assumption.least_phi(start).is_none();
    let covers = |other: &&Algorithm| other.id() != Some("alg2") && !unmet(other).iter().any(is_about_parity);
    if failing.iter().any(is_about_parity) || start.edge_symmetric {
        // If no built-in table suits the start, M and O are both even, and one more node at the end makes both odd.
        let node = robots.iter().max().map_or(0, |last| last + 1);
        let longer = Measures::of(&[robots, &[node][..]].concat());
        let suits = |it: &Assumption| !is_about_parity(it) || it.holds(longer, *phi);
        match builtin_tables().iter().find(covers) {
            Some(other) => offer(format!("{} covers it", other.name()), Edit::SetAlgorithm(other.clone())),
            None if algorithm.assumptions().iter().all(suits) => {
                offer(format!("Add a robot on node {node}"), Edit::AddRobot(node));
            }
            None => {}
        }
    }
    (problems, fixes)
}

/// For each rule, why it cannot fire at this φ.
pub fn rule_notes(algorithm: &Algorithm, phi: u32) -> Vec<Option<Phrase>> {
    let misfit = |rule: &Rule| (!rule.guard.fits(phi)).then(|| format!("Does not fit φ = {phi}.").into());
    let mut notes: Vec<_> = algorithm.rules().iter().map(misfit).collect();
    for covered in algorithm.covered_rules(phi) {
        let earlier = Phrase::list(covered.by.iter().map(|&rule| &algorithm.rules()[rule]));
        let [noun, verb] = if covered.by.len() == 1 { ["rule ", " matches"] } else { ["rules ", " match"] };
        let (rule, never) = (&algorithm.rules()[covered.rule], format!(" never fires at φ = {phi}: "));
        notes[covered.rule] =
            Some(phrase!["Rule ", rule, never, noun, earlier, verb, " all its views first."]);
    }
    notes
}
