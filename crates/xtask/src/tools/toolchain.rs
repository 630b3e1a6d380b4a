//! Sets up a Rust toolchain that builds for wasm: the user's own if rustup can complete it, or else Debian's.

use std::path::Path;

use anyhow::{Result, ensure};
use fs_err as fs;

use super::apt::as_root;
use crate::shell::{Run, Shell};

pub const WASM: &str = "wasm32-unknown-unknown";

/// A shell whose cargo builds for wasm, and also has clippy and rustfmt if `with_linters`.
pub fn wasm_toolchain(shell: &Shell, with_linters: bool) -> Result<Shell> {
    let mut own = shell.clone();
    // The wasm builds have a folder of their own, so that two toolchains never undo each other's work.
    own.target = shell.target.join("wasm");
    if is_complete(&own, with_linters) {
        return Ok(own);
    }
    let links = shell.cache.join("debian-rust/bin");
    let mut debian = own.clone();
    debian.put_first_on_path(links.clone());
    if is_complete(&debian, with_linters) {
        return Ok(debian);
    }

    eprintln!("Installing Rust's {WASM} target");
    if add_with_rustup(&own, with_linters).is_ok() && is_complete(&own, with_linters) {
        return Ok(own);
    }
    ensure!(shell.find("apt-get").is_some(), "rustup cannot add {WASM}; install that target, and try again");
    eprintln!(
        "rustup cannot add it. Installing Debian's rustc-web, and building the target's library. This takes minutes, once."
    );
    fs::create_dir_all(&links)?;
    as_root(shell, "bash crates/xtask/assets/debian-wasm-toolchain.sh").arg(&links).run()?;
    ensure!(
        is_complete(&debian, with_linters),
        "Debian's toolchain was installed, but cannot build for {WASM}"
    );
    Ok(debian)
}

/// Whether the shell's toolchain has the standard library for wasm, and the linters if they are asked for.
fn is_complete(shell: &Shell, with_linters: bool) -> bool {
    let library = shell.command(&format!("rustc --print target-libdir --target {WASM}")).read();
    let has_linters =
        || shell.prints("cargo clippy --version", "clippy") && shell.prints("cargo fmt --version", "rustfmt");
    library.is_ok_and(|folder| Path::new(&folder).is_dir()) && (!with_linters || has_linters())
}

fn add_with_rustup(shell: &Shell, with_linters: bool) -> Result<()> {
    shell.command(&format!("rustup target add {WASM}")).run()?;
    if with_linters {
        shell.command("rustup component add clippy rustfmt").run()?;
    }
    Ok(())
}
