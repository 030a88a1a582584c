//! Parses claims. Pending operators are kept on a stack, so nesting costs no recursion.

use super::lexer::{self, END, Lexer, MAX_NAME_BYTES, VARIABLE};
use super::text;
use crate::error::{Error, Result};
use crate::{Claim, Formula, Formulas, Node, Sequent};
use std::collections::HashSet;

const MAX_CLAIMS: usize = 1 << 21;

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

/// Parses a claims file: one claim a line, with blank lines and `#` comments between.
pub fn parse_claims(text: &str) -> Result<Vec<Claim>, SyntaxError> {
    let (mut claims, mut names) = (Vec::new(), HashSet::new());
    for (line, text) in (1..).zip(text::lines(text)).filter(|(_, text)| !text.trim().is_empty()) {
        let mut lexer = Lexer { here: text.trim_start(), rest: &text, ..Lexer::default() };
        let next = match claims.len() {
            MAX_CLAIMS => Err(Error::limit(MAX_CLAIMS, "claims")),
            _ => claim(&mut lexer, &mut names),
        };
        claims.push(next.map_err(|error| {
            let column = text.chars().count() - lexer.here.chars().count() + 1;
            let is_title = !text.contains(['⇒', '⇏', '⊢', '⊨', '⊬', '⊭', '=', '|', '>', '\\']);
            let cause = if is_title { "; a title or note must start with `#`" } else { "" };
            SyntaxError { line, column, text: text.clone(), message: error.message + cause }
        })?);
    }
    Ok(claims)
}

impl std::str::FromStr for Claim {
    type Err = SyntaxError;

    /// Parses exactly one claim.
    fn from_str(text: &str) -> Result<Self, SyntaxError> {
        let [claim] = parse_claims(text)?.try_into().map_err(|claims: Vec<_>| {
            let message = format!("expected one claim, found {}", claims.len());
            SyntaxError { line: 1, column: 1, text: String::new(), message }
        })?;
        Ok(claim)
    }
}

fn claim(lexer: &mut Lexer, names: &mut HashSet<String>) -> Result<Claim> {
    let (name, mut formulas) = (name(lexer, names)?, Formulas::default());
    let left = side(lexer, &mut formulas, &['⇒', '⇏'], "a connective, a comma or an arrow")?;
    let valid = lexer.token == '⇒';
    let right = side(lexer, &mut formulas, &[END], "a connective, a comma or the end of the line")?;
    Ok(Claim { name, sequent: Sequent { formulas, left, right }, valid })
}

/// Names become file names, so they hold no path and differ in more than letter case.
fn name(lexer: &mut Lexer, known: &mut HashSet<String>) -> Result<Option<String>> {
    let allowed = |c| lexer::is_word_character(c) || "-.Δ".contains(c);
    let (name, after) = lexer::split_while(lexer.here, allowed);
    let Some(rest) = after.trim_start().strip_prefix(':') else { return Ok(None) };
    if name.is_empty() || name.starts_with(['-', '.']) || name.len() > MAX_NAME_BYTES {
        let wanted = "a name of at most 200 bytes that starts with a letter or a digit";
        return Err(unexpected(lexer, wanted));
    }
    if !known.insert(name.to_lowercase().to_uppercase()) {
        return Err(Error::expected(
            "a new name, in any letter case",
            format!("duplicate `{name}`"),
        ));
    }
    lexer.rest = rest;
    Ok(Some(name.into()))
}

/// Reads formulas, dropping repeats, up to one of the tokens `ends`.
fn side(
    lexer: &mut Lexer,
    table: &mut Formulas,
    ends: &[char],
    next: &str,
) -> Result<Vec<Formula>> {
    let (mut side, mut known) = (Vec::new(), HashSet::new());
    lexer.advance();
    while !ends.contains(&lexer.token) {
        match lexer.token {
            _ if side.is_empty() => {}
            ',' => lexer.advance(),
            _ => return Err(unexpected(lexer, next)),
        }
        side.push(formula(lexer, table)?);
    }
    side.retain(|&formula| known.insert(formula));
    Ok(side)
}

/// An operator that waits for its right operand, with its left operand if it is binary.
type Pending = (char, Option<Formula>);

fn formula(lexer: &mut Lexer, table: &mut Formulas) -> Result<Formula> {
    let mut pending = Vec::new();
    let mut formula = atom(lexer, table, &mut pending)?;
    loop {
        lexer.advance();
        let binds_first = |(c, _): &mut Pending| *c != '(' && (*c, lexer.token) != ('∨', '∧');
        while let Some(operator) = pending.pop_if(binds_first) {
            formula = apply(operator, formula, table)?;
        }
        if let '∧' | '∨' = lexer.token {
            pending.push((lexer.token, Some(formula)));
            lexer.advance();
            formula = atom(lexer, table, &mut pending)?;
        } else if pending.pop().is_none() {
            return Ok(formula);
        } else if lexer.token != ')' {
            return Err(unexpected(lexer, "a connective or `)`"));
        }
    }
}

/// Reads prefixes and opening brackets up to a variable or a constant.
fn atom(lexer: &mut Lexer, table: &mut Formulas, pending: &mut Vec<Pending>) -> Result<Formula> {
    while let '(' | '¬' | '∇' | 'Δ' | '∘' | '•' = lexer.token {
        pending.push((lexer.token, None));
        lexer.advance();
    }
    match lexer.token {
        VARIABLE => table.variable(&lexer.variable),
        '⊥' => table.intern(Node::Bottom),
        '⊤' => table.intern(Node::Top),
        _ => Err(unexpected(lexer, "a formula")),
    }
}

/// Expands Δα to ¬∇¬α, ∘α to ¬∇(α ∧ ¬α), and •α to ¬∘α.
fn apply(operator: Pending, alpha: Formula, table: &mut Formulas) -> Result<Formula> {
    let mut add = |node| table.intern(node);
    let (prefix, core) = match operator {
        ('∧', Some(left)) => ("", add(Node::And(left, alpha))?),
        (_, Some(left)) => ("", add(Node::Or(left, alpha))?),
        ('¬', _) => ("¬", alpha),
        ('∇', _) => ("∇", alpha),
        ('Δ', _) => ("¬∇¬", alpha),
        (symbol, _) => {
            let negation = add(Node::Not(alpha))?;
            (if symbol == '∘' { "¬∇" } else { "¬¬∇" }, add(Node::And(alpha, negation))?)
        }
    };
    prefix
        .chars()
        .try_rfold(core, |a, c| add(if c == '¬' { Node::Not(a) } else { Node::Nabla(a) }))
}

/// Names the causes that the text found does not show by itself.
fn unexpected(lexer: &Lexer, wanted: &str) -> Error {
    let word: String = lexer.here.chars().take_while(|c| !c.is_whitespace()).take(20).collect();
    let cause = match word.chars().next() {
        None => return Error::expected(wanted, "the end of the line"),
        Some('\u{300}'..='\u{36F}' | '\u{1100}'..='\u{11FF}') => {
            "; save with composed letters (NFC)"
        }
        _ if word.contains("->") || word.starts_with(['→', '↔']) => "; Six has no implication",
        _ => "",
    };
    Error::expected(wanted, format!("`{}`{cause}", word.escape_debug()).replace(r"\\", r"\"))
}
