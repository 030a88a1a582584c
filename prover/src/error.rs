//! Why a request was not met.

use crate::diagnostic::Diagnostic;

/// The input is well formed, but does not establish its statement.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Wrong(pub String);

/// Why a request was not met. A search gives only the first three.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The timeout passed, or the search was cancelled.
    #[error("stopped before an answer was found")]
    Stopped,
    /// The problem passes a limit, memory or the disk is full, or the engine is not in this build.
    #[error("{0}")]
    Refused(String),
    /// The prover has a bug: its evidence did not pass the checker.
    #[error("internal error, please report it: {0}")]
    Internal(String),
    /// A line of claims cannot be read.
    #[error(transparent)]
    Syntax(Box<Diagnostic>),
    /// Some other input is malformed or too large, or the options do not go together.
    #[error("{0}")]
    Input(String),
    /// The checker did not accept a certificate.
    #[error(transparent)]
    Rejected(gsix_check::Error),
    /// The evidence is well formed, but does not establish the claim.
    #[error("{0}")]
    NotEstablished(String),
}

impl Error {
    /// Sorts an error from inside the crate. This is no `From`, as that would put anyhow in the
    /// public interface.
    pub(crate) fn of(error: anyhow::Error) -> Self {
        let text = format!("{error:#}");
        if error.is::<Wrong>() {
            return Self::NotEstablished(text);
        }
        match error.downcast::<Diagnostic>() {
            Ok(diagnostic) => Self::Syntax(diagnostic.into()),
            Err(other) => other.downcast().unwrap_or(Self::Input(text)),
        }
    }

    /// Explains a failure to write or read the temporary file of a long proof.
    pub(crate) fn spooling(error: &std::io::Error) -> Self {
        let folder = std::env::temp_dir();
        let folder = crate::path::shown(&folder);
        Self::Refused(format!(
            "cannot keep the proof in {folder}: {error}; TMPDIR names another folder"
        ))
    }

    /// Adding to a formula table fails only at its limit.
    pub(crate) fn table_full(error: gsix_check::Error) -> Self {
        Self::Refused(error.to_string())
    }
}

/// A limit on a search or on a statement has been passed. The text says which.
#[derive(Debug, thiserror::Error)]
#[error("{0} (a limit)")]
pub struct Limit(pub String);
