//! Turns guards and actions into formulas in the paper's notation, which LaTeX and the page then typeset.

use std::fmt;

use suig_sim::{Action, Color, Direction, Guard, Pattern};

/// A formula. `to_string` gives the formula on one line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Math {
    /// One of `∅ ? ! ¬ , → ← ⊥`.
    Symbol(char),
    /// A colour's letter.
    Color(Color),
    /// Formulas side by side.
    Row(Vec<Math>),
    /// A base and its exponent.
    Power(Box<Math>, String),
    /// One or more formulas above each other, between brackets.
    Stack(Fence, Vec<Math>),
}

/// A pair of brackets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names say it")]
pub enum Fence {
    Round,
    Square,
    Curly,
}

impl Math {
    /// The formulas of a guard from left to right: its left parts, its own node and its right parts.
    pub fn of_guard(guard: &Guard) -> Vec<Self> {
        let mut parts = Self::of_patterns(&guard.left);
        parts.push(Self::of_own_node(guard));
        parts.extend(Self::of_patterns(&guard.right));
        parts
    }

    /// The robot's own node in square brackets. The robot's own colour has brackets too.
    fn of_own_node(guard: &Guard) -> Self {
        let row = |color| match Self::Color(color) {
            letter if Some(color) == guard.own_color => Self::Stack(Fence::Square, vec![letter]),
            letter => letter,
        };
        let rows = match (&guard.own_node, guard.own_color) {
            (Pattern::Exactly(colors), Some(_)) => colors.iter().copied().map(row).collect(),
            (node, own) => [Self::of_pattern(node)].into_iter().chain(own.map(row)).collect(),
        };
        Self::Stack(Fence::Square, rows)
    }

    fn of_patterns(patterns: &[Pattern]) -> Vec<Self> {
        patterns.iter().map(Self::of_pattern).collect()
    }

    /// The formula of one pattern, with round brackets wherever it could be read in two ways.
    pub fn of_pattern(pattern: &Pattern) -> Self {
        let bracketed = |inner| Self::Stack(Fence::Round, vec![inner]);
        match pattern {
            Pattern::Empty => Self::Symbol('∅'),
            Pattern::Has(color) => Self::Color(*color),
            Pattern::Exactly(colors) => match colors[..] {
                [only] => Self::Row(vec![Self::Color(only), Self::Symbol('!')]),
                _ => Self::Stack(Fence::Curly, colors.iter().copied().map(Self::Color).collect()),
            },
            Pattern::Not(inner) => match Self::of_pattern(inner) {
                power @ Self::Power(..) => Self::Row(vec![Self::Symbol('¬'), bracketed(power)]),
                other => Self::Row(vec![Self::Symbol('¬'), other]),
            },
            Pattern::Sequence(parts) => bracketed(Self::Row(Self::of_patterns(parts))),
            Pattern::Both(parts) => Self::Stack(Fence::Round, Self::of_patterns(parts)),
            Pattern::Either(parts) => {
                let mut row = Vec::new();
                for part in parts {
                    if !row.is_empty() {
                        row.push(Self::Symbol(','));
                    }
                    row.push(Self::of_pattern(part));
                }
                bracketed(Self::Row(row))
            }
            Pattern::Repeat(inner, _) | Pattern::Star(inner) => {
                let base = match Self::of_pattern(inner) {
                    compound @ (Self::Row(_) | Self::Power(..)) => bracketed(compound),
                    simple => simple,
                };
                let exponent =
                    if let Pattern::Repeat(_, count) = pattern { count.to_string() } else { "*".into() };
                Self::Power(Box::new(base), exponent)
            }
            _ => Self::Symbol('?'),
        }
    }

    /// The formula of an action: its colour and its arrow, or ⊥ if it has neither.
    pub fn of_action(action: Action) -> Self {
        let arrow = |side| Self::Symbol(if side == Direction::Left { '←' } else { '→' });
        match (action.color, action.toward) {
            (Some(color), Some(side)) => Self::Row(vec![Self::Color(color), Self::Symbol(','), arrow(side)]),
            (Some(color), None) => Self::Color(color),
            (None, Some(side)) => arrow(side),
            (None, None) => Self::Symbol('⊥'),
        }
    }
}

impl fmt::Display for Math {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Symbol(',') => f.write_str(", "),
            Self::Symbol(symbol) => write!(f, "{symbol}"),
            Self::Color(color) => write!(f, "{color}"),
            Self::Row(parts) => parts.iter().try_for_each(|part| write!(f, "{part}")),
            Self::Power(base, exponent) if exponent.contains(['+', '−']) => {
                write!(f, "{base}^({exponent})")
            }
            Self::Power(base, exponent) => write!(f, "{base}^{exponent}"),
            Self::Stack(fence, rows) => {
                let (open, between, close) = match fence {
                    Fence::Round => ("(", " & ", ")"),
                    Fence::Square => ("[", " ", "]"),
                    Fence::Curly => ("{", " ", "}"),
                };
                for (index, row) in rows.iter().enumerate() {
                    write!(f, "{}{row}", if index == 0 { open } else { between })?;
                }
                f.write_str(close)
            }
        }
    }
}
