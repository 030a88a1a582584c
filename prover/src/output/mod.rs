//! Writes files so that a failure loses nothing.

mod draft;
pub mod findings;
mod inputs;
pub mod kept;
mod sink;
pub mod stored;
pub mod update;

pub use inputs::Inputs;
pub use sink::{Sink, is_standard_output, write_to};
