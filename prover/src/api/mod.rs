//! What the command, the page and the Python package stand on. Nothing here prints, opens a path or
//! handles a signal.

mod answer;
#[cfg(not(target_family = "wasm"))]
pub(crate) mod command;
pub(crate) mod commands_to_check;
mod comparison;
mod define;
mod definition;
pub(crate) mod derive;
pub(crate) mod document;
pub(crate) mod file_name;
mod find;
pub(crate) mod findings;
mod found;
mod label;
pub(crate) mod logic;
mod queries;
mod reading;
mod referee;
pub(crate) mod replayed;
mod review;
mod rules;
mod separations;
mod sheets;
pub mod statement;
pub(crate) mod style;
mod truth_table;

pub use answer::{Answer, Countermodels};
pub use comparison::{Cell, Comparison, Report};
pub use define::Target;
pub use definition::{Defined, Definition};
pub use document::show;
pub use find::Wanted;
pub use findings::Findings;
pub use found::{Found, FoundMatrix, MatrixSearch};
pub use logic::Connective;
pub use queries::Queries;
pub use review::{Review, RuleReview};
pub use rules::Rules;
pub use separations::{Separation, Separations};
pub use statement::Statement;
pub use style::{Calculus, Style};
pub use truth_table::{Row, TruthTable};
