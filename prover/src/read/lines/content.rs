//! What comes of one line of a claims file.

use crate::claim::Claim;

#[expect(clippy::large_enum_variant, reason = "nearly every line is a claim")]
pub enum Content {
    Empty,
    /// A definition, a range or a line of a matrix, as `gsix fmt` writes it.
    Setting(String),
    Claim(Claim),
}
