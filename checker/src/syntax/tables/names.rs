//! What may name a value or a table, and where such a name is a token.

use crate::kernel::name::is_word_character;
use crate::syntax::symbols::{Form, of_six};
use crate::syntax::token::longest_spelling;

/// Whether a value may have this name.
pub fn is_value(name: &str) -> bool {
    let is_punctuation = |c: char| c.is_whitespace() || ",;|{}\"⇒\u{FFFD}".contains(c);
    !name.is_empty() && !name.contains(is_punctuation) && !name.contains("=>")
}

/// Whether a table may have this name.
pub fn is_table(name: &str) -> bool {
    let is_punctuation = |c: char| "(),:;\"⇒⇏\u{FFFD}".contains(c);
    !matches!(name, "" | "def" | "values") && !name.contains(is_punctuation)
}

/// The longest declared token that fits at the start of the text.
pub fn declared_at<'a>(declared: &'a [String], text: &str) -> Option<&'a String> {
    declared.iter().filter(|name| fits(name, text)).max_by_key(|name| name.len())
}

/// A declared token fits if the text starts with it, and it cuts no other token short.
fn fits(name: &str, text: &str) -> bool {
    let Some(after_name) = text.strip_prefix(name) else { return false };
    // After `table L a`, the word `Left` is still one word.
    if name.ends_with(is_word_character) && after_name.starts_with(is_word_character) {
        return false;
    }
    // After `table -a`, the spelling `->` is still one token.
    let Some((_, after_spelling)) = longest_spelling(text) else { return true };
    let spelling_length = text.len() - after_spelling.len();
    spelling_length <= name.len()
}

/// How the table with this name and this number of operands stands in a formula.
pub fn form(name: &str, arity: usize) -> Form {
    // A table of ∧ or ∨ with two operands keeps the precedence of that sign.
    if let Some(in_six) = of_six(name)
        && in_six.arity == arity
    {
        return in_six.form;
    }
    match arity {
        0 => Form::Alone,
        1 => Form::Prefix,
        2 => Form::Infix,
        _ => Form::Function,
    }
}
