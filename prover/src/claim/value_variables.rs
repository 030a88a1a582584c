//! The start of an expansion, which gives each subformula a variable for each value.
//!
//! That start depends only on two counts. So the small claims of a file share it, and each takes a copy.

use gsix_check::syntax::tables::expansion::{Expansion, Part};
use gsix_check::syntax::tables::matrix::Matrix as Tables;
use gsix_check::syntax::tables::subformulas::Number;
use std::sync::OnceLock;

const MOST_VALUES: usize = 6;
const MOST_SUBFORMULAS: usize = 48;

/// The starts that have been needed so far, by the numbers of their values and of their subformulas.
static SHARED: [[OnceLock<Expansion>; MOST_SUBFORMULAS + 1]; MOST_VALUES + 1] =
    [const { [const { OnceLock::new() }; MOST_SUBFORMULAS + 1] }; MOST_VALUES + 1];

/// Returns an expansion that has the parts of all the subformulas, unless there are too many to share.
pub fn shared_start(tables: &Tables, subformula_count: usize) -> Option<Expansion> {
    let shared = SHARED.get(tables.values.len())?.get(subformula_count)?;
    let make = || {
        let mut start = Expansion::default();
        for number in (0..subformula_count).map(Number) {
            let added = start.add(Part::Subformula(number), tables);
            assert!(added.is_ok(), "so few variables pass no limit");
        }
        start
    };
    Some(shared.get_or_init(make).clone())
}
