//! The generalized subformulas of a sequent, for `gsix gsub`.

use crate::Reading;
use crate::engine::gsub::{self, Definition};
use crate::proof::table::print_formula;
use crate::read::Source;
use anyhow::{Result, ensure};
use gsix_check::Sequent;

/// The printed list has at most this many bytes.
const MOST_BYTES: usize = 1 << 24;

/// A sequent whose generalized subformulas are asked for.
pub struct GeneralizedSubformulas(Sequent);

impl GeneralizedSubformulas {
    /// Reads a file that holds one claim.
    pub fn of_file(reading: &mut Reading, source: &Source) -> Result<Self> {
        Ok(Self(reading.one(source)?.sequent().into_owned()))
    }

    /// Reads a claim, or formulas with commas between them.
    pub fn of_text(reading: &mut Reading, text: &str) -> Result<Self> {
        let (claim, _) = reading.formulas_or_claim(&Source::typed(text))?;
        Ok(Self(claim.sequent().into_owned()))
    }

    /// Prints each formula on a line.
    pub fn list(self, definition: Definition) -> Result<String> {
        let Self(mut sequent) = self;
        let mut list = String::new();
        let mut room = MOST_BYTES;
        for formula in gsub::of_sequent(&mut sequent, definition)? {
            let line = print_formula(&sequent.formulas, formula, room);
            let is_whole = line.len() < room && !line.ends_with('…');
            ensure!(is_whole, "the list passes {MOST_BYTES} bytes (a limit)");
            room -= line.len();
            list += &line;
            list.push('\n');
        }
        Ok(list)
    }
}
