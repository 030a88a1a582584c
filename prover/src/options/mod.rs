//! How a search is to run, and when it must stop.

pub mod deadline;
pub mod progress;
mod settings;

pub use settings::{Engine, Options};
