//! Sets up the programs that cargo can install. It tries PATH, then the cache, then a download, then a build.

use std::env::consts::{ARCH, OS};
use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::shell::{Run, Shell};

/// A program that cargo can install.
pub struct CargoTool {
    package: &'static str,
    version: &'static str,
    program: &'static str,
    /// What `--version` has to print for an installed copy to be used.
    accepted: &'static str,
    archive: Option<Archive>,
    install_flags: &'static str,
}

/// A prebuilt release.
struct Archive {
    /// The address without its extension. `{version}` and `{host}` stand for the version and the platform.
    url: &'static str,
    linux_libc: &'static str,
    windows_extension: &'static str,
}

pub const TRUNK: CargoTool = CargoTool {
    package: "trunk",
    version: "0.21.14",
    program: "trunk",
    accepted: "trunk 0.21.",
    archive: Some(Archive {
        url: "https://github.com/trunk-rs/trunk/releases/download/v{version}/trunk-{host}",
        linux_libc: "gnu",
        windows_extension: "zip",
    }),
    install_flags: "--locked --no-default-features --features rustls",
};

/// The tool must have exactly the version of the workspace's `wasm-bindgen` crate. It is installed without
/// `--locked`, because its lock file does not resolve everywhere.
pub const WASM_BINDGEN: CargoTool = CargoTool {
    package: "wasm-bindgen-cli",
    version: "0.2.130",
    program: "wasm-bindgen",
    accepted: "wasm-bindgen 0.2.130",
    archive: Some(Archive {
        url: "https://github.com/wasm-bindgen/wasm-bindgen/releases/download/{version}/wasm-bindgen-{version}-{host}",
        linux_libc: "musl",
        windows_extension: "tar.gz",
    }),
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
    /// Makes sure that a working copy of the tool is on the shell's PATH.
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
        self.build_from_source(shell, &home)?;
        ensure!(works(shell), "{package} was installed, but does not run");
        Ok(())
    }

    fn build_from_source(&self, shell: &Shell, home: &Path) -> Result<()> {
        let Self { package, version, install_flags, .. } = self;
        let mut install =
            shell.command(&format!("cargo install {package}@{version} --force {install_flags} --root"));
        install.arg(home);
        // Optimising these tools takes longer than it ever saves.
        install.envs([("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0"), ("CARGO_PROFILE_RELEASE_LTO", "off")]);
        install.env_remove("CARGO_TARGET_DIR").run()
    }

    fn archive_url(&self, os: &str, arch: &str) -> Option<String> {
        let Archive { url, linux_libc, windows_extension } = self.archive.as_ref()?;
        let (host, extension) = match os {
            "linux" => (format!("{arch}-unknown-linux-{linux_libc}"), "tar.gz"),
            "macos" => (format!("{arch}-apple-darwin"), "tar.gz"),
            // Windows on Arm runs these too.
            "windows" => ("x86_64-pc-windows-msvc".into(), *windows_extension),
            _ => return None,
        };
        Some(format!("{}.{extension}", url.replace("{version}", self.version).replace("{host}", &host)))
    }

    /// Unpacks the prebuilt release into the folder `bin` of `home`.
    fn download(&self, shell: &Shell, home: &Path) -> Result<()> {
        let url = self.archive_url(OS, ARCH).context("there is no prebuilt archive")?;
        let archive = home.join("download");
        let bin = home.join("bin");
        fs::create_dir_all(&bin)?;
        shell
            .command("curl --fail --silent --location --connect-timeout 10 --max-time 300 --output")
            .arg(&archive)
            .arg(url)
            .run()?;
        // Windows' own tar reads zip files. Git's, which may come first on PATH, does not.
        let tar =
            env::var_os("SystemRoot").map_or("tar".into(), |root| Path::new(&root).join("System32/tar.exe"));
        let is_nested = shell.program(&tar).arg("-tf").arg(&archive).read()?.contains('/');
        let strip = if is_nested { "--strip-components=1" } else { "--strip-components=0" };
        shell.program(&tar).arg("-xf").arg(&archive).arg(strip).arg("-C").arg(&bin).run()?;
        Ok(fs::remove_file(archive)?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_system_gets_the_archive_that_is_published_for_it() {
        for (tool, os, arch, file) in [
            (TRUNK, "windows", "x86_64", "v0.21.14/trunk-x86_64-pc-windows-msvc.zip"),
            (TRUNK, "macos", "aarch64", "v0.21.14/trunk-aarch64-apple-darwin.tar.gz"),
            (
                WASM_BINDGEN,
                "windows",
                "aarch64",
                "0.2.130/wasm-bindgen-0.2.130-x86_64-pc-windows-msvc.tar.gz",
            ),
            (
                WASM_BINDGEN,
                "linux",
                "x86_64",
                "0.2.130/wasm-bindgen-0.2.130-x86_64-unknown-linux-musl.tar.gz",
            ),
        ] {
            assert_eq!(tool.archive_url(os, arch).unwrap().split_once("/download/").unwrap().1, file);
        }
        assert_eq!(TRUNK.archive_url("freebsd", "x86_64"), None);
    }
}
