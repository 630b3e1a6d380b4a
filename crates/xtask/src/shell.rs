//! Runs commands in the checkout, with the tools that have been set up on their PATH.

use std::env;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

/// The folders and the PATH that commands run with.
#[derive(Clone)]
pub struct Shell {
    /// The top folder of the checkout.
    pub root: PathBuf,
    /// The folder for installed tools. It is outside the checkout, so that a fresh clone reuses them.
    pub cache: PathBuf,
    /// Cargo's target folder.
    pub target: PathBuf,
    /// The folders of PATH, in order.
    path: Vec<PathBuf>,
}

impl Shell {
    pub fn new() -> Result<Self> {
        let manifest = env::var_os("CARGO_MANIFEST_DIR").context("run this as `cargo xtask`")?;
        let root = Path::new(&manifest).ancestors().nth(2).context("xtask is not in crates/")?.to_owned();
        let cache = env::var_os("XDG_CACHE_HOME")
            .map(PathBuf::from)
            .or_else(|| Some(env::home_dir()?.join(".cache")));
        Ok(Self {
            cache: cache.context("there is no home folder for the tool cache")?.join("suig-playground"),
            target: root.join(env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into())),
            path: env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect(),
            root,
        })
    }

    pub fn put_first_on_path(&mut self, folder: PathBuf) {
        self.path.insert(0, folder);
    }

    /// The file that `program` names on PATH.
    pub fn find(&self, program: &str) -> Option<PathBuf> {
        let endings: &[&str] = if cfg!(windows) { &[".exe", ".cmd"] } else { &[""] };
        for folder in &self.path {
            for ending in endings {
                let file = folder.join(format!("{program}{ending}"));
                if file.is_file() {
                    return Some(file);
                }
            }
        }
        None
    }

    /// The command for `line`, which is split at spaces. A path may hold spaces, so add it with `arg`.
    pub fn command(&self, line: &str) -> Command {
        let mut words = line.split_whitespace();
        let program = words.next().unwrap_or_default();
        let mut command = self.program(self.find(program).unwrap_or(program.into()));
        command.args(words);
        command
    }

    /// A command without arguments, which runs at the top of the checkout.
    pub fn program(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.root).env("CARGO_TARGET_DIR", &self.target);
        command.env("PATH", env::join_paths(&self.path).unwrap_or_default());
        // CARGO names the cargo that runs this task, but another toolchain may be first on PATH.
        command.env_remove("CARGO");
        command
    }

    /// Whether `line` succeeds and prints `expected`.
    pub fn prints(&self, line: &str, expected: &str) -> bool {
        self.command(line).stderr(Stdio::null()).read().is_ok_and(|output| output.contains(expected))
    }
}

/// Ways to run a command that turn its failure into an error.
pub trait Run {
    /// Prints the command and runs it, with its output on the terminal.
    fn run(&mut self) -> Result<()>;
    /// Runs the command quietly, and returns its standard output, trimmed.
    fn read(&mut self) -> Result<String>;
}

fn describe(command: &Command) -> String {
    let program = Path::new(command.get_program()).file_name().unwrap_or_default();
    [program].into_iter().chain(command.get_args()).map(OsStr::to_string_lossy).collect::<Vec<_>>().join(" ")
}

impl Run for Command {
    fn run(&mut self) -> Result<()> {
        eprintln!("$ {}", describe(self));
        let status = self.status().with_context(|| format!("cannot start `{}`", describe(self)))?;
        ensure!(status.success(), "`{}` failed: {status}", describe(self));
        Ok(())
    }

    fn read(&mut self) -> Result<String> {
        let output = self.output().with_context(|| format!("cannot start `{}`", describe(self)))?;
        let stderr = String::from_utf8_lossy(&output.stderr);
        ensure!(output.status.success(), "`{}` failed: {}\n{stderr}", describe(self), output.status);
        Ok(String::from_utf8_lossy(&output.stdout).trim().into())
    }
}
