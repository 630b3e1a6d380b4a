//! Asks the prover about rules, and makes proved ones shorter.

use suig_check::{Bounds, EveryLength, Verdict};

use crate::Question;
use crate::states::{State, States};
use crate::table::{Rule, Standing, decide, written};
use crate::trial::Trial;
use crate::watch::{Reason, Watch};

/// Some ten times what the paper's table needs at the largest φ of a search.
const MOST_STATES: usize = 150_000;

pub(crate) enum Judgement {
    Proved,
    /// From the start with these nodes.
    Fails(Vec<i32>),
    Inconclusive,
}

pub(crate) fn judge(rules: &[Rule], question: &Question, watch: &mut Watch<'_>) -> Result<Judgement, Reason> {
    let mut bounds = Bounds::default();
    bounds.states = MOST_STATES;
    let table = written(rules, question, Standing::Unproved);
    let mut prover =
        EveryLength::new(table, question.phi, 2, question.crashes, bounds).expect("φ is within its limit");
    let proof = loop {
        match prover.advance() {
            Some(proof) => break proof,
            None => watch.tick()?,
        }
    };
    Ok(match proof.counterexample {
        Some(mut scenario) => {
            scenario.robots.dedup();
            Judgement::Fails(scenario.robots)
        }
        None if proof.verdict == Verdict::Holds => Judgement::Proved,
        None => Judgement::Inconclusive,
    })
}

/// Drops rules and widens guards for as long as the table stays proved. `rules` are proved at every moment.
///
/// Most changes fail from one of the `hard` starts, which is quicker to see.
pub(crate) fn shorten(
    rules: &mut Vec<Rule>,
    states: &mut States,
    mut hard: Vec<State>,
    watch: &mut Watch<'_>,
) -> Result<(), Reason> {
    let question = states.question.clone();
    let mut is_proved = |rules: &[Rule]| {
        watch.tick()?;
        let mut trial = Trial::new(|_, view| decide(rules, view));
        if hard.iter().any(|&start| trial.fails(states, start) || trial.doubt.is_some()) {
            return Ok(false);
        }
        let judgement = judge(rules, &question, watch)?;
        if let Judgement::Fails(nodes) = &judgement {
            hard.push(states.start(nodes));
        }
        Ok(matches!(judgement, Judgement::Proved))
    };
    loop {
        let before = rules.clone();
        // The last rules are the widest, and may make earlier ones needless.
        for place in (0..rules.len()).rev() {
            let rule = &rules[place];
            let simpler = rule.wider(question.blank.colors()).into_iter().chain(rule.plainer());
            for replacement in [None].into_iter().chain(simpler.map(Some)) {
                let mut changed = rules.clone();
                changed.splice(place..=place, replacement);
                if is_proved(&changed)? {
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
