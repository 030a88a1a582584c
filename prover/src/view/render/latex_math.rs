//! Formulas and sentences as LaTeX. Only known characters pass, so a name cannot become a command.

use super::phrases::is_a_subscript;
use crate::view::figure::{Role, Token};
use std::fmt::Write;
use unicode_normalization::UnicodeNormalization;

#[rustfmt::skip]
const SYMBOLS: [(char, &str); 58] = [
    ('⇔', r"\Leftrightarrow "), ('⇎', r"\nLeftrightarrow "), ('≈', r"\approx "),
    ('≉', r"\not\approx "), ('≤', r"\leq "), ('≰', r"\nleq "), ('∼', r"\sim "),
    ('↔', r"\leftrightarrow "), ('⊃', r"\supset "), ('≡', r"\equiv "), ('⊕', r"\oplus "),
    ('⊗', r"\otimes "), ('←', r"\leftarrow "), ('⇝', r"\rightsquigarrow "),
    ('↠', r"\twoheadrightarrow "), ('⊸', r"\multimap "), ('↑', r"\uparrow "), ('↓', r"\downarrow "),
    ('⊼', r"\barwedge "), ('⊽', r"\overline{\vee}"), ('⊻', r"\veebar "), ('⊓', r"\sqcap "),
    ('⊔', r"\sqcup "), ('⊙', r"\odot "), ('⊖', r"\ominus "), ('⋆', r"\star "), ('□', r"\Box "),
    ('◇', r"\Diamond "), ('^', r"\mbox{\textasciicircum}"), ('~', r"\sim "), ('&', r"\&"),
    ('#', r"\#"), ('%', r"\%"), ('!', "!"), ('?', "?"),
    ('"', r"\mbox{\texttt{\char34}}"), ('$', r"\$"), ('{', r"\{"), ('}', r"\}"), ('@', "@"),
    ('¬', r"\neg "),
    ('∇', r"\nabla "),
    ('Δ', r"\Delta "),
    ('∘', r"{\circ}"),
    ('•', r"{\bullet}"),
    ('∧', r"\wedge "),
    ('∨', r"\vee "),
    ('⊤', r"\top "),
    ('⊥', r"\bot "),
    ('⇒', r"\Rightarrow "),
    ('⇏', r"\nRightarrow "),
    ('→', r"\rightarrow "),
    ('…', r"\ldots "),
    ('Γ', r"\Gamma "),
    ('Σ', r"\Sigma "),
    ('Ω', r"\Omega "),
    (':', r"{:}\,"),
    ('|', r"\mid "),
];

/// Omicron is left out: it would look like the variable `o`.
const GREEK: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda \
    μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega";

/// The accented letters that every LaTeX font can set.
const ACCENTED: &str = "àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝ";

/// A long name may break after each piece of this many characters.
const PIECE: usize = 12;

/// Math-mode text that may break after commas, connectives and runs of symbols.
pub fn math<'a>(tokens: impl IntoIterator<Item = &'a Token>) -> String {
    let mut out = String::new();
    let mut run = 0;
    for token in tokens {
        let mut latex = String::new();
        if token.is_word() {
            write_word(&mut latex, &token.text);
        } else {
            token.text.chars().for_each(|symbol| write_character(&mut latex, symbol));
        }
        let is_usual = "¬∇Δ∘•∧∨⊥⊤⇒⇏⇔⇎≈≉≤≰→↔()01…".contains(&*token.text);
        _ = match token.role {
            Role::Pause => write!(out, "{latex}\\allowbreak "),
            Role::Word => write!(out, "{latex}"),
            Role::Value => write!(out, "\\mbox{{{}}}", verbatim(&token.text)),
            Role::Tight if is_usual => write!(out, "{latex}"),
            Role::Infix | Role::Relation if is_usual => write!(out, " {latex}"),
            Role::Tight if token.is_word() => write!(out, "\\mathop{{{latex}}}"),
            Role::Tight => write!(out, "{{{latex}}}"),
            Role::Infix => write!(out, " \\mathbin{{{latex}}} "),
            Role::Relation if &*token.text == ":=" => write!(out, " := "),
            Role::Relation if &*token.text == "//" => write!(out, r" \;\mathrel{{//}}\; "),
            Role::Relation => write!(out, " \\mathrel{{{latex}}} "),
        };
        run = if token.role == Role::Tight { run + 1 } else { 0 };
        if run % PIECE == PIECE - 1 {
            out.push_str(r"\allowbreak ");
        }
    }
    out.trim().into()
}

/// A piece of a sentence or a label, whose symbols have no roles.
fn loose_math(mut text: &str) -> String {
    let in_word = |c: char| c != 'Δ' && (c.is_alphanumeric() || c == '_' || c == '\'');
    let mut out = String::new();
    while let Some(first) = text.chars().next() {
        let (word, rest) = text.split_at(text.find(|c| !in_word(c)).unwrap_or(text.len()));
        if word.is_empty() {
            write_character(&mut out, first);
        } else {
            write_word(&mut out, word);
        }
        text = if word.is_empty() { &text[first.len_utf8()..] } else { rest };
    }
    out
}

/// `p_1` gets a subscript and `p1` does not, as they are different variables.
fn write_word(out: &mut String, word: &str) {
    let stem = word.trim_end_matches('\'');
    let is_plain = |part: &str| !part.is_empty() && !part.contains(['_', '\'']);
    match stem.split_once('_') {
        Some((base, index))
            if is_plain(base)
                && is_plain(index)
                && index.len() < PIECE
                && is_a_subscript(base, index) =>
        {
            write_letters(out, base);
            out.push_str("_{");
            write_letters(out, index);
            out.push('}');
        }
        _ => write_letters(out, stem),
    }
    word[stem.len()..].chars().for_each(|_| out.push_str(r"{}'"));
}

fn write_letters(out: &mut String, letters: &str) {
    let letters = Vec::from_iter(letters.chars());
    let is_word = letters.iter().filter(|letter| letter.is_alphabetic()).count() > 1;
    for (index, piece) in letters.chunks(PIECE).enumerate() {
        out.push_str(if index > 0 { r"\allowbreak " } else { "" });
        // Bare, the `or` of `αorβ` would read back as a connective.
        for run in piece.chunk_by(|a, b| a.is_ascii_alphanumeric() == b.is_ascii_alphanumeric()) {
            if is_word && run[0].is_ascii_alphanumeric() {
                _ = write!(out, r"\mathit{{{}}}", String::from_iter(run));
            } else {
                run.iter().for_each(|&letter| write_character(out, letter));
            }
        }
    }
}

fn write_character(out: &mut String, symbol: char) {
    let known = SYMBOLS.iter().find(|(known, _)| *known == symbol).map(|(_, command)| command);
    let greek = GREEK.split(' ').find_map(|entry| entry.strip_prefix(symbol));
    _ = match (symbol, known, greek) {
        (_, Some(command), _) => write!(out, "{command}"),
        (_, _, Some(name)) => write!(out, r"\{name} "),
        ('_', ..) => write!(out, r"\_"),
        ('\'', ..) => write!(out, "{{}}'"),
        _ if symbol.is_ascii_alphanumeric() || " (),/=.;+-*<>[]".contains(symbol) => {
            write!(out, "{symbol}")
        }
        // A vulgar fraction, whose parts are digits.
        ('¼'..='¾' | '⅐'..='⅞', ..) => {
            let parts = String::from_iter(symbol.nfkc());
            let (above, below) = parts.split_once('⁄').unwrap_or_default();
            write!(out, r"\frac{{{above}}}{{{below}}}")
        }
        _ if ACCENTED.contains(symbol) => write!(out, r"\mbox{{\itshape {symbol}}}"),
        _ => write!(out, r"\langle\mathrm{{U{{+}}{:04X}}}\rangle\allowbreak ", u32::from(symbol)),
    };
}

/// A sentence. Only its symbols and rare letters are set as math.
pub fn prose(text: &str) -> String {
    let is_text = |c: char| {
        c.is_ascii_alphanumeric() || " .,:;-()[]'/?!Łł".contains(c) || ACCENTED.contains(c)
    };
    let mut out = String::new();
    for symbol in text.chars() {
        match symbol {
            // Hyphens must not join into a dash, and a bracket must not pass for an optional argument.
            '-' if out.ends_with('-') => out += "{}-",
            '[' => out += "{[}",
            '{' | '}' | '_' | '&' | '#' | '%' | '$' => out.extend(['\\', symbol]),
            _ if is_text(symbol) => out.push(symbol),
            _ if symbol.is_whitespace() => out.push(' '),
            _ => _ = write!(out, "${{{}}}$", loose_math(&symbol.to_string()).trim_end()),
        }
    }
    out
}

/// The name of a claim, or a command, in typewriter type. It may break at a space, after an underscore, and
/// within a long word.
pub fn typewriter(text: &str) -> String {
    const LONGEST_UNBROKEN: usize = 22;
    let mut out = String::new();
    let mut run = 0;
    for symbol in text.chars() {
        run = if matches!(symbol, ' ' | '_') { 0 } else { run + 1 };
        if run > LONGEST_UNBROKEN {
            out += r"\allowbreak ";
            run = 1;
        }
        match symbol {
            ' ' => out.push(' '),
            '_' => out += r"\symbol{95}\allowbreak ",
            '-' => out += "{-}",
            _ if symbol.is_ascii_punctuation() && symbol != '.' => {
                _ = write!(out, r"\symbol{{{}}}", u32::from(symbol))
            }
            _ => out += &verbatim(&symbol.to_string()),
        }
    }
    format!(r"\texttt{{{out}}}")
}

/// A name in text mode, which may break anywhere once it is long.
pub fn verbatim(name: &str) -> String {
    const LONGEST_UNBROKEN: usize = 3 * PIECE;
    let character = |(index, symbol): (usize, char)| {
        let may_break = index % LONGEST_UNBROKEN == LONGEST_UNBROKEN - 1;
        let mut text = String::from(if may_break { r"\allowbreak " } else { "" });
        match symbol {
            '_' => text += r"\_",
            '-' => text += "{-}",
            _ if symbol.is_ascii_alphanumeric()
                || "./".contains(symbol)
                || ACCENTED.contains(symbol) =>
            {
                text.push(symbol)
            }
            _ => {
                text += "${";
                write_character(&mut text, symbol);
                text += r"}$\allowbreak ";
            }
        }
        text
    };
    name.chars().enumerate().map(character).collect()
}

/// Connectives in a rule's label are symbols, not operators, so they get no space around them.
pub fn label(rule: &str) -> String {
    let is_text = |c: char| c.is_ascii_alphanumeric() || " ()[]',/.:;".contains(c);
    let piece = |c: char| {
        if is_text(c) {
            c.into()
        } else {
            format!("${{{}}}$", loose_math(&c.to_string()).trim_end())
        }
    };
    String::from_iter(rule.chars().map(piece)).replace("$$", "")
}
