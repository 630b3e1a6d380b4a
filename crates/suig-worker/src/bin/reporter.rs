//! The worker that marks a class's answers.

fn main() {
    suig_worker::serve_reporter();
}
