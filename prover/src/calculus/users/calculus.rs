//! The rules of a file as schemas, and claims in their connectives.

use super::connectives;
use crate::calculus::rule::{Calculus, Rule, RuleId};
use crate::calculus::sequent::{LEFT, Literal, RIGHT, Sequent, sides};
use crate::calculus::signature::{Signature, Spellings};
use crate::calculus::signs::Signs;
use crate::calculus::statement::Unfolder;
use crate::calculus::system::{Name, System};
use crate::logic::Logic;
use crate::matrix::Connective;
use crate::read::rules::{Contexts, RuleFile, WrittenRule};
use crate::syntax::schema::RULE_LETTERS;
use crate::syntax::term::{Head, Term};
use anyhow::{Context, Result, bail, ensure};
use gsix_check::syntax::condition::Sides;
use indexmap::IndexSet;
use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

/// A formula of a rule has at most this many symbols, once the definitions without a table are unfolded.
const LARGEST_FORMULA: usize = 200;
/// A larger formula of a rule is not taken for a separator.
const LARGEST_SEPARATOR: usize = 12;
const MOST_SEPARATORS: usize = 16;

pub struct UsersCalculus {
    pub file: RuleFile,
    /// This has a rule for each of the file's, in their order. Its matrix has every connective of the logic.
    pub system: Arc<System>,
    /// The names of the connectives that the rules have.
    pub mentioned: BTreeSet<String>,
    /// The formulas in α that the rules speak of. The first is α itself.
    pub separators: Vec<Term>,
    pub spellings: Spellings,
    /// The symbol by which the file writes each connective.
    heads: HashMap<String, Head>,
}

impl UsersCalculus {
    pub fn new(file: RuleFile) -> Result<Self> {
        let terms = Vec::from_iter(
            file.rules.iter().flat_map(|rule| rule.sequents.iter().flatten().flatten()),
        );
        let signature = connectives::signature(&file.logic_of_rules, &terms, |_| true);
        let heads = connectives::heads(&terms, &signature);
        let mut unfolder = Unfolder::new(&signature, LARGEST_FORMULA);
        let mut rules = Vec::new();
        for written in &file.rules {
            rules.push(
                schema(written, &mut unfolder)
                    .with_context(|| format!("rule ({})", written.label))?,
            );
        }
        let mentioned =
            Term::connectives_of(rules.iter().flat_map(Rule::literals).map(|one| &one.term));
        let separators = spoken_of(&rules);
        let Signature { mut matrix, spellings, .. } = signature;
        // A derivation in these rules owes nothing to the separators of the matrix.
        matrix.separators = None;
        let calculus = Calculus::cut_free("The given calculus".into(), Signs::Sides, rules);
        let system =
            System { name: Name::Users, matrix, calculus, trace: Vec::new(), separators: None };
        Ok(Self { file, system: system.into(), mentioned, separators, spellings, heads })
    }

    pub fn rules(&self) -> &[Rule] {
        &self.system.calculus.rules
    }

    /// Cut is unsound if some value is designated on the right of ⇒ and not on its left.
    pub fn is_cut_sound(&self) -> bool {
        self.system.matrix.designations.iter().all(|one| one.right & !one.left == 0)
    }

    /// The rules whose contexts pass the test.
    pub fn rules_with(&self, test: impl Fn(Contexts) -> bool) -> impl Iterator<Item = RuleId> {
        let numbered = self.file.rules.iter().enumerate();
        numbered.filter(move |(_, rule)| test(rule.contexts)).map(|(index, _)| RuleId(index))
    }

    /// Fails if some rule does not allow every context, since a derivation could then misuse it.
    pub fn check_contexts(&self) -> Result<()> {
        let Some(RuleId(index)) = self.rules_with(|contexts| contexts != Contexts::Any).next()
        else {
            return Ok(());
        };
        bail!(
            "rule ({}) restricts its context, and a derivation can use only rules that allow any; write \
             Γ and Δ in each of its sequents, or leave the rule out",
            self.rules()[index].name
        )
    }

    /// Makes the signature for the terms of a claim. It fails unless they have the meaning that they have
    /// in the rules.
    pub fn signature_for(&self, logic: &Logic, terms: &[&Term]) -> Result<Signature> {
        let own = &self.system.matrix;
        let is_mentioned = |one: &Connective| self.mentioned.contains(&one.name);
        let is_own = |one: &Connective| own.connective(&one.name) == Some(one);
        let signature =
            connectives::signature(logic, terms, |one| is_mentioned(one) && is_own(one));
        let matrix = &signature.matrix;
        ensure!(
            matrix.values == own.values
                && matrix.designations == own.designations
                && matrix.connectives.iter().all(|one| !is_mentioned(one) || is_own(one)),
            "the claim is in another logic than the rules"
        );
        Ok(signature)
    }

    /// Writes a sequent in the symbols of the file.
    pub fn as_written(&self, sequent: &Sequent) -> Sides<Term> {
        let written = |term: &Term| {
            term.fold(|part, operands| match self.heads.get(part.name()) {
                Some(head) if !part.is_atom() => Term::new(head.clone(), operands),
                _ => part.with_operands(operands),
            })
        };
        sides(sequent).map(|side| side.iter().map(written).collect())
    }
}

fn schema(written: &WrittenRule, unfolder: &mut Unfolder) -> Result<Rule> {
    let mut sequents = Vec::new();
    let mut variables = IndexSet::<Term>::new();
    for sides in &written.sequents {
        let mut literals = Vec::new();
        for sign in [LEFT, RIGHT] {
            for formula in &sides[sign] {
                let term = unfolder.unfold(formula)?;
                variables.extend(term.subterms().filter(|part| part.is_atom()).cloned());
                literals.push(Literal { sign, term });
            }
        }
        sequents.push(literals);
    }
    let most = RULE_LETTERS.len();
    ensure!(variables.len() <= most, "a rule has at most {most} variables (a limit)");
    let letters = Term::letters(variables.len());
    let letter_for = |name: &str| Some(&letters[variables.get_index_of(&Term::atom(name))?]);
    let in_letters =
        |one: &Literal| Literal { sign: one.sign, term: one.term.with_atoms(&letter_for) };
    let mut premises =
        Vec::from_iter(sequents.iter().map(|one| one.iter().map(in_letters).collect()));
    let conclusion = premises.pop().expect("a rule has a conclusion");
    let rule = Rule::in_any_context(written.label.clone(), premises, conclusion);
    Ok(Rule { variables: variables.into_iter().collect(), ..rule })
}

/// Gathers each formula in one letter that a premise or an axiom has, and what stands around the connective
/// that a conclusion takes apart. So `¬p ⇒; ¬q ⇒ // ¬(p ∧ q) ⇒` speaks of ¬α in both ways.
fn spoken_of(rules: &[Rule]) -> Vec<Term> {
    let alpha = Term::letters(1).remove(0);
    let in_alpha = |term: &Term| {
        let letters = BTreeSet::from_iter(term.letter_indices());
        if letters.len() == 1 { Some(term.with_atoms(&|_| Some(&alpha))) } else { None }
    };
    let mut found = BTreeSet::from([alpha.clone()]);
    for rule in rules {
        let whole =
            if rule.premises.is_empty() { &[rule.conclusion.clone()][..] } else { &rule.premises };
        found.extend(whole.iter().flatten().filter_map(|literal| in_alpha(&literal.term)));
        found.extend(rule.conclusion.iter().filter_map(|literal| wrapper(&literal.term, &alpha)));
    }
    let mut separators =
        Vec::from_iter(found.into_iter().filter(|one| one.size() <= LARGEST_SEPARATOR));
    separators.sort_by_key(Term::size);
    separators.truncate(MOST_SEPARATORS);
    separators
}

/// Puts α for the first connective that is applied to letters. Returns `None` if some letter is left.
fn wrapper(term: &Term, alpha: &Term) -> Option<Term> {
    let is_innermost = |part: &&Term| !part.is_atom() && part.operands().iter().all(Term::is_atom);
    let inner = term.subterms().find(is_innermost)?;
    let placeholder = Term::atom("_");
    let around =
        term.fold(
            |part, operands| {
                if part == inner { placeholder.clone() } else { part.with_operands(operands) }
            },
        );
    if around.letter_indices().next().is_some() {
        return None;
    }
    Some(around.with_atoms(&|_| Some(alpha)))
}
