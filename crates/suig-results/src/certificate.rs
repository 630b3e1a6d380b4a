//! Puts together the one file with which Coq checks a proof.

use suig_check::{Checker, Crashes, Proof, Verdict};

use crate::Origin;
use crate::coq_states::coq_states;
use crate::coq_table::{comment, coq_table, list};
use crate::guard_size::ensure_guards_are_small;
use crate::origin::short_start;

const MODEL: &str = include_str!("../coq/Model.v");
/// The checker's files, each after those that it imports.
const CHECKER: [(&str, &str); 8] = [
    ("Sets", include_str!("../coq/Sets.v")),
    ("Symmetry", include_str!("../coq/Symmetry.v")),
    ("Choices", include_str!("../coq/Choices.v")),
    ("Middle", include_str!("../coq/Middle.v")),
    ("SafeRounds", include_str!("../coq/SafeRounds.v")),
    ("Starts", include_str!("../coq/Starts.v")),
    ("Checker", include_str!("../coq/Checker.v")),
    ("Soundness", include_str!("../coq/Soundness.v")),
];
const INTRODUCTION: &str = "\
(** A proof that a rule table gathers its robots from starts of every length. The SUIG Playground wrote it.

    Check it with [coqc], under a name that has only letters, digits and underscores before the [.v]. It needs the
    standard library alone. The last line printed must be: Closed under the global context.

    Read the model, the claim after it, and the theorem at the end. The rest lies in modules with no command between
    them, so none of its names reaches the theorem's statement. *)
";

/// At this [`size`], Coq takes about half an hour.
const MOST_SIZE: u64 = 20_000_000;

/// A self-contained Coq file, whose `Theorem gathers` states a proof and its bound for real robots.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Certificate {
    /// The file.
    pub text: String,
    /// The theorem's crash model. A proof for one crash is certified for any number on one node, which includes it.
    pub crashes: Crashes,
}

/// Why a proof has no certificate.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages say it")]
pub enum NoCertificate {
    #[error("the table is not proved")]
    NotProved,
    #[error("the proof covers no start")]
    Vacuous,
    #[error("the adversary can delay gathering without bound, and the Coq theorem states a bound")]
    Unbounded,
    #[error("the Coq model has no crashes on several nodes, and no weaker goal")]
    CrashesAnywhere,
    #[error("the Coq model cannot limit the colours of crashed robots")]
    CrashColors,
    #[error("the Coq model has no limit of one crash, and with crashes on one node {0}")]
    OnlyOneCrash(Box<Self>),
    #[error(
        "the proof is over the size limit for Coq, which would take more than half an hour; try a smaller φ"
    )]
    TooLarge,
    #[error(
        "rule {0} is too large for Coq: its guard has more than 2,000 patterns, or an exponent above 200"
    )]
    GuardTooLarge(String),
    #[error("the Coq model has no term for {0}")]
    Unknown(String),
}

impl Certificate {
    /// The certificate of a proof.
    pub fn of(proof: &Proof, origin: &Origin) -> Result<Self, NoCertificate> {
        let check = proof.check();
        let crashes = check.crash_model();
        let crash_model = match (crashes, proof.verdict) {
            (Crashes::Anywhere, _) => return Err(NoCertificate::CrashesAnywhere),
            (_, Verdict::Fails | Verdict::Inconclusive) => return Err(NoCertificate::NotProved),
            _ if proof.is_vacuous() => return Err(NoCertificate::Vacuous),
            (Crashes::None, _) => "No_crashes",
            _ if check.adversary().colors.is_some() => return Err(NoCertificate::CrashColors),
            (Crashes::One, _) => return Self::with_crashes_on_one_node(proof, origin),
            (Crashes::Node, _) => "Crashes_on_one_node",
            (unknown, _) => return Err(NoCertificate::Unknown(unknown.to_string())),
        };
        ensure_guards_are_small(check.algorithm(), check.phi())?;
        if size(proof) > MOST_SIZE {
            return Err(NoCertificate::TooLarge);
        }
        let (bound, states) = proof.bound.zip(proof.ranked_states()).ok_or(NoCertificate::Unbounded)?;
        let [factor, addend, divisor] = bound.as_fraction();

        let mut text = format!("{INTRODUCTION}\n{MODEL}\n(** * The claim *)\n\n");
        let table = check.algorithm();
        text += &comment([&*format!("SUIG Playground {}", origin.version), &origin.link_to_proof(proof)]);
        text += &format!("\n{}\n{}", comment(table.source().lines()), coq_table(table, check.phi())?);
        let start = list(short_start(proof).iter().map(i32::to_string));
        text += &format!(
            "\nDefinition a_start : frame := map (fun x => Robot x (first_color the_table) false) {start}.\n"
        );
        text += &format!(
            "\nDefinition the_crashes : crash_model := {crash_model}.\n\n(** At most {bound:#} rounds. *)\n\
             Definition the_bound : bound := {{| factor := {factor}; addend := {addend}; divisor := {divisor} |}}.\n",
        );
        text.extend(CHECKER.map(|(name, file)| module(name, file)));
        let states = coq_states(&states, table.colors());
        text +=
            &module("States", &format!("(** * The states and their ranks *)\n\nImport Checker.\n\n{states}"));
        Ok(Self { text: text + include_str!("../coq/Theorem.v.in"), crashes })
    }

    fn with_crashes_on_one_node(proof: &Proof, origin: &Origin) -> Result<Self, NoCertificate> {
        let prover = proof.check().clone().crashes(Crashes::Node).every_length(2);
        let stronger = prover.expect("the same table and φ have been proved").run();
        Self::of(&stronger, origin).map_err(|why| NoCertificate::OnlyOneCrash(why.into()))
    }
}

/// What Coq's time grows with: in each state, a robot of the middle looks φ nodes into each pair of middles.
fn size(proof: &Proof) -> u64 {
    /// Reading a state and playing its rounds cost about this much, however few middles there are.
    const LEAST_FOR_A_STATE: u64 = 200;
    let phi = proof.check().phi() as usize;
    let widest_gap = proof.check().algorithm().widest_gap(phi as u32) as usize;
    // This counts the `short_middles` of `coq/Middle.v`, for each reach.
    let mut middles: Vec<u64> = Vec::new();
    for reach in 0..=phi {
        let by_first_gap = middles.iter().rev().take(widest_gap).map(|rest| rest.saturating_add(1));
        middles.push(by_first_gap.fold((reach < widest_gap).into(), u64::saturating_add));
    }
    let for_a_state = middles[phi].saturating_pow(2).saturating_mul(phi as u64).max(LEAST_FOR_A_STATE);
    for_a_state.saturating_mul(proof.states as u64)
}

/// A file as a module. The model is at the top level already, and the other files are modules before this one.
fn module(name: &str, file: &str) -> String {
    let body = file.replace("From Suig Require Import Model.\n", "").replace("From Suig Require ", "");
    format!("\nModule {name}.\n{body}End {name}.\n")
}
