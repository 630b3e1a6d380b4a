//! The worker that searches for tables. It is apart, so that only those who search load the solver.

fn main() {
    suig_worker::serve_searches();
}
