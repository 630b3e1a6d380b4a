//! The case diagram: a box for each case, and an arrow for each round, labelled with its rules.
//!
//! Each label is a vertex of the layout, between its two boxes, so that no label covers anything.

mod arrow;
mod case_box;
mod layers;
mod numbered;
mod shown;

use suig_check::{CaseRound, Cases};

use self::arrow::{ArrowStyle, Stop};
use self::layers::Layers;
pub use self::shown::ShownCases;
use crate::scene::{shortened, text_width};
use crate::{Anchor, FigureError, Palette, Point, Scene, Stroke};

/// The layout of more arrows takes over a second, and nobody could follow them.
const MOST_ARROWS: usize = 150;
const MARGIN: f64 = 8.0;
const LABEL_FONT: f64 = 10.5;
const LABEL_HEIGHT: f64 = 13.0;
const LONGEST_LABEL: usize = 40;

/// A rectangle of a scene.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Area {
    /// The rectangle's centre.
    pub center: Point,
    /// The rectangle's width and height.
    pub size: Point,
}

/// A case's box.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PlacedCase {
    /// The case's index.
    pub case: usize,
    /// Where the box is.
    pub area: Area,
    /// How many cases before or after this one are not shown.
    pub hidden_neighbours: usize,
}

/// The label of a round's arrow.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PlacedRound {
    /// The round's index.
    pub round: usize,
    /// Where the label is.
    pub area: Area,
}

/// Cases and their rounds, laid out.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CaseDiagram {
    /// The drawing, without a background.
    pub scene: Scene,
    /// The boxes.
    pub cases: Vec<PlacedCase>,
    /// The arrows.
    pub rounds: Vec<PlacedRound>,
}

pub(crate) fn label(cases: &Cases, round: &CaseRound) -> String {
    let rules = shortened(&cases.labels(round).join(" "), LONGEST_LABEL);
    match round.has_crash {
        true if rules.is_empty() => "crash".into(),
        true => format!("{rules}, crash"),
        false => rules,
    }
}

impl CaseDiagram {
    /// Lays out the cases, unless they have more than 150 arrows.
    pub fn new(shown: &ShownCases<'_>, palette: &Palette) -> Result<Self, FigureError> {
        let all = shown.all;
        let colors = all.algorithm().colors();
        let cases: Vec<usize> = shown.indices.iter().copied().collect();
        let rounds: Vec<(usize, &CaseRound)> = shown.rounds().collect();
        shown.check_arrows()?;

        // The boxes are the first vertices, and the labels follow. Each arrow is two edges.
        let labels: Vec<String> = rounds.iter().map(|(_, round)| label(all, round)).collect();
        let box_sizes = cases.iter().map(|&case| case_box::size(&all.cases[case], colors));
        let label_sizes = labels.iter().map(|label| [text_width(label, LABEL_FONT) * 0.92, LABEL_HEIGHT]);
        let sizes: Vec<Point> = box_sizes.chain(label_sizes).collect();
        let vertex_of = |case: usize| cases.partition_point(|&other| other < case);
        let mut edges = Vec::new();
        for (label, (_, round)) in (cases.len()..).zip(&rounds) {
            edges.extend([[vertex_of(round.from), label], [label, vertex_of(round.to)]]);
        }
        let gathered = cases.iter().position(|&case| all.cases[case].configuration.is_gathered());
        // If robots leave it again, the gathered box is one like any other.
        let gathered = gathered.filter(|&gathered| edges.iter().all(|&[from, _]| from != gathered));
        let layers = Layers::new(sizes.clone(), &edges, gathered);
        let mut stops = stops(&layers, &sizes);
        if let Some(gathered) = gathered {
            stretch_under_its_arrows(gathered, &mut stops, &layers.paths);
        }

        let mut scene = Scene::new(layers.size.map(|side| (side + 2.0 * MARGIN).ceil()));
        let stroke = Stroke::solid(palette.muted, 1.0);
        let mut diagram = Self { scene: Scene::new(scene.size), cases: Vec::new(), rounds: Vec::new() };
        for (index, (halves, label)) in layers.paths.chunks(2).zip(labels).enumerate() {
            let (round, CaseRound { has_crash, from, to, .. }) = rounds[index];
            let style = ArrowStyle { stroke, is_dashed: *has_crash, returns: from == to };
            for (path, ends_in_box) in halves.iter().zip([false, true]) {
                let path: Vec<Stop> = path.iter().map(|&vertex| stops[vertex]).collect();
                arrow::draw_half(&mut scene, &path, ends_in_box, style);
            }
            let area = stops[cases.len() + index].area;
            scene.text(area.center, label, LABEL_FONT, Anchor::Middle, palette.ink);
            diagram.rounds.push(PlacedRound { round, area });
        }
        for (&case, &Stop { area, .. }) in cases.iter().zip(&stops) {
            case_box::draw(&mut scene, &all.cases[case], area, colors, palette);
            diagram.cases.push(PlacedCase { case, area, hidden_neighbours: shown.hidden_neighbours(case) });
        }
        Ok(Self { scene, ..diagram })
    }
}

impl ShownCases<'_> {
    /// The diagram, under a caption that names φ and the crash model, and says if it leaves cases out.
    pub fn to_scene(&self, palette: &Palette) -> Result<Scene, FigureError> {
        const NARROWEST: f64 = 320.0;
        let drawing = CaseDiagram::new(self, palette)?.scene;
        let [width, height] = drawing.size;
        let mut scene = Scene::new([width.max(NARROWEST), height]).on_paper(palette);
        scene.place(drawing, [(NARROWEST - width).max(0.0) / 2.0, 0.0]);
        Ok(scene.under_caption(&self.caption(), palette))
    }

    /// The same as [`to_scene`](Self::to_scene), unless that is far too wide for a page. Then the cases are numbered,
    /// and wrap into rows.
    pub fn to_scene_for_a_page(&self, palette: &Palette) -> Result<Scene, FigureError> {
        const WIDEST: f64 = 880.0;
        let diagram = self.to_scene(palette)?;
        if diagram.size[0] <= WIDEST {
            return Ok(diagram);
        }
        let caption =
            format!("{} Under a case are its rounds: the next case, and the rules.", self.caption());
        Ok(numbered::scene(self, palette).on_paper(palette).under_caption(&caption, palette))
    }

    /// Refuses cases with more arrows than a drawing may have.
    #[doc(hidden)]
    pub fn check_arrows(&self) -> Result<(), FigureError> {
        match self.rounds().count() {
            ..=MOST_ARROWS => Ok(()),
            arrows => Err(FigureError(format!(
                "these cases have {arrows} arrows, and the limit for a drawing is {MOST_ARROWS}; \
                 show fewer, or choose a smaller width or fewer crashes"
            ))),
        }
    }

    fn caption(&self) -> String {
        let question = format!("At φ = {}, with {}.", self.all.phi(), self.all.adversary());
        let is_whole = self.indices.len() == self.all.cases.len() && self.all.obstacle.is_none();
        if is_whole { question } else { format!("{question} {}", self.summary()) }
    }
}

fn stops(layers: &Layers, sizes: &[Point]) -> Vec<Stop> {
    let stop = |(vertex, &place): (usize, &layers::VertexPlace)| {
        let center = place.center.map(|coordinate| coordinate + MARGIN);
        Stop {
            area: Area { center, size: sizes.get(vertex).copied().unwrap_or_default() },
            place,
            is_stretched: false,
        }
    };
    layers.places.iter().enumerate().map(stop).collect()
}

/// Widens the gathered box, as far as its neighbours allow, so that the arrows into it can come straight down.
fn stretch_under_its_arrows(gathered: usize, stops: &mut [Stop], paths: &[Vec<usize>]) {
    const OVERHANG: f64 = 12.0;
    let Area { center: [x, y], size: [width, height] } = stops[gathered].area;
    let mut left = x - width / 2.0;
    let mut right = x + width / 2.0;
    for path in paths.iter().filter(|path| path.last() == Some(&gathered)) {
        let [above, _] = stops[path[path.len() - 2]].area.center;
        left = left.min(above - OVERHANG);
        right = right.max(above + OVERHANG);
    }
    for Stop { area, .. } in
        stops.iter().filter(|stop| (stop.area.center[1] - y).abs() < (height + stop.area.size[1]) / 2.0)
    {
        let clearance = area.size[0] / 2.0 + 4.0;
        if area.center[0] < x {
            left = left.max(area.center[0] + clearance);
        } else if area.center[0] > x {
            right = right.min(area.center[0] - clearance);
        }
    }
    stops[gathered].area = Area { center: [(left + right) / 2.0, y], size: [right - left, height] };
    stops[gathered].is_stretched = true;
}
