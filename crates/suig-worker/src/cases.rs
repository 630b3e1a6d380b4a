//! The case diagram. Each job finds the cases again, which takes milliseconds and lets its worker keep nothing.

use serde_bytes::ByteBuf;
use suig_check::{CaseKind, Cases};
use suig_figure::{CaseDiagram, Palette, PlacedCase, PlacedRound, Scene, ShownCases};
use suig_link::Framing;
use suig_protocol::{
    Background, CasePart, CaseRun, CasesAnswer, CasesQuestion, DrawCases, ExportCases, Format, Through,
};

use crate::job::{JobResult, Port, check_of, link_to};

/// This is some five times what the paper's table needs at φ = 8. More would keep the diagram from following an edit.
const MOST_STATES: usize = 100_000;

fn cases_of(question: &CasesQuestion) -> JobResult<Cases> {
    Ok(check_of(&question.link, MOST_STATES)?.cases(question.width)?)
}

/// Opens the cases in the order in which they were asked for, and passes over any that the drawing has no room for.
/// The second part says why, if it passed over the last one.
fn shown<'a>(cases: &'a Cases, question: &CasesQuestion) -> (ShownCases<'a>, Option<String>) {
    let pictures: Vec<String> = (0..cases.cases.len()).map(|case| cases.picture(case)).collect();
    let (mut shown, mut refusal) = (ShownCases::chosen(cases), None);
    for case in question.opened.iter().filter_map(|opened| pictures.iter().position(|it| it == opened)) {
        let mut wider = shown.clone();
        wider.open(case);
        refusal = wider.check_arrows().err().map(|error| format!("That box stays closed: with it, {error}."));
        if refusal.is_none() {
            shown = wider;
        }
    }
    (shown, refusal)
}

pub fn draw(DrawCases { question, background }: DrawCases, _: Port<'_>) -> JobResult<CasesAnswer> {
    let palette = match background {
        Background::Light => Palette::LIGHT,
        Background::Dark => Palette::DARK,
        Background::Unknown => Palette::TRANSPARENT,
    };
    let cases = cases_of(&question)?;
    let (shown, refusal) = shown(&cases, &question);
    let diagram = CaseDiagram::new(&shown, &palette)?;
    let boxes = diagram.cases.iter().map(|placed| box_part(&cases, placed));
    let arrows = diagram.rounds.iter().map(|placed| arrow_part(&cases, placed));
    Ok(CasesAnswer {
        svg: diagram.scene.to_svg("", ""),
        size: diagram.scene.size,
        summary: shown.summary(),
        refusal,
        coverage: cases.coverage(),
        parts: boxes.chain(arrows).collect(),
    })
}

fn box_part(cases: &Cases, &PlacedCase { case, area, hidden_neighbours, .. }: &PlacedCase) -> CasePart {
    let picture = cases.picture(case);
    let kind = match cases.cases[case].kind {
        CaseKind::DeadEnd => ", a dead end",
        CaseKind::InLoop => ", in a loop",
        _ => "",
    };
    CasePart {
        words: format!("{picture}{kind}"),
        through: Through::Case(picture),
        seen: Some(cases.cases[case].configuration.as_seen().picture(cases.algorithm().colors())),
        center: area.center,
        size: area.size,
        hidden_neighbours,
    }
}

fn arrow_part(cases: &Cases, &PlacedRound { round, area, .. }: &PlacedRound) -> CasePart {
    let round = &cases.rounds[round];
    let [from, to] = [round.from, round.to].map(|case| cases.picture(case));
    let mut events = cases.labels(round);
    events.extend(round.has_crash.then_some("a crash"));
    CasePart {
        words: format!("From {from} to {to}, by {}", events.join(", ")),
        through: Through::Round(from, to),
        seen: None,
        center: area.center,
        size: area.size,
        hidden_neighbours: 0,
    }
}

pub fn run(CaseRun { question, through }: CaseRun, _: Port<'_>) -> JobResult<String> {
    let cases = cases_of(&question)?;
    let index_of = |picture: &str| {
        (0..cases.cases.len())
            .find(|&case| cases.picture(case) == picture)
            .ok_or("the table no longer has that case")
    };
    let run = match through {
        Through::Case(picture) => cases.run_through(index_of(&picture)?),
        Through::Round(from, to) => {
            let ends = [index_of(&from)?, index_of(&to)?];
            let round = cases.rounds.iter().find(|round| [round.from, round.to] == ends);
            cases.run_along(round.ok_or("the table no longer has that round")?)
        }
    };
    Ok(link_to(run.ok_or("a bounded search, with towers of up to ten robots, found no run through it")?))
}

pub fn export(
    ExportCases { question, url, format, is_titled }: ExportCases,
    _: Port<'_>,
) -> JobResult<ByteBuf> {
    let cases = cases_of(&question)?;
    let (shown, _) = shown(&cases, &question);
    let palette = &Palette::LIGHT;
    let framing = if is_titled {
        Framing::of_link(url.rsplit_once('#').map_or("", |(_, fragment)| fragment))
    } else {
        Framing::default()
    };
    let titled = |scene: Scene| scene.titled(&framing.title, &framing.note, palette);
    let title = format!("The cases of {}", cases.algorithm().title());
    Ok(ByteBuf::from(match format {
        Format::Dot => shown.to_dot(&url),
        Format::Tikz => titled(shown.to_scene_for_a_page(palette)?).to_tikz_within_limits(&title, &url)?,
        _ => titled(shown.to_scene(palette)?).to_svg(&title, &url),
    }))
}
