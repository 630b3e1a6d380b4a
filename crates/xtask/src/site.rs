//! Builds `dist/`: the page by Trunk, then the deck, the manual, the licences and the offline file.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use base64::{Engine, engine::general_purpose::STANDARD};
use flate2::{Compression, write::GzEncoder};
use fs_err as fs;
use percent_encoding::{AsciiSet, CONTROLS, percent_encode};

use crate::shell::{Run, Shell};
use crate::{licences, manual, tools};

/// The files of the lecture deck: where each is in the checkout, and its name in `dist/deck/`.
const DECK: [(&str, &str); 5] = [
    ("www/deck/suig-reveal.js", "suig-reveal.js"),
    ("www/deck/index.html", "index.html"),
    ("www/node_modules/reveal.js/dist/reveal.js", "reveal.js"),
    ("www/node_modules/reveal.js/dist/reveal.css", "reveal.css"),
    ("www/node_modules/reveal.js/LICENSE", "reveal.js-LICENSE.txt"),
];

/// The worker `all_jobs` does their jobs in half of their size. The checker stays, since it loads with the page.
const WORKERS_LEFT_OUT_OFFLINE: [&str; 5] = ["cases", "exporter", "finder", "marker", "reporter"];

/// Sets up the tools that the site needs, and returns a shell that builds for wasm.
pub fn set_up(shell: &mut Shell) -> Result<Shell> {
    tools::npm_packages(shell, "www")?;
    tools::TRUNK.set_up(shell)?;
    tools::WASM_BINDGEN.set_up(shell)?;
    tools::wasm_toolchain(shell, false)
}

/// Builds the site, and returns its folder.
pub fn build(shell: &mut Shell) -> Result<PathBuf> {
    let wasm = set_up(shell)?;
    // --offline keeps Trunk from fetching tools, but Trunk passes it on to cargo, so the crates are fetched first.
    wasm.command("cargo fetch --locked").run()?;
    // Trunk reads NO_COLOR as its own flag, and takes only `true` or `false`.
    wasm.command("trunk build --release --locked --offline").env_remove("NO_COLOR").run()?;

    let dist = shell.root.join("dist");
    fs::create_dir_all(dist.join("deck"))?;
    for (source, name) in DECK {
        fs::copy(shell.root.join(source), dist.join("deck").join(name))?;
    }
    manual::build(&shell.root, &dist.join("manual"))?;
    fs::write(dist.join("licences.txt"), licences::notices(shell)?)?;
    fs::write(dist.join("offline.html"), offline_page(&dist)?)?;
    Ok(dist)
}

/// The page as one file: `index.html`, with a data URL in the place of each file that it names.
fn offline_page(dist: &Path) -> Result<String> {
    let mut page = fs::read_to_string(dist.join("index.html"))?;
    // The preload link would hold a second copy of the script.
    let start = page.find("<link rel=\"modulepreload\"").context("index.html lacks its preload link")?;
    let end = start + page[start..].find('>').context("a link is not closed")?;
    page.replace_range(start..=end, "");
    for file in fs::read_dir(dist)? {
        let path = file?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if ["index.html", "404.html", "offline.html"].contains(&&*name) {
            continue;
        }
        let Some(media_type) = media_type(&path) else { continue };
        let spellings = [format!("\"./{name}\""), format!("\"{name}\"")];
        let reference = spellings.iter().find(|it| page.contains(*it));
        let reference = reference.with_context(|| format!("index.html does not name {name}"))?;
        let is_left_out = WORKERS_LEFT_OUT_OFFLINE.iter().any(|worker| name.starts_with(worker));
        let url = if is_left_out { String::new() } else { data_url(&name, media_type, &fs::read(&path)?)? };
        page = page.replace(reference, &format!("\"{url}\""));
    }
    ensure!(!page.contains("\"./"), "the offline page still names a file");
    Ok(page)
}

/// The large files are packed, and the page's loader unpacks each on first use.
fn data_url(name: &str, media_type: &str, content: &[u8]) -> Result<String> {
    // The licences stay legible to someone who reads the file itself.
    const ESCAPED: &AsciiSet = &CONTROLS.add(b'%').add(b'#').add(b'"').add(b'&').add(b'<');
    Ok(if media_type.starts_with("text/plain") {
        format!("data:{media_type},{}", percent_encode(content, ESCAPED))
    } else if media_type == "application/wasm" || name.starts_with("editor") {
        let mut packer = GzEncoder::new(Vec::new(), Compression::best());
        packer.write_all(content)?;
        format!("data:{media_type};encoding=gzip;base64,{}", STANDARD.encode(packer.finish()?))
    } else {
        format!("data:{media_type};base64,{}", STANDARD.encode(content))
    })
}

pub fn media_type(path: &Path) -> Option<&'static str> {
    Some(match path.extension()?.to_str()? {
        "html" => "text/html; charset=utf-8",
        "txt" => "text/plain; charset=utf-8",
        "js" => "text/javascript",
        "css" => "text/css",
        "svg" => "image/svg+xml",
        "png" => "image/png",
        "gif" => "image/gif",
        "wasm" => "application/wasm",
        _ => return None,
    })
}
