//! Respells text that has parsed: the same tokens, each as it is printed, with regular spacing.

use gsix_check::syntax::lexer::{END, Lexer, RELATIONS, UNKNOWN, WORD};

/// A token, and the text from its start and from its end.
pub type Token<'a> = Lexer<'a>;

/// Up to the end of the line, or to the first character that starts no token.
pub fn tokens(text: &str) -> impl Iterator<Item = Token<'_>> {
    let mut lexer = Lexer::new(text);
    std::iter::from_fn(move || {
        let token = (!matches!(lexer.token, END | UNKNOWN)).then(|| lexer.clone())?;
        lexer.advance();
        Some(token)
    })
}

pub fn is_relation(token: char) -> bool {
    RELATIONS.as_flattened().contains(&token)
}

/// The formulas of a statement, in order. A function's commas do not part them.
pub fn formulas(statement: &str) -> Vec<String> {
    let (mut formulas, mut current, mut depth) = (Vec::new(), Spaced::default(), 0_usize);
    for token in tokens(statement) {
        match token.token {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth == 0 && (is_relation(token.token) || ",;⫽∅".contains(token.token)) {
            formulas.push(std::mem::take(&mut current).text);
        } else {
            current.push(&token);
        }
    }
    formulas.push(current.text);
    formulas.retain(|formula| !formula.is_empty());
    formulas
}

/// A line that starts with `def`.
pub fn definition(line: &str) -> String {
    let mut spaced = Spaced { text: "def ".into(), after_operand: false };
    tokens(line).skip(1).for_each(|token| spaced.push(&token));
    spaced.text
}

#[derive(Default)]
struct Spaced {
    text: String,
    after_operand: bool,
}

impl Spaced {
    /// Whatever follows an operand is an infix, unless it is punctuation.
    fn push(&mut self, token: &Token) {
        let is_infix = self.after_operand && !"(),".contains(token.token);
        match token.token {
            ',' => self.text += ", ",
            '≔' => self.text += " := ",
            _ if is_infix => self.text.extend([" ", &token.name, " "]),
            _ => self.text += &token.name,
        }
        self.after_operand = !is_infix && matches!(token.token, WORD | ')' | '⊥' | '⊤' | '0' | '1');
    }
}
