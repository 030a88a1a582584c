//! What only the command needs. None of it is public, and none of it prints or opens a path.

mod claims_files;
pub mod import;
pub mod logics;
mod statement;
mod subformulas;
mod truth_table;
mod verdicts;

pub use crate::engine::gsub::Definition as GsubDefinition;
pub use crate::proof::certificate::{Certified, Content};
pub use crate::proof::temporary_file::{TemporaryFile, apart_from_standard_streams};
pub use crate::read::Source;
pub use crate::read::compression::{decompressed, is_plain as is_uncompressed};
pub use crate::syntax::size::with_large_stack;
pub use crate::view::definition::{
    STOPPED as DEFINITION_STOPPED, stopped_json as definition_stopped_json,
};
pub use crate::view::format::{FORMATS, FormatEntry};
pub use crate::view::truth_table::Arrangement;
pub use claims_files::{Rewriting, Rewritten, is_claims_file, is_read_alike_by_the_checker};
pub use subformulas::GeneralizedSubformulas;
pub use truth_table::TableFormat;
pub use verdicts::{Delivery, VerdictForm, VerdictPrinter};
