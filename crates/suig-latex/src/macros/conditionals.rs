//! Follows `\iftrue`, `\iffalse` and the switches of `\newif` as TeX does.
//!
//! Both branches of any other conditional are read. Its commands stay in the text, so a table with one among its
//! rules is refused.

use std::rc::Rc;

use super::scopes::Scope;
use super::{Input, Macro};
use crate::LatexError;
use crate::tokens::Kind;

impl<'a> Input<'a> {
    /// Acts on a command that has just been taken. Returns whether that leaves nothing of it in the text.
    pub(super) fn follow_conditionals(&mut self, command: &'a str) -> Result<bool, LatexError> {
        match (command, self.conditionals.last()) {
            ("newif", _) => {
                if let Some(Kind::Command(switch)) = self.take_after_spaces() {
                    self.assign(switch, Rc::new(Macro::copy_of("iffalse")));
                }
            }
            ("unless", _) if let Some(value) = self.value_of_next() => {
                self.take();
                self.open_known(!value)?;
            }
            ("iftrue" | "iffalse", _) => self.open_known(command == "iftrue")?,
            ("else", Some(true)) => self.skip_branch()?,
            ("fi", Some(true)) => drop(self.conditionals.pop()),
            ("else" | "or" | "fi", Some(false)) => {
                self.scopes.close(Scope::Branch);
                if command == "fi" {
                    self.conditionals.pop();
                } else {
                    self.scopes.open(Scope::Branch);
                }
                return Ok(false);
            }
            _ if let Some((switch, value)) = self.setting(command) => {
                self.assign(switch, Rc::new(Macro::copy_of(value)))
            }
            _ => {
                self.open_if_conditional(command);
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Opens a conditional whose condition is not known, if the command that has just been taken begins one.
    pub(super) fn open_if_conditional(&mut self, command: &str) {
        if !self.begins_conditional(command) {
            return;
        }
        // These compare commands, and do not expand them.
        let operands = match command {
            "ifx" => 2,
            "ifdefined" => 1,
            _ => 0,
        };
        for _ in 0..operands {
            self.take_after_spaces();
        }
        self.conditionals.push(false);
        self.scopes.open(Scope::Branch);
    }

    fn open_known(&mut self, value: bool) -> Result<(), LatexError> {
        self.conditionals.push(true);
        if value { Ok(()) } else { self.skip_branch() }
    }

    /// Drops everything up to the `\else` or `\fi` of the innermost conditional.
    fn skip_branch(&mut self) -> Result<(), LatexError> {
        let line = self.line;
        let mut depth = 0;
        loop {
            match self.take().ok_or_else(|| LatexError::new(line, "the conditional has no `\\fi`"))? {
                Kind::Command("else") if depth == 0 => return Ok(()),
                Kind::Command("fi") if depth == 0 => {
                    self.conditionals.pop();
                    return Ok(());
                }
                Kind::Command("fi") => depth -= 1,
                Kind::Command("newif") => drop(self.take_after_spaces()),
                Kind::Command(name) if self.begins_conditional(name) => depth += 1,
                _ => {}
            }
        }
    }

    /// Whether the command that has just been taken has a `\fi`. One with braces, such as `\ifthenelse`, has none.
    fn begins_conditional(&self, command: &str) -> bool {
        let is_built_in = |name: &str| name.starts_with("if") && name != "iff";
        match self.copied_command(command) {
            Some(copied) => is_built_in(copied),
            None if ["iftrue", "iffalse"].contains(&command) => true,
            None => {
                is_built_in(command)
                    && !self.macros.contains_key(command)
                    && self.ahead().next() != Some(Kind::Open)
            }
        }
    }

    /// The built-in command that `\let` or `\newif` has given this name.
    fn copied_command(&self, name: &str) -> Option<&'a str> {
        if let [Kind::Saved(copied)] = self.macros.get(name)?.body[..] { Some(copied) } else { None }
    }

    /// The value of the conditional that comes next, if it is known.
    fn value_of_next(&self) -> Option<bool> {
        let Kind::Command(name) = self.ahead().next()? else { return None };
        let value = self.copied_command(name).unwrap_or(name).strip_prefix("if")?.parse().ok();
        value.filter(|_| self.scopes.doubt_about(name).is_none())
    }

    /// For `\drafttrue`, the switch `ifdraft` and its new meaning `iftrue`.
    fn setting(&self, command: &str) -> Option<(&'a str, &'static str)> {
        ["iftrue", "iffalse"].into_iter().find_map(|meaning| {
            let switch = format!("if{}", command.strip_suffix(&meaning[2..])?);
            Some((*self.macros.get_key_value(&*switch)?.0, meaning))
        })
    }
}
