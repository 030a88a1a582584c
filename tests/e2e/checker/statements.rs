//! Equations, premises, definitions and ranges, as the checker reads them.

use crate::support::programs::{Scratch, file_names};
use crate::support::statements::random_file;
use crate::support::{assert_has, claim, oracle, read, repository, stored};
use gsix_check::{Claim, parse_claims};
use serde_json::json;

#[track_caller]
fn expands_to(statement: &str, sequent: &str) {
    let [found, expected] = [statement, sequent].map(claim);
    let printed = found.sequent.statement(found.valid);
    assert_eq!(
        (found.sequent.claim_id(), found.valid),
        (expected.sequent.claim_id(), expected.valid),
        "{printed}"
    );
}

#[test]
fn each_row_of_the_expansion_is_as_specified() {
    expands_to("x ≈ ¬y", "x ∨ ¬y ⇒ x ∧ ¬y");
    expands_to("x ⇎ y", "x ∨ y ⇏ x ∧ y");
    expands_to("0 ≰ 1", "⊥ ⇏ ⊤");
    expands_to("a, b ⇒ c, d; ⇒ // p ⇒ q", "p, h1 ∨ c ∨ d, h2 ⇒ q, h1 ∧ a ∧ b, h2");
    expands_to(
        "x ≤ y // ⇏",
        "h1 ∨ y, h2 ∨ ¬x, h3 ∨ ∇y, h4 ∨ Δy ⇏ h1 ∧ x, h2 ∧ ¬y, h3 ∧ ∇x, h4 ∧ Δx",
    );
    expands_to("h1 ⇒ h3; ⇒ // ⇒", "h2 ∨ h3, h4 ⇒ h2 ∧ h1, h4");
    expands_to("values 0, 1\n⇒ p // q ≤ p", "∘p, ∘q, q, h1 ∨ p ⇒ p, h1");
    expands_to("values 0, b, 1\np ⇒ q // p ⇔ r", "∇(p ∨ r), h1 ∨ ∇q ⇒ ∇(p ∧ r), h1 ∧ ∇p");
    expands_to("values n,1 , 0\nx ≤ y // p ⇒", "Δp, h1 ∨ ((¬∇x ∨ ∇y) ∧ (¬Δx ∨ Δy)) ⇒ h1");
}

#[test]
fn the_count_of_fresh_variables_is_that_of_the_expansion() {
    use gsix_check::syntax::condition::Relation;
    use gsix_check::syntax::expansion::{Range, fresh_variables_for};
    for (text, relation, range) in [
        ("p ⇒ q // ⇒", Relation::Entails, Range::Six),
        ("p ≤ q // ⇒", Relation::Below, Range::Six),
        ("values 0, b, 1\np ≈ q // ⇒", Relation::Equal, Range::WithBoth),
    ] {
        let sequent = claim(text).sequent;
        let fresh = sequent.formulas.names().iter().filter(|name| name.starts_with('h'));
        assert_eq!(fresh_variables_for(relation, range), fresh.count(), "{text}");
    }
}

#[test]
fn a_body_sees_what_came_before_it() {
    expands_to("def ¬a := ¬∇a\ndef ¬a := ¬¬a\n¬p, ∼q ⇒ Δp", "¬∇¬∇p, ¬∇¬∇q ⇒ Δp");
    expands_to("def c := a\ndef f(a) := a ∧ c\ndef c := ¬c\nf(p) ⇒ c", "p ∧ a ⇒ ¬a");
    expands_to(
        "def a := q\ndef a → b := ¬a ∨ b\n⇒ p ∧ r → a → r ∨ p",
        "⇒ ¬(p ∧ r) ∨ (¬q ∨ (r ∨ p))",
    );
    expands_to(
        "def a ∨ b := b ∧ a\np ∨ q ∧ r ∨ s ≈ 1",
        "(s ∧ (q ∧ r ∧ p)) ∨ ⊤ ⇒ s ∧ (q ∧ r ∧ p) ∧ ⊤",
    );
    expands_to("def a ∧ b := a\ndef □a := Δa\n□p ∧ q ∨ r ⇒", "Δp ∨ r ⇒");
    expands_to(
        "def a imp b := ¬a ∨ b\ndef g(a, b, c) := c\ng(p, q, p imp (q imp r)) ⇒",
        "¬p ∨ (¬q ∨ r) ⇒",
    );
}

#[test]
fn an_expansion_is_valid_exactly_when_its_statement_is_true() {
    let ([file, _], _) = random_file(5, 600);
    let is_small = |claim: &Claim| claim.sequent.formulas.names().len() <= 5;
    let claims = Vec::from_iter(parse_claims(&file).unwrap().into_iter().filter(is_small));
    assert!(claims.len() > 200);
    for claim in claims {
        assert_eq!(oracle::is_valid(&claim.sequent), claim.valid, "{:?}", claim.name);
    }
}

#[test]
fn a_faulty_line_gets_its_place_and_cause() {
    let header = "def f(a, b) := a\ndef a → b := a\ndef a ↔ b := b\n";
    for (line, column, cause) in [
        ("f(p) ⇒", 4, "as the function takes more operands, found `)`"),
        ("f(p, q, r) ⇒", 7, "`)` after the last operand, found `,`"),
        ("(p, q) ⇒", 3, "a connective or `)`, found `,`"),
        ("f ⇒", 3, "`(` and the operands"),
        ("p ⇒ g(p)", 5, "a function that an earlier `def` gives, found `g(p)`"),
        ("→ p ⇒", 1, "expected a formula"),
        ("p → q ↔ r ⇒", 7, "expected brackets, found two defined infixes"),
        ("p ↔ q → r ⇒", 7, "expected brackets, found two defined infixes"),
        ("p ↔ q ∧ s ↔ r ⇒", 11, "expected brackets, found two defined infixes"),
        ("def g(a, b, a) := a", 13, "a parameter that is not repeated"),
        ("def a ⊕ a := a", 9, "a parameter that is not repeated"),
        ("def g(a,) := a", 11, "a head like"),
        ("def a ∇ b := a", 11, "a head like"),
        ("def g(a b,) := a", 13, "a head like"),
        ("def g(a,, b c) := a", 16, "a head like"),
        ("def a, g(b) := a", 13, "a head like"),
        ("def Δa := a", 8, "a head like"),
        ("def g(a)", 9, "expected `:=`"),
        ("def c := p q", 12, "a connective or the end of the line"),
        ("values 0, 1/3, 2/3, 1", 8, "a range that is not offered"),
        ("values 0, 1, 1", 8, "a range that is not offered"),
        ("p ⇒ q; q ⇒ r", 13, "`//` and the conclusion"),
        ("p ⇒ q // q ⇒ r // ⇒", 16, "the end of the line, found `//`"),
        ("x ≉ y // x ≈ y", 10, "no denial in a premise"),
        ("x ≈ y, z", 9, "one formula a side of ≈"),
        ("∅ ≤ y", 6, "one formula a side of ≤"),
        ("x ≈ y; p ⇔ q // x ≰ y", 22, "only ≈ and ≤ as premises"),
        (r"p \not\wedge q ⇒", 3, r"found `\not\wedge`"),
    ] {
        let error = parse_claims(&format!("{header}{line}")).unwrap_err();
        assert_eq!((error.line, error.column), (4, column), "{line}: {error}");
        assert_has(error, cause);
    }
    let negations = format!("p {} ⇒ p", r"\not".repeat(100_000));
    assert_has(parse_claims(&negations).unwrap_err(), r"found `\not\not");
}

#[test]
fn a_long_chain_of_definitions_works() {
    for (first, link, last) in
        [("d0", "d# := d@ ∧ q", "d100000"), ("d0(a)", "d#(a) := d@(a) ∧ q", "d100000(p)")]
    {
        let link = |n: usize| link.replace('#', &n.to_string()).replace('@', &(n - 1).to_string());
        let chain = String::from_iter((1..=100_000).map(|n| format!("def {}\n", link(n))));
        let body = if first == "d0" { "p" } else { "a" };
        expands_to(
            &format!("def {first} := {body}\n{chain}{last} ⇒"),
            &format!("p{} ⇒", " ∧ q".repeat(100_000)),
        );
    }
}

fn doubling(depth: usize, body: &str) -> String {
    let level =
        |n: usize| format!("def d{n}(a) := {}\n", body.replace('@', &format!("d{}", n - 1)));
    String::from_iter(["def d0(a) := ¬a\n".into()].into_iter().chain((1..=depth).map(level)))
}

#[test]
fn definitions_that_share_stay_small() {
    let shared = claim(&(doubling(60, "@(a) ∧ @(a)") + "d60(p) ⇒"));
    assert_eq!(shared.sequent.formulas.nodes().len(), 62);
}

#[test]
fn symbols_unfolded_in_a_file() {
    let error = parse_claims(&(doubling(60, "@(@(a))") + "d60(p) ⇒")).unwrap_err();
    assert_has(
        error,
        "line 62, column 8: expected at most 16777216 symbols unfolded in a file (a limit)",
    );
    // The body has 4,096 symbols, and a claim pays for it once.
    let file =
        format!("def c := ¬p{}\ndef e := p\n{}", " ∧ p".repeat(2047), "c, c ⇒ c\n".repeat(4096));
    assert_eq!(parse_claims(&(file + "e ⇒")).unwrap_err().line, 4099);
}

#[test]
fn each_claims_file_of_the_conformance_suite_gets_its_ids() {
    let manifest = read("certs/conformance/claims/manifest.tsv");
    let rows = Vec::from_iter(manifest.lines().skip(1).map(|row| Vec::from_iter(row.split('\t'))));
    let files = Vec::from_iter(rows.chunk_by(|a, b| a[0] == b[0]));
    for rows in &files {
        match parse_claims(&read(&format!("certs/conformance/claims/{}", rows[0][0]))) {
            Err(error) => {
                assert_eq!(rows[0][2], "refused", "{error}");
                assert_has(error, rows[0][4]);
            }
            Ok(claims) => {
                let verdict = |claim: &Claim| if claim.valid { "valid" } else { "invalid" };
                let row = |c: &Claim| {
                    format!(
                        "{} {} {}",
                        c.name.as_deref().unwrap_or(""),
                        verdict(c),
                        c.sequent.claim_id()
                    )
                };
                let expected = Vec::from_iter(rows.iter().map(|row| row[1..4].join(" ")));
                assert_eq!(Vec::from_iter(claims.iter().map(row)), expected);
            }
        }
    }
    let count = |part| file_names(&repository().join("certs/conformance/claims").join(part)).len();
    assert_eq!(files.len(), count("accepted") + count("refused"));
}

#[test]
fn the_stored_equations_of_the_paper_are_established_by_name() {
    let folder = repository().join("certs/equations");
    let claims = folder.join("equations.six");
    let arguments =
        [folder.to_str().unwrap(), "--claims", claims.to_str().unwrap(), "--cut-free", "--strict"];
    let run = Scratch::new()
        .check(&arguments)
        .exits(0)
        .says("constant axioms]  establishes involution\n");
    assert_eq!(run.out.matches("establishes").count(), 6);
}

#[test]
fn the_name_is_that_of_the_claim_met_and_the_file_only_chooses_among_equals() {
    let scratch = Scratch::new();
    for file in ["b.gsix", "c.gsix"] {
        scratch.write(file, stored("not_trivial"));
    }
    scratch.write("d.gsix", stored("paracomplete"));
    scratch.write("claims", "a: p ≰ q\nb: p ⇏ q\nc: p ⇒ p\n");
    let lines = scratch.check(&[".", "--claims", "claims", "--json"]).exits(1).json();
    assert_eq!(
        json!(Vec::from_iter(lines.iter().map(|line| &line["name"]))),
        json!(["b", "a", null, "c"])
    );
}
