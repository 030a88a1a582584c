//! What a user asks of the checker.

use std::path::PathBuf;

#[derive(Default)]
pub struct Request {
    pub certificates: Vec<PathBuf>,
    pub claim: Option<String>,
    pub claims: Option<PathBuf>,
    pub strict: bool,
    pub cut_free: bool,
    pub matrix: bool,
    pub explain: bool,
    pub json: bool,
}
