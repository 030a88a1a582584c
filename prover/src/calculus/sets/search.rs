//! Backward search where signs are sets. A rule is applied to all that the goal says of a formula,
//! which is what makes the search complete where cells leave a choice.

use super::rules::{self, Premise};
use crate::Error;
use crate::calculus::builder::Builder;
use crate::calculus::effort::Effort;
use crate::calculus::rule::Rule;
use crate::calculus::sequent::{Sequent, by_formula, subformulas, within};
use crate::calculus::signs::SetSigns;
use crate::calculus::validated::LineId;
use crate::matrix::Matrix;
use crate::syntax::term::Term;
use anyhow::{Result, ensure};
use gsix_check::syntax::tables::matrix::Set;
use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::ops::ControlFlow::{self, Break, Continue};
use std::rc::Rc;

/// Putting the operands into a premise takes about as long as this many units of search.
const WORK_A_PREMISE: u64 = 10;
/// Making a rule takes about this many passes over its table, and one more for each premise.
const PASSES_A_RULE: usize = 4;

/// Builds a line for a part of each goal. Returns `None` if some goal is invalid.
pub fn derive(
    matrix: &Matrix,
    signs: &SetSigns,
    goals: &[Sequent],
    builder: &mut Builder,
) -> Result<Option<Vec<LineId>>> {
    let mut search = SetSearch::new(matrix, signs, goals, builder.effort);
    search.learn_axioms();
    let mut roots = Vec::new();
    for goal in goals {
        let signed = search.signed_formulas(goal);
        let Some(root) = search.prove(signed)? else { return Ok(None) };
        roots.push(root);
    }
    search.build(&roots, builder).map(Some)
}

/// An index into [`SetSearch::subformulas`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct FormulaId(usize);

/// An index into [`SetSearch::lemmas`]. A lemma comes after those that its proof cites.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct LemmaId(usize);

/// A subformula, with the set that it is said to be in.
#[derive(Clone, Copy)]
struct Signed {
    formula: FormulaId,
    set: Set,
}

/// What singles out a rule.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct RuleKey {
    /// This is an index into the matrix's connectives.
    connective: usize,
    set: Set,
}

struct Subformula {
    term: Term,
    /// This is an index into the matrix's connectives. A variable has none.
    connective: Option<usize>,
    operands: Vec<FormulaId>,
}

/// A rule, applied to a formula of the goal.
struct Instance {
    principal: FormulaId,
    rule: RuleKey,
    /// Each premise adds one of these lists to the goal.
    premises: Vec<Vec<Signed>>,
}

/// A proved sequent, which closes any goal that has all that it needs.
struct Lemma {
    needs: Vec<Signed>,
    principal: FormulaId,
    last_step: LastStep,
}

enum LastStep {
    Axiom,
    Rule { rule: RuleKey, premises: Vec<LemmaId> },
}

/// An inference on the current branch, some of whose premises are still to be proved.
struct Pending {
    instance: Instance,
    /// The sets that the goal had before it was widened to this inference's conclusion.
    before: Vec<Signed>,
    proved: Vec<LemmaId>,
}

struct SetSearch<'a> {
    matrix: &'a Matrix,
    signs: &'a SetSigns,
    effort: &'a Effort,
    /// These are the parts of all the goals, the smallest first.
    subformulas: Vec<Subformula>,
    ids: HashMap<Term, FormulaId>,
    /// This gives each subformula its set in the current goal.
    goal: Vec<Set>,
    /// This has the premises of each rule that has come up.
    rules: HashMap<RuleKey, Rc<[Premise]>>,
    lemmas: Vec<Lemma>,
    /// This lists for each subformula the lemmas that need it.
    needed_by: Vec<Vec<LemmaId>>,
    work: u64,
}

impl<'a> SetSearch<'a> {
    fn new(matrix: &'a Matrix, signs: &'a SetSigns, goals: &[Sequent], effort: &'a Effort) -> Self {
        let mut terms = Vec::from_iter(subformulas(goals.iter().flatten()));
        terms.sort_by_key(Term::size);
        let count = terms.len();
        let ids = HashMap::from_iter(terms.iter().cloned().zip((0..count).map(FormulaId)));
        let subformula = |term: Term| Subformula {
            connective: matrix.connectives.iter().position(|one| term.under(&one.name).is_some()),
            operands: term.operands().iter().map(|operand| ids[operand]).collect(),
            term,
        };
        Self {
            matrix,
            signs,
            effort,
            subformulas: terms.into_iter().map(subformula).collect(),
            ids,
            goal: vec![0; count],
            rules: HashMap::new(),
            lemmas: Vec::new(),
            needed_by: vec![Vec::new(); count],
            work: 0,
        }
    }

    fn signed_formulas(&self, goal: &Sequent) -> Vec<Signed> {
        let sets = by_formula(goal).into_iter();
        sets.map(|(term, set)| Signed { formula: self.ids[term], set }).collect()
    }

    fn term(&self, formula: FormulaId) -> &Term {
        &self.subformulas[formula.0].term
    }

    /// Learns of each subformula that it has some value.
    fn learn_axioms(&mut self) {
        for formula in (0..self.subformulas.len()).map(FormulaId) {
            let needs = vec![Signed { formula, set: self.signs.all }];
            self.learn(Lemma { needs, principal: formula, last_step: LastStep::Axiom });
        }
    }

    fn learn(&mut self, lemma: Lemma) -> LemmaId {
        let id = LemmaId(self.lemmas.len());
        for need in &lemma.needs {
            self.needed_by[need.formula.0].push(id);
        }
        self.lemmas.push(lemma);
        id
    }

    fn goal_has(&self, needs: &[Signed]) -> bool {
        needs.iter().all(|need| need.set & !self.goal[need.formula.0] == 0)
    }

    /// Adds to the goal. Returns the sets that those formulas had, for [`Self::restore_goal`].
    fn widen_goal(&mut self, added: &[Signed]) -> Vec<Signed> {
        let as_now = |one: &Signed| Signed { formula: one.formula, set: self.goal[one.formula.0] };
        let before = added.iter().map(as_now).collect();
        for one in added {
            self.goal[one.formula.0] |= one.set;
        }
        before
    }

    fn restore_goal(&mut self, before: &[Signed]) {
        for one in before {
            self.goal[one.formula.0] = one.set;
        }
    }

    /// Finds a lemma that closes the goal, now that `added` is in it.
    fn closing(&mut self, added: &[Signed]) -> Option<LemmaId> {
        let candidates = || added.iter().flat_map(|one| &self.needed_by[one.formula.0]);
        self.work += 1 + candidates().count() as u64;
        candidates().copied().find(|lemma| self.goal_has(&self.lemmas[lemma.0].needs))
    }

    /// Tells whether no lemma would close the goal with this added.
    fn is_open_with(&mut self, added: &[Signed]) -> bool {
        let before = self.widen_goal(added);
        let is_open = self.closing(added).is_none();
        self.restore_goal(&before);
        is_open
    }

    /// Returns `None` if the goal is invalid. A branch may be too long for a stack, so it is kept in a list.
    fn prove(&mut self, goal: Vec<Signed>) -> Result<Option<LemmaId>> {
        let mut branch = Vec::new();
        let mut added = goal;
        loop {
            let before = self.widen_goal(&added);
            let closing = self.closing(&added);
            if closing.is_some() {
                self.restore_goal(&before);
            } else {
                let Some(instance) = self.choose(branch.len())? else { return Ok(None) };
                branch.push(Pending { instance, before, proved: Vec::new() });
            }
            added = match self.next_premise(&mut branch, closing) {
                Continue(premise) => premise,
                Break(lemma) => return Ok(Some(lemma)),
            };
        }
    }

    /// Takes the lemma for the newest premise, if that has just been proved, and concludes each inference
    /// that needs no more. Goes on with what the next premise adds, or ends with the lemma for the root.
    fn next_premise(
        &mut self,
        branch: &mut Vec<Pending>,
        mut proved: Option<LemmaId>,
    ) -> ControlFlow<LemmaId, Vec<Signed>> {
        while let Some(mut last) = branch.pop() {
            // If a premise's proof uses nothing that the rule added, it proves the conclusion itself.
            if !proved.is_some_and(|lemma| self.goal_has(&self.lemmas[lemma.0].needs)) {
                last.proved.extend(proved);
                if let Some(next) = last.instance.premises.get(last.proved.len()).cloned() {
                    branch.push(last);
                    return Continue(next);
                }
                let needs = self.needs_of(&last.instance, &last.proved);
                let last_step = LastStep::Rule { rule: last.instance.rule, premises: last.proved };
                proved = Some(self.learn(Lemma {
                    needs,
                    principal: last.instance.principal,
                    last_step,
                }));
            }
            self.restore_goal(&last.before);
        }
        Break(proved.expect("the root has been closed or concluded"))
    }

    /// Gathers what an inference needs of the goal: its principal formula, and whatever the lemmas
    /// for its premises need beyond what it adds.
    fn needs_of(&self, instance: &Instance, premises: &[LemmaId]) -> Vec<Signed> {
        let mut sets = BTreeMap::from([(instance.principal, instance.rule.set)]);
        for (added, lemma) in instance.premises.iter().zip(premises) {
            for need in &self.lemmas[lemma.0].needs {
                let mut rest = need.set;
                for one in added.iter().filter(|one| one.formula == need.formula) {
                    rest &= !one.set;
                }
                *sets.entry(need.formula).or_default() |= rest;
            }
        }
        let mut needs = Vec::new();
        for (formula, set) in sets {
            let need = Signed { formula, set };
            if formula == instance.principal {
                needs.push(need);
            } else if set != 0 {
                needs.push(self.widened_to_plain(need));
            }
        }
        needs
    }

    /// Takes a plain formula of the goal for the part of it that is needed, as that reads better. So does
    /// a filter of the values' order.
    fn widened_to_plain(&self, need: Signed) -> Signed {
        for &set in
            self.signs.designated.as_flattened().iter().chain(self.signs.filters.as_flattened())
        {
            let whole = Signed { formula: need.formula, set };
            if need.set & !set == 0 && self.goal_has(&[whole]) {
                return whole;
            }
        }
        need
    }

    /// Among the formulas for which every premise adds something, chooses the largest that leaves
    /// the fewest premises open.
    fn choose(&mut self, depth: usize) -> Result<Option<Instance>> {
        self.work += self.goal.len() as u64;
        let mut best = None;
        let mut fewest_open = usize::MAX;
        for formula in (0..self.goal.len()).rev().map(FormulaId) {
            let Some(connective) = self.subformulas[formula.0].connective else { continue };
            let set = self.goal[formula.0];
            if set == 0 {
                continue;
            }
            self.effort.check(self.work, depth)?;
            let instance = self.instance(formula, RuleKey { connective, set })?;
            if instance.premises.iter().any(|added| self.goal_has(added)) {
                continue;
            }
            let open = instance.premises.iter().filter(|added| self.is_open_with(added)).count();
            if open < fewest_open {
                best = Some(instance);
                fewest_open = open;
            }
        }
        Ok(best)
    }

    fn instance(&mut self, principal: FormulaId, rule: RuleKey) -> Result<Instance> {
        let schematic = self.premises_of(rule)?;
        self.work += WORK_A_PREMISE * schematic.len() as u64;
        let operands = &self.subformulas[principal.0].operands;
        let with_operands = |sets: &Premise| {
            operands.iter().zip(sets).map(|(&formula, &set)| Signed { formula, set }).collect()
        };
        Ok(Instance { principal, rule, premises: schematic.iter().map(with_operands).collect() })
    }

    /// Gives the premises of a rule, and makes them if it has not come up before.
    fn premises_of(&mut self, rule: RuleKey) -> Result<Rc<[Premise]>> {
        if let Some(known) = self.rules.get(&rule) {
            return Ok(known.clone());
        }
        let connective = &self.matrix.connectives[rule.connective];
        let premises: Rc<[Premise]> = rules::premises(self.matrix, connective, rule.set)?.into();
        self.work += (connective.cells.len() * (PASSES_A_RULE + premises.len())) as u64;
        self.rules.insert(rule, premises.clone());
        Ok(premises)
    }

    /// Writes out the proofs of these lemmas, and returns a line for each.
    fn build(&self, roots: &[LemmaId], builder: &mut Builder) -> Result<Vec<LineId>> {
        let mut adopted = HashMap::new();
        let mut lines = HashMap::new();
        for id in self.cited_by(roots) {
            let lemma = &self.lemmas[id.0];
            let LastStep::Rule { rule, premises } = &lemma.last_step else { continue };
            let rule = match adopted.entry(*rule) {
                Entry::Occupied(known) => *known.get(),
                Entry::Vacant(new) => *new.insert(builder.adopt(self.tested(*rule)?)),
            };
            let premises = self.lines_of(premises, &lines, builder)?;
            let letters = self.term(lemma.principal).operands();
            lines.insert(id, builder.rule_in(self.context(lemma), rule, letters, &premises)?);
        }
        self.lines_of(roots, &lines, builder)
    }

    /// Gathers these lemmas, and all that their proofs cite.
    fn cited_by(&self, roots: &[LemmaId]) -> BTreeSet<LemmaId> {
        let mut cited = BTreeSet::new();
        let mut pending = roots.to_vec();
        while let Some(lemma) = pending.pop() {
            if cited.insert(lemma)
                && let LastStep::Rule { premises, .. } = &self.lemmas[lemma.0].last_step
            {
                pending.extend(premises);
            }
        }
        cited
    }

    /// Makes a rule for the derivation. Validation trusts the rules, so this tests it first.
    fn tested(&self, key: RuleKey) -> Result<Rule> {
        let connective = &self.matrix.connectives[key.connective];
        let rule = rules::rule(self.signs, connective, key.set, &self.rules[&key]);
        ensure!(
            rules::is_sound(self.matrix, &rule),
            Error::Internal(format!("({}) is unsound", rule.name))
        );
        Ok(rule)
    }

    /// Finds the line of each lemma. An axiom is built only now, so that it stands near the line
    /// that first cites it.
    fn lines_of(
        &self,
        lemmas: &[LemmaId],
        built: &HashMap<LemmaId, LineId>,
        builder: &mut Builder,
    ) -> Result<Vec<LineId>> {
        let mut lines = Vec::new();
        for id in lemmas {
            let lemma = &self.lemmas[id.0];
            lines.push(match lemma.last_step {
                LastStep::Axiom => builder.axiom(self.term(lemma.principal))?,
                LastStep::Rule { .. } => built[id],
            });
        }
        Ok(lines)
    }

    /// Writes out what a lemma needs beside its principal formula.
    fn context(&self, lemma: &Lemma) -> Sequent {
        let others = lemma.needs.iter().filter(|need| need.formula != lemma.principal);
        others.flat_map(|need| within(self.term(need.formula), need.set)).collect()
    }
}
