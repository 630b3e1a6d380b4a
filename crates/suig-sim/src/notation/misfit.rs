//! Says what would make a guard fit φ.

use alloc::{format, string::String, vec::Vec};

use super::pattern::Guard;
use crate::limits;

impl Guard {
    /// A sentence on what to change, for a guard that fits some φ but not this one.
    pub(crate) fn remedy_for_misfit(&self, phi: u32) -> String {
        debug_assert!(!self.fits(phi));
        let fitting: Vec<u32> = (1..=limits::PHI).filter(|&other| self.fits(other)).collect();
        match fitting[..] {
            [only] => self.padding(only, phi).unwrap_or_else(|| format!("It fits only φ = {only}.")),
            [least, ..] if phi < least => format!("The least φ that it fits is {least}."),
            _ => "Each side of its guard must be exactly φ nodes wide.".into(),
        }
    }

    /// The advice to pad a side that is `fixed` nodes wide at any φ, if that is all that keeps the guard from fitting.
    fn padding(&self, fixed: u32, phi: u32) -> Option<String> {
        let widths = self.widths(phi).ok().filter(|widths| fixed < phi && widths.own_node == 1)?;
        let is_short = |width: usize| width == fixed as usize;
        let is_right = |width: usize| width == phi as usize;
        let sides = if is_short(widths.left) && is_short(widths.right) {
            "each side"
        } else if is_short(widths.left) && is_right(widths.right) {
            "its left side"
        } else if is_right(widths.left) && is_short(widths.right) {
            "its right side"
        } else {
            return None;
        };
        Some(format!("A side must be φ nodes wide: add `?^(phi-{fixed})` at the outer end of {sides}."))
    }
}
