//! Exhaustive search for a derivation in 𝔖 without cut.
//!
//! The rules that allow any context keep their principal formulas here, so applying them first loses
//! nothing. Then every way to weaken the goal to a conclusion of (¬) or (∇) is tried. The search
//! ends, as (¬) leads to smaller formulas and every other rule adds a subformula.
//!
//! For a shortcut it may also move a negation across the arrow, which takes one cut.

use super::lemmas::Lemmas;
use crate::calculus::builder::Builder;
use crate::calculus::rule::{Calculus, Context, Rule, RuleId};
use crate::calculus::sequent::{LEFT, Literal, RIGHT, Sequent, instance, on_both_sides};
use crate::calculus::validated::LineId;
use crate::syntax::term::Term;
use anyhow::{Result, ensure};
use std::collections::HashMap;
use std::slice::from_ref;

const MOST_GOALS: usize = 20_000;
const DEEPEST: usize = 1000;
/// A shortcut is sought only for a line of at most this many symbols.
const SHORTCUT_SYMBOLS: usize = 40;
/// All the searches for shortcuts in one derivation may try this many goals together.
const SHORTCUT_GOALS: usize = 2000;

/// The goals that have been tried, each with its line if it has one.
type Tried = HashMap<Sequent, Option<LineId>>;

/// Builds a line for a part of the goal. Returns `None` if that cannot be done without cut.
pub fn derive(
    calculus: &Calculus,
    goal: &Sequent,
    builder: &mut Builder,
) -> Result<Option<LineId>> {
    let tried = &mut Tried::new();
    ExhaustiveSearch { calculus, builder, tried, aim: Aim::CutFree }.prove(goal, 0)
}

/// Searches for shorter proofs of the lines of one derivation.
#[derive(Default)]
pub struct Shortcuts(Tried);

impl Shortcuts {
    /// Finds a line with a part of this one's sequent and a shorter proof, or else returns this one.
    pub fn shorten(&mut self, calculus: &Calculus, line: LineId, builder: &mut Builder) -> LineId {
        let goal = builder.sequent(line).clone();
        let symbols: usize = goal.iter().map(|literal| literal.term.size()).sum();
        if symbols > SHORTCUT_SYMBOLS {
            return line;
        }
        let tried = &mut self.0;
        let found =
            ExhaustiveSearch { calculus, builder, tried, aim: Aim::Shortcut }.prove(&goal, 0);
        match found {
            Ok(Some(shortcut)) if builder.length(shortcut) < builder.length(line) => shortcut,
            // A search that passes its limit has just found nothing.
            _ => line,
        }
    }
}

#[derive(Clone, Copy)]
enum Aim {
    CutFree,
    /// The search may move a negation across the arrow, and gives up sooner.
    Shortcut,
}

struct ExhaustiveSearch<'a, 'b> {
    calculus: &'a Calculus,
    builder: &'a mut Builder<'b>,
    tried: &'a mut Tried,
    aim: Aim,
}

impl ExhaustiveSearch<'_, '_> {
    /// Builds a line that derives a part of the goal, if there is one.
    fn prove(&mut self, goal: &Sequent, depth: usize) -> Result<Option<LineId>> {
        if let Some(&result) = self.tried.get(goal) {
            return Ok(result);
        }
        self.check_limits(depth)?;
        // Moving a negation twice leads back here, so the goal counts as failed meanwhile.
        self.tried.insert(goal.clone(), None);
        let result = self.try_rules(goal, depth)?;
        self.tried.insert(goal.clone(), result);
        Ok(result)
    }

    fn check_limits(&self, depth: usize) -> Result<()> {
        self.builder.effort.deadline.check()?;
        let most_goals = match self.aim {
            Aim::CutFree => MOST_GOALS,
            Aim::Shortcut => SHORTCUT_GOALS,
        };
        ensure!(
            self.tried.len() < most_goals && depth < DEEPEST,
            "the search passes {MOST_GOALS} goals or a depth of {DEEPEST} (a limit); try it without --cut-free"
        );
        Ok(())
    }

    fn try_rules(&mut self, goal: &Sequent, depth: usize) -> Result<Option<LineId>> {
        if let Some(term) = on_both_sides(goal) {
            return self.builder.axiom(term).map(Some);
        }
        for (id, rule) in in_order_of_trial(self.calculus) {
            let mut context = goal.clone();
            context.retain(|literal| rule.context.allows(literal));
            for letters in matches(rule, goal) {
                let added = rule.premises_for(&letters);
                let premises = Vec::from_iter(added.iter().map(|added| &context | added));
                if premises.iter().any(|premise| premise.is_subset(goal)) {
                    continue;
                }
                if let Some(lines) = self.prove_all(&premises, depth + 1)? {
                    return self.conclude(goal, id, &letters, &lines).map(Some);
                }
                // These premises have the whole goal, so if one of them fails, the goal does.
                if rule.context == Context::Any {
                    return Ok(None);
                }
            }
        }
        match self.aim {
            Aim::CutFree => Ok(None),
            Aim::Shortcut => self.try_swaps(goal, depth),
        }
    }

    fn prove_all(&mut self, goals: &[Sequent], depth: usize) -> Result<Option<Vec<LineId>>> {
        let mut lines = Vec::new();
        for goal in goals {
            let Some(line) = self.prove(goal, depth)? else { return Ok(None) };
            lines.push(line);
        }
        Ok(Some(lines))
    }

    /// Applies a rule, unless the line for one of its premises is a part of the goal already.
    fn conclude(
        &mut self,
        goal: &Sequent,
        rule: RuleId,
        letters: &[Term],
        premises: &[LineId],
    ) -> Result<LineId> {
        match premises.iter().find(|&&line| self.builder.sequent(line).is_subset(goal)) {
            Some(&line) => Ok(line),
            None => self.builder.rule(rule, letters, premises),
        }
    }

    /// Tries to derive `¬b ⇒ a` from `¬a ⇒ b`, and `b ⇒ ¬a` from `a ⇒ ¬b`.
    fn try_swaps(&mut self, goal: &Sequent, depth: usize) -> Result<Option<LineId>> {
        for negation in goal {
            let Some([negated]) = negation.term.under("¬") else { continue };
            for other in goal.iter().filter(|other| other.sign != negation.sign) {
                let moved = Term::apply("¬", from_ref(&other.term));
                let premise =
                    [Literal::new(other.sign, negated), Literal::new(negation.sign, &moved)].into();
                let Some(line) = self.prove(&premise, depth + 1)? else { continue };
                let mut lemmas = Lemmas::new(self.builder);
                let swapped = match negation.sign {
                    LEFT => lemmas.swap_left(line, &other.term, negated)?,
                    _ => lemmas.swap_right(line, negated, &other.term)?,
                };
                return Ok(Some(swapped));
            }
        }
        Ok(None)
    }
}

/// Puts the axioms first and the rules that restrict the context last. Among equals, a rule with
/// fewer premises comes first.
fn in_order_of_trial(calculus: &Calculus) -> Vec<(RuleId, &Rule)> {
    let mut rules = Vec::from_iter(calculus.numbered_rules());
    rules.sort_by_key(|(_, rule)| {
        let has_premises = !rule.premises.is_empty();
        let restricts_context = rule.context != Context::Any;
        (has_premises, restricts_context, rule.premises.len())
    });
    rules
}

/// Finds each list of terms for the letters that makes the rule's conclusion a part of the goal.
fn matches(rule: &Rule, goal: &Sequent) -> Vec<Vec<Term>> {
    let mut candidates = Vec::new();
    if rule.name == "¬" {
        // Each formula of ¬β ⇒ ¬α fixes only one letter.
        for alpha in negated_formulas(goal, RIGHT) {
            for beta in negated_formulas(goal, LEFT) {
                candidates.push(vec![alpha.clone(), beta.clone()]);
            }
        }
    } else if let Some(pattern) = rule.conclusion.last() {
        candidates.extend(goal.iter().filter_map(|one| pattern.term.letters_for(&one.term)));
    }
    candidates.retain(|letters| instance(&rule.conclusion, letters).is_subset(goal));
    candidates
}

/// Finds each formula whose negation is on this side of the goal.
fn negated_formulas(goal: &Sequent, side: usize) -> impl Iterator<Item = &Term> {
    let on_the_side = goal.iter().filter(move |literal| literal.sign == side);
    on_the_side.filter_map(|literal| literal.term.under("¬")?.first())
}
