//! Reads a claims file line by line, and keeps what each line sets for the later ones.

use super::condition::{Condition, premises_and_conclusion};
use super::expansion::{self, Range};
use super::fault::{Cause, Result};
use super::lexer::{Latex, Lexer, MAX_NAME_BYTES};
use super::line::{self, Definition, Keyword, Statement, keyword, split_name};
use super::symbols::{Meaning, Scope, Symbol, Symbols, of_six};
use super::tables::{self, lines::TableLine, matrix::Matrix, meaning::Unfolded};
use super::unfolding::{Definitions, Unfolder};
use super::{text, token::Token};
use crate::claim::Claim;
use crate::kernel::{formula::Formula, formula::Formulas, sequent::Sequent};
use std::collections::HashSet;

pub const MAX_CLAIMS: usize = 1 << 21;

/// A line that has been parsed, and has not yet changed anything for the later ones.
pub enum Line {
    Empty,
    Range(Range),
    Matrix(Box<Matrix>),
    Table(TableLine),
    Definition(Definition),
    Claim(Statement),
}

/// What the claims at some line are about.
#[derive(Clone)]
pub enum Logic {
    Six(Range),
    Tables(Matrix),
}

/// A file starts in Six, with all six values.
impl Default for Logic {
    fn default() -> Self {
        Self::Six(Range::Six)
    }
}

/// What the lines so far have set.
#[derive(Clone, Default)]
pub struct Reader {
    pub logic: Logic,
    pub symbols: Symbols,
    pub definitions: Definitions,
    /// The names of the claims, each [`folded`].
    pub names: HashSet<String>,
    pub claim_count: usize,
}

/// Gives each claim of a file in turn, with the number of its line. So a caller need hold only one
/// expansion at a time.
pub fn claims(file: &str, latex: Latex) -> impl Iterator<Item = Result<(usize, Claim)>> {
    let mut reader = Reader::default();
    // A last `None` stands for the end of the file.
    let lines = text::lines(file).map(Some).chain([None]);
    (1..).zip(lines).filter_map(move |(number, raw)| {
        let read = match raw {
            Some(raw) => reader.read(&text::normalize(raw), latex),
            None => reader.finish().map(|()| None),
        };
        match read {
            Ok(None) => None,
            Ok(Some(claim)) => Some(Ok((number, claim))),
            Err(fault) => Some(Err(fault.in_line(number))),
        }
    })
}

impl Reader {
    /// Parses a normalized line, and then applies it as [`Self::take`] does.
    pub fn read(&mut self, text: &str, latex: Latex) -> Result<Option<Claim>> {
        let line = self.parse(text, latex)?;
        self.take(text, line)
    }

    /// Parses a normalized line.
    pub fn parse(&self, text: &str, latex: Latex) -> Result<Line> {
        self.parse_in(text, latex, self.declared(), &|name| self.symbol(name))
    }

    /// Like [`Self::parse`], for a caller who knows further names for the reader's symbols.
    pub fn parse_in(
        &self,
        text: &str,
        latex: Latex,
        declared: &[String],
        scope: Scope,
    ) -> Result<Line> {
        if let Some(matrix) = self.matrix()
            && let Some(line) = tables::lines::table_line(text, matrix, &self.symbols)?
        {
            return Ok(Line::Table(line));
        }
        let (name, rest) = split_name(text);
        let lexer = &mut Lexer::new(rest, latex, declared);
        if name.is_some() {
            return Ok(Line::Claim(line::statement(lexer, scope, self.matrix())?));
        }
        if lexer.token == Token::End {
            return Ok(Line::Empty);
        }
        match keyword(lexer) {
            None => Ok(Line::Claim(line::statement(lexer, scope, self.matrix())?)),
            Some(Keyword::Def) => Ok(Line::Definition(line::definition(lexer, scope)?)),
            Some(Keyword::Values) => self.range_or_matrix(text, lexer),
        }
    }

    /// Reads a line that starts with the keyword `values`, at which the lexer stands.
    fn range_or_matrix(&self, text: &str, lexer: &mut Lexer) -> Result<Line> {
        // Under a matrix there is no range, so a line without `;` fails there as a matrix line.
        if text.contains(';') || self.matrix().is_some() {
            return Ok(Line::Matrix(tables::lines::matrix(lexer.rest)?.into()));
        }
        Ok(Line::Range(line::range(lexer)?))
    }

    /// Takes in a parsed line, which then holds for the later ones. Returns its claim, if it is one.
    pub fn take(&mut self, text: &str, line: Line) -> Result<Option<Claim>> {
        match line {
            Line::Empty => {}
            Line::Range(range) => self.logic = Logic::Six(range),
            Line::Matrix(mut matrix) => {
                self.symbols = matrix.name_values();
                self.logic = Logic::Tables(*matrix);
            }
            Line::Table(line) => self.take_table_line(line)?,
            Line::Definition(definition) => self.define(definition),
            Line::Claim(statement) => return self.claim(text, &statement).map(Some),
        }
        Ok(None)
    }

    /// The file must not end within a table.
    pub fn finish(&self) -> Result<()> {
        self.matrix().map_or(Ok(()), Matrix::finish)
    }

    /// The matrix of the newest matrix line, if there has been one.
    pub fn matrix(&self) -> Option<&Matrix> {
        match &self.logic {
            Logic::Six(_) => None,
            Logic::Tables(matrix) => Some(matrix),
        }
    }

    /// The tokens that the matrix has declared.
    pub fn declared(&self) -> &[String] {
        self.matrix().map_or(&[], |matrix| &matrix.declared)
    }

    /// What a word or a sign means at this line, unless it is a variable or has no meaning.
    pub fn symbol(&self, name: &str) -> Option<Symbol> {
        if let Some(given) = self.symbols.get(name) {
            return Some(given.clone());
        }
        match self.logic {
            Logic::Six(_) => of_six(name),
            Logic::Tables(_) => None,
        }
    }

    /// Gives the name of the definition its new meaning.
    pub fn define(&mut self, Definition { name, form, parameters, body }: Definition) {
        let meaning = Meaning::Defined(self.definitions.bodies.len());
        self.symbols.insert(name, Symbol { meaning, form, arity: parameters.len() });
        self.definitions.bodies.push(body);
    }

    /// Counts the claim of this line, and makes the sequent that its statement stands for.
    pub fn claim(&mut self, text: &str, statement: &Statement) -> Result<Claim> {
        let name = self.count_claim(text)?;
        let sequent = match &self.logic {
            &Logic::Six(range) => {
                let (sequent, _) = self.expand_in_six(statement, range)?;
                sequent
            }
            Logic::Tables(matrix) => {
                let claim =
                    tables::meaning::unfold(statement, &self.symbols, &mut self.definitions)?;
                expand_in_tables(&claim, matrix)?
            }
        };
        Ok(Claim { name, sequent, valid: !statement.is_denied })
    }

    /// Notes that this line is a claim, and returns its name.
    pub fn count_claim(&mut self, text: &str) -> Result<Option<String>> {
        let fault = |cause: Cause| Err(cause.at(text.trim_start().len()));
        let (name, _) = split_name(text);
        // Names become file names, so they hold no path and differ in more than letter case.
        if let Some(name) = name {
            if name.is_empty() || name.len() > MAX_NAME_BYTES || name.starts_with(['-', '.']) {
                return fault(Cause::BadName);
            }
            if !self.names.insert(folded(name)) {
                return fault(Cause::DuplicateName);
            }
        }
        if self.claim_count == MAX_CLAIMS {
            return fault(Cause::TooManyClaims);
        }
        self.claim_count += 1;
        Ok(name.map(String::from))
    }

    /// Makes the sequent that a statement of Six stands for. Also returns the unfolded conditions, whose
    /// formulas are in the table of that sequent.
    pub fn expand_in_six(
        &mut self,
        statement: &Statement,
        range: Range,
    ) -> Result<(Sequent, Vec<Condition<Formula>>)> {
        let mut unfolder = Unfolder::new(&mut self.definitions, Formulas::default());
        let mut conditions = Vec::new();
        for condition in &statement.conditions {
            conditions.push(unfolder.condition(condition)?);
        }
        // With six values, a conclusion with ≈ or ≤ may have no premise with ⇒ or ⇔, since its
        // expansion would be wrong.
        let (premises, conclusion) = premises_and_conclusion(&conditions);
        let has_a_sequent = premises.iter().any(|premise| !premise.relation.compares_values());
        if range == Range::Six && conclusion.relation.compares_values() && has_a_sequent {
            return Err(Cause::SequentUnderEquation.at(0));
        }
        let sequent = expansion::expand(&conditions, range, unfolder.pool)
            .map_err(|fault| Cause::Kernel(fault).at(0))?;
        Ok((sequent, conditions))
    }

    fn take_table_line(&mut self, line: TableLine) -> Result<()> {
        let Logic::Tables(matrix) = &mut self.logic else {
            return Err(Cause::Internal("a table stands above every matrix line").at(0));
        };
        match line {
            TableLine::Head(head) => matrix.start_table(head, &mut self.symbols),
            TableLine::Row(row) => matrix.add_row(row),
        }
        Ok(())
    }
}

fn expand_in_tables(claim: &Unfolded, matrix: &Matrix) -> Result<Sequent> {
    tables::size::check_size(claim, matrix)?;
    tables::expansion::expand(claim, matrix).map_err(|fault| Cause::Kernel(fault).at(0))
}

/// Takes the letter case out of a claim's name. Names are compared in this form.
pub fn folded(name: &str) -> String {
    name.to_lowercase().to_uppercase()
}
