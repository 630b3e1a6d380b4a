//! Many runs as rows.

mod support;

use serde_json::{Value, json};

use self::support::*;

fn sample(table: &str, more: &str) -> Vec<Value> {
    let arguments = format!("sample --alg {table} --phi 2 {more}");
    let (status, rows) = json_of(&arguments.split(' ').collect::<Vec<_>>());
    assert_eq!(status, 0);
    rows.as_array().unwrap().clone()
}

#[test]
fn each_row_of_a_sample_is_what_its_link_replays() {
    let rows = sample("alg2", "--spans 5-8 --runs 12 --crashes anywhere");
    for row in &rows {
        let run = json_of(&["run", row["link"].as_str().unwrap()]).1;
        let frames = &run["frames"].as_array().unwrap()[..=row["rounds"].as_u64().unwrap() as usize];
        let changes = |field: &str| -> usize {
            let robots = |pair: &[Value]| {
                (0..pair[0].as_array().unwrap().len())
                    .filter(|&robot| pair[0][robot][field] != pair[1][robot][field])
                    .count()
            };
            frames.windows(2).map(robots).sum()
        };
        assert_eq!(
            json!([row["outcome"], row["meets_goal"], row["moves"], row["color_changes"]]),
            json!([run["outcome"], run["meets_goal"], changes("node"), changes("color")])
        );
    }
    let failing = rows.iter().filter(|row| row["meets_goal"] == false).count();
    assert!(rows.len() == 48 && (1..48).contains(&failing), "{failing}");
}

#[test]
fn a_run_depends_only_on_the_seed_its_span_and_its_number() {
    let many = sample("alg1", "--spans 4-9 --runs 600");
    assert_eq!((many.len(), &many[1200..1203]), (1800, &sample("alg1", "--spans 9 --runs 3")[..]));
    assert_ne!(many[1200..1203], sample("alg1", "--spans 9 --runs 3 --seed 1"));
    assert!(many.iter().all(|row| row["meets_goal"] == true));
    assert_eq!(
        suig(&["sample", "--alg", "alg1", "--phi", "2", "--spans", "9", "--runs", "1"]).1,
        "span,occupied,robots,crashes,outcome,meets_goal,rounds,moves,color_changes,link\n\
         9,7,7,0,gathered,true,4,16,0,\"#v=1&alg=alg1&phi=2&robots=0,2,3,4,6,7,8\"\n"
    );
}

#[test]
fn a_sample_keeps_to_its_crash_model() {
    let most_crashes = |model: &str| {
        let rows = sample("alg2-repaired", &format!("--spans 11 --runs 200 --crashes {model}"));
        rows.iter().map(|row| row["crashes"].as_u64().unwrap()).max().unwrap().min(2)
    };
    assert_eq!(["none", "one", "node"].map(most_crashes), [0, 1, 2]);
}

#[test]
fn a_sample_of_nothing_is_refused_with_its_cause() {
    for (spans, cause) in
        [("4", "no start of these spans"), ("9-3", "backwards"), ("3-501", "limit of 2 to 500")]
    {
        let (status, _, complaint) =
            suig(&["sample", "--alg", "alg1", "--phi", "2", "--runs", "1", "--spans", spans]);
        assert!(status == 2 && complaint.contains(cause), "{complaint}");
    }
}

#[test]
fn a_batch_gives_the_rows_of_a_sample_again_and_goes_on_past_a_bad_line() {
    let rows = sample("alg2", "--spans 7 --runs 3 --crashes one");
    let link = |row: usize| rows[row]["link"].as_str().unwrap();
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, format!("\u{feff}{}\r\n\n#robots=0,x\n{}\n{}", link(0), link(1), link(2))).unwrap();
    let (status, printed, complaint) = suig(&["run", "--json", "--batch", file.path().to_str().unwrap()]);
    assert_eq!((status, serde_json::from_str::<Vec<Value>>(&printed).unwrap()), (2, rows.clone()));
    assert!(complaint.starts_with("error: line 3: ") && complaint.lines().count() == 1, "{complaint}");
}
