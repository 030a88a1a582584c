//! Why claims are refused. `report/` puts it into words.

use super::condition::Relation;

pub type Result<T, E = Fault> = std::result::Result<T, E>;

#[derive(Debug)]
pub struct Fault {
    pub cause: Cause,
    /// Lines count from 1. A fault of the whole file has the line 0.
    pub line: usize,
    /// The number of bytes from the fault to the end of its normalized line.
    pub rest: usize,
}

#[derive(Debug)]
pub enum Cause {
    Unreadable(std::io::Error),
    TooLong,
    /// The file is no text, and this says what it is instead.
    NoText(&'static str),
    HasNul,
    NotStrict(CharacterRule),
    /// The line parses, but breaks one of the later rules of strict reading.
    Misleading(Slip),
    /// The text has this many claims, where it must have exactly one, or at least one.
    ClaimCount(usize),
    BadName,
    DuplicateName,
    NoFormula,
    NoFunction,
    NoOperands,
    TooFewOperands,
    TooManyOperands,
    OpenBracket,
    TwoInfixes,
    NoRelation,
    ListBesideRelation(Relation),
    /// A set of values stands elsewhere than before a formula beside ⇒ or ⇔.
    MisplacedSet,
    /// A set of values stands above every matrix line.
    SetWithoutMatrix,
    DeniedPremise,
    NoConclusion,
    SequentUnderEquation,
    TextAfterClaim,
    MalformedHead,
    NoBody,
    RepeatedParameter,
    TextAfterDefinition,
    UnknownRange,
    /// A matrix line or a table is faulty. This gives what was wanted, and the text that was found.
    InTables(&'static str, String),
    TooManyClaims,
    TooMuchUnfolded,
    /// A variable's name, or the formula table, passes its limit.
    Kernel(Box<crate::kernel::fault::Fault>),
    /// The reader has a bug: this should be impossible.
    Internal(&'static str),
}

/// A rule of strict reading about characters. `Utf8` has no number, and the others are rules 1 to 7 of
/// SPEC.md, in order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CharacterRule {
    Utf8,
    UsualLineEnds,
    NoControl,
    NoLatex,
    NoBullet,
    ClearDeclarations,
    PlainWords,
    NoLookAlikeWords,
}

/// A way in which a file does not read as it looks.
#[derive(Clone, Debug)]
pub enum Slip {
    /// The variable has the name of a value of this matrix, or of an earlier one.
    ValueAsVariable {
        word: String,
    },
    /// The variable `b` or `n` stands where it looks like the value of S6.
    ValueOfSixAsVariable {
        word: String,
    },
    /// The variable has the name of the definition or the table in this line.
    NameAsVariable {
        word: String,
        line: usize,
    },
    /// The new constant has the name of a variable in this line.
    VariableAsName {
        word: String,
        line: usize,
    },
    /// The variable is prefixes, followed by the operand.
    GluedPrefix {
        word: String,
        operand: String,
    },
    /// The spelling looks like one that this line has given another meaning.
    TwoMeanings {
        spelled: String,
        other: String,
        line: usize,
    },
    /// The spelling is read as the other one, although this line may seem to tell the two apart.
    SecondSpelling {
        spelled: String,
        other: String,
        line: usize,
    },
    /// The name of a table looks like a formula or a claim.
    FormulaAsName {
        name: String,
    },
    /// The infix is no arrow, and stands beside ∧ or ∨ without brackets.
    Unbracketed {
        infix: String,
    },
    /// ≤ is read by a table that is not headed ∧, and that makes this value not ≤ itself.
    NoOrder {
        meet: String,
        value: String,
    },
    RowLikeAClaim,
    /// The line would change what the claims above it say, and no claim follows it.
    AfterTheLastClaim,
    /// Some file systems take the claim's name and this earlier one for the same.
    EquivalentNames {
        other: String,
    },
    /// The claim's name has a letter that Unicode has a second time, in its usual form.
    CompatibilityForm,
}

impl Cause {
    /// Makes a fault that lies `rest` bytes before the end of its line. The number of the line is filled
    /// in later.
    pub fn at(self, rest: usize) -> Fault {
        Fault { cause: self, line: 0, rest }
    }
}

impl Fault {
    /// Fills in the number of the line.
    pub fn in_line(self, line: usize) -> Self {
        Self { line, ..self }
    }
}

/// A fault in a matrix line or in a table.
pub fn in_tables(wanted: &'static str, found: &str) -> Fault {
    Cause::InTables(wanted, found.trim().into()).at(0)
}
