//! Searches for a definition of a target from given connectives, and certifies it.

use super::comparison::Report;
use super::definition::{Defined, Definition};
use super::findings::Label;
use crate::engine::deadline::Deadline;
use crate::input::target::{Scope, Word, listed_table, table_lines};
use crate::input::{Reading, Source};
use crate::matrix::definable::{self, Definability};
use crate::matrix::{self, in_six::PARAMETERS, members, search::Algebra, term::Term};
use crate::notation::printed::plain;
use crate::{Connective, Error, Logic, Options, TruthTable};
use anyhow::{Context, Result, bail, ensure};

/// Three operands with 64 values.
const MOST_ROWS: f64 = 262_144.0;
const MOST_CONNECTIVES: usize = 256;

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
                let bare = matrix::Matrix { connectives: Vec::new(), ..self.logic.matrix() };
                table
                    .in_matrix(&bare)
                    .and_then(|own| table_lines(&self.logic, &own))
                    .map_err(Error::of)?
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
        if let Some(table) = listed_table(&source.text, &self.logic.matrix()) {
            return self.definition(
                &Source::typed(table_lines(&self.logic, &table?)?),
                using,
                options,
                report,
            );
        }
        let (deadline, logic) = (&Deadline::starting_now(options), &self.logic_for_target(source)?);
        let question = Question { scope: Scope::new(source, logic)?, logic, deadline };
        let words = question.words(using, &self.logic)?;
        let target = match &question.scope.target {
            Some(word) => {
                self.remarks.append(question.scope.remarks());
                question.table_of(word)?
            }
            None => {
                let mut reading = Reading::of(logic.clone());
                let formula = question.tabulated(source, &mut reading);
                self.remarks.append(reading.remarks);
                formula?
            }
        };
        let finding = question.decide(&target, &words, options, report)?;
        let header = match &finding {
            Defined::By { answer, .. } => answer.statement.stated.parts(0).header(),
            _ => Vec::new(),
        };
        Ok(Definition {
            label: Label::of_each(std::slice::from_ref(&self.logic)).remove(0),
            target: target.text,
            using: words.into_iter().map(|word| word.name).collect(),
            header,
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
        let Some(names) = using else { return Ok(self.scope.others(&matrix)) };
        ensure!(
            names.len() <= MOST_CONNECTIVES,
            "expected at most {MOST_CONNECTIVES} connectives (a limit)"
        );
        let known = || Vec::from_iter(matrix.connectives.iter().map(|own| &*own.name)).join(" ");
        let word = |name: &&str| {
            self.scope.word(name).with_context(|| {
                format!("{name:?} is no connective of the logic, which has {}", known())
            })
        };
        names.iter().map(word).collect()
    }

    fn parameters(&self, count: usize) -> Vec<String> {
        PARAMETERS[..count].iter().map(|name| self.scope.fresh(name, &[])).collect()
    }

    fn table_of(&self, word: &Word) -> Result<Tabulated> {
        let Word { name, arity, .. } = word;
        ensure!(*arity <= PARAMETERS.len(), "`{name}` has more than 3 operands (a limit)");
        let parameters = self.parameters(*arity);
        let formula = printed(&applied(name, &parameters), std::slice::from_ref(word));
        let source = Source::typed(self.scope.settings.clone() + &formula);
        let found = self.tabulated(&source, &mut Reading::of(self.logic.clone()))?;
        ensure!(
            found.variables == parameters,
            "`{name}` has variables of its own, so it is no connective"
        );
        Ok(Tabulated { table: matrix::Connective { name: name.clone(), ..found.table }, ..found })
    }

    fn tabulated(&self, source: &Source, reading: &mut Reading) -> Result<Tabulated> {
        let whole = TruthTable::read(reading, source)?;
        let (Ok([text]), false) = (<[String; 1]>::try_from(whole.formulas()), whole.is_claim())
        else {
            bail!("expected a connective, one formula or a table")
        };
        let view = whole.view();
        let rows = (view.values.len() as f64).powf(view.variables.len() as f64);
        ensure!(rows <= MOST_ROWS, "expected a table of at most {MOST_ROWS} rows (a limit)");
        let cells = view.rows.map(|row| self.deadline.check().map(|()| row.found[0]));
        let table =
            matrix::Connective::new(&text, view.variables.len(), cells.collect::<Result<_, _>>()?);
        ensure!(
            !table.leaves_a_choice(),
            "`{text}` leaves a choice of values, and a definition needs functions"
        );
        let values = view.values.into_iter().map(|(name, _)| name).collect();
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

    /// The search is not trusted, so the equation is decided as any claim is.
    fn certified(&self, target: &Tabulated, formula: String, options: &Options) -> Result<Defined> {
        let claim = format!("{}definition: {} ≈ {formula}", self.scope.settings, target.text);
        let options = Options { timeout: self.deadline.options().timeout, ..options.clone() };
        let answer = Reading::of(self.logic.clone()).statement(&claim)?.prove(&options)?;
        ensure!(answer.as_claimed(), Error::Internal(format!("`{}` is false", answer.statement())));
        let as_function = |name: String| {
            let term = applied(&name, &target.variables);
            plain(&*term.tokens_with(&[name]))
        };
        let own = self
            .scope
            .target
            .iter()
            .flat_map(|word| [target.text.clone(), as_function(word.name.clone())]);
        let line = |head: String| format!("def {head} := {formula}");
        let other = || line(as_function(self.scope.fresh("f", &target.variables)));
        let line = own.map(line).find(|own| self.scope.takes(own)).unwrap_or_else(other);
        Ok(Defined::By { line, formula, answer: answer.into() })
    }
}

fn applied(name: &str, variables: &[String]) -> Term {
    Term::apply(name, &Vec::from_iter(variables.iter().map(|own| Term::atom(own))))
}

fn printed(term: &Term, words: &[Word]) -> String {
    let functions = words.iter().filter(|word| word.is_function).map(|word| word.name.clone());
    plain(&*term.tokens_with(&Vec::from_iter(functions)))
}
