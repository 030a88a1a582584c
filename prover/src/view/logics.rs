//! What `gsix logics` says of a logic: a row of the list, a claims file, or JSON.

use crate::logic::Logic;
use crate::logic::header::texts;
use crate::matrix::Matrix;
use gsix_check::syntax::tables::matrix::Designation;
use serde_json::{Value as Json, json};

/// The list of logics, whose last line names the families of which it has only some members.
pub fn list(logics: impl Iterator<Item = Logic>, families: &str) -> String {
    let mut text = row("Name", "Values", "Designated", "Logic");
    for logic in logics {
        let matrix = logic.matrix();
        text +=
            &row(logic.name(), &matrix.values.join(", "), &designated(matrix), logic.description());
    }
    text + &format!("\nThere are also {families}.\n")
}

fn row(name: &str, values: &str, designated: &str, description: &str) -> String {
    format!("{name:14}{values:22}{designated:12}{description}\n")
}

pub fn json(logic: &Logic) -> Json {
    let matrix = logic.matrix();
    let mut object = json!({
        "name": logic.name(),
        "description": logic.description(),
        "header": texts(logic.header()),
        "values": matrix.values,
        "designated": matrix.designated_names(),
    });
    match matrix.designations[..] {
        [Designation { left, right }] if left == right => {}
        [Designation { right, .. }] => object["designated_right"] = matrix.names_in(right).into(),
        ref several => {
            object["designated_sets"] =
                several.iter().map(|one| matrix.names_in(one.left)).collect();
        }
    }
    object
}

/// The logic as a claims file, which claims can follow. The truth tables, which are given as text,
/// become comments.
pub fn claims_file(logic: &Logic, tables: &[String]) -> String {
    let values = logic.matrix().values.join(", ");
    let designated = designated(logic.matrix());
    let mut text = format!("# {}. Values: {values}. Designated: {designated}.\n", logic.title());
    for line in logic.header() {
        text += &format!("{}\n", line.text);
    }
    for table in tables {
        text += "#\n";
        let mut lines = table.lines();
        // The last line only says what marks a designated value.
        lines.next_back();
        for line in lines {
            text += &format!("# {line}\n");
        }
    }
    text
}

/// If the two sides of a sequent have different designated values, ⇒ stands between the sets.
fn designated(matrix: &Matrix) -> String {
    match matrix.designations[..] {
        [Designation { left, right }] if left == right => matrix.listed(left),
        [Designation { left, right }] => {
            format!("{} ⇒ {}", matrix.listed(left), matrix.listed(right))
        }
        _ => matrix.sets_of_degrees(),
    }
}
