//! Minifies the scripts and styles of the first load, which Trunk leaves as they are.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use regex_lite::Regex;

use crate::shell::{Run, Shell};

pub fn minify_page(shell: &Shell, dist: &Path) -> Result<()> {
    let is_script = |name: &String| name.starts_with("page-") && name.ends_with(".js");
    let mut names = fs::read_dir(dist)?.filter_map(|file| file.ok()?.file_name().into_string().ok());
    let script = dist.join(names.find(is_script).context("Trunk wrote no page script")?);
    fs::write(&script, shell.command("esbuild --minify --format=esm").arg(&script).read()?)?;
    minify_inline_code(shell, &dist.join("index.html"))
}

fn minify_inline_code(shell: &Shell, page_path: &Path) -> Result<()> {
    let mut page = fs::read_to_string(page_path)?;
    let folder = tempfile::tempdir()?;
    for (tag, file) in [("style", "inline.css"), ("script", "inline.js")] {
        let original = page.clone();
        for found in Regex::new(&format!("(?s)<{tag}[^>]*>(.*?)</{tag}>"))?.captures_iter(&original) {
            fs::write(folder.path().join(file), &found[1])?;
            page = page
                .replace(&found[1], &shell.command("esbuild --minify").arg(folder.path().join(file)).read()?);
        }
    }
    Ok(fs::write(page_path, page)?)
}
