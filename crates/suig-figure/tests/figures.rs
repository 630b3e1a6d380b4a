//! Layout, and the formats that it is written in.

use suig_figure::*;
use suig_sim::{Algorithm, Crash, Phase, Scenario, Simulation};
use suig_testing::random;

const SIZE: Point = [900.0, 240.0];

fn rescue() -> Scenario {
    let mut scenario = Scenario::new(Algorithm::builtin("alg2").unwrap(), 2, vec![0, 0, 1, 3, 4, 5]);
    scenario.crashes.push(Crash::new(0, 2, Phase::Look));
    scenario
}

fn texts(scene: &Scene) -> Vec<&str> {
    scene
        .shapes
        .iter()
        .filter_map(|shape| if let Shape::Text { text, .. } = shape { Some(&text[..]) } else { None })
        .collect()
}

#[test]
fn a_tower_shows_one_disc_for_each_colour_with_its_count_and_rule() {
    let scene = Scene::of_frame(&rescue().run().unwrap(), 7, &Palette::LIGHT);
    let words: Vec<&str> =
        texts(&scene).into_iter().filter(|text| text.contains(['W', 'R', 'B', '×'])).collect();
    assert_eq!(words, ["R", "W", "R", "B", "×3", "W: R5a"]);
}

#[test]
fn what_is_hit_is_what_is_drawn_there() {
    let scenario = rescue();
    let round = Simulation::first_round(&scenario).unwrap();
    let fitted = Camera::fitting(0..=5, SIZE);
    for camera in [fitted, fitted.panned(70.0).zoomed(0.4, -100.0)] {
        let figure = LineFigure::new(&scenario, &round, SIZE, camera);
        let [boxes, discs] = figure.heights();
        assert_eq!(figure.hit([camera.x(0, SIZE[0]), discs], 0.0), Hit::Robots(vec![0, 1]));
        assert_eq!(figure.hit([camera.x(0, SIZE[0]), boxes], 90.0), Hit::Node(0));
        assert_eq!(figure.hit([camera.x(-1, SIZE[0]), discs], 0.0), Hit::Node(-1));
    }
}

#[test]
fn labels_stay_inside_the_figure_and_clear_of_every_disc() {
    let mut two_crashes = Scenario::new(Algorithm::builtin("alg2").unwrap(), 2, vec![0, 0, 0, 1, 3]);
    two_crashes.crashes = vec![Crash::new(0, 2, Phase::Look), Crash::new(1, 2, Phase::Move)];
    for trace in [rescue(), two_crashes].map(|scenario| scenario.run().unwrap()) {
        for (round, phases_done) in
            (0..9).flat_map(|frame| [0.0, 1.0, 2.0].map(|done| (trace.round_after(frame), done)))
        {
            let mut figure =
                LineFigure::new(trace.scenario(), &round, SIZE, Camera::fitting(trace.extent(), SIZE));
            figure.phases_done = phases_done;
            let shapes = figure.scene(&Palette::LIGHT).shapes;
            let is_label = |text: &str| text.len() > 1 && text.contains(['R', 'r']);
            let labels = shapes.iter().filter_map(|shape| match shape {
                Shape::Text { at, text, .. } if is_label(text) => Some(*at),
                _ => None,
            });
            for [x, y] in labels.clone() {
                let covers = |shape: &Shape| matches!(shape, Shape::Disc { center, radius, .. } if (center[0] - x).hypot(center[1] - y) < radius + 6.0);
                assert!(x > 30.0 && y > 0.0 && !shapes.iter().any(covers), "round {}", round.number);
            }
            assert!(
                labels.count() > 0 || round.acts.iter().all(|act| act.enabled.is_none()),
                "round {}",
                round.number
            );
        }
    }
}

#[test]
fn a_moving_robot_is_drawn_between_its_nodes() {
    let scenario = Scenario::new(Algorithm::builtin("alg1").unwrap(), 4, vec![0, 4]);
    let round = Simulation::first_round(&scenario).unwrap();
    let camera = Camera::fitting(0..=4, SIZE);
    let mut figure = LineFigure::new(&scenario, &round, SIZE, camera);
    figure.phases_done = 2.5;
    let first_disc =
        |shape: &Shape| if let Shape::Disc { center, .. } = shape { Some(center[0]) } else { None };
    let x = figure.scene(&Palette::LIGHT).shapes.iter().find_map(first_disc).unwrap();
    assert!((x - (camera.x(0, SIZE[0]) + camera.x(1, SIZE[0])) / 2.0).abs() < 1e-9);
}

#[test]
fn a_long_run_costs_only_the_rows_in_view() {
    let trace = Scenario::new(Algorithm::builtin("alg1").unwrap(), 50, (0..200).map(|i| i * 50).collect())
        .run()
        .unwrap();
    let mut diagram = Diagram::new(&trace, [600.0, 400.0], 25.0);
    diagram.scroll = 4000.0 * 25.0;
    let scene = diagram.scene(&Palette::DARK);
    assert_eq!(diagram.frame_at(Diagram::HEADER + 1.0), 4000);
    assert!(texts(&scene).contains(&"4010") && scene.shapes.len() < 100);
    assert!(Scene::of_run(&trace, &Palette::LIGHT).to_svg("", "").len() < 100_000);
}

#[test]
fn any_run_at_any_size_gives_finite_well_formed_svg() {
    for seed in 0..150 {
        let random = &mut fastrand::Rng::with_seed(seed);
        let scenario = random::scenario(random);
        let Some(trace) = Simulation::new(&scenario).unwrap().advance(200) else { continue };
        let size = [0, 1].map(|_| f64::from(1 << random.u32(..11)));
        let round = trace.round_after(random.u32(..4));
        let mut figure = LineFigure::new(&scenario, &round, size, Camera::fitting(trace.extent(), size));
        figure.phases_done = f64::from(random.u32(..=30)) / 10.0;
        figure.selected = Some(random.usize(..9));
        let palette = &Palette::TRANSPARENT;
        for scene in [
            figure.scene(palette),
            Diagram::new(&trace, size, 25.0).scene(palette),
            Scene::of_run(&trace, palette),
        ] {
            let svg = scene.to_svg("", "");
            assert!(roxmltree::Document::parse(&svg).is_ok(), "seed {seed}");
            assert!(
                ["NaN", "inf", "width=\"-", "height=\"-", " r=\"-"].iter().all(|bad| !svg.contains(bad)),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn markup_in_a_table_stays_text() {
    let text =
        "name: </title><script>\u{1}^^M\\end\ncolors: W\n<b>&$\\x{%: .^phi [W] ~(.^phi) :: -> # \\input{x}";
    let scenario = Scenario::new(text.parse().unwrap(), 1, vec![0, 1, 2]);
    let scene = Scene::of_frame(&scenario.run().unwrap(), 0, &Palette::LIGHT);
    let name = scenario.algorithm.name();
    let svg = scene.to_svg(name, "#a&b");
    let document = roxmltree::Document::parse(&svg).unwrap();
    let content: Vec<&str> = document.descendants().filter_map(|node| node.text()).collect();
    assert!(["</title><script>�^^M\\end", "#a&b", "<b>&$\\x{%→"].iter().all(|text| content.contains(text)));
    for tex in [scene.to_tikz(name, "#a&b"), latex_table(&scenario.algorithm, "#a&b")] {
        assert!(tex.contains("${<}$b${>}$\\&{\\upshape\\char36}${\\backslash}$x${\\{}$\\%"), "{tex}");
        assert!(tex.contains("\n% #a&b\n") && !tex.contains("^^") && !tex.contains("\\input{"));
    }
}

#[test]
fn guards_are_typeset_as_in_the_paper() {
    let table = Algorithm::builtin("alg2").unwrap();
    let line = |rule: usize| {
        Math::of_guard(&table.rules()[rule].guard).iter().map(Math::to_string).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(line(1), "∅^φ [W!] ¬(∅^φ)");
    assert_eq!(line(2), "∅^φ [R!] (¬W! & ¬B!) ?^(φ−1)");
    assert_eq!(line(9), "∅^φ [R B [W]] (R!, B!) ∅^(φ−1)");
}

#[test]
fn eight_colours_get_eight_lights() {
    let table: Algorithm = "colors: X T C A W P V Z".parse().unwrap();
    let fills: std::collections::BTreeSet<_> =
        Palette::LIGHT.lights(table.colors()).iter().map(|it| it.fill.0).collect();
    assert_eq!(fills.len(), 8);
}

#[test]
fn a_frame_names_its_round_and_a_strip_each_of_its_rounds() {
    let trace = rescue().run().unwrap();
    let rounds = |scene: Scene| {
        texts(&scene).into_iter().filter(|it| it.starts_with("round")).collect::<Vec<_>>().join(", ")
    };
    assert_eq!(
        rounds(Scene::of_frame(&trace, 999, &Palette::LIGHT)),
        format!("round {}", trace.last_frame())
    );
    assert_eq!(rounds(Scene::of_strip(&trace, &[0, 2, 7], &Palette::LIGHT)), "round 0, round 2, round 7");
}

#[test]
fn a_strips_rounds_are_listed_or_else_spread_over_the_run() {
    assert_eq!(strip_rounds("0, 3-5 7..8", 9), Ok(vec![0, 3, 4, 5, 7, 8]));
    assert_eq!(
        [0, 1, 9].map(|last| strip_rounds(" ", last).unwrap()),
        [vec![0], vec![0, 1], vec![0, 3, 6, 9]]
    );
    for (list, cause) in [("21", "from 0 to 20"), ("1,x", "found `x`"), ("0-12", "limit of 12")] {
        assert!(strip_rounds(list, 20).unwrap_err().to_string().contains(cause), "{list}");
    }
}

#[test]
fn words_get_a_band_above_the_figure_and_lose_no_letter() {
    let figure = Scene::of_frame(&rescue().run().unwrap(), 7, &Palette::LIGHT);
    assert_eq!(figure.clone().titled("", " ", &Palette::LIGHT), figure);
    let note = format!("{} {}", "止".repeat(90), "some words ".repeat(25));
    let titled = figure.clone().titled("Title", &note, &Palette::LIGHT);
    let band = titled.size[1] - figure.size[1];
    let mut above = String::new();
    for shape in &titled.shapes {
        match shape {
            Shape::Text { at, text, size, .. } if at[1] + size / 2.0 < band => {
                assert!(text.matches('止').count() as f64 * size < figure.size[0]);
                above += text;
            }
            Shape::Disc { center, radius, .. } => assert!(center[1] - radius > band),
            _ => {}
        }
    }
    assert_eq!(above.replace(' ', ""), note.replace(' ', "") + "Title");
}

#[test]
fn each_letter_has_a_light_of_its_own_whatever_other_colours_there_are() {
    let light = |colors: String| {
        let table: suig_sim::Algorithm = format!("colors: {colors}").parse().unwrap();
        Palette::LIGHT.lights(table.colors())[0].fill.0
    };
    let alone: std::collections::BTreeSet<_> = ('A'..='Z').map(|letter| light(letter.into())).collect();
    assert_eq!(alone.len(), 26);
    for letter in 'A'..='W' {
        assert_eq!(light(format!("{letter} X Y Z")), light(letter.into()));
    }
}
