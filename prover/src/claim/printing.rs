//! Prints a claim. A reader sees one form of it everywhere, in its logic's symbols. JSON and
//! `gsix fmt` also keep the brackets that its writer has typed.

use super::condition::{self, Condition, Written};
use super::{Claim, Wording};
use crate::matrix::members;
use crate::syntax::excerpt::joined;
use crate::syntax::printed::{Formula, Role, Token, cut_short, plain, set_of_values, tokens_of};
use crate::syntax::printer::{self, Brackets};
use crate::syntax::spelling;
use crate::syntax::term::Term;
use gsix_check::syntax::condition::premises_and_conclusion;

/// The limit on a whole claim is this many times the limit on one side.
const SIDES_IN_A_CLAIM: usize = 4;

impl Claim {
    /// The tokens of one of its terms, in the symbols of its logic.
    pub fn tokens_of<'a>(&'a self, term: &'a Term) -> impl Iterator<Item = Token> {
        printer::tokens(term, Brackets::Needed, |part| self.logic.spelling(part))
    }

    /// The text of one of its terms, in the symbols of its logic.
    pub fn text_of(&self, term: &Term) -> String {
        plain(&Vec::from_iter(self.tokens_of(term)))
    }

    /// The statement, or with `valid` false its denial. A side is cut short past `limit` bytes.
    pub fn tokens(&self, valid: bool, limit: usize) -> Vec<Token> {
        self.tokens_with(valid, limit, |term| self.tokens_of(term))
    }

    /// What [`Self::tokens`] gives, as text.
    pub fn print(&self, valid: bool, limit: usize) -> String {
        // The checker prints a sequent alike, and needs no terms for that.
        if self.is_plain() {
            return self.sequent().print(valid, limit);
        }
        let texts = self.terms().map(|term| self.text_of(term));
        self.statement(valid, limit, texts)
    }

    /// One of its premises, as text. A side is cut short past `limit` bytes.
    pub fn print_premise(&self, premise: &Condition, limit: usize) -> String {
        let terms = condition::formulas(premise).map(|written| &written.term);
        self.line_of(premise, true, limit, &mut terms.map(|term| self.text_of(term)))
    }

    /// The claim with its writer's brackets. A side is cut short past `limit` bytes.
    pub fn print_as_typed(&self, limit: usize) -> String {
        if self.is_plain() {
            return self.print(self.valid, limit);
        }
        self.statement(self.valid, limit, self.texts_as_typed().into_iter())
    }

    /// The text of each of its formulas, with its writer's brackets.
    pub fn texts_as_typed(&self) -> Vec<String> {
        match self.typed() {
            Some(typed) if !self.logic.renames_connectives() => spelling::formulas(typed),
            _ => self.terms().map(|term| self.text_of(term)).collect(),
        }
    }

    /// The claim without its name, as it stands in a claims file after its header. What was read from
    /// text prints in a length proportional to that text.
    pub fn print_for_file(&self) -> String {
        if self.is_plain() {
            return self.print(self.valid, usize::MAX);
        }
        let texts = match self.typed() {
            Some(typed) => spelling::formulas(typed),
            None => self.terms().map(Term::to_string).collect(),
        };
        self.statement(self.valid, usize::MAX, texts.into_iter())
    }

    /// Its formulas as they head the columns of a truth table. In a matrix, each connective has the name
    /// that the matrix gives it. Elsewhere the formulas have their writer's brackets.
    pub fn headings(&self) -> Vec<Formula> {
        if let (None, Some(typed)) = (self.logic.symbols(), self.typed()) {
            return spelling::formulas(typed).iter().map(|text| tokens_of(text).into()).collect();
        }
        // A writer's own definition may give a symbol another meaning than the matrix does.
        let uses_matrix_names = self.users_definitions().is_empty();
        let heading = |term| {
            let tokens = self.tokens_of(term);
            if uses_matrix_names {
                tokens.map(|token| self.with_matrix_name(token)).collect()
            } else {
                tokens.collect()
            }
        };
        self.terms().map(heading).collect()
    }

    /// The statement or its denial, with each formula as in [`Self::headings`].
    pub fn print_with_headings(&self, valid: bool) -> String {
        let mut headings = self.headings().into_iter();
        let mut next_heading = || Vec::from(&*headings.next().expect("each formula has a heading"));
        plain(&self.tokens_with(valid, usize::MAX, |_| next_heading().into_iter()))
    }

    /// Joins the tokens of the formulas into those of the statement or its denial. `tokens_of` is asked
    /// for the formulas in their order, up to the limit.
    fn tokens_with<'a, Tokens: Iterator<Item = Token>>(
        &'a self,
        valid: bool,
        limit: usize,
        mut tokens_of: impl FnMut(&'a Term) -> Tokens,
    ) -> Vec<Token> {
        let mut tokens = Vec::new();
        for (index, condition) in self.conditions().iter().enumerate() {
            let is_conclusion = index == self.premises().len();
            if index > 0 && is_conclusion {
                tokens.push(Token::new(Role::Relation, "//"));
            } else if index > 0 {
                tokens.push(Token::new(Role::Pause, ';'));
            }
            let [left, right] = condition.sides.each_ref().map(|side| {
                let comma = || [Token::new(Role::Pause, ',')].into_iter();
                let listed = side.iter().flat_map(|one| {
                    comma().chain(self.set_before(one)).chain(tokens_of(&one.term))
                });
                // No comma stands before the first formula.
                cut_short(listed.skip(1), limit)
            });
            // A denial denies only the conclusion.
            let is_affirmed = valid || !is_conclusion;
            tokens.extend(left);
            tokens.push(Token::new(Role::Relation, sign(condition, is_affirmed)));
            tokens.extend(right);
        }
        cut_short(tokens.into_iter(), limit.saturating_mul(SIDES_IN_A_CLAIM))
    }

    /// Prints the statement or its denial. `texts` has the text of each of its formulas, in order.
    fn statement(
        &self,
        valid: bool,
        limit: usize,
        mut texts: impl Iterator<Item = String>,
    ) -> String {
        let (premises, conclusion) = premises_and_conclusion(self.conditions());
        let premises =
            premises.iter().map(|premise| self.line_of(premise, true, limit, &mut texts));
        let premises = Vec::from_iter(premises);
        let conclusion = self.line_of(conclusion, valid, limit, &mut texts);
        if premises.is_empty() {
            return conclusion;
        }
        let premises = joined(premises.iter(), "; ", limit.saturating_mul(2));
        format!("{premises} // {conclusion}")
    }

    /// Prints one condition, and takes the texts of its formulas from `texts`.
    fn line_of(
        &self,
        condition: &Condition,
        is_affirmed: bool,
        limit: usize,
        texts: &mut impl Iterator<Item = String>,
    ) -> String {
        let with_its_set = |(written, text): (&Written, String)| match written.set {
            Some(_) => format!("{} {text}", plain(&self.set_before(written))),
            None => text,
        };
        let [left, right] = condition.sides.each_ref().map(|side| {
            let of_this_side = Vec::from_iter(side.iter().zip(texts.by_ref()).map(with_its_set));
            joined(of_this_side.iter(), ", ", limit)
        });
        format!("{left} {} {right}", sign(condition, is_affirmed)).trim().into()
    }

    /// The set of values before a formula, with its colon. The values have the names of a claims file,
    /// since the claim was read with those.
    fn set_before(&self, written: &Written) -> Vec<Token> {
        let (Some(set), Some(in_tables)) = (written.set, self.in_tables()) else {
            return Vec::new();
        };
        let names = Vec::from_iter(members(set).map(|value| &in_tables.tables.values[value]));
        let mut tokens = set_of_values(&names);
        tokens.push(Token::new(Role::Pause, ':'));
        tokens
    }

    fn typed(&self) -> Option<&str> {
        match &self.wording {
            Wording::Parsed { typed, .. } => typed.as_deref(),
            Wording::Plain(_) => None,
        }
    }

    /// Gives a familiar sign the name of its connective, as `conj` for ∧.
    fn with_matrix_name(&self, token: Token) -> Token {
        let symbol = self.logic.symbols().and_then(|symbols| symbols.get(&token.text));
        match symbol {
            Some(symbol) if !symbol.is_an_abbreviation() => {
                let role = if symbol.arity == 1 { Role::Tight } else { token.role };
                Token::new(role, symbol.meaning.name())
            }
            _ => token,
        }
    }
}

fn sign(condition: &Condition, is_affirmed: bool) -> char {
    if is_affirmed { condition.relation.sign() } else { condition.relation.denial() }
}
