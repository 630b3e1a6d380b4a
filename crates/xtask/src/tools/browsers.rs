//! Finds or installs the browsers that the tests drive.

use std::env;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};

use super::apt::install_packages;
use super::version::major_version;
use crate::shell::Shell;

pub struct Browser {
    name: &'static str,
    /// The environment variable in which the user may give the browser's path, and in which the tests get it.
    variable: &'static str,
    /// The browser's names on PATH.
    programs: &'static [&'static str],
    /// The paths at which installers put the browser, outside PATH.
    install_paths: &'static [&'static str],
    /// The package's names on Debian and on Ubuntu, with `|` between them.
    package: &'static str,
    /// The oldest major version that the tests can use.
    oldest: u32,
}

pub const CHROMIUM: Browser = Browser {
    name: "Chromium",
    variable: "CHROMIUM",
    programs: &["chromium", "google-chrome", "chromium-browser"],
    install_paths: &[
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    ],
    package: "chromium|chromium-browser",
    oldest: 117,
};

pub const FIREFOX: Browser = Browser {
    name: "Firefox",
    variable: "FIREFOX",
    programs: &["firefox-esr", "firefox"],
    install_paths: &[
        "/Applications/Firefox.app/Contents/MacOS/firefox",
        r"C:\Program Files\Mozilla Firefox\firefox.exe",
    ],
    package: "firefox-esr|firefox",
    // Puppeteer drives no older Firefox.
    oldest: 129,
};

impl Browser {
    /// Installs the browser if it is missing, and checks its version. Returns its variable and its path.
    pub fn set_up(&self, shell: &Shell) -> Result<(&'static str, PathBuf)> {
        let Self { name, variable, package, oldest, .. } = *self;
        if self.find(shell).is_none() {
            let what = format!("{name} (or its path in {variable})");
            install_packages(shell, &what, &format!("{package} fonts-dejavu-core"))?;
        }
        let path = self.find(shell).with_context(|| format!("{name} is not on PATH"))?;
        // On Windows, asking for the version opens a window.
        let version = if cfg!(windows) { Some(oldest) } else { major_version(shell.program(&path)) };
        let problem = match version {
            Some(major) if major >= oldest => return Ok((variable, path)),
            Some(major) => format!("is version {major}"),
            None => "does not run (on Ubuntu it needs snapd)".into(),
        };
        bail!("{} {problem}; put the path of {name} {oldest} or later in {variable}", path.display())
    }

    fn find(&self, shell: &Shell) -> Option<PathBuf> {
        let on_path = || self.programs.iter().find_map(|program| shell.find(program));
        let installed = || self.install_paths.iter().map(PathBuf::from).find(|path| path.is_file());
        env::var_os(self.variable).map(Into::into).or_else(on_path).or_else(installed)
    }
}
