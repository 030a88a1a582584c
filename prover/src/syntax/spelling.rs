//! Respells text that has parsed: the same tokens, each as it is printed, with regular spacing
//! and the brackets that a reader needs.

use super::grouping::unclear_operands;
use super::token::{
    Kind, Lexeme, ends_operand, first_token, is_punctuation, parts_formulas, tokens,
};
use std::ops::Range;

/// Respells each formula of a statement, in order. A function's commas do not part them.
pub fn formulas(statement: &str) -> Vec<String> {
    let mut formulas = Vec::new();
    let mut current = Spaced::default();
    let mut depth = 0_usize;
    for token in clear_tokens(statement) {
        match token.token {
            Kind::Open => depth += 1,
            Kind::Close => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth == 0 && (parts_formulas(token.token) || token.token == Kind::EmptySet) {
            formulas.push(std::mem::take(&mut current).text);
        } else {
            current.push(&token);
        }
    }
    formulas.push(current.text);
    formulas.retain(|formula| !formula.is_empty());
    formulas
}

/// Respells a line that starts with `def`.
pub fn definition(line: &str) -> String {
    format!("def {}", spaced(&clear_tokens(first_token(line).rest)))
}

pub fn spaced(tokens: &[Lexeme]) -> String {
    let mut spaced = Spaced::default();
    for token in tokens {
        spaced.push(token);
    }
    spaced.text
}

/// Returns the tokens, with brackets around each operand that a reader could group otherwise.
fn clear_tokens(text: &str) -> Vec<Lexeme<'_>> {
    let all = Vec::from_iter(tokens(text));
    let unclear = unclear_operands(&all);
    if unclear.is_empty() { all } else { bracketed(&all, &unclear) }
}

/// Puts brackets around each span of tokens. Two spans may nest, but must not overlap in part.
pub fn bracketed<'a>(tokens: &[Lexeme<'a>], spans: &[Range<usize>]) -> Vec<Lexeme<'a>> {
    let mut opened_before = vec![0; tokens.len()];
    let mut closed_after = vec![0; tokens.len()];
    for span in spans {
        opened_before[span.start] += 1;
        closed_after[span.end - 1] += 1;
    }
    let mut all = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        all.extend(std::iter::repeat_n(first_token("("), opened_before[index]));
        all.push(token.clone());
        all.extend(std::iter::repeat_n(first_token(")"), closed_after[index]));
    }
    all
}

#[derive(Default)]
struct Spaced {
    text: String,
    after_operand: bool,
}

impl Spaced {
    /// Whatever follows an operand is an infix, unless it is punctuation.
    fn push(&mut self, token: &Lexeme) {
        let is_infix = self.after_operand && !is_punctuation(token.token);
        match token.token {
            Kind::Comma | Kind::Semicolon => self.text.extend([&token.name, " "]),
            kind if is_infix || parts_formulas(kind) => self.text.extend([" ", &token.name, " "]),
            _ => self.text += &token.name,
        }
        self.after_operand = !is_infix && ends_operand(token.token);
    }
}
