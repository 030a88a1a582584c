//! The spellings of symbols and words.

use crate::error::{Error, Result};
use std::fmt::Display;

pub const MAX_NAME_BYTES: usize = 200;

/// A token is the symbol as it is printed, or one of these. `⫽` is `//`, and `≔` is `:=`.
pub const WORD: char = 'p';
pub const END: char = '\n';
pub const UNKNOWN: char = '?';
const SPACE: char = ' ';

/// Each relation, with its denial.
pub const RELATIONS: [[char; 2]; 4] = [['⇒', '⇏'], ['⇔', '⇎'], ['≈', '≉'], ['≤', '≰']];
pub const PREFIXES: &str = "¬∼∇Δ∘•";
/// The symbols to which `def` can give a meaning, besides ¬, ∧ and ∨.
pub const FREE: &str = "∼→↔⊃≡⊕⊗←⇝↠⊸⥽↑↓⊼⊽⊻⊓⊔⊙⊖⋆□◇+*^";

const NO_IMPLICATION: &str = "; Six has no implication: get one from `def` or `gsix fmt --logic`";

#[rustfmt::skip]
pub const GREEK: [(&str, &str); 31] = [
    ("alpha", "α"), ("beta", "β"), ("gamma", "γ"), ("delta", "δ"), ("varepsilon", "ε"),
    ("zeta", "ζ"), ("eta", "η"), ("theta", "θ"), ("iota", "ι"), ("kappa", "κ"), ("lambda", "λ"),
    ("mu", "μ"), ("nu", "ν"), ("xi", "ξ"), ("omicron", "ο"), ("pi", "π"), ("rho", "ρ"),
    ("sigma", "σ"), ("tau", "τ"), ("upsilon", "υ"), ("varphi", "φ"), ("phi", "φ"), ("chi", "χ"),
    ("psi", "ψ"), ("omega", "ω"), ("epsilon", "ϵ"), ("vartheta", "ϑ"), ("varkappa", "ϰ"),
    ("varpi", "ϖ"), ("varrho", "ϱ"), ("varsigma", "ς"),
];

#[rustfmt::skip]
pub fn spelling(text: &str) -> Option<char> {
    Some(match text {
        "¬" | "~" | "!" | "not" | r"\neg" | r"\lnot" => '¬',
        "∇" | "nabla" | "<>" | r"\nabla" => '∇',
        "Δ" | "delta" | "[]" | "∆" | r"\Delta" => 'Δ',
        "∘" | "circ" | "◦" | "○" | r"\circ" | r"{\circ}" => '∘',
        "•" | "bullet" | r"\bullet" | r"{\bullet}" => '•',
        "∧" | "&" | "&&" | r"/\" | "and" | r"\wedge" | r"\land" => '∧',
        "∨" | "|" | "||" | r"\/" | "or" | r"\vee" | r"\lor" => '∨',
        "⊤" | "true" | "top" | r"\top" => '⊤',
        "⊥" | "false" | "bot" | "⟂" | r"\bot" | r"\perp" => '⊥',
        "⇒" | "=>" | "==>" | "⟹" | "⊧" | r"\Rightarrow" | r"\Longrightarrow" | r"\implies" => '⇒',
        "⊢" | "⊨" | "⊩" | "|-" | "|=" | r"\vdash" | r"\vDash" | r"\Vdash" | r"\models" => '⇒',
        "⇏" | "=/>" | r"\nRightarrow" => '⇏',
        "⊬" | "⊭" | "⊮" | "|/-" | "|/=" | r"\nvdash" | r"\nvDash" | r"\nVdash" => '⇏',
        "⇔" | "<=>" | "⟺" | r"\Leftrightarrow" | r"\Longleftrightarrow" | r"\iff" => '⇔',
        "⇎" | "<=/>" | "<=/=>" | r"\nLeftrightarrow" => '⇎',
        "≈" | "=" | "==" | r"\approx" => '≈',
        "≉" | "=/=" | "!=" | "≠" | r"\napprox" | r"\neq" | r"\ne" => '≉',
        "≤" | "<=" | "⩽" | r"\leq" | r"\le" | r"\leqslant" => '≤',
        "≰" | "</=" | "!<=" | r"\nleq" | r"\nleqslant" => '≰',
        "⫽" | "//" | r"\sslash" => '⫽',
        "≔" | ":=" | r"\coloneqq" => '≔',
        "∅" | r"\emptyset" | r"\varnothing" => '∅',
        "->" | "⟶" | r"\to" | r"\rightarrow" => '→',
        "<->" | "⟷" | r"\leftrightarrow" => '↔',
        r"\sim" => '∼',
        r"\supset" => '⊃',
        "$" | r"\(" | r"\)" | r"\[" | r"\]" | r"\left" | r"\right" | r"\big" | r"\Big" => SPACE,
        r"\," | r"\;" | r"\:" | r"\!" | r"\ " | r"\\" | r"\quad" | r"\qquad" => SPACE,
        _ => return text.parse().ok().filter(|&c: &char| FREE.contains(c) || "(),;01".contains(c)),
    })
}

/// Δ is a connective. The other exceptions are letters that are invisible or join a neighbour, and
/// symbols that are listed only to spare the slow search of Unicode's tables.
pub fn is_word_character(c: char) -> bool {
    let excepted = matches!(c, 'Δ' | '←'..='⋿' | '\u{300}'..='\u{36F}' | '\u{1100}'..='\u{11FF}');
    c == '_' || c == '\'' || !excepted && c.is_alphanumeric() && c != '\u{3164}' && c != '\u{FFA0}'
}

fn starts_word(c: char) -> bool {
    is_word_character(c) && (c == '_' || c.is_alphabetic())
}

/// A name must read back as the same variable, or a printed statement could mislead.
pub fn check_variable_name(name: &str) -> Result<()> {
    let is_word = name.starts_with(starts_word) && name.chars().all(is_word_character);
    match name.len() {
        0..=MAX_NAME_BYTES if is_word && spelling(name).is_none() => Ok(()),
        0..=MAX_NAME_BYTES => Err(Error::expected("a variable name", format!("{name:?}"))),
        _ => Err(Error::limit(MAX_NAME_BYTES, "bytes a name")),
    }
}

#[derive(Clone, Default)]
pub struct Lexer<'a> {
    pub token: char,
    /// The word, or the symbol as it is printed.
    pub name: String,
    /// The text from the start of the token, and from its end.
    pub here: &'a str,
    pub rest: &'a str,
}

impl<'a> Lexer<'a> {
    /// Stands at the first token.
    pub fn new(text: &'a str) -> Self {
        let mut lexer = Self { rest: text, ..Self::default() };
        lexer.advance();
        lexer
    }

    pub fn advance(&mut self) {
        self.token = SPACE;
        while self.token == SPACE {
            self.here = self.rest.trim_start();
            (self.token, self.rest) = self.read(self.here);
        }
        if self.token != WORD {
            self.name.replace_range(.., self.token.encode_utf8(&mut [0; 4]));
        }
    }

    /// Moves on if the token is this one.
    pub fn accept(&mut self, token: char) -> bool {
        (self.token == token).then(|| self.advance()).is_some()
    }

    pub fn expect(&mut self, token: char, wanted: impl Display) -> Result<()> {
        if self.accept(token) { Ok(()) } else { Err(self.unexpected(wanted)) }
    }

    /// Names the causes that the text found does not show by itself.
    pub fn unexpected(&self, wanted: impl Display) -> Error {
        let word: String = self.here.chars().take_while(|c| !c.is_whitespace()).take(20).collect();
        let cause = match word.chars().next() {
            None => return Error::expected(wanted, "the end of the line"),
            Some('\u{300}'..='\u{36F}' | '\u{1100}'..='\u{11FF}') => "; save with composed letters",
            _ if word.contains("->") || matches!(self.token, '→' | '↔') => NO_IMPLICATION,
            _ => "",
        };
        Error::expected(wanted, format!("`{}`{cause}", word.escape_debug()).replace(r"\\", r"\"))
    }

    fn read(&mut self, text: &'a str) -> (char, &'a str) {
        if text.starts_with(starts_word) {
            let (word, rest) = split_while(text, is_word_character);
            return spelling(word).map_or_else(|| self.read_word("", text), |c| (c, rest));
        }
        let after_backslash = text.strip_prefix('\\').unwrap_or("");
        let (command, rest) = split_while(after_backslash, |c| c.is_ascii_alphabetic());
        if command.is_empty() {
            // The longest spelling wins. Only these characters start one of more than three bytes.
            let longest = if text.starts_with(['{', '<']) { 9 } else { 3 };
            let symbol = |length| Some((spelling(text.get(..length)?)?, &text[length..]));
            let otherwise = if text.is_empty() { END } else { UNKNOWN };
            return (1..=longest).rev().find_map(symbol).unwrap_or((otherwise, ""));
        }
        if let Some((_, letter)) = GREEK.iter().find(|(name, _)| *name == command) {
            return self.read_word(letter, rest);
        }
        if command == "not" && !rest.trim_start().starts_with(r"\not") {
            let (token, rest) = self.read(rest.trim_start());
            return (RELATIONS.iter().find(|r| r[0] == token).map_or(UNKNOWN, |r| r[1]), rest);
        }
        (spelling(&text[..=command.len()]).unwrap_or(UNKNOWN), rest)
    }

    /// Reads LaTeX's `p_{12}` as `p_12`.
    fn read_word(&mut self, start: &str, text: &'a str) -> (char, &'a str) {
        let (word, rest) = split_while(text, is_word_character);
        let inside = rest.strip_prefix('{').filter(|_| word.ends_with('_')).unwrap_or("");
        let (subscript, after) = split_while(inside, is_word_character);
        let (subscript, rest) = after.strip_prefix('}').map_or(("", rest), |r| (subscript, r));
        let (primes, rest) = split_while(rest, |c| c == '\'');
        self.name.clear();
        self.name.extend([start, word, subscript, primes]);
        (WORD, rest)
    }
}

pub fn split_while(text: &str, keep: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !keep(c)).unwrap_or(text.len()))
}
