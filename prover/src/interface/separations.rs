//! Sequents that tell logics apart.

use super::comparison::{MOST_LOGICS, Report, grid_format};
use super::findings::{Findings, Label, Line};
use crate::engine::deadline::Deadline;
use crate::input::target::fresh;
use crate::matrix::separation::{self, Reach, Sides, shared::Shared};
use crate::matrix::term::Term;
use crate::view::grid::{Entry, Grid};
use crate::view::truth_table;
use crate::{Answer, Error, Format, Logic, Options, Reading};
use rayon::prelude::*;
use serde_json::{Value as Json, json};
use std::sync::Arc;

const VARIABLES: [&str; separation::MOST_VARIABLES] = ["p", "q", "r", "s", "u", "w"];
const HEADING: [&str; 4] =
    ["valid in", "invalid in", "sequent", "search, which rests on the prover alone"];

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
    /// The place of the logic in which the sequent is valid.
    pub valid_in: usize,
    /// The place of the logic in which it is not.
    pub invalid_in: usize,
    /// Those that the two share.
    pub connectives: Vec<String>,
    /// The sequent's proof in the first, and its countermodel in the second; if one was found.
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
        let mut found =
            Self { logics: logics.into(), labels: Label::of_each(logics), all: Vec::new() };
        let pairs = (0..logics.len())
            .flat_map(|a| (a + 1..logics.len()).flat_map(move |b| [[a, b], [b, a]]));
        let (pairs, search) =
            (Vec::from_iter(pairs), |&pair: &[usize; 2]| found.search(pair, options, report));
        found.all = match options.one_core {
            true => pairs.iter().map(search).collect::<Result<_, _>>()?,
            false => pairs.par_iter().with_max_len(1).map(search).collect::<Result<_, _>>()?,
        };
        Ok(found)
    }

    fn search(
        &self,
        pair: [usize; 2],
        options: &Options,
        report: Report,
    ) -> Result<Separation, Error> {
        let deadline = Deadline::starting_now(options);
        let [first, second] = pair.map(|place| &self.logics[place]);
        let shared = Shared::of([first.vocabulary()?, second.vocabulary()?]);
        let variables =
            VARIABLES.map(|name| Term::atom(&fresh(name, |name| shared.is_taken(name))));
        let [valid, invalid] = pair.map(|place| &self.labels[place]);
        let report =
            |stage: &str| report(&format!("{} against {}: {stage}", valid.shown, invalid.shown));
        let found =
            separation::smallest(shared.matrices.each_ref(), &variables, &deadline, &report);
        let name = format!("{}-not-{}", valid.plain, invalid.plain);
        let certified =
            found.sequent.map(|sides| certified(&name, &sides, [first, second], options));
        let (answers, is_stopped) = match certified.transpose() {
            Err(Error::Stopped) => (None, true),
            answers => (answers?, found.is_stopped),
        };
        Ok(Separation {
            valid_in: pair[0],
            invalid_in: pair[1],
            connectives: shared.matrices[0]
                .connectives
                .iter()
                .map(|own| own.name.clone())
                .collect(),
            is_smallest: found.is_smallest && answers.is_some(),
            answers,
            searched: found
                .reach
                .iter()
                .map(|&Reach { variables, symbols }| (variables, symbols))
                .collect(),
            is_stopped,
        })
    }

    /// Each logic's name, with a number if an earlier one has it.
    pub fn logics(&self) -> Vec<&str> {
        self.labels.iter().map(|label| &*label.shown).collect()
    }

    /// The two directions of each pair stand together.
    pub fn all(&self) -> &[Separation] {
        &self.all
    }

    /// As text, LaTeX or an HTML table; or as JSON, with one object a line.
    pub fn show(&self, format: Format) -> Result<String, Error> {
        Ok(match grid_format(format)? {
            Some(format) => self.grid().printed(format),
            None => self.all.iter().map(|one| format!("{}\n", self.object(one))).collect(),
        })
    }

    /// For a spreadsheet.
    pub fn csv(&self) -> String {
        self.grid().printed(truth_table::Format::Csv)
    }

    /// Each sequent as a claim in the one logic, and as a denial in the other.
    pub fn findings(&self) -> Result<Findings<'_>, Error> {
        let lines = |place: usize| {
            let found = self.all.iter().filter_map(|one| {
                let side = [one.valid_in, one.invalid_in].iter().position(|&own| own == place)?;
                Some(Line::Found(&one.answers.as_ref()?[side]))
            });
            self.logics[place].header.iter().map(|line| Line::Setting(line)).chain(found).collect()
        };
        Findings::new(self.labels.iter().zip((0..).map(lines)))
    }

    fn grid(&self) -> Grid<'_> {
        let words = |text: &str| Entry::Words(text.into());
        let mut rows = vec![HEADING.map(words).into()];
        for one in &self.all {
            let [valid, invalid] =
                [one.valid_in, one.invalid_in].map(|k| words(&self.labels[k].shown));
            let sequent = match &one.answers {
                Some([answer, _]) => Entry::Statement(&answer.statement.stated),
                None => words("none found"),
            };
            rows.push(vec![valid, invalid, sequent, Entry::Words(one.extent())]);
        }
        Grid { rows, key: None }
    }

    fn object(&self, one: &Separation) -> Json {
        let searched = one
            .searched
            .iter()
            .map(|(variables, symbols)| json!({ "variables": variables, "symbols": symbols }));
        let answers = one.answers.as_ref();
        json!({
            "valid_in": self.labels[one.valid_in].shown,
            "invalid_in": self.labels[one.invalid_in].shown,
            "connectives": one.connectives,
            "statement": answers.map(|[proof, _]| proof.statement().to_string()),
            "countermodel": answers.and_then(|[_, refutation]| refutation.countermodel()).map(Json::from_iter),
            "smallest": one.is_smallest,
            "searched": Json::from_iter(searched),
            "stopped": one.is_stopped,
            "uncertified": ["smallest", "searched"],
        })
    }
}

impl Separation {
    fn extent(&self) -> String {
        let language = match &self.connectives[..] {
            [] => "with no shared connective".into(),
            all => format!("in {}", all.join(" ")),
        };
        if self.is_smallest {
            return format!("smallest {language}");
        }
        let bound =
            |(place, (variables, symbols)): (usize, &(usize, usize))| match (place, variables) {
                (0, 1) => format!("{symbols} symbols with 1 variable"),
                (0, _) => format!("{symbols} symbols with {variables} variables"),
                _ => format!("{symbols} with {variables}"),
            };
        let bounds = Vec::from_iter(self.searched.iter().enumerate().map(bound)).join(", ");
        let end = if self.is_stopped { "; the time ran out" } else { "" };
        let none = if self.answers.is_some() { "none smaller" } else { "none" };
        format!("{none} {language} up to {bounds}{end}")
    }
}

/// The search is not trusted, so the sequent is decided again as any claim is.
fn certified(
    name: &str,
    sides: &Sides,
    logics: [&Logic; 2],
    options: &Options,
) -> Result<[Arc<Answer>; 2], Error> {
    let [left, right] =
        sides.each_ref().map(|side| Vec::from_iter(side.iter().map(Term::to_string)).join(", "));
    let answer = |logic: &Logic, arrow: char| {
        let claim = format!("{name}: {left} {arrow} {right}");
        let answer = Reading::of(logic.clone()).statement(&claim)?.prove(options)?;
        let wrong = || Error::Internal(format!("in {}, `{claim}` is false", logic.name()));
        answer.as_claimed().then(|| answer.into()).ok_or_else(wrong)
    };
    Ok([answer(logics[0], '⇒')?, answer(logics[1], '⇏')?])
}
