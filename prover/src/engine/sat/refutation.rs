//! A solver's proof: derived clauses, each with the clauses that propagate to a conflict.

use super::clause_indices::ClauseIndices;
use super::cnf::Cnf;
use crate::proof::spool::Spool;
use std::io;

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
    #[error("the solver's proof passes the limit of {} clauses", u32::MAX)]
    TooLong,
    #[error("the proof has a cut on a formula that is no classical variable")]
    NeedsCut,
    #[error("{}", crate::Error::spooling(.0))]
    Spooling(#[from] io::Error),
}

/// This conversion is for the proof of a solver in this process, which must be correct.
impl From<Fault> for crate::Error {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::TooLong | Fault::Spooling(_) => Self::Refused(fault.to_string()),
            _ => Self::Internal(fault.to_string()),
        }
    }
}

/// Clauses are numbered by index: the inputs first, then the derived ones.
pub struct Refutation {
    variables: usize,
    pub(super) inputs: usize,
    /// A row is the number of literals, the literals, and the indices of the hints.
    pub(super) derived: Spool,
    pub(super) indices: ClauseIndices,
    /// The index of the empty clause.
    empty: Option<usize>,
    cited: Vec<u32>,
}

impl Refutation {
    pub fn new(cnf: &Cnf) -> Self {
        Self {
            variables: cnf.variables.len(),
            inputs: cnf.clauses.len(),
            derived: Spool::default(),
            indices: ClauseIndices::default(),
            empty: cnf.clauses.iter().position(<[_]>::is_empty),
            cited: Vec::new(),
        }
    }

    pub fn is_finished(&self) -> bool {
        self.empty.is_some()
    }

    /// Marks each clause that the empty one needs, up to that one. `see` gets the literals of those that
    /// are derived.
    pub fn used(&self, mut see: impl FnMut(&[i32])) -> Result<Vec<bool>, Fault> {
        let empty = self.empty.ok_or(Fault::Unfinished)?;
        let mut used = vec![false; empty + 1];
        used[empty] = true;
        let mut index = self.inputs + self.derived.rows();
        self.derived.backwards(|row| {
            index -= 1;
            if used[index] {
                let (literals, hints) = parts(row);
                hints.iter().for_each(|&hint| used[hint as usize] = true);
                see(literals);
            }
        })?;
        Ok(used)
    }

    /// Records the solver's id for the input clause at a index.
    pub fn name(&mut self, id: u64, index: usize) {
        self.indices.insert(id, index as u32);
    }

    /// `hints` are in LRAT's order: the clauses that propagate, then the conflict.
    pub fn derive(&mut self, id: u64, literals: &[i32], hints: &[i64]) -> Result<(), Fault> {
        if self.is_finished() {
            return Ok(());
        }
        if hints.iter().any(|&hint| hint < 0) {
            return Err(Fault::Rat(id));
        }
        if let Some(&literal) = literals.iter().find(|l| l.unsigned_abs() as usize > self.variables)
        {
            return Err(Fault::UnknownVariable(id, literal));
        }
        let mut cited = std::mem::take(&mut self.cited);
        cited.clear();
        for &hint in hints {
            let Some(index) = self.indices.get(hint as u64) else {
                return Err(Fault::UnknownClause(id, hint as u64));
            };
            cited.push(index);
        }
        let index = self.add(literals.iter().copied(), &cited)?;
        self.cited = cited;
        self.name(id, index as usize);
        Ok(())
    }

    /// Adds a clause from a solver that knows the indices of its hints, and returns its index.
    pub fn add(
        &mut self,
        literals: impl IntoIterator<Item = i32, IntoIter: ExactSizeIterator>,
        hints: &[u32],
    ) -> Result<u32, Fault> {
        let (index, literals) = (self.inputs + self.derived.rows(), literals.into_iter());
        if index >= u32::MAX as usize {
            return Err(Fault::TooLong);
        } else if self.is_finished() {
            return Ok(index as u32);
        }
        self.empty = (literals.len() == 0).then_some(index);
        let head = [literals.len() as u32].into_iter().chain(literals.map(i32::cast_unsigned));
        self.derived.push(head.chain(hints.iter().copied()));
        self.derived.check()?;
        Ok(index as u32)
    }
}

/// The literals and the hints of a row of [`Refutation::derived`].
pub(super) fn parts(row: &[u32]) -> (&[i32], &[u32]) {
    let (literals, hints) = row[1..].split_at(row[0] as usize);
    (bytemuck::cast_slice(literals), hints)
}
