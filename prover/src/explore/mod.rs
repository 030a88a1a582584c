//! Searches that compare logics, define connectives and find matrices. Their findings are decided again as claims.

pub mod definable;
pub mod direction;
pub mod finding;
pub mod separation;
