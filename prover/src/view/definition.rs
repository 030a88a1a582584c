//! What came of a search for a definition, for people or as JSON.

use serde_json::{Value as Json, json};

const UNCERTIFIED: &str = "rests on the prover alone";

/// Whether the connectives in `using` define the target.
pub struct DefinitionReport<'a> {
    pub target: &'a str,
    pub using: &'a [String],
    pub outcome: Outcome<'a>,
}

pub enum Outcome<'a> {
    /// The `def` line, whose right side is the formula, defines the target. The statement says so,
    /// and has a certificate.
    Defined { line: &'a str, formula: &'a str, statement: String },
    /// The connectives keep within a set of values, which the target leaves at these operands.
    LeavesASet { values: &'a [String], operands: &'a [String], result: &'a str },
    /// The target is none of the functions that the connectives define.
    Exhausted { functions: usize },
    /// The search passed its limit. No formula of up to this many symbols defines the target.
    Unknown { symbols: usize },
}

/// The text for a search that ran out of time.
pub const STOPPED: &str = "unknown: the time ran out";

/// The object for a search that ran out of time.
pub fn stopped_json() -> Json {
    json!({ "definable": null, "stopped": true })
}

impl DefinitionReport<'_> {
    /// The text has no line end after its last line.
    pub fn text(&self) -> String {
        let using = match self.using {
            [] => "no connective".into(),
            connectives => connectives.join(" "),
        };
        let (verdict, reason) = match &self.outcome {
            Outcome::Defined { line, statement, .. } => {
                let caveat = format!("That it is shortest in {using} {UNCERTIFIED}.");
                return format!("{line}\n# certified: {statement}\n# {caveat}");
            }
            Outcome::LeavesASet { values, operands, result } => {
                ("not definable", leaving(values, operands, result))
            }
            Outcome::Exhausted { functions } => (
                "not definable",
                format!(
                    "the search is exhausted, and the target is none of its {functions} functions"
                ),
            ),
            Outcome::Unknown { symbols } => (
                "unknown",
                format!(
                    "no formula of up to {symbols} symbols defines it, and there the search passed its limit"
                ),
            ),
        };
        format!("{verdict}: {} from {using}\n  {reason}\n  This {UNCERTIFIED}.", self.target)
    }

    pub fn json(&self) -> Json {
        let mut object = match &self.outcome {
            Outcome::Defined { line, formula, statement } => json!({
                "definable": true,
                "definition": line,
                "formula": formula,
                "statement": statement,
                "shortest": true,
                "uncertified": ["shortest"],
            }),
            Outcome::LeavesASet { values, operands, result } => json!({
                "definable": false,
                "closed_set": values,
                "operands": operands,
                "result": result,
                "uncertified": ["definable"],
            }),
            Outcome::Exhausted { functions } => {
                json!({ "definable": false, "functions": functions, "uncertified": ["definable"] })
            }
            Outcome::Unknown { symbols } => {
                json!({ "definable": null, "symbols": symbols, "uncertified": ["symbols"] })
            }
        };
        object["target"] = self.target.into();
        object["using"] = self.using.into();
        object
    }
}

/// Says that a set of values is closed under the connectives, and where the target leaves it.
fn leaving(values: &[String], operands: &[String], result: &str) -> String {
    let mut text = format!("{{{}}} is closed under these connectives\n", values.join(", "));
    text += &format!("  and the target is {result}");
    if !operands.is_empty() {
        text += &format!(" at ({})", operands.join(", "));
    }
    text
}
