//! The worker that searches for tables. Only it has the SAT solver.

fn main() {
    suig_worker::serve_finder();
}
