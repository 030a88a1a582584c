//! What the program prints.

use super::explanation::{Connective, Explanation};
use super::request::Request;
use super::{lines::Line, printer::shown, record::Report};
use crate::{kernel::rules::Rule, syntax::fault::Fault, verdict::Exit};
use lexopt::Arg::{self, Long};
use serde_json::{Value as Json, json};
use std::io::{self, BufWriter, Write};
use std::path::Path;

/// Why a run ends with no verdict.
pub struct Failure(String);

impl Failure {
    pub fn misplaced(argument: Arg) -> Self {
        Self(match argument {
            Long(name @ ("help" | "version" | "rules")) => format!("--{name} must stand alone"),
            Long("claim" | "claims") => "give only one --claim or --claims".into(),
            _ => format!("{}; see --help", argument.unexpected()),
        })
    }

    pub fn unlisted(folder: &Path, error: &io::Error) -> Self {
        Self(format!("{}: {error}", shown(folder)))
    }

    pub fn empty_folder(folder: &Path) -> Self {
        Self(format!("nothing to check: {} holds no .gsix file", shown(folder)))
    }

    /// If standard error is closed, the exit code must do.
    pub fn print(&self) {
        let _ = writeln!(io::stderr(), "error: {}", self.0);
    }
}

impl<E: std::error::Error> From<E> for Failure {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

/// These would get no verdict, or be rejected, in any case.
pub fn check_usage(request: &Request) -> Result<(), Failure> {
    let piped = request.certificates.iter().chain(&request.claims).filter(|path| *path == "-");
    let refuse = |reason: &str| Err(Failure(reason.into()));
    if request.explain && request.claim.is_none() && request.claims.is_none() {
        return refuse("nothing to explain: give --claim or --claims");
    }
    if request.certificates.is_empty() && !request.explain {
        return refuse("nothing to check: give a certificate or a folder; see --help");
    }
    if piped.count() > 1 {
        return refuse("`-` may be given only once");
    }
    Ok(())
}

pub fn print_about(option: &str) -> Result<Exit, Failure> {
    let text = match option {
        "--rules" => Rule::all().iter().enumerate().map(rule_row).collect(),
        "-V" | "--version" => format!("gsix-check {}\n", env!("CARGO_PKG_VERSION")),
        _ => include_str!("help.txt").into(),
    };
    io::stdout().write_all(text.as_bytes())?;
    let is_sound = Rule::all().iter().all(|rule| rule.test().is_ok());
    Ok(if is_sound { Exit::Passed } else { Exit::Rejected })
}

fn rule_row((code, rule): (usize, &Rule)) -> String {
    let result = rule.test().map_or_else(|error| error.message, |()| "sound".into());
    let name = format!("({})", rule.name);
    let premises = match rule.premises {
        [] => "axiom (extension)".into(),
        texts => format!("from {}", texts.join("  and  ")),
    };
    format!("{code:2}  {name:7} {:13} {premises:24} {result}\n", rule.conclusion)
}

impl Report<'_> {
    /// `fault` is what kept the claims from being read.
    pub fn print(&self, fault: Option<&Fault>) -> Result<(), Failure> {
        for warning in self.warnings() {
            let _ = writeln!(io::stderr(), "warning: {warning}");
        }
        fault.map_or(Ok(()), |fault| Err(Failure(self.refusal(fault))))?;
        let mut out = BufWriter::new(io::stdout().lock());
        let is_json = self.request.json;
        if self.request.explain {
            for claim in self.explanations() {
                let text = if is_json { explained(&claim).to_string() } else { claim.to_string() };
                writeln!(out, "{text}")?;
            }
        }
        if self.request.certificates.is_empty() {
            out.flush()?;
            let _ =
                writeln!(io::stderr(), "note: no certificate was given, so no claim is checked");
            return Ok(());
        }
        for line in self.lines() {
            let text = if is_json { object(&line).to_string() } else { line.text };
            writeln!(out, "{text}")?;
        }
        Ok(out.flush()?)
    }
}

fn explained(claim: &Explanation) -> Json {
    json!({
        "line": claim.line,
        "name": claim.name,
        "read_as": claim.statement,
        "matrix": claim.matrix,
        "matrix_line": claim.matrix_line,
        "variables": claim.variables,
        "connectives": Json::from_iter(claim.connectives.iter().map(connective)),
    })
}

fn connective(Connective { symbol, line, meaning, is_written }: &Connective) -> Json {
    json!({ "symbol": symbol, "line": line, "meaning": meaning, "written": is_written })
}

fn object(line: &Line) -> Json {
    let accepted = line.result.as_ref().ok();
    let validity = accepted.map(|own| if own.fact.valid { "valid" } else { "invalid" });
    let mut object = json!({
        "certificate": line.certificate.map(Path::to_string_lossy),
        "verdict": validity.unwrap_or("rejected"),
        "checked": line.exit != Exit::NoVerdict,
        "error": line.result.as_ref().err(),
        "name": line.claim.as_ref().map(|(claim, _)| &claim.name),
        "claim": accepted.map(|own| &own.sequent),
        "claim_id": line.fact.map(|fact| &fact.claim_id),
        "cut_free": accepted.map(|own| !own.uses_cut),
        "steps": accepted.map(|own| own.steps),
        "digest": accepted.map(|own| &own.digest),
    });
    if let Some((claim, written)) = &line.claim {
        (object["line"], object["statement"]) = (claim.line.into(), written.as_str().into());
    }
    if let Some(own) = accepted {
        object["constant_axioms"] = own.uses_constant_axioms.into();
    }
    if let Some(pairs) = accepted.and_then(|own| own.countermodel.as_ref()) {
        object["countermodel"] = pairs.iter().map(|(name, value)| (name, value.name())).collect();
    }
    object
}
