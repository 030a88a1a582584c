//! Turns a refutation into a derivation. Only what the empty clause needs is kept.
//!
//! An input clause becomes a lemma with a cut-free proof, and a derived clause a lemma proved by a
//! run of cuts.
//!
//! Without cut, the literals p and ¬p of a classical p stand in lemmas as `⇒ ∇p` and `⇒ ∇¬p`. Those
//! are what (⇒∇∧) on p's witness adds to its two premises. So that rule takes the place of a cut:
//! the lemma closes one premise, and the proof goes on in the other.

use super::Cuts;
use super::encoding::Encoding;
use super::flatten::Move;
use super::refutation::{Fault, Refutation, parts};
use super::trunk::Trunk;
use crate::engine::closure::Expansion;
use crate::proof::rows::Rows;
use crate::proof::steps::{Derivation, RuleCode};
use gsix_check::{Formula, Side, Signed};
use rustc_hash::FxHashMap;

impl Refutation {
    pub fn translate(&self, encoding: &Encoding, cuts: Cuts) -> Result<Derivation, Fault> {
        let empty = self.empty.ok_or(Fault::Unfinished)?;
        let mut needed = vec![false; encoding.trunk.closure.signed_count()];
        let used = self.used_by(empty, encoding, cuts, &mut needed)?;
        need_for_inputs(encoding, &used, cuts, &mut needed);
        let mut writer = Writer::new(encoding, cuts, needed);
        // Each used clause's index among the used ones.
        let mut ranks = vec![0; used.len()];
        for index in (0..self.inputs.min(used.len())).filter(|&index| used[index]) {
            ranks[index] = writer.clauses.len() as u32;
            writer.input(index, index != empty);
        }
        let mut index = self.inputs;
        self.derived.forwards(|row| {
            if used.get(index) == Some(&true) {
                ranks[index] = writer.clauses.len() as u32;
                let (literals, hints) = parts(row);
                let hints = hints.iter().map(|&hint| ranks[hint as usize] as usize);
                if !writer.derived(literals, hints, index != empty)? {
                    return Err(Fault::NotImplied(self.indices.id_at(index as u32)));
                }
            }
            index += 1;
            Ok(())
        })?;
        Ok(writer.finish())
    }

    /// Without cut, also marks the witness of each variable that may be split on.
    fn used_by(
        &self,
        empty: usize,
        encoding: &Encoding,
        cuts: Cuts,
        needed: &mut [bool],
    ) -> Result<Vec<bool>, Fault> {
        let mut used = vec![false; empty + 1];
        used[empty] = true;
        let mut index = self.inputs + self.derived.rows();
        self.derived.backwards(|row| {
            index -= 1;
            if used[index] {
                let (literals, hints) = parts(row);
                hints.iter().for_each(|&hint| used[hint as usize] = true);
                let split = literals.iter().filter(|_| cuts == Cuts::AsSplits);
                let witnesses =
                    split.filter_map(|&l| encoding.trunk.witness(encoding.signed(l).formula()));
                witnesses.for_each(|witness| needed[witness.index()] = true);
            }
        })?;
        Ok(used)
    }
}

fn need_for_inputs(encoding: &Encoding, used: &[bool], cuts: Cuts, needed: &mut [bool]) {
    let proofs = encoding.proofs.iter().zip(used).filter(|&(_, &used)| used);
    for &step in proofs.flat_map(|(proof, _)| proof) {
        let formulas = match step {
            Move::Rule(code, formula) => [Signed::new(code.rule().side(), formula); 2],
            Move::Identity(formula) => {
                [Side::Left, Side::Right].map(|side| Signed::new(side, formula))
            }
            Move::Classical(signed) => match classical(&encoding.trunk, signed) {
                (form, _) if form == signed && cuts == Cuts::Allowed => [signed, signed.opposite()],
                (_, witness) => [signed, witness],
            },
        };
        formulas.iter().for_each(|signed| needed[signed.index()] = true);
    }
}

/// The classical form of a formula that has one, and its variable's witness.
fn classical(trunk: &Trunk, signed: Signed) -> (Signed, Signed) {
    let form = trunk.classical_form(signed).unwrap_or(signed);
    (form, trunk.witness(form.formula()).unwrap_or(signed))
}

/// The rule on a witness, as one of its two premises sees it.
#[derive(Clone, Copy)]
struct Split {
    rule: RuleCode,
    witness: Formula,
    other: Signed,
    is_first: bool,
}

struct Writer<'a> {
    encoding: &'a Encoding<'a>,
    cuts: Cuts,
    /// This is indexed by signed formula, and is empty where cuts are allowed.
    splits: Vec<Option<Split>>,
    steps: Derivation,
    in_goal: Vec<bool>,
    /// The used clauses so far, and where each stands on the checker's stack.
    clauses: Rows<Signed>,
    stack_positions: Vec<u32>,
    classical_positions: FxHashMap<Signed, u32>,
    lemmas: u32,
    trail: Vec<Signed>,
    distances: Vec<u32>,
    /// Second premises that wait for the proof of the first, as the distance of their lemma.
    waiting: Vec<u32>,
}

impl<'a> Writer<'a> {
    fn new(encoding: &'a Encoding, cuts: Cuts, needed: Vec<bool>) -> Self {
        let (trunk, mut steps, mut splits) = (&encoding.trunk, Derivation::default(), Vec::new());
        if cuts == Cuts::AsSplits {
            splits.resize(needed.len(), None);
            for witness in encoding.variables.iter().filter_map(|&variable| trunk.witness(variable))
            {
                let Expansion::Either(rule, [first, second]) = trunk.closure.expansion(witness)
                else {
                    continue;
                };
                let witness = witness.formula();
                splits[first.index()] =
                    Some(Split { rule, witness, other: second, is_first: true });
                splits[second.index()] =
                    Some(Split { rule, witness, other: first, is_first: false });
            }
        }
        Self {
            encoding,
            cuts,
            splits,
            in_goal: trunk.write(needed, &mut steps),
            steps,
            clauses: Rows::default(),
            stack_positions: Vec::new(),
            classical_positions: FxHashMap::default(),
            lemmas: 0,
            trail: Vec::new(),
            distances: Vec::new(),
            waiting: Vec::new(),
        }
    }

    fn finish(mut self) -> Derivation {
        self.close_waiting(0);
        self.steps
    }

    /// Returns the form in which a literal stands in a lemma.
    fn claim(&self, literal: Signed) -> Signed {
        let trunk = &self.encoding.trunk;
        let witness = trunk.witness(literal.formula()).filter(|_| self.cuts == Cuts::AsSplits);
        match witness.map(|witness| trunk.closure.expansion(witness)) {
            Some(Expansion::Either(_, cases)) => cases[usize::from(literal.side() == Side::Left)],
            _ => literal,
        }
    }

    fn keep(&mut self, clause: &[Signed]) {
        self.clauses.push(clause.iter().copied());
        self.stack_positions.push(self.lemmas);
        self.lemmas += 1;
    }

    fn input(&mut self, index: usize, is_lemma: bool) {
        let (trunk, proof) = (&self.encoding.trunk, &self.encoding.proofs[index]);
        for &step in proof {
            if let (Move::Classical(signed), Cuts::Allowed) = (step, self.cuts)
                && classical(trunk, signed).0 != signed
                && !self.classical_positions.contains_key(&signed)
            {
                self.classical_lemma(signed);
            }
        }
        let clause = Vec::from_iter(self.encoding.clauses[index].iter().map(|&l| self.claim(l)));
        if is_lemma {
            self.steps.lemma(clause.iter().copied());
        }
        for &step in proof {
            match step {
                Move::Rule(code, formula) => self.steps.rule(code, formula),
                Move::Identity(formula) => self.steps.identity(formula),
                Move::Classical(signed) => match (self.cuts, classical(trunk, signed).0) {
                    (Cuts::AsSplits, form) => {
                        self.close_case(self.claim(form.opposite()), &[signed])
                    }
                    (_, form) if form == signed => self.steps.identity(signed.formula()),
                    _ => self.steps.weaken(self.lemmas - 1 - self.classical_positions[&signed]),
                },
            }
        }
        self.keep(&clause);
    }

    /// Proves a lemma such as `¬p, p ⇒` by splitting the witness into p = 0 and p = 1.
    fn classical_lemma(&mut self, signed: Signed) {
        let (form, witness) = classical(&self.encoding.trunk, signed);
        let lemma = [signed, form.opposite()];
        let Expansion::Either(rule, cases) = self.encoding.trunk.closure.expansion(witness) else {
            return;
        };
        self.steps.lemma(lemma);
        self.steps.rule(rule, witness.formula());
        cases.into_iter().for_each(|case| self.close_case(case, &lemma));
        self.classical_positions.insert(signed, self.lemmas);
        self.lemmas += 1;
    }

    /// Closes a goal that has `⇒ ∇p` or `⇒ ∇¬p`, and one formula that contradicts it. The first
    /// gives ¬p ⇒ p; the second gives ¬¬p ⇒ ¬p, and then p ⇒.
    fn close_case(&mut self, case: Signed, present: &[Signed]) {
        let mut added = [case; 2];
        loop {
            if let Some(both) = added.iter().find(|signed| present.contains(&signed.opposite())) {
                return self.steps.identity(both.formula());
            }
            let Expansion::Both(rule, next) = self.encoding.trunk.closure.expansion(added[0])
            else {
                return;
            };
            self.steps.rule(rule, added[0].formula());
            added = next;
        }
    }

    /// `hints` are indices in [`Self::clauses`]. Returns whether they prove the clause.
    fn derived(
        &mut self,
        literals: &[i32],
        hints: impl Iterator<Item = usize>,
        is_lemma: bool,
    ) -> Result<bool, Fault> {
        literals.iter().for_each(|&literal| self.add(self.claim(self.encoding.signed(literal))));
        let (claim, outer) = (self.trail.len(), self.waiting.len());
        if is_lemma {
            self.steps.lemma(self.trail.iter().copied());
        }
        let mut last = None;
        for hint in hints {
            if self.closes_or_propagate(hint)? {
                last = Some(hint);
                break;
            }
        }
        self.write_cuts();
        match last {
            Some(hint) => self.steps.weaken(self.distance(hint)),
            None if self.close_tautology(claim) => {}
            None => return Ok(false),
        }
        self.close_waiting(outer);
        let mut trail = std::mem::take(&mut self.trail);
        trail.iter().for_each(|signed| self.in_goal[signed.index()] = false);
        self.keep(&trail[..claim]);
        // One cut at the root with a lemma of one formula spares a cut in every later run.
        if is_lemma && claim == 1 && self.denial(trail[0]).is_some() {
            self.closes_or_propagate(self.clauses.len() - 1)?;
            self.write_cuts();
        }
        trail.clear();
        self.trail = trail;
        Ok(true)
    }

    /// Returns what the goal gains where a lemma that lacks only `lacking` is used.
    #[inline]
    fn denial(&self, lacking: Signed) -> Option<Signed> {
        match self.cuts {
            Cuts::Allowed => Some(lacking.opposite()),
            Cuts::AsSplits => self.splits[lacking.index()].map(|split| split.other),
        }
    }

    /// The goal has the trunk's formulas too, so it may close before the solver's chain ends.
    #[inline]
    fn closes_or_propagate(&mut self, hint: usize) -> Result<bool, Fault> {
        let mut lacking = self.clauses[hint].iter().filter(|signed| !self.in_goal[signed.index()]);
        let Some(&unit) = lacking.next() else { return Ok(true) };
        if lacking.next().is_some() {
            return Ok(false);
        }
        let denial = self.denial(unit);
        if self.in_goal[denial.unwrap_or(unit.opposite()).index()] {
            return Ok(false);
        }
        self.add(denial.ok_or(Fault::NeedsCut)?);
        let distance = self.distance(hint);
        match self.splits.get(unit.index()).copied().flatten() {
            None => self.distances.push(distance),
            Some(split) => {
                self.steps.rule(split.rule, split.witness);
                if split.is_first {
                    self.steps.weaken(distance)
                } else {
                    self.waiting.push(distance)
                }
            }
        }
        Ok(false)
    }

    fn write_cuts(&mut self) {
        self.steps.cuts(&self.distances);
        self.distances.clear();
    }

    /// Each premise has the lemmas that were in scope at its split, so its distance still holds.
    fn close_waiting(&mut self, outer: usize) {
        self.waiting.drain(outer..).rev().for_each(|distance| self.steps.weaken(distance));
    }

    /// Closes the goal by a clause with a literal whose negation the goal has.
    fn close_tautology(&mut self, claim: usize) -> bool {
        let is_denied = |literal: &Signed| {
            self.in_goal[self.denial(*literal).unwrap_or(literal.opposite()).index()]
        };
        let Some(literal) = self.trail[..claim].iter().copied().find(is_denied) else {
            return false;
        };
        let Some(split) = self.splits.get(literal.index()).copied().flatten() else {
            self.steps.identity(literal.formula());
            return true;
        };
        let [first, second] =
            if split.is_first { [literal, split.other] } else { [split.other, literal] };
        let Expansion::Both(rule, added) = self.encoding.trunk.closure.expansion(first) else {
            return false;
        };
        self.steps.rule(rule, first.formula());
        self.close_case(second, &added);
        true
    }

    fn distance(&self, clause: usize) -> u32 {
        self.lemmas - 1 - self.stack_positions[clause]
    }

    fn add(&mut self, signed: Signed) {
        if !std::mem::replace(&mut self.in_goal[signed.index()], true) {
            self.trail.push(signed);
        }
    }
}
