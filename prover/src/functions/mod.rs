//! Makes the functions that some connectives define, each by a shortest formula, the shortest first.
//!
//! A function is known by its column: its value in each of the rows that the caller cares about.
//! There are finitely many columns, so a search that is exhausted proves that no other is definable.

mod algebra;
mod budget;
mod search;

pub use algebra::{Algebra, dimensions, results_of};
pub use budget::{Budget, Halt};
pub use search::{FunctionSearch, LOOKUP, Level, Ties, choices, variables};
