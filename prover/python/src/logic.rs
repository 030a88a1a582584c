//! A logic, kept between calls.

use crate::errors::raised;
use crate::threads::interruptibly;
use gsix::Connective;
use pyo3::prelude::*;
use std::path::PathBuf;

/// A name, an arity, and the values that each cell allows.
type Table = (String, usize, Vec<Vec<String>>);

fn of_tables(tables: Vec<Table>) -> Vec<Connective> {
    tables.into_iter().map(|(name, arity, cells)| Connective::new(&name, arity, cells)).collect()
}

#[pyclass(frozen, module = "gsix._native")]
pub struct Logic(pub gsix::Logic);

#[pymethods]
impl Logic {
    #[staticmethod]
    fn named(name: &str) -> PyResult<Self> {
        gsix::Logic::named(name).map(Self).map_err(|error| raised(&error))
    }

    #[staticmethod]
    fn from_matrix(py: Python, name: PathBuf, content: &[u8]) -> PyResult<Self> {
        let content = content.to_vec();
        interruptibly(py, move |_| gsix::Logic::from_matrix(name, &content[..]).map(Self))
    }

    #[staticmethod]
    fn from_tables(
        py: Python,
        values: Vec<String>,
        designated: (Vec<String>, Vec<String>),
        connectives: Vec<Table>,
    ) -> PyResult<Self> {
        interruptibly(py, move |_| {
            let (left, right) = &designated;
            gsix::Logic::from_tables(&values, [left, right], &of_tables(connectives)).map(Self)
        })
    }

    #[staticmethod]
    fn from_degrees(
        py: Python,
        values: Vec<String>,
        designated: Vec<Vec<String>>,
        connectives: Vec<Table>,
    ) -> PyResult<Self> {
        interruptibly(py, move |_| {
            gsix::Logic::from_degrees(&values, &designated, &of_tables(connectives)).map(Self)
        })
    }

    fn sets_above(&self, connective: &str) -> PyResult<Vec<Vec<String>>> {
        self.0.sets_above(connective).map_err(|error| raised(&error))
    }

    fn with_name(&self, name: &str) -> PyResult<Self> {
        self.0.with_name(name).map(Self).map_err(|error| raised(&error))
    }

    fn show(&self, py: Python, format: String) -> PyResult<String> {
        let logic = self.0.clone();
        interruptibly(py, move |_| logic.show(format.parse()?))
    }

    fn values(&self) -> Vec<String> {
        self.0.values()
    }

    fn with_tables(&self) -> PyResult<Self> {
        self.0.with_tables().map(Self).map_err(|error| raised(&error))
    }

    fn caveat(&self) -> Option<String> {
        self.0.caveat()
    }

    fn is_doubtful(&self) -> bool {
        self.0.is_doubtful()
    }
}
