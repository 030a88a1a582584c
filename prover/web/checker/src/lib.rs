//! `gsix-check` in a browser. Its own source files check, bind and word each line; only the way to
//! the files differs.

#[expect(dead_code, reason = "a page has no command line")]
#[path = "../../../../checker/src/command/arguments.rs"]
mod arguments;
#[path = "../../../../checker/src/command/claims.rs"]
mod claims;
#[expect(dead_code, reason = "a page has no paths to open")]
#[path = "../../../../checker/src/command/inputs.rs"]
mod disk;
mod inputs;
#[path = "../../../../checker/src/command/report.rs"]
mod report;

use anyhow::{Result, ensure};
use arguments::Options;
use gsix_check::syntax::{strict, text};
use inputs::Files;
use report::{NO_VERDICT, PASSED, Report};
use serde_json::{Value as Json, json};
use std::path::PathBuf;
use wasm_bindgen::prelude::*;

const MOST_WARNINGS: usize = 20;

/// Does what `gsix-check CERTIFICATES --claims CLAIMS` does. Returns JSON with its `exit` code, its
/// `lines`, its `warnings`, and any `error`.
#[wasm_bindgen]
pub fn check(
    files: Files,
    certificates: Vec<String>,
    claims: Option<String>,
    strict: bool,
    cut_free: bool,
) -> String {
    inputs::offer(files);
    let inputs = certificates.into_iter().map(PathBuf::from).collect();
    let claims = claims.map(PathBuf::from);
    let options = Options { inputs, claims, strict, cut_free, ..Options::default() };
    let (mut exit, mut lines) = (PASSED, Vec::new());
    let checked = check_all(&options, &mut |report: &Report| {
        exit = exit.max(report.exit);
        lines.push(line(report));
        Ok(())
    });
    let error = checked.err().map(|error| format!("{error:#}"));
    let exit = if error.is_some() { NO_VERDICT } else { exit };
    json!({ "exit": exit, "lines": lines, "warnings": warnings(&options), "error": error })
        .to_string()
}

fn check_all(options: &Options, print: &mut dyn FnMut(&Report) -> Result<()>) -> Result<()> {
    ensure!(!options.inputs.is_empty(), "nothing to check: give a certificate");
    let mut reports = options.inputs.iter().map(|path| Ok((&**path, Report::of(path, options))));
    claims::bind(&claims::read(options)?, &mut reports, print)
}

fn line(Report { exit, text, json, .. }: &Report) -> Json {
    json!({ "exit": exit, "text": text, "certificate": json["certificate"], "claimId": json["claim_id"] })
}

/// The program writes these to standard error, which a page does not have.
fn warnings(options: &Options) -> Vec<String> {
    // Under `strict` they are errors.
    let path = options.claims.as_deref().filter(|_| !options.strict);
    let file = path.and_then(|path| inputs::open(path).ok());
    let content = file.and_then(|file| text::read_text(file).ok()).unwrap_or_default();
    let warning = |(number, line)| {
        strict::broken_rule(line, false).map(|rule| format!("line {number}: expected {rule}"))
    };
    (1..).zip(text::lines(&content)).filter_map(warning).take(MOST_WARNINGS).collect()
}
