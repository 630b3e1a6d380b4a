//! Reads an exponent, which is a sum of numbers and multiples of φ.

use super::Parser;
use crate::LatexError;
use crate::marks::Mark;

const EXPECTED_COUNT: &str = "a count such as `3`, `\\phi` or `{\\phi-1}`";

impl Parser<'_> {
    /// Takes a star that follows a `^`, in braces or not. Returns whether there was one.
    pub(super) fn skip_star(&mut self) -> bool {
        let next: Vec<&Mark> = self.rest.iter().take(3).map(|it| &it.mark).collect();
        let marks = match next[..] {
            [Mark::Char('*' | '∗'), ..] => 1,
            [Mark::Open, Mark::Char('*' | '∗'), Mark::Close] => 3,
            _ => 0,
        };
        self.rest = &self.rest[marks..];
        marks > 0
    }

    /// Reads what follows a `^`: one digit, φ, or a sum in braces.
    pub(super) fn exponent(&mut self) -> Result<String, LatexError> {
        if !self.skip(Mark::Open) {
            return match self.take_char(|c| c.is_ascii_digit() || *c == 'φ') {
                Some('φ') => Ok("phi".into()),
                Some(digit) => Ok(digit.into()),
                None => Err(self.unexpected(EXPECTED_COUNT)),
            };
        }
        let is_bracketed = self.skip(Mark::Char('('));
        let first_sign = self.sign().unwrap_or('+');
        let mut terms = self.term(first_sign)?;
        while let Some(sign) = self.sign() {
            terms += &self.term(sign)?;
        }
        if (is_bracketed && !self.skip(Mark::Char(')'))) || !self.skip(Mark::Close) {
            return Err(self.unexpected("`+`, `-` or the end of the exponent"));
        }
        // In plain notation a sum cannot begin with a sign.
        let sum = match terms.strip_prefix('+') {
            Some(unsigned) => unsigned.to_owned(),
            None => format!("0{terms}"),
        };
        Ok(if sum.contains(['+', '-']) { format!("({sum})") } else { sum })
    }

    fn sign(&mut self) -> Option<char> {
        let sign = self.take_char(|c| "+-−".contains(*c))?;
        Some(if sign == '+' { '+' } else { '-' })
    }

    /// Reads a term such as 3, φ or 2φ, and writes it after `sign`. Plain notation has no products, so 2φ
    /// becomes two terms.
    fn term(&mut self, sign: char) -> Result<String, LatexError> {
        let mut digits = String::new();
        while let Some(digit) = self.take_char(char::is_ascii_digit) {
            digits.push(digit);
        }
        if self.skip(Mark::Char('φ')) {
            let factor = if digits.is_empty() { Ok(1) } else { digits.parse::<u8>() };
            if let Ok(factor @ 1..) = factor {
                return Ok(format!("{sign}phi").repeat(factor.into()));
            }
        } else if !digits.is_empty() {
            return Ok(format!("{sign}{digits}"));
        }
        Err(self.unexpected(EXPECTED_COUNT))
    }
}
