//! The index of the clause that has each of a solver's ids, in little memory.

use rustc_hash::FxHashMap;

/// Ids that follow each other, at indices that do.
struct Run {
    id: u64,
    index: u32,
    length: u32,
}

/// A solver numbers nearly all its clauses in order, so a few runs stand for millions.
#[derive(Default)]
pub struct ClauseIndices {
    /// The runs are in rising order of id.
    runs: Vec<Run>,
    /// Ids that came out of order, or again.
    stray: FxHashMap<u64, u32>,
}

impl ClauseIndices {
    pub fn insert(&mut self, id: u64, index: u32) {
        match self.runs.last_mut() {
            Some(run) if id < run.id + u64::from(run.length) => _ = self.stray.insert(id, index),
            Some(run) if (id - run.id, index) == (run.length.into(), run.index + run.length) => {
                run.length += 1
            }
            _ => self.runs.push(Run { id, index, length: 1 }),
        }
    }

    #[inline]
    pub fn get(&self, id: u64) -> Option<u32> {
        if !self.stray.is_empty()
            && let Some(&index) = self.stray.get(&id)
        {
            return Some(index);
        }
        let run = match &self.runs[..] {
            [first, second, ..] if id < second.id => first,
            [.., last] if id >= last.id => last,
            runs => runs[..runs.partition_point(|run| run.id <= id)].last()?,
        };
        id.checked_sub(run.id)
            .filter(|&step| step < run.length.into())
            .map(|step| run.index + step as u32)
    }

    /// Finds the id of the clause at an index, for a message.
    pub fn id_at(&self, index: u32) -> u64 {
        let run = self.runs.iter().find(|run| (run.index..run.index + run.length).contains(&index));
        let stray = || self.stray.iter().find(|(_, known)| **known == index).map(|(&id, _)| id);
        run.map(|run| run.id + u64::from(index - run.index)).or_else(stray).unwrap_or(0)
    }
}
