//! Finds the assumption that a caption states, such as "for the case where O_init is odd".

use alloc::{string::String, vec::Vec};

use super::characters::fold;
use crate::{Algorithm, Assumption};

impl Algorithm {
    /// The parity that the table's name speaks of, if the table assumes nothing. A table from a paper is named by
    /// its caption. This is only a guess at prose, so it is offered and never applied.
    #[doc(hidden)]
    pub fn assumption_in_name(&self) -> Option<Assumption> {
        let name: String = self.name().chars().map(fold).collect();
        let words = name.split(|c: char| !c.is_alphanumeric()).map(|word| word.trim_end_matches("init"));
        let words: Vec<&str> = words.filter(|word| !["", "is", "are", "an"].contains(word)).collect();
        let says = |phrase: &[&str]| words.windows(phrase.len()).any(|window| window == phrase);
        let says_of = |measure, parity| says(&[measure, parity]) || says(&[parity, measure]);
        let mut stated = Vec::new();
        for (is_stated, assumption) in [
            (says_of("M", "odd"), Assumption::SpanOdd),
            (says_of("O", "odd"), Assumption::OccupiedOdd),
            (says_of("M", "even"), Assumption::SpanEven),
            (says_of("O", "even"), Assumption::OccupiedEven),
        ] {
            stated.extend(is_stated.then_some(assumption));
        }
        let names_both = says(&["M"]) && says(&["O"]);
        match stated[..] {
            _ if !self.assumptions().is_empty() || says(&["not"]) => None,
            [_, ..] if names_both && says(&["or"]) && !says(&["even"]) => Some(Assumption::SpanOrOccupiedOdd),
            [only] if !names_both => Some(only),
            _ => None,
        }
    }
}
