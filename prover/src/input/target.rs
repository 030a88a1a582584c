//! Reads what is to be defined: a connective, a formula or a table. Definitions may precede it.

use super::lines::{Content, Lines};
use super::{Reading, Source};
use crate::diagnostic::{Diagnostic, DiagnosticKind, Place, Remarks};
use crate::matrix::{Connective, Matrix, term::Term, toml};
use crate::notation::token::{Kind, first_token, is_relation, is_word, tokens, tokens_among};
use crate::statement::logic::Logic;
use anyhow::{Context, Result, ensure};
use gsix_check::syntax::{line, symbols::Form, text};

/// A connective, by the name that is printed.
#[derive(Clone)]
pub struct Word {
    pub name: String,
    pub arity: usize,
    /// Whether it is written `f(a, b)`.
    pub is_function: bool,
}

/// The symbols at the last line of a target.
pub struct Scope<'a> {
    logic: &'a Logic,
    lines: Lines<'a>,
    /// The lines of definitions and tables, each with its end.
    pub settings: String,
    /// Absent for a formula.
    pub target: Option<Word>,
}

fn opens_a_table(text: &str) -> bool {
    let mut words = text.split_whitespace();
    words.next() == Some("table")
        && words.next().is_some()
        && !tokens(text).any(|one| is_relation(one.token))
}

/// Where the logic is given apart from the text, the text must not change it.
pub fn refuse_values(line: Place) -> Result<(), Diagnostic> {
    if line::keyword(&first_token(line.text)) != Some("values") {
        return Ok(());
    }
    let message = "expected no `values` line, as the logic gives the values".into();
    let help = "leave out the header, and name the logic or its matrix file".into();
    Err(Diagnostic::new(DiagnosticKind::Fault, (line, line.text.trim_start().len()), message, help))
}

/// A table without labels, as a matrix file has it. Returns `None` for any other text.
pub fn listed_table(text: &str, matrix: &Matrix) -> Option<Result<Connective>> {
    let is_list = text.trim_start().starts_with('[') && first_token(text).token == Kind::Unknown;
    is_list.then(|| toml::table(text.trim(), matrix))
}

/// The lines that give the logic one more table, under a name that it does not have.
pub fn table_lines(logic: &Logic, table: &Connective) -> Result<String> {
    let dialect = logic.vocabulary()?.dialect;
    let name = if is_word(&table.name) { &table.name } else { "f" };
    let name = fresh(name, |name| dialect.place_of(name).is_some());
    Ok(dialect.matrix.lines(&[(&name, table)])[1..].join("\n"))
}

pub fn fresh(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let mut name = String::from(name);
    while is_taken(&name) {
        name.push('\'');
    }
    name
}

impl Reading {
    /// A further table needs the logic's own tables.
    pub(crate) fn logic_for_target(&self, source: &Source) -> Result<Logic> {
        match text::lines(&source.text).any(opens_a_table) {
            true => Ok(self.logic.with_tables()?),
            false => Ok(self.logic_for(source)?.into_owned()),
        }
    }
}

impl<'a> Scope<'a> {
    pub fn new(source: &'a Source, logic: &'a Logic) -> Result<Self> {
        let mut all = Vec::from_iter((1..).zip(text::lines(&source.text)));
        while all.pop_if(|(_, raw)| text::normalize(raw).trim().is_empty()).is_some() {}
        let (number, last) = all.pop().context("expected a connective, a formula or a table")?;
        let (lines, settings) = (Lines::new(source, logic)?, String::new());
        let mut scope = Self { logic, lines, settings, target: None };
        all.into_iter().try_for_each(|(number, raw)| scope.set(source, number, raw))?;
        let is_a_row = scope.lines.reader.matrix.finish().is_err();
        if is_a_row || opens_a_table(last) {
            scope.set(source, number, last)?;
            scope.lines.finish(&source.text)?;
        }
        let newest = scope.lines.reader.matrix.tables.last().filter(|_| is_a_row);
        scope.target = scope.word(newest.map_or(last, |table| &table.name));
        // `f(a, b)` is plainer than `a f b`.
        for word in scope.target.iter_mut().filter(|word| is_a_row && word.arity == 2) {
            word.is_function = is_word(&word.name);
        }
        Ok(scope)
    }

    fn set(&mut self, source: &Source, number: usize, raw: &str) -> Result<()> {
        refuse_values(Place { origin: &source.origin, number, text: &text::normalize(raw) })?;
        let is_claim = matches!(self.lines.read(number, raw)?.content, Content::Claim(_));
        ensure!(!is_claim, "{}: line {number}: expected no claim before the target", source.origin);
        self.settings.extend([raw, "\n"]);
        Ok(())
    }

    /// On the lines before the target.
    pub fn remarks(&self) -> Remarks {
        self.lines.remarks.clone()
    }

    /// If the text is one connective, in any of its spellings.
    pub fn word(&self, typed: &str) -> Option<Word> {
        let (language, normal) = (self.lines.language(), text::normalize(typed));
        let only = tokens_among(&normal, language.declared())
            .next()
            .filter(|own| own.rest.trim().is_empty())?;
        let name = match only.token {
            Kind::Sign('∼') if language.symbol("∼").is_none() => "¬",
            _ => &only.name,
        };
        let symbol = language.symbol(name)?;
        let is_own =
            self.logic.dialect.iter().any(|own| own.matrix.connective(typed.trim()).is_some());
        let name = if is_own { typed.trim() } else { name }.into();
        Some(Word { name, arity: symbol.arity, is_function: symbol.form == Form::Function })
    }

    /// The logic's connectives, but for the target.
    pub fn others(&self, matrix: &Matrix) -> Vec<Word> {
        let dialect = self.logic.dialect.as_deref();
        let meaning =
            |name: &str| dialect.and_then(|own| Some(&own.symbols[own.place_of(name)?].meaning));
        let is_target = |name: &str, arity| {
            let own = Term::apply(name, &Term::letters(arity));
            self.target
                .as_ref()
                .is_some_and(|target| target.name == name || meaning(&target.name) == Some(&own))
        };
        let word = |(place, own): (usize, &Connective)| {
            // A name with `#` cannot be typed.
            self.word(&own.name).or_else(|| self.word(&dialect?.symbols[place].name))
        };
        let others = matrix
            .connectives
            .iter()
            .enumerate()
            .filter(|(_, own)| !is_target(&own.name, own.arity));
        others.filter_map(word).collect()
    }

    /// A word that means nothing here.
    pub fn fresh(&self, name: &str, variables: &[String]) -> String {
        fresh(name, |name| {
            self.lines.language().symbol(name).is_some() || variables.iter().any(|own| own == name)
        })
    }

    /// Some symbols can have no definition.
    pub fn takes(&self, definition: &str) -> bool {
        let mut lines = self.lines.clone();
        lines.read(1, definition).is_ok_and(|line| !line.is_repaired && !line.is_doubtful)
    }
}
