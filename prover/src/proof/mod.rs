//! Evidence on its way to bytes: graph → derivation → CBOR → certificate.

mod cbor;
pub mod certificate;
pub mod document;
pub mod graph;
pub mod json;
pub mod linearize;
mod needs;
mod numbering;
pub mod replayed;
pub mod rows;
pub mod spool;
pub mod steps;
pub mod table;
pub mod temporary_file;

use gsix_check::Value;
use steps::Derivation;

/// What an engine finds.
pub enum Evidence {
    Derivation(Derivation),
    /// A value for each variable of the formula table.
    Countermodel(Vec<Value>),
}
