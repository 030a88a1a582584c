//! Guesses what the writer of a faulty line wanted.

use crate::syntax::token::{Kind, ends_operand, first_token, is_relation, tokens};
use gsix_check::syntax::condition::Relation;
use gsix_check::syntax::{fault::Cause, line::split_name, token::FREE};

const IMPLICATION: &str = "Six has no implication: define one, as in `def a -> b := ~a | b`, or \
    choose a logic that has one. Between the premises and the conclusions of a sequent, write `=>`";
const CONSISTENCY: &str = "for consistency write `circ` or `∘`";

const CONDITIONALS: [&str; 9] = ["→", "⊃", "⇒", "-->", ">", "implies", "imp ", "—>", "–>"];
const BICONDITIONALS: [&str; 7] = ["↔", "≡", "⇔", "<-->", "iff", "equiv", r"\equiv"];

/// A fault, with the line up to it and from it.
pub struct Spot<'a> {
    pub cause: &'a Cause,
    pub before: &'a str,
    pub after: &'a str,
}

pub enum Hint {
    /// The hint holds in any logic.
    General(String),
    /// The hint names a connective of Six, which a matrix may lack.
    OfSix(&'static str),
    /// Six lacks the connective, and other logics have it.
    OfAnotherLogic(&'static str),
}

/// Returns the most specific hint that fits a fault.
pub fn for_fault(spot: &Spot, is_defined: &dyn Fn(&str) -> bool) -> Hint {
    if let Some(hint) = for_arrow(spot, is_defined) {
        return Hint::General(hint);
    }
    // These hints have `ARROW` for the arrow of a sequent, since a table may have taken `=>`.
    let arrow = if is_defined("=>") { "⇒" } else { "=>" };
    let general = |hint: &str| Hint::General(hint.replace("ARROW", arrow));
    if let Some(hint) = by_cause(spot) {
        return general(hint);
    }
    in_six(spot).unwrap_or_else(|| general(by_text(spot)))
}

/// Advises on an arrow, where the file has defined that one or another of its kind.
fn for_arrow(
    Spot { before, after, .. }: &Spot,
    is_defined: &dyn Fn(&str) -> bool,
) -> Option<String> {
    let found = first_token(after);
    let is_among =
        |all: &[&str]| all.iter().any(|one| found.name == *one || after.starts_with(one));
    let (kind, spellings) = if is_among(&CONDITIONALS) {
        ("conditional", [("→", "->"), ("⊃", "⊃")])
    } else if is_among(&BICONDITIONALS) {
        ("biconditional", [("↔", "<->"), ("≡", "≡")])
    } else {
        return None;
    };
    let (_, statement) = split_name(before);
    let follows_operand = tokens(statement).last().is_some_and(|last| ends_operand(last.token));
    if is_defined(&found.name) && !follows_operand {
        return Some("a formula is missing before it".into());
    }
    if is_defined(&found.name) || !follows_operand {
        return None;
    }
    match spellings.into_iter().find(|(symbol, _)| is_defined(symbol)) {
        Some((_, typed)) if is_relation(found.token) => Some(format!(
            "a claim has only one {}, outside all brackets; for the {kind} write `{typed}`",
            found.name
        )),
        Some((_, typed)) => Some(format!("for the {kind} write `{typed}`")),
        None if is_defined("→") && !is_relation(found.token) => {
            Some("define it on an earlier line, as in `def a <-> b := (a -> b) & (b -> a)`".into())
        }
        None => None,
    }
}

fn by_cause(Spot { cause, before, after }: &Spot) -> Option<&'static str> {
    let has_stray_colon =
        after.contains(':') && !before.contains(':') && !before.trim_start().starts_with("def ");
    Some(match cause {
        Cause::TooMuchUnfolded => "the definitions explode when they are written out",
        Cause::TooManyClaims | Cause::Kernel(_) => "SPEC.md lists the limits",
        Cause::DuplicateName => "names become file names, so each must be unique",
        Cause::UnknownRange => {
            "a range is a subalgebra of S6; for other values, add `; designated …` and tables"
        }
        _ if has_subscript(&[*before, after].concat()) => {
            "what follows the turnstile looks like a subscript: delete it, and choose that logic for the whole text"
        }
        Cause::NoFunction if after.starts_with("o(") => return None,
        Cause::NoFunction => "define it on an earlier line, as in `def nand(a, b) := ~(a & b)`",
        Cause::NoOperands | Cause::TooFewOperands | Cause::TooManyOperands => {
            "a function takes as many operands as its `def` or its table has"
        }
        Cause::TwoInfixes => "only `→` chains without brackets, and to the right",
        Cause::MalformedHead => {
            "a word, ¬, ∧, ∨ or a free symbol such as → can be defined; commas part parameters"
        }
        Cause::RepeatedParameter => "each parameter needs a name of its own",
        Cause::SequentUnderEquation => "state the premise as an equation, or give a `values` line",
        Cause::DeniedPremise => "deny the conclusion, which denies the whole rule",
        Cause::ListBesideRelation(_) => "join formulas with `&` or `|`, or part equations with `;`",
        Cause::MisplacedSet => {
            "`{0, 1}: p ARROW q` supposes that p is 0 or 1; in an equation, write one value as `\"1\"`"
        }
        Cause::SetWithoutMatrix => {
            "a range has no sets of values; take it out, and choose a logic or give its tables"
        }
        Cause::NoConclusion => "a rule looks like `p ARROW q; q ARROW r // p ARROW r`",
        _ if after.starts_with(":=") || after.starts_with('=') && before.ends_with(':') => {
            "a definition looks like `def a -> b := ~a | b`"
        }
        _ if has_stray_colon || matches!(cause, Cause::BadName) => {
            "a name is one word of letters, digits, `_`, `-` and `.`, at the start of the line"
        }
        _ => return None,
    })
}

/// Recognizes other people's spellings of the connectives.
fn in_six(Spot { cause, before, after }: &Spot) -> Option<Hint> {
    let starts = |spellings: &[&str]| spellings.iter().any(|start| after.starts_with(start));
    let word = after.split(|c: char| !c.is_alphanumeric()).next().unwrap_or("");
    let previous = before.split_whitespace().next_back().unwrap_or("");
    let token = first_token(after).token;
    let is_enclosed = matches!(cause, Cause::OpenBracket)
        && after.matches(')').count() > after.matches('(').count();
    let is_arrow = matches!(token, Kind::Sign('→' | '↔' | '⊃'))
        || starts(&["-->", ">>", "implies", "iff"])
        || token == Kind::Affirmed(Relation::Entails) && is_enclosed;
    Some(Hint::OfSix(match after.chars().next() {
        _ if is_arrow => return Some(Hint::OfAnotherLogic(IMPLICATION)),
        _ if matches!(word, "v" | "V") || starts(&["+"]) => "for disjunction write `|` or `∨`",
        _ if matches!(word, "AND" | "OR") || previous == "NOT" => "keywords are in lower case",
        Some('^' | '*' | '·') => "for conjunction write `&` or `∧`",
        Some('°' | 'º' | '˚' | '⚬' | '◯') => CONSISTENCY,
        _ if starts(&["o("]) || previous == "o" && !matches!(cause, Cause::NoFormula) => {
            CONSISTENCY
        }
        Some('-' | '−' | '–') => "for negation write `~` or `¬`",
        _ => return None,
    }))
}

fn by_text(Spot { cause, before, after }: &Spot) -> &'static str {
    let token = first_token(after).token;
    let is_logical = |c: char| "=|>\\&∧∨".contains(c) || is_relation_sign(c);
    let is_title = !before.contains(is_logical) && !after.contains(is_logical);
    match (cause, after.chars().next()) {
        _ if matches!(token, Kind::Sign(sign) if FREE.contains(sign)) => {
            "this symbol has no meaning until a `def` gives it one"
        }
        (Cause::TextAfterClaim | Cause::TextAfterDefinition, _) if is_relation(token) => {
            "a claim has only one arrow; `;` parts premises, and `//` leads to their conclusion"
        }
        (Cause::OpenBracket, _) => "close the bracket that was opened earlier",
        _ if is_relation(token) => "a formula is missing before the arrow",
        (_, Some(_)) if is_title => "a title or note must start with `#`",
        (_, Some('>' | '<')) => "the arrows are `ARROW` (valid) and `=/>` (invalid)",
        (_, Some('0'..='9')) => "a variable starts with a letter; the constants are `0` and `1`",
        (_, Some('[' | ']' | '{' | '}')) => "group with round brackets",
        (_, Some(')')) if !matches!(cause, Cause::NoFormula) => "this bracket closes none",
        (_, Some('?' | '\u{FFFD}')) => {
            "a symbol may have been lost in saving; save the file as UTF-8"
        }
        _ if after.starts_with(r"\math") || after.starts_with(r"\text") => {
            "a letter in two fonts may be two variables: rename one"
        }
        (_, Some('\\')) => "docs/claims.md lists the LaTeX commands that are read",
        (Cause::NoRelation, None) => {
            "a claim needs an arrow: `ARROW p` says that p is valid. A title must start with `#`"
        }
        (_, None) => "the line ends too early; a claim stands on one line",
        _ => "a claim looks like `name: p, q ARROW p & q`",
    }
}

fn has_subscript(line: &str) -> bool {
    let is_turnstile =
        |kind| matches!(kind, Kind::Affirmed(Relation::Entails) | Kind::Denied(Relation::Entails));
    let mut all = tokens(split_name(line).1);
    all.any(|token| is_turnstile(token.token) && token.rest.starts_with(['_', '^']))
}

fn is_relation_sign(sign: char) -> bool {
    is_relation(first_token(sign.encode_utf8(&mut [0; 4])).token)
}
