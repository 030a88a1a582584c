//! Translates a derivation in GSix into 𝔖: each rule becomes cuts with the lemma that states it.
//! Where a short search finds a shorter proof of a line, that proof is used instead.

use super::cut_free::Shortcuts;
use super::lemmas::Lemmas;
use crate::calculus::builder::Builder;
use crate::calculus::rule::Calculus;
use crate::calculus::sequent::{Literal, RIGHT, sign_of};
use crate::calculus::validated::LineId;
use crate::proof::graph::Inference;
use crate::proof::replayed::Proof;
use crate::syntax::kernel_table::{Abbreviations, terms_of};
use crate::syntax::term::Term;
use anyhow::{Context, Result};
use gsix_check::{Formula, Formulas, Signed};

/// Builds a line for a part of the proof's sequent, or returns `None` if the certificate has a
/// countermodel. The caller must bound the size of the sequent, since terms are walked recursively.
pub fn translate(
    calculus: &Calculus,
    proof: &Proof,
    builder: &mut Builder,
) -> Result<Option<LineId>> {
    let translator = Translator::new(&proof.verified.sequent().formulas);
    let mut shortcuts = Shortcuts::default();
    let mut lines: Vec<LineId> = Vec::new();
    for inference in &proof.graph.inferences {
        let premises = Vec::from_iter(inference.premises().iter().map(|&id| lines[id as usize]));
        let line = translator.inference(inference, &premises, builder)?;
        lines.push(shortcuts.shorten(calculus, line, builder));
    }
    Ok(proof.root().map(|root| lines[root as usize]))
}

struct Translator<'a> {
    formulas: &'a Formulas,
    /// This has a term for each formula of the table.
    terms: Vec<Term>,
}

impl<'a> Translator<'a> {
    fn new(formulas: &'a Formulas) -> Self {
        let terms = terms_of(formulas, Abbreviations::WrittenOut);
        Self { formulas, terms }
    }

    fn term(&self, formula: Formula) -> &Term {
        &self.terms[formula.index()]
    }

    fn literal(&self, signed: &Signed) -> Literal {
        Literal::new(sign_of(signed.side()), self.term(signed.formula()))
    }

    /// Translates one inference, given the lines for its premises.
    fn inference(
        &self,
        inference: &Inference,
        premises: &[LineId],
        builder: &mut Builder,
    ) -> Result<LineId> {
        match *inference {
            Inference::Identity(formula) => builder.axiom(self.term(formula)),
            Inference::Cut(formula, _) => {
                builder.cut(premises[0], &Literal::new(RIGHT, self.term(formula)), premises[1])
            }
            Inference::Rule(code, formula, _) => {
                let rule = code.rule();
                let letters = rule.letters(self.formulas, formula);
                let letters = letters.context("a rule does not match")?.map(|one| self.term(one));
                let added = inference.added(self.formulas);
                match &Vec::from_iter(added.iter())[..] {
                    [only] => self.one_premise(rule.name, letters, only, premises[0], builder),
                    branches => self.branching(rule.name, letters, branches, premises, builder),
                }
            }
        }
    }

    /// Cuts each formula that the premise adds against the lemma for that formula.
    fn one_premise(
        &self,
        rule: &str,
        letters: [&Term; 2],
        added: &[Signed],
        premise: LineId,
        builder: &mut Builder,
    ) -> Result<LineId> {
        let mut line = premise;
        for signed in added {
            let literal = self.literal(signed);
            let lemma = Lemmas::new(builder).of_rule(rule, letters, &literal.term)?;
            line = builder.cut(line, &literal, lemma)?;
        }
        Ok(line)
    }

    /// Cuts each premise against the rule's one lemma. This also serves a rule without premises.
    fn branching(
        &self,
        rule: &str,
        letters: [&Term; 2],
        branches: &[&[Signed]],
        premises: &[LineId],
        builder: &mut Builder,
    ) -> Result<LineId> {
        let mut line = Lemmas::new(builder).of_rule(rule, letters, letters[0])?;
        // Each premise of a branching rule adds one formula.
        let added = branches.iter().copied().flatten();
        for (&premise, signed) in premises.iter().zip(added) {
            line = builder.cut(premise, &self.literal(signed), line)?;
        }
        Ok(line)
    }
}
