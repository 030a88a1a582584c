//! Truth tables for `gsix table`, which are written row by row, and the rows of `gsix eval`.

use crate::view::truth_table::Arrangement;
use crate::{Format, TruthTable};
use anyhow::Result;
use std::io::{self, Write};

/// How the command prints a table. CSV suits nothing else, so it is no [`Format`].
#[derive(Clone, Copy, PartialEq)]
pub enum TableFormat {
    Csv,
    Other(Format),
}

impl TruthTable {
    pub(crate) fn fits_a_square(&self) -> bool {
        self.view().fits_a_square()
    }

    /// With no arrangement, the table gets its usual one. In CSV that is a row for each valuation.
    pub(crate) fn write(
        &self,
        format: TableFormat,
        arrangement: Option<Arrangement>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let table = self.view();
        match format {
            TableFormat::Csv => table.grid(arrangement.unwrap_or(Arrangement::Rows)).write_csv(out),
            TableFormat::Other(Format::Json) => table.write_json(out),
            TableFormat::Other(format) => {
                let arrangement = arrangement.unwrap_or_else(|| table.usual_arrangement());
                table.grid(arrangement).write(format, out)
            }
        }
    }

    /// The values under a valuation such as `p=b q=0`, and whether a claim holds there.
    pub(crate) fn evaluation(&self, valuation: &str) -> Result<String> {
        let row = self.row_of_text(valuation)?;
        Ok(self.view().evaluation(&row, || self.statement()))
    }

    /// Like [`Self::evaluation`], as a line of JSON.
    pub(crate) fn evaluation_as_json(&self, valuation: &str) -> Result<String> {
        let row = self.row_of_text(valuation)?;
        Ok(format!("{}\n", self.view().json(&row)))
    }
}
