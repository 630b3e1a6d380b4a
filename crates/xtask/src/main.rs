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
enum Subcommand {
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
    /// Have Coq check the certificates
    Coq,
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
    match run(Subcommand::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(task: Subcommand) -> Result<()> {
    let shell = &mut Shell::new()?;
    match task {
        Subcommand::Serve { port } => serve::serve(&site::build(shell)?, port),
        Subcommand::Build => {
            let dist = site::build(shell)?;
            println!("The site is in {}", dist.display());
            Ok(())
        }
        Subcommand::Test => checks::test(shell),
        Subcommand::Coq => checks::coq(shell),
        Subcommand::Interop => checks::interop(shell),
        Subcommand::Lint => checks::lint(shell),
        Subcommand::Bench => bench::bench(shell),
        Subcommand::Fuzz { seconds } => checks::fuzz(shell, seconds),
    }
}
