//! What comes of a claim in a calculus, with no certificate: a derivation, or a countermodel.

use crate::calculus::choice::Systems;
use crate::calculus::effort::Effort;
use crate::calculus::task::{Cut, Task};
use crate::error::Limit;
use crate::options::deadline::Deadline;
use crate::proof::replayed::Proof;
use crate::view::calculus::claim::bare_sheet;
use crate::view::calculus::derived::DerivedClaim;
use crate::view::calculus::json::Outcome;
use crate::view::figure::{About, Body, Sheet};
use crate::view::{Settings, sheet};
use crate::{Answer, Error, Options, Statement};
use anyhow::{Result, anyhow, ensure};
use std::time::Duration;

pub use crate::calculus::system::Name;

const NO_CERTIFICATE: &str =
    "This is no certificate: the prover has tested it, and the checker has not.";
const NO_COUNTERMODEL: &str = "The sequent is valid, so it has no countermodel.";

/// Derives claims in one calculus. It must run on a thread with a large stack.
pub struct Deriver {
    /// If no calculus is named, each claim gets the one that suits it.
    name: Option<Name>,
    cut: Cut,
    /// Each claim gets this much time.
    timeout: Option<Duration>,
    systems: Systems,
}

pub struct Derived {
    /// This is `None` if the time ran out.
    pub is_derivable: Option<bool>,
    pub json: serde_json::Value,
    /// There is a sheet if one was asked for, or if the time ran out.
    pub sheet: Option<Sheet>,
}

impl Derived {
    fn new(statement: &Statement, outcome: Outcome, sheet: Option<Sheet>) -> Self {
        let is_derivable = outcome.is_derivable();
        let sheet = sheet
            .map(|sheet| Sheet { fails: is_derivable != Some(statement.claim.valid), ..sheet });
        Self { is_derivable, json: outcome.into_json(&statement.claim), sheet }
    }
}

impl Deriver {
    /// Prepares to derive in the named calculus. Only in 𝔖 does `cut_free` change the search.
    pub fn new(name: Option<Name>, cut_free: bool, timeout: Option<Duration>) -> Self {
        let cut = if cut_free { Cut::Forbidden } else { Cut::Allowed };
        Self { name, cut, timeout, systems: Systems::default() }
    }

    /// Searches for a derivation, and else for a countermodel. To run out of time is no error.
    pub fn derive(
        &self,
        statement: &Statement,
        settings: &Settings,
        with_sheet: bool,
    ) -> Result<Derived> {
        match self.decide(statement, settings, with_sheet) {
            Err(error) if matches!(error.downcast_ref(), Some(Error::Stopped)) => {
                let sheet =
                    bare_sheet(&statement.claim, "unknown", error.to_string(), Body::Nothing);
                Ok(Derived::new(statement, Outcome::OutOfTime, Some(sheet)))
            }
            other => other,
        }
    }

    fn decide(
        &self,
        statement: &Statement,
        settings: &Settings,
        with_sheet: bool,
    ) -> Result<Derived> {
        let options = Options { timeout: self.timeout, ..Options::default() };
        let effort = &Effort::thorough(Deadline::starting_now(&options));
        let task =
            &Task::new(&statement.claim, self.name, &self.systems, effort).map_err(with_advice)?;
        if let Some(derivation) = &task.derive(self.cut, effort).map_err(with_advice)? {
            let derived = DerivedClaim { task, derivation };
            let outcome = Outcome::Derivable { lines: derived.line_count(settings.compact) };
            let sheet = if with_sheet { Some(self.derivable(&derived, settings)?) } else { None };
            return Ok(Derived::new(statement, outcome, sheet));
        }
        let answer = statement.prove(&effort.deadline.options())?;
        let is_incomplete = self.cut == Cut::Forbidden && task.system.name == Name::S;
        ensure!(
            !answer.verified().is_valid() || is_incomplete,
            Error::Internal("a valid claim has no derivation".into())
        );
        let countermodel = answer.countermodel().map(serde_json::Value::from_iter);
        let sheet =
            if with_sheet { Some(self.not_derivable(task, &answer, settings)?) } else { None };
        Ok(Derived::new(statement, Outcome::NotDerivable { countermodel }, sheet))
    }

    fn derivable(&self, derived: &DerivedClaim, settings: &Settings) -> Result<Sheet> {
        let mut sheet = derived.sheet(settings)?;
        sheet.verdict = "derivable".into();
        sheet.evidence = self.evidence(derived.task);
        sheet.remark(About::Standing, NO_CERTIFICATE);
        Ok(sheet)
    }

    /// Makes the sheet of a claim without a derivation. It shows the countermodel, if there is one.
    fn not_derivable(&self, task: &Task, answer: &Answer, settings: &Settings) -> Result<Sheet> {
        let body = Body::Summary(vec![NO_COUNTERMODEL.into()]);
        let mut sheet = bare_sheet(task.claim, "not derivable", self.evidence(task), body);
        sheet.remark(About::Standing, task.system.matrix.heading());
        if answer.verified().is_valid() {
            return Ok(sheet);
        }
        let proof = Proof::replay(&answer.certificate()?)?;
        let (refutation, _) = sheet::of_proof(&proof, Some(&answer.statement.claim), settings)?;
        let Sheet { body, preamble, definitions, .. } = refutation;
        Ok(Sheet { body, preamble, definitions, is_refuted: true, ..sheet })
    }

    /// Names the calculus in which the search was made.
    fn evidence(&self, task: &Task) -> String {
        let title = &task.system.calculus.title;
        match self.cut {
            Cut::Allowed => title.clone(),
            Cut::Forbidden => format!("{title}, without cut"),
        }
    }
}

/// A claim that is past a limit of the calculi may still be within the prover's reach.
fn with_advice(error: anyhow::Error) -> anyhow::Error {
    if error.is::<Limit>() { anyhow!("{error}; try `gsix prove`") } else { error }
}
