//! Turns tokens into the marks that they would leave on the page.

mod environments;
mod groups;

use self::environments::OpenEnvironment;
use self::groups::{BraceGroup, GroupRole};
use crate::LatexError;
use crate::commands::{Effect, Environment, canonical_char, effect};
use crate::macros::{Input, chars_except, never_closed};
use crate::marks::{LocatedMark, Mark};
use crate::tokens::Kind;

/// The most braces, and the most environments, that may be open at once.
const DEEPEST: usize = 400;

struct Typesetter<'a> {
    input: Input<'a>,
    marks: Vec<LocatedMark>,
    groups: Vec<BraceGroup>,
    environments: Vec<OpenEnvironment>,
    /// A combining accent that waits for its letter.
    accent: Option<char>,
    /// Whether `\end{document}` has been read.
    has_ended: bool,
}

/// The marks of the whole input, or of the part before `\end{document}`.
pub fn marks(input: Input<'_>) -> Result<Vec<LocatedMark>, LatexError> {
    let mut typesetter = Typesetter {
        input,
        marks: vec![],
        groups: vec![],
        environments: vec![],
        accent: None,
        has_ended: false,
    };
    while !typesetter.has_ended
        && let Some(kind) = typesetter.input.next()?
    {
        typesetter.token(kind)?;
        if typesetter.groups.len() > DEEPEST || typesetter.environments.len() > DEEPEST {
            let message = "braces or environments are nested deeper than the limit of 400";
            return Err(LatexError::new(typesetter.input.line, message));
        }
    }
    // A plain group that stays open does no harm, since its marks are already what they should be.
    match typesetter.groups.iter().find(|group| group.role != GroupRole::Plain) {
        Some(group) => Err(never_closed(group.line, "{")),
        None => Ok(typesetter.marks),
    }
}

impl Typesetter<'_> {
    fn put(&mut self, mark: Mark) {
        self.marks.push(LocatedMark { mark, line: self.input.line });
    }

    fn is_in_stack(&self) -> bool {
        matches!(self.environments.last(), Some(OpenEnvironment { kind: Environment::Stack { .. }, .. }))
    }

    /// Whether the tokens to come begin with exactly `expected`.
    fn comes_next(&self, expected: &[Kind<'_>]) -> bool {
        self.input.ahead().take(expected.len()).eq(expected.iter().copied())
    }

    /// Starts a new row in a stack, and a new line anywhere else.
    fn put_break(&mut self) {
        self.put(if self.is_in_stack() { Mark::Row } else { Mark::Break });
    }

    fn token(&mut self, kind: Kind<'_>) -> Result<(), LatexError> {
        let is_in_grid = self.environments.last().is_some_and(|it| it.kind == Environment::Grid);
        match kind {
            Kind::Command(name) | Kind::Saved(name) => return self.command(name),
            Kind::InDoubt(name, line) => {
                self.put(Mark::Unknown { name: name.into(), changed_in: Some(line) })
            }
            Kind::Open => self.open(GroupRole::Plain),
            Kind::Close => self.close(),
            Kind::LineEnd | Kind::BlankLine if self.is_in_stack() || is_in_grid => self.put(Mark::Space),
            Kind::LineEnd | Kind::BlankLine => self.put(Mark::Break),
            Kind::Space | Kind::Char('~') => self.put(Mark::Space),
            Kind::SourceComment(text) => self.put(Mark::SourceComment(text.into())),
            Kind::Char('$') => {}
            Kind::Char('&') => self.put(if self.is_in_stack() { Mark::Space } else { Mark::Cell }),
            Kind::Char('_') => self.put(Mark::Subscript),
            Kind::Char(c) => {
                self.put(Mark::Char(canonical_char(c)));
                if let Some(accent) = self.accent.take() {
                    self.put(Mark::Char(accent));
                }
            }
        }
        Ok(())
    }

    fn command(&mut self, name: &str) -> Result<(), LatexError> {
        match name {
            "begin" => self.begin()?,
            "end" => self.end()?,
            "\\" => self.double_backslash()?,
            "item" => self.item()?,
            "left" | "right" => {
                // A dot stands for no bracket.
                self.input.skip(Kind::Char('.'));
            }
            "caption" => self.open_argument(GroupRole::Caption)?,
            "textsubscript" => self.open_argument(GroupRole::Subscript)?,
            "mbox" if self.input.skip(Kind::Open) => self.open(GroupRole::PerhapsLabel),
            // Our export has its meanings in `{\small\itshape …}`.
            "small" if self.comes_next(&[Kind::Command("itshape")]) => self.make_new_group_a_comment(),
            // Our export writes `$` as `\char36`, and `^` as `\^{}`.
            "char" if self.comes_next(&[Kind::Char('3'), Kind::Char('6')]) => {
                self.input.skip(Kind::Char('3'));
                self.input.skip(Kind::Char('6'));
                self.put(Mark::Char('$'));
            }
            "^" if self.comes_next(&[Kind::Open, Kind::Close]) => self.put(Mark::Char('^')),
            _ => self.apply_effect(name)?,
        }
        Ok(())
    }

    fn apply_effect(&mut self, command: &str) -> Result<(), LatexError> {
        match effect(command) {
            Effect::Prints(c) => self.put(Mark::Char(c)),
            Effect::Accent(accent) => self.accent = Some(accent),
            Effect::Space => self.put(Mark::Space),
            Effect::Nothing => {}
            Effect::Hides(arguments) => {
                self.skip_options()?;
                self.skip_arguments(arguments)?;
            }
            Effect::Break => self.put_break(),
            Effect::Boundary => self.put(Mark::Boundary),
            Effect::Comment => self.open_argument(GroupRole::Comment)?,
            Effect::Unknown => self.put(Mark::Unknown { name: command.into(), changed_in: None }),
        }
        Ok(())
    }

    /// Skips the star and the square brackets that may follow a command.
    fn skip_options(&mut self) -> Result<(), LatexError> {
        self.input.skip(Kind::Char('*'));
        self.input.optional_argument()?;
        Ok(())
    }

    fn skip_arguments(&mut self, count: usize) -> Result<(), LatexError> {
        for _ in 0..count {
            self.input.argument()?;
        }
        Ok(())
    }

    fn double_backslash(&mut self) -> Result<(), LatexError> {
        self.put_break();
        self.input.skip(Kind::Char('*'));
        // The brackets of `\\[2pt]` hold an option, but those of `\\[W]` hold the robot's own colour.
        let next: Vec<_> = self.input.ahead().take(2).collect();
        if let [Kind::Char('['), Kind::Char('0'..='9' | '-' | '.')] = next[..] {
            self.input.optional_argument()?;
        }
        Ok(())
    }

    fn item(&mut self) -> Result<(), LatexError> {
        self.put(Mark::Break);
        if let Some(label) = self.input.optional_argument()? {
            self.put(Mark::Label(chars_except(&label, "$_:")));
        }
        Ok(())
    }
}
