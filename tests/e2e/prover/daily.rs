//! `gsix table`, `eval`, `completions` and `man`.

use crate::support::programs::Scratch;
use serde_json::json;
use std::collections::BTreeSet;

#[test]
fn the_truth_table_of_consistency_is_the_papers() {
    let scratch = Scratch::new();
    let rows = scratch.gsix(&["table", "∘p, •p", "--json"]).exits(0).json();
    let column = |name: &str| Vec::from_iter(rows.iter().map(|row| row["values"][name].clone()));
    assert_eq!(column("∘p"), ["1", "0", "0", "0", "0", "1"]);
    assert_eq!(column("•p"), ["0", "1", "1", "1", "1", "0"]);
    let table = scratch.gsix(&["table", "p | q", "--rows"]).exits(0).says("n     b     | 2/3 *\n");
    assert_eq!(table.out.lines().count(), 38);
    scratch.gsix(&["table", "a,b,c,d,e,f,g,h,i"]).exits(2).says("at most 8 variables");
    scratch.gsix(&["table", "p & -> q"]).exits(2).says("argument:1:5");
}

#[test]
fn a_connective_is_a_grid_and_a_table_has_three_formats() {
    let table = |arguments: &[&str]| Scratch::new().gsix(&[&["table"], arguments].concat());
    let grid = table(&["p | q"]).exits(0).says("n     | n     n     n     2/3 * 2/3 * 1 *\n");
    assert_eq!(grid.out.lines().count(), 8);
    table(&["~p | q", "--grid", "--format", "csv"]).exits(0).says("¬p ∨ q,0,1/3,n,b,2/3,1\n0,1,");
    table(&["p, q", "--grid"]).exits(2).says("one formula in two variables");
    let rows = table(&["p, ~p => q", "--format", "csv"]).exits(0).says("p,q,p,¬p,q,holds\n").out;
    let failing = Vec::from_iter(rows.lines().filter(|row| row.ends_with("false")));
    assert_eq!(failing, ["b,0,b,b,0,false", "b,1/3,b,b,1/3,false", "b,n,b,b,n,false"]);
    table(&["def f(a, b) := a\nf(p, q)", "--format", "csv"]).exits(0).says("p,q,\"f(p, q)\"\n");
    table(&["a_b_c => q", "--format", "latex"]).exits(0).says(r"\_").says(r"& fails \\");
}

#[test]
fn one_valuation_is_evaluated() {
    let scratch = Scratch::new();
    let run = scratch.gsix(&["eval", "p & q", "p=n", "q=b"]).exits(0);
    assert_eq!(run.out, "p ∧ q = 1/3  (not designated)\n");
    let lines = scratch.gsix(&["eval", "~p_{1}", "p_{1} = ⅓", "--json"]).exits(0).json();
    assert_eq!(lines, [json!({"valuation": {"p_1": "1/3"}, "values": {"¬p_1": "2/3"}})]);
    for (values, reason) in [
        ("", "p has no value"),
        ("p=1/2", "one of the values"),
        ("p=0,p=1", "given twice"),
        ("p=0,q=1", "no variable \"q\""),
        ("p", "VARIABLE=VALUE"),
    ] {
        scratch.gsix(&["eval", "p", values]).exits(2).says(reason);
    }
}

#[test]
fn completions_and_man_pages_cover_both_programs() {
    let scratch = Scratch::new();
    for shell in ["bash", "zsh", "fish", "powershell"] {
        scratch.gsix(&["completions", shell]).exits(0).says("out-dir");
    }
    let flags = |text: String| {
        let words = text.split(|c: char| !c.is_ascii_alphabetic() && c != '-');
        let flags = words.filter(|word| word.starts_with("--") && word.len() > 2);
        BTreeSet::from_iter(flags.chain(["--help", "--version"]).map(String::from))
    };
    let completed = flags(scratch.gsix(&["completions", "bash", "--checker"]).exits(0).out);
    assert_eq!(completed, flags(scratch.check(&["--help"]).out));
    scratch.gsix(&["man"]).exits(0).says(".TH gsix 1");
    scratch.gsix(&["man", "--out-dir", "man"]).exits(0);
    for page in ["gsix.1", "gsix-prove.1", "gsix-show.1", "gsix-check.1"] {
        assert!(scratch.list("man").contains(&page.into()), "{page}");
    }
}
