//! The tokens with the author's macros expanded, and without what TeX skips.

use std::collections::HashMap;
use std::rc::Rc;

use crate::LatexError;
use crate::tokens::{Kind, Token, tokens};

const PRELUDE: &str = r"\def\binom#1#2{\begin{pmatrix}#1\\#2\end{pmatrix}}\let\dbinom\binom\let\tbinom\binom
    \def\substack#1{\begin{matrix}#1\end{matrix}}\def\dblcolon{::}\def\Colon{::}\def\coloncolon{::}";
/// A macro that calls itself reaches this.
const MOST_EXPANDED: usize = 1_000_000;

struct Macro<'a> {
    parameters: usize,
    /// What the first parameter is, unless it is given in square brackets.
    default: Option<Vec<Kind<'a>>>,
    body: Vec<Kind<'a>>,
}

pub struct Input<'a> {
    /// The next one last.
    pending: Vec<Token<'a>>,
    macros: HashMap<&'a str, Rc<Macro<'a>>>,
    expanded: usize,
    /// Of the latest token.
    pub line: usize,
}

impl<'a> Input<'a> {
    pub fn new(text: &'a str) -> Self {
        let pending = tokens(PRELUDE).into_iter().chain(tokens(text)).rev().collect();
        Self { pending, macros: HashMap::new(), expanded: 0, line: 1 }
    }

    /// The next token that is no macro, and no definition of one.
    pub fn next(&mut self) -> Result<Option<Kind<'a>>, LatexError> {
        loop {
            match self.take() {
                Some(Kind::Saved(name)) => return Ok(Some(Kind::Command(name))),
                Some(Kind::Command(name)) => match (self.macros.get(name).cloned(), name) {
                    (Some(found), _) => self.expand(name, &found)?,
                    (_, "newcommand" | "renewcommand" | "providecommand" | "DeclareRobustCommand")
                    | (_, "DeclareMathOperator") => self.new_command(name != "providecommand")?,
                    (_, "def" | "gdef") => self.def()?,
                    (_, "let") => self.copy_meaning(),
                    (_, "newenvironment" | "renewenvironment") => self.skip_new_environment()?,
                    (_, "iffalse") => self.skip_false_branch()?,
                    _ => return Ok(Some(Kind::Command(name))),
                },
                other => return Ok(other),
            }
        }
    }

    fn take(&mut self) -> Option<Kind<'a>> {
        let token = self.pending.pop()?;
        self.line = token.line;
        Some(token.kind)
    }

    /// The tokens to come, as they stand.
    pub fn ahead(&self) -> impl Iterator<Item = Kind<'a>> + Clone {
        self.pending.iter().rev().map(|token| token.kind)
    }

    /// Takes the next token and the spaces before it, if it is `wanted`.
    pub fn skip(&mut self, wanted: Kind<'_>) -> bool {
        let spaces = self
            .ahead()
            .take_while(|kind| matches!(kind, Kind::Space | Kind::LineEnd | Kind::SourceComment(_)))
            .count();
        let is_next = self.ahead().nth(spaces) == Some(wanted);
        if is_next {
            for _ in 0..=spaces {
                _ = self.take();
            }
        }
        is_next
    }

    /// A group in braces, or else one token.
    pub fn argument(&mut self) -> Result<Vec<Kind<'a>>, LatexError> {
        if self.skip(Kind::Open) {
            return self.up_to(Kind::Close, '{');
        }
        Ok(std::iter::from_fn(|| self.take()).find(|kind| *kind != Kind::Space).into_iter().collect())
    }

    pub fn optional_argument(&mut self) -> Result<Option<Vec<Kind<'a>>>, LatexError> {
        self.skip(Kind::Char('[')).then(|| self.up_to(Kind::Char(']'), '[')).transpose()
    }

    fn up_to(&mut self, closer: Kind<'_>, opener: char) -> Result<Vec<Kind<'a>>, LatexError> {
        let line = self.line;
        let mut depth = 0;
        let mut inside = Vec::new();
        loop {
            let kind = self.take().ok_or_else(|| never_closed(line, &opener.to_string()))?;
            if depth == 0 && kind == closer {
                return Ok(inside);
            }
            depth += i32::from(kind == Kind::Open) - i32::from(kind == Kind::Close);
            inside.push(kind);
        }
    }

    /// An environment's name, after `\begin` or `\end`.
    pub fn name(&mut self) -> Result<String, LatexError> {
        let letter = |kind| if let Kind::Char(c) = kind { Some(c).filter(|&c| c != '*') } else { None };
        Ok(self.argument()?.into_iter().filter_map(letter).collect())
    }

    pub fn skip_environment(&mut self, name: &str) -> Result<(), LatexError> {
        let line = self.line;
        while let Some(kind) = self.take() {
            if kind == Kind::Command("end") && self.name()? == name {
                return Ok(());
            }
        }
        Err(never_closed(line, &format!("\\begin{{{name}}}")))
    }

    fn expand(&mut self, name: &str, found: &Macro<'a>) -> Result<(), LatexError> {
        let line = self.line;
        let mut arguments = Vec::new();
        if let Some(default) = &found.default {
            arguments.push(self.optional_argument()?.unwrap_or_else(|| default.clone()));
        }
        while arguments.len() < found.parameters {
            arguments.push(self.argument()?);
        }
        let mut expansion = Vec::new();
        let mut body = &found.body[..];
        loop {
            let piece;
            (piece, body) = match body {
                [Kind::Char('#'), Kind::Char(digit @ '1'..='9'), rest @ ..] => {
                    (arguments.get(*digit as usize - '1' as usize).map_or(&[][..], Vec::as_slice), rest)
                }
                _ => body.split_at(body.len().min(1)),
            };
            self.expanded += piece.len().max(1);
            if self.expanded > MOST_EXPANDED {
                return Err(LatexError::new(
                    line,
                    format!("`\\{name}` expands past the limit of a million tokens"),
                ));
            }
            expansion.extend_from_slice(piece);
            if body.is_empty() {
                self.pending.extend(expansion.into_iter().rev().map(|kind| Token { kind, line }));
                return Ok(());
            }
        }
    }

    fn define(&mut self, name: Option<Kind<'a>>, mut meaning: Macro<'a>) {
        meaning.body.retain(|kind| !matches!(kind, Kind::SourceComment(_)));
        if let Some(Kind::Command(name)) = name {
            self.macros.insert(name, Rc::new(meaning));
        }
    }

    fn new_command(&mut self, replaces: bool) -> Result<(), LatexError> {
        self.skip(Kind::Char('*'));
        let name = self.argument()?.into_iter().find(|kind| *kind != Kind::Space);
        let parameters = match self.optional_argument()?.as_deref() {
            Some(&[Kind::Char(digit)]) => digit.to_digit(10).unwrap_or(0) as usize,
            _ => 0,
        };
        let meaning = Macro { parameters, default: self.optional_argument()?, body: self.argument()? };
        let is_known = matches!(name, Some(Kind::Command(name)) if self.macros.contains_key(name));
        self.define(name.filter(|_| replaces || !is_known), meaning);
        Ok(())
    }

    /// A macro whose parameters have delimiters stays unknown.
    fn def(&mut self) -> Result<(), LatexError> {
        let name = self.take();
        let pattern: Vec<_> =
            std::iter::from_fn(|| self.take()).take_while(|kind| *kind != Kind::Open).collect();
        let is_plain = pattern.chunks(2).all(|pair| matches!(pair, [Kind::Char('#'), Kind::Char('1'..='9')]));
        let meaning = Macro {
            parameters: pattern.len().min(18) / 2,
            default: None,
            body: self.up_to(Kind::Close, '{')?,
        };
        self.define(name.filter(|_| is_plain), meaning);
        Ok(())
    }

    fn copy_meaning(&mut self) {
        let name = self.take();
        self.skip(Kind::Char('='));
        let source = std::iter::from_fn(|| self.take()).find(|kind| *kind != Kind::Space);
        if let (Some(Kind::Command(name)), Some(Kind::Command(source))) = (name, source) {
            let saved = || Rc::new(Macro { parameters: 0, default: None, body: vec![Kind::Saved(source)] });
            self.macros.insert(name, self.macros.get(source).cloned().unwrap_or_else(saved));
        }
    }

    fn skip_new_environment(&mut self) -> Result<(), LatexError> {
        self.skip(Kind::Char('*'));
        self.argument()?;
        while self.optional_argument()?.is_some() {}
        self.argument().and_then(|_| self.argument()).map(drop)
    }

    fn skip_false_branch(&mut self) -> Result<(), LatexError> {
        let line = self.line;
        let mut depth = 0;
        loop {
            match self.take().ok_or_else(|| never_closed(line, "\\iffalse"))? {
                Kind::Command("fi" | "else") if depth == 0 => return Ok(()),
                Kind::Command("fi") => depth -= 1,
                Kind::Command("iff" | "ifthenelse") => {}
                Kind::Command(name) if name.starts_with("if") => depth += 1,
                _ => {}
            }
        }
    }
}

pub fn never_closed(line: usize, opener: &str) -> LatexError {
    LatexError::new(line, format!("`{opener}` is never closed"))
}
