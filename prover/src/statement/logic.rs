//! The named logics, and those of matrices. Each is a header: lines that a claims file could hold.

use super::range;
use crate::matrix::{self, Matrix, dialect::Dialect};
use anyhow::{Result, ensure};
use gsix_check::Value;
use gsix_check::syntax::statement::Range;
use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::Arc;

#[derive(Clone)]
pub struct Logic {
    pub name: Cow<'static, str>,
    pub description: Cow<'static, str>,
    /// As `gsix fmt` writes them.
    pub header: Vec<String>,
    /// For a matrix, whose connectives are the only ones.
    pub dialect: Option<Arc<Dialect>>,
    pub file: Option<PathBuf>,
}

const TWO: &str = "values 0, 1";
const WITH_B: &str = "values 0, b, 1";
const WITH_N: &str = "values 0, n, 1";
const MATERIAL: &str = "def a → b := ¬a ∨ b";
const IFF: &str = "def a ↔ b := (a → b) ∧ (b → a)";
const RM3: &str = "def a → b := (¬∇a ∨ b) ∧ (¬a ∨ Δb)";
const LUKASIEWICZ: &str = "def a → b := ¬a ∨ b ∨ (∇¬a ∧ ∇b)";
const GOEDEL: &str = "def a → b := ¬∇a ∨ b ∨ (∇¬a ∧ ∇b)";
/// Each body has Six's own ∧ and ∨ until that one is defined.
const WEAK: [&str; 3] = [
    "def a → b := (¬a ∨ (a ∧ b)) ∧ (b ∨ ¬b)",
    "def a ∧ b := (a ∧ (¬a ∨ b)) ∨ (b ∧ ¬b)",
    "def a ∨ b := ¬a → b",
];

/// Name, description and header. Of the definitions tried, these gave the shortest proofs.
#[rustfmt::skip]
const NAMED: [(&str, &str, &[&str]); 10] = [
    ("six", "The logic of involutive Stone algebras; the default", &[]),
    ("classical", "Classical logic", &[TWO, MATERIAL, IFF]),
    ("lp", "Priest's Logic of Paradox", &[WITH_B, MATERIAL, IFF]),
    ("k3", "Strong Kleene logic", &[WITH_N, MATERIAL, IFF]),
    ("lfi1", "The logic of formal inconsistency LFI1", &[WITH_B, "def a → b := ¬∇a ∨ b", IFF]),
    ("rm3", "Three-valued R-mingle", &[WITH_B, RM3, IFF]),
    ("lukasiewicz3", "Łukasiewicz's three-valued logic", &[WITH_N, LUKASIEWICZ, IFF]),
    ("goedel3", "Gödel's three-valued logic", &[WITH_N, GOEDEL, IFF, "def ¬a := ¬∇a"]),
    ("pwk", "Paraconsistent weak Kleene logic", &[WITH_B, WEAK[0], WEAK[1], WEAK[2], IFF]),
    ("weak-kleene", "Weak Kleene logic", &[WITH_N, WEAK[0], WEAK[1], WEAK[2], IFF]),
];

impl Logic {
    pub fn all() -> impl Iterator<Item = Logic> {
        NAMED.into_iter().map(|(name, description, header)| Logic {
            name: name.into(),
            description: description.into(),
            header: header.iter().map(|&line| line.into()).collect(),
            ..Logic::default()
        })
    }

    /// A built-in matrix, or the one in a file.
    pub fn of_matrix(argument: &Path) -> Result<Self> {
        let matrix = matrix::file::load(argument)?;
        if matrix.is_s6() {
            return Ok(Self::default());
        }
        let (name, description) =
            (crate::input::shown(argument).into(), format!("The logic of {}", matrix.name).into());
        let dialect = Dialect::new(matrix)?;
        Ok(Self {
            name,
            description,
            header: dialect.header.clone(),
            dialect: Some(dialect.into()),
            file: Some(argument.into()),
        })
    }

    /// The same logic, with a matrix of its own connectives unless it is Six.
    pub fn with_matrix(mut self) -> Result<Self> {
        let ranges = [Range::Classical, Range::WithBoth, Range::WithNeither];
        let own = ranges.into_iter().find(|&own| self.header.first() == Some(&range::line(own)));
        if let (Some(range), None) = (own, &self.dialect) {
            self.dialect = Some(Dialect::of_named(&self, range)?.into());
        }
        Ok(self)
    }

    /// Why its claims stand for no sequents of Six, if they do not. Its header is then no true one.
    pub fn obstacle(&self) -> Option<&str> {
        self.dialect.as_ref()?.obstacle()
    }

    pub fn value_name(&self, value: Value) -> &str {
        self.dialect.as_ref().and_then(|dialect| dialect.value_name(value)).unwrap_or(value.name())
    }
}

impl Default for Logic {
    fn default() -> Self {
        let (header, dialect, file) = Default::default();
        Logic { name: NAMED[0].0.into(), description: NAMED[0].1.into(), header, dialect, file }
    }
}

impl std::str::FromStr for Logic {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let of_matrix = || {
            ensure!(
                name == "-" || Matrix::built_in(name).is_some() || Path::new(name).exists(),
                "there is no such logic or file; the names are {}, and those of the matrices {}",
                NAMED.map(|(name, ..)| name).join(", "),
                matrix::BUILT_IN
            );
            Self::of_matrix(name.as_ref())
        };
        let found = Self::all().find(|logic| logic.name.eq_ignore_ascii_case(name));
        found.map_or_else(of_matrix, Ok).map_err(|error| format!("{error:#}"))
    }
}
