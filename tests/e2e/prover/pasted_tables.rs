//! Tables and matrix lines as people write and paste them.

use crate::support::{assert_has, programs::Scratch};
use gsix::{Diagnostic, DiagnosticKind, Error, Reading};

const VALUES: &str = "values F, U, T; designated T\n";
/// The table is not symmetric, so a transposed reading would show.
const ARROW: &str = "table a → b | F U T\nF | T T T\nU | U U T\nT | F U T\n";
const NEGATION: &str = "table ¬a\nF | T\nU | U\nT | F\n";
const MEET: &str = "table a ∧ b | F U T\nF | F F F\nU | F U U\nT | F U T\n";

fn id_by_the_checker(file: &str) -> String {
    gsix_check::parse_claims(file).unwrap().pop().unwrap().sequent.claim_id()
}

/// The file must be one that the checker refuses, and must be read and formatted as the clean one is.
#[track_caller]
fn assert_is_read_as(file: &str, clean: &str) -> Vec<Diagnostic> {
    assert!(gsix_check::parse_claims(file).is_err(), "the checker takes\n{file}");
    let mut reading = Reading::default();
    let formatted = reading.claims_file(file).unwrap_or_else(|error| panic!("{error}\n{file}"));
    assert_eq!(id_by_the_checker(&formatted), id_by_the_checker(clean), "{file}\n{formatted}");
    let remarks = reading.remarks().to_vec();
    assert!(remarks.iter().all(|one| one.kind == DiagnosticKind::Repair), "{remarks:?}");
    assert!(!remarks.is_empty(), "no note on\n{file}");
    remarks
}

#[track_caller]
fn assert_tables(pasted: &str, clean: &str, claim: &str) {
    assert_is_read_as(&format!("{VALUES}{pasted}\n{claim}"), &format!("{VALUES}{clean}{claim}"));
}

/// Returns the message, and the line from the caret on.
fn fault(file: &str) -> (String, String) {
    match Reading::default().statements(file) {
        Err(Error::Syntax(fault)) => {
            (fault.message.clone(), fault.text.chars().skip(fault.column - 1).collect())
        }
        _ => panic!("no fault in\n{file}"),
    }
}

#[test]
fn a_grid_is_read_in_each_drawing() {
    for pasted in [
        "| a → b | F | U | T |\n|---|:-:|---|--:|\n| F | T | T | T |\n| U | U | U | T |\n| T | F | U | T |",
        "| $\\to$ | **T** | **U** | **F** |\n|-|-|-|-|\n| **T** | T | U | F |\n| **U** | T | U | U |\n| **F** | `T` | `T` | `T` |",
        "table a → b | F U T\n-----+-----\nF | T T T\nU | U U T\nT | F U T",
        "→ │ F U T\n──┼──────\nF │ T T T\nU │ U U T\nT │ F U T",
        "┌───┬───┬───┬───┐\n│ → │ F │ U │ T │\n├───┼───┼───┼───┤\n│ F │ T │ T │ T │\n│ U │ U │ U │ T │\n│ T │ F │ U │ T │\n└───┴───┴───┴───┘",
        "+----+---+---+---+\n| -> | F | U | T |\n+====+===+===+===+\n| F | T | T | T |\n| U | U | U | T |\n| T | F | U | T |\n+----+---+---+---+",
        "p -> q\tF\tU\tT\nF\tT\tT\tT\nU\tU\tU\tT\nT\tF\tU\tT",
        "p→q,F,U,T\nF,T,T,T\nU,U,U,T\nT,F,U,T",
        "\"→\";\"F\";\"U\";\"T\"\nF;T;T;T\nU;U;U;T\nT;F;U;T",
        "→  F U T\nF  T T T\nU  U U T\nT  F U T",
        "table φ → ψ | F U T\nF | T T T\nU | U U T\nT | F U T",
        "table →(x, y) | F U T\nF | T, T, T\nU | U, U, T\nT* | F, U, T*",
        "table a → b\n\tF\tU\tT\nF\tT\tT\tT\nU\tU\tU\tT\nT\tF\tU\tT",
        "table →\n| p\\q | F | U | T |\n| F | T | T | T |\n| U | U | U | T |\n| T | F | U | T |",
        "table a → b & F & U & T \\\\\nF & T & T & T \\\\\nU & U & U & T \\\\\nT & F & U & T",
        "\\begin{table}[h]\n\\centering\n\\begin{tabular}{c|ccc} % Kleene\n$\\rightarrow$ & $\\mathbf{F}$ & $\\mathbf{U}$ & $\\mathbf{T}$ \\\\ \\hline\n$F$ & T & T & T \\\\\nU & U & U & T \\\\[2pt]\nT & F & U & T\n\\end{tabular}\n\\label{k3}\n\\end{table}",
        "\\[\n\\begin{array}{c|*{3}{c}} f_{\\to} & F & U & T \\\\ \\hline F & T & T & T \\\\ U & U & U & T \\\\ T & F & U & T \\end{array}\n\\]",
    ] {
        assert_tables(pasted, ARROW, "p, p → q ⇒ q");
    }
}

#[test]
fn a_table_may_have_a_row_for_each_valuation() {
    let arrow = [["T", "T", "T"], ["U", "U", "T"], ["F", "U", "T"]];
    let rows = |line: &dyn Fn([&str; 5]) -> String| {
        let names = ["F", "U", "T"];
        let row = |(p, q): (usize, usize)| {
            line([names[p], names[q], arrow[p][q], names[2 - p], names[p.min(q)]]) + "\n"
        };
        String::from_iter((0..9).rev().map(|index| row((index / 3, index % 3))))
    };
    let with_a_bar = rows(&|[p, q, arrow, ..]| format!("{p} {q} | {arrow}"));
    for head in ["table a → b", "table →", "p q | p → q", "table A → B\nA  B  A → B\n------"]
    {
        assert_tables(&format!("{head}\n{with_a_bar}"), ARROW, "p → q ⇒ q");
    }
    let exchanged = rows(&|[p, q, arrow, ..]| format!("| {q} | {p} | {arrow} |"));
    assert_tables(&format!("| p | q | q → p |\n{exchanged}"), ARROW, "p → q ⇒ q");
    let several = rows(&|entries| entries.join(" & ") + r" \\");
    let head = r"$p$ & $q$ & $p \to q$ & $\neg p$ & $p \land q$ \\";
    assert_tables(
        &format!("{head}\n{several}"),
        &format!("{ARROW}{NEGATION}{MEET}"),
        "p → q ⇒ ¬p ∧ q",
    );
}

#[test]
fn a_connective_with_one_operand_is_read_in_each_layout() {
    for pasted in [
        "table ¬p\nF | T\nU | U\nT | F",
        "table ¬\nF | T\nU | U\nT | F",
        "table not(x)\nF | T\nU | U\nT | F",
        "| p | ¬p |\n|---|---|\n| F | T |\n| U | U |\n| T | F |",
        "  | ¬\nF | T\nU | U\nT | F",
        "\\neg & \\\\\nF & T \\\\\nU & U \\\\\nT & F \\\\",
        "a  | F U T\n¬a | T U F",
        "¬ | F U T\n  | T U F",
    ] {
        assert_tables(pasted, NEGATION, "¬p ⇒ q");
    }
    let rows = "F | F\nU | F\nT | T\n";
    for (head, name) in
        [("is_true(a)", "is_true"), ("Lp", "L"), ("L x", "L"), (r"\Box_{1} A", "□_1")]
    {
        let claim = format!("{name} p ⇒ q");
        assert_tables(&format!("table {head}\n{rows}"), &format!("table {name} a\n{rows}"), &claim);
    }
}

#[test]
fn several_tables_may_share_a_head() {
    let side_by_side = "∧ | F U T   → | F U T\nF | F F F   F | T T T\nU | F U U   U | U U T\nT | F U T   T | F U T";
    assert_tables(side_by_side, &format!("{MEET}{ARROW}"), "p ∧ q ⇒ p → q");
    let one_below_the_other =
        "x | F U T\n¬x | T U F\n∘x | T F T\n∧ | F U T\nF | F F F\nU | F U U\nT | F U T";
    let clean = format!("{NEGATION}table ∘a\nF | T\nU | F\nT | T\n{MEET}");
    assert_tables(one_below_the_other, &clean, "∘p ∧ ¬q ⇒");
}

#[test]
fn cells_may_be_sets_and_fractions() {
    let values = "values 0, 1/2, 1; designated 1\n";
    let clean = format!("{values}table ¬a\n0 | 1\n1/2 | {{1/2, 1}}\n1 | 0\n⇒ ¬p");
    for rows in [
        "$0$ & $1$ \\\\\n$\\frac12$ & $\\{\\tfrac{1}{2}, 1\\}$ \\\\\n1 & 0 \\\\",
        "| 0 | 1 |\n| ½ | ½, 1 |\n| 1 | {0} |",
    ] {
        assert_is_read_as(&format!("{values}table ¬p\n{rows}\n⇒ ¬p"), &clean);
    }
}

#[test]
fn a_value_may_look_like_a_rule() {
    let values = "values -, 1; designated 1\n";
    let clean = format!("{values}table a res b | - 1\n- | - -\n1 | - 1\n⇒ p res q");
    assert_is_read_as(
        &format!("{values}table res(a, b) | - 1\n---+---\n- | - -\n1 | - 1\n⇒ p res q"),
        &clean,
    );
}

#[test]
fn what_gsix_prints_as_a_table_can_be_pasted() {
    let scratch = Scratch::new();
    scratch.write("k3.six", format!("{VALUES}{ARROW}"));
    for options in [&[][..], &["--rows"], &["--format", "latex"], &["--rows", "--format", "latex"]]
    {
        let printed = scratch.gsix(&[&["table", "--logic", "k3.six", "p → q"], options].concat());
        assert_tables(&printed.exits(0).out, ARROW, "p → q ⇒ q");
    }
}

#[test]
fn where_there_are_two_readings_it_says_so() {
    let rows = "F | T T T\nU | U U T\nT | F U T\n⇒ p → p";
    let remarks = assert_is_read_as(
        &format!("{VALUES}→ | F U T\n{rows}"),
        &format!("{VALUES}{ARROW}⇒ p → p"),
    );
    assert_has(
        &remarks[0].message,
        "with a row for each a and a column for each b, and not the reverse",
    );
    let (message, at) = fault(&format!("{VALUES}table q → p | F U T\n{rows}"));
    assert_has(message, "two readings: a row starts with the value of q, or with that of p");
    assert_eq!(at, "q → p | F U T");
    assert_has(fault(&format!("{VALUES}table a → b\n{rows}")).0, "the columns' values in the head");
}

#[test]
fn an_error_points_at_the_cell_that_is_wrong() {
    for (table, cause, from_the_caret) in [
        (
            "table a → b | F U T\nF | T T T\nU | U X T\nT | F U T",
            "a value of the matrix, found `X`",
            "X T",
        ),
        ("| → | F | U | T |\n| F | T | t | T |", "a value of the matrix, found `t`", "t | T |"),
        ("table a → b | F X T\nF | T T T", "a value of the matrix, found `X`", "X T"),
        ("table a → b | F U U\nF | T T T", "one column for each value, found `U`", "U"),
        ("table a → b | F U\nF | T T", "one column for each value, found `none for T`", ""),
        ("table a → b | F U T\nF | T T T F", "one cell a column, and no more, found `F`", "F"),
        ("table a → b | F U T\nF | T T", "one cell a column", ""),
        (
            "→\tF\tU\tT\nF\tT\tT\tT\nU\tU, T\t\tT\nT\tF\tU\tT",
            "one cell a column, as in the other rows, found `U U, T  T`",
            "U\tU, T\t\tT",
        ),
        (
            "| → | F | U | T |\n| F | T | T T | |\n| U | U | U | T |\n| T | F | U | T |",
            "one cell a column, as in the other rows",
            "| F | T | T T | |",
        ),
        ("table ¬p\nF | T\nF | U", "a row that is not repeated", "F | U"),
        ("table ¬p\nF | T\n{F, U} | U", "one value as the row's label", "{F, U} | U"),
        ("table ¬p\nF | T\nT | F", "the missing row", "table ¬p"),
        ("table ¬p\nF | T\nU | U\nT | F\n| T | F |", "a row that is not repeated", "| T | F |"),
        ("table ¬p\nF | T\nU* | U", "a value of the matrix, found `U*`", "U* | U"),
        ("p q ¬p\nF F T\nF U U", "the cell that an earlier row gives", "U"),
        (
            "| | F | U | T |\n| F | T | T | T |",
            "a connective before the columns' values",
            "| | F | U | T |",
        ),
        ("table a ∧ b\n→ | F U T\nF | T T T", "the connective of the line above", "→ | F U T"),
        ("table f(a, b, c, d)\nF F F F | T", "at most 3 operands", "f(a, b, c, d)"),
        (
            "table ¬a\nF | T\nU | U\nT | F\ntable ¬p\nF | T\nU | U\nT | F",
            "a table that is not repeated",
            "¬p",
        ),
    ] {
        let (message, at) = fault(&format!("{VALUES}{table}\np ⇒ p"));
        assert_has(message, cause);
        assert_eq!(at, from_the_caret, "{table}");
    }
    assert_has(fault("| ¬ | |\n|---|---|\n| 0 | 1 |").0, "expected a matrix line above this table");
}

#[test]
fn a_matrix_line_is_read_as_papers_write_it() {
    let rest = "\ntable ¬a\n0 | 1\n1/2 | 1/2\n1 | 0\n¬p ⇒ p";
    for (line, designated) in [
        ("values {0, 1/2, 1}; designated {1/2, 1}", "1/2, 1"),
        ("values: 0 1/2 1; designated: 1/2 1", "1/2, 1"),
        ("Values: 0, 1/2, 1. Designated: 1/2, 1.", "1/2, 1"),
        ("values = [\"0\", \"1/2\", \"1\"], designated = [\"1\"]", "1"),
        ("values 0, 1/2, 1\n# Only truth.\ndesignated 1", "1"),
        ("truth values: 0, 1/2, 1;\ndesignated values: {1} => {1/2, 1}", "1 ⇒ 1/2, 1"),
        (r"values $\{0, \frac{1}{2}, 1\}$; designated $\{1\}$", "1"),
        ("values 0, 1/2, 1; designated {{1}, {1/2, 1}}", "{1}, {1/2, 1}"),
        ("values 0, 1/2, 1; designated {1} {1/2, 1}", "{1}, {1/2, 1}"),
    ] {
        let clean = format!("values 0, 1/2, 1; designated {designated}{rest}");
        assert_is_read_as(&format!("{line}{rest}"), &clean);
    }
    for (line, cause, from_the_caret) in [
        ("values 0, #, 1; designated 1", "`#` starts a comment", "#, 1; designated 1"),
        ("values f, u, t; designated T", "a value of the matrix, found `T`", "T"),
        ("values f, u, f; designated u", "a value that is not repeated", "f; designated u"),
        ("values {0, ..., 9}; designated 9", "the name of a value", "..., 9}; designated 9"),
    ] {
        let (message, at) = fault(&format!("{line}\np ⇒ p"));
        assert_has(message, cause);
        assert_eq!(at, from_the_caret);
    }
}

#[test]
fn fmt_writes_a_file_that_the_checker_binds_and_keeps_the_comments() {
    let scratch = Scratch::new();
    let table = "\\begin{tabular}{c|c}\n$p$ & $\\neg p$ \\\\ % the head\nF & T \\\\ # false\n\nU & U \\\\\nT & F\n\\end{tabular}\n\\caption{Kleene's negation}\n";
    scratch.write(
        "a.six",
        format!(
            "values F, U, T  # three\ndesignated T  # one\n{table}\n# Claims\ndouble: ¬¬p ⇒ p\n"
        ),
    );
    scratch
        .gsix(&["prove", "a.six"])
        .exits(0)
        .says("note: repaired the layout of a table")
        .says("double: valid");
    scratch.gsix(&["prove", "--strict", "a.six"]).exits(2).says("repaired the layout");
    scratch.gsix(&["fmt", "--write", "a.six"]).exits(0);
    let written = String::from_utf8(scratch.read("a.six")).unwrap();
    for comment in
        ["# three", "# one", "# the head", "# false", "# Kleene's negation", "\n\n# Claims"]
    {
        assert_has(&written, comment);
    }
    scratch.gsix(&["fmt", "--check", "a.six"]).exits(0);
    scratch.gsix(&["prove", "--strict", "a.six", "--out-dir", "proofs"]).exits(0);
    scratch.check(&["proofs", "--claims", "a.six", "--strict"]).exits(0).says("establishes double");
}

#[test]
fn a_pasted_table_can_be_the_target_of_define() {
    let table = "| p | q | nand(p, q) |\n|---|---|---|\n| 0 | 0 | 1 |\n| 0 | 1 | 1 |\n| 1 | 0 | 1 |\n| 1 | 1 | 0 |";
    Scratch::new()
        .gsix(&["define", "--logic", "classical", "--using", "~,&", table])
        .exits(0)
        .says("¬(a ∧ b)");
}
