//! Takes a table or a matrix line that the checker refuses as it stands, and writes it as the checker
//! reads it. Either may have several lines, so the first one is read together with those below it.

use super::{Content, Line, Lines};
use crate::diagnostic::{Diagnostic, DiagnosticKind, SourceLine};
use crate::logic::header;
use crate::read::pasted::table::{self, Pasted, PastedTable};
use crate::read::repair::HELP;
use crate::read::source::RawLine;
use gsix_check::report::describe;
use gsix_check::syntax::reader::Line as Parsed;
use gsix_check::syntax::symbols::Symbols;
use gsix_check::syntax::tables::lines::{TableLine, table_line};
use gsix_check::syntax::tables::matrix::{Matrix as Tables, Table};
use gsix_check::syntax::text::normalize;

impl Lines<'_> {
    /// Takes the tables that start at this line, unless the line starts none.
    pub(super) fn take_pasted<'b>(
        &mut self,
        raw: RawLine<'b>,
    ) -> Result<Option<Line<'b>>, Diagnostic> {
        let Some(matrix) = self.reader.matrix().filter(|matrix| matrix.is_whole()) else {
            return Ok(None);
        };
        let Some(pasted) = table::read(raw, self.origin, matrix) else { return Ok(None) };
        let Pasted { tables, last_line, captions } = pasted?;
        let mut texts = Vec::from_iter(captions.iter().map(|caption| format!("# {caption}")));
        if tables.is_empty() {
            let line = SourceLine { origin: self.origin, number: raw.number, text: raw.text };
            let message = "passed over the layout of a table".into();
            let at = (line, raw.text.trim_start().len());
            self.remarks.add(Diagnostic::new(DiagnosticKind::Repair, at, message, HELP.into()));
        }
        for table in tables {
            texts.extend(self.take_table(table)?);
        }
        self.absorb_until(last_line);
        self.remark_on_control_character(raw);
        let content =
            if texts.is_empty() { Content::Absorbed } else { Content::Setting(texts.join("\n")) };
        Ok(Some(Line {
            raw: raw.text,
            content,
            is_doubtful: false,
            is_repaired: true,
            label: None,
        }))
    }

    /// Gives a table to the reader, and returns its lines as `gsix fmt` writes them.
    fn take_table(&mut self, pasted: PastedTable) -> Result<Vec<String>, Diagnostic> {
        let PastedTable { table, position, is_oriented_by_custom } = pasted;
        let matrix = self.reader.matrix().expect("a pasted table stands under a matrix line");
        let lines = header::of_table(&table, &matrix.values);
        let head = Vec::from_iter(lines[0].text.split_whitespace()).join(" ");
        let refusal =
            |message| position.clone().retell(DiagnosticKind::Fault, message, &position.help);
        // The checker's own rules say which names a table can have.
        match table_line(&head, matrix, &self.reader.symbols) {
            Ok(Some(TableLine::Head(read)))
                if read.arity == table.arity && read.name == table.name => {}
            Ok(_) => return Err(refusal(format!("a table cannot be named `{}`", table.name))),
            Err(fault) => return Err(refusal(describe(&fault.cause, ""))),
        }
        let mut message = format!("repaired the layout of a table, and read `{head}`");
        if is_oriented_by_custom && depends_on_its_orientation(&table, matrix.values.len()) {
            message += ", with a row for each a and a column for each b, and not the reverse";
        }
        let (number, text) = (position.line, position.text.clone());
        self.remarks.add(position.retell(DiagnosticKind::Repair, message, HELP));
        self.heads.add(&table.name, SourceLine { origin: self.origin, number, text: &text });
        for line in &lines {
            let parsed = line.parsed(&self.reader);
            self.take_with_its_slip(
                parsed,
                SourceLine { origin: self.origin, number, text: &line.text },
            )?;
        }
        Ok(header::texts(&lines))
    }

    /// Whether the checker would refuse a row of the table that this line starts.
    pub(super) fn starts_a_faulty_table(&self, parsed: &Parsed, raw: RawLine) -> bool {
        let (Parsed::Table(TableLine::Head(head)), Some(matrix)) = (parsed, self.reader.matrix())
        else {
            return false;
        };
        let mut trial = Tables::new(matrix.values.clone(), Vec::new());
        let symbols = &mut Symbols::new();
        trial.start_table(head.clone(), symbols);
        for line in raw.later() {
            match table_line(&normalize(line.text), &trial, symbols) {
                Ok(Some(TableLine::Row(row))) => trial.add_row(row),
                Ok(_) => continue,
                Err(_) => return true,
            }
            if trial.is_whole() {
                return false;
            }
        }
        true
    }
}

fn depends_on_its_orientation(table: &Table, value_count: usize) -> bool {
    let mirrored = |cell: usize| table.cells[cell % value_count * value_count + cell / value_count];
    table.arity == 2 && (0..table.cells.len()).any(|cell| table.cells[cell] != mirrored(cell))
}
