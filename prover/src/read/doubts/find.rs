//! Asks each question about a line in turn, and keeps what later lines need.

use super::connectives::{self, Redefined};
use super::doubt::Doubt;
use super::seen::Seen;
use super::words::{self, Words};
use super::{characters, signs};
use crate::syntax::token::{Lexeme, first_token};
use gsix_check::syntax::line::{Keyword, keyword, split_name};

/// A table of this name and arity is written as in Six, or has no sign in an evidently clear line.
const USUAL_TABLES: [(&str, usize); 7] =
    [("⊥", 0), ("⊤", 0), ("¬", 1), ("∘", 1), ("∧", 2), ("∨", 2), ("→", 2)];

/// What the earlier lines have brought in.
#[derive(Clone, Default)]
pub struct Defined {
    words: Words,
    connectives: Redefined,
}

impl Defined {
    pub fn new(file: &str) -> Self {
        Self { words: Words::new(file), connectives: Redefined::default() }
    }

    /// Tells whether the doubts about a claim depend on the claims before it.
    pub fn compares_claims(&self) -> bool {
        self.words.compares_claims()
    }

    fn is_empty(&self) -> bool {
        self.words.is_idle() && self.connectives.is_empty()
    }
}

/// Makes the doubt about a `values` line that differs from the one of the chosen logic.
pub fn other_range<'a>(line: &'a str, range_of_logic: &str) -> Doubt<'a> {
    let cause =
        format!("this overrides the `{range_of_logic}` of the chosen logic for the lines after it");
    Doubt::new(line, line, cause, "delete the line, or choose the logic six")
}

/// Returns the first doubt about a line. A definition is added to `defined`.
pub fn find<'a>(seen: &Seen<'a>, defined: &mut Defined) -> Option<Doubt<'a>> {
    let in_characters =
        characters::control_character(seen.raw).or_else(|| characters::appended_text(seen));
    let is_clear = seen.is_evidently_clear && seen.text == seen.written;
    if is_clear && defined.is_empty() && has_no_unusual_symbol(seen) {
        return in_characters;
    }
    let tokens = Vec::from_iter(seen.tokens());
    let doubt = in_characters.or_else(|| signs::find(seen, &tokens));
    match keyword(&first_token(seen.text)) {
        Some(Keyword::Values) => doubt,
        Some(Keyword::Def) => {
            let definition = &tokens[1..];
            let doubt = doubt
                .or_else(|| words::value_in_definition(seen, definition))
                .or_else(|| in_formulas(seen, definition, defined));
            defined.words.add(definition);
            defined.connectives.add(definition);
            doubt.or_else(|| connectives::in_definition(seen, definition))
        }
        None => doubt
            .or_else(|| words::value_as_variable(seen, &tokens))
            .or_else(|| in_formulas(seen, &tokens, defined)),
    }
}

/// Tells whether the symbols of an evidently clear line mean no more than they do in Six.
fn has_no_unusual_symbol(seen: &Seen) -> bool {
    if seen.logic.symbols().is_none() {
        return true;
    }
    let Some(matrix) = seen.language.reader.matrix() else { return false };
    // The first tables are the constants for the values.
    let mut tables = matrix.tables[matrix.values.len()..].iter();
    let has_usual_tables = tables.all(|table| USUAL_TABLES.contains(&(&table.name, table.arity)));
    let may_be_a_variable =
        |value: &String| !matches!(&**value, "0" | "1") && seen.text.contains(value);
    has_usual_tables && !seen.logic.matrix().values.iter().any(may_be_a_variable)
}

fn in_formulas<'a>(
    seen: &Seen<'a>,
    tokens: &[Lexeme<'a>],
    defined: &mut Defined,
) -> Option<Doubt<'a>> {
    defined
        .connectives
        .second_spelling(seen, tokens)
        .or_else(|| words::find(seen, tokens, &mut defined.words))
        .or_else(|| connectives::loose_infix(seen, tokens))
}

/// Tells whether a line has only the usual signs and single letters, perhaps numbered. Most lines
/// do, and need not be read a second time.
pub fn is_evidently_clear(line: &str) -> bool {
    let (name, statement) = split_name(line);
    if !name.is_none_or(str::is_ascii) || statement.trim_start().starts_with("• ") {
        return false;
    }
    let has_equation = statement.contains('=') && statement.replace("=>", "").contains('=');
    if has_equation {
        return false;
    }
    let mut follows_letter = false;
    for character in statement.chars() {
        match character {
            'a'..='z' if follows_letter => return false,
            'a'..='z' => follows_letter = true,
            '0'..='9' | ' ' => {}
            ',' | '(' | ')' | '&' | '|' | '~' | '=' | '>' => follows_letter = false,
            '¬' | '∇' | 'Δ' | '∘' | '•' | '∧' | '∨' | '⊥' | '⊤' | '⇒' | '⇏' => {
                follows_letter = false
            }
            _ => return false,
        }
    }
    true
}
