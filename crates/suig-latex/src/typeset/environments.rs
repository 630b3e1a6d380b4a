//! `\begin` and `\end`. Only at its end does a grid show whether it holds whole rules, or a stack inside a guard.

use super::Typesetter;
use super::groups::GroupRole;
use crate::LatexError;
use crate::commands::{Environment, environment, environment_arguments, environment_has_options};
use crate::marks::{LocatedMark, Mark, split_at_double_colon};
use crate::tokens::Kind;

/// A `\begin` whose `\end` has not come yet.
pub(super) struct OpenEnvironment {
    pub name: String,
    pub kind: Environment,
    /// The index of the first mark inside the environment.
    pub start: usize,
}

impl Typesetter<'_> {
    pub(super) fn begin(&mut self) -> Result<(), LatexError> {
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
    pub(super) fn end(&mut self) -> Result<(), LatexError> {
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
