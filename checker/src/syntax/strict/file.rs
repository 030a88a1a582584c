//! Holds each line of a file to the rules of strict reading.

use super::brackets::Brackets;
use super::characters;
use super::connectives::{Spellings, check_order};
use super::layout::{ClaimNames, Ending, check_row};
use super::variables::{Words, check_values_of_six, variables_in};
use crate::syntax::fault::{Cause, Fault, Result, Slip};
use crate::syntax::lexer::{Latex, Lexer};
use crate::syntax::line::{Definition, Statement, split_name};
use crate::syntax::reader::{Line, Logic, Reader};
use crate::syntax::tables::{lines::TableLine, names};
use crate::syntax::{condition::Relation, tables::meaning::meet};
use crate::syntax::{text, token::Token};
use std::collections::HashSet;

/// Refuses a file that does not parse, or that breaks a rule.
pub fn check(file: &str) -> Result<()> {
    characters::check(file)?;
    let mut reader = Reader::default();
    let mut seen = Seen::default();
    for (number, raw) in (1..).zip(text::lines(file)) {
        let text = &text::normalize(raw);
        let line = reader.parse(text, None).map_err(|fault| fault.in_line(number))?;
        let as_fault = |slip| misleading(slip, number);
        seen.see_spelling(number, text, None, &line, &reader).map_err(as_fault)?;
        seen.see(number, text, &line, &reader).map_err(as_fault)?;
        // A claim sets nothing for the later lines, so it need not be expanded here.
        if !matches!(line, Line::Claim(_)) {
            reader.take(text, line)?;
        }
    }
    match seen.ending.line_after_the_last_claim() {
        Some(number) => Err(misleading(Slip::AfterTheLastClaim, number)),
        None => Ok(()),
    }
}

fn misleading(slip: Slip, line: usize) -> Fault {
    Fault { cause: Cause::Misleading(slip), line, rest: 0 }
}

/// What a person who reads the file has seen in the lines so far.
#[derive(Clone, Default)]
pub struct Seen {
    words: Words,
    spellings: Spellings,
    names: ClaimNames,
    pub ending: Ending,
}

impl Seen {
    /// Notes and checks a line that the reader has parsed, and has not taken yet.
    pub fn see(
        &mut self,
        number: usize,
        text: &str,
        line: &Line,
        reader: &Reader,
    ) -> Result<(), Slip> {
        match line {
            Line::Empty => {}
            Line::Range(_) => self.ending.see_change(number),
            Line::Matrix(matrix) => {
                self.ending.see_change(number);
                self.words.see_matrix(&matrix.values);
                self.spellings.see_matrix();
            }
            Line::Table(TableLine::Head(head)) => {
                self.ending.see_change(number);
                self.words.see_name(&head.symbol, names::form(&head.symbol, head.arity), number)?;
                self.spellings.see_head(head, reader, number)?;
            }
            Line::Table(TableLine::Row(_)) => check_row(text)?,
            Line::Definition(definition) => self.see_definition(number, definition, reader)?,
            Line::Claim(statement) => {
                self.ending.see_claim();
                self.see_statement(number, statement, reader)?;
                if let (Some(name), _) = split_name(text) {
                    self.names.see(name)?;
                }
            }
        }
        Ok(())
    }

    /// Applies the rules about spellings and brackets, of which a tree keeps no trace.
    pub fn see_spelling(
        &mut self,
        number: usize,
        text: &str,
        latex: Latex,
        line: &Line,
        reader: &Reader,
    ) -> Result<(), Slip> {
        let (_, after_name) = split_name(text);
        let tokens = || tokens(after_name, latex, reader.declared());
        match line {
            // Where nothing has been given a meaning, there is nothing to confuse.
            Line::Claim(_) if !reader.symbols.is_empty() => {
                self.check_formulas(tokens(), &[], reader)
            }
            Line::Definition(Definition { name, parameters, .. }) => {
                let body = || tokens().skip_while(|token| token.token != Token::Defines);
                self.check_formulas(body(), parameters, reader)?;
                let is_defined = |token: &Lexer| token.name == *name;
                let in_body =
                    Vec::from_iter(body().filter(is_defined).map(|token| token.spelled()));
                // The first token is `def`, which may also be the word that is defined.
                if let Some(defined) = tokens().skip(1).find(is_defined) {
                    self.spellings.see_definition(&defined, &in_body, reader, number)?;
                }
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn check_formulas<'a>(
        &self,
        tokens: impl Iterator<Item = Lexer<'a>>,
        parameters: &[String],
        reader: &Reader,
    ) -> Result<(), Slip> {
        let parameters: HashSet<&String> = parameters.iter().collect();
        let mut brackets = Brackets::default();
        for token in tokens {
            self.spellings.check_use(&token, reader)?;
            // In a body, a parameter hides any other meaning of its word.
            let is_a_parameter = parameters.contains(&token.name);
            let symbol = if is_a_parameter { None } else { reader.symbol(&token.name) };
            brackets.see(&token, symbol.map(|symbol| symbol.form))?;
        }
        Ok(())
    }

    fn see_definition(
        &mut self,
        number: usize,
        Definition { name, form, body, .. }: &Definition,
        reader: &Reader,
    ) -> Result<(), Slip> {
        // Until it is defined, ∼ means ¬.
        if reader.symbol(name).is_some() || name == "∼" {
            self.ending.see_change(number);
        }
        self.words.see_variables(&variables_in(body), number)?;
        self.words.see_name(name, *form, number)
    }

    fn see_statement(
        &mut self,
        number: usize,
        statement: &Statement,
        reader: &Reader,
    ) -> Result<(), Slip> {
        let variables = variables_in(statement.symbols());
        self.words.see_variables(&variables, number)?;
        match &reader.logic {
            &Logic::Six(range) => check_values_of_six(statement, &variables, range),
            Logic::Tables(matrix) => match meet(&reader.symbols) {
                Ok(meet) if statement.has(Relation::Below) => check_order(matrix, &meet.meaning),
                _ => Ok(()),
            },
        }
    }
}

/// For each token of a line that has parsed, a lexer that stands at it.
fn tokens<'a>(
    text: &'a str,
    latex: Latex,
    declared: &'a [String],
) -> impl Iterator<Item = Lexer<'a>> {
    let after = move |token: &Lexer<'a>| Some(Lexer::new(token.rest, latex, declared));
    let all = std::iter::successors(Some(Lexer::new(text, latex, declared)), after);
    all.take_while(|token| token.token != Token::End)
}
