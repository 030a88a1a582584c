//! Tells how the checker has read each claim of a file.

use super::bracketed::bracketed;
use super::{claims::syntax_error, error::SyntaxError, printer::harmless};
use crate::syntax::condition::{Condition, Relation};
use crate::syntax::fault::{Fault, Result};
use crate::syntax::formula::Tree;
use crate::syntax::lexer::Latex;
use crate::syntax::line::{Definition, Statement, split_name};
use crate::syntax::reader::{Line, Logic, Reader};
use crate::syntax::symbols::{Meaning, Symbol, alone};
use crate::syntax::tables::lines::TableLine;
use crate::syntax::text;
use crate::syntax::{expansion::Range, six::OfSix};
use std::collections::HashSet;
use std::fmt;

/// How the checker has read one claim. It prints as `gsix-check --explain` prints it.
#[derive(Clone, Debug)]
pub struct Explanation {
    pub(super) line: usize,
    pub(super) name: Option<String>,
    /// Every operand that is not a single symbol stands in brackets.
    pub(super) statement: String,
    /// The number of the matrix line or of the range, unless the claim stands above any.
    pub(super) matrix_line: Option<usize>,
    pub(super) matrix: String,
    pub(super) variables: Vec<String>,
    pub(super) connectives: Vec<Connective>,
}

/// A connective or a constant that a claim uses, directly or through definitions.
#[derive(Clone, Debug)]
pub(super) struct Connective {
    pub symbol: String,
    /// The number of the line that gives its meaning, unless it is Six's own.
    pub line: Option<usize>,
    pub meaning: String,
    /// False if only definitions use it. Its symbol may then mean something else in the claim.
    pub is_written: bool,
}

impl Explanation {
    /// The number of the claim's line, counting from 1.
    pub fn line(&self) -> usize {
        self.line
    }
}

impl fmt::Display for Explanation {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let name = self.name.as_ref().map_or(String::new(), |name| format!("{name}: "));
        let mut lines = vec![format!("line {}: {name}{}", self.line, self.statement)];
        lines.push(format!("  matrix: {}{}", at(self.matrix_line), self.matrix));
        let variables = self.variables.join(", ");
        lines.push(format!(
            "  variables: {}",
            if variables.is_empty() { "(none)" } else { &variables }
        ));
        for Connective { symbol, line, meaning, is_written } in &self.connectives {
            let within = if *is_written { "" } else { ", within definitions" };
            lines.push(format!("  `{symbol}`{within}: {}{meaning}", at(*line)));
        }
        let lines = Vec::from_iter(lines.iter().map(|line| harmless(line)));
        out.write_str(&lines.join("\n"))
    }
}

fn at(line: Option<usize>) -> String {
    line.map_or(String::new(), |number| format!("line {number}: "))
}

/// Each claim in turn. It ends after the first fault.
pub(super) fn explanations(
    file: &str,
    latex: Latex,
) -> impl Iterator<Item = Result<Explanation, SyntaxError>> {
    let mut explainer = Some(Explainer::default());
    // A last `None` stands for the end of the file.
    let lines = text::lines(file).map(Some).chain([None]);
    (1..).zip(lines).filter_map(move |(number, raw)| {
        let read = match raw {
            Some(raw) => explainer.as_mut()?.read(number, &text::normalize(raw), latex),
            None => explainer.as_ref()?.reader.finish().map(|()| None),
        };
        if read.is_err() {
            explainer = None;
        }
        read.map_err(|fault| syntax_error(&Fault { line: number, ..fault }, file)).transpose()
    })
}

/// The checker's reader, with the lines and the names that it has no need to keep.
#[derive(Default)]
struct Explainer {
    reader: Reader,
    matrix_line: Option<usize>,
    /// They have the order of the matrix's tables.
    tables: Vec<Table>,
    /// Each definition of the file, with the number of its line.
    definitions: Vec<(usize, Definition)>,
}

/// What is told of a table, or of the constant for a value.
struct Table {
    symbol: String,
    line: usize,
    meaning: String,
}

impl Explainer {
    fn read(&mut self, number: usize, text: &str, latex: Latex) -> Result<Option<Explanation>> {
        let line = self.reader.parse(text, latex)?;
        match &line {
            Line::Empty | Line::Table(TableLine::Row(_)) => {}
            Line::Range(_) => self.matrix_line = Some(number),
            Line::Matrix(matrix) => {
                self.matrix_line = Some(number);
                let constant = |value| Table {
                    symbol: format!("\"{value}\""),
                    line: number,
                    meaning: format!("the value {value}"),
                };
                self.tables = matrix.values.iter().map(constant).collect();
            }
            Line::Table(TableLine::Head(head)) => {
                self.tables.push(Table {
                    symbol: head.name.clone(),
                    line: number,
                    meaning: "its table".into(),
                });
            }
            Line::Definition(definition) => self.definitions.push((number, definition.clone())),
            Line::Claim(statement) => {
                // The reader may still refuse it, and its limits then bound the explanation.
                self.reader.claim(text, statement)?;
                return Ok(Some(self.explain(number, split_name(text).0, statement)));
            }
        }
        self.reader.take(text, line).map(|_| None)
    }

    fn explain(&self, line: usize, name: Option<&str>, statement: &Statement) -> Explanation {
        let is_by_meet = statement.has(Relation::Below) && self.reader.matrix().is_some();
        let meet = if is_by_meet { self.reader.symbols.get("∧") } else { None };
        let mut connectives = Vec::new();
        if let Some(meet) = meet {
            let meaning = format!("α ≤ β says that (α {} β) ≈ α", self.name_of(meet, &[]));
            connectives.push(Connective {
                symbol: "≤".into(),
                line: None,
                meaning,
                is_written: true,
            });
        }
        let written = || statement.symbols().chain(meet);
        let written_meanings: HashSet<&Meaning> = written().map(|symbol| &symbol.meaning).collect();
        let mut variables = Vec::new();
        for symbol in self.with_those_of_definitions(written()) {
            let (line, meaning) = match symbol.meaning {
                Meaning::Variable(ref name) => {
                    variables.push(name.clone());
                    continue;
                }
                Meaning::Parameter(_) => continue,
                Meaning::BuiltIn(connective) => (None, of_six(connective).into()),
                Meaning::Table(index) => {
                    (Some(self.tables[index].line), self.tables[index].meaning.clone())
                }
                Meaning::Defined(index) => {
                    (Some(self.definitions[index].0), self.definition(symbol, index))
                }
            };
            let is_written = written_meanings.contains(&symbol.meaning);
            connectives.push(Connective {
                symbol: self.name_of(symbol, &[]),
                line,
                meaning,
                is_written,
            });
        }
        Explanation {
            line,
            name: name.map(String::from),
            statement: self.statement(statement),
            matrix_line: self.matrix_line,
            matrix: self.matrix(),
            variables,
            connectives,
        }
    }

    /// Each symbol once: first those that are written, and then those in the bodies that they use.
    fn with_those_of_definitions<'a>(
        &'a self,
        written: impl Iterator<Item = &'a Symbol>,
    ) -> Vec<&'a Symbol> {
        let mut known = HashSet::new();
        let mut found = Vec::from_iter(written.filter(|symbol| known.insert(&symbol.meaning)));
        let mut next = 0;
        while let Some(symbol) = found.get(next) {
            if let Meaning::Defined(index) = symbol.meaning {
                let body = &self.definitions[index].1.body;
                found.extend(body.iter().filter(|symbol| known.insert(&symbol.meaning)));
            }
            next += 1;
        }
        found
    }

    fn statement(&self, Statement { conditions, is_denied }: &Statement) -> String {
        let mut text = String::new();
        for (index, condition) in conditions.iter().enumerate() {
            let is_conclusion = index + 1 == conditions.len();
            if index > 0 {
                text += if is_conclusion { " // " } else { "; " };
            }
            text += &self.condition(condition, is_conclusion && *is_denied);
        }
        text
    }

    fn condition(&self, condition: &Condition<Tree>, is_denied: bool) -> String {
        let [left, right] = condition
            .sides
            .each_ref()
            .map(|side| Vec::from_iter(side.iter().map(|tree| self.member(tree))).join(", "));
        let relation =
            if is_denied { condition.relation.denial() } else { condition.relation.sign() };
        format!("{left} {relation} {right}").trim().into()
    }

    /// Brackets show that a set of values belongs to one whole formula.
    fn member(&self, tree: &Tree) -> String {
        let formula = self.formula(&tree.symbols, &[]);
        match (tree.set, self.reader.matrix()) {
            (Some(set), Some(matrix)) => format!("({}: {formula})", matrix.in_braces(set)),
            _ => formula,
        }
    }

    fn formula(&self, symbols: &[Symbol], parameters: &[String]) -> String {
        bracketed(symbols, |symbol| self.name_of(symbol, parameters))
    }

    fn name_of(&self, symbol: &Symbol, parameters: &[String]) -> String {
        match symbol.meaning {
            Meaning::Variable(ref name) => name.clone(),
            Meaning::Parameter(index) => parameters[index].clone(),
            Meaning::BuiltIn(connective) => connective.name().into(),
            Meaning::Defined(index) => self.definitions[index].1.name.clone(),
            Meaning::Table(index) => self.tables[index].symbol.clone(),
        }
    }

    fn matrix(&self) -> String {
        match &self.reader.logic {
            &Logic::Six(range) => within_s6(range).into(),
            Logic::Tables(matrix) => matrix.line(),
        }
    }

    fn definition(&self, symbol: &Symbol, index: usize) -> String {
        let Definition { parameters, body, .. } = &self.definitions[index].1;
        let operands = (0..parameters.len()).map(|index| alone(Meaning::Parameter(index)));
        let head = Vec::from_iter(operands.chain([symbol.clone()]));
        format!("def {} := {}", self.formula(&head, parameters), self.formula(body, parameters))
    }
}

fn within_s6(range: Range) -> &'static str {
    match range {
        Range::Six => "S6, with the values 0, 1/3, n, b, 2/3, 1; designated b, 2/3, 1",
        Range::Classical => "S6, within the values 0, 1; designated 1",
        Range::WithBoth => "S6, within the values 0, b, 1; designated b, 1",
        Range::WithNeither => "S6, within the values 0, n, 1; designated 1",
    }
}

fn of_six(connective: OfSix) -> &'static str {
    match connective {
        OfSix::Delta => "Six's own, short for ¬∇¬α",
        OfSix::Circle => "Six's own, short for ¬∇(α ∧ ¬α)",
        OfSix::Bullet => "Six's own, short for ¬∘α",
        _ => "Six's own",
    }
}
