//! Translates a derivation in GSix into 𝔖: each rule becomes cuts with the lemma that states it.
//! Where a short search finds a shorter proof of a line, that takes its place.

use super::cut_free::Shortcuts;
use super::lemmas::Lemmas;
use crate::calculus::derivation::{Builder, LineId};
use crate::calculus::{Calculus, Literal, RIGHT, sign_of};
use crate::matrix::term::Term;
use crate::proof::graph::Inference;
use crate::view::proof::Proof;
use anyhow::{Context, Result};
use gsix_check::{Formula, Signed};

/// The sequent's own size must be bounded by the caller.
pub fn translate(
    calculus: &Calculus,
    proof: &Proof,
    builder: &mut Builder,
) -> Result<Option<LineId>> {
    let formulas = &proof.verified.sequent().formulas;
    let terms = Vec::from_iter(Term::from_table(formulas, usize::MAX).into_iter().flatten());
    let term = |formula: Formula| &terms[formula.index()];
    let literal = |signed: &Signed| Literal::new(sign_of(signed.side()), term(signed.formula()));
    let (mut lines, mut shortcuts) = (Vec::<LineId>::new(), Shortcuts::default());
    for inference in &proof.graph.inferences {
        let premises = Vec::from_iter(inference.premises().iter().map(|&id| lines[id as usize]));
        let line = match *inference {
            Inference::Identity(formula) => builder.axiom(term(formula))?,
            Inference::Cut(formula, _) => {
                builder.cut(premises[0], &Literal::new(RIGHT, term(formula)), premises[1])?
            }
            Inference::Rule(code, formula, _) => {
                let letters = code
                    .rule()
                    .letters(formulas, formula)
                    .context("a rule does not match")?
                    .map(term);
                let lemma = |builder: &mut Builder, added| {
                    Lemmas(builder).of_rule(code.rule().name, letters, added)
                };
                match &Vec::from_iter(inference.added(formulas).iter())[..] {
                    [added] => added.iter().try_fold(premises[0], |line, signed| {
                        let lemma = lemma(builder, term(signed.formula()))?;
                        builder.cut(line, &literal(signed), lemma)
                    })?,
                    branches => {
                        let start = lemma(builder, letters[0])?;
                        let mut cases = premises.iter().zip(branches.iter().copied().flatten());
                        cases.try_fold(start, |line, (&case, signed)| {
                            builder.cut(case, &literal(signed), line)
                        })?
                    }
                }
            }
        };
        lines.push(shortcuts.shorten(calculus, line, builder));
    }
    Ok(proof.root().map(|root| lines[root as usize]))
}
