//! Runs the `suig` binary.
#![allow(dead_code, reason = "each test uses a part")]

use std::process::Command;

use serde_json::Value;

pub const INPUTS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/inputs");

/// The exit status, standard output and standard error.
pub fn suig(args: &[&str]) -> (i32, String, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_suig")).args(args).output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

pub fn json_of(args: &[&str]) -> (i32, Value) {
    let (status, output, complaint) = suig(&[args, &["--json"]].concat());
    (status, serde_json::from_str(&output).expect(&complaint))
}
