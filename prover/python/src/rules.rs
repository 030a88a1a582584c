//! A user's calculus, and what its referee finds.

use crate::claims::opened;
use crate::errors::{Located, remarks};
use crate::threads::{interruptibly, with_progress};
use crate::{comparison::saved, logic::Logic, options::options, outcome::Outcome};
use gsix::{Error, Reading, RuleReview, Style};
use pyo3::prelude::*;
use std::path::PathBuf;
use std::sync::Arc;

/// A rule's name; whether it is sound, invertible and redundant; and the answers to its claim and its inverses.
type RuleFindings = (String, [Option<bool>; 3], Option<Outcome>, Vec<Outcome>);

#[pyclass(frozen, module = "gsix._native")]
pub struct Rules {
    pub rules: gsix::Rules,
    /// Each with whether it is a repair.
    #[pyo3(get)]
    remarks: Vec<(bool, Located)>,
    #[pyo3(get)]
    notes: Vec<String>,
}

#[pymethods]
impl Rules {
    #[staticmethod]
    fn in_text(py: Python, text: String, logic: &Logic) -> PyResult<Self> {
        Self::read(py, logic, move |reading| reading.rules(&text))
    }

    #[staticmethod]
    fn in_file(py: Python, path: PathBuf, logic: &Logic) -> PyResult<Self> {
        let file = opened(py, &path)?;
        Self::read(py, logic, move |reading| reading.rules_in_file(path, file))
    }

    fn names(&self) -> Vec<&str> {
        self.rules.names()
    }

    fn check(&self, py: Python, derivation: String) -> PyResult<Outcome> {
        let rules = self.rules.clone();
        interruptibly(py, move |_| {
            Reading::new(rules.logic().clone())?.import_in(&derivation, &rules).map(Outcome::from)
        })
    }

    fn referee(&self, timeout: Option<f64>, progress: &Bound<PyAny>) -> PyResult<Review> {
        let rules = self.rules.clone();
        with_progress(progress, options("auto", timeout, false)?, move |options, report| {
            Ok(Review(rules.referee(options, report)?.into()))
        })
    }
}

impl Rules {
    fn read(
        py: Python,
        logic: &Logic,
        read: impl FnOnce(&mut Reading) -> Result<gsix::Rules, Error> + Send + 'static,
    ) -> PyResult<Self> {
        let logic = logic.0.clone();
        interruptibly(py, move |_| {
            let mut reading = Reading::new(logic)?;
            let rules = read(&mut reading)?;
            Ok(Self { rules, remarks: remarks(reading.remarks()), notes: reading.notes() })
        })
    }
}

#[pyclass(frozen, module = "gsix._native")]
pub struct Review(Arc<gsix::Review>);

#[pymethods]
impl Review {
    fn rules(&self) -> Vec<RuleFindings> {
        let findings = |rule: &RuleReview| {
            let verdicts = [rule.is_sound(), rule.is_invertible(), rule.is_redundant()];
            let inverses = rule.inverses().map(Outcome::shared).collect();
            (rule.name().into(), verdicts, rule.soundness().map(Outcome::shared), inverses)
        };
        self.0.rules().iter().map(findings).collect()
    }

    fn connectives(&self) -> &[String] {
        self.0.connectives()
    }

    fn is_complete(&self, cut: bool) -> Option<bool> {
        if cut { self.0.is_complete_with_cut() } else { self.0.is_complete_without_cut() }
    }

    fn is_sound_and_complete(&self, cut: bool) -> Option<bool> {
        self.0.is_sound_and_complete(cut)
    }

    fn witness(&self, cut: bool) -> Option<Outcome> {
        let witness = if cut { self.0.witness_with_cut() } else { self.0.witness() };
        witness.map(Outcome::shared)
    }

    fn countermatrix(&self) -> Option<crate::found::Matrix> {
        self.0.countermatrix().map(crate::found::matrix)
    }

    fn show(&self, py: Python, format: String, standalone: bool, ascii: bool) -> PyResult<String> {
        let review = Arc::clone(&self.0);
        let mut style = Style::default();
        style.standalone = standalone;
        style.ascii = ascii;
        interruptibly(py, move |_| review.show(format.parse()?, &style))
    }

    fn save(&self, py: Python, folder: PathBuf) -> PyResult<Vec<PathBuf>> {
        saved(py, || self.0.findings(), folder)
    }
}
