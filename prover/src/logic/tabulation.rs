//! The truth tables that Six's connectives and a file's definitions have within a range of values.

use super::range;
use crate::matrix::{Connective, Matrix, restricted};
use crate::syntax::schema::LETTERS;
use crate::syntax::term::{Definition, Kind, Term};
use gsix_check::Value;
use gsix_check::syntax::expansion::Range;
use gsix_check::syntax::six::OfSix;
use std::collections::HashMap;

/// These are connectives of every logic within a range, unless a definition takes their name.
pub const OF_EVERY_RANGE: [OfSix; 3] = [OfSix::Not, OfSix::And, OfSix::Or];

/// A value is its index among those of the range, or of a matrix.
pub struct Tabulation {
    /// This matrix has the values, and the connectives that need no definition.
    base: Matrix,
    /// The tables of the definitions so far, by their index in the file.
    defined: HashMap<usize, Connective>,
}

impl Tabulation {
    pub fn new(range: Range) -> Self {
        let mut of_six = range::matrix("", range);
        of_six.connectives = OfSix::ALL.map(|connective| table_of_six(connective, range)).into();
        Self::over(of_six)
    }

    /// Prepares for definitions in the connectives of this matrix.
    pub fn over(base: Matrix) -> Self {
        Self { base, defined: HashMap::new() }
    }

    /// Works out the table of the next definition. There is none if it has too many operands, a
    /// variable that is no parameter, or a part that has no table or leaves a choice.
    pub fn add(&mut self, definition: &Definition) -> Option<&Connective> {
        let arity = definition.parameters.len();
        if arity > LETTERS.len() {
            return None;
        }
        let mut results = Vec::new();
        for operands in self.base.tuples(arity) {
            results.push(self.value(&definition.body, &operands)?);
        }
        let table = Connective::deterministic(&definition.name, arity, results);
        Some(self.defined.entry(definition.index).insert_entry(table).into_mut())
    }

    fn value(&self, body: &Term, parameters: &[usize]) -> Option<usize> {
        let of_parameter = |atom: &Term| match atom.head().kind {
            Kind::Parameter(index) => Some(parameters[index]),
            _ => None,
        };
        let table = |term: &Term| match term.definition() {
            Some(definition) => self.defined.get(&definition.index),
            None => self.base.connective(term.name()),
        };
        self.base.evaluate(body, of_parameter, table)
    }
}

/// The table of a connective of Six, over the values of the range.
pub fn table_of_six(connective: OfSix, range: Range) -> Connective {
    let arity = match connective {
        OfSix::Bottom | OfSix::Top | OfSix::Zero | OfSix::One => 0,
        OfSix::Not | OfSix::Nabla | OfSix::Delta | OfSix::Circle | OfSix::Bullet => 1,
        OfSix::And | OfSix::Or => 2,
    };
    let operation = |operands: &[Value]| apply(connective, operands);
    restricted(connective.name(), arity, operation, range::values(range))
}

fn apply(connective: OfSix, operands: &[Value]) -> Value {
    match connective {
        OfSix::Bottom | OfSix::Zero => Value::Zero,
        OfSix::Top | OfSix::One => Value::One,
        OfSix::Not => operands[0].negation(),
        OfSix::Nabla => operands[0].nabla(),
        OfSix::Delta => operands[0].negation().nabla().negation(),
        OfSix::Circle => apply(OfSix::Bullet, operands).negation(),
        OfSix::Bullet => operands[0].meet(operands[0].negation()).nabla(),
        OfSix::And => operands[0].meet(operands[1]),
        OfSix::Or => operands[0].join(operands[1]),
    }
}
