//! Referees a user's calculus. Nothing here is certified: it makes the claims that will be.
//!
//! A calculus is complete if it derives the rules of a generated one. `signatures` lists the generated
//! calculi that are worth trying, and `obligations` derives their rules. Where that fails, `witness` looks
//! for a valid sequent with no derivation, `closing` for the rule that is missing, and `countermatrix` for a
//! matrix that shows that cut does not help. `judgement` puts these together.

mod bench;
pub mod claims;
mod closing;
mod countermatrix;
mod formulas;
pub mod judgement;
mod obligations;
mod redundancy;
mod signatures;
mod validity;
mod witness;
