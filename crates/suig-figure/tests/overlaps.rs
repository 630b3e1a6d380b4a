//! Nothing in a figure covers anything else, however high the towers and however dense the line.

use suig_figure::*;
use suig_sim::{Algorithm, Crash, Phase, Scenario, Simulation, Trace};
use suig_testing::random;

/// The size of the line on a laptop, in a small window and on a phone.
const LINE_SIZES: [Point; 3] = [[880.0, 150.0], [620.0, 128.0], [368.0, 190.0]];

/// A run that ends with four discs on one node.
fn tower_of_four() -> Trace {
    let mut scenario = Scenario::new(Algorithm::builtin("alg2-repaired").unwrap(), 2, vec![0, 0, 0, 1, 3]);
    scenario.crashes = vec![Crash::new(0, 2, Phase::Look), Crash::new(1, 2, Phase::Move)];
    scenario.run().unwrap()
}

/// Sixty nodes, with towers side by side and a crash.
fn long_line() -> Trace {
    let robots = (0..60).filter(|&node| node != 30).chain([0, 0, 1, 2, 20, 21, 21]).collect();
    let mut scenario = Scenario::new(Algorithm::builtin("alg2-repaired").unwrap(), 2, robots);
    scenario.crashes = vec![Crash::new(0, 6, Phase::Move)];
    scenario.run().unwrap()
}

fn traces() -> impl Iterator<Item = Trace> {
    let random =
        |seed| Simulation::new(&random::scenario(&mut fastrand::Rng::with_seed(seed))).unwrap().advance(12);
    [tower_of_four(), long_line()].into_iter().chain((0..60).filter_map(random))
}

fn camera(trace: &Trace, size: Point) -> Camera {
    let margins = Diagram::margins(&trace.scenario().algorithm, trace.last_frame(), size[0]);
    Camera::fitting_between(trace.extent(), size, margins)
}

fn discs(scene: &Scene) -> Vec<(Point, f64)> {
    let filled = scene.shapes.iter().filter_map(|shape| match *shape {
        Shape::Disc { center, radius, fill: Some(_), .. } => Some((center, radius)),
        _ => None,
    });
    filled.collect()
}

/// Every text but the letters on the discs, with its centre and about half its size.
fn words(scene: &Scene) -> Vec<(&str, Point, Point)> {
    let texts = scene.shapes.iter().filter_map(|shape| match shape {
        Shape::Text { at: [x, y], text, size, anchor, .. }
            if !discs(scene).iter().any(|it| it.0 == [*x, *y]) =>
        {
            let half = [text.chars().count() as f64 * size * 0.27, size * 0.38];
            let center_x = match anchor {
                Anchor::Start => x + half[0],
                Anchor::Middle => *x,
                Anchor::End => x - half[0],
            };
            Some((text.as_str(), [center_x, *y], half))
        }
        _ => None,
    });
    texts.collect()
}

/// Asserts that no discs or texts below `top` overlap.
/// A tag may sit on the rim of its disc, as far in as `rim` of the radius.
fn assert_clear(scene: &Scene, top: f64, rim: f64, context: &str) {
    let discs: Vec<_> =
        discs(scene).into_iter().filter(|(center, radius)| center[1] - radius >= top).collect();
    for (index, ([x, y], radius)) in discs.iter().enumerate() {
        for ([other_x, other_y], other_radius) in &discs[..index] {
            assert!((x - other_x).hypot(y - other_y) >= radius + other_radius - 1e-6, "discs, {context}");
        }
    }
    let words: Vec<_> = words(scene).into_iter().filter(|(_, center, _)| center[1] > top).collect();
    for (index, (text, center, half)) in words.iter().enumerate() {
        let gap = |point: Point, axis: usize| ((point[axis] - center[axis]).abs() - half[axis]).max(0.0);
        for &(disc, radius) in &discs {
            assert!(gap(disc, 0).hypot(gap(disc, 1)) >= radius * rim, "{text} on a disc, {context}");
        }
        for (other, at, other_half) in &words[..index] {
            assert!((0..2).any(|axis| gap(*at, axis) >= other_half[axis]), "{text} on {other}, {context}");
        }
    }
}

fn line(trace: &Trace, frame: u32, size: Point, named: &[usize]) -> Scene {
    let round = trace.round_after(frame);
    let mut figure = LineFigure::new(trace.scenario(), &round, size, camera(trace, size));
    figure.shows_sight = true;
    figure.named = named;
    figure.scene(&Palette::LIGHT)
}

fn diagram(trace: &Trace, line_size: Point) -> Scene {
    let mut diagram = Diagram::new(trace, [line_size[0], 700.0], 23.0);
    diagram.camera = Some(camera(trace, line_size));
    diagram.scene(&Palette::LIGHT)
}

fn texts_with(scene: &Scene, mark: char) -> Vec<&str> {
    words(scene).into_iter().map(|(text, ..)| text).filter(|text| text.contains(mark)).collect()
}

#[test]
fn nothing_overlaps_on_the_line() {
    for (index, trace) in traces().enumerate() {
        for (frame, size) in
            (0..=trace.last_frame().min(12)).flat_map(|frame| LINE_SIZES.map(|it| (frame, it)))
        {
            let scene = line(&trace, frame, size, &[0, 1]);
            assert!(discs(&scene).iter().all(|([_, y], radius)| y >= radius));
            assert_clear(&scene, 0.0, 0.7, &format!("run {index}, frame {frame}, {size:?}"));
        }
    }
}

#[test]
fn nothing_overlaps_in_the_diagram() {
    for (index, trace) in traces().enumerate() {
        for size in LINE_SIZES {
            assert_clear(&diagram(&trace, size), Diagram::HEADER, 1.0, &format!("run {index}, {size:?}"));
        }
        assert_clear(
            &Scene::of_run(&trace, &Palette::LIGHT),
            Diagram::HEADER,
            1.0,
            &format!("export {index}"),
        );
    }
}

#[test]
fn towers_keep_their_letters_counts_and_names_where_room_is_short() {
    let four = tower_of_four();
    let last = line(&four, four.last_frame(), LINE_SIZES[1], &[0, 1]);
    assert_eq!(discs(&last).iter().filter(|(_, radius)| *radius >= 6.0).count(), 4);
    assert_eq!((texts_with(&last, '×'), texts_with(&last, 'r')), (vec!["×2"], vec!["r₁", "r₂"]));
    assert_eq!(texts_with(&line(&long_line(), 0, LINE_SIZES[0], &[]), '×'), ["×3", "×2", "×2", "×2", "×3"]);
    assert_eq!(texts_with(&diagram(&four, LINE_SIZES[0]), '×')[..2], ["×3", "×3"]);
    assert!(texts_with(&diagram(&long_line(), LINE_SIZES[0]), '×').contains(&"×8"));
}

#[test]
fn the_diagrams_columns_follow_the_camera_of_the_line() {
    let trace = tower_of_four();
    let size = LINE_SIZES[0];
    for camera in [camera(&trace, size), camera(&trace, size).zoomed(3.0, 0.0).panned(-200.0)] {
        let mut diagram = Diagram::new(&trace, [size[0], 300.0], 25.0);
        diagram.camera = Some(camera);
        let first_row = discs(&diagram.scene(&Palette::LIGHT)).into_iter().filter(|([_, y], _)| *y < 50.0);
        let in_view = [0, 1, 3].map(|node| camera.x(node, size[0])).into_iter().filter(|&x| x > 56.0);
        assert_eq!(first_row.map(|([x, _], _)| x).collect::<Vec<_>>(), in_view.collect::<Vec<_>>());
    }
}

#[test]
fn the_arrow_of_a_loop_keeps_clear_of_the_round_numbers() {
    for (last, line_size) in
        [3, 27].into_iter().flat_map(|last| LINE_SIZES.map(|line_size| (last, line_size)))
    {
        let trace =
            Scenario::new(Algorithm::builtin("alg1").unwrap(), 1, (0..=last).collect()).run().unwrap();
        let scene = diagram(&trace, line_size);
        let number = trace.last_frame().to_string();
        let is_arrow = |stroke: &Stroke| stroke.width == 1.3;
        let arrow = scene.shapes.iter().find_map(|shape| match shape {
            Shape::Lines { segments, stroke } if is_arrow(stroke) => Some(segments.concat()),
            _ => None,
        });
        let left_edges =
            words(&scene).into_iter().filter(|it| it.0 == number).map(|(_, at, half)| at[0] - half[0]);
        let edge = left_edges.fold(f64::MAX, f64::min);
        assert!(arrow.unwrap().iter().all(|&[x, _]| (0.0..edge).contains(&x)), "{last}, {line_size:?}");
    }
}
