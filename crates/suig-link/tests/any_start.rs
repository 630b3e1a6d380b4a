//! Starts with other colours and crashed robots.

use suig_link::{Link, LinkError, read_any_start, read_start};
use suig_sim::{Algorithm, Warning};

fn entries(text: &str) -> Result<String, String> {
    let table = Algorithm::builtin("alg2").unwrap();
    let start = read_any_start(text, &table).map_err(|error| error.to_string())?;
    Ok(start.iter().map(|robot| robot.to_entry(&table)).collect::<Vec<_>>().join(","))
}

#[test]
fn lists_and_pictures_have_colours_and_crashes() {
    for (text, expected) in [
        ("0b, 1B, 2R", "0b,1B,2R"),
        ("b B R", "0b,1B,2R"),
        ("rb WRB", "0r,0b,1,1R,1B"),
        ("B.R", "0B,2R"),
        ("WR.W", "0,1R,3"),
        ("Ww.w", "0,1w,3w"),
        ("[bBR]", "0b,1B,2R"),
        ("w . W W", "0w,2,3"),
        ("-1w, 0W, 1..3R", "-1w,0,1R,2R,3R"),
        // These had a meaning before there were colours.
        ("ww.w", "0,1,3"),
        ("WW W", "0,1,2"),
        ("Ww^2", "0,1,2"),
    ] {
        assert_eq!(entries(text).as_deref(), Ok(expected), "{text}");
    }
    assert!(entries("W G").unwrap_err().contains("`G`, expected one of the table's colours, W R B"));
    assert!(read_start("0b, 1", &Algorithm::builtin("alg2").unwrap()).is_err());
}

#[test]
fn a_link_writes_the_first_colour_as_before_and_warns_of_any_other() {
    let link: Link = "#alg=alg2&phi=2&robots=0w,0W,1R,2b".parse().unwrap();
    assert_eq!(link.to_string(), "#v=1&alg=alg2&phi=2&robots=0w,0,1R,2b");
    assert_eq!(link.scenario.run().unwrap().warnings()[0], Warning::NoProperStart);
    assert_eq!("#robots=0W,1W".parse::<Link>(), "#robots=0,1".parse());
}

#[test]
fn a_start_that_cannot_run_names_the_cause() {
    let error = |link: &str| link.parse::<Link>().unwrap_err();
    assert!(matches!(error("#alg=alg1&robots=0,1R"), LinkError::Unfinished { .. }));
    for (link, cause) in [
        ("#alg=alg1&robots=0,1R", "r2 has the colour R, which this table lacks"),
        ("#robots=0b,1&crash=r1.2.look", "r1 crashes twice"),
        ("#robots=0b,1&idle=r2.1", "every working robot is idle in round 1"),
        ("#robots=0RB,1", "found `0RB`"),
    ] {
        assert!(error(link).to_string().contains(cause), "{link}: {}", error(link));
    }
}

#[test]
fn a_picture_in_a_link_keeps_its_towers() {
    assert_eq!("#robots=WR..B".parse::<Link>(), "#phi=3&robots=0,0R,3B".parse());
}
