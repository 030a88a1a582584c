//! Logics side by side: a table of claims, or the sequents that tell them apart.

use crate::claims::opened;
use crate::errors::{InputError, Located, raised, remarks};
use crate::threads::{interruptibly, on_threads, with_progress};
use crate::{logic::Logic, options::options, outcome::Outcome};
use gsix::{Cell, Error, Findings};
use pyo3::prelude::*;
use std::num::NonZeroUsize;
use std::path::PathBuf;

/// The fields of a `Separation`, in order.
type Separation = (usize, usize, Vec<String>, Vec<Outcome>, bool, Vec<(usize, usize)>, bool);

#[pyclass(module = "gsix._native")]
pub struct Comparison {
    /// Absent while it is decided, and after an interruption.
    table: Option<gsix::Comparison>,
    /// Each with whether it is a repair.
    #[pyo3(get)]
    remarks: Vec<(bool, Located)>,
    #[pyo3(get)]
    notes: Vec<String>,
}

#[pyclass(frozen, module = "gsix._native")]
pub struct Separations(gsix::Separations);

fn plain(logics: &[PyRef<Logic>]) -> Vec<gsix::Logic> {
    logics.iter().map(|logic| logic.0.clone()).collect()
}

pub fn saved<'a>(
    py: Python,
    findings: impl FnOnce() -> Result<Findings<'a>, Error> + Send,
    folder: PathBuf,
) -> PyResult<Vec<PathBuf>> {
    Ok(py.detach(|| findings().map(|all| all.save(folder))).map_err(|error| raised(&error))??)
}

#[pymethods]
impl Comparison {
    #[staticmethod]
    fn of_text(py: Python, logics: Vec<PyRef<Logic>>, text: String) -> PyResult<Self> {
        let logics = plain(&logics);
        interruptibly(py, move |_| gsix::Comparison::read(&logics, &text).map(Self::new))
    }

    #[staticmethod]
    fn of_file(py: Python, logics: Vec<PyRef<Logic>>, path: PathBuf) -> PyResult<Self> {
        let (logics, file) = (plain(&logics), opened(py, &path)?);
        interruptibly(py, move |_| gsix::Comparison::read_file(&logics, path, file).map(Self::new))
    }

    fn decide(
        &mut self,
        timeout: Option<f64>,
        jobs: Option<NonZeroUsize>,
        progress: &Bound<PyAny>,
    ) -> PyResult<()> {
        let mut table = self.table.take();
        self.table =
            with_progress(progress, options("auto", timeout, false)?, move |options, report| {
                on_threads(jobs, || {
                    table.iter_mut().for_each(|table| table.decide(options, report))
                })?;
                Ok(table)
            })?;
        Ok(())
    }

    fn logics(&self) -> PyResult<Vec<&str>> {
        Ok(self.table()?.logics())
    }

    fn claims(&self) -> PyResult<Vec<String>> {
        let named = |(name, text): (Option<&str>, String)| {
            name.map_or(String::new(), |name| format!("{name}: ")) + &text
        };
        Ok(self.table()?.claims().into_iter().map(named).collect())
    }

    fn row(&self, place: usize) -> PyResult<Vec<Option<Outcome>>> {
        let outcome = |cell: &Cell| match cell {
            Cell::Decided(answer) => Some(Outcome::shared(answer)),
            Cell::Open(statement, Error::Stopped) => Some(Outcome::open(*statement.clone(), None)),
            Cell::Open(statement, error) => {
                Some(Outcome::open(*statement.clone(), Some(error.to_string())))
            }
            _ => None,
        };
        Ok(self.table()?.row(place).map(outcome).collect())
    }

    fn show(&self, format: &str) -> PyResult<String> {
        let table = self.table()?;
        let shown = if format == "csv" {
            Ok(table.csv())
        } else {
            format.parse().and_then(|format| table.show(format))
        };
        shown.map_err(|error| raised(&error))
    }

    fn save(&self, py: Python, folder: PathBuf) -> PyResult<Vec<PathBuf>> {
        let table = self.table()?;
        saved(py, || table.findings(), folder)
    }
}

impl Comparison {
    fn new(table: gsix::Comparison) -> Self {
        Self { remarks: remarks(table.remarks()), notes: table.notes(), table: Some(table) }
    }

    fn table(&self) -> PyResult<&gsix::Comparison> {
        self.table.as_ref().ok_or_else(|| InputError::new_err("the comparison was interrupted"))
    }
}

#[pymethods]
impl Separations {
    #[staticmethod]
    fn find(
        logics: Vec<PyRef<Logic>>,
        timeout: Option<f64>,
        jobs: Option<NonZeroUsize>,
        progress: &Bound<PyAny>,
    ) -> PyResult<Self> {
        let logics = plain(&logics);
        with_progress(progress, options("auto", timeout, false)?, move |options, report| {
            on_threads(jobs, || gsix::Separations::find(&logics, options, report))?.map(Self)
        })
    }

    fn logics(&self) -> Vec<&str> {
        self.0.logics()
    }

    fn all(&self) -> Vec<Separation> {
        let fields = |one: &gsix::Separation| {
            let answers = one.answers.iter().flatten().map(Outcome::shared).collect();
            let (connectives, searched) = (one.connectives.clone(), one.searched.clone());
            (
                one.valid_in,
                one.invalid_in,
                connectives,
                answers,
                one.is_smallest,
                searched,
                one.is_stopped,
            )
        };
        self.0.all().iter().map(fields).collect()
    }

    fn show(&self, format: &str) -> PyResult<String> {
        let shown = if format == "csv" {
            Ok(self.0.csv())
        } else {
            format.parse().and_then(|format| self.0.show(format))
        };
        shown.map_err(|error| raised(&error))
    }

    fn save(&self, py: Python, folder: PathBuf) -> PyResult<Vec<PathBuf>> {
        saved(py, || self.0.findings(), folder)
    }
}
