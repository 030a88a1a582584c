//! Backward search in any calculus whose rules allow any context.
//!
//! Principal formulas stay, so no choice loses a proof. Each subgoal that is proved is remembered
//! as a lemma, by the formulas that its proof needs.

use super::builder::Builder;
use super::effort::Effort;
use super::matching;
use super::rule::{Calculus, Rule, RuleId};
use super::sequent::{Literal, Sequent, instance, subformulas};
use super::signs::Signs;
use super::validated::LineId;
use crate::error::Limit;
use crate::syntax::term::Term;
use anyhow::{Result, ensure};
use std::cell::Cell;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::ops::ControlFlow::{self, Break, Continue};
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

/// A rule that a search may use.
pub struct Usable<'a> {
    id: RuleId,
    rule: &'a Rule,
    /// See [`matching::key_of`].
    key: Option<&'a Literal>,
}

impl<'a> Usable<'a> {
    pub fn new(id: RuleId, rule: &'a Rule) -> Self {
        Self { id, rule, key: matching::key_of(rule) }
    }
}

/// How the search for one goal ends.
pub enum Ending {
    /// This line derives a part of the goal.
    Derived(LineId),
    /// This sequent contains the goal, and no allowed instance adds anything to it.
    Open(Sequent),
}

/// Builds a line for a part of each goal. Returns `None` if some goal is invalid.
pub fn derive(
    calculus: &Calculus,
    reach: Reach,
    goals: &[Sequent],
    builder: &mut Builder,
) -> Result<Option<Vec<LineId>>> {
    let rules = Vec::from_iter(calculus.numbered_rules().map(|(id, rule)| Usable::new(id, rule)));
    // Each goal has a fresh search, but the limit on work is for all of them.
    let work = Cell::new(0);
    let mut roots = Vec::new();
    for goal in goals {
        let allowed = AllowedLetters::new(reach, goal);
        match search(&calculus.signs, &rules, &allowed, goal, &work, builder)? {
            Ending::Derived(root) => roots.push(root),
            Ending::Open(_) => return Ok(None),
        }
    }
    Ok(Some(roots))
}

/// Searches for a derivation of one goal, and adds its units of work to `work`.
pub fn search(
    signs: &Signs,
    rules: &[Usable],
    allowed: &AllowedLetters,
    goal: &Sequent,
    work: &Cell<u64>,
    builder: &mut Builder,
) -> Result<Ending> {
    let mut search = BackwardSearch::new(builder.effort, work);
    let root = search.number_all(goal);
    search.instantiate(rules, allowed)?;
    search.learn_axioms(signs);
    match search.prove(root)? {
        Some(lemma) => Ok(Ending::Derived(search.build(lemma, builder)?)),
        None => Ok(Ending::Open(search.current_goal())),
    }
}

/// What a [`Reach`] comes to for one goal.
pub enum AllowedLetters {
    /// The terms for the letters must form one of these lists.
    Lists(HashSet<Vec<Term>>),
    /// Each letter may stand for any of these terms.
    Terms(BTreeSet<Term>),
}

impl AllowedLetters {
    pub fn new(reach: Reach, goal: &Sequent) -> Self {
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

    /// The terms for a letter that only premises have.
    fn terms(&self) -> BTreeSet<Term> {
        match self {
            Self::Lists(lists) => lists.iter().flatten().cloned().collect(),
            Self::Terms(terms) => terms.clone(),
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
    /// It applies to a goal that has all of these.
    principal: Vec<LiteralId>,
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

/// An inference on the current branch, some of whose premises are still to be proved.
struct Pending {
    instance: InstanceId,
    /// Its conclusion has these literals beyond that of the inference below it.
    new: Vec<LiteralId>,
    proved: Vec<LemmaId>,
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

    /// Makes every allowed instance for the literals, and for those that the instances add.
    fn instantiate(&mut self, rules: &[Usable], allowed: &AllowedLetters) -> Result<()> {
        let without_a_key = Vec::from_iter(rules.iter().filter(|usable| usable.key.is_none()));
        let mut known = HashSet::new();
        let mut next = 0;
        loop {
            while let Some(literal) = self.literals.get(next).cloned() {
                self.instantiate_by_key(&literal, rules, allowed)?;
                next += 1;
            }
            // These rules may combine any literals, so they are tried again until none is new.
            for usable in &without_a_key {
                let all = Sequent::from_iter(self.literals.iter().cloned());
                for letters in matching::instances(usable.rule, &all, &allowed.terms())? {
                    self.spend(1);
                    if allowed.allow(&letters) && known.insert((usable.id.0, letters.clone())) {
                        self.add_instance(usable, letters)?;
                    }
                }
            }
            if next == self.literals.len() {
                return Ok(());
            }
        }
    }

    fn instantiate_by_key(
        &mut self,
        literal: &Literal,
        rules: &[Usable],
        allowed: &AllowedLetters,
    ) -> Result<()> {
        self.effort.check(self.work.get(), 0)?;
        for usable in rules {
            if let Some(key) = usable.key
                && key.sign == literal.sign
                && let Some(letters) = key.term.letters_for(&literal.term)
                && allowed.allow(&letters)
            {
                self.add_instance(usable, letters)?;
            }
        }
        Ok(())
    }

    fn add_instance(&mut self, Usable { id, rule, .. }: &Usable, letters: Vec<Term>) -> Result<()> {
        ensure!(
            self.literals.len() <= MOST_LITERALS && self.instances.len() <= MOST_INSTANCES,
            Limit(format!(
                "the search passes {MOST_LITERALS} signed formulas or {MOST_INSTANCES} instances of rules"
            ))
        );
        let principal = self.number_all(&instance(&rule.conclusion, &letters));
        let added = rule.premises_for(&letters);
        let premises = added.iter().map(|premise| self.number_all(premise)).collect();
        self.instances.push(Instance { rule: *id, letters, principal, premises });
        self.spend(WORK_AN_INSTANCE);
        Ok(())
    }

    fn current_goal(&self) -> Sequent {
        let literals = self.literals.iter().zip(&self.in_goal);
        literals
            .filter(|&(_, &is_in_goal)| is_in_goal)
            .map(|(literal, _)| literal.clone())
            .collect()
    }

    /// Learns the axiom for each formula that can come into the goal under every sign.
    fn learn_axioms(&mut self, signs: &Signs) {
        for index in 0..self.literals.len() {
            // Looking only under the first sign meets each such formula once.
            let Literal { sign: 0, term } = &self.literals[index] else { continue };
            let axiom = signs.axiom(term);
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

    /// Returns `None` if some branch stays open. A branch may be too long for a stack, so it is kept in a list.
    fn prove(&mut self, goal: Vec<LiteralId>) -> Result<Option<LemmaId>> {
        let mut branch = Vec::new();
        let mut added = goal;
        loop {
            let closing = self.closing(&added);
            if closing.is_none() {
                added.retain(|literal| !self.in_goal[literal.0]);
                self.set_in_goal(&added, true);
                self.effort.check(self.work.get(), branch.len())?;
                let Some(instance) = self.choose() else { return Ok(None) };
                branch.push(Pending { instance, new: added, proved: Vec::new() });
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
    ) -> ControlFlow<LemmaId, Vec<LiteralId>> {
        while let Some(mut last) = branch.pop() {
            // If a premise's proof uses nothing that the rule added, it proves the conclusion itself.
            if !proved.is_some_and(|lemma| self.goal_has(&self.lemmas[lemma.0].needs)) {
                last.proved.extend(proved);
                if let Some(next) = self.instances[last.instance.0].premises.get(last.proved.len())
                {
                    branch.push(last);
                    return Continue(next.clone());
                }
                proved = Some(self.conclude(last.instance, last.proved));
            }
            self.set_in_goal(&last.new, false);
        }
        Break(proved.expect("the root has been closed or concluded"))
    }

    fn conclude(&mut self, instance: InstanceId, premises: Vec<LemmaId>) -> LemmaId {
        let applied = &self.instances[instance.0];
        let mut needs = BTreeSet::from_iter(applied.principal.iter().copied());
        for (added, lemma) in applied.premises.iter().zip(&premises) {
            needs.extend(self.lemmas[lemma.0].needs.iter().filter(|need| !added.contains(need)));
        }
        self.learn(needs.into_iter().collect(), LastStep::Rule { instance, premises })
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
            if !self.goal_has(principal) || premises.iter().any(|added| self.goal_has(added)) {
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
