//! The worker that writes certificates and theorems.

fn main() {
    suig_worker::serve_reporter();
}
