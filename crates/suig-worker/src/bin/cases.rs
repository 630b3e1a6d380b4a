//! The worker that finds and draws the cases.

fn main() {
    suig_worker::serve_cases();
}
