//! The first lines of a shown answer, which announce its logic so that it can be imported by itself.
//! Unlike the header of a claims file, they do not disguise a logic as Six.

use super::header::texts;
use super::{Logic, Origin, WITH_TABLES};
use anyhow::Result;

/// Tables follow this line, and are read as `--logic` reads a matrix file.
const OF_THE_MATRIX: &str = "logic of this matrix";

/// A line that starts with this lists the separators of the matrix's file, with semicolons between them.
pub const SEPARATORS: &str = "separators of this matrix: ";

/// What a line that starts with `logic` announces.
pub enum Announced {
    Logic(Logic),
    /// The tables of a matrix follow.
    Matrix,
}

impl Logic {
    /// The lines that announce it. A user's own definitions are not among them, and Six needs none.
    pub(crate) fn announcement(&self) -> Vec<String> {
        match self.origin() {
            _ if self.is_six() => Vec::new(),
            Origin::NamedDefinitions(name) | Origin::NamedMatrix(name) => {
                vec![format!("logic {name}")]
            }
            Origin::UsersMatrix if self.tables().is_none() => {
                let mut lines = vec![OF_THE_MATRIX.into()];
                lines.extend(texts(self.in_tables().header_of_values()));
                lines
            }
            Origin::UsersMatrix | Origin::UsersDefinitions => texts(self.header_of_values()),
        }
    }
}

/// Returns `None` for any other line, such as a claim about a variable `logic`.
pub fn announced(line: &str) -> Result<Option<Announced>> {
    let line = line.trim();
    if line == OF_THE_MATRIX {
        return Ok(Some(Announced::Matrix));
    }
    let Some(rest) = line.strip_prefix("logic ") else { return Ok(None) };
    let name = rest.strip_suffix(WITH_TABLES).unwrap_or(rest).trim();
    if !name.chars().all(|c| c.is_alphanumeric() || c == '-') {
        return Ok(None);
    }
    let logic = Logic::named(name)?;
    let logic = if rest.ends_with(WITH_TABLES) { logic.in_tables() } else { logic };
    Ok(Some(Announced::Logic(logic)))
}
