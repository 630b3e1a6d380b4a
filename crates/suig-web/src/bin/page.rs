//! The page.

fn main() {
    suig_web::start_page();
}
