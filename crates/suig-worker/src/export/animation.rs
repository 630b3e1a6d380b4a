//! A run as an animated GIF.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;
use suig_figure::{Camera, LineFigure, Palette, Point, Scene};
use suig_link::Framing;
use suig_protocol::JobProgress;
use suig_sim::Trace;

use super::raster::Raster;
use crate::job::{JobResult, Port};

const SIZE: Point = [960.0, 260.0];
const SCALE: f64 = 4.0 / 3.0;
/// Longer runs would give files too large for a slide.
const MOST_ROUNDS: u32 = 400;
const MOST_SMOOTH_ROUNDS: u32 = 40;
/// The pictures of a round: for each, how many phases are over, and how long it shows in hundredths of a second.
const SMOOTH: &[(f64, u16)] = &[
    (0.0, 45),
    (1.35, 5),
    (1.65, 5),
    (2.0, 8),
    (2.15, 4),
    (2.29, 4),
    (2.43, 4),
    (2.57, 4),
    (2.71, 4),
    (2.85, 4),
];
/// A long run has one picture for each round.
const STEPPED: &[(f64, u16)] = &[(0.0, 15)];
const ENDING: &[(f64, u16)] = &[(0.0, 250)];

pub fn gif(trace: &Trace, framing: &Framing, url: &str, port: Port<'_>) -> JobResult<Vec<u8>> {
    let last = trace.last_frame();
    if last > MOST_ROUNDS {
        return Err(format!("this run has {last} rounds, and the limit for a GIF is {MOST_ROUNDS}").into());
    }
    let palette = &Palette::LIGHT;
    let framed = |line: Scene, caption: &str| {
        line.on_paper(palette).under_caption(caption, palette).titled(&framing.title, &framing.note, palette)
    };
    // All pictures have one size, which must hold the longest caption: the verdict.
    let size = framed(Scene::new(SIZE), &trace.verdict()).size;
    let raster = Raster::new(size, SCALE)?;
    let width = raster.width as u16;
    let height = raster.height as u16;
    let mut encoder = gif::Encoder::new(Vec::new(), width, height, &[])?;
    encoder.set_repeat(gif::Repeat::Infinite)?;
    encoder.write_raw_extension(gif::Extension::Comment.into(), &[url.as_bytes()])?;
    let camera = Camera::fitting(trace.extent(), SIZE);
    for (round, frame) in trace.rounds_after(0).zip(0..=last) {
        port.report(|| JobProgress {
            percent: Some(100 * frame / (last + 1)),
            words: format!("Drawing round {frame} of {last}…"),
        });
        let moving = if last <= MOST_SMOOTH_ROUNDS { SMOOTH } else { STEPPED };
        for &(phases_done, delay) in if frame == last { ENDING } else { moving } {
            let mut figure = LineFigure::new(trace.scenario(), &round, SIZE, camera);
            figure.phases_done = phases_done;
            let caption = if frame == last { trace.verdict() } else { format!("round {frame} of {last}") };
            let mut scene = framed(figure.scene(palette), &caption);
            scene.size = size;
            let scene = scene.on_paper(palette);
            let (palette, indices) = indexed(&raster.pixels(&scene)?);
            encoder.write_frame(&gif::Frame {
                delay,
                ..gif::Frame::from_palette_pixels(width, height, indices, palette, None)
            })?;
        }
    }
    Ok(encoder.into_inner()?)
}

/// Gives a palette of the 256 commonest colours, and the index in it of each pixel. Unlike a general quantizer,
/// this leaves flat colours exact, so they do not flicker from picture to picture.
fn indexed(rgba: &[u8]) -> (Vec<u8>, Vec<u8>) {
    let runs = || {
        rgba.as_chunks::<4>()
            .0
            .chunk_by(|a, b| a == b)
            .map(|run| ([run[0][0], run[0][1], run[0][2]], run.len()))
    };
    let mut counts = FxHashMap::<[u8; 3], usize>::default();
    for (color, length) in runs() {
        *counts.entry(color).or_default() += length;
    }
    let mut palette: Vec<[u8; 3]> = counts.keys().copied().collect();
    palette.sort_unstable_by_key(|color| (Reverse(counts[color]), *color));
    palette.truncate(256);
    let nearest = |color: [u8; 3]| {
        let distance =
            |other: &[u8; 3]| (0..3).map(|i| u32::from(color[i].abs_diff(other[i])).pow(2)).sum::<u32>();
        (0..palette.len()).min_by_key(|&index| distance(&palette[index])).unwrap_or(0) as u8
    };
    let index_of: FxHashMap<[u8; 3], u8> = counts.into_keys().map(|color| (color, nearest(color))).collect();
    let mut indices = Vec::with_capacity(rgba.len() / 4);
    for (color, length) in runs() {
        indices.resize(indices.len() + length, index_of[&color]);
    }
    (palette.concat(), indices)
}
