//! The parts of a guard as plain notation, with the brackets that each needs where it stands.

/// A part of a guard, in plain notation.
pub(super) struct Part {
    pub text: String,
    pub form: Form,
    /// Whether the author has put the part in round brackets, which its text may do without.
    pub has_round_brackets: bool,
}

/// The outermost operator of a part, which decides where the part needs brackets.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    /// A part that needs no brackets anywhere, such as `R` or `(R, W)`.
    Atom,
    /// A part such as `¬R`. An exponent after it might be meant for the `R` alone.
    Negation,
    /// A part such as `R^φ`. A `¬` before it might be meant for the `R` alone.
    Power,
    /// A negation or a power that the author has bracketed. Its text gets the brackets only as an operand.
    Enclosed,
    /// Several parts, side by side or joined by `,` or `&`.
    Compound,
}

impl Part {
    pub fn new(text: impl Into<String>, form: Form) -> Self {
        Self { text: text.into(), form, has_round_brackets: false }
    }

    /// The text as an operand of `~` or `^`.
    pub fn as_atom(&self) -> String {
        if self.form == Form::Atom { self.text.clone() } else { format!("({})", self.text) }
    }

    pub fn is_color(&self) -> bool {
        self.text.len() == 1 && self.text.starts_with(char::is_uppercase)
    }

    /// The part that results when the author puts brackets around this one.
    pub fn enclosed(self) -> Self {
        match self.form {
            Form::Compound => Self::new(self.as_atom(), Form::Atom),
            Form::Negation | Form::Power => Self { form: Form::Enclosed, ..self },
            _ => self,
        }
    }
}

pub(super) fn joined(parts: &[Part], separator: &str) -> String {
    parts.iter().map(|part| part.text.as_str()).collect::<Vec<_>>().join(separator)
}

/// The rows of a stack as a conjunction: a node has to match every row.
pub(super) fn all_of(mut rows: Vec<Part>) -> Part {
    if rows.len() == 1 {
        return rows.remove(0);
    }
    Part::new(joined(&rows.into_iter().map(Part::enclosed).collect::<Vec<_>>(), " & "), Form::Compound)
}

/// The inside of the robot's own node, from the rows in its square brackets.
///
/// A stack of colours lists all the colours on the node, and inner brackets mark the robot's own.
pub(super) fn own_node(rows: Vec<Part>) -> String {
    if rows.iter().any(|row| row.text.starts_with('[')) {
        // Beside the robot's own colour, `(R)` asks for some R, and a bare `R` for no other colour.
        let row = |row: &Part| {
            if row.has_round_brackets && row.is_color() {
                format!("({})", row.text)
            } else {
                row.text.clone()
            }
        };
        rows.iter().map(row).collect::<Vec<_>>().join(" ")
    } else if rows.len() > 1 && rows.iter().all(Part::is_color) {
        format!("{{{}}}", joined(&rows, " "))
    } else {
        all_of(rows).text
    }
}
