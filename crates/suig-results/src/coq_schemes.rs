//! Writes a table's rules in the terms of `coq/Depth.v`, in which φ is left open.
//!
//! Coq confirms that each scheme, at any φ, is the very rule that the claim has. So a reader need not check them.

use suig_sim::{Algorithm, Rule, SideShape, WholeSide};

use crate::NoCertificate;
use crate::coq_table::{Term, argument, chain, optional, pattern, string, toward};

pub(crate) fn coq_schemes(table: &Algorithm) -> Term {
    let schemes: Vec<String> = table.rules_on().map(|(_, rule)| scheme(rule)).collect::<Result<_, _>>()?;
    Ok(format!("Definition schemes : list rule_scheme := [{}]%char.\n", schemes.join(";")))
}

fn scheme(Rule { label, guard, action, .. }: &Rule) -> Term {
    let [left, right] = guard.whole_sides().ok_or(NoCertificate::NotProved)?;
    let parts = [
        string(label),
        side(&left, true)?,
        pattern(&guard.own_node)?,
        optional(guard.own_color),
        side(&right, false)?,
        optional(action.color),
        toward(action.toward).into(),
    ];
    Ok(format!("\n  Rule_scheme {}", parts.map(|part| argument(&part)).join(" ")))
}

fn side(side: &WholeSide<'_>, is_left: bool) -> Term {
    Ok(match side {
        WholeSide::Scaling(it) => format!("Scaling ({})", shape(it, is_left)?),
        WholeSide::Fixed(parts, _) => format!("Fixed ({})", chain("Then", parts)?),
    })
}

/// Each list nests to the right, as it does in the claim.
fn shape(it: &SideShape<'_>, is_left: bool) -> Term {
    let joined = |constructor, operands: &[SideShape<'_>]| {
        let terms: Vec<String> = operands.iter().map(|it| shape(it, is_left)).collect::<Result<_, _>>()?;
        Ok(terms
            .into_iter()
            .rev()
            .reduce(|rest, term| format!("{constructor} ({term}) ({rest})"))
            .unwrap_or_default())
    };
    let near = |nodes: Term, beyond: String| Ok(format!("Near ({}) ({beyond})", nodes?));
    match it {
        SideShape::Far { must_be_empty, after } => Ok(format!("Far {must_be_empty} {after}")),
        SideShape::Near(parts, beyond) if is_left => near(chain("Then", parts), shape(beyond, is_left)?),
        SideShape::Near(parts, beyond) => {
            parts.iter().try_rfold(shape(beyond, is_left)?, |rest, part| near(pattern(part), rest))
        }
        SideShape::Not(inner) => Ok(format!("Negated ({})", shape(inner, is_left)?)),
        SideShape::Both(operands) => joined("All_of", operands),
        SideShape::Either(operands) => joined("One_of", operands),
    }
}
