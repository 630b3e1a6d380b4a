//! The value of `--phi`: one φ, or a range of them.

use std::io::{self, Write};
use std::ops::RangeInclusive;
use std::str::FromStr;

use anyhow::{Context, Error, Result, ensure};
use serde_json::Value;
use suig_sim::limits;

/// A range is answered as a list, even if it has one member.
#[derive(Clone)]
pub enum Phis {
    One(u32),
    Range(RangeInclusive<u32>),
}

impl Phis {
    pub fn each(&self) -> RangeInclusive<u32> {
        match self {
            Self::One(phi) => *phi..=*phi,
            Self::Range(range) => range.clone(),
        }
    }

    /// Writes the answers, of which there is one for each φ.
    pub fn write_json(&self, answers: Vec<Value>, out: &mut dyn Write) -> io::Result<()> {
        match self {
            Self::One(_) => writeln!(out, "{}", answers[0]),
            Self::Range(_) => writeln!(out, "{}", Value::from(answers)),
        }
    }
}

impl FromStr for Phis {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let phi = |text: &str| -> Result<u32> {
            let phi =
                text.trim().parse().ok().context("expected a number such as 3, or a range such as 1-8")?;
            ensure!((1..=limits::PHI).contains(&phi), "φ = {phi} is outside the limit of 1 to 64");
            Ok(phi)
        };
        range_of(text, phi)?.map_or_else(|| phi(text).map(Self::One), |range| Ok(Self::Range(range)))
    }
}

/// The range that `text` is, such as `1-8`, if it is written as one. `number` reads each end.
pub fn range_of(text: &str, number: impl Fn(&str) -> Result<u32>) -> Result<Option<RangeInclusive<u32>>> {
    let Some((first, last)) = text.split_once(['-', '–']).or(text.split_once("..")) else {
        return Ok(None);
    };
    let range = number(first)?..=number(last)?;
    ensure!(!range.is_empty(), "the range goes backwards");
    Ok(Some(range))
}
