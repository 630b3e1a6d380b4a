//! The system's packages.

use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::shell::{Run, Shell};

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
    // It prints nothing for a name that is only virtual.
    let is_offered = |name: &&str| shell.prints(&format!("apt-cache show {name}"), "Package:");
    let offered = |choices| {
        str::split(choices, '|')
            .find(is_offered)
            .with_context(|| format!("apt has no {choices}; install {what}, and try again"))
    };
    let chosen: Vec<&str> = packages.split(' ').map(offered).collect::<Result<_>>()?;
    as_root(shell, "apt-get install --yes --no-install-recommends").args(chosen).run()
}

pub fn program(shell: &Shell, name: &str, packages: &str) -> Result<()> {
    if shell.find(name).is_some() { Ok(()) } else { install_packages(shell, name, packages) }
}
