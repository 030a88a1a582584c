//! The commands of LaTeX that a claim may have.

use crate::syntax::lexer::{Command, split_while};
use crate::syntax::token::{Token, longest_spelling, spelling};

#[rustfmt::skip]
pub const GREEK: [(&str, &str); 31] = [
    ("alpha", "α"), ("beta", "β"), ("gamma", "γ"), ("delta", "δ"), ("varepsilon", "ε"),
    ("zeta", "ζ"), ("eta", "η"), ("theta", "θ"), ("iota", "ι"), ("kappa", "κ"), ("lambda", "λ"),
    ("mu", "μ"), ("nu", "ν"), ("xi", "ξ"), ("omicron", "ο"), ("pi", "π"), ("rho", "ρ"),
    ("sigma", "σ"), ("tau", "τ"), ("upsilon", "υ"), ("varphi", "φ"), ("phi", "φ"), ("chi", "χ"),
    ("psi", "ψ"), ("omega", "ω"), ("epsilon", "ϵ"), ("vartheta", "ϑ"), ("varkappa", "ϰ"),
    ("varpi", "ϖ"), ("varrho", "ϱ"), ("varsigma", "ς"),
];

const SPACES: [&str; 11] =
    ["$", r"\(", r"\)", r"\[", r"\]", r"\,", r"\;", r"\:", r"\!", r"\ ", r"\\"];

/// What the command at the start of the text stands for, and the text after it.
pub fn read(text: &str) -> Option<(Command, &str)> {
    if let Some(rest) = SPACES.iter().find_map(|space| text.strip_prefix(space)) {
        return Some((Command::Space, rest));
    }
    for (braced, sign) in [(r"{\circ}", '∘'), (r"{\bullet}", '•')] {
        if let Some(rest) = text.strip_prefix(braced) {
            return Some((Command::Token(Token::Sign(sign)), rest));
        }
    }
    let (name, rest) = split_command(text)?;
    if let Some((_, letter)) = GREEK.iter().find(|(listed, _)| *listed == name) {
        return Some((Command::Letter(letter), rest));
    }
    match name {
        "left" | "right" | "big" | "Big" | "quad" | "qquad" => Some((Command::Space, rest)),
        "not" => denial(rest.trim_start()),
        _ => Some((Command::Token(token(name)?), rest)),
    }
}

/// A command's name is all the ASCII letters after its backslash.
fn split_command(text: &str) -> Option<(&str, &str)> {
    Some(split_while(text.strip_prefix('\\')?, |c| c.is_ascii_alphabetic()))
}

/// Reads the relation that follows `\not`.
fn denial(text: &str) -> Option<(Command, &str)> {
    let (relation, rest) = match split_command(text) {
        Some((name, rest)) => (token(name)?, rest),
        None => longest_spelling(text)?,
    };
    let Token::Affirmed(relation) = relation else { return None };
    Some((Command::Token(Token::Denied(relation)), rest))
}

fn token(command: &str) -> Option<Token> {
    spelling(match command {
        "neg" | "lnot" => "¬",
        "nabla" => "∇",
        "Delta" => "Δ",
        "circ" => "∘",
        "bullet" => "•",
        "wedge" | "land" => "∧",
        "vee" | "lor" => "∨",
        "top" => "⊤",
        "bot" | "perp" => "⊥",
        "Rightarrow" | "Longrightarrow" | "implies" => "⇒",
        "vdash" | "vDash" | "Vdash" | "models" => "⇒",
        "nRightarrow" | "nvdash" | "nvDash" | "nVdash" => "⇏",
        "Leftrightarrow" | "Longleftrightarrow" | "iff" => "⇔",
        "nLeftrightarrow" => "⇎",
        "approx" => "≈",
        "napprox" | "neq" | "ne" => "≉",
        "leq" | "le" | "leqslant" => "≤",
        "nleq" | "nleqslant" => "≰",
        "sslash" => "//",
        "coloneqq" => ":=",
        "emptyset" | "varnothing" => "∅",
        "to" | "rightarrow" => "→",
        "leftrightarrow" => "↔",
        "sim" => "∼",
        "supset" => "⊃",
        _ => return None,
    })
}
