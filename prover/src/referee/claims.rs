//! The claims that say that a rule is sound, and that it is invertible.

use crate::calculus::users::UsersCalculus;
use crate::claim::Claim;
use crate::matrix::{Matrix, members};
use crate::read::ClaimWriter;
use crate::read::rules::{Contexts, WrittenRule};
use crate::syntax::term::Term;
use anyhow::{Result, ensure};
use gsix_check::syntax::condition::{Sides, premises_and_conclusion};
use gsix_check::syntax::tables::matrix::Designation;

pub struct RuleClaims {
    pub soundness: Claim,
    /// Each says that one premise follows from the conclusion.
    pub inverses: Vec<Claim>,
}

/// The rules keep their names, and `writer` has taken those afterwards.
pub fn of_rules(calculus: &UsersCalculus, writer: &mut ClaimWriter) -> Result<Vec<RuleClaims>> {
    let matrix = &calculus.system.matrix;
    ensure!(
        matrix.designations.iter().all(|one| one.left & !one.right == 0),
        "a calculus has the axiom α ⇒ α, but that is not valid in this logic"
    );
    let rules = &calculus.file.rules;
    let context = context(matrix, writer)?;
    let in_context = |rule: &WrittenRule| {
        if rule.sequents.len() == 1 || rule.contexts == Contexts::Changed {
            return rule.sequents.clone();
        }
        let widened = |[left, right]: &Sides<Term>| {
            [[&context[0][..], left].concat(), [right, &context[1][..]].concat()]
        };
        rule.sequents.iter().map(widened).collect()
    };
    let mut all = Vec::new();
    for rule in rules {
        all.push(RuleClaims {
            soundness: writer.claim(&rule.name, &in_context(rule))?,
            inverses: Vec::new(),
        });
    }
    for (rule, claims) in rules.iter().zip(&mut all) {
        let sequents =
            if rule.shares_its_contexts() { in_context(rule) } else { rule.as_written.clone() };
        let (premises, conclusion) = premises_and_conclusion(&sequents);
        for (number, premise) in (1..).zip(premises) {
            let name = format!("{}.inverse_{number}", rule.name);
            claims.inverses.push(writer.claim(&name, &[conclusion.clone(), premise.clone()])?);
        }
    }
    Ok(all)
}

/// With one designation, a context either makes every sequent of a rule hold or plays no part, and so it is
/// left out. With several, it can make them hold under all designations but one. So it needs variables.
fn context(matrix: &Matrix, writer: &ClaimWriter) -> Result<Sides<Term>> {
    if !matrix.has_degrees() {
        return Ok([Vec::new(), Vec::new()]);
    }
    let all = &matrix.designations;
    ensure!(
        all.iter().all(|one| one.right != matrix.all_values()),
        "a designated set has every value, and no rule can be tested under that set"
    );
    let count = if all.iter().all(|&one| is_singled_out_by_a_pair(one, matrix)) {
        1
    } else {
        all.len() - 1
    };
    Ok(["Γ", "Σ"].map(|letter| {
        let plain = if count == 1 { Some(letter.to_string()) } else { None };
        let names = plain.into_iter().chain((1..).map(|number| format!("{letter}_{number}")));
        names
            .filter(|name| writer.is_free(name))
            .take(count)
            .map(|name| Term::atom(&name))
            .collect()
    }))
}

/// Tells whether some values make `p ⇒ q` fail under this designation and under no other.
fn is_singled_out_by_a_pair(designation: Designation, matrix: &Matrix) -> bool {
    let fails_only_here = |left: usize, right: usize| {
        let fails = |one: &&Designation| one.left >> left & 1 == 1 && one.right >> right & 1 == 0;
        matrix.designations.iter().filter(fails).all(|&one| one == designation)
    };
    let undesignated = members(matrix.all_values() - designation.right);
    members(designation.left)
        .any(|left| undesignated.clone().any(|right| fails_only_here(left, right)))
}
