//! What the referee of a calculus has found.

use super::document::{Evidence, Systems, lay_out};
use super::findings::{Findings, Line};
use crate::claim::Claim;
use crate::referee::judgement::Judgement;
use crate::syntax::ascii::Names;
use crate::view::report::Entry;
use crate::view::review::{self, Entries, Reviewed, RuleVerdicts};
use crate::view::{Settings, render, sheet};
use crate::{Answer, Error, Format, FoundMatrix, Rules, Style};
use anyhow::{Result, ensure};
use std::sync::Arc;

/// The result of [`Rules::referee`]. Each verdict is `None` if it is unknown, and the report says why.
pub struct Review {
    pub(super) calculus: Rules,
    pub(super) rules: Vec<RuleReview>,
    pub(super) judgement: Judgement,
    pub(super) witness: Option<Arc<Answer>>,
    pub(super) witness_with_cut: Option<Arc<Answer>>,
    pub(super) countermatrix: Option<FoundMatrix>,
}

/// The findings on one rule.
pub struct RuleReview {
    pub(super) name: String,
    /// This says that the rule is sound.
    pub(super) claim: Claim,
    /// An answer is missing if time ran out.
    pub(super) soundness: Option<Arc<Answer>>,
    pub(super) inverses: Vec<Option<Arc<Answer>>>,
    /// If so, the claims are only about contexts of one formula.
    pub(super) changes_its_context: bool,
    /// If not, the claims of its inverses are only about contexts of one formula.
    pub(super) shares_its_contexts: bool,
    pub(super) is_redundant: Option<bool>,
}

impl RuleReview {
    /// Its name or its label.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Whether its conclusion holds under each valuation under which its premises do, in any context.
    pub fn is_sound(&self) -> Option<bool> {
        self.verdict(std::slice::from_ref(&self.soundness))
    }

    /// Whether each premise follows from its conclusion in that way. An axiom is invertible.
    pub fn is_invertible(&self) -> Option<bool> {
        self.verdict(&self.inverses).filter(|&holds| !holds || self.shares_its_contexts)
    }

    /// Whether it is among rules that can all be left out together. That rests on the prover.
    pub fn is_redundant(&self) -> Option<bool> {
        self.is_redundant
    }

    /// The answer to the claim that it is sound, unless time ran out.
    pub fn soundness(&self) -> Option<&Arc<Answer>> {
        self.soundness.as_ref()
    }

    /// For each premise, the answer to the claim that it follows from the conclusion, until time ran out.
    pub fn inverses(&self) -> impl Iterator<Item = &Arc<Answer>> {
        self.inverses.iter().flatten()
    }

    fn verdict(&self, answers: &[Option<Arc<Answer>>]) -> Option<bool> {
        if answers.iter().flatten().any(|answer| !answer.is_valid()) {
            return Some(false);
        }
        if self.changes_its_context || answers.iter().any(Option::is_none) {
            None
        } else {
            Some(true)
        }
    }

    fn refuted_inverse(&self) -> Option<&Arc<Answer>> {
        self.inverses().find(|answer| !answer.is_valid())
    }
}

impl Review {
    /// The findings on each rule, in the order of the rules.
    pub fn rules(&self) -> &[RuleReview] {
        &self.rules
    }

    /// The connectives for which completeness was tested.
    pub fn connectives(&self) -> &[String] {
        &self.judgement.language
    }

    /// Whether every valid sequent has a derivation without cut. That rests on the prover.
    pub fn is_complete_without_cut(&self) -> Option<bool> {
        self.judgement.without_cut.verdict()
    }

    /// Whether every valid sequent has a derivation if cut is added. Only a no has certificates.
    pub fn is_complete_with_cut(&self) -> Option<bool> {
        self.judgement.with_cut.verdict()
    }

    /// Whether the rules are sound and complete. With `cut`, that rule counts as one of them.
    pub fn is_sound_and_complete(&self, cut: bool) -> Option<bool> {
        let mut verdicts = Vec::from_iter(self.rules.iter().map(RuleReview::is_sound));
        if cut {
            verdicts.extend([Some(self.calculus.0.is_cut_sound()), self.is_complete_with_cut()]);
        } else {
            verdicts.push(self.is_complete_without_cut());
        }
        if verdicts.contains(&Some(false)) {
            return Some(false);
        }
        if verdicts.contains(&None) { None } else { Some(true) }
    }

    /// A valid sequent that has no derivation without cut.
    pub fn witness(&self) -> Option<&Arc<Answer>> {
        self.witness.as_ref()
    }

    /// A valid sequent that has no derivation even with cut.
    pub fn witness_with_cut(&self) -> Option<&Arc<Answer>> {
        self.witness_with_cut.as_ref()
    }

    /// A matrix in which each rule is sound, and [`Self::witness_with_cut`] fails.
    pub fn countermatrix(&self) -> Option<&FoundMatrix> {
        self.countermatrix.as_ref()
    }

    /// The lines of `gsix referee --json`.
    pub fn json(&self) -> String {
        review::json(&self.reviewed())
    }

    /// The report of `gsix referee`, as text, LaTeX, Typst or HTML.
    pub fn show(&self, format: Format, style: &Style) -> Result<String, Error> {
        self.document(format, style).map_err(Error::of)
    }

    /// One claims file with its certificates: the rules, their inverses, the witnesses and the countermatrix.
    pub fn findings(&self) -> Result<Findings<'_>, Error> {
        let mut lines =
            Vec::from_iter(self.calculus.0.file.header.iter().cloned().map(Line::Setting));
        let of_rules =
            self.rules.iter().flat_map(|rule| rule.soundness.iter().chain(rule.inverses()));
        let is_the_first = |second: &&Arc<Answer>| {
            self.witness.as_ref().is_some_and(|first| Arc::ptr_eq(first, second))
        };
        let witnesses = self
            .witness
            .iter()
            .chain(self.witness_with_cut.iter().filter(|one| !is_the_first(one)));
        lines.extend(of_rules.chain(witnesses).map(|answer| Line::Found(answer)));
        if let Some(found) = &self.countermatrix {
            lines
                .extend(found.answers()[0].statement.claim.header().into_iter().map(Line::Setting));
            lines.extend(found.answers().iter().map(|answer| Line::Found(answer)));
        }
        Findings::of_lines(lines)
    }

    fn reviewed(&self) -> Reviewed<'_> {
        let rules = self.rules.iter().map(|rule| RuleVerdicts {
            label: &rule.name,
            is_sound: rule.is_sound(),
            is_invertible: rule.is_invertible(),
            is_redundant: rule.is_redundant,
            countermodel: rule.soundness().and_then(|answer| answer.countermodel_as_json()),
            countermodel_of_an_inverse: rule
                .refuted_inverse()
                .and_then(|answer| answer.countermodel_as_json()),
        });
        Reviewed {
            calculus: &self.calculus.0,
            judgement: &self.judgement,
            rules: rules.collect(),
            witness_without_cut: self.witness().map(|answer| &answer.statement.claim),
            witness_with_cut: self.witness_with_cut().map(|answer| &answer.statement.claim),
        }
    }

    fn document(&self, format: Format, style: &Style) -> Result<String> {
        ensure!(
            !format.is_export() && format != Format::Dot,
            "a report comes as text, latex, ebproof, typst or html"
        );
        let style = &Style { verdicts: true, ..style.clone() };
        style.check()?;
        let settings = &Settings { in_document: true, ..style.settings(format) };
        let entry = |number: usize, name: Option<&str>, answer: &Answer| -> Result<Entry> {
            let mut sheet =
                lay_out(Evidence::Answer(answer), settings, style, &Systems::default())?.sheet;
            sheet.name = name.map(String::from);
            Ok(Entry::new(number, sheet, Some(&answer.statement.claim)))
        };
        let mut rules = Vec::new();
        let mut inverses = Vec::new();
        for (number, rule) in (1..).zip(&self.rules) {
            rules.push(match rule.soundness() {
                Some(answer) => entry(number, Some(&rule.name), answer)?,
                None => {
                    let mut sheet = sheet::of_unmet(&rule.claim);
                    sheet.name = Some(rule.name.clone());
                    Entry::new(number, sheet, Some(&rule.claim))
                }
            });
            if let Some(answer) = rule.refuted_inverse() {
                inverses.push(entry(number, Some(&rule.name), answer)?);
            }
        }
        let denial = self.countermatrix.as_ref().and_then(|found| found.answers().last());
        let denial = denial.map(|answer| entry(1, None, answer)).transpose()?;
        let layout =
            style.layout().among(&Names::union(rules.iter().map(|entry| &entry.sheet.names)));
        let reviewed = &self.reviewed();
        let entries = &Entries::new(reviewed, rules, inverses, denial);
        render::report::render(&review::blocks(reviewed, entries), format, &layout)
    }
}
