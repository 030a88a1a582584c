//! A solver's proof: derived clauses, each with the clauses that propagate to a conflict.

use super::encoding::{self, Encoding};
use crate::proof::rows::Rows;
use gsix_check::{Formula, Signed};
use rustc_hash::FxHashMap;

/// Literals and hints together; 4 GiB.
const MOST_NUMBERS: usize = 1 << 30;
const UNKNOWN: u32 = u32::MAX;

#[derive(Debug, thiserror::Error)]
pub enum Fault {
    #[error("clause {0} is a RAT step; only steps by unit propagation (RUP) are cuts")]
    Rat(u64),
    #[error("clause {0} cites clause {1}, which does not exist")]
    UnknownClause(u64, u64),
    #[error("clause {0} has the literal {1}, but the problem has no such variable")]
    UnknownVariable(u64, i32),
    #[error("clause {0} does not follow from its hints by unit propagation")]
    NotImplied(u64),
    #[error("the proof has no empty clause")]
    Unfinished,
    #[error("the solver's proof passes the limit of {MOST_NUMBERS} literals and hints")]
    TooLong,
}

/// Clauses are numbered by place: the encoding's first, then the derived ones.
pub struct Refutation {
    variables: Vec<Formula>,
    pub(super) inputs: usize,
    pub(super) derived: Rows<Signed>,
    pub(super) hints: Rows<u32>,
    /// The solver's id of each derived clause.
    pub(super) ids: Vec<u64>,
    /// The place of each id. A file may use huge ids, which must not size a table.
    places: Vec<u32>,
    distant_places: FxHashMap<u64, u32>,
    /// The place of the empty clause.
    pub(super) empty: Option<usize>,
    numbers: usize,
}

impl Refutation {
    pub fn new(encoding: &Encoding) -> Self {
        Self {
            variables: encoding.variables.clone(),
            inputs: encoding.clauses.len(),
            derived: Rows::default(),
            hints: Rows::default(),
            ids: Vec::new(),
            places: Vec::new(),
            distant_places: FxHashMap::default(),
            empty: encoding.clauses.iter().position(<[_]>::is_empty),
            numbers: 0,
        }
    }

    pub fn is_finished(&self) -> bool {
        self.empty.is_some()
    }

    /// Records the solver's id for the clause at a place.
    pub fn name(&mut self, id: u64, place: usize) {
        if id < self.places.len() as u64 || id <= 4 * place as u64 + 1024 {
            self.places.resize(self.places.len().max(id as usize + 1), UNKNOWN);
            self.places[id as usize] = place as u32;
        } else {
            self.distant_places.insert(id, place as u32);
        }
    }

    /// `hints` are in LRAT's order: the clauses that propagate, then the conflict. After a fault
    /// the refutation is of no more use.
    pub fn derive(&mut self, id: u64, literals: &[i32], hints: &[i64]) -> Result<(), Fault> {
        if self.is_finished() {
            return Ok(());
        }
        self.numbers += 1 + literals.len() + hints.len();
        if self.numbers > MOST_NUMBERS {
            return Err(Fault::TooLong);
        }
        if hints.iter().any(|&hint| hint < 0) {
            return Err(Fault::Rat(id));
        }
        let signed = |&literal: &i32| {
            encoding::signed(&self.variables, literal).ok_or(Fault::UnknownVariable(id, literal))
        };
        self.derived.try_push(literals.iter().map(signed))?;
        let place = |&hint: &i64| {
            let near = self.places.get(hint as usize).filter(|&&place| place != UNKNOWN);
            let place = near.or_else(|| self.distant_places.get(&(hint as u64)));
            place.copied().ok_or(Fault::UnknownClause(id, hint as u64))
        };
        self.hints.try_push(hints.iter().map(place))?;
        let place = self.inputs + self.ids.len();
        self.ids.push(id);
        self.name(id, place);
        self.empty = literals.is_empty().then_some(place);
        Ok(())
    }
}
