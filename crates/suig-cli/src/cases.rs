//! `suig cases`: the narrow configurations that a table's runs reach, and where they fail.

use std::fs;
use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use clap::ValueEnum;
use serde_json::{Value, json};
use suig_check::{CaseRound, Cases, FailingCases};
use suig_figure::{Palette, ShownCases};
use suig_link::Link;
use suig_sim::{Scenario, random_start};

use crate::question::{QuestionFlags, link_to};
use crate::terminal::{printable, tell_tex_warnings};

/// List or draw the narrow configurations that runs reach from starts of every length, with the dead ends and loops
#[derive(clap::Args)]
#[group(id = "cases")]
pub struct Args {
    /// How far robots see
    #[arg(long, value_name = "N", required_unless_present = "link")]
    phi: Option<u32>,
    /// The most nodes of a configuration, from 1 to 8; dead ends and loops may be wider
    #[arg(long, value_name = "W", default_value_t = 3)]
    width: u32,
    /// Draw the diagram [default: what the extension of --output suggests]
    #[arg(long, conflicts_with = "json")]
    format: Option<Format>,
    /// Draw every case, and not only the ways into what fails, where there are over 40
    #[arg(long, conflicts_with = "json")]
    all: bool,
    /// Write the diagram to this file
    #[arg(short, long, value_name = "FILE", conflicts_with = "json")]
    output: Option<PathBuf>,
    #[command(flatten)]
    question: QuestionFlags,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Svg,
    Tikz,
    Dot,
}

impl Args {
    fn format(&self) -> Result<Option<Format>> {
        let Some(path) = self.output.as_ref().filter(|_| self.format.is_none()) else {
            return Ok(self.format);
        };
        Ok(Some(
            match path.extension().and_then(|extension| extension.to_str()).map(str::to_lowercase).as_deref()
            {
                Some("svg") => Format::Svg,
                Some("tex" | "tikz") => Format::Tikz,
                Some("dot" | "gv") => Format::Dot,
                _ => bail!(
                    "cannot tell the format of {}; end it in .svg, .tex or .dot, or give --format",
                    path.display()
                ),
            },
        ))
    }
}

pub fn cases(args: &Args, out: &mut dyn Write) -> Result<()> {
    let format = args.format()?;
    let subject = args.question.subject()?;
    let phi = args.phi.map_or_else(|| subject.link_phi(), Ok)?;
    let cases = subject.check(phi).cases(args.width)?;
    let drawing = |format| drawing(&cases, format, args).inspect(|text| tell_tex_warnings(text));
    subject.warn(phi..=phi);
    match (format, &args.output) {
        (None, _) if args.question.json => Ok(writeln!(out, "{}", as_json(&cases))?),
        (None, _) => write_text(&cases, out),
        (Some(format), None) => Ok(out.write_all(drawing(format)?.as_bytes())?),
        (Some(format), Some(path)) => {
            fs::write(path, drawing(format)?).with_context(|| format!("cannot write {}", path.display()))
        }
    }
}

fn drawing(cases: &Cases, format: Format, args: &Args) -> Result<String> {
    let shown = if args.all { ShownCases::all(cases) } else { ShownCases::chosen(cases) };
    let (table, phi) = (cases.algorithm(), cases.phi());
    // A link needs a start, though the diagram does not depend on it.
    let robots = random_start(table, phi, 0).map_or(vec![0, 1], |(_, robots)| robots);
    let mut link = Link::new(Scenario::new(table.clone(), phi, robots));
    link.framing.set_adversary(cases.adversary());
    link.framing.cases = Some(args.width);
    let link = link.to_string();
    let title = format!("The cases of {}", table.title());
    Ok(match format {
        Format::Svg => shown.to_scene(&Palette::LIGHT)?.to_svg(&title, &link),
        Format::Tikz => shown.to_scene_for_a_page(&Palette::LIGHT)?.to_tikz_within_limits(&title, &link)?,
        Format::Dot => shown.to_dot(&link),
    })
}

/// Each failure's picture, and the link to a run that ends there.
fn with_links(cases: &Cases, failing: &FailingCases) -> Vec<(String, Option<String>)> {
    failing
        .listed
        .iter()
        .map(|&case| (cases.picture(case), cases.run_through(case).as_ref().map(link_to)))
        .collect()
}

fn as_json(cases: &Cases) -> Value {
    let round = |round: &CaseRound| {
        json!({
            "from": cases.picture(round.from), "to": cases.picture(round.to),
            "rules": cases.labels(round), "crash": round.has_crash,
        })
    };
    let list = |failing| -> Value {
        with_links(cases, failing)
            .into_iter()
            .map(|(picture, link)| json!({"picture": picture, "link": link}))
            .collect()
    };
    json!({
        "rounds": cases.rounds.iter().map(round).collect::<Value>(),
        "dead_ends": list(&cases.dead_ends),
        "more_dead_ends": cases.dead_ends.has_more,
        "loops": list(&cases.loops),
        "more_loops": cases.loops.has_more,
        "complete": cases.obstacle.is_none(),
        "reason": cases.obstacle.map(|obstacle| obstacle.to_string()),
        "coverage": cases.coverage(),
    })
}

fn write_text(cases: &Cases, out: &mut dyn Write) -> Result<()> {
    let column =
        |end: fn(&CaseRound) -> usize| cases.rounds.iter().map(|round| cases.picture(end(round)).len()).max();
    let [from_width, to_width] =
        [column(|round| round.from), column(|round| round.to)].map(Option::unwrap_or_default);
    for round in &cases.rounds {
        let [from, to] = [round.from, round.to].map(|case| cases.picture(case));
        let mut events = cases.labels(round);
        events.extend(round.has_crash.then_some("a crash"));
        writeln!(out, "{from:from_width$}  ->  {to:to_width$}   {}", printable(&events.join(", ")))?;
    }
    for (name, failing) in [("Dead ends", &cases.dead_ends), ("Loops", &cases.loops)] {
        if !failing.listed.is_empty() {
            writeln!(out, "\n{name}{}:", if failing.has_more { ", the narrowest of more" } else { "" })?;
        }
        for (picture, link) in with_links(cases, failing) {
            writeln!(out, "  {picture}   {}", link.as_deref().unwrap_or("(the search for a run gave up)"))?;
        }
    }
    writeln!(out, "\n{}\n{}", ShownCases::all(cases).summary(), printable(&cases.coverage()))?;
    Ok(())
}
