//! Turns tokens into the marks that they would leave on the page.

use crate::LatexError;
use crate::commands::{Effect, Environment, canonical_char, effect, environment};
use crate::macros::{Input, never_closed};
use crate::marks::{LocatedMark, Mark, split_at_double_colon, text_of};
use crate::tokens::Kind;

const DEEPEST: usize = 400;

/// What becomes of a group in braces.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Plain,
    Comment,
    Caption,
    /// Our export has its labels in `\mbox`.
    PerhapsLabel,
    /// It has its title in the `\textbf` that opens a `flushleft`.
    PerhapsOwnTitle,
    Subscript,
}

struct BraceGroup {
    role: Role,
    /// The index of its first mark.
    start: usize,
    line: usize,
}

struct OpenEnvironment {
    name: String,
    kind: Environment,
    start: usize,
}

struct Typesetter<'a> {
    input: Input<'a>,
    marks: Vec<LocatedMark>,
    groups: Vec<BraceGroup>,
    environments: Vec<OpenEnvironment>,
    accent: Option<char>,
    has_ended: bool,
}

pub fn marks(input: Input<'_>) -> Result<Vec<LocatedMark>, LatexError> {
    let mut page = Typesetter {
        input,
        marks: vec![],
        groups: vec![],
        environments: vec![],
        accent: None,
        has_ended: false,
    };
    while !page.has_ended
        && let Some(kind) = page.input.next()?
    {
        page.set(kind)?;
        if page.groups.len().max(page.environments.len()) > DEEPEST {
            return Err(LatexError::new(
                page.input.line,
                "braces or environments are nested deeper than the limit of 400",
            ));
        }
    }
    match page.groups.iter().find(|group| group.role != Role::Plain) {
        Some(group) => Err(never_closed(group.line, "{")),
        None => Ok(page.marks),
    }
}

impl Typesetter<'_> {
    fn put(&mut self, mark: Mark) {
        self.marks.push(LocatedMark { mark, line: self.input.line });
    }

    fn is_in_stack(&self) -> bool {
        matches!(self.environments.last(), Some(OpenEnvironment { kind: Environment::Stack(_), .. }))
    }

    fn set(&mut self, kind: Kind<'_>) -> Result<(), LatexError> {
        let is_in_grid = self.environments.last().is_some_and(|it| it.kind == Environment::Grid);
        match kind {
            Kind::Command(name) | Kind::Saved(name) => return self.command(name),
            Kind::Open => self.open(Role::Plain),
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
        match (name, effect(name)) {
            ("begin", _) => self.begin()?,
            ("end", _) => self.end()?,
            ("\\", _) => self.new_line()?,
            ("item", _) => self.item()?,
            ("left" | "right", _) => _ = self.input.skip(Kind::Char('.')),
            ("caption", _) => self.open_argument(Role::Caption)?,
            ("textsubscript", _) => self.open_argument(Role::Subscript)?,
            ("mbox", _) if self.input.skip(Kind::Open) => self.open(Role::PerhapsLabel),
            ("small", _) if self.input.ahead().next() == Some(Kind::Command("itshape")) => {
                self.group_is_comment()
            }
            ("char", _) if self.input.ahead().take(2).eq(['3', '6'].map(Kind::Char)) => {
                for digit in "36".chars() {
                    _ = self.input.skip(Kind::Char(digit));
                }
                self.put(Mark::Char('$'));
            }
            ("^", _) if self.input.ahead().take(2).eq([Kind::Open, Kind::Close]) => self.put(Mark::Char('^')),
            (_, Effect::Prints(c)) => self.put(Mark::Char(c)),
            (_, Effect::Accent(accent)) => self.accent = Some(accent),
            (_, Effect::Space) => self.put(Mark::Space),
            (_, Effect::Nothing) => {}
            (_, Effect::Hides(arguments)) => {
                self.skip_options().and_then(|()| self.skip_arguments(arguments))?
            }
            (_, Effect::Break) => self.put(if self.is_in_stack() { Mark::Row } else { Mark::Break }),
            (_, Effect::Boundary) => self.put(Mark::Boundary),
            (_, Effect::Comment) => self.open_argument(Role::Comment)?,
            (_, Effect::Unknown) => self.put(Mark::Unknown(name.into())),
        }
        Ok(())
    }

    fn skip_options(&mut self) -> Result<(), LatexError> {
        self.input.skip(Kind::Char('*'));
        self.input.optional_argument().map(drop)
    }

    fn skip_arguments(&mut self, count: usize) -> Result<(), LatexError> {
        (0..count).try_for_each(|_| self.input.argument().map(drop))
    }

    /// `\\[2pt]` has an option, and `\\ [W]` has an own colour.
    fn new_line(&mut self) -> Result<(), LatexError> {
        self.put(if self.is_in_stack() { Mark::Row } else { Mark::Break });
        self.input.skip(Kind::Char('*'));
        let next: Vec<_> = self.input.ahead().take(2).collect();
        if let [Kind::Char('['), Kind::Char('0'..='9' | '-' | '.')] = next[..] {
            self.input.optional_argument()?;
        }
        Ok(())
    }

    fn item(&mut self) -> Result<(), LatexError> {
        self.put(Mark::Break);
        if let Some(label) = self.input.optional_argument()? {
            let printed =
                |kind| if let Kind::Char(c) = kind { Some(c).filter(|c| !"$_:".contains(*c)) } else { None };
            self.put(Mark::Label(label.into_iter().filter_map(printed).collect()));
        }
        Ok(())
    }

    fn open_argument(&mut self, role: Role) -> Result<(), LatexError> {
        self.skip_options()?;
        if self.input.skip(Kind::Open) {
            self.open(role);
        }
        Ok(())
    }

    fn open(&mut self, role: Role) {
        self.groups.push(BraceGroup { role, start: self.marks.len(), line: self.input.line });
        self.put(Mark::Open);
    }

    /// Our export has its meanings in `{\small\itshape …}`.
    fn group_is_comment(&mut self) {
        let is_fresh = |group: &&mut BraceGroup| group.start + 1 == self.marks.len();
        if let Some(group) = self.groups.last_mut().filter(is_fresh) {
            group.role = Role::Comment;
        }
    }

    fn close(&mut self) {
        self.put(Mark::Close);
        let Some(BraceGroup { role, start, line }) = self.groups.pop().filter(|it| it.role != Role::Plain)
        else {
            return;
        };
        let text = text_of(&self.marks[start..]);
        let lowered =
            |c: char| c.to_digit(10).and_then(|digit| char::from_u32('₀' as u32 + digit)).unwrap_or(c);
        let before_colours =
            [Kind::Command("par"), Kind::LineEnd].into_iter().chain("Colours:".chars().map(Kind::Char));
        let marks = match (role, text.strip_suffix(':')) {
            (Role::Comment, _) => vec![Mark::Comment(text)],
            (Role::Caption, _) => vec![Mark::Caption(text)],
            (Role::Subscript, _) => text.chars().map(lowered).map(Mark::Char).collect(),
            (Role::PerhapsLabel, Some(label)) if !label.is_empty() && !label.contains(':') => {
                vec![Mark::Label(label.into())]
            }
            (Role::PerhapsOwnTitle, _) if self.input.ahead().take(10).eq(before_colours) => {
                vec![Mark::Boundary, Mark::OwnTitle(text)]
            }
            _ => return,
        };
        self.marks.truncate(start);
        self.marks.extend(marks.into_iter().map(|mark| LocatedMark { mark, line }));
    }

    fn begin(&mut self) -> Result<(), LatexError> {
        let name = self.input.name()?;
        let (kind, arguments) = environment(&name);
        if kind == Environment::Unread {
            return self.input.skip_environment(&name);
        }
        // In a stack or a formula, `[` opens the own node.
        let may_have_options = arguments > 0 || kind == Environment::Float || name.starts_with("algo");
        if may_have_options || ["itemize", "enumerate", "description"].contains(&name.as_str()) {
            self.input.optional_argument()?;
        }
        self.skip_arguments(arguments)?;
        match kind {
            Environment::Stack([opener, _]) => self.put(Mark::Char(opener)),
            Environment::Grid => {}
            Environment::Float => self.put(Mark::Boundary),
            _ => self.put(Mark::Break),
        }
        if name == "flushleft" && self.input.skip(Kind::Command("textbf")) {
            self.open_argument(Role::PerhapsOwnTitle)?;
        }
        self.environments.push(OpenEnvironment { name, kind, start: self.marks.len() });
        Ok(())
    }

    fn end(&mut self) -> Result<(), LatexError> {
        let name = self.input.name()?;
        self.has_ended = name == "document";
        let Some(place) = self.environments.iter().rposition(|it| it.name == name) else { return Ok(()) };
        let OpenEnvironment { kind, start, .. } = self.environments[place];
        self.environments.truncate(place);
        match kind {
            Environment::Stack([_, closer]) => self.put(Mark::Char(closer)),
            Environment::Grid => self.end_grid(start.min(self.marks.len())),
            Environment::Float => self.put(Mark::Boundary),
            _ => self.put(Mark::Break),
        }
        Ok(())
    }

    fn end_grid(&mut self, start: usize) {
        let (before, inside) = self.marks.split_at_mut(start);
        let last_printed = before.iter().rev().find(|it| it.mark.is_printed());
        let is_bracketed =
            matches!(last_printed, Some(LocatedMark { mark: Mark::Char('(' | '[' | '{'), .. }));
        let has_cells = inside.iter().any(|it| it.mark == Mark::Cell);
        if split_at_double_colon(inside).is_some() || (has_cells && !is_bracketed) {
            self.marks.insert(start, LocatedMark { mark: Mark::Break, line: self.input.line });
            return self.put(Mark::Break);
        }
        for it in inside.iter_mut().filter(|it| it.mark == Mark::Break) {
            it.mark = Mark::Row;
        }
        self.put(Mark::StackEnd { follows_bracket: is_bracketed });
    }
}
