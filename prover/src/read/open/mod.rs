//! Reads a claims file whose matrix is open: it may lack its values, its designated set or some tables.
//!
//! The checker's reader needs a whole matrix. So it is given stand-ins for whatever the file lacks, each
//! just before the first line that needs it.

mod file;
mod new_connectives;
mod of_terms;
mod reading;

pub use file::{OpenFile, OpenTable};
pub use of_terms::OpenClaim;
