//! Tests that need the checker alone.

mod binding;
mod conformance;
mod explain;
mod faults;
mod limits;
mod mutations;
mod one_meaning;
mod sets_of_values;
mod size;
mod statements;
mod strict;
mod syntax;
mod table_sizes;
mod tables;
mod texts;
