//! Finds the commands whose meaning cannot be known.
//!
//! A command may get another meaning within braces, an environment, or a branch that TeX may not take. Whether that
//! outlasts the scope depends on what this crate does not know, such as whether the braces are a group or an argument.
//! So from the end of that scope on, the command is in doubt.

use std::collections::HashMap;

#[derive(Clone, Copy)]
pub enum Scope {
    Braces,
    Environment,
    /// A branch of a conditional whose condition is not known.
    Branch,
}

/// A command, and the line that gave it another meaning.
type Change<'a> = (&'a str, usize);

#[derive(Default)]
pub struct Scopes<'a> {
    /// The changes in each open scope. Scopes of different kinds may overlap, so each kind has its own stack.
    open: [Vec<Vec<Change<'a>>>; 3],
    doubts: HashMap<&'a str, usize>,
}

impl<'a> Scopes<'a> {
    pub fn open(&mut self, scope: Scope) {
        self.open[scope as usize].push(Vec::new());
    }

    pub fn close(&mut self, scope: Scope) {
        self.doubts.extend(self.open[scope as usize].pop().unwrap_or_default());
    }

    pub fn note_change(&mut self, command: &'a str, line: usize) {
        self.doubts.remove(command);
        for changes in self.open.iter_mut().filter_map(|stack| stack.last_mut()) {
            changes.push((command, line));
        }
    }

    pub fn put_in_doubt(&mut self, command: &'a str, line: usize) {
        self.doubts.insert(command, line);
    }

    /// The line that has put the command in doubt, if any has.
    pub fn doubt_about(&self, command: &str) -> Option<usize> {
        self.doubts.get(command).copied()
    }
}
