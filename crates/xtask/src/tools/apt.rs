//! Installs the system's packages with apt, on Debian and Ubuntu.

use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::shell::{Run, Shell};

/// The command for `line`, with `sudo` unless the user is root, and with no questions from apt.
pub fn as_root(shell: &Shell, line: &str) -> Command {
    let is_root = shell.command("id -u").read().is_ok_and(|id| id == "0");
    shell.command(&format!("{} env DEBIAN_FRONTEND=noninteractive {line}", if is_root { "" } else { "sudo" }))
}

/// Installs `packages`, which provide `what`. Of `a|b` it takes the first that this system has.
pub fn install_packages(shell: &Shell, what: &str, packages: &str) -> Result<()> {
    ensure!(
        shell.find("apt-get").is_some(),
        "this needs {what}: install it (on Debian or Ubuntu, {packages}), and try again"
    );
    eprintln!("Installing {what} with apt: {packages}");
    as_root(shell, "apt-get update").run()?;
    // For a name that is only virtual, `apt-cache show` succeeds but prints nothing.
    let is_offered = |name: &&str| shell.prints(&format!("apt-cache show {name}"), "Package:");
    let mut chosen = Vec::new();
    for choices in packages.split(' ') {
        let package = choices.split('|').find(is_offered);
        chosen.push(package.with_context(|| format!("apt has no {choices}; install {what}, and try again"))?);
    }
    as_root(shell, "apt-get install --yes --no-install-recommends").args(chosen).run()
}

/// Installs `packages`, unless the program `name` is already on PATH.
pub fn program(shell: &Shell, name: &str, packages: &str) -> Result<()> {
    if shell.find(name).is_some() { Ok(()) } else { install_packages(shell, name, packages) }
}
