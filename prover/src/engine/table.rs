//! The truth table, up to 256 rows at a time.

use super::subalgebra::SUBALGEBRAS;
use crate::Error;
use crate::options::deadline::Deadline;
use gsix_check::{Node, Sequent, Side, Value};
use std::array::from_fn;
use std::sync::OnceLock;

const MOST_VARIABLES: usize = 12;
/// This limits the number of rows times the number of formulas.
const MOST_ENTRIES: u64 = 1 << 38;
const WORDS: usize = 4;

/// A bit for each row of a block. Spare bits repeat earlier rows.
type Plane = [u64; WORDS];
/// The planes say whether the value is at least 1/3, n, b and 1. So ∧ and ∨ work plane by plane.
type Column = [Plane; 4];
const THRESHOLDS: [Value; 4] = [Value::OneThird, Value::Neither, Value::Both, Value::One];
const DESIGNATED: usize = 2;

fn digit(values: &[Value], number: usize, position: usize) -> Value {
    values[number / values.len().pow(position as u32) % values.len()]
}

fn column(value_in_row: impl Fn(usize) -> Value) -> Column {
    let bit = |row, threshold: Value| u64::from(value_in_row(row).meet(threshold) == threshold);
    THRESHOLDS.map(|t| from_fn(|word| (0..64).map(|k| bit(64 * word + k, t) << k).sum()))
}

/// The first variables vary within a block of rows, and the others from block to block.
struct Block {
    inner: Vec<Column>,
    constant: [Column; 6],
}

impl Block {
    fn of(subalgebra: usize) -> &'static Self {
        static BLOCKS: [OnceLock<Block>; SUBALGEBRAS.len()] = [const { OnceLock::new() }; _];
        let values = SUBALGEBRAS[subalgebra];
        BLOCKS[subalgebra].get_or_init(|| {
            let positions = 0..(64 * WORDS).ilog(values.len()) as usize;
            let inner =
                positions.map(|position| column(|row| digit(values, row, position))).collect();
            Self { inner, constant: Value::ALL.map(|value| column(|_| value)) }
        })
    }
}

/// A valuation under which the sequent fails, if there is one.
pub fn search(sequent: &Sequent, deadline: &Deadline) -> Result<Option<Vec<Value>>, Error> {
    let (nodes, variables) = (sequent.formulas.nodes(), sequent.formulas.names().len());
    if variables > MOST_VARIABLES || 6_u64.pow(variables as u32) * nodes.len() as u64 > MOST_ENTRIES
    {
        let limit =
            format!("at most {MOST_VARIABLES} variables, and {MOST_ENTRIES} rows times formulas");
        return Err(Error::Refused(format!(
            "the truth table takes {limit} (a limit); try --engine auto"
        )));
    }
    search_in(SUBALGEBRAS.len() - 1, sequent, nodes.len(), deadline)
}

/// The sequent's own formulas are the first `original_count` of its table.
pub fn search_in(
    subalgebra: usize,
    sequent: &Sequent,
    original_count: usize,
    deadline: &Deadline,
) -> Result<Option<Vec<Value>>, Error> {
    let (nodes, variables) =
        (&sequent.formulas.nodes()[..original_count], sequent.formulas.names().len());
    let (values, Block { inner, constant }) = (SUBALGEBRAS[subalgebra], Block::of(subalgebra));
    let outer_variables = variables.saturating_sub(inner.len());
    let mut columns = vec![constant[0]; nodes.len()];
    for block in 0..values.len().pow(outer_variables as u32) {
        deadline.check_at_times(if nodes.len() < 1000 { block } else { 0 })?;
        for (index, &node) in nodes.iter().enumerate() {
            let of = |formula: gsix_check::Formula| &columns[formula.index()];
            columns[index] = match node {
                Node::Variable(variable) => match (variable as usize).checked_sub(inner.len()) {
                    None => inner[variable as usize],
                    Some(position) => constant[digit(values, block, position) as usize],
                },
                Node::Bottom => constant[Value::Zero as usize],
                Node::Top => constant[Value::One as usize],
                Node::Not(a) => from_fn(|plane| of(a)[3 - plane].map(|word| !word)),
                Node::Nabla(a) => [of(a)[0]; 4],
                Node::And(a, b) => from_fn(|plane| from_fn(|w| of(a)[plane][w] & of(b)[plane][w])),
                Node::Or(a, b) => from_fn(|plane| from_fn(|w| of(a)[plane][w] | of(b)[plane][w])),
            };
        }
        let failing = sequent.signed().fold([u64::MAX; WORDS], |rows: Plane, signed| {
            let flip = if signed.side() == Side::Left { 0 } else { u64::MAX };
            from_fn(|word| {
                rows[word] & (columns[signed.formula().index()][DESIGNATED][word] ^ flip)
            })
        });
        if let Some(word) = failing.iter().position(|&rows| rows != 0) {
            let row = 64 * word + failing[word].trailing_zeros() as usize;
            let inner = (0..inner.len()).map(|position| digit(values, row, position));
            let outer = (0..outer_variables).map(|position| digit(values, block, position));
            return Ok(Some(inner.chain(outer).take(variables).collect()));
        }
    }
    Ok(None)
}
