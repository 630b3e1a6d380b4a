//! The worker, loaded on first use.

fn main() {
    suig_web::serve_jobs();
}
