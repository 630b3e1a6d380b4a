//! Asks the prover about rules, and makes proved ones shorter.

use suig_check::{Check, Checker, Verdict};
use suig_sim::limits;

use crate::Question;
use crate::progress::{Monitor, Reason};
use crate::states::{State, States};
use crate::table::{Claim, Rule, decide, to_algorithm};
use crate::trial::Trial;

/// This is some ten times what the paper's table needs at the largest φ of a search.
const MOST_STATES: usize = 150_000;

pub(crate) enum ProverResult {
    Proved,
    /// The rules fail from the start with these occupied nodes.
    Fails(Vec<i32>),
    Inconclusive,
}

/// The proofs that count.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Proofs {
    Any,
    /// Only the first prover gives a bound on the rounds, and a certificate.
    WithoutAutomata,
}

pub(crate) fn ask_prover(
    rules: &[Rule],
    proofs: Proofs,
    question: &Question,
    monitor: &mut Monitor<'_>,
) -> Result<ProverResult, Reason> {
    let Some(table) = to_algorithm(rules, question, Claim::Unproved) else {
        // A candidate of very many rules is itself at fault, and a later one may have fewer.
        let is_base_full = question.is_mending && rules.len() <= limits::RULES / 2;
        return if is_base_full { Err(Reason::TableLimit) } else { Ok(ProverResult::Inconclusive) };
    };
    let check = Check::new(table, question.phi).crashes(question.crashes).max_states(MOST_STATES);
    let mut prover = check.every_length(2).expect("a question's φ is within the limit");
    // The prover's random runs would cost a second for each candidate, and the stage tries long starts itself.
    let proof = loop {
        match prover.first_answer().or_else(|| prover.resume()) {
            Some(proof) => break proof,
            None if proofs == Proofs::WithoutAutomata && prover.needs_automata() => {
                return Ok(ProverResult::Inconclusive);
            }
            None => monitor.check_in()?,
        }
    };
    Ok(match proof.verdict {
        Verdict::Holds => ProverResult::Proved,
        Verdict::Fails => {
            let mut nodes = proof.counterexample.expect("a failure has its counterexample").robots;
            nodes.dedup();
            ProverResult::Fails(nodes)
        }
        Verdict::Inconclusive => ProverResult::Inconclusive,
    })
}

/// Drops rules and widens guards for as long as the table stays proved. `rules` are proved at every moment. A table
/// that needs no automata keeps its stronger proof.
pub(crate) fn shorten(
    rules: &mut Vec<Rule>,
    states: &mut States,
    mut refuting_starts: Vec<State>,
    monitor: &mut Monitor<'_>,
) -> Result<(), Reason> {
    let colors = states.question.base.colors().to_vec();
    let proofs = match ask_prover(rules, Proofs::WithoutAutomata, &states.question, monitor)? {
        ProverResult::Proved => Proofs::WithoutAutomata,
        ProverResult::Fails(_) | ProverResult::Inconclusive => Proofs::Any,
    };
    loop {
        let before = rules.clone();
        // The last rules are the widest, and may make earlier ones needless.
        for place in (0..rules.len()).rev() {
            let rule = &rules[place];
            let simpler = rule.wider(&colors).into_iter().chain(rule.without_new_color());
            // `None` drops the rule.
            for replacement in [None].into_iter().chain(simpler.map(Some)) {
                let mut changed = rules.clone();
                changed.splice(place..=place, replacement);
                if is_proved(&changed, proofs, states, &mut refuting_starts, monitor)? {
                    *rules = changed;
                    break;
                }
            }
        }
        if *rules == before {
            return Ok(());
        }
    }
}

/// Most rules fail from one of the `refuting_starts`, which is quicker to see. The prover's counterexamples join those.
fn is_proved(
    rules: &[Rule],
    proofs: Proofs,
    states: &mut States,
    refuting_starts: &mut Vec<State>,
    monitor: &mut Monitor<'_>,
) -> Result<bool, Reason> {
    monitor.check_in()?;
    let mut trial = Trial::new(|_, view| decide(rules, view));
    if refuting_starts.iter().any(|&start| trial.fails(states, start) || trial.undecided_run.is_some()) {
        return Ok(false);
    }
    Ok(match ask_prover(rules, proofs, &states.question, monitor)? {
        ProverResult::Proved => true,
        ProverResult::Fails(nodes) => {
            refuting_starts.push(states.start(&nodes));
            false
        }
        ProverResult::Inconclusive => false,
    })
}
