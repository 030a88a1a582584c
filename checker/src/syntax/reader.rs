//! Reads a claims file line by line: definitions, ranges and claims.

use super::definitions::{Definitions, Form, Meaning, Symbol};
use super::lexer::{self, END, FREE, Lexer, MAX_NAME_BYTES, PREFIXES, RELATIONS, UNKNOWN, WORD};
use super::statement::{Condition, Range, Statement};
use super::{formula, text};
use crate::error::{Error, Result, require};
use crate::{Claim, Formula};
use std::collections::{HashMap, HashSet};

pub const MAX_CLAIMS: usize = 1 << 21;
const OFFERED: &str = "`0, 1`, `0, b, 1`, `0, n, 1` or `0, 1/3, n, b, 2/3, 1`";

/// A fault in the text of a claim.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SyntaxError {
    /// The line, counting from 1.
    pub line: usize,
    /// The column in `text`, counting characters from 1.
    pub column: usize,
    /// The line as it was read: accents composed, zero-width characters and the comment dropped.
    pub text: String,
    /// What was expected and what was found.
    pub message: String,
}

impl std::fmt::Display for SyntaxError {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "line {}, column {}: {}", self.line, self.column, self.message)
    }
}

impl std::error::Error for SyntaxError {}

/// Parses a claims file: one claim a line, with definitions, ranges, blank lines and `#` comments
/// between. Each claim comes as the sequent that it stands for.
pub fn parse_claims(text: &str) -> Result<Vec<Claim>, SyntaxError> {
    let mut reader = Reader::default();
    let mut claims = Vec::new();
    for (number, line) in (1..).zip(text::lines(text)) {
        claims.extend(reader.read(number, &text::normalize(line))?.map(|read| read.claim));
    }
    Ok(claims)
}

impl std::str::FromStr for Claim {
    type Err = SyntaxError;

    /// Parses exactly one claim, which definitions and a range may precede on lines of their own.
    fn from_str(text: &str) -> Result<Self, SyntaxError> {
        let [claim] = parse_claims(text)?.try_into().map_err(|claims: Vec<_>| {
            let message = format!("expected one claim, found {}", claims.len());
            SyntaxError { line: 1, column: 1, text: String::new(), message }
        })?;
        Ok(claim)
    }
}

/// What the lines so far have set.
#[derive(Clone, Default)]
pub struct Reader {
    pub definitions: Definitions,
    pub range: Range,
    pub names: HashSet<String>,
    pub claims: usize,
}

impl Reader {
    /// Reads a line that is normalized. A faulty line sets nothing.
    pub fn read(&mut self, line: usize, text: &str) -> Result<Option<Statement>, SyntaxError> {
        let mut lexer = Lexer::new(text);
        let read = match keyword(&lexer) {
            _ if text.trim().is_empty() => Ok(None),
            Some("def") => self.definition(&mut lexer).map(|()| None),
            Some(_) => self.values(&mut lexer).map(|()| None),
            None => self.claim(text, &mut lexer).map(Some),
        };
        read.map_err(|error| {
            let column = text.chars().count() - lexer.here.chars().count() + 1;
            SyntaxError { line, column, text: text.into(), message: error.message }
        })
    }

    fn values(&mut self, lexer: &mut Lexer) -> Result<()> {
        lexer.advance();
        let mut values = Vec::from_iter(lexer.here.splitn(7, ',').map(str::trim));
        values.sort_unstable();
        self.range = match values[..] {
            ["0", "1", "1/3", "2/3", "b", "n"] => Range::Six,
            ["0", "1"] => Range::Classical,
            ["0", "1", "b"] => Range::WithBoth,
            ["0", "1", "n"] => Range::WithNeither,
            _ => return Err(Error::expected(OFFERED, "a range that is not offered")),
        };
        Ok(())
    }

    fn definition(&mut self, lexer: &mut Lexer) -> Result<()> {
        lexer.advance();
        let (form, parts) = head(lexer)?;
        lexer.expect('≔', "`:=`")?;
        let mut parameters = HashMap::new();
        for (place, part) in parts[1..].iter().enumerate() {
            let symbol = Symbol { meaning: Meaning::Parameter(place), form: Form::Alone, arity: 0 };
            if parameters.insert(part.name.clone(), symbol).is_some() {
                lexer.here = part.here;
                return Err(lexer.unexpected("a parameter that is not repeated"));
            }
        }
        let Definitions { bodies, by_name, .. } = &mut self.definitions;
        let body = formula::parse(lexer, [&parameters, by_name])?;
        lexer.expect(END, "a connective or the end of the line")?;
        let meaning = Meaning::Defined(bodies.len());
        by_name.insert(parts[0].name.clone(), Symbol { meaning, form, arity: parameters.len() });
        bodies.push(body);
        Ok(())
    }

    fn claim<'a>(&mut self, line: &'a str, lexer: &mut Lexer<'a>) -> Result<Statement> {
        let (name, rest) = split_name(line);
        name.map_or(Ok(()), |name| self.check_name(name, lexer))?;
        require(self.claims < MAX_CLAIMS, || Error::limit(MAX_CLAIMS, "claims"))?;
        *lexer = Lexer::new(rest);
        let mut statement = Statement::default();
        self.condition(lexer, &mut statement)?;
        while lexer.accept(';') {
            self.condition(lexer, &mut statement)?;
        }
        if lexer.token == '⫽' || statement.conditions.len() > 1 {
            lexer.expect('⫽', "a connective, `;`, or `//` and the conclusion")?;
            self.condition(lexer, &mut statement)?;
        }
        lexer.expect(END, "a connective, a comma or the end of the line")?;
        statement.expand(self.range)?;
        statement.claim.name = name.map(String::from);
        self.names.extend(name.map(folded));
        self.claims += 1;
        Ok(statement)
    }

    /// Names become file names, so they hold no path and differ in more than letter case.
    fn check_name(&self, name: &str, lexer: &Lexer) -> Result<()> {
        let wanted = "a name of at most 200 bytes that starts with a letter or a digit";
        let fits = (1..=MAX_NAME_BYTES).contains(&name.len()) && !name.starts_with(['-', '.']);
        require(fits, || lexer.unexpected(wanted))?;
        let taken = || Error::expected("a new name, in any case", format!("duplicate `{name}`"));
        require(!self.names.contains(&folded(name)), taken)
    }

    fn condition(&mut self, lexer: &mut Lexer, statement: &mut Statement) -> Result<()> {
        let affirmed = statement.conditions.is_empty() || statement.claim.valid;
        require(affirmed, || Error::expected("no denial in a premise", "one before this"))?;
        let left = self.side(lexer, statement)?;
        let symbol = lexer.token;
        let unknown = || lexer.unexpected("a connective, a comma or an arrow");
        let relation = RELATIONS.iter().find(|pair| pair.contains(&symbol)).ok_or_else(unknown)?[0];
        lexer.advance();
        let sides = [left, self.side(lexer, statement)?];
        let fits = relation == '⇒' || sides.iter().all(|side| side.len() == 1);
        require(fits, || Error::expected(format!("one formula a side of {symbol}"), "a list"))?;
        statement.conditions.push(Condition { sides, relation });
        statement.claim.valid = symbol == relation;
        Ok(())
    }

    fn side(&mut self, lexer: &mut Lexer, statement: &mut Statement) -> Result<Vec<Formula>> {
        let mut side = Vec::new();
        let is_empty = lexer.accept('∅') || matches!(lexer.token, '⇒' | '⇏' | ';' | '⫽' | END);
        while !is_empty && (side.is_empty() || lexer.accept(',')) {
            let parsed = formula::parse(lexer, [&HashMap::new(), &self.definitions.by_name])?;
            side.push(self.definitions.unfold(&parsed, statement)?);
        }
        Ok(side)
    }
}

/// The name before a colon, if there is one, and the rest of the line.
pub fn split_name(line: &str) -> (Option<&str>, &str) {
    let allowed = |c| lexer::is_word_character(c) || "-.Δ".contains(c);
    let (name, after) = lexer::split_while(line.trim_start(), allowed);
    after.trim_start().strip_prefix(':').map_or((None, line), |rest| (Some(name), rest))
}

/// The form in which names are compared.
pub fn folded(name: &str) -> String {
    name.to_lowercase().to_uppercase()
}

/// `def` or `values`, where what follows shows that it is neither a variable nor a name.
pub fn keyword(lexer: &Lexer) -> Option<&'static str> {
    let word = ["def", "values"].into_iter().find(|word| *word == lexer.name)?;
    let next = Lexer::new(lexer.rest).token;
    let fits = [PREFIXES, FREE, "01"].concat().contains(next) || next == WORD || next == UNKNOWN;
    (fits && split_name(lexer.here).0.is_none()).then_some(word)
}

/// Reads what stands between `def` and `:=`. Returns how it is used, and its words and symbols:
/// first the one that is defined, and then the parameters.
fn head<'a>(lexer: &mut Lexer<'a>) -> Result<(Form, Vec<Lexer<'a>>)> {
    let mut shape = String::new();
    let mut parts = Vec::new();
    while !matches!(lexer.token, '≔' | END | UNKNOWN) {
        shape.push(if FREE.contains(lexer.token) { '→' } else { lexer.token });
        parts.extend((!"(,)".contains(lexer.token)).then(|| lexer.clone()));
        lexer.advance();
    }
    let (form, defined) = match &*shape {
        "p" => (Form::Alone, 0),
        "¬p" | "→p" => (Form::Prefix, 0),
        "p∧p" => (Form::And, 1),
        "p∨p" => (Form::Or, 1),
        "p→p" | "ppp" => (Form::NewInfix, 1),
        _ if shape.replace("p,", "") == "p(p)" && shape.starts_with("p(") => (Form::Function, 0),
        _ => return Err(Error::expected("a head like `c`, `f(a, b)`, `¬a` or `a → b`", "another")),
    };
    parts.swap(0, defined);
    Ok((form, parts))
}
