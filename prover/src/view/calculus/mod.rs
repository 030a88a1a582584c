//! Shows the calculi of a matrix, and derivations in them.

pub mod claim;
mod comparison;
pub mod derived;
pub mod json;
mod latex;
mod lines;
pub mod listing;
pub mod printer;
pub mod remarks;
mod row;
