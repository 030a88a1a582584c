//! The clauses that the solver gets, each with the reason why it holds.

use super::formulas::{SequentIndex, left, right};
use crate::Error;
use crate::engine::sat::Cnf;
use crate::matrix::ranked::{Block, Interval, Ranked, RankedTable};
use crate::options::deadline::Deadline;
use crate::proof::rows::Rows;
use crate::proof::table::all_formulas;
use gsix_check::syntax::condition::premises_and_conclusion;
use gsix_check::syntax::tables::matrix::Matrix as Tables;
use gsix_check::syntax::tables::meaning::{Constraint, Demand, Failure, Unfolded};
use gsix_check::syntax::tables::subformulas::Number;
use gsix_check::{Formula, Node, Signed};
use rustc_hash::FxHashMap;

/// A subformula that applies a table.
#[derive(Clone, Copy)]
pub struct Applied<'a> {
    pub number: Number,
    pub operands: &'a [Number],
    pub table: &'a RankedTable,
}

pub enum Reason<'a> {
    /// The disjunction of the first formula and a further one is the second.
    Disjunct {
        part: Formula,
        whole: Formula,
    },
    /// Each value in the interval is among those of the formula.
    Within {
        subformula: Number,
        interval: Interval,
        set: Formula,
    },
    Block(Applied<'a>, &'a Block),
    /// The right side of the sequent has the conjunction of these.
    Excluded(Vec<Formula>),
}

pub struct Encoder<'a, 'b> {
    formulas: &'b SequentIndex<'a>,
    tables: &'a Tables,
    ranked: &'a Ranked,
    clauses: Rows<Signed>,
    reasons: Vec<Reason<'a>>,
    /// The demands so far, each with the formula which its clauses make true where it is met.
    met: FxHashMap<Demand, Formula>,
    clause: Vec<Signed>,
}

impl<'a, 'b> Encoder<'a, 'b> {
    pub fn new(formulas: &'b SequentIndex<'a>, tables: &'a Tables, ranked: &'a Ranked) -> Self {
        Self {
            formulas,
            tables,
            ranked,
            clauses: Rows::default(),
            reasons: Vec::new(),
            met: FxHashMap::default(),
            clause: Vec::new(),
        }
    }

    /// Returns the clauses, and the reason for each.
    pub fn encode(
        mut self,
        claim: &'a Unfolded,
        deadline: &Deadline,
    ) -> Result<(Cnf, Vec<Reason<'a>>), Error> {
        for subformula in self.formulas.subformulas() {
            for rank in 1..self.formulas.highest_rank() {
                let [part, whole] =
                    [rank - 1, rank].map(|one| self.formulas.bound(subformula, one));
                self.add_disjunct(part, whole);
            }
        }
        for (application, &number) in &claim.subformulas.applications {
            deadline.check()?;
            let table = self.ranked.table(self.tables, application.table);
            self.add_blocks(Applied { number, operands: &application.operands, table });
        }
        let (premises, conclusion) = premises_and_conclusion(&claim.constraints);
        for failure in premises.iter().flat_map(|premise| premise.failures(self.tables)) {
            let each_met = failure.into_iter().map(|demand| self.met(demand)).collect();
            self.exclude(each_met);
        }
        self.deny(conclusion);
        Ok(self.finish())
    }

    fn add_blocks(&mut self, applied: Applied<'a>) {
        let formulas = self.formulas;
        for block in &applied.table.blocks {
            let operands = applied.operands.iter().zip(&block.operands);
            let given = operands.flat_map(|(&operand, &within)| formulas.outside(operand, within));
            let clause = given.chain(formulas.outside(applied.number, block.excluded));
            self.add(clause, Reason::Block(applied, block));
        }
    }

    /// Says that some failure of the conclusion is not avoided.
    fn deny(&mut self, conclusion: &Constraint) {
        let failures = conclusion.failures(self.tables);
        let each_avoided = failures.map(|failure| self.avoided(failure)).collect();
        self.exclude(each_avoided);
    }

    /// Returns the formula which says that some demand of the failure is not met.
    fn avoided(&mut self, failure: Failure) -> Formula {
        let mut so_far = None;
        for Demand { subformula, values } in failure {
            let unmet = self.met(Demand { subformula, values: self.tables.all_values() - values });
            let Some(earlier) = so_far.replace(unmet) else { continue };
            let whole = self.formulas.find(Node::Or(earlier, unmet));
            self.add_disjunct(earlier, whole);
            self.add_disjunct(unmet, whole);
            so_far = Some(whole);
        }
        so_far.unwrap_or_else(|| self.formulas.find(Node::Bottom))
    }

    /// Returns the formula which says that the demand is met.
    fn met(&mut self, demand: Demand) -> Formula {
        if let Some(&known) = self.met.get(&demand) {
            return known;
        }
        let (formulas, subformula) = (self.formulas, demand.subformula);
        let set = formulas.met(demand);
        for interval in Interval::all_within(self.ranked.ranks_of(demand.values)) {
            let clause = formulas.outside(subformula, interval).chain([right(set)]);
            self.add(clause, Reason::Within { subformula, interval, set });
        }
        self.met.insert(demand, set);
        set
    }

    fn add_disjunct(&mut self, part: Formula, whole: Formula) {
        self.add([left(part), right(whole)], Reason::Disjunct { part, whole });
    }

    fn exclude(&mut self, conjuncts: Vec<Formula>) {
        self.add(Vec::from_iter(conjuncts.iter().copied().map(left)), Reason::Excluded(conjuncts));
    }

    /// A solver takes no variable twice in a clause, and one that has it on both sides says nothing.
    fn add(&mut self, clause: impl IntoIterator<Item = Signed>, reason: Reason<'a>) {
        self.clause.clear();
        self.clause.extend(clause);
        self.clause.sort_unstable();
        self.clause.dedup();
        if self.clause.windows(2).any(|pair| pair[0] == pair[1].opposite()) {
            return;
        }
        self.clauses.push(self.clause.iter().copied());
        self.reasons.push(reason);
    }

    fn finish(self) -> (Cnf, Vec<Reason<'a>>) {
        let table = &self.formulas.sequent.formulas;
        let mut occurs = vec![false; table.nodes().len()];
        for literal in self.clauses.iter().flatten() {
            occurs[literal.formula().index()] = true;
        }
        let variables = all_formulas(table).filter(|formula| occurs[formula.index()]).collect();
        (Cnf::new(self.clauses, variables, table), self.reasons)
    }
}
