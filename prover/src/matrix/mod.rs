//! Finite logical matrices, and the files that they are read from.
//!
//! A value is known by its index in [`Matrix::values`], and a set of values has a bit for each.

mod built_in;
pub mod checks;
mod classical;
mod connective;
mod evaluation;
pub mod file;
mod lgc;
pub mod name;
pub mod order;
mod ordering;
pub mod ranked;
pub mod separator;
mod structure;
pub mod toml;
mod values;

pub use built_in::{BUILT_IN, restricted};
pub use connective::Connective;
pub use structure::Matrix;
pub use values::{cell_index, cell_indices, members, set_of, tuples};
