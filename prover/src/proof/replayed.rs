//! The proof graph, as the checker replays it. A rejected certificate gives none.

use super::graph::{Graph, Inference, ProofId};
use super::rows::Rows;
use super::steps::RuleCode;
use anyhow::{Context, Result};
use gsix_check::{Side, Signed, Step, Verified};

/// Which part of a derivation to show.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Whole,
    /// Lemmas count from 1, in the order in which they are stated. 0 is the main proof.
    Lemma(usize),
    /// The subproof that starts at this step.
    Step(u64),
}

pub struct Selection {
    pub root: ProofId,
    pub part: Part,
}

pub struct Proof {
    pub verified: Verified,
    pub graph: Graph,
    /// Each lemma's formulas, and its proof.
    pub statements: Rows<Signed>,
    pub lemmas: Vec<ProofId>,
    /// The subproof that starts at each step.
    subproofs: Vec<ProofId>,
}

impl Proof {
    pub fn replay(bytes: &[u8]) -> Result<Self, gsix_check::Error> {
        let mut builder = Builder::default();
        let verified = gsix_check::check_observed(bytes, |step, added| builder.step(step, added))?;
        let Builder { graph, statements, lemmas, subproofs, .. } = builder;
        Ok(Self { verified, graph, statements, lemmas, subproofs })
    }

    pub fn root(&self) -> Option<ProofId> {
        self.subproofs.first().copied()
    }

    pub fn select(&self, part: Part) -> Result<Selection> {
        let root = match part {
            Part::Whole | Part::Lemma(0) => self.root().context("a countermodel has no lemmas")?,
            Part::Lemma(number) => *self.lemmas.get(number - 1).with_context(|| {
                format!("there is no lemma {number}: the certificate has {}", self.lemmas.len())
            })?,
            Part::Step(number) => {
                *self.subproofs.get(number.wrapping_sub(1) as usize).with_context(|| {
                    format!(
                        "there is no step {number}: the certificate has {}",
                        self.subproofs.len()
                    )
                })?
            }
        };
        Ok(Selection { root, part })
    }
}

/// What a step waits for before its subproof is whole.
enum Waiting {
    /// The proofs of a rule's premises, of which this many are done.
    Rule(Inference, usize),
    /// The proof of the lemma with this index.
    Lemma(usize),
    /// The rest of the proof, after a lemma.
    Rest,
    /// The rest of the proof, after a cut with this lemma added this formula.
    Cut(ProofId, Signed),
}

struct Frame {
    waiting: Waiting,
    step: usize,
    scope: usize,
}

#[derive(Default)]
struct Builder {
    graph: Graph,
    statements: Rows<Signed>,
    lemmas: Vec<ProofId>,
    subproofs: Vec<ProofId>,
    scope: Vec<ProofId>,
    frames: Vec<Frame>,
}

impl Builder {
    fn step(&mut self, step: Step, added: Option<Signed>) {
        self.subproofs.push(0);
        let cited = |distance| self.scope[self.scope.len() - 1 - distance as usize];
        let waiting = match (step, added) {
            (Step::Identity(formula), _) => return self.close_with(Inference::Identity(formula)),
            (Step::Weaken(distance), _) => return self.close(cited(distance)),
            (Step::Cut(distance), Some(added)) => Waiting::Cut(cited(distance), added),
            (Step::Lemma(formulas), _) => {
                self.statements.push(formulas.iter().copied());
                self.lemmas.push(0);
                Waiting::Lemma(self.lemmas.len() - 1)
            }
            (Step::Rule(rule, formula), _) => {
                let inference = Inference::Rule(RuleCode::of(rule), formula, [0; 2]);
                if rule.premises.is_empty() {
                    return self.close_with(inference);
                }
                Waiting::Rule(inference, 0)
            }
            _ => Waiting::Rest,
        };
        self.frames.push(Frame {
            waiting,
            step: self.subproofs.len() - 1,
            scope: self.scope.len(),
        });
    }

    fn close_with(&mut self, inference: Inference) {
        let id = self.graph.add(inference);
        self.close(id);
    }

    /// The newest step has closed its goal with this proof, which may complete earlier steps.
    fn close(&mut self, mut id: ProofId) {
        let newest = self.subproofs.len() - 1;
        self.subproofs[newest] = id;
        while let Some(frame) = self.frames.last_mut() {
            self.scope.truncate(frame.scope);
            match &mut frame.waiting {
                Waiting::Rest => {}
                Waiting::Lemma(index) => {
                    self.lemmas[*index] = id;
                    self.scope.push(id);
                    frame.waiting = Waiting::Rest;
                    return;
                }
                Waiting::Rule(inference, done) => {
                    inference.premises_mut()[*done] = id;
                    *done += 1;
                    if *done < inference.premises().len() {
                        return;
                    }
                    id = self.graph.add(*inference);
                }
                Waiting::Cut(lemma, added) => {
                    let premises =
                        if added.side() == Side::Left { [*lemma, id] } else { [id, *lemma] };
                    id = self.graph.add(Inference::Cut(added.formula(), premises));
                }
            }
            self.subproofs[frame.step] = id;
            self.frames.pop();
        }
    }
}
