//! Makes one clause, with its cut-free proof, of a whole chain of branching rules.

use super::Cuts;
use super::trunk::Trunk;
use crate::engine::closure::Expansion;
use crate::proof::steps::RuleCode;
use gsix_check::syntax::text::MAX_TEXT_BYTES;
use gsix_check::{Formula, Signed};

/// A step in the proof of a clause.
#[derive(Clone, Copy)]
pub enum Move {
    Rule(RuleCode, Formula),
    Identity(Formula),
    /// Closes a goal that has this formula and the opposite of its classical form.
    Classical(Signed),
}

pub struct Flattener<'a> {
    trunk: &'a Trunk<'a>,
    /// The clause, as a lemma: a sequent that is provable given the trunk.
    pub lemma: Vec<Signed>,
    pub proof: Vec<Move>,
    pending: Vec<Signed>,
    /// The last clause that listed each signed formula, and the last that went through it.
    listed: Vec<u32>,
    entered: Vec<u32>,
    clause: u32,
    /// A shared chain is written out in each clause that uses it. This keeps the total linear.
    allowance: usize,
}

impl<'a> Flattener<'a> {
    pub fn new(trunk: &'a Trunk, cuts: Cuts) -> Self {
        let stamps = vec![0; trunk.closure.signed_count()];
        Self {
            trunk,
            lemma: Vec::new(),
            proof: Vec::new(),
            pending: Vec::new(),
            listed: stamps.clone(),
            entered: stamps,
            clause: 0,
            allowance: match cuts {
                Cuts::Allowed => 16 * trunk.closure.members.len(),
                // A chain that is left as a variable would need a cut. No DIMACS file has more.
                Cuts::AsSplits => (16 * trunk.closure.members.len()).max(MAX_TEXT_BYTES / 2),
            },
        }
    }

    /// Makes the clause that `head` gives through `rule` and these premises. Returns whether it
    /// says anything: it does not if it is a tautology, or if the trunk satisfies it.
    pub fn flatten(&mut self, head: Signed, rule: RuleCode, premises: &[Signed]) -> bool {
        self.start();
        if !self.trunk.contains(head) {
            self.list(head);
        }
        self.enter(head, rule, premises);
        self.close_pending()
    }

    /// Makes a clause as [`Self::flatten`] does, along rules that do not branch. Each comes with
    /// its principal formula, and the last one adds `end`.
    pub fn along(&mut self, path: &[(RuleCode, Signed)], end: Signed) -> bool {
        self.start();
        self.list(path[0].1);
        self.proof.extend(path.iter().map(|&(rule, signed)| Move::Rule(rule, signed.formula())));
        self.pending.push(end);
        self.close_pending()
    }

    fn close_pending(&mut self) -> bool {
        while let Some(signed) = self.pending.pop() {
            if self.trunk.contains(signed) || !self.close(signed) {
                return false;
            }
        }
        true
    }

    /// A clause of a DIMACS problem, whole, even if it says nothing: a proof may still cite it.
    pub fn whole(&mut self, clause: Signed) {
        self.start();
        self.pending.push(clause);
        while let Some(signed) = self.pending.pop() {
            match self.trunk.closure.expansion(signed) {
                Expansion::Either(rule, premises) => self.enter(signed, rule, &premises),
                Expansion::Axiom(rule) => self.enter(signed, rule, &[]),
                _ => _ = self.leaf(signed),
            }
        }
    }

    /// The clause that states an atomic member of the trunk.
    pub fn unit(&mut self, signed: Signed) -> bool {
        self.start();
        self.leaf(signed)
    }

    /// The empty clause, for a formula that the trunk has on both sides.
    pub fn identity(&mut self, formula: Formula) -> bool {
        self.start();
        self.proof.push(Move::Identity(formula));
        true
    }

    fn start(&mut self) {
        self.clause += 1;
        self.lemma.clear();
        self.proof.clear();
        self.pending.clear();
    }

    fn close(&mut self, signed: Signed) -> bool {
        let closure = self.trunk.closure;
        if self.trunk.contains(signed.opposite()) {
            self.proof.push(Move::Identity(signed.formula()));
            return true;
        }
        let may_enter = self.allowance > 0 && self.entered[signed.index()] != self.clause;
        match closure.expansion(signed) {
            Expansion::Axiom(rule) => self.enter(signed, rule, &[]),
            // For a classical p, the two formulas that (⇒∇) adds say the same.
            Expansion::Both(rule, [_, last]) if self.trunk.classical_form(signed).is_some() => {
                self.enter(signed, rule, &[last]);
            }
            Expansion::Both(rule, [only, same]) if only == same && self.allowance > 0 => {
                self.enter(signed, rule, &[only]);
            }
            // A formula that occurs on both sides keeps its variable, which links them.
            Expansion::Either(rule, premises)
                if may_enter && !closure.contains(signed.opposite()) =>
            {
                self.enter(signed, rule, &premises);
            }
            _ => return self.leaf(signed),
        }
        true
    }

    fn enter(&mut self, signed: Signed, rule: RuleCode, premises: &[Signed]) {
        self.allowance = self.allowance.saturating_sub(1);
        self.entered[signed.index()] = self.clause;
        self.proof.push(Move::Rule(rule, signed.formula()));
        self.pending.extend(premises.iter().rev());
    }

    fn leaf(&mut self, signed: Signed) -> bool {
        let classical = self.trunk.classical_form(signed);
        let form = classical.unwrap_or(signed);
        self.proof
            .push(classical.map_or(Move::Identity(form.formula()), |_| Move::Classical(signed)));
        self.list(form.opposite());
        self.listed[form.index()] != self.clause
    }

    fn list(&mut self, signed: Signed) {
        if std::mem::replace(&mut self.listed[signed.index()], self.clause) != self.clause {
            self.lemma.push(signed);
        }
    }
}
