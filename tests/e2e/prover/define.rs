//! `gsix define`, against the checker and against a closure of this file's own.

use crate::support::matrices::Tables;
use crate::support::programs::{Run, Scratch};
use fastrand::Rng;
use std::collections::BTreeMap;

fn define(scratch: &Scratch, logic: &str, rest: &[&str]) -> Run {
    scratch.gsix(&[&["define", "--logic", logic], rest].concat())
}

#[test]
fn each_kind_of_target_gets_a_line_that_reads_and_a_certificate() {
    let table = "table a ⊕ b | 0 n 1\n0 | 0 n 1\nn | n 1 1\n1 | 1 1 1";
    let cases: [(&str, &[&str], &str); 8] = [
        ("lukasiewicz3", &["--using", "->", "|"], "def a ∨ b := (a → b) → b"),
        ("lukasiewicz3", &["--using", "¬,→", "∇"], "def f(a) := ¬a → a"),
        ("lukasiewicz3", &["--using", "¬,→", "⊥"], "def f := ¬(a → a)"),
        ("lukasiewicz3", &[table], "def a ⊕ b := ¬a → b"),
        ("lukasiewicz3", &["[1, 1, 0]"], "def f(a) := a → ¬a"),
        ("k3", &["~(~x | ~y) & (x | z)"], "def f(x, y, z) := x ∧ y"),
        ("six", &["∧"], "def a ∧ b := ¬(¬a ∨ ¬b)"),
        ("classical", &["--using=nor", "def nor(a, b) := ~(a | b)\n~"], "def ¬a := nor(a, a)"),
    ];
    for (logic, arguments, line) in cases {
        let scratch = Scratch::new();
        let run = define(&scratch, logic, &[arguments, &["--out-dir", "out"]].concat()).exits(0);
        assert_eq!(run.out.lines().next(), Some(line));
        let (folder, out) = (format!("out/{logic}"), run.says("rests on the prover alone").out);
        scratch
            .check(&[&folder, "--claims", &format!("{folder}/claims.six"), "--strict"])
            .exits(0)
            .says("establishes definition");
        let earlier = if out.contains("nor") { "def nor(a, b) := ~(a | b)" } else { "" };
        scratch.gsix(&["prove", "--logic", logic, &format!("{earlier}\n{out}p => p")]).exits(0);
    }
}

#[test]
fn a_connective_is_not_defined_from_itself_under_another_name() {
    let scratch = Scratch::new();
    let tables = "'-' = [1, 0]\nimp = [[1, 1], [0, 1]]\n'.' = [[0, 0], [0, 1]]\n'#' = 0";
    scratch
        .write("own.toml", format!("values = [0, 1]\ndesignated = [1]\n[connectives]\n{tables}"));
    for (target, formula) in [
        ("->", "-(-b . a)"),
        ("imp", "-(-b . a)"),
        (".", "-(a imp -b)"),
        ("-", "a imp connective_01"),
    ] {
        for tables in [&[][..], &["--tables"]] {
            let found = define(
                &scratch,
                "own.toml",
                &[&[target, "--json", "--out-dir=out"], tables].concat(),
            )
            .exits(0)
            .json();
            assert_eq!(found[0]["formula"], formula);
            scratch.check(&["out/own", "--claims", "out/own/claims.six"]).exits(0);
        }
    }
}

#[test]
fn a_word_does_not_run_into_its_operand() {
    let scratch = Scratch::new();
    scratch.write(
        "own.toml",
        "values = [0, 1]\ndesignated = [1]\n[connectives]\nneg_ = [1, 0]\n0x = 0",
    );
    define(&scratch, "own.toml", &["[1, 1]"]).exits(0).says("def f(a) := neg_ 0x\n");
}

#[test]
fn what_is_not_definable_has_its_reason() {
    let scratch = Scratch::new();
    let cases: [(&str, &[&str], i32, &str); 5] = [
        ("lukasiewicz3", &["--using", "¬,∧,∨", "→"], 1, "{n} is closed"),
        ("pp-heyting", &["→"], 1, "{0, 1/3, n, 2/3, 1} is closed"),
        ("k3", &["--using", "∧", "∨"], 1, "none of its 3 functions"),
        (
            "lukasiewicz16",
            &["--using", "¬,→", "(p <-> q) <-> ((q & r) <-> ~p)"],
            3,
            "passed its limit",
        ),
        ("six", &["∧", "--timeout=0"], 3, "the time ran out"),
    ];
    for (logic, arguments, exit, reason) in cases {
        define(&scratch, logic, &[arguments, &["--out-dir=out"]].concat()).exits(exit).says(reason);
    }
    assert_eq!(scratch.list(""), [""; 0]);
}

#[test]
fn bad_requests_say_why() {
    let cases: [(&str, &[&str], &str); 9] = [
        ("mbc", &["∧"], "leaves a choice of values"),
        ("k3", &["--using=imp", "∧"], "\"imp\" is no connective of the logic, which has ¬ ∧ ∨ → ↔"),
        ("k3", &["p => q"], "expected a connective, one formula or a table"),
        ("k3", &[""], "expected a connective, a formula or a table"),
        ("k3", &["[1, 0]"], "expected 3 entries"),
        ("k3", &["table g a\n0 | 1"], "the missing row"),
        ("k3", &["values 0, 1\n∧"], "expected no `values` line"),
        ("k3", &["--using=wet", "def wet := rain\n∧"], "has variables of its own"),
        ("lukasiewicz64", &["p & q & r & s"], "at most 262144 rows"),
    ];
    for (logic, arguments, reason) in cases {
        define(&Scratch::new(), logic, arguments).exits(2).says(reason);
    }
}

/// Each unary function with the size of its shortest formula, by improving until nothing changes.
fn closure(matrix: &Tables) -> BTreeMap<[usize; 3], usize> {
    let mut sizes = BTreeMap::from([([0, 1, 2], 1)]);
    loop {
        let before = sizes.clone();
        for (place, &(arity, _)) in matrix.connectives.iter().enumerate() {
            for pair in before.iter().flat_map(|a| before.iter().map(move |b| [a, b])) {
                let operands = &pair[..arity];
                let table = [0, 1, 2]
                    .map(|row| matrix.cell(place, operands.iter().map(|own| own.0[row]))[0]);
                let size = 1 + operands.iter().map(|own| own.1).sum::<usize>();
                sizes.entry(table).and_modify(|own| *own = size.min(*own)).or_insert(size);
            }
        }
        if sizes == before {
            return sizes;
        }
    }
}

#[test]
fn unary_targets_in_100_matrices_agree_with_a_closure() {
    let (rng, scratch, mut kinds) = (&mut Rng::with_seed(100), Scratch::new(), [0; 3]);
    for round in 0..100 {
        let arities = [&[1, 1][..], &[2], &[1, 2], &[0, 1], &[0, 2]][round % 5];
        let matrix = Tables::random(rng, 3, arities, false);
        scratch.write("own.toml", matrix.toml());
        let sizes = closure(&matrix);
        for target in (0..27).map(|code| [code / 9, code / 3 % 3, code % 3]) {
            let run = define(
                &scratch,
                "own.toml",
                &[&format!("{:?}", target.map(|v| format!("v{v}"))), "--json"],
            );
            let found = &run.exits(i32::from(!sizes.contains_key(&target))).json()[0];
            let symbols = |text: &str| {
                text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).count()
            };
            assert_eq!(
                found["formula"].as_str().map(symbols),
                sizes.get(&target).copied(),
                "{found}"
            );
            if let Some(names) = found["closed_set"].as_array() {
                let has = |value: &usize| names.contains(&format!("v{value}").into());
                let keeps = |table: &[usize; 3]| (0..3).filter(has).all(|value| has(&table[value]));
                assert!(sizes.keys().all(keeps) && !keeps(&target), "{found}");
            }
            assert!(found["functions"].is_null() || found["functions"] == sizes.len(), "{found}");
            for (count, key) in kinds.iter_mut().zip(["formula", "closed_set", "functions"]) {
                *count += usize::from(!found[key].is_null());
            }
        }
    }
    assert!(kinds.iter().all(|&count| count > 100), "{kinds:?}");
}

/// The header of a matrix comes from the same search, and stored certificates rest on its choices.
#[test]
fn a_matrix_within_six_keeps_its_claim_ids() {
    let scratch = Scratch::new();
    let tables =
        "f = [[1, 'm', 0], [0, 1, 'm'], [0, 0, 1]]\ng = [[0, 1, 1], ['m', 0, 1], [1, 'm', 0]]";
    scratch.write(
        "own.toml",
        format!("values = [0, 'm', 1]\ndesignated = [1]\n[connectives]\n{tables}"),
    );
    let found =
        scratch.gsix(&["prove", "--logic=own.toml", "p f q =/> p g q", "--json"]).exits(0).json();
    assert_eq!(
        found[0]["claim_id"],
        "9891b27de266334bfd20a303afd4069caecb6028c7859e0efc61985e90d1f3e8"
    );
}

#[test]
fn a_definitions_variables_are_not_named_like_values() {
    let scratch = Scratch::new();
    let run = scratch.gsix(&["define", "--logic=lp", "--tables", "→", "--out-dir=out"]).exits(0);
    run.says("def p → q := ¬p ∨ q");
    scratch.check(&["out/lp", "--claims", "out/lp/claims.six", "--strict"]).exits(0);
}
