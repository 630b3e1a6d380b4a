//! The worker that reads and marks a class's answers.

fn main() {
    suig_worker::serve_marker();
}
