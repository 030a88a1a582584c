//! Lays out a countermodel for a sheet, with the value of each formula.

use super::figure::{self, Evaluated, Formula, Token, TruthValue};
use super::gsix_figure::{Shown, TooLarge};
use super::notation::Notation;
use crate::calculus::signature::Signature;
use crate::claim::model::{Model, Role, Row};
use crate::engine::subalgebra;
use crate::logic::Logic;
use crate::proof::table::{all_formulas, mark_operands};
use crate::syntax::printed::plain;
use crate::syntax::term::Term;
use gsix_check::syntax::tables::matrix::Designation;
use gsix_check::{Node, Sequent, Side, Value};
use std::collections::HashSet;

pub const MOST_FORMULAS: usize = 300;
/// A subformula is left out if it is longer. A written formula may be twice as long.
const FORMULA_BYTES: usize = 200;

/// What every view says of a formula that has this role. After a set of values, that set must follow.
pub fn words_for(role: Role) -> &'static str {
    match role {
        Role::Chosen => "chosen from its cell",
        Role::InAPremise => "in a premise",
        Role::InTheSequent(Side::Left) => "left, designated",
        Role::InTheSequent(Side::Right) => "right, not designated",
        Role::AfterASet(Side::Left, _) => "left, in",
        Role::AfterASet(Side::Right, _) => "right, not in",
        Role::Compared(Side::Left) => "left side",
        Role::Compared(Side::Right) => "right side",
    }
}

/// The logic of a countermodel, with the designation by which its values are shaded.
#[derive(Clone, Copy)]
struct Shading<'a> {
    logic: &'a Logic,
    /// Without one, a value counts as designated if it is so under every designation.
    designation: Option<Designation>,
}

impl Shading<'_> {
    fn is_designated(self, value: usize, side: Side) -> bool {
        match (self.designation, side) {
            (Some(Designation { left, .. }), Side::Left) => left >> value & 1 == 1,
            (Some(Designation { right, .. }), Side::Right) => right >> value & 1 == 1,
            (None, _) => self.logic.matrix().is_designated(value),
        }
    }
}

/// A countermodel that has its variables and the logic's values, but no formula yet.
fn start<'a>(
    shading: Shading,
    denial: &Formula,
    variables: impl Iterator<Item = (&'a String, usize)>,
    most_variables: usize,
) -> Result<figure::Model, TooLarge> {
    let logic = shading.logic;
    let matrix = logic.matrix();
    let with_its_value = |(name, value): (_, usize)| {
        (Token::new(figure::Role::Word, name), matrix.values[value].clone())
    };
    let variables = Vec::from_iter(variables.map(with_its_value));
    if variables.len() > most_variables {
        return Err(TooLarge);
    }
    let shown = |(value, name): (usize, &String)| TruthValue {
        name: name.clone(),
        is_designated: shading.is_designated(value, Side::Left),
    };
    Ok(figure::Model {
        denial: denial.clone(),
        variables,
        values: matrix.values.iter().enumerate().map(shown).collect(),
        designated: None,
        covers: Signature::of(logic, [].into_iter())
            .order_of_the_meet()
            .map(|order| order.covers()),
        subalgebra: Vec::new(),
        formulas: Vec::new(),
        omitted: 0,
    })
}

/// A formula with no role is a part of one of the claim's.
fn evaluated(shading: Shading, formula: Formula, value: usize, role: Option<Role>) -> Evaluated {
    let matrix = shading.logic.matrix();
    let side = if role == Some(Role::InTheSequent(Side::Right)) { Side::Right } else { Side::Left };
    let set = match role {
        Some(Role::AfterASet(_, set)) => Some(owned(matrix.names_in(set))),
        _ => None,
    };
    Evaluated {
        formula,
        value: matrix.values[value].clone(),
        is_designated: shading.is_designated(value, side),
        role: role.map_or("", words_for),
        is_a_part: role.is_none_or(|role| role == Role::Chosen),
        set,
    }
}

fn owned(names: Vec<&str>) -> Vec<String> {
    names.into_iter().map(String::from).collect()
}

fn names_of(values: &[Value]) -> Vec<String> {
    values.iter().map(|value| value.name().into()).collect()
}

/// The countermodel of a plain sequent, with every subformula. If there are too many, the formulas of
/// the sequent itself are preferred.
pub fn of_sequent(
    sequent: &Sequent,
    valuation: &[Value],
    root: &[Shown],
    denial: &Formula,
    notation: &mut Notation,
    most_variables: usize,
) -> Result<figure::Model, TooLarge> {
    let six = Logic::default();
    let shading = Shading { logic: &six, designation: None };
    let table = &sequent.formulas;
    let values = six.in_matrix(&table.evaluate(valuation));
    let mut in_root = vec![None; values.len()];
    for &(signed, term) in root {
        in_root[signed.formula().index()] = Some((signed.side(), term));
    }
    // The table may hold variables and formulas that the sequent does not.
    let mut is_used = Vec::from_iter(in_root.iter().map(Option::is_some));
    mark_operands(table, &mut is_used);
    // In a certificate the variables are the first formulas.
    let used_variables = Vec::from_iter((0..valuation.len()).filter(|&index| is_used[index]));
    let variables = used_variables.iter().map(|&index| (&table.names()[index], values[index]));
    let mut model = start(shading, denial, variables, most_variables)?;
    let used_values = used_variables.iter().map(|&index| valuation[index]);
    model.subalgebra = names_of(subalgebra::generated_by(used_values));

    let mut shown = Vec::new();
    for formula in all_formulas(table).filter(|formula| is_used[formula.index()]) {
        match (in_root[formula.index()], table.node(formula)) {
            (Some((_, term)), _) => shown.push((formula, term)),
            (None, Node::Variable(_)) => {}
            (None, _) => shown.push((formula, notation.fold(formula))),
        }
    }
    let count = shown.len();
    shown.retain(|&(_, term)| notation.size(term) <= FORMULA_BYTES);
    shown.sort_by_key(|(formula, _)| in_root[formula.index()].is_none());
    shown.truncate(MOST_FORMULAS);
    shown.sort_unstable();
    model.omitted = count - shown.len();
    for (formula, term) in shown {
        let role = in_root[formula.index()].map(|(side, _)| Role::InTheSequent(side));
        model.formulas.push(evaluated(
            shading,
            notation.tokens(term),
            values[formula.index()],
            role,
        ));
    }
    Ok(model)
}

/// The countermodel of any other claim, with its formulas and their parts as they were written.
pub fn of_claim(
    found: &Model,
    denial: &Formula,
    most_variables: usize,
) -> Result<figure::Model, TooLarge> {
    let claim = found.claim;
    let variables = found.variables.iter().zip(found.valuation.iter().copied());
    let shading = Shading { logic: &claim.logic, designation: found.designation() };
    let mut model = start(shading, denial, variables, most_variables)?;
    model.designated = found.designated_names().map(owned);
    // A subalgebra of S6 means nothing to a reader whose matrix has its own names for the values.
    if let Some(subalgebra) = found.subalgebra()
        && !claim.logic.is_given_by_a_matrix()
    {
        model.subalgebra = names_of(subalgebra);
    }
    let rows = found.rows();
    let of_premises = rows.premises.iter().flat_map(|(_, rows)| rows);
    let of_claim = Vec::from_iter(of_premises.chain(&rows.conclusion));
    let chosen = HashSet::<Formula>::from_iter(
        rows.choices.iter().take(MOST_FORMULAS / 2).map(|row| claim.tokens_of(row.term).collect()),
    );
    let whole = HashSet::<&Term>::from_iter(of_claim.iter().map(|row| row.term));
    let mut parts = found.parts();
    parts.retain(|(term, _)| !whole.contains(term));
    let count = rows.choices.len() + of_claim.len() + parts.len();
    let row_of = |&Row { term, value, role }: &Row| {
        evaluated(shading, claim.tokens_of(term).collect(), value, Some(role))
    };
    let is_short = |term: &Term, bytes| {
        term.size() <= bytes && plain(&Vec::from_iter(claim.tokens_of(term))).len() <= bytes
    };

    model.formulas.extend(rows.choices.iter().take(MOST_FORMULAS / 2).map(row_of));
    let of_claim = of_claim.into_iter().filter(|row| is_short(row.term, 2 * FORMULA_BYTES));
    let of_claim = Vec::from_iter(of_claim.take(MOST_FORMULAS - model.formulas.len()).map(row_of));
    // The claim's own formulas have the first right to the room, though they are listed last.
    let mut room = MOST_FORMULAS - model.formulas.len() - of_claim.len();
    let mut listed_as_choices = 0;
    for (term, value) in parts.into_iter().filter(|(term, _)| is_short(term, FORMULA_BYTES)) {
        let formula = claim.tokens_of(term).collect();
        if chosen.contains(&formula) {
            listed_as_choices += 1;
        } else if room > 0 {
            model.formulas.push(evaluated(shading, formula, value, None));
            room -= 1;
        }
    }
    model.formulas.extend(of_claim);
    model.omitted = count - listed_as_choices - model.formulas.len();
    Ok(model)
}
