//! One run of the checker: read the claims, check the certificates, and take the verdict.
//!
//! The report is shown each claim and each result. It can veto a certificate, and never stand in for
//! one: a certificate that its threads left out counts as not checked.

use crate::kernel::fault::Cause::Unreadable;
use crate::lenient::{DECODE, LATEX};
use crate::report::{self, Report, Request};
use crate::syntax::fault::{Cause, Result};
use crate::syntax::{reader, strict, text};
use crate::verdict::{Established, Exit, Fact, Outcome, Rejection, verdict, verify};
use std::io::{self, Read};
use std::path::Path;
use std::sync::{Arc, OnceLock};

/// Opens a file, on a disk or in a browser.
pub type Open = fn(&Path) -> io::Result<Box<dyn Read>>;

/// Gives the exit code of the run, or else the fault that kept the claims from being read.
pub fn audit(request: &Request, open: Open, report: &mut Report) -> Result<Exit> {
    let claims = read_claims(request, open, report)?;
    let outcomes = check_all(request, open, report);
    Ok(verdict(&claims, &outcomes))
}

fn read_claims(request: &Request, open: Open, report: &mut Report) -> Result<Vec<Fact>> {
    // A claim that reaches the verdict passes through `lenient/` only by these two functions.
    let (decode, latex) = if request.strict { (None, None) } else { (DECODE, LATEX) };
    let text = match (&request.claims, &request.claim) {
        (Some(path), _) => text::read(open(path), decode).map_err(|cause| cause.at(0))?,
        (None, Some(claim)) => claim.clone(),
        (None, None) => return Ok(Vec::new()),
    };
    let text = Arc::new(text);
    report.see_text(&text, latex);
    if request.strict {
        strict::file::check(&text)?;
    }
    let mut claims = Vec::new();
    for read in reader::claims(&text, latex) {
        let (line, claim) = read?;
        let fact = Fact::of(&claim.sequent, claim.valid);
        // The report gets a copy, so it cannot rewrite a claim.
        report.see_claim(line, claim.name, fact.clone());
        claims.push(fact);
    }
    let must_be_one = request.claim.is_some();
    if claims.is_empty() || (must_be_one && claims.len() > 1) {
        return Err(Cause::ClaimCount(claims.len()).at(0));
    }
    Ok(claims)
}

/// Checks the certificates on several threads, and gives their outcomes in their order.
fn check_all(request: &Request, open: Open, report: &Report) -> Vec<Outcome> {
    let outcomes = Vec::from_iter(request.certificates.iter().map(|_| OnceLock::new()));
    report::on_threads(outcomes.len(), |index| {
        outcomes[index].get_or_init(|| check(index, request, open, report));
    });
    let unless_left_out =
        |outcome: OnceLock<_>| outcome.into_inner().unwrap_or(Err(Exit::NoVerdict));
    outcomes.into_iter().map(unless_left_out).collect()
}

/// Checks the certificate with this index. The report words each refusal, and chooses its exit code.
/// Even if it chose 0, [`verdict`] would not count that as success.
fn check(index: usize, request: &Request, open: Open, report: &Report) -> Outcome {
    let checked = match open(&request.certificates[index]) {
        Ok(mut file) => verify(&mut file, |_, _| {}),
        Err(error) => Err(Rejection(Unreadable(error).fault(), Box::default())),
    };
    let verified = checked.map_err(|rejection| report.see_rejection(index, &rejection))?;
    if request.cut_free && verified.findings().uses_cut {
        return Err(report.see_cut(index));
    }
    let established = Established::by(&verified);
    report.see_verified(index, &verified, established.fact())?;
    Ok(established)
}
