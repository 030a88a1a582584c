//! The search for a definition.

use crate::errors::{Located, remarks};
use crate::{comparison::saved, threads::with_progress};
use crate::{logic::Logic, options::options, outcome::Outcome};
use gsix::{Connective, Defined, Reading, Target};
use pyo3::prelude::*;
use std::path::PathBuf;

#[derive(FromPyObject)]
enum Given {
    Text(String),
    /// An arity, and the values that each cell allows.
    Table(usize, Vec<Vec<String>>),
}

#[pyclass(frozen, module = "gsix._native")]
pub struct Definition {
    definition: gsix::Definition,
    /// Each with whether it is a repair.
    #[pyo3(get)]
    remarks: Vec<(bool, Located)>,
    #[pyo3(get)]
    notes: Vec<String>,
}

#[pymethods]
impl Definition {
    #[staticmethod]
    fn find(
        target: Given,
        logic: &Logic,
        using: Option<Vec<String>>,
        timeout: Option<f64>,
        progress: &Bound<PyAny>,
    ) -> PyResult<Self> {
        let logic = logic.0.clone();
        with_progress(progress, options("auto", timeout, false)?, move |options, report| {
            let mut reading = Reading::new(logic)?;
            let using = using.as_ref().map(|all| Vec::from_iter(all.iter().map(String::as_str)));
            let mut define =
                |target: Target| reading.define(target, using.as_deref(), options, report);
            let definition = match target {
                Given::Text(text) => define(Target::Text(&text)),
                Given::Table(arity, cells) => {
                    define(Target::Table(&Connective::new("f", arity, cells)))
                }
            }?;
            Ok(Self { definition, remarks: remarks(reading.remarks()), notes: reading.notes() })
        })
    }

    fn text(&self) -> String {
        self.definition.to_string()
    }

    /// The line, its right side, and the certified equation.
    fn found(&self) -> Option<(&str, &str, Outcome)> {
        let Defined::By { line, formula, answer, .. } = self.definition.finding() else {
            return None;
        };
        Some((line, formula, Outcome::shared(answer)))
    }

    fn closed_set(&self) -> Option<Vec<String>> {
        let Defined::LeavesASet { values, .. } = self.definition.finding() else { return None };
        Some(values.clone())
    }

    fn functions(&self) -> Option<usize> {
        let &Defined::Exhausted(functions) = self.definition.finding() else { return None };
        Some(functions)
    }

    fn symbols(&self) -> Option<usize> {
        let &Defined::Unknown(symbols) = self.definition.finding() else { return None };
        Some(symbols)
    }

    fn save(&self, py: Python, folder: PathBuf) -> PyResult<Vec<PathBuf>> {
        saved(py, || self.definition.findings(), folder)
    }
}
