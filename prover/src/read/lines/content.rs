//! What comes of one line of a claims file.

use crate::claim::Claim;

#[expect(clippy::large_enum_variant, reason = "nearly every line is a claim")]
pub enum Content {
    Empty,
    /// The line belongs to a pasted table or to a matrix line, whose first line has said all of it.
    Absorbed,
    /// A definition, a range or a line of a matrix, as `gsix fmt` writes it. A pasted table has all its
    /// lines here.
    Setting(String),
    Claim(Claim),
}
