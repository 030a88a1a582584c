//! A smallest sequent that is valid in one matrix and not in another. Its size is the number of its
//! variables and connectives, each as often as it occurs.

mod by_functions;
mod by_trial;
pub mod shared;

use super::search::{Budget, Halt};
use super::{Connective, Matrix, term::Term};
use crate::engine::deadline::Deadline;

/// For each number of variables: about a tenth of a second.
const MOST_WORK: u64 = 1 << 27;
pub const MOST_VARIABLES: usize = 6;
const LARGEST_SEQUENT: usize = 40;

/// The formulas on the left, and those on the right.
pub type Sides = [Vec<Term>; 2];

/// No sequent with at most so many variables and so many symbols separates them.
#[derive(Clone, Copy)]
pub struct Reach {
    pub variables: usize,
    pub symbols: usize,
}

#[derive(Default)]
pub struct Separation {
    pub sequent: Option<Sides>,
    /// Whether the search has seen all that could be smaller.
    pub is_smallest: bool,
    /// With ever more variables, and ever fewer symbols.
    pub reach: Vec<Reach>,
    pub is_stopped: bool,
}

/// A search with a fixed number of variables, which goes up in size.
trait Sequents {
    /// Each size is asked for in turn, from 1.
    fn separating(&mut self, size: usize, budget: &mut Budget) -> Result<Option<Sides>, Halt>;
}

/// The matrix where it must be valid comes first. Both have the same connectives, in one order.
pub fn smallest(
    matrices: [&Matrix; 2],
    variables: &[Term; MOST_VARIABLES],
    deadline: &Deadline,
    report: &dyn Fn(&str),
) -> Separation {
    let has_choices =
        matrices.iter().flat_map(|own| &own.connectives).any(Connective::leaves_a_choice);
    // Variables that a countermodel gives one value can be made one, unless that joins two choices.
    let enough = if has_choices { usize::MAX } else { matrices[1].values.len() };
    let algebra = by_functions::algebra(matrices);
    let (mut found, mut largest) = (Separation::default(), LARGEST_SEQUENT);
    for count in 1..=MOST_VARIABLES.min(enough) {
        let sequents: Option<Box<dyn Sequents>> = match has_choices {
            true => Some(Box::new(by_trial::Trials::new(matrices, &variables[..count]))),
            false => by_functions::Meets::new(matrices, &algebra, &variables[..count])
                .map(|own| Box::new(own) as _),
        };
        let Some(mut sequents) = sequents else { break };
        let (mut budget, mut symbols) = (Budget::new(MOST_WORK, deadline), 0);
        while symbols < largest {
            report(&format!("sequents of {} symbols in {count} variables", symbols + 1));
            match sequents.separating(symbols + 1, &mut budget) {
                Ok(None) => symbols += 1,
                Ok(Some(sides)) => (found.sequent, largest) = (Some(sides), symbols),
                Err(halt) => {
                    found.is_stopped = halt == Halt::Deadline;
                    break;
                }
            }
        }
        found.reach.retain(|earlier| earlier.symbols > symbols);
        found.reach.push(Reach { variables: count, symbols });
        // A sequent has no more variables than symbols.
        found.is_smallest =
            found.sequent.is_some() && symbols == largest && count >= enough.min(largest);
        if found.is_smallest || found.is_stopped {
            break;
        }
    }
    Separation { sequent: found.sequent.map(|sides| tidied(sides, variables)), ..found }
}

/// Short formulas come first, and the variables in their order.
fn tidied(mut sides: Sides, variables: &[Term]) -> Sides {
    sides.iter_mut().for_each(|side| side.sort_by_key(Term::size));
    let mut pending = Vec::from_iter(sides.iter().flatten().rev());
    let mut names = Vec::new();
    while let Some(term) = pending.pop() {
        names.extend(Some(term.name()).filter(|name| term.is_atom() && !names.contains(name)));
        pending.extend(term.operands().iter().rev());
    }
    let renamed = |name: &str| variables.get(names.iter().position(|own| *own == name)?);
    sides.each_ref().map(|side| side.iter().map(|term| term.with_atoms(&renamed)).collect())
}

/// The values with which a formula on the left, and one on the right, lets a sequent fail.
fn failing(matrix: &Matrix) -> [u64; 2] {
    let [left, right] = matrix.designated_sets();
    [left, matrix.all_values() & !right]
}
