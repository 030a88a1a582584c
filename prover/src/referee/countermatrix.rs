//! Looks for a matrix in which every rule holds and a valid sequent fails. Identity, weakening and cut hold
//! in any matrix, so that sequent then has no derivation even with cut.

use super::bench::Bench;
use crate::calculus::sequent::{Sequent, instance, sides};
use crate::explore::finding::search::Problem;
use crate::matrix::{Matrix, name::Name};
use crate::read::open::{OpenClaim, OpenFile};
use anyhow::Result;

const MOST_VALUES: usize = 6;
/// For each number of values, the grounding may have this many clauses, and the solver may do that much work.
const MOST_CLAUSES: f64 = 300_000.0;
const MOST_WORK: u64 = 3_000_000;

pub struct Countermatrix {
    pub matrix: Matrix,
    /// This has a claim for each rule, and then the denial of the witness.
    pub claims: OpenFile,
}

pub fn find(bench: &Bench, witness: &Sequent) -> Result<Option<Countermatrix>> {
    let mut claims = Vec::new();
    for (rule, written) in bench.calculus.rules().iter().zip(&bench.calculus.file.rules) {
        let schemas = rule.premises.iter().chain([&rule.conclusion]);
        let sequents = schemas.map(|schema| sides(&instance(schema, &rule.variables))).collect();
        claims.push(OpenClaim { name: written.name.clone(), sequents, valid: true });
    }
    claims.push(OpenClaim { name: "witness".into(), sequents: vec![sides(witness)], valid: false });
    let Some(claims) = OpenFile::of_terms(&bench.language.connectives, &claims)? else {
        return Ok(None);
    };
    let Some(mut matrix) = smallest_within_reach(&claims, bench)? else { return Ok(None) };
    matrix.given_name = Some(Name::own("The countermatrix")?);
    Ok(Some(Countermatrix { matrix, claims }))
}

fn smallest_within_reach(claims: &OpenFile, bench: &Bench) -> Result<Option<Matrix>> {
    let deadline = &bench.effort.deadline;
    let Some(problem) = Problem::new(claims, None) else { return Ok(None) };
    for size in (2..=MOST_VALUES).take_while(|&size| problem.clause_count(size) <= MOST_CLAUSES) {
        let mut search = problem.with_values(size, deadline)?;
        if search.settles_within(MOST_WORK, deadline)?
            && let Some(matrix) = search.next_matrix(deadline)?
        {
            return Ok(Some(matrix));
        }
    }
    Ok(None)
}
