//! Logics: a matrix, the symbols of its connectives, and the way in which its claims reach Six.

pub mod announcement;
mod caveat;
pub mod embedding;
pub mod header;
#[cfg(test)]
mod header_tests;
pub mod in_six;
pub mod named;
mod of_file;
pub mod range;
pub mod symbols;
mod tables;
pub mod tabulation;
pub mod unclassical;
pub mod vocabulary;
mod within_six;

use crate::Error;
use crate::diagnostic::Diagnostic;
use crate::matrix::{Matrix, name::Name, ranked::Ranked};
use crate::syntax::printer::Spelling;
use crate::syntax::term::{Definition, Term};
use anyhow::Result;
use embedding::Embedding;
use gsix_check::Value;
use gsix_check::syntax::expansion::Range;
use gsix_check::syntax::tables::matrix::Matrix as Tables;
use header::HeaderLine;
use std::fmt;
use std::sync::{Arc, LazyLock, OnceLock};
use symbols::Symbols;
use tabulation::{OF_EVERY_RANGE, table_of_six};

pub use tables::{table_of, value_names_in_file};

/// A user's matrix is called so, unless it has a name or comes from a file.
pub const UNNAMED_MATRIX: &str = "the matrix";
/// This text follows the name of a logic that has tables and could do without them.
pub const WITH_TABLES: &str = " with tables";

/// The language and the values in which claims are read. The default is Six.
#[derive(Clone)]
pub struct Logic(Arc<Parts>);

#[derive(Clone)]
struct Parts {
    name: String,
    description: String,
    origin: Origin,
    matrix: Matrix,
    /// The only symbols that its claims may use. Without them, the claims have all of Six's grammar.
    symbols: Option<Symbols>,
    encoding: Encoding,
    /// The definitions that belong to the logic, in the order of a claims file.
    definitions: Vec<Arc<Definition>>,
    /// Whether its claims can use ≤.
    has_order: bool,
    /// If a claims file has stated the logic, these are its lines, in their order there.
    lines_of_file: Option<Vec<HeaderLine>>,
    /// The lines with which its claims files start. They are made when they are first needed.
    header: OnceLock<Vec<HeaderLine>>,
}

/// How the claims of a logic become sequents of Six.
#[derive(Clone)]
pub enum Encoding {
    /// The logic is Six itself.
    Six,
    /// Its values are two or three of those of S6, and its connectives are defined in Six.
    WithinSix(Embedding),
    /// A claim is expanded by these truth tables, which the checker reads from a claims file.
    /// What a solver needs of them is worked out once, for the first claim.
    Tables(Arc<Tables>, Arc<OnceLock<Ranked>>),
}

/// Where a logic comes from. A shown answer says so in its first lines.
#[derive(Clone, PartialEq)]
pub enum Origin {
    /// A named logic that is given by definitions in Six, such as `lp`, or Six itself.
    NamedDefinitions(String),
    /// A named logic that is given by a matrix, such as `fde` or `lp with tables`.
    NamedMatrix(String),
    /// A claims file has a range of values, and definitions that are those of no named logic.
    UsersDefinitions,
    /// A matrix file, or the tables in a claims file, gave the logic.
    UsersMatrix,
}

static SIX: LazyLock<Logic> = LazyLock::new(|| {
    Logic::from(Parts {
        name: "six".into(),
        description: "The logic of involutive Stone algebras; the default".into(),
        origin: Origin::NamedDefinitions("six".into()),
        matrix: Matrix::s6(),
        symbols: None,
        encoding: Encoding::Six,
        definitions: Vec::new(),
        has_order: true,
        lines_of_file: None,
        header: OnceLock::new(),
    })
});

impl From<Parts> for Logic {
    fn from(parts: Parts) -> Self {
        Self(Arc::new(parts))
    }
}

impl Default for Logic {
    fn default() -> Self {
        SIX.clone()
    }
}

impl fmt::Debug for Logic {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_tuple("Logic").field(&self.name()).finish()
    }
}

// These are the ways to make a logic. Those that go by a name are in `named.rs`, and that of a
// claims file is in `of_file.rs`.
impl Logic {
    /// The same logic under a name, which answers and claims files then have. Claim ids stay the same.
    /// A name has 1 to 60 characters, with no `#` and no control character.
    pub fn with_name(&self, name: &str) -> Result<Self, Error> {
        Ok(self.clone().called(Some(Name::own(name).map_err(Error::of)?)))
    }

    /// The same logic, with its truth tables in the header of a claims file. A logic that has no
    /// header of definitions in Six has them already. Claim ids differ between the two.
    pub fn with_tables(&self) -> Result<Self, Error> {
        if let Some(Definition { name, .. }) = self.definition_without_a_table() {
            return Err(Error::Input(format!(
                "{}: `{name}` has no truth table, since it has more than 3 operands or a variable \
                 of its own",
                self.name()
            )));
        }
        Ok(self.in_tables())
    }

    /// Whether both are one logic because one is a copy of the other. That is quick to tell.
    pub(crate) fn is_shared_with(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    pub(crate) fn six() -> &'static Self {
        &SIX
    }

    /// The same logic under this name, if there is one.
    pub(crate) fn called(self, name: Option<Name>) -> Self {
        let Some(name) = name else { return self };
        let mut parts = Arc::unwrap_or_clone(self.0);
        if let Name::Own(own) = &name {
            parts.name.clone_from(own);
            parts.description = format!("The logic of {own}");
        }
        parts.matrix.name = name.text().into();
        parts.matrix.given_name = Some(name);
        Parts { header: OnceLock::new(), ..parts }.into()
    }

    /// The logic of a user's matrix. Programs know it by the label, unless it has a name of its own.
    pub(crate) fn of_users_matrix(matrix: Matrix, label: &str) -> Result<Self> {
        let name = matrix.given_name.clone();
        Ok(Self::of_matrix(matrix, label, Origin::UsersMatrix)?.called(name))
    }

    /// The logic of a matrix: within Six if the matrix embeds in S6, and else with tables.
    pub(crate) fn of_matrix(matrix: Matrix, name: &str, origin: Origin) -> Result<Self> {
        let description = format!("The logic of {}", matrix.name);
        let Some(embedding) = Embedding::of(&matrix) else {
            return Ok(Self::of_matrix_in_tables(matrix, name, &description, origin).into());
        };
        let mut symbols = Symbols::of_matrix(&matrix);
        let definitions = within_six::definitions(&matrix, &embedding, &mut symbols)?;
        Ok(Self::from(Parts {
            name: name.into(),
            description,
            origin,
            has_order: embedding.is_ordered_by_its_meet(&matrix, &symbols),
            matrix,
            symbols: Some(symbols),
            encoding: Encoding::WithinSix(embedding),
            definitions,
            lines_of_file: None,
            header: OnceLock::new(),
        }))
    }

    fn of_matrix_in_tables(matrix: Matrix, name: &str, description: &str, origin: Origin) -> Parts {
        let mut symbols = Symbols::of_matrix(&matrix);
        let tables::Encoded { tables, definitions } = tables::encode(&matrix, &mut symbols);
        Parts {
            name: name.into(),
            description: description.into(),
            origin,
            matrix,
            symbols: Some(symbols),
            encoding: Encoding::Tables(tables.into(), Arc::default()),
            definitions,
            has_order: true,
            lines_of_file: None,
            header: OnceLock::new(),
        }
    }

    /// The logic of the tables in a claims file, which give a connective no further name.
    pub(crate) fn of_tables(tables: &Tables) -> Self {
        let matrix = Matrix::of_tables(UNNAMED_MATRIX, tables);
        Self::from(Parts {
            name: UNNAMED_MATRIX.into(),
            description: format!("The logic of {UNNAMED_MATRIX}"),
            origin: Origin::UsersMatrix,
            symbols: Some(Symbols::of_tables(&matrix)),
            matrix,
            encoding: Encoding::Tables(tables.clone().into(), Arc::default()),
            definitions: Vec::new(),
            has_order: true,
            lines_of_file: None,
            header: OnceLock::new(),
        })
    }

    /// The logic of a range of values and of definitions in Six. Its matrix has only ¬, ∧ and ∨, since
    /// a user's definitions may be long, and deciding a claim does not need their tables.
    pub(crate) fn of_definitions(range: Range, definitions: Vec<Arc<Definition>>) -> Self {
        let name = "these definitions";
        let mut matrix = range::matrix(name, range);
        matrix.connectives = OF_EVERY_RANGE.map(|one| table_of_six(one, range)).into();
        Self::from(Parts {
            name: name.into(),
            description: format!("The logic of {name}"),
            origin: Origin::UsersDefinitions,
            matrix,
            symbols: None,
            encoding: Encoding::WithinSix(Embedding::of_range(range)),
            definitions,
            has_order: true,
            lines_of_file: None,
            header: OnceLock::new(),
        })
    }

    /// Returns the same logic with [`Encoding::Tables`], as the public [`Self::with_tables`] does.
    pub(crate) fn in_tables(&self) -> Self {
        if self.tables().is_some() {
            return self.clone();
        }
        let mut matrix = self.matrix().clone();
        if self.is_six() {
            matrix = matrix.renamed("S6 with tables");
        }
        // With all of Six's grammar, the claims could use ⊥ and ⊤.
        let is_defined_in_six = !self.is_given_by_a_matrix();
        if is_defined_in_six {
            matrix.add_constants();
        }
        let origin = match self.origin() {
            Origin::NamedDefinitions(name) | Origin::NamedMatrix(name) => {
                Origin::NamedMatrix(format!("{name}{WITH_TABLES}"))
            }
            Origin::UsersDefinitions | Origin::UsersMatrix => Origin::UsersMatrix,
        };
        let mut parts = Self::of_matrix_in_tables(matrix, self.name(), self.description(), origin);
        // With tables ≤ is read by ∧, and it must not come to mean something else.
        if let (Encoding::WithinSix(embedding), Some(symbols)) = (self.encoding(), &parts.symbols)
            && is_defined_in_six
        {
            parts.has_order = embedding.is_ordered_by_its_meet(&parts.matrix, symbols);
        }
        parts.into()
    }

    /// The same logic, whose claims may use only the connectives of its matrix. So `lp` loses ∇. Six
    /// stays as it is, and so does the logic of a claims file.
    pub(crate) fn without_further_connectives(&self) -> Self {
        if self.is_six() || self.symbols().is_some() || self.is_of_a_claims_file() {
            return self.clone();
        }
        let symbols = Some(Symbols::of_matrix(self.matrix()));
        Self::from(Parts { symbols, ..Parts::clone(&self.0) })
    }
}

// These tell what a logic is.
impl Logic {
    /// The name by which it was chosen, such as `lp`. For a matrix that is its own name, or else the
    /// path of its file.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// A few words on it, such as `Priest's Logic of Paradox`.
    pub fn description(&self) -> &str {
        &self.0.description
    }

    /// The first doubts and repairs in the claims file that gave it. A new [`Reading`](crate::Reading)
    /// starts with them.
    pub fn remarks(&self) -> &[Diagnostic] {
        &self.matrix().remarks.shown
    }

    /// Its description as a heading. Unlike the one in JSON, it calls a matrix by its file too.
    pub(crate) fn title(&self) -> String {
        match &self.matrix().given_name {
            Some(name) => format!("The logic of {}", name.text()),
            None => self.description().into(),
        }
    }

    pub(crate) fn origin(&self) -> &Origin {
        &self.0.origin
    }

    pub(crate) fn matrix(&self) -> &Matrix {
        &self.0.matrix
    }

    /// The only symbols that its claims may use, unless they have all of Six's grammar.
    pub(crate) fn symbols(&self) -> Option<&Symbols> {
        self.0.symbols.as_ref()
    }

    pub(crate) fn encoding(&self) -> &Encoding {
        &self.0.encoding
    }

    pub(crate) fn is_six(&self) -> bool {
        matches!(self.encoding(), Encoding::Six)
    }

    /// Its tables as a solver takes them, if it has tables.
    pub(crate) fn ranked(&self) -> Option<&Ranked> {
        let Encoding::Tables(tables, ranked) = self.encoding() else { return None };
        Some(ranked.get_or_init(|| Ranked::new(tables, self.matrix().order())))
    }

    /// The tables by which its claims are expanded, if it has them.
    pub(crate) fn tables(&self) -> Option<&Arc<Tables>> {
        match self.encoding() {
            Encoding::Tables(tables, _) => Some(tables),
            Encoding::Six | Encoding::WithinSix(_) => None,
        }
    }

    /// The values of S6 that its variables take, unless it has tables.
    pub(crate) fn range(&self) -> Option<Range> {
        match self.encoding() {
            Encoding::Six => Some(Range::Six),
            Encoding::WithinSix(embedding) => Some(embedding.range),
            Encoding::Tables(..) => None,
        }
    }

    /// The values of S6 that stand for these values of the matrix. The logic must have no tables.
    pub(crate) fn in_s6(&self, values: &[usize]) -> Vec<Value> {
        let images = &self.embedding().images;
        values.iter().map(|&value| images[value]).collect()
    }

    /// The values of the matrix for which these values of its range stand. The logic must have no tables.
    pub(crate) fn in_matrix(&self, images: &[Value]) -> Vec<usize> {
        let embedding = self.embedding();
        images.iter().map(|&image| embedding.preimage(image)).collect()
    }

    /// How its values lie among those of S6. The logic must have no tables.
    pub(crate) fn embedding(&self) -> &Embedding {
        static OF_SIX: LazyLock<Embedding> = LazyLock::new(|| Embedding::of_range(Range::Six));
        match self.encoding() {
            Encoding::Six => &OF_SIX,
            Encoding::WithinSix(embedding) => embedding,
            Encoding::Tables(..) => unreachable!("the values of tables are none of S6"),
        }
    }

    /// The definitions that belong to the logic, in the order of a claims file.
    pub(crate) fn definitions(&self) -> &[Arc<Definition>] {
        &self.0.definitions
    }

    pub(crate) fn has_definition(&self, definition: &Arc<Definition>) -> bool {
        let all = self.definitions();
        let found = all.binary_search_by_key(&definition.index, |one| one.index);
        found.is_ok_and(|position| Arc::ptr_eq(&all[position], definition))
    }

    /// Whether its claims can use ≤, which must mean the same within Six and with tables.
    pub(crate) fn has_order(&self) -> bool {
        self.0.has_order
    }

    /// Whether it was given by a matrix, whose names for the values need not be those of S6.
    pub(crate) fn is_given_by_a_matrix(&self) -> bool {
        matches!(self.origin(), Origin::NamedMatrix(_) | Origin::UsersMatrix)
    }

    /// The lines with which a claims file in this logic starts. Six has none.
    pub(crate) fn header(&self) -> &[HeaderLine] {
        self.0.header.get_or_init(|| {
            let mut lines = self.0.lines_of_file.clone().unwrap_or_else(|| self.encoded_header());
            if let (Some(first), Some(name)) = (lines.first_mut(), &self.matrix().given_name) {
                first.text = name.after(&first.text);
            }
            lines
        })
    }

    fn encoded_header(&self) -> Vec<HeaderLine> {
        let mut lines = match self.encoding() {
            Encoding::Six => Vec::new(),
            Encoding::WithinSix(embedding) => vec![HeaderLine::of_range(embedding.range)],
            Encoding::Tables(tables, _) => header::of_tables(tables),
        };
        lines.extend(self.definitions().iter().map(HeaderLine::of_definition));
        lines
    }

    /// The header without its definitions: a range, or a matrix line with its tables. In the logic of a
    /// claims file the two may be mixed, but that is never the logic of a claim.
    pub(crate) fn header_of_values(&self) -> &[HeaderLine] {
        let header = self.header();
        &header[..header.len() - self.definitions().len()]
    }

    /// Whether its claims show a connective under another name than the header has for it. A table
    /// can have almost any name, but a definition must be a word or a sign of Six.
    pub(crate) fn renames_connectives(&self) -> bool {
        let has_a_foreign_name = |symbols: &Symbols| symbols.foreign_names().next().is_some();
        self.tables().is_none() && self.symbols().is_some_and(has_a_foreign_name)
    }

    /// How its users write the outermost symbol of a term that was read in it.
    pub(crate) fn spelling<'a>(&'a self, term: &'a Term) -> Spelling<'a> {
        let in_file = Spelling::of(term);
        match (self.symbols(), self.encoding()) {
            (Some(symbols), Encoding::WithinSix(_)) if term.definition().is_some() => {
                Spelling { name: symbols.users_name(in_file.name), ..in_file }
            }
            _ => in_file,
        }
    }
}
