//! Words the ways in which a file does not read as it looks.

use super::printer::quoted;
use crate::syntax::fault::Slip;

/// How a line is read, and what its writer can do.
pub struct Misreading {
    pub cause: String,
    pub advice: String,
}

pub fn misreading(slip: &Slip) -> Misreading {
    let (cause, advice) = match slip {
        Slip::ValueAsVariable { word } => (
            format!("{} is read as a variable, not as the truth value", quoted(word)),
            format!(
                "for the value write {}; else rename the variable",
                quoted(&format!("\"{word}\""))
            ),
        ),
        Slip::ValueOfSixAsVariable { word } => (
            format!("{} is read as a variable, not as the truth value", quoted(word)),
            "only 0 and 1 are constants; `¬x ≈ x` says that x is n or b".into(),
        ),
        Slip::NameAsVariable { word, line } => (
            format!(
                "{} is read as a variable, since a matrix line has ended the meaning that line \
                 {line} gave it",
                quoted(word)
            ),
            "repeat its definition or its table under the new matrix, or rename the variable"
                .into(),
        ),
        Slip::VariableAsName { word, line } => (
            format!("{} gets a meaning here, but line {line} has it as a variable", quoted(word)),
            "move this line above that one, or rename the variable".into(),
        ),
        Slip::GluedPrefix { word, operand } => (
            format!("{} is read as one variable", quoted(word)),
            format!(
                "for a connective, write {} in brackets; else rename the variable",
                quoted(operand)
            ),
        ),
        Slip::TwoMeanings { spelled, other, line } => (
            format!(
                "{} looks like the {} of line {line}, but is read as another connective",
                quoted(spelled),
                quoted(other)
            ),
            "spell one connective in one way, and give a second one a symbol unlike it".into(),
        ),
        Slip::SecondSpelling { spelled, other, line } => (
            format!(
                "{} is read as the {} of line {line}, which spells the same symbol",
                quoted(spelled),
                quoted(other)
            ),
            "write it as that line does; for a second connective, use a symbol such as ⊗ or ∼"
                .into(),
        ),
        Slip::FormulaAsName { name } => (
            format!("{} looks like a formula or a claim, but is read as one name", quoted(name)),
            "name the table by a word, or by symbols alone".into(),
        ),
        Slip::Unbracketed { infix } => (
            format!("{} binds more loosely than ∧ and ∨, so it is read last", quoted(infix)),
            "put brackets around what is to be read first".into(),
        ),
        Slip::NoOrder { meet, value } => (
            format!(
                "≤ is read by the table of {}, by which {} is not ≤ itself",
                quoted(meet),
                quoted(value)
            ),
            "give ∧ the table of the order's meet, or write the equation that you mean".into(),
        ),
        Slip::RowLikeAClaim => (
            "this looks like a claim, but is read as a row of the table above".into(),
            "give the table its row, and rename a value that is spelled like a relation".into(),
        ),
        Slip::AfterTheLastClaim => (
            "this line has no claim after it, and does not act on the claims above it".into(),
            "move it above the claims for which it is meant, or delete it".into(),
        ),
        Slip::EquivalentNames { other } => (
            format!(
                "this name is the earlier {} in another encoding of its letters",
                quoted(other)
            ),
            "rename one of the claims, since macOS would keep only one file for both".into(),
        ),
        Slip::CompatibilityForm => (
            "this name has a letter in a compatibility form, which looks like the usual one".into(),
            "save the file in Unicode's normal form C".into(),
        ),
    };
    Misreading { cause, advice }
}
