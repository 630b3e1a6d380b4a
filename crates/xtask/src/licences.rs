//! Collects the licence notices of the project, and of all code that the site ships.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use fs_err as fs;
use serde_json::Value;

use crate::shell::{Run, Shell};
use crate::tools::WASM;

/// The notices of packages that were published without theirs, copied from their repositories.
const MISSING_NOTICES: &str = "crates/xtask/assets/licences";

struct Package {
    name: String,
    version: String,
    /// The licence as an SPDX expression.
    licence: String,
    folder: PathBuf,
}

/// The text of `licences.txt`. Packages with the same notice share one copy of it.
pub fn notices(shell: &Shell) -> Result<String> {
    let apache = fs::read_to_string(shell.root.join("LICENSE-APACHE"))?;
    let mut packages_by_notice = BTreeMap::<String, Vec<String>>::new();
    packages_by_notice
        .insert(apache.clone(), vec!["SUIG Playground".into(), "Rust's standard library".into()]);
    for package in crates(shell)?.into_iter().chain(npm_packages(&shell.root.join("www"))?) {
        let mut notices = package.notices(&shell.root)?;
        if notices.is_empty() {
            // Unlike the MIT licence, this one has no copyright line that we would have to find.
            let is_apache = package.licence.contains("OR Apache-2.0");
            ensure!(is_apache, "{0} has no licence file; add {MISSING_NOTICES}/{0}.txt", package.name);
            notices.push(apache.clone());
        }
        for notice in notices {
            packages_by_notice
                .entry(notice)
                .or_default()
                .push(format!("{} {}", package.name, package.version));
        }
    }

    let mut text = String::from(
        "SUIG Playground is licensed under MIT or Apache-2.0, at your option.\n\
         It includes the packages that are named below, each above its notice.\n\n",
    );
    text += &fs::read_to_string(shell.root.join("LICENSE-MIT"))?;
    for (notice, packages) in packages_by_notice {
        text += &format!("\n{}\n{}\n\n{}\n", "=".repeat(72), packages.join("\n"), notice.trim_matches('\n'));
    }
    Ok(text)
}

impl Package {
    fn notices(&self, root: &Path) -> Result<Vec<String>> {
        let copied = root.join(MISSING_NOTICES).join(format!("{}.txt", self.name));
        if copied.is_file() {
            return Ok(vec![fs::read_to_string(copied)?]);
        }
        let mut files = BTreeMap::new();
        for file in fs::read_dir(&self.folder)? {
            let file = file?;
            let name = file.file_name().to_string_lossy().to_uppercase();
            if ["LICEN", "COPY", "NOTICE"].iter().any(|start| name.starts_with(start))
                && file.path().is_file()
            {
                files.insert(name, file.path());
            }
        }
        // Where a package offers the choice, we take the shorter licence.
        if files.keys().any(|name| name.contains("MIT")) && !self.licence.contains("AND Apache") {
            files.retain(|name, _| !name.contains("APACHE"));
        }
        files.values().map(|path| Ok(fs::read_to_string(path)?.replace("\r\n", "\n"))).collect()
    }
}

/// The crates of others that are linked into the page or a worker.
fn crates(shell: &Shell) -> Result<Vec<Package>> {
    let tree = format!(
        "cargo tree --locked -p suig-web -p suig-worker --target {WASM} --edges normal,no-proc-macro --prefix none"
    );
    let tree = shell.command(&tree).read()?;
    let linked: BTreeSet<&str> = tree.lines().map(|line| line.trim_end_matches(" (*)")).collect();
    let metadata = shell
        .command(&format!("cargo metadata --locked --format-version 1 --filter-platform {WASM}"))
        .read()?;
    let metadata: Value = serde_json::from_str(&metadata)?;

    let mut crates = Vec::new();
    for entry in metadata["packages"].as_array().context("cargo's metadata lists no packages")? {
        let [name, version, licence, manifest] =
            ["name", "version", "license", "manifest_path"].map(|key| text(entry, key));
        // The tree prints a path after each of our own crates, so they are not found in it.
        if linked.contains(format!("{name} v{version}").as_str()) {
            crates.push(Package { name, version, licence, folder: Path::new(&manifest).with_file_name("") });
        }
    }
    Ok(crates)
}

/// The packages that `folder` needs for more than building.
fn npm_packages(folder: &Path) -> Result<Vec<Package>> {
    let lock: Value = serde_json::from_slice(&fs::read(folder.join("package-lock.json"))?)?;
    let mut packages = Vec::new();
    for (path, entry) in lock["packages"].as_object().context("npm's lock file lists no packages")? {
        if let Some((_, name)) = path.rsplit_once("node_modules/")
            && entry["dev"] != true
        {
            let [version, licence] = ["version", "license"].map(|key| text(entry, key));
            packages.push(Package { name: name.into(), version, licence, folder: folder.join(path) });
        }
    }
    Ok(packages)
}

fn text(object: &Value, key: &str) -> String {
    object[key].as_str().unwrap_or_default().into()
}
