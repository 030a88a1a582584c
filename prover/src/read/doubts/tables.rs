//! Matrices in a claims file that may have been copied wrongly.

use super::doubt::Doubt;
use crate::diagnostic::{Remarks, SourceLine};
use crate::logic::unclassical::unclassical;
use crate::logic::{UNNAMED_MATRIX, symbols::Symbols};
use crate::matrix::Matrix;
use gsix_check::syntax::reader::Reader;

const ORDER: &str = "each row is for a first operand, and each column for a second";

/// The heads of the tables that the file has given since its newest matrix line.
#[derive(Clone, Default)]
pub struct Heads(Vec<Head>);

#[derive(Clone)]
struct Head {
    name: String,
    number: usize,
    text: String,
}

impl Heads {
    /// Notes the line at which the table of a connective starts.
    pub fn add(&mut self, name: &str, line: SourceLine) {
        self.0.push(Head { name: name.into(), number: line.number, text: line.text.into() });
    }

    /// Remarks on the tables, and forgets them. Call this where the reader's matrix ends, since only
    /// then is it known which table a familiar symbol belongs to.
    ///
    /// A table that is merely unusual gets a note, so that `--strict` accepts such logics as Post's.
    pub fn finish(&mut self, reader: &Reader, origin: &str, remarks: &mut Remarks) {
        let heads = std::mem::take(&mut self.0);
        let Some(tables) = reader.matrix() else { return };
        if heads.is_empty() || !tables.is_whole() {
            return;
        }
        let matrix = Matrix::of_tables(UNNAMED_MATRIX, tables);
        let Some(found) = unclassical(&matrix, &Symbols::of_matrix(&matrix)) else { return };
        let [falsity, truth] = found.false_and_true.map(|value| &matrix.values[value]);
        for table in found.tables {
            let name = table.name;
            let Some(Head { number, text, .. }) = heads.iter().find(|head| head.name == name)
            else {
                continue;
            };
            let cause = format!("{name} is not classical on {falsity} and {truth}");
            if table.looks_miscopied {
                let advice = format!("{ORDER}; if the table is meant so, give it another name");
                let doubt = Doubt::new(text, text.trim_start(), cause, advice);
                remarks.add(doubt.diagnostic(origin, *number));
            } else {
                remarks.add_note(format!("{origin}: line {number}: {cause}"));
            }
        }
    }
}

/// Finds dots that were meant to stand for the values between two others.
pub fn dots_as_a_value<'a>(matrix_line: &'a str, values: &[String]) -> Option<Doubt<'a>> {
    let is_dots = |name: &&String| matches!(&***name, "..." | "…" | r"\dots" | r"\ldots");
    let dots = values.iter().find(is_dots)?;
    let rest = &matrix_line[matrix_line.find(dots)?..];
    Some(Doubt::new(
        matrix_line,
        rest,
        format!("`{dots}` is read as one value"),
        "list every value",
    ))
}
