//! Turns tokens into the marks that they would leave on the page.
//!
//! Marks are appended as the tokens come. Some braces and environments show what they are only when they close,
//! so each open one remembers where its marks start, and those marks are then rewritten.

use crate::LatexError;
use crate::commands::{
    Effect, Environment, canonical_char, effect, environment, environment_arguments, environment_has_options,
};
use crate::macros::{Input, chars_except, never_closed};
use crate::marks::{LocatedMark, Mark, split_at_double_colon, text_of};
use crate::tokens::Kind;

/// The most braces, and the most environments, that may be open at once.
const DEEPEST: usize = 400;

/// What becomes of a group in braces when it closes.
#[derive(Clone, Copy, PartialEq)]
enum GroupRole {
    /// The group's marks stay as they are.
    Plain,
    Comment,
    Caption,
    /// The argument of `\mbox`, in which our export has its labels.
    PerhapsLabel,
    /// The argument of a `\textbf` that opens a `flushleft`, in which our export has its title.
    PerhapsOwnTitle,
    /// The argument of `\textsubscript`, whose digits become subscript digits.
    Subscript,
}

/// A `{` that is not closed yet.
struct BraceGroup {
    role: GroupRole,
    /// The index of the group's [`Mark::Open`].
    start: usize,
    line: usize,
}

/// A `\begin` whose `\end` has not come yet.
struct OpenEnvironment {
    name: String,
    kind: Environment,
    /// The index of the first mark inside the environment.
    start: usize,
}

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
            Effect::Unknown => self.put(Mark::Unknown(command.into())),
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

    /// Opens a command's argument with this role, if the argument is in braces.
    fn open_argument(&mut self, role: GroupRole) -> Result<(), LatexError> {
        self.skip_options()?;
        if self.input.skip(Kind::Open) {
            self.open(role);
        }
        Ok(())
    }

    fn open(&mut self, role: GroupRole) {
        self.groups.push(BraceGroup { role, start: self.marks.len(), line: self.input.line });
        self.put(Mark::Open);
    }

    /// Makes the innermost group a comment, if nothing has been put since its brace.
    fn make_new_group_a_comment(&mut self) {
        if let Some(group) = self.groups.last_mut()
            && group.start + 1 == self.marks.len()
        {
            group.role = GroupRole::Comment;
        }
    }

    /// Closes the innermost group, and replaces its marks as its role asks.
    fn close(&mut self) {
        self.put(Mark::Close);
        let Some(BraceGroup { role, start, line }) = self.groups.pop() else { return };
        let text = || text_of(&self.marks[start..]);
        let replacement = match role {
            GroupRole::Comment => vec![Mark::Comment(text())],
            GroupRole::Caption => vec![Mark::Caption(text())],
            GroupRole::Subscript => text().chars().map(subscript_digit).map(Mark::Char).collect(),
            GroupRole::PerhapsLabel => match text().strip_suffix(':') {
                Some(label) if !label.is_empty() && !label.contains(':') => vec![Mark::Label(label.into())],
                _ => return,
            },
            GroupRole::PerhapsOwnTitle if self.own_colors_line_comes_next() => {
                vec![Mark::Boundary, Mark::OwnTitle(text())]
            }
            GroupRole::PerhapsOwnTitle | GroupRole::Plain => return,
        };
        self.marks.truncate(start);
        self.marks.extend(replacement.into_iter().map(|mark| LocatedMark { mark, line }));
    }

    /// Whether the input goes on as our export does after its title.
    fn own_colors_line_comes_next(&self) -> bool {
        let mut expected = vec![Kind::Command("par"), Kind::LineEnd];
        expected.extend("Colours:".chars().map(Kind::Char));
        self.comes_next(&expected)
    }

    fn begin(&mut self) -> Result<(), LatexError> {
        let name = self.input.environment_name()?;
        let kind = environment(&name);
        if kind == Environment::Unread {
            return self.input.skip_environment(&name);
        }
        if environment_has_options(&name) {
            self.input.optional_argument()?;
        }
        self.skip_arguments(environment_arguments(&name))?;
        match kind {
            Environment::Stack { opener, .. } => self.put(Mark::Char(opener)),
            Environment::Grid => {}
            Environment::Float => self.put(Mark::Boundary),
            _ => self.put(Mark::Break),
        }
        if name == "flushleft" && self.input.skip(Kind::Command("textbf")) {
            self.open_argument(GroupRole::PerhapsOwnTitle)?;
        }
        self.environments.push(OpenEnvironment { name, kind, start: self.marks.len() });
        Ok(())
    }

    /// Ends an environment, and any that are still open inside it. An `\end` without a `\begin` is ignored.
    fn end(&mut self) -> Result<(), LatexError> {
        let name = self.input.environment_name()?;
        self.has_ended = name == "document";
        let Some(depth) = self.environments.iter().rposition(|it| it.name == name) else { return Ok(()) };
        let OpenEnvironment { kind, start, .. } = self.environments[depth];
        self.environments.truncate(depth);
        match kind {
            Environment::Stack { closer, .. } => self.put(Mark::Char(closer)),
            // A group that has closed since the `\begin` may have left fewer marks than `start`.
            Environment::Grid => self.end_grid(start.min(self.marks.len())),
            Environment::Float => self.put(Mark::Boundary),
            _ => self.put(Mark::Break),
        }
        Ok(())
    }

    /// Decides whether the grid whose marks begin at `start` holds whole rules, or is a stack inside a guard.
    fn end_grid(&mut self, start: usize) {
        let (before, inside) = self.marks.split_at_mut(start);
        let last_printed = before.iter().rev().find(|it| it.mark.is_printed());
        let follows_bracket =
            matches!(last_printed, Some(LocatedMark { mark: Mark::Char('(' | '[' | '{'), .. }));
        let has_cells = inside.iter().any(|it| it.mark == Mark::Cell);
        let holds_rules = split_at_double_colon(inside).is_some() || (has_cells && !follows_bracket);
        if holds_rules {
            self.marks.insert(start, LocatedMark { mark: Mark::Break, line: self.input.line });
            self.put(Mark::Break);
            return;
        }
        for located in inside {
            if located.mark == Mark::Break {
                located.mark = Mark::Row;
            }
        }
        self.put(Mark::StackEnd { follows_bracket });
    }
}

/// The subscript form of a digit. Any other character stays as it is.
fn subscript_digit(c: char) -> char {
    c.to_digit(10).and_then(|digit| char::from_u32('₀' as u32 + digit)).unwrap_or(c)
}
