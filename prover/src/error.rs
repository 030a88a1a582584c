//! Why a sequent was not decided.

/// Why [`prove`](crate::prove) gave no certificate.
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
}

impl Error {
    pub(crate) fn spooling(error: &std::io::Error) -> Self {
        let folder = std::env::temp_dir();
        let folder = crate::input::shown(&folder);
        Self::Refused(format!(
            "cannot keep the proof in {folder}: {error}; TMPDIR names another folder"
        ))
    }

    /// Adding to a formula table fails only at its limit.
    pub(crate) fn table_full(error: gsix_check::Error) -> Self {
        Self::Refused(error.to_string())
    }
}
