//! Tokens, terms and definitions, and the printer of terms. None of them belongs to a particular logic.

pub mod ascii;
pub mod definitions;
pub mod excerpt;
pub mod grouping;
pub mod kernel_table;
pub mod label;
pub mod printed;
pub mod printer;
pub mod schema;
pub mod size;
pub mod spelling;
pub mod term;
pub mod token;
