//! The browsers that tests drive.

use anyhow::{Context, Result};

use super::apt::install_packages;
use crate::shell::Shell;

/// The path of a browser: that in the environment variable, or the first of `names` on PATH.
pub fn browser(
    shell: &Shell,
    variable: &'static str,
    names: &[&str],
) -> Result<(&'static str, std::path::PathBuf)> {
    let find = || {
        std::env::var_os(variable).map(Into::into).or_else(|| names.iter().find_map(|name| shell.find(name)))
    };
    if find().is_none() {
        install_packages(
            shell,
            &format!("{} (or its path in {variable})", names[0]),
            &format!("{} fonts-dejavu-core", names[0]),
        )?;
    }
    Ok((variable, find().with_context(|| format!("{} is not on PATH", names[0]))?))
}

pub fn chromium(shell: &Shell) -> Result<(&'static str, std::path::PathBuf)> {
    browser(shell, "CHROMIUM", &["chromium", "chromium-browser", "google-chrome"])
}
