//! Finds the commit that `suig --version` shows.

use std::fs;
use std::path::Path;
use std::process::Command;

fn main() {
    let commit = of_package().or_else(of_checkout).unwrap_or("unknown commit".into());
    println!("cargo::rustc-env=SUIG_BUILD={} ({commit})", env!("CARGO_PKG_VERSION"));
}

/// `cargo package` records the commit in this file.
fn of_package() -> Option<String> {
    let record = fs::read_to_string(".cargo_vcs_info.json").ok()?;
    let commit = record.split_once("\"sha1\": \"")?.1.get(..10)?;
    Some(format!("{commit}{}", if record.contains("\"dirty\": true") { "-modified" } else { "" }))
}

fn of_checkout() -> Option<String> {
    // Without this test, git could describe some other repository that the sources were copied into.
    if !Path::new("../../.git").exists() {
        return None;
    }
    let git = |arguments: &[&str]| {
        let output = Command::new("git").args(arguments).output().ok()?;
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
    };
    println!("cargo::rerun-if-changed=..");
    println!("cargo::rerun-if-changed={}", git(&["rev-parse", "--git-path", "logs/HEAD"])?);
    git(&["describe", "--always", "--abbrev=10", "--exclude=*", "--dirty=-modified"])
}
