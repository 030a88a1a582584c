//! The claims file and the JSON of a search for a matrix.

use crate::matrix::{Connective, Matrix};
use gsix_check::syntax::tables::matrix::Set;
use serde_json::{Map, Value as Json, json};
use unicode_width::UnicodeWidthStr;

const ACCEPTED: &str = "The checker has accepted every claim below.";
const LEAST: &str = "That no smaller matrix exists rests on the prover, and has no certificate.";
const NONE: &str = "That there is none rests on the prover, and has no certificate.";
const WHOLE: &str = "That the list is whole rests on the prover, and has no certificate.";

pub struct Searched<'a> {
    /// In a test of independence, this is what the denied claim is called.
    pub denied: Option<&'a str>,
    pub outcome: Outcome,
    pub none_up_to: Option<usize>,
    pub are_values_given: bool,
    /// Each matrix comes with its claims file.
    pub matrices: Vec<(&'a Matrix, &'a str)>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Outcome {
    Found { size: usize, listing: Listing },
    ThereIsNone,
    OutOfTime,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Listing {
    OnlyTheFirst,
    Whole,
    OutOfTime,
    AtTheLimit,
}

/// Comments with the results come first, and then each matrix with its claims.
pub fn claims_file(searches: &[Searched]) -> String {
    let mut comments = match searches {
        [only] if only.denied.is_none() => vec![only.sentence()],
        _ => table(searches),
    };
    let matrices = Vec::from_iter(searches.iter().flat_map(|search| &search.matrices));
    let has = |test: fn(&Searched) -> bool| searches.iter().any(test);
    let assurances = [
        (ACCEPTED, !matrices.is_empty()),
        (LEAST, has(|one| !one.matrices.is_empty() && one.none_up_to.is_some())),
        (NONE, has(|one| one.matrices.is_empty() && one.none_up_to.is_some())),
        (WHOLE, has(|one| matches!(one.outcome, Outcome::Found { listing: Listing::Whole, .. }))),
    ];
    comments.extend(
        assurances.iter().filter(|(_, applies)| *applies).map(|(text, _)| text.to_string()),
    );
    let mut text = String::from_iter(
        comments.iter().map(|line| format!("# {line}").trim_end().to_string() + "\n"),
    );
    for (_, claims) in matrices {
        text.extend(["\n", claims]);
    }
    text
}

fn table(searches: &[Searched]) -> Vec<String> {
    let mut rows = vec![("Claim", "Result".to_string())];
    rows.extend(searches.iter().map(|search| (search.denied.unwrap_or_default(), search.result())));
    let width = rows.iter().map(|(claim, _)| claim.width()).max().unwrap_or(0);
    let line = |(claim, result): &(&str, String)| {
        format!("{claim}{}  {result}", " ".repeat(width - claim.width()))
    };
    rows.iter().map(line).chain([String::new()]).collect()
}

impl Searched<'_> {
    /// The sizes that have been ruled out, as words.
    fn ruled_out(&self) -> Option<String> {
        let size = self.none_up_to?;
        Some(if self.are_values_given {
            "these values".into()
        } else {
            format!("up to {size} values")
        })
    }

    fn sentence(&self) -> String {
        let count = self.matrices.len();
        let matrices = if count == 1 { "matrix" } else { "matrices" };
        match (self.outcome, self.ruled_out()) {
            (Outcome::Found { size, listing }, _) => match listing {
                Listing::OnlyTheFirst if self.are_values_given => {
                    format!("Found a matrix with these {size} values.")
                }
                Listing::OnlyTheFirst => {
                    format!("Found a matrix with {size} values, which is the fewest.")
                }
                Listing::Whole => format!(
                    "Found {count} {matrices} with {size} values. Up to isomorphism, there is no other."
                ),
                Listing::OutOfTime => format!(
                    "Found {count} {matrices} with {size} values. The list stops early, as time ran out."
                ),
                Listing::AtTheLimit => format!(
                    "Found {count} {matrices} with {size} values. The list stops early, at a limit."
                ),
            },
            (Outcome::ThereIsNone, Some(sizes)) => format!("There is no matrix with {sizes}."),
            (_, Some(sizes)) => format!("Time ran out. There is no matrix with {sizes}."),
            (_, None) => "Time ran out.".into(),
        }
    }

    fn result(&self) -> String {
        match (self.outcome, self.ruled_out()) {
            (Outcome::Found { size, .. }, _) => {
                format!("independent, by a matrix with {size} values")
            }
            (Outcome::ThereIsNone, Some(sizes)) => format!("no matrix with {sizes}"),
            (_, Some(sizes)) => format!("out of time; no matrix with {sizes}"),
            (_, None) => "out of time".into(),
        }
    }
}

pub fn json(search: &Searched) -> Json {
    let (found, size, is_complete) = match search.outcome {
        Outcome::Found { size, listing } => {
            (Some(true), Some(size), matches!(listing, Listing::OnlyTheFirst | Listing::Whole))
        }
        Outcome::ThereIsNone => (Some(false), None, true),
        Outcome::OutOfTime => (None, None, false),
    };
    json!({
        "denied": search.denied,
        "found": found,
        "size": size,
        "none_up_to": search.none_up_to,
        "complete": is_complete,
        "matrices": Vec::from_iter(search.matrices.iter().map(|(matrix, text)| matrix_json(matrix, text))),
    })
}

fn matrix_json(matrix: &Matrix, claims_file: &str) -> Json {
    let designated = match matrix.designations[..] {
        [only] if only.left == only.right => json!(matrix.names_in(only.left)),
        [only] => {
            json!({ "left": matrix.names_in(only.left), "right": matrix.names_in(only.right) })
        }
        ref several => several.iter().map(|one| json!(matrix.names_in(one.left))).collect(),
    };
    let tables = matrix.connectives.iter().map(|one| (one.name.clone(), nested(one, matrix)));
    json!({
        "values": matrix.values,
        "designated": designated,
        "connectives": Map::from_iter(tables),
        "claims_file": claims_file,
    })
}

/// A table as a matrix file has it, with one level of lists for each operand.
fn nested(connective: &Connective, matrix: &Matrix) -> Json {
    let cell = |&set: &Set| {
        let names = matrix.names_in(set).join(", ");
        json!(if set.is_power_of_two() { names } else { format!("{{{names}}}") })
    };
    let mut level = Vec::from_iter(connective.cells.iter().map(cell));
    for _ in 0..connective.arity {
        level = level.chunks(matrix.values.len()).map(Json::from).collect();
    }
    level.swap_remove(0)
}
