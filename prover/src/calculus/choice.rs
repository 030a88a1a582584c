//! Chooses the calculus for a claim, and keeps it for the next.

use super::system::{Name, System};
use crate::matrix::{Connective, Matrix};
use crate::options::deadline::Deadline;
use anyhow::{Result, bail};
use std::collections::BTreeSet;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// Streamlining that is asked for by name may start from this many generated rules.
const MOST_RULES: usize = 5000;
/// Streamlining that is not asked for must take a fraction of a second, so it gets fewer rules.
const MOST_USUAL_RULES: usize = 1500;
/// A matrix with more values than this is streamlined only on request.
pub const MOST_USUAL_VALUES: usize = 8;
/// If a streamlined rule has more premises than this, the rules for sets are far easier to read.
const MOST_USUAL_PREMISES: usize = 8;
/// This many calculi are kept for later claims.
const MOST_KEPT: usize = 64;

/// Makes the named calculus, with rules for the connectives that are `used`. If none is named, it
/// makes the streamlined calculus where that is within reach, and else the one of sets.
pub fn system(
    name: Option<Name>,
    matrix: &Matrix,
    used: &[Connective],
    deadline: &Deadline,
) -> Result<System> {
    if let Some(name) = name {
        return System::new(name, matrix, used, MOST_RULES, deadline);
    }
    if matrix.values.len() <= MOST_USUAL_VALUES
        && let Ok(system) = System::new(Name::Streamlined, matrix, used, MOST_USUAL_RULES, deadline)
        && is_readable(&system)
    {
        return Ok(system);
    }
    // Streamlining may have failed for lack of time, and then the caller must hear of it.
    deadline.check()?;
    Ok(System::of_sets(matrix, used))
}

fn is_readable(system: &System) -> bool {
    system.calculus.rules.iter().all(|rule| rule.premises.len() <= MOST_USUAL_PREMISES)
}

/// The calculi that were made last, newest first. They are kept because streamlining takes far
/// longer than a small claim's derivation.
#[derive(Default)]
pub struct Systems(Mutex<Vec<Kept>>);

struct Kept {
    request: Request,
    system: Arc<System>,
}

/// All that a calculus depends on.
#[derive(PartialEq)]
struct Request {
    name: Option<Name>,
    matrix: Matrix,
    used: Vec<Connective>,
}

impl Systems {
    /// Finds or makes a calculus for formulas with these `connectives`. The `extras` are connectives
    /// that the logic has beside those of its matrix, such as its named values.
    pub fn get(
        &self,
        name: Option<Name>,
        matrix: &Matrix,
        extras: &[Connective],
        connectives: &BTreeSet<String>,
        deadline: &Deadline,
    ) -> Result<Arc<System>> {
        let request = Request::new(name, matrix, extras, connectives)?;
        if let Some(kept) = self.lock().iter().find(|kept| kept.request == request) {
            return Ok(kept.system.clone());
        }
        let system = Arc::new(system(request.name, &request.matrix, &request.used, deadline)?);
        let mut kept = self.lock();
        kept.insert(0, Kept { request, system: system.clone() });
        kept.truncate(MOST_KEPT);
        Ok(system)
    }

    fn lock(&self) -> MutexGuard<'_, Vec<Kept>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Request {
    fn new(
        name: Option<Name>,
        matrix: &Matrix,
        extras: &[Connective],
        connectives: &BTreeSet<String>,
    ) -> Result<Self> {
        let is_used = |connective: &&Connective| connectives.contains(&connective.name);
        let mut matrix = matrix.clone();
        if matrix.is_s6() && name != Some(Name::Sets) {
            // The paper's calculi are kept whole.
            let name = name_in_s6(name, extras.iter().find(is_used))?;
            return Ok(Self { name, used: matrix.connectives.clone(), matrix });
        }
        matrix.connectives.extend(extras.iter().filter(is_used).cloned());
        let used = matrix.connectives.iter().filter(is_used).cloned().collect();
        Ok(Self { name, matrix, used })
    }
}

/// Chooses among the paper's calculi for a claim that may have a constant. Only the transcribed
/// ones have axioms for the constants.
fn name_in_s6(name: Option<Name>, constant: Option<&Connective>) -> Result<Option<Name>> {
    let Some(constant) = constant else { return Ok(name) };
    match name {
        None => Ok(Some(Name::Gsix)),
        Some(name) if name.is_transcribed() => Ok(Some(name)),
        Some(_) => bail!("this calculus has no rules for {}", constant.name),
    }
}
