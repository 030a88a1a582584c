//! Derivations with every sequent written out. The only way to get one is to validate a draft
//! against its calculus, so a bug in a search cannot yield a wrong derivation.

use super::rule::{Calculus, Context, Rule, RuleId};
use super::sequent::{LEFT, Literal, RIGHT, Sequent, by_formula, instance};
use super::signs::Signs;
use crate::Error;
use crate::syntax::term::Term;
use anyhow::{Result, bail, ensure};
use std::borrow::Cow;
use std::collections::BTreeSet;

/// A line's index in a [`Draft`].
#[derive(Clone, Copy)]
pub struct LineId(pub usize);

/// What a line of a draft is said to follow by.
pub enum Reason {
    Axiom(Term),
    Weakening,
    Cut(Term),
    Rule { rule: RuleId, letters: Vec<Term> },
}

pub struct DraftLine {
    pub sequent: Sequent,
    pub reason: Reason,
    /// Each of these is an earlier line.
    pub premises: Vec<LineId>,
    /// Its proof has this many lines when it is written as a tree.
    pub length: usize,
}

/// The lines that a search has built. Nothing about them has been tested yet.
pub struct Draft<'a> {
    pub calculus: &'a Calculus,
    /// A [`RuleId`] is an index into these.
    pub rules: Vec<Cow<'a, Rule>>,
    pub lines: Vec<DraftLine>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum LineKind {
    /// The line has one formula under every sign.
    Axiom,
    Weakening,
    /// The line follows by cut or by a rule, which may have no premises.
    Inference,
}

/// A line that follows from its premises.
pub struct Line {
    pub sequent: Sequent,
    /// These are the formulas that the inference brings in.
    pub principal: Sequent,
    /// This names the rule, with brackets, as in `(⇒∧)`.
    pub label: String,
    pub kind: LineKind,
    /// These are indices into [`Derivation::lines`].
    pub premises: Vec<usize>,
    /// An inference adds one of these to the context in each premise. A weakening has none.
    pub added: Vec<Sequent>,
}

/// Lines of which each follows by the calculus from earlier ones.
pub struct Derivation {
    lines: Vec<Line>,
    ends: Vec<usize>,
    rules: Vec<Rule>,
    rule_ids: BTreeSet<RuleId>,
}

impl Derivation {
    pub fn lines(&self) -> &[Line] {
        &self.lines
    }

    /// Gives the indices of the lines that derive the goals.
    pub fn ends(&self) -> &[usize] {
        &self.ends
    }

    /// Gives the rules that the lines use, in the order of the calculus.
    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    pub fn rule_ids(&self) -> &BTreeSet<RuleId> {
        &self.rule_ids
    }
}

/// An axiom, a cut or a rule, with terms for its letters and without its context.
struct Inference<'a> {
    name: &'a str,
    principal: Sequent,
    /// Each premise adds one of these to the context.
    added: Vec<Sequent>,
    context: Context,
}

impl Draft<'_> {
    /// Keeps the lines that the ends need. It is an internal error if one of them does not follow.
    pub fn validate(&self, ends: &[LineId]) -> Result<Derivation> {
        let is_needed = self.needed_by(ends);
        let mut lines = Vec::new();
        let mut new_indices = vec![0; self.lines.len()];
        let mut used = BTreeSet::new();
        for (index, line) in self.lines.iter().enumerate() {
            if !is_needed[index] {
                continue;
            }
            let premises = line.premises.iter().map(|premise| new_indices[premise.0]).collect();
            let validated = self.validate_line(line, premises).map_err(|why| bug(line, &why))?;
            if let Reason::Rule { rule, .. } = line.reason {
                used.insert(rule);
            }
            new_indices[index] = lines.len();
            lines.push(validated);
        }
        let ends = ends.iter().map(|end| new_indices[end.0]).collect();
        let rules = used.iter().map(|rule| Rule::clone(&self.rules[rule.0])).collect();
        Ok(Derivation { lines, ends, rules, rule_ids: used })
    }

    /// Tells for each line whether it is in the proof of one of these.
    fn needed_by(&self, ends: &[LineId]) -> Vec<bool> {
        let mut is_needed = vec![false; self.lines.len()];
        for end in ends {
            is_needed[end.0] = true;
        }
        for (index, line) in self.lines.iter().enumerate().rev() {
            if is_needed[index] {
                for premise in &line.premises {
                    is_needed[premise.0] = true;
                }
            }
        }
        is_needed
    }

    /// Tests one line. `premises` are the indices that its premises have in the derivation.
    fn validate_line(&self, line: &DraftLine, premises: Vec<usize>) -> Result<Line> {
        let sequent = line.sequent.clone();
        let above = Vec::from_iter(line.premises.iter().map(|id| &self.lines[id.0].sequent));
        let (kind, inference) = match &line.reason {
            Reason::Weakening => {
                let principal = added_by_weakening(&above, &sequent)?;
                let label = self.weakening_label(&principal).into();
                return Ok(Line {
                    sequent,
                    principal,
                    label,
                    kind: LineKind::Weakening,
                    premises,
                    added: Vec::new(),
                });
            }
            Reason::Axiom(term) => (LineKind::Axiom, Inference::axiom(&self.calculus.signs, term)),
            Reason::Cut(_) if !self.calculus.has_cut => bail!("the calculus has no cut"),
            Reason::Cut(term) => (LineKind::Inference, Inference::cut(term)),
            Reason::Rule { rule, letters } => {
                (LineKind::Inference, Inference::by_rule(&self.rules[rule.0], letters))
            }
        };
        let label = format!("({})", inference.name);
        ensure!(inference.leads(&above, &sequent), "this is no instance of {label}");
        Ok(Line {
            sequent,
            principal: inference.principal,
            label,
            kind,
            premises,
            added: inference.added,
        })
    }

    fn weakening_label(&self, added: &Sequent) -> &'static str {
        let formulas = match self.calculus.signs {
            Signs::Sets(_) => by_formula(added).len(),
            Signs::Sides | Signs::Values(_) => added.len(),
        };
        if formulas == 1 { "(w)" } else { "(w)'s" }
    }
}

fn added_by_weakening(premises: &[&Sequent], conclusion: &Sequent) -> Result<Sequent> {
    match premises {
        [premise] if premise.is_subset(conclusion) => Ok(conclusion - premise),
        _ => bail!("this is no weakening"),
    }
}

/// Reports a line that does not follow. Each formula stands after the number of its sign.
fn bug(line: &DraftLine, why: &anyhow::Error) -> Error {
    let signed = |literal: &Literal| format!("{}: {}", literal.sign, literal.term);
    let sequent = Vec::from_iter(line.sequent.iter().map(signed)).join(", ");
    Error::Internal(format!("`{sequent}`: {why}"))
}

impl<'a> Inference<'a> {
    fn axiom(signs: &Signs, term: &Term) -> Self {
        let name = signs.axiom_label();
        Self { name, principal: signs.axiom(term), added: Vec::new(), context: Context::Empty }
    }

    fn cut(term: &Term) -> Self {
        let added = [RIGHT, LEFT].map(|sign| Sequent::from([Literal::new(sign, term)]));
        Self { name: "cut", principal: Sequent::new(), added: added.into(), context: Context::Any }
    }

    fn by_rule(rule: &'a Rule, letters: &[Term]) -> Self {
        Self {
            name: &rule.name,
            principal: instance(&rule.conclusion, letters),
            added: rule.premises_for(letters),
            context: rule.context,
        }
    }

    /// Tells whether it leads from these premises to this conclusion in some context.
    fn leads(&self, premises: &[&Sequent], conclusion: &Sequent) -> bool {
        let smallest = conclusion - &self.principal;
        if self.leads_in(&smallest, premises, conclusion) {
            return true;
        }
        // Sides are sets, so a principal formula may be in the context too. Where signs are sets,
        // the context may also have only a part of the principal formula's set.
        let largest = premises.iter().fold(conclusion.clone(), |common, one| &common & one);
        self.leads_in(&largest, premises, conclusion)
    }

    fn leads_in(&self, context: &Sequent, premises: &[&Sequent], conclusion: &Sequent) -> bool {
        context.iter().all(|literal| self.context.allows(literal))
            && (context | &self.principal) == *conclusion
            && premises.len() == self.added.len()
            && premises.iter().zip(&self.added).all(|(one, added)| **one == context | added)
    }
}
