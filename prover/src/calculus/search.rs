//! Backward search in any calculus whose rules are context-free, each with one principal formula.
//!
//! Principal formulas stay, so no choice loses a proof. Each subgoal that is proved is remembered
//! by the formulas that its proof needs.

use super::derivation::{Builder, LineId};
use super::{Calculus, Literal, Sequent, instance};
use crate::matrix::term::Term;
use anyhow::{Result, ensure};
use std::collections::{BTreeSet, HashMap, HashSet};

/// Each level of the recursion adds a signed formula, so this bounds its depth.
const MOST_LITERALS: usize = 200_000;
const MOST_WORK: u64 = 4_000_000_000;
const MOST_INSTANCES: usize = 2_000_000;
const BETTER: &str = "(a limit); try `gsix prove --show`";

/// Which instances of the rules a search may use. Some bound is needed: (⇒∇) of TS-Six leads from
/// ∇α to ∇¬α, and so on without end.
pub enum Reach {
    /// Those whose letters are the operands of a subformula. A generated calculus needs no others.
    Subformulas,
    /// Those whose letters are parts of these separators, applied to subformulas.
    Separators(Vec<Term>),
}

pub enum Found<T> {
    Derived(T),
    /// A branch that no rule can add to, and that has no axiom.
    Open(Sequent),
}

struct Instance {
    rule: usize,
    letters: Vec<Term>,
    principal: usize,
    premises: Vec<Vec<usize>>,
}

enum Inference {
    Axiom(usize),
    Rule(usize, Vec<usize>),
}

struct Lemma {
    needs: Vec<usize>,
    inference: Inference,
}

#[derive(Default)]
struct Search {
    literals: Vec<Literal>,
    numbers: HashMap<Literal, usize>,
    instances: Vec<Instance>,
    lemmas: Vec<Lemma>,
    /// For each signed formula, the lemmas that need it.
    needed_by: Vec<Vec<usize>>,
    in_goal: Vec<bool>,
    open_branch: Sequent,
    work: u64,
}

pub fn derive(
    calculus: &Calculus,
    reach: &Reach,
    goal: &Sequent,
    builder: &mut Builder,
) -> Result<Found<LineId>> {
    let mut search = Search::default();
    let root = Vec::from_iter(goal.iter().map(|literal| search.number(literal)));
    search.instantiate(calculus, reach, goal)?;
    search.in_goal = vec![false; search.literals.len()];
    search.needed_by = vec![Vec::new(); search.literals.len()];
    for number in
        (0..search.literals.len()).filter(|&n| search.literals[n].sign == 0).collect::<Vec<_>>()
    {
        let axiom = calculus.signs.axiom(&search.literals[number].term);
        if let Some(needs) =
            axiom.iter().map(|literal| search.numbers.get(literal).copied()).collect()
        {
            search.learn(needs, Inference::Axiom(number));
        }
    }
    match search.prove_with(&root)? {
        Some(lemma) => search.build(lemma, builder).map(Found::Derived),
        None => Ok(Found::Open(search.open_branch)),
    }
}

impl Search {
    fn number(&mut self, literal: &Literal) -> usize {
        *self.numbers.entry(literal.clone()).or_insert_with(|| {
            self.literals.push(literal.clone());
            self.literals.len() - 1
        })
    }

    fn instantiate(&mut self, calculus: &Calculus, reach: &Reach, goal: &Sequent) -> Result<()> {
        let (mut subformulas, mut parts) = (BTreeSet::new(), BTreeSet::new());
        goal.iter().for_each(|literal| literal.term.add_subterms(&mut subformulas));
        if let Reach::Separators(separators) = reach {
            for subformula in &subformulas {
                separators.iter().for_each(|s| {
                    s.instance(std::slice::from_ref(subformula)).add_subterms(&mut parts)
                });
            }
        }
        let operand_lists = HashSet::<_>::from_iter(subformulas.iter().map(Term::operands));
        let is_within_reach = |letters: &Vec<Term>| match reach {
            Reach::Subformulas => letters.is_empty() || operand_lists.contains(&letters[..]),
            Reach::Separators(_) => letters.iter().all(|letter| parts.contains(letter)),
        };
        let mut principal = 0;
        while let Some(Literal { sign, term }) = self.literals.get(principal).cloned() {
            ensure!(
                self.literals.len() <= MOST_LITERALS && self.instances.len() <= MOST_INSTANCES,
                "the search passes {MOST_LITERALS} signed formulas or {MOST_INSTANCES} instances of rules {BETTER}"
            );
            for (index, rule) in calculus.rules_and_axioms().enumerate() {
                let pattern = rule.conclusion.first().filter(|pattern| pattern.sign == sign);
                if let Some(letters) =
                    pattern.and_then(|p| p.term.letters_for(&term)).filter(is_within_reach)
                {
                    let mut numbered = |premise| {
                        instance(premise, &letters).iter().map(|l| self.number(l)).collect()
                    };
                    let premises = rule.premises.iter().map(&mut numbered).collect();
                    self.instances.push(Instance { rule: index, letters, principal, premises });
                }
            }
            principal += 1;
        }
        Ok(())
    }

    fn learn(&mut self, needs: Vec<usize>, inference: Inference) -> usize {
        needs.iter().for_each(|&literal| self.needed_by[literal].push(self.lemmas.len()));
        self.lemmas.push(Lemma { needs, inference });
        self.lemmas.len() - 1
    }

    /// A lemma that closes the goal once `added` is in it.
    fn closing(&mut self, added: &[usize]) -> Option<usize> {
        let candidates = added.iter().flat_map(|&literal| &self.needed_by[literal]);
        candidates.copied().find(|&lemma| {
            self.work += 1;
            self.lemmas[lemma].needs.iter().all(|need| self.in_goal[*need] || added.contains(need))
        })
    }

    fn prove_with(&mut self, added: &[usize]) -> Result<Option<usize>> {
        if let Some(lemma) = self.closing(added) {
            return Ok(Some(lemma));
        }
        let new = Vec::from_iter(added.iter().copied().filter(|&literal| !self.in_goal[literal]));
        new.iter().for_each(|&literal| self.in_goal[literal] = true);
        let lemma = self.prove();
        new.iter().for_each(|&literal| self.in_goal[literal] = false);
        lemma
    }

    fn prove(&mut self) -> Result<Option<usize>> {
        ensure!(self.work <= MOST_WORK, "the search passes {MOST_WORK} units of work {BETTER}");
        let Some(chosen) = self.choose() else {
            let on_branch = self.literals.iter().zip(&self.in_goal).filter(|pair| *pair.1);
            self.open_branch = on_branch.map(|(literal, _)| literal.clone()).collect();
            return Ok(None);
        };
        let (mut needs, mut lemmas) =
            (BTreeSet::from([self.instances[chosen].principal]), Vec::new());
        for premise in self.instances[chosen].premises.clone() {
            let Some(lemma) = self.prove_with(&premise)? else { return Ok(None) };
            if self.lemmas[lemma].needs.iter().all(|&need| self.in_goal[need]) {
                return Ok(Some(lemma));
            }
            needs.extend(self.lemmas[lemma].needs.iter().filter(|need| !premise.contains(need)));
            lemmas.push(lemma);
        }
        Ok(Some(self.learn(needs.into_iter().collect(), Inference::Rule(chosen, lemmas))))
    }

    /// Among the instances of which every premise adds something, the first that leaves the fewest
    /// premises open.
    fn choose(&mut self) -> Option<usize> {
        let instances = std::mem::take(&mut self.instances);
        self.work += instances.len() as u64;
        let mut is_open = vec![None; self.literals.len()];
        let mut best = None;
        for (index, Instance { principal, premises, .. }) in instances.iter().enumerate() {
            if !self.in_goal[*principal]
                || premises.iter().any(|p| p.iter().all(|&l| self.in_goal[l]))
            {
                continue;
            }
            let open = premises.iter().filter(|premise| match premise[..] {
                [only] => *is_open[only].get_or_insert_with(|| self.closing(premise).is_none()),
                _ => self.closing(premise).is_none(),
            });
            let candidate = (open.count(), index);
            best = Some(best.map_or(candidate, |best| candidate.min(best)));
        }
        self.instances = instances;
        best.map(|(_, index)| index)
    }

    fn build(&self, root: usize, builder: &mut Builder) -> Result<LineId> {
        let (mut lines, mut pending) = (HashMap::new(), vec![root]);
        while let Some(&lemma) = pending.last() {
            let line = match &self.lemmas[lemma].inference {
                Inference::Axiom(literal) => builder.axiom(&self.literals[*literal].term)?,
                Inference::Rule(instance, premises) => {
                    if let Some(&unbuilt) =
                        premises.iter().find(|premise| !lines.contains_key(*premise))
                    {
                        pending.push(unbuilt);
                        continue;
                    }
                    let Instance { rule, letters, .. } = &self.instances[*instance];
                    builder.rule(
                        *rule,
                        letters,
                        &Vec::from_iter(premises.iter().map(|premise| lines[premise])),
                    )?
                }
            };
            lines.insert(lemma, line);
            pending.pop();
        }
        Ok(lines[&root])
    }
}
