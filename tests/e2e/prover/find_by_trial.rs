//! The search for a matrix, against a trial of every matrix with two and three values.

use crate::support::matrices::Formula;
use fastrand::Rng;
use gsix::{Options, Reading, Wanted};
use std::collections::BTreeSet;

const VARIABLES: usize = 3;
const PERMUTATIONS: [[usize; 3]; 6] =
    [[0, 1, 2], [1, 0, 2], [0, 2, 1], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Matrix {
    size: usize,
    designated: Vec<bool>,
    /// The cells of each table, with the first operand changing fastest.
    tables: Vec<Vec<usize>>,
}

enum Condition {
    Sequent(Vec<Formula>, Vec<Formula>),
    Equation(Formula, Formula),
}

struct Claim {
    premise: Option<Condition>,
    conclusion: Condition,
    is_denied: bool,
}

fn digits(mut number: usize, base: usize, count: usize) -> Vec<usize> {
    let mut next = || {
        let digit = number % base;
        number /= base;
        digit
    };
    (0..count).map(|_| next()).collect()
}

impl Matrix {
    /// Some value is designated.
    fn all(size: usize, arities: &[usize]) -> impl Iterator<Item = Self> {
        let lengths = Vec::from_iter(arities.iter().map(|&arity| size.pow(arity as u32)));
        let cell_count: usize = lengths.iter().sum();
        (0..size.pow(cell_count as u32)).flat_map(move |number| {
            let mut cells = digits(number, size, cell_count).into_iter();
            let tables =
                Vec::from_iter(lengths.iter().map(|&length| cells.by_ref().take(length).collect()));
            (1..1 << size).map(move |set: usize| {
                let designated = (0..size).map(|value| set >> value & 1 == 1).collect();
                Self { size, designated, tables: tables.clone() }
            })
        })
    }

    fn value(&self, formula: &Formula, variables: &[usize]) -> usize {
        match formula {
            Formula::Variable(index) => variables[*index],
            Formula::Applied(table, operands) => {
                let values = operands.iter().rev().map(|one| self.value(one, variables));
                self.tables[*table][values.fold(0, |cell, value| cell * self.size + value)]
            }
        }
    }

    fn satisfies(&self, condition: &Condition, variables: &[usize]) -> bool {
        let is_designated = |formula| self.designated[self.value(formula, variables)];
        match condition {
            Condition::Sequent(left, right) => {
                !left.iter().all(is_designated) || right.iter().any(is_designated)
            }
            Condition::Equation(left, right) => {
                self.value(left, variables) == self.value(right, variables)
            }
        }
    }

    fn is_a_model(&self, claims: &[Claim], valuations: &[Vec<usize>]) -> bool {
        claims.iter().all(|Claim { premise, conclusion, is_denied }| {
            let holds_at = |variables: &Vec<usize>| {
                premise.as_ref().is_some_and(|one| !self.satisfies(one, variables))
                    || self.satisfies(conclusion, variables)
            };
            valuations.iter().all(holds_at) != *is_denied
        })
    }

    /// The least matrix that is isomorphic to it.
    fn least_copy(&self, arities: &[usize]) -> Self {
        let copy = |images: &[usize; 3]| {
            let mut copy = self.clone();
            for (table, &arity) in arities.iter().enumerate() {
                for (cell, &value) in self.tables[table].iter().enumerate() {
                    let operands = digits(cell, self.size, arity).into_iter().rev();
                    copy.tables[table]
                        [operands.fold(0, |cell, one| cell * self.size + images[one])] =
                        images[value];
                }
            }
            (0..self.size)
                .for_each(|value| copy.designated[images[value]] = self.designated[value]);
            copy
        };
        PERMUTATIONS[..if self.size == 2 { 2 } else { 6 }].iter().map(copy).min().unwrap()
    }
}

fn formula(rng: &mut Rng, arities: &[usize], depth: usize) -> Formula {
    if depth == 0 || rng.usize(..4) == 0 {
        return Formula::Variable(rng.usize(..VARIABLES).min(rng.usize(..VARIABLES)));
    }
    let table = rng.usize(..arities.len());
    Formula::Applied(table, (0..arities[table]).map(|_| formula(rng, arities, depth - 1)).collect())
}

impl Condition {
    fn random(rng: &mut Rng, arities: &[usize]) -> Self {
        if rng.usize(..3) == 0 {
            return Self::Equation(formula(rng, arities, 3), formula(rng, arities, 2));
        }
        let left = (0..rng.usize(..3)).map(|_| formula(rng, arities, 2)).collect();
        Self::Sequent(left, vec![formula(rng, arities, 3)])
    }

    fn text(&self, is_denied: bool) -> String {
        let list =
            |formulas: &[Formula]| Vec::from_iter(formulas.iter().map(Formula::text)).join(", ");
        match self {
            Self::Sequent(left, right) => {
                format!("{} {} {}", list(left), if is_denied { '⇏' } else { '⇒' }, list(right))
            }
            Self::Equation(left, right) => {
                format!("{} {} {}", left.text(), if is_denied { '≉' } else { '≈' }, right.text())
            }
        }
    }
}

fn problem(rng: &mut Rng, arities: &[usize]) -> (Vec<Claim>, String) {
    let head = |(table, arity): (usize, &usize)| match arity {
        0 => format!("table c{table}\n"),
        1 => format!("table c{table} a\n"),
        _ => format!("table a c{table} b\n"),
    };
    // This sequent always holds, and makes the designated set a part of every problem.
    let mut text = String::from_iter(arities.iter().enumerate().map(head)) + "p ⇒ p\n";
    let mut claims = Vec::new();
    for index in 0..rng.usize(3..=5) {
        let premise =
            if rng.usize(..4) == 0 { Some(Condition::random(rng, arities)) } else { None };
        let claim = Claim {
            premise,
            conclusion: Condition::random(rng, arities),
            is_denied: index % 2 == 0,
        };
        text.extend(claim.premise.iter().map(|one| one.text(false) + " // "));
        text += &(claim.conclusion.text(claim.is_denied) + "\n");
        claims.push(claim);
    }
    (claims, text)
}

#[test]
fn the_least_size_and_the_number_of_classes_are_those_that_a_trial_finds() {
    const MOST_COUNTED: usize = 30;
    let mut outcomes = [0; 4];
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let arities: &[usize] = [&[2][..], &[1, 1, 0], &[2], &[1, 1]][seed as usize % 4];
        let (claims, text) = problem(&mut rng, arities);
        let classes = |size: usize| {
            let valuations = Vec::from_iter(
                (0..size.pow(VARIABLES as u32)).map(|one| digits(one, size, VARIABLES)),
            );
            let models =
                Matrix::all(size, arities).filter(|one| one.is_a_model(&claims, &valuations));
            BTreeSet::from_iter(models.map(|one| one.least_copy(arities))).len()
        };
        let expected = (2..=3).map(|size| (size, classes(size))).find(|&(_, count)| count > 0);
        let mut wanted = Wanted::default();
        wanted.max_values = 3;
        wanted.all = expected.is_some_and(|(_, count)| count <= MOST_COUNTED);
        let found =
            Reading::default().find(&text, &wanted, &Options::default(), &|_| ()).expect(&text);
        let matrices = found.searches()[0].matrices();
        let size = matrices.first().map(|one| one.values().len());
        assert!(found.searches()[0].is_complete());
        assert_eq!(size, expected.map(|(size, _)| size), "{text}");
        if wanted.all {
            assert_eq!(Some(matrices.len()), expected.map(|(_, count)| count), "{text}");
        }
        outcomes[size.unwrap_or(0)] += 1;
    }
    let [none, _, two, three] = outcomes;
    assert!(none >= 20 && two >= 20 && three >= 20, "{outcomes:?}");
}
