//! The named logics, and those of matrices. Each is a header: lines that a claims file could hold.

use super::library::Library;
use crate::matrix::dialect::{Dialect, WITH_TABLES};
use crate::matrix::separation::shared::Vocabulary;
use crate::matrix::{self, Matrix, named, range};
use crate::{Error, path::shown};
use anyhow::Result;
use gsix_check::syntax::expansion::Range;
use std::borrow::Cow;
use std::fmt;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The language and the values in which claims are read. The default is Six.
#[derive(Clone)]
pub struct Logic {
    pub(crate) name: Cow<'static, str>,
    pub(crate) description: Cow<'static, str>,
    /// As `gsix fmt` writes them.
    pub(crate) header: Vec<String>,
    /// For a matrix, whose connectives are the only ones.
    pub(crate) dialect: Option<Arc<Dialect>>,
    pub(crate) file: Option<PathBuf>,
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

/// The named logic within S6 whose header has this range and these first definitions. Also returns
/// how many are its own.
pub fn recognized(range: Range, definitions: &Library) -> Option<(&'static str, usize)> {
    let line = range::line(range);
    NAMED.into_iter().find_map(|(name, _, header)| {
        let (first, own) = header.split_first()?;
        let lines = definitions.iter().take(own.len()).map(|definition| &definition.line);
        (*first == line && lines.eq(own)).then_some((name, own.len()))
    })
}

impl Logic {
    /// The named logics, Six first. Of `lukasiewiczN` and `goedelN`, those with 3 and 4 values.
    pub fn all() -> impl Iterator<Item = Logic> {
        let names = NAMED.into_iter().map(|(name, ..)| name).chain(named::names());
        names.filter_map(|name| Self::listed(name)?.ok())
    }

    /// A named logic such as `lp`, or a built-in matrix such as `l4`. Case does not matter.
    pub fn named(name: &str) -> Result<Self, Error> {
        if let Some(named) = Self::listed(name) {
            return named.map_err(Error::of);
        }
        let unknown = || Error::Input(format!("there is no such logic; {}", Self::names()));
        Self::of_named(Matrix::built_in(name).ok_or_else(unknown)?, name).map_err(Error::of)
    }

    /// The logic of a matrix file, in TOML or in MUltlog's format. The file's name stands in
    /// messages, and its ending may tell the format.
    pub fn from_matrix(name: impl AsRef<Path>, content: impl Read) -> Result<Self, Error> {
        let name = name.as_ref();
        let matrix = matrix::file::read(name, content);
        matrix.and_then(|matrix| Self::of(matrix, &shown(name))).map_err(Error::of)
    }

    /// As in `lp`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// As in `Priest's Logic of Paradox`.
    pub fn description(&self) -> &str {
        &self.description
    }

    /// The same logic, with its truth tables in the header of a claims file. A logic that has no
    /// header of definitions in Six has them already. Claim ids differ between the two.
    pub fn with_tables(&self) -> Result<Self, Error> {
        let dialect = match self.clone().with_matrix().map_err(Error::of)?.dialect {
            Some(dialect) if dialect.has_tables() => return Ok(self.clone()),
            Some(dialect) => dialect.in_tables(),
            None => {
                let mut matrix = Matrix { name: "S6 with tables".into(), ..Matrix::s6() };
                matrix.add_constants();
                let mut dialect = Dialect::with_tables(matrix);
                dialect.name = Some(format!("{}{WITH_TABLES}", self.name));
                dialect
            }
        };
        Ok(Self { header: dialect.header(), dialect: Some(dialect.into()), ..self.clone() })
    }

    /// What to tell whoever chooses it: that its name is also that of another logic, or that its
    /// tables may have been copied in the wrong order.
    pub fn caveat(&self) -> Option<String> {
        let unclassical =
            || Some(format!("{}: {}", self.name, self.dialect.as_ref()?.unclassical()?));
        self.namesake().or_else(unclassical)
    }

    fn namesake(&self) -> Option<String> {
        let matrix = &self.dialect.as_ref()?.matrix;
        let size = Some(matrix.values.len())
            .filter(|&size| size > 2 && matrix.name == format!("Ł{size}"))?;
        Some(format!(
            "`{}` is the subalgebra `l{size}` of S6, which designates {}. For Łukasiewicz's logic, \
             which designates 1 alone, choose `lukasiewicz{size}`",
            self.name,
            matrix.designated_names().join(", "),
        ))
    }

    /// Whether it was chosen as books write another logic, such as `Ł3` for `l3`. A strict reading
    /// refuses it.
    pub fn is_doubtful(&self) -> bool {
        self.namesake().is_some() && !self.name.starts_with('l')
    }

    /// A named logic, and never a matrix's.
    pub(crate) fn listed(name: &str) -> Option<Result<Self>> {
        let name = name.to_ascii_lowercase();
        if let Some(&(name, description, header)) = NAMED.iter().find(|own| own.0 == name) {
            let header = header.iter().map(|&line| line.into()).collect();
            let (name, description) = (name.into(), description.into());
            return Some(Ok(Self { name, description, header, ..Self::default() }));
        }
        Some(named::find(&name)?.and_then(|(description, matrix)| {
            Ok(Self { description: description.into(), ..Self::of_named(matrix, &name)? })
        }))
    }

    pub(crate) fn names() -> String {
        let all = NAMED.into_iter().map(|(name, ..)| name).chain(named::names());
        let named = Vec::from_iter(all.filter(|name| !name.ends_with('4'))).join(", ");
        let (families, matrices) = (named::FAMILIES, matrix::BUILT_IN);
        format!("the names are {named}, {families}, and those of the matrices {matrices}")
    }

    /// Of a user's own matrix. The name stands in messages.
    pub(crate) fn of(matrix: Matrix, name: &str) -> Result<Self> {
        Ok(Self::of_dialect(Dialect::new(matrix)?, name))
    }

    /// Of a matrix that [`Self::named`] finds by this name.
    pub(crate) fn of_named(matrix: Matrix, name: &str) -> Result<Self> {
        if matrix.is_s6() {
            return Ok(Self::default());
        }
        let mut dialect = Dialect::new(matrix)?;
        dialect.name = Some(name.to_lowercase().replace('ł', "l"));
        Ok(Self::of_dialect(dialect, name))
    }

    pub(crate) fn of_dialect(dialect: Dialect, name: &str) -> Self {
        Self {
            name: name.to_string().into(),
            description: format!("The logic of {}", dialect.matrix.name).into(),
            header: dialect.header(),
            dialect: Some(dialect.into()),
            file: None,
        }
    }

    pub(crate) fn matrix(&self) -> Matrix {
        // The header of a named logic always gives its tables.
        let dialect = self.clone().with_matrix().ok().and_then(|logic| logic.dialect);
        dialect.map_or_else(Matrix::s6, |dialect| dialect.matrix.clone())
    }

    pub(crate) fn vocabulary(&self) -> Result<Vocabulary, Error> {
        let lacking = || Error::Internal("a logic with tables has no matrix".into());
        let dialect = self.with_tables()?.dialect.ok_or_else(lacking)?;
        Ok(Vocabulary { dialect, own: self.matrix().connectives.len() })
    }

    /// The same logic, with a matrix of its own connectives unless it is Six.
    pub(crate) fn with_matrix(mut self) -> Result<Self> {
        let ranges = [Range::Classical, Range::WithBoth, Range::WithNeither];
        let own = ranges.into_iter().find(|&own| self.header.first() == Some(&range::line(own)));
        if let (Some(range), None) = (own, &self.dialect) {
            self.dialect = Some(Dialect::of_named(&self.name, &self.header, range)?.into());
        }
        Ok(self)
    }
}

impl Default for Logic {
    fn default() -> Self {
        let (header, dialect, file) = Default::default();
        Logic { name: NAMED[0].0.into(), description: NAMED[0].1.into(), header, dialect, file }
    }
}

impl fmt::Debug for Logic {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_tuple("Logic").field(&self.name).finish()
    }
}
