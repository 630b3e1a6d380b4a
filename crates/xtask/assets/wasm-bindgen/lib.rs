//! Cargo asks every package for a target.
