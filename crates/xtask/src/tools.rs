//! Finds or installs each tool: PATH first, then the cache, then a download, then a build.

use std::env::consts::{ARCH, OS};
use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};

use crate::shell::{Run, Shell};

pub const WASM: &str = "wasm32-unknown-unknown";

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

/// A shell whose cargo builds for wasm, and also has clippy and rustfmt if `with_linters`.
pub fn wasm_toolchain(shell: &Shell, with_linters: bool) -> Result<Shell> {
    let is_complete = |shell: &Shell| {
        let library = shell.command(&format!("rustc --print target-libdir --target {WASM}")).read();
        library.is_ok_and(|folder| Path::new(&folder).is_dir())
            && (!with_linters
                || shell.prints("cargo clippy --version", "clippy")
                    && shell.prints("cargo fmt --version", "rustfmt"))
    };
    let mut own = shell.clone();
    // Apart from the host's builds, so that two toolchains never undo each other's work.
    own.target = shell.target.join("wasm");
    let (mut debian, links) = (own.clone(), shell.cache.join("debian-rust/bin"));
    debian.put_first_on_path(links.clone());
    if let Some(ready) = [&own, &debian].into_iter().find(|shell| is_complete(shell)) {
        return Ok(ready.clone());
    }

    eprintln!("Installing Rust's {WASM} target");
    let linters = || own.command("rustup component add clippy rustfmt").run();
    let added = own
        .command(&format!("rustup target add {WASM}"))
        .run()
        .and_then(|()| if with_linters { linters() } else { Ok(()) });
    if added.is_ok() && is_complete(&own) {
        return Ok(own);
    }
    ensure!(shell.find("apt-get").is_some(), "rustup cannot add {WASM}; install that target, and try again");
    eprintln!(
        "rustup cannot add it. Installing Debian's rustc-web, and building the target's library. This takes minutes, once."
    );
    fs::create_dir_all(&links)?;
    as_root(shell, "bash crates/xtask/assets/debian-wasm-toolchain.sh").arg(&links).run()?;
    ensure!(is_complete(&debian), "Debian's toolchain was installed, but cannot build for {WASM}");
    Ok(debian)
}

fn as_root(shell: &Shell, line: &str) -> Command {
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
