//! A logic, kept between calls.

use crate::errors::raised;
use crate::threads::interruptibly;
use gsix::Connective;
use pyo3::prelude::*;
use std::path::PathBuf;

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

    /// Each connective is a name, an arity, and the values that each cell allows.
    #[staticmethod]
    fn from_tables(
        py: Python,
        values: Vec<String>,
        designated: (Vec<String>, Vec<String>),
        connectives: Vec<(String, usize, Vec<Vec<String>>)>,
    ) -> PyResult<Self> {
        interruptibly(py, move |_| {
            let connective =
                |(name, arity, cells): (String, _, _)| Connective::new(&name, arity, cells);
            let connectives = Vec::from_iter(connectives.into_iter().map(connective));
            gsix::Logic::from_tables(&values, [&designated.0, &designated.1], &connectives)
                .map(Self)
        })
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
