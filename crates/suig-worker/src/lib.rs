//! The jobs that are too slow or too large for the page, and the workers that do them.
//!
//! `suig-protocol` has the messages. Each job is a function from its request to its reply, and each worker is a list
//! of such functions. The linker leaves out of a worker all that is not on its list.

mod cases;
mod check;
mod exercise;
mod export;
mod find;
mod job;
mod latex;
mod prove;
mod qr;
mod results;
mod sample;
mod serve;

use suig_protocol::{Request, Worker};

use self::job::Port;
use self::serve::serve;

/// Answers requests for proofs and checks. It must be called in a worker.
pub fn serve_checker() {
    serve(handle_check);
}

/// Answers requests for files and for reading LaTeX. It must be called in a worker.
pub fn serve_exporter() {
    serve(handle_export);
}

/// Answers requests for searches. It must be called in a worker.
pub fn serve_finder() {
    serve(handle_search);
}

/// Answers requests for case diagrams. It must be called in a worker.
pub fn serve_cases() {
    serve(handle_cases);
}

/// Answers requests for certificates and theorems. It must be called in a worker.
pub fn serve_reporter() {
    serve(handle_report);
}

/// Answers requests for a class's marks. It must be called in a worker.
pub fn serve_marker() {
    serve(handle_marking);
}

/// Answers every request. It must be called in a worker.
pub fn serve_all() {
    serve(|request, port| match request.worker() {
        Worker::Checker => handle_check(request, port),
        Worker::Exporter => handle_export(request, port),
        Worker::Finder => handle_search(request, port),
        Worker::Cases => handle_cases(request, port),
        Worker::Reporter => handle_report(request, port),
        Worker::Marker => handle_marking(request, port),
    });
}

fn handle_marking(request: Request, port: Port<'_>) {
    match request {
        Request::MarkAnswers(job) => port.run(job, exercise::mark),
        _ => port.refuse(),
    }
}

fn handle_report(request: Request, port: Port<'_>) {
    match request {
        Request::WriteResult(job) => port.run(job, results::write),
        _ => port.refuse(),
    }
}

fn handle_cases(request: Request, port: Port<'_>) {
    match request {
        Request::DrawCases(job) => port.run(job, cases::draw),
        Request::CaseRun(job) => port.run(job, cases::run),
        Request::ExportCases(job) => port.run(job, cases::export),
        _ => port.refuse(),
    }
}

fn handle_check(request: Request, port: Port<'_>) {
    match request {
        Request::Prove(job) => port.run(job, prove::prove),
        Request::ProveEach(job) => port.run(job, prove::prove_each),
        Request::FindWorstRounds(job) => port.run(job, prove::worst_rounds),
        Request::SlowestRun(job) => port.run(job, prove::slowest_run),
        Request::SampleRuns(job) => port.run(job, sample::sample),
        Request::CheckAllStarts(job) => port.run(job, check::all_starts),
        Request::CheckThisStart(job) => port.run(job, check::this_start),
        Request::Judge(job) => port.run(job, exercise::judge),
        Request::ReviewExercise(job) => port.run(job, exercise::review),
        _ => port.refuse(),
    }
}

fn handle_export(request: Request, port: Port<'_>) {
    match request {
        Request::Export(job) => port.run(job, export::export),
        Request::QrCode(job) => port.run(job, qr::qr_code),
        Request::ReadLatex(job) => port.run(job, latex::read_latex),
        _ => port.refuse(),
    }
}

fn handle_search(request: Request, port: Port<'_>) {
    match request {
        Request::Find(job) => port.run(job, find::find),
        Request::Mend(job) => port.run(job, find::mend),
        _ => port.refuse(),
    }
}

#[cfg(test)]
mod tests;
