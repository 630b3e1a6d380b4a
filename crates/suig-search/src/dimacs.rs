//! Writes a stage's clauses in the DIMACS format, with a comment on what each variable says.

use std::io::{self, Write};

use suig_check::model::Row;
use suig_sim::Color;

use crate::stage::Stage;
use crate::table::Rule;

const KEY: &str =
    "Each clause is a start, a round or a cycle of a real run, or says that a view takes some action.
A variable says that the table has a rule, or that a state is reached, up to shift and mirror image.
A state has a word for each node: capitals for working robots, small letters for crashed ones,
and 1 after a colour that may be one robot alone.";

pub(crate) fn write(Stage { states, formula, .. }: &Stage, out: &mut dyn Write) -> io::Result<()> {
    let question = &states.question;
    let family = states.family;
    let colors = question.base.colors();
    writeln!(out, "c Tables of the class `{}` with {question:#}.", family.class.key())?;
    if family.depth < question.phi {
        writeln!(
            out,
            "c Only those that ask no more, past distance {}, than whether anybody is there.",
            family.depth
        )?;
    }
    for line in KEY.lines() {
        writeln!(out, "c {line}")?;
    }
    for (&view, options) in states.views.iter().zip(&formula.takes) {
        for &(action, literal) in options {
            let rule = Rule::exactly(view, action, family.depth);
            let guard = rule.guard_in_notation(colors).join(" ");
            writeln!(out, "c {} rule {guard} :: {}", literal.var().idx(), rule.action_in_notation())?;
        }
    }
    for (state, literal) in (0..).zip(&formula.reached) {
        if let Some(literal) = literal {
            writeln!(out, "c {} state {}", literal.var().idx(), picture(states.row(state), colors))?;
        }
    }
    writeln!(out, "p cnf {} {}", formula.variables(), formula.clauses.len())?;
    for clause in &formula.clauses {
        for literal in clause {
            write!(out, "{}{} ", if literal.sign() { "" } else { "-" }, literal.var().idx())?;
        }
        writeln!(out, "0")?;
    }
    Ok(())
}

fn picture(row: Row<'_>, colors: &[Color]) -> String {
    let word = |node: usize| {
        let mut word = String::new();
        for &color in colors {
            if row.working[node].contains(color) {
                word.push(color.letter());
            }
            if row.may_be_alone(node, color) {
                word.push('1');
            }
            if row.crashed(node).contains(color) {
                word.push(color.letter().to_ascii_lowercase());
            }
        }
        if word.is_empty() { ".".into() } else { word }
    };
    (0..row.width()).map(word).collect::<Vec<String>>().join(" ")
}
