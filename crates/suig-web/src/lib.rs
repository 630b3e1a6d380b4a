//! The playground in a browser: the page, and the worker that does its slow jobs.

mod browser;
mod jobs;
mod paint;
mod ui;

pub use jobs::serve_jobs;
pub use ui::start_page;
