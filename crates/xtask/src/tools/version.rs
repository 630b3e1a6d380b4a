//! Reads a program's major version from what `--version` prints.

use std::process::Command;

use crate::shell::Run;

/// The program's major version, or `None` if the program does not run or prints no version.
pub fn major_version(mut program: Command) -> Option<u32> {
    major_in(&program.arg("--version").read().ok()?)
}

/// The number before the dot in the first word such as `18.20.4` or `v18.20.4`.
fn major_in(words: &str) -> Option<u32> {
    words.split_whitespace().find_map(|word| word.trim_start_matches('v').split_once('.')?.0.parse().ok())
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_major_version_is_found_among_other_words() {
        let said = [
            "v18.20.4",
            "Mozilla Firefox 140.12.0esr",
            "Chromium 156.0.8078.73 built on Debian 12.9",
            "Use snap.",
        ];
        assert_eq!(said.map(super::major_in), [Some(18), Some(140), Some(156), None]);
    }
}
