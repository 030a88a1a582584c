//! A truth table, whose rows are made on demand.

use crate::errors::{Located, remarks};
use crate::logic::Logic;
use crate::threads::{interruptibly, on_input};
use gsix::{Reading, TruthTable};
use pyo3::prelude::*;
use std::sync::{Arc, atomic::Ordering::Relaxed};

/// The variables' values, those that each formula can take, and whether a claim holds.
type Row = (Vec<String>, Vec<Vec<String>>, Option<bool>);

#[pyclass(frozen, module = "gsix._native")]
pub struct Table {
    table: Arc<TruthTable>,
    /// Each with whether it is a repair.
    #[pyo3(get)]
    remarks: Vec<(bool, Located)>,
    #[pyo3(get)]
    notes: Vec<String>,
}

#[pymethods]
impl Table {
    #[staticmethod]
    fn of(py: Python, text: String, logic: &Logic) -> PyResult<Self> {
        let logic = logic.0.clone();
        on_input(py, text.len(), move || {
            let mut reading = Reading::new(logic)?;
            let table = reading.truth_table(&text)?.into();
            Ok(Self { table, remarks: remarks(reading.remarks()), notes: reading.notes() })
        })
    }

    fn variables(&self) -> &[String] {
        self.table.variables()
    }

    fn formulas(&self, py: Python) -> Vec<String> {
        py.detach(|| self.table.formulas())
    }

    fn is_claim(&self) -> bool {
        self.table.is_claim()
    }

    /// Those that a variable takes: the last one runs through them in the first rows. It fails if
    /// the rows are too many to list.
    fn values(&self, py: Python) -> PyResult<Vec<String>> {
        let table = Arc::clone(&self.table);
        interruptibly(py, move |_| {
            let mut last = table.rows()?.map_while(|mut row| row.given.pop());
            let first = last.next();
            let others = last.take_while(|value| Some(value) != first.as_ref());
            Ok(first.iter().cloned().chain(others).collect())
        })
    }

    fn rows(&self, py: Python, valuations: Vec<Vec<(String, String)>>) -> PyResult<Vec<Row>> {
        let table = Arc::clone(&self.table);
        interruptibly(py, move |cancel| {
            let row = |valuation: &Vec<(String, String)>| {
                let pairs = valuation.iter().map(|(variable, value)| (&**variable, &**value));
                let row = table.row(&Vec::from_iter(pairs))?;
                Ok((row.given, row.values, row.holds))
            };
            valuations.iter().take_while(|_| !cancel.load(Relaxed)).map(row).collect()
        })
    }

    fn show(&self, py: Python, format: String) -> PyResult<String> {
        let table = Arc::clone(&self.table);
        interruptibly(py, move |_| table.show(format.parse()?))
    }
}
