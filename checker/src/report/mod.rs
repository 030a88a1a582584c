//! Words faults, prints, writes JSON and runs threads. None of it need be trusted for an exit code.
//!
//! It can build no `Verified` and no `Established`, whose fields are private to `verdict.rs`. It gives
//! the exit code of a refusal, but `verdict` passes only where there is no refusal at all. The crate
//! forbids `unsafe` code and `process::exit`.

#![doc(hidden)]

mod bracketed;
mod certificates;
mod claims;
#[cfg(feature = "command")]
mod command;
mod error;
mod explanation;
pub(crate) mod library;
mod lines;
mod matrix_line;
mod printer;
mod record;
mod request;
mod slips;
mod threads;
mod truth_table;
mod warnings;

pub use claims::describe;
#[cfg(feature = "command")]
pub use command::{Failure, check_usage, print_about};
pub use request::Request;
pub use slips::{Misreading, misreading};
pub use {lines::Line, record::Report, threads::on_threads, warnings::hiding_line_end};
