//! A calculus that a user has written. Its sides are sets, and identity and weakening are given. It has
//! cut only if one of its rules is cut.

mod calculus;
mod connectives;
pub mod search;

pub use calculus::UsersCalculus;
