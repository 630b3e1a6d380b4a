//! The worker that proves and checks. The badge loads it on every visit.

fn main() {
    suig_worker::serve_checker();
}
