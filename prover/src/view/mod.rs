//! Shows verdicts, derivations, countermodels and tables.
//!
//! A certificate goes this way: bytes → the checker's replay → a proof graph → a sheet → a format.

pub mod calculus;
pub mod comparison;
pub mod coq;
pub mod countermodel;
pub mod definition;
pub mod figure;
pub mod format;
pub mod found;
pub mod grid;
mod gsix_figure;
mod gsix_rules;
pub mod logics;
mod naming;
mod notation;
pub mod render;
pub mod report;
pub mod review;
pub mod separations;
mod settings;
pub mod sheet;
pub mod summary;
pub mod truth_table;
pub mod verdict;

pub use format::Format;
pub use gsix_figure::{Budget, TooLarge};
pub use render::{Layout, render};
pub use settings::{MOST_SYMBOLS, Settings};
