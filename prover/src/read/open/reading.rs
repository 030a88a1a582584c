//! Walks through an open file, and supposes what each line lacks.

use super::file::{Entry, OpenFile, OpenTable, STAND_INS};
use super::new_connectives::{self, New, have_formulas, head_without_columns, tokens};
use crate::claim::Claim;
use crate::claim::in_tables::Subformula;
use crate::diagnostic::{Diagnostic, DiagnosticKind, SourceLine};
use crate::logic::Logic;
use crate::matrix::Connective;
use crate::read::lines::{Content, Lines};
use crate::read::pasted::{matrix_line, table::starts_a_drawing};
use crate::read::reading::Reading;
use crate::read::source::{RawLine, Source};
use crate::syntax::token::Kind;
use anyhow::{Result, bail, ensure};
use gsix_check::syntax::tables::lines::symbol_named_by;
use gsix_check::syntax::tables::matrix::Matrix as Tables;
use gsix_check::syntax::tables::names;
use gsix_check::syntax::text::normalize;
use std::collections::HashSet;

const MOST_OPEN_TABLES: usize = 32;
const MOST_OPERANDS: usize = 3;
const MOST_CLAIMS: usize = 1000;
const VALUES_FIRST: &str = "start the file with a line such as `values 0, 1, 2`";

/// How much a file says of its matrix before its tables.
#[derive(Clone, Copy, PartialEq)]
enum Given {
    Nothing,
    Values,
    ValuesAndDesignated,
}

impl Reading {
    /// Reads a file whose matrix is to be found. The tables of a logic other than Six count as given.
    pub(crate) fn open_file(&mut self, source: &Source) -> Result<OpenFile> {
        let logic =
            if self.logic.is_six() { Logic::default() } else { self.logic.with_tables()? };
        let mut walk = Walk {
            lines: Lines::new(source, &logic)?,
            origin: &source.origin,
            given: Given::ValuesAndDesignated,
            open: HashSet::new(),
            entries: Vec::new(),
            definition_count: 0,
        };
        let walked = walk.read_all(source);
        self.remarks.append(std::mem::take(&mut walk.lines.remarks));
        walked?;
        let file = walk.finish()?;
        check_order_of_tables(&file)?;
        Ok(file)
    }
}

struct Walk<'a> {
    lines: Lines<'a>,
    origin: &'a str,
    given: Given,
    /// The indices of the tables that are to be found.
    open: HashSet<usize>,
    entries: Vec<Entry>,
    /// This many of the reader's definitions are among the entries.
    definition_count: usize,
}

impl Walk<'_> {
    fn read_all(&mut self, source: &Source) -> Result<()> {
        for raw in RawLine::all_of(&source.text) {
            if !raw.is_empty() && !self.lines.is_absorbed(raw) && self.prepare(raw)? == Taken::Yes {
                continue;
            }
            let table_count = self.table_count();
            let content = self.lines.read(raw)?.content;
            if self.given == Given::Nothing && self.table_count() > table_count {
                return Err(self.needs_values(raw, "a table"));
            }
            let definitions = &self.lines.definitions.0[self.definition_count..];
            self.entries.extend(definitions.iter().map(|one| Entry::Definition(one.line.clone())));
            self.definition_count += definitions.len();
            if let Content::Claim(claim) = content {
                ensure!(
                    self.lines.reader.claim_count <= MOST_CLAIMS,
                    "expected at most {MOST_CLAIMS} claims (a limit)"
                );
                self.entries.push(Entry::Claim(claim));
            }
        }
        Ok(self.lines.finish(&source.text)?)
    }

    fn tables(&self) -> Option<&Tables> {
        self.lines.reader.matrix()
    }

    fn table_count(&self) -> usize {
        self.tables().map_or(0, |matrix| matrix.tables.len())
    }

    /// Supposes whatever the reader needs for this line.
    fn prepare(&mut self, raw: RawLine) -> Result<Taken> {
        let text = &normalize(raw.text);
        let line = SourceLine { origin: self.origin, number: raw.number, text };
        if self.tables().is_some_and(|matrix| !matrix.is_whole()) {
            return Ok(Taken::No);
        }
        let has_formulas = have_formulas(&tokens(text, self.lines.language().declared()));
        if matrix_line::may_be_one(text) && (!has_formulas || matrix_line::parts(text).is_some()) {
            return self.prepare_values(raw, line);
        }
        if self.tables().is_none() {
            self.given = Given::Nothing;
            self.lines.suppose_values(STAND_INS.map(String::from).into(), line)?;
        }
        if let Some((name, arity)) = head_without_columns(text)
            && !has_formulas
            && !self.has_a_row_below(raw)
        {
            let here = text.trim_start();
            self.open_table(
                New { name: name.into(), arity, here, is_a_word_between_operands: false },
                line,
            )?;
            return Ok(Taken::Yes);
        }
        if has_formulas && !starts_a_drawing(raw) {
            self.open_new_connectives(raw, line)?;
        } else if self.given == Given::Nothing && text.split_whitespace().next() == Some("table") {
            return Err(self.needs_values(raw, "a table"));
        }
        Ok(Taken::No)
    }

    fn prepare_values(&mut self, raw: RawLine, line: SourceLine) -> Result<Taken> {
        if self.tables().is_some() {
            let message = "expected one line of values, before all other lines".into();
            return Err(fault(
                line,
                line.text.trim_start(),
                message,
                "a search is for one matrix, and a logic gives its own values",
            ));
        }
        if !self.lines.take_values_alone(raw, line)? {
            return Ok(Taken::No);
        }
        self.given = Given::Values;
        Ok(Taken::Yes)
    }

    fn has_a_row_below(&self, raw: RawLine) -> bool {
        let Some(next) = raw.later().find(|line| !line.is_empty()) else { return false };
        let text = &normalize(next.text);
        let is_a_head = text.split_whitespace().next() == Some("table");
        !is_a_head && !have_formulas(&tokens(text, self.lines.language().declared()))
    }

    fn open_new_connectives(&mut self, raw: RawLine, line: SourceLine) -> Result<()> {
        // A new connective may be a new token, so the line is split again after each.
        loop {
            let declared = self.lines.language().declared().to_vec();
            let tokens = tokens(line.text, &declared);
            if self.given == Given::Nothing
                && tokens.iter().any(|one| one.token == Kind::Set || one.name == "\"")
            {
                return Err(self.needs_values(raw, "a claim that names a value"));
            }
            let Some(new) = new_connectives::first(&tokens, self.lines.language()) else {
                return Ok(());
            };
            self.open_table(new, line)?;
        }
    }

    fn open_table(&mut self, new: New, line: SourceLine) -> Result<()> {
        let New { name, arity, here, .. } = &new;
        let symbols = &self.lines.reader.symbols;
        let refusal = if *arity > MOST_OPERANDS {
            Some(format!(
                "`{name}` has {arity} operands, and a table has at most {MOST_OPERANDS} (a limit)"
            ))
        } else if self.open.len() == MOST_OPEN_TABLES {
            Some(format!("expected at most {MOST_OPEN_TABLES} tables to find (a limit)"))
        } else if !names::is_table(name) || symbols.contains_key(&symbol_named_by(name, symbols)) {
            Some(format!("no further table can be named `{name}`"))
        } else {
            None
        };
        if let Some(message) = refusal {
            return Err(fault(
                line,
                here,
                message,
                "define it from other connectives, or give it another name",
            ));
        }
        if new.is_a_word_between_operands {
            self.lines.remarks.notes.push(format!(
                "line {}: `{name}` is taken for a connective with two operands; a word with one is written `{name}(p)`",
                line.number
            ));
        }
        self.open.insert(self.table_count());
        Ok(self.lines.suppose_table(name, *arity, line)?)
    }

    fn needs_values(&self, raw: RawLine, subject: &str) -> anyhow::Error {
        let line = SourceLine { origin: self.origin, number: raw.number, text: raw.text };
        fault(
            line,
            raw.text.trim_start(),
            format!("{subject} needs the values of the matrix"),
            VALUES_FIRST,
        )
    }

    fn finish(self) -> Result<OpenFile> {
        let (Some(matrix), true) = (self.lines.reader.matrix(), self.lines.reader.claim_count > 0)
        else {
            bail!("{} holds no claim", self.origin);
        };
        let tables = OpenTable::all_of(matrix, |index| self.open.contains(&index));
        let values = Some(matrix.values.clone()).filter(|_| self.given != Given::Nothing);
        let designations =
            Some(matrix.designations.clone()).filter(|_| self.given == Given::ValuesAndDesignated);
        Ok(OpenFile { values, designations, tables, entries: self.entries })
    }
}

/// Whether a line has been taken already, so that the reader must not see it.
#[derive(PartialEq)]
enum Taken {
    Yes,
    No,
}

fn fault(line: SourceLine, here: &str, message: String, help: &str) -> anyhow::Error {
    Diagnostic::new(DiagnosticKind::Fault, (line, here.len()), message, help.into()).into()
}

/// The file that is written has all its tables first. That must not change what a claim says, as it would
/// if a word were a variable above the line that gives it a table.
fn check_order_of_tables(file: &OpenFile) -> Result<()> {
    let value_count = file.values.as_ref().map_or(STAND_INS.len(), Vec::len);
    let mut matrix = file.empty_matrix(value_count);
    for OpenTable { name, arity, cells, .. } in file.tables.iter().filter(|table| !table.is_a_value)
    {
        let cells = cells.clone().unwrap_or_else(|| vec![1; value_count.pow(*arity as u32)]);
        matrix.connectives.push(Connective::new(name, *arity, cells));
    }
    let text = file.text_under(&matrix, |_, claim| claim);
    let again = Reading::default().claims(&Source::typed(text));
    let is_the_same = again.is_ok_and(|again| again.iter().map(shape).eq(file.claims().map(shape)));
    ensure!(
        is_the_same,
        "a name has one meaning above the line that gives it a table, and another below; rename it, or put a \
         line such as `table e` or `table f a` before its first use"
    );
    Ok(())
}

/// The tables of a claim's subformulas, with their operands. A variable has none.
fn shape(claim: &Claim) -> Vec<Option<(usize, &[usize])>> {
    let subformulas = claim.in_tables().into_iter().flat_map(|in_tables| &in_tables.subformulas);
    let applied = subformulas.map(|subformula| match subformula {
        Subformula::Variable(_) => None,
        Subformula::Applied(table, operands) => Some((*table, &operands[..])),
    });
    applied.collect()
}
