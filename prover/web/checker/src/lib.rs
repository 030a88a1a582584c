//! `gsix-check` in a browser. Its library checks, binds and words each line; only the way to the
//! files differs.

mod inputs;
mod unpacking;

use gsix_check::report::{Line, Report};
use gsix_check::{audit::audit, report::Request, verdict::Exit};
use inputs::Files;
use serde_json::{Value as Json, json};
use std::path::PathBuf;
use wasm_bindgen::prelude::*;

const MOST_WARNINGS: usize = 20;
const MOST_EXPLANATIONS: usize = 500;

/// Does what `gsix-check CERTIFICATES --claims CLAIMS` does. Returns JSON with its `exit` code, its
/// `lines`, its `warnings`, any `error`, and the first `explanations` if they are asked for.
#[wasm_bindgen]
pub fn check(
    files: Files,
    certificates: Vec<String>,
    claims: Option<String>,
    strict: bool,
    cut_free: bool,
    explain: bool,
) -> String {
    inputs::offer(files);
    let certificates = certificates.into_iter().map(PathBuf::from).collect();
    let claims = claims.map(PathBuf::from);
    let request = Request { certificates, claims, strict, cut_free, explain, ..Request::default() };
    let mut report = Report::new(&request);
    let (exit, lines, error) = match audit(&request, inputs::open, &mut report) {
        Ok(exit) => (exit, report.lines().iter().map(line).collect(), None),
        Err(fault) => (Exit::NoVerdict, Vec::new(), Some(report.refusal(&fault))),
    };
    let warnings = Vec::from_iter(report.warnings().into_iter().take(MOST_WARNINGS));
    let mut explanations = Vec::new();
    if explain && error.is_none() {
        let mut all = report.explanations();
        explanations.extend(all.by_ref().take(MOST_EXPLANATIONS).map(|claim| claim.to_string()));
        if all.next().is_some() {
            explanations.push(format!("Only the first {MOST_EXPLANATIONS} claims are explained."));
        }
    }
    let answer = json!({
        "exit": exit as u8,
        "lines": lines,
        "warnings": warnings,
        "error": error,
        "explanations": explanations,
    });
    answer.to_string()
}

/// Tells how the claim on this line of the file is read.
#[wasm_bindgen]
pub fn explain(claims: &[u8], line: usize) -> Result<String, JsError> {
    let text = gsix_check::read_text(claims)?;
    for explanation in gsix_check::explain(&text) {
        let explanation = explanation?;
        if explanation.line() == line {
            return Ok(explanation.to_string());
        }
    }
    Err(JsError::new("there is no claim on that line"))
}

fn line(Line { exit, text, certificate, fact, claim, .. }: &Line) -> Json {
    let claim =
        claim.as_ref().map(|(listed, _)| json!({ "name": listed.name, "line": listed.line }));
    json!({
        "exit": *exit as u8,
        "text": text,
        "certificate": certificate,
        "claimId": fact.map(|fact| &fact.claim_id),
        "claim": claim,
    })
}
