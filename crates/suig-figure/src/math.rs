//! Guards and actions in the paper's notation, for any typesetter.

use std::fmt;

use suig_sim::{Action, Color, Direction, Guard, Pattern};

/// A formula. `to_string` gives it on one line.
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
    /// A guard's left parts, own node and right parts.
    pub fn of_guard(guard: &Guard) -> Vec<Self> {
        let own = match (&guard.own_node, guard.own_color) {
            (Pattern::Exactly(colors), Some(own)) => {
                let entry = |&color: &Color| match Self::Color(color) {
                    letter if color == own => Self::Stack(Fence::Square, vec![letter]),
                    letter => letter,
                };
                colors.iter().map(entry).collect()
            }
            (pattern, _) => vec![Self::of_pattern(pattern)],
        };
        let left = guard.left.iter().map(Self::of_pattern);
        left.chain([Self::Stack(Fence::Square, own)])
            .chain(guard.right.iter().map(Self::of_pattern))
            .collect()
    }

    /// One pattern.
    pub fn of_pattern(pattern: &Pattern) -> Self {
        let each = |parts: &[Pattern]| parts.iter().map(Self::of_pattern).collect::<Vec<_>>();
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
            Pattern::Sequence(parts) => bracketed(Self::Row(each(parts))),
            Pattern::Both(parts) => Self::Stack(Fence::Round, each(parts)),
            Pattern::Either(parts) => bracketed(Self::Row(
                each(parts).into_iter().flat_map(|part| [Self::Symbol(','), part]).skip(1).collect(),
            )),
            Pattern::Repeat(inner, count) => match Self::of_pattern(inner) {
                base @ (Self::Row(_) | Self::Power(..)) => {
                    Self::Power(Box::new(bracketed(base)), count.to_string())
                }
                base => Self::Power(Box::new(base), count.to_string()),
            },
            _ => Self::Symbol('?'),
        }
    }

    /// An action.
    pub fn of_action(action: Action) -> Self {
        let arrow =
            action.toward.map(|side| Self::Symbol(if side == Direction::Left { '←' } else { '→' }));
        match (action.color.map(Self::Color), arrow) {
            (Some(color), Some(arrow)) => Self::Row(vec![color, Self::Symbol(','), arrow]),
            (color, arrow) => color.or(arrow).unwrap_or(Self::Symbol('⊥')),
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
                let [open, between, close] =
                    [["(", " & ", ")"], ["[", " ", "]"], ["{", " ", "}"]][*fence as usize];
                for (index, row) in rows.iter().enumerate() {
                    write!(f, "{}{row}", if index == 0 { open } else { between })?;
                }
                f.write_str(close)
            }
        }
    }
}
