//! How the checker reads a claims file.

use crate::errors::{ClaimSyntaxError, InputError};
use gsix::gsix_check::{self, SyntaxError};
use pyo3::prelude::*;

/// Each claim repeats its matrix and its definitions, so the text can be far longer than the file.
const MOST_BYTES: usize = 1 << 28;

/// Takes the content of the file, and the name that errors give it.
#[pyfunction]
pub fn explain(py: Python, content: &[u8], origin: &str) -> PyResult<String> {
    let file = gsix_check::read_text(content);
    let file = file.map_err(|error| InputError::new_err(format!("{origin}: {error}")))?;
    let mut explained = String::new();
    for explanation in gsix_check::explain(&file) {
        py.check_signals()?;
        let explanation =
            explanation.map_err(|SyntaxError { line, column, text, message, .. }| {
                ClaimSyntaxError::new_err((message, (origin.to_string(), line, column, text)))
            })?;
        explained += &format!("{explanation}\n");
        if explained.len() > MOST_BYTES {
            let limit = format!("an explanation takes at most {MOST_BYTES} bytes (a limit)");
            return Err(InputError::new_err(limit));
        }
    }
    Ok(explained)
}
