//! The search for a smallest matrix in which the claims of a file hold.

use super::found::{Ending, Found, FoundMatrix, MatrixSearch};
use crate::claim::Claim;
use crate::explore::finding::search::{MOST_CLAUSES, Problem};
use crate::matrix::Matrix;
use crate::matrix::name::Name;
use crate::options::deadline::Deadline;
use crate::read::open::OpenFile;
use crate::read::{Reading, Source};
use crate::{Error, Options, Report};
use anyhow::{Result, bail, ensure};
use gsix_check::syntax::tables::matrix::MAX_VALUES;
use std::io::Read;
use std::ops::RangeInclusive;
use std::path::Path;

/// A list of all matrices stops after this many.
const MOST_LISTED: usize = 1000;
/// It also stops after this many have been tried, most of which were isomorphic to earlier ones.
const MOST_TRIED: usize = 100_000;
const USUAL_MOST_VALUES: usize = 6;

/// The options of `gsix find`. Start from [`Wanted::default`], and set the fields that you need.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Wanted {
    /// A matrix may have this many values, by default 6. It plays no part if the file gives the values.
    pub max_values: usize,
    /// Deny each claim in turn. The file must have no denial.
    pub independent: bool,
    /// List the matrices of the least size, up to isomorphism.
    pub all: bool,
}

impl Default for Wanted {
    fn default() -> Self {
        Self { max_values: USUAL_MOST_VALUES, independent: false, all: false }
    }
}

impl Reading {
    /// Finds a matrix with the fewest values in which each claim and each denial of the text holds.
    ///
    /// Values and tables that the text gives are kept. So are those of the reading's logic, unless that is
    /// Six. The timeout is for the whole search, and to run out of time is no error.
    pub fn find(
        &mut self,
        text: &str,
        wanted: &Wanted,
        options: &Options,
        report: Report,
    ) -> Result<Found, Error> {
        self.on(text, |reading, source| reading.matrices(source, wanted, options, report))
    }

    /// Like [`Self::find`], for the content of a file in any encoding that `gsix` reads.
    pub fn find_in_file(
        &mut self,
        name: impl AsRef<Path>,
        content: impl Read,
        wanted: &Wanted,
        options: &Options,
        report: Report,
    ) -> Result<Found, Error> {
        let source = Source::of_file(name.as_ref(), content);
        source.and_then(|source| self.matrices(&source, wanted, options, report)).map_err(Error::of)
    }

    fn matrices(
        &mut self,
        source: &Source,
        wanted: &Wanted,
        options: &Options,
        report: Report,
    ) -> Result<Found> {
        self.matrix_question(source, wanted)?.answer(options, report)
    }

    pub(crate) fn matrix_question(
        &mut self,
        source: &Source,
        wanted: &Wanted,
    ) -> Result<MatrixQuestion> {
        ensure!(
            (2..=MAX_VALUES).contains(&wanted.max_values),
            "a matrix has 2 to {MAX_VALUES} values"
        );
        ensure!(
            !(wanted.independent && wanted.all),
            "a test of independence cannot list all matrices"
        );
        let file = self.open_file(source)?;
        if wanted.independent
            && let Some(index) = file.claims().position(|claim| !claim.valid)
        {
            bail!(
                "a test of independence denies each claim in turn, but {} is a denial already; \
                 remove it, or state it as a claim",
                called(&file, index)
            );
        }
        let sizes = file
            .values
            .as_ref()
            .map_or(2..=wanted.max_values, |values| values.len()..=values.len());
        Ok(MatrixQuestion { file, sizes, wanted: wanted.clone() })
    }
}

/// A file that has been read, with what is to be found for it.
pub(crate) struct MatrixQuestion {
    file: OpenFile,
    /// The numbers of values to try.
    sizes: RangeInclusive<usize>,
    wanted: Wanted,
}

impl MatrixQuestion {
    /// All searches try one size before any tries the next, so a hard one does not hold up the others.
    pub fn answer(&self, options: &Options, report: Report) -> Result<Found> {
        let deadline = &Deadline::starting_now(options);
        let denials = match self.wanted.independent {
            true => (0..self.file.claims().count()).map(Some).collect(),
            false => vec![None],
        };
        let mut searches = Vec::new();
        for &denied in &denials {
            self.problem(denied)?;
            searches.push(MatrixSearch::new(denied.map(|index| called(&self.file, index))));
        }
        'sizes: for size in self.sizes.clone() {
            for (&denied, search) in
                denials.iter().zip(&mut searches).filter(|(_, one)| one.matrices.is_empty())
            {
                let subject = search.denied.as_ref().map(|claim| format!("denying {claim}: "));
                report(&format!("{}trying {size} values", subject.unwrap_or_default()));
                match self.try_size(denied, size, search, deadline) {
                    Err(error) if matches!(error.downcast_ref(), Some(Error::Stopped)) => {
                        break 'sizes;
                    }
                    outcome => outcome?,
                }
            }
        }
        Found::new(searches, self.file.values.is_some(), self.wanted.all)
    }

    /// Refuses a problem that does not fit at the largest size.
    fn problem(&self, denied: Option<usize>) -> Result<Problem<'_>> {
        let largest = *self.sizes.end();
        let problem = Problem::new(&self.file, denied);
        let fitting = problem
            .as_ref()
            .and_then(|problem| self.sizes.clone().rev().find(|&size| problem.fits(size)));
        let advice = match (problem, fitting) {
            (Some(problem), Some(size)) if size == largest => return Ok(problem),
            (_, Some(size)) => format!("ask for at most {size} values"),
            (_, None) => "use fewer variables in a claim".into(),
        };
        bail!(Error::Refused(format!(
            "with {largest} values, the grounding of these claims passes {MOST_CLAUSES} clauses (a limit); {advice}"
        )))
    }

    /// Adds to the search what there is with this many values.
    fn try_size(
        &self,
        denied: Option<usize>,
        size: usize,
        search: &mut MatrixSearch,
        deadline: &Deadline,
    ) -> Result<()> {
        let mut grounded = self.problem(denied)?.with_values(size, deadline)?;
        for _ in 0..MOST_TRIED {
            let Some(matrix) = grounded.next_matrix(deadline)? else {
                if search.matrices.is_empty() {
                    search.none_up_to = Some(size);
                }
                if size == *self.sizes.end() || !search.matrices.is_empty() {
                    search.ending = Ending::Finished;
                }
                return Ok(());
            };
            if self.wanted.all && !grounded.is_of_a_new_class(&matrix, deadline)? {
                continue;
            }
            if search.matrices.len() == MOST_LISTED {
                break;
            }
            let number = if self.wanted.all {
                Some(search.matrices.len() + 1)
            } else {
                denied.map(|index| index + 1)
            };
            search.matrices.push(self.certified(matrix, denied, number, deadline)?);
            if !self.wanted.all {
                search.ending = Ending::Finished;
                return Ok(());
            }
        }
        search.ending = Ending::AtTheLimit;
        Ok(())
    }

    /// Writes the claims file of a matrix, and certifies each claim as that file has it. Where one file
    /// is to hold several matrices, the names of the claims end in the matrix's `number`.
    fn certified(
        &self,
        mut matrix: Matrix,
        denied: Option<usize>,
        number: Option<usize>,
        deadline: &Deadline,
    ) -> Result<FoundMatrix> {
        if let Some(index) = denied {
            matrix.given_name =
                Name::own(&format!("Independence of {}", called(&self.file, index))).ok();
        }
        let restate = |index: usize, mut claim: Claim| {
            if let (Some(name), Some(number)) = (&mut claim.name, number) {
                *name += &format!(".{number}");
            }
            if denied == Some(index) { claim.with_verdict(false) } else { claim }
        };
        let text = self.file.text_under(&matrix, restate);
        FoundMatrix::certified(matrix, text, deadline)
    }
}

/// The name of a claim, or else its number.
fn called(file: &OpenFile, index: usize) -> String {
    let name = file.claims().nth(index).and_then(|claim| claim.name.clone());
    name.unwrap_or_else(|| format!("claim {}", index + 1))
}
