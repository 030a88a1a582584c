//! Reads the numbered text form, and the text form of a countermodel.

use super::imported::{Imported, certified};
use super::inference::{Checked, Inferences, Label};
use super::line::{FORM, Numbered};
use super::{in_calculus, preamble};
use crate::calculus::users::UsersCalculus;
use crate::claim::Claim;
use crate::diagnostic::SourceLine;
use crate::error::Wrong;
use crate::matrix::name::{self, Name};
use crate::proof::Evidence;
use crate::proof::certificate::Certified;
use crate::proof::linearize::linearize;
use crate::proof::steps::RuleCode;
use crate::proof::table::copy_into;
use crate::read::fault::parse_excerpt;
use crate::read::{self, Reading, valuation};
use crate::syntax::label;
use crate::syntax::token::first_token;
use anyhow::{Context, Result, bail, ensure};
use gsix_check::Sequent;
use gsix_check::syntax::{line::Keyword, line::keyword, reader::Reader};
use std::collections::HashMap;

pub fn read(
    text: &str,
    origin: &str,
    reading: &mut Reading,
    calculus: Option<&UsersCalculus>,
) -> Result<Imported> {
    let lines = read::split_lines(text).map(without_comment);
    let lines = (1..).zip(lines).filter(|(_, text)| !text.trim().is_empty());
    let lines = Vec::from_iter(lines.map(|(number, text)| SourceLine { origin, number, text }));
    let (separators, lines) = preamble::split_separators(&lines);
    let (logic, lines) = preamble::logic(lines, reading)?;
    let given = std::mem::replace(&mut reading.logic, logic);
    let imported = evidence(lines, separators, reading, calculus);
    reading.logic = given;
    imported
}

/// The name of a logic stays, since its line is read as one of a claims file.
fn without_comment(line: &str) -> &str {
    let has_a_name = name::in_comment(line).is_some_and(|name| Name::own(name).is_ok());
    let keeps_one = has_a_name && keyword(&first_token(line)) == Some(Keyword::Values);
    let end = line.match_indices('#').nth(usize::from(keeps_one));
    end.map_or(line, |(end, _)| &line[..end])
}

fn evidence(
    lines: &[SourceLine],
    separators: Option<SourceLine>,
    reading: &mut Reading,
    calculus: Option<&UsersCalculus>,
) -> Result<Imported> {
    let starts_with = |word, source: &SourceLine| keyword(&first_token(source.text)) == Some(word);
    match lines {
        [] => bail!("expected a derivation or a countermodel, found nothing"),
        [claim @ .., last] if let Some(values) = last.text.trim().strip_prefix("countermodel:") => {
            countermodel(reading.one(&preamble::claims_file(claim))?, values)
        }
        _ if let Some(calculus) = calculus => in_calculus::in_rules(lines, calculus, reading),
        _ if !reading.logic.is_six()
            || lines.iter().any(|one| starts_with(Keyword::Values, one)) =>
        {
            in_calculus::derivation(lines, separators, reading)
        }
        _ => {
            let count = lines.iter().take_while(|source| starts_with(Keyword::Def, source)).count();
            let (definitions, steps) = lines.split_at(count);
            let mut reader = Reader::default();
            for &SourceLine { origin, number, text } in definitions {
                parse_excerpt(&mut reader, origin, number, text, 0..text.len())?;
                reading.note_doubt(origin, number, text, &reader);
            }
            derivation(steps, &mut reader, reading)
        }
    }
}

fn countermodel(claim: Claim, values: &str) -> Result<Imported> {
    ensure!(!claim.valid, "a countermodel goes with a claim that has `⇏` or another denial");
    let sequent = claim.sequent();
    let valuation = claim.extend_valuation(&sequent, &valuation::parse(&claim, values)?);
    let valuation = valuation.ok_or(Wrong("no countermodel with these values was found".into()))?;
    let certificate = certified(&sequent, Evidence::Countermodel(valuation))?;
    drop(sequent);
    Ok(Imported { certificate, claim: Some(claim), notes: Vec::new() })
}

fn derivation(
    sources: &[SourceLine],
    reader: &mut Reader,
    reading: &mut Reading,
) -> Result<Imported> {
    let &last = sources.last().context("expected a derivation, found only definitions")?;
    // The first line is read first, so that a text in another form is refused at its start.
    parse_line(sources[0], reader)?;
    // The conclusion comes first in the table, so its variables keep their order.
    let ParsedLine { line, mut sequent, .. } = parse_line(last, reader)?;
    reading.note_doubt(last.origin, last.number, &last.text[line.span], reader);
    let mut inferences = Inferences::default();
    let mut notes = Vec::new();
    let mut known = HashMap::<u64, Checked>::new();
    let mut root = 0;
    for &source in sources {
        let ParsedLine { line, sequent: written, label } = parse_line(source, reader)?;
        let premises = line.cited(&known)?;
        let conclusion = copy_into(&mut sequent.formulas, &written)?;
        let checked = inferences.check(&mut sequent.formulas, label, &premises, conclusion);
        let checked = checked.map_err(|reason| line.wrong(reason))?;
        if let Some(note) = &checked.note {
            notes.push(format!("line {}: {note}", source.number));
        }
        root = checked.proof;
        line.record(&mut known, checked)?;
    }
    let steps = linearize(&sequent, &inferences.graph, root);
    let certificate = Certified::new(&sequent, Evidence::Derivation(steps))?;
    Ok(Imported { certificate, claim: None, notes })
}

struct ParsedLine<'a> {
    line: Numbered<'a>,
    sequent: Sequent,
    label: Label,
}

fn parse_line<'a>(source: SourceLine<'a>, reader: &mut Reader) -> Result<ParsedLine<'a>> {
    parse_numbered(source.numbered()?, reader).with_context(|| format!("line {}", source.number))
}

fn parse_numbered<'a>(line: Numbered<'a>, reader: &mut Reader) -> Result<ParsedLine<'a>> {
    let Some(label) = parse_label(line.label) else {
        bail!("there is no rule {:?}; `gsix-check --rules` lists them", line.label);
    };
    let SourceLine { origin, number, text } = line.source;
    let claim = parse_excerpt(reader, origin, number, text, line.span.clone())?;
    let claim = claim.with_context(|| format!("expected a sequent; {FORM}"))?;
    ensure!(claim.valid, "a line of a derivation has `⇒`, not `⇏`");
    Ok(ParsedLine { line, sequent: claim.sequent, label })
}

fn parse_label(text: &str) -> Option<Label> {
    let name = label::normal(text);
    if let Some(structural) = label::structural(&name) {
        return Some(Label::Structural(structural));
    }
    // The paper's text has another name than its table for this rule.
    let name = if name == "∇∇⇒" { "∇⇒" } else { &name };
    RuleCode::named(name).map(Label::Rule)
}
