//! Signs that are read as connectives, but may have been meant as layout or as something else.

use super::doubt::Doubt;
use super::seen::Seen;
use crate::logic::Logic;
use crate::read::spellings::mistaken_for;
use crate::syntax::token::{Kind, Lexeme, is_relation};
use gsix_check::syntax::strict::characters::is_latex;

pub fn find<'a>(seen: &Seen<'a>, tokens: &[Lexeme<'a>]) -> Option<Doubt<'a>> {
    bullet(seen, tokens)
        .or_else(|| two_negations(seen, tokens))
        .or_else(|| in_latex(seen, tokens))
        .or_else(|| look_alike(seen, tokens))
}

/// Finds a connective of Six in a claim of a named logic that has Six's grammar but not that connective.
/// In a definition it is taken to be meant, since the logic's own header has it there.
pub fn borrowed_from_six<'a>(seen: &Seen<'a>, chosen: &Logic) -> Option<Doubt<'a>> {
    if chosen.is_six() || chosen.symbols().is_some() {
        return None;
    }
    let has = |sign: &str| chosen.matrix().connective(sign).is_some();
    seen.tokens().find_map(|token| {
        let (meaning, word) = match token.token {
            Kind::Sign('∇') if !has("∇") => ("is not 0", "possibly"),
            Kind::Sign('Δ') if !has("Δ") => ("is 1", "surely"),
            Kind::Sign('∘') if !has("∘") => ("is 0 or 1", "consistent"),
            Kind::Sign('•') if !has("∘") => ("is neither 0 nor 1", "inconsistent"),
            _ => return None,
        };
        let (sign, logic) = (&token.name, chosen.name());
        let cause =
            format!("{logic} has no {sign}, so it is read as Six's: {sign}p says that p {meaning}");
        let advice = format!("to add it to the logic, name it, as in `def {word}(a) := {sign}a`");
        Some(seen.doubt(&token, cause, advice))
    })
}

/// Finds `[]` where there is a □, and the like. In the definition of □ itself, `[]` cannot be meant so.
fn look_alike<'a>(seen: &Seen<'a>, tokens: &[Lexeme<'a>]) -> Option<Doubt<'a>> {
    let head_length = tokens.iter().position(|token| token.token == Kind::Defines);
    let (head, formulas) = tokens.split_at(head_length.unwrap_or(0));
    formulas.iter().find_map(|token| {
        let meant = mistaken_for(token, seen.language)?;
        if head.iter().any(|defined| defined.name == meant) {
            return None;
        }
        let (spelled, read) = (token.spelled(), &token.name);
        let cause = format!("`{spelled}` looks like {meant}, but is read as {read}");
        Some(seen.doubt(token, cause, format!("write `{meant}` or `{read}`, whichever you mean")))
    })
}

fn bullet<'a>(seen: &Seen<'a>, tokens: &[Lexeme<'a>]) -> Option<Doubt<'a>> {
    let first = tokens.first()?;
    let is_spaced_bullet =
        first.here.starts_with(['•', '◦', '○']) && first.rest.starts_with(char::is_whitespace);
    if !is_spaced_bullet && !first.here.starts_with("∘\t") {
        return None;
    }
    let cause = format!("this looks like a list's bullet, but is read as {}", first.name);
    let advice = format!("delete it; for the connective write `{}p`, with no space", first.name);
    Some(seen.doubt(first, cause, advice))
}

fn two_negations<'a>(seen: &Seen<'a>, tokens: &[Lexeme<'a>]) -> Option<Doubt<'a>> {
    let tilde = tokens.iter().find(|token| token.name == "∼")?;
    if seen.language.is_defined("∼") || tokens.iter().all(|token| token.name != "¬") {
        return None;
    }
    let cause = "∼ and ¬ look like two negations, but are read as one";
    let advice = match seen.logic.symbols() {
        None => "for a second, classical negation, first write `def ∼a := ¬∇a`; else write ¬",
        Some(_) => "for a second negation, first give ∼ a table or a `def`; else write ¬",
    };
    Some(seen.doubt(tilde, cause, advice))
}

/// Finds what LaTeX would not print as part of the claim.
fn in_latex<'a>(seen: &Seen<'a>, tokens: &[Lexeme<'a>]) -> Option<Doubt<'a>> {
    let looks_like_latex = |name: &String| name.contains(['$', '\\']);
    if !is_latex(seen.written) || seen.language.declared().iter().any(looks_like_latex) {
        return None;
    }
    let has_dollars = seen.text.contains('$');
    let mut is_in_math = false;
    let mut rest = seen.text;
    for token in tokens {
        let gap = &rest[..rest.len() - token.here.len()];
        rest = token.rest;
        is_in_math ^= gap.replace("$$", "$").matches('$').count() % 2 == 1;
        let joins_formulas = token.token == Kind::Comma || is_relation(token.token);
        let (cause, advice) = if token.here.starts_with('~') {
            (
                "`~` is a space in LaTeX, but is read as ¬",
                r"for a space write `\,` or nothing; for ¬ write `\neg`",
            )
        } else if token.here.starts_with('&') {
            (
                "`&` starts a column in LaTeX, but is read as ∧",
                r"delete the other columns, or put `#` before them; for ∧ write `\land`",
            )
        } else if gap.contains(r"\\") {
            (
                r"this starts a new row in LaTeX, but is read as part of the claim before `\\`",
                "put each claim on a line of its own",
            )
        } else if has_dollars && !is_in_math && !joins_formulas {
            (
                "this stands outside `$…$`, but is read as part of the claim",
                "put `#` before a remark, or move it inside the dollars",
            )
        } else {
            continue;
        };
        return Some(seen.doubt(token, cause, advice));
    }
    None
}
