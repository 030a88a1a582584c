//! Sets and tuples of values, in a matrix of any size.

use gsix_check::syntax::tables::matrix::Set;

pub fn set_of(values: impl IntoIterator<Item = usize>) -> Set {
    values.into_iter().fold(0, |set, value| set | 1 << value)
}

/// Lists the values of a set in rising order.
pub fn members(set: Set) -> impl Iterator<Item = usize> + Clone {
    let without_lowest = |rest: &Set| Some(rest & rest.wrapping_sub(1));
    let rests = std::iter::successors(Some(set), without_lowest);
    rests.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
}

/// Returns the index of the cell that a table has for these operands.
pub fn cell_index(value_count: usize, operands: impl IntoIterator<Item = usize>) -> usize {
    operands.into_iter().fold(0, |index, operand| index * value_count + operand)
}

/// Returns the indices of those cells of a table that have each operand in its set.
pub fn cell_indices(value_count: usize, operands: impl IntoIterator<Item = Set>) -> Vec<usize> {
    let mut indices = vec![0];
    for set in operands {
        let extended = |index: usize| members(set).map(move |value| index * value_count + value);
        indices = indices.into_iter().flat_map(extended).collect();
    }
    indices
}

/// Lists every tuple of `length` numbers below `base`, with the last number changing fastest.
/// Each tuple is made from the one before it, as there may be too many to count.
pub fn tuples(base: usize, length: usize) -> impl Iterator<Item = Vec<usize>> {
    let next = move |tuple: &Vec<usize>| {
        let raised = tuple.iter().rposition(|&digit| digit + 1 < base)?;
        let mut next = tuple.clone();
        next[raised] += 1;
        next[raised + 1..].fill(0);
        Some(next)
    };
    std::iter::successors(Some(vec![0; length]), next)
}
