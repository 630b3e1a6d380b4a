//! The tasks that check the project: `test`, `coq`, `interop`, `lint` and `fuzz`.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use fs_err as fs;

use crate::shell::{Run, Shell};
use crate::site;
use crate::tools::{self, WASM};

const PUBLISHED: [&str; 9] = [
    "suig-sim",
    "suig-latex",
    "suig-link",
    "suig-check",
    "suig-search",
    "suig-figure",
    "suig-lesson",
    "suig-results",
    "suig-cli",
];
// These two crates are outside the workspace, because they cannot share its features or flags.
const NO_STD_MANIFEST: &str = "tests/no-std/Cargo.toml";
const FUZZ_MANIFEST: &str = "tests/fuzz/Cargo.toml";

pub fn test(shell: &mut Shell) -> Result<()> {
    // Every tool is set up first, so that a missing or old one shows before the long build.
    tools::npm_packages(shell, "tests")?;
    let chromium = tools::CHROMIUM.set_up(shell)?;
    let wasm = site::set_up(shell)?;

    // xtask may have only unit tests: any other would rebuild it while it runs, which Windows refuses.
    shell.command("cargo test --locked --workspace").run()?;
    shell.command("cargo build --locked --manifest-path").arg(NO_STD_MANIFEST).run()?;
    test_packages(shell)?;

    site::build(shell)?;
    let mut as_wasm =
        wasm.command(&format!("cargo test --locked -p suig-link --test expected_runs --target {WASM}"));
    as_wasm.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER", "wasm-bindgen-test-runner").run()?;
    test_with_node(shell, "tests/browser", &[chromium])
}

pub fn coq(shell: &mut Shell) -> Result<()> {
    tools::program(shell, "coqc", "coq")?;
    shell.command("cargo test --locked --workspace --test coq -- --ignored").run()
}

/// Tests against the heavy outside programs.
pub fn interop(shell: &mut Shell) -> Result<()> {
    ensure!(cfg!(target_os = "linux"), "this task drives WebKitGTK, and so needs Linux");
    // Slidev needs Node.js 22.22.
    tools::pinned_node(shell)?;
    tools::npm_packages(shell, "tests")?;
    tools::npm_packages(shell, "tests/interop")?;
    let browsers = [tools::CHROMIUM.set_up(shell)?, tools::FIREFOX.set_up(shell)?];
    tools::program(shell, "cadical", "cadical")?;
    tools::program(shell, "pandoc", "pandoc")?;
    tools::program(shell, "pdftotext", "poppler-utils")?;
    tools::program(shell, "WebKitWebDriver", "webkit2gtk-driver|webkitgtk-webdriver")?;
    tools::program(shell, "xvfb-run", "xvfb")?;
    tools::program(shell, "xauth", "xauth")?;
    if !["tikz.sty", "beamer.cls", "llncs.cls"]
        .iter()
        .all(|file| shell.prints(&format!("kpsewhich {file}"), file))
    {
        tools::install_packages(
            shell,
            "pdflatex with TikZ, Beamer and llncs",
            "texlive-latex-recommended texlive-pictures texlive-publishers",
        )?;
    }
    coq(shell)?;
    site::build(shell)?;
    test_with_node(shell, "tests/interop", &browsers)
}

/// Builds `suig` from the packaged crates alone, and uses it outside the checkout.
fn test_packages(shell: &Shell) -> Result<()> {
    let packages = PUBLISHED.map(|name| format!("-p {name}")).join(" ");
    shell.command(&format!("cargo package --locked --allow-dirty --no-verify {packages}")).run()?;
    let folder = tempfile::tempdir()?;
    // A workspace of the unpacked crates makes them use each other, and not their releases.
    let mut manifest =
        String::from("[workspace]\nresolver = \"3\"\nmembers = [\"suig-*\"]\n[patch.crates-io]\n");
    for name in PUBLISHED {
        let versioned = format!("{name}-{}", env!("CARGO_PKG_VERSION"));
        let archive = shell.target.join(format!("package/{versioned}.crate"));
        shell.command("tar -xzmf").arg(archive).current_dir(&folder).run()?;
        // Each crate has copies, since a link would be a line of text in a checkout on Windows.
        for file in ["LICENSE-MIT", "LICENSE-APACHE", "README.md"] {
            let packaged = fs::read(folder.path().join(&versioned).join(file))?;
            ensure!(packaged == fs::read(shell.root.join(file))?, "{name} has an outdated copy of {file}");
        }
        manifest += &format!("{name} = {{ path = \"{versioned}\" }}\n");
    }
    fs::write(folder.path().join("Cargo.toml"), manifest)?;
    fs::copy(shell.root.join("Cargo.lock"), folder.path().join("Cargo.lock"))?;
    let suig = |arguments: &str| {
        let mut command = shell.command(&format!("cargo run --quiet --bin suig -- {arguments}"));
        command.current_dir(&folder).env("CARGO_TARGET_DIR", shell.target.join("packaged")).read()
    };
    ensure!(
        suig("run robots=0,1,3")?.ends_with("Gathered on node 1 after round 3."),
        "the packaged `suig run` is wrong"
    );
    ensure!(
        suig("check --alg alg1 --phi 2 --max-span 5")?.contains("Holds: all 6"),
        "the packaged `suig check` is wrong"
    );
    Ok(())
}

/// Runs the `.test.js` files in `folder`. Each of `browsers` is an environment variable and its path.
fn test_with_node(shell: &Shell, folder: &str, browsers: &[(&str, PathBuf)]) -> Result<()> {
    shell.command("cargo build --locked -p suig-cli").run()?;
    let files = fs::read_dir(shell.root.join(folder))?.filter_map(|file| Some(file.ok()?.path()));
    let mut node = shell.command("node --test --test-concurrency=1 --test-reporter=spec");
    // Ubuntu's browsers are snaps, which do not share /tmp, but do see the home folder.
    if Path::new("/snap/bin").is_dir() {
        let shared = shell.target.join("tmp");
        fs::create_dir_all(&shared)?;
        node.env("TMPDIR", shared);
    }
    node.args(files.filter(|path| path.to_string_lossy().ends_with(".test.js")))
        .envs(browsers.iter().cloned())
        .env("SUIG", shell.target.join("debug/suig"))
        .run()
}

pub fn lint(shell: &mut Shell) -> Result<()> {
    tools::npm_packages(shell, "www")?;
    tools::npm_packages(shell, "tests")?;
    let wasm = tools::wasm_toolchain(shell, true)?;
    for manifest in ["Cargo.toml", NO_STD_MANIFEST, FUZZ_MANIFEST] {
        wasm.command(&format!("cargo fmt --all --check --manifest-path {manifest}")).run()?;
        wasm.command(&format!(
            "cargo clippy --locked --workspace --all-targets --manifest-path {manifest} -- -D warnings"
        ))
        .run()?;
    }
    let for_wasm = "--workspace --exclude suig-cli --exclude xtask";
    wasm.command(&format!("cargo clippy --locked {for_wasm} --all-targets --target {WASM} -- -D warnings"))
        .run()?;
    wasm.command("cargo doc --locked --workspace --no-deps --lib")
        .env("RUSTDOCFLAGS", "-D warnings")
        .run()?;
    shell.command("biome ci --error-on-warnings").run()?;
    shell.command("tsc --project www").run()
}

pub fn fuzz(shell: &mut Shell, seconds: u32) -> Result<()> {
    tools::CARGO_FUZZ.set_up(shell)?;
    for (target, seeds) in [
        ("link", "tests/fuzz/seeds"),
        ("rules", "crates/suig-sim/algorithms tests/frozen"),
        ("latex", "tests/inputs"),
        ("lesson", "crates/suig-session/lessons"),
        ("answers", "tests/fuzz/seeds tests/inputs/answers"),
        ("chat", "tests/inputs/answers"),
        ("pages", "tests/inputs/answers"),
        ("xlsx", "tests/inputs/answers"),
        ("ods", "tests/inputs/answers"),
        ("prove", "crates/suig-sim/algorithms"),
    ] {
        let corpus = format!("tests/fuzz/corpus/{target}");
        fs::create_dir_all(shell.root.join(&corpus))?;
        // A sanitizer would need nightly Rust. The crates forbid unsafe code, so they can do without one.
        let run =
            format!("cargo fuzz run --fuzz-dir tests/fuzz --sanitizer none --debug-assertions {target}");
        shell
            .command(&format!(
                "{run} {corpus} {seeds} -- -max_total_time={seconds} -timeout=10 -max_len=2048"
            ))
            .run()?;
    }
    Ok(())
}
