//! The paper's Algorithm 1: derive sequents forwards from the axioms, over the generalized
//! subformulas, until one is a part of the goal or nothing new comes.
//!
//! The paper lists every sequent. With weakening, the minimal ones say as much. We also leave out
//! the goal's own formulas, and formulas on a side to which no rule leads from the goal.

use super::countermodel;
use super::gsub::{self, Definition};
use crate::Error;
use crate::options::deadline::Deadline;
use crate::proof::Evidence;
use crate::proof::graph::{Graph, Inference, ProofId};
use crate::proof::linearize::linearize;
use crate::proof::steps::RuleCode;
use gsix_check::{Formula, Sequent, Signed};
use rustc_hash::{FxHashMap, FxHashSet};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

const MOST_FORMULAS: usize = 256;
const MOST_INFERENCES: usize = 1 << 21;
const MOST_COMPARISONS: u64 = 1 << 29;

/// A set of signed formulas, by their numbers.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Set([u64; 2 * MOST_FORMULAS / 64]);

impl Set {
    fn of(number: usize) -> Self {
        let mut set = Self::default();
        set.0[number / 64] = 1 << (number % 64);
        set
    }

    fn with(self, other: Set) -> Self {
        Self(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }

    fn without(self, other: Set) -> Self {
        Self(std::array::from_fn(|word| self.0[word] & !other.0[word]))
    }

    fn is_within(&self, other: &Set) -> bool {
        self.0.iter().zip(other.0).all(|(word, other)| word & !other == 0)
    }

    fn meets(self, other: Set) -> bool {
        self.without(other) != self
    }
}

struct Instance {
    rule: RuleCode,
    formula: Formula,
    principal: Set,
    premises: Vec<Set>,
}

#[derive(Default)]
struct Saturation {
    numbers: FxHashMap<Signed, usize>,
    members: Vec<Signed>,
    goal: Set,
    instances: Vec<Instance>,
    graph: Graph,
    /// The smallest sequent comes first.
    new: BinaryHeap<Reverse<(u32, ProofId, Set)>>,
    minimal: Vec<(Set, ProofId)>,
    comparisons: u64,
}

pub fn decide(sequent: &mut Sequent, deadline: &Deadline) -> Result<Evidence, Error> {
    let mut saturation = Saturation::new(sequent, Definition::Corrected)?;
    Ok(match saturation.run(deadline)? {
        Some(root) => {
            let root = saturation.graph.prune(sequent, root);
            Evidence::Derivation(linearize(sequent, &saturation.graph, root))
        }
        None => {
            let branch = saturation.open_branch();
            let has =
                |signed| saturation.numbers.get(&signed).is_some_and(|&n| branch.meets(Set::of(n)));
            Evidence::Countermodel(countermodel::from_branch(&sequent.formulas, has))
        }
    })
}

fn refusal(limit: impl std::fmt::Display, what: &str) -> Error {
    Error::Refused(format!("saturation takes at most {limit} {what} (a limit); try --engine auto"))
}

impl Saturation {
    fn new(sequent: &mut Sequent, definition: Definition) -> Result<Self, Error> {
        let universe = FxHashSet::from_iter(gsub::of_sequent(sequent, definition)?);
        if universe.len() > MOST_FORMULAS {
            return Err(refusal(MOST_FORMULAS, "generalized subformulas"));
        }
        let mut this = Self::default();
        this.goal = this.set(sequent.signed());
        let mut next = 0;
        while let Some(&signed) = this.members.get(next) {
            for (code, rule) in RuleCode::all().filter(|(_, rule)| rule.side() == signed.side()) {
                let formula = signed.formula();
                let premises = rule
                    .letters(&sequent.formulas, formula)
                    .and_then(|_| rule.apply(&sequent.formulas, formula).ok());
                if let Some(premises) = premises
                    .filter(|all| all.iter().flatten().all(|s| universe.contains(&s.formula())))
                {
                    let premises = premises.into_iter().map(|premise| this.set(premise)).collect();
                    this.instances.push(Instance {
                        rule: code,
                        formula,
                        principal: Set::of(next),
                        premises,
                    });
                }
            }
            next += 1;
        }
        Ok(this)
    }

    fn set(&mut self, formulas: impl IntoIterator<Item = Signed>) -> Set {
        formulas.into_iter().fold(Set::default(), |set, signed| {
            set.with(Set::of(*self.numbers.entry(signed).or_insert_with(|| {
                self.members.push(signed);
                self.members.len() - 1
            })))
        })
    }

    /// Returns a proof of the goal, if there is one.
    fn run(&mut self, deadline: &Deadline) -> Result<Option<ProofId>, Error> {
        let instances = std::mem::take(&mut self.instances);
        for (number, signed) in self.members.clone().into_iter().enumerate() {
            if let Some(&other) =
                self.numbers.get(&signed.opposite()).filter(|&&other| other > number)
            {
                self.offer(
                    Set::of(number).with(Set::of(other)),
                    Inference::Identity(signed.formula()),
                )?;
            }
        }
        for axiom in instances.iter().filter(|instance| instance.premises.is_empty()) {
            self.offer(axiom.principal, Inference::Rule(axiom.rule, axiom.formula, [0; 2]))?;
        }
        while let Some(Reverse((size, proof, set))) = self.new.pop() {
            deadline.check()?;
            if size == 0 {
                return Ok(Some(proof));
            }
            if !self.is_derived(&set) {
                self.minimal.retain(|(known, _)| !set.is_within(known));
                self.minimal.push((set, proof));
                instances.iter().try_for_each(|instance| self.apply(instance, set, proof))?;
            }
        }
        self.instances = instances;
        Ok(None)
    }

    /// Every inference by this instance that has the given sequent as a premise.
    fn apply(&mut self, instance: &Instance, set: Set, proof: ProofId) -> Result<(), Error> {
        for (premise, &added) in
            instance.premises.iter().enumerate().filter(|(_, added)| set.meets(**added))
        {
            let lower = set.without(added).with(instance.principal);
            let partners = match instance.premises.get(1 - premise) {
                None => vec![(Set::default(), proof)],
                Some(&other) => {
                    let fitting = self.minimal.iter().filter(|(known, _)| known.meets(other));
                    fitting.map(|&(known, proof)| (known.without(other), proof)).collect()
                }
            };
            self.comparisons += self.minimal.len() as u64;
            for (rest, partner) in partners {
                let premises = if premise == 0 { [proof, partner] } else { [partner, proof] };
                self.offer(
                    lower.with(rest),
                    Inference::Rule(instance.rule, instance.formula, premises),
                )?;
            }
        }
        Ok(())
    }

    fn offer(&mut self, set: Set, inference: Inference) -> Result<(), Error> {
        if self.comparisons > MOST_COMPARISONS || self.graph.inferences.len() == MOST_INFERENCES {
            return Err(refusal(
                MOST_INFERENCES,
                &format!("inferences and {MOST_COMPARISONS} comparisons"),
            ));
        }
        let set = set.without(self.goal);
        if !self.is_derived(&set) {
            let size = set.0.iter().map(|word| word.count_ones()).sum();
            self.new.push(Reverse((size, self.graph.add(inference), set)));
        }
        Ok(())
    }

    fn is_derived(&mut self, set: &Set) -> bool {
        let found = self.minimal.iter().position(|(known, _)| known.is_within(set));
        self.comparisons += found.unwrap_or(self.minimal.len()) as u64;
        found.is_some()
    }

    /// After saturation, an underivable sequent has an underivable premise for each of its rules.
    fn open_branch(&mut self) -> Set {
        let (mut branch, instances) = (self.goal, std::mem::take(&mut self.instances));
        loop {
            let before = branch;
            for instance in &instances {
                if branch.meets(instance.principal)
                    && !instance.premises.iter().any(|p| p.is_within(&branch))
                {
                    let mut premises = instance.premises.iter().map(|&added| branch.with(added));
                    branch = premises.find(|premise| !self.is_derived(premise)).unwrap_or(branch);
                }
            }
            if branch == before {
                return branch;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_printed_definition_of_generalized_subformulas_loses_valid_sequents() {
        for text in ["∇(p ∨ q) ⇒ ∇(q ∨ p)", "∇¬(p ∨ q) ⇒ ∇¬p"] {
            let is_provable = |definition| {
                let mut sequent = text.parse::<gsix_check::Claim>().unwrap().sequent;
                Saturation::new(&mut sequent, definition)
                    .unwrap()
                    .run(&Deadline::default())
                    .unwrap()
                    .is_some()
            };
            assert!(
                is_provable(Definition::Corrected) && !is_provable(Definition::AsPrinted),
                "{text}"
            );
        }
    }
}
