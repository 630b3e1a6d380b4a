//! A Rust toolchain that builds for wasm.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};

use super::apt::as_root;
use crate::shell::{Run, Shell};

pub const WASM: &str = "wasm32-unknown-unknown";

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
