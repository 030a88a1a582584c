//! A claim in tables as a problem for a solver, and the evidence that comes of the solver's answer.

use super::clauses::{Encoder, Reason};
use super::derivation::Deriver;
use super::formulas::SequentIndex;
use crate::Error;
use crate::engine::sat::lemmas::Purpose;
use crate::engine::sat::refutation::{Fault, Refutation};
use crate::engine::sat::{Cnf, Outcome, Problem};
use crate::matrix::ranked::Ranked;
use crate::options::deadline::Deadline;
use crate::proof::Evidence;
use crate::proof::steps::Derivation;
use gsix_check::syntax::tables::matrix::Matrix as Tables;
use gsix_check::syntax::tables::meaning::Unfolded;
use gsix_check::{Node, Sequent, Value};

pub struct ByOrder<'a> {
    formulas: SequentIndex<'a>,
    ranked: &'a Ranked,
    cnf: Cnf,
    /// There is one for each clause.
    reasons: Vec<Reason<'a>>,
}

impl<'a> ByOrder<'a> {
    /// `sequent` is the expansion of the claim by the tables, and `ranked` is made of those.
    pub fn new(
        sequent: &'a mut Sequent,
        claim: &'a Unfolded,
        tables: &'a Tables,
        ranked: &'a Ranked,
        deadline: &Deadline,
    ) -> Result<Self, Error> {
        let formulas = SequentIndex::new(sequent, &ranked.values)?;
        let (cnf, reasons) = Encoder::new(&formulas, tables, ranked).encode(claim, deadline)?;
        Ok(Self { formulas, ranked, cnf, reasons })
    }

    /// Each subformula gets the value of its lowest true bound, and only that value's variable is true.
    fn countermodel(&self, model: &[bool]) -> Vec<Value> {
        let table = &self.formulas.sequent.formulas;
        let highest = self.formulas.highest_rank();
        let mut countermodel = vec![Value::Zero; table.names().len()];
        for subformula in self.formulas.subformulas() {
            let holds =
                |&rank: &usize| self.cnf.is_true(self.formulas.bound(subformula, rank), model);
            let rank = (0..highest).find(holds).unwrap_or(highest);
            let variable = self.formulas.variable(subformula, self.ranked.values[rank]);
            let Node::Variable(index) = table.node(variable) else {
                unreachable!("each value of a subformula has a variable");
            };
            countermodel[index as usize] = Value::One;
        }
        countermodel
    }

    fn derivation(&self, refutation: &Refutation) -> Result<Derivation, Fault> {
        let used = refutation.used(|_| {})?;
        let mut deriver = Deriver::new(&self.formulas, self.ranked);
        deriver.start()?.refute(refutation, &used, &self.cnf, |lemmas, index, purpose| {
            let lemma = deriver.clause(&self.reasons[index], lemmas)?;
            if purpose == Purpose::Root {
                lemmas.weaken(lemma);
            }
            Ok(lemma)
        })
    }
}

impl Problem for ByOrder<'_> {
    fn cnf(&self) -> &Cnf {
        &self.cnf
    }

    fn evidence(&self, outcome: Outcome) -> Result<Option<Evidence>, Error> {
        Ok(Some(match outcome {
            Outcome::Model(model) => Evidence::Countermodel(self.countermodel(&model)),
            Outcome::Refuted(refutation) => Evidence::Derivation(self.derivation(&refutation)?),
        }))
    }
}
