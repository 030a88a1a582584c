//! Reads whole sources in one logic, and gathers the remarks on them.

use super::format::{self, Comments, Formatted};
use super::header::logic_for;
use super::language::Language;
use super::lines::{Content, Lines};
use super::problem::problem;
use super::source::{Encoding, Source};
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
        let logic = logic_for(source, &self.logic);
        let (claims, remarks) = claims::read(source, &logic, self.in_parallel)?;
        self.remarks.append(remarks);
        ensure!(!claims.is_empty(), "{} holds no claim", source.origin);
        Ok(claims)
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
            let claim = Claim::from(problem.claim);
            let lines = vec![format::claim_line(&claim)];
            return Ok(Formatted { lines, claims: vec![claim], ..Formatted::default() });
        }
        let mut formatted = format::claims_file(source, &logic_for(source, &self.logic), comments)?;
        self.remarks.append(std::mem::take(&mut formatted.remarks));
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

    /// The canonical text of all the sources together, without comments.
    pub(crate) fn as_one_file(&mut self, sources: &[Source]) -> Result<String> {
        let header = texts(self.logic.header());
        let mut lines: Vec<String> = Vec::new();
        let mut claims: Vec<Claim> = Vec::new();
        for source in sources {
            let formatted = self.formatted(source, Comments::Dropped)?;
            ensure!(!formatted.claims.is_empty(), "{} holds no claim", source.origin);
            let mut new_lines = &formatted.lines[..];
            if let Some(last) = claims.last() {
                new_lines = new_lines.strip_prefix(&header[..]).unwrap_or(new_lines);
                // Each source starts in the logic's range, whichever one the source before it has set.
                if let (Some(at_the_end), Some(at_the_start)) =
                    (last.logic.range(), self.logic.range())
                    && at_the_end != at_the_start
                {
                    lines.push(range::line(at_the_start));
                }
            }
            lines.extend_from_slice(new_lines);
            claims.extend(formatted.claims);
        }
        let text = lines.join("\n") + "\n";
        if sources.len() > 1 {
            ensure!(
                format::holds(&text, &claims),
                "in one file, these inputs would repeat a name or change each other's meaning; \
                 give them one at a time"
            );
        } else if claims.iter().any(|claim| claim.logic.symbols().is_some()) {
            ensure!(
                format::holds(&text, &claims),
                "the checker would read this file otherwise: rename what has the name of a connective"
            );
        }
        Ok(text)
    }

    /// Reads formulas with commas between them as the right side of a sequent, or else a claim.
    /// Definitions may precede either. Returns whether it was a claim.
    pub(crate) fn formulas_or_claim(&mut self, source: &Source) -> Result<(Claim, bool)> {
        let text = source.text.trim_end();
        let (settings, last) = text.split_at(text.rfind('\n').map_or(0, |end| end + 1));
        let normal = text::normalize(last);
        ensure!(!normal.trim().is_empty(), "expected a formula, found none");
        let foreign_names = self.logic.symbols().into_iter().flat_map(|all| all.foreign_names());
        if has_relation(split_name(&normal).1, &Vec::from_iter(foreign_names.cloned())) {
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

/// The logic of the first whole tables in the source, if it has any. What follows them may be faulty.
pub fn logic_of_tables(source: &Source) -> Option<Logic> {
    let six = Logic::default();
    let mut lines = Lines::new(source, &six).ok()?;
    for (number, raw) in (1..).zip(text::lines(&source.text)) {
        match lines.read(number, raw).map(|line| line.content) {
            Ok(Content::Claim(_)) | Err(_) if lines.reader.matrix().is_some() => break,
            Err(_) => return None,
            Ok(_) => {}
        }
    }
    let tables = lines.reader.matrix()?;
    tables.finish().ok()?;
    Some(Logic::of_tables(tables))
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
