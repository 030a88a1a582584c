//! The literals that stand for a matrix with a given number of values.

use super::circuit::Test;
use super::clauses::{Clauses, FALSE, TRUE, constant};
use crate::engine::sat::cdcl::Literal;
use crate::matrix::{cell_index, set_of};
use crate::read::open::{OpenFile, OpenTable};
use gsix_check::syntax::tables::matrix::Set;

pub struct Unknowns {
    pub value_count: usize,
    /// For each table and each of its cells, there is a literal for each value. Those of a given table are
    /// constants.
    tables: Vec<Vec<Vec<Literal>>>,
    /// This says of each value whether it is designated. It is empty unless that is to be found.
    designated: Vec<Literal>,
    /// In that case, this says of each cell of each table whether its value is designated.
    designated_cells: Vec<Vec<Literal>>,
}

impl Unknowns {
    pub fn new(
        file: &OpenFile,
        value_count: usize,
        finds_designated: bool,
        clauses: &mut Clauses,
    ) -> Self {
        let mut tables = Vec::new();
        for OpenTable { arity, cells, .. } in &file.tables {
            let given = |cell: &Set| {
                (0..value_count).map(|value| constant(cell >> value & 1 == 1)).collect()
            };
            tables.push(match cells {
                Some(cells) => cells.iter().map(given).collect(),
                None => (0..value_count.pow(*arity as u32))
                    .map(|_| clauses.one_of(value_count))
                    .collect(),
            });
        }
        let mut designated = Vec::new();
        let mut designated_cells = Vec::new();
        if finds_designated {
            designated.extend((0..value_count).map(|_| clauses.fresh()));
            // A claims file cannot state a matrix without a designated value.
            clauses.add(designated.iter().copied());
            let of_table = |cells: &Vec<Vec<Literal>>| {
                cells.iter().map(|cell| is_designated(cell, &designated, clauses)).collect()
            };
            designated_cells.extend(tables.iter().map(of_table));
        }
        Self { value_count, tables, designated, designated_cells }
    }

    pub fn finds_designated(&self) -> bool {
        !self.designated.is_empty()
    }

    pub fn cell(&self, table: usize, operands: &[usize]) -> &[Literal] {
        &self.tables[table][self.index_of_cell(operands)]
    }

    fn index_of_cell(&self, operands: &[usize]) -> usize {
        cell_index(self.value_count, operands.iter().copied())
    }

    /// The literal that is true if the test says yes to these values.
    pub fn answer(&self, test: Test, values: &[usize]) -> Literal {
        match test {
            Test::IsIn(set) => constant(set >> values[0] & 1 == 1),
            Test::IsDesignated => self.designated[values[0]],
            Test::GivesDesignated(table) => {
                self.designated_cells[table][self.index_of_cell(values)]
            }
            Test::AreEqual => constant(values[0] == values[1]),
            Test::IsAllowedBy(table) => {
                let (result, operands) = values.split_last().expect("the chosen value comes last");
                self.cell(table, operands)[*result]
            }
        }
    }

    /// The cells of each table in a model.
    pub fn tables_in(&self, is_true: impl Fn(Literal) -> bool) -> Vec<Vec<Set>> {
        let cells = |table: &Vec<Vec<Literal>>| {
            table.iter().map(|cell| true_ones(cell, &is_true)).collect()
        };
        self.tables.iter().map(cells).collect()
    }

    /// The designated set of a model, if that was to be found.
    pub fn designated_in(&self, is_true: impl Fn(Literal) -> bool) -> Option<Set> {
        if self.finds_designated() { Some(true_ones(&self.designated, is_true)) } else { None }
    }

    /// The clause that every other matrix satisfies than that of this model.
    pub fn exclusion(&self, is_true: impl Fn(Literal) -> bool) -> Vec<Literal> {
        let in_cells = self.tables.iter().flatten().flatten().copied();
        let chosen = in_cells.filter(|&one| one != TRUE && one != FALSE && is_true(one));
        let of_designation =
            self.designated.iter().map(|&one| if is_true(one) { one } else { !one });
        chosen.chain(of_designation).map(|literal| !literal).collect()
    }
}

/// Makes a literal that says whether the value of a cell is designated. It means nothing if the cell leaves
/// a choice, and is then never asked.
fn is_designated(cell: &[Literal], designated: &[Literal], clauses: &mut Clauses) -> Literal {
    let answer = clauses.fresh();
    if cell.iter().filter(|&&literal| literal == TRUE).count() > 1 {
        return answer;
    }
    for (&has_the_value, &is_designated) in cell.iter().zip(designated) {
        clauses.add([!has_the_value, !is_designated, answer]);
        clauses.add([!has_the_value, is_designated, !answer]);
    }
    answer
}

fn true_ones(literals: &[Literal], is_true: impl Fn(Literal) -> bool) -> Set {
    set_of((0..literals.len()).filter(|&value| is_true(literals[value])))
}
