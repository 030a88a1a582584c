//! Backward search in any calculus whose rules allow any context, each with one principal formula.
//!
//! Principal formulas stay, so no choice loses a proof. Each subgoal that is proved is remembered
//! as a lemma, by the formulas that its proof needs.

use super::builder::Builder;
use super::effort::Effort;
use super::rule::{Calculus, RuleId};
use super::sequent::{Literal, Sequent, subformulas};
use super::validated::LineId;
use crate::syntax::term::Term;
use anyhow::{Result, ensure};
use std::cell::Cell;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::slice::from_ref;

const MOST_LITERALS: usize = 200_000;
const MOST_INSTANCES: usize = 2_000_000;
/// Making an instance of a rule takes about as long as this many units of search.
const WORK_AN_INSTANCE: u64 = 200;

/// Which instances of the rules a search may use. Some bound is needed: (⇒∇) of TS-Six leads from
/// ∇α to ∇¬α, and so on without end.
#[derive(Clone, Copy)]
pub enum Reach<'a> {
    /// The letters must be the operands of a subformula. A generated calculus needs no others.
    Subformulas,
    /// The letters must be parts of these separators, applied to subformulas.
    Separators(&'a [Term]),
}

/// Builds a line for a part of each goal. Returns `None` if some goal is invalid.
pub fn derive(
    calculus: &Calculus,
    reach: Reach,
    goals: &[Sequent],
    builder: &mut Builder,
) -> Result<Option<Vec<LineId>>> {
    // Each goal has a fresh search, but the limit on work is for all of them.
    let work = Cell::new(0);
    let mut roots = Vec::new();
    for goal in goals {
        let mut search = BackwardSearch::new(builder.effort, &work);
        let root = search.number_all(goal);
        search.instantiate(calculus, &AllowedLetters::new(reach, goal))?;
        search.learn_axioms(calculus);
        let Some(lemma) = search.prove_with(&root, 0)? else { return Ok(None) };
        roots.push(search.build(lemma, builder)?);
    }
    Ok(Some(roots))
}

/// What a [`Reach`] comes to for one goal.
enum AllowedLetters {
    /// The terms for the letters must form one of these lists.
    Lists(HashSet<Vec<Term>>),
    /// Each letter may stand for any of these terms.
    Terms(BTreeSet<Term>),
}

impl AllowedLetters {
    fn new(reach: Reach, goal: &Sequent) -> Self {
        let subformulas = subformulas(goal);
        let Reach::Separators(separators) = reach else {
            return Self::Lists(subformulas.iter().map(|term| term.operands().to_vec()).collect());
        };
        let mut parts = BTreeSet::new();
        for subformula in &subformulas {
            for separator in separators {
                separator.instance(from_ref(subformula)).add_subterms(&mut parts);
            }
        }
        Self::Terms(parts)
    }

    fn allow(&self, letters: &[Term]) -> bool {
        match self {
            Self::Lists(lists) => letters.is_empty() || lists.contains(letters),
            Self::Terms(terms) => letters.iter().all(|letter| terms.contains(letter)),
        }
    }
}

/// An index into [`BackwardSearch::literals`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct LiteralId(usize);

/// An index into [`BackwardSearch::instances`].
#[derive(Clone, Copy)]
struct InstanceId(usize);

/// An index into [`BackwardSearch::lemmas`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct LemmaId(usize);

/// A rule with terms for its letters.
struct Instance {
    rule: RuleId,
    letters: Vec<Term>,
    principal: LiteralId,
    /// Each premise adds one of these lists to the goal.
    premises: Vec<Vec<LiteralId>>,
}

/// A proved sequent, which closes any goal that has all that it needs.
struct Lemma {
    needs: Vec<LiteralId>,
    last_step: LastStep,
}

enum LastStep {
    /// The lemma is the axiom for this literal's formula.
    Axiom(LiteralId),
    Rule {
        instance: InstanceId,
        premises: Vec<LemmaId>,
    },
}

struct BackwardSearch<'a> {
    effort: &'a Effort,
    work: &'a Cell<u64>,
    /// These are all the signed formulas that can come into the goal.
    literals: Vec<Literal>,
    ids: HashMap<Literal, LiteralId>,
    instances: Vec<Instance>,
    lemmas: Vec<Lemma>,
    /// This lists for each literal the lemmas that need it.
    needed_by: Vec<Vec<LemmaId>>,
    /// This tells for each literal whether the current goal has it.
    in_goal: Vec<bool>,
}

impl<'a> BackwardSearch<'a> {
    fn new(effort: &'a Effort, work: &'a Cell<u64>) -> Self {
        Self {
            effort,
            work,
            literals: Vec::new(),
            ids: HashMap::new(),
            instances: Vec::new(),
            lemmas: Vec::new(),
            needed_by: Vec::new(),
            in_goal: Vec::new(),
        }
    }

    fn spend(&self, units: u64) {
        self.work.set(self.work.get() + units);
    }

    fn number_all(&mut self, sequent: &Sequent) -> Vec<LiteralId> {
        sequent.iter().map(|literal| self.number(literal)).collect()
    }

    fn number(&mut self, literal: &Literal) -> LiteralId {
        if let Some(&known) = self.ids.get(literal) {
            return known;
        }
        let id = LiteralId(self.literals.len());
        self.ids.insert(literal.clone(), id);
        self.literals.push(literal.clone());
        self.needed_by.push(Vec::new());
        self.in_goal.push(false);
        id
    }

    /// Makes every allowed instance for each literal, and for each that those instances add.
    fn instantiate(&mut self, calculus: &Calculus, allowed: &AllowedLetters) -> Result<()> {
        let mut next = 0;
        while let Some(literal) = self.literals.get(next).cloned() {
            ensure!(
                self.literals.len() <= MOST_LITERALS && self.instances.len() <= MOST_INSTANCES,
                "the search passes {MOST_LITERALS} signed formulas or {MOST_INSTANCES} instances of rules (a limit); try `gsix prove`"
            );
            self.effort.check(self.work.get(), 0)?;
            let principal = LiteralId(next);
            for (id, rule) in calculus.numbered_rules() {
                let Some(letters) = rule.letters_for(&literal) else { continue };
                if !allowed.allow(&letters) {
                    continue;
                }
                let added = rule.premises_for(&letters);
                let premises = added.iter().map(|premise| self.number_all(premise)).collect();
                self.instances.push(Instance { rule: id, letters, principal, premises });
                self.spend(WORK_AN_INSTANCE);
            }
            next += 1;
        }
        Ok(())
    }

    /// Learns the axiom for each formula that can come into the goal under every sign.
    fn learn_axioms(&mut self, calculus: &Calculus) {
        for index in 0..self.literals.len() {
            // Looking only under the first sign meets each such formula once.
            let Literal { sign: 0, term } = &self.literals[index] else { continue };
            let axiom = calculus.signs.axiom(term);
            if let Some(needs) = axiom.iter().map(|one| self.ids.get(one).copied()).collect() {
                self.learn(needs, LastStep::Axiom(LiteralId(index)));
            }
        }
    }

    fn learn(&mut self, needs: Vec<LiteralId>, last_step: LastStep) -> LemmaId {
        let lemma = LemmaId(self.lemmas.len());
        for literal in &needs {
            self.needed_by[literal.0].push(lemma);
        }
        self.lemmas.push(Lemma { needs, last_step });
        lemma
    }

    fn goal_has(&self, literals: &[LiteralId]) -> bool {
        literals.iter().all(|literal| self.in_goal[literal.0])
    }

    fn set_in_goal(&mut self, literals: &[LiteralId], is_in_goal: bool) {
        for literal in literals {
            self.in_goal[literal.0] = is_in_goal;
        }
    }

    /// Finds a lemma that closes the goal once `added` is in it.
    fn closing(&self, added: &[LiteralId]) -> Option<LemmaId> {
        let is_there = |need: &LiteralId| self.in_goal[need.0] || added.contains(need);
        for literal in added {
            for &lemma in &self.needed_by[literal.0] {
                self.spend(1);
                if self.lemmas[lemma.0].needs.iter().all(is_there) {
                    return Some(lemma);
                }
            }
        }
        None
    }

    /// Proves the goal with these literals added, and then takes them out again.
    fn prove_with(&mut self, added: &[LiteralId], depth: usize) -> Result<Option<LemmaId>> {
        if let Some(lemma) = self.closing(added) {
            return Ok(Some(lemma));
        }
        let new = Vec::from_iter(added.iter().copied().filter(|one| !self.in_goal[one.0]));
        self.set_in_goal(&new, true);
        let lemma = self.prove(depth);
        self.set_in_goal(&new, false);
        lemma
    }

    /// Proves a goal that no lemma closes, by applying a rule. Returns `None` if it is invalid.
    fn prove(&mut self, depth: usize) -> Result<Option<LemmaId>> {
        self.effort.check(self.work.get(), depth)?;
        let Some(instance) = self.choose() else { return Ok(None) };
        let mut needs = BTreeSet::from([self.instances[instance.0].principal]);
        let mut premises = Vec::new();
        for added in self.instances[instance.0].premises.clone() {
            let Some(lemma) = self.prove_with(&added, depth + 1)? else { return Ok(None) };
            let needed = &self.lemmas[lemma.0].needs;
            // If the premise's proof uses nothing that the rule added, it proves the goal itself.
            if self.goal_has(needed) {
                return Ok(Some(lemma));
            }
            needs.extend(needed.iter().filter(|need| !added.contains(need)));
            premises.push(lemma);
        }
        Ok(Some(self.learn(needs.into_iter().collect(), LastStep::Rule { instance, premises })))
    }

    /// Among the instances of which every premise adds something, chooses the first that leaves the
    /// fewest premises open.
    fn choose(&self) -> Option<InstanceId> {
        self.spend(self.instances.len() as u64);
        // Many instances share a premise that adds one literal, so those answers are kept.
        let mut is_open_with = vec![None; self.literals.len()];
        let mut is_open = |added: &[LiteralId]| match added {
            [only] => *is_open_with[only.0].get_or_insert_with(|| self.closing(added).is_none()),
            _ => self.closing(added).is_none(),
        };
        let mut best = None;
        let mut fewest_open = usize::MAX;
        for (index, Instance { principal, premises, .. }) in self.instances.iter().enumerate() {
            if !self.in_goal[principal.0] || premises.iter().any(|added| self.goal_has(added)) {
                continue;
            }
            let open = premises.iter().filter(|added| is_open(added)).count();
            if open < fewest_open {
                best = Some(InstanceId(index));
                fewest_open = open;
            }
        }
        best
    }

    /// Writes out a lemma's proof, with each premise before its conclusion.
    fn build(&self, root: LemmaId, builder: &mut Builder) -> Result<LineId> {
        let mut lines: HashMap<LemmaId, LineId> = HashMap::new();
        let mut pending = vec![root];
        while let Some(&lemma) = pending.last() {
            let line = match &self.lemmas[lemma.0].last_step {
                LastStep::Axiom(literal) => builder.axiom(&self.literals[literal.0].term)?,
                LastStep::Rule { instance, premises } => {
                    if let Some(&unbuilt) = premises.iter().find(|one| !lines.contains_key(one)) {
                        pending.push(unbuilt);
                        continue;
                    }
                    let Instance { rule, letters, .. } = &self.instances[instance.0];
                    let premises = Vec::from_iter(premises.iter().map(|premise| lines[premise]));
                    builder.rule(*rule, letters, &premises)?
                }
            };
            lines.insert(lemma, line);
            pending.pop();
        }
        Ok(lines[&root])
    }
}
