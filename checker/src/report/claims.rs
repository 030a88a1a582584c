//! Words the faults of claims files.

use super::printer::quoted;
use super::slips::{Misreading, misreading};
use super::{certificates, error::*};
use crate::kernel::formula::Formulas;
use crate::syntax::{
    fault::*, line::split_name, reader::MAX_CLAIMS, text, unfolding::MAX_UNFOLDED,
};

const NO_IMPLICATION: &str = "; Six has no implication: get one from `def` or `gsix fmt --logic`";
const RANGES: &str = "`0, 1`, `0, b, 1`, `0, n, 1` or `0, 1/3, n, b, 2/3, 1`";
const NUL_BYTES: &str = "NUL bytes: a binary file, UTF-32, or UTF-16 with no byte-order mark";

/// What a line must have, or must not have, under the rule.
pub fn wanted_by(rule: CharacterRule) -> &'static str {
    match rule {
        CharacterRule::Utf8 => "UTF-8",
        CharacterRule::UsualLineEnds => "no line end but LF and CRLF, as another can hide a line",
        CharacterRule::NoControl => "no control character, even in a comment",
        CharacterRule::NoLatex => "no LaTeX",
        CharacterRule::NoBullet => "no list's bullet",
        CharacterRule::ClearDeclarations => {
            "names of values and tables in symbols that look like no others"
        }
        CharacterRule::PlainWords => "plain words that look like nothing else",
        CharacterRule::NoLookAlikeWords => "plain words that look like nothing else in the file",
    }
}

/// With the advice that the checker, unlike the prover, has no other place for.
pub fn syntax_error(Fault { cause, line, rest }: &Fault, file: &str) -> SyntaxError {
    let text = text::normalize(text::lines(file).nth(line.saturating_sub(1)).unwrap_or(""));
    let (before, after) = text.split_at(text.len() - rest);
    let is_arrow = ["->", "→", "⟶", r"\to", r"\rightarrow"].iter().any(|to| after.starts_with(to));
    let is_undefined = is_arrow && !matches!(cause, Cause::NoFormula | Cause::TwoInfixes);
    let message = describe(cause, after) + if is_undefined { NO_IMPLICATION } else { "" };
    SyntaxError { line: *line, column: before.chars().count() + 1, message, text: text.clone() }
}

/// `after` is the line from the place of the fault on.
pub fn describe(cause: &Cause, after: &str) -> String {
    let here = |wanted| expected(wanted, found(after));
    let name = split_name(after).0.unwrap_or("");
    match cause {
        Cause::Unreadable(error) => error.to_string(),
        Cause::TooLong => limit(text::MAX_TEXT_BYTES, "bytes of text"),
        Cause::HasNul => expected("text", NUL_BYTES),
        Cause::NoText(found) => expected("text", found),
        Cause::NotStrict(rule) => format!("--strict: expected {}", wanted_by(*rule)),
        Cause::Misleading(slip) => {
            let Misreading { cause, advice } = misreading(slip);
            format!("--strict: {cause}; {advice}")
        }
        Cause::ClaimCount(count) => expected("one claim", count),
        Cause::BadName => here("a name of at most 200 bytes that starts with a letter or a digit"),
        Cause::DuplicateName => expected("a new name, in any case", format!("duplicate `{name}`")),
        Cause::NoFormula => here("a formula"),
        Cause::NoFunction => here("a function that an earlier `def` gives"),
        Cause::NoOperands => here("`(` and the operands"),
        Cause::TooFewOperands => here("a connective or `,`, as the function takes more operands"),
        Cause::TooManyOperands => here("a connective or `)` after the last operand"),
        Cause::OpenBracket => here("a connective or `)`"),
        Cause::TwoInfixes => expected("brackets", "two defined infixes"),
        Cause::NoRelation => here("a connective, a comma or an arrow"),
        Cause::ListBesideRelation(relation) => {
            expected(format!("one formula a side of {}", relation.sign()), "a list")
        }
        Cause::MisplacedSet => {
            expected("a set of values only before a whole formula beside ⇒ or ⇔", "one elsewhere")
        }
        Cause::SetWithoutMatrix => expected("a matrix line above a set of values", "none"),
        Cause::DeniedPremise => expected("no denial in a premise", "one before this"),
        Cause::NoConclusion => here("a connective, `;`, or `//` and the conclusion"),
        Cause::SequentUnderEquation => expected(
            "only ≈ and ≤ as premises of ≈ or ≤ in six values",
            "a sequent, under which no one sequent stands for the claim",
        ),
        Cause::TextAfterClaim => here("a connective, a comma or the end of the line"),
        Cause::MalformedHead => expected("a head like `c`, `f(a, b)`, `¬a` or `a → b`", "another"),
        Cause::NoBody => here("`:=`"),
        Cause::RepeatedParameter => here("a parameter that is not repeated"),
        Cause::TextAfterDefinition => here("a connective or the end of the line"),
        Cause::UnknownRange => expected(RANGES, "a range that is not offered"),
        Cause::InTables(wanted, text) => expected(wanted, quoted(text)),
        Cause::TooManyClaims => limit(MAX_CLAIMS, "claims"),
        Cause::TooMuchUnfolded => limit(MAX_UNFOLDED, "symbols unfolded in a file"),
        Cause::Internal(what) => format!("internal error, please report it: {what}"),
        Cause::Kernel(fault) => certificates::error(fault, &Formulas::default()).message,
    }
}

fn found(after: &str) -> String {
    let word = String::from_iter(after.chars().take_while(|c| !c.is_whitespace()).take(20));
    let advice = match word.chars().next() {
        None => return "the end of the line".into(),
        Some('\u{300}'..='\u{36F}' | '\u{1100}'..='\u{11FF}') => "; save with composed letters",
        Some(_) => "",
    };
    format!("`{}`{advice}", word.escape_debug()).replace(r#"\""#, "\"").replace(r"\\", r"\")
}
