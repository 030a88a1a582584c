//! Sequents that tell logics apart.

use super::comparison::{MOST_LOGICS, Report, check_grid_format};
use super::findings::{Findings, Line};
use super::label::Label;
use crate::explore::direction::{Direction, Explored};
use crate::explore::separation::Sides;
use crate::logic::header::texts;
use crate::logic::vocabulary::Vocabulary;
use crate::options::deadline::Deadline;
use crate::syntax::excerpt::SHOWN_BYTES;
use crate::syntax::term::Term;
use crate::view::grid::Grid;
use crate::view::separations::{self as view, SearchedDirection};
use crate::{Answer, Error, Format, Logic, Options, Reading};
use rayon::prelude::*;
use std::sync::Arc;

/// For each two logics and each direction, a smallest sequent in their shared connectives that is
/// valid in one and not in the other.
pub struct Separations {
    logics: Vec<Logic>,
    labels: Vec<Label>,
    all: Vec<Separation>,
}

/// One direction between two logics.
#[derive(Debug)]
#[non_exhaustive]
pub struct Separation {
    /// The index of the logic in which the sequent is valid.
    pub valid_in: usize,
    /// The index of the logic in which it is not.
    pub invalid_in: usize,
    /// The connectives that the two logics share.
    pub connectives: Vec<String>,
    /// If a sequent was found, its proof in the first logic and its countermodel in the second.
    pub answers: Option<[Arc<Answer>; 2]>,
    /// Whether no sequent with fewer symbols separates them. This rests on the prover alone.
    pub is_smallest: bool,
    /// Pairs of a number of variables and a number of symbols, within which no sequent separates
    /// them. This rests on the prover alone, and says nothing of larger sequents.
    pub searched: Vec<(usize, usize)>,
    /// Whether the timeout has cut the search short.
    pub is_stopped: bool,
}

impl Separations {
    /// Searches on rayon's current pool, unless [`Options::one_core`] is set. The timeout is for
    /// each direction.
    pub fn find(logics: &[Logic], options: &Options, report: Report) -> Result<Self, Error> {
        if !(2..=MOST_LOGICS).contains(&logics.len()) {
            return Err(Error::Input(format!(
                "without claims, expected 2 to {MOST_LOGICS} logics"
            )));
        }
        let vocabularies = Vec::from_iter(logics.iter().map(Vocabulary::of));
        let mut separations =
            Self { logics: logics.into(), labels: Label::of_each(logics), all: Vec::new() };
        let directions = Direction::all(logics.len());
        let search = |direction| separations.search(direction, &vocabularies, options, report);
        let all: Result<_, _> = if options.one_core {
            directions.into_iter().map(search).collect()
        } else {
            directions.into_par_iter().with_max_len(1).map(search).collect()
        };
        separations.all = all?;
        Ok(separations)
    }

    fn search(
        &self,
        direction: Direction,
        vocabularies: &[Vocabulary],
        options: &Options,
        report: Report,
    ) -> Result<Separation, Error> {
        let Direction { valid_in, invalid_in } = direction;
        let pair =
            format!("{} against {}", self.labels[valid_in].shown, self.labels[invalid_in].shown);
        let report = |stage: &str| report(&format!("{pair}: {stage}"));
        let deadline = Deadline::starting_now(options);
        let Explored { connectives, found } = direction.explore(vocabularies, &deadline, &report);
        let mut separation = Separation {
            valid_in,
            invalid_in,
            connectives,
            answers: None,
            is_smallest: false,
            searched: found.reach.iter().map(|reach| (reach.variables, reach.symbols)).collect(),
            is_stopped: found.is_stopped,
        };
        let Some(sides) = &found.sequent else { return Ok(separation) };
        match self.certified(direction, sides, options) {
            Ok(answers) => {
                separation.answers = Some(answers);
                separation.is_smallest = found.is_smallest;
            }
            Err(Error::Stopped) => separation.is_stopped = true,
            Err(error) => return Err(error),
        }
        Ok(separation)
    }

    /// The search is not trusted, so the sequent is decided again as any claim is.
    fn certified(
        &self,
        Direction { valid_in, invalid_in }: Direction,
        sides: &Sides,
        options: &Options,
    ) -> Result<[Arc<Answer>; 2], Error> {
        let name = format!("{}-not-{}", self.labels[valid_in].plain, self.labels[invalid_in].plain);
        let listed = |side: &Vec<Term>| Vec::from_iter(side.iter().map(Term::to_string)).join(", ");
        let [left, right] = sides.each_ref().map(listed);
        let proof =
            established(&format!("{name}: {left} ⇒ {right}"), &self.logics[valid_in], options)?;
        let refutation =
            established(&format!("{name}: {left} ⇏ {right}"), &self.logics[invalid_in], options)?;
        Ok([proof, refutation])
    }

    /// Each logic's name, with a number if an earlier one has it.
    pub fn logics(&self) -> Vec<&str> {
        self.labels.iter().map(|label| &*label.shown).collect()
    }

    /// The two directions of each pair stand together.
    pub fn all(&self) -> &[Separation] {
        &self.all
    }

    /// Shows the table as text, LaTeX or HTML; or as JSON, with one object a line.
    pub fn show(&self, format: Format) -> Result<String, Error> {
        if format == Format::Json {
            return Ok(self.all.iter().map(|separation| self.json_line(separation)).collect());
        }
        check_grid_format(format)?;
        self.grid(SHOWN_BYTES).printed(format)
    }

    /// Shows the table for a spreadsheet. No sequent is cut short.
    pub fn csv(&self) -> String {
        self.grid(usize::MAX).csv()
    }

    /// Each sequent as a claim in the one logic, and as a denial in the other.
    pub fn findings(&self) -> Result<Findings<'_>, Error> {
        let labels = self.labels.iter().enumerate();
        Findings::new(labels.map(|(logic, label)| (label, self.lines_of(logic))))
    }

    /// The lines of the claims file of the logic with this index.
    fn lines_of(&self, logic: usize) -> Vec<Line<'_>> {
        let mut lines =
            Vec::from_iter(texts(self.logics[logic].header()).into_iter().map(Line::Setting));
        for separation in &self.all {
            let Some([proof, refutation]) = &separation.answers else { continue };
            if separation.valid_in == logic {
                lines.push(Line::Found(proof));
            } else if separation.invalid_in == logic {
                lines.push(Line::Found(refutation));
            }
        }
        lines
    }

    fn searched<'a>(&'a self, separation: &'a Separation) -> SearchedDirection<'a> {
        SearchedDirection {
            valid_in: &self.labels[separation.valid_in].shown,
            invalid_in: &self.labels[separation.invalid_in].shown,
            connectives: &separation.connectives,
            is_smallest: separation.is_smallest,
            searched: &separation.searched,
            is_stopped: separation.is_stopped,
        }
    }

    /// Sequents are cut short after `most_bytes`.
    fn grid(&self, most_bytes: usize) -> Grid<'_> {
        let row = |separation: &Separation| {
            let answers = separation.answers.as_ref();
            let sequent =
                answers.map(|[proof, _]| proof.statement.claim.tokens(true, most_bytes).into());
            self.searched(separation).row(sequent)
        };
        view::grid(self.all.iter().map(row).collect())
    }

    fn json_line(&self, separation: &Separation) -> String {
        let answers = separation.answers.as_ref();
        let statement = answers.map(|[proof, _]| proof.statement().to_string());
        let countermodel = answers.and_then(|[_, refutation]| refutation.countermodel());
        self.searched(separation).json_line(statement, countermodel)
    }
}

/// Proves a claim that the search has found true, so that its failure is a bug.
fn established(claim: &str, logic: &Logic, options: &Options) -> Result<Arc<Answer>, Error> {
    let answer = Reading::of(logic.clone()).statement(claim)?.prove(options)?;
    if !answer.as_claimed() {
        return Err(Error::Internal(format!("in {}, `{claim}` is false", logic.name())));
    }
    Ok(answer.into())
}
