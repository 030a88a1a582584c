//! Reads a claims file, and then writes it with the verdicts that its claims have.

use crate::claims::opened;
use crate::errors::{InputError, Located, remarks};
use crate::threads::{interruptibly, on_threads};
use crate::{logic::Logic, options::options};
use gsix::{Error, Reading};
use pyo3::prelude::*;
use std::num::NonZeroUsize;
use std::path::PathBuf;

#[pyclass(module = "gsix._native")]
pub struct Queries {
    undecided: Option<gsix::Queries>,
    /// Each with whether it is a repair.
    #[pyo3(get)]
    remarks: Vec<(bool, Located)>,
    #[pyo3(get)]
    notes: Vec<String>,
}

#[pymethods]
impl Queries {
    #[staticmethod]
    fn in_text(py: Python, text: String, logic: &Logic) -> PyResult<Self> {
        Self::read(py, logic, move |reading| reading.queries(&text))
    }

    #[staticmethod]
    fn in_file(py: Python, path: PathBuf, logic: &Logic) -> PyResult<Self> {
        let file = opened(py, &path)?;
        Self::read(py, logic, move |reading| reading.queries_in_file(path, file))
    }

    /// Takes the claims, so it serves once.
    fn decide(
        &mut self,
        py: Python,
        timeout: Option<f64>,
        jobs: Option<NonZeroUsize>,
    ) -> PyResult<String> {
        let queries =
            self.undecided.take().ok_or_else(|| InputError::new_err("there is no claim"))?;
        let mut options = options("auto", timeout, false)?;
        // The cores are shared out among the claims.
        options.one_core = true;
        interruptibly(py, move |cancel| {
            options.cancel = Some(cancel);
            on_threads(jobs, || queries.decide(|statement| statement.prove(&options).map(Some)))?
        })
    }
}

impl Queries {
    fn read(
        py: Python,
        logic: &Logic,
        read: impl FnOnce(&mut Reading) -> Result<gsix::Queries, Error> + Send + 'static,
    ) -> PyResult<Self> {
        let logic = logic.0.clone();
        interruptibly(py, move |_| {
            let mut reading = Reading::new(logic)?.in_parallel();
            let undecided = Some(read(&mut reading)?);
            Ok(Self { undecided, remarks: remarks(reading.remarks()), notes: reading.notes() })
        })
    }
}
