//! Tells matrices apart that differ in more than the numbering of their values.

use crate::Error;
use crate::matrix::{Matrix, cell_index, members, set_of, tuples};
use crate::options::deadline::Deadline;
use gsix_check::syntax::tables::matrix::{Designation, Set};
use std::collections::HashMap;

/// Some counts about a value, which an isomorphism keeps.
type Profile = Vec<usize>;

/// Matrices with the same values and connectives, of which no two are isomorphic.
#[derive(Default)]
pub struct Classes {
    /// The key is the profiles of all the values, in rising order.
    known: HashMap<Vec<Profile>, Vec<(Matrix, Vec<Profile>)>>,
}

impl Classes {
    /// Adds the matrix, unless it is isomorphic to an earlier one. Returns whether it was added.
    pub fn insert(&mut self, matrix: &Matrix, deadline: &Deadline) -> Result<bool, Error> {
        let profiles = Vec::from_iter((0..matrix.values.len()).map(|value| profile(matrix, value)));
        let mut key = profiles.clone();
        key.sort();
        let similar = self.known.entry(key).or_default();
        for (other, its_profiles) in &*similar {
            let pair =
                Pair { matrices: [matrix, other], profiles: [&profiles, its_profiles], deadline };
            if pair.can_extend(&mut Vec::new())? {
                return Ok(false);
            }
        }
        similar.push((matrix.clone(), profiles));
        Ok(true)
    }
}

fn profile(matrix: &Matrix, value: usize) -> Profile {
    let has_it = |set: Set| set >> value & 1 == 1;
    let designations = || matrix.designations.iter();
    let mut counts = vec![
        designations().filter(|one| has_it(one.left)).count(),
        designations().filter(|one| has_it(one.right)).count(),
    ];
    for connective in &matrix.connectives {
        let cells = || {
            matrix
                .tuples(connective.arity)
                .zip(&connective.cells)
                .filter(|(_, cell)| has_it(**cell))
        };
        counts.push(cells().count());
        for position in 0..connective.arity {
            counts.push(cells().filter(|(operands, _)| operands[position] == value).count());
        }
    }
    counts
}

struct Pair<'a> {
    matrices: [&'a Matrix; 2],
    profiles: [&'a [Profile]; 2],
    deadline: &'a Deadline,
}

impl Pair<'_> {
    /// Tells whether the images of the first values are those of an isomorphism. It recurses once for
    /// each value, and a matrix has at most 64.
    fn can_extend(&self, images: &mut Vec<usize>) -> Result<bool, Error> {
        self.deadline.check()?;
        let [first, second] = self.profiles;
        let Some(profile) = first.get(images.len()) else {
            return Ok(self.keeps_designations(images));
        };
        for image in (0..second.len()).filter(|&image| second[image] == *profile) {
            if images.contains(&image) {
                continue;
            }
            images.push(image);
            if self.keeps_cells(images) && self.can_extend(images)? {
                return Ok(true);
            }
            images.pop();
        }
        Ok(false)
    }

    /// Tests the cells whose operands have images, as far as their values have images too.
    fn keeps_cells(&self, images: &[usize]) -> bool {
        let [first, second] = self.matrices;
        let count = first.values.len();
        let all_images = set_of(images.iter().copied());
        first.connectives.iter().zip(&second.connectives).all(|(one, other)| {
            tuples(images.len(), one.arity).all(|operands| {
                let index = cell_index(count, operands.iter().copied());
                let its_index = cell_index(count, operands.iter().map(|&value| images[value]));
                image_of(one.cells[index], images) == other.cells[its_index] & all_images
            })
        })
    }

    fn keeps_designations(&self, images: &[usize]) -> bool {
        let [first, second] = self.matrices;
        first.designations.iter().all(|one| {
            let [left, right] = [one.left, one.right].map(|set| image_of(set, images));
            second.designations.contains(&Designation { left, right })
        })
    }
}

/// Values without an image are left out.
pub fn image_of(set: Set, images: &[usize]) -> Set {
    set_of(members(set).filter_map(|value| images.get(value).copied()))
}
