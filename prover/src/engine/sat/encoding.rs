//! Clauses that are unsatisfiable exactly when the sequent is valid.
//!
//! A classical variable shares one solver variable with its ¬ and ∇, so the sequent of a DIMACS
//! problem gives the solver that problem back.

use super::Cuts;
use super::cnf::Cnf;
use super::flatten::{Flattener, Move};
use super::trunk::Trunk;
use crate::Error;
use crate::engine::closure::{Closure, Expansion};
use crate::engine::countermodel;
use crate::options::deadline::Deadline;
use crate::proof::Evidence;
use crate::proof::rows::Rows;
use crate::proof::table::all_formulas;
use gsix_check::{Formula, Node, Sequent, Side, Signed};

/// Each clause's proof walks down its path, so a long one would cost its square.
const LONGEST_PATH: usize = 64;

pub struct Encoding<'a> {
    pub(super) trunk: Trunk<'a>,
    pub cnf: Cnf,
    pub(super) proofs: Rows<Move>,
    pub(super) cuts: Cuts,
    /// The signed formulas that some clause leads to. Only these have their own clauses.
    defined: Vec<bool>,
}

impl<'a> Encoding<'a> {
    pub fn new(closure: &'a Closure, cuts: Cuts, deadline: &Deadline) -> Result<Self, Error> {
        let trunk = Trunk::new(closure);
        let mut flattener = Flattener::new(&trunk, cuts);
        let (mut clauses, mut proofs) = (Rows::default(), Rows::default());
        let mut defined = vec![false; closure.signed_count()];
        let mut heads: Vec<Signed> = trunk.members.iter().map(|&(member, _)| member).collect();
        let (is_link, mut next) = (links(&trunk), 0);
        while let Some(&head) = heads.get(next) {
            deadline.check_at_times(next)?;
            next += 1;
            for_each_clause(&trunk, &mut flattener, &is_link, head, |lemma, proof| {
                for leaf in lemma.iter().filter(|&&signed| signed != head).map(|s| s.opposite()) {
                    if !std::mem::replace(&mut defined[leaf.index()], true) && !trunk.contains(leaf)
                    {
                        heads.push(leaf);
                    }
                }
                clauses.push(lemma.iter().copied());
                proofs.push(proof.iter().copied());
            });
        }
        let formulas = &closure.sequent.formulas;
        let is_defined = |&formula: &Formula| {
            [Side::Left, Side::Right]
                .iter()
                .any(|&side| defined[Signed::new(side, formula).index()])
        };
        let variables = all_formulas(formulas).filter(is_defined).collect();
        Ok(Self { trunk, cnf: Cnf::new(clauses, variables, formulas), proofs, cuts, defined })
    }

    /// A DIMACS problem with its own numbers for variables and clauses, given its sequent's closure.
    pub fn of_problem(closure: &'a Closure, problem: &[Formula]) -> Self {
        let (trunk, formulas) = (Trunk::new(closure), &closure.sequent.formulas);
        let mut flattener = Flattener::new(&trunk, Cuts::Allowed);
        let (mut clauses, mut proofs) = (Rows::default(), Rows::default());
        for &clause in problem {
            flattener.whole(Signed::new(Side::Left, clause));
            clauses.push(flattener.lemma.iter().copied());
            proofs.push(flattener.proof.iter().copied());
        }
        let is_variable = |&formula: &Formula| matches!(formulas.node(formula), Node::Variable(_));
        let variables = Vec::from_iter(all_formulas(formulas).filter(is_variable));
        let defined = vec![false; closure.signed_count()];
        let cnf = Cnf::new(clauses, variables, formulas);
        Self { trunk, cnf, proofs, cuts: Cuts::Allowed, defined }
    }

    pub fn sequent(&self) -> &'a Sequent {
        self.trunk.closure.sequent
    }

    /// `model` has the value of each solver variable, from variable 1.
    pub fn countermodel(&self, model: &[bool]) -> Evidence {
        let fails = |signed: Signed| {
            self.cnf.is_true(signed.formula(), model) == (signed.side() == Side::Left)
        };
        let on_branch = |signed| match self.trunk.classical_form(signed) {
            Some(form) => fails(form),
            None => self.trunk.contains(signed) || self.defined[signed.index()] && fails(signed),
        };
        let formulas = &self.trunk.closure.sequent.formulas;
        Evidence::Countermodel(countermodel::from_branch(formulas, on_branch))
    }
}

/// The conjunctions that stand only within one other, such as `⇒ p ∨ q` in `⇒ (p ∨ q) ∨ r`. They
/// need no variable, and without one a chain of them propagates in one step.
fn links(trunk: &Trunk) -> Vec<bool> {
    let closure = trunk.closure;
    let mut parents = vec![0_u8; closure.signed_count()];
    for &member in &closure.members {
        for child in closure.expansion(member).children() {
            parents[child.index()] = parents[child.index()].saturating_add(1);
        }
    }
    let mut is_link = vec![false; closure.signed_count()];
    for &member in &closure.members {
        is_link[member.index()] = parents[member.index()] == 1
            && matches!(
                closure.sequent.formulas.node(member.formula()),
                Node::And(..) | Node::Or(..)
            )
            && !closure.contains(member.opposite())
            && !trunk.contains(member);
    }
    is_link
}

fn for_each_clause(
    trunk: &Trunk,
    flattener: &mut Flattener,
    is_link: &[bool],
    head: Signed,
    mut take: impl FnMut(&[Signed], &[Move]),
) {
    let mut offer = |make: &dyn Fn(&mut Flattener) -> bool| {
        if make(flattener) {
            take(&flattener.lemma, &flattener.proof);
        }
    };
    let (in_trunk, expansion) = (trunk.contains(head), trunk.closure.expansion(head));
    match expansion {
        _ if in_trunk && trunk.contains(head.opposite()) => offer(&|f| f.identity(head.formula())),
        Expansion::Axiom(rule) => offer(&|f| f.flatten(head, rule, &[])),
        Expansion::Either(..) if in_trunk && trunk.witnessed(head).is_some() => {}
        Expansion::Either(rule, premises) => offer(&|f| f.flatten(head, rule, &premises)),
        Expansion::Both(..) if !in_trunk => {
            // Each with the length of the path before it.
            let (mut pending, mut path) = (vec![(head, 0)], Vec::new());
            while let Some((signed, depth)) = pending.pop() {
                path.truncate(depth);
                match trunk.closure.expansion(signed) {
                    expansion @ Expansion::Both(rule, _)
                        if depth == 0 || depth < LONGEST_PATH && is_link[signed.index()] =>
                    {
                        path.push((rule, signed));
                        pending.extend(
                            expansion.children().iter().rev().map(|&child| (child, depth + 1)),
                        );
                    }
                    _ => offer(&|f| f.along(&path, signed)),
                }
            }
        }
        Expansion::Atomic if in_trunk && trunk.classical_form(head).is_some() => {
            offer(&|f| f.unit(head));
        }
        _ => {}
    }
}
