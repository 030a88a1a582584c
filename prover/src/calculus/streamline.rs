//! The streamlining of the paper's Section 5, as an algorithm. It never looks at GSix.
//!
//! Each step replaces rules by a sound rule from which they can be derived without cut, so the
//! calculus stays sound and complete.

use super::minimize;
use super::rule::{Calculus, Rule};
use super::separators::Separators;
use super::sequent::{LEFT, Literal, RIGHT, Sequent, instance, on_both_sides};
use super::signs::Signs;
use super::soundness::preserves_truth;
use crate::matrix::Matrix;
use crate::options::deadline::Deadline;
use anyhow::{Result, ensure};
use std::collections::{BTreeMap, BTreeSet};

const MOST_PREMISES: usize = 2000;
/// Principle 4 may chain this many rules. Some rules lead to ever larger formulas.
const LONGEST_PATH: usize = 3;

/// One row of a table like the paper's Table 1.
pub struct Step {
    /// This names the principle that allows the step.
    pub by: &'static str,
    /// These are names of generated rules, or numbers of earlier steps.
    pub from: Vec<String>,
    /// This is the new rule, named by the step's number. A step without one deletes the first rule
    /// of `from`.
    pub result: Option<Rule>,
}

/// Streamlines a generated two-sided calculus. Also returns the steps that lead to the result.
pub fn streamline(
    generated: &Calculus,
    matrix: &Matrix,
    separators: &Separators,
    deadline: &Deadline,
) -> Result<(Calculus, Vec<Step>)> {
    let mut streamliner = Streamliner { matrix, separators, trace: Vec::new() };
    let mut rules = Vec::new();
    for group in streamliner.group_by_conclusion(&generated.rules) {
        deadline.check()?;
        rules.extend(streamliner.reduce_to_one(group)?);
    }
    for index in 0..rules.len() {
        rules[index] = streamliner.drop_formulas(index, &rules);
    }
    for rule in &mut rules {
        rule.name = label(&rule.conclusion);
    }
    let title = format!("The streamlined calculus of {}", matrix.name);
    Ok((Calculus::cut_free(title, Signs::Sides, rules), streamliner.trace))
}

/// Names a rule by the connectives and the sides of its principal formulas, as in `¬∧⇒`.
pub fn label(conclusion: &Sequent) -> String {
    let [left, right] = [LEFT, RIGHT].map(|side| {
        let formulas = conclusion.iter().filter(|literal| literal.sign == side);
        Vec::from_iter(formulas.map(|literal| literal.term.connectives())).join(",")
    });
    format!("{left}⇒{right}")
}

/// Gathers the premises of a rule in which each premise is a single signed formula.
fn literals(rule: &Rule) -> BTreeSet<Literal> {
    rule.premises.iter().flatten().cloned().collect()
}

/// Drops the premises that are axioms, or weakenings of other premises.
fn without_redundant(premises: Vec<Sequent>) -> Vec<Sequent> {
    let mut by_size = Vec::from_iter(BTreeSet::from_iter(premises));
    by_size.sort_by_key(Sequent::len);
    let mut kept: Vec<Sequent> = Vec::new();
    for premise in by_size {
        let is_axiom = on_both_sides(&premise).is_some();
        if !is_axiom && !kept.iter().any(|smaller| smaller.is_subset(&premise)) {
            kept.push(premise);
        }
    }
    kept
}

struct Streamliner<'a> {
    matrix: &'a Matrix,
    separators: &'a Separators,
    trace: Vec<Step>,
}

/// What Proposition 5.1 pairs rules by. In the derived order, the longest rules come last.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct PremiseKey {
    count: usize,
    literals: BTreeSet<Literal>,
}

impl PremiseKey {
    fn of(rule: &Rule) -> Self {
        Self { count: rule.premises.len(), literals: literals(rule) }
    }

    /// Makes the key of the rule that has this literal on the other side.
    fn flipped(&self, literal: &Literal) -> Self {
        let both_sides = BTreeSet::from([literal.clone(), literal.opposite()]);
        Self { count: self.count, literals: &self.literals ^ &both_sides }
    }
}

impl Streamliner<'_> {
    /// Notes a step that gives the first rule of `from` new premises, and returns the new rule.
    fn record(&mut self, by: &'static str, from: &[&Rule], premises: Vec<Sequent>) -> Rule {
        let name = (self.trace.len() + 1).to_string();
        let rule = Rule { name, premises, ..from[0].clone() };
        self.trace.push(Step { by, from: names(from), result: Some(rule.clone()) });
        rule
    }

    /// Notes a step that deletes the first rule of `from`.
    fn delete(&mut self, by: &'static str, from: &[&Rule]) {
        self.trace.push(Step { by, from: names(from), result: None });
    }

    /// Groups rules by their conclusions, and deletes those that have theirs as a premise.
    fn group_by_conclusion(&mut self, rules: &[Rule]) -> Vec<Vec<Rule>> {
        let mut groups: Vec<Vec<Rule>> = Vec::new();
        for rule in rules {
            if rule.premises.iter().any(|premise| premise.is_subset(&rule.conclusion)) {
                self.delete("Principle 1: the conclusion is a premise", &[rule]);
                continue;
            }
            match groups.iter_mut().find(|group| group[0].conclusion == rule.conclusion) {
                Some(group) => group.push(rule.clone()),
                None => groups.push(vec![rule.clone()]),
            }
        }
        groups
    }

    /// Replaces generated rules that have one conclusion by a single rule.
    fn reduce_to_one(&mut self, group: Vec<Rule>) -> Result<Option<Rule>> {
        let entries = Vec::from_iter(group.iter().map(literals));
        let resolved = self.resolve(group);
        let shortened = Vec::from_iter(resolved.into_iter().map(|rule| self.drop_premises(rule)));
        let strongest = self.strongest(shortened);
        let Some(merged) = self.merge(strongest)? else { return Ok(None) };
        Ok(Some(match minimize::premises(&merged, &entries, self.matrix, self.separators) {
            Some(premises) => self.record("Fewer premises, by the matrix", &[&merged], premises),
            None => merged,
        }))
    }

    /// Proposition 5.1: two rules that differ only in `⇒ φ` against `φ ⇒` give way to one with
    /// neither. The longest rules are paired first, so that their results can be paired again.
    fn resolve(&mut self, group: Vec<Rule>) -> Vec<Rule> {
        let keyed = group.into_iter().map(|rule| (PremiseKey::of(&rule), rule));
        let mut open = BTreeMap::from_iter(keyed);
        let mut finished = Vec::new();
        while let Some((key, rule)) = open.pop_last() {
            let Some((literal, partner)) = take_partner(&mut open, &key) else {
                finished.push(rule);
                continue;
            };
            let mut premises = rule.premises.clone();
            premises.retain(|premise| !premise.contains(literal));
            let resolved = self.record("Proposition 5.1", &[&partner, &rule], premises);
            open.insert(PremiseKey::of(&resolved), resolved);
        }
        finished
    }

    /// Principle 2: a premise goes if the rule is admissible without it. That is seen in the matrix,
    /// as the paper does for its rules with ∇. Small formulas go first, since large ones say more.
    fn drop_premises(&mut self, rule: Rule) -> Rule {
        let mut candidates = rule.premises.clone();
        candidates.sort_by_key(|premise| {
            premise.first().map(|literal| (literal.term.size(), literal.term.clone()))
        });
        let mut shorter = rule.clone();
        for candidate in candidates {
            let mut trial = shorter.clone();
            trial.premises.retain(|premise| *premise != candidate);
            if preserves_truth(&trial, &Signs::Sides, self.matrix) {
                shorter = trial;
            }
        }
        if shorter.premises == rule.premises {
            return rule;
        }
        self.record("Principle 2, by the matrix", &[&rule], shorter.premises)
    }

    /// Principle 1: a rule follows from one that has only some of its premises.
    fn strongest(&mut self, mut rules: Vec<Rule>) -> Vec<Rule> {
        rules.sort_by_key(|rule| rule.premises.len());
        let mut kept: Vec<Rule> = Vec::new();
        for rule in rules {
            let is_stronger =
                |other: &&Rule| other.premises.iter().all(|one| rule.premises.contains(one));
            match kept.iter().find(is_stronger) {
                Some(other) => {
                    self.delete("Principle 1: the first follows from the second", &[&rule, other])
                }
                None => kept.push(rule),
            }
        }
        kept
    }

    /// Principle 3, with the two simple cases of Principle 2: rules with one conclusion become one.
    fn merge(&mut self, rules: Vec<Rule>) -> Result<Option<Rule>> {
        let mut rules = rules.into_iter();
        let Some(mut merged) = rules.next() else { return Ok(None) };
        for rule in rules {
            let count = merged.premises.len() * rule.premises.len();
            ensure!(
                count <= MOST_PREMISES,
                "Principle 3 gives a rule of more than {MOST_PREMISES} premises (a limit)"
            );
            let mut unions = Vec::new();
            for one in &merged.premises {
                unions.extend(rule.premises.iter().map(|other| one | other));
            }
            let premises = without_redundant(unions);
            let by = if premises.len() == count { "Principle 3" } else { "Principles 3 and 2" };
            merged = self.record(by, &[&merged, &rule], premises);
        }
        Ok(Some(merged))
    }

    /// Principle 4: a formula leaves a premise if other rules, applied backwards to a formula that
    /// stays, would add it again.
    fn drop_formulas(&mut self, index: usize, rules: &[Rule]) -> Rule {
        let rule = &rules[index];
        let others = Vec::from_iter(rules[..index].iter().chain(&rules[index + 1..]));
        let mut from = vec![rule];
        let mut premises = rule.premises.clone();
        for premise in &mut premises {
            drop_consequences(premise, &others, &mut from);
        }
        if premises == rule.premises {
            return rule.clone();
        }
        let premises = without_redundant(premises);
        let keeps_all = premises.len() == rule.premises.len();
        self.record(if keeps_all { "Principle 4" } else { "Principles 4 and 2" }, &from, premises)
    }
}

fn names(rules: &[&Rule]) -> Vec<String> {
    rules.iter().map(|rule| rule.name.clone()).collect()
}

/// Takes out a rule whose premises differ from `key` only in the side of one literal. Returns that
/// literal with the rule.
fn take_partner<'a>(
    open: &mut BTreeMap<PremiseKey, Rule>,
    key: &'a PremiseKey,
) -> Option<(&'a Literal, Rule)> {
    for literal in key.literals.iter().rev() {
        if let Some(partner) = open.remove(&key.flipped(literal)) {
            return Some((literal, partner));
        }
    }
    None
}

/// Drops each formula of a premise that the rules would add again. Adds those rules to `cited`.
fn drop_consequences<'a>(premise: &mut Sequent, rules: &[&'a Rule], cited: &mut Vec<&'a Rule>) {
    for principal in premise.clone() {
        if !premise.contains(&principal) {
            continue;
        }
        for Consequence { literal, mut path } in consequences(principal, rules) {
            if premise.remove(&literal) {
                path.retain(|rule| cited.iter().all(|other| other.name != rule.name));
                cited.extend(path);
            }
        }
    }
}

/// A signed formula that the rules of a path, applied backwards, add to a sequent.
#[derive(Clone)]
struct Consequence<'a> {
    literal: Literal,
    path: Vec<&'a Rule>,
}

/// Finds the other formulas that rules with one premise add to a sequent that has this one.
fn consequences<'a>(start: Literal, rules: &[&'a Rule]) -> Vec<Consequence<'a>> {
    let mut found = vec![Consequence { literal: start, path: Vec::new() }];
    let mut next = 0;
    // The search is breadth first, so the paths never get shorter.
    while next < found.len() && found[next].path.len() < LONGEST_PATH {
        let current = found[next].clone();
        for &rule in rules {
            let ([premise], 1) = (&rule.premises[..], rule.conclusion.len()) else { continue };
            let Some(letters) = rule.letters_for(&current.literal) else { continue };
            for literal in instance(premise, &letters) {
                if found.iter().all(|known| known.literal != literal) {
                    found
                        .push(Consequence { literal, path: [&current.path[..], &[rule]].concat() });
                }
            }
        }
        next += 1;
    }
    // The formula that the search started from is no consequence.
    found.remove(0);
    found
}
