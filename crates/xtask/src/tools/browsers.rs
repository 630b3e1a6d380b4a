//! The browsers that tests drive.

use std::env;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};

use super::apt::install_packages;
use super::version::major_version;
use crate::shell::Shell;

pub struct Browser {
    name: &'static str,
    /// It may hold the browser's path, and gives that path to the tests.
    variable: &'static str,
    programs: &'static [&'static str],
    /// Where its installers put it, off PATH.
    places: &'static [&'static str],
    /// Debian's name, or Ubuntu's.
    package: &'static str,
    oldest: u32,
}

pub const CHROMIUM: Browser = Browser {
    name: "Chromium",
    variable: "CHROMIUM",
    programs: &["chromium", "google-chrome", "chromium-browser"],
    places: &[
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
    places: &[
        "/Applications/Firefox.app/Contents/MacOS/firefox",
        r"C:\Program Files\Mozilla Firefox\firefox.exe",
    ],
    package: "firefox-esr|firefox",
    // The first that Puppeteer drives.
    oldest: 129,
};

impl Browser {
    /// Its variable and its path.
    pub fn set_up(&self, shell: &Shell) -> Result<(&'static str, PathBuf)> {
        let Self { name, variable, package, oldest, .. } = *self;
        if self.find(shell).is_none() {
            let what = format!("{name} (or its path in {variable})");
            install_packages(shell, &what, &format!("{package} fonts-dejavu-core"))?;
        }
        let path = self.find(shell).with_context(|| format!("{name} is not on PATH"))?;
        // On Windows, asking for the version opens a window.
        let problem = match if cfg!(windows) { Some(oldest) } else { major_version(shell.program(&path)) } {
            Some(major) if major >= oldest => return Ok((variable, path)),
            Some(major) => format!("is version {major}"),
            None => "does not run (on Ubuntu it needs snapd)".into(),
        };
        bail!("{} {problem}; put the path of {name} {oldest} or later in {variable}", path.display())
    }

    fn find(&self, shell: &Shell) -> Option<PathBuf> {
        let on_path = || self.programs.iter().find_map(|program| shell.find(program));
        let installed = || self.places.iter().map(PathBuf::from).find(|path| path.is_file());
        env::var_os(self.variable).map(Into::into).or_else(on_path).or_else(installed)
    }
}
