//! Translates the marks of a guard or an action into plain notation.
//!
//! Guards are parsed by recursive descent, with a method for each line of this grammar:
//!
//! ```text
//! row   = { part | "," | "∨" | "∧" | "&" }
//! part  = "¬" part | power
//! power = base [ "!" ] [ "^" ( exponent | "*" ) ]
//! base  = "∅" | "?" | colour | "(" rows ")" | "[" rows "]" | "\{" rows "\}" | "{" row "}"
//! rows  = row { "\\" row }
//! ```
//!
//! Each method gives text and not a tree. The plain parser checks the text later.

mod exponent;
mod part;

use suig_sim::editing::fold;

use self::part::{Form, Part, all_of, joined, own_node};
use crate::LatexError;
use crate::marks::{LocatedMark, Mark};

/// A bound on the recursion, which protects the call stack. The plain parser enforces the real limit of 32.
const DEEPEST: usize = 160;

/// The guard in plain notation. `line` is for a message about a guard without marks.
pub fn guard(marks: &[LocatedMark], line: usize) -> Result<String, LatexError> {
    let marks = without_needless_braces(&folded(marks));
    let mut parser = Parser { rest: &marks, line, depth: 0 };
    let guard = parser.row()?;
    if parser.rest.is_empty() { Ok(guard.text) } else { Err(parser.unexpected("a node pattern, or `::`")) }
}

/// The action in plain notation. Its brackets and closing punctuation are dropped.
pub fn action(marks: &[LocatedMark]) -> Result<String, LatexError> {
    let mut text = String::new();
    for LocatedMark { mark, line } in folded(marks).iter().filter(|it| it.mark.is_printed()) {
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

/// The marks with plain letters for mathematical ones, which `unicode-math` lets an author type.
fn folded(marks: &[LocatedMark]) -> Vec<LocatedMark> {
    let mut marks = marks.to_vec();
    for located in &mut marks {
        if let Mark::Char(c) = &mut located.mark {
            *c = fold(*c);
        }
    }
    marks
}

/// The printed marks, and those braces that hold a base, an exponent or what is negated.
/// Other braces are left over from styles such as `\mathsf{W}`, and mean nothing.
fn without_needless_braces(marks: &[LocatedMark]) -> Vec<LocatedMark> {
    let marks: Vec<&LocatedMark> = marks
        .iter()
        .filter(|it| it.mark.is_printed() || matches!(it.mark, Mark::Open | Mark::Close))
        .collect();
    let mut is_kept: Vec<bool> = marks.iter().map(|it| it.mark.is_printed()).collect();
    let mut open_braces = Vec::new();
    for (at, located) in marks.iter().enumerate() {
        if located.mark == Mark::Open {
            open_braces.push(at);
        } else if located.mark == Mark::Close
            && let Some(open) = open_braces.pop()
        {
            let is_empty = at == open + 1;
            let follows_operator = open > 0 && matches!(marks[open - 1].mark, Mark::Char('^' | '¬' | '~'));
            let is_base = marks.get(at + 1).is_some_and(|next| next.mark == Mark::Char('^'));
            if !is_empty && (follows_operator || is_base) {
                is_kept[open] = true;
                is_kept[at] = true;
            }
        }
    }
    marks
        .into_iter()
        .zip(is_kept)
        .filter(|(_, is_kept)| *is_kept)
        .map(|(located, _)| located.clone())
        .collect()
}

struct Parser<'a> {
    /// The marks that are still to be read.
    rest: &'a [LocatedMark],
    /// The line of the mark that was taken last.
    line: usize,
    /// How many calls of `part` are under way.
    depth: usize,
}

impl Parser<'_> {
    fn peek(&self) -> Option<&Mark> {
        self.rest.first().map(|it| &it.mark)
    }

    /// Takes the next mark if it is `wanted`. Returns whether it was.
    fn skip(&mut self, wanted: Mark) -> bool {
        let is_next = self.peek() == Some(&wanted);
        if is_next {
            self.line = self.rest[0].line;
            self.rest = &self.rest[1..];
        }
        is_next
    }

    /// Takes the next mark if it is a wanted character.
    fn take_char(&mut self, is_wanted: impl Fn(&char) -> bool) -> Option<char> {
        let Some(&Mark::Char(c)) = self.peek() else { return None };
        if !is_wanted(&c) {
            return None;
        }
        self.skip(Mark::Char(c));
        Some(c)
    }

    fn is_at_end_of_row(&self) -> bool {
        matches!(
            self.peek(),
            None | Some(Mark::Row | Mark::StackEnd { .. } | Mark::Close | Mark::Char(')' | ']' | '}'))
        )
    }

    fn unexpected(&self, expected: &str) -> LatexError {
        match self.rest.first() {
            Some(next) => {
                LatexError::new(next.line, format!("found {}, expected {expected}", next.mark.quoted()))
            }
            None => LatexError::new(self.line, format!("found `::`, expected {expected}")),
        }
    }

    fn ambiguous(&self) -> LatexError {
        LatexError::new(
            self.line,
            "an exponent or a `\\neg` here can be read in two ways; put round brackets around what it applies to",
        )
    }

    /// Reads parts that stand side by side, or have `,` or `∧` between them.
    fn row(&mut self) -> Result<Part, LatexError> {
        let mut parts = Vec::new();
        while !self.is_at_end_of_row() {
            parts.push(match self.take_char(|c| ",∨∧&".contains(*c)) {
                Some(',' | '∨') => Part::new(",", Form::Compound),
                Some(_) => Part::new("&", Form::Compound),
                None => self.part()?,
            });
        }
        if parts.len() == 1 {
            return Ok(parts.remove(0));
        }
        Ok(Part::new(joined(&parts, " ").replace(" ,", ","), Form::Compound))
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

    /// Reads what follows a `¬`. Papers write `¬∅^φ` for "somebody in sight", but for any other base there is
    /// no such custom, and the negated power is refused.
    fn negation(&mut self) -> Result<Part, LatexError> {
        let operand = self.part()?;
        if operand.form == Form::Power && !operand.text.starts_with(".^") {
            return Err(self.ambiguous());
        }
        Ok(Part::new(format!("~{}", operand.as_atom()), Form::Negation))
    }

    fn power(&mut self) -> Result<Part, LatexError> {
        let mut base = self.base()?;
        if base.is_color() && self.skip(Mark::Char('!')) {
            base.text.push('!');
        }
        if !self.skip(Mark::Char('^')) {
            return Ok(base);
        }
        let operator = if self.skip_star() { "*".into() } else { format!("^{}", self.exponent()?) };
        Ok(Part::new(base.as_atom() + &operator, Form::Power))
    }

    fn base(&mut self) -> Result<Part, LatexError> {
        if self.skip(Mark::Open) {
            return self.braced();
        }
        let atom = |text: String| Ok(Part::new(text, Form::Atom));
        match self.take_char(|c| c.is_ascii_uppercase() || "∅Ø?([{".contains(*c)) {
            Some('∅' | 'Ø') => atom(".".into()),
            Some('(') => Ok(Part { has_round_brackets: true, ..all_of(self.rows(')')?).enclosed() }),
            Some('{') => atom(format!("{{{}}}", joined(&self.rows('}')?, " "))),
            Some('[') => atom(format!("[{}]", own_node(self.rows(']')?))),
            Some(c) => atom(c.into()),
            None => {
                Err(self
                    .unexpected("a node pattern, such as `\\emptyset`, `?` or a colour's one capital letter"))
            }
        }
    }

    /// Reads what follows a grouping `{`. A reader of the page cannot see such braces, so they are refused
    /// where the meaning would depend on them.
    fn braced(&mut self) -> Result<Part, LatexError> {
        let inner = self.row()?;
        if !self.skip(Mark::Close) {
            return Err(self.unexpected("`}`"));
        }
        match inner.form {
            Form::Compound => Err(self.ambiguous()),
            Form::Negation if self.peek() == Some(&Mark::Char('^')) => Err(self.ambiguous()),
            _ => Ok(inner.enclosed()),
        }
    }

    /// Reads the rows of a stack, and its closing bracket. Brackets without a stack hold one row.
    fn rows(&mut self, closer: char) -> Result<Vec<Part>, LatexError> {
        let mut rows = vec![self.row()?];
        while self.skip(Mark::Row) {
            rows.push(self.row()?);
        }
        rows.retain(|row| !row.text.is_empty());
        self.skip(Mark::StackEnd { follows_bracket: true });
        if self.skip(Mark::Char(closer)) { Ok(rows) } else { Err(self.unexpected(&format!("`{closer}`"))) }
    }
}
