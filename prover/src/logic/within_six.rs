//! Defines the symbols of a matrix in Six, where the matrix embeds in S6.

use super::embedding::Embedding;
use super::header::{self, Body};
use super::symbols::{Symbol, Symbols};
use super::tabulation::{Tabulation, table_of_six};
use super::{in_six, range};
use crate::matrix::{Connective, Matrix};
use crate::syntax::term::{Definition, Head, Term};
use anyhow::{Context, Result, ensure};
use gsix_check::syntax::six::OfSix;
use std::sync::Arc;

/// No `def` can change these signs. Each has a word, for a matrix that gives it another meaning.
const FIXED: [(&str, &str); 6] = [
    ("∇", "nabla_"),
    ("Δ", "delta_"),
    ("∘", "circ_"),
    ("•", "bullet_"),
    ("⊥", "bot_"),
    ("⊤", "top_"),
];
/// A `def` can change these signs, and then later bodies see the new meaning. Each has a word for a
/// helper, which is defined while all three still mean what they do in Six.
const REDEFINABLE: [(&str, &str); 3] =
    [("¬", "own_negation"), ("∧", "own_conjunction"), ("∨", "own_disjunction")];

/// A sign of [`REDEFINABLE`] that the matrix gives another meaning.
struct Redefinition {
    sign: &'static str,
    arity: usize,
    body: Body,
}

/// The definitions of the header. It also renames each symbol that is a sign of Six and cannot be given
/// the matrix's meaning, and adds a symbol for each helper.
pub fn definitions(
    matrix: &Matrix,
    embedding: &Embedding,
    symbols: &mut Symbols,
) -> Result<Vec<Arc<Definition>>> {
    let mut definitions = Vec::new();
    let mut redefinitions: Vec<Redefinition> = Vec::new();
    let mut helpers = Vec::new();
    for symbol in &mut symbols.all {
        let table = table_of(symbol, matrix);
        let in_six =
            OfSix::named(&symbol.name).map(|connective| table_of_six(connective, embedding.range));
        if in_six.is_some_and(|in_six| agree(&in_six, &table, embedding)) {
            continue;
        }
        if let Some((_, word)) = entry(&FIXED, &symbol.name) {
            symbol.rename(word);
        }
        let body = in_six::body(&embedding.levels(), symbol.arity, &table);
        let mut body = body.context("internal error, please report it: no definition was found")?;
        let Some((sign, helper)) = entry(&REDEFINABLE, &symbol.name) else {
            add(&mut definitions, &symbol.name, symbol.arity, body);
            continue;
        };
        let is_redefined = |part: &Term| redefinitions.iter().any(|one| one.sign == part.name());
        if body.term.subterms().any(is_redefined) {
            let defined = add(&mut definitions, helper, symbol.arity, body);
            helpers.push(Symbol::new(helper, symbol.arity, symbol.meaning.clone()));
            body = Term::new(Head::defined(&defined), in_six::parameters(symbol.arity)).into();
        }
        redefinitions.push(Redefinition { sign, arity: symbol.arity, body });
    }
    symbols.all.extend(helpers);
    for Redefinition { sign, arity, body } in redefinitions {
        add(&mut definitions, sign, arity, body);
    }
    check(&definitions, matrix, embedding, symbols)?;
    Ok(definitions)
}

fn table_of(symbol: &Symbol, matrix: &Matrix) -> Vec<usize> {
    matrix.table(&symbol.meaning, symbol.arity).expect("a matrix that embeds leaves no choice")
}

type Entry = (&'static str, &'static str);

fn entry(signs: &[Entry], name: &str) -> Option<Entry> {
    signs.iter().copied().find(|&(sign, _)| sign == name)
}

fn add(all: &mut Vec<Arc<Definition>>, name: &str, arity: usize, body: Body) -> Arc<Definition> {
    let definition = header::definition(all.len(), name, &in_six::parameters(arity), body);
    all.push(definition.clone());
    definition
}

/// The search for the bodies is not trusted, since a wrong one would certify claims of another matrix.
fn check(
    definitions: &[Arc<Definition>],
    matrix: &Matrix,
    embedding: &Embedding,
    symbols: &Symbols,
) -> Result<()> {
    let mut tabulation = Tabulation::new(embedding.range);
    for definition in definitions {
        let name = &definition.name;
        let wanted = symbols.get(name).map(|symbol| table_of(symbol, matrix));
        let tables = tabulation.add(definition).zip(wanted);
        ensure!(
            tables.is_some_and(|(found, wanted)| agree(found, &wanted, embedding)),
            "internal error, please report it: the definition of {name} has another table"
        );
    }
    Ok(())
}

/// Whether a table over the values of the range is this table over the values of the matrix.
fn agree(in_range: &Connective, in_matrix: &[usize], embedding: &Embedding) -> bool {
    let of_range = range::matrix("", embedding.range);
    let within_range = Embedding::of_range(embedding.range);
    let index_in_range = |value: usize| within_range.preimage(embedding.images[value]);
    let mut rows = of_range.tuples(in_range.arity).zip(in_matrix);
    rows.all(|(operands, &result)| {
        of_range.apply(in_range, operands.into_iter().map(index_in_range)) == index_in_range(result)
    })
}
