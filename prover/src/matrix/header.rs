//! The lines of a claims file that give a matrix's symbols their meaning: definitions in Six where
//! the matrix embeds in S6, and else its tables.

use super::embedding::{Embedding, applied};
use super::in_six::PARAMETERS;
use super::symbols::Symbol;
use super::tables::can_name_a_table;
use super::{Matrix, range, term::Term};
use crate::notation::token::{Kind, first_token};
use anyhow::{Result, ensure};
use gsix_check::syntax::token::spelling;

/// No `def` can change these. Each has a word, for a matrix that gives it another meaning.
const FIXED: [(&str, &str); 6] = [
    ("∇", "nabla_"),
    ("Δ", "delta_"),
    ("∘", "circ_"),
    ("•", "bullet_"),
    ("⊥", "bot_"),
    ("⊤", "top_"),
];
/// A body sees these as earlier lines have redefined them, so it may need a helper that came first.
const REDEFINABLE: [(&str, &str); 3] =
    [("¬", "own_negation"), ("∧", "own_conjunction"), ("∨", "own_disjunction")];
/// Each spelling of these is plainly the same connective.
const PLAIN_SIGNS: [&str; 7] = ["¬", "∧", "∨", "→", "↔", "⊥", "⊤"];

/// Also renames each symbol of Six that cannot be given the matrix's meaning.
pub fn in_six(
    matrix: &Matrix,
    embedding: &Embedding,
    symbols: &mut Vec<Symbol>,
) -> Result<Vec<String>> {
    let (mut first, mut last, mut helpers) = (Vec::new(), Vec::<(&str, String)>::new(), Vec::new());
    for Symbol { name, own_name, key, arity, meaning } in symbols.iter_mut() {
        let table = matrix.table(meaning, *arity);
        let [fixed, redefinable] =
            [&FIXED[..], &REDEFINABLE].map(|all| all.iter().find(|own| own.0 == name));
        if fixed.or(redefinable).is_some() && embedding.table(&[], name, *arity)? == table {
            continue;
        }
        if let Some(&(_, word)) = fixed {
            (*own_name, *key) = (Some(std::mem::replace(name, word.into())), word.into());
        }
        let mut body = embedding.body(*arity, &table)?;
        let Some(&(own, helper)) = redefinable else {
            first.push(definition(name, &PARAMETERS[..*arity], &body));
            continue;
        };
        if last.iter().any(|(changed, _)| body.contains(changed)) {
            first.push(definition(helper, &PARAMETERS[..*arity], &body));
            helpers.push(Symbol::new(helper, *arity, meaning.clone()));
            body = applied(helper, &PARAMETERS[..*arity]);
        }
        last.push((own, definition(name, &PARAMETERS[..*arity], &body)));
    }
    symbols.extend(helpers);
    first.extend(last.into_iter().map(|(_, line)| line));
    for Symbol { name, arity, meaning, .. } in symbols.iter() {
        let agrees = embedding.table(&first, name, *arity)? == matrix.table(meaning, *arity);
        ensure!(
            agrees,
            "internal error, please report it: the definition of {name} has another table"
        );
    }
    first.insert(0, range::line(embedding.range));
    Ok(first)
}

/// The matrix line with the tables, and then the definitions. Also sets the symbols' keys.
pub fn with_tables(matrix: &Matrix, symbols: &mut [Symbol]) -> [Vec<String>; 2] {
    let (own, derived) = symbols.split_at_mut(matrix.connectives.len());
    let signs = Vec::from_iter(own.iter().map(|symbol| symbol.name.clone()));
    let mut tables = Vec::new();
    for (symbol, connective) in own.iter_mut().zip(&matrix.connectives) {
        let name = &connective.name;
        // A spelling of a sign would take that sign, unless it has a table already.
        let takes_a_sign = matches!(spelling(name), Some(Kind::Sign(sign))
            if *name != sign.to_string() && !signs.contains(&sign.to_string()));
        let head = match &symbol.own_name {
            None if PLAIN_SIGNS.contains(&&*symbol.name) => &symbol.name,
            None if can_name_a_table(name) => name,
            None => {
                symbol.key = format!("connective_{name}");
                &symbol.key
            }
            Some(_) if can_name_a_table(name) && !takes_a_sign => {
                symbol.key.clone_from(name);
                name
            }
            Some(_) => &symbol.name,
        };
        tables.push((symbol.own_name.is_some(), head.clone(), connective));
    }
    tables.sort_by_key(|&(is_odd, ..)| is_odd);
    let head_of = |name: &str| tables.iter().find(|own| own.2.name == name).map(|own| &*own.1);
    // A table's name cannot stand in the head of a definition.
    let parameters = PARAMETERS.map(|letter| {
        let mut name = letter.to_string();
        while tables.iter().any(|(_, head, _)| *head == name) {
            name.push('\'');
        }
        name
    });
    let parameters = parameters.each_ref().map(String::as_str);
    let define = |Symbol { name, arity, meaning, .. }: &Symbol| {
        definition(name, &parameters[..*arity], &written(meaning, &parameters, &head_of))
    };
    let named = Vec::from_iter(tables.iter().map(|(_, head, connective)| (&**head, *connective)));
    [matrix.lines(&named), derived.iter().map(define).collect()]
}

/// The few terms of familiar symbols and abbreviations, so the recursion is shallow.
fn written<'a>(
    term: &Term,
    parameters: &[&str],
    head_of: &impl Fn(&str) -> Option<&'a str>,
) -> String {
    let operand = |term: &Term| match term.operands() {
        [_, _] => format!("({})", written(term, parameters, head_of)),
        _ => written(term, parameters, head_of),
    };
    let name = head_of(term.name()).unwrap_or_default();
    match term.operands() {
        [a] if first_token(name).name == name && name.chars().count() == 1 => {
            format!("{name}{}", operand(a))
        }
        [a] => format!("{name}({})", written(a, parameters, head_of)),
        [a, b] => format!("{} {name} {}", operand(a), operand(b)),
        _ => parameters[Term::letter_index(term.name()).unwrap_or(0)].into(),
    }
}

fn definition(name: &str, parameters: &[&str], body: &str) -> String {
    format!("def {} := {body}", applied(name, parameters))
}
