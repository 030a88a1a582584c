//! Matrices from files.

use crate::support::oracle::random_claims_within;
use crate::support::programs::{Run, Scratch};

/// Łukasiewicz's three-valued logic.
pub const EXAMPLE: &str = r#"values = ["0", "1/2", "1"]
designated = ["1"]
separators = ["p", "¬p"]

[connectives]
"¬" = ["1", "1/2", "0"]
"→" = [
  ["1", "1", "1"],
  ["1/2", "1", "1"],
  ["0", "1/2", "1"],
]
"#;

fn calculus(name: &str, matrix: &str) -> Run {
    Scratch::new().run("gsix", &["calculus", name, "--matrix", "-"], matrix.as_bytes())
}

#[test]
fn a_matrix_file_gets_sound_calculi() {
    calculus("sf", EXAMPLE)
        .exits(0)
        .says("12 logical rules")
        .says("1/2: α → β   from   1: α;  1/2: β");
    calculus("ts", EXAMPLE)
        .exits(0)
        .says("p = 1/2 exactly when designated: none; undesignated: p, ¬p");
    let streamlined =
        calculus("streamlined", EXAMPLE).exits(0).says("⇒ ¬(α → β)   from   ⇒ α;  ⇒ ¬β");
    assert!(!streamlined.out.contains("UNSOUND"));
}

#[test]
fn separators_are_given_or_found() {
    let with = |separators| EXAMPLE.replace("[\"p\", \"¬p\"]", separators);
    calculus("ts", &with("[\"p → ¬p\", \"¬(p → ¬p)\", \"¬p\"]"))
        .exits(0)
        .says("undesignated: p, ¬p");
    calculus("ts", &with("[\"p → p\"]"))
        .exits(2)
        .says("do not tell the values 0 and 1/2 apart; ¬p would");
    calculus("ts", &with("[\"p → q\"]")).exits(2).says("separator \"p → q\": expected `p`");
    let searched = String::from_iter(
        EXAMPLE.split_inclusive('\n').filter(|line| !line.starts_with("separators")),
    );
    assert_eq!(calculus("ts", &searched).exits(0).out, calculus("ts", EXAMPLE).out);
}

#[test]
fn a_language_that_is_not_sufficiently_expressive_is_named_so() {
    let lattice = "values = [0, 1, 2]\ndesignated = [2]\n[connectives]\nmax = [[0, 1, 2], [1, 1, 2], [2, 2, 2]]";
    calculus("sf", lattice).exits(0).says("9 logical rules");
    calculus("ts", lattice).exits(2).says(
        "not sufficiently expressive: no formula in one variable tells the values 0 and 1 apart",
    );
}

#[test]
fn constants_and_ternary_connectives_get_rules() {
    let matrix = "values = ['f', 't']\ndesignated = ['t']\n[connectives]\n'⊤' = 't'\n\
                  if = [[['f', 't'], ['f', 't']], [['f', 'f'], ['t', 't']]]";
    let run = calculus("streamlined", matrix).exits(0).says("3 logical rules").says("(⇒if)");
    assert!(!run.says("⇒ if(α, β, γ)").out.contains("UNSOUND"));
}

#[test]
fn premises_are_minimized_by_the_matrix() {
    let scratch = Scratch::new();
    let table = |formula: &str| {
        let rows = scratch.gsix(&["table", formula, "--json"]).exits(0).json();
        Vec::from_iter(rows.iter().map(|row| row["values"][formula].to_string()))
    };
    let square = |formula| {
        Vec::from_iter(table(formula).chunks(6).map(|row| format!("[{}]", row.join(",")))).join(",")
    };
    let matrix = format!(
        "values = [{}]\ndesignated = ['b', '2/3', '1']\n[connectives]\n'¬' = [{}]\n'∘' = [{}]\n'∧' = [{}]\n'∨' = [{}]",
        table("p").join(","),
        table("¬p").join(","),
        table("∘p").join(","),
        square("p ∧ q"),
        square("p ∨ q")
    );
    calculus("streamlined", &matrix)
        .exits(0)
        .says("∘(α ∧ β) ⇒   from   ¬α, ∘α ⇒;  ¬β, ∘β ⇒;  ∘α, ∘β ⇒  ");
    // Here ∘ is a primitive with the table of Six's, so the two logics agree.
    scratch.write("m.toml", matrix);
    scratch.write("a.six", random_claims_within(&[0, 1, 2, 3, 4, 5], "∇Δ", 300));
    scratch.gsix(&["derive", "a.six", "--logic", "m.toml", "--json"]).exits(0);
}

#[test]
fn a_malformed_table_gets_its_place_and_reason() {
    for (from, to, reason) in [
        (
            "[\"1\", \"1/2\", \"0\"]",
            "[\"1\", \"1/2\"]",
            "\"¬\": the table: expected 3 entries, one for each value, found 2",
        ),
        (
            "[\"1/2\", \"1\", \"1\"]",
            "[\"1/2\", \"2\", \"1\"]",
            "the table, at 1/2, at 1/2: \"2\" is not among the values",
        ),
        ("[\"1/2\", \"1\", \"1\"]", "\"1\"", "the table, at 1/2: expected a row, found string"),
        ("designated = [\"1\"]", "designated = []", "some values must be designated"),
        ("designated = [\"1\"]", "designated = [true]", "a string or a number, found boolean"),
        ("values = [\"0\"", "values = [\"1\"", "listed twice"),
        ("\"→\"", "\"a b\"", "no space"),
        ("designated", "designed", "unknown field `designed`"),
        ("[connectives]", "[connectives", "line 5"),
    ] {
        assert!(EXAMPLE.contains(from), "{from}");
        calculus("sf", &EXAMPLE.replace(from, to)).exits(2).says(reason);
    }
    Scratch::new()
        .gsix(&["calculus", "sf", "--matrix", "l6"])
        .exits(2)
        .says("the built-in matrices are");
}
