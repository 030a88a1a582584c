//! Chooses the one calculus of a logic, and keeps the calculi that have been made.

use super::separators::Separating;
use super::system::{Name, System};
use crate::matrix::{Connective, Matrix};
use crate::options::deadline::Deadline;
use anyhow::{Result, bail};
use std::collections::BTreeSet;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// Streamlining that is asked for by name may start from this many generated rules.
const MOST_RULES: usize = 5000;
/// Streamlining that is not asked for must take a fraction of a second, so it gets fewer rules.
pub const MOST_USUAL_RULES: usize = 1500;
/// A matrix with more values than this is streamlined only on request.
pub const MOST_USUAL_VALUES: usize = 8;
/// If a streamlined rule has more premises than this, the rules for sets are far easier to read.
const MOST_USUAL_PREMISES: usize = 8;
/// This many calculi are kept for later claims.
const MOST_KEPT: usize = 64;

/// Makes the named calculus of a matrix, with rules for all its connectives. If none is named, it makes
/// the calculus of the logic: the streamlined one where that is within reach, and else the one of sets.
pub fn system(name: Option<Name>, matrix: &Matrix, deadline: &Deadline) -> Result<System> {
    let all = &matrix.connectives;
    if let Some(name) = name {
        return System::new(name, matrix, all, &Separating::UnaryIfPossible, MOST_RULES, deadline);
    }
    if matrix.values.len() <= MOST_USUAL_VALUES
        && let Ok(system) = System::new(
            Name::Streamlined,
            matrix,
            all,
            &Separating::Unary,
            MOST_USUAL_RULES,
            deadline,
        )
        && system.calculus.rules.iter().all(|rule| rule.premises.len() <= MOST_USUAL_PREMISES)
    {
        return Ok(system);
    }
    // Streamlining may have failed for lack of time, and then the caller must hear of it.
    deadline.check()?;
    Ok(System::of_sets(matrix, all))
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
enum Request {
    OfTheLogic(Matrix),
    /// The calculus has rules only for the connectives that are used, and for those of its separators.
    Named {
        name: Name,
        matrix: Matrix,
        used: Vec<Connective>,
        separating: Separating,
    },
}

impl Systems {
    /// Finds or makes a calculus for formulas with these `connectives`. The `extras` are connectives that
    /// the logic has beside those of its matrix, such as its named values. A connective has the same rules
    /// whichever others are used.
    pub fn get(
        &self,
        name: Option<Name>,
        matrix: &Matrix,
        extras: &[Connective],
        connectives: &BTreeSet<String>,
        deadline: &Deadline,
    ) -> Result<Arc<System>> {
        let mut used = used_among(extras, connectives);
        let name = match name {
            _ if matrix.is_s6() && name != Some(Name::Sets) => {
                // The paper's calculi are kept whole.
                let name = name_in_s6(name, used.first())?;
                used = matrix.connectives.clone();
                return self.named(name, matrix, used, Separating::Unary, deadline);
            }
            Some(name) => name,
            None => {
                let of_the_logic = self.kept(Request::OfTheLogic(matrix.clone()), deadline)?;
                if used.is_empty() {
                    return Ok(of_the_logic);
                }
                of_the_logic.name
            }
        };
        used.splice(..0, used_among(&matrix.connectives, connectives));
        self.named(name, matrix, used, Separating::UnaryIfPossible, deadline)
    }

    /// Makes a streamlined calculus in which earlier releases have shown derivations. Its separators are
    /// made of the connectives that are used, wherever those tell two values apart.
    pub fn of_earlier_releases(
        &self,
        matrix: &Matrix,
        extras: &[Connective],
        connectives: &BTreeSet<String>,
    ) -> Result<Arc<System>> {
        let mut matrix = matrix.clone();
        matrix.connectives.extend(used_among(extras, connectives));
        let used = used_among(&matrix.connectives, connectives);
        let separating = Separating::Preferring(used.clone());
        self.named(Name::Streamlined, &matrix, used, separating, &Deadline::default())
    }

    fn named(
        &self,
        name: Name,
        matrix: &Matrix,
        used: Vec<Connective>,
        separating: Separating,
        deadline: &Deadline,
    ) -> Result<Arc<System>> {
        self.kept(Request::Named { name, matrix: matrix.clone(), used, separating }, deadline)
    }

    fn kept(&self, request: Request, deadline: &Deadline) -> Result<Arc<System>> {
        if let Some(kept) = self.lock().iter().find(|kept| kept.request == request) {
            return Ok(kept.system.clone());
        }
        let system = Arc::new(match &request {
            Request::OfTheLogic(matrix) => system(None, matrix, deadline)?,
            Request::Named { name, matrix, used, separating } => {
                System::new(*name, matrix, used, separating, MOST_RULES, deadline)?
            }
        });
        let mut kept = self.lock();
        kept.insert(0, Kept { request, system: system.clone() });
        kept.truncate(MOST_KEPT);
        Ok(system)
    }

    fn lock(&self) -> MutexGuard<'_, Vec<Kept>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn used_among(all: &[Connective], used: &BTreeSet<String>) -> Vec<Connective> {
    all.iter().filter(|connective| used.contains(&connective.name)).cloned().collect()
}

/// Chooses among the paper's calculi for a claim that may have a constant. Only the transcribed
/// ones have axioms for the constants.
fn name_in_s6(name: Option<Name>, constant: Option<&Connective>) -> Result<Name> {
    let Some(constant) = constant else { return Ok(name.unwrap_or(Name::Streamlined)) };
    match name {
        None => Ok(Name::Gsix),
        Some(name) if name.is_transcribed() => Ok(name),
        Some(_) => bail!("this calculus has no rules for {}", constant.name),
    }
}
