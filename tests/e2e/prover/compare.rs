//! `gsix compare`, against the checker and against a search of this file's own.

use crate::support::matrices::{Formula, Tables};
use crate::support::programs::Scratch;
use fastrand::Rng;
use serde_json::{Value as Json, json};

const TEN: [&str; 10] =
    ["six", "classical", "lp", "k3", "lfi1", "lukasiewicz3", "fde", "st", "mbc", "lukasiewicz4"];

fn compare(scratch: &Scratch, logics: &[&str], rest: &[&str]) -> crate::support::programs::Run {
    let logics = logics.iter().flat_map(|&logic| ["--logic", logic]);
    scratch.gsix(&Vec::from_iter(["compare"].into_iter().chain(logics).chain(rest.iter().copied())))
}

/// The verdict that the checker binds to each claim of a logic's folder.
fn confirmed(scratch: &Scratch, logic: &str) -> Vec<(String, Json)> {
    let (folder, claims) = (format!("out/{logic}"), format!("out/{logic}/claims.six"));
    let lines =
        scratch.check(&[&folder, "--claims", &claims, "--strict", "--json"]).exits(0).json();
    let name = |line: &Json| {
        line["certificate"].as_str().unwrap()[folder.len() + 1..].replace(".gsix", "")
    };
    lines.iter().map(|line| (name(line), line["verdict"].clone())).collect()
}

#[test]
fn k3_and_lp_are_told_apart_both_ways_and_the_checker_confirms_it() {
    let scratch = Scratch::new();
    let run = compare(&scratch, &["k3", "lp"], &["--out-dir", "out"]).exits(0);
    run.says("k3       | lp         | p, ¬p ⇒ | smallest").says("⇒ p → p").says("prover alone");
    for (logic, verdicts) in [("k3", ["valid", "invalid"]), ("lp", ["invalid", "valid"])] {
        let names = ["k3-not-lp", "lp-not-k3"].map(String::from);
        assert_eq!(
            confirmed(&scratch, logic),
            Vec::from_iter(names.into_iter().zip(verdicts.map(Json::from)))
        );
    }
}

#[test]
fn a_search_that_finds_nothing_says_how_far_it_looked() {
    let scratch = Scratch::new();
    let run = compare(&scratch, &["st", "classical"], &["--out-dir", "out"]).exits(3);
    assert!(!run.out.contains("equal") && !run.out.contains("same"));
    run.says("none found | none in")
        .says("up to 40 symbols with 2 variables")
        .says("nothing is written");
    let stopped = compare(&scratch, &["k3", "lp"], &["--timeout=0", "--json"]).exits(3).json();
    assert!(stopped.iter().all(|one| one["stopped"] == true && one["smallest"] == false));
}

#[test]
fn constants_abbreviations_and_choices_are_shared_too() {
    let statements = |logics: &[&str]| {
        let found = compare(&Scratch::new(), logics, &["--json"]).json();
        Vec::from_iter(found.iter().map(|one| (one["statement"].clone(), one["smallest"].clone())))
    };
    let (none, some) = ((Json::Null, json!(false)), |text: &str| (json!(text), json!(true)));
    assert_eq!(statements(&["six", "pp-heyting"]), [none.clone(), none.clone()]);
    assert_eq!(statements(&["mci", "lfi1"]), [none, some("¬¬p ⇒ p")]);
    assert_eq!(statements(&["lfi1", "six"])[0], some("⇒ p, ¬p"));
}

/// Whether some sequent of at most this size is valid in the first and not in the second.
fn separates(
    matrices: [&Tables; 2],
    literals: &[(Formula, bool)],
    chosen: &mut Vec<(Formula, bool)>,
    room: usize,
) -> bool {
    if matrices.map(|own| own.is_refutable(chosen)) == [false, true] {
        return true;
    }
    literals.iter().enumerate().filter(|(_, own)| own.0.size() <= room).any(|(place, literal)| {
        chosen.push(literal.clone());
        let found = separates(matrices, &literals[..place], chosen, room - literal.0.size());
        chosen.pop();
        found
    })
}

#[test]
fn no_smaller_sequent_separates_random_matrices() {
    const CHECKED_SIZE: usize = 5;
    let (rng, scratch, mut sizes) = (&mut Rng::with_seed(25), Scratch::new(), Vec::new());
    for round in 0..40 {
        let first = Tables::random(rng, 3, &[round % 3 / 2, 1, 2], round % 4 == 0);
        let second = first.with_one_cell_changed(rng);
        scratch.write("a.toml", first.toml());
        scratch.write("b.toml", second.toml());
        let found = &compare(&scratch, &["a.toml", "b.toml"], &["--json"]).json()[0];
        let symbols = |text: &str| {
            text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).count()
        };
        let size = found["statement"].as_str().map(symbols);
        let formulas = first.formulas(3, CHECKED_SIZE);
        let literals = Vec::from_iter(
            formulas.iter().flat_map(|own| [true, false].map(|left| (own.clone(), left))),
        );
        let smallest = (1..=CHECKED_SIZE)
            .find(|&room| separates([&first, &second], &literals, &mut Vec::new(), room));
        assert_eq!(size.filter(|&size| size <= CHECKED_SIZE), smallest, "round {round}: {found}");
        sizes.extend(smallest);
    }
    assert!(sizes.len() > 10 && sizes.contains(&CHECKED_SIZE), "{sizes:?}");
}

fn formula(rng: &mut Rng, depth: usize) -> String {
    match rng.usize(..if depth == 0 { 3 } else { 12 }) {
        place @ 0..3 => ["p", "q", "r"][place].into(),
        place @ 3..7 => format!("{}{}", ["¬", "¬", "¬", "∘"][place - 3], formula(rng, depth - 1)),
        place => format!(
            "({} {} {})",
            formula(rng, depth - 1),
            ["∧", "∨", "∧", "∨", "→"][place - 7],
            formula(rng, depth - 1)
        ),
    }
}

#[test]
fn the_checker_binds_every_cell_of_75_claims_in_ten_logics() {
    let (rng, scratch) = (&mut Rng::with_seed(75), Scratch::new());
    let claims = Vec::from_iter(
        (10..85).map(|k| format!("c{k}: {} ⇒ {}, p\n", formula(rng, 2), formula(rng, 3))),
    );
    scratch.write("claims.six", claims.concat());
    let rows =
        compare(&scratch, &TEN, &["claims.six", "--json", "--out-dir", "out"]).exits(0).json();
    for logic in TEN {
        let lacks = |claim: &str| {
            claim.contains('→') && logic == "six"
                || claim.contains('∘') && !["six", "lfi1", "mbc"].contains(&logic)
        };
        assert!(
            rows.iter()
                .zip(&claims)
                .all(|(row, claim)| row["verdicts"][logic].is_null() == lacks(claim))
        );
        let cells = rows
            .iter()
            .map(|row| (row["name"].as_str().unwrap().into(), row["verdicts"][logic].clone()));
        let cells = Vec::from_iter(cells.filter(|cell| !cell.1.is_null()));
        assert!(["valid", "invalid"].iter().all(|own| cells.iter().any(|cell| cell.1 == *own)));
        assert_eq!(confirmed(&scratch, logic), cells);
    }
}

#[test]
fn what_a_logic_lacks_leaves_its_cell_empty() {
    let scratch = Scratch::new();
    let own =
        "values = ['f', 't']\ndesignated = ['t']\n[connectives]\nhalf = 't'\n'%' = ['t', 'f']";
    scratch.write("own.toml", own);
    let lines = [
        "constant: => half",
        "sign: p, %p =>",
        "value: p ≈ \"t\"",
        "order: p <= p",
        "def a → b := ~∇a | b",
        "redefined: p, p → q =/> q",
        "def a → b := b",
        "again: q => p → q",
        "none: => □p",
    ];
    let run = compare(
        &scratch,
        &["own.toml", "six", "lp"],
        &[&lines.join("\n"), "--format=csv", "--out-dir=out"],
    );
    let expected = "name,claim,own.toml,six,lp\nconstant,⇒ half,valid,,\nsign,\"p, %p ⇒\",valid,,\n\
        value,\"p ≈ \"\"t\"\"\",invalid,,\norder,p ≤ p,,valid,valid\nredefined,\"p, p → q ⇒ q\",,valid,\n\
        again,q ⇒ p → q,valid,valid,valid\nnone,'=> □p,,,\n";
    assert_eq!(run.exits(0).says("none of the logics has every connective").out, expected);
    assert_eq!(["own", "six", "lp"].map(|logic| confirmed(&scratch, logic).len()), [4, 3, 2]);
}

#[test]
fn a_second_negation_is_not_taken_for_the_first() {
    let scratch = Scratch::new();
    scratch.write(
        "two.toml",
        "values = [0, 1]\ndesignated = [1]\n[connectives]\n'¬' = [1, 0]\n'∼' = [1, 1]",
    );
    let cases = [
        ("six", "∼p => ¬p", json!("valid")),
        ("six", "def ∼a := ¬∇a\n∼p => ¬p", Json::Null),
        ("two.toml", "∼p => ¬p", Json::Null),
    ];
    for (other, claims, verdict) in cases {
        let rows = compare(&scratch, &[other, "lp"], &[claims, "--json"]).exits(0).json();
        assert_eq!(rows[0]["verdicts"]["lp"], verdict, "{claims}");
    }
}

/// Windows allows no `<` in the name of a file.
#[cfg(unix)]
#[test]
fn names_stay_text_and_folders_stay_apart() {
    let (scratch, matrix) =
        (Scratch::new(), Tables::random(&mut Rng::with_seed(1), 3, &[1], false));
    scratch.write("<b>$%_.toml", matrix.toml());
    let logics = ["<b>$%_.toml", "k3", "K3"];
    compare(&scratch, &logics, &["p => p", "--format=html"])
        .exits(0)
        .says(">&lt;b&gt;$%_.toml</th>");
    compare(&scratch, &logics, &["p => p", "--format=latex", "--out-dir=out"])
        .exits(0)
        .says(r"\$\%");
    assert_eq!(scratch.list("out"), ["_b____", "k3", "k3-2"]);
}

#[test]
fn bad_requests_say_why_and_lose_nothing() {
    let scratch = Scratch::new();
    std::fs::create_dir_all(scratch.path("mine/lp")).unwrap();
    scratch.write("mine/lp/claims.six", "p => p\n");
    let cases: [(&[&str], &str); 6] = [
        (&["p & => q"], "expected a formula"),
        (&["values 0, 1", "=> p | ~p"], "expected no `values` line"),
        (&["def a + b := a"], "holds no claim"),
        (&["=> □p", "--strict"], "--strict refuses the lines above"),
        (&["p => p", "--out-dir=mine"], "was not written by gsix"),
        (&["mine/lp/claims.six", "--out-dir=mine"], "is an input"),
    ];
    for (arguments, reason) in cases {
        compare(&scratch, &["k3", "lp"], arguments).exits(2).says(reason);
    }
    assert_eq!(
        (scratch.list("mine"), scratch.read("mine/lp/claims.six")),
        (vec!["lp".into()], b"p => p\n".into())
    );
    compare(&scratch, &["k3"], &[]).exits(2).says("expected 2 to 64 logics");
    compare(&scratch, &["k3"], &["p => p", "--timeout=0"]).exits(3).says("p ⇒ p | unknown");
}

#[test]
fn findings_replace_only_earlier_findings() {
    let scratch = Scratch::new();
    let save = |claims: &str| compare(&scratch, &["k3", "lp"], &[claims, "--out-dir=out"]);
    save("first: p => p").exits(0);
    save("first: q => q").exits(0);
    scratch.gsix(&["prove", "mine: r => r", "--out-dir=out/lp"]).exits(0);
    let before = ["mine.gsix", "claims.six"].map(|name| scratch.read(&format!("out/lp/{name}")));
    let refused = save("mine: p => p").exits(2).says("mine.gsix was not written by gsix");
    assert_eq!(refused.out, "", "it is refused before the search");
    scratch.gsix(&["prove", "first: r => r", "--out-dir=out/k3"]).exits(0);
    save("first: q => q").exits(2).says("first.gsix was not written by gsix");
    assert_eq!(
        ["mine.gsix", "claims.six"].map(|name| scratch.read(&format!("out/lp/{name}"))),
        before
    );

    scratch.write("out/k3/k3-not-lp.gsix", "notes");
    compare(&scratch, &["k3", "lp"], &["--out-dir=out"]).exits(2).says("will not be overwritten");
    assert_eq!(scratch.read("out/k3/k3-not-lp.gsix"), b"notes");
}

#[test]
fn a_users_own_proof_of_a_finding_stays() {
    let scratch = Scratch::new();
    let claim = "mp: p, p -> q => q";
    scratch.gsix(&["prove", "--logic=k3", "--engine=cdcl", claim, "--out-dir=out/k3"]).exits(0);
    let mine = scratch.read("out/k3/mp.gsix");
    compare(&scratch, &["k3"], &[claim, "--out-dir=out"]).exits(0);
    assert_eq!((confirmed(&scratch, "k3").len(), scratch.read("out/k3/mp.gsix")), (1, mine));
}

#[test]
fn an_unusable_folder_is_found_before_the_search() {
    let scratch = Scratch::new();
    scratch.write("file", "");
    std::fs::create_dir(scratch.path("out")).unwrap();
    scratch.write("out/k3", "");
    for folder in ["--out-dir=file", "--out-dir=file/below", "--out-dir=out"] {
        for command in [
            &["compare", "--logic=k3", "--logic=lp"][..],
            &["compare", "--logic=k3", "p => p"],
            &["define", "--logic=k3", "|"],
        ] {
            let run = scratch.gsix(&[command, &[folder]].concat());
            assert_eq!(run.exits(2).says("cannot create the folder").out, "");
        }
    }
}
