//! Reads whole sources in one logic, and gathers the remarks on them.

use super::format::{self, Comments, Formatted};
use super::header::logic_for;
use super::language::Language;
use super::problem::problem;
use super::source::{Encoding, Source};
use super::stated::Stated;
use super::{claims, doubts};
use crate::claim::Claim;
use crate::diagnostic::{Diagnostic, Remarks};
use crate::logic::header::texts;
use crate::logic::{Logic, range};
use crate::syntax::token::{Kind, is_relation};
use anyhow::{Result, bail, ensure};
use gsix_check::syntax::{line::split_name, reader, text};
use gsix_check::{lenient::LATEX, syntax::lexer::Lexer};
use std::collections::HashSet;

/// Formulas that are typed by themselves are read as the right side of a sequent, after this.
const EMPTY_LEFT_SIDE: &str = "⇒ ";

/// Reads text in one logic, and gathers what its writer should be told.
///
/// Look at [`Self::remarks`] afterwards: a line that is read may not say what was meant.
#[derive(Debug, Default)]
pub struct Reading {
    pub(crate) logic: Logic,
    pub(crate) remarks: Remarks,
    pub(crate) notes: Vec<String>,
    /// Whether a long file may be read on rayon's threads.
    pub(crate) in_parallel: bool,
}

impl Reading {
    pub(crate) fn of(logic: Logic) -> Self {
        let notes = logic.matrix().notes.clone();
        Self { logic, notes, ..Self::default() }
    }

    /// The claims of all the sources, whose names must all differ.
    pub(crate) fn all(&mut self, sources: &[Source]) -> Result<Vec<Claim>> {
        if let [only] = sources {
            return self.claims(only);
        }
        let mut all = Vec::new();
        let mut names = HashSet::new();
        for source in sources {
            let claims = self.claims(source)?;
            for name in claims.iter().filter_map(|claim| claim.name.as_deref()) {
                let is_new = names.insert(reader::folded(name));
                ensure!(is_new, "{}: duplicate claim name `{name}`", source.origin);
            }
            all.extend(claims);
        }
        Ok(all)
    }

    /// The claims of a source, which must hold at least one.
    pub(crate) fn claims(&mut self, source: &Source) -> Result<Vec<Claim>> {
        if let Some(problem) = problem(source)? {
            return Ok(vec![problem.claim.into()]);
        }
        let logic = self.logic_for(source);
        let (claims, remarks) = claims::read(source, &logic, self.in_parallel)?;
        self.add_new(remarks);
        ensure!(!claims.is_empty(), "{} holds no claim", source.origin);
        Ok(claims)
    }

    /// The logic in which the source is to be read. Whoever chooses no logic expects the checker to read
    /// the file as it is, and so gets a note if it needs tables.
    pub(super) fn logic_for(&mut self, source: &Source) -> Logic {
        // A file that states the chosen logic itself is read just as the checker reads it.
        if self.logic.is_of_a_claims_file() && Stated::read(source).has_the_header_of(&self.logic) {
            return Logic::default();
        }
        let logic = logic_for(source, &self.logic);
        if self.logic.is_six() && !logic.is_six() {
            self.notes.push(format!(
                "{} has sets of values, so it is read with the truth tables of S6. The checker needs \
                 the formatted file, which has those tables",
                source.origin
            ));
        }
        logic
    }

    /// Adds the remarks that the logic does not have already, as it does where its own file is read.
    pub(super) fn add_new(&mut self, mut remarks: Remarks) {
        remarks.shown.retain(|remark| !self.logic.remarks().contains(remark));
        self.remarks.append(remarks);
    }

    /// The claim of a source, which must hold exactly one.
    pub(crate) fn one(&mut self, source: &Source) -> Result<Claim> {
        match <[Claim; 1]>::try_from(self.claims(source)?) {
            Ok([claim]) => Ok(claim),
            Err(claims) => bail!("expected one claim, found {}", claims.len()),
        }
    }

    pub(crate) fn formatted(&mut self, source: &Source, comments: Comments) -> Result<Formatted> {
        if let Some(problem) = problem(source)? {
            let origin = &source.origin;
            ensure!(
                comments == Comments::Dropped,
                "{origin} is a DIMACS problem, not a claims file"
            );
            return Ok(Formatted::of_claim(problem.claim.into()));
        }
        let mut formatted = format::claims_file(source, &self.logic_for(source), comments)?;
        self.add_new(std::mem::take(&mut formatted.remarks));
        Ok(formatted)
    }

    /// Notes any doubt about a claim in Six that was read from part of a line.
    pub(crate) fn note_doubt(
        &mut self,
        origin: &str,
        number: usize,
        claim: &str,
        reader: &reader::Reader,
    ) {
        let text = &text::normalize(claim);
        let seen = doubts::Seen {
            raw: claim,
            written: text,
            text,
            is_evidently_clear: doubts::is_evidently_clear(text),
            encoding: Encoding::Utf8,
            language: Language::of_checker(reader),
            logic: &Logic::default(),
        };
        if let Some(doubt) = doubts::find(&seen, &mut doubts::Defined::default()) {
            self.remarks.add(doubt.diagnostic(origin, number));
        }
    }

    /// All the sources as one file, without comments.
    pub(crate) fn joined(&mut self, sources: &[Source]) -> Result<Joined> {
        let header = texts(self.logic.header());
        let mut all = Formatted::default();
        for source in sources {
            let formatted = self.formatted(source, Comments::Dropped)?;
            ensure!(!formatted.claims.is_empty(), "{} holds no claim", source.origin);
            let mut skipped = 0;
            if let Some(last) = all.claims.last() {
                if formatted.lines.starts_with(&header) {
                    skipped = header.len();
                }
                // Each source starts in the logic's range, whichever one the source before it has set.
                if let (Some(at_the_end), Some(at_the_start)) =
                    (last.logic.range(), self.logic.range())
                    && at_the_end != at_the_start
                {
                    all.lines.push(range::line(at_the_start));
                }
            }
            all.append(formatted, skipped);
        }
        Ok(Joined { formatted: all, source_count: sources.len() })
    }

    /// Reads formulas with commas between them as the right side of a sequent, or else a claim.
    /// Definitions may precede either. Returns whether it was a claim.
    pub(crate) fn formulas_or_claim(&mut self, source: &Source) -> Result<(Claim, bool)> {
        let text = source.text.trim_end();
        let (settings, last) = text.split_at(text.rfind('\n').map_or(0, |end| end + 1));
        let normal = text::normalize(last);
        ensure!(!normal.trim().is_empty(), "expected a formula, found none");
        let foreign_names = self.logic.symbols().into_iter().flat_map(|all| all.foreign_names());
        let of_tables = self.logic.tables().into_iter().flat_map(|tables| &tables.declared);
        let declared = Vec::from_iter(foreign_names.chain(of_tables).cloned());
        if has_relation(split_name(&normal).1, &declared) {
            return Ok((self.one(source)?, true));
        }
        // The formulas get the doubts and the repairs of a claim, and the remarks lose the arrow again.
        let number = settings.lines().count() + 1;
        let as_claim = Source::typed(format!("{settings}{EMPTY_LEFT_SIDE}{last}"));
        let mut inner = Reading { logic: self.logic.clone(), ..Reading::default() };
        let read = inner.one(&Source { origin: source.origin.clone(), ..as_claim });
        self.remarks.append(inner.remarks.without_prefix(number, EMPTY_LEFT_SIDE));
        match read.map_err(anyhow::Error::downcast::<Diagnostic>) {
            Ok(claim) => Ok((claim, false)),
            Err(Ok(diagnostic)) => Err(diagnostic.without_prefix(number, EMPTY_LEFT_SIDE).into()),
            Err(Err(other)) => Err(other),
        }
    }
}

/// The canonical lines of some sources, one after another.
pub struct Joined {
    pub formatted: Formatted,
    source_count: usize,
}

impl Joined {
    /// Fails if the checker would find other claims in the text.
    pub fn text(&self) -> Result<String> {
        let Formatted { lines, claims, .. } = &self.formatted;
        let text = lines.join("\n") + "\n";
        if self.source_count > 1 {
            ensure!(
                format::holds(&text, claims),
                "in one file, these inputs would repeat a name or change each other's meaning; \
                 give them one at a time"
            );
        } else if claims.iter().any(|claim| claim.logic.symbols().is_some()) {
            ensure!(
                format::holds(&text, claims),
                "the checker would read this file otherwise: rename what has the name of a connective"
            );
        }
        Ok(text)
    }
}

/// Tells whether the text has a relation such as ⇒. A character that starts no token is passed over,
/// since a table on an earlier line may have declared it.
fn has_relation<'a>(mut text: &'a str, declared: &'a [String]) -> bool {
    loop {
        let lexer = Lexer::new(text, LATEX, declared);
        text = match lexer.token {
            Kind::End => return false,
            Kind::Unknown => &lexer.here[lexer.here.ceil_char_boundary(1)..],
            kind if is_relation(kind) => return true,
            _ => lexer.rest,
        };
    }
}
