//! Expands the author's macros, and drops their definitions and what a false conditional hides.
//!
//! As in TeX, the tokens to come are a stack. A macro's expansion is pushed onto the stack, and is then read like
//! any other input. The expansion takes the line of the macro's use, so that a message points there.

mod conditionals;
mod scopes;

use std::collections::HashMap;
use std::rc::Rc;

use self::scopes::{Scope, Scopes};
use crate::LatexError;
use crate::commands::{Effect, effect};
use crate::tokens::{Kind, Token, tokens};

/// Commands of common packages, defined in terms of what the typesetter knows.
const PRELUDE: &str = r"\def\binom#1#2{\begin{pmatrix}#1\\#2\end{pmatrix}}\let\dbinom\binom\let\tbinom\binom
    \def\substack#1{\begin{matrix}#1\end{matrix}}\def\dblcolon{::}\def\Colon{::}\def\coloncolon{::}";
/// The most tokens that all expansions together may give. The limit stops a macro that calls itself.
const MOST_EXPANDED: usize = 1_000_000;
/// TeX numbers a macro's parameters from `#1` to `#9`.
const MOST_PARAMETERS: usize = 9;

#[derive(PartialEq)]
struct Macro<'a> {
    parameters: usize,
    /// The default of the first argument, if that argument is optional.
    default: Option<Vec<Kind<'a>>>,
    body: Vec<Kind<'a>>,
}

impl<'a> Macro<'a> {
    /// A copy of a built-in command.
    fn copy_of(command: &'a str) -> Self {
        Self { parameters: 0, default: None, body: vec![Kind::Saved(command)] }
    }
}

/// The tokens that are still to be read, and the macros that have been defined so far.
pub struct Input<'a> {
    /// The tokens to come, in reverse: the next token is the last.
    pending: Vec<Token<'a>>,
    macros: HashMap<&'a str, Rc<Macro<'a>>>,
    scopes: Scopes<'a>,
    /// For each open conditional, whether its condition is known.
    conditionals: Vec<bool>,
    /// How many tokens the expansions have given so far.
    expanded: usize,
    /// The line of the token that was taken last.
    pub line: usize,
}

impl<'a> Input<'a> {
    pub fn new(text: &'a str) -> Self {
        let pending = tokens(PRELUDE).into_iter().chain(tokens(text)).rev().collect();
        Self {
            pending,
            macros: HashMap::new(),
            scopes: Scopes::default(),
            conditionals: Vec::new(),
            expanded: 0,
            line: 1,
        }
    }

    /// The next token that is neither a macro nor part of a definition.
    pub fn next(&mut self) -> Result<Option<Kind<'a>>, LatexError> {
        loop {
            let name = match self.take() {
                Some(Kind::Command(name)) if let Some(line) = self.scopes.doubt_about(name) => {
                    self.open_if_conditional(name);
                    return Ok(Some(Kind::InDoubt(name, line)));
                }
                Some(Kind::Command(name)) if let Some(definition) = self.macros.get(name).cloned() => {
                    self.expand(name, &definition)?;
                    continue;
                }
                Some(Kind::Command(name) | Kind::Saved(name)) => name,
                other => return Ok(other),
            };
            match name {
                "newcommand"
                | "renewcommand"
                | "providecommand"
                | "DeclareRobustCommand"
                | "DeclareMathOperator" => {
                    let may_replace = name != "providecommand";
                    self.read_new_command(may_replace)?;
                }
                "def" | "gdef" => self.read_def()?,
                "let" => self.read_let(),
                "newenvironment" | "renewenvironment" => self.skip_new_environment()?,
                _ if self.follow_conditionals(name)? => {}
                _ => {
                    match name {
                        "begin" | "begingroup" => self.scopes.open(Scope::Environment),
                        "end" | "endgroup" => self.scopes.close(Scope::Environment),
                        _ => {}
                    }
                    return Ok(Some(Kind::Command(name)));
                }
            }
        }
    }

    /// Takes the next token without expanding it.
    fn take(&mut self) -> Option<Kind<'a>> {
        let token = self.pending.pop()?;
        self.line = token.line;
        match token.kind {
            Kind::Open => self.scopes.open(Scope::Braces),
            Kind::Close => self.scopes.close(Scope::Braces),
            _ => {}
        }
        Some(token.kind)
    }

    fn take_after_spaces(&mut self) -> Option<Kind<'a>> {
        loop {
            let kind = self.take()?;
            if kind != Kind::Space {
                return Some(kind);
            }
        }
    }

    /// The tokens to come, unexpanded.
    pub fn ahead(&self) -> impl Iterator<Item = Kind<'a>> + Clone {
        self.pending.iter().rev().map(|token| token.kind)
    }

    /// Takes the next token and the spaces before it, if that token is `wanted`. Returns whether it was.
    pub fn skip(&mut self, wanted: Kind<'_>) -> bool {
        let spaces = self
            .ahead()
            .take_while(|kind| matches!(kind, Kind::Space | Kind::LineEnd | Kind::SourceComment(_)))
            .count();
        let is_next = self.ahead().nth(spaces) == Some(wanted);
        if is_next {
            for _ in 0..=spaces {
                self.take();
            }
        }
        is_next
    }

    /// Takes an argument, unexpanded: the inside of a pair of braces, or else one token.
    pub fn argument(&mut self) -> Result<Vec<Kind<'a>>, LatexError> {
        if self.skip(Kind::Open) {
            return self.up_to(Kind::Close, '{');
        }
        Ok(self.take_after_spaces().into_iter().collect())
    }

    /// Takes an argument in square brackets, if one comes next.
    pub fn optional_argument(&mut self) -> Result<Option<Vec<Kind<'a>>>, LatexError> {
        if !self.skip(Kind::Char('[')) {
            return Ok(None);
        }
        Ok(Some(self.up_to(Kind::Char(']'), '[')?))
    }

    /// Takes the tokens up to a `closer` that is outside any braces, and drops the closer.
    /// `opener` is only for the message.
    fn up_to(&mut self, closer: Kind<'_>, opener: char) -> Result<Vec<Kind<'a>>, LatexError> {
        let line = self.line;
        let mut depth = 0;
        let mut inside = Vec::new();
        while let Some(kind) = self.take() {
            if depth == 0 && kind == closer {
                return Ok(inside);
            }
            match kind {
                Kind::Open => depth += 1,
                Kind::Close => depth -= 1,
                _ => {}
            }
            inside.push(kind);
        }
        Err(never_closed(line, &opener.to_string()))
    }

    /// Takes the name that follows `\begin` or `\end`, and leaves out its star.
    pub fn environment_name(&mut self) -> Result<String, LatexError> {
        Ok(chars_except(&self.argument()?, "*"))
    }

    /// Drops everything up to and including `\end{name}`.
    pub fn skip_environment(&mut self, name: &str) -> Result<(), LatexError> {
        let line = self.line;
        while let Some(kind) = self.take() {
            if kind == Kind::Command("end") && self.environment_name()? == name {
                self.scopes.close(Scope::Environment);
                return Ok(());
            }
        }
        Err(never_closed(line, &format!("\\begin{{{name}}}")))
    }

    /// Takes the arguments of the macro `name`, and pushes its expansion onto the input.
    fn expand(&mut self, name: &str, definition: &Macro<'a>) -> Result<(), LatexError> {
        let line = self.line;
        let arguments = self.arguments_of(definition)?;
        let mut expansion = Vec::new();
        let mut body = &definition.body[..];
        loop {
            let (replacement, rest) = match body {
                [Kind::Char('#'), Kind::Char(digit @ '1'..='9'), rest @ ..] => {
                    let index = *digit as usize - '1' as usize;
                    (arguments.get(index).map_or(&[][..], Vec::as_slice), rest)
                }
                [] => (body, body),
                _ => body.split_at(1),
            };
            // An empty replacement counts too, so that the limit bounds the time as well as the tokens.
            self.expanded += replacement.len().max(1);
            if self.expanded > MOST_EXPANDED {
                let message = format!("`\\{name}` expands past the limit of a million tokens");
                return Err(LatexError::new(line, message));
            }
            expansion.extend_from_slice(replacement);
            if rest.is_empty() {
                break;
            }
            body = rest;
        }
        self.pending.extend(expansion.into_iter().rev().map(|kind| Token { kind, line }));
        Ok(())
    }

    fn arguments_of(&mut self, definition: &Macro<'a>) -> Result<Vec<Vec<Kind<'a>>>, LatexError> {
        let mut arguments = Vec::new();
        if let Some(default) = &definition.default {
            arguments.push(self.optional_argument()?.unwrap_or_else(|| default.clone()));
        }
        while arguments.len() < definition.parameters {
            arguments.push(self.argument()?);
        }
        Ok(arguments)
    }

    fn define(&mut self, name: &'a str, mut definition: Macro<'a>) {
        definition.body.retain(|kind| !matches!(kind, Kind::SourceComment(_)));
        self.assign(name, Rc::new(definition));
    }

    fn assign(&mut self, name: &'a str, definition: Rc<Macro<'a>>) {
        let is_a_change = match self.macros.insert(name, Rc::clone(&definition)) {
            Some(earlier) => earlier != definition || self.scopes.doubt_about(name).is_some(),
            None => !matches!(effect(name), Effect::Unknown),
        };
        if is_a_change {
            self.scopes.note_change(name, self.line);
        }
    }

    /// Reads the rest of `\newcommand{\name}[parameters][default]{body}`.
    fn read_new_command(&mut self, may_replace: bool) -> Result<(), LatexError> {
        self.skip(Kind::Char('*'));
        let name = self.argument()?.into_iter().find(|kind| *kind != Kind::Space);
        let parameters = match self.optional_argument()?.as_deref() {
            Some(&[Kind::Char(digit)]) => digit.to_digit(10).unwrap_or(0) as usize,
            _ => 0,
        };
        let default = self.optional_argument()?;
        let body = self.argument()?;
        if let Some(Kind::Command(name)) = name
            && (may_replace || !self.macros.contains_key(name))
        {
            self.define(name, Macro { parameters, default, body });
        }
        Ok(())
    }

    /// Reads the rest of `\def\name#1#2{body}`. A macro whose parameters have delimiters stays undefined.
    fn read_def(&mut self) -> Result<(), LatexError> {
        let name = self.take();
        let mut parameter_text = Vec::new();
        while let Some(kind) = self.take()
            && kind != Kind::Open
        {
            parameter_text.push(kind);
        }
        let body = self.up_to(Kind::Close, '{')?;
        let is_parameter = |pair: &[Kind<'_>]| matches!(pair, [Kind::Char('#'), Kind::Char('1'..='9')]);
        if let Some(Kind::Command(name)) = name
            && parameter_text.chunks(2).all(is_parameter)
        {
            let parameters = (parameter_text.len() / 2).min(MOST_PARAMETERS);
            self.define(name, Macro { parameters, default: None, body });
        }
        Ok(())
    }

    /// Reads the rest of `\let\name=\source`, which copies the meaning that `\source` has now.
    fn read_let(&mut self) {
        let name = self.take();
        self.skip(Kind::Char('='));
        let source = self.take_after_spaces();
        let (Some(Kind::Command(name)), Some(Kind::Command(source))) = (name, source) else { return };
        let doubt = self.scopes.doubt_about(source);
        let definition = self.macros.get(source).cloned().unwrap_or_else(|| Rc::new(Macro::copy_of(source)));
        self.assign(name, definition);
        if let Some(line) = doubt {
            self.scopes.put_in_doubt(name, line);
        }
    }

    /// Drops the rest of `\newenvironment{name}[parameters][default]{begin}{end}`.
    fn skip_new_environment(&mut self) -> Result<(), LatexError> {
        self.skip(Kind::Char('*'));
        let _name = self.argument()?;
        while self.optional_argument()?.is_some() {}
        let _begin = self.argument()?;
        let _end = self.argument()?;
        Ok(())
    }
}

/// The plain characters among `tokens`, apart from those in `unwanted`.
pub fn chars_except(tokens: &[Kind<'_>], unwanted: &str) -> String {
    let mut text = String::new();
    for &kind in tokens {
        if let Kind::Char(c) = kind
            && !unwanted.contains(c)
        {
            text.push(c);
        }
    }
    text
}

pub fn never_closed(line: usize, opener: &str) -> LatexError {
    LatexError::new(line, format!("`{opener}` is never closed"))
}
