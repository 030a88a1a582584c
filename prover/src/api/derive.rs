//! What comes of a claim in a calculus, with no certificate: a derivation, or a countermodel.

use crate::calculus::choice::Systems;
use crate::calculus::effort::Effort;
use crate::calculus::task::{Cut, Task};
use crate::calculus::users::search::Searched;
use crate::error::Limit;
use crate::options::deadline::Deadline;
use crate::proof::replayed::Proof;
use crate::view::calculus::claim::bare_sheet;
use crate::view::calculus::derived::DerivedClaim;
use crate::view::calculus::json::Outcome;
use crate::view::figure::{About, Body, Sheet};
use crate::view::{Settings, sheet};
use crate::{Answer, Error, Options, Rules, Statement};
use anyhow::{Result, anyhow, ensure};
use std::time::Duration;

pub use crate::calculus::system::Name;

const NO_CERTIFICATE: &str =
    "This is no certificate: the prover has tested it, and the checker has not.";
const NO_COUNTERMODEL: &str = "The sequent is valid, so it has no countermodel.";
const UNSOUND: &str =
    "The sequent is not valid, so some rule is unsound. Referee the rules to learn which.";
const NOT_EXHAUSTED: &str =
    "none was found, but the rules lead to formulas that the search has not tried";

/// The calculus that a user asks for.
pub enum Chosen {
    /// Each claim gets the calculus of its logic.
    OfTheLogic,
    Named(Name),
    Given(Rules),
}

/// Derives claims in one calculus. It must run on a thread with a large stack.
pub struct Deriver {
    calculus: Chosen,
    cut: Cut,
    /// Each claim gets this much time.
    timeout: Option<Duration>,
    systems: Systems,
}

pub struct Derived {
    /// This is `None` if the search has not decided it.
    pub is_derivable: Option<bool>,
    pub json: serde_json::Value,
    /// There is a sheet if one was asked for, or if the search has not decided.
    pub sheet: Option<Sheet>,
}

impl Derived {
    fn new(statement: &Statement, outcome: Outcome, sheet: Option<Sheet>) -> Self {
        let is_derivable = outcome.is_derivable();
        let sheet = sheet
            .map(|sheet| Sheet { fails: is_derivable != Some(statement.claim.valid), ..sheet });
        Self { is_derivable, json: outcome.into_json(&statement.claim), sheet }
    }

    fn unknown(statement: &Statement, reason: String) -> Self {
        let sheet = bare_sheet(&statement.claim, "unknown", reason, Body::Nothing);
        Self::new(statement, Outcome::Undecided, Some(sheet))
    }
}

impl Deriver {
    /// Only in a calculus that has cut does `cut_free` change the search.
    pub fn new(calculus: Chosen, cut_free: bool, timeout: Option<Duration>) -> Self {
        let cut = if cut_free { Cut::Forbidden } else { Cut::Allowed };
        Self { calculus, cut, timeout, systems: Systems::default() }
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
                Ok(Derived::unknown(statement, error.to_string()))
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
        let task = &self.task(statement, effort).map_err(with_advice)?;
        let searched = task.derive(self.cut, effort).map_err(with_advice)?;
        if let Searched::Derived(derivation) = &searched {
            let derived = DerivedClaim { task, derivation };
            let outcome = Outcome::Derivable { lines: derived.line_count(settings.compact) };
            let mut sheet =
                if with_sheet { Some(self.derivable(&derived, settings)?) } else { None };
            if let (Some(sheet), Chosen::Given(_)) = (&mut sheet, &self.calculus)
                && !statement.prove(&effort.deadline.options())?.is_valid()
            {
                sheet.remark(About::ThisClaim, UNSOUND);
            }
            return Ok(Derived::new(statement, outcome, sheet));
        }
        let answer = statement.prove(&effort.deadline.options())?;
        // Where the search was not exhaustive, only sound rules and a countermodel rule a derivation out.
        if let (Searched::Undecided, Chosen::Given(rules)) = (searched, &self.calculus)
            && (answer.is_valid() || !rules.are_sound(&effort.deadline)?)
        {
            return Ok(Derived::unknown(statement, NOT_EXHAUSTED.into()));
        }
        let is_incomplete = match task.system.name {
            Name::S => self.cut == Cut::Forbidden,
            name => name == Name::Users,
        };
        ensure!(
            !answer.verified().is_valid() || is_incomplete,
            Error::Internal("a valid claim has no derivation".into())
        );
        let countermodel = answer.countermodel().map(serde_json::Value::from_iter);
        let sheet =
            if with_sheet { Some(self.not_derivable(task, &answer, settings)?) } else { None };
        Ok(Derived::new(statement, Outcome::NotDerivable { countermodel }, sheet))
    }

    fn task<'a>(&'a self, Statement { claim }: &'a Statement, effort: &Effort) -> Result<Task<'a>> {
        match &self.calculus {
            Chosen::OfTheLogic => Task::new(claim, None, &self.systems, effort),
            &Chosen::Named(name) => Task::new(claim, Some(name), &self.systems, effort),
            Chosen::Given(rules) => Task::in_rules(claim, &rules.0, effort),
        }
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
