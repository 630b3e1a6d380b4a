//! `suig export`

use std::fs::File;
use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use clap::ValueEnum;
use suig_figure::{Palette, Scene, latex_table};

use crate::input::{ScenarioArgs, tell, warnings};
use crate::run::write_json;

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
    /// The rule table, as LaTeX
    Rules,
    /// The frames and the rules fired, as JSON
    Trace,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Svg,
    Tikz,
    Latex,
    Json,
}

impl Args {
    fn choice(&self) -> Result<(What, Format)> {
        let extension =
            self.output.as_deref().and_then(|path| path.extension()?.to_str()).map(str::to_lowercase);
        let format = match (self.format, self.what, extension.as_deref()) {
            (Some(format), _, _) => format,
            (_, Some(What::Rules), _) => Format::Latex,
            (_, Some(What::Trace), _) | (_, _, Some("json")) => Format::Json,
            (_, _, Some("tex" | "tikz")) => Format::Tikz,
            (_, _, Some(other @ ("png" | "gif" | "pdf"))) => {
                bail!(
                    "cannot write .{other}: figures are SVG or TikZ here, and the page also exports PNG and GIF"
                )
            }
            _ => Format::Svg,
        };
        Ok(match (self.what, format) {
            (None, Format::Svg | Format::Tikz) => (What::Diagram, format),
            (Some(what @ (What::Diagram | What::Frame)), Format::Svg | Format::Tikz) => (what, format),
            (None | Some(What::Rules), Format::Latex) => (What::Rules, format),
            (None | Some(What::Trace), Format::Json) => (What::Trace, format),
            _ => bail!(
                "--what and --format do not go together: figures are svg or tikz, rules latex, the trace json"
            ),
        })
    }
}

pub fn export(args: &Args, stdout: &mut dyn Write) -> Result<()> {
    let (what, format) = args.choice()?;
    let (link, trace) = args.scenario.run()?;
    warnings(&link, &trace).iter().for_each(|warning| tell("warning", warning));
    let create =
        |path: &PathBuf| File::create(path).with_context(|| format!("cannot write {}", path.display()));
    let mut file = args.output.as_ref().map(create).transpose()?;
    let out = file.as_mut().map_or(stdout, |file| file);
    let scene = match what {
        What::Trace => return Ok(write_json(&link, &trace, out)?),
        What::Rules => {
            return Ok(out.write_all(latex_table(&link.scenario.algorithm, &link.to_string()).as_bytes())?);
        }
        What::Diagram => Scene::of_run(&trace, &Palette::LIGHT),
        What::Frame => Scene::of_frame(&trace, link.frame, &Palette::LIGHT),
    };
    let write = if format == Format::Svg { Scene::to_svg } else { Scene::to_tikz };
    Ok(out.write_all(write(&scene, &link.scenario.algorithm.title(), &link.to_string()).as_bytes())?)
}
