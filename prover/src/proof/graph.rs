//! A derivation as a graph of inferences, in which a subproof may be used many times.
//!
//! Nodes carry no sequents: a node proves any sequent that has the formulas it needs.

use super::steps::RuleCode;
use gsix_check::{Formula, Formulas, Side, Signed};

/// An inference's index in its graph. Premises come before their conclusions.
pub type ProofId = u32;

#[derive(Clone, Copy, Debug)]
pub enum Inference {
    Identity(Formula),
    /// Only as many of the premises count as the rule has.
    Rule(RuleCode, Formula, [ProofId; 2]),
    /// The first premise has the cut formula on the right, the second on the left.
    Cut(Formula, [ProofId; 2]),
}

impl Inference {
    pub fn premises(&self) -> &[ProofId] {
        match self {
            Inference::Identity(_) => &[],
            Inference::Rule(code, _, premises) => &premises[..code.rule().premises.len()],
            Inference::Cut(_, premises) => premises,
        }
    }

    pub fn premises_mut(&mut self) -> &mut [ProofId] {
        match self {
            Inference::Identity(_) => &mut [],
            Inference::Rule(code, _, premises) => &mut premises[..code.rule().premises.len()],
            Inference::Cut(_, premises) => premises,
        }
    }

    /// The formulas that this inference itself needs in its conclusion.
    pub fn principal(&self) -> impl Iterator<Item = Signed> {
        let (formula, sides): (_, &[Side]) = match *self {
            Inference::Identity(formula) => (formula, &[Side::Left, Side::Right]),
            Inference::Rule(code, formula, _) => match code.rule().side() {
                Side::Left => (formula, &[Side::Left]),
                Side::Right => (formula, &[Side::Right]),
            },
            Inference::Cut(formula, _) => (formula, &[]),
        };
        sides.iter().map(move |&side| Signed::new(side, formula))
    }

    /// Returns what each premise adds to the conclusion: one formula twice, or two. A step that
    /// does not fit its rule adds nothing, and the checker reports it.
    pub fn added(&self, formulas: &Formulas) -> Added {
        let mut added = Added::default();
        match *self {
            Inference::Identity(_) => {}
            Inference::Rule(code, formula, _) => {
                for (slot, mut premise) in added.0.iter_mut().zip(code.added(formulas, formula)) {
                    *slot = premise.next().map(|first| [first, premise.next().unwrap_or(first)]);
                }
            }
            Inference::Cut(formula, _) => {
                added.0 =
                    [Side::Right, Side::Left].map(|side| Some([Signed::new(side, formula); 2]));
            }
        }
        added
    }
}

/// In GSix a rule has at most two premises, and a premise adds at most two formulas.
#[derive(Clone, Copy, Default)]
pub struct Added([Option<[Signed; 2]>; 2]);

impl Added {
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &[Signed]> {
        self.0.iter().flatten().map(|both| &both[..if both[0] == both[1] { 1 } else { 2 }])
    }
}

#[derive(Default)]
pub struct Graph {
    pub inferences: Vec<Inference>,
}

impl Graph {
    pub fn add(&mut self, inference: Inference) -> ProofId {
        self.inferences.push(inference);
        (self.inferences.len() - 1) as ProofId
    }

    /// Counts how often the proof at `root` uses each inference directly. The root counts once.
    pub fn uses(&self, root: ProofId) -> Vec<u32> {
        let mut uses = vec![0; root as usize + 1];
        uses[root as usize] = 1;
        for id in (0..uses.len()).rev() {
            if uses[id] > 0 {
                self[id as ProofId].premises().iter().for_each(|&p| uses[p as usize] += 1);
            }
        }
        uses
    }
}

impl std::ops::Index<ProofId> for Graph {
    type Output = Inference;

    fn index(&self, id: ProofId) -> &Inference {
        &self.inferences[id as usize]
    }
}
