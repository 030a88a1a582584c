//! What `gsix prove` prints of each claim.

use crate::api::document::{Evidence, Systems, lay_out};
use crate::view::Layout;
use crate::view::render::text;
use crate::view::verdict::{Finding, Verdict};
use crate::{Answer, Format, Statement, Style};
use anyhow::Result;
use gsix_check::Verified;
use std::path::Path;

#[derive(Clone, Copy, PartialEq)]
pub enum VerdictForm {
    Json,
    Text,
    /// The derivation follows the verdict, so that `gsix import` can read the whole.
    TextWithEvidence,
}

/// What became of a claim's certificate.
pub struct Delivery<'a> {
    /// The file that holds the certificate, if there is one.
    pub file: Option<&'a Path>,
    /// In an update, this says whether the certificate was there before.
    pub is_kept: Option<bool>,
}

pub struct VerdictPrinter {
    form: VerdictForm,
    style: Style,
    layout: Layout,
    lists_all_countermodels: bool,
    systems: Systems,
}

impl VerdictPrinter {
    pub fn new(form: VerdictForm, style: Style, lists_all_countermodels: bool) -> Self {
        let layout = style.layout();
        Self { form, style, layout, lists_all_countermodels, systems: Systems::default() }
    }

    pub fn shows_evidence(&self) -> bool {
        self.form == VerdictForm::TextWithEvidence
    }

    pub fn unknown(&self, statement: &Statement, reason: String) -> String {
        self.printed(&statement.verdict(Finding::Unknown(reason)))
    }

    pub fn decided(
        &self,
        statement: &Statement,
        verified: &Verified,
        delivery: Delivery,
    ) -> String {
        self.printed(&Verdict {
            certificate: delivery.file,
            is_kept: delivery.is_kept,
            lists_all: self.lists_all_countermodels,
            ..statement.verdict(Finding::Decided(verified))
        })
    }

    /// What the verdict leaves out: the derivation, or the lines that a countermodel rests on.
    pub fn evidence(&self, answer: &Answer) -> Result<String> {
        if !answer.is_valid() {
            let claim = &answer.statement.claim;
            let preamble = claim.preamble(self.style.on_screen);
            return Ok(text::spelled_lines(&preamble, &self.layout.among(&claim.names())));
        }
        let sheet = lay_out(
            Evidence::Answer(answer),
            &self.style.settings(Format::Text),
            &self.style,
            &self.systems,
        )?
        .sheet;
        self.layout.admit(&sheet)?;
        Ok(text::below_a_verdict(&sheet, &self.layout))
    }

    fn printed(&self, verdict: &Verdict) -> String {
        if self.form == VerdictForm::Json {
            return verdict.json();
        }
        let mut printed = verdict.text();
        if self.shows_evidence() && !self.style.derives_outside_six(verdict.claim) {
            printed += &verdict.expansion();
        }
        if !self.style.ascii {
            return printed;
        }
        text::spell(&printed, &self.layout.among(&verdict.claim.names()))
    }
}
