//! The tokens, and their spellings outside LaTeX.

use super::condition::Relation;

/// No spelling has more bytes than this, unless it is a keyword.
const LONGEST_SPELLING: usize = 5;

/// The symbols to which `def` can give a meaning, besides ¬, ∧ and ∨.
pub const FREE: &str = "∼→↔⊃≡⊕⊗←⇝↠⊸⥽↑↓⊼⊽⊻⊓⊔⊙⊖⋆□◇+*^";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Token {
    Word,
    /// A name that a matrix has declared.
    Declared,
    /// A connective, a constant or a free symbol, as it is printed.
    Sign(char),
    Affirmed(Relation),
    /// The denial of the relation.
    Denied(Relation),
    Open,
    Close,
    Comma,
    Semicolon,
    /// `//`
    Therefore,
    /// `:=`
    Defines,
    EmptySet,
    /// A set of values with its colon, as in `{f, t}:`.
    Set,
    End,
    Unknown,
}

/// The token that the whole text spells, unless it is a variable or no token.
#[rustfmt::skip]
pub fn spelling(text: &str) -> Option<Token> {
    use {Relation::*, Token::*};
    Some(match text {
        "¬" | "~" | "!" | "not" => Sign('¬'),
        "∇" | "nabla" | "<>" => Sign('∇'),
        "Δ" | "delta" | "[]" | "∆" => Sign('Δ'),
        "∘" | "circ" | "◦" | "○" => Sign('∘'),
        "•" | "bullet" => Sign('•'),
        "∧" | "&" | "&&" | r"/\" | "and" => Sign('∧'),
        "∨" | "|" | "||" | r"\/" | "or" => Sign('∨'),
        "⊤" | "true" | "top" => Sign('⊤'),
        "⊥" | "false" | "bot" | "⟂" => Sign('⊥'),
        "->" | "⟶" => Sign('→'),
        "<->" | "⟷" => Sign('↔'),
        "⇒" | "=>" | "==>" | "⟹" | "⊢" | "⊨" | "⊧" | "⊩" | "|-" | "|=" => Affirmed(Entails),
        "⇏" | "=/>" | "⊬" | "⊭" | "⊮" | "|/-" | "|/=" => Denied(Entails),
        "⇔" | "<=>" | "⟺" => Affirmed(Equivalent),
        "⇎" | "<=/>" | "<=/=>" => Denied(Equivalent),
        "≈" | "=" | "==" => Affirmed(Equal),
        "≉" | "=/=" | "!=" | "≠" => Denied(Equal),
        "≤" | "<=" | "⩽" => Affirmed(Below),
        "≰" | "</=" | "!<=" => Denied(Below),
        "(" => Open,
        ")" => Close,
        "," => Comma,
        ";" => Semicolon,
        "//" | "⫽" => Therefore,
        ":=" | "≔" => Defines,
        "∅" => EmptySet,
        "0" => Sign('0'),
        "1" => Sign('1'),
        _ if let Ok(sign) = text.parse() && FREE.contains(sign) => Sign(sign),
        _ => return None,
    })
}

/// The token with the longest spelling at the start of the text, and the text after it.
pub fn longest_spelling(text: &str) -> Option<(Token, &str)> {
    for length in (1..=LONGEST_SPELLING).rev() {
        if let Some(token) = text.get(..length).and_then(spelling) {
            return Some((token, &text[length..]));
        }
    }
    None
}

/// Whether the text is a connective, a constant or a free symbol in the spelling that is printed.
pub fn is_printed_sign(text: &str) -> bool {
    matches!(spelling(text), Some(Token::Sign(sign)) if text == sign.to_string())
}
