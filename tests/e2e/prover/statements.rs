//! Statements and named logics, from the command line to the checker.

use crate::support::programs::Scratch;
use crate::support::statements::{NAMES, RANGES, VARIABLES, random_file};
use serde_json::json;

#[test]
fn ten_thousand_statements_agree_with_their_truth_tables_and_no_denial_is_established() {
    let mut true_ones = [0; 4];
    for seed in 0..40 {
        let (scratch, ([file, denials], statements)) = (Scratch::new(), random_file(seed, 250));
        scratch.write("a.six", file);
        scratch.write("denials.six", denials);
        let lines = scratch.gsix(&["prove", "a.six", "--out-dir", "out", "--json"]).exits(0).json();
        let checked = scratch.check(&["out", "--claims", "a.six", "--json"]).exits(0).json();
        assert_eq!((lines.len(), checked.len()), (250, 250));
        for (line, statement) in lines.iter().zip(statements) {
            let Some(found) = line["countermodel"].as_object() else {
                true_ones[statement.range] += 1;
                continue;
            };
            let place = |name| {
                found.get(name).map_or(0, |value| NAMES.iter().position(|n| value == n).unwrap())
            };
            let places = VARIABLES.map(place);
            assert!(found.keys().all(|name| VARIABLES.contains(&&**name)), "{line}");
            assert!(places.iter().all(|place| RANGES[statement.range].1.contains(place)), "{line}");
            assert!(!statement.holds(places), "{line}");
            let certified = &checked.iter().find(|other| other["name"] == line["name"]).unwrap()["countermodel"];
            assert!(
                found
                    .iter()
                    .all(|(name, value)| certified[name].is_null() || certified[name] == *value)
            );
        }
        let refusals = scratch.check(&["out", "--claims", "denials.six"]).exits(1).out;
        assert_eq!(refusals.matches("not established: expected a certificate").count(), 250);
        assert_eq!(refusals.matches("found the opposite").count(), 250);
    }
    assert!(true_ones.iter().all(|count| (500..2000).contains(count)), "{true_ones:?}");
}

#[test]
fn the_answer_is_in_the_users_words() {
    let scratch = Scratch::new();
    let run = scratch.gsix(&[
        "prove",
        "def a -> b := ~a | b",
        "values 0, n, 1",
        "r: x <= y; => h1 // (x -> y) = 1",
    ]);
    let expected = "\
r: invalid, NOT AS CLAIMED: x ≤ y; ⇒ h1 // x → y ≉ 1
  claimed: x ≤ y; ⇒ h1 // x → y ≈ 1
  countermodel: x = n, y = n, h1 = 1
    premise x ≤ y holds: x = n, y = n
    premise ⇒ h1 holds: h1 = 1
    x → y = n  (left side)
    1 = 1  (right side)
  subalgebra: {0, n, 1}
";
    assert_eq!(run.exits(1).out, expected);
    let shown = scratch.gsix(&["prove", "~~x = x", "--show"]).exits(0);
    shown.says("valid: ¬¬x ≈ x  [9 steps, cut-free]\n  stands for: ¬¬x ∨ x ⇒ ¬¬x ∧ x\n");
    scratch.gsix(&["prove", "x != ~x", "--ascii"]).exits(0).says("invalid: x =/= ~x");
    let line = &scratch.gsix(&["prove", "p => q // q =/> p", "--json"]).exits(0).json()[0];
    assert_eq!(line["claim"], "q, h1 ∨ q ⇏ p, h1 ∧ p");
    assert_eq!(line["statement"], "p ⇒ q // q ⇏ p");
    assert_eq!(line["countermodel"], json!({"p": "0", "q": "1"}));
}

#[test]
fn each_logic_has_the_tables_of_its_textbook() {
    // Rows and columns are 0, m, 1. The order is ¬, ∧, ∨, →.
    let strong = "1m0 000/0mm/0m1 0m1/mm1/111";
    let weak = "1m0 0m0/mmm/0m1 0m1/mmm/1m1 1m1/mmm/0m1";
    let logics = [
        ("classical", "", "10 00/01 01/11 11/01".into()),
        ("lp", "b", format!("{strong} 111/mm1/0m1")),
        ("k3", "n", format!("{strong} 111/mm1/0m1")),
        ("lfi1", "b", format!("{strong} 111/0m1/0m1")),
        ("rm3", "b", format!("{strong} 111/0m1/001")),
        ("lukasiewicz3", "n", format!("{strong} 111/m11/0m1")),
        ("goedel3", "n", format!("{} 111/011/0m1", strong.replace("1m0", "100"))),
        ("pwk", "b", weak.into()),
        ("weak-kleene", "n", weak.into()),
    ];
    let scratch = Scratch::new();
    for (logic, middle, tables) in &logics {
        let column = |formula: &str| {
            let rows =
                scratch.gsix(&["table", "--logic", logic, formula, "--json"]).exits(0).json();
            String::from_iter(rows.iter().map(|row| row["values"][formula].as_str().unwrap()))
        };
        let found = ["¬p", "p ∧ q", "p ∨ q", "p → q"].map(column).join(" ");
        assert_eq!(found, tables.replace('/', "").replace('m', middle), "{logic}");
        assert_eq!(column("p ↔ q"), column("(p → q) ∧ (q → p)"), "{logic}");
    }
    let listed = scratch.gsix(&["logics", "--json"]).exits(0).json();
    let names = ["six"].into_iter().chain(logics.iter().map(|logic| logic.0));
    assert!(listed.iter().map(|logic| logic["name"].as_str().unwrap()).take(10).eq(names));
    scratch.gsix(&["logics"]).exits(0).says("lp            0, b, 1               b, 1 ");
    let header = scratch.gsix(&["logics", "rm3"]).exits(0).says("# b     | 0   b * 1 *\n").out;
    scratch.run("gsix", &["prove", "-"], (header + "p → q, p ⇒ q").as_bytes()).exits(0);
    scratch
        .gsix(&["prove", "--logic", "s4", "p => p"])
        .exits(2)
        .says("the names are six, classical");
}

#[test]
fn a_logic_is_only_a_header_and_is_supplied_once() {
    let scratch = Scratch::new();
    scratch.write("a.six", "# Gödel\ndn: =/> ~~p -> p # fails\n");
    scratch.gsix(&["prove", "a.six"]).exits(2).says("`def a -> b").says("--logic");
    scratch.gsix(&["prove", "a.six", "--logic", "goedel3", "--out-dir", "out"]).exits(0);
    scratch.gsix(&["fmt", "--write", "--logic", "goedel3", "a.six"]).exits(0);
    let written = String::from_utf8(scratch.read("a.six")).unwrap();
    assert!(
        written.starts_with("# Gödel\nvalues 0, n, 1\n")
            && written.ends_with("\ndn: ⇏ ¬¬p → p # fails\n")
    );
    scratch.check(&["out", "--claims", "a.six", "--strict"]).exits(0);
    scratch.gsix(&["fmt", "--check", "--logic", "goedel3", "a.six"]).exits(0);
    scratch.gsix(&["prove", "a.six", "--logic", "goedel3", "--out-dir", "out"]).exits(0);
    scratch.check(&["out", "--claims", "a.six"]).exits(0);
    let other = scratch.gsix(&["prove", "a.six", "--logic", "lp", "--strict"]).exits(2);
    other.says("this overrides the `values 0, b, 1` of the chosen logic");
}

#[test]
fn the_small_tools_work_in_a_logic() {
    let scratch = Scratch::new();
    let eval = |values| scratch.gsix(&["eval", "--logic", "lukasiewicz3", "p -> p", values]);
    eval("p=n").exits(0).says("p → p = 1  (designated)");
    eval("p=b").exits(2).says("p must have one of the values 0, n, 1");
    scratch.gsix(&["eval", "x & y <= x", "x=n", "y=b"]).exits(0).says("x ∧ y ≤ x holds");
    let table = scratch.gsix(&["table", "--logic", "lp", "p, p -> q => q"]).exits(0).out;
    assert_eq!(
        Vec::from_iter(table.lines().filter(|row| row.contains("fails"))),
        ["b   0   | b * b *   0   <- fails"]
    );
    scratch.gsix(&["table", "def f(a) := ~a\nf(p) @"]).exits(2).says("argument:2:6");
    let typed = "=> p -> q // p =/> q\ncountermodel: p = b, q = 0";
    let import = ["import", "-", "--logic", "lp", "-o", "a.gsix"];
    scratch.run("gsix", &import, typed.as_bytes()).exits(0).says("invalid: ⇒ p → q // p ⇏ q");
    scratch.check(&["a.gsix", "--claim", "values 0, b, 1\n=> ~p | q // p =/> q"]).exits(0);
    scratch.run("gsix", &import, b"1. p => p (id)").exits(0).says("valid: p ⇒ p");
}

#[test]
fn formatting_keeps_what_was_written() {
    let scratch = Scratch::new();
    let typed = "# Title\r\n\r\ndef a->b:=~a|b   # material\r\ndef  nand(a,b):=!(a&b)\r\nvalues 1,0\r\nr:x=0;=>((y))//nand(x,y)->x<=1\r\n";
    let body = "def a → b := ¬a ∨ b\ndef nand(a, b) := ¬(a ∧ b)\nvalues 0, 1\nr: x ≈ 0; ⇒ ((y)) // nand(x, y) → x ≤ 1\n";
    scratch.write("a.six", typed);
    assert_eq!(scratch.gsix(&["fmt", "a.six"]).exits(0).out, body);
    scratch.gsix(&["fmt", "--check", "a.six"]).exits(1).says("a.six: not canonical");
    assert_eq!(scratch.read("a.six"), typed.as_bytes());
    scratch.gsix(&["fmt", "--write", "a.six"]).exits(0).says("a.six: rewritten");
    let kept =
        format!("# Title\n\n{}", body.replace("∨ b", "∨ b   # material")).replace('\n', "\r\n");
    assert_eq!(String::from_utf8(scratch.read("a.six")).unwrap(), kept);
    assert_eq!(scratch.gsix(&["fmt", "--check", "a.six"]).exits(0).out, "");

    scratch.write("b.cnf", "p cnf 1 1\n1 0\n");
    scratch.write("c.six", "nand => nand\n");
    scratch.write("d.six", "p => p\n");
    scratch.gsix(&["fmt", "--write", "b.cnf"]).exits(2).says("is a DIMACS problem");
    scratch.gsix(&["fmt", "--write", "p => p"]).exits(2).says("is no uncompressed file");
    scratch.gsix(&["fmt", "a.six", "c.six"]).exits(2).says("change each other's meaning");
    scratch.gsix(&["fmt", "a.six", "d.six"]).exits(0).says("values 0, 1/3, n, b, 2/3, 1\np ⇒ p\n");
}

#[test]
fn formatting_and_expanding_keep_every_claim_id() {
    let (scratch, ([file, _], _)) = (Scratch::new(), random_file(77, 150));
    let ids = |text: &str| {
        let claims = gsix_check::parse_claims(text).unwrap();
        Vec::from_iter(claims.into_iter().map(|c| (c.name, c.valid, c.sequent.claim_id())))
    };
    scratch.write("a.six", &file);
    assert_eq!(ids(&scratch.gsix(&["fmt", "a.six"]).exits(0).out), ids(&file));
    let plain = scratch.gsix(&["fmt", "--expand", "a.six"]).exits(0).out;
    assert!(!plain.contains(|c| "≈≉≤≰⇔⇎;/=→□".contains(c)) && plain.lines().count() == 150);
    assert_eq!(ids(&plain), ids(&file));
}

#[test]
fn a_long_file_keeps_its_definitions_and_its_line_numbers() {
    let (scratch, claims) = (Scratch::new(), "c => p\n".repeat(3000));
    let prove = |text: String| scratch.run("gsix", &["prove", "-"], text.as_bytes());
    let run = prove(format!("def c := p & q\n{claims}def c := q\n{}", claims.replace("=>", "=/>")));
    assert_eq!(run.exits(0).out.matches("invalid: c ⇏ p").count(), 3000);
    prove(format!("n: p => p\n{claims}n: p => p")).exits(2).says("input:3002:1");
    prove(format!("def c := p\n{claims}False => False")).exits(0).says("input:3002:1");
}

#[test]
fn a_circuit_is_certified_though_it_cannot_be_written_out() {
    let level = |n: usize| format!("def d{n} := d{0} ∧ (d{0} ∨ x{n})\n", n - 1);
    let scratch = Scratch::new();
    scratch
        .write("a.six", format!("def d0 := x\n{}d60 ≈ x", String::from_iter((1..=60).map(level))));
    scratch.gsix(&["prove", "a.six", "-o", "a.gsix"]).exits(0).says("valid: d60 ≈ x");
    scratch.check(&["a.gsix", "--claims", "a.six"]).exits(0);
    assert!(scratch.gsix(&["encode", "a.six"]).exits(0).out.len() < 100_000);
    scratch.gsix(&["fmt", "--expand", "a.six"]).exits(2).says("bytes of a claims file (a limit)");
}
