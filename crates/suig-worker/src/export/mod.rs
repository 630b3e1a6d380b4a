//! Files made from a scenario. Each carries its link.

mod animation;
mod raster;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use suig_figure::{Palette, Scene, beamer_frame, latex_table, strip_rounds};
use suig_link::{Framing, Link};
use suig_sim::Trace;

use self::raster::Raster;
use crate::protocol::{Job, JobResult, Reporter, Request, draft_of};

/// Enough for a slide or for print.
const PNG_SCALE: f64 = 2.5;

#[derive(Serialize, Deserialize)]
pub struct Export {
    pub url: String,
    pub subject: Subject,
    pub format: Format,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub enum Subject {
    Frame,
    /// With its rounds as they were typed.
    Strip(String),
    Diagram,
    Run,
    Rules,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Svg,
    Tikz,
    Png,
    Gif,
    Latex,
    Beamer,
    Json,
}

impl Job for Export {
    type Reply = ByteBuf;

    fn work(self, report: Reporter<'_>) -> JobResult<ByteBuf> {
        file(&self.url, self.subject, self.format, report).map(ByteBuf::from)
    }

    fn request(self) -> Request {
        Request::Export(self)
    }
}

/// A trace as JSON or as objects takes some 40 bytes for each robot in each frame.
pub fn refuse_huge_trace(trace: &Trace) -> Result<(), &'static str> {
    let entries = u64::from(trace.last_frame() + 1) * trace.scenario().robots.len() as u64;
    if entries > 4_000_000 {
        return Err(
            "robots times frames is more than the page's limit of 4,000,000; `suig run --json` has none",
        );
    }
    Ok(())
}

fn file(url: &str, subject: Subject, format: Format, report: Reporter<'_>) -> JobResult<Vec<u8>> {
    // The page's own address may hold anything, and is not to be read as keys.
    let fragment = url.rsplit_once('#').map_or(url, |(_, fragment)| fragment);
    if format == Format::Latex {
        return Ok(latex_table(&draft_of(fragment)?.algorithm, url).into());
    }
    let link: Link = fragment.parse()?;
    let trace = link.scenario.run()?;
    let Framing { title, note, .. } = &link.framing;
    let palette = &Palette::LIGHT;
    let scene = || -> JobResult<Scene> {
        let figure = match &subject {
            Subject::Frame => Scene::of_frame(&trace, link.frame, palette),
            Subject::Strip(rounds) => {
                Scene::of_strip(&trace, &strip_rounds(rounds, trace.last_frame())?, palette)
            }
            _ => Scene::of_run(&trace, palette),
        };
        Ok(figure.titled(title, note, palette))
    };
    match format {
        Format::Svg => Ok(scene()?.to_svg(&link.title(), url).into()),
        Format::Tikz => Ok(scene()?.to_tikz(&link.title(), url).into()),
        Format::Png => png(&scene()?, url),
        Format::Gif => animation::gif(&trace, &link.framing, url, report),
        Format::Beamer => Ok(beamer_frame(&trace, &link.title(), note, url)?.into()),
        Format::Json | Format::Latex => {
            refuse_huge_trace(&trace)?;
            Ok(serde_json::to_vec(&link.report(&trace))?)
        }
    }
}

fn png(scene: &Scene, url: &str) -> JobResult<Vec<u8>> {
    let raster = Raster::new(scene.size, PNG_SCALE)?;
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, raster.width, raster.height);
    encoder.set_color(png::ColorType::Rgba);
    encoder.add_itxt_chunk("Source".into(), url.into())?;
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&raster.pixels(scene)?)?;
    writer.finish()?;
    Ok(file)
}
