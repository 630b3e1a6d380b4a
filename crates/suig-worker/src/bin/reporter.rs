//! The worker that marks a class's answers, and writes certificates and theorems.

fn main() {
    suig_worker::serve_reporter();
}
