//! A logic from data, and its truth tables and rules for a reader.

use crate::calculus::listing::{self, Listing};
use crate::calculus::{choice, system::Name, system::System, transcribed};
use crate::input::{Reading, Source};
use crate::matrix::{self, Matrix, file};
use crate::view::render::{Layout, html, text};
use crate::view::truth_table::{self, Table};
use crate::{Error, Format, Logic};
use anyhow::{Context, Result, ensure};

pub use crate::calculus::listing::Format as ListingFormat;

/// Where signs are sets: for a reader, and for `gsix calculus`.
const MOST_SHOWN_RULES: usize = 40;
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
    /// There is a cell for each tuple of values, with the last operand changing fastest. It names
    /// the values that it allows.
    pub fn new(name: &str, arity: usize, cells: Vec<Vec<String>>) -> Self {
        Self { name: name.into(), arity, cells }
    }

    pub(super) fn in_matrix(&self, matrix: &Matrix) -> Result<matrix::Connective> {
        let Self { name, arity, cells } = self;
        file::check_free(name)?;
        file::check_shape(name, *arity, matrix)?;
        ensure!(matrix.connective(name).is_none(), "it is given twice");
        let count = matrix.values.len().pow(*arity as u32);
        ensure!(cells.len() == count, "expected {count} cells, found {}", cells.len());
        let cell = |names: &Vec<String>| {
            ensure!(!names.is_empty(), "expected a cell that is not empty");
            names.iter().try_fold(0, |set, name| Ok(set | 1 << file::place(name, &matrix.values)?))
        };
        Ok(matrix::Connective::new(name, *arity, cells.iter().map(cell).collect::<Result<_>>()?))
    }
}

impl Logic {
    /// The logic of a matrix, as a TOML file would give it. `designated` has the values for the left
    /// of ⇒, and those for its right.
    pub fn from_tables(
        values: &[String],
        designated: [&[String]; 2],
        connectives: &[Connective],
    ) -> Result<Self, Error> {
        let build = || {
            values.iter().try_for_each(|name| file::check_name(name)).context("values")?;
            let mut matrix = file::without_connectives(values.into(), designated[0])?;
            matrix.designated_right = file::flags(designated[1], values).context("designated")?;
            for own in connectives {
                let connective = own.in_matrix(&matrix);
                matrix
                    .connectives
                    .push(connective.with_context(|| format!("connective {:?}", own.name))?);
            }
            // A TOML file's come in this order, and claim ids must not differ.
            matrix.connectives.sort_by(|a, b| a.name.cmp(&b.name));
            Self::of(matrix, "the matrix")
        };
        build().map_err(Error::of)
    }

    /// The names of its values.
    pub fn values(&self) -> Vec<String> {
        self.matrix().values
    }

    /// The name and the arity of each connective that has a table.
    pub fn connectives(&self) -> Vec<(String, usize)> {
        self.matrix().connectives.into_iter().map(|own| (own.name, own.arity)).collect()
    }

    /// Its truth tables, and the rules of its calculus, as text or as HTML.
    pub fn show(&self, format: Format) -> Result<String, Error> {
        let matrix = self.matrix();
        let mut system = self.system(matrix.is_s6().then_some(Name::Gsix)).map_err(Error::of)?;
        let title = format!("{}, with contexts and weakening left out.", system.calculus.title);
        let mut remarks = vec![matrix.heading()];
        remarks.extend(matrix.is_s6().then(|| IN_SIX.into()));
        remarks.extend([title].into_iter().chain(system.list_rules(MOST_SHOWN_RULES)));
        let schemas = system.schemas(system.calculus.rules_and_axioms(), &[]);
        match format {
            Format::Html => {
                let tables = self.tables(truth_table::Format::Html);
                Ok(html::logic(&self.description, &remarks, &tables, &schemas))
            }
            Format::Text => {
                let words =
                    [remarks, text::rules(&schemas, &Layout::default())].concat().join("\n");
                let tables = self.tables(truth_table::Format::Text).join("\n");
                Ok(format!("{}\n\n{tables}\n{words}\n", self.description))
            }
            _ => Err(Error::Input("a logic is shown as text or as html".into())),
        }
    }

    pub(crate) fn tables(&self, format: truth_table::Format) -> Vec<String> {
        let matrix = &self.matrix();
        matrix
            .connectives
            .iter()
            .map(|own| Table::of_connective(matrix, own).printed(format))
            .collect()
    }

    fn system(&self, name: Option<Name>) -> Result<System> {
        let matrix = self.matrix();
        choice::system(name, &matrix, &matrix.connectives, &Default::default())
    }

    /// With no name, the streamlined calculus if it has one, and else that of sets.
    pub(crate) fn listing(
        &self,
        name: Option<Name>,
        listed: Listed,
        format: ListingFormat,
    ) -> Result<String> {
        let usual =
            || self.system(Some(Name::Streamlined)).or_else(|_| self.system(Some(Name::Sets)));
        let mut system = if name.is_some() { self.system(name) } else { usual() }?;
        let (remarks, gsix) = (system.list_rules(MOST_LISTED_RULES), transcribed::gsix()?);
        let System { name, matrix, calculus, trace, .. } = &system;
        let table_2 = (*name == Name::Streamlined && matrix.is_s6()).then_some(&gsix);
        Ok(match listed {
            Listed::Trace => listing::trace(trace, matrix, format),
            Listed::Axioms => listing::axioms(&system.axiom_translations()?, matrix, format),
            Listed::Rules => Listing { calculus, matrix, remarks, table_2 }.rules(format),
        })
    }
}

impl Reading {
    /// The logic of the text's own tables if it has whole ones, and else the one that it is read in.
    pub fn logic_of(&self, text: &str) -> Logic {
        let may_have_tables = self.logic.header.is_empty() && text.contains("designated");
        let own = may_have_tables.then(|| Self::logic_of_tables(&Source::typed(text))).flatten();
        own.unwrap_or_else(|| self.logic.clone())
    }
}
