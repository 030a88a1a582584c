//! What the command, the page and the Python package stand on. Nothing here prints, opens a path or
//! handles a signal.

mod answer;
pub(crate) mod document;
mod reading;
mod statement;
pub(crate) mod style;

pub use answer::Answer;
pub use document::show;
pub use statement::Statement;
pub use style::{Format, Style};
