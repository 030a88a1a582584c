//! Reads the sequents of a derivation in a logic's own calculus.

use super::lines::{Content, Lines};
use super::source::RawLine;
use super::{Reading, Signed, Source};
use crate::claim::Claim;
use crate::diagnostic::{Diagnostic, SourceLine};
use crate::logic::Origin;
use crate::syntax::term::Term;
use anyhow::{Context, Result, ensure};
use gsix_check::syntax::{reader::Line as Parsed, text};

impl Reading {
    /// The source is a claims file with one claim, the derivation's last line. `others` are the
    /// sequents of its other lines.
    pub(crate) fn derivation(
        &mut self,
        source: &Source,
        others: &[SourceLine],
    ) -> Result<(Claim, Vec<Vec<Signed<Term>>>)> {
        let logic = self.logic_for(source);
        let mut lines = Lines::new(source, &logic)?;
        lines.keeps_terms = true;
        let mut claim = None;
        let mut before_any_redefinition = None;
        for raw in RawLine::all_of(&source.text) {
            if before_any_redefinition.is_none() && redefines(raw.text, &lines) {
                before_any_redefinition = Some(lines.clone());
            }
            if let Content::Claim(found) = lines.read(raw)?.content {
                ensure!(claim.is_none(), "expected no claim before the lines");
                claim = Some(found);
            }
        }
        lines.finish(&source.text)?;
        let claim = claim.context("expected a statement in the last line")?;
        // Where a definition takes a connective's name, the lines still mean the connective. But in a
        // logic that the file's definitions make up, the newest definition is the connective.
        let scope = match &before_any_redefinition {
            Some(earlier) if *claim.logic.origin() != Origin::UsersDefinitions => earlier,
            _ => &lines,
        };
        let sequents = others.iter().map(|line| sequent(line, scope)).collect::<Result<_, _>>()?;
        self.remarks.append(lines.remarks);
        Ok((claim, sequents))
    }
}

/// Whether the next line is a definition of a name that has a meaning already.
fn redefines(raw: &str, lines: &Lines) -> bool {
    let language = lines.language();
    match language.parse(&text::normalize(raw)) {
        Ok(Parsed::Definition(definition)) => language.symbol(&definition.name).is_some(),
        _ => false,
    }
}

fn sequent(line: &SourceLine, scope: &Lines) -> Result<Vec<Signed<Term>>, Diagnostic> {
    let text = &text::normalize(line.text);
    let parsed = scope.language().signed_sequent(text);
    let parsed = parsed.map_err(|fault| scope.fault(SourceLine { text, ..*line }, &fault))?;
    let mut formulas = Vec::new();
    for Signed { side, sign, formula } in parsed {
        formulas.push(Signed { side, sign, formula: scope.term(&formula) });
    }
    Ok(formulas)
}
