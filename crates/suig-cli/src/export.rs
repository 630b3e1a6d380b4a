//! `suig export`: a figure, the rule table or the trace of a scenario.

use std::fs::File;
use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Error, Result, bail};
use clap::ValueEnum;
use suig_figure::{Palette, Scene, beamer_frame, latex_table_within_limits, strip_rounds};
use suig_lesson::beamer_frames;
use suig_link::{Framing, Presentation};
use suig_sim::{Algorithm, Report};

use crate::input::ScenarioArgs;
use crate::rule_file::plain_text;
use crate::run::write_json;
use crate::terminal::{tell, tell_tex_warnings};

/// Write a figure, the rule table or the trace of a scenario
#[derive(clap::Args)]
#[group(id = "export")]
pub struct Args {
    #[command(flatten)]
    scenario: ScenarioArgs,
    /// What to write [default: what the format suggests, else the diagram]
    #[arg(long)]
    what: Option<What>,
    /// How to write it [default: what --what or the file's extension suggests, else SVG]
    #[arg(long)]
    format: Option<Format>,
    /// The rounds of a strip, such as 0,3-5 [default: four, from the first to the last]
    #[arg(long, value_name = "LIST")]
    rounds: Option<String>,
    /// Leave the scenario's title and note off a figure, for a paper that has its own caption
    #[arg(long)]
    no_title: bool,
    /// Write to this file in place of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum What {
    /// The space-time diagram, as SVG or TikZ
    Diagram,
    /// The line at the link's frame `t`, as SVG or TikZ
    Frame,
    /// The line at each of --rounds, one under the other, as SVG or TikZ
    Strip,
    /// A Beamer frame for each round
    Run,
    /// The Beamer frames of a whole lesson, from its link or its file
    Lesson,
    /// The rule table, as LaTeX or in plain notation
    Rules,
    /// The frames and the rules fired, as JSON
    Trace,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Svg,
    Tikz,
    Latex,
    Rules,
    Beamer,
    Json,
}

impl Args {
    /// What to write and how, from whichever of `--what`, `--format` and the file's extension are given.
    fn what_and_format(&self) -> Result<(What, Format)> {
        let extension =
            self.output.as_deref().and_then(|path| path.extension()?.to_str()).map(str::to_lowercase);
        let format = match (self.format, self.what, extension.as_deref()) {
            (Some(format), _, _) => format,
            (_, None | Some(What::Rules), Some("rules")) => Format::Rules,
            (_, Some(What::Run | What::Lesson), _) => Format::Beamer,
            (_, Some(What::Rules), _) => Format::Latex,
            (_, Some(What::Trace), _) | (_, _, Some("json")) => Format::Json,
            (_, _, Some("tex" | "tikz")) => Format::Tikz,
            (_, _, Some(other @ ("png" | "gif" | "pdf"))) => {
                bail!(
                    "cannot write .{other}: figures are SVG or TikZ here, and the page also exports PNG and GIF"
                )
            }
            (_, _, Some("dot" | "gv")) => {
                bail!("only the case diagram can be DOT, and `suig cases` writes that")
            }
            _ => Format::Svg,
        };
        Ok(match (self.what.or(self.rounds.as_ref().map(|_| What::Strip)), format) {
            (Some(what), _) if what != What::Strip && self.rounds.is_some() => {
                bail!("--rounds goes only with --what strip")
            }
            (None | Some(What::Run), Format::Beamer) => (What::Run, format),
            (Some(What::Lesson), Format::Beamer) => (What::Lesson, format),
            (None, Format::Svg | Format::Tikz) => (What::Diagram, format),
            (Some(what @ (What::Diagram | What::Frame | What::Strip)), Format::Svg | Format::Tikz) => {
                (what, format)
            }
            (None | Some(What::Rules), Format::Latex | Format::Rules) => (What::Rules, format),
            (None | Some(What::Trace), Format::Json) => (What::Trace, format),
            _ => bail!(
                "--what and --format do not go together: figures are svg or tikz, a run or a lesson beamer, \
                 the table latex or rules, and the trace json"
            ),
        })
    }

    fn write_text(&self, stdout: &mut dyn Write, text: &str) -> Result<()> {
        tell_tex_warnings(text);
        self.write(stdout, |out| out.write_all(text.as_bytes()))
    }

    /// Writes to the output file, or to `stdout` without one.
    fn write(
        &self,
        stdout: &mut dyn Write,
        content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<()> {
        let create =
            |path: &PathBuf| File::create(path).with_context(|| format!("cannot write {}", path.display()));
        let mut file = self.output.as_ref().map(create).transpose()?;
        Ok(content(file.as_mut().map_or(stdout, |file| file))?)
    }
}

pub fn export(args: &Args, stdout: &mut dyn Write) -> Result<()> {
    let (what, format) = args.what_and_format()?;
    let text_of = |table: &Algorithm, link: &str| match format {
        Format::Latex => latex_table_within_limits(table, link),
        _ => Ok(plain_text(table)),
    };
    if what == What::Rules
        && let Some(table) = args.scenario.table_alone()?
    {
        let text = text_of(&table, "")?;
        return args.write_text(stdout, &text);
    }
    if what == What::Lesson {
        let lesson = args.scenario.lesson()?;
        for bad_line in lesson.bad_lines() {
            tell("warning", &bad_line.to_string());
        }
        if let Some(warning) = lesson.encoding_warning() {
            tell("warning", &warning);
        }
        let text = beamer_frames(&lesson, &lesson.link(0, Presentation::default())).map_err(Error::msg)?;
        return args.write_text(stdout, &text);
    }
    let (link, trace) = args.scenario.run()?;
    for warning in &Report::warnings(&trace, &link.warnings) {
        tell("warning", warning);
    }
    let table = &link.scenario.algorithm;
    let address = link.to_string();
    let untitled = Framing::default();
    let Framing { title, note, .. } = if args.no_title { &untitled } else { &link.framing };
    let palette = &Palette::LIGHT;
    let figure = |scene: Scene| match scene.titled(title, note, palette) {
        scene if format == Format::Svg => Ok(scene.to_svg(&link.title(), &address)),
        scene => scene.to_tikz_within_limits(&link.title(), &address),
    };
    let text = match what {
        What::Trace => return args.write(stdout, |out| write_json(&link, &trace, out)),
        What::Rules => text_of(table, &address)?,
        What::Run | What::Lesson => beamer_frame(&trace, &link.title(), note, &address)?,
        What::Diagram => figure(Scene::of_run(&trace, palette))?,
        What::Frame => figure(Scene::of_frame(&trace, link.frame, palette))?,
        What::Strip => {
            let rounds = strip_rounds(args.rounds.as_deref().unwrap_or_default(), trace.last_frame())?;
            figure(Scene::of_strip(&trace, &rounds, palette))?
        }
    };
    args.write_text(stdout, &text)
}
