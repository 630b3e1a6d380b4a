//! States a result in LaTeX, with every assumption spelled out.

use std::fmt::Debug;

use suig_check::{Check, Crashes, EveryPhi, Method, Proof, RoundBound, Verdict};
use suig_figure::{FigureError, Palette, Scene, TexDocument};
use suig_search::{Class, Question};
use suig_sim::{Adversary, Algorithm, Assumption, Measures, Outcome, Scenario, Trace};

use crate::origin::at_least_phi_with_a_start;
use crate::{Chart, Origin};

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

/// Why a result cannot be stated or drawn.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the messages say it")]
pub enum NoStatement {
    #[error("the answer is inconclusive")]
    Inconclusive,
    #[error("the proof covers no start")]
    Vacuous,
    #[error("no listed span has a proved number of worst rounds")]
    NoWorstRounds,
    #[error(transparent)]
    TooLarge(#[from] FigureError),
    #[error("no statement is known for {0}")]
    Unknown(String),
}

type Words = Result<String, NoStatement>;

fn refuse(unknown: impl Debug) -> NoStatement {
    NoStatement::Unknown(format!("{unknown:?}"))
}

/// A proof as a theorem with its table and its chart, or a failure as a proposition with its table and its run.
pub fn latex_of_proof(proof: &Proof, origin: &Origin) -> Result<String, NoStatement> {
    let table = proof.check().algorithm();
    let mut document = TexDocument::default();
    let method = if let Some(run) = &proof.counterexample {
        let trace = run.run().expect("the prover has replayed its counterexample");
        document.statement("Proposition", &failure(&trace, proof.check().adversary())?);
        document.paragraph(MODEL);
        add_table(&mut document, table)?;
        document.figure(&Scene::of_run(&trace, &Palette::LIGHT), "The run, with a row for each round.")?;
        "The run was found and replayed".into()
    } else if proof.verdict != Verdict::Holds {
        return Err(NoStatement::Inconclusive);
    } else if proof.is_vacuous() {
        return Err(NoStatement::Vacuous);
    } else {
        let is_by_automata = proof.method() == Some(Method::Automata);
        let without_bound =
            if is_by_automata { "" } else { " The adversary can delay this for any number of rounds." };
        let phi = format!("$\\phi = {}$", proof.check().phi());
        document.statement(
            "Theorem",
            &theorem(proof.check(), &phi, proof.bound.map_or(without_bound.into(), within))?,
        );
        document.paragraph(MODEL);
        add_table(&mut document, table)?;
        if let Ok(chart) = (Chart { proof, samples: &[] }).scene() {
            document.figure(&chart, "The most rounds that a run takes, for each $M$ shown.")?;
        }
        if is_by_automata {
            "The theorem was proved by abstract regular model checking, which gives no bound on the rounds,"
                .into()
        } else {
            format!("The theorem was proved by a search of {} abstract states", proof.states)
        }
    };
    Ok(finish(document, &method, &table.title(), &origin.link_to_proof(proof), origin))
}

/// A proof for every φ as a theorem with its table, or the least failure as [`latex_of_proof`] states it.
pub fn latex_of_every_phi(answer: &EveryPhi, origin: &Origin) -> Result<String, NoStatement> {
    if let Some(failure) = answer.failure() {
        return latex_of_proof(failure.simplest(), origin);
    } else if answer.verdict() != Verdict::Holds {
        return Err(NoStatement::Inconclusive);
    } else if answer.is_vacuous() {
        return Err(NoStatement::Vacuous);
    }
    let check = &at_least_phi_with_a_start(answer);
    let mut document = TexDocument::default();
    let when = answer.bound().map(within).unwrap_or_default();
    document.statement("Theorem", &theorem(check, "$\\phi \\geq 1$ be any integer", when)?);
    document.paragraph(MODEL);
    add_table(&mut document, check.algorithm())?;
    let method = format!("The theorem was proved by a search of {} abstract states", answer.states());
    Ok(finish(document, &method, &check.algorithm().title(), &origin.link_to_table(check), origin))
}

/// The answer None to a search as a proposition. `starts` are those of that [answer](suig_search::Answer::starts).
pub fn latex_of_no_table(
    question: &Question,
    starts: &[Vec<i32>],
    origin: &Origin,
) -> Result<String, NoStatement> {
    let (base, phi, crashes) = (question.base(), question.phi(), question.crash_model());
    let first_start = starts.first().ok_or(NoStatement::Inconclusive)?;
    let appended = if base.rules().is_empty() { "" } else { " that begins with the rules below" };
    let class = match question.class {
        Some(Class::Borders) => ", in which only border robots act and they move only inward,",
        Some(Class::Inward) => ", in which no robot steps toward a side on which it sees nobody,",
        Some(Class::Any) | None => "",
        Some(unknown) => return Err(refuse(unknown)),
    };
    let sets: Vec<String> = starts.iter().map(|nodes| format!("$\\{{{}\\}}$", numbers(nodes))).collect();
    let mut document = TexDocument::default();
    document.statement(
        "Proposition",
        &format!(
            "Let $\\phi = {phi}$. No table with {}{appended}{class} ensures that {}, under FSYNC with {}, from \
             every start in one colour in which {}. Each such table fails from a start on one of the following \
             sets of nodes, with enough robots on each node.",
            question.colors_in_words(),
            goal(crashes),
            crashes_in_words(crashes.into())?, conditions(base)?
        ),
    );
    document.paragraph(&format!("{{\\raggedright {}.\\par}}", sets.join(",\n")));
    document.paragraph(MODEL);
    if !base.rules().is_empty() {
        add_table(&mut document, base)?;
    }
    let link = origin.link(Scenario::new(base.clone(), phi, first_start.clone()), crashes.into());
    let title = format!("No table with {} at φ = {phi}", question.colors_in_words());
    Ok(finish(document, "The proposition was shown by a SAT solver", &title, &link, origin))
}

/// Adds the notation, the comments that open the table's text, which credit its authors, and the table.
fn add_table(document: &mut TexDocument, table: &Algorithm) -> Result<(), FigureError> {
    document.paragraph(NOTATION);
    let credits: Vec<&str> =
        table.source().lines().map_while(|line| line.strip_prefix('#')).map(str::trim).collect();
    if !credits.is_empty() {
        document.paragraph(&format!(
            "The table's text notes: \\emph{{{}}}",
            TexDocument::escaped(&credits.join(" "))
        ));
    }
    document.table(table)
}

fn finish(mut document: TexDocument, method: &str, title: &str, link: &str, origin: &Origin) -> String {
    document.paragraph(&format!(
        "{method} in the SUIG Playground, version {}. This link opens it there:",
        TexDocument::escaped(&origin.version)
    ));
    document.finish(title, link)
}

fn within(bound: RoundBound) -> String {
    format!(" They get there within ${bound:#}$ rounds.")
}

/// `phi` says what φ is, and `when` is a sentence about the rounds, or nothing.
fn theorem(check: &Check, phi: &str, when: String) -> Words {
    Ok(format!(
        "Let {phi}, and let robots on an infinite line follow the table \\emph{{{}}} below, under \
         FSYNC. Let them start in the colour ${}$, with any number on a node, such that {}. Then, whatever the \
         ties and with {}, {}.{when}",
        TexDocument::escaped(&check.algorithm().title()),
        check.algorithm().colors()[0],
        conditions(check.algorithm())?,
        crashes_in_words(check.adversary())?,
        goal(check.crash_model())
    ))
}

fn failure(trace: &Trace, adversary: Adversary) -> Words {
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
        "Let $\\phi = {}$. The table \\emph{{{}}} below does not ensure that {}, under FSYNC with {}, from every \
         start in which {}.\n\nLet the robots $r_1, \\dots, r_{{{}}}$ start on the nodes ${}$ in the colour ${}$, so \
         that $M = {span}$, $O = {occupied}$ and $H = {gap}$. {} {ending}, and the goal is never met.",
        run.phi,
        TexDocument::escaped(&run.algorithm.title()),
        goal(adversary.crashes),
        crashes_in_words(adversary)?,
        conditions(&run.algorithm)?,
        run.robots.len(),
        numbers(&run.robots),
        run.algorithm.colors()[0],
        schedule(run)
    ))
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
fn conditions(table: &Algorithm) -> Words {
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
    Ok(listed(&conditions))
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
