//! Wraps cases into rows, for a page on which their diagram would be too wide to read.
//!
//! Each box has a number. Under it stand its rounds, each with the number of the case that it leads to.

use super::{Area, LABEL_FONT, LABEL_HEIGHT, MARGIN, ShownCases, case_box, label};
use crate::scene::text_width;
use crate::{Anchor, Palette, Point, Scene};

/// At this width, the letters in the discs are over 5 pt high in LaTeX's class `article`.
const WIDTH: f64 = 580.0;
const NUMBER_WIDTH: f64 = 20.0;
const GAP: Point = [10.0, 12.0];

struct Entry {
    case: usize,
    number: usize,
    box_size: Point,
    rounds: Vec<String>,
}

impl Entry {
    fn size(&self) -> Point {
        let widths = self.rounds.iter().map(|round| text_width(round, LABEL_FONT) * 0.85);
        let width = widths.fold(NUMBER_WIDTH + self.box_size[0], f64::max);
        [width, self.box_size[1] + LABEL_HEIGHT * self.rounds.len() as f64]
    }
}

pub(super) fn scene(shown: &ShownCases<'_>, palette: &Palette) -> Scene {
    let (cases, colors) = (&shown.all.cases, shown.all.algorithm().colors());
    let rounds_from =
        |case: usize| shown.rounds().map(|(_, round)| round).filter(move |round| round.from == case);
    // Entries of a like height share a row, which wastes little room.
    let mut order: Vec<usize> = shown.indices.iter().copied().collect();
    order.sort_by_key(|&case| std::cmp::Reverse((rounds_from(case).count(), case)));
    let number_of = |case: usize| 1 + order.iter().take_while(|&&other| other != case).count();
    let entries = order.iter().map(|&case| Entry {
        case,
        number: number_of(case),
        box_size: case_box::size(&cases[case], colors),
        rounds: rounds_from(case)
            .map(|round| format!("→ {}: {}", number_of(round.to), label(shown.all, round)))
            .collect(),
    });

    let mut scene = Scene::new([WIDTH, 0.0]);
    let [mut x, mut y] = [MARGIN; 2];
    for entry in entries {
        let [width, height] = entry.size();
        if x > MARGIN && x + width > WIDTH - MARGIN {
            [x, y] = [MARGIN, scene.size[1] + GAP[1]];
        }
        let size @ [box_width, box_height] = entry.box_size;
        let center = [x + NUMBER_WIDTH + box_width / 2.0, y + box_height / 2.0];
        scene.bold_text(
            [x + NUMBER_WIDTH / 2.0 - 2.0, center[1]],
            entry.number.to_string(),
            12.0,
            palette.ink,
        );
        case_box::draw(&mut scene, &cases[entry.case], Area { center, size }, colors, palette);
        for (index, round) in entry.rounds.into_iter().enumerate() {
            let at = [x, y + box_height + LABEL_HEIGHT * (index as f64 + 0.7)];
            scene.text(at, round, LABEL_FONT, Anchor::Start, palette.ink);
        }
        scene.size[1] = scene.size[1].max(y + height);
        x += width + GAP[0];
    }
    scene.size[1] = (scene.size[1] + MARGIN).ceil();
    scene
}
