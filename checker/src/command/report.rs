//! Checks one certificate under the options given, and says what came of it.

use crate::{arguments::Options, inputs};
use gsix_check::{Claim, Error, ErrorKind, Verified, check};
use serde_json::{Value as Json, json};
use std::path::Path;

/// Exit codes. Among several, the highest counts.
pub const PASSED: u8 = 0;
pub const REJECTED: u8 = 1;
pub const NO_VERDICT: u8 = 2;

/// The most bytes of a side in the text output.
const SHOWN_BYTES: usize = 1000;

const IF_DAMAGED: &str = "`*.gsix binary` in .gitattributes stops line-end conversion to CRLF";
const IF_OTHER: &str = "a Git LFS pointer needs `git lfs pull`, and a claims file --claims";

/// A claim id, and whether its sequent is valid.
pub type Fact = (String, bool);

pub type Reports<'a> = &'a mut dyn Iterator<Item = anyhow::Result<(&'a Path, Report)>>;

/// What one certificate, or one claim that lacks a certificate, adds to the output.
pub struct Report {
    pub exit: u8,
    pub text: String,
    pub json: Json,
    /// Set if the certificate is accepted.
    pub fact: Option<Fact>,
}

impl Report {
    fn failure(exit: u8, path: Option<&Path>, subject: &str, error: &str) -> Self {
        let json = json!({
            "certificate": path.map(Path::to_string_lossy), "verdict": "rejected", "error": error,
            "claim": null, "claim_id": null, "cut_free": null, "steps": null, "digest": null,
            "checked": exit != NO_VERDICT, "name": null,
        });
        Self { exit, text: format!("{subject}: {error}"), json, fact: None }
    }

    pub fn unmet(claim: &Claim, id: &str, found: &str) -> Self {
        let statement = claim.sequent.print(claim.valid, SHOWN_BYTES);
        let error = format!("expected a certificate of `{statement}`, found {found}");
        let subject = format!("{}: not established", claim.name.as_deref().unwrap_or("claim"));
        let mut report = Self::failure(REJECTED, None, &subject, &error);
        report.json["claim_id"] = id.into();
        report.json["name"] = claim.name.clone().into();
        report
    }

    pub fn of(path: &Path, options: &Options) -> Self {
        let (exit, error) = match verify(path, options) {
            Ok(verified) => return Self::success(path, &verified, options),
            Err(failure) => failure,
        };
        let outcome = if exit == REJECTED { "rejected" } else { "not checked" };
        Self::failure(exit, Some(path), &format!("{}: {outcome}", inputs::shown(path)), &error)
    }

    fn success(path: &Path, verified: &Verified, options: &Options) -> Self {
        let sequent = verified.sequent();
        let valid = verified.is_valid();
        let id = sequent.claim_id();
        let verdict = if valid { "valid" } else { "invalid" };
        let mut json = json!({
            "certificate": path.to_string_lossy(), "verdict": verdict, "error": null,
            "claim": options.json.then(|| sequent.statement(valid)), "claim_id": id,
            "cut_free": !verified.uses_cut(), "constant_axioms": verified.uses_constant_axioms(),
            "steps": verified.steps(), "digest": verified.digest(), "checked": true, "name": null,
        });
        let cut = if verified.uses_cut() { "uses cut" } else { "cut-free" };
        let axioms = if verified.uses_constant_axioms() { "uses the" } else { "no" };
        let mut evidence = format!("steps: {}, {cut}, {axioms} constant axioms", verified.steps());
        if let Some(valuation) = verified.countermodel() {
            let pairs = sequent.formulas.names().iter().zip(valuation.iter().map(|v| v.name()));
            let shown = Vec::from_iter(pairs.clone().map(|(p, value)| format!("{p} = {value}")));
            evidence = format!("countermodel {{{}}}", shown.join(", "));
            json["countermodel"] = pairs.collect();
        }
        let matrix = if options.matrix { "; the truth table agrees" } else { "" };
        let statement = sequent.print(valid, SHOWN_BYTES);
        let text = format!("{}: {verdict}: {statement}  [{evidence}{matrix}]", inputs::shown(path));
        Self { exit: PASSED, text, json, fact: Some((id, valid)) }
    }
}

/// On failure, returns the exit code and the reason.
fn verify(path: &Path, options: &Options) -> Result<Verified, (u8, String)> {
    let explained = |error: Error| match error.kind {
        ErrorKind::Unchecked => (NO_VERDICT, error.to_string()),
        ErrorKind::Damaged => (REJECTED, format!("{error}; {IF_DAMAGED}")),
        _ if error.offset == Some(0) => (REJECTED, format!("{error}; {IF_OTHER}")),
        _ => (REJECTED, error.to_string()),
    };
    let verified = inputs::open(path).map_err(Error::from).and_then(check).map_err(explained)?;
    let holds = || verified.sequent().holds_in_truth_table().map_err(explained);
    if options.cut_free && verified.uses_cut() {
        Err((REJECTED, "--cut-free: expected a derivation without cut, found one with cut".into()))
    } else if options.matrix && holds()? != verified.is_valid() {
        Err((REJECTED, "--matrix: the truth table contradicts the evidence".into()))
    } else {
        Ok(verified)
    }
}
