//! A shortest definition, or the reason why there is none.

use super::findings::{Findings, Line};
use super::label::Label;
use crate::view::definition::{DefinitionReport, Outcome};
use crate::{Answer, Error};
use std::{fmt, sync::Arc};

/// What came of a search for a definition. It prints as `gsix define` does.
pub struct Definition {
    pub(super) label: Label,
    pub(super) target: String,
    pub(super) using: Vec<String>,
    pub(super) finding: Defined,
}

/// Whether the connectives define the target. Only an answer has a certificate.
#[derive(Debug)]
#[non_exhaustive]
pub enum Defined {
    /// The connectives define the target.
    #[non_exhaustive]
    By {
        /// A shortest `def` line.
        line: String,
        /// The right side of that line.
        formula: String,
        /// The proof that this formula equals the target.
        answer: Arc<Answer>,
    },
    /// The target is not definable, as the connectives keep within a set of values that it leaves.
    #[non_exhaustive]
    LeavesASet {
        /// The names of the values in that set.
        values: Vec<String>,
        /// The members of the set at which the target leaves it.
        operands: Vec<String>,
        /// The target's value at those operands.
        result: String,
    },
    /// The target is not definable: the connectives define this many functions, and it is none of them.
    Exhausted(usize),
    /// The search has passed its limit. No formula of at most so many symbols defines it.
    Unknown(usize),
}

impl Definition {
    /// The target, as a formula in canonical symbols.
    pub fn target(&self) -> &str {
        &self.target
    }

    /// The connectives that the search had.
    pub fn using(&self) -> &[String] {
        &self.using
    }

    /// What the search found.
    pub fn finding(&self) -> &Defined {
        &self.finding
    }

    /// The equation of a definition, if there is one.
    pub fn findings(&self) -> Result<Findings<'_>, Error> {
        let Defined::By { answer, .. } = &self.finding else { return Findings::new([]) };
        let header = answer.statement.claim.header();
        let mut lines = Vec::from_iter(header.into_iter().map(Line::Setting));
        lines.push(Line::Found(answer));
        Findings::new([(&self.label, lines)])
    }

    pub(crate) fn json(&self) -> String {
        self.report().json().to_string()
    }

    fn report(&self) -> DefinitionReport<'_> {
        let outcome = match &self.finding {
            Defined::By { line, formula, answer } => {
                Outcome::Defined { line, formula, statement: answer.statement().to_string() }
            }
            Defined::LeavesASet { values, operands, result } => {
                Outcome::LeavesASet { values, operands, result }
            }
            &Defined::Exhausted(functions) => Outcome::Exhausted { functions },
            &Defined::Unknown(symbols) => Outcome::Unknown { symbols },
        };
        DefinitionReport { target: &self.target, using: &self.using, outcome }
    }
}

impl fmt::Display for Definition {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.report().text())
    }
}
