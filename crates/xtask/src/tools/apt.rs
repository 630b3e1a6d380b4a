//! The system's packages.

use std::process::Command;

use anyhow::{Result, ensure};

use crate::shell::{Run, Shell};

pub fn as_root(shell: &Shell, line: &str) -> Command {
    let is_root = shell.command("id -u").read().is_ok_and(|id| id == "0");
    shell.command(&format!("{} env DEBIAN_FRONTEND=noninteractive {line}", if is_root { "" } else { "sudo" }))
}

/// Installs Debian's `packages`, which provide `what`.
pub fn install_packages(shell: &Shell, what: &str, packages: &str) -> Result<()> {
    ensure!(
        shell.find("apt-get").is_some(),
        "this needs {what}: install it (on Debian, {packages}), and try again"
    );
    eprintln!("Installing {what} with apt: {packages}");
    as_root(shell, "apt-get update").run()?;
    as_root(shell, &format!("apt-get install --yes --no-install-recommends {packages}")).run()
}

pub fn program(shell: &Shell, name: &str, packages: &str) -> Result<()> {
    if shell.find(name).is_some() { Ok(()) } else { install_packages(shell, name, packages) }
}
