//! The crashes that the adversary may cause: a crash model, and the colours that a crashed robot may be left in.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use core::fmt;
use core::str::FromStr;

use crate::{Color, Crashes, Trace};

/// Some colours, by their letters, so that they outlast a change of the table. It parses and displays as `R,W`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CrashColors(u32);

/// Why a text names no [`CrashColors`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("expected the letters of colours between commas, such as `W,R`")]
#[non_exhaustive]
pub struct CrashColorsError;

impl CrashColors {
    /// The colours with these capital letters. Gives `None` if there is none.
    pub fn of(letters: impl IntoIterator<Item = char>) -> Option<Self> {
        let bits =
            letters.into_iter().filter(char::is_ascii_uppercase).fold(0, |bits, letter| bits | bit(letter));
        (bits != 0).then_some(Self(bits))
    }

    /// The letters, in the order of the alphabet.
    pub fn letters(self) -> impl Iterator<Item = char> {
        ('A'..='Z').filter(move |&letter| self.0 & bit(letter) != 0)
    }

    /// The letters with `separator` between them.
    #[doc(hidden)]
    pub fn joined(self, separator: &str) -> String {
        self.letters().map(String::from).collect::<Vec<_>>().join(separator)
    }
}

#[inline]
fn bit(capital: char) -> u32 {
    1 << (capital as u8 - b'A')
}

impl FromStr for CrashColors {
    type Err = CrashColorsError;

    fn from_str(text: &str) -> Result<Self, CrashColorsError> {
        let letter = |word: &str| word.trim().parse::<char>().ok().filter(char::is_ascii_alphabetic);
        let letters: Option<Vec<char>> =
            text.split(',').map(|word| Some(letter(word)?.to_ascii_uppercase())).collect();
        letters.and_then(Self::of).ok_or(CrashColorsError)
    }
}

impl fmt::Display for CrashColors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.joined(","))
    }
}

/// This serves the other crates of this project, and may change in any release.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Adversary {
    pub crashes: Crashes,
    /// With `None`, a robot may crash in any colour.
    pub colors: Option<CrashColors>,
}

impl From<Crashes> for Adversary {
    fn from(crashes: Crashes) -> Self {
        Self { crashes, colors: None }
    }
}

impl Adversary {
    /// The same colours under another crash model.
    pub fn under(self, crashes: Crashes) -> Self {
        Self { crashes, ..self }
    }

    /// Whether a robot may show this colour once it has crashed.
    #[inline]
    pub fn may_leave(self, color: Color) -> bool {
        self.colors.is_none_or(|colors| colors.0 & bit(color.letter()) != 0)
    }

    /// Whether a run keeps to the model and the colours. A start may have crashed robots of any colour.
    pub fn allows_run(self, run: &Trace) -> bool {
        let mut crashes = run.scenario().crashes.iter().filter(|_| self.colors.is_some());
        self.crashes.allows_run(run)
            && crashes.all(|crash| self.may_leave(run.frame(crash.round)[crash.robot].color))
    }

    pub fn lacks_crashes_of_the_paper(self) -> bool {
        self.crashes < Crashes::default() || self.colors.is_some()
    }

    /// What a headline adds to say that something holds only for these crashes: a space and a phrase, or nothing.
    pub fn proviso(self) -> String {
        if self.lacks_crashes_of_the_paper() { format!(" with {self}") } else { String::new() }
    }
}

/// Writes a phrase, such as "any crashes on one node (crashed robots show R or W)".
impl fmt::Display for Adversary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let colors = self.colors.filter(|_| self.crashes.allows(1, 1));
        let limit = colors.map(|colors| format!(" (crashed robots show {})", colors.joined(" or ")));
        f.write_str(&(self.crashes.to_string() + &limit.unwrap_or_default()))
    }
}
