//! Writes a claims file again, with each symbol as it is printed and regular spacing.

use super::header::missing_header;
use super::lines::{Content, Line, Lines};
use super::repair::rule_label;
use super::source::{RawLine, Source};
use crate::claim::Claim;
use crate::diagnostic::Remarks;
use crate::logic::Logic;
use crate::logic::header::texts;
use crate::matrix::name;
use anyhow::{Result, ensure};
use gsix_check::syntax::lexer::Lexer;
use gsix_check::syntax::line::keyword;
use gsix_check::syntax::symbols::Symbols;
use gsix_check::syntax::tables::lines::table_line;
use gsix_check::syntax::text::MAX_TEXT_BYTES;
use gsix_check::{lenient::LATEX, syntax::reader};

const UNDECIDED: &str = "# undecided: ";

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
    /// There is one for each claim.
    claim_lines: Vec<ClaimLine>,
    pub remarks: Remarks,
    pub is_doubtful: bool,
}

/// Where a claim stands.
struct ClaimLine {
    /// Its index among the formatted lines.
    index: usize,
    /// Its number in the source.
    number: usize,
    /// Whether it is doubtful, and stays as its writer left it.
    is_kept: bool,
}

impl Formatted {
    pub fn of_claim(claim: Claim) -> Self {
        Self {
            lines: vec![claim_line(&claim)],
            claims: vec![claim],
            claim_lines: vec![ClaimLine { index: 0, number: 1, is_kept: false }],
            ..Self::default()
        }
    }

    /// Adds the lines and the claims of another file, but for its first `skipped` lines. Those must
    /// hold no claim.
    pub fn append(&mut self, other: Self, skipped: usize) {
        let start = self.lines.len();
        let moved = |line: ClaimLine| ClaimLine { index: start + line.index - skipped, ..line };
        self.claim_lines.extend(other.claim_lines.into_iter().map(moved));
        self.lines.extend(other.lines.into_iter().skip(skipped));
        self.claims.extend(other.claims);
    }

    /// Whether [`holds`] needs no more than about a second for any of the claims.
    pub fn is_quickly_confirmed(&self) -> bool {
        self.claims.iter().all(Claim::expands_quickly)
    }

    /// Affirms or denies each claim as its verdict says. A claim without a verdict becomes a comment,
    /// so that it cannot pass for a decided one.
    pub fn restate(&mut self, verdicts: &[Option<bool>]) -> Result<()> {
        let claims = std::mem::take(&mut self.claims);
        let claim_lines = std::mem::take(&mut self.claim_lines);
        for ((mut claim, at), &verdict) in claims.into_iter().zip(claim_lines).zip(verdicts) {
            let line = &mut self.lines[at.index];
            let Some(valid) = verdict else {
                line.insert_str(0, UNDECIDED);
                continue;
            };
            if valid != claim.valid {
                // The verdict may be that of a claim which the writer did not mean.
                ensure!(
                    !at.is_kept,
                    "line {} is doubtful, so it stays as it is, but its claim has the opposite \
                     verdict; mend the line first",
                    at.number
                );
                let end_of_claim = claim_line(&claim).len();
                claim = claim.with_verdict(valid);
                line.replace_range(..end_of_claim, &claim_line(&claim));
            }
            self.claims.push(claim);
            self.claim_lines.push(at);
        }
        Ok(())
    }
}

/// Where the source lacks the logic's header, that goes before its first line that is not empty.
pub fn claims_file(source: &Source, logic: &Logic, comments: Comments) -> Result<Formatted> {
    let mut header = texts(missing_header(source, logic));
    let mut lines = Lines::new(source, logic)?;
    let mut formatted = Formatted::default();
    // Each raw line is kept with the index of its new form, in case all must stay as they were.
    let mut raw_lines = Vec::<(usize, String)>::new();
    let mut is_last_kept = false;
    for raw in RawLine::all_of(source.text.trim_start_matches('\u{FEFF}')) {
        let mut line = lines.read(raw)?;
        let is_absorbed = matches!(line.content, Content::Absorbed);
        let is_empty = is_absorbed || matches!(line.content, Content::Empty);
        // A line that stays as it is needs those that were read together with it.
        line.is_doubtful |= is_absorbed && is_last_kept;
        is_last_kept = line.is_doubtful;
        if !is_empty {
            formatted.lines.append(&mut header);
        }
        match comments {
            Comments::Kept => {
                let text = with_comment(&line);
                match raw_lines.last_mut() {
                    Some((_, above)) if is_absorbed && text.is_empty() => {
                        above.extend(["\n", raw.text])
                    }
                    _ => {
                        raw_lines.push((formatted.lines.len(), raw.text.into()));
                        formatted.lines.push(text);
                    }
                }
            }
            Comments::Dropped if is_empty => {}
            Comments::Dropped => {
                formatted.lines.push(without_comment(&line.content) + &label_comment(&line))
            }
        }
        formatted.is_doubtful |= line.is_doubtful;
        if let Content::Claim(claim) = line.content {
            let is_kept = comments == Comments::Kept && line.is_doubtful;
            let index = formatted.lines.len() - 1;
            formatted.claim_lines.push(ClaimLine { index, number: raw.number, is_kept });
            formatted.claims.push(claim);
        }
    }
    formatted.lines.append(&mut header);
    lines.finish_claims(&source.text)?;
    if comments == Comments::Kept && lines.is_doubtful_throughout {
        formatted.claim_lines.iter_mut().for_each(|line| line.is_kept = true);
        for (index, raw) in raw_lines {
            formatted.lines[index] = raw;
        }
    }
    Ok(Formatted { remarks: lines.remarks, ..formatted })
}

fn without_comment(content: &Content) -> String {
    match content {
        Content::Empty | Content::Absorbed => String::new(),
        Content::Setting(text) => text.clone(),
        Content::Claim(claim) => claim_line(claim),
    }
}

fn label_comment(line: &Line) -> String {
    line.label.as_deref().map(rule_label::comment).unwrap_or_default()
}

fn with_comment(line: &Line) -> String {
    if line.is_doubtful {
        return line.raw.into();
    }
    let mut code = without_comment(&line.content);
    // A logic's name is not written a second time before the comment that gives it.
    if let Some(start) = code.find('#')
        && name::in_comment(line.raw).is_some()
        && name::in_comment(&code) == name::in_comment(line.raw)
    {
        code.truncate(code[..start].trim_end().len());
    }
    if rule_label::in_comment(line.raw) != line.label {
        code += &label_comment(line);
    }
    let Some(start) = start_of_comment(line) else { return code };
    let before = &line.raw[..start];
    let mut gap = &before[before.trim_end().len()..];
    if gap.is_empty() && !code.is_empty() {
        gap = " ";
    }
    let comment = format!("{gap}#{}", line.raw[start + 1..].trim_end());
    // The comment on a pasted table stays at its head.
    code.insert_str(code.find('\n').unwrap_or(code.len()), &comment);
    code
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
pub fn holds<'a>(text: &str, claims: impl IntoIterator<Item = &'a Claim>) -> bool {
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
