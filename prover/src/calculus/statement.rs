//! A claim in the connectives of a calculus, with its writer's other definitions unfolded.

use super::signature::Signature;
use crate::claim::Claim;
use crate::claim::in_tables::InTables;
use crate::syntax::definitions::needed_by;
use crate::syntax::kernel_table::{Abbreviations, terms_of};
use crate::syntax::size::check_size;
use crate::syntax::term::Term;
use anyhow::{Result, bail, ensure};
use gsix_check::syntax::condition::Relation;
use gsix_check::syntax::tables::meaning::{self, Constraint};
use gsix_check::syntax::tables::{matrix::Set, subformulas::Number};
use gsix_check::{Formula, Sequent};
use std::collections::{BTreeSet, HashMap};

const MOST_DEFINITIONS: usize = 1000;

/// A formula on one side of a condition.
#[derive(Clone)]
pub struct Member {
    pub term: Term,
    /// The set of values that stands before it, as in `{0, 1}: p`.
    pub set: Option<Set>,
}

impl Member {
    pub fn plain(term: Term) -> Self {
        Self { term, set: None }
    }
}

pub type Condition = gsix_check::syntax::condition::Condition<Member>;

/// How an equation or an inequality comes to sequents.
#[derive(Clone, Copy, PartialEq)]
pub enum Comparing {
    /// Where the values have an order, there is a sequent for each of its filters.
    ByFilters,
    /// There is a sequent for each value. Only derivations that earlier releases have shown need this.
    ByValues,
}

/// The conditions of a claim, as terms. Each constructor limits their symbols to `most_symbols`.
pub struct Statement {
    pub premises: Vec<Condition>,
    pub conclusion: Condition,
    /// Whether no definition had to be unfolded.
    pub is_as_written: bool,
}

impl Statement {
    /// The statement of a claim outside Six.
    pub fn new(
        claim: &Claim,
        signature: &Signature,
        comparing: Comparing,
        most_symbols: usize,
    ) -> Result<Self> {
        let mut premises = match claim.in_tables() {
            Some(in_tables) => conditions_in_tables(in_tables, most_symbols)?,
            None => written_conditions(claim, &mut Unfolder::new(signature, most_symbols))?,
        };
        if comparing == Comparing::ByFilters && is_ordered_by_its_meet(claim, signature) {
            for (condition, written) in premises.iter_mut().zip(claim.conditions()) {
                if written.relation == Relation::Below {
                    *condition = as_an_inequality(condition);
                }
            }
        }
        Self::of_conditions(premises, claim, signature, most_symbols)
    }

    /// The statement of a claim in any logic, in which each definition that is a connective stays folded.
    pub fn as_written(claim: &Claim, signature: &Signature, most_symbols: usize) -> Result<Self> {
        let conditions = written_conditions(claim, &mut Unfolder::new(signature, most_symbols))?;
        Self::of_conditions(conditions, claim, signature, most_symbols)
    }

    fn of_conditions(
        conditions: Vec<Condition>,
        claim: &Claim,
        signature: &Signature,
        most_symbols: usize,
    ) -> Result<Self> {
        let mut premises = conditions;
        let conclusion = premises.pop().expect("a claim has a conclusion");
        let is_kept = |part: &Term| part.is_atom() || signature.connective_for(part).is_some();
        let is_as_written = claim.terms().flat_map(Term::subterms).all(is_kept);
        let statement = Self { premises, conclusion, is_as_written };
        check_size(statement.symbols(), most_symbols)?;
        Ok(statement)
    }

    pub fn in_six(sequent: &Sequent, most_symbols: usize) -> Result<Self> {
        let conclusion = condition_of(sequent, most_symbols)?;
        Ok(Self { premises: Vec::new(), conclusion, is_as_written: true })
    }

    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        let conditions = self.premises.iter().chain([&self.conclusion]);
        conditions.flat_map(|condition| condition.sides.iter().flatten()).map(|one| &one.term)
    }

    pub fn symbols(&self) -> usize {
        self.terms().map(Term::size).sum()
    }

    pub fn connectives(&self) -> BTreeSet<String> {
        Term::connectives_of(self.terms())
    }
}

/// Whether the claim has tables and ≤, and the ∧ by which that is read is the meet of the logic's order.
fn is_ordered_by_its_meet(claim: &Claim, signature: &Signature) -> bool {
    let Some(meet) = claim.in_tables().and_then(|in_tables| in_tables.meet.as_ref()) else {
        return false;
    };
    let Some(order) = signature.order_of_the_meet() else { return false };
    // A definition may exchange the operands, or be no connective at all.
    let meaning = signature.meaning(meet);
    order.connective.is_some_and(|name| meaning == Some(&Term::schematic(&name, 2)))
}

/// Turns α ∧ β ≈ α back into α ≤ β.
fn as_an_inequality(equation: &Condition) -> Condition {
    let operands = equation.sides[0][0].term.operands();
    let sides = [0, 1].map(|index| vec![Member::plain(operands[index].clone())]);
    Condition { sides, relation: Relation::Below }
}

/// Turns a sequent of the kernel into terms. It fails if they have more than `most_symbols` in all.
pub fn condition_of(sequent: &Sequent, most_symbols: usize) -> Result<Condition> {
    let terms = terms_of(&sequent.formulas, Abbreviations::WrittenOut);
    let member = |formula: &Formula| Member::plain(terms[formula.index()].clone());
    let sides: [Vec<Member>; 2] =
        [&sequent.left, &sequent.right].map(|side| side.iter().map(member).collect());
    let sizes = sides.iter().flatten().map(|member| member.term.size());
    check_size(sizes.fold(0, usize::saturating_add), most_symbols)?;
    Ok(Condition { sides, relation: Relation::Entails })
}

/// Returns the conditions of a claim with tables. The checker's reader has unfolded their definitions
/// already, and has turned each ≤ into an equation.
fn conditions_in_tables(in_tables: &InTables, most_symbols: usize) -> Result<Vec<Condition>> {
    let mut terms: Vec<Term> = Vec::new();
    for subformula in &in_tables.subformulas {
        let term = in_tables.term_of(subformula, &terms);
        check_size(term.size(), most_symbols)?;
        terms.push(term);
    }
    let member = |&meaning::Member { subformula: Number(index), set }: &meaning::Member| Member {
        term: terms[index].clone(),
        set,
    };
    let conditions = in_tables.constraints().iter().map(|constraint| match constraint {
        Constraint::Entails(gamma, sigma) => Condition {
            sides: [gamma, sigma].map(|side| side.iter().map(member).collect()),
            relation: Relation::Entails,
        },
        Constraint::Equivalent(alpha, beta) => Condition {
            sides: [alpha, beta].map(|one| vec![member(one)]),
            relation: Relation::Equivalent,
        },
        &Constraint::Equal(Number(alpha), Number(beta)) => Condition {
            sides: [alpha, beta].map(|index| vec![Member::plain(terms[index].clone())]),
            relation: Relation::Equal,
        },
    });
    Ok(conditions.collect())
}

fn written_conditions(claim: &Claim, unfolder: &mut Unfolder) -> Result<Vec<Condition>> {
    let mut conditions = Vec::new();
    let mut symbols = 0;
    for condition in claim.conditions() {
        let mut sides = [Vec::new(), Vec::new()];
        for (side, formulas) in sides.iter_mut().zip(&condition.sides) {
            for written in formulas {
                let term = unfolder.unfold(&written.term)?;
                symbols += term.size();
                check_size(symbols, unfolder.most_symbols)?;
                side.push(Member { term, set: written.set });
            }
        }
        conditions.push(Condition { sides, relation: condition.relation });
    }
    Ok(conditions)
}

/// Takes the terms of a claims file to terms in the connectives of a signature. Unlike the checker's
/// reader, it stops at the definitions that are such connectives.
pub struct Unfolder<'a> {
    signature: &'a Signature,
    most_symbols: usize,
    /// The unfolded body of each definition that has come up, by its index. A body that cannot be
    /// unfolded is no error yet, since it may belong to a connective of the signature.
    bodies: HashMap<usize, Option<Term>>,
}

impl<'a> Unfolder<'a> {
    /// No term that it gives has more than `most_symbols` symbols.
    pub fn new(signature: &'a Signature, most_symbols: usize) -> Self {
        Self { signature, most_symbols, bodies: HashMap::new() }
    }

    pub fn unfold(&mut self, term: &Term) -> Result<Term> {
        for definition in needed_by([term]) {
            if self.bodies.contains_key(&definition.index) {
                continue;
            }
            ensure!(
                self.bodies.len() < MOST_DEFINITIONS,
                "a statement here uses at most {MOST_DEFINITIONS} definitions (a limit)"
            );
            self.bodies.insert(definition.index, self.with_known_bodies(&definition.body).ok());
        }
        self.with_known_bodies(term)
    }

    fn with_known_bodies(&self, term: &Term) -> Result<Term> {
        term.try_fold(|part, operands| {
            let unfolded = if part.is_atom() {
                part.clone()
            } else if let Some(meaning) = self.signature.meaning(part) {
                meaning.instance(&operands)
            } else if let Some(definition) = part.definition()
                && let Some(body) = &self.bodies[&definition.index]
            {
                body.with_parameters(&operands)
            } else {
                bail!(
                    "a definition passes {} symbols (a limit), or needs a connective that a later \
                     one has replaced",
                    self.most_symbols
                );
            };
            check_size(unfolded.size(), self.most_symbols)?;
            Ok(unfolded)
        })
    }
}
