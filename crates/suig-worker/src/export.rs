//! Files made from a scenario. Each carries its link.

use suig_figure::{Palette, Scene, latex_table};
use suig_link::Link;

use super::raster::Raster;
use super::{Format, JobResult, Progress, Subject, animation, draft_of, refuse_huge_trace};

/// Enough for a slide or for print.
const PNG_SCALE: f64 = 2.5;

pub fn export(url: &str, subject: Subject, format: Format, progress: Progress<'_>) -> JobResult<Vec<u8>> {
    // The page's own address may hold anything, and is not to be read as keys.
    let fragment = url.rsplit_once('#').map_or(url, |(_, fragment)| fragment);
    if format == Format::Latex {
        return Ok(latex_table(&draft_of(fragment)?.algorithm, url).into());
    }
    let link: Link = fragment.parse()?;
    let trace = link.scenario.run()?;
    let title = &link.scenario.algorithm.title();
    let scene = || match subject {
        Subject::Frame => Scene::of_frame(&trace, link.frame, &Palette::LIGHT),
        _ => Scene::of_run(&trace, &Palette::LIGHT),
    };
    match format {
        Format::Svg => Ok(scene().to_svg(title, url).into()),
        Format::Tikz => Ok(scene().to_tikz(title, url).into()),
        Format::Png => png(&scene(), url),
        Format::Gif => animation::gif(&trace, url, progress),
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
