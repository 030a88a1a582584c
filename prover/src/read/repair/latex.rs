//! Reads LaTeX as it would be typeset, where the checker's few commands do not suffice.

use super::pattern::pattern;
use crate::syntax::token::{Kind, first_token};
use gsix_check::lenient::GREEK;
use gsix_check::syntax::{lexer::is_word_character, token::spelling};
use regex_lite::Captures;
use std::collections::HashMap;

/// Fonts nest, but not deeply.
const MOST_NESTED_FONTS: usize = 3;

#[rustfmt::skip]
const SYMBOLS: [(&str, &str); 41] = [
    ("lbrace", r"\{"), ("rbrace", r"\}"), ("lbrack", "["), ("rbrack", "]"), ("lparen", "("),
    ("rparen", ")"), ("triangledown", "∇"), ("bigtriangledown", "∇"), ("triangle", "Δ"),
    ("bigtriangleup", "Δ"), ("vartriangle", "Δ"), ("varDelta", "Δ"), ("nmodels", "⇏"),
    ("longrightarrow", "→"), ("longleftrightarrow", "↔"), ("equiv", "≡"), ("oplus", "⊕"),
    ("otimes", "⊗"), ("leftarrow", "←"), ("rightsquigarrow", "⇝"), ("twoheadrightarrow", "↠"),
    ("multimap", "⊸"), ("strictif", "⥽"), ("uparrow", "↑"), ("downarrow", "↓"), ("barwedge", "⊼"),
    ("barvee", "⊽"), ("veebar", "⊻"), ("sqcap", "⊓"), ("sqcup", "⊔"), ("odot", "⊙"),
    ("ominus", "⊖"), ("star", "⋆"), ("ast", "*"), ("Box", "□"), ("square", "□"), ("Diamond", "◇"),
    ("lozenge", "◇"), ("prime", "'"), ("preccurlyeq", "≤"), ("preceq", "≤"),
];

#[rustfmt::skip]
const CAPITALS: [(&str, &str); 10] = [
    ("Gamma", "Γ"), ("Theta", "Θ"), ("Lambda", "Λ"), ("Xi", "Ξ"), ("Pi", "Π"), ("Sigma", "Σ"),
    ("Upsilon", "Υ"), ("Phi", "Φ"), ("Psi", "Ψ"), ("Omega", "Ω"),
];

/// Drops what prints nothing of the claim: comments, environments, labels, sizes and spacing.
pub fn without_layout(line: &str) -> String {
    let may_have_comment = line.trim_start().starts_with('%') || line.contains(['\\', '$']);
    let line = match line.split_once('%') {
        Some((before, _comment)) if may_have_comment => before,
        _ => line,
    };
    let layout = pattern!(concat!(
        r"\\begin\{(array|tabular|alignat\*?)\}\{[^{}]*\}|\\(begin|end|label|tag\*?|hspace\*?)\{[^{}]*\}",
        r"|\\\\\[[^\]]*\]|\\(nonumber|notag|item|hline|displaystyle|textstyle|enspace|thinspace",
        r"|[bB]igg?[lrm]|[bB]igg)\b",
    ));
    layout.replace_all(line, " ").into()
}

/// Replaces commands by the letters and symbols that they print, and drops the fonts.
pub fn respelled(line: &str, is_defined: &dyn Fn(&str) -> bool) -> String {
    if mixes_fonts(line) {
        return line.into();
    }
    let apart = connectives_apart(line, is_defined);
    let joined = with_letters_joined(&apart);
    if joined == apart { line.into() } else { joined.replace('\t', " ") }
}

/// Puts tabs, which no command swallows, around each word that is a connective. In italics or in a
/// subscript such a word is part of a variable, as our own view prints that.
fn connectives_apart(line: &str, is_defined: &dyn Fn(&str) -> bool) -> String {
    let word = pattern!(concat!(
        r"\\mathit\{\w*\}|_\{\w*\}|\\(?:math[a-z]*|text[a-z]*|mbox|operatorname)\{(\w+)\}",
        r"|\\[A-Za-z]+|((?:\w|[^\x00-\x7F\x{2190}-\x{2BFF}¬Δ•])+)",
    ));
    let is_connective = |word: &str| {
        word.starts_with(char::is_alphabetic)
            && (spelling(word).is_some() || word.len() > 2 && is_defined(word))
    };
    let replaced = word.replace_all(line, |found: &Captures| {
        let word = found.get(1).or(found.get(2));
        let is_apart = word.is_some_and(|word| is_connective(word.as_str()));
        let has_subscript = found.get(0).is_some_and(|whole| line[whole.end()..].starts_with('_'));
        if is_apart && !has_subscript { format!("\t{}\t", &found[0]) } else { found[0].into() }
    });
    replaced.into()
}

fn with_letters_joined(line: &str) -> String {
    let line = with_code_points_read(line);
    // As in TeX, a command swallows the spaces after it, so the letters of one word meet again.
    let pattern = pattern!(r"\\\\|\\([A-Za-z]+)( *)|\\_|\{\}'|\^\{?\\prime\}?");
    let mut needs_joining = false;
    let joined = pattern.replace_all(&line, |found: &Captures| {
        let command = Command::in_line(&line, found);
        let printed = command.printed();
        let is_changed = printed.trim_end() != command.text.trim_end();
        // The checker reads a small Greek letter that stands alone.
        let is_readable = printed_by(command.name, &GREEK).is_some() && !command.is_in_a_word();
        needs_joining |= is_changed && !is_readable;
        printed
    });
    let mut text =
        if needs_joining || font().is_match(&line) { joined.into() } else { line.clone() };
    for _ in 0..MOST_NESTED_FONTS {
        text = font().replace_all(&text, "$2").into();
    }
    text
}

/// Reads back the letters that our own LaTeX prints by their code points.
fn with_code_points_read(line: &str) -> String {
    let code = pattern!(r"\\langle\\mathrm\{U\{\+\}([0-9A-F]{4,6})\}\\rangle");
    let replaced = code.replace_all(line, |found: &Captures| {
        match u32::from_str_radix(&found[1], 16).ok().and_then(char::from_u32) {
            Some(letter) if is_word_character(letter) => String::from(letter),
            _ => found[0].into(),
        }
    });
    replaced.into()
}

/// A command or a prime, with the rest of its line.
struct Command<'a> {
    before: &'a str,
    /// This is the whole command, with the spaces that it swallows.
    text: &'a str,
    after: &'a str,
    /// This is empty unless the command is a backslash and letters.
    name: &'a str,
    spaces: &'a str,
}

impl<'a> Command<'a> {
    fn in_line(line: &'a str, found: &Captures) -> Self {
        let span = found.get(0).expect("group 0 is the whole match").range();
        let group = |index| found.get(index).map_or("", |group| &line[group.range()]);
        Self {
            before: &line[..span.start],
            after: &line[span.end..],
            text: &line[span],
            name: group(1),
            spaces: group(2),
        }
    }

    fn printed(&self) -> String {
        if let Some(letter) = printed_by(self.name, &GREEK).or(printed_by(self.name, &CAPITALS)) {
            let spaces = if self.is_before_keyword() { self.spaces } else { "" };
            return format!("{letter}{spaces}");
        }
        if let Some(symbol) = printed_by(self.name, &SYMBOLS) {
            return format!("{symbol}{}", self.spaces);
        }
        match self.text {
            _ if self.name == "allowbreak" => String::new(),
            r"\_" => "_".into(),
            prime if !prime.starts_with('\\') => "'".into(),
            // Without a space, a command would run into the word that comes of the next one.
            text if is_command(text) && self.after.starts_with('\\') => format!("{text} "),
            text => text.into(),
        }
    }

    /// Tells whether a word such as `and` comes next. A digit does not count, as it may be an index.
    fn is_before_keyword(&self) -> bool {
        let next_word = self.after.split(|c| !is_word_character(c)).next();
        !matches!(next_word.and_then(spelling), None | Some(Kind::Sign('0' | '1')))
    }

    fn is_in_a_word(&self) -> bool {
        self.before.ends_with(|c| is_word_character(c) || c == '{' || c == '}')
            || self.after.starts_with(|c| is_word_character(c) || c == '\\' || c == '}')
    }
}

/// The letter or the sign that a command prints, given its name without the backslash.
pub fn printed_symbol(name: &str) -> Option<String> {
    let listed =
        [&GREEK[..], &CAPITALS, &SYMBOLS].into_iter().find_map(|table| printed_by(name, table));
    if let Some(symbol) = listed {
        return Some(symbol.trim_start_matches('\\').into());
    }
    match first_token(&format!("\\{name}")).token {
        Kind::Sign(sign) => Some(sign.into()),
        _ => None,
    }
}

/// Looks the name of a command up in a table of commands and what they print.
fn printed_by(name: &str, table: &[(&str, &'static str)]) -> Option<&'static str> {
    table.iter().find(|(command, _)| *command == name).map(|&(_, printed)| printed)
}

/// Matches a font command, and captures its name and its argument.
fn font() -> &'static regex_lite::Regex {
    pattern!(concat!(
        r"\\(math(?:it|sf|rm|tt|bf|cal|frak|bb|normal|op|bin|rel|ord)|text(?:it|sf|rm|tt|bf)?|mbox",
        r"|boldsymbol|bm|operatorname)\s*\{(?:\\itshape\s*)?([^{}]*)\}",
    ))
}

/// Tells whether one word stands in two fonts, and may so be two variables.
fn mixes_fonts(line: &str) -> bool {
    let is_italic = |font: &str| matches!(font, "mathit" | "textit" | "mathnormal" | "mbox");
    let mut fonts = HashMap::new();
    for found in font().captures_iter(line).filter(|found| !is_italic(&found[1])) {
        let word = found[2].trim().to_string();
        if *fonts.entry(word).or_insert_with(|| found[1].to_string()) != found[1] {
            return true;
        }
    }
    let italic =
        |found: &Captures| format!(" {} ", if is_italic(&found[1]) { &found[2] } else { "" });
    let rest = font().replace_all(line, italic);
    let mut words = rest.split(|c: char| !c.is_alphanumeric() && c != '\\');
    words.any(|word| fonts.contains_key(word) && !word.is_empty() && spelling(word).is_none())
}

/// Tells whether the checker's reader knows a command, as a symbol or as a space.
fn is_command(text: &str) -> bool {
    !matches!(first_token(text).token, Kind::Unknown | Kind::Word)
}
