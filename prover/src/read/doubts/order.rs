//! Claims with ≤, where the tables give it no order.

use super::doubt::Doubt;
use super::seen::Seen;
use crate::claim::in_tables::{InTables, Subformula};
use crate::syntax::token::Kind;
use gsix_check::syntax::condition::{Condition, Relation};
use gsix_check::syntax::formula::Tree;
use gsix_check::syntax::line::Statement;
use gsix_check::syntax::reader::Reader;
use gsix_check::syntax::symbols::{Meaning, Symbol, alone};
use gsix_check::syntax::tables::matrix::{Matrix as Tables, Set};
use gsix_check::syntax::tables::{meaning, subformulas::Number};
use std::sync::Arc;

/// A variable of a definition with one of these names would cost no more than a missed doubt.
const OPERANDS: [&str; 2] = ["first_operand_of_the_meet", "second_operand_of_the_meet"];

/// What is known of the relation that ≤ stands for under tables. It is worked out once for each ∧.
#[derive(Clone, Default)]
pub struct Order(Option<Examined>);

#[derive(Clone)]
struct Examined {
    tables: Arc<Tables>,
    meet: Meaning,
    /// Why the relation is no order, if it is none.
    flaw: Option<String>,
}

impl Order {
    /// Says why ≤ is no order, if the claim has it. The reader has just taken that claim.
    pub fn flaw(&mut self, claim: &InTables, reader: &mut Reader) -> Option<String> {
        claim.meet.as_ref()?;
        let meet = meaning::meet(&reader.symbols).ok()?.clone();
        if let Some(known) = &self.0
            && Arc::ptr_eq(&known.tables, &claim.tables)
            && known.meet == meet.meaning
        {
            return known.flaw.clone();
        }
        let tables = claim.tables.clone();
        let cells = cells_of(&meet, &tables, reader);
        let flaw = cells.and_then(|cells| flaw_in(&cells, &tables.values));
        self.0 = Some(Examined { tables, meet: meet.meaning, flaw: flaw.clone() });
        flaw
    }
}

pub fn doubt<'a>(seen: &Seen<'a>, flaw: &str) -> Option<Doubt<'a>> {
    let is_below =
        |kind| matches!(kind, Kind::Affirmed(Relation::Below) | Kind::Denied(Relation::Below));
    let sign = seen.tokens().find(|token| is_below(token.token))?;
    let cause = format!("α ≤ β is read as α ∧ β ≈ α, which is no order here: {flaw}");
    let advice = "give ∧ the table of the order's meet, or write the equation that you mean";
    Some(seen.doubt(&sign, cause, advice))
}

/// The table of ∧, which may be a definition. There is none if that has variables of its own.
fn cells_of(meet: &Symbol, tables: &Arc<Tables>, reader: &mut Reader) -> Option<Vec<Set>> {
    let mut symbols = Vec::from(OPERANDS.map(|name| alone(Meaning::Variable(name.into()))));
    symbols.push(meet.clone());
    let sides = [Vec::new(), vec![Tree { symbols, rest: 0, set: None }]];
    let conditions = vec![Condition { sides, relation: Relation::Entails }];
    let statement = Statement { conditions, is_denied: false };
    // This formula is not the file's, so it does not count towards the file's limit.
    let so_far = reader.definitions.unfolded;
    let unfolded = meaning::unfold(&statement, &reader.symbols, &mut reader.definitions);
    reader.definitions.unfolded = so_far;
    let unfolded = unfolded.ok()?;
    let Number(whole) = unfolded.written[0].sides[1][0];
    let formula = InTables::new(unfolded, tables.clone(), None).ok()?;
    if formula.variables() != OPERANDS {
        return None;
    }
    let count = tables.values.len();
    let pairs = (0..count).flat_map(|a| (0..count).map(move |b| [a, b]));
    Some(pairs.map(|pair| values_at(&formula, pair)[whole]).collect())
}

/// The values that each subformula may have. After a choice in an operand, any value is reckoned with.
fn values_at(formula: &InTables, given: [usize; 2]) -> Vec<Set> {
    let tables = &formula.tables;
    let mut values: Vec<Set> = Vec::new();
    for subformula in &formula.subformulas {
        values.push(match subformula {
            Subformula::Variable(index) => 1 << given[*index],
            Subformula::Applied(_, operands)
                if operands.iter().any(|&operand| !values[operand].is_power_of_two()) =>
            {
                tables.all_values()
            }
            Subformula::Applied(table, operands) => {
                let only = operands.iter().map(|&one| values[one].trailing_zeros() as usize);
                let cell = only.fold(0, |cell, value| cell * tables.values.len() + value);
                tables.tables[*table].cells[cell]
            }
        });
    }
    values
}

/// Names values at which the relation `a ∧ b ≈ a` is not a partial order.
fn flaw_in(cells: &[Set], names: &[String]) -> Option<String> {
    let values = || 0..names.len();
    let cell = |a: usize, b: usize| cells[a * names.len() + b];
    let is_below = |a, b| cell(a, b) == 1 << a;
    if let Some(a) = values().find(|&a| !is_below(a, a)) {
        return Some(format!("{0} ≤ {0} can fail", names[a]));
    }
    for (a, b) in values().flat_map(|a| values().map(move |b| (a, b))) {
        let (first, second) = (&names[a], &names[b]);
        if !is_below(a, b) {
            if cell(a, b) >> a & 1 == 1 {
                return Some(format!("{first} ≤ {second} depends on a choice from a cell"));
            }
            continue;
        }
        if a != b && is_below(b, a) {
            return Some(format!("{first} ≤ {second} and {second} ≤ {first} both hold"));
        }
        if let Some(c) = values().find(|&c| is_below(b, c) && !is_below(a, c)) {
            let third = &names[c];
            return Some(format!("{first} ≤ {second} ≤ {third} holds, but not {first} ≤ {third}"));
        }
    }
    None
}
