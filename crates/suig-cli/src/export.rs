//! `suig export`

use std::fs::File;
use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use clap::ValueEnum;
use suig_figure::{Palette, Scene, latex_table};
use suig_sim::Algorithm;

use crate::input::{ScenarioArgs, tell, warnings};
use crate::rule_file::plain_text;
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
    Json,
}

impl Args {
    fn choice(&self) -> Result<(What, Format)> {
        let extension =
            self.output.as_deref().and_then(|path| path.extension()?.to_str()).map(str::to_lowercase);
        let format = match (self.format, self.what, extension.as_deref()) {
            (Some(format), _, _) => format,
            (_, None | Some(What::Rules), Some("rules")) => Format::Rules,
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
            (None | Some(What::Rules), Format::Latex | Format::Rules) => (What::Rules, format),
            (None | Some(What::Trace), Format::Json) => (What::Trace, format),
            _ => bail!(
                "--what and --format do not go together: figures are svg or tikz, the table latex or rules, the trace json"
            ),
        })
    }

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
    let (what, format) = args.choice()?;
    let text_of = |table: &Algorithm, link: &str| match format {
        Format::Latex => latex_table(table, link),
        _ => plain_text(table),
    };
    if what == What::Rules
        && let Some(table) = args.scenario.table_alone()?
    {
        return args.write(stdout, |out| out.write_all(text_of(&table, "").as_bytes()));
    }
    let (link, trace) = args.scenario.run()?;
    warnings(&link, &trace).iter().for_each(|warning| tell("warning", warning));
    let (table, address) = (&link.scenario.algorithm, link.to_string());
    let figure = if format == Format::Svg { Scene::to_svg } else { Scene::to_tikz };
    let text = match what {
        What::Trace => return args.write(stdout, |out| write_json(&link, &trace, out)),
        What::Rules => text_of(table, &address),
        What::Diagram => figure(&Scene::of_run(&trace, &Palette::LIGHT), &table.title(), &address),
        What::Frame => {
            figure(&Scene::of_frame(&trace, link.frame, &Palette::LIGHT), &table.title(), &address)
        }
    };
    args.write(stdout, |out| out.write_all(text.as_bytes()))
}
