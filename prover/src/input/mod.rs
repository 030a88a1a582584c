//! Turns text into claims.

mod claims;
pub mod compression;
mod derivation;
pub mod dimacs;
mod doubts;
mod explosion;
pub mod fault;
pub mod format;
mod header;
mod hints;
mod language;
mod lines;
mod repair;
pub mod several;
mod source;
pub mod target;
pub mod valuation;

pub use language::Signed;
pub use source::{Encoding, Source};

use crate::diagnostic::{Diagnostic, Remarks};
use crate::matrix::{dialect::Dialect, range};
use crate::notation::token::{Kind, is_relation};
use crate::statement::{Stated, logic::Logic};
use anyhow::{Context, Result, bail, ensure};
use dimacs::Problem;
use format::{Comments, Formatted};
use gsix_check::syntax::{expansion::Range, line::split_name, reader, text};
use gsix_check::{Claim, lenient::LATEX, syntax::lexer::Lexer};
use language::Language;
use std::borrow::Cow;
use std::collections::HashSet;
use std::path::Path;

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

/// Lines that end in LF, CRLF or CR. A claims file has further line ends.
pub fn split_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|line| line.split('\r'))
}

impl Reading {
    pub(crate) fn of(logic: Logic) -> Self {
        let notes = logic.dialect.iter().flat_map(|own| own.matrix.notes.clone()).collect();
        Self { logic, notes, ..Self::default() }
    }

    pub(crate) fn all(&mut self, sources: &[Source]) -> Result<Vec<Stated>> {
        if let [only] = sources {
            return self.claims(only);
        }
        let (mut all, mut names) = (Vec::new(), HashSet::new());
        for source in sources {
            let claims = self.claims(source)?;
            for name in claims.iter().filter_map(|stated| stated.name.as_deref()) {
                let is_new = names.insert(reader::folded(name));
                ensure!(is_new, "{}: duplicate claim name `{name}`", source.origin);
            }
            all.extend(claims);
        }
        Ok(all)
    }

    /// At least one.
    pub(crate) fn claims(&mut self, source: &Source) -> Result<Vec<Stated>> {
        if let Some(Problem { claim, .. }) = problem(source)? {
            return Ok(vec![claim.into()]);
        }
        let (claims, remarks) = claims::read(source, &*self.logic_for(source)?, self.in_parallel)?;
        self.remarks.append(remarks);
        ensure!(!claims.is_empty(), "{} holds no claim", source.origin);
        Ok(claims)
    }

    /// Only tables can name a value, and a source that has them is read with them.
    fn logic_for(&self, source: &Source) -> Result<Cow<'_, Logic>> {
        let is_within_s6 = match &self.logic.dialect {
            Some(dialect) => !dialect.has_tables(),
            None => !self.logic.header.is_empty(),
        };
        if is_within_s6 && (source.text.contains('"') || source.text.contains("designated")) {
            let tabled = self.logic.with_tables()?;
            if header::needs_tables(source, &tabled) {
                return Ok(Cow::Owned(tabled));
            }
        }
        Ok(Cow::Borrowed(&self.logic))
    }

    /// The logic of the first whole tables in the text, if it has any. What follows them may be faulty.
    pub(crate) fn logic_of_tables(source: &Source) -> Option<Logic> {
        let six = Logic::default();
        let mut lines = lines::Lines::new(source, &six).ok()?;
        for (number, raw) in (1..).zip(text::lines(&source.text)) {
            match lines.read(number, raw).map(|line| line.content) {
                Ok(lines::Content::Claim(_)) | Err(_) if !lines.reader.matrix.is_six() => break,
                Err(_) => return None,
                Ok(_) => {}
            }
        }
        let tables = &lines.reader.matrix;
        let is_whole = !tables.is_six() && tables.finish().is_ok();
        is_whole.then(|| Logic::of_dialect(Dialect::of_tables(tables), "the matrix"))
    }

    pub(crate) fn one(&mut self, source: &Source) -> Result<Stated> {
        match <[Stated; 1]>::try_from(self.claims(source)?) {
            Ok([stated]) => Ok(stated),
            Err(claims) => bail!("expected one claim, found {}", claims.len()),
        }
    }

    pub(crate) fn formatted(&mut self, source: &Source, comments: Comments) -> Result<Formatted> {
        let mut formatted = match problem(source)?.map(|problem| Stated::from(problem.claim)) {
            Some(_) if comments == Comments::Kept => {
                bail!("{} is a DIMACS problem, not a claims file", source.origin)
            }
            Some(stated) => {
                let lines = vec![format::claim_line(&stated)];
                Formatted { lines, claims: vec![stated], ..Formatted::default() }
            }
            None => format::claims_file(source, &*self.logic_for(source)?, comments)?,
        };
        self.remarks.append(std::mem::take(&mut formatted.remarks));
        Ok(formatted)
    }

    /// Notes any doubt about a claim that was read from part of a line.
    pub(crate) fn question(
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
            encoding: Encoding::Utf8,
            language: Language::of_checker(reader),
            dialect: None,
        };
        let doubt = doubts::find(&seen, &mut doubts::Defined::default());
        doubt.into_iter().for_each(|doubt| self.remarks.add(doubt.diagnostic(origin, number)));
    }

    /// The canonical text of all the sources together, without comments.
    pub(crate) fn as_one_file(&mut self, sources: &[Source]) -> Result<String> {
        let (mut lines, mut claims) = (Vec::<String>::new(), Vec::new());
        let (header, six) = (self.logic.header.clone(), range::line(Range::Six));
        let first_range =
            header.iter().find(|line| line.starts_with("values")).unwrap_or(&six).clone();
        for source in sources {
            let Formatted { lines: own, claims: more, .. } =
                self.formatted(source, Comments::Dropped)?;
            ensure!(!more.is_empty(), "{} holds no claim", source.origin);
            let own = if lines.is_empty() {
                &own[..]
            } else {
                own.strip_prefix(&header[..]).unwrap_or(&own)
            };
            let has_other_range =
                |last: &Stated| last.tabled().is_none() && range::line(last.range()) != first_range;
            if claims.last().is_some_and(has_other_range) {
                lines.push(first_range.clone());
            }
            lines.extend_from_slice(own);
            claims.extend(more);
        }
        let text = lines.join("\n") + "\n";
        let is_joined = sources.len() > 1;
        if is_joined || claims.iter().any(|one| one.dialect().is_some()) {
            let reason = match is_joined {
                true => {
                    "in one file, these inputs would repeat a name or change each other's meaning; give them one at a time"
                }
                false => {
                    "the checker would read this file otherwise: rename what has the name of a connective"
                }
            };
            ensure!(format::holds(&text, &claims), reason);
        }
        Ok(text)
    }

    /// Reads formulas with commas between them as the right side of a sequent, or else a claim.
    /// Definitions may precede either. Returns whether it was a claim.
    pub(crate) fn formulas_or_claim(&mut self, source: &Source) -> Result<(Stated, bool)> {
        let text = &source.text;
        let (settings, last) =
            text.trim_end().split_at(text.trim_end().rfind('\n').map_or(0, |end| end + 1));
        let normal = text::normalize(last);
        ensure!(!normal.trim().is_empty(), "expected a formula, found none");
        let own_names = self.logic.dialect.iter().flat_map(|dialect| dialect.own_names());
        if has_relation(split_name(&normal).1, &Vec::from_iter(own_names.cloned())) {
            return Ok((self.one(source)?, true));
        }
        let number = settings.lines().count() + 1;
        let mut inner = Reading { logic: self.logic.clone(), ..Reading::default() };
        let as_claim = Source::typed(format!("{settings}⇒ {last}"));
        let read = inner.one(&Source { origin: source.origin.clone(), ..as_claim });
        self.remarks.append(inner.remarks.without_prefix(number, "⇒ "));
        match read.map_err(anyhow::Error::downcast::<Diagnostic>) {
            Ok(stated) => Ok((stated, false)),
            Err(Ok(diagnostic)) => Err(diagnostic.without_prefix(number, "⇒ ").into()),
            Err(Err(other)) => Err(other),
        }
    }
}

/// It passes over what starts no token, which tables on earlier lines may have declared.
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

/// A DIMACS problem, which its name or its header announces.
pub fn problem(source: &Source) -> Result<Option<Problem>> {
    let file_name = source.path.as_deref().and_then(Path::file_name);
    let file_name = file_name.unwrap_or_default().to_string_lossy();
    let file_name =
        without_ending(&file_name, &["gz", "xz", "bz2", "lzma", "zst"]).unwrap_or(&file_name);
    let stem = without_ending(file_name, &["cnf", "dimacs"]);
    if stem.is_none() && !dimacs::has_header(&source.text) {
        return Ok(None);
    }
    let mut problem = dimacs::parse(&source.text).with_context(|| source.origin.clone())?;
    problem.claim.name = claim_name(stem.unwrap_or(file_name));
    Ok(Some(problem))
}

fn without_ending<'a>(name: &'a str, endings: &[&str]) -> Option<&'a str> {
    let (stem, ending) = name.rsplit_once('.')?;
    endings.iter().any(|known| known.eq_ignore_ascii_case(ending)).then_some(stem)
}

/// A file's stem, with `_` for each character that a claim's name cannot hold.
fn claim_name(stem: &str) -> Option<String> {
    let is_name = |text: &str| {
        format!("{text}: ⇒").parse::<Claim>().is_ok_and(|claim| claim.name.as_deref() == Some(text))
    };
    let name = stem.replace(|c| !is_name(&format!("_{c}")), "_");
    Some(name.trim_start_matches(['.', '-']).into()).filter(|name: &String| is_name(name))
}
