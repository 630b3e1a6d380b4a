//! The worker that makes files and reads LaTeX.

fn main() {
    suig_worker::serve_exporter();
}
