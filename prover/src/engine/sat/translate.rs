//! Turns a refutation of an encoding into a derivation. Only what the empty clause needs is kept.
//!
//! An input clause becomes a lemma with a cut-free proof, and a derived clause a lemma proved by a
//! run of cuts.

use super::Cuts;
use super::cnf::Cnf;
use super::encoding::Encoding;
use super::flatten::Move;
use super::lemmas::{Lemma, Lemmas, Purpose};
use super::problem::{Outcome, Problem};
use super::refutation::{Fault, Refutation};
use super::trunk::Trunk;
use crate::Error;
use crate::engine::closure::Expansion;
use crate::proof::Evidence;
use crate::proof::steps::Derivation;
use gsix_check::{Side, Signed};
use rustc_hash::FxHashMap;

impl Problem for Encoding<'_> {
    fn cnf(&self) -> &Cnf {
        &self.cnf
    }

    fn evidence(&self, outcome: Outcome) -> Result<Option<Evidence>, Error> {
        Ok(match outcome {
            Outcome::Model(model) => Some(self.countermodel(&model)),
            Outcome::Refuted(refutation) => match refutation.translate(self, self.cuts) {
                Err(Fault::NeedsCut) => None,
                steps => Some(Evidence::Derivation(steps?)),
            },
        })
    }
}

impl Refutation {
    pub fn translate(&self, encoding: &Encoding, cuts: Cuts) -> Result<Derivation, Fault> {
        let Encoding { trunk, cnf, .. } = encoding;
        let mut needed = vec![false; trunk.closure.signed_count()];
        // Without cut, the witness of each variable that may be split on is needed.
        let used = self.used(|literals| {
            let split = literals.iter().filter(|_| cuts == Cuts::AsSplits);
            let witnesses = split.filter_map(|&one| trunk.witness(cnf.signed(one).formula()));
            witnesses.for_each(|witness| needed[witness.index()] = true);
        })?;
        need_for_inputs(encoding, &used, cuts, &mut needed);
        let mut steps = Derivation::default();
        let in_goal = trunk.write(needed, &mut steps);
        let mut lemmas = Lemmas::new(steps, in_goal);
        if cuts == Cuts::AsSplits {
            lemmas.avoid_cuts(trunk, &cnf.variables);
        }
        let mut inputs = Inputs { encoding, cuts, classical: FxHashMap::default() };
        lemmas.refute(self, &used, cnf, |lemmas, index, purpose| {
            Ok(inputs.prove(index, purpose, lemmas))
        })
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

/// Proves the clauses of an encoding.
struct Inputs<'a> {
    encoding: &'a Encoding<'a>,
    cuts: Cuts,
    /// The lemmas that relate a formula to its classical form.
    classical: FxHashMap<Signed, Lemma>,
}

impl Inputs<'_> {
    fn prove(&mut self, index: usize, purpose: Purpose, lemmas: &mut Lemmas) -> Lemma {
        let (trunk, proof) = (&self.encoding.trunk, &self.encoding.proofs[index]);
        for &step in proof {
            if let (Move::Classical(signed), Cuts::Allowed) = (step, self.cuts)
                && classical(trunk, signed).0 != signed
            {
                let prove = || classical_lemma(trunk, signed, lemmas);
                self.classical.entry(signed).or_insert_with(prove);
            }
        }
        let literals = self.encoding.cnf.clauses[index].iter();
        let clause = Vec::from_iter(literals.map(|&literal| lemmas.claim(literal)));
        if purpose == Purpose::Lemma {
            lemmas.steps.lemma(clause.iter().copied());
        }
        for &step in proof {
            match step {
                Move::Rule(code, formula) => lemmas.steps.rule(code, formula),
                Move::Identity(formula) => lemmas.steps.identity(formula),
                Move::Classical(signed) => match (self.cuts, classical(trunk, signed).0) {
                    (Cuts::AsSplits, form) => {
                        let case = lemmas.claim(form.opposite());
                        trunk.close_case(case, &[signed], &mut lemmas.steps);
                    }
                    (_, form) if form == signed => lemmas.steps.identity(signed.formula()),
                    _ => lemmas.weaken(self.classical[&signed]),
                },
            }
        }
        lemmas.keep(&clause)
    }
}

/// Proves a lemma such as `¬p, p ⇒` by splitting the witness into p = 0 and p = 1.
fn classical_lemma(trunk: &Trunk, signed: Signed, lemmas: &mut Lemmas) -> Lemma {
    let (form, witness) = classical(trunk, signed);
    let clause = [signed, form.opposite()];
    let Expansion::Either(rule, cases) = trunk.closure.expansion(witness) else {
        unreachable!("the rule for a witness has two premises");
    };
    lemmas.steps.lemma(clause);
    lemmas.steps.rule(rule, witness.formula());
    cases.into_iter().for_each(|case| trunk.close_case(case, &clause, &mut lemmas.steps));
    lemmas.keep(&clause)
}
