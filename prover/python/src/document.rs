//! One document of several answers.

use crate::choices::Choices;
use crate::outcome::Outcome;
use crate::threads::interruptibly;
use pyo3::prelude::*;
use std::sync::Arc;

#[pyfunction]
pub fn show(
    py: Python,
    outcomes: Vec<PyRef<Outcome>>,
    format: String,
    choices: Choices,
) -> PyResult<String> {
    let answers = outcomes.iter().map(|outcome| outcome.answer().cloned());
    let answers = answers.collect::<PyResult<Vec<_>>>()?;
    interruptibly(py, move |_| {
        gsix::show(answers.iter().map(Arc::as_ref), format.parse()?, &choices.try_into()?)
    })
}
