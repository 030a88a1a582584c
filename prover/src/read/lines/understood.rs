//! How a line was read, and how ready the reader is to take one for a printed rule.

use gsix_check::syntax::reader::Line as Parsed;

/// How much speaks for reading a line as a printed rule.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Rules {
    /// The file has no `//`.
    Unlikely,
    Possible,
    /// An earlier line could be read in no other way.
    Seen,
    /// The file was given as a calculus, so labels and contexts are no repair.
    Expected,
}

impl Rules {
    pub fn in_file(text: &str) -> Self {
        if text.contains("//") || text.contains('⫽') { Self::Possible } else { Self::Unlikely }
    }
}

/// A line that has been parsed, as it stands or after a change.
pub struct Understood {
    pub parsed: Parsed,
    /// The text that was parsed, if that is not the line itself.
    pub repaired: Option<String>,
    pub label: Option<String>,
}
