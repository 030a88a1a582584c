//! Reads what is to be defined: a connective, a formula or a table. Definitions may precede it.

use super::header::logic_for;
use super::lines::{Content, Lines};
use super::pasted;
use super::source::{RawLine, Source};
use crate::claim::Claim;
use crate::diagnostic::{Diagnostic, DiagnosticKind, Remarks, SourceLine};
use crate::logic::symbols::primed;
use crate::logic::vocabulary::Vocabulary;
use crate::logic::{self, Logic};
use crate::matrix::{Connective, Matrix, toml};
use crate::syntax::term::Term;
use crate::syntax::token::{Kind, first_token, is_relation, is_word, tokens, tokens_among};
use anyhow::{Context, Result, bail};
use gsix_check::syntax::condition::{Condition, Relation};
use gsix_check::syntax::formula::Tree;
use gsix_check::syntax::symbols::{Form, Meaning, Symbol, alone};
use gsix_check::syntax::{line, text};

/// A connective that can be used at the last line of a target.
#[derive(Clone)]
pub struct Word {
    /// The name that is printed for it.
    pub name: String,
    /// Whether it is written `f(a, b)`.
    pub is_function: bool,
    symbol: Symbol,
}

impl Word {
    pub fn arity(&self) -> usize {
        self.symbol.arity
    }
}

/// The symbols at the last line of a target.
pub struct Scope<'a> {
    logic: &'a Logic,
    lines: Lines<'a>,
    /// The lines of definitions and tables, each with its line end.
    pub settings: String,
    /// The connective that is to be defined, unless the target is a formula.
    pub target: Option<Word>,
}

fn opens_a_table(text: &str) -> bool {
    let mut words = text.split_whitespace();
    words.next() == Some("table")
        && words.next().is_some()
        && !tokens(text).any(|one| is_relation(one.token))
}

/// Where the logic is given apart from the text, the text must not change it.
pub fn refuse_values(line: SourceLine) -> Result<(), Diagnostic> {
    if line::keyword(&first_token(line.text)) != Some(line::Keyword::Values) {
        return Ok(());
    }
    let message = "expected no `values` line, as the logic gives the values".into();
    let help = "leave out the header, and name the logic or its matrix file".into();
    Err(Diagnostic::new(DiagnosticKind::Fault, (line, line.text.trim_start().len()), message, help))
}

/// Reads a table without labels, as a matrix file has it. Returns `None` for any other text.
pub fn listed_table(text: &str, matrix: &Matrix) -> Result<Option<Connective>> {
    // A text that starts with `[]` has Δ there.
    let is_a_list = text.trim_start().starts_with('[') && first_token(text).token == Kind::Unknown;
    if !is_a_list {
        return Ok(None);
    }
    toml::table(text.trim(), matrix).map(Some)
}

/// The lines that give the logic one more table, under a name that it does not have.
pub fn table_lines(logic: &Logic, table: &Connective) -> String {
    let vocabulary = Vocabulary::of(logic);
    let wished = if is_word(&table.name) { &table.name } else { "f" };
    let name = primed(wished, |name| vocabulary.symbols().typed(name).is_some());
    logic::table_of(&name, table, vocabulary.matrix()).join("\n")
}

/// The logic in which a target is read. A further table needs the logic's own tables before it.
pub fn logic_for_target(source: &Source, chosen: &Logic) -> Logic {
    let in_tables = chosen.in_tables();
    let has_rows = in_tables.tables().is_some_and(|one| pasted::table::has_rows(&source.text, one));
    if has_rows || text::lines(&source.text).any(opens_a_table) {
        return in_tables;
    }
    logic_for(source, chosen)
}

impl<'a> Scope<'a> {
    pub fn new(source: &'a Source, logic: &'a Logic) -> Result<Self> {
        let mut all = Vec::from_iter(RawLine::all_of(&source.text));
        while all.last().is_some_and(|raw| raw.is_empty()) {
            all.pop();
        }
        let last = all.pop().context("expected a connective, a formula or a table")?;
        let lines = Lines::new(source, logic)?;
        let mut scope = Self { logic, lines, settings: String::new(), target: None };
        for raw in all {
            scope.set(source, raw)?;
        }
        let ends_with_a_row = scope.lines.reader.finish().is_err() || scope.lines.is_absorbed(last);
        if ends_with_a_row || opens_a_table(last.text) {
            scope.set(source, last)?;
            scope.lines.finish(&source.text)?;
        }
        scope.target = if ends_with_a_row { scope.newest_table() } else { scope.word(last.text) };
        Ok(scope)
    }

    fn set(&mut self, source: &Source, raw: RawLine) -> Result<()> {
        let (origin, number) = (&source.origin, raw.number);
        refuse_values(SourceLine { origin, number, text: &text::normalize(raw.text) })?;
        match self.lines.read(raw)?.content {
            Content::Claim(_) => {
                bail!("{origin}: line {number}: expected no claim before the target")
            }
            _ => self.settings.extend([raw.text, "\n"]),
        }
        Ok(())
    }

    fn newest_table(&self) -> Option<Word> {
        let table = self.lines.reader.matrix()?.tables.last()?;
        let mut word = self.word(&table.name)?;
        // `f(a, b)` is plainer than `a f b`.
        if word.arity() == 2 {
            word.is_function = is_word(&word.name);
        }
        Some(word)
    }

    /// The remarks on the lines before the target.
    pub fn remarks(&self) -> Remarks {
        self.lines.remarks.clone()
    }

    /// The connective that this text spells, if it is one token and has a meaning.
    pub fn word(&self, typed: &str) -> Option<Word> {
        let language = self.lines.language();
        let normal = text::normalize(typed);
        let token = tokens_among(&normal, language.declared()).next()?;
        if !token.rest.trim().is_empty() {
            return None;
        }
        let name = if language.falls_back_to_negation(&token.name) { "¬" } else { &token.name };
        let symbol = language.symbol(name)?;
        let is_the_name_in_its_matrix = self.logic.symbols().is_some()
            && self.logic.matrix().connective(typed.trim()).is_some();
        let name = if is_the_name_in_its_matrix { typed.trim() } else { name };
        Some(Word { name: name.into(), is_function: symbol.form == Form::Function, symbol })
    }

    /// The connectives of the matrix, but for the target.
    pub fn others(&self, matrix: &Matrix) -> Vec<Word> {
        let mut words = Vec::new();
        for (index, connective) in matrix.connectives.iter().enumerate() {
            if self.is_the_target(connective) {
                continue;
            }
            // A name with `#` cannot be typed, so there the symbol's name serves.
            let by_its_symbol = || self.word(&self.logic.symbols()?.all[index].name);
            words.extend(self.word(&connective.name).or_else(by_its_symbol));
        }
        words
    }

    fn is_the_target(&self, connective: &Connective) -> bool {
        let Some(target) = &self.target else { return false };
        let symbol = self.logic.symbols().and_then(|symbols| symbols.typed(&target.name));
        let schema = Term::schematic(&connective.name, connective.arity);
        target.name == connective.name || symbol.is_some_and(|symbol| symbol.meaning == schema)
    }

    /// The claim whose only formula is the connective on these variables. It serves for its truth table.
    pub fn applied(&self, word: &Word, variables: &[String]) -> Result<Claim> {
        let variable = |name: &String| alone(Meaning::Variable(name.clone()));
        let mut symbols = Vec::from_iter(variables.iter().map(variable));
        symbols.push(word.symbol.clone());
        self.lines.language().resolve(&mut symbols);
        let sides = [Vec::new(), vec![Tree { symbols, rest: 0, set: None }]];
        let conditions = vec![Condition { sides, relation: Relation::Entails }];
        let statement = line::Statement { conditions, is_denied: false };
        let claim = self.lines.clone().claim(&statement, "", None);
        let line = SourceLine { origin: "--using", number: 1, text: &word.name };
        Ok(claim.map_err(|fault| self.lines.fault(line, &fault))?)
    }

    /// A word that means nothing here, and is none of these variables.
    pub fn fresh(&self, name: &str, variables: &[String]) -> String {
        let language = self.lines.language();
        primed(name, |name| {
            language.symbol(name).is_some() || variables.iter().any(|one| one == name)
        })
    }

    /// Whether this line could follow with no remark. Some symbols can have no definition.
    pub fn takes(&self, definition: &str) -> bool {
        let mut lines = self.lines.clone();
        let Some(mut raw) = RawLine::first_of(definition) else { return false };
        // It would follow every line of the target.
        raw.number = usize::MAX;
        lines.read(raw).is_ok_and(|line| !line.is_repaired && !line.is_doubtful)
    }
}
