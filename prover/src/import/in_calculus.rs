//! Reads a derivation in the calculus of another logic than Six. Its lines are validated, and then
//! its claim is certified as any other is.

use super::calculus_steps::{Slip, Step, Validator};
use super::line::Numbered;
use super::{Imported, preamble};
use crate::calculus::choice::{MOST_USUAL_VALUES, Systems};
use crate::calculus::signature::Signature;
use crate::calculus::statement::{Statement, Unfolder};
use crate::calculus::system::Name;
use crate::diagnostic::SourceLine;
use crate::options::deadline::Deadline;
use crate::read::{Reading, Signed};
use crate::syntax::label;
use crate::syntax::term::Term;
use crate::{Error, Options};
use anyhow::{Context, Result, ensure};
use std::collections::{BTreeSet, HashMap};

/// A formula has at most so many symbols, and so has the statement. This bounds the recursion.
const MOST_SYMBOLS: usize = 2000;
/// All the lines together have at most so many.
const MOST_SYMBOLS_IN_ALL: usize = 1 << 22;

pub fn derivation(lines: &[SourceLine], reading: &mut Reading) -> Result<Imported> {
    // A row of a table may start with a value such as `0.5`, but it has no label.
    let is_header = |line: &&SourceLine| line.step().is_none() || !line.text.contains([')', ']']);
    let (header, lines) = lines.split_at(lines.iter().take_while(is_header).count());
    let lines = lines.iter().map(|line| line.numbered()).collect::<Result<Vec<_>>>()?;
    let (last, others) =
        lines.split_last().context("expected a derivation, found no numbered line")?;
    let conclusion = sequent_of(last);
    let source = preamble::claims_file(&[header, &[conclusion]].concat());
    let others = Vec::from_iter(others.iter().map(sequent_of));
    let (mut claim, sequents) = reading.derivation(&source, &others)?;
    ensure!(claim.valid, "line {}: a line of a derivation has `⇒`, not `⇏`", conclusion.number);
    ensure!(!claim.logic.is_six(), "a derivation in Six has no `values` line");

    let signature = Signature::of(&claim.logic, claim.terms());
    let statement = Statement::new(&claim, &signature, MOST_SYMBOLS)?;
    let steps = steps(&lines, sequents, Unfolder::new(&signature, MOST_SYMBOLS))?;
    if let Some(Slip { step, reason }) = slip(&steps, &statement, &signature) {
        return Err(lines[step].wrong(reason).into());
    }
    let certificate = claim.certify(&Options::default())?;
    ensure!(certificate.verified.is_valid(), Error::Internal("a derived claim is invalid".into()));
    Ok(Imported { certificate, claim: Some(claim), notes: Vec::new() })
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

/// A calculus in which the lines may be.
struct Candidate {
    /// With no name, it is the calculus that suits the connectives.
    name: Option<Name>,
    separators: Option<Vec<Term>>,
    /// The calculus has rules for these connectives.
    connectives: BTreeSet<String>,
}

/// The lines may be in the calculus that `show` uses for the claim, in the one that `derive` uses, in
/// the one that `calculus` lists for the logic, or in that of sets.
fn candidates(steps: &[Step], statement: &Statement, signature: &Signature) -> Vec<Candidate> {
    let matrix = &signature.matrix;
    let formulas = || steps.iter().flat_map(|step| &step.formulas);
    let of_claim = statement.connectives();
    let used = &of_claim | &Term::connectives_of(formulas().map(|signed| &signed.formula));
    let has_sets = formulas().any(|signed| signed.sign.is_some());
    let mut candidates = Vec::new();
    if !has_sets && matrix.values.len() <= MOST_USUAL_VALUES {
        let given = &matrix.separators;
        let mut all = used.clone();
        all.extend(matrix.connectives.iter().map(|connective| connective.name.clone()));
        candidates.extend([
            Candidate { name: None, separators: None, connectives: of_claim.clone() },
            Candidate { name: None, separators: given.clone(), connectives: of_claim },
            Candidate {
                name: Some(Name::Streamlined),
                separators: given.clone(),
                connectives: all,
            },
        ]);
    }
    candidates.push(Candidate { name: Some(Name::Sets), separators: None, connectives: used });
    candidates
}

/// If the lines are right in no calculus, returns the slip in the one that they keep to longest.
fn slip(steps: &[Step], statement: &Statement, signature: &Signature) -> Option<Slip> {
    let systems = Systems::default();
    let mut matrix = signature.matrix.clone();
    let mut latest: Option<Slip> = None;
    for Candidate { name, separators, connectives } in candidates(steps, statement, signature) {
        matrix.separators = separators;
        let system =
            systems.get(name, &matrix, &signature.extras, &connectives, &Deadline::default());
        // Only a streamlined calculus can be missing.
        let Ok(system) = &system else { continue };
        let slip = Validator { system, levels: &signature.levels }.slip(steps, statement)?;
        if latest.as_ref().is_none_or(|latest| latest.step < slip.step) {
            latest = Some(slip);
        }
    }
    latest
}
