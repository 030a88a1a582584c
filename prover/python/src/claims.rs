//! Reads claims, and then proves or checks them.

use crate::errors::{InputError, Located, remarks};
use crate::outcome::Outcome;
use crate::threads::{interruptibly, on_input, on_threads};
use crate::{logic::Logic, options::options};
use gsix::{Error, Reading, Statement};
use pyo3::prelude::*;
use rayon::prelude::*;
use std::fs::File;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering::Relaxed;

const TEXTS_A_PART: usize = 256;

#[derive(Default)]
#[pyclass(module = "gsix._native")]
pub struct Claims {
    statements: Vec<Statement>,
    /// Each with whether it is a repair.
    #[pyo3(get)]
    remarks: Vec<(bool, Located)>,
    #[pyo3(get)]
    notes: Vec<String>,
}

#[pymethods]
impl Claims {
    #[staticmethod]
    fn one(py: Python, text: String, logic: &Logic) -> PyResult<Self> {
        let logic = logic.0.clone();
        on_input(py, text.len(), move || Self::only(logic, &text))
    }

    /// Each text holds one claim, and what it defines holds for no other.
    #[staticmethod]
    fn each(
        py: Python,
        texts: Vec<String>,
        logic: &Logic,
        jobs: Option<NonZeroUsize>,
    ) -> PyResult<Self> {
        let logic = logic.0.clone();
        interruptibly(py, move |cancel| {
            let read_part = |(part, texts): (usize, &[String])| {
                let mut claims = Self::default();
                for (index, text) in (part * TEXTS_A_PART..).zip(texts) {
                    if cancel.load(Relaxed) {
                        return Err(Error::Stopped);
                    }
                    claims.append(Self::item(&logic, index, text)?);
                }
                Ok(claims)
            };
            let parts = texts.par_chunks(TEXTS_A_PART).enumerate().map(read_part);
            let mut all = Self::default();
            // In order, so that the first fault is the one that is reported.
            for part in on_threads(jobs, || Vec::from_par_iter(parts))? {
                all.append(part?);
            }
            Ok(all)
        })
    }

    #[staticmethod]
    fn in_text(
        py: Python,
        text: String,
        logic: &Logic,
        jobs: Option<NonZeroUsize>,
    ) -> PyResult<Self> {
        Self::long(py, logic, jobs, move |reading| reading.statements(&text))
    }

    #[staticmethod]
    fn in_file(
        py: Python,
        path: PathBuf,
        logic: &Logic,
        jobs: Option<NonZeroUsize>,
    ) -> PyResult<Self> {
        let file = opened(py, &path)?;
        Self::long(py, logic, jobs, move |reading| reading.statements_in_file(path, file))
    }

    /// Takes the claims, so it serves once.
    fn prove(
        &mut self,
        py: Python,
        engine: &str,
        timeout: Option<f64>,
        cut_free: bool,
        jobs: Option<NonZeroUsize>,
    ) -> PyResult<Vec<Outcome>> {
        let statements = std::mem::take(&mut self.statements);
        let mut options = options(engine, timeout, cut_free)?;
        options.one_core = jobs.is_some_and(|jobs| jobs.get() == 1);
        if let [statement] = &statements[..]
            && let Some(outcome) = py.detach(|| Outcome::at_once(statement, &options))
        {
            return Ok(vec![outcome]);
        }
        interruptibly(py, move |cancel| {
            options.cancel = Some(cancel.clone());
            if statements.len() <= 1 {
                return Ok(statements.into_iter().map(|one| Outcome::of(one, &options)).collect());
            }
            on_threads(jobs, || {
                options.one_core = 2 * statements.len() > rayon::current_num_threads();
                // One at a time, so that hard claims that stand together go to different threads.
                let wanted =
                    statements.into_par_iter().with_max_len(1).filter(|_| !cancel.load(Relaxed));
                wanted.map(|one| Outcome::of(one, &options)).collect()
            })
        })
    }

    /// Takes the one claim.
    fn check(&mut self, py: Python, certificate: &[u8]) -> PyResult<Outcome> {
        let statement =
            self.statements.pop().ok_or_else(|| InputError::new_err("there is no claim"))?;
        let certificate = certificate.to_vec();
        on_input(py, certificate.len(), move || {
            statement.answer_from(certificate).map(Outcome::from)
        })
    }
}

impl Claims {
    fn read(
        mut reading: Reading,
        read: impl FnOnce(&mut Reading) -> Result<Vec<Statement>, Error>,
    ) -> Result<Self, Error> {
        let statements = read(&mut reading)?;
        Ok(Self { statements, remarks: remarks(reading.remarks()), notes: reading.notes() })
    }

    fn only(logic: gsix::Logic, text: &str) -> Result<Self, Error> {
        Self::read(Reading::new(logic)?, |reading| Ok(vec![reading.statement(text)?]))
    }

    fn long(
        py: Python,
        logic: &Logic,
        jobs: Option<NonZeroUsize>,
        read: impl FnOnce(&mut Reading) -> Result<Vec<Statement>, Error> + Send + 'static,
    ) -> PyResult<Self> {
        let logic = logic.0.clone();
        interruptibly(py, move |_| {
            on_threads(jobs, || Self::read(Reading::new(logic)?.in_parallel(), read))?
        })
    }

    /// Messages name the text by its place in the list.
    fn item(logic: &gsix::Logic, index: usize, text: &str) -> Result<Self, Error> {
        let origin = || format!("claims[{index}]");
        let mut claims = Self::only(logic.clone(), text).map_err(|error| match error {
            Error::Syntax(mut fault) => {
                fault.origin = origin();
                Error::Syntax(fault)
            }
            other => Error::Input(format!("{}: {other}", origin())),
        })?;
        for (_, (_, (file, ..))) in &mut claims.remarks {
            *file = origin();
        }
        Ok(claims)
    }

    fn append(&mut self, mut other: Self) {
        self.statements.append(&mut other.statements);
        self.remarks.append(&mut other.remarks);
        // A matrix's notes come with each text.
        other.notes.retain(|note| !self.notes.contains(note));
        self.notes.append(&mut other.notes);
    }
}

/// Opening a pipe may block.
pub fn opened(py: Python, path: &Path) -> PyResult<File> {
    let name = path.to_path_buf();
    let cannot = |error: std::io::Error| {
        std::io::Error::new(error.kind(), format!("cannot read {}: {error}", path.display()))
    };
    Ok(interruptibly(py, |_| Ok(File::open(name)))?.map_err(cannot)?)
}
