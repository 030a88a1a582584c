//! Moves a countermodel into the smallest subalgebra that has one.

use super::closure::Closure;
use super::cut_free::{CutFreeSearch, Found};
use super::subalgebra::{SUBALGEBRAS, index_of};
use super::table;
use crate::Error;
use crate::options::deadline::Deadline;
use crate::proof::Evidence;
use gsix_check::Value::{self, Both, Neither, OneThird};
use gsix_check::{Node, Sequent};

/// Rows times formulas, up to which a truth table is quicker than a search.
const MOST_ENTRIES: u64 = 1 << 22;
/// A sequent of at most this many formulas could have been typed by a person, and gets the longer
/// search in each subalgebra.
const TYPED_FORMULAS: usize = 400;
const TYPED_WORK: u64 = 10_000_000;
const WORK: u64 = 300_000;
const MOST_FORMULAS: usize = 20_000;

/// The sequent's own formulas are the first `original_count` of its table. If time runs out, the
/// countermodel stays as it is.
pub fn simplify(
    sequent: &Sequent,
    original_count: usize,
    found: Vec<Value>,
    deadline: &Deadline,
) -> Vec<Value> {
    let size = SUBALGEBRAS[index_of(found.iter().copied())].len();
    let smaller = SUBALGEBRAS
        .iter()
        .take_while(|values| values.len() < size && original_count <= MOST_FORMULAS);
    for (index, values) in smaller.enumerate() {
        let rows = (values.len() as u64).saturating_pow(found.len() as u32);
        let within = match rows.saturating_mul(original_count as u64) <= MOST_ENTRIES {
            true => table::search_in(index, sequent, original_count, deadline),
            false => search_in(values, sequent, original_count, deadline),
        };
        match within {
            Ok(None) => {}
            Ok(Some(simpler)) => return simpler,
            Err(_) => break,
        }
    }
    found
}

fn search_in(
    values: &[Value],
    sequent: &Sequent,
    original_count: usize,
    deadline: &Deadline,
) -> Result<Option<Vec<Value>>, Error> {
    let mut confined = confined(sequent, values).map_err(Error::table_full)?;
    let closure = Closure::new(&mut confined, deadline)?;
    let mut search = CutFreeSearch::new(&closure);
    Ok(
        match search
            .run(if original_count <= TYPED_FORMULAS { TYPED_WORK } else { WORK }, deadline)?
        {
            Some(Found::Open)
                if let Evidence::Countermodel(found) = search.evidence(Found::Open) =>
            {
                Some(found)
            }
            _ => None,
        },
    )
}

/// A sequent that has just the countermodels in a subalgebra.
fn confined(sequent: &Sequent, values: &[Value]) -> Result<Sequent, gsix_check::Error> {
    let Sequent { formulas: mut table, mut left, mut right } = sequent.clone();
    for name in sequent.formulas.names() {
        let p = table.variable(name)?;
        let not_p = table.intern(Node::Not(p))?;
        // These are designated at b alone, everywhere but at n, and everywhere but at 0 and 1.
        let glut = table.intern(Node::And(p, not_p))?;
        let no_gap = table.intern(Node::Or(p, not_p))?;
        let middle = table.intern(Node::Nabla(glut))?;
        match [OneThird, Both, Neither].map(|value| values.contains(&value)) {
            [false, false, false] => right.push(middle),
            [false, true, _] => {
                let classical = table.intern(Node::Not(middle))?;
                left.push(table.intern(Node::Or(classical, glut))?);
            }
            [false, _, true] => right.push(table.intern(Node::And(middle, no_gap))?),
            [true, has_both, has_neither] => {
                right.extend((!has_both).then_some(glut));
                left.extend((!has_neither).then_some(no_gap));
            }
        }
    }
    for side in [&mut left, &mut right] {
        side.sort_unstable();
        side.dedup();
    }
    Ok(Sequent { formulas: table, left, right })
}
