//! Builds a derivation line by line, and adds the weakenings that give a rule's premises one context.
//!
//! A method may return an earlier line that has only a part of the sequent that was asked for.

use super::effort::Effort;
use super::rule::{Calculus, Rule, RuleId};
use super::sequent::{LEFT, Literal, Sequent, instance};
use super::validated::{Derivation, Draft, DraftLine, LineId, Reason};
use crate::Error;
use crate::error::Limit;
use crate::syntax::term::Term;
use anyhow::{Context, Result, ensure};
use std::borrow::Cow;
use std::collections::HashMap;

/// A derivation that has the most lines may have this many signed formulas in an average line.
const FORMULAS_A_LINE: usize = 350;

pub struct Builder<'a> {
    draft: Draft<'a>,
    pub effort: &'a Effort,
    /// This has the shortest proof of each sequent so far.
    known: HashMap<Sequent, LineId>,
    /// This counts the signed formulas of all the lines.
    formulas: usize,
}

/// The line that proves a premise, and what that premise adds to the context.
struct Premise {
    line: LineId,
    added: Sequent,
}

impl<'a> Builder<'a> {
    pub fn new(calculus: &'a Calculus, effort: &'a Effort) -> Self {
        let rules = calculus.rules_and_axioms().map(Cow::Borrowed).collect();
        let draft = Draft { calculus, rules, lines: Vec::new() };
        Self { draft, effort, known: HashMap::new(), formulas: 0 }
    }

    /// Adds a rule of a calculus that has too many to list beforehand.
    pub fn adopt(&mut self, rule: Rule) -> RuleId {
        self.draft.rules.push(Cow::Owned(rule));
        RuleId(self.draft.rules.len() - 1)
    }

    pub fn sequent(&self, line: LineId) -> &Sequent {
        &self.draft.lines[line.0].sequent
    }

    /// Counts the lines of a line's proof, written as a tree.
    pub fn length(&self, line: LineId) -> usize {
        self.draft.lines[line.0].length
    }

    pub fn axiom(&mut self, term: &Term) -> Result<LineId> {
        self.add(self.draft.calculus.signs.axiom(term), Reason::Axiom(term.clone()), Vec::new())
    }

    /// Weakens a line to a sequent. Two weakenings in a row become one.
    pub fn weaken(&mut self, line: LineId, to: Sequent) -> Result<LineId> {
        let DraftLine { sequent, reason, premises, .. } = &self.draft.lines[line.0];
        if *sequent == to {
            return Ok(line);
        }
        let weakens_again = matches!(reason, Reason::Weakening) && sequent.is_subset(&to);
        let premises = if weakens_again { premises.clone() } else { vec![line] };
        self.add(to, Reason::Weakening, premises)
    }

    /// Applies a rule in the smallest context that its premises need.
    pub fn rule(&mut self, rule: RuleId, letters: &[Term], premises: &[LineId]) -> Result<LineId> {
        self.rule_in(Sequent::new(), rule, letters, premises)
    }

    /// Applies a rule in a context that has these formulas, whether the premises need them or not.
    pub fn rule_in(
        &mut self,
        context: Sequent,
        rule: RuleId,
        letters: &[Term],
        premises: &[LineId],
    ) -> Result<LineId> {
        let schema = &self.draft.rules[rule.0];
        let principal = instance(&schema.conclusion, letters);
        let pairs = premises.iter().zip(schema.premises_for(letters));
        let premises = Vec::from_iter(pairs.map(|(&line, added)| Premise { line, added }));
        self.infer(context, &principal, Reason::Rule { rule, letters: letters.into() }, &premises)
    }

    pub fn named_rule(
        &mut self,
        name: &str,
        letters: &[&Term],
        premises: &[LineId],
    ) -> Result<LineId> {
        let index = self.draft.rules.iter().position(|rule| rule.name == name);
        let index = index.with_context(|| format!("there is no rule ({name})"))?;
        let letters = Vec::from_iter(letters.iter().copied().cloned());
        self.rule(RuleId(index), &letters, premises)
    }

    /// Cuts a literal of `first` against its opposite in `second`. If either line lacks the cut
    /// formula, no cut is needed, and that line is returned.
    pub fn cut(&mut self, first: LineId, literal: &Literal, second: LineId) -> Result<LineId> {
        let opposite = literal.opposite();
        if !self.sequent(first).contains(literal) {
            return Ok(first);
        }
        if !self.sequent(second).contains(&opposite) {
            return Ok(second);
        }
        let mut premises = [
            Premise { line: first, added: [literal.clone()].into() },
            Premise { line: second, added: [opposite].into() },
        ];
        // The first premise of a cut has the formula on the right.
        if literal.sign == LEFT {
            premises.reverse();
        }
        self.infer(Sequent::new(), &Sequent::new(), Reason::Cut(literal.term.clone()), &premises)
    }

    /// Weakens each root to its goal, and validates the lines that those need.
    pub fn finish(mut self, roots: &[LineId], goals: &[Sequent]) -> Result<Derivation> {
        let mut ends = Vec::new();
        for (&root, goal) in roots.iter().zip(goals) {
            ends.push(self.weaken(root, goal.clone())?);
        }
        self.draft.validate(&ends)
    }

    /// Validates the lines that the roots need. Each root must be a part of its goal, and stays as it is,
    /// since one line often serves many goals.
    pub fn finish_cases(self, roots: &[LineId], goals: &[Sequent]) -> Result<Derivation> {
        let mut ends = Vec::<LineId>::new();
        for (&root, goal) in roots.iter().zip(goals) {
            ensure!(
                self.sequent(root).is_subset(goal),
                Error::Internal("a case is not derived".into())
            );
            if !ends.iter().any(|&end| self.sequent(end).is_subset(goal)) {
                ends.push(root);
            }
        }
        self.draft.validate(&ends)
    }

    /// Widens the context by what the premises need, weakens each to it, and adds the conclusion.
    fn infer(
        &mut self,
        mut context: Sequent,
        principal: &Sequent,
        reason: Reason,
        premises: &[Premise],
    ) -> Result<LineId> {
        for premise in premises {
            context.extend(self.sequent(premise.line) - &premise.added);
        }
        let conclusion = &context | principal;
        for premise in premises {
            if self.sequent(premise.line).is_subset(&conclusion) {
                return Ok(premise.line);
            }
        }
        let mut weakened = Vec::new();
        for premise in premises {
            weakened.push(self.weaken(premise.line, &context | &premise.added)?);
        }
        self.add(conclusion, reason, weakened)
    }

    /// Adds a line, unless an earlier one with the same sequent will do.
    fn add(&mut self, sequent: Sequent, reason: Reason, premises: Vec<LineId>) -> Result<LineId> {
        let length = premises.iter().map(|&line| self.length(line)).fold(1, usize::saturating_add);
        if let Some(&earlier) = self.known.get(&sequent) {
            // Only a translation, which has cut, comes upon much shorter proofs of what it has.
            let replaces_it = self.draft.calculus.has_cut && length < self.length(earlier);
            if !replaces_it {
                return Ok(earlier);
            }
        }
        self.formulas += sequent.len();
        self.check_limits()?;
        let line = LineId(self.draft.lines.len());
        self.known.insert(sequent.clone(), line);
        self.draft.lines.push(DraftLine { sequent, reason, premises, length });
        Ok(line)
    }

    fn check_limits(&self) -> Result<()> {
        self.effort.deadline.check()?;
        let lines = self.effort.lines;
        let formulas = lines * FORMULAS_A_LINE;
        ensure!(
            self.draft.lines.len() < lines && self.formulas <= formulas,
            Limit(format!("the derivation passes {lines} lines or {formulas} signed formulas"))
        );
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calculus::sequent::RIGHT;
    use crate::calculus::transcribed::{self, sequent as parsed};

    fn sequent(text: &str) -> Sequent {
        parsed(text).unwrap()
    }

    fn refusal(
        calculus: &Calculus,
        goal: &str,
        build: impl Fn(&mut Builder, LineId, &Term) -> Result<LineId>,
    ) -> String {
        let effort = Effort::brief();
        let (mut builder, p) = (Builder::new(calculus, &effort), Term::atom("p"));
        let identity = builder.axiom(&p).unwrap();
        let root = build(&mut builder, identity, &p).unwrap();
        format!("{:#}", builder.finish(&[root], &[sequent(goal)]).err().unwrap())
    }

    #[test]
    fn a_step_outside_the_calculus_is_refused() {
        let older = transcribed::older().unwrap();
        assert!(refusal(&older, "p ⇒ q", |_, identity, _| Ok(identity)).ends_with("no weakening"));
        let beside_no_nabla =
            refusal(&older, "∇p ⇒ p", |b, identity, p| b.named_rule("∇", &[p], &[identity]));
        assert!(beside_no_nabla.ends_with("no instance of (∇)"));
        let with_context = refusal(&older, "q, ¬p ⇒ ¬p", |b, identity, p| {
            let wider = b.weaken(identity, sequent("q, p ⇒ p"))?;
            b.named_rule("¬", &[p, p], &[wider])
        });
        assert!(with_context.ends_with("no instance of (¬)"));
        let premise_missing =
            refusal(&older, "p ∨ p ⇒", |b, _, p| b.named_rule("∨⇒", &[p, p], &[]));
        assert!(premise_missing.ends_with("no instance of (∨⇒)"));
        let cut = refusal(&transcribed::gsix().unwrap(), "¬¬p ⇒ ¬¬p", |b, identity, p| {
            let first = b.named_rule("¬¬⇒", &[p], &[identity])?;
            let second = b.named_rule("⇒¬¬", &[p], &[identity])?;
            b.cut(first, &Literal::new(RIGHT, p), second)
        });
        assert!(cut.ends_with("the calculus has no cut"));
    }
}
