//! The one worker that the offline file has beside the checker. Five of their own would each repeat the prover.

fn main() {
    suig_worker::serve_all();
}
