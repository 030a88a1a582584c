//! Turns text into claims.

mod claims;
pub mod compression;
pub mod dimacs;
mod doubts;
mod explosion;
pub mod fault;
pub mod format;
mod header;
mod hints;
mod language;
mod lines;
pub mod open;
pub mod pasted;
mod problem;
mod reading;
mod repair;
pub mod rules;
pub mod several;
mod source;
mod spellings;
mod stated;
mod steps;
pub mod target;
pub mod valuation;

pub use language::Signed;
pub use lines::ClaimWriter;
pub use problem::problem;
pub use reading::{Joined, Reading};
#[cfg(not(target_family = "wasm"))]
pub use source::Encoding;
pub use source::{Source, split_lines};
pub use stated::Stated;
