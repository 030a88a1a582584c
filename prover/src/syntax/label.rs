//! The label of a rule, however its connectives are spelled.

use super::ascii::{Ascii, Names};
use gsix_check::Side;

/// Longer spellings come before those that they contain.
const SPELLINGS: [(&str, &str); 16] = [
    ("⇒", r"\Rightarrow \vdash => |- ⊢"),
    ("⊤", r"\top top true"),
    ("↔", r"\leftrightarrow <->"),
    ("→", r"\rightarrow \to ->"),
    ("∇", r"\nabla nabla <>"),
    ("Δ", r"\Delta delta []"),
    ("∘", r"\circ circ"),
    ("•", r"\bullet bullet"),
    ("□", r"\Box \square"),
    ("◇", r"\Diamond \lozenge"),
    ("⊃", r"\supset"),
    ("∼", r"\sim"),
    ("⊥", r"\bot bot false"),
    ("¬", r"\neg \lnot not ~ !"),
    ("∧", r"\wedge \land /\ && & and"),
    ("∨", r"\vee \lor \/ || | or"),
];

/// Returns the form in which labels are compared: without spaces, and with printed symbols.
pub fn normal(text: &str) -> String {
    let mut name = text.replace(|c: char| c.is_whitespace() || c == '$', "");
    for (symbol, spellings) in SPELLINGS {
        for spelling in spellings.split(' ') {
            name = name.replace(spelling, symbol);
        }
    }
    name
}

/// Tells whether a normal label names the rule. In ASCII the signs of a name may run together, as
/// `&` and `&` do in the name of the rule for ∧ under a separator with ∧.
pub fn names(label: &str, rule: &str) -> bool {
    normal(rule) == label || normal(&Ascii::among(&Names::default()).spell(rule)) == label
}

/// A rule that belongs to no connective.
#[derive(Clone, Copy)]
pub enum Structural {
    Identity,
    Cut,
    /// The step changes only how a formula is written.
    Unfolding,
    /// The step adds formulas on one side, or on either if none is named.
    Weakening(Option<Side>),
}

/// Returns the structural rule that a normal label names, if it names one.
pub fn structural(label: &str) -> Option<Structural> {
    Some(match &*label.to_lowercase() {
        "id" | "identity" | "ax" | "axiom" => Structural::Identity,
        "cut" => Structural::Cut,
        "def" => Structural::Unfolding,
        "w" | "weakening" => Structural::Weakening(None),
        "w⇒" => Structural::Weakening(Some(Side::Left)),
        "⇒w" => Structural::Weakening(Some(Side::Right)),
        _ => return None,
    })
}
