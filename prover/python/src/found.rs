//! The search for a matrix.

use crate::claims::opened;
use crate::errors::{Located, remarks};
use crate::{comparison::saved, threads::with_progress};
use crate::{logic::Logic, options::options, outcome::Outcome};
use gsix::{Error, FoundMatrix, MatrixSearch, Options, Reading, Report, Wanted};
use pyo3::prelude::*;
use std::path::PathBuf;

/// The values, the designations, each connective's name, arity and cells, the claims file, and its answers.
pub type Matrix = (Vec<String>, Vec<[Vec<String>; 2]>, Vec<Table>, String, Vec<Outcome>);
type Table = (String, usize, Vec<Vec<String>>);
/// The claim that is denied, the matrices, the greatest size without one, and whether the search has ended.
type Search = (Option<String>, Vec<Matrix>, Option<usize>, bool);

/// From a dictionary of keyword arguments.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct Request {
    max_values: usize,
    independent: bool,
    all: bool,
    timeout: Option<f64>,
}

#[pyclass(frozen, module = "gsix._native")]
pub struct Found {
    found: gsix::Found,
    /// Each with whether it is a repair.
    #[pyo3(get)]
    remarks: Vec<(bool, Located)>,
    #[pyo3(get)]
    notes: Vec<String>,
}

#[pymethods]
impl Found {
    #[staticmethod]
    fn in_text(
        text: String,
        logic: &Logic,
        request: Request,
        progress: &Bound<PyAny>,
    ) -> PyResult<Self> {
        Self::search(logic, request, progress, move |reading, wanted, options, report| {
            reading.find(&text, wanted, options, report)
        })
    }

    #[staticmethod]
    fn in_file(
        path: PathBuf,
        logic: &Logic,
        request: Request,
        progress: &Bound<PyAny>,
    ) -> PyResult<Self> {
        let file = opened(progress.py(), &path)?;
        Self::search(logic, request, progress, move |reading, wanted, options, report| {
            reading.find_in_file(path, file, wanted, options, report)
        })
    }

    fn text(&self) -> String {
        self.found.to_string()
    }

    fn searches(&self) -> Vec<Search> {
        let search = |one: &MatrixSearch| {
            let matrices = one.matrices().iter().map(matrix).collect();
            (one.denied().map(String::from), matrices, one.none_up_to(), one.is_complete())
        };
        self.found.searches().iter().map(search).collect()
    }

    fn save(&self, py: Python, folder: PathBuf) -> PyResult<Vec<PathBuf>> {
        saved(py, || self.found.findings(), folder)
    }
}

impl Found {
    fn search(
        logic: &Logic,
        Request { max_values, independent, all, timeout }: Request,
        progress: &Bound<PyAny>,
        find: impl FnOnce(&mut Reading, &Wanted, &Options, Report) -> Result<gsix::Found, Error>
        + Send
        + 'static,
    ) -> PyResult<Self> {
        let logic = logic.0.clone();
        let mut wanted = Wanted::default();
        wanted.max_values = max_values;
        wanted.independent = independent;
        wanted.all = all;
        with_progress(progress, options("auto", timeout, false)?, move |options, report| {
            let mut reading = Reading::new(logic)?;
            let found = find(&mut reading, &wanted, options, report)?;
            let notes = [reading.notes(), found.warnings()].concat();
            Ok(Self { found, remarks: remarks(reading.remarks()), notes })
        })
    }
}

pub fn matrix(found: &FoundMatrix) -> Matrix {
    let tables = found
        .connectives()
        .into_iter()
        .map(|one| (one.name().into(), one.arity(), one.cells().into()));
    let answers = found.answers().iter().map(Outcome::shared).collect();
    (
        found.values().into(),
        found.designations(),
        tables.collect(),
        found.claims_file().into(),
        answers,
    )
}
