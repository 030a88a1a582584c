//! Shows what the referee of a calculus has found, as a document and as JSON.

mod completeness;
mod document;
mod json;
mod reviewed;

pub use document::{Entries, blocks};
pub use json::json;
pub use reviewed::{Reviewed, RuleVerdicts};
