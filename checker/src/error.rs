//! Why something was not accepted.

use std::fmt::{self, Display};

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Makes each check one line. The fault is built only on failure.
pub fn require(holds: bool, fault: impl FnOnce() -> Error) -> Result<()> {
    if holds { Ok(()) } else { Err(fault()) }
}

/// The class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed, or the evidence does not establish the sequent.
    Rejected,
    /// The digest does not match the content.
    Damaged,
    /// No answer: the input is unreadable, its format version is unknown, or it passes a limit.
    Unchecked,
}

/// A fault and its place.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Error {
    /// The class of the fault.
    pub kind: ErrorKind,
    /// Where the faulty item or step starts, counting bytes from 0.
    pub offset: Option<u64>,
    /// The faulty step, counting from 1. Each cut of a run counts.
    pub step: Option<u64>,
    /// What was expected, for which rule, and what was found.
    pub message: String,
}

impl Error {
    #[cold]
    pub(crate) fn expected(expected: impl Display, found: impl Display) -> Self {
        let message = format!("expected {expected}, found {found}");
        Self { kind: ErrorKind::Rejected, offset: None, step: None, message }
    }

    pub(crate) fn limit(most: usize, things: &str) -> Self {
        let error = Self::expected(format!("at most {most} {things} (a limit)"), "more");
        Self { kind: ErrorKind::Unchecked, ..error }
    }

    /// The first offset given is the most exact, so it stays.
    pub(crate) fn at(self, offset: u64) -> Self {
        Self { offset: self.offset.or(Some(offset)), ..self }
    }
}

impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        Self { kind: ErrorKind::Unchecked, offset: None, step: None, message: error.to_string() }
    }
}

impl Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let step = self.step.map(|step| format!("step {step}, ")).unwrap_or_default();
        let offset = self.offset.map(|offset| format!("byte {offset}: ")).unwrap_or_default();
        write!(out, "{step}{offset}{}", self.message)
    }
}

impl std::error::Error for Error {}
