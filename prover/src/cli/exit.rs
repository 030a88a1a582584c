//! How a command ends.

/// The variants are in the order of their weight, so a run of several claims ends with the greatest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    AsStated,
    Undecided,
    Opposite,
    Failed,
    Panicked,
    /// The signal with this number has stopped the work.
    Signalled(u8),
}

impl Exit {
    pub fn as_stated_if(is_as_stated: bool) -> Self {
        if is_as_stated { Self::AsStated } else { Self::Opposite }
    }

    pub fn code(self) -> u8 {
        match self {
            Self::AsStated => 0,
            Self::Opposite => 1,
            Self::Failed => 2,
            Self::Undecided => 3,
            // Any program in Rust ends so after a panic.
            Self::Panicked => 101,
            // A shell reports a signal so.
            Self::Signalled(number) => 128 + number,
        }
    }
}
