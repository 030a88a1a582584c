//! Subgoals that are already proved. Each watches two of its formulas that the branch lacks.

use crate::proof::graph::ProofId;
use gsix_check::Signed;
use rustc_hash::FxHashMap;

/// A longer subgoal seldom comes up again.
pub const LONGEST_LEMMA: usize = 128;
const MOST_LEMMAS: usize = 1 << 20;

pub struct Lemma {
    /// The first two of these formulas are watched.
    pub formulas: Box<[Signed]>,
    pub proof: ProofId,
}

#[derive(Default)]
pub struct Lemmas {
    pub all: Vec<Lemma>,
    /// The lemmas and their watches take roughly this many bytes.
    pub bytes: usize,
    watchers: FxHashMap<Signed, Vec<u32>>,
}

impl Lemmas {
    /// `formulas` must list first those that will leave the branch first.
    pub fn learn(&mut self, formulas: Box<[Signed]>, proof: ProofId) {
        if self.all.len() < MOST_LEMMAS {
            for &watched in formulas.iter().take(2) {
                self.watchers.entry(watched).or_default().push(self.all.len() as u32);
            }
            self.bytes += 48 + size_of_val(&*formulas);
            self.all.push(Lemma { formulas, proof });
        }
    }

    /// The lemmas of which the branch, now that it has `added`, lacks at most the formula given.
    pub fn nearly_contained(
        &mut self,
        added: Signed,
        on_branch: impl Fn(Signed) -> bool,
        work: &mut u64,
    ) -> Vec<(u32, Signed)> {
        let mut found = Vec::new();
        let Some(mut watchers) = self.watchers.get_mut(&added).map(std::mem::take) else {
            return found;
        };
        *work += watchers.len() as u64;
        watchers.retain(|&lemma| {
            let formulas = &mut self.all[lemma as usize].formulas;
            if formulas[0] == added && formulas.len() > 1 {
                formulas.swap(0, 1);
            }
            let lacking = (2..formulas.len()).find(|&at| !on_branch(formulas[at]));
            match lacking {
                Some(at) => {
                    formulas.swap(1, at);
                    self.watchers.entry(formulas[1]).or_default().push(lemma);
                }
                None => found.push((lemma, formulas[0])),
            }
            lacking.is_none()
        });
        self.watchers.insert(added, watchers);
        found
    }
}
