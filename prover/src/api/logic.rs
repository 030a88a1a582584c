//! A logic from a file or from data, and its truth tables and rules for a reader.

use crate::calculus::system::{Name, System};
use crate::calculus::{choice, signature::Signature};
use crate::logic::UNNAMED_MATRIX;
use crate::matrix::checks::{self, Designated};
use crate::matrix::{self, Matrix};
use crate::options::deadline::Deadline;
use crate::path::shown;
use crate::read::{Reading, Source, Stated};
use crate::view::calculus::printer::Printer;
use crate::view::calculus::{listing, remarks};
use crate::view::render::{Layout, html, text};
use crate::view::truth_table::Table;
use crate::{Error, Format, Logic};
use anyhow::{Context, Result, ensure};
use gsix_check::syntax::tables::matrix::Set;
use std::{io::Read, path::Path};

pub use crate::view::calculus::listing::ListingStyle;

/// Where signs are sets, [`Logic::show`] gives about this many rules.
const MOST_SHOWN_RULES: usize = 40;
/// Where signs are sets, `gsix calculus` lists about this many rules.
const MOST_LISTED_RULES: usize = 1000;
const IN_SIX: &str = "∇a says that a is not 0. Δa is ¬∇¬a, ∘a is ¬∇(a ∧ ¬a), and •a is ¬∘a.";

/// A truth table, for [`Logic::from_tables`].
#[derive(Clone, Debug)]
pub struct Connective {
    name: String,
    arity: usize,
    cells: Vec<Vec<String>>,
}

/// What `gsix calculus` prints.
pub(crate) enum Listed {
    Rules,
    Trace,
    Axioms,
}

impl Connective {
    /// Its symbol or its word.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The number of its operands.
    pub fn arity(&self) -> usize {
        self.arity
    }

    /// Its cells, as [`Self::new`] takes them.
    pub fn cells(&self) -> &[Vec<String>] {
        &self.cells
    }

    /// There is a cell for each tuple of values, with the last operand changing fastest. It names
    /// the values that it allows.
    pub fn new(name: &str, arity: usize, cells: Vec<Vec<String>>) -> Self {
        Self { name: name.into(), arity, cells }
    }

    pub(super) fn of(table: &matrix::Connective, matrix: &Matrix) -> Self {
        let cells = table.cells.iter().map(|&cell| names_in(matrix, cell));
        Self::new(&table.name, table.arity, cells.collect())
    }

    /// Checks the table against a matrix, and turns the names in its cells into values.
    pub(super) fn in_matrix(&self, matrix: &Matrix) -> Result<matrix::Connective> {
        let Self { name, arity, cells } = self;
        checks::check_free(name)?;
        checks::check_shape(name, *arity, matrix)?;
        ensure!(matrix.connective(name).is_none(), "it is given twice");
        let count = matrix.values.len().pow(*arity as u32);
        ensure!(cells.len() == count, "expected {count} cells, found {}", cells.len());
        let cell = |names: &Vec<String>| {
            ensure!(!names.is_empty(), "expected a cell that is not empty");
            checks::set_named(names, &matrix.values)
        };
        Ok(matrix::Connective::new(name, *arity, cells.iter().map(cell).collect::<Result<_>>()?))
    }
}

fn names_in(matrix: &Matrix, set: Set) -> Vec<String> {
    matrix.names_in(set).into_iter().map(String::from).collect()
}

pub(super) fn designations_of(matrix: &Matrix) -> Vec<[Vec<String>; 2]> {
    let sets = matrix.designations.iter().map(|one| [one.left, one.right]);
    sets.map(|sides| sides.map(|set| names_in(matrix, set))).collect()
}

fn matrix_of_tables(
    values: &[String],
    designated: &Designated,
    connectives: &[Connective],
) -> Result<Matrix> {
    for name in values {
        checks::check_name(name).context("values")?;
    }
    let mut matrix = checks::without_connectives(values.into(), designated)?;
    for table in connectives {
        let connective = table.in_matrix(&matrix);
        let connective = connective.with_context(|| format!("connective {:?}", table.name))?;
        matrix.connectives.push(connective);
    }
    // The connectives of a TOML file come in this order, and claim ids must not differ.
    matrix.connectives.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(matrix)
}

fn logic_of_file(path: &Path, content: impl Read) -> Result<Logic> {
    let source = Source::read(path, content).with_context(|| shown(path))?;
    if matrix::file::is_claims_file(path, &source.text) {
        return Stated::read(&source).logic();
    }
    let matrix = matrix::file::parse(&source.text, matrix::file::has_ending(path, "lgc"));
    let mut matrix = matrix.with_context(|| shown(path))?;
    matrix.given_name = matrix.given_name.or_else(|| matrix::name::Name::of_file(path));
    Logic::of_users_matrix(matrix, &source.origin)
}

impl Logic {
    /// The logic of a file: a claims file, TOML, or MUltlog's format. The file's name stands in
    /// messages, and its ending may tell the format. Of a claims file it takes the tables or the range,
    /// and the definitions. Look at [`Self::remarks`] afterwards.
    pub fn from_matrix(name: impl AsRef<Path>, content: impl Read) -> Result<Self, Error> {
        logic_of_file(name.as_ref(), content).map_err(Error::of)
    }

    /// The logic of a matrix, as a TOML file would give it. `designated` has the values for the left
    /// of ⇒, and those for its right.
    pub fn from_tables(
        values: &[String],
        designated: [&[String]; 2],
        connectives: &[Connective],
    ) -> Result<Self, Error> {
        let [left, right] = designated.map(Vec::from);
        Self::of_users_tables(values, &Designated::Sides { left, right }, connectives)
    }

    /// The logic of a matrix with several designated sets, for each of which a sequent must hold. A
    /// logic that preserves degrees of truth is one of these.
    pub fn from_degrees(
        values: &[String],
        designated: &[Vec<String>],
        connectives: &[Connective],
    ) -> Result<Self, Error> {
        Self::of_users_tables(values, &Designated::Degrees(designated.into()), connectives)
    }

    /// For each value but a least one, that value and all above it in the order of a connective such as ∧
    /// or ∨. [`Self::from_degrees`] takes these sets.
    pub fn sets_above(&self, connective: &str) -> Result<Vec<Vec<String>>, Error> {
        let matrix = self.matrix();
        let Some(table) = matrix.connective(connective) else {
            return Err(Error::Input(format!("no table has the name `{connective}`")));
        };
        let sets = matrix.sets_above(table).map_err(Error::of)?;
        Ok(sets.into_iter().map(|set| names_in(matrix, set)).collect())
    }

    fn of_users_tables(
        values: &[String],
        designated: &Designated,
        connectives: &[Connective],
    ) -> Result<Self, Error> {
        let matrix = matrix_of_tables(values, designated, connectives).map_err(Error::of)?;
        Self::of_users_matrix(matrix, UNNAMED_MATRIX).map_err(Error::of)
    }

    /// The names of its values.
    pub fn values(&self) -> Vec<String> {
        self.matrix().values.clone()
    }

    /// The name and the arity of each connective that has a table.
    pub fn connectives(&self) -> Vec<(String, usize)> {
        self.matrix().connectives.iter().map(|table| (table.name.clone(), table.arity)).collect()
    }

    /// The table of the connective that [`Self::connectives`] lists under this name.
    pub fn connective(&self, name: &str) -> Option<Connective> {
        Some(Connective::of(self.matrix().connective(name)?, self.matrix()))
    }

    /// For each designation, the values that are designated on the left of ⇒, and those on its right.
    /// Most logics have one, with two equal sets.
    pub fn designations(&self) -> Vec<[Vec<String>; 2]> {
        designations_of(self.matrix())
    }

    /// Its truth tables, and the rules of its calculus, as text or as HTML.
    pub fn show(&self, format: Format) -> Result<String, Error> {
        let matrix = self.matrix();
        let name = if matrix.is_s6() { Some(Name::Gsix) } else { None };
        let mut system = self.system(name).map_err(Error::of)?;
        let coverage = system.list_rules(MOST_SHOWN_RULES);
        let calculus = &system.calculus;
        let mut remarks = vec![matrix.heading()];
        if matrix.is_s6() {
            remarks.push(IN_SIX.into());
        }
        remarks.push(format!("{}, with contexts and weakening left out.", calculus.title));
        remarks.extend(remarks::on_rules(&system, coverage.as_ref()));
        let schemas = Printer::new(&calculus.signs).schemas(calculus.rules_and_axioms());
        match format {
            Format::Html => {
                let tables = self.truth_tables(format)?;
                Ok(html::logic(&self.title(), &remarks, &tables, &schemas))
            }
            Format::Text => {
                let words =
                    [remarks, text::rules(&schemas, &Layout::default())].concat().join("\n");
                let tables = self.truth_tables(format)?.join("\n");
                Ok(format!("{}\n\n{tables}\n{words}\n", self.title()))
            }
            _ => Err(Error::Input("a logic is shown as text or as html".into())),
        }
    }

    pub(crate) fn truth_tables(&self, format: Format) -> Result<Vec<String>, Error> {
        let matrix = self.matrix();
        matrix
            .connectives
            .iter()
            .map(|connective| Table::of_connective(matrix, connective).printed(format))
            .collect()
    }

    /// Its connectives have the names that they have in a derivation.
    fn system(&self, name: Option<Name>) -> Result<System> {
        let Signature { matrix, .. } = Signature::of(self, [].into_iter());
        choice::system(name, &matrix, &Deadline::default())
    }

    /// Lists the named calculus, or else that of the logic. Also returns the sentence on any rules that are
    /// left out.
    pub(crate) fn listing(
        &self,
        name: Option<Name>,
        listed: Listed,
        style: ListingStyle,
    ) -> Result<(String, Option<String>)> {
        let mut system = self.system(name)?;
        let coverage = system.list_rules(MOST_LISTED_RULES);
        let coverage = coverage.as_ref();
        let text = match listed {
            Listed::Trace => listing::trace(&system, style)?,
            Listed::Axioms => listing::axioms(&system, style)?,
            Listed::Rules => listing::rules(&system, &remarks::on_rules(&system, coverage), style)?,
        };
        Ok((text, coverage.and_then(remarks::on_omission)))
    }
}

impl Reading {
    /// Gives the logic of the text's tables if it has whole ones, and else the one it is read in.
    pub fn logic_of(&self, text: &str) -> Logic {
        let may_have_tables = self.logic.is_six() && text.contains("designated");
        if may_have_tables && let Some(logic) = Stated::read(&Source::typed(text)).first_matrix() {
            return logic;
        }
        self.logic.clone()
    }
}
