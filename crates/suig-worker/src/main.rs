//! The worker, loaded on first use.

fn main() {
    suig_worker::serve_jobs();
}
