//! Decides a claim in truth tables by reasoning about the order of its values.
//!
//! The claim's sequent has a variable for each subformula and value, and a formula for each cell. A solver
//! that gets those must try value after value. Here it gets only the *bounds* "φ has at most rank k", each a
//! disjunction of φ's variables, and a clause for each block of a table. A clause that its refutation uses
//! is then derived from the cells, as a lemma.
//!
//! Nothing says that a subformula has only one value. Of several it has the one with the lowest rank, which
//! is all that the bounds can see.

mod clauses;
mod derivation;
mod formulas;
mod problem;

pub use problem::ByOrder;
