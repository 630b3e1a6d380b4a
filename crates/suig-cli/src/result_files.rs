//! The files that `suig prove` writes beside its answer: a certificate, a theorem and a chart.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use suig_check::{Assessment, Check, EveryPhi, Verdict};
use suig_results::{Certificate, Origin, chart_as_svg, chart_as_tikz, latex_of_every_phi, latex_of_proof};

use crate::terminal::tell;

#[derive(clap::Args)]
pub struct ResultFiles {
    /// Write a proof that `coqc FILE.v` checks
    #[arg(long, value_name = "FILE.v")]
    certificate: Option<PathBuf>,
    /// Write the result in LaTeX: a proof as a theorem, and a failure as a proposition
    #[arg(long, value_name = "FILE.tex")]
    theorem: Option<PathBuf>,
    /// Write the chart of the worst rounds, as FILE.svg or as TikZ in FILE.tex
    #[arg(long, value_name = "FILE")]
    chart: Option<PathBuf>,
}

impl ResultFiles {
    /// Refuses what cannot be written at once, and not after a long proof.
    pub fn ensure_possible(&self, has_one_phi: bool) -> Result<()> {
        for path in [&self.certificate, &self.theorem, &self.chart].into_iter().flatten() {
            ensure!(has_one_phi, "{} would be for one φ, so give no range", path.display());
            ensure_writable(path)?;
        }
        if let Some(path) = &self.chart {
            ensure!(
                has_extension(path, "svg") || has_extension(path, "tex"),
                "--chart takes a .svg or a .tex file"
            );
        }
        Ok(())
    }

    /// The same for an answer on every φ, which has no worst rounds to draw.
    pub fn ensure_possible_for_every_phi(&self) -> Result<()> {
        ensure!(self.chart.is_none(), "--chart shows the worst rounds at one φ, so give a number to --phi");
        self.ensure_possible(true)
    }

    /// Writes each file that can be written.
    pub fn write(&self, answer: &Assessment) -> Result<()> {
        let proof = answer.simplest();
        let origin = origin();
        let results = [
            write_if_asked(&self.certificate, |path| {
                certificate(Certificate::of(proof, &origin)?, proof.check(), path)
            }),
            write_if_asked(&self.theorem, |_| Ok(latex_of_proof(proof, &origin)?)),
            write_if_asked(&self.chart, |path| {
                let draw = if has_extension(path, "svg") { chart_as_svg } else { chart_as_tikz };
                Ok(draw(proof, &origin)?)
            }),
        ];
        report(results, proof.verdict)
    }

    pub fn write_for_every_phi(&self, answer: &EveryPhi) -> Result<()> {
        let origin = origin();
        let results = [
            write_if_asked(&self.certificate, |path| {
                certificate(Certificate::of_every_phi(answer, &origin)?, answer.check(), path)
            }),
            write_if_asked(&self.theorem, |_| Ok(latex_of_every_phi(answer, &origin)?)),
        ];
        report(results, answer.verdict())
    }
}

/// Without a proof a missing file is no surprise, so it is only a warning, and the exit status stays that of the verdict.
fn report(results: impl IntoIterator<Item = Result<()>>, verdict: Verdict) -> Result<()> {
    let mut errors: Vec<_> = results.into_iter().filter_map(Result::err).collect();
    let last = errors.pop_if(|_| verdict == Verdict::Holds);
    for error in errors {
        tell("warning", &format!("{error:#}"));
    }
    last.map_or(Ok(()), Err)
}

/// The command line has no address, so its links are fragments.
pub fn origin() -> Origin {
    Origin::new("", env!("SUIG_BUILD"))
}

/// Refuses a mistyped path.
pub fn ensure_writable(path: &Path) -> Result<()> {
    let folder = path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
    ensure!(folder.is_dir(), "cannot write {}: there is no folder {}", path.display(), folder.display());
    ensure!(!path.is_dir(), "cannot write {}: it is a folder", path.display());
    Ok(())
}

pub fn write_if_asked(path: &Option<PathBuf>, text: impl FnOnce(&Path) -> Result<String>) -> Result<()> {
    let Some(path) = path else { return Ok(()) };
    let text = text(path).with_context(|| format!("{} was not written", path.display()))?;
    fs::write(path, text).with_context(|| format!("cannot write {}", path.display()))
}

fn certificate(Certificate { text, crashes, .. }: Certificate, asked: &Check, path: &Path) -> Result<String> {
    if crashes != asked.crash_model() {
        tell("note", &format!("the certificate proves more, with a bound of its own: it allows {crashes}"));
    }
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let is_identifier =
        !stem.starts_with(char::is_numeric) && stem.chars().all(|c| c.is_alphanumeric() || c == '_');
    if !is_identifier || !has_extension(path, "v") {
        tell(
            "warning",
            "coqc needs a file name like alg2_repaired.v: letters, digits and _, with no digit first",
        );
    }
    Ok(text)
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}
