//! `gsix referee`, and derivations in a user's rules.

use crate::support::programs::{Run, Scratch};
use crate::support::{assert_has, read};
use serde_json::{Value as Json, json};

const NEGATION: &str = "left: ⇒ p // ¬p ⇒\nright: p ⇒ // ⇒ ¬p\n";
const AXIOMS: &str = "p, ¬p ⇒\n⇒ p, ¬p\n";
const CUT: &str = "cut: ⇒ p; p ⇒ // ⇒\n";
const PRINTED: &str = r"(Ax) Γ, α ⇒ α, Δ
(¬L) Γ ⇒ Δ, α // Γ, ¬α ⇒ Δ   # This stays.
$(\Rightarrow\neg)$ \Gamma, \alpha \Rightarrow \Delta // \Gamma \Rightarrow \Delta, \neg\alpha
Γ_1 ⇒ Δ_1, A; Γ_2 ⇒ Δ_2, B // Γ_1, Γ_2 ⇒ Δ_1, Δ_2, A ∧ B   (∧R)
∧L: Gamma, a => Delta // Gamma, a & b => Delta
∧L: Γ', β ⇒ Δ' // Γ', α ∧ β ⇒ Δ'
[cut] Γ ⇒ Δ, α; α, Σ ⇒ Π // Γ, Σ ⇒ Δ, Π
";

fn referee(rules: &str, logic: &str, options: &[&str]) -> Run {
    let arguments = [&["referee", "-", "--logic", logic], options].concat();
    Scratch::new().run("gsix", &arguments, rules.as_bytes())
}

/// The objects for the rules, and the one for the calculus.
fn findings(rules: &str, logic: &str) -> (Vec<Json>, Json) {
    let mut objects = referee(rules, logic, &["--json"]).json();
    let last = objects.pop().unwrap();
    (objects, last)
}

fn names_of(rules: &[Json], key: &str, value: bool) -> Vec<String> {
    let chosen = rules.iter().filter(|rule| rule[key] == value);
    chosen.map(|rule| rule["name"].as_str().unwrap().into()).collect()
}

/// The rules that `gsix calculus` lists, as lines of a file.
pub fn listed(scratch: &Scratch, name: &str, logic: &str) -> Vec<String> {
    let line = |rule: &Json| {
        let premises = rule["premises"].as_array().unwrap().iter().map(|one| one.as_str().unwrap());
        let conclusion = rule["conclusion"].as_str().unwrap();
        match Vec::from_iter(premises).join("; ") {
            none if none.is_empty() => conclusion.into(),
            premises => format!("{premises} // {conclusion}"),
        }
    };
    let listing = scratch.gsix(&["calculus", name, "--logic", logic, "--json"]);
    if listing.exit == 0 { listing.json().iter().map(line).collect() } else { Vec::new() }
}

#[test]
fn a_complete_calculus_gets_a_witness_when_any_rule_is_taken_out() {
    let scratch = Scratch::new();
    for (logic, count) in [("six", 25), ("fde", 18), ("mbc", 8)] {
        let rules = listed(&scratch, "streamlined", logic);
        assert_eq!(rules.len(), count);
        referee(&rules.join("\n"), logic, &[]).exits(0).says("No rule was found to be redundant");
        for index in 0..count {
            let others = [&rules[..index], &rules[index + 1..]].concat().join("\n");
            let (_, whole) = findings(&others, logic);
            let witness = whole["witness"].as_str().unwrap_or_else(|| panic!("{}", rules[index]));
            let derive = ["derive", "--logic", logic, "--calculus", "rules.six", witness];
            scratch.write("rules.six", &others);
            scratch.gsix(&derive).exits(1).says("The sequent is valid");
            scratch.write(
                "rules.six",
                format!("{others}\n{}", whole["missing_rule"].as_str().unwrap()),
            );
            scratch.gsix(&derive).exits(0);
        }
    }
}

#[test]
fn a_rule_with_one_wrong_sign_gets_a_countermodel() {
    let wrong = format!("{NEGATION}wrong: ⇒ p; q ⇒ // ⇒ p ∧ q");
    let (rules, _) = findings(&wrong, "classical");
    assert_eq!(names_of(&rules, "sound", false), ["wrong"]);
    assert_eq!(rules[2]["countermodel"], json!({"p": "1", "q": "0"}));
    referee(&wrong, "classical", &[]).exits(1).says("Unsound: wrong.").says("restrict its context");
}

#[test]
fn axioms_are_complete_only_with_cut() {
    let (_, whole) = findings(AXIOMS, "classical");
    assert_eq!([&whole["cut_free_complete"], &whole["complete_with_cut"]], [false, true]);
    referee(AXIOMS, "classical", &[]).exits(1).says("rests on the prover's exhaustive search");
    referee(AXIOMS, "classical", &["--cut"]).exits(0).says("Completeness has no certificate");
    referee(NEGATION, "st", &[]).exits(0);
    referee(NEGATION, "st", &["--cut"]).exits(1).says("Cut is not sound");
}

#[test]
fn the_checker_confirms_the_findings_and_the_countermatrix() {
    let scratch = Scratch::new();
    scratch.write("rules.six", "witness: ⇒ p // ¬p ⇒\np ⇒ // p ∧ q ⇒");
    scratch
        .gsix(&["referee", "rules.six", "--logic", "k3", "--out-dir", "proofs"])
        .exits(1)
        .says("fails in the countermatrix below");
    scratch.check(&["proofs", "--claims", "proofs/claims.six", "--strict"]).exits(0);
    let claims = String::from_utf8(scratch.read("proofs/claims.six")).unwrap();
    for part in ["rule_2.inverse_1: p ∧ q ⇒ // p ⇏", "\nwitness-2: ", "rule_2.countermatrix: "]
    {
        assert_has(&claims, part);
    }
    scratch.gsix(&["referee", "rules.six", "-o", "rules.six"]).exits(2).says("input");
}

#[test]
fn rules_are_read_as_papers_print_them_and_fmt_writes_them_for_the_checker() {
    let (rules, whole) = findings(PRINTED, "classical");
    assert_eq!(names_of(&rules, "sound", true), ["Ax", "¬L", "⇒¬", "∧R", "∧L", "∧L", "cut"]);
    assert_eq!(names_of(&rules, "invertible", false), ["∧R", "∧L", "∧L", "cut"]);
    assert_eq!(names_of(&rules, "redundant", true), ["Ax", "cut"]);
    assert_eq!(whole["cut_free_complete"], true);
    referee(PRINTED, "classical", &["--strict"]).exits(0);

    let scratch = Scratch::new();
    scratch.write("rules.six", PRINTED);
    scratch.gsix(&["fmt", "--write", "--logic", "classical", "rules.six"]).exits(0);
    let formatted = String::from_utf8(scratch.read("rules.six")).unwrap();
    assert_has(&formatted, "not_L: Γ ⇒ Σ, α // Γ, ¬α ⇒ Σ  # label: ¬L   # This stays.\n");
    scratch.gsix(&["fmt", "--write", "rules.six"]).exits(0);
    assert_eq!(scratch.read("rules.six"), formatted.as_bytes());
    scratch.gsix(&["prove", "rules.six", "--strict", "--out-dir", "proofs"]).exits(0);
    scratch.check(&["proofs", "--claims", "rules.six", "--strict"]).exits(0);
    assert_eq!(findings(&formatted, "classical"), (rules, whole));
}

#[test]
fn a_claim_that_looks_like_a_labelled_rule_keeps_its_meaning() {
    let scratch = Scratch::new();
    let formatted = scratch.gsix(&["fmt", "(¬L) ⇒ p // ¬p ⇒"]).exits(0).says("not as the label");
    assert_eq!(formatted.out, "(¬L) ⇒ p // ¬p ⇒\n");
    scratch.gsix(&["fmt", "Γ1 ⇒ Δ1, p // Γ1, ¬p ⇒ Δ1"]).exits(0).says("not as a context");
    scratch.gsix(&["prove", "(foo) p ⇒ p"]).exits(2).says("expected");
    scratch.gsix(&["prove", "p ⇒ Δ"]).exits(2).says("expected a formula");
    assert_eq!(names_of(&findings("(¬L) ⇒ p // ¬p ⇒", "k3").0, "sound", true), ["¬L"]);
}

#[test]
fn a_restricted_or_changed_context_is_never_taken_for_a_free_one() {
    let nabla = "(∇) Γ, α ⇒ ∇Δ // Γ, ∇α ⇒ ∇Δ";
    referee(nabla, "six", &[])
        .exits(1)
        .says("The context is restricted in ∇. That may be the reason");
    let single = "(¬L) Γ ⇒ Δ, α // Γ, ¬α ⇒ Δ\n(¬R) Γ, α ⇒ // Γ ⇒ ¬α";
    referee(single, "classical", &[]).exits(3).says("restricts its context, as ¬R does");
    let (rules, whole) = findings("Γ ⇒ Δ // ¬¬Γ ⇒ Δ\nΓ ⇒ Δ, p // ⇒ Δ, p", "classical");
    assert_eq!([&rules[0]["sound"], &rules[1]["sound"]], [&Json::Null, &json!(false)]);
    assert_eq!(whole["cut_free_complete"], Json::Null);
    referee("G ⇒ p // G, ¬p ⇒", "classical", &[]).says("G stands for exactly one formula");
    let scratch = Scratch::new();
    scratch.write("rules.six", nabla);
    scratch
        .gsix(&["derive", "--calculus", "rules.six", "p ⇒ p"])
        .exits(2)
        .says("restricts its context");
}

#[test]
fn a_rule_whose_premise_lacks_a_context_is_not_invertible() {
    let rules = "(shared) Γ ⇒ Δ, A; Γ ⇒ Δ, B // Γ ⇒ Δ, A ∧ B
(split) Γ ⇒ Δ, A; Π ⇒ Λ, B // Γ, Π ⇒ Δ, Λ, A ∧ B
(dropped) Γ, A ⇒ B // Γ ⇒ A → B, Δ";
    let (found, _) = findings(rules, "classical");
    assert_eq!(names_of(&found, "invertible", true), ["shared"]);
    assert_eq!(names_of(&found, "invertible", false), ["split", "dropped"]);
    assert_eq!([&found[1]["contexts"], &found[2]["contexts"]], ["any", "restricted"]);
    referee(rules, "classical", &[]).says("leaves out the restriction on the context of dropped");
}

#[test]
fn notation_that_is_not_read_as_a_paper_means_it_gets_a_note() {
    referee("Γ, A_i ⇒ Δ // Γ, A_1 ∧ A_2 ⇒ Δ", "classical", &[])
        .says("A_i is a variable of its own");
    referee("Γ ⇒ Δ, T", "classical", &[]).says("T stands for any formula");
    referee("⇒ p / ¬p ⇒", "classical", &[]).exits(2).says("a rule takes one line");
    let contraction = referee("A, A, Γ ⇒ Δ // A, Γ ⇒ Δ", "classical", &[]);
    assert!(!contraction.err.contains("exactly one formula"), "{}", contraction.err);
}

#[test]
fn a_derivation_may_use_a_rule_for_a_constant() {
    let scratch = Scratch::new();
    scratch.write("rules.six", "(⊥L) Γ, ⊥ ⇒ Δ");
    let derive = ["derive", "--logic", "classical", "--calculus", "rules.six", "⊥ ⇒ p"];
    scratch.gsix(&derive).exits(0).says("(⊥L)");
}

#[test]
fn with_degrees_a_rule_is_tested_in_a_context() {
    let tables = "values 0, n, 1; designated {n, 1}, {1}\ntable □a\n0 | 0\nn | 0\n1 | 1\n";
    // Without a context, the premise holds only at 1, where the conclusion does.
    let rule = "⇒ p // ⇒ □p";
    Scratch::new().gsix(&["prove", &format!("{tables}{rule}")]).exits(0);
    assert_eq!(findings(&format!("{tables}{rule}"), "six").0[0]["sound"], false);
}

#[test]
fn a_defined_connective_and_an_abbreviation_have_rules_of_their_own() {
    let defined = "def a ⊃ b := ¬∇a ∨ b\n⇒ ∇p; q ⇒ // p ⊃ q ⇒\n∇p ⇒ q // ⇒ p ⊃ q\n⇒ p // ⇒ ∇p";
    let (rules, whole) = findings(defined, "six");
    assert_eq!(names_of(&rules, "sound", true).len(), 3);
    assert_eq!(whole["connectives"], json!(["∇", "⊃"]));
    assert_eq!(findings("∘p, p, ¬p ⇒", "six").1["connectives"], json!(["¬", "∘"]));
    let scratch = Scratch::new();
    scratch.write("rules.six", defined);
    let derive =
        |definition| scratch.gsix(&["derive", "--calculus", "rules.six", definition, "q ⇒ p ⊃ q"]);
    derive("def x ⊃ y := y ∨ ¬∇x").exits(0).says("(rule_2)");
    derive("def x ⊃ y := y ∨ ¬x").exits(1).says("not derivable");
}

#[test]
fn the_manuals_calculus_and_its_derivation_do_what_it_says() {
    let page = read("docs/referee.md");
    let block = |language: &str, index: usize| {
        page.split(&format!("```{language}\n")).nth(index + 1).unwrap().split("```").next().unwrap()
    };
    let scratch = Scratch::new();
    scratch.write("kleene.six", block("text", 0));
    scratch.gsix(&["referee", "kleene.six", "--logic", "k3"]).exits(1).says(block("txt", 0));
    scratch.gsix(&["fmt", "kleene.six"]).exits(0).says(block("txt", 1));
    let import = |steps: &str| {
        let arguments = ["import", "-", "--logic", "k3", "--calculus", "kleene.six"];
        scratch.run("gsix", &arguments, steps.as_bytes())
    };
    let steps = block("text", 2);
    import(steps).exits(0).says("valid: ¬¬p ∧ q ⇒ p");
    import(&steps.replace("(¬¬⇒)", "(⇒¬¬)"))
        .exits(1)
        .says("step 2): expected a formula of the form `⇒ ¬¬α`");
    import(&steps.replace("(∧⇒)", "(∧L)")).exits(1).says("the given calculus has no rule (∧L)");
    import(&steps.replace("(∧⇒) 2", "(cut) 1, 2")).exits(1).says("the calculus has no cut");
}

#[test]
fn derivations_are_found_shown_and_imported_in_the_users_rules() {
    let scratch = Scratch::new();
    let tables = "values f, t; designated t\ntable ¬a\nf | t\nt | f\n";
    scratch.write("rules.six", format!("{tables}{AXIOMS}{CUT}"));
    let run =
        |arguments: &[&str]| scratch.gsix(&[arguments, &["--calculus", "rules.six"]].concat());
    let shown = run(&["prove", "--show", "¬¬p ⇒ p", "-o", "a.gsix"]).exits(0).says("(cut)").out;
    scratch.write("steps.txt", shown);
    run(&["import", "steps.txt", "-o", "b.gsix"]).exits(0);
    assert_eq!(scratch.read("a.gsix"), scratch.read("b.gsix"));
    run(&["derive", "¬¬p ⇒ p", "--cut-free"]).exits(1).says("not derivable");
    run(&["derive", "p ⇏ q"]).exits(0).says("countermodel: p = t, q = f");
    run(&["derive", "p ≈ p"]).exits(2).says("only sequents of formulas");
    run(&["derive", "p ⇒ p", "-o", "rules.six"]).exits(2).says("input");

    scratch.write("rules.six", NEGATION);
    run(&["derive", "p, ¬p ⇒"]).exits(0).says("so some rule is unsound");
    scratch.write("steps.txt", "1. p ⇒ p (id)\n2. p, ¬p ⇒ (left) 1");
    run(&["import", "steps.txt"]).exits(1).says("so some rule is unsound");
    scratch.write("rules.six", "twice: ⇒ A // ⇒ ¬¬A\nback: ⇒ ¬¬A // ⇒ A");
    scratch.gsix(&["prove", "p ⇒ ¬¬p", "-o", "six.gsix"]).exits(0);
    run(&["show", "six.gsix"]).exits(0).says("(twice)  ⇒ ¬¬A   from   ⇒ A");
    run(&["derive", "¬¬p ⇒ p ∧ p"]).exits(3).says("the search has not tried");
    run(&["show", "six.gsix", "--logic", "nonesuch"]).exits(2).says("no such logic");
    scratch
        .gsix(&["derive", "p ⇒ p", "--calculus", "nonesuch"])
        .exits(2)
        .says("no such calculus or file");
}

#[test]
fn what_is_open_when_time_runs_out_is_unknown() {
    referee(NEGATION, "classical", &["--timeout", "0"])
        .exits(3)
        .says("Time ran out for left and right.");
    referee("p ∧ q ⇒ p", "lukasiewicz20", &["--json"])
        .exits(1)
        .says(r#""cut_free_complete":false"#);
    let rules = "p, q ⇒ // p ∧ q ⇒\n⇒ p; ⇒ q // ⇒ p ∧ q";
    referee(rules, "lukasiewicz20", &[]).exits(3).says("too large for a generated calculus");
}

#[test]
fn bad_input_gets_its_reason() {
    let nine = "a, b, c, d, e, f, g, h, i ⇒";
    for (rules, logic, reason) in [
        ("# nothing", "six", "holds no rule"),
        ("p ⇏ q", "six", "expected a rule, found a denial"),
        ("p ≈ q // q ≈ p", "six", "expected only sequents in a rule, found `≈`"),
        ("{0}: p ⇒", "six", "expected no set of values"),
        ("p ⇒ p\nvalues 0, 1", "six", "expected no `values` line after a rule"),
        ("(∧L) Γ, p ∧ ⇒ Δ", "six", "expected a formula"),
        (nine, "six", "at most 8 variables"),
        (&format!("{}p ⇒", "¬".repeat(300)), "six", "at most 200 symbols"),
        (NEGATION, "ts", "α ⇒ α, but that is not valid"),
    ] {
        referee(rules, logic, &[]).exits(2).says(reason);
    }
}

#[test]
fn a_label_stays_text_in_a_page() {
    let page = referee("(<b>&) ⇒ p // ⇒ ¬p", "six", &["--format", "html"]).exits(1).out;
    assert_has(&page, "&lt;b&gt;&amp;");
    assert!(!page.contains("<b>&"));
}
