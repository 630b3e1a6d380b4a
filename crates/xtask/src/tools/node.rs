//! Node.js, and packages from npm.

use std::fs;

use anyhow::{Result, ensure};

use super::apt::program;
use super::version::major_version;
use crate::shell::{Run, Shell};

/// Playwright's least. Debian 12 and Ubuntu 24.04 have 18.
const OLDEST_NODE: u32 = 20;
const NODE_PACKAGE: &str = "node@22.23.3";
/// The first that reads our lock files.
const OLDEST_NPM: u32 = 7;

/// Installs the npm packages of `folder` unless they are up to date, and puts their programs on PATH.
pub fn npm_packages(shell: &mut Shell, folder: &str) -> Result<()> {
    // Debian's npm runs only under Debian's own Node.
    let with_own_node = shell.without_tools();
    program(&with_own_node, "npm", "nodejs npm")?;
    ensure!(
        major_version(with_own_node.command("npm")) >= Some(OLDEST_NPM),
        "this needs npm {OLDEST_NPM} or later, and the one on PATH is older or does not run"
    );
    recent_node(shell, &with_own_node)?;

    let folder = shell.root.join(folder);
    let (lock, stamp) =
        (fs::read(folder.join("package-lock.json"))?, folder.join("node_modules/.installed-lock"));
    if fs::read(&stamp).ok().as_ref() != Some(&lock) {
        eprintln!("Installing npm packages into {}", folder.join("node_modules").display());
        with_own_node.command("npm ci --loglevel=error").current_dir(&folder).run()?;
        fs::write(stamp, lock)?;
    }
    // First on PATH, because Debian's old wasm-opt gives a module that fails at start-up.
    shell.put_first_on_path(folder.join("node_modules/.bin"));
    Ok(())
}

fn recent_node(shell: &mut Shell, with_own_node: &Shell) -> Result<()> {
    let is_recent = |shell: &Shell| major_version(shell.command("node")) >= Some(OLDEST_NODE);
    if is_recent(shell) {
        return Ok(());
    }
    let home = shell.cache.join(NODE_PACKAGE.replace('@', "-"));
    shell.put_first_on_path(home.join("node_modules/node/bin"));
    if is_recent(shell) {
        return Ok(());
    }
    eprintln!(
        "The Node.js on PATH is older than {OLDEST_NODE}. Installing {NODE_PACKAGE} into {}",
        home.display()
    );
    fs::create_dir_all(&home)?;
    fs::write(home.join("package.json"), "{}")?;
    with_own_node.command(&format!("npm install {NODE_PACKAGE}")).current_dir(&home).run()?;
    ensure!(is_recent(shell), "{NODE_PACKAGE} does not run here; put Node.js {OLDEST_NODE} or later on PATH");
    Ok(())
}
