//! Programs that cargo can install: PATH first, then the cache, then a download, then a build.

use std::env::consts::{ARCH, OS};
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};

use crate::shell::{Run, Shell};

/// A program that cargo can install.
pub struct CargoTool {
    package: &'static str,
    version: &'static str,
    program: &'static str,
    /// What `--version` must print, for one that is already on PATH to do.
    accepted: &'static str,
    /// A prebuilt archive, with `{host}` for the platform, and the C library of its Linux build.
    archive: Option<(&'static str, &'static str)>,
    install_flags: &'static str,
}

pub const TRUNK: CargoTool = CargoTool {
    package: "trunk",
    version: "0.21.14",
    program: "trunk",
    accepted: "trunk 0.21.",
    archive: Some((
        "https://github.com/trunk-rs/trunk/releases/download/v{version}/trunk-{host}.tar.gz",
        "gnu",
    )),
    install_flags: "--locked --no-default-features --features rustls",
};

/// It must have exactly the version of the crate in the workspace. Its lock file does not resolve everywhere.
pub const WASM_BINDGEN: CargoTool = CargoTool {
    package: "wasm-bindgen-cli",
    version: "0.2.130",
    program: "wasm-bindgen",
    accepted: "wasm-bindgen 0.2.130",
    archive: Some((
        "https://github.com/wasm-bindgen/wasm-bindgen/releases/download/{version}/wasm-bindgen-{version}-{host}.tar.gz",
        "musl",
    )),
    install_flags: "",
};

pub const CARGO_FUZZ: CargoTool = CargoTool {
    package: "cargo-fuzz",
    version: "0.13.2",
    program: "cargo-fuzz",
    accepted: "cargo-fuzz 0.13.",
    archive: None,
    install_flags: "",
};

impl CargoTool {
    pub fn set_up(&self, shell: &mut Shell) -> Result<()> {
        let Self { package, version, .. } = self;
        let works = |shell: &Shell| shell.prints(&format!("{} --version", self.program), self.accepted);
        if works(shell) {
            return Ok(());
        }
        let home = shell.cache.join(format!("{package}-{version}"));
        shell.put_first_on_path(home.join("bin"));
        if works(shell) {
            return Ok(());
        }
        eprintln!("Installing {package} {version} into {}", home.display());
        if self.download(shell, &home).is_ok() && works(shell) {
            return Ok(());
        }
        eprintln!(
            "No prebuilt {package} could be had, so it is built from source. This takes a few minutes, once."
        );
        let mut install = shell
            .command(&format!("cargo install {package}@{version} --force {} --root", self.install_flags));
        // Optimising these tools takes longer than it ever saves.
        install
            .arg(&home)
            .envs([("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0"), ("CARGO_PROFILE_RELEASE_LTO", "off")]);
        install.env_remove("CARGO_TARGET_DIR").run()?;
        ensure!(works(shell), "{package} was installed, but does not run");
        Ok(())
    }

    fn download(&self, shell: &Shell, home: &Path) -> Result<()> {
        let (url, libc) = self.archive.context("there is no prebuilt archive")?;
        let host = match OS {
            "linux" => format!("{ARCH}-unknown-linux-{libc}"),
            "macos" => format!("{ARCH}-apple-darwin"),
            _ => bail!("there is no prebuilt archive for {OS}"),
        };
        let (archive, bin) = (home.join("download.tar.gz"), home.join("bin"));
        fs::create_dir_all(&bin)?;
        let url = url.replace("{version}", self.version).replace("{host}", &host);
        shell
            .command("curl --fail --silent --location --connect-timeout 10 --max-time 300 --output")
            .arg(&archive)
            .arg(url)
            .run()?;
        let is_nested = shell.command("tar -tzf").arg(&archive).read()?.contains('/');
        let strip = format!("--strip-components={}", u8::from(is_nested));
        shell.command("tar -xzf").arg(&archive).arg(strip).arg("-C").arg(&bin).run()?;
        Ok(fs::remove_file(archive)?)
    }
}
