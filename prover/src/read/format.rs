//! Writes a claims file again, with each symbol as it is printed and regular spacing.

use super::header::missing_header;
use super::lines::{Content, Line, Lines};
use super::source::Source;
use crate::claim::Claim;
use crate::diagnostic::Remarks;
use crate::logic::Logic;
use crate::logic::header::texts;
use anyhow::{Result, ensure};
use gsix_check::syntax::lexer::Lexer;
use gsix_check::syntax::line::keyword;
use gsix_check::syntax::symbols::Symbols;
use gsix_check::syntax::tables::lines::table_line;
use gsix_check::syntax::text::{self, MAX_TEXT_BYTES};
use gsix_check::{lenient::LATEX, syntax::reader};

#[derive(Clone, Copy, PartialEq)]
pub enum Comments {
    Dropped,
    /// Blank lines stay too, and so does a doubtful line, which only its writer can mend.
    Kept,
}

#[derive(Default)]
pub struct Formatted {
    pub lines: Vec<String>,
    pub claims: Vec<Claim>,
    pub remarks: Remarks,
    pub is_doubtful: bool,
}

/// Where the source lacks the logic's header, that goes before its first line that is not empty.
pub fn claims_file(source: &Source, logic: &Logic, comments: Comments) -> Result<Formatted> {
    let mut header = texts(missing_header(source, logic));
    let mut lines = Lines::new(source, logic)?;
    let mut formatted = Formatted::default();
    // Each raw line is kept with the index of its new form, in case all must stay as they were.
    let mut raw_lines = Vec::new();
    for (number, raw) in (1..).zip(text::lines(source.text.trim_start_matches('\u{FEFF}'))) {
        let line = lines.read(number, raw)?;
        let is_empty = matches!(line.content, Content::Empty);
        if !is_empty {
            formatted.lines.append(&mut header);
        }
        match comments {
            Comments::Kept => {
                raw_lines.push((formatted.lines.len(), raw));
                formatted.lines.push(with_comment(&line));
            }
            Comments::Dropped if is_empty => {}
            Comments::Dropped => formatted.lines.push(without_comment(&line.content)),
        }
        formatted.is_doubtful |= line.is_doubtful;
        if let Content::Claim(claim) = line.content {
            formatted.claims.push(claim);
        }
    }
    formatted.lines.append(&mut header);
    lines.finish_claims(&source.text)?;
    if lines.is_doubtful_throughout {
        for (index, raw) in raw_lines {
            formatted.lines[index] = raw.into();
        }
    }
    Ok(Formatted { remarks: lines.remarks, ..formatted })
}

fn without_comment(content: &Content) -> String {
    match content {
        Content::Empty => String::new(),
        Content::Setting(text) => text.clone(),
        Content::Claim(claim) => claim_line(claim),
    }
}

fn with_comment(line: &Line) -> String {
    if line.is_doubtful {
        return line.raw.into();
    }
    let code = without_comment(&line.content);
    let Some(start) = start_of_comment(line) else { return code };
    let before = &line.raw[..start];
    let mut gap = &before[before.trim_end().len()..];
    if gap.is_empty() && !code.is_empty() {
        gap = " ";
    }
    format!("{code}{gap}#{}", line.raw[start + 1..].trim_end())
}

/// A comment starts with `#`. In a repaired line it may start with LaTeX's `%`, which the repair dropped.
fn start_of_comment(line: &Line) -> Option<usize> {
    if line.is_repaired { line.raw.find(['%', '#']) } else { line.raw.find('#') }
}

/// The claim as a line of a claims file.
pub fn claim_line(claim: &Claim) -> String {
    let statement = claim.print_for_file();
    if claim.name.is_some() {
        return named(claim, &statement);
    }
    kept_a_claim(claim, statement)
}

/// With no name before it, a claim that starts with a variable such as `table` or `def` would be
/// read as another kind of line. Brackets around the variable prevent that. A claim in Six's grammar
/// has kept its writer's brackets, and needs no more.
fn kept_a_claim(claim: &Claim, statement: String) -> String {
    if claim.logic.symbols().is_none() {
        return statement;
    }
    let tables = claim.logic.tables();
    let first = Lexer::new(&statement, None, tables.map_or(&[], |tables| &tables.declared));
    let would_be_of_a_table = match tables {
        Some(tables) => !matches!(table_line(&statement, tables, &Symbols::new()), Ok(None)),
        None => false,
    };
    if keyword(&first).is_none() && !would_be_of_a_table {
        return statement;
    }
    format!("({}){}", first.spelled(), first.rest)
}

/// The statement after the claim's name and a colon, if it has a name.
pub fn named(claim: &Claim, statement: &str) -> String {
    match &claim.name {
        Some(name) => format!("{name}: {statement}"),
        None => statement.into(),
    }
}

/// The plain sequents that the claims stand for. Without its definitions a formula may be
/// exponentially long, so their length has a limit.
pub fn expansions(claims: &[Claim]) -> Result<Vec<String>> {
    let mut room = MAX_TEXT_BYTES;
    let mut lines = Vec::new();
    for claim in claims {
        let line = named(claim, &claim.sequent().print(claim.valid, room));
        ensure!(
            line.len() < room && !line.contains('…'),
            "written out, the sequents pass the {MAX_TEXT_BYTES} bytes of a claims file (a limit)"
        );
        room -= line.len() + 1;
        lines.push(line);
    }
    Ok(lines)
}

/// Has the checker's reader confirm that `text` holds these very claims.
pub fn holds(text: &str, claims: &[Claim]) -> bool {
    let mut found = reader::claims(text, LATEX);
    for claim in claims {
        let Some(Ok((_, next))) = found.next() else { return false };
        let is_the_same = next.name == claim.name
            && next.valid == claim.valid
            && next.sequent.claim_id() == claim.sequent().claim_id();
        if !is_the_same {
            return false;
        }
    }
    found.next().is_none()
}
