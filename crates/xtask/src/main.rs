//! The tasks of `cargo xtask`, which build, serve and test the project. Each installs what it needs, and says so.

mod bench;
mod checks;
mod licences;
mod manual;
mod serve;
mod shell;
mod site;
mod tools;

use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use crate::shell::Shell;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Build the site and serve it on this machine
    Serve {
        /// The port; if it is taken, the next free one
        #[arg(long, default_value_t = 8080)]
        port: u16,
    },
    /// Write the static site to dist/
    Build,
    /// Run the tests: native, as wasm, packaged, and in Chromium
    Test,
    /// Test against the heavy outside programs: Firefox, WebKit, TeX, the slide tools, CaDiCaL and Coq; Linux only
    Interop,
    /// Run the formatters' checks, the linters and the type checker
    Lint,
    /// Measure the checker, the prover, the search, marking and certificates against SPIN, and then the page
    Bench,
    /// Fuzz the parsers, the runs that they yield, and the prover
    Fuzz {
        /// How long each target runs
        #[arg(long, default_value_t = 60)]
        seconds: u32,
    },
}

fn main() -> ExitCode {
    match run(Task::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(task: Task) -> Result<()> {
    let shell = &mut Shell::new()?;
    match task {
        Task::Serve { port } => serve::serve(&site::build(shell)?, port),
        Task::Build => {
            let dist = site::build(shell)?;
            println!("The site is in {}", dist.display());
            Ok(())
        }
        Task::Test => checks::test(shell),
        Task::Interop => checks::interop(shell),
        Task::Lint => checks::lint(shell),
        Task::Bench => bench::bench(shell),
        Task::Fuzz { seconds } => checks::fuzz(shell, seconds),
    }
}
