//! Measures the checker, the prover, the search, marking and Coq against SPIN, and then the page, in one run.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use fs_err as fs;

use crate::shell::{Run, Shell};
use crate::{site, tools};

const CHECK: &str = "check --alg alg2-repaired --phi 3 --max-span 20 --crashes node --json";
const PROVE: &str = "prove --alg alg2-repaired --crashes node --json --phi";
const REPEATS: usize = 3;
/// For a process that is too quick for GNU time.
const QUICK_REPEATS: u32 = 200;

struct Usage {
    seconds: f64,
    megabytes: f64,
}

pub fn bench(shell: &mut Shell) -> Result<()> {
    for (name, package) in [("spin", "spin"), ("cc", "gcc"), ("time", "time"), ("coqc", "coq")] {
        tools::program(shell, name, package)?;
    }
    tools::npm_packages(shell, "tests")?;
    let chromium = tools::CHROMIUM.set_up(shell)?;
    site::build(shell)?;
    shell.command("cargo build --locked --release -p suig-cli").run()?;
    let folder = tempfile::tempdir()?;
    fs::copy(shell.root.join("crates/xtask/assets/alg2.pml"), folder.path().join("alg2.pml"))?;
    shell.command("spin -DSPAN=20 -DPHI=3 -a alg2.pml").current_dir(&folder).run()?;
    shell.command("cc -O2 -DNOREDUCE -DNOFAIR -o pan pan.c").current_dir(&folder).run()?;

    let mut pan_runs = Vec::new();
    let mut suig_runs = Vec::new();
    let mut pan_states = String::new();
    let mut suig_states = String::new();
    for _ in 0..REPEATS {
        let (usage, output) = measure(shell, &folder.path().join("pan"), "-a -w24", folder.path())?;
        ensure!(
            output.contains("errors: 0") && !output.contains("too small"),
            "SPIN did not finish:\n{output}"
        );
        let stored = output
            .lines()
            .find(|line| line.contains("states, stored"))
            .and_then(|it| it.split_whitespace().next());
        pan_states = stored.context("SPIN gave no count of states")?.into();
        pan_runs.push(usage);

        let (usage, output) = measure(shell, &shell.target.join("release/suig"), CHECK, folder.path())?;
        let report: serde_json::Value = serde_json::from_str(&output)?;
        ensure!(report["verdict"] == "holds", "the check did not hold:\n{output}");
        suig_states = report["states"].to_string();
        suig_runs.push(usage);
    }
    let pan = median(pan_runs);
    let suig = median(suig_runs);
    println!("\n| checker | states | CPU s | peak MB |\n|---|---:|---:|---:|");
    for (name, states, Usage { seconds, megabytes }) in
        [("SPIN's pan", pan_states, &pan), ("suig check", suig_states, &suig)]
    {
        println!("| {name} | {states} | {seconds:.2} | {megabytes:.0} |");
    }
    println!(
        "\nsuig is {:.1} times as fast as pan (target: 10), in {:.0}% of its memory.\n",
        pan.seconds / suig.seconds,
        100.0 * suig.megabytes / pan.megabytes
    );

    prover(shell, &pan, folder.path())?;
    searches(shell, &pan, folder.path())?;
    marking(shell, &pan, folder.path())?;
    sample(shell, &pan)?;
    certificates(shell, &pan, folder.path())?;

    shell.command("node tests/bench/loading.js").envs([chromium.clone()]).run()?;
    shell.command("node tests/bench/page.js").arg(suig.seconds.to_string()).envs([chromium]).run()
}

fn prover(shell: &Shell, pan: &Usage, folder: &Path) -> Result<()> {
    let suig = shell.target.join("release/suig");
    let states = |output: &str| -> Result<String> {
        let proof: serde_json::Value = serde_json::from_str(output)?;
        ensure!(proof["verdict"] == "proved", "it was not proved:\n{output}");
        Ok(proof["states"].to_string())
    };
    let mut output = String::new();
    let start = Instant::now();
    for _ in 0..QUICK_REPEATS {
        output = shell.program(&suig).args(PROVE.split(' ')).arg("3").read()?;
    }
    let seconds = (start.elapsed() / QUICK_REPEATS).as_secs_f64();
    let milliseconds = seconds * 1000.0;
    let speed = pan.seconds / seconds;
    println!(
        "Every length at φ = 3: {} states, {milliseconds:.1} ms, {speed:.0} times as fast as pan (target: 2000).",
        states(&output)?
    );

    let mut runs = Vec::new();
    for _ in 0..REPEATS {
        let usage;
        (usage, output) = measure(shell, &suig, &format!("{PROVE} 64"), folder)?;
        runs.push(usage);
    }
    let Usage { seconds, megabytes } = median(runs);
    println!(
        "Every length at φ = 64: {} states, {seconds:.2} s, {:.2} of pan's time (target: 3), \
         {megabytes:.0} MB (target: 1 GiB).\n",
        states(&output)?,
        seconds / pan.seconds
    );

    fs::copy(shell.root.join("tests/inputs/waves/paint.rules"), folder.join("paint.rules"))?;
    let (Usage { seconds, megabytes }, output) =
        measure(shell, &suig, "prove --rules paint.rules --phi 4 --json", folder)?;
    states(&output)?;
    println!(
        "A wave at φ = 4, with automata: {seconds:.2} s (target: 5), {:.2} of pan's time, {megabytes:.0} MB.\n",
        seconds / pan.seconds
    );
    Ok(())
}

/// Marks 300 tables: Algorithm 2 and its repair with one or two rules off, and then the repair itself.
fn marking(shell: &Shell, pan: &Usage, folder: &Path) -> Result<()> {
    let ways_to_switch_off = (1..=12).flat_map(|one| (one..=12).map(move |other| format!("{one},{other}")));
    let tables =
        ways_to_switch_off.flat_map(|off| ["alg2", "alg2-repaired"].map(|id| format!("alg={id}&off={off}")));
    let rows = tables.chain(std::iter::repeat("alg=alg2-repaired".into())).take(300);
    fs::write(
        folder.join("answers.txt"),
        rows.map(|table| format!("A #v=1&{table}&robots=0,1\n")).collect::<String>(),
    )?;
    let arguments = "mark #alg=alg2&phi=3&robots=0,1&task=write answers.txt";
    let (Usage { seconds, .. }, output) =
        measure(shell, &shell.target.join("release/suig"), arguments, folder)?;
    let summary = output.lines().last().unwrap_or_default();
    println!("{summary} {seconds:.2} CPU s (target: 10), {:.2} of pan's time.\n", seconds / pan.seconds);
    Ok(())
}

/// This is wall time, since the runs share the cores.
fn sample(shell: &Shell, pan: &Usage) -> Result<()> {
    let arguments = "sample --alg alg2-repaired --phi 3 --spans 81 --runs 10000";
    let start = Instant::now();
    let rows =
        shell.program(shell.target.join("release/suig")).args(arguments.split(' ')).read()?.lines().count()
            - 1;
    let seconds = start.elapsed().as_secs_f64();
    println!(
        "{rows} random runs at M = 81: {seconds:.2} s (target: 5), {:.2} of pan's time.\n",
        seconds / pan.seconds
    );
    Ok(())
}

/// Coq's time for the certificate of each built-in table, and of a table that the search finds.
fn certificates(shell: &Shell, pan: &Usage, folder: &Path) -> Result<()> {
    let suig = shell.target.join("release/suig");
    measure(shell, &suig, "find --colors 1 --phi 4 --assumes Oodd,phi>=H+2 -o found.rules", folder)?;
    let tables = ["alg1", "alg2 --crashes none", "alg2-repaired", "two-colors"];
    let questions = tables
        .iter()
        .flat_map(|table| ["1", "2", "3", "all"].map(move |phi| format!("--alg {table} --phi {phi}")));
    println!(
        "| certificate | CPU s (target: 60 at φ = 2, else 600) | of pan's time | peak MB |\n|---|---:|---:|---:|"
    );
    for question in questions.chain(["--rules found.rules --phi 4".into()]) {
        measure(shell, &suig, &format!("prove {question} --certificate proof.v"), folder)?;
        let (Usage { seconds, megabytes }, output) = measure(shell, Path::new("coqc"), "proof.v", folder)?;
        ensure!(output.contains("Closed under the global context"), "Coq did not accept {question}");
        fs::remove_file(folder.join("proof.v"))?;
        println!("| {question} | {seconds:.0} | {:.1} | {megabytes:.0} |", seconds / pan.seconds);
    }
    println!();
    Ok(())
}

/// Each question with a known answer, once.
fn searches(shell: &Shell, pan: &Usage, folder: &Path) -> Result<()> {
    let known = fs::read_to_string(shell.root.join("tests/expected/searches.json"))?;
    println!("| question | answer | span | CPU s (target: 10) | of pan's time | peak MB |");
    println!("|---|---|---:|---:|---:|---:|");
    for row in serde_json::from_str::<Vec<serde_json::Value>>(&known)? {
        let flag = |key: &str| format!("--{key} {}", row[key].to_string().replace(['"', ' '], ""));
        let question = ["colors", "phi", "assumes", "crashes", "class"].map(flag).join(" ");
        let arguments = format!("find --json --seconds 600 {question}");
        let (Usage { seconds, megabytes }, output) =
            measure(shell, &shell.target.join("release/suig"), &arguments, folder)?;
        let answer: serde_json::Value = serde_json::from_str(&output)?;
        let verdict = &answer["verdict"];
        let span = &answer["span"];
        let share = seconds / pan.seconds;
        ensure!(
            *verdict == row["verdict"] && (row["span"].is_null() || *span == row["span"]),
            "{row}\n{output}"
        );
        println!("| {question} | {verdict} | {span} | {seconds:.2} | {share:.2} | {megabytes:.0} |");
    }
    println!();
    Ok(())
}

/// The CPU time and peak memory of one run, by GNU time, and what it printed.
fn measure(shell: &Shell, program: &Path, arguments: &str, folder: &Path) -> Result<(Usage, String)> {
    let mut timed: Command = shell.command("time --quiet --output usage --format");
    timed.arg("%U %S %M").arg(program).args(arguments.split(' ')).current_dir(folder);
    // Each caller checks what was printed. The status may be a verdict.
    let output = String::from_utf8(timed.stderr(Stdio::inherit()).output()?.stdout)?;
    let usage = fs::read_to_string(folder.join("usage"))?;
    let [user, system, kibibytes] = usage.split_whitespace().flat_map(str::parse).collect::<Vec<f64>>()[..]
    else {
        anyhow::bail!("GNU time printed `{usage}`");
    };
    Ok((Usage { seconds: user + system, megabytes: kibibytes * 1024.0 / 1e6 }, output))
}

fn median(mut runs: Vec<Usage>) -> Usage {
    runs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
    runs.swap_remove(runs.len() / 2)
}
