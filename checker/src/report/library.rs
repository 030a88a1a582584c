//! The public interface. Each function calls the trusted one, and puts its fault into words.

pub use super::error::{Error, ErrorKind, SyntaxError};
pub use super::explanation::Explanation;
pub use crate::kernel::formula::{Formula, Formulas, Node};
pub use crate::kernel::sequent::{Sequent, Side, Signed};
pub use crate::kernel::{matrix::Value, replay::Step, rules::Rule};
pub use crate::{claim::Claim, verdict::Verified};

use super::{certificates::error, claims, error::expected};
use crate::kernel::{fault::Cause, rules::Pattern};
use crate::syntax::{fault::Cause as OfText, reader, text};
use crate::{lenient, verdict::Rejection, verdict::verify};
use std::io::Read;

/// The Coq model's source, for the prover's stand-alone exports. It is no part of the interface.
#[doc(hidden)]
pub const COQ_MODEL: [&str; 9] = include!("../../formal/sources.rs");

/// Checks a certificate while reading it. The source needs no buffering.
pub fn check(source: impl Read) -> Result<Verified, Error> {
    check_observed(source, |_, _| {})
}

/// Like [`check`], and shows `observer` each correct step and, for a cut, the formula that the
/// goal gained. What it sees is established only if the whole check then succeeds.
pub fn check_observed<F>(mut source: impl Read, observer: F) -> Result<Verified, Error>
where
    F: FnMut(Step, Option<Signed>),
{
    verify(&mut source, observer).map_err(|Rejection(fault, table)| error(&fault, &table))
}

/// Reads at most 256 MiB of UTF-8, UTF-16 with a byte-order mark, or Windows-1252.
pub fn read_text(source: impl Read) -> Result<String, Error> {
    text::read(Ok(source), lenient::DECODE).map_err(|cause| {
        let is_unchecked = matches!(cause, OfText::Unreadable(_) | OfText::TooLong);
        let kind = if is_unchecked { ErrorKind::Unchecked } else { ErrorKind::Rejected };
        Error::new(kind, claims::describe(&cause, ""))
    })
}

/// Parses a claims file: one claim a line, with definitions, ranges, blank lines and `#` comments
/// between. Each claim comes as the sequent that it stands for.
pub fn parse_claims(text: &str) -> Result<Vec<Claim>, SyntaxError> {
    let read = reader::claims(text, lenient::LATEX).map(|read| read.map(|(_, claim)| claim));
    read.collect::<Result<_, _>>().map_err(|fault| claims::syntax_error(&fault, text))
}

/// Tells how each claim of a claims file is read: its matrix, its variables, where each connective
/// gets its meaning, and every bracket. A fault is the last item.
pub fn explain(text: &str) -> impl Iterator<Item = Result<Explanation, SyntaxError>> {
    super::explanation::explanations(text, lenient::LATEX)
}

impl std::str::FromStr for Claim {
    type Err = SyntaxError;

    /// Parses exactly one claim, which definitions and a range may precede on lines of their own.
    fn from_str(text: &str) -> Result<Self, SyntaxError> {
        let [claim] = parse_claims(text)?.try_into().map_err(|claims: Vec<_>| {
            let message = expected("one claim", claims.len());
            SyntaxError { line: 1, column: 1, text: String::new(), message }
        })?;
        Ok(claim)
    }
}

impl Formulas {
    /// The formula with this node, added if it is new. Variables are added by [`Self::variable`].
    pub fn intern(&mut self, node: Node) -> Result<Formula, Error> {
        self.add(node).map_err(|fault| error(&fault, self))
    }

    /// The variable with this name, added if it is new. The name must be one that a claim can use.
    pub fn variable(&mut self, name: &str) -> Result<Formula, Error> {
        self.add_variable(name).map_err(|fault| error(&fault, self))
    }
}

impl Verified {
    /// The sequent that was decided, with the certificate's whole formula table.
    pub fn sequent(&self) -> &Sequent {
        &self.findings().sequent
    }

    /// Whether the sequent is valid.
    pub fn is_valid(&self) -> bool {
        self.countermodel().is_none()
    }

    /// If the sequent is invalid, a value for each variable under which it fails.
    pub fn countermodel(&self) -> Option<&[Value]> {
        self.findings().countermodel.as_deref()
    }

    /// The number of steps. Each cut counts, and a countermodel has none.
    pub fn steps(&self) -> u64 {
        self.findings().steps
    }

    /// Whether some step is a cut.
    pub fn uses_cut(&self) -> bool {
        self.findings().uses_cut
    }

    /// Whether some step is one of the axioms for ⊥ and ⊤, which the paper does not have.
    pub fn uses_constant_axioms(&self) -> bool {
        self.findings().uses_constant_axioms
    }

    /// The certificate's digest, in hexadecimal.
    pub fn digest(&self) -> &str {
        &self.findings().digest
    }
}

/// What each premise adds to the conclusion.
type Premises = Result<Vec<Box<[Signed]>>, Error>;

impl Rule {
    /// What each premise adds to the conclusion. `find` looks a node up in a table, or adds it.
    pub fn instances<F>(&self, letters: [Formula; 2], mut find: F) -> Premises
    where
        F: FnMut(Node) -> Result<Formula, Error>,
    {
        let mut instance = |pattern: &Pattern| pattern.instance(letters, &mut find);
        self.added.iter().map(|premise| premise.iter().map(&mut instance).collect()).collect()
    }

    /// What each premise adds when `formula` is principal.
    pub fn apply(&self, table: &Formulas, formula: Formula) -> Premises {
        let letters = self.match_principal(table, formula).map_err(|fault| error(&fault, table))?;
        let absent = || error(&Cause::PremiseNotInTable(self.name).fault(), table);
        self.instances(letters, |node| table.find(node).ok_or_else(absent))
    }

    /// Tests that the conclusion holds under each valuation under which all premises hold. The
    /// premises come from the same code that a replay runs.
    pub fn test(&self) -> Result<(), Error> {
        self.check_soundness().map_err(|fault| error(&fault, &Formulas::default()))
    }
}
