//! A smallest sequent that is valid in one matrix and not in another. Its size is the number of its
//! variables and connectives, each as often as it occurs.

mod by_functions;
mod by_trial;
mod sequents;
pub mod shared;

pub use sequents::Sides;

use crate::functions::{Budget, Halt};
use crate::matrix::{Connective, Matrix};
use crate::options::deadline::Deadline;
use crate::syntax::term::Term;
use by_functions::Meets;
use by_trial::Trials;
use sequents::SequentSearch;

/// Each number of variables gets this much work, which takes about a tenth of a second.
const MOST_WORK: u64 = 1 << 27;
pub const MOST_VARIABLES: usize = 6;
const LARGEST_SEQUENT: usize = 40;

/// No sequent with at most this many variables and symbols separates the matrices.
#[derive(Clone, Copy)]
pub struct Reach {
    pub variables: usize,
    pub symbols: usize,
}

#[derive(Default)]
pub struct Separation {
    pub sequent: Option<Sides>,
    /// This is set if the search has seen every sequent that could be smaller.
    pub is_smallest: bool,
    /// Each of these has more variables and fewer symbols than the one before it.
    pub reach: Vec<Reach>,
    pub is_stopped: bool,
}

/// Looks for a smallest sequent that is valid in the first matrix and not in the second. Both must
/// have the same connectives, in one order.
pub fn smallest(
    matrices: [&Matrix; 2],
    variables: &[Term; MOST_VARIABLES],
    deadline: &Deadline,
    report: &dyn Fn(&str),
) -> Separation {
    let mut connectives = matrices.iter().flat_map(|matrix| &matrix.connectives);
    let has_choices = connectives.any(Connective::leaves_a_choice);
    // Variables that a countermodel gives one value can be made one, unless that joins two choices.
    let enough_variables = if has_choices { usize::MAX } else { matrices[1].values.len() };
    let algebra = by_functions::algebra(matrices);
    let mut found = Separation::default();
    // A sequent with more symbols would be no better than the one that has been found.
    let mut most_symbols = LARGEST_SEQUENT;
    for count in 1..=MOST_VARIABLES.min(enough_variables) {
        let mut search: Box<dyn SequentSearch> = if has_choices {
            Box::new(Trials::new(matrices, &variables[..count]))
        } else if let Some(meets) = Meets::new(matrices, &algebra, &variables[..count]) {
            Box::new(meets)
        } else {
            break;
        };
        let mut budget = Budget::new(MOST_WORK, deadline);
        let mut symbols = 0;
        while symbols < most_symbols {
            report(&format!("sequents of {} symbols in {count} variables", symbols + 1));
            match search.separating(symbols + 1, &mut budget) {
                Ok(None) => symbols += 1,
                Ok(Some(sides)) => {
                    found.sequent = Some(tidied(sides, variables));
                    most_symbols = symbols;
                }
                Err(halt) => {
                    found.is_stopped = halt == Halt::Deadline;
                    break;
                }
            }
        }
        found.reach.retain(|earlier| earlier.symbols > symbols);
        found.reach.push(Reach { variables: count, symbols });
        // A sequent has no more variables than symbols.
        let has_enough_variables = count >= enough_variables.min(most_symbols);
        found.is_smallest =
            found.sequent.is_some() && symbols == most_symbols && has_enough_variables;
        if found.is_smallest || found.is_stopped {
            break;
        }
    }
    found
}

/// Puts short formulas first, and renames the variables so that they first occur in their order.
fn tidied(mut sides: Sides, variables: &[Term]) -> Sides {
    for side in &mut sides {
        side.sort_by_key(Term::size);
    }
    let mut pending = Vec::from_iter(sides.iter().flatten().rev());
    let mut names = Vec::new();
    while let Some(term) = pending.pop() {
        if term.is_atom() && !names.contains(&term.name()) {
            names.push(term.name());
        }
        pending.extend(term.operands().iter().rev());
    }
    let renamed = |name: &str| variables.get(names.iter().position(|&known| known == name)?);
    sides.each_ref().map(|side| side.iter().map(|term| term.with_atoms(&renamed)).collect())
}
