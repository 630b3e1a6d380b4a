//! The questions about the table on show, with their answers.

use std::rc::Rc;

use suig_protocol::{
    AllStartsAnswer, FindWorstRounds, ProofAnswer, SampledTable, WordedVerdict, WorstRounds,
};
use suig_session::{CheckForm, Panel, Permissions, Session, Status, TableQuestions};
use suig_sim::{Adversary, Scenario};
use yew::html::ImplicitClone;
use yew::prelude::*;

use crate::hooks::job::use_answer;

/// How long typing must pause before the table is proved again, and before the bounded check is repeated.
const PROOF_PAUSE_MILLISECONDS: u32 = 30;
const CHECK_PAUSE_MILLISECONDS: u32 = 200;

#[derive(Clone, PartialEq)]
pub struct Checks {
    pub questions: Rc<TableQuestions>,
    pub form: CheckForm,
    pub adversary: Adversary,
    pub permissions: Permissions,
    pub proof: Status<Rc<ProofAnswer>>,
    pub proofs_by_phi: Status<Rc<Vec<WordedVerdict>>>,
    pub worst_rounds: Status<Rc<WorstRounds>>,
    pub sample: Status<Rc<Vec<SampledTable>>>,
    pub all_starts: Status<Rc<AllStartsAnswer>>,
    pub scenario: Rc<Scenario>,
}

impl ImplicitClone for Checks {}

/// A missing answer is asked for only while a tab would show it.
#[hook]
pub fn use_checks(session: &Session) -> Checks {
    let questions = use_memo(session.document().clone(), TableQuestions::of);
    let form = session.screen.check_form;
    let panel = session.screen.panel;
    let is_checking = panel == Panel::Check;
    let shows_proof =
        is_checking || matches!(panel, Panel::Rules | Panel::Edit) && session.shows_table_verdict();
    let repeats_check = is_checking && form.is_open && form.follows_edits;
    let proof = use_answer(&questions.proof, shows_proof, PROOF_PAUSE_MILLISECONDS);
    let needs_each_phi = is_checking && proof.reply().is_some_and(|reply| !reply.is_for_every_phi);
    let known_rounds = proof.reply().map(|reply| reply.rounds.clone());
    let needs_rounds = is_checking && known_rounds == Some(None);
    let found_rounds = use_answer(&FindWorstRounds { link: questions.proof.link.clone() }, needs_rounds, 0);
    Checks {
        worst_rounds: known_rounds.flatten().map_or(found_rounds, |rounds| Status::Answered(Rc::new(rounds))),
        proof,
        proofs_by_phi: use_answer(&questions.proofs_by_phi, needs_each_phi, 0),
        sample: use_answer(&questions.sample, is_checking && form.shows_sample, CHECK_PAUSE_MILLISECONDS),
        all_starts: use_answer(&questions.all_starts(form.max_span), repeats_check, CHECK_PAUSE_MILLISECONDS),
        questions,
        form,
        adversary: session.document().framing.adversary(),
        permissions: session.permissions(),
        scenario: session.scenario().clone(),
    }
}

impl Checks {
    /// The samples that the chart shows.
    pub fn sampled_tables(&self) -> &[SampledTable] {
        self.sample.reply().filter(|_| self.form.shows_sample).map_or(&[], |tables| tables)
    }

    /// The rules that the check up to a span never saw fire.
    pub fn never_fired(&self) -> Vec<usize> {
        self.all_starts.reply().map_or_else(Vec::new, |answer| answer.never_fired.clone())
    }
}
