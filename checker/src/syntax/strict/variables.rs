//! A variable is nothing else: rule 8 of SPEC.md.

use crate::syntax::expansion::Range;
use crate::syntax::fault::Slip;
use crate::syntax::lexer::{MAX_NAME_BYTES, is_word_character};
use crate::syntax::line::Statement;
use crate::syntax::symbols::{Form, Meaning, Symbol};
use crate::syntax::token::{Token, spelling};
use std::collections::{BTreeSet, HashMap, HashSet};

const PREFIX_KEYWORDS: [&str; 5] = ["not", "nabla", "delta", "circ", "bullet"];

/// What the words of a file have stood for so far. Each map gives the number of a line.
#[derive(Clone, Default)]
pub struct Words {
    variables: HashMap<String, usize>,
    /// The values of the newest matrix.
    values: HashSet<String>,
    /// The values of earlier matrices. Single letters are left out, as they are ordinary variables again.
    earlier_values: HashSet<String>,
    /// The names of definitions and of tables.
    names: HashMap<String, usize>,
    /// For each prefix since the newest matrix line, the word characters in which its name ends.
    prefixes: HashSet<String>,
    /// The same for each function, since a function may be glued to an operand too.
    functions: HashSet<String>,
}

impl Words {
    pub fn see_matrix(&mut self, values: &[String]) {
        let ended = std::mem::replace(&mut self.values, values.iter().cloned().collect());
        self.earlier_values.extend(ended.into_iter().filter(|value| letter_of(value).is_none()));
        self.prefixes = HashSet::new();
        self.functions = HashSet::new();
    }

    /// Notes the name of a definition or of a table.
    pub fn see_name(&mut self, name: &str, form: Form, line: usize) -> Result<(), Slip> {
        self.names.insert(name.into(), line);
        let signs = name.trim_end_matches(is_word_character);
        let ending = name[signs.len()..].to_string();
        match form {
            // Only a name without operands can have been meant where a variable stands.
            Form::Alone if let Some(&first_use) = self.variables.get(name) => {
                return Err(Slip::VariableAsName { word: name.into(), line: first_use });
            }
            Form::Function => _ = self.functions.insert(ending),
            Form::Prefix => _ = self.prefixes.insert(ending),
            // In `p →Lq`, too, the end of a name runs into the operand.
            Form::Infix if !signs.is_empty() => _ = self.prefixes.insert(ending),
            Form::Alone | Form::And | Form::Or | Form::Infix => {}
        }
        Ok(())
    }

    /// Notes and checks the variables of a claim, or of a definition's body.
    pub fn see_variables(&mut self, variables: &BTreeSet<&str>, line: usize) -> Result<(), Slip> {
        for &variable in variables {
            if !self.variables.contains_key(variable) {
                self.variables.insert(variable.into(), line);
            }
        }
        for &word in variables {
            if self.values.contains(word) || self.earlier_values.contains(word) {
                return Err(Slip::ValueAsVariable { word: word.into() });
            }
            if let Some(&line) = self.names.get(word) {
                return Err(Slip::NameAsVariable { word: word.into(), line });
            }
            if let Some(operand) = self.glued_operand(word, variables) {
                return Err(Slip::GluedPrefix { word: word.into(), operand: operand.into() });
            }
        }
        Ok(())
    }

    /// If the word is connectives glued to an operand, as `LMp` is, returns that operand. `beside` has
    /// the variables of the word's line.
    fn glued_operand<'a>(&self, word: &'a str, beside: &BTreeSet<&str>) -> Option<&'a str> {
        // No claim can use a longer variable, and the search below is quadratic in the length.
        if word.len() > MAX_NAME_BYTES {
            return None;
        }
        // A connective may start at the start of the word, or where another connective has ended.
        let mut starts = vec![0];
        for (end, _) in word.char_indices().skip(1) {
            let candidates = || starts.iter().map(|&start| &word[start..end]);
            let follows_a_prefix = candidates().any(|name| self.prefixes.contains(name));
            let follows_a_word = candidates().any(|name| self.is_a_keyword_or_a_function(name));
            if !follows_a_prefix && !follows_a_word {
                continue;
            }
            let operand = &word[end..];
            if self.is_surely_an_operand(operand, beside) {
                return Some(operand);
            }
            if follows_a_prefix && self.may_be_an_operand(operand) {
                return Some(operand);
            }
            starts.push(end);
        }
        None
    }

    fn is_a_keyword_or_a_function(&self, name: &str) -> bool {
        PREFIX_KEYWORDS.contains(&name) || self.functions.contains(name)
    }

    /// After a keyword or a function, only these count as operands. A looser test would refuse `note`
    /// and `circa`.
    fn is_surely_an_operand(&self, word: &str, beside: &BTreeSet<&str>) -> bool {
        let is_a_constant = matches!(spelling(word), Some(Token::Sign('⊤' | '⊥')));
        let has_a_meaning = beside.contains(word) || self.names.contains_key(word) || is_a_constant;
        matches!(letter_of(word), Some('p' | 'q')) || has_a_meaning
    }

    /// After a prefix, these count as operands too.
    fn may_be_an_operand(&self, word: &str) -> bool {
        letter_of(word).is_some() || self.variables.contains_key(word)
    }
}

/// The letter of a word such as `p`, `p_1` or `p'`.
fn letter_of(word: &str) -> Option<char> {
    word.trim_end_matches(|c: char| !c.is_alphabetic()).parse().ok()
}

pub fn variables_in<'a>(symbols: impl IntoIterator<Item = &'a Symbol>) -> BTreeSet<&'a str> {
    let name = |symbol: &'a Symbol| match &symbol.meaning {
        Meaning::Variable(name) => Some(name.as_str()),
        _ => None,
    };
    symbols.into_iter().filter_map(name).collect()
}

/// Within S6, `b` and `n` are usual variables beside their neighbours in the alphabet. Without those,
/// in a claim that compares values, they may look like values.
pub fn check_values_of_six(
    statement: &Statement,
    variables: &BTreeSet<&str>,
    range: Range,
) -> Result<(), Slip> {
    if !statement.conditions.iter().any(|condition| condition.relation.compares_values()) {
        return Ok(());
    }
    let has = |variable| variables.contains(variable);
    let b_is_alone = has("b") && !has("a") && !has("c");
    if b_is_alone && looks_like_a_value("b", Range::WithBoth, statement, range) {
        return Err(Slip::ValueOfSixAsVariable { word: "b".into() });
    }
    let n_is_alone = has("n") && !has("m");
    if n_is_alone && looks_like_a_value("n", Range::WithNeither, statement, range) {
        return Err(Slip::ValueOfSixAsVariable { word: "n".into() });
    }
    Ok(())
}

/// `chain` is the range of three values that lists the word, and `range` is that of the statement.
fn looks_like_a_value(word: &str, chain: Range, statement: &Statement, range: Range) -> bool {
    if range != Range::Six {
        return range == chain;
    }
    // With all six values, a word that recurs is a variable to any person, as in `¬¬b ≈ b`.
    let variable = Meaning::Variable(word.into());
    statement.symbols().filter(|symbol| symbol.meaning == variable).count() == 1
}
