//! Finds lines that parse, but may not say what their writer meant. Such a line keeps its meaning,
//! as stored files must; the writer is told how it was read, and how to write what was likely meant.

mod characters;
mod connectives;
mod doubt;
mod find;
mod likely_meaning;
pub mod order;
mod seen;
mod signs;
mod strictness;
mod tables;
mod words;

pub use characters::{control_character, hiding_line_end};
pub use find::{Defined, find, is_evidently_clear, other_range};
pub use seen::Seen;
pub use signs::borrowed_from_six;
pub use strictness::Strictness;
pub use tables::{Heads, dots_as_a_value};
