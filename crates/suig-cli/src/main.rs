//! `suig`: run, sample, prove, check, list cases, find, export and mark from the command line.

mod batch;
mod bounded_read;
mod cases;
mod check;
mod export;
mod find;
mod input;
mod mark;
mod phis;
mod prove;
mod question;
mod result_files;
mod rule_file;
mod run;
mod run_rows;
mod sample;
mod terminal;
mod text_diagram;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

/// Stand-up indulgent gathering of myopic luminous robots on a line.
#[derive(Parser)]
#[command(name = "suig", version = env!("SUIG_BUILD"), after_help = EXIT_STATUS)]
enum Command {
    Run(run::Args),
    Sample(sample::Args),
    Prove(prove::Args),
    Check(check::Args),
    Cases(cases::Args),
    Find(find::Args),
    Export(export::Args),
    Mark(mark::Args),
}

const EXIT_STATUS: &str = "Exit status: 0 runs, the cases or the marks were computed, or a table holds or was found; \
    1 it fails, or there is none; 2 bad input; 3 inconclusive.";
const BAD_INPUT: u8 = 2;

fn main() -> ExitCode {
    let out = &mut BufWriter::new(io::stdout().lock());
    // A command sets its status before it prints, so that a closed pipe does not hide the verdict.
    let mut status = 0;
    let result = match Command::parse() {
        Command::Run(args) => run::run(&args, out, &mut status),
        Command::Sample(args) => sample::sample(&args, out),
        Command::Prove(args) => prove::prove(&args, out, &mut status),
        Command::Check(args) => check::check(&args, out, &mut status),
        Command::Cases(args) => cases::cases(&args, out),
        Command::Find(args) => find::find(&args, out, &mut status),
        Command::Export(args) => export::export(&args, out),
        Command::Mark(args) => mark::mark(&args, out),
    };
    match result.and_then(|()| Ok(out.flush()?)) {
        Err(error) if !is_closed_pipe(&error) => {
            terminal::tell("error", &format!("{error:#}"));
            ExitCode::from(BAD_INPUT)
        }
        _ => ExitCode::from(status),
    }
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}
