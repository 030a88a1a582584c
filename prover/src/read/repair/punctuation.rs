//! Mends the numbers, stops, braces and brackets that come along with a pasted claim.

use super::pattern::pattern;
use crate::syntax::token::{Kind, Lexeme, first_token, is_relation};
use gsix_check::syntax::strict::characters::is_latex;
use regex_lite::Captures;

/// A token, or a character that starts none, with the spaces before it.
struct Piece<'a> {
    kind: Kind,
    gap: &'a str,
    text: &'a str,
}

impl Piece<'_> {
    fn parts_sides(&self) -> bool {
        is_relation(self.kind) || matches!(self.kind, Kind::Semicolon | Kind::Therefore)
    }

    fn is_ampersand(&self) -> bool {
        self.text.starts_with('&')
    }

    /// Tells whether the piece is a word, a prefix or a constant, and so joins no two formulas.
    fn is_tight(&self) -> bool {
        match self.kind {
            Kind::Word => true,
            Kind::Sign(sign) => "¬∼∇Δ∘•⊥⊤01".contains(sign),
            _ => false,
        }
    }
}

/// Cuts a line into pieces, of which the last is the end of the line.
fn pieces(mut line: &str) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    loop {
        let Lexeme { token: kind, here, rest, .. } = first_token(line);
        let escaped = [r"\{", r"\}"].into_iter().find(|brace| here.starts_with(brace));
        let length = match (kind, here.chars().next()) {
            (Kind::Unknown, Some(first)) => escaped.map_or(first.len_utf8(), str::len),
            _ => here.len() - rest.len(),
        };
        pieces.push(Piece { kind, gap: &line[..line.len() - here.len()], text: &here[..length] });
        line = &here[length..];
        if kind == Kind::End {
            return pieces;
        }
    }
}

fn joined(pieces: &[Piece]) -> String {
    pieces.iter().flat_map(|piece| [piece.gap, piece.text]).collect()
}

/// Joins the pieces, with a space for each one at these indices.
fn joined_without(mut pieces: Vec<Piece>, dropped: &[usize]) -> String {
    for &index in dropped {
        pieces[index].text = " ";
    }
    joined(&pieces)
}

/// Drops each `&` of LaTeX that stands beside a relation or at an end of the line, where it cannot
/// be ∧.
pub fn without_alignment(line: &str) -> String {
    if !is_latex(line) {
        return line.into();
    }
    let all = pieces(line);
    let is_edge = |piece: Option<&Piece>| {
        piece.is_none_or(|piece| piece.kind == Kind::End || is_relation(piece.kind))
    };
    let mut dropped = Vec::new();
    let mut start = 0;
    for run in all.chunk_by(|a, b| a.is_ampersand() == b.is_ampersand()) {
        let end = start + run.len();
        let is_beside_edge = is_edge(all[..start].last()) || is_edge(all.get(end));
        if run[0].is_ampersand() && is_beside_edge {
            dropped.extend(start..end);
        }
        start = end;
    }
    joined_without(all, &dropped)
}

/// Drops the number of an item, such as `3.` or `(12)`. `(0)` and `(1)` are formulas, and stay.
pub fn without_number(line: &str) -> String {
    pattern!(r"^(\\,)?\s*(\d+[.)]|\(\d\d+\)|\([2-9]\))\s").replace(line, "$1").into()
}

/// Drops a closing full stop, unless it ends an ellipsis. In LaTeX a closing comma or semicolon
/// goes too.
pub fn without_stop(line: &str) -> String {
    let mut all = pieces(line);
    if let [earlier @ .., last, _end] = &mut all[..] {
        let follows_stop = earlier.last().is_some_and(|before| before.text == ".");
        let is_stop = last.text == "." || is_latex(line) && matches!(last.text, "," | ";");
        if is_stop && !follows_stop {
            last.text = "";
        }
    }
    joined(&all)
}

/// Drops a turnstile's subscript if it names this logic. Any other would make another claim.
pub fn without_subscript(line: &str, logic: &str) -> String {
    let subscript = pattern!(
        r"([dD]ash|models|Rightarrow|[⊢⊨⊬⊭⇒⇏]|\|/?[-=])(?:\s*_\{((?:[^{}]|\{[^{}]*\})*)\}|_([^\s\\(~¬]+))"
    );
    let replaced = subscript.replace_all(line, |found: &Captures| {
        let written = found.get(2).or(found.get(3)).map_or("", |part| part.as_str());
        if names_logic(written, logic) { format!("{} ", &found[1]) } else { found[0].into() }
    });
    replaced.into()
}

fn names_logic(subscript: &str, logic: &str) -> bool {
    let letters = |text: &str| text.replace(|c: char| !c.is_alphanumeric(), "").to_lowercase();
    match (logic, &*letters(subscript)) {
        ("six", "gsix" | "s6" | "6") | ("classical", "cl" | "cpl" | "cpc") => true,
        ("lukasiewicz3", "ł3" | "l3") | ("goedel3", "g3") => true,
        (_, name) => !name.is_empty() && letters(logic) == name,
    }
}

/// Drops the braces around a whole side, as in `{p, q} => r`.
pub fn without_set_braces(line: &str) -> String {
    let all = pieces(line);
    let mut dropped = Vec::new();
    let mut start = 0;
    for side in all.split_inclusive(Piece::parts_sides) {
        if let [open, inside @ .., close, _boundary] = side {
            let is_set = match (open.text, close.text) {
                ("{", "}") => inside.iter().all(|piece| piece.text != "}"),
                (r"\{", r"\}") => true,
                _ => false,
            };
            if is_set {
                dropped.extend([start, start + 1 + inside.len()]);
            }
        }
        start += side.len();
    }
    joined_without(all, &dropped)
}

/// A brace or a bracket that has not been closed yet.
struct Opening {
    index: usize,
    /// This is set once an infix or a comma stands directly inside it.
    groups: bool,
}

/// Drops braces that group nothing. `\neg{p}` and `\neg{(p ∧ q)}` print as they read. `\neg{p ∧ q}`
/// does not, and stays a fault.
pub fn without_idle_braces(line: &str) -> String {
    let all = pieces(line);
    let is_alone_in_braces = |index: usize| {
        all[..index].last().is_some_and(|before| before.text == "{")
            && all.get(index + 1).is_some_and(|after| after.text == "}")
    };
    let mut dropped = Vec::new();
    let mut open = Vec::new();
    for (index, piece) in all.iter().enumerate() {
        match piece.text {
            "{" | "(" => open.push(Opening { index, groups: false }),
            "}" | ")" => {
                let Some(opening) = open.pop() else { break };
                if all[opening.index].text == "{" && piece.text == "}" && !opening.groups {
                    dropped.extend([opening.index, index]);
                }
            }
            _ if piece.is_tight() || is_alone_in_braces(index) => {}
            _ => {
                if let Some(innermost) = open.last_mut() {
                    innermost.groups = true;
                }
            }
        }
    }
    joined_without(all, &dropped)
}

/// Makes square brackets round, if each closing bracket matches its opening one. `[]` is Δ, and so
/// one piece, which stays.
pub fn with_round_brackets(line: &str) -> String {
    let mut all = pieces(line);
    let mut expected = Vec::new();
    for piece in &mut all {
        match piece.text {
            "(" | "[" => {
                expected.push(if piece.text == "(" { ")" } else { "]" });
                piece.text = "(";
            }
            ")" | "]" => {
                if expected.pop() != Some(piece.text) {
                    return line.into();
                }
                piece.text = ")";
            }
            _ => {}
        }
    }
    joined(&all)
}
