//! What all the searches of one referee share.

use crate::calculus::effort::Effort;
use crate::calculus::rule::{Rule, RuleId};
use crate::calculus::separators::{Separating, Separators};
use crate::calculus::sequent::{Sequent, instance};
use crate::calculus::signature::Signature;
use crate::calculus::system::{MOST_ENTRIES, MOST_VALUES};
use crate::calculus::users::UsersCalculus;
use crate::calculus::users::search::{RuleSearch, Searched};
use crate::error::Limit;
use crate::matrix::Matrix;
use crate::options::deadline::Deadline;
use crate::read::rules::Contexts;
use crate::syntax::schema::RULE_LETTERS;
use crate::syntax::term::Term;
use anyhow::Result;
use std::cell::OnceCell;

const USUAL_ATOMS: [&str; 4] = ["p", "q", "r", "s"];
/// One search may do this many units of work. Its goal is about as large as a rule.
const WORK_A_SEARCH: u64 = 5_000_000;

pub struct Bench<'a> {
    pub calculus: &'a UsersCalculus,
    /// This has the connectives for which completeness is asked.
    pub language: Matrix,
    /// There is a variable for each letter of a rule. None has a meaning in the file.
    pub atoms: Vec<Term>,
    pub effort: Effort,
    of_the_logic: OnceCell<Option<Separators>>,
}

impl<'a> Bench<'a> {
    pub fn new(calculus: &'a UsersCalculus, deadline: &Deadline) -> Self {
        let numbered = (1..).map(|number| format!("p_{number}"));
        let names = USUAL_ATOMS.map(String::from).into_iter().chain(numbered);
        let free = names.filter(|name| calculus.file.writer.is_free(name));
        let mut bench = Self {
            calculus,
            language: calculus.system.matrix.clone(),
            atoms: free.take(RULE_LETTERS.len()).map(|name| Term::atom(&name)).collect(),
            effort: Effort { work: WORK_A_SEARCH, deadline: deadline.clone(), ..Effort::brief() },
            of_the_logic: OnceCell::new(),
        };
        let mut names = calculus.mentioned.clone();
        // Where cells leave choices, the rules for one connective of the separators constrain the others.
        // A calculus that has lost its one rule for such a connective must not pass as a whole one.
        if !bench.language.is_deterministic()
            && let Some(separators) = bench.separators_of_the_logic()
        {
            let in_separators = Term::connectives_of(&separators.formulas);
            if !names.is_disjoint(&in_separators) {
                names.extend(in_separators);
            }
        }
        bench.language.connectives.retain(|connective| names.contains(&connective.name));
        bench
    }

    /// The separators that `gsix calculus` uses, if the logic has any.
    pub fn separators_of_the_logic(&self) -> Option<&Separators> {
        let find = || {
            let Signature { matrix, .. } =
                Signature::of(&self.calculus.file.logic_of_rules, [].into_iter());
            if !matrix.has_one_designated_set() || !is_small(&matrix) {
                return None;
            }
            Separators::new(&matrix, &Separating::UnaryIfPossible, &self.effort.deadline).ok()
        };
        self.of_the_logic.get_or_init(find).as_ref()
    }

    pub fn is_in_the_language(&self, term: &Term) -> bool {
        term.subterms()
            .all(|part| part.is_atom() || self.language.connective(part.name()).is_some())
    }

    /// Prepares a search without cut, in the rules whose contexts pass the test.
    pub fn search(&self, test: impl Fn(Contexts) -> bool) -> RuleSearch<'a> {
        let is_no_cut = |id: &RuleId| !self.calculus.rules()[id.0].is_cut();
        RuleSearch {
            calculus: &self.calculus.system.calculus,
            usable: self.calculus.rules_with(test).filter(is_no_cut).collect(),
            further: Vec::new(),
            separators: self.calculus.separators.clone(),
        }
    }

    /// A search that passes a limit has decided nothing.
    pub fn derive(&self, search: &RuleSearch, goal: &Sequent) -> Result<Searched> {
        match search.derive(goal, &self.effort) {
            Err(error) if error.is::<Limit>() => Ok(Searched::Undecided),
            outcome => outcome,
        }
    }

    /// Searches for a derivation of a rule's conclusion from its premises. Since the rules that are used allow
    /// any context, such a derivation holds in any context too.
    pub fn derive_rule(&self, search: &RuleSearch, rule: &Rule) -> Result<Searched> {
        let hypothesis = |premise| Rule::in_any_context("premise".into(), Vec::new(), premise);
        let mut search = search.clone();
        search.further.extend(rule.premises_for(&self.atoms).into_iter().map(hypothesis));
        self.derive(&search, &instance(&rule.conclusion, &self.atoms))
    }
}

/// Tells whether the matrix has a two-sided calculus of a size that can be tested.
pub fn is_small(matrix: &Matrix) -> bool {
    matrix.values.len() <= MOST_VALUES
        && matrix.connectives.iter().all(|one| one.cells.len() <= MOST_ENTRIES)
}
