//! Finds the logic that the first lines of a shown answer announce.

use crate::diagnostic::SourceLine;
use crate::logic::announcement::{Announced, announced};
use crate::logic::header::texts;
use crate::logic::{Logic, Origin, UNNAMED_MATRIX};
use crate::read::{Source, logic_of_tables};
use anyhow::{Context, Result, ensure};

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
    chosen: &Logic,
) -> Result<(Logic, &'a [SourceLine<'b>])> {
    let Some((first, after_first)) = lines.split_first() else {
        return Ok((chosen.clone(), lines));
    };
    let at = || format!("line {}", first.number);
    let (logic, rest) = match announced(first.text).with_context(at)? {
        None => return Ok((chosen.clone(), lines)),
        Some(Announced::Logic(logic)) => (logic, after_first),
        Some(Announced::Matrix) => {
            let count = after_first.iter().take_while(|line| is_of_tables(line)).count();
            let (tables, rest) = after_first.split_at(count);
            let of_tables = logic_of_tables(&claims_file(tables));
            let of_tables =
                of_tables.context("expected whole truth tables next").with_context(at)?;
            let matrix = of_tables.matrix().clone();
            (Logic::of_matrix(matrix, UNNAMED_MATRIX, Origin::UsersMatrix)?, rest)
        }
    };
    if chosen.is_six() {
        return Ok((logic, rest));
    }
    // Two logics are the same if they write the same tables, whichever encoding each has.
    let in_tables = chosen.in_tables();
    let is_the_same = texts(in_tables.header()) == texts(logic.in_tables().header());
    ensure!(is_the_same, "{}: this is not the logic that was chosen; leave out --logic", at());
    Ok((if logic.tables().is_some() { in_tables } else { chosen.clone() }, rest))
}

fn is_of_tables(line: &SourceLine) -> bool {
    let first_word = line.text.split_whitespace().next();
    let is_a_row = line.text.starts_with(' ') && line.step().is_none() && line.text.contains('|');
    matches!(first_word, Some("values" | "table")) || is_a_row
}
