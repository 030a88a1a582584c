//! A shortest definition, or the reason why there is none.

use super::findings::{Findings, Label, Line};
use crate::{Answer, Error};
use std::{fmt, sync::Arc};

const UNCERTIFIED: &str = "rests on the prover alone";

/// What came of a search for a definition. It prints as `gsix define` does.
pub struct Definition {
    pub(super) label: Label,
    pub(super) target: String,
    pub(super) using: Vec<String>,
    /// The lines of a claims file that the answer needs.
    pub(super) header: Vec<String>,
    pub(super) finding: Defined,
}

/// Whether the connectives define the target. Only an answer has a certificate.
#[derive(Debug)]
#[non_exhaustive]
pub enum Defined {
    /// They do.
    #[non_exhaustive]
    By {
        /// A shortest `def` line.
        line: String,
        /// Its right side.
        formula: String,
        /// The proof that this formula equals the target.
        answer: Arc<Answer>,
    },
    /// They do not, as they keep within a set of values that the target leaves.
    #[non_exhaustive]
    LeavesASet {
        /// The set.
        values: Vec<String>,
        /// Members of it.
        operands: Vec<String>,
        /// The target's value at them.
        result: String,
    },
    /// They do not, as it is none of the so many functions that they define.
    Exhausted(usize),
    /// The search has passed its limit. No formula of at most so many symbols defines it.
    Unknown(usize),
}

impl Definition {
    /// As a formula in canonical symbols.
    pub fn target(&self) -> &str {
        &self.target
    }

    /// The connectives that the search had.
    pub fn using(&self) -> &[String] {
        &self.using
    }

    /// What it found.
    pub fn finding(&self) -> &Defined {
        &self.finding
    }

    /// The equation of a definition, if there is one.
    pub fn findings(&self) -> Result<Findings<'_>, Error> {
        let Defined::By { answer, .. } = &self.finding else { return Findings::new([]) };
        let header = self.header.iter().map(|line| Line::Setting(line));
        Findings::new([(&self.label, header.chain([Line::Found(answer)]).collect())])
    }
}

impl fmt::Display for Definition {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let using =
            if self.using.is_empty() { "no connective".into() } else { self.using.join(" ") };
        let question = format!("{} from {using}", self.target);
        match &self.finding {
            Defined::By { line, answer, .. } => {
                writeln!(out, "{line}\n# certified: {}", answer.statement())?;
                write!(out, "# That it is shortest in {using} {UNCERTIFIED}.")
            }
            Defined::LeavesASet { values, operands, result } => {
                writeln!(out, "not definable: {question}")?;
                writeln!(out, "  {{{}}} is closed under these connectives", values.join(", "))?;
                let place = if operands.is_empty() {
                    "".into()
                } else {
                    format!(" at ({})", operands.join(", "))
                };
                write!(out, "  and the target is {result}{place}\n  This {UNCERTIFIED}.")
            }
            Defined::Exhausted(functions) => {
                writeln!(out, "not definable: {question}")?;
                writeln!(
                    out,
                    "  the search is exhausted, and the target is none of its {functions} functions"
                )?;
                write!(out, "  This {UNCERTIFIED}.")
            }
            Defined::Unknown(symbols) => {
                writeln!(out, "unknown: {question}")?;
                writeln!(
                    out,
                    "  no formula of up to {symbols} symbols defines it, and there the search passed its limit"
                )?;
                write!(out, "  This {UNCERTIFIED}.")
            }
        }
    }
}
