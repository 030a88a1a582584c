//! Reads a derivation in the calculus of another logic than Six, or in a user's. Its lines are validated,
//! and then its claim is certified as any other is.

use super::calculus_steps::{Slip, Step, Validator};
use super::line::{FORM, Numbered};
use super::{Imported, preamble};
use crate::calculus::choice::{MOST_USUAL_VALUES, Systems};
use crate::calculus::signature::Signature;
use crate::calculus::statement::{Comparing, Statement, Unfolder};
use crate::calculus::system::{Name, System};
use crate::calculus::users::UsersCalculus;
use crate::claim::Claim;
use crate::diagnostic::SourceLine;
use crate::error::Wrong;
use crate::matrix::Matrix;
use crate::options::deadline::Deadline;
use crate::read::{Reading, Signed};
use crate::syntax::label;
use crate::syntax::size::MOST_SYMBOLS;
use crate::syntax::term::Term;
use crate::{Error, Options};
use anyhow::{Context, Result, ensure};
use std::collections::HashMap;
use std::sync::Arc;

/// All the lines together have at most so many.
const MOST_SYMBOLS_IN_ALL: usize = 1 << 22;

/// A derivation that has been parsed.
struct Written<'a> {
    lines: Vec<Numbered<'a>>,
    /// This is the last line.
    claim: Claim,
    /// These are the other lines.
    sequents: Vec<Vec<Signed<Term>>>,
}

/// `separators` is the line that lists those of the matrix's file, if the derivation has one.
pub fn derivation(
    lines: &[SourceLine],
    separators: Option<SourceLine>,
    reading: &mut Reading,
) -> Result<Imported> {
    let Written { lines, mut claim, sequents } = written(lines, reading)?;
    ensure!(!claim.logic.is_six(), "a derivation in Six has no `values` line");
    let mut signature = Signature::of(&claim.logic, claim.terms());
    if let Some(line) = separators {
        signature.matrix.separators = Some(preamble::separators(line, &signature.matrix)?);
    }
    let steps = steps(&lines, sequents, Unfolder::new(&signature, MOST_SYMBOLS))?;
    if let Some(Slip { step, reason }) = slip(&steps, &claim, &signature)? {
        return Err(lines[step].wrong(reason).into());
    }
    let certificate = claim.certify(&Options::default())?;
    ensure!(certificate.verified.is_valid(), Error::Internal("a derived claim is invalid".into()));
    Ok(Imported { certificate, claim: Some(claim), notes: Vec::new() })
}

/// Reads a derivation in a user's calculus, whose rules need not be sound.
pub fn in_rules(
    lines: &[SourceLine],
    calculus: &UsersCalculus,
    reading: &mut Reading,
) -> Result<Imported> {
    calculus.check_contexts()?;
    let Written { lines, mut claim, sequents } = written(lines, reading)?;
    let terms = claim.terms().chain(sequents.iter().flatten().map(|signed| &signed.formula));
    let signature = calculus.signature_for(&claim.logic, &Vec::from_iter(terms))?;
    let statement = Statement::as_written(&claim, &signature, MOST_SYMBOLS)?;
    let steps = steps(&lines, sequents, Unfolder::new(&signature, MOST_SYMBOLS))?;
    let validator =
        Validator { system: &calculus.system, order: None, comparing: Comparing::ByFilters };
    if let Some(Slip { step, reason }) = validator.slip(&steps, &statement) {
        return Err(lines[step].wrong(reason).into());
    }
    let certificate = claim.certify(&Options::default())?;
    ensure!(
        certificate.verified.is_valid(),
        Wrong("each step follows by its rule, but the last line is not valid; so some rule is unsound".into())
    );
    Ok(Imported { certificate, claim: Some(claim), notes: Vec::new() })
}

fn written<'a>(lines: &[SourceLine<'a>], reading: &mut Reading) -> Result<Written<'a>> {
    // A row of a table may start with a value such as `0.5`, but it has no label.
    let is_header = |line: &&SourceLine| line.step().is_none() || !line.text.contains([')', ']']);
    let (header, lines) = lines.split_at(lines.iter().take_while(is_header).count());
    let lines = lines.iter().map(|line| line.numbered()).collect::<Result<Vec<_>>>()?;
    let (last, others) = lines
        .split_last()
        .with_context(|| format!("expected a derivation, found no numbered line; {FORM}"))?;
    let conclusion = sequent_of(last);
    let source = preamble::claims_file(&[header, &[conclusion]].concat());
    let others = Vec::from_iter(others.iter().map(sequent_of));
    let (claim, sequents) = reading.derivation(&source, &others)?;
    ensure!(claim.valid, "line {}: a line of a derivation has `⇒`, not `⇏`", conclusion.number);
    Ok(Written { lines, claim, sequents })
}

/// The line without its number, its label and its premises.
fn sequent_of<'a>(line: &Numbered<'a>) -> SourceLine<'a> {
    SourceLine { text: line.source.text[line.span.clone()].trim(), ..line.source }
}

/// `sequents` has one for each line but the last, which is the statement.
fn steps(
    lines: &[Numbered],
    sequents: Vec<Vec<Signed<Term>>>,
    mut unfolder: Unfolder,
) -> Result<Vec<Step>> {
    let mut steps = Vec::new();
    let mut known = HashMap::new();
    let mut symbols = 0;
    for (line, mut formulas) in lines.iter().zip(sequents.into_iter().chain([Vec::new()])) {
        let mut unfold = |signed: &mut Signed<Term>| {
            signed.formula = unfolder.unfold(&signed.formula)?;
            symbols += signed.formula.size();
            let fits = symbols <= MOST_SYMBOLS_IN_ALL;
            ensure!(fits, "the lines pass {MOST_SYMBOLS_IN_ALL} symbols (a limit)");
            Ok(())
        };
        for signed in &mut formulas {
            unfold(signed).with_context(|| format!("line {}", line.source.number))?;
        }
        let premises = line.cited(&known)?.into_iter().copied().collect();
        line.record(&mut known, steps.len())?;
        steps.push(Step { label: label::normal(line.label), formulas, premises });
    }
    Ok(steps)
}

/// A calculus in which the lines may be. It is made only if those before it do not fit.
type Candidate<'a> = Box<dyn Fn() -> Result<Arc<System>> + 'a>;

/// If the lines are right in no calculus, returns the slip in the one that they keep to longest.
///
/// They may be in the calculus of the logic, in its streamlined one, or in that of sets. Earlier releases
/// have shown a claim with separators of its own connectives, and have compared formulas value by value.
fn slip(steps: &[Step], claim: &Claim, signature: &Signature) -> Result<Option<Slip>> {
    let Signature { matrix, extras, .. } = signature;
    let statement = |comparing| Statement::new(claim, signature, comparing, MOST_SYMBOLS);
    let statements = [statement(Comparing::ByFilters)?, statement(Comparing::ByValues)?];
    let formulas = || steps.iter().flat_map(|step| &step.formulas);
    let of_claim = &statements[1].connectives();
    let used = &(of_claim | &Term::connectives_of(formulas().map(|signed| &signed.formula)));
    let all = &(used | &matrix.connectives.iter().map(|one| one.name.clone()).collect());
    let without_separators = &Matrix { separators: None, ..matrix.clone() };
    let systems = &Systems::default();
    let named = |name| -> Candidate {
        Box::new(move || systems.get(name, matrix, extras, used, &Deadline::default()))
    };
    let earlier = |matrix, connectives| -> Candidate {
        Box::new(move || systems.of_earlier_releases(matrix, extras, connectives))
    };
    let mut candidates = Vec::new();
    if formulas().all(|signed| signed.sign.is_none()) && matrix.values.len() <= MOST_USUAL_VALUES {
        candidates.extend([named(None), named(Some(Name::Streamlined))]);
        candidates.extend([
            earlier(without_separators, of_claim),
            earlier(matrix, of_claim),
            earlier(matrix, all),
        ]);
    }
    candidates.push(named(Some(Name::Sets)));

    let mut latest: Option<Slip> = None;
    // Only a streamlined calculus can be missing.
    for system in candidates.iter().filter_map(|candidate| candidate().ok()) {
        for (statement, comparing) in
            statements.iter().zip([Comparing::ByFilters, Comparing::ByValues])
        {
            let validator =
                Validator { system: &system, order: signature.order.as_ref(), comparing };
            let Some(slip) = validator.slip(steps, statement) else { return Ok(None) };
            let is_the_last_step = slip.step + 1 == steps.len();
            if latest.as_ref().is_none_or(|latest| latest.step < slip.step) {
                latest = Some(slip);
            }
            // The way of comparing bears only on the last step.
            if !is_the_last_step {
                break;
            }
        }
    }
    Ok(latest)
}
