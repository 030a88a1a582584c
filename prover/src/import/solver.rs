//! The exchange with other SAT solvers: our encoding out, their answer in.

use super::{Wrong, lrat, model};
use crate::engine::sat::encoding::Encoding;
use crate::engine::{closure::Closure, deadline::Deadline};
use crate::proof::{Evidence, document::Document, table::print_formula};
use crate::{Certificate, input};
use anyhow::{Result, bail};
use gsix_check::{Claim, Sequent};
use std::ffi::OsStr;
use std::fmt::Write;
use std::io::{BufRead, BufReader, Read};

const CLAIM_COMMENT: &str = "c gsix claim: ";
/// Some DIMACS readers refuse a long line.
const COMMENT_CHARACTERS: usize = 200;
/// Printing a formula can cost its depth, so only this many variables are explained.
const MOST_EXPLAINED: usize = 1000;

/// The encoding depends on the order of the formula table. Printing and parsing fixes that order.
fn canonical(sequent: &Sequent) -> Result<Sequent> {
    Ok(sequent.print(true, usize::MAX).parse::<Claim>()?.sequent)
}

pub fn encode(claim: &Claim) -> Result<String> {
    let statement = claim.sequent.print(claim.valid, usize::MAX);
    let mut sequent = canonical(&claim.sequent)?;
    let closure = Closure::new(&mut sequent, &Deadline::default())?;
    let encoding = Encoding::new(&closure, &Deadline::default())?;
    let mut text = String::new();
    for piece in Vec::from_iter(statement.chars()).chunks(COMMENT_CHARACTERS) {
        writeln!(text, "{CLAIM_COMMENT}{}", String::from_iter(piece))?;
    }
    text += "c unsatisfiable exactly when the sequent is valid\n";
    for (number, &formula) in (1..=MOST_EXPLAINED).zip(&encoding.variables) {
        let formula = print_formula(&closure.sequent.formulas, formula, 60);
        writeln!(text, "c {number}: {formula} is designated")?;
    }
    writeln!(text, "p cnf {} {}", encoding.variables.len(), encoding.clauses.len())?;
    for clause in encoding.clauses.iter() {
        clause.iter().try_for_each(|&signed| write!(text, "{} ", encoding.literal(signed)))?;
        text += "0\n";
    }
    Ok(text)
}

/// The output of [`encode`] stands for the claim that it encodes, not for a problem of its own.
pub fn read_claim(argument: &OsStr) -> Result<Sequent> {
    let Some(text) = input::file_text(argument)? else {
        return Ok(input::one(input::read(argument)?)?.sequent);
    };
    let encoded =
        String::from_iter(text.lines().map_while(|line| line.strip_prefix(CLAIM_COMMENT)));
    Ok(match encoded.as_str() {
        "" => input::one(input::parse_file(argument.as_ref(), &text)?)?.sequent,
        statement => statement.parse::<Claim>()?.sequent,
    })
}

/// `answer` is an LRAT refutation of the sequent's encoding, or a model of it.
pub fn import(sequent: &Sequent, answer: impl Read) -> Result<Certificate> {
    let mut sequent = canonical(sequent)?;
    let closure = Closure::new(&mut sequent, &Deadline::default())?;
    let encoding = Encoding::new(&closure, &Deadline::default())?;
    let mut answer = BufReader::with_capacity(1 << 16, answer);
    let evidence = match skip_comments(&mut answer)? {
        start if start.starts_with(b"s UNSAT") || start.starts_with(b"UNSAT") => {
            bail!("this says that there is a refutation; give the solver's LRAT file")
        }
        [b's' | b'v' | b'S', ..] => encoding.countermodel(&model::read(answer, &encoding)?),
        _ => Evidence::Derivation(lrat::read(answer, &encoding)?),
    };
    let certificate = Certificate::from_document(&Document::new(closure.sequent, evidence));
    Ok(certificate.map_err(|error| Wrong(error.message))?)
}

fn skip_comments(answer: &mut impl BufRead) -> Result<&[u8]> {
    while let [b'c' | b'\r' | b'\n', ..] = answer.fill_buf()? {
        answer.skip_until(b'\n')?;
    }
    Ok(answer.fill_buf()?)
}
