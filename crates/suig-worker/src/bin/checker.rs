//! The web worker that proves and checks. It loads with the page, since the verdict on the table needs it.

fn main() {
    suig_worker::serve_checker();
}
