//! Takes bytes off the page's first load that Trunk leaves in.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use regex_lite::{Captures, Regex};

use crate::shell::{Run, Shell};

pub fn shrink_page(shell: &Shell, dist: &Path) -> Result<()> {
    let is_script = |name: &String| name.starts_with("page-") && name.ends_with(".js");
    let mut names = fs::read_dir(dist)?.filter_map(|file| file.ok()?.file_name().into_string().ok());
    let name = names.find(is_script).context("Trunk wrote no page script")?;
    let (script_path, module_path) = (dist.join(&name), dist.join(name.replace(".js", "_bg.wasm")));

    let script = shell.command("esbuild --minify --format=esm").arg(&script_path).read()?;
    let mut module = fs::read(&module_path)?;
    fs::write(script_path, number_imports(&script, &mut module)?)?;
    fs::write(module_path, module)?;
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

/// Each import's name ends in a hash, in both files, and hashes do not compress. A number of the
/// same length does, and leaves the module's offsets as they are.
fn number_imports(script: &str, module: &mut [u8]) -> Result<String> {
    let mut count = 0;
    let rename = |import: &Captures<'_>| {
        let (old, new) = (&import[0], format!("{}{count:016}:", &import[1]));
        let name = old.trim_end_matches(':').as_bytes();
        let Some(at) = module.windows(name.len()).position(|window| window == name) else {
            return old.to_owned();
        };
        module[at..at + name.len()].copy_from_slice(&new.as_bytes()[..name.len()]);
        count += 1;
        new
    };
    Ok(Regex::new(r"(__wbg_\w+_)[0-9a-f]{16}:")?.replace_all(script, rename).into_owned())
}
