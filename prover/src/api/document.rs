//! Sets answers out in one document.

use super::commands_to_check::Published;
use super::replayed::Replayed;
use super::sheets;
use crate::claim::Claim;
use crate::syntax::ascii::Names;
use crate::view::figure::{Body, Sheet};
use crate::view::report::{self, Entry};
use crate::view::{self, MOST_SYMBOLS, Settings, render, sheet};
use crate::{Answer, Error, Format, Statement, Style};
use anyhow::{Context, Result, ensure};

pub use crate::calculus::choice::Systems;

const ONLY_ONE: &str = "json and coq hold one certificate";

/// One document of all the answers: their matrices, verdicts and countermodels, and then their
/// derivations. A single answer is shown by itself, unless the style asks for the verdicts alone.
pub fn show<'a>(
    answers: impl IntoIterator<Item = &'a Answer>,
    format: Format,
    style: &Style,
) -> Result<String, Error> {
    let answers = Vec::from_iter(answers);
    let write = || {
        let mut document =
            Document::new(format, style, answers.len(), Form::for_count(answers.len()))?;
        for answer in &answers {
            document.add_answer(answer)?;
        }
        document.finish(&Published::usual())
    };
    write().map_err(Error::of)
}

impl Answer {
    /// The derivation or the countermodel, as `gsix show` gives it.
    pub fn show(&self, format: Format, style: &Style) -> Result<String, Error> {
        show([self], format, style)
    }

    /// Whether [`Self::show`] has the derivation or the countermodel itself. Where that is too large for
    /// the format, it has only a summary.
    pub fn is_shown_whole(&self, format: Format, style: &Style) -> Result<bool, Error> {
        if format.is_export() {
            return Ok(true);
        }
        let settings = style.settings(format);
        let laid_out = lay_out(Evidence::Answer(self), &settings, style, &Systems::default());
        Ok(matches!(laid_out.map_err(Error::of)?.sheet.body, Body::Derivation(..) | Body::Model(_)))
    }
}

/// How the sheets of a document are set out.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// Each sheet stands by itself.
    Sheets,
    /// The sheets are taken apart, so that what they share is said once.
    Report,
}

impl Form {
    pub fn for_count(sheets: usize) -> Self {
        if sheets > 1 { Self::Report } else { Self::Sheets }
    }
}

/// The evidence for a sheet.
pub(super) enum Evidence<'a> {
    /// The answer's certificate is replayed only if the sheet shows its steps.
    Answer(&'a Answer),
    /// A stored certificate comes with its claim if that is known.
    Stored(&'a Replayed<'a>, Option<&'a Statement>),
}

pub(super) struct LaidOut {
    pub sheet: Sheet,
    /// Whether the certificate's evidence was too large, so that the sheet has a summary instead.
    pub is_summary: bool,
}

/// Lays out a derivation in the claim's own logic if the style asks for one, and otherwise the
/// certificate's evidence.
pub(super) fn lay_out(
    evidence: Evidence,
    settings: &Settings,
    style: &Style,
    systems: &Systems,
) -> Result<LaidOut> {
    let (statement, verified) = match evidence {
        Evidence::Answer(answer) => (Some(answer.statement()), answer.verified()),
        Evidence::Stored(replayed, statement) => (statement, replayed.verified()),
    };
    // A certificate that comes with no claim is about its own sequent, which rules for Six may derive.
    let its_own;
    let mut claim = statement.map(|statement| &statement.claim);
    if claim.is_none() && style.rules.is_some() {
        its_own = Claim::from(gsix_check::Claim {
            name: None,
            sequent: verified.sequent().clone(),
            valid: verified.is_valid(),
        });
        claim = Some(&its_own);
    }
    if style.verdicts && verified.is_valid() {
        return Ok(LaidOut { sheet: sheet::of_verdict(verified, claim), is_summary: false });
    }
    if let Some(claim) = claim
        && verified.is_valid()
        && style.derives_outside_six(claim)
    {
        let sheet = sheets::outside_six(claim, verified, settings, systems, style.rules.as_ref())?;
        return Ok(LaidOut { sheet, is_summary: false });
    }
    let replayed = match evidence {
        Evidence::Answer(answer) => &Replayed::of_answer(answer)?,
        Evidence::Stored(replayed, _) => replayed,
    };
    let (sheet, is_summary) = sheet::of_proof(&replayed.proof, claim, settings)?;
    Ok(LaidOut { sheet, is_summary })
}

/// A document takes one proof at a time, so that the others need not be in memory.
pub struct Document<'a> {
    pub settings: Settings,
    style: &'a Style,
    entries: Vec<Entry>,
    /// The number of symbols in all the sheets.
    symbols: usize,
    systems: Systems,
    /// The whole text, in a format that holds one certificate and no sheets.
    exported: Option<String>,
    /// The names of the proofs that were too large for the format. A report says so itself.
    pub summarized: Vec<Option<String>>,
}

impl<'a> Document<'a> {
    /// Fails if the format and the style do not suit a document of `count` proofs.
    pub fn new(format: Format, style: &'a Style, count: usize, form: Form) -> Result<Self> {
        style.check()?;
        ensure!(count > 0, "there is nothing to show");
        ensure!(style.is_whole() || count == 1, "--line, --lemma and --step take one certificate");
        if format.is_export() {
            ensure!(style.is_whole() && !style.summary, "json and coq hold the whole certificate");
            ensure!(count == 1, ONLY_ONE);
            ensure!(style.rules.is_none(), "json and coq hold the certificate, which is in GSix");
        }
        let has_reports = !format.is_export() && format != Format::Dot;
        ensure!(
            has_reports || !style.verdicts,
            "the verdicts alone come as text, latex, ebproof, typst or html"
        );
        let in_document =
            has_reports && style.is_whole() && (form == Form::Report || style.verdicts);
        Ok(Self {
            settings: Settings { in_document, ..style.settings(format) },
            style,
            entries: Vec::new(),
            symbols: 0,
            systems: Systems::default(),
            exported: None,
            summarized: Vec::new(),
        })
    }

    pub fn add_answer(&mut self, answer: &Answer) -> Result<()> {
        if self.settings.format.is_export() {
            return self.export(&Replayed::of_answer(answer)?);
        }
        let laid_out =
            lay_out(Evidence::Answer(answer), &self.settings, self.style, &self.systems)?;
        self.add_laid_out(laid_out, Some(answer.statement()))
    }

    /// Adds a stored certificate. `name` serves if there is no statement to take a name from.
    pub fn add_stored(
        &mut self,
        replayed: &Replayed,
        statement: Option<&Statement>,
        name: Option<String>,
    ) -> Result<()> {
        if self.settings.format.is_export() {
            return self.export(replayed);
        }
        let evidence = Evidence::Stored(replayed, statement);
        let mut laid_out = lay_out(evidence, &self.settings, self.style, &self.systems)?;
        if statement.is_none() {
            laid_out.sheet.name = name;
        }
        self.add_laid_out(laid_out, statement)
    }

    /// Adds a sheet that says that no certificate is about the statement.
    pub fn add_unmet(&mut self, statement: &Statement) -> Result<()> {
        self.add_sheet(sheet::of_unmet(&statement.claim), Some(statement))
    }

    pub fn add_sheet(&mut self, sheet: Sheet, statement: Option<&Statement>) -> Result<()> {
        self.style.layout().admit(&sheet)?;
        self.symbols += sheet.symbols();
        ensure!(
            self.symbols <= MOST_SYMBOLS,
            "a document takes at most {MOST_SYMBOLS} symbols (a limit); leave out the derivations"
        );
        let claim = statement.map(|statement| &statement.claim);
        self.entries.push(Entry::new(self.entries.len() + 1, sheet, claim));
        Ok(())
    }

    /// Renders a sheet at once in the document's format, and does not add it.
    pub fn render_alone(&self, sheet: Sheet) -> Result<String> {
        let layout = self.style.layout();
        layout.admit(&sheet)?;
        view::render(&sheet, self.settings.format, &layout)
    }

    /// A report tells its reader how to check the files that are published with it.
    pub fn finish(self, published: &Published) -> Result<String> {
        let format = self.settings.format;
        if format.is_export() {
            return self.exported.context(ONLY_ONE);
        }
        let layout = self.style.layout();
        if !self.settings.in_document {
            return self
                .entries
                .iter()
                .map(|entry| view::render(&entry.sheet, format, &layout))
                .collect();
        }
        let names = Names::union(self.entries.iter().map(|entry| &entry.sheet.names));
        let blocks = report::blocks(&self.entries, &published.commands(), !self.style.verdicts);
        render::report::render(&blocks, format, &layout.among(&names))
    }

    fn add_laid_out(
        &mut self,
        LaidOut { sheet, is_summary }: LaidOut,
        statement: Option<&Statement>,
    ) -> Result<()> {
        if is_summary && !self.settings.in_document {
            self.summarized.push(sheet.name.clone());
        }
        self.add_sheet(sheet, statement)
    }

    fn export(&mut self, replayed: &Replayed) -> Result<()> {
        let is_coq = self.settings.format == Format::Coq;
        self.exported =
            Some(if is_coq { replayed.as_coq(self.style)? } else { replayed.as_json()? });
        Ok(())
    }
}
