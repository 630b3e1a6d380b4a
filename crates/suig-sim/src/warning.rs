//! Warnings about scenarios that still run, but perhaps not as their author meant.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

use crate::{Assumption, Count, Measures, Pattern};

/// A way in which a scenario leaves what its table or the model promises.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Warning {
    /// The start, with these measures and this φ, is outside an assumption.
    Unmet(Assumption, Measures, u32),
    /// The rule with this label does not apply at this φ.
    RuleDoesNotFit(String, u32),
    /// Robots crash on this many nodes.
    CrashesOnSeveralNodes(usize),
    /// The robot of this index is idle in all the repeated rounds.
    Unfair(usize),
    /// The table's line of this number, from 1, has letters that were lost in reading its file.
    LostLetters(usize),
    /// The rule with this label has `~P^n`, with this P and n. That is `(~P)^n`, where papers mean `~(P^n)`.
    NegatedPower(String, Pattern, Count),
    /// The start has this H, which is 0 or more than this φ. Proofs and checks keep to 1 ≤ H ≤ φ, as the paper does.
    NoProofCovers(u32, u32),
    /// Some robot begins in another colour than the first, or has crashed before the start.
    NoProperStart,
    /// The rule with this label has `~P*`, which is `(~P)*`.
    NegatedStar(String),
}

/// Writes the warning as a sentence. With `{:#}`, an assumption in the sentence is typeset.
impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unmet(assumption, Measures { span, occupied, gap, .. }, phi) => {
                f.write_str("The table assumes ")?;
                assumption.fmt(f)?;
                f.write_str(", but ")?;
                match assumption {
                    Assumption::SpanOdd | Assumption::SpanEven => write!(f, "M = {span}."),
                    Assumption::OccupiedOdd | Assumption::OccupiedEven => write!(f, "O = {occupied}."),
                    Assumption::SpanOrOccupiedOdd => write!(f, "M = {span} and O = {occupied}."),
                    Assumption::NotEdgeSymmetric => f.write_str("this start is."),
                    Assumption::PhiAtLeastGapPlus(_) => write!(f, "φ = {phi} and H = {gap}."),
                    Assumption::PhiAtLeast(_) => write!(f, "φ = {phi}."),
                }
            }
            Self::RuleDoesNotFit(label, phi) => {
                write!(f, "Rule {label} does not fit φ = {phi}, so it never fires.")
            }
            Self::CrashesOnSeveralNodes(nodes) => {
                write!(f, "Robots crash on {nodes} nodes; the model allows crashes on one node only.")
            }
            Self::LostLetters(line) => write!(
                f,
                "A comment or name in line {line} was not saved as UTF-8, so it has lost letters. The rules are whole."
            ),
            Self::NegatedPower(label, base, count) => {
                let is_one_term = matches!(count.terms(), [0, (0..)] | [(1..), 0]);
                let n = if is_one_term { count.to_string() } else { format!("({count})") };
                write!(f, "In rule {label}, ")?;
                match base {
                    Pattern::Empty => write!(
                        f,
                        "`¬∅^{n}` means that every node is occupied; `¬(∅^{n})` means that somebody is in sight."
                    ),
                    _ => write!(
                        f,
                        "`¬P^{n}` negates each node, as `(¬P)^{n}` does; `¬(P^{n})` negates the row."
                    ),
                }
            }
            Self::NegatedStar(label) => write!(
                f,
                "In rule {label}, `~P*` negates each node, as `(~P)*` does; `~(P*)` negates the row."
            ),
            Self::NoProofCovers(0, _) => {
                f.write_str("No proof covers this start: it is on one node, and proofs are for 1 ≤ H ≤ φ.")
            }
            Self::NoProofCovers(gap, phi) => {
                write!(f, "No proof covers this start: it has H > φ ({gap} > {phi}).")
            }
            Self::NoProperStart => f.write_str(
                "No proof covers this start: proofs begin with all robots working, in the first colour.",
            ),
            Self::Unfair(robot) => {
                write!(f, "The schedule is unfair: r{} is idle in every repeated round.", robot + 1)
            }
        }
    }
}
