//! The files that a command writes beside its answer: a certificate, a statement and a chart.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use suig_check::{Assessment, Check, EveryPhi, Verdict};
use suig_results::{Certificate, NoStatement, Origin, Statement, chart_as_svg, chart_as_tikz};

use crate::terminal::{tell, tell_tex_warnings};

#[derive(clap::Args)]
pub struct ResultFiles {
    /// Write a proof that `coqc FILE.v` checks
    #[arg(long, value_name = "FILE.v")]
    certificate: Option<PathBuf>,
    #[command(flatten)]
    statement: StatementFiles,
    /// Write the chart of the worst rounds, as FILE.svg or as TikZ in FILE.tex
    #[arg(long, value_name = "FILE")]
    chart: Option<PathBuf>,
}

#[derive(clap::Args)]
pub struct StatementFiles {
    /// Write the result in LaTeX, as a theorem or a proposition with the model and the table
    #[arg(long, value_name = "FILE.tex")]
    theorem: Option<PathBuf>,
    /// Write that theorem or proposition alone
    #[arg(long, value_name = "FILE.tex")]
    statement: Option<PathBuf>,
}

impl StatementFiles {
    pub fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.theorem.iter().chain(&self.statement)
    }

    pub fn write(&self, statement: impl Fn() -> Result<Statement, NoStatement>) -> [Result<()>; 2] {
        [
            write_if_asked(&self.theorem, |_| Ok(statement()?.in_full(&origin())?)),
            write_if_asked(&self.statement, |_| Ok(statement()?.alone(&origin()))),
        ]
    }
}

impl ResultFiles {
    pub fn ensure_possible(&self, has_one_phi: bool) -> Result<()> {
        ensure_possible(
            self.certificate.iter().chain(self.statement.paths()).chain(&self.chart),
            has_one_phi,
        )?;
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
            write_if_asked(&self.chart, |path| {
                let draw = if has_extension(path, "svg") { chart_as_svg } else { chart_as_tikz };
                Ok(draw(proof, &origin)?)
            }),
        ];
        report(results.into_iter().chain(self.statement.write(|| Statement::of_proof(proof))), proof.verdict)
    }

    pub fn write_for_every_phi(&self, answer: &EveryPhi) -> Result<()> {
        let origin = origin();
        let results = [write_if_asked(&self.certificate, |path| {
            certificate(Certificate::of_every_phi(answer, &origin)?, answer.check(), path)
        })];
        report(
            results.into_iter().chain(self.statement.write(|| Statement::of_every_phi(answer))),
            answer.verdict(),
        )
    }
}

/// Without a proof a missing file is no surprise, so it is only a warning, and the exit status stays that of the verdict.
pub fn report(results: impl IntoIterator<Item = Result<()>>, verdict: Verdict) -> Result<()> {
    let mut errors: Vec<_> = results.into_iter().filter_map(Result::err).collect();
    let last = errors.pop_if(|_| verdict == Verdict::Holds);
    for error in errors {
        tell("warning", &format!("{error:#}"));
    }
    last.map_or(Ok(()), Err)
}

/// The command line has no address, so its links are fragments.
fn origin() -> Origin {
    Origin::new("", env!("SUIG_BUILD"))
}

/// Refuses what cannot be written at once, and not after a long search.
pub fn ensure_possible<'a>(paths: impl Iterator<Item = &'a PathBuf>, has_one_phi: bool) -> Result<()> {
    for path in paths {
        ensure!(has_one_phi, "{} would be for one φ, so give no range", path.display());
        let folder = path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
        ensure!(folder.is_dir(), "cannot write {}: there is no folder {}", path.display(), folder.display());
        ensure!(!path.is_dir(), "cannot write {}: it is a folder", path.display());
    }
    Ok(())
}

fn write_if_asked(path: &Option<PathBuf>, text: impl FnOnce(&Path) -> Result<String>) -> Result<()> {
    let Some(path) = path else { return Ok(()) };
    let text = text(path).with_context(|| format!("{} was not written", path.display()))?;
    tell_tex_warnings(&text);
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
