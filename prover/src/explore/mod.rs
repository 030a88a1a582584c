//! Searches that compare logics and connectives. Their findings are decided again as claims.

pub mod definable;
pub mod direction;
pub mod separation;
