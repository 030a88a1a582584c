//! Reads a claims file as a calculus, in which each claim is a rule or an axiom.

mod contexts;
mod file;
mod lookalikes;

pub use contexts::Contexts;
pub use file::{RuleFile, WrittenRule};
