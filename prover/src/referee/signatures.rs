//! The ways to tell values by signed formulas that are worth a test. Each gives a generated calculus.
//!
//! Every such calculus derives all the valid sequents, as long as each value's signature has α on the sides
//! where it holds. If the signatures tell too few values apart, some of its rules are merely unsound.

use super::bench::Bench;
use super::formulas;
use crate::calculus::sequent::{LEFT, Literal, RIGHT};
use crate::matrix::Matrix;
use crate::syntax::term::Term;
use gsix_check::syntax::tables::matrix::Designation;
use std::collections::{BTreeSet, HashSet};

const MOST_SUBSETS: usize = 40;
/// The search for further separators tries this many formulas, of up to this many symbols.
const MOST_FORMULAS: usize = 400;
const LARGEST_FORMULA: usize = 7;

pub struct Signing {
    /// A sequent that is valid holds under each designation, so any one will do.
    pub designation: Designation,
    pub separators: Vec<Term>,
    pub signatures: Vec<Vec<Literal>>,
}

/// Lists the signings, the likeliest first. None is made before it is needed.
pub fn candidates<'a>(bench: &'a Bench) -> impl Iterator<Item = Signing> + 'a {
    let stages: [fn(&Bench) -> Vec<Signing>; 4] =
        [spoken, of_the_logic, completed, parts_of_the_spoken];
    let mut seen = HashSet::new();
    stages
        .into_iter()
        .flat_map(|stage| stage(bench))
        .filter(move |one| seen.insert(one.signatures.clone()))
}

fn spoken(bench: &Bench) -> Vec<Signing> {
    by_all(&bench.calculus.separators, &bench.language)
}

fn of_the_logic(bench: &Bench) -> Vec<Signing> {
    let Some(separators) = bench.separators_of_the_logic() else { return Vec::new() };
    let mut formulas = separators.formulas.clone();
    formulas.retain(|formula| bench.is_in_the_language(formula));
    let mut signings = by_all(&formulas, &bench.language);
    // The calculi of `gsix calculus` give a value only the separators that it needs.
    let has_alpha =
        |signature: &Vec<Literal>| signature.iter().any(|literal| literal.term.is_atom());
    if formulas == separators.formulas && separators.signatures.iter().all(has_alpha) {
        let designation = bench.language.designations[0];
        signings.insert(
            0,
            Signing {
                designation,
                separators: formulas.clone(),
                signatures: separators.signatures.clone(),
            },
        );
    }
    formulas.retain(|formula| !bench.calculus.separators.contains(formula));
    signings.extend(by_all(&[&bench.calculus.separators[..], &formulas].concat(), &bench.language));
    signings
}

/// Adds the smallest formulas that tell further values apart: to those of the rules, and to α alone.
fn completed(bench: &Bench) -> Vec<Signing> {
    let matrix = &bench.language;
    let further = formulas::smallest(matrix, &Term::letters(1), LARGEST_FORMULA, MOST_FORMULAS);
    let classes = |one: &Signing| BTreeSet::from_iter(&one.signatures).len();
    let mut signings = [spoken(bench), by_all(&Term::letters(1), matrix)]
        .into_iter()
        .flatten()
        .collect::<Vec<_>>();
    for signing in &mut signings {
        for formula in &further {
            let separators = [&signing.separators[..], std::slice::from_ref(formula)].concat();
            let finer = under(signing.designation, separators, matrix);
            if classes(&finer) > classes(signing) {
                *signing = finer;
            }
        }
    }
    signings
}

/// A rule may speak of a formula for which the calculus has no further rules.
fn parts_of_the_spoken(bench: &Bench) -> Vec<Signing> {
    let Some((alpha, others)) = bench.calculus.separators.split_first() else { return Vec::new() };
    let mut masks = Vec::from_iter(0..1_usize << others.len());
    masks.sort_by_key(|mask| mask.count_ones());
    let part = |mask: usize| {
        let chosen = others.iter().enumerate().filter(|(index, _)| mask >> index & 1 == 1);
        Vec::from_iter([alpha].into_iter().chain(chosen.map(|(_, one)| one)).cloned())
    };
    masks
        .into_iter()
        .take(MOST_SUBSETS)
        .flat_map(|mask| by_all(&part(mask), &bench.language))
        .collect()
}

fn by_all(separators: &[Term], matrix: &Matrix) -> Vec<Signing> {
    matrix
        .designations
        .iter()
        .map(|&designation| under(designation, separators.into(), matrix))
        .collect()
}

/// Gives each value every signed separator that holds there, whatever choices the cells leave.
fn under(designation: Designation, separators: Vec<Term>, matrix: &Matrix) -> Signing {
    let signature = |value: usize| {
        let mut literals = Vec::new();
        for separator in &separators {
            let possible = matrix.possible_values(separator, &[value], None);
            let possible =
                possible.expect("a separator has only α and connectives of the language");
            if possible & designation.left == 0 {
                literals.push(Literal::new(LEFT, separator));
            }
            if possible & !designation.right == 0 {
                literals.push(Literal::new(RIGHT, separator));
            }
        }
        literals
    };
    let signatures = (0..matrix.values.len()).map(signature).collect();
    Signing { designation, separators, signatures }
}
