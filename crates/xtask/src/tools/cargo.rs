//! Sets up the programs that cargo builds. It tries PATH, then the cache, then a build from source.
//!
//! No prebuilt program is downloaded. Each build uses a lock file, so cargo checks every crate against a pinned sum.

use std::env::consts::EXE_SUFFIX;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};
use fs_err as fs;
use semver::{Version, VersionReq};

use crate::shell::{Run, Shell};

/// A program that cargo can build.
pub struct CargoTool {
    package: &'static str,
    version: &'static str,
    program: &'static str,
    /// The versions of an installed copy that will do.
    accepted: &'static str,
    lock: Lock,
}

enum Lock {
    /// The package's own lock file, which `cargo install` uses with these flags.
    Published { flags: &'static str },
    /// The lock file beside this manifest of ours, from which these programs are built.
    Ours { manifest: &'static str, programs: &'static [&'static str] },
}

pub const TRUNK: CargoTool = CargoTool {
    package: "trunk",
    version: "0.21.14",
    program: "trunk",
    // Earlier versions ignore `data-wasm-opt-params`. Trunk.toml has the same range.
    accepted: ">=0.21.3, <0.22",
    lock: Lock::Published { flags: "--no-default-features --features rustls" },
};

/// The tool must have exactly the version of the workspace's `wasm-bindgen` crate.
pub const WASM_BINDGEN: CargoTool = CargoTool {
    package: "wasm-bindgen-cli",
    version: "0.2.130",
    program: "wasm-bindgen",
    accepted: "=0.2.130",
    lock: Lock::Ours {
        manifest: "crates/xtask/assets/wasm-bindgen/Cargo.toml",
        programs: &["wasm-bindgen", "wasm-bindgen-test-runner"],
    },
};

pub const CARGO_FUZZ: CargoTool = CargoTool {
    package: "cargo-fuzz",
    version: "0.13.2",
    program: "cargo-fuzz",
    accepted: "^0.13",
    lock: Lock::Published { flags: "" },
};

impl CargoTool {
    /// Makes sure that a working copy of the tool is on the shell's PATH.
    pub fn set_up(&self, shell: &mut Shell) -> Result<()> {
        let Self { package, version, .. } = self;
        let works = |shell: &Shell| {
            shell
                .command(&format!("{} --version", self.program))
                .read()
                .is_ok_and(|words| self.accepts(&words))
        };
        if works(shell) {
            return Ok(());
        }
        let home = shell.cache.join(format!("{package}-{version}"));
        shell.put_first_on_path(home.join("bin"));
        if works(shell) {
            return Ok(());
        }
        eprintln!("Building {package} {version} into {}. This takes a few minutes, once.", home.display());
        self.build(shell, &home)?;
        ensure!(works(shell), "{package} was installed, but does not run");
        Ok(())
    }

    /// Whether `words`, which `--version` has printed, name a version that will do.
    fn accepts(&self, words: &str) -> bool {
        let accepted = VersionReq::parse(self.accepted).expect("a test reads each range");
        let version = words.split_whitespace().find_map(|word| Version::parse(word).ok());
        version.is_some_and(|version| accepted.matches(&version))
    }

    fn build(&self, shell: &Shell, home: &Path) -> Result<()> {
        let Self { package, version, .. } = self;
        let target = tempfile::tempdir()?;
        let cargo = |arguments: &str| -> Command {
            let mut command = shell.command(&format!("cargo {arguments} --locked"));
            // Optimising these tools takes longer than it ever saves.
            command.envs([("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0"), ("CARGO_PROFILE_RELEASE_LTO", "off")]);
            command.env("CARGO_TARGET_DIR", target.path());
            command
        };
        match self.lock {
            Lock::Published { flags } => {
                cargo(&format!("install {package}@{version} --force {flags}")).arg("--root").arg(home).run()
            }
            Lock::Ours { manifest, programs } => {
                cargo(&format!("build --release -p {package} --manifest-path {manifest}")).run()?;
                fs::create_dir_all(home.join("bin"))?;
                for program in programs {
                    let file = format!("{program}{EXE_SUFFIX}");
                    fs::copy(target.path().join("release").join(&file), home.join("bin").join(file))?;
                }
                Ok(())
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_version_that_works_is_accepted() {
        for (version, is_accepted) in
            [("0.21.0", false), ("0.21.2", false), ("0.21.3", true), ("0.21.14", true), ("0.22.0", false)]
        {
            assert_eq!(TRUNK.accepts(&format!("trunk {version}")), is_accepted, "{version}");
        }
        assert!(include_str!("../../../../Trunk.toml").contains(TRUNK.accepted));
        assert!(!WASM_BINDGEN.accepts("wasm-bindgen 0.2.1300"));
        for tool in [TRUNK, WASM_BINDGEN, CARGO_FUZZ] {
            assert!(tool.accepts(&format!("{} {} (abc)", tool.program, tool.version)));
        }
    }
}
