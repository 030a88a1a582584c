//! Finds the logic that the first lines of a shown answer announce.

use crate::diagnostic::{DiagnosticKind, SourceLine};
use crate::logic::announcement::{Announced, SEPARATORS, announced};
use crate::logic::{Logic, UNNAMED_MATRIX, header};
use crate::matrix::{Matrix, separator};
use crate::read::{Reading, Source, Stated};
use crate::syntax::term::Term;
use anyhow::{Context, Result, ensure};
use gsix_check::syntax::{tables::matrix::Table, token::spelling};

/// The lines as a claims file, in which they keep their numbers.
pub fn claims_file(lines: &[SourceLine]) -> Source {
    let (Some(first), Some(last)) = (lines.first(), lines.last()) else {
        return Source { origin: String::new(), ..Source::typed("") };
    };
    let mut texts = vec![""; last.number];
    for line in lines {
        texts[line.number - 1] = line.text;
    }
    Source { origin: first.origin.into(), ..Source::typed(texts.join("\n")) }
}

/// The logic in which the rest of the lines are to be read, and those lines. If a logic was chosen and
/// one is announced, the two must be the same.
pub fn logic<'a, 'b>(
    lines: &'a [SourceLine<'b>],
    reading: &mut Reading,
) -> Result<(Logic, &'a [SourceLine<'b>])> {
    let chosen = &reading.logic;
    let Some((first, after_first)) = lines.split_first() else {
        return Ok((chosen.clone(), lines));
    };
    let at = || format!("line {}", first.number);
    let (logic, rest) = match announced(first.text).with_context(at)? {
        None if open_with_the_tables_of(lines, chosen) => return Ok((Logic::default(), lines)),
        None => return Ok((chosen.clone(), lines)),
        Some(Announced::Logic(logic)) => (logic, after_first),
        Some(Announced::Matrix) => {
            let (tables, rest) = split_tables(after_first);
            let of_tables = Stated::read(&claims_file(tables)).first_matrix();
            let of_tables =
                of_tables.context("expected whole truth tables next").with_context(at)?;
            // The tables are read as a matrix file is, so a doubt about a claims file does not apply.
            for remark in
                of_tables.remarks().iter().filter(|one| one.kind == DiagnosticKind::Repair)
            {
                reading.remarks.add(remark.clone());
            }
            (Logic::of_users_matrix(of_tables.matrix().clone(), UNNAMED_MATRIX)?, rest)
        }
    };
    if chosen.is_six() {
        return Ok((logic, rest));
    }
    // Two logics are the same if they write the same tables, whichever encoding each has.
    let in_tables = chosen.in_tables();
    let is_the_same = has_same_tables(&in_tables, &logic.in_tables());
    ensure!(
        is_the_same,
        "{}: this is not the logic that was chosen; choose six, in which the text's own logic decides",
        at()
    );
    Ok((if logic.tables().is_some() { in_tables } else { chosen.clone() }, rest))
}

/// Whether the lines give the logic's tables themselves, and so are read without its header. A shown
/// answer in ASCII has other spellings than that header. One in the logic of a claims file has only the
/// definitions that it needs.
fn open_with_the_tables_of(lines: &[SourceLine], chosen: &Logic) -> bool {
    let (tables, _) = split_tables(lines);
    let Some(given) = Stated::read(&claims_file(tables)).first_matrix() else { return false };
    let is_respelled = !header::has_same_values(given.header(), chosen.header());
    (is_respelled || chosen.is_of_a_claims_file()) && has_same_tables(&given, chosen)
}

/// Whether both logics have tables, and those differ at most in how a sign is spelled.
fn has_same_tables(first: &Logic, second: &Logic) -> bool {
    let (Some(first), Some(second)) = (first.tables(), second.tables()) else { return false };
    let is_the_same = |(one, other): (&Table, &Table)| {
        let sign = spelling(&one.name);
        let has_the_name =
            one.name == other.name || sign.is_some() && sign == spelling(&other.name);
        has_the_name && one.arity == other.arity && one.cells == other.cells
    };
    first.values == second.values
        && first.designations == second.designations
        && first.tables.len() == second.tables.len()
        && first.tables.iter().zip(&second.tables).all(is_the_same)
}

/// Parts the tables at the start from the other lines.
fn split_tables<'a, 'b>(
    lines: &'a [SourceLine<'b>],
) -> (&'a [SourceLine<'b>], &'a [SourceLine<'b>]) {
    lines.split_at(lines.iter().take_while(|line| is_of_tables(line)).count())
}

/// Parts the line that lists separators, if the lines start with one, from the others.
pub fn split_separators<'a, 'b>(
    lines: &'a [SourceLine<'b>],
) -> (Option<SourceLine<'b>>, &'a [SourceLine<'b>]) {
    match lines.split_first() {
        Some((first, rest)) if first.text.starts_with(SEPARATORS) => (Some(*first), rest),
        _ => (None, lines),
    }
}

pub fn separators(line: SourceLine, matrix: &Matrix) -> Result<Vec<Term>> {
    let parse = |text: &str| separator::parse(text.trim(), &matrix.connectives);
    let parsed: Result<_> = line.text[SEPARATORS.len()..].split("; ").map(parse).collect();
    parsed.with_context(|| format!("line {}", line.number))
}

fn is_of_tables(line: &SourceLine) -> bool {
    let first_word = line.text.split_whitespace().next();
    let is_a_row = line.text.starts_with(' ') && line.step().is_none() && line.text.contains('|');
    matches!(first_word, Some("values" | "table")) || is_a_row
}
