//! ASCII spellings that do not mean, in some logic, what they look like.

use super::language::Language;
use crate::diagnostic::{Diagnostic, DiagnosticKind, SourceLine};
use crate::syntax::ascii::look_alikes;
use crate::syntax::token::{Kind, Lexeme, is_relation, tokens_among};
use gsix_check::syntax::condition::Relation;
use gsix_check::syntax::fault::{Cause, Fault};
use gsix_check::syntax::line::{keyword, split_name};
use gsix_check::syntax::token::spelling;

/// Each relation, and each denial, is offered in those of these spellings that no table has taken.
const RELATIONS: [&str; 15] =
    ["⇒", "|-", "⇏", "=/>", "⇔", "<=>", "⇎", "<=/>", "≈", "==", "≉", "=/=", "≤", "⩽", "≰"];

/// Finds the connective that a token looks like, if the token is read as another one.
pub fn mistaken_for(token: &Lexeme, language: Language) -> Option<&'static str> {
    let spelled = token.spelled();
    // A matrix may call a connective just so.
    if !matches!(token.token, Kind::Sign(_)) || language.has_a_connective_named(spelled) {
        return None;
    }
    let is_another =
        |sign: &&str| language.is_defined(sign) && !language.are_one_connective(sign, &token.name);
    look_alikes(spelled).iter().copied().find(is_another)
}

/// Words a fault that comes of such a spelling. Returns `None` for any other fault.
pub fn fault(line: SourceLine, fault: &Fault, language: Language) -> Option<Diagnostic> {
    if matches!(fault.cause, Cause::InTables(..)) {
        return None;
    }
    look_alike(line, fault, language).or_else(|| taken_relation(line, language))
}

fn look_alike(line: SourceLine, fault: &Fault, language: Language) -> Option<Diagnostic> {
    let after = &line.text[line.text.len() - fault.rest..];
    let token = tokens_among(after, language.declared()).next()?;
    if language.symbol(&token.name).is_some() {
        return None;
    }
    let meant = mistaken_for(&token, language)?;
    let message =
        format!("`{}` is read as {}, which has no meaning here", token.spelled(), token.name);
    let help = format!("write `{meant}`");
    Some(Diagnostic::new(DiagnosticKind::Fault, (line, fault.rest), message, help))
}

/// Finds a claim that has no relation, because a table has taken the spelling of one.
fn taken_relation(line: SourceLine, language: Language) -> Option<Diagnostic> {
    // A line may have millions of tokens, so they are not kept.
    let tokens = || tokens_among(split_name(line.text).1, language.declared());
    if keyword(&tokens().next()?).is_some() || tokens().any(|token| is_relation(token.token)) {
        return None;
    }
    let as_relation = |token: &Lexeme| spelling(token.spelled()).filter(|&kind| is_relation(kind));
    // With `=>` beside another such spelling, the sequent is the likelier claim.
    let is_arrow = |token: &Lexeme| as_relation(token) == Some(Kind::Affirmed(Relation::Entails));
    let any = || tokens().find(|token| as_relation(token).is_some());
    let taken = tokens().find(is_arrow).or_else(any)?;
    let is_free =
        |other: &&str| spelling(other) == as_relation(&taken) && !language.is_defined(other);
    let free = Vec::from_iter(RELATIONS.into_iter().filter(is_free).map(|one| format!("`{one}`")));
    let spelled = taken.spelled();
    let message = format!("a table has taken `{spelled}`, so this line has no relation");
    let help = if free.is_empty() {
        "give that table another name".into()
    } else {
        format!("between the sides of the claim, write {}", free.join(" or "))
    };
    Some(Diagnostic::new(DiagnosticKind::Fault, (line, taken.here.len()), message, help))
}
