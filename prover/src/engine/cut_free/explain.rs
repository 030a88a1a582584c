//! Builds the proof of a closed branch from its trail, and tracks what that proof needs.

use super::branch::{Branch, Closing, Conflict, Event, Origin, Position};
use crate::engine::closure::Expansion;
use crate::proof::graph::{Graph, Inference, ProofId};
use gsix_check::Signed;
use std::collections::BTreeSet;

/// A proof of the branch, with the positions of the formulas that it needs.
pub struct Closed {
    pub proof: ProofId,
    pub needs: BTreeSet<Position>,
}

pub struct Explainer {
    pub graph: Graph,
    /// The trail before the first split is on every branch, so needs leave it out.
    pub trunk: Position,
    /// The last explanation that reached each position of the trail.
    visited: Vec<u64>,
    explanations: u64,
}

impl Explainer {
    pub fn new() -> Self {
        Self { graph: Graph::default(), trunk: Position::MAX, visited: Vec::new(), explanations: 0 }
    }

    pub fn explain(&mut self, branch: &mut Branch, Conflict(signed): Conflict) -> Closed {
        let mut needs = BTreeSet::new();
        self.need(branch, signed, &mut needs);
        Closed { proof: self.closing_proof(branch, signed, &mut needs), needs }
    }

    pub fn need(&self, branch: &Branch, signed: Signed, needs: &mut BTreeSet<Position>) {
        needs.extend(Some(branch.added_at(signed)).filter(|&position| position >= self.trunk));
    }

    /// Extends the proof down to the split at `split`, by the rules whose results it needs.
    pub fn descend(&mut self, branch: &mut Branch, closed: &mut Closed, split: Position) {
        while let Some(&position) = closed.needs.last().filter(|&&position| position > split) {
            closed.needs.pop_last();
            self.justify(branch, position, closed);
        }
    }

    /// Extends the proof by every rule of the trunk. Pruning then drops the idle ones.
    pub fn descend_trunk(&mut self, branch: &mut Branch, closed: &mut Closed) {
        for position in (0..branch.trail.len() as Position).rev() {
            self.justify(branch, position, closed);
        }
    }

    fn justify(&mut self, branch: &mut Branch, position: Position, closed: &mut Closed) {
        let Event::Added(signed, Origin::Rule(parent)) = branch.trail[position as usize] else {
            return;
        };
        let (rule, premises) = match branch.closure.expansion(parent) {
            Expansion::Either(rule, children) => {
                let mut prove = |child| match child == signed {
                    true => closed.proof,
                    false => self.closing_proof(branch, child, &mut closed.needs),
                };
                (rule, children.map(&mut prove))
            }
            Expansion::Both(rule, children) => {
                children.iter().for_each(|&child| _ = closed.needs.remove(&branch.added_at(child)));
                (rule, [closed.proof; 2])
            }
            _ => return,
        };
        closed.proof = self.graph.add(Inference::Rule(rule, parent.formula(), premises));
        self.need(branch, parent, &mut closed.needs);
    }

    /// The proof of the branch with `signed` added, for a formula that closes it at once.
    fn closing_proof(
        &mut self,
        branch: &mut Branch,
        signed: Signed,
        needs: &mut BTreeSet<Position>,
    ) -> ProofId {
        self.explanations += 1;
        self.visited.resize(self.visited.len().max(branch.trail.len()), 0);
        let mut pending = vec![(signed, false)];
        while let Some((signed, premises_done)) = pending.pop() {
            branch.work += 1;
            let position = branch.closes_at(signed);
            let Event::Closes(_, closing, proof) = branch.trail[position as usize] else {
                continue;
            };
            if premises_done {
                let proof = proof.or_else(|| self.infer(branch, signed, closing));
                branch.trail[position as usize] = Event::Closes(signed, closing, proof);
                continue;
            }
            let last_visit =
                std::mem::replace(&mut self.visited[position as usize], self.explanations);
            if last_visit == self.explanations || (proof.is_some() && position < self.trunk) {
                continue;
            }
            pending.push((signed, true));
            match closing {
                Closing::Identity => self.need(branch, signed.opposite(), needs),
                Closing::Through(child) => pending.push((child, false)),
                Closing::AllPremises => {
                    let expansion = branch.closure.expansion(signed);
                    pending.extend(expansion.children().iter().map(|&child| (child, false)));
                }
                Closing::Lemma(lemma) => {
                    let others = branch.lemmas.all[lemma as usize].formulas.iter();
                    others.filter(|&&s| s != signed).for_each(|&s| self.need(branch, s, needs));
                }
            }
        }
        known_proof(branch, signed).unwrap_or_default()
    }

    fn infer(&mut self, branch: &Branch, signed: Signed, closing: Closing) -> Option<ProofId> {
        let (rule, premises) = match (closing, branch.closure.expansion(signed)) {
            (Closing::Identity, _) => {
                return Some(self.graph.add(Inference::Identity(signed.formula())));
            }
            (Closing::Lemma(lemma), _) => return Some(branch.lemmas.all[lemma as usize].proof),
            (Closing::Through(child), Expansion::Both(rule, _)) => {
                (rule, [known_proof(branch, child)?; 2])
            }
            (_, Expansion::Either(rule, [first, second])) => {
                (rule, [known_proof(branch, first)?, known_proof(branch, second)?])
            }
            (_, Expansion::Axiom(rule)) => (rule, [0; 2]),
            _ => return None,
        };
        Some(self.graph.add(Inference::Rule(rule, signed.formula(), premises)))
    }
}

fn known_proof(branch: &Branch, signed: Signed) -> Option<ProofId> {
    match branch.trail[branch.closes_at(signed) as usize] {
        Event::Closes(_, _, proof) => proof,
        Event::Added(..) => None,
    }
}
