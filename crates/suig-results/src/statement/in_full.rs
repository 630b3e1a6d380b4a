//! Writes a statement with all that a reader needs: the model, the table, a figure, and the way to repeat it.

use suig_figure::{FigureError, TexDocument};
use suig_sim::Algorithm;

use super::{Reference, Statement};
use crate::Origin;

const MODEL: &str = "The model is that of Bramas et al.\\ (arXiv:2312.12698). At the start, $M$ counts the nodes from \
    the first occupied one to the last, $O$ counts the occupied nodes, and $H$ is the largest distance between \
    neighbouring occupied nodes. In each round of FSYNC, all working robots Look at once, Compute a colour, and Move at \
    most one node. A robot sees its own colour, and the set of colours on each node up to $\\phi$ away. It cannot count \
    robots or tell left from right, and follows the first rule that matches its view or the mirror image. If a moving \
    rule matches both, the adversary breaks the tie for each robot. A robot may crash before any phase, and stays \
    visible; one that crashes before Move shows its new colour.";
const NOTATION: &str = "A guard lists the nodes in sight, with the robot's own in square brackets. There $\\emptyset$ is \
    an empty node, $?$ any node, $C$ a node with the colour $C$, and $C!$ one with $C$ alone. $P^*$ is any number of \
    nodes that match $P$. Patterns stacked in round brackets must all match, and of those between commas one must. A stack in curly or square brackets lists exactly \
    the colours of a node, and inner square brackets give the robot's own colour. An action sets a colour, moves toward \
    one side of the guard, does both, or with $\\bot$ does nothing.";

pub fn write(statement: &Statement, origin: &Origin) -> Result<String, FigureError> {
    let mut document = statement.document();
    document.paragraph_once("model", MODEL);
    if let Some(table) = &statement.table {
        document.paragraph_once("notation", NOTATION);
        document.table_once(table, &credits(table))?;
    }
    if let Some((scene, caption)) = &statement.figure {
        document.figure(scene, caption)?;
    }
    let way = match statement.reference {
        Reference::Command(_) => "This command repeats the search:",
        Reference::Fragment(_) if origin.has_address() => "This link opens it there:",
        Reference::Fragment(_) => "To open it there, put this after the playground's address:",
    };
    let version = TexDocument::escaped(&origin.version);
    document.paragraph(&format!("{} in the SUIG Playground, version {version}. {way}", statement.method));
    let reference = statement.reference.text(origin);
    document.typewritten(&reference);
    Ok(document.finish(&statement.title, &reference))
}

/// The comments that open the table's text, which credit its authors.
fn credits(table: &Algorithm) -> String {
    let lines: Vec<&str> =
        table.source().lines().map_while(|line| line.strip_prefix('#')).map(str::trim).collect();
    match lines[..] {
        [] => String::new(),
        _ => format!("The table's text notes: \\emph{{{}}}", TexDocument::escaped(&lines.join(" "))),
    }
}
