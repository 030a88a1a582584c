//! What `gsix calculus --json` and `gsix derive --json` print.

use super::comparison;
use super::printer::Printer;
use super::row::context_words;
use crate::calculus::rule::{Calculus, Rule};
use crate::calculus::sequent::{Sequent, on_both_sides};
use crate::calculus::signs::Signs;
use crate::calculus::soundness::{self, Soundness};
use crate::calculus::streamline::Step;
use crate::calculus::system::System;
use crate::claim::Claim;
use crate::syntax::printer::Brackets;
use serde_json::{Value as Json, json};

/// Programs read these rules, and need not know any precedence.
fn printer(signs: &Signs) -> Printer<'_> {
    Printer::new(signs).with_brackets(Brackets::AroundEachInfix)
}

fn premises(rule: &Rule, printer: &Printer) -> Vec<String> {
    rule.premises.iter().map(|premise| printer.text(premise)).collect()
}

/// Prints one object a line for each logical rule, and compares it with `gsix` if that is given.
pub(super) fn rules(system: &System, gsix: Option<&Calculus>) -> String {
    let signs = &system.calculus.signs;
    let printer = printer(signs);
    let mut text = String::new();
    for rule in &system.calculus.rules {
        let preserves = match soundness::test(rule, signs, &system.matrix) {
            Soundness::Truth => Some("truth"),
            Soundness::Validity => Some("validity"),
            Soundness::Unsound => None,
        };
        let mut object = json!({
            "name": rule.name,
            "premises": premises(rule, &printer),
            "conclusion": printer.text(&rule.conclusion),
            "context": context_words(rule.context),
            "sound": preserves.is_some(),
            "preserves": preserves,
        });
        if let Some(gsix) = gsix {
            object["table_2"] = comparison::with_gsix(rule, gsix).into();
        }
        text += &format!("{object}\n");
    }
    text
}

/// Prints one object a line for each step of streamlining. A deletion has no sequents.
pub(super) fn trace(steps: &[Step]) -> String {
    let printer = printer(&Signs::Sides);
    let mut text = String::new();
    for (index, step) in steps.iter().enumerate() {
        let result = step.result.as_ref();
        let object = json!({
            "step": index + 1,
            "by": step.by,
            "from": step.from,
            "premises": result.map(|rule| premises(rule, &printer)),
            "conclusion": result.map(|rule| printer.text(&rule.conclusion)),
        });
        text += &format!("{object}\n");
    }
    text
}

/// Prints one object a line for each translation of the n-sequent axiom.
pub(super) fn axioms(translations: &[Sequent]) -> String {
    let printer = printer(&Signs::Sides);
    let mut text = String::new();
    for sequent in translations {
        let object = json!({
            "sequent": printer.text(sequent),
            "weakens_identity": on_both_sides(sequent).is_some(),
        });
        text += &format!("{object}\n");
    }
    text
}

/// What came of the search for a claim's derivation.
pub enum Outcome {
    Derivable {
        lines: usize,
    },
    /// A valid claim can lack a derivation without cut, and then it has no countermodel.
    NotDerivable {
        countermodel: Option<Json>,
    },
    Undecided,
}

impl Outcome {
    /// Tells whether the claim is derivable, or returns `None` if that is unknown.
    pub fn is_derivable(&self) -> Option<bool> {
        match self {
            Outcome::Derivable { .. } => Some(true),
            Outcome::NotDerivable { .. } => Some(false),
            Outcome::Undecided => None,
        }
    }

    pub fn into_json(self, claim: &Claim) -> Json {
        let is_derivable = self.is_derivable();
        let mut object = match self {
            Outcome::Derivable { lines } => json!({ "lines": lines }),
            Outcome::NotDerivable { countermodel: Some(countermodel) } => {
                json!({ "lines": 0, "countermodel": countermodel })
            }
            Outcome::NotDerivable { countermodel: None } | Outcome::Undecided => {
                json!({ "lines": 0 })
            }
        };
        let statement = match claim.logic.symbols() {
            Some(_) => claim.print_with_headings(claim.valid),
            None => claim.sequent().statement(claim.valid),
        };
        object["name"] = claim.name.clone().into();
        object["claim"] = statement.into();
        object["derivable"] = is_derivable.into();
        object["as_claimed"] = is_derivable.map(|is| is == claim.valid).into();
        object["certified"] = false.into();
        object
    }
}
