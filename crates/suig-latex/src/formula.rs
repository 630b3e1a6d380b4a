//! A guard or an action in plain notation.

use std::slice;

use crate::LatexError;
use crate::marks::{LocatedMark, Mark, has_any};

/// Far past the 32 brackets that a table may have, which is left to its parser to say.
const DEEPEST: usize = 160;

/// Some of a guard, in plain notation.
struct Part {
    text: String,
    shape: Shape,
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    /// It needs no brackets anywhere.
    Atom,
    /// An exponent after it may be meant for its operand.
    Negation,
    /// A `¬` before it may be meant for its base.
    Power,
    /// One of those two, with brackets around it that plain notation needs only if it becomes an operand.
    Enclosed,
    /// Parts in a row, or joined.
    Compound,
}

impl Part {
    fn new(text: impl Into<String>, shape: Shape) -> Self {
        Self { text: text.into(), shape }
    }

    fn as_atom(&self) -> String {
        if self.shape == Shape::Atom { self.text.clone() } else { format!("({})", self.text) }
    }

    fn is_color(&self) -> bool {
        self.text.len() == 1 && self.text.starts_with(char::is_uppercase)
    }

    /// As it is when brackets stand around it.
    fn enclosed(self) -> Self {
        match self.shape {
            Shape::Compound => Self::new(self.as_atom(), Shape::Atom),
            Shape::Negation | Shape::Power => Self { shape: Shape::Enclosed, ..self },
            _ => self,
        }
    }
}

pub fn guard(marks: &[LocatedMark], line: usize) -> Result<String, LatexError> {
    let marks = without_needless_braces(marks);
    let mut parser = Parser { rest: &marks, line, depth: 0 };
    let guard = parser.row()?;
    if parser.rest.is_empty() { Ok(guard.text) } else { Err(parser.unexpected("a node pattern, or `::`")) }
}

pub fn action(marks: &[LocatedMark]) -> Result<String, LatexError> {
    let mut text = String::new();
    for LocatedMark { mark, line } in marks.iter().filter(|it| it.mark.is_printed()) {
        match mark {
            Mark::Char('→') => text += " ->",
            Mark::Char('←') => text += " <-",
            Mark::Char('⊥') => text += " stay",
            Mark::Char('(' | ')' | '.' | ';') => {}
            Mark::Char(c) if c.is_ascii_alphabetic() || *c == ',' => text.push(*c),
            _ => {
                let message =
                    format!("found {}, expected an action: a colour, an arrow or `\\bot`", mark.quoted());
                return Err(LatexError::new(*line, message));
            }
        }
    }
    Ok(text.trim_matches([' ', ',']).into())
}

/// Only the ink, and the braces that hold a base, an exponent or what is negated.
fn without_needless_braces(marks: &[LocatedMark]) -> Vec<LocatedMark> {
    let marks: Vec<&LocatedMark> = marks
        .iter()
        .filter(|it| it.mark.is_printed() || matches!(it.mark, Mark::Open | Mark::Close))
        .collect();
    let is = |at: Option<usize>, chars| {
        at.and_then(|at| marks.get(at)).is_some_and(|it| has_any(slice::from_ref(it), chars))
    };
    let mut is_kept: Vec<bool> = marks.iter().map(|it| it.mark.is_printed()).collect();
    let mut opened = Vec::new();
    for (at, marked) in marks.iter().enumerate() {
        if marked.mark == Mark::Open {
            opened.push(at);
        } else if let Some(open) = opened.pop_if(|_| marked.mark == Mark::Close) {
            is_kept[at] = at > open + 1 && (is(open.checked_sub(1), "^¬~") || is(Some(at + 1), "^"));
            is_kept[open] = is_kept[at];
        }
    }
    marks.into_iter().zip(is_kept).filter(|(_, is_kept)| *is_kept).map(|(marked, _)| marked.clone()).collect()
}

struct Parser<'a> {
    rest: &'a [LocatedMark],
    /// Of the latest mark.
    line: usize,
    depth: usize,
}

impl Parser<'_> {
    fn peek(&self) -> Option<&Mark> {
        self.rest.first().map(|it| &it.mark)
    }

    fn skip(&mut self, wanted: Mark) -> bool {
        let is_next = self.peek() == Some(&wanted);
        if is_next {
            self.line = self.rest[0].line;
            self.rest = &self.rest[1..];
        }
        is_next
    }

    fn take_char(&mut self, is_wanted: impl Fn(&char) -> bool) -> Option<char> {
        let Some(&Mark::Char(c)) = self.peek() else { return None };
        (is_wanted(&c) && self.skip(Mark::Char(c))).then_some(c)
    }

    fn unexpected(&self, expected: &str) -> LatexError {
        let (found, line) =
            self.rest.first().map_or(("`::`".into(), self.line), |it| (it.mark.quoted(), it.line));
        LatexError::new(line, format!("found {found}, expected {expected}"))
    }

    fn ambiguous(&self) -> LatexError {
        LatexError::new(
            self.line,
            "an exponent or a `\\neg` here can be read in two ways; put round brackets around what it applies to",
        )
    }

    /// Parts side by side, or with `,` or `∧` between them.
    fn row(&mut self) -> Result<Part, LatexError> {
        let mut parts = Vec::new();
        while !matches!(
            self.peek(),
            None | Some(Mark::Row | Mark::StackEnd { .. } | Mark::Close | Mark::Char(')' | ']' | '}'))
        ) {
            parts.push(match self.take_char(|c| ",∨∧&".contains(*c)) {
                Some(',' | '∨') => Part::new(",", Shape::Compound),
                Some(_) => Part::new("&", Shape::Compound),
                None => self.part()?,
            });
        }
        if parts.len() == 1 {
            return Ok(parts.remove(0));
        }
        Ok(Part::new(joined(&parts, " ").replace(" ,", ","), Shape::Compound))
    }

    fn part(&mut self) -> Result<Part, LatexError> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(LatexError::new(self.line, "brackets are nested deeper than the limit of 32"));
        }
        let part =
            if self.take_char(|c| "¬~".contains(*c)).is_some() { self.negation() } else { self.power() };
        self.depth -= 1;
        part
    }

    /// Papers write `¬∅^φ` for "somebody in sight". For any other base there is no such custom.
    fn negation(&mut self) -> Result<Part, LatexError> {
        let operand = self.part()?;
        if operand.shape == Shape::Power && !operand.text.starts_with(".^") {
            return Err(self.ambiguous());
        }
        Ok(Part::new(format!("~{}", operand.as_atom()), Shape::Negation))
    }

    fn power(&mut self) -> Result<Part, LatexError> {
        let mut base = self.base()?;
        if base.is_color() && self.skip(Mark::Char('!')) {
            base.text.push('!');
        }
        if !self.skip(Mark::Char('^')) {
            return Ok(base);
        }
        Ok(Part::new(format!("{}^{}", base.as_atom(), self.exponent()?), Shape::Power))
    }

    fn base(&mut self) -> Result<Part, LatexError> {
        if self.skip(Mark::Open) {
            return self.braced();
        }
        let atom = |text: String| Ok(Part::new(text, Shape::Atom));
        match self.take_char(|c| c.is_ascii_uppercase() || "∅Ø?([{".contains(*c)) {
            Some('∅' | 'Ø') => atom(".".into()),
            Some('(') => Ok(all_of(self.rows(')')?).enclosed()),
            Some('{') => atom(format!("{{{}}}", joined(&self.rows('}')?, " "))),
            Some('[') => atom(format!("[{}]", own_node(self.rows(']')?))),
            Some(c) => atom(c.into()),
            None => {
                Err(self
                    .unexpected("a node pattern, such as `\\emptyset`, `?` or a colour's one capital letter"))
            }
        }
    }

    /// Braces are not printed, so they may not decide what a reader would see differently.
    fn braced(&mut self) -> Result<Part, LatexError> {
        let inner = self.row()?;
        if !self.skip(Mark::Close) {
            return Err(self.unexpected("`}`"));
        }
        match inner.shape {
            Shape::Compound => Err(self.ambiguous()),
            Shape::Negation if self.peek() == Some(&Mark::Char('^')) => Err(self.ambiguous()),
            _ => Ok(inner.enclosed()),
        }
    }

    fn rows(&mut self, closer: char) -> Result<Vec<Part>, LatexError> {
        let mut rows = vec![self.row()?];
        while self.skip(Mark::Row) {
            rows.push(self.row()?);
        }
        rows.retain(|row| !row.text.is_empty());
        self.skip(Mark::StackEnd { follows_bracket: true });
        if self.skip(Mark::Char(closer)) { Ok(rows) } else { Err(self.unexpected(&format!("`{closer}`"))) }
    }

    fn exponent(&mut self) -> Result<String, LatexError> {
        const A_COUNT: &str = "a count such as `3`, `\\phi` or `{\\phi-1}`";
        if !self.skip(Mark::Open) {
            let only = self
                .take_char(|c| c.is_ascii_digit() || *c == 'φ')
                .ok_or_else(|| self.unexpected(A_COUNT))?;
            return Ok(only.to_string().replace('φ', "phi"));
        }
        let is_bracketed = self.skip(Mark::Char('('));
        let mut terms = Vec::new();
        loop {
            let sign = match self.take_char(|c| "+-−".contains(*c)) {
                None if !terms.is_empty() => break,
                None | Some('+') => '+',
                Some(_) => '-',
            };
            let digits: String = std::iter::from_fn(|| self.take_char(char::is_ascii_digit)).collect();
            match (self.skip(Mark::Char('φ')), digits.parse::<u8>()) {
                (true, Ok(times @ 1..)) => terms.extend((0..times).map(|_| format!("{sign}phi"))),
                (true, _) if digits.is_empty() => terms.push(format!("{sign}phi")),
                (false, _) if !digits.is_empty() => terms.push(format!("{sign}{digits}")),
                _ => return Err(self.unexpected(A_COUNT)),
            }
        }
        if (is_bracketed && !self.skip(Mark::Char(')'))) || !self.skip(Mark::Close) {
            return Err(self.unexpected("`+`, `-` or the end of the exponent"));
        }
        let sum = terms.concat();
        let sum = sum.strip_prefix('+').map_or_else(|| format!("0{sum}"), String::from);
        Ok(if sum.contains(['+', '-']) { format!("({sum})") } else { sum })
    }
}

fn joined(parts: &[Part], separator: &str) -> String {
    parts.iter().map(|part| part.text.as_str()).collect::<Vec<_>>().join(separator)
}

fn all_of(mut rows: Vec<Part>) -> Part {
    if rows.len() == 1 {
        return rows.remove(0);
    }
    Part::new(joined(&rows.into_iter().map(Part::enclosed).collect::<Vec<_>>(), " & "), Shape::Compound)
}

/// A stack of colours in square brackets lists all that are there, and inner brackets mark the robot's own.
fn own_node(rows: Vec<Part>) -> String {
    if rows.iter().any(|row| row.text.starts_with('[')) {
        joined(&rows, " ")
    } else if rows.len() > 1 && rows.iter().all(Part::is_color) {
        format!("{{{}}}", joined(&rows, " "))
    } else {
        all_of(rows).text
    }
}
