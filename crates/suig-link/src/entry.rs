//! Parses the entries of a link's values, such as `3`, `r1.4` or `r1.4.look`.
//!
//! A value is one entry, or a list of entries between commas. Each parser tells an entry that is wrong from one that
//! only stops too early, so that an error at the very end of a link can say that the link was cut off.

use std::num::{IntErrorKind, ParseIntError};
use std::ops::RangeInclusive;

use suig_sim::{Algorithm, Crash, Phase, Turn};

use crate::error::{LinkError, quoted};
use crate::fields::{Field, Fields};

/// The endings that betray a cut. A cut through `%2C` leaves its beginning, and chat marks a cut with an ellipsis.
const CUT_MARKS: [&str; 4] = ["%", "%2", "%25", "…"];

/// What is wrong with an entry.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum EntryError {
    /// More text could make the entry right.
    Incomplete,
    /// A number overflows its type.
    TooLarge,
    Wrong,
}

impl EntryError {
    /// The error for a field whose whole value is one entry.
    pub fn in_field(self, field: &Field, expected: &str) -> LinkError {
        self.in_entry(&field.key, field.text(), expected, field.is_last)
    }

    fn in_entry(self, key: &str, entry: &str, expected: &str, ends_the_link: bool) -> LinkError {
        let problem = match self {
            Self::TooLarge => format!("{} is far beyond the limit of {}", quoted(entry), limit_in_words(key)),
            Self::Incomplete | Self::Wrong => format!("found {}, expected {expected}", quoted(entry)),
        };
        let stops_short = self == Self::Incomplete || CUT_MARKS.iter().any(|mark| entry.ends_with(mark));
        if stops_short && ends_the_link {
            LinkError::cut_off(key, problem)
        } else {
            LinkError::malformed(key, problem)
        }
    }
}

fn limit_in_words(key: &str) -> &'static str {
    match key {
        "robots" => "±1,000,000",
        "phi" => "64",
        "off" => "256 rules",
        _ => "100,000 rounds and 2,000 robots",
    }
}

type EntryParser<T> = fn(&str) -> Result<T, EntryError>;

impl Fields {
    /// Parses the value of `key` as one entry, if the link has that key. An error asks for `expected`.
    pub fn single<T>(
        &self,
        key: &str,
        expected: &str,
        parse: EntryParser<T>,
    ) -> Result<Option<T>, LinkError> {
        let Some(field) = self.get(key)? else { return Ok(None) };
        match parse(field.text()) {
            Ok(entry) => Ok(Some(entry)),
            Err(error) => Err(error.in_field(field, expected)),
        }
    }

    /// Parses the value of `key` as a list, which is empty if the link lacks that key. An error asks for `expected`.
    pub fn list<T>(&self, key: &str, expected: &str, parse: EntryParser<T>) -> Result<Vec<T>, LinkError> {
        let mut entries = Vec::new();
        let Some(field) = self.get(key)? else { return Ok(entries) };
        // An empty value is an empty list, except at the end of the link, where it is the sign of a cut.
        if field.text().is_empty() && !field.is_last {
            return Ok(entries);
        }
        let mut texts = field.text().split(',').peekable();
        while let Some(text) = texts.next() {
            let ends_the_link = field.is_last && texts.peek().is_none();
            entries.push(parse(text).map_err(|error| error.in_entry(key, text, expected, ends_the_link))?);
        }
        Ok(entries)
    }
}

pub(crate) fn number(text: &str) -> Result<u32, EntryError> {
    text.parse().map_err(|error: ParseIntError| match error.kind() {
        IntErrorKind::Empty => EntryError::Incomplete,
        IntErrorKind::PosOverflow => EntryError::TooLarge,
        _ => EntryError::Wrong,
    })
}

/// Parses a rule's place in its table, which counts from 1.
pub(crate) fn place(text: &str) -> Result<usize, EntryError> {
    Ok(number(text)? as usize)
}

/// Parses a node, which may be followed by the letter of a robot's colour.
pub(crate) fn robot(text: &str) -> Result<(i32, Option<char>), EntryError> {
    let (number, letter) = split_off_letter(text);
    Ok((node(number)?, letter))
}

/// Cuts `2R` into `2` and `R`.
pub(crate) fn split_off_letter(text: &str) -> (&str, Option<char>) {
    match text.strip_suffix(|c: char| c.is_ascii_alphabetic()) {
        Some(number) if number.ends_with(|c: char| c.is_ascii_digit()) => (number, text.chars().last()),
        _ => (text, None),
    }
}

fn node(text: &str) -> Result<i32, EntryError> {
    let digits = text.strip_prefix('-').unwrap_or(text);
    // Spaces are dropped, so `013` may have been `0 1 3`.
    if digits.len() > 1 && digits.starts_with('0') {
        return Err(EntryError::Wrong);
    }
    let distance = i32::try_from(number(digits)?).map_err(|_| EntryError::TooLarge)?;
    Ok(if text.starts_with('-') { -distance } else { distance })
}

/// Parses `r<robot>.<round>`, where robots count from 1.
pub(crate) fn turn(text: &str) -> Result<Turn, EntryError> {
    if text.is_empty() {
        return Err(EntryError::Incomplete);
    }
    let numbers = text.strip_prefix('r').ok_or(EntryError::Wrong)?;
    let (robot, round) = numbers.split_once('.').unwrap_or((numbers, ""));
    let index = number(robot)?.checked_sub(1).ok_or(EntryError::Wrong)?;
    Ok(Turn::new(index as usize, number(round)?))
}

/// Parses `r<robot>.<round>.<phase>`.
pub(crate) fn crash(text: &str) -> Result<Crash, EntryError> {
    let (turn_text, phase_text) = match text.match_indices('.').nth(1) {
        Some((second_dot, _)) => (&text[..second_dot], &text[second_dot + 1..]),
        None => (text, ""),
    };
    let Turn { robot, round, .. } = turn(turn_text)?;
    Ok(Crash::new(robot, round, phase(phase_text)?))
}

fn phase(text: &str) -> Result<Phase, EntryError> {
    match Phase::ALL.into_iter().find(|phase| phase.key().starts_with(text)) {
        Some(phase) if phase.key() == text => Ok(phase),
        Some(_) => Err(EntryError::Incomplete),
        None => Err(EntryError::Wrong),
    }
}

/// Parses `<first round>-<last round>`.
pub(crate) fn rounds(text: &str) -> Result<RangeInclusive<u32>, EntryError> {
    let (first, last) = text.split_once('-').unwrap_or((text, ""));
    Ok(number(first)?..=number(last)?)
}

/// Parses the id of a built-in table.
pub(crate) fn builtin(id: &str) -> Result<Algorithm, EntryError> {
    match Algorithm::builtin(id) {
        Some(algorithm) => Ok(algorithm),
        None if Algorithm::builtin_ids().any(|known| known.starts_with(id)) => Err(EntryError::Incomplete),
        None => Err(EntryError::Wrong),
    }
}
