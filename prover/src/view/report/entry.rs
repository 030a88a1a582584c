//! One claim of a document.

use super::blocks::Title;
use crate::claim::Claim;
use crate::logic::Logic;
use crate::syntax::printed::cut_short;
use crate::view::figure::{Formula, Role, Sheet, Token};
use gsix_check::syntax::token::{Token as Kind, spelling};

/// In the table of claims, the rest of a longer statement is replaced by `…`.
const STATEMENT_BYTES: usize = 600;

pub struct Entry {
    pub sheet: Sheet,
    /// The words before its number, such as `Claim`.
    pub noun: &'static str,
    pub(super) number: usize,
    pub(super) logic: Logic,
    /// Its statement, without any denial.
    pub(super) statement: Formula,
    /// The name and the equation of each definition that a reader needs for the statement.
    pub(super) definitions: Vec<(String, Formula)>,
}

impl Entry {
    /// A certificate that comes with no claim is about Six.
    pub fn new(number: usize, sheet: Sheet, claim: Option<&Claim>) -> Self {
        let statement = match claim {
            Some(claim) => claim.tokens(true, STATEMENT_BYTES),
            None => cut_short(sheet.statement.iter().map(affirmed), STATEMENT_BYTES),
        };
        let logic = claim.map(|claim| claim.logic.clone()).unwrap_or_default();
        let definitions = claim.map(definitions_of).unwrap_or_default();
        Self { sheet, noun: "Claim", number, logic, statement: statement.into(), definitions }
    }

    pub(super) fn title(&self) -> Title<'_> {
        Title { noun: self.noun, number: self.number, name: self.sheet.name.as_deref() }
    }
}

fn affirmed(token: &Token) -> Token {
    match spelling(&token.text) {
        Some(Kind::Denied(relation)) => Token::new(Role::Relation, relation.sign()),
        _ => token.clone(),
    }
}

/// With tables, a logic's own definitions say which table a familiar sign stands for. Within Six they
/// only encode the tables, which the reader is shown instead.
fn definitions_of(claim: &Claim) -> Vec<(String, Formula)> {
    let mut definitions = claim.users_definitions();
    if claim.in_tables().is_some() {
        definitions = claim.definitions();
    }
    let equations = definitions.iter().map(|definition| {
        let equation = definition.equation(|term| claim.logic.spelling(term));
        (definition.name.clone(), equation.into())
    });
    equations.collect()
}
