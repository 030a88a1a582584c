//! The formulas of a certificate as a reader sees them: with Δ, ∘, • and the user's definitions folded,
//! until a rule has to look inside one.

use super::figure::{self, Role, Token};
use super::naming::Names;
use crate::syntax::kernel_table::{Abbreviations, outermost};
use crate::syntax::printer::{self, Brackets};
use crate::syntax::term::{Definition, Head, Kind, Term};
use gsix_check::syntax::six::OfSix::{self, And, Bullet, Circle, Delta, Nabla, Not};
use gsix_check::{Formula, Formulas};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::collections::HashSet;
use std::sync::Arc;

/// The index of a term in a [`Notation`]. Equal terms have one index.
pub type TermId = usize;

/// Each may be defined by the later ones, so a sheet explains them in this order.
const ABBREVIATIONS: [OfSix; 3] = [Bullet, Circle, Delta];
/// A connective is reckoned to take so many bytes of text.
const CONNECTIVE_BYTES: usize = 2;

/// The ¬ and the ∇ in the pattern of a rule, such as `∇¬α`.
pub fn prefixes_in(pattern: &str) -> Vec<OfSix> {
    pattern.matches(['¬', '∇']).filter_map(OfSix::named).collect()
}

pub struct Notation<'a> {
    table: &'a Formulas,
    names: Names,
    /// Where abbreviations are written out, so are definitions.
    abbreviations: Abbreviations,
    terms: IndexMap<Term, Entry, FxBuildHasher>,
    /// The term by which each formula of the table is shown.
    shown_as: FxHashMap<Formula, TermId>,
    printed: FxHashMap<TermId, figure::Formula>,
    /// The abbreviations that have been printed.
    seen: HashSet<OfSix>,
}

/// What is known of a term.
struct Entry {
    operands: Vec<TermId>,
    /// Its text has at least so many bytes.
    bytes: usize,
}

/// A term that is unfolded just enough to show the connectives of a rule's principal formula.
pub struct Exposed {
    pub term: TermId,
    /// The terms for the rule's α and β. A rule that has no β has α twice.
    pub letters: [TermId; 2],
}

impl<'a> Notation<'a> {
    /// `definitions` are those that may come up, in the order of their file.
    pub fn new(
        table: &'a Formulas,
        definitions: &[Arc<Definition>],
        abbreviations: Abbreviations,
    ) -> Self {
        let shown = if abbreviations == Abbreviations::Folded { definitions } else { &[] };
        Self {
            table,
            names: Names::new(shown, table),
            abbreviations,
            terms: IndexMap::default(),
            shown_as: FxHashMap::default(),
            printed: FxHashMap::default(),
            seen: HashSet::new(),
        }
    }

    fn term(&self, id: TermId) -> &Term {
        self.terms.get_index(id).expect("each id is that of a term").0
    }

    fn add(&mut self, head: Head, operands: Vec<TermId>) -> TermId {
        let term = Term::new(head, operands.iter().map(|&id| self.term(id).clone()).collect());
        let of_head = if term.is_atom() { term.name().len() } else { CONNECTIVE_BYTES };
        let bytes = operands.iter().map(|&id| self.size(id)).fold(of_head, usize::saturating_add);
        self.terms.insert_full(term, Entry { operands, bytes }).0
    }

    fn add_of_six(&mut self, connective: OfSix, operands: Vec<TermId>) -> TermId {
        self.add(Head::connective(connective.name(), operands.len()), operands)
    }

    /// Adds a term and its parts, with these terms for its parameters.
    fn add_instance(&mut self, term: &Term, parameters: &[TermId]) -> TermId {
        term.fold(|part, operands| match part.head().kind {
            Kind::Parameter(index) => parameters[index],
            _ => self.add(part.head().clone(), operands),
        })
    }

    /// The text of the term has at least so many bytes.
    pub fn size(&self, id: TermId) -> usize {
        self.terms[id].bytes
    }

    /// The term that has these prefixes, in their written order, before the operand.
    pub fn prefixed(&mut self, prefixes: &[OfSix], operand: TermId) -> TermId {
        prefixes.iter().rfold(operand, |inner, &prefix| self.add_of_six(prefix, vec![inner]))
    }

    /// Notes how the user has written a formula of the table, and returns the term that shows it.
    pub fn written(&mut self, formula: Formula, term: &Term) -> TermId {
        if self.abbreviations == Abbreviations::WrittenOut {
            return self.fold(formula);
        }
        let id = self.add_instance(term, &[]);
        self.shown_as.entry(formula).or_insert(id);
        id
    }

    /// The term that shows a formula of the table. Each part that the user has written is shown so.
    pub fn fold(&mut self, root: Formula) -> TermId {
        let mut pending = vec![root];
        while let Some(&formula) = pending.last() {
            if self.shown_as.contains_key(&formula) {
                pending.pop();
                continue;
            }
            let (head, parts) = outermost(self.table, formula, self.abbreviations);
            if let Some(&new) = parts.iter().find(|part| !self.shown_as.contains_key(part)) {
                pending.push(new);
                continue;
            }
            let id = self.add(head, parts.iter().map(|part| self.shown_as[part]).collect());
            self.shown_as.insert(formula, id);
        }
        self.shown_as[&root]
    }

    /// Replaces the outermost symbol by its body, if that is a definition or an abbreviation.
    fn unfold(&mut self, id: TermId) -> Option<TermId> {
        let term = self.term(id).clone();
        let operands = self.terms[id].operands.clone();
        if let Some(definition) = term.definition() {
            return Some(self.add_instance(&definition.body, &operands));
        }
        match OfSix::named(term.name())? {
            Delta => Some(self.prefixed(&[Not, Nabla, Not], operands[0])),
            Bullet => Some(self.prefixed(&[Not, Circle], operands[0])),
            Circle => {
                let negation = self.prefixed(&[Not], operands[0]);
                let contradiction = self.add_of_six(And, vec![operands[0], negation]);
                Some(self.prefixed(&[Not, Nabla], contradiction))
            }
            _ => None,
        }
    }

    /// Unfolds the term until its outermost symbol is one of the kernel's.
    fn opened(&mut self, mut id: TermId) -> TermId {
        while let Some(body) = self.unfold(id) {
            id = body;
        }
        id
    }

    /// Unfolds a term that a rule applies to. `pattern` is the rule's conclusion, as in `∇¬(α ∧ β) ⇒`.
    pub fn exposed(&mut self, id: TermId, pattern: &str) -> Exposed {
        let prefixes = prefixes_in(pattern);
        let mut inner = id;
        for _ in &prefixes {
            let with_the_prefix = self.opened(inner);
            inner = self.terms[with_the_prefix].operands[0];
        }
        if pattern.contains(['∧', '∨', '⊥', '⊤']) {
            inner = self.opened(inner);
        }
        let letters = match self.terms[inner].operands[..] {
            [alpha, beta] if pattern.contains('β') => [alpha, beta],
            _ => [inner; 2],
        };
        Exposed { term: self.prefixed(&prefixes, inner), letters }
    }

    /// Prints a term. Test its [`Self::size`] first, since a term may be exponentially long.
    pub fn tokens(&mut self, id: TermId) -> figure::Formula {
        if let Some(known) = self.printed.get(&id) {
            return known.clone();
        }
        let spell = |part| self.names.spelling(part);
        let tokens: figure::Formula =
            printer::tokens(self.term(id), Brackets::Needed, spell).collect();
        self.mention(&tokens);
        self.printed.insert(id, tokens.clone());
        tokens
    }

    /// Notes the abbreviations among tokens that a sheet shows.
    pub fn mention(&mut self, tokens: &[Token]) {
        for abbreviation in ABBREVIATIONS {
            if tokens.iter().any(|token| &*token.text == abbreviation.name()) {
                self.seen.insert(abbreviation);
            }
        }
    }

    /// The user's definitions, and then the abbreviations that have been printed.
    pub fn definitions(&mut self) -> Vec<figure::Definition> {
        let mut all = Vec::new();
        for definition in self.names.definitions() {
            let variable = |name: &String| self.add(Head::variable(name), Vec::new());
            let parameters = definition.parameters.iter().map(variable).collect();
            let defined = self.add(Head::defined(&definition), parameters);
            let stands_for = self.names.replaced_name(&definition);
            all.push(figure::Definition {
                equation: self.equation(defined),
                is_users: true,
                stands_for,
            });
        }
        let alpha = self.add(Head::variable("α"), Vec::new());
        for abbreviation in ABBREVIATIONS {
            if self.seen.contains(&abbreviation) {
                let defined = self.add_of_six(abbreviation, vec![alpha]);
                let equation = self.equation(defined);
                all.push(figure::Definition { equation, is_users: false, stands_for: None });
            }
        }
        all
    }

    fn equation(&mut self, defined: TermId) -> figure::Formula {
        let body = self.unfold(defined).expect("a definition and an abbreviation have a body");
        let defines = [Token::new(Role::Relation, ":=")];
        [&self.tokens(defined)[..], &defines, &self.tokens(body)].concat().into()
    }
}
