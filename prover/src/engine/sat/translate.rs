//! Turns a refutation into a derivation. Only what the empty clause needs is kept.
//!
//! An input clause becomes a lemma with a cut-free proof, and a derived clause a lemma proved by a
//! run of cuts.

use super::encoding::Encoding;
use super::flatten::Move;
use super::refutation::{Fault, Refutation};
use super::trunk::Trunk;
use crate::engine::closure::Expansion;
use crate::proof::derivation::Derivation;
use gsix_check::{Side, Signed};
use rustc_hash::FxHashMap;

impl Refutation {
    pub fn translate(&self, encoding: &Encoding) -> Result<Derivation, Fault> {
        let empty = self.empty.ok_or(Fault::Unfinished)?;
        let used = self.used_by(empty);
        let mut steps = Derivation::default();
        let in_goal = encoding.trunk.write(needed_from_trunk(encoding, &used), &mut steps);
        let mut writer = Writer {
            encoding,
            refutation: self,
            steps,
            in_goal,
            stack_places: vec![0; used.len()],
            classical_places: FxHashMap::default(),
            lemmas: 0,
            trail: Vec::new(),
            distances: Vec::new(),
        };
        for place in (0..=empty).filter(|&place| used[place]) {
            let is_lemma = place != empty;
            match place.checked_sub(self.inputs) {
                None => writer.input(place, is_lemma),
                Some(row) => writer.derived(row, is_lemma)?,
            }
            writer.stack_places[place] = writer.lemmas;
            writer.lemmas += 1;
        }
        Ok(writer.steps)
    }

    fn used_by(&self, empty: usize) -> Vec<bool> {
        let mut used = vec![false; empty + 1];
        used[empty] = true;
        for place in (self.inputs..=empty).rev() {
            if used[place] {
                self.hints[place - self.inputs].iter().for_each(|&hint| used[hint as usize] = true);
            }
        }
        used
    }
}

fn needed_from_trunk(encoding: &Encoding, used: &[bool]) -> Vec<bool> {
    let trunk = &encoding.trunk;
    let mut needed = vec![false; trunk.closure.signed_count()];
    let proofs = encoding.proofs.iter().zip(used).filter(|&(_, &used)| used);
    for &step in proofs.flat_map(|(proof, _)| proof) {
        let formulas = match step {
            Move::Rule(code, formula) => [Signed::new(code.rule().side(), formula); 2],
            Move::Identity(formula) => {
                [Side::Left, Side::Right].map(|side| Signed::new(side, formula))
            }
            Move::Classical(signed) => [signed, classical(trunk, signed).1],
        };
        formulas.iter().for_each(|signed| needed[signed.index()] = true);
    }
    needed
}

/// The classical form of a formula that has one, and its variable's witness.
fn classical(trunk: &Trunk, signed: Signed) -> (Signed, Signed) {
    let form = trunk.classical_form(signed).unwrap_or(signed);
    (form, trunk.witness(form.formula()).unwrap_or(signed))
}

struct Writer<'a> {
    encoding: &'a Encoding<'a>,
    refutation: &'a Refutation,
    steps: Derivation,
    in_goal: Vec<bool>,
    /// Where each clause's lemma stands on the checker's stack.
    stack_places: Vec<u32>,
    classical_places: FxHashMap<Signed, u32>,
    lemmas: u32,
    trail: Vec<Signed>,
    distances: Vec<u32>,
}

impl Writer<'_> {
    fn input(&mut self, place: usize, is_lemma: bool) {
        let proof = &self.encoding.proofs[place];
        for &step in proof {
            if let Move::Classical(signed) = step
                && !self.classical_places.contains_key(&signed)
            {
                self.classical_lemma(signed);
            }
        }
        if is_lemma {
            self.steps.lemma(self.encoding.clauses[place].iter().copied());
        }
        for &step in proof {
            match step {
                Move::Rule(code, formula) => self.steps.rule(code, formula),
                Move::Identity(formula) => self.steps.identity(formula),
                Move::Classical(s) => {
                    self.steps.weaken(self.lemmas - 1 - self.classical_places[&s])
                }
            }
        }
    }

    /// Proves a lemma such as `¬p, p ⇒` by splitting the witness into p = 0 and p = 1.
    fn classical_lemma(&mut self, signed: Signed) {
        let closure = self.encoding.trunk.closure;
        let (form, witness) = classical(&self.encoding.trunk, signed);
        let lemma = [signed, form.opposite()];
        let Expansion::Either(rule, cases) = closure.expansion(witness) else { return };
        self.steps.lemma(lemma);
        self.steps.rule(rule, witness.formula());
        for case in cases {
            let mut added = [case; 2];
            loop {
                if let Some(both) = added.iter().find(|signed| lemma.contains(&signed.opposite())) {
                    break self.steps.identity(both.formula());
                }
                // ⇒ ∇p gives ¬p ⇒ p; ⇒ ∇¬p gives ¬¬p ⇒ ¬p, and then p ⇒.
                let Expansion::Both(rule, next) = closure.expansion(added[0]) else { break };
                self.steps.rule(rule, added[0].formula());
                added = next;
            }
        }
        self.classical_places.insert(signed, self.lemmas);
        self.lemmas += 1;
    }

    fn derived(&mut self, row: usize, is_lemma: bool) -> Result<(), Fault> {
        let refutation = self.refutation;
        refutation.derived[row].iter().for_each(|&signed| self.add(signed));
        let stated = self.trail.len();
        if is_lemma {
            self.steps.lemma(self.trail.iter().copied());
        }
        self.distances.clear();
        let last = refutation.hints[row].iter().find(|&&hint| self.closes_or_cut(hint as usize));
        self.steps.cuts(&self.distances);
        let on_both_sides = |signed: &&Signed| self.in_goal[signed.opposite().index()];
        match last {
            Some(&hint) => self.steps.weaken(self.distance(hint as usize)),
            None => {
                let tautology = self.trail[..stated].iter().find(on_both_sides);
                self.steps
                    .identity(tautology.ok_or(Fault::NotImplied(refutation.ids[row]))?.formula());
            }
        }
        self.trail.iter().for_each(|signed| self.in_goal[signed.index()] = false);
        // One cut at the root with a lemma of one formula spares a cut in every later run.
        if is_lemma && stated == 1 {
            self.steps.cuts(&[0]);
            self.in_goal[self.trail[0].opposite().index()] = true;
        }
        self.trail.clear();
        Ok(())
    }

    /// The goal has the trunk's formulas too, so it may close before the solver's chain ends.
    fn closes_or_cut(&mut self, hint: usize) -> bool {
        let clause = match hint.checked_sub(self.refutation.inputs) {
            None => &self.encoding.clauses[hint],
            Some(row) => &self.refutation.derived[row],
        };
        let mut lacking = clause.iter().filter(|signed| !self.in_goal[signed.index()]);
        let Some(&cut) = lacking.next() else { return true };
        if lacking.all(|&other| other == cut) && !self.in_goal[cut.opposite().index()] {
            self.distances.push(self.distance(hint));
            self.add(cut.opposite());
        }
        false
    }

    fn distance(&self, place: usize) -> u32 {
        self.lemmas - 1 - self.stack_places[place]
    }

    fn add(&mut self, signed: Signed) {
        if !std::mem::replace(&mut self.in_goal[signed.index()], true) {
            self.trail.push(signed);
        }
    }
}
