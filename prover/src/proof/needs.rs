//! Which formulas, beyond the root sequent's, each subproof needs.
//!
//! Keeping every set would cost n² on a chain of n conjunctions. So a set is handed on to the last
//! inference that uses it, and the smaller of two sets is poured into the larger.

use super::graph::{Added, Graph, Inference, ProofId};
use gsix_check::{Formulas, Sequent, Signed};
use rustc_hash::FxHashSet;

pub type Set = FxHashSet<Signed>;

pub struct Needs<'a> {
    formulas: &'a Formulas,
    in_root: Vec<bool>,
    uses_left: Vec<u32>,
    sets: Vec<Set>,
}

impl<'a> Needs<'a> {
    /// `uses` comes from [`Graph::uses`]. The inferences in use must then be visited in order.
    pub fn new(root: &'a Sequent, uses: &[u32]) -> Self {
        let mut in_root = vec![false; 2 * root.formulas.nodes().len()];
        root.signed().for_each(|signed| in_root[signed.index()] = true);
        let sets = vec![Set::default(); uses.len()];
        Self { formulas: &root.formulas, in_root, uses_left: uses.to_vec(), sets }
    }

    pub fn visit(&mut self, id: ProofId, inference: &Inference) -> &Set {
        self.combine(id, inference, &inference.added(self.formulas))
    }

    fn combine(&mut self, id: ProofId, inference: &Inference, added: &Added) -> &Set {
        let mut set = Set::default();
        for (&premise, added) in inference.premises().iter().zip(added.iter()) {
            let mut other = self.take(premise);
            added.iter().for_each(|signed| _ = other.remove(signed));
            if other.len() > set.len() {
                std::mem::swap(&mut set, &mut other);
            }
            set.extend(other);
        }
        set.extend(inference.principal().filter(|signed| !self.in_root[signed.index()]));
        self.sets[id as usize] = set;
        &self.sets[id as usize]
    }

    fn take(&mut self, id: ProofId) -> Set {
        let (uses_left, set) = (&mut self.uses_left[id as usize], &mut self.sets[id as usize]);
        *uses_left -= 1;
        if *uses_left == 0 { std::mem::take(set) } else { set.clone() }
    }
}

impl Graph {
    /// Skips each inference that has a premise whose proof needs nothing that it adds. Returns
    /// the new root.
    pub fn prune(&mut self, sequent: &Sequent, root: ProofId) -> ProofId {
        let uses = self.uses(root);
        let mut needs = Needs::new(sequent, &uses);
        let mut replacement: Vec<ProofId> = (0..=root).collect();
        for id in (0..=root).filter(|&id| uses[id as usize] > 0) {
            let inference = &mut self.inferences[id as usize];
            let added = inference.added(&sequent.formulas);
            let idle = inference.premises().iter().zip(added.iter()).find(|&(&premise, added)| {
                !added.iter().any(|signed| needs.sets[premise as usize].contains(signed))
            });
            if let Some((&premise, _)) = idle {
                needs.sets[id as usize] = needs.take(premise);
                replacement[id as usize] = replacement[premise as usize];
            } else {
                needs.combine(id, inference, &added);
                inference.premises_mut().iter_mut().for_each(|p| *p = replacement[*p as usize]);
            }
        }
        replacement[root as usize]
    }
}
