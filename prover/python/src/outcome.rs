//! What came of one claim: an answer, or the reason why there is none.

use crate::choices::Choices;
use crate::errors::raised;
use crate::logic::Logic;
use crate::threads::{interruptibly, on_input};
use gsix::{Answer, Error, Options, Statement, Style};
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use std::time::{Duration, Instant};
use std::{path::PathBuf, sync::Arc};

/// A claim of at most so many formulas is first tried for so long, with no way to interrupt it.
const FEW_FORMULAS: usize = 400;
const FIRST_TRY: Duration = Duration::from_millis(5);

/// Whatever needs the answer raises the reason if there is none.
#[pyclass(frozen, module = "gsix._native")]
pub struct Outcome(Result<Arc<Answer>, Box<(Statement, Error)>>);

#[pymethods]
impl Outcome {
    /// With no claim to hold it against.
    #[staticmethod]
    fn checked(py: Python, certificate: &[u8]) -> PyResult<Self> {
        let certificate = certificate.to_vec();
        on_input(py, certificate.len(), || Answer::check(certificate).map(Self::from))
    }

    /// From [`Self::claims_file`], and the reason why it has no answer.
    #[staticmethod]
    fn undecided(
        py: Python,
        text: String,
        logic: &Logic,
        reason: Option<String>,
    ) -> PyResult<Self> {
        let logic = logic.0.clone();
        let statement =
            on_input(py, text.len(), move || Statement::from_claims_file(&text, &logic));
        Ok(Self::open(statement?, reason))
    }

    /// From [`Self::claims_file`], and a certificate that the checker must accept for it.
    #[staticmethod]
    fn restored(py: Python, text: String, logic: &Logic, certificate: &[u8]) -> PyResult<Self> {
        let (logic, certificate) = (logic.0.clone(), certificate.to_vec());
        on_input(py, text.len() + certificate.len(), move || {
            Statement::from_claims_file(&text, &logic)?.answer_from(certificate).map(Self::from)
        })
    }

    fn claims_file(&self) -> String {
        self.statement().claims_file()
    }

    fn refusal(&self) -> Option<String> {
        let reason = &self.0.as_ref().err()?.1;
        (!matches!(reason, Error::Stopped)).then(|| reason.to_string())
    }

    fn name(&self) -> Option<&str> {
        self.statement().name()
    }

    fn claim(&self) -> String {
        self.statement().to_string()
    }

    fn claim_id(&self) -> String {
        self.statement().claim().sequent.claim_id()
    }

    fn file_name(&self) -> String {
        self.statement().file_name()
    }

    fn is_decided(&self) -> bool {
        self.0.is_ok()
    }

    fn text(&self) -> String {
        match &self.0 {
            Ok(answer) => answer.to_string(),
            Err(open) => {
                let name = self.name().map(|name| format!("{name}: ")).unwrap_or_default();
                format!("{name}unknown: {}  [{}]", open.0, open.1)
            }
        }
    }

    fn valid(&self) -> PyResult<bool> {
        Ok(self.answer()?.is_valid())
    }

    fn as_claimed(&self) -> PyResult<bool> {
        Ok(self.answer()?.as_claimed())
    }

    fn is_established(&self) -> PyResult<bool> {
        let answer = self.answer()?;
        Ok(answer.verified().establishes(answer.statement().claim()))
    }

    fn steps(&self) -> PyResult<u64> {
        Ok(self.answer()?.verified().steps())
    }

    fn uses_cut(&self) -> PyResult<bool> {
        Ok(self.answer()?.verified().uses_cut())
    }

    fn digest(&self) -> PyResult<&str> {
        Ok(self.answer()?.verified().digest())
    }

    fn countermodel(&self) -> PyResult<Option<Vec<(&str, &str)>>> {
        Ok(self.answer()?.countermodel())
    }

    fn designated_set(&self) -> PyResult<Option<Vec<&str>>> {
        Ok(self.answer()?.designated_set())
    }

    /// The variables, their values in each countermodel, and whether those are all.
    fn countermodels(&self, py: Python) -> PyResult<(Vec<String>, Vec<Vec<String>>, bool)> {
        let answer = Arc::clone(self.answer()?);
        let all = interruptibly(py, move |_| Ok(answer.countermodels()))?;
        Ok((all.variables, all.valuations, all.is_complete))
    }

    fn certificate<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyBytes>> {
        let answer = self.answer()?;
        let bytes = py.detach(|| answer.certificate()).map_err(|error| raised(&error))?;
        Ok(PyBytes::new(py, &bytes))
    }

    fn save(&self, py: Python, path: PathBuf) -> PyResult<()> {
        let answer = self.answer()?;
        Ok(py.detach(|| answer.save(path))?)
    }

    fn show(&self, py: Python, format: String, choices: Choices) -> PyResult<String> {
        let answer = Arc::clone(self.answer()?);
        interruptibly(py, move |_| answer.show(format.parse()?, &choices.try_into()?))
    }

    /// Compact, and no longer than suits a screen.
    fn glance(&self, py: Python, format: String) -> PyResult<String> {
        let (answer, mut style) = (Arc::clone(self.answer()?), Style::default());
        style.compact = true;
        style.on_screen = true;
        interruptibly(py, move |_| answer.show(format.parse()?, &style))
    }
}

impl Outcome {
    pub fn of(statement: Statement, options: &Options) -> Self {
        Self(statement.prove(options).map(Arc::new).map_err(|error| Box::new((statement, error))))
    }

    pub fn shared(answer: &Arc<Answer>) -> Self {
        Self(Ok(Arc::clone(answer)))
    }

    /// No reason is the timeout.
    pub fn open(statement: Statement, reason: Option<String>) -> Self {
        Self(Err(Box::new((statement, reason.map_or(Error::Stopped, Error::Refused)))))
    }

    /// For the caller's own thread, because starting another costs as much as many small proofs.
    pub fn at_once(statement: &Statement, options: &Options) -> Option<Self> {
        if statement.claim().sequent.formulas.nodes().len() > FEW_FORMULAS {
            return None;
        }
        let mut brief = options.clone();
        brief.timeout = Some(options.timeout.map_or(FIRST_TRY, |timeout| timeout.min(FIRST_TRY)));
        let start = Instant::now();
        let answer = statement.prove(&brief).ok()?;
        // A countermodel that comes late may be unsimplified, and so differ from the command's.
        (start.elapsed() < FIRST_TRY).then(|| answer.into())
    }

    fn statement(&self) -> &Statement {
        self.0.as_ref().map_or_else(|open| &open.0, |answer| answer.statement())
    }

    pub fn answer(&self) -> PyResult<&Arc<Answer>> {
        self.0.as_ref().map_err(|open| raised(&open.1))
    }
}

impl From<Answer> for Outcome {
    fn from(answer: Answer) -> Self {
        Self(Ok(answer.into()))
    }
}
