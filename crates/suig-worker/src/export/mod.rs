//! Makes files from a scenario. Each file carries its link.

mod animation;
mod raster;

use serde_bytes::ByteBuf;
use suig_figure::{Palette, Scene, beamer_frame, latex_table_within_limits, strip_rounds};
use suig_lesson::beamer_frames;
use suig_link::{Framing, LessonLink, Link};
use suig_protocol::{Export, Format, Subject, refuse_huge_trace};
use suig_sim::Phase;

use self::raster::Raster;
use crate::job::{JobResult, Port};

/// A PNG has this many pixels to each of the scene's, which is enough for a slide or for print.
const PNG_SCALE: f64 = 2.5;
/// Safari gives no larger canvas, so a larger PNG gets a lower scale.
const MOST_PIXELS: f64 = 16e6;

pub fn export(job: Export, port: Port<'_>) -> JobResult<ByteBuf> {
    file(job, port).map(ByteBuf::from)
}

fn file(job: Export, port: Port<'_>) -> JobResult<Vec<u8>> {
    let Export { url, subject, format, is_titled } = job;
    let url = url.as_str();
    // The page's own address may hold anything, and is not to be read as keys.
    let fragment = url.rsplit_once('#').map_or(url, |(_, fragment)| fragment);
    if format == Format::Latex {
        return Ok(latex_table_within_limits(&Link::parse_draft(fragment)?.scenario.algorithm, url)?.into());
    }
    if subject == Subject::Lesson {
        let LessonLink { lesson, .. } = LessonLink::read(fragment).ok_or("the link has no lesson")??;
        return Ok(beamer_frames(&lesson, url)?.into());
    }
    let link: Link = fragment.parse()?;
    let trace = link.scenario.run()?;
    let framing = if is_titled { link.framing.clone() } else { Framing::default() };
    let Framing { title, note, .. } = &framing;
    let palette = &Palette::LIGHT;
    let scene = || -> JobResult<Scene> {
        let figure = match &subject {
            Subject::Frame(phases @ 1..=2) if link.frame < trace.last_frame() => {
                Scene::of_phase(&trace, link.frame, Phase::ALL[usize::from(phases - 1)], palette)
            }
            Subject::Frame(_) => Scene::of_frame(&trace, link.frame, palette),
            Subject::Strip(rounds) => {
                Scene::of_strip(&trace, &strip_rounds(rounds, trace.last_frame())?, palette)
            }
            _ => Scene::of_run(&trace, palette),
        };
        Ok(figure.titled(title, note, palette))
    };
    match format {
        Format::Svg => Ok(scene()?.to_svg(&link.title(), url).into()),
        Format::Tikz => Ok(scene()?.to_tikz_within_limits(&link.title(), url)?.into()),
        Format::Png => png(&scene()?, url),
        Format::Gif => animation::gif(&trace, &framing, url, port),
        Format::Beamer => Ok(beamer_frame(&trace, &link.title(), note, url)?.into()),
        Format::Dot => Err("only the case diagram can be written as DOT".into()),
        Format::Json | Format::Latex => {
            refuse_huge_trace(&trace)?;
            Ok(serde_json::to_vec(&link.report(&trace))?)
        }
    }
}

fn png(scene: &Scene, url: &str) -> JobResult<Vec<u8>> {
    let [width, height] = scene.size;
    let raster = Raster::new(scene.size, PNG_SCALE.min((MOST_PIXELS / (width * height)).sqrt()))?;
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, raster.width, raster.height);
    encoder.set_color(png::ColorType::Rgba);
    encoder.add_itxt_chunk("Source".into(), url.into())?;
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&raster.pixels(scene)?)?;
    writer.finish()?;
    Ok(file)
}
