//! The place of the clause that has each of a solver's ids, in little memory.

use rustc_hash::FxHashMap;

/// Ids that follow each other, at places that do.
struct Run {
    id: u64,
    place: u32,
    length: u32,
}

/// A solver numbers nearly all its clauses in order, so a few runs stand for millions.
#[derive(Default)]
pub struct Places {
    /// In rising order of id.
    runs: Vec<Run>,
    /// Ids that came out of order, or again.
    stray: FxHashMap<u64, u32>,
}

impl Places {
    pub fn insert(&mut self, id: u64, place: u32) {
        match self.runs.last_mut() {
            Some(run) if id < run.id + u64::from(run.length) => _ = self.stray.insert(id, place),
            Some(run) if (id - run.id, place) == (run.length.into(), run.place + run.length) => {
                run.length += 1
            }
            _ => self.runs.push(Run { id, place, length: 1 }),
        }
    }

    #[inline]
    pub fn get(&self, id: u64) -> Option<u32> {
        if !self.stray.is_empty()
            && let Some(&place) = self.stray.get(&id)
        {
            return Some(place);
        }
        let run = match &self.runs[..] {
            [first, second, ..] if id < second.id => first,
            [.., last] if id >= last.id => last,
            runs => runs[..runs.partition_point(|run| run.id <= id)].last()?,
        };
        id.checked_sub(run.id)
            .filter(|&step| step < run.length.into())
            .map(|step| run.place + step as u32)
    }

    /// For a message.
    pub fn id_at(&self, place: u32) -> u64 {
        let run = self.runs.iter().find(|run| (run.place..run.place + run.length).contains(&place));
        let stray = || self.stray.iter().find(|(_, own)| **own == place).map(|(&id, _)| id);
        run.map(|run| run.id + u64::from(place - run.place)).or_else(stray).unwrap_or(0)
    }
}
