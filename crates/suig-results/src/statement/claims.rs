//! The sentences of theorems and propositions, with every assumption spelled out.

use std::fmt::Debug;

use suig_check::{Check, Crashes, RoundBound};
use suig_figure::TexDocument;
use suig_search::{Class, Question, appended_labels};
use suig_sim::{Adversary, Algorithm, Assumption, Measures, Outcome, Scenario, Trace};

use super::NoStatement;

type Words = Result<String, NoStatement>;

fn refuse(unknown: impl Debug) -> NoStatement {
    NoStatement::Unknown(format!("{unknown:?}"))
}

pub fn within(bound: RoundBound) -> String {
    format!(" They get there within ${bound:#}$ rounds.")
}

/// Says that the table meets its goal. `phi` says what φ is, and `max_span` limits the starts.
pub fn success(check: &Check, phi: &str, max_span: Option<u32>) -> Words {
    let mut conditions = conditions(check.algorithm())?;
    conditions.extend(max_span.map(|span| format!("$M \\leq {span}$")));
    Ok(format!(
        "Let {phi}, and let robots on an infinite line follow the table {}, under \
         FSYNC. Let them start in the colour ${}$, with any number on a node, such that {}. Then, whatever the \
         ties and with {}, {}.",
        name(check.algorithm()),
        check.algorithm().colors()[0],
        listed(&conditions),
        crashes_in_words(check.adversary())?,
        goal(check.crash_model())
    ))
}

/// Says that each table for the question fails from one of the `starts`.
pub fn no_table(question: &Question, starts: &[Vec<i32>]) -> Words {
    let (base, crashes) = (question.base(), question.crash_model());
    let appended = match base.rules() {
        [] => String::new(),
        _ => format!(" that begins with the rules of {}", name(base)),
    };
    let class = match question.class {
        Some(Class::Borders) => ", in which only border robots act and they move only inward,",
        Some(Class::Inward) => ", in which no robot steps toward a side on which it sees nobody,",
        Some(Class::Any) | None => "",
        Some(unknown) => return Err(refuse(unknown)),
    };
    let sets: Vec<String> = starts.iter().map(|nodes| format!("$\\{{{}\\}}$", numbers(nodes))).collect();
    Ok(format!(
        "Let $\\phi = {}$. No table with {}{appended}{class} ensures that {}, under FSYNC with {}, from \
         every start in one colour in which {}. Each such table fails from a start on one of the following \
         sets of nodes, with enough robots on each node.\n\n{{\\raggedright\\upshape {}.\\par}}",
        question.phi(),
        question.colors_in_words(),
        goal(crashes),
        crashes_in_words(crashes.into())?,
        listed(&conditions(base)?),
        sets.join(",\n")
    ))
}

/// Says that the table misses its goal in this run.
pub fn failure(trace: &Trace, adversary: Adversary) -> Words {
    let run = trace.scenario();
    let Measures { span, occupied, gap, .. } = Measures::of(&run.robots);
    let ending = match trace.outcome() {
        Outcome::Stuck => {
            format!("After round {}, no robot moves or changes its colour", trace.last_frame())
        }
        Outcome::Loop => "The configurations then repeat for ever, up to a shift".into(),
        Outcome::Gathered | Outcome::Limit => return Err(NoStatement::Inconclusive),
        unknown => return Err(refuse(unknown)),
    };
    Ok(format!(
        "Let $\\phi = {}$. The table {} does not ensure that {}, under FSYNC with {}, from every \
         start in which {}.\n\nLet the robots $r_1, \\dots, r_{{{}}}$ start on the nodes ${}$ in the colour ${}$, so \
         that $M = {span}$, $O = {occupied}$ and $H = {gap}$. {} {ending}, and the goal is never met.",
        run.phi,
        name(&run.algorithm),
        goal(adversary.crashes),
        crashes_in_words(adversary)?,
        listed(&conditions(&run.algorithm)?),
        run.robots.len(),
        numbers(&run.robots),
        run.algorithm.colors()[0],
        schedule(run)
    ))
}

/// A mended table may keep the name and the credits of the one that failed, so its new rules are named with it.
fn name(table: &Algorithm) -> String {
    let title = format!("\\emph{{{}}}", TexDocument::escaped(&table.title()));
    let labels: Vec<String> = appended_labels(table).into_iter().map(String::from).collect();
    match labels.len() {
        0 => title,
        1 => format!("{title} (with the rule {}, which a search has appended)", labels[0]),
        _ => format!("{title} (with the rules {}, which a search has appended)", listed(&labels)),
    }
}

/// The adversary's choices, as sentences.
fn schedule(run: &Scenario) -> String {
    let robot = |index: usize| format!("$r_{{{}}}$", index + 1);
    let crashes: Vec<String> = run
        .crashes
        .iter()
        .map(|it| format!("{} crash in round {} before {}", robot(it.robot), it.round, it.phase))
        .collect();
    let mut text =
        format!("Let {}.", if crashes.is_empty() { "no robot crash".into() } else { listed(&crashes) });
    let lefts: Vec<String> =
        run.left.iter().map(|it| format!("{} in round {}", robot(it.robot), it.round)).collect();
    text += &match &lefts[..] {
        [] => " Let any tie go right.".into(),
        _ => format!(" Let ties go left for {}, and right otherwise.", listed(&lefts)),
    };
    if let Some(rounds) = &run.repeat {
        text += &format!(" Let the ties of rounds {} to {} repeat for ever.", rounds.start(), rounds.end());
    }
    text
}

fn goal(crashes: Crashes) -> &'static str {
    if crashes.allows_several_sites() {
        "after some round nobody moves, and either all robots are on one node, or robots have crashed on several nodes \
         and each working robot is on one of those"
    } else {
        "after some round all robots, crashed ones too, stay on one node"
    }
}

fn crashes_in_words(Adversary { crashes, colors }: Adversary) -> Words {
    let model = match crashes {
        Crashes::None => return Ok("no crash".into()),
        Crashes::One => "at most one crash",
        Crashes::Node => "any number of crashes, all on the same node",
        Crashes::Anywhere => "any number of crashes on any nodes",
        unknown => return Err(refuse(unknown)),
    };
    let limit = colors.map(|colors| format!(" (a crashed robot must show ${}$)", colors.joined("$ or $")));
    Ok(format!("{model}{}", limit.unwrap_or_default()))
}

/// What a start must meet.
fn conditions(table: &Algorithm) -> Result<Vec<String>, NoStatement> {
    let mut conditions = vec!["$1 \\leq H \\leq \\phi$".to_string()];
    for assumption in table.assumptions() {
        let condition = match assumption {
            Assumption::PhiAtLeastGapPlus(0) => continue,
            Assumption::PhiAtLeastGapPlus(margin) => format!("$\\phi \\geq H + {margin}$"),
            Assumption::PhiAtLeast(least) => format!("$\\phi \\geq {least}$"),
            Assumption::SpanOdd => "$M$ is odd".into(),
            Assumption::SpanEven => "$M$ is even".into(),
            Assumption::OccupiedOdd => "$O$ is odd".into(),
            Assumption::OccupiedEven => "$O$ is even".into(),
            Assumption::SpanOrOccupiedOdd => "$M$ or $O$ is odd".into(),
            Assumption::NotEdgeSymmetric => {
                "the occupied nodes do not mirror each other across an edge".into()
            }
            unknown => return Err(refuse(unknown)),
        };
        if !conditions.contains(&condition) {
            conditions.push(condition);
        }
    }
    Ok(conditions)
}

/// Joins items as in "a, b and c".
fn listed(items: &[String]) -> String {
    match items {
        [others @ .., last] if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => items.concat(),
    }
}

/// The numbers for math mode, where a line may break after every twelfth.
fn numbers(nodes: &[i32]) -> String {
    let numbers: Vec<String> = nodes.iter().map(i32::to_string).collect();
    numbers.chunks(12).map(|chunk| chunk.join(",")).collect::<Vec<_>>().join(",\\allowbreak ")
}
