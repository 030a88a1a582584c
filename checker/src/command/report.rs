//! Checks one certificate under the options given, and says what came of it.

use crate::{arguments::Options, inputs};
use gsix_check::{Error, ErrorKind, Verified, check};
use serde_json::{Value as Json, json};
use std::{io::Read, path::Path};

/// A claim id, and whether its sequent is valid.
pub type Fact = (String, bool);

/// What one certificate, or one claim that lacks a certificate, adds to the output.
pub struct Report {
    pub exit: u8,
    pub text: String,
    pub json: Json,
    /// Set if the certificate is accepted.
    pub established: Option<Fact>,
}

impl Report {
    pub fn failure(exit: u8, path: Option<&Path>, subject: &str, error: &str) -> Self {
        let json = json!({
            "certificate": path.map(Path::to_string_lossy), "verdict": "rejected", "error": error,
            "claim": null, "claim_id": null, "cut_free": null, "steps": null, "digest": null,
        });
        Self { exit, text: format!("{subject}: {error}"), json, established: None }
    }

    pub fn of(path: &Path, options: &Options) -> Self {
        let failure = |exit, error: &str| {
            let outcome = if exit == 1 { "rejected" } else { "not checked" };
            Self::failure(exit, Some(path), &format!("{}: {outcome}", inputs::shown(path)), error)
        };
        let mut start = Vec::new();
        let verified = match read_and_check(path, &mut start) {
            Ok(verified) => verified,
            Err(error) if error.kind != ErrorKind::Unchecked => {
                let resemblance = inputs::resemblance(&start, error.kind == ErrorKind::Damaged);
                return failure(1, &format!("{error}{resemblance}"));
            }
            Err(error) => return failure(2, &error.to_string()),
        };
        if options.cut_free && verified.uses_cut() {
            return failure(1, "--cut-free: expected a derivation without cut, found one with cut");
        }
        match options.matrix.then(|| verified.sequent().holds_in_truth_table()) {
            Some(Err(error)) => failure(2, &format!("--matrix: {error}")),
            Some(Ok(holds)) if holds != verified.is_valid() => {
                failure(1, "--matrix: the truth table contradicts the evidence")
            }
            _ => Self::success(path, &verified, options),
        }
    }

    fn success(path: &Path, verified: &Verified, options: &Options) -> Self {
        let (sequent, valid) = (verified.sequent(), verified.is_valid());
        let (id, verdict) = (sequent.claim_id(), if valid { "valid" } else { "invalid" });
        let mut json = json!({
            "certificate": path.to_string_lossy(), "verdict": verdict, "error": null,
            "claim": options.json.then(|| sequent.statement(valid)), "claim_id": id,
            "cut_free": !verified.uses_cut(), "constant_axioms": verified.uses_constant_axioms(),
            "steps": verified.steps(), "digest": verified.digest(),
        });
        let cut = if verified.uses_cut() { "uses cut" } else { "cut-free" };
        let axioms = if verified.uses_constant_axioms() { "uses the" } else { "no" };
        let mut evidence = format!("steps: {}, {cut}, {axioms} constant axioms", verified.steps());
        if let Some(valuation) = verified.countermodel() {
            let pairs = sequent.formulas.names().iter().zip(valuation.iter().map(|v| v.name()));
            let shown: Vec<_> =
                pairs.clone().map(|(name, value)| format!("{name} = {value}")).collect();
            evidence = format!("countermodel {{{}}}", shown.join(", "));
            json["countermodel"] = pairs.collect();
        }
        let matrix = if options.matrix { "; the truth table agrees" } else { "" };
        let statement = sequent.print(valid, 1000);
        let text = format!("{}: {verdict}: {statement}  [{evidence}{matrix}]", inputs::shown(path));
        Self { exit: 0, text, json, established: Some((id, valid)) }
    }
}

/// Leaves the file's first bytes in `start`, as a pipe cannot be read twice.
fn read_and_check(path: &Path, start: &mut Vec<u8>) -> Result<Verified, Error> {
    let mut source = inputs::open(path)?;
    source.by_ref().take(1 << 16).read_to_end(start)?;
    check(start.chain(source))
}
