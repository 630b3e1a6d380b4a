//! A tour of the paper, in an order that teaches.

use suig_link::Link;
use suig_sim::{Rule, Scenario};

use crate::find_form::FindForm;
use crate::{Document, Phrase};

pub struct Example {
    pub chapter: &'static str,
    pub title: &'static str,
    pub link: &'static str,
    pub text: &'static str,
    /// Whether the example opens with phase stepping on.
    pub by_phase: bool,
    /// The question that the example offers to put to the search.
    pub find_form: Option<FindForm>,
}

impl Example {
    pub fn document(&self) -> Document {
        let Ok(link) = self.link.parse::<Link>() else { unreachable!("a test reads every example") };
        link.into()
    }
}

/// The index of the example whose scenario is exactly that of `document`.
pub(crate) fn index_of(document: &Document) -> Option<usize> {
    let scenario = &document.scenario;
    // Writing the link of a large scenario would only waste time.
    if scenario.algorithm.id().is_none() || scenario.robots.len() >= 20 {
        return None;
    }
    let mut link = Link::new(Scenario::clone(scenario));
    link.framing.versus = document.framing.versus;
    let link = link.to_string();
    EXAMPLES.iter().position(|example| example.link == link)
}

/// Sets [`Document::example`]. An edited example stays that example for as long as it keeps its table.
pub(crate) fn recognize(document: &mut Document) {
    let has_its_table = |&index: &usize| {
        EXAMPLES[index].document().scenario.algorithm.id() == document.scenario.algorithm.id()
    };
    document.example = index_of(document).or(document.example.filter(has_its_table));
}

/// Where among the examples the page is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tour {
    /// The example on show, or else the last that was.
    pub index: usize,
    pub is_on_show: bool,
    /// Whether the user has edited the example on show.
    pub is_changed: bool,
}

impl Tour {
    /// The position in the tour once `document` is on show.
    pub(crate) fn at(self, document: &Document) -> Self {
        Self {
            index: document.example.unwrap_or(self.index),
            is_on_show: document.example.is_some(),
            is_changed: document.example != index_of(document),
        }
    }

    pub fn title(self) -> &'static str {
        if self.is_on_show { EXAMPLES[self.index].title } else { "Your scenario" }
    }

    /// What to watch for. `rules` are those of the table on show.
    pub fn note_text(self, rules: &[Rule]) -> Phrase {
        Phrase::read(if self.is_on_show { EXAMPLES[self.index].text } else { OWN_SCENARIO }, rules)
    }
}

const OWN_SCENARIO: &str = "The robots must all meet on one node, even if some of them crash. Each sees only φ \
    nodes to either side, and remembers nothing but the colour of its light.";

const fn example(
    chapter: &'static str,
    title: &'static str,
    link: &'static str,
    text: &'static str,
) -> Example {
    Example { chapter, title, link, text, by_phase: false, find_form: None }
}

const fn open_question(
    title: &'static str,
    link: &'static str,
    text: &'static str,
    find_form: FindForm,
) -> Example {
    Example { find_form: Some(find_form), ..example("The paper's open questions", title, link, text) }
}

const ALG1: &str = "Algorithm 1: M is odd";
const ALG2: &str = "Algorithm 2: O is odd";
const CASES: &str = "Algorithm 2: the paper's cases";
const CRASHES: &str = "Algorithm 2 with crashes";
const IMPOSSIBLE: &str = "What cannot be done";
const FAILURES: &str = "Two failures and a repair";
const FOLLOW_UP: &str = "The follow-up: two colours";

pub const EXAMPLES: &[Example] = &[
    example(
        "Start here",
        "Meet on one node",
        "#v=1&alg=alg2-repaired&phi=2&robots=0,1,1,3,4,6,7,9",
        "These robots must meet on one node, even if some crash. Each sees φ nodes to either side, and remembers \
         only its light. They follow the paper's Algorithm 2, which we repaired: as printed, it misses two cases.",
    ),
    example(
        ALG1,
        "Walk inward",
        "#v=1&alg=alg1&phi=2&robots=0,1,3,4,6",
        "A border robot sees nobody on one side, and R1 sends it toward the others. The span M shrinks by two \
         each round, so an odd M ends on the middle node.",
    ),
    example(
        ALG1,
        "A border crashes",
        "#v=1&alg=alg1&phi=2&robots=0,2,3,5,6&crash=r1.2.look",
        "The left border crashes on node 1, and nobody can tell. The right border keeps walking by R1 and \
         sweeps everybody to the crashed robot.",
    ),
    example(
        ALG1,
        "Part of a tower crashes",
        "#v=1&alg=alg1&phi=2&robots=0,0,2,4&crash=r1.1.look",
        "One of the two robots on node 0 crashes, and the other steps away by R1. It now sees robots on both \
         sides, so it waits until the right border brings it back.",
    ),
    example(
        ALG1,
        "An even M never meets",
        "#v=1&alg=alg1&phi=2&robots=0,2,3,5,7",
        "With M even, the borders end on neighbouring nodes. R1 makes them swap places for ever. Breaking this \
         symmetry is what the lights of Algorithm 2 are for.",
    ),
    example(
        ALG2,
        "Each capture flips the colour",
        "#v=1&alg=alg2&phi=2&robots=0,2,4,6,8,10,12",
        "Borders turn Red by R1 and walk inward. Capturing a White node flips Red to Blue (R2b) or Blue to Red \
         (R3b), and the captives copy the colour (R4a, R4b). So a light counts captures modulo 2.",
    ),
    example(
        CASES,
        "Case 1: an empty node between",
        "#v=1&alg=alg2&phi=2&robots=0,0R,2,2B",
        "This is the middle of a run. Each border has just made its last capture, and O is odd, so their colours \
         differ. The captives copy them (R4a, R4b), and then R2a and R3a bring both to the empty node.",
    ),
    example(
        CASES,
        "Case 2: one border is ahead",
        "#v=1&alg=alg2&phi=2&robots=0,0R,2B",
        "Red waits for its captive (R4a) while Blue steps up, so they become neighbours. Algorithm 1 would swap \
         them. Here their colours give them roles: Blue moves by R3a, while Red stays and turns Blue by R4c.",
    ),
    example(
        CASES,
        "Case 3: a White node, one border busy",
        "#v=1&alg=alg2&phi=2&robots=0B,1,2,2B",
        "With one White node left, both borders have one colour. The left one captures it by R3b, while the right \
         one waits for R4b. In the next round the roles are swapped: R4a on the left, and R3a on the right.",
    ),
    example(
        CASES,
        "Case 4: a White node, borders in step",
        "#v=1&alg=alg2&phi=2&robots=0,0R,1,2,2R",
        "Both borders recolour their captives by R4a, and capture the last White node together by R2b. Choose \
         Cases, under the line, to see all such cases in one diagram.",
    ),
    example(
        CRASHES,
        "A White robot crashes",
        "#v=1&alg=alg2&phi=2&robots=0R,1w,2,4,5R",
        "The left border captures a crashed White robot. R4b is meant to recolour it, but it never does, so that \
         border waits for ever. The right border comes all the way, and arrives by R2a.",
    ),
    example(
        CRASHES,
        "A Red robot crashes",
        "#v=1&alg=alg2&phi=2&robots=0r,2,3,5,6R",
        "The left border has crashed just after turning Red. The right border makes all three captures and so ends \
         Blue, and R3a takes it onto the Red robot.",
    ),
    example(
        CRASHES,
        "A Blue robot crashes",
        "#v=1&alg=alg2&phi=2&robots=0b,2,4B",
        "The whole left border has crashed Blue. The other arrives next to it Red, and expects Blue to move. But \
         R4c also turns Red to Blue, so one round later it takes the last step itself, by R3a.",
    ),
    Example {
        by_phase: true,
        ..example(
            CRASHES,
            "A crash between Compute and Move",
            "#v=1&alg=alg2&phi=2&robots=0,1,3,5,6&crash=r1.2.move",
            "Step through round 2 phase by phase. By R2b, r1 turns Blue for a capture, but it crashes before it \
             moves. Its light counts a capture that never happened, and the robots still gather.",
        )
    },
    example(
        CRASHES,
        "The rescue rules",
        "#v=1&alg=alg2&phi=2&robots=0,0,1,3,4,5&crash=r1.2.look",
        "Half of the Red tower crashes, and the other half is stranded one node on. When the right border gets \
         there, three colours share a node. R5a recolours White, then R5b and R5c move everybody home.",
    ),
    example(
        IMPOSSIBLE,
        "An edge-symmetric start",
        "#v=1&alg=alg2&phi=2&robots=0,2,3,5",
        "This start mirrors itself across an edge. Mirror robots have the same view and make mirror moves, \
         whatever the table. So they never share a node: here they swap for ever by R3a.",
    ),
    example(
        IMPOSSIBLE,
        "A fair scheduler can prevent it",
        "#v=1&alg=alg1&phi=1&robots=0,1,2&idle=r3.1,r1.2,r3.3,r2.4&repeat=2-4",
        "Under SSYNC a scheduler picks who acts. Once two nodes are left, it activates one robot on each, and R1 \
         swaps them. Every robot keeps getting turns, and they never gather.",
    ),
    example(
        IMPOSSIBLE,
        "Out of sight: φ < H",
        "#v=1&alg=alg2&phi=2&robots=0,1,2,6,7,8,10",
        "The gap in the middle is wider than robots can see. Each group gathers on its own, and then R0 tells it \
         that the job is done.",
    ),
    example(
        IMPOSSIBLE,
        "Crashes on two nodes",
        "#v=1&alg=alg2&phi=2&robots=0,1,3,5,6&crash=r1.1.look,r4.1.look",
        "Robots that crash on two nodes can never be together. The paper asks whether each working robot could at \
         least end on one of them. With this table they do not: two are stuck in between.",
    ),
    example(
        FAILURES,
        "As printed: one crash",
        "#v=1&alg=alg2&phi=2&robots=0,1,3,4,5&crash=r1.4.look",
        "Half of a Blue tower crashes, and Red ends up facing two Blue nodes in a row. R2a is barred by the nearer \
         one, and R4c by the further one. At the end, ask Why?",
    ),
    example(
        FAILURES,
        "Repaired: one crash",
        "#v=1&alg=alg2-repaired&phi=2&robots=0,1,3,4,5&crash=r1.4.look",
        "The same schedule, but R4c no longer cares who stands beyond Blue. Red turns Blue and walks home by R3a. \
         The repair is this project's, not the authors'.",
    ),
    example(
        FAILURES,
        "As printed: two crashes on one node",
        "#v=1&alg=alg2&phi=2&robots=0,0,0,1,3&crash=r1.2.look,r2.2.move",
        "One robot crashes Red, and one crashes on the same node after R2b has turned it Blue. The rescue rule R5a \
         wants a single colour there, so it never fires.",
    ),
    example(
        FAILURES,
        "Repaired: two crashes on one node",
        "#v=1&alg=alg2-repaired&phi=2&robots=0,0,0,1,3&crash=r1.2.look,r2.2.move",
        "The same schedule, but R5a, R5b and R5c accept any last node that has Red or Blue. The rescue goes ahead. \
         The Check tab proves that the repair gathers on lines of every length.",
    ),
    example(
        FAILURES,
        "Repaired and printed, side by side",
        "#v=1&alg=alg2-repaired&phi=2&robots=0,1,3,4,5&crash=r1.4.look&vs=alg2",
        "One schedule under both tables. They agree for five rounds. Then the repaired R4c turns Red to Blue, \
         while the printed table has nothing left to do.",
    ),
    example(
        FOLLOW_UP,
        "Two colours, M odd",
        "#v=1&alg=two-colors&phi=3&robots=0,2,3,6",
        "One table with two colours covers both parities. Its borders never pause: they walk by X-in and join \
         others by X-merge or Z-merge. So with M odd they meet in the middle.",
    ),
    example(
        FOLLOW_UP,
        "Two colours, O odd",
        "#v=1&alg=two-colors&phi=2&robots=0,1,3,5,7",
        "A border alternates between X alone and X with Y, which counts its captures. With M even and O odd, the \
         two differ when they become neighbours. One waits by the rule final, and the other joins it by Z-merge.",
    ),
    example(
        FOLLOW_UP,
        "Two colours and a crash",
        "#v=1&alg=two-colors&phi=3&robots=0,2,3,6&crash=r1.2.move",
        "The left border turns Y by X-merge and crashes before it moves. No other rule expects a lone Y, so the \
         catch-all border-move takes the last step.",
    ),
    open_question(
        "Crashes anywhere?",
        "#v=1&alg=alg1&phi=2&robots=0,1,3,4,6&crash=r1.2.look,r5.2.look",
        "The paper asks if robots can at least each reach a crashed one, wherever those are. For M odd, the search \
         finds no table without lights up to φ = 8, nor with two colours at φ = 1. The rest stays open.",
        FindForm::CRASHES_ANYWHERE,
    ),
    open_question(
        "M and O both even?",
        "#v=1&alg=two-colors&phi=2&robots=0,1,3,5",
        "The paper asks about even starts that are not edge-symmetric. The search finds no table without lights at \
         φ = 2 or 3, and none with two colours at φ = 2 in which only borders act. The rest stays open.",
        FindForm::EVEN_STARTS,
    ),
    open_question(
        "Fewer colours?",
        "#v=1&alg=alg1&phi=2&robots=0,1,3",
        "The paper asks if O odd needs three colours. Up to φ = 8, two suffice. One is too few where φ = H is 2, 3 \
         or 4, yet enough for H ≤ 2 at φ = 4. The search leaves open how much sight one colour needs.",
        FindForm::NO_LIGHTS,
    ),
    open_question(
        "One table for both parities?",
        "#v=1&alg=two-colors&phi=2&robots=0,1,3,4,6,7,9",
        "The paper asks for one table for M odd and for O odd. The follow-up has this one, and the search finds and \
         proves others with two colours, one φ at a time. It leaves open a proof for every φ at once.",
        FindForm::BOTH_PARITIES,
    ),
];
