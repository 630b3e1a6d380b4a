//! Puts together the one file with which Coq checks a proof.

use suig_check::{Check, Checker, Crashes, EveryPhi, Method, Proof, RankedStates, RoundBound, Verdict};

use crate::coq_schemes::coq_schemes;
use crate::coq_states::coq_states;
use crate::coq_table::{comment, coq_table, coq_table_of_phi, list};
use crate::guard_size::ensure_guards_are_small;
use crate::origin::{at_least_phi_with_a_start, short_start};
use crate::{NoCertificate, Origin};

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
/// The further files of a proof for every φ.
const CHECKER_FOR_EVERY_PHI: [(&str, &str); 6] = [
    ("Depth", include_str!("../coq/Depth.v")),
    ("Gaps", include_str!("../coq/Gaps.v")),
    ("Sight", include_str!("../coq/Sight.v")),
    ("Ends", include_str!("../coq/Ends.v")),
    ("LargePhis", include_str!("../coq/LargePhis.v")),
    ("EveryPhi", include_str!("../coq/EveryPhi.v")),
];
const INTRODUCTION: &str = "\
(** A proof that a rule table gathers its robots from starts of every length. The SUIG Playground wrote it.

    Check it with [coqc] or [rocq compile], under a name that has only letters, digits and underscores before the [.v].
    It needs the standard library alone. The last line printed must be: Closed under the global context.

    Read the model, the claim after it, and the theorem at the end. The rest lies in modules with no command between
    them, so none of its names reaches the theorem's statement. *)
";

/// At this [`size`], Coq takes about half an hour.
const MOST_SIZE: u64 = 20_000_000;
/// Reading a state and playing its rounds cost about this much of the size, however few middles there are.
const LEAST_FOR_A_STATE: u64 = 200;

/// A self-contained Coq file, whose `Theorem gathers` states a proof and its bound for real robots.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Certificate {
    /// The file.
    pub text: String,
    /// The theorem's crash model. A proof for one crash is certified for any number on one node, which includes it.
    pub crashes: Crashes,
}

impl Certificate {
    /// The certificate of a proof.
    pub fn of(proof: &Proof, origin: &Origin) -> Result<Self, NoCertificate> {
        let check = proof.check();
        let Some(crash_model) = crash_model(check, proof.verdict, proof.is_vacuous())? else {
            let stronger = with_crashes_on_one_node(check).every_length(2).expect("the check is valid").run();
            return Self::of(&stronger, origin).map_err(|why| NoCertificate::OnlyOneCrash(why.into()));
        };
        if proof.method() == Some(Method::Automata) {
            return Err(NoCertificate::Automata);
        }
        ensure_small_enough(check, size(proof))?;
        let states = proof.ranked_states().ok_or(NoCertificate::Unbounded)?;

        let mut text = opening(check, origin) + &coq_table(check.algorithm(), check.phi())?;
        text += &rest_of_claim(check, "the_table", crash_model, states.bound);
        text.extend(CHECKER.map(|(name, file)| module(name, file)));
        text += &module_of_states("States", &states, check);
        Ok(Self { text: text + include_str!("../coq/Theorem.v.in"), crashes: check.crash_model() })
    }

    /// The certificate of a proof for every φ. Its theorem begins with `forall phi`.
    pub fn of_every_phi(answer: &EveryPhi, origin: &Origin) -> Result<Self, NoCertificate> {
        let check = &at_least_phi_with_a_start(answer);
        let Some(crash_model) = crash_model(check, answer.verdict(), answer.is_vacuous())? else {
            let stronger = with_crashes_on_one_node(answer.check()).every_phi().expect("the check is valid");
            return Self::of_every_phi(&stronger, origin)
                .map_err(|why| NoCertificate::OnlyOneCrash(why.into()));
        };
        let (large, bound) = answer.large_phis().zip(answer.bound()).ok_or(NoCertificate::Unbounded)?;
        let sizes = answer.small_proofs().map(size).chain([LEAST_FOR_A_STATE * large.states as u64]);
        ensure_small_enough(&check.clone().at_phi(large.least_phi()), sizes.fold(0, u64::saturating_add))?;

        let mut text = opening(check, origin) + &coq_table_of_phi(check.algorithm())?;
        text += &format!("\nDefinition least_phi_of_a_start : Z := {}.\n", check.phi());
        text += &rest_of_claim(check, "(the_table 1)", crash_model, bound);
        text.extend(CHECKER.iter().chain(&CHECKER_FOR_EVERY_PHI).map(|(name, file)| module(name, file)));
        let mut small = Vec::new();
        for proof in answer.small_proofs() {
            // Each of these proofs has a bound, unless it is vacuous.
            let Some(states) = proof.ranked_states() else {
                small.push("No_start".into());
                continue;
            };
            let name = format!("Phi{}", proof.check().phi());
            text += &module_of_states(&name, &states, check);
            small.push(format!("Proved {} {name}.states", coq_bound(states.bound)));
        }
        let states = large.ranked_states(check).ok_or(NoCertificate::Unbounded)?;
        text += &module_of_states("Large", &states, check);
        let parts = format!(
            "Import Depth EveryPhi.\n\n{}\nDefinition depth : Z := {}.\nDefinition small : list small_proof := {}.\n\
             Definition large_bound : bound := {}.\n",
            coq_schemes(check.algorithm())?,
            large.depth,
            list(small),
            coq_bound(states.bound)
        );
        text += &module("Parts", &parts);
        Ok(Self { text: text + include_str!("../coq/TheoremForEveryPhi.v.in"), crashes: check.crash_model() })
    }
}

/// The crash model of `Model.v` for a proof. Gives `None` for one crash, which needs the proof of a stronger claim.
fn crash_model(
    check: &Check,
    verdict: Verdict,
    is_vacuous: bool,
) -> Result<Option<&'static str>, NoCertificate> {
    match (check.crash_model(), verdict) {
        (Crashes::Anywhere, _) => Err(NoCertificate::CrashesAnywhere),
        (_, Verdict::Fails | Verdict::Inconclusive) => Err(NoCertificate::NotProved),
        _ if is_vacuous => Err(NoCertificate::Vacuous),
        (Crashes::None, _) => Ok(Some("No_crashes")),
        _ if check.adversary().colors.is_some() => Err(NoCertificate::CrashColors),
        (Crashes::One, _) => Ok(None),
        (Crashes::Node, _) => Ok(Some("Crashes_on_one_node")),
        (unknown, _) => Err(NoCertificate::Unknown(unknown.to_string())),
    }
}

fn with_crashes_on_one_node(check: &Check) -> Check {
    check.clone().crashes(Crashes::Node)
}

fn ensure_small_enough(check: &Check, size: u64) -> Result<(), NoCertificate> {
    ensure_guards_are_small(check.algorithm(), check.phi())?;
    if size > MOST_SIZE { Err(NoCertificate::TooLarge) } else { Ok(()) }
}

/// The file up to the definition of the table.
fn opening(check: &Check, origin: &Origin) -> String {
    let made_by = comment([&*format!("SUIG Playground {}", origin.version), &origin.link_to_table(check)]);
    format!(
        "{INTRODUCTION}\n{MODEL}\n(** * The claim *)\n\n{made_by}\n{}\n",
        comment(check.algorithm().source().lines())
    )
}

/// A start, the crash model and the bound. `table` is a term for the table at some φ.
fn rest_of_claim(check: &Check, table: &str, crash_model: &str, bound: RoundBound) -> String {
    let start = list(short_start(check).iter().map(i32::to_string));
    format!(
        "\nDefinition a_start : frame := map (fun x => Robot x (first_color {table}) false) {start}.\n\
         \nDefinition the_crashes : crash_model := {crash_model}.\n\n(** At most {bound:#} rounds. *)\n\
         Definition the_bound : bound := {}.\n",
        coq_bound(bound)
    )
}

fn coq_bound(bound: RoundBound) -> String {
    let [factor, addend, divisor] = bound.as_fraction();
    format!("{{| factor := {factor}; addend := {addend}; divisor := {divisor} |}}")
}

fn module_of_states(name: &str, states: &RankedStates, check: &Check) -> String {
    let states = coq_states(states, check.algorithm().colors());
    module(name, &format!("(** * The states and their ranks *)\n\nImport Checker.\n\n{states}"))
}

/// What Coq's time grows with: in each state, a robot of the middle looks φ nodes into each pair of middles.
fn size(proof: &Proof) -> u64 {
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
