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
mod problem;
mod reading;
mod repair;
pub mod several;
mod source;
mod steps;
pub mod target;
pub mod valuation;

pub use language::Signed;
pub use problem::problem;
pub use reading::{Reading, logic_of_tables};
pub use source::{Encoding, Source, split_lines};
