//! Puts together the one file with which Coq checks a proof.

use suig_check::{Checker, Crashes, Proof, Verdict};

use crate::Origin;
use crate::coq_states::coq_states;
use crate::coq_table::{coq_table, string};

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

    Read the model, the claim after it, and the theorem at the end. The rest is in modules that are never imported at
    the top level, so it cannot change what those three mean. *)
";

/// Coq's time grows with the states, and with the middles that a robot can see, which double with each node of sight.
const MOST_STATES: usize = 100_000;
const MOST_PHI: u32 = 5;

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
    #[error("the Coq model has no limit of one crash, and with crashes on one node {0}")]
    OnlyOneCrash(Box<Self>),
    #[error("the proof has {0} states, and the limit for Coq is 100,000")]
    TooManyStates(usize),
    #[error("φ = {0} is more than the limit of {MOST_PHI} for Coq")]
    PhiTooLarge(u32),
}

impl Certificate {
    /// The certificate of a proof.
    pub fn of(proof: &Proof, origin: &Origin) -> Result<Self, NoCertificate> {
        let check = proof.check();
        let crashes = check.crash_model();
        if proof.verdict != Verdict::Holds {
            return Err(NoCertificate::NotProved);
        } else if proof.is_vacuous() {
            return Err(NoCertificate::Vacuous);
        }
        let crash_model = match crashes {
            Crashes::None => "No_crashes",
            Crashes::Node => "Crashes_on_one_node",
            Crashes::One => return Self::with_crashes_on_one_node(proof, origin),
            _ => return Err(NoCertificate::CrashesAnywhere),
        };
        if check.phi() > MOST_PHI {
            return Err(NoCertificate::PhiTooLarge(check.phi()));
        } else if proof.states > MOST_STATES {
            return Err(NoCertificate::TooManyStates(proof.states));
        }
        let (bound, states) = proof.bound.zip(proof.ranked_states()).ok_or(NoCertificate::Unbounded)?;
        let [factor, addend, divisor] = bound.as_fraction();

        let mut text = format!("{INTRODUCTION}\n{MODEL}\n(** * The claim *)\n\n");
        text += &format!(
            "Definition written_by := {}.\n",
            string(&format!("SUIG Playground {}", origin.version))
        );
        text += &format!("Definition link := {}.\n\n", string(&origin.link_to_proof(proof)));
        text += &coq_table(check.algorithm(), check.phi());
        text += &format!(
            "\nDefinition the_crashes : crash_model := {crash_model}.\n\n(** At most {} rounds. *)\n\
             Definition the_bound : bound := {{| factor := {factor}; addend := {addend}; divisor := {divisor} |}}.\n",
            bound.to_string().replace('−', "-")
        );
        text.extend(CHECKER.map(|(name, file)| module(name, file)));
        let states = coq_states(&states, check.algorithm().colors());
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

/// A file as a module. The model is at the top level already, and the other files are modules before this one.
fn module(name: &str, file: &str) -> String {
    let body = file.replace("From Suig Require Import Model.\n", "").replace("From Suig Require ", "");
    format!("\nModule {name}.\n{body}End {name}.\n")
}
