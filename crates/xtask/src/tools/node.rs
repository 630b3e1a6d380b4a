//! Sets up a recent Node.js, and installs packages from npm.

use anyhow::{Result, ensure};
use fs_err as fs;

use super::apt::program;
use super::version::major_version;
use crate::shell::{Run, Shell};

/// The oldest Node.js that Playwright runs on. Debian 12 and Ubuntu 24.04 have 18.
const OLDEST_NODE: u32 = 20;
/// The oldest npm that reads our lock files.
const OLDEST_NPM: u32 = 7;
const PINNED_NODE: &str = "22.23.3";
/// npm is pinned too, because Debian's npm runs only under Debian's own Node.js.
const PINNED_NPM: &str = "10.9.11";

/// Installs the npm packages of `folder` unless they are up to date, and puts their programs on PATH.
pub fn npm_packages(shell: &mut Shell, folder: &str) -> Result<()> {
    program(shell, "npm", "nodejs npm")?;
    let is_recent = |program, oldest| major_version(shell.command(program)) >= Some(oldest);
    if !is_recent("node", OLDEST_NODE) || !is_recent("npm", OLDEST_NPM) {
        pinned_node(shell)?;
    }
    let folder = shell.root.join(folder);
    let lock = fs::read(folder.join("package-lock.json"))?;
    // The stamp is a copy of the lock file that was installed last.
    let stamp = folder.join("node_modules/.installed-lock");
    if fs::read(&stamp).ok().as_ref() != Some(&lock) {
        eprintln!("Installing npm packages into {}", folder.join("node_modules").display());
        // Under NODE_ENV=production, npm would leave out every package that we use.
        shell.command("npm ci --include=dev").current_dir(&folder).run()?;
        fs::write(stamp, lock)?;
    }
    // These programs go first on PATH, because Debian's old wasm-opt gives a module that fails at start-up.
    shell.put_first_on_path(folder.join("node_modules/.bin"));
    Ok(())
}

/// Puts a Node.js and an npm of known versions on PATH. The system's npm fetches them.
pub fn pinned_node(shell: &mut Shell) -> Result<()> {
    program(shell, "npm", "nodejs npm")?;
    let system_shell = shell.clone();
    let home = shell.cache.join(format!("node-{PINNED_NODE}-npm-{PINNED_NPM}"));
    for bin in &["node_modules/.bin", "node_modules/node/bin"] {
        shell.put_first_on_path(home.join(bin));
    }
    let works = || shell.prints("node --version", PINNED_NODE) && shell.prints("npm --version", PINNED_NPM);
    if !works() {
        eprintln!(
            "This needs a newer Node.js than may be on PATH. Installing {PINNED_NODE} into {}",
            home.display()
        );
        fs::create_dir_all(&home)?;
        fs::write(home.join("package.json"), "{}")?;
        system_shell
            .command(&format!("npm install node@{PINNED_NODE} npm@{PINNED_NPM}"))
            .current_dir(&home)
            .run()?;
        ensure!(
            works(),
            "Node.js {PINNED_NODE} does not run here; put Node.js {OLDEST_NODE} or later on PATH"
        );
    }
    Ok(())
}
