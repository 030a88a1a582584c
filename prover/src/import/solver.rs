//! The exchange with other SAT solvers: our encoding out, their answer in.

use super::answer::{Answer, classify};
use super::imported::certified;
use super::{lrat, model};
use crate::claim::Claim;
use crate::claim::in_six::bring_within;
use crate::engine::closure::Closure;
use crate::engine::sat::Cuts;
use crate::engine::sat::encoding::Encoding;
use crate::error::Wrong;
use crate::options::deadline::Deadline;
use crate::proof::Evidence;
use crate::proof::certificate::Certified;
use crate::proof::table::{in_printed_order, print_formula};
use crate::read::dimacs::Problem;
use crate::read::format::{Comments, Formatted};
use crate::read::{self, Reading, Source};
use anyhow::{Result, ensure};
use std::fmt::Write;
use std::io::Read;

const CLAIM_COMMENT: &str = "c gsix claim: ";
/// In that comment, this stands for the line end after a definition or a range.
const LINE_END: &str = "¶";
/// Some DIMACS readers refuse a long line.
const COMMENT_CHARACTERS: usize = 200;
/// Printing a formula can cost its depth, so only this many variables are explained.
const MOST_EXPLAINED: usize = 1000;
const EXPLAINED_BYTES: usize = 60;

/// Writes the clauses of a claim as DIMACS, with the claim itself in the comments.
pub fn encode(reading: &mut Reading, source: &Source) -> Result<String> {
    let Formatted { lines, claims, .. } = reading.formatted(source, Comments::Dropped)?;
    ensure!(claims.len() == 1, "expected one claim, found {}", claims.len());
    // The encoding depends on the order of the formula table, and must not on how it was typed.
    let mut sequent = in_printed_order(&claims[0].sequent())?;
    let closure = Closure::new(&mut sequent, &Deadline::default())?;
    let encoding = Encoding::new(&closure, Cuts::Allowed, &Deadline::default())?;
    let mut text = String::new();
    for piece in Vec::from_iter(lines.join(LINE_END).chars()).chunks(COMMENT_CHARACTERS) {
        writeln!(text, "{CLAIM_COMMENT}{}", String::from_iter(piece))?;
    }
    text += "c unsatisfiable exactly when the sequent is valid\n";
    for (number, &formula) in (1..=MOST_EXPLAINED).zip(&encoding.cnf.variables) {
        let formula = print_formula(&closure.sequent.formulas, formula, EXPLAINED_BYTES);
        writeln!(text, "c {number}: {formula} is designated")?;
    }
    writeln!(text, "p cnf {} {}", encoding.cnf.variables.len(), encoding.cnf.clauses.len())?;
    for clause in encoding.cnf.clauses.iter() {
        clause.iter().try_for_each(|&signed| write!(text, "{} ", encoding.cnf.literal(signed)))?;
        text += "0\n";
    }
    Ok(text)
}

/// What a solver was asked.
pub struct Question {
    pub claim: Claim,
    /// This is set if the claim is a DIMACS problem, which the solver may have been given as it is.
    pub problem: Option<Problem>,
}

impl Question {
    /// The output of [`encode`] stands for the claim that it encodes, not for a problem of its own.
    pub fn read(reading: &mut Reading, source: &Source) -> Result<Self> {
        let lines = source.text.trim_start_matches('\u{FEFF}').lines();
        let encoded = String::from_iter(lines.map_while(|line| line.strip_prefix(CLAIM_COMMENT)));
        if !encoded.is_empty() {
            let lines = Source::typed(encoded.replace(LINE_END, "\n"));
            return Ok(Self { claim: Reading::default().one(&lines)?, problem: None });
        }
        Ok(match read::problem(source)? {
            Some(problem) => Self { claim: problem.claim.clone().into(), problem: Some(problem) },
            None => Self { claim: reading.one(source)?, problem: None },
        })
    }

    /// `open` gives an LRAT refutation or a model. For a DIMACS problem it may be called twice: the
    /// answer is to the problem itself, or else to its encoding.
    pub fn import<R: Read>(&self, open: impl Fn() -> Result<R>, cuts: Cuts) -> Result<Certified> {
        let deadline = &Deadline::default();
        let certify = |encoding: &Encoding| {
            let mut evidence = match classify(open()?)? {
                Answer::Model(text) => encoding.countermodel(&model::read(&text, encoding)?),
                Answer::Proof(source) => Evidence::Derivation(lrat::read(source, encoding, cuts)?),
            };
            if let Evidence::Countermodel(values) = &mut evidence
                && let Some(range) = self.claim.logic.range()
            {
                bring_within(range, encoding.sequent(), values);
            }
            certified(encoding.sequent(), evidence)
        };
        let certify_for_encoding = || {
            let mut sequent = in_printed_order(&self.claim.sequent())?;
            let closure = Closure::new(&mut sequent, deadline)?;
            certify(&Encoding::new(&closure, Cuts::Allowed, deadline)?)
        };
        let Some(Problem { claim, clauses }) = &self.problem else { return certify_for_encoding() };
        let mut sequent = claim.sequent.clone();
        match certify(&Encoding::of_problem(&Closure::new(&mut sequent, deadline)?, clauses)) {
            Err(fault) if fault.is::<Wrong>() => certify_for_encoding().map_err(|_| fault),
            other => other,
        }
    }
}
