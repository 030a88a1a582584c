//! Searches for a definition of a target from given connectives, and certifies it.

use super::comparison::Report;
use super::definition::{Defined, Definition};
use super::label::Label;
use crate::explore::definable::{self, Definability};
use crate::functions::Algebra;
use crate::logic::in_six::PARAMETERS;
use crate::matrix::{self, Matrix, members};
use crate::options::deadline::Deadline;
use crate::read::target::{Scope, Word, listed_table, logic_for_target, table_lines};
use crate::read::{Reading, Source};
use crate::syntax::term::Term;
use crate::{Connective, Error, Logic, Options, TruthTable};
use anyhow::{Context, Result, bail, ensure};

/// These are the rows of three operands with 64 values.
const MOST_ROWS: f64 = 262_144.0;
const MOST_CONNECTIVES: usize = 256;
/// As a target, one of these alone is the identity. Any other word is taken for the name of a connective.
const USUAL_VARIABLES: [&str; 5] = ["p", "q", "r", "a", "x"];

/// What is to be defined.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Target<'a> {
    /// A connective, a formula, a table as a claims file has it, or a table as a list in TOML.
    /// Definitions may precede the first three.
    Text(&'a str),
    /// A table over the logic's values.
    Table(&'a Connective),
}

/// A formula and its table.
struct Tabulated {
    text: String,
    variables: Vec<String>,
    values: Vec<String>,
    table: matrix::Connective,
}

impl Reading {
    /// Searches for a definition of the target from these connectives, or by default from the
    /// logic's others. The timeout is for the whole.
    pub fn define(
        &mut self,
        target: Target,
        using: Option<&[&str]>,
        options: &Options,
        report: Report,
    ) -> Result<Definition, Error> {
        let text = match target {
            Target::Text(text) => text.into(),
            Target::Table(table) => {
                // The table gets a fresh name, so its own need not differ from those of the logic.
                let mut matrix = self.logic.matrix().clone();
                matrix.connectives.clear();
                table_lines(&self.logic, &table.in_matrix(&matrix).map_err(Error::of)?)
            }
        };
        self.on(&text, |reading, source| reading.definition(source, using, options, report))
    }

    pub(crate) fn definition(
        &mut self,
        source: &Source,
        using: Option<&[&str]>,
        options: &Options,
        report: Report,
    ) -> Result<Definition> {
        if let Some(table) = listed_table(&source.text, self.logic.matrix())? {
            let with_labels = Source::typed(table_lines(&self.logic, &table));
            return self.definition(&with_labels, using, options, report);
        }
        let deadline = &Deadline::starting_now(options);
        let logic = &logic_for_target(source, &self.logic);
        let question = Question { scope: Scope::new(source, logic)?, logic, deadline };
        let words = question.words(using, &self.logic)?;
        let target = match &question.scope.target {
            Some(word) => {
                self.remarks.append(question.scope.remarks());
                question.table_of(word)?
            }
            None => {
                let mut reading = Reading::of(logic.clone());
                let table = TruthTable::read(&mut reading, source);
                self.remarks.append(reading.remarks);
                let table = table?;
                question.refuse_a_lone_word(&table, &self.logic)?;
                question.tabulated(&table)?
            }
        };
        let finding = question.decide(&target, &words, options, report)?;
        Ok(Definition {
            label: Label::of_each(std::slice::from_ref(&self.logic)).remove(0),
            target: target.text,
            using: words.into_iter().map(|word| word.name).collect(),
            finding,
        })
    }
}

struct Question<'a> {
    scope: Scope<'a>,
    logic: &'a Logic,
    deadline: &'a Deadline,
}

impl Question<'_> {
    fn words(&self, using: Option<&[&str]>, chosen: &Logic) -> Result<Vec<Word>> {
        let matrix = chosen.matrix();
        let Some(names) = using else { return Ok(self.scope.others(matrix)) };
        ensure!(
            names.len() <= MOST_CONNECTIVES,
            "expected at most {MOST_CONNECTIVES} connectives (a limit)"
        );
        let word = |name: &&str| self.scope.word(name).with_context(|| no_connective(name, matrix));
        names.iter().map(word).collect()
    }

    /// A variable defines itself, so a word such as `xor` must not pass for one.
    fn refuse_a_lone_word(&self, target: &TruthTable, chosen: &Logic) -> Result<()> {
        let terms = Vec::from_iter(target.claim().terms());
        let ([term], [word]) = (&terms[..], target.variables()) else { return Ok(()) };
        if term.name() != word {
            return Ok(());
        }
        let matrix = chosen.matrix();
        if !chosen.is_six() && matrix.values.contains(word) {
            bail!("`{word}` is read as a variable; for the value write `\"{word}\"`");
        }
        ensure!(
            USUAL_VARIABLES.contains(&word.as_str()),
            "{}. Give the target as a formula or as a table",
            no_connective(word, matrix)
        );
        Ok(())
    }

    fn parameters(&self, count: usize) -> Vec<String> {
        // Where a claims file lists the values, `gsix-check --strict` refuses a variable named like one.
        let has_tables = self.logic.tables().is_some();
        let values = if has_tables { &self.logic.matrix().values[..] } else { &[] };
        let is_a_value = |name: &&str| values.iter().any(|value| value == name);
        let letters = if PARAMETERS.iter().any(is_a_value) { ["p", "q", "r"] } else { PARAMETERS };
        letters[..count].iter().map(|name| self.scope.fresh(name, values)).collect()
    }

    fn table_of(&self, word: &Word) -> Result<Tabulated> {
        let name = &word.name;
        ensure!(word.arity() <= PARAMETERS.len(), "`{name}` has more than 3 operands (a limit)");
        let parameters = self.parameters(word.arity());
        let found =
            self.tabulated(&TruthTable::new(self.scope.applied(word, &parameters)?, false)?)?;
        ensure!(
            found.variables == parameters,
            "`{name}` has variables of its own, so it is no connective"
        );
        Ok(Tabulated { table: matrix::Connective { name: name.clone(), ..found.table }, ..found })
    }

    fn tabulated(&self, whole: &TruthTable) -> Result<Tabulated> {
        let text = match <[String; 1]>::try_from(whole.formulas()) {
            Ok([only]) if !whole.is_claim() => only,
            _ => bail!("expected a connective, one formula or a table"),
        };
        let fits = whole.row_count() <= MOST_ROWS;
        ensure!(fits, "expected a table of at most {MOST_ROWS} rows (a limit)");
        let view = whole.view();
        let cells = view.rows.map(|row| self.deadline.check().map(|()| row.found[0]));
        let table =
            matrix::Connective::new(&text, view.variables.len(), cells.collect::<Result<_, _>>()?);
        ensure!(
            !table.leaves_a_choice(),
            "`{text}` leaves a choice of values, and a definition needs functions"
        );
        let values = view.matrix.values.clone();
        Ok(Tabulated { text, variables: view.variables, values, table })
    }

    fn decide(
        &self,
        target: &Tabulated,
        words: &[Word],
        options: &Options,
        report: Report,
    ) -> Result<Defined> {
        let table = |word| Ok(self.table_of(word)?.table);
        let connectives: Vec<_> = words.iter().map(table).collect::<Result<_>>()?;
        let algebra = Algebra::new(target.values.len(), &connectives);
        // A constant may need a variable, as in ¬(a → a).
        let names =
            if target.variables.is_empty() { &self.parameters(1) } else { &target.variables };
        let variables = Vec::from_iter(names.iter().map(|name| Term::atom(name)));
        let name = |value: usize| target.values[value].clone();
        Ok(match definable::decide(&algebra, &target.table, &variables, self.deadline, report)? {
            Definability::By(term) => {
                report("certifying the definition");
                self.certified(target, printed(&term, words), options)?
            }
            Definability::LeavesASet { set, operands, result } => Defined::LeavesASet {
                values: members(set).map(name).collect(),
                operands: operands.into_iter().map(name).collect(),
                result: name(result),
            },
            Definability::Exhausted { functions } => Defined::Exhausted(functions),
            Definability::Unknown { symbols } => Defined::Unknown(symbols),
        })
    }

    /// The search is not trusted, and neither is the printer. So the equation is read from the very text
    /// that the user gets, and decided as any claim is.
    fn certified(&self, target: &Tabulated, formula: String, options: &Options) -> Result<Defined> {
        let claim = format!("{}definition: {} ≈ {formula}", self.scope.settings, target.text);
        let options = Options { timeout: self.deadline.options().timeout, ..options.clone() };
        let answer = Reading::of(self.logic.clone()).statement(&claim)?.prove(&options)?;
        ensure!(answer.as_claimed(), Error::Internal(format!("`{}` is false", answer.statement())));
        let line = self.line_that_defines(target, &formula);
        Ok(Defined::By { line, formula, answer: answer.into() })
    }

    /// A `def` line for the formula. It has the target's own name, if a definition can have that.
    fn line_that_defines(&self, target: &Tabulated, formula: &str) -> String {
        let line = |head: &str| format!("def {head} := {formula}");
        let as_function = |name: &String| {
            let operands = Vec::from_iter(target.variables.iter().map(|name| Term::atom(name)));
            Term::apply(name, &operands).fully_bracketed(std::slice::from_ref(name))
        };
        if let Some(word) = &self.scope.target {
            for head in [&target.text, &as_function(&word.name)] {
                if self.scope.takes(&line(head)) {
                    return line(head);
                }
            }
        }
        line(&as_function(&self.scope.fresh("f", &target.variables)))
    }
}

fn no_connective(name: &str, matrix: &Matrix) -> String {
    let known = Vec::from_iter(matrix.connectives.iter().map(|one| &*one.name));
    let known = if known.is_empty() { "none".into() } else { known.join(" ") };
    format!("{name:?} is no connective of the logic, which has {known}")
}

fn printed(term: &Term, words: &[Word]) -> String {
    let functions = words.iter().filter(|word| word.is_function).map(|word| word.name.clone());
    term.fully_bracketed(&Vec::from_iter(functions))
}
