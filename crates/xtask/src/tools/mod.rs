//! Finds each outside tool that a task needs, and installs the tool if it is missing.

mod apt;
mod browsers;
mod cargo;
mod node;
mod toolchain;
mod version;

pub use apt::{install_packages, program};
pub use browsers::{CHROMIUM, FIREFOX};
pub use cargo::{CARGO_FUZZ, TRUNK, WASM_BINDGEN};
pub use node::{npm_packages, pinned_node};
pub use toolchain::{WASM, wasm_toolchain};
