//! Builds `dist/`: the page by Trunk, then the deck and the offline file.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use base64::{Engine, engine::general_purpose::STANDARD};

use crate::shell::{Run, Shell};
use crate::tools;

const DECK: [(&str, &str); 5] = [
    ("www/deck/suig-reveal.js", "suig-reveal.js"),
    ("www/deck/index.html", "index.html"),
    ("www/node_modules/reveal.js/dist/reveal.js", "reveal.js"),
    ("www/node_modules/reveal.js/dist/reveal.css", "reveal.css"),
    ("www/node_modules/reveal.js/LICENSE", "reveal.js-LICENSE.txt"),
];

/// Gives a shell that builds for wasm.
pub fn set_up(shell: &mut Shell) -> Result<Shell> {
    tools::npm_packages(shell, "www")?;
    tools::TRUNK.set_up(shell)?;
    tools::WASM_BINDGEN.set_up(shell)?;
    tools::wasm_toolchain(shell, false)
}

pub fn build(shell: &mut Shell) -> Result<PathBuf> {
    let wasm = set_up(shell)?;
    // Trunk's --offline, which keeps it from fetching tools, is also passed on to cargo.
    wasm.command("cargo fetch --locked").run()?;
    // Trunk reads NO_COLOR as its own flag, and takes only `true` or `false`.
    wasm.command("trunk build --release --locked --offline").env_remove("NO_COLOR").run()?;

    let dist = shell.root.join("dist");
    fs::create_dir_all(dist.join("deck"))?;
    for (source, name) in DECK {
        fs::copy(shell.root.join(source), dist.join("deck").join(name))
            .with_context(|| format!("cannot copy {source}"))?;
    }
    fs::write(dist.join("offline.html"), offline_page(&dist)?)?;
    Ok(dist)
}

/// `index.html` with each file that it names as a data URL.
fn offline_page(dist: &Path) -> Result<String> {
    let mut page = fs::read_to_string(dist.join("index.html"))?;
    let start = page.find("<link rel=\"modulepreload\"").context("index.html lacks its preload link")?;
    page.replace_range(start..=start + page[start..].find('>').context("a link is not closed")?, "");
    for file in fs::read_dir(dist)? {
        let path = file?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let is_a_page = ["index.html", "404.html", "offline.html"].contains(&&*name);
        let Some(media_type) = media_type(&path).filter(|_| !is_a_page) else { continue };
        let reference =
            [format!("\"./{name}\""), format!("\"{name}\"")].into_iter().find(|it| page.contains(it));
        let reference = reference.with_context(|| format!("index.html does not name {name}"))?;
        page = page.replace(
            &reference,
            &format!("\"data:{media_type};base64,{}\"", STANDARD.encode(fs::read(&path)?)),
        );
    }
    ensure!(!page.contains("\"./"), "the offline page still names a file");
    Ok(page)
}

pub fn media_type(path: &Path) -> Option<&'static str> {
    Some(match path.extension()?.to_str()? {
        "html" => "text/html; charset=utf-8",
        "js" => "text/javascript",
        "css" => "text/css",
        "svg" => "image/svg+xml",
        "wasm" => "application/wasm",
        _ => return None,
    })
}
