//! The section of each matrix: its values, tables and order, and then its claims and countermodels.

use super::blocks::{Block, ClaimRow, Evidence, Inline, words};
use super::entry::Entry;
use super::truth_grids;
use crate::calculus::signature::Signature;
use crate::logic::tabulation::table_of_six;
use crate::logic::{Logic, Origin};
use crate::matrix::order::Order;
use crate::matrix::{Connective, Matrix, name::Name};
use crate::view::figure::{Body, Formula, Role, Token};
use gsix_check::syntax::expansion::Range;
use gsix_check::syntax::six::OfSix;
use indexmap::IndexMap;
use std::cmp::Reverse;
use std::collections::HashMap;

/// Of a chain with more values, only the ends are shown. Of any other such order, nothing is.
const MOST_VALUES_IN_AN_ORDER: usize = 20;

/// The claims about one matrix.
pub struct Group<'a> {
    pub heading: String,
    logic: &'a Logic,
    signature: Signature,
    pub entries: Vec<&'a Entry>,
}

impl Group<'_> {
    /// A file may give further tables after some claims, and that is still one matrix.
    fn is_about(&self, matrix: &Matrix) -> bool {
        let known = &self.signature.matrix;
        let agree = known.connectives.iter().zip(&matrix.connectives).all(|(a, b)| a == b);
        agree
            && known.name == matrix.name
            && known.values == matrix.values
            && known.designations == matrix.designations
    }
}

/// Groups the claims by their matrices, in the order in which those first occur.
pub fn groups(entries: &[Entry]) -> Vec<Group<'_>> {
    let mut groups = Vec::<Group>::new();
    for neighbours in entries.chunk_by(|a, b| a.logic.is_shared_with(&b.logic)) {
        let logic = &neighbours[0].logic;
        let signature = Signature::of(logic, [].into_iter());
        let Some(group) = groups.iter_mut().find(|group| group.is_about(&signature.matrix)) else {
            let entries = neighbours.iter().collect();
            groups.push(Group { heading: String::new(), logic, signature, entries });
            continue;
        };
        if signature.matrix.connectives.len() > group.signature.matrix.connectives.len() {
            group.signature = signature;
        }
        group.entries.extend(neighbours);
    }
    let names = Vec::from_iter(groups.iter().map(|group| name_of(group.logic)));
    for (index, group) in groups.iter_mut().enumerate() {
        let namesakes = names.iter().filter(|&name| *name == names[index]).count();
        group.heading = match &names[index] {
            Some(name) if namesakes == 1 => name.clone(),
            Some(name) => format!("Matrix {}: {name}", index + 1),
            None if names.len() == 1 => "The matrix".into(),
            None => format!("Matrix {}", index + 1),
        };
    }
    groups
}

/// The name of a file is none that a paper would print.
fn name_of(logic: &Logic) -> Option<String> {
    match (&logic.matrix().given_name, logic.origin()) {
        _ if logic.is_six() => Some("Six, with its matrix S6".into()),
        (Some(Name::Own(name)), _) => Some(name.clone()),
        (_, Origin::NamedDefinitions(_) | Origin::NamedMatrix(_)) => {
            Some(format!("The logic {}", logic.matrix().name))
        }
        _ => None,
    }
}

pub fn blocks<'a>(group: &Group<'a>) -> Vec<Block<'a>> {
    let mut blocks = presentation(group);
    blocks.push(Block::Claims(group.entries.iter().map(|entry| row(entry)).collect()));
    blocks.extend(countermodels(group.entries.iter().copied()));
    blocks
}

/// The heading of a matrix, its values and its tables, and the definitions that its claims need.
pub fn presentation<'a>(group: &Group) -> Vec<Block<'a>> {
    let matrix = &group.signature.matrix;
    let mut introduction = vec![words(matrix.heading())];
    introduction
        .extend(group.signature.order_of_a_connective().iter().flat_map(|one| order(one, matrix)));
    let connectives = connectives(group);
    let (shown, too_large): (Vec<&Connective>, Vec<_>) =
        connectives.iter().partition(|connective| truth_grids::fits_a_page(connective, matrix));
    if shown.iter().any(|connective| connective.arity > 1) {
        introduction.push(words(" In a grid, each column is for a value of the last operand."));
    }
    if !too_large.is_empty() {
        let names = Vec::from_iter(too_large.iter().map(|one| &*one.name)).join(", ");
        introduction.push(words(format!(" The tables of {names} are too large for a page.")));
    }
    let mut blocks = vec![Block::Heading(group.heading.clone()), Block::Paragraph(introduction)];
    if !shown.is_empty() {
        blocks.push(Block::Tables(truth_grids::of(&shown, matrix)));
    }
    let definitions = definitions(&group.entries);
    if !definitions.is_empty() {
        blocks.push(Block::Lines(definitions));
    }
    blocks
}

/// The countermodels of these entries under a heading, if there are any.
pub fn countermodels<'a>(entries: impl Iterator<Item = &'a Entry>) -> Vec<Block<'a>> {
    let mut blocks = Vec::from_iter(entries.filter_map(countermodel));
    if !blocks.is_empty() {
        blocks.insert(0, Block::Subheading("Countermodels".into()));
    }
    blocks
}

/// The connectives of the matrix, and those of Six's others that some claim has.
fn connectives(group: &Group) -> Vec<Connective> {
    let Signature { matrix, extras, .. } = &group.signature;
    let mut further = extras.clone();
    if group.logic.is_six() {
        further = OfSix::ALL.map(|connective| table_of_six(connective, Range::Six)).into();
    }
    let formulas = || {
        let of_definitions =
            group.entries.iter().flat_map(|entry| &entry.definitions).map(|(_, one)| one);
        group.entries.iter().map(|entry| &entry.statement).chain(of_definitions)
    };
    let is_used =
        |name: &str| formulas().any(|formula| formula.iter().any(|token| &*token.text == name));
    // A value in quotes needs no table.
    let is_needed = |one: &Connective| {
        !one.name.starts_with('"') && matrix.connective(&one.name).is_none() && is_used(&one.name)
    };
    further.retain(is_needed);
    [matrix.connectives.clone(), further].concat()
}

/// States an order as a chain if it is one, and else by the values just above each value.
fn order(order: &Order, matrix: &Matrix) -> Vec<Inline> {
    let count = matrix.values.len();
    let value = |value| truth_grids::value(matrix, value);
    let below = Token::new(Role::Relation, '<');
    let mut rising = Vec::from_iter(0..count);
    rising.sort_by_key(|&one| Reverse(order.above[one].count_ones()));
    let is_a_chain = rising.is_sorted_by(|&low, &high| order.is_below(low, high));
    let tokens = if is_a_chain {
        let mut links = Vec::from_iter(rising.into_iter().map(|one| vec![value(one)]));
        if count > MOST_VALUES_IN_AN_ORDER {
            links.splice(2..count - 1, [vec![Token::new(Role::Tight, '…')]]);
        }
        links.join(&below)
    } else if count <= MOST_VALUES_IN_AN_ORDER {
        let mut covers = order.covers();
        covers.sort_by_key(|&[low, _]| rising.iter().position(|&one| one == low));
        let of_one_value = covers.chunk_by(|a, b| a[0] == b[0]).map(|covers| {
            let higher = Vec::from_iter(covers.iter().map(|&[_, high]| vec![value(high)]));
            [vec![value(covers[0][0]), below.clone()], higher.join(&Token::new(Role::Pause, ','))]
                .concat()
        });
        Vec::from_iter(of_one_value).join(&Token::new(Role::Pause, ';'))
    } else {
        return Vec::new();
    };
    let connective = order.connective.iter().map(|name| Token::new(Role::Tight, name)).collect();
    vec![
        words(" The order of "),
        Inline::Math(connective),
        words(" is "),
        Inline::Math(tokens.into()),
        words("."),
    ]
}

/// Lists each definition once. Where a name has several, each says which claims it is for.
fn definitions(entries: &[&Entry]) -> Vec<Vec<Inline>> {
    let mut all: IndexMap<&(String, Formula), Vec<usize>> = IndexMap::new();
    for entry in entries {
        for definition in &entry.definitions {
            all.entry(definition).or_default().push(entry.number);
        }
    }
    let mut counts = HashMap::<&str, usize>::new();
    for (name, _) in all.keys() {
        *counts.entry(name).or_default() += 1;
    }
    let line = |(&(name, equation), numbers): (&&(String, Formula), &Vec<usize>)| {
        let mut line = vec![Inline::Math(equation.clone())];
        if counts[&**name] > 1 {
            let noun = if numbers.len() == 1 { "claim" } else { "claims" };
            let numbers = Vec::from_iter(numbers.iter().map(usize::to_string)).join(", ");
            line.push(words(format!(", in {noun} {numbers}")));
        }
        line
    };
    all.iter().map(line).collect()
}

pub fn row(entry: &Entry) -> ClaimRow<'_> {
    ClaimRow {
        title: entry.title(),
        statement: entry.statement.clone(),
        verdict: &entry.sheet.verdict,
        fails: entry.sheet.fails,
        has_evidence: !matches!(entry.sheet.body, Body::Nothing),
    }
}

pub fn countermodel(entry: &Entry) -> Option<Block<'_>> {
    let (remark, evidence) = match &entry.sheet.body {
        Body::Model(model) => (Vec::new(), Evidence::Countermodel(model)),
        Body::Summary(lines) if entry.sheet.is_refuted => {
            (vec![words(lines.join(" "))], Evidence::LeftOut)
        }
        _ => return None,
    };
    Some(Block::Evidence { title: entry.title(), remark, evidence })
}
