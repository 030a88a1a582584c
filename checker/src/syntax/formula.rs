//! Parses one formula. What waits for an operand is kept on a stack, so nesting costs no recursion.

use super::definitions::{Form, Meaning, Symbol};
use super::lexer::{Lexer, PREFIXES, WORD};
use crate::error::{Error, Result, require};
use std::collections::HashMap;

/// The parameters in scope, and then the definitions.
pub type Scopes<'a> = [&'a HashMap<String, Symbol>; 2];

/// An operator, or a function with how many operands it lacks. A bracket is a function too.
type Pending = Vec<(Symbol, usize)>;

const BRACKET: Symbol = Symbol { meaning: Meaning::BuiltIn('('), form: Form::Function, arity: 1 };

/// Reads up to the first token that cannot belong to the formula.
pub fn parse(lexer: &mut Lexer, scopes: Scopes) -> Result<Vec<Symbol>> {
    let mut pending = Pending::new();
    let mut parsed = vec![operand(lexer, scopes, &mut pending)?];
    loop {
        let infix = symbol(lexer, scopes).filter(is_infix);
        // ∧ and ∨ associate to the left. A new infix leaves the one before it waiting.
        let loosest = infix.as_ref().map_or(Form::NewInfix, |infix| infix.form.max(Form::Or));
        while let Some((operator, _)) = pending.pop_if(|(waiting, _)| waiting.form >= loosest) {
            parsed.push(operator);
        }
        match (infix, pending.last_mut()) {
            (Some(infix), earlier) => {
                let chains = |old: &Symbol| lexer.token == '→' && *old == infix;
                let is_clear = earlier.is_none_or(|(old, _)| old.form != infix.form || chains(old));
                require(is_clear, || Error::expected("brackets", "two defined infixes"))?;
                pending.push((infix, 1));
                lexer.advance();
            }
            (None, None) => return Ok(parsed),
            (None, Some((_, lacking @ 2..))) => {
                *lacking -= 1;
                lexer.expect(',', "a connective or `,`, as the function takes more operands")?;
            }
            (None, Some((function, _))) => {
                let cause = if *function == BRACKET { "" } else { " after the last operand" };
                lexer.expect(')', format_args!("a connective or `)`{cause}"))?;
                parsed.extend(pending.pop().map(|(done, _)| done).filter(|done| *done != BRACKET));
                continue;
            }
        }
        parsed.push(operand(lexer, scopes, &mut pending)?);
    }
}

/// Reads prefixes and opening brackets, up to a symbol that stands alone.
fn operand(lexer: &mut Lexer, scopes: Scopes, pending: &mut Pending) -> Result<Symbol> {
    loop {
        let found = symbol(lexer, scopes).filter(|symbol| !is_infix(symbol));
        let symbol = found.ok_or_else(|| lexer.unexpected("a formula"))?;
        let is_unknown = lexer.token == WORD && symbol.arity == 0 && lexer.rest.starts_with('(');
        require(!is_unknown, || lexer.unexpected("a function that an earlier `def` gives"))?;
        lexer.advance();
        match symbol.form {
            Form::Alone => return Ok(symbol),
            Form::Function if symbol != BRACKET => lexer.expect('(', "`(` and the operands")?,
            _ => {}
        }
        pending.push((symbol.clone(), symbol.arity));
    }
}

fn is_infix(symbol: &Symbol) -> bool {
    matches!(symbol.form, Form::NewInfix | Form::Or | Form::And)
}

/// What the token stands for, if it has a meaning in a formula.
fn symbol(lexer: &Lexer, [parameters, definitions]: Scopes) -> Option<Symbol> {
    let known = parameters.get(&lexer.name).or_else(|| definitions.get(&lexer.name));
    let (meaning, form, arity) = match lexer.token {
        _ if known.is_some() => return known.cloned(),
        '∼' if definitions.contains_key("¬") => return definitions.get("¬").cloned(),
        '(' => return Some(BRACKET),
        WORD => (Meaning::Variable(lexer.name.clone()), Form::Alone, 0),
        c @ ('⊥' | '⊤' | '0' | '1') => (Meaning::BuiltIn(c), Form::Alone, 0),
        c @ '∧' => (Meaning::BuiltIn(c), Form::And, 2),
        c @ '∨' => (Meaning::BuiltIn(c), Form::Or, 2),
        c if PREFIXES.contains(c) => (Meaning::BuiltIn(c), Form::Prefix, 1),
        _ => return None,
    };
    Some(Symbol { meaning, form, arity })
}
