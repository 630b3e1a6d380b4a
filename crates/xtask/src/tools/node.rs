//! Node.js, and packages from npm.

use std::fs;

use anyhow::Result;

use super::apt::program;
use crate::shell::{Run, Shell};

/// Installs the npm packages of `folder` unless they are up to date, and puts their programs on PATH.
pub fn npm_packages(shell: &mut Shell, folder: &str) -> Result<()> {
    program(shell, "npm", "nodejs npm")?;
    let folder = shell.root.join(folder);
    let (lock, stamp) =
        (fs::read(folder.join("package-lock.json"))?, folder.join("node_modules/.installed-lock"));
    if fs::read(&stamp).ok().as_ref() != Some(&lock) {
        eprintln!("Installing npm packages into {}", folder.join("node_modules").display());
        shell.command("npm ci").current_dir(&folder).run()?;
        fs::write(stamp, lock)?;
    }
    // First on PATH, because Debian's old wasm-opt gives a module that fails at start-up.
    shell.put_first_on_path(folder.join("node_modules/.bin"));
    Ok(())
}
