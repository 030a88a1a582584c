//! A line for each certificate, and for each claim that is not established.

use super::explanation::{Explanation, explanations};
use super::record::{Accepted, Listed, Report, SHOWN_BYTES};
use super::{claims::syntax_error, printer::harmless, printer::shown, warnings::*};
use crate::syntax::line::{Keyword, keyword, split_name};
use crate::syntax::{fault::*, lexer::Lexer, reader, text};
use crate::verdict::{Exit, Fact};
use std::{collections::HashMap, path::Path};

const ADVICE: &str = "`gsix fmt` says more, and writes a clean file. A title must start with `#`.";
const TO_EXPLAIN: &str = "Without --strict, --explain shows how each claim is read.";
const MOST_OTHERS: usize = 3;

/// A claim, with its statement as it was written.
type Written<'a> = (&'a Listed, String);

pub struct Line<'a> {
    /// What this line alone comes to.
    pub exit: Exit,
    pub text: String,
    pub certificate: Option<&'a Path>,
    pub fact: Option<&'a Fact>,
    pub claim: Option<Written<'a>>,
    pub result: Result<&'a Accepted, String>,
}

impl Report<'_> {
    /// Under `--strict` they are faults.
    pub fn warnings(&self) -> Vec<String> {
        if self.request.strict { Vec::new() } else { warnings(&self.text) }
    }

    /// How each claim was read. The claims were not kept, so they are read again.
    pub fn explanations(&self) -> impl Iterator<Item = Explanation> {
        explanations(&self.text, self.latex).flatten()
    }

    /// Why the claims were not read.
    pub fn refusal(&self, fault: &Fault) -> String {
        let (error, is_file) = (syntax_error(fault, &self.text), self.request.claims.is_some());
        let reason = match (&fault.cause, fault.line) {
            (Cause::ClaimCount(_), _) if is_file => {
                "nothing to check: the file holds no claim".into()
            }
            (Cause::NotStrict(_), 0) => format!("{}\n{ADVICE}", error.message),
            (Cause::NotStrict(CharacterRule::NoLatex), line) if error.text.contains('~') => {
                format!("line {line}: --strict: expected {NO_TIE}\n{ADVICE}")
            }
            (Cause::NotStrict(_), line) => format!("line {line}: {}\n{ADVICE}", error.message),
            (Cause::Misleading(_), line) => format!("line {line}: {}\n{TO_EXPLAIN}", error.message),
            (_, 0) => error.message,
            _ => format!("{error}\n{ADVICE}"),
        };
        format!("{}: {reason}", self.origin())
    }

    pub fn lines(&self) -> Vec<Line<'_>> {
        let file = Vec::from_iter(text::lines(&self.text));
        let written = |claim: &Listed| {
            let normal = text::normalize(file[claim.line - 1]);
            Vec::from_iter(split_name(&normal).1.split_whitespace()).join(" ")
        };
        let in_matrix = self.first_matrix_line();
        let mut claimed: HashMap<&Fact, Vec<&Listed>> = HashMap::new();
        self.claims.iter().for_each(|claim| claimed.entry(&claim.fact).or_default().push(claim));
        claimed.values_mut().for_each(|all| all.sort_by_key(|&claim| by_name(claim)));
        let (mut lines, mut established) = (Vec::new(), HashMap::new());
        for (path, result) in self.request.certificates.iter().zip(&self.results) {
            let Some(result) = result.get() else { continue };
            lines.push(match result {
                Ok(own) => {
                    established.insert(&own.fact, lines.len());
                    let claim = claimed.get(&own.fact).map(|fitting| meant(fitting, path));
                    let claim = claim.map(|claim| (claim, written(claim)));
                    let is_in_matrix = claim.as_ref().is_some_and(|own| own.0.line > in_matrix);
                    self.accepted(path, own, claim, is_in_matrix)
                }
                Err((exit, reason)) => refused(path, *exit, reason),
            });
        }
        let others = established.iter().filter(|(fact, _)| !claimed.contains_key(*fact));
        let mut others = Vec::from_iter(others.map(|(_, &place)| &*lines[place].text));
        others.sort_unstable();
        let others = others[..others.len().min(MOST_OTHERS)].join("; ");
        // The expansions were not kept, so the claims are read again, as far as need be.
        let mut again = reader::claims(&self.text, self.latex).flatten();
        for claim in self.claims.iter().filter(|claim| !established.contains_key(&claim.fact)) {
            let found =
                match established.get(&Fact { valid: !claim.fact.valid, ..claim.fact.clone() }) {
                    Some(&place) => format!("the opposite: {}", lines[place].text),
                    None if others.is_empty() => "none".into(),
                    None => format!("only others, such as {others}"),
                };
            let sequent = if claim.line > in_matrix {
                shortened(&written(claim))
            } else {
                let read = again.find(|(line, _)| *line == claim.line).unwrap_or_default().1;
                read.sequent.print(read.valid, SHOWN_BYTES)
            };
            lines.push(self.unmet((claim, written(claim)), &sequent, &found));
        }
        lines
    }

    /// The expansions of the claims after it would tell a reader nothing.
    fn first_matrix_line(&self) -> usize {
        let is_matrix_line = |line: &str| {
            let is_range =
                |line: &str| keyword(&Lexer::new(line, None, &[])) == Some(Keyword::Values);
            line.contains("designated") && is_range(&text::normalize(line))
        };
        let mut lines = text::lines(&self.text).map(|line| line.split('#').next().unwrap_or(""));
        lines.position(is_matrix_line).unwrap_or(usize::MAX)
    }

    fn origin(&self) -> String {
        self.request.claims.as_deref().map_or("--claim".into(), shown)
    }

    fn accepted<'a>(
        &self,
        path: &'a Path,
        own: &'a Accepted,
        claim: Option<Written<'a>>,
        is_in_matrix: bool,
    ) -> Line<'a> {
        let cut = if own.uses_cut { "uses cut" } else { "cut-free" };
        let axioms = if own.uses_constant_axioms { "uses the" } else { "no" };
        let pairs =
            own.countermodel.iter().flatten().map(|(p, value)| [p, " = ", value.name()].concat());
        let (verdict, evidence) = match own.fact.valid {
            true => ("valid", format!("steps: {}, {cut}, {axioms} constant axioms", own.steps)),
            false if is_in_matrix => ("invalid", "countermodel".into()),
            false => ("invalid", format!("countermodel {{{}}}", Vec::from_iter(pairs).join(", "))),
        };
        let mut text = [&shown(path), ": ", verdict].concat();
        match &claim {
            Some((_, written)) if is_in_matrix => {
                text.extend([" in the file's matrix: ", &shortened(written)]);
            }
            Some((_, written)) => {
                text.extend([": ", &own.sequent, &beside(&own.sequent, ", written", written)]);
            }
            None => text.extend([": ", &own.sequent]),
        }
        let matrix = if self.request.matrix { "; the truth table agrees" } else { "" };
        text.extend(["  [", &evidence, matrix, "]"]);
        let name = claim.iter().flat_map(|(claim, _)| &claim.name);
        text.extend(name.flat_map(|name| ["  establishes ", name]));
        let (certificate, fact) = (Some(path), Some(&own.fact));
        Line { exit: Exit::Passed, text, certificate, fact, claim, result: Ok(own) }
    }

    fn unmet<'a>(&self, (own, written): Written<'a>, sequent: &str, found: &str) -> Line<'a> {
        let reason = format!("expected a certificate of `{sequent}`, found {found}");
        let (place, name) = (self.origin(), own.name.as_deref().unwrap_or("claim"));
        let as_written = beside(sequent, "; the claim is written", &written);
        let text = format!("{place}:{}: {name}: not established: {reason}{as_written}", own.line);
        let (fact, claim) = (Some(&own.fact), Some((own, written)));
        Line { exit: Exit::Rejected, text, certificate: None, fact, claim, result: Err(reason) }
    }
}

fn refused<'a>(path: &'a Path, exit: Exit, reason: &str) -> Line<'a> {
    let outcome = if exit == Exit::Rejected { "rejected" } else { "not checked" };
    let text = format!("{}: {outcome}: {reason}", shown(path));
    Line {
        exit,
        text,
        certificate: Some(path),
        fact: None,
        claim: None,
        result: Err(reason.into()),
    }
}

/// Those with no name come last.
fn by_name(claim: &Listed) -> (bool, Option<&str>) {
    (claim.name.is_none(), claim.name.as_deref())
}

/// Several claims may have one sequent. Then the one that is named like the file is meant, or else
/// the first.
fn meant<'a>(sorted: &[&'a Listed], path: &Path) -> &'a Listed {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    sorted[sorted.binary_search_by_key(&(false, Some(&*stem)), |&own| by_name(own)).unwrap_or(0)]
}

/// Nothing, if the claim was written just as its sequent is printed.
fn beside(sequent: &str, opening: &str, written: &str) -> String {
    if written == sequent { String::new() } else { format!("{opening} `{}`", shortened(written)) }
}

fn shortened(written: &str) -> String {
    let (start, rest) = written.split_at(written.floor_char_boundary(2 * SHOWN_BYTES));
    format!("{}{}", harmless(start), if rest.is_empty() { "" } else { "…" })
}
