//! Reading and writing links, and the field for the start.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use fastrand::Rng;
use suig_link::{Framing, Link, LinkError, Theme, read_start};
use suig_sim::{Algorithm, Simulation};
use suig_testing::random;

/// The link of which `mangled-links.json` holds the mangled forms.
const CLEAN: &str = "#v=1&alg=alg2&phi=2&robots=-1,0,2,3,4&crash=r1.4.look&t=5";

fn error(link: &str) -> String {
    link.parse::<Link>().unwrap_err().to_string()
}

#[test]
fn links_round_trip_and_are_canonical() {
    for seed in 0..400 {
        let random = &mut Rng::with_seed(seed);
        let mut link = Link::new(random::scenario(random));
        link.frame = random.u32(..3);
        link.scenario.algorithm =
            link.scenario.algorithm.with_rules_off([random.usize(..9), random.usize(..30)]);
        let shown = &mut link.presentation;
        shown.embed = random.bool();
        shown.looping = random.bool();
        shown.edit = random.bool();
        shown.speed_percent = random.u32(10..300);
        shown.theme = Theme::ALL.get(random.usize(..5)).copied();
        let text = link.to_string();
        assert_eq!(text.parse(), Ok(link.clone()));
        assert!(text.ends_with(|c: char| c.is_ascii_alphanumeric()));
        random.shuffle(&mut link.scenario.idle);
        link.scenario.crashes.reverse();
        link.scenario.left.extend(link.scenario.left.clone());
        assert_eq!(link.to_string(), text);
    }
}

#[test]
fn every_mangled_form_opens_the_same_scenario_without_a_warning() {
    let forms: Vec<String> =
        serde_json::from_str(include_str!("../../../tests/expected/mangled-links.json")).unwrap();
    assert!(forms.len() > 20);
    for form in forms {
        assert_eq!(form.parse::<Link>(), CLEAN.parse(), "{form}");
    }
}

#[test]
fn absent_keys_have_their_defaults() {
    assert_eq!(
        "robots=0,1,4".parse::<Link>().unwrap().to_string(),
        "#v=1&alg=alg2-repaired&phi=3&robots=0,1,4"
    );
    assert_eq!("robots=2,2".parse::<Link>().unwrap().scenario.phi, 1);
    for empty in ["", "#", "https://example.org/suig/", "https://example.org/?utm_source=x#embed=1"] {
        assert_eq!(empty.parse::<Link>(), Err(LinkError::Empty));
    }
}

#[test]
fn a_rule_that_is_off_runs_as_if_its_line_were_deleted() {
    for seed in 0..200 {
        let random = &mut Rng::with_seed(seed);
        let mut shorter = random::scenario(random);
        let place = random.usize(1..=shorter.algorithm.rules().len());
        let switched: Link = format!("{}&off={place}", Link::new(shorter.clone())).parse().unwrap();
        let label = format!("{}:", shorter.algorithm.rules()[place - 1].label);
        let lines = shorter.algorithm.source().lines().filter(|line| !line.starts_with(&label));
        shorter.algorithm = lines.collect::<Vec<_>>().join("\n").parse().unwrap();
        let frames = |scenario| {
            let trace = Simulation::new(scenario).unwrap().advance(100)?;
            Some((
                trace.verdict(),
                trace.rounds_after(0).take(12).map(|round| round.after).collect::<Vec<_>>(),
            ))
        };
        assert_eq!(frames(&switched.scenario), frames(&shorter), "seed {seed}");
    }
    let link: Link = "robots=0,1,3&off=9,2,9".parse().unwrap();
    assert_eq!(link.to_string(), "#v=1&alg=alg2-repaired&off=2,9&phi=2&robots=0,1,3");
}

#[test]
fn unknown_keys_and_bad_presentation_only_warn() {
    let link: Link = "#robots=0,1&colour=red&theme=pink&fbclid=1".parse().unwrap();
    let expected = [
        "The link's key `colour` is unknown, and is ignored.",
        "`theme` is ignored: found `pink`, expected light, dark or transparent.",
    ];
    assert_eq!(link.warnings, expected);
}

#[test]
fn bad_links_name_the_key_and_the_cause() {
    for (link, expected) in [
        ("#v=2&robots=x", "`v`: version `2` is newer than this playground, which reads 1"),
        ("#robots=0,1&phi=1&PHI=2", "`phi`: it is given twice, as `1` and `2`"),
        (
            "#alg=alg9&robots=0,1",
            "`alg`: found `alg9`, expected one of alg1, alg2, alg2-repaired, two-colors",
        ),
        (
            "#alg=alg1&rules=AA&robots=0,1",
            "`alg`: the link also has `rules`, and can hold only one of the two",
        ),
        ("#robots=0,1.5,3", "`robots`: found `1.5`, expected a whole number"),
        ("#robots=0,,3", "`robots`: found nothing, expected a whole number"),
        ("#robots=0 1 3,4", "`robots`: found `013`, expected a whole number"),
        ("#robots=7", "`robots`: gathering takes two or more robots, and this start has 1"),
        ("#robots=0,1&crash=r3.1.look", "`crash`: there is no robot r3; the start has 2"),
        ("#robots=0,1&crash=r1.1.look,r1.2.move", "`crash`: r1 crashes twice"),
        ("#robots=0,1&crash=r1.0.look", "`crash`: round 0 is outside the limit of rounds 1 to 100,000"),
        ("#robots=0,1&idle=r0.1", "`idle`: found `r0.1`, expected `r<robot>.<round>`"),
        ("#robots=0,1&repeat=3-2", "`repeat`: round 3 comes after round 2"),
        (
            "#robots=0,1&left=r1.5&repeat=1-2",
            "`left`: round 5 comes after the rounds that `repeat` repeats for ever, so it is ambiguous",
        ),
        ("#robots=0,1&off=2,13", "`off`: there is no rule 13; the table has 12, counted from 1"),
        ("#robots=0,1&off=0", "`off`: there is no rule 0; the table has 12, counted from 1"),
        ("#robots=0,1&off=R2a", "`off`: found `r2a`, expected a rule's place in the table, from 1"),
        ("#robots=0,1&t=-1", "`t`: found `-1`, expected a frame number"),
        ("#robots=0,1&rules=a*b", "`rules`: found `*`, expected base64url"),
    ] {
        assert_eq!(error(link), expected);
    }
}

#[test]
fn a_cut_off_link_says_so_unless_it_is_still_well_formed() {
    let mut own = Link::new(random::start(&mut Rng::with_seed(1)));
    own.scenario.algorithm = Algorithm::builtin("alg2").unwrap().source().parse().unwrap();
    let scheduled = "#v=1&alg=two-colors&off=2,5&phi=2&robots=0,-1,3,4&crash=r1.4.look,r2.4.compute&idle=r3.2&repeat=1-2&t=5";
    for whole in [scheduled.to_owned(), own.to_string(), scheduled.replace(',', "%2C").replace('&', "&amp;")]
    {
        for cut in (2..whole.len()).map(|length| &whole[..length]) {
            match cut.parse::<Link>() {
                Ok(link) => assert!(link.warnings.is_empty() && link.scenario.robots.len() > 1, "{cut}"),
                Err(LinkError::Unfinished { draft, .. }) if draft.robots.len() == 1 => {}
                Err(error) => assert!(error.to_string().contains("cut off"), "{cut}: {error}"),
            }
        }
    }
}

#[test]
fn each_limit_is_refused_by_name() {
    let many = |count, entry: &dyn Fn(u32) -> String| (1..=count).map(entry).collect::<Vec<_>>().join(",");
    let bomb = URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec(&vec![b' '; 4 << 20], 1));
    for (allowed, refused, name) in [
        (
            format!("robots={}", many(2000, &|_| "0".into())),
            format!("robots={}", many(2001, &|_| "0".into())),
            "2,000",
        ),
        ("robots=0,9999&phi=1".into(), "robots=0,10000&phi=1".into(), "10,000"),
        ("robots=-1000000,-999999".into(), "robots=-1000001,-999999".into(), "±1,000,000"),
        ("robots=0,1&phi=64".into(), "robots=0,1&phi=65".into(), "64"),
        ("robots=0,64".into(), "robots=0,65".into(), "64"),
        ("robots=0,1&crash=r1.100000.look".into(), "robots=0,1&crash=r1.100001.look".into(), "100,000"),
        (
            format!("robots=0,1&left={}", many(10_000, &|round| format!("r1.{round}"))),
            format!("robots=0,1&left={}", many(10_001, &|round| format!("r1.{round}"))),
            "10,000",
        ),
        ("robots=0,1".into(), format!("robots=0,1&rules={bomb}"), "64 KiB"),
        ("robots=0,1".into(), "robots=0,99999999999999".into(), "±1,000,000"),
        ("robots=0,1".into(), "robots=0,1&phi=99999999999999".into(), "64"),
    ] {
        assert!(allowed.parse::<Link>().is_ok(), "{name}");
        let message = error(&refused);
        assert!(message.contains("limit") && message.contains(name), "{message}");
    }
}

#[test]
fn the_start_field_takes_lists_and_pictures() {
    let table = Algorithm::builtin("two-colors").unwrap();
    let lists = ["0, 1, 3", "[0,1,3]", "0 1 3", "\u{FEFF}(0;\t1;\u{A0}3,)\r\n", "“0, 1, 3”", "0,1,3."];
    for text in lists.into_iter().chain(["WW.W", "x x Ø x", "XX∅X"]) {
        assert_eq!(read_start(text, &table), Ok(vec![0, 1, 3]), "{text}");
    }
    assert_eq!(read_start("−2, –1", &table), Ok(vec![-2, -1]));
    assert_eq!(read_start("W…W", &table), Ok(vec![0, 4]));
    for (text, cause) in
        [("0, 1.5", "`1.5`"), ("1,000", "thousands"), ("WY", "all start in that colour"), ("0-3", "`0-3`")]
    {
        assert!(read_start(text, &table).unwrap_err().to_string().contains(cause), "{text}");
    }
}

#[test]
fn a_start_may_be_full_width_and_a_link_may_hold_ranges_and_counts() {
    let table = Algorithm::builtin("alg1").unwrap();
    for text in ["０、１、３", "［０，１，３］", "ＷＷ．Ｗ", "０．．１　３"] {
        assert_eq!(read_start(text, &table), Ok(vec![0, 1, 3]), "{text}");
    }
    for link in ["robots=０、１、３", "robots=0..1,3", "robots=W^2.W", "robots=W%5E2.W"] {
        assert_eq!(link.parse::<Link>().unwrap().scenario.robots, [0, 1, 3], "{link}");
    }
    assert!(["robots=0,1...9", "robots=0..1…9"].iter().all(|shortened| shortened.parse::<Link>().is_err()));
}

#[test]
fn the_start_field_takes_ranges_and_counts() {
    let read = |text| read_start(text, &Algorithm::builtin("alg1").unwrap());
    for text in
        ["0..59", "0 .. 59", "[0...59]", "0…59", "0..=59", "0..9, 10, 11..59", "W^60", "w^{60}", "(W^6)^10"]
    {
        assert_eq!(read(text), Ok((0..60).collect()), "{text}");
    }
    assert_eq!(read("1..−2, 1..1"), Ok(vec![1, 0, -1, -2, 1]));
    assert_eq!(read("(W.)^3 W^0 .^2 W"), Ok(vec![0, 2, 4, 8]));
    assert_eq!(read("0..1999").map(|robots| robots.len()), Ok(2000));
    for (text, cause) in [
        ("0..2000", "limit of 2,000"),
        ("-2147483648..2147483647", "limit of 2,000"),
        ("((W^999)^999)^99999999999999999999", "limit of 10,000"),
        ("W^", "after `^`"),
        ("W^(6", "after `^`"),
        ("^3", "`^`"),
        ("W^2^3", "`^`"),
        ("0..3..6", "`3..6`"),
        ("0^3", "`0^3`"),
    ] {
        assert!(read(text).unwrap_err().to_string().contains(cause), "{text}");
    }
}

#[test]
fn a_title_a_note_and_a_second_table_open_as_they_were_stored_and_survive_mail() {
    let frozen: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../../tests/frozen/links-framed.json")).unwrap();
    for sample in frozen {
        let text = sample["link"].as_str().unwrap();
        let link: Link = text.parse().unwrap();
        let Framing { title, note, versus, .. } = &link.framing;
        assert_eq!([&sample["title"], &sample["note"], &sample["vs"]], [&title[..], note, versus.unwrap()]);
        assert!(
            link.presentation.step
                && link.presentation.name
                && link.presentation.fired
                && link.warnings.is_empty()
        );
        assert_eq!(link.to_string(), text);
        let mailed = format!("(<{}>).", text.replace('&', "&amp;").replace("note=", "NOTE=\n> "));
        assert_eq!(mailed.parse(), Ok(link));
    }
}

#[test]
fn a_bad_title_note_or_second_table_is_a_warning_and_the_run_stays() {
    // In base64url, `eHh4` is `xxx`, `eA` is `x` and `eHg` is `xx`, so the titles have 100 and 101 letters.
    let [longest, too_long] = ["eA", "eHg"].map(|end| format!("title={}{end}", "eHh4".repeat(33)));
    assert_eq!(
        format!("robots=0,1&{longest}").parse::<Link>().unwrap().framing.title.len(),
        Framing::LONGEST_TITLE
    );
    for (pair, cause) in
        [(&too_long[..], "limit of 100"), ("note=Hello", "base64url"), ("vs=alg9", "one of alg1, alg2")]
    {
        let link: Link = format!("robots=0,1&{pair}").parse().unwrap();
        assert!(
            link.framing == Framing::default() && link.warnings[0].contains(cause),
            "{:?}",
            link.warnings
        );
    }
}

#[test]
fn the_crash_model_and_the_question_for_the_search_go_with_a_link() {
    let start = "#v=1&alg=alg2&phi=1&robots=0,1,2";
    let read = |keys: &str| format!("{start}{keys}").parse::<Link>().unwrap();
    let link = read("&FIND=1.3.o-odd.none.any&crashes=one");
    assert_eq!(link.to_string(), format!("{start}&crashes=one&find=1.3.o-odd.none.any"));
    assert_eq!((link.framing.crashes, link.warnings.len()), (Some("one"), 0));
    assert_eq!(read("&crashes=node"), read(""));
    assert_eq!(read("&crashcolors=w%2CR").to_string(), format!("{start}&crashcolors=R,W"));
    let exercise = read("&crashcolors=B&task=break");
    assert_eq!((exercise.framing.crash_colors, exercise.warnings.len()), (None, 1));
    for (keys, warning) in [
        (
            "&crashcolors=red",
            "`crashcolors` is ignored: found `red`, expected the letters of colours between commas, such as `W,R`.",
        ),
        ("&crashes=two", "`crashes` is ignored: found `two`, expected one of none, one, node, anywhere."),
        ("&find=a..b", "`find` is ignored: found `a..b`, expected a question such as `2.2.m-odd.node.all`."),
    ] {
        assert_eq!((read(keys).to_string(), read(keys).warnings), (start.into(), vec![warning.to_owned()]));
    }
}

#[test]
fn a_frozen_link_has_a_second_table_of_the_users() {
    let frozen = include_str!("../../../tests/frozen/second-table.link");
    let link: Link = frozen.parse().unwrap();
    assert_eq!(
        link.framing.second_table().unwrap().source(),
        "name: Walk\ncolors: W\nin: .^phi [W] ~(.^phi) :: ->\n"
    );
    assert_eq!(link.to_string().parse(), Ok(link));
    for (damaged, warning) in [
        (frozen.replace("vsrules=", "vsrules=AAAA"), "`vsrules` is ignored: "),
        (format!("{frozen}&vs=alg1"), "also has `vs`"),
    ] {
        assert!(damaged.parse::<Link>().unwrap().warnings[0].contains(warning));
    }
}
