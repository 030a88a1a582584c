//! Answers outside Six, shown and imported in their own logic.

use super::matrices::EXAMPLE;
use crate::support::programs::{Run, Scratch};
use crate::support::{assert_has, read};
use gsix::{Connective, Format, Logic, Options, Reading, Statement, Style};

/// No formula tells a from b.
const WITHOUT_SEPARATORS: &str = "values = ['o', 'a', 'b', 'i']\ndesignated = ['i']\n[connectives]\n\
    and = [['o', 'o', 'o', 'o'], ['o', 'a', 'o', 'a'], ['o', 'o', 'b', 'b'], ['o', 'a', 'b', 'i']]";

fn lines(text: &str) -> Vec<&str> {
    let is_numbered =
        |line: &&str| line.split_once(". ").is_some_and(|(n, _)| n.trim().parse::<u32>().is_ok());
    text.lines().filter(is_numbered).collect()
}

fn in_matrix(matrix: &str, arguments: &[&str]) -> Run {
    let scratch = Scratch::new();
    scratch.write("m.toml", matrix);
    scratch.gsix(&[arguments, &["--logic", "m.toml"]].concat())
}

fn import(text: &str, options: &[&str]) -> Run {
    Scratch::new().run("gsix", &[&["import", "-"], options].concat(), text.as_bytes())
}

/// Returns what was shown, once it has been imported as the same claim with no option.
fn read_back(arguments: &[&str]) -> String {
    let scratch = Scratch::new();
    scratch.write("m.toml", EXAMPLE);
    let text =
        scratch.gsix(&[&["prove", "--compact", "-o", "a.gsix"], arguments].concat()).exits(0).out;
    scratch.run("gsix", &["import", "-", "-o", "b.gsix"], text.as_bytes()).exits(0);
    let checked = scratch.check(&["a.gsix", "b.gsix", "--json"]).exits(0).json();
    assert_eq!(checked[0]["claim_id"], checked[1]["claim_id"], "{text}");
    text
}

#[test]
fn a_short_proof_is_shown_in_the_users_symbols_with_what_stands_behind_it() {
    for (logic, claim, most) in [
        ("k3", "p, p -> q => q", 4),
        ("lukasiewicz3", "=> p -> (q -> p)", 6),
        ("m.toml", "=> p -> (q -> p)", 6),
    ] {
        let text = read_back(&["--logic", logic, claim]);
        assert!((1..=most).contains(&lines(&text).len()) && !text.contains(['∇', 'Δ']), "{text}");
        assert_has(&text, "The prover has validated these lines");
        assert_has(&text, "(id)");
    }
    let run = |options: &[&str]| {
        Scratch::new()
            .gsix(&[&["prove", "--logic", "k3", "p, p -> q => q"], options].concat())
            .exits(0)
    };
    let digest = run(&["--json"]).json()[0]["digest"].as_str().unwrap().to_string();
    run(&["--show"])
        .says("The checker has accepted the verdict")
        .says(&digest)
        .says("#   (→⇒)  α → β ⇒   from");
    let of_certificate =
        run(&["--show", "--calculus", "gsix"]).says("stands for: Δp, Δ(¬p ∨ q) ⇒ Δq");
    assert!(!of_certificate.out.contains("validated"));
}

#[test]
fn every_view_is_in_the_users_logic_and_the_exports_stay_the_certificates() {
    let scratch = Scratch::new();
    scratch.write("a.six", scratch.gsix(&["fmt", "--logic", "lukasiewicz3", "a: => p -> p"]).out);
    scratch.gsix(&["prove", "a.six", "-o", "a.gsix"]).exits(0);
    let show = |options: &[&str]| {
        scratch.gsix(&[&["show", "a.gsix", "--claims", "a.six"], options].concat()).exits(0)
    };
    for format in ["text", "latex", "ebproof", "typst", "html", "dot"] {
        let own = show(&["--format", format]).says("Rules used").says("lukasiewicz3").out;
        assert!(!own.contains('∇') && !own.contains("nabla"), "{own}");
        let of_certificate = show(&["--format", format, "--calculus", "gsix"]).out;
        assert!(of_certificate.contains('∇') || of_certificate.contains("nabla"));
    }
    assert_eq!(
        show(&["--format", "json"]).out,
        scratch.gsix(&["show", "a.gsix", "--format", "json"]).out
    );
    show(&["--summary"]).says("uses of (id)");
    show(&["--step", "2"]).says("the certificate's step 2");
    show(&["--line", "1"]).says("1. p ⇒ p").says("subproof of line 1");
}

#[test]
fn signs_are_sets_where_there_is_no_streamlined_calculus() {
    assert_has(read_back(&["--logic", "st", "p, p -> q => q"]), "set-signed calculus of st");
    for options in [&[][..], &["--ascii"]] {
        let text =
            read_back(&[&["--logic", "lukasiewicz16", "=> p -> (q -> p)"], options].concat());
        assert_has(text.replace("...", "…"), "{4/5 … 1}: q");
    }
    let run = in_matrix(WITHOUT_SEPARATORS, &["prove", "--compact", "p & q => p", "p & q = q & p"]);
    assert_eq!(
        lines(&run.exits(0).says("set-signed").says("(cases)").out)[1],
        "2. p ∧ q ⇒ p   (∧⇒) 1"
    );
    let listed = in_matrix(WITHOUT_SEPARATORS, &["calculus", "--json"]).exits(0).json();
    assert!(listed.len() >= 2 && listed.iter().all(|rule| rule["sound"] == true));
}

#[test]
fn separators_are_unary_connectives_whichever_the_claim_has() {
    for claim in ["p -> q, q -> r => p -> r", "p -> q, ~q => ~p"] {
        assert_has(read_back(&["--logic", "k3", claim]), "(→⇒)  α → β ⇒   from   β ⇒;  ¬α ⇒");
    }
}

#[test]
fn a_matrix_with_choices_gets_two_sided_rules() {
    let text = read_back(&["--logic", "mbc", "∘p, p, ~p => q"]);
    assert_has(&text, "(∘⇒)  ∘α ⇒   from   ⇒ α;  ⇒ ¬α");
    assert!(!text.contains('{'), "{text}");
}

#[test]
fn definitions_equations_and_named_values_are_read_back() {
    let text = read_back(&["--logic", "k3", "def nand(a, b) := ~(a & b)", "~p => nand(p, q)"]);
    assert_has(&text, "logic k3\ndef nand(a, b) := ¬(a ∧ b)\n");
    assert!(lines(&text).last().unwrap().contains("¬p ⇒ nand(p, q)   (def)"), "{text}");
    // Without a name, a logic's connectives are its definitions.
    let text = read_back(&["values 0, b, 1", "def nand(a, b) := ~(a & b)", "~p => nand(p, q)"]);
    assert_has(text, "(⇒nand)");
    for logic in ["k3", "fde", "m.toml"] {
        read_back(&["--logic", logic, "def ~a := ~~~a", "~~p => p"]);
        read_back(&["--logic", logic, "p = q; q = r // ~p = ~r"]);
    }
    assert_has(
        read_back(&["--logic", "lukasiewicz3", "p -> p = \"1\""]),
        "logic lukasiewicz3 with tables",
    );
    assert_has(read_back(&["--logic", "lp", "∘p, p, ~p => bot"]), "(∘⇒)  ∘α ⇒   from   ⇒ α;  ⇒ ¬α");
    assert_has(read_back(&["--logic", "ts", "p => p // p <=> p"]), "(cases)");
}

#[test]
fn the_definition_that_an_order_rests_on_is_shown_and_read_back() {
    let text = read_back(&["--logic", "fde", "def a & b := a", "p <= q"]);
    assert_has(&text, "logic fde\ndef a ∧ b := a\n");
}

#[test]
fn a_typed_derivation_is_validated_and_a_wrong_line_is_named() {
    let typed = read("docs/views.md")
        .split("```text\n")
        .find(|block| block.starts_with("logic"))
        .unwrap()
        .to_string();
    let typed = typed.split("```").next().unwrap();
    import(typed, &[]).exits(0).says("valid: ∘p, p, ¬p ⇒ q");
    let streamlined =
        "1. p => p (id)\n2. p, ~p => (~=>) 1\n3. q => q (id)\n4. p, p -> q => q (->=>) 2, 3";
    import(streamlined, &["--logic", "k3"]).exits(0).says("valid: p, p → q ⇒ q");
    import(streamlined, &["--logic", "lp"]).exits(1).says("line 2 (step 2)");
    for (from, to, reason) in [
        ("3. q => q", "3. q => p", "line 3 (step 3): expected a formula on both sides"),
        ("(->=>) 2, 3", "(->=>) 2", "line 4 (step 4): expected 2 premises"),
        ("(->=>) 2, 3", "(->=>) 2, 5", "no earlier step has the number 5"),
        ("(->=>)", "(=>->)", "line 4 (step 4): expected 1 premises"),
        ("(->=>)", "(mp)", "there is no rule (mp)"),
        ("(->=>)", "(cut)", "the calculus has no cut"),
        ("(->=>) 2, 3", "(w) 2", "it drops `¬p ⇒`"),
        ("p -> q => q", "q -> p => q", "expected the premises of (→⇒) on `q → p ⇒` to add"),
        ("p, p -> q => q", "p -> q = q", "expected (cases)"),
    ] {
        import(&streamlined.replace(from, to), &["--logic", "k3"]).exits(1).says(reason);
    }
    for (from, to, exit, reason) in [
        ("{t, tI}", "{t, tI, I}", 1, "no premise excludes the values (I) for the operands of `¬p`"),
        ("{t, tI}", "{tI}", 1, "line 4 (step 3): no premise excludes the values (t)"),
        ("{t, tI}", "{t, u}", 1, "expected a value of mbc, found \"u\""),
        ("{t, tI}: p,", "{t, tI}: p &,", 2, "expected a formula"),
        ("=> q", "=/> q", 2, "has `⇒`, not `⇏`"),
        ("mbc", "mbd", 2, "line 1: there is no such logic"),
    ] {
        import(&typed.replace(from, to), &[]).exits(exit).says(reason);
    }
    import(typed, &["--logic", "mci"]).exits(2).says("not the logic that was chosen");
    let cases = read_back(&["--logic", "fde", "p & q = q & p"]);
    import(&cases.replace("(cases) 4, ", "(cases) "), &[])
        .exits(1)
        .says("a line for the case `p ∧ q ⇒ q ∧ p`");
}

#[test]
fn a_view_without_a_derivation_names_the_limit_that_it_met() {
    let long = format!("{}p => p", "~~".repeat(4500));
    let run = Scratch::new().gsix(&["prove", "--show", "--logic", "k3", &long]).exits(0);
    let run = run.says("valid: ").says("# digest: ");
    assert!(
        lines(&run.says("No derivation is shown, since the derivation passes 4000 lines").out)
            .is_empty()
    );
}

#[test]
fn a_short_derivation_is_shown_however_large_the_unused_premises_are() {
    let unused = Vec::from_iter((0..600).map(|k| format!("(a{k} -> b{k} | ~c{k})"))).join(", ");
    let scratch = Scratch::new();
    scratch.write("a.six", format!("{unused}, p, p -> q => q"));
    for logic in ["k3", "lukasiewicz5", "mbc"] {
        let run = scratch.gsix(&["prove", "a.six", "--compact", "--logic", logic]).exits(0);
        assert!((3..=7).contains(&lines(&run.out).len()), "{logic}");
        for format in ["latex", "typst", "html"] {
            let run =
                scratch.gsix(&["show", "a.six", "--format", format, "--logic", logic]).exits(0);
            assert!(!run.says("These rules are used").out.contains("is left out"), "{logic}");
        }
    }
}

#[test]
fn derive_gives_up_in_time() {
    let steps = Vec::from_iter((0..12).map(|k| format!("(p{k} -> p{}) ->", k + 1))).join(" ");
    let claim = format!("=> {steps} (p0 -> p12)");
    let run = Scratch::new().gsix(&[
        "derive",
        "--logic",
        "lukasiewicz32",
        &claim,
        "--timeout",
        "0",
        "--json",
    ]);
    assert!(run.exits(3).json()[0]["derivable"].is_null());
    Scratch::new().gsix(&["derive", "p => p", "--timeout", "0"]).exits(3).says("unknown: p ⇒ p");
}

#[test]
fn a_countermodel_is_drawn_on_the_order_of_the_users_values() {
    let drawn = |logic: Logic, claim| {
        let answer = Reading::new(logic)
            .unwrap()
            .statement(claim)
            .unwrap()
            .prove(&Options::default())
            .unwrap();
        let [html, text] =
            [Format::Html, Format::Text].map(|to| answer.show(to, &Style::default()).unwrap());
        let values =
            html.split("data-value=\"").skip(1).map(|rest| rest.split_once("</").unwrap().0);
        (Vec::from_iter(values).join(" ").replace("\">", ":"), html.matches("<line ").count(), text)
    };
    let named = |name| Logic::named(name).unwrap();
    let (values, lines, _) = drawn(named("fde"), "p, ~p =/> q");
    assert_eq!((&*values, lines), ("F:q N: B:p T:", 4));
    let (values, lines, text) = drawn(named("k3"), "=/> p -> p");
    assert_eq!((&*values, lines, text.contains('∇')), ("0: n:p 1:", 2, false));
    assert_eq!(drawn(named("mbc"), "p, ~p =/> q").0, "");
    let (values, _, text) =
        drawn(Logic::from_matrix("m.toml", EXAMPLE.as_bytes()).unwrap(), "=/> (p -> ~p) -> ~p");
    assert!(values.is_empty() && !text.contains(", n, ") && !text.contains(":="), "{text}");
    import(&text, &[]).exits(0).says("invalid");
}

#[test]
fn the_library_takes_a_logic_as_data_and_gives_its_tables_and_countermodels() {
    let names = |text: &str| Vec::from_iter(text.split(' ').map(String::from));
    let table = |name, arity, cells: &str| {
        Connective::new(name, arity, names(cells).into_iter().map(|cell| vec![cell]).collect())
    };
    let make = |all: &[Connective]| {
        Logic::from_tables(&names("0 1/2 1"), [&names("1"); 2].map(|set| &set[..]), all)
    };
    let logic = make(&[table("→", 2, "1 1 1 1/2 1 1 0 1/2 1"), table("¬", 1, "1 1/2 0")]).unwrap();
    let of_file = Logic::from_matrix("m.toml", EXAMPLE.as_bytes()).unwrap();
    let read =
        |logic: &Logic| Reading::new(logic.clone()).unwrap().statement("p -> q =/> ~p").unwrap();
    assert_eq!(read(&logic).claim().sequent.claim_id(), read(&of_file).claim().sequent.claim_id());
    assert_has(make(&[table("¬", 1, "1 0")]).unwrap_err().to_string(), "expected 3 cells, found 2");
    assert_has(
        make(&[table("¬", 1, "1 2 0")]).unwrap_err().to_string(),
        "\"2\" is not among the values",
    );
    assert_has(logic.show(Format::Text).unwrap(), "(⇒→)   ⇒ α → β   from   α ⇒ β;  ¬β ⇒ ¬α");

    let statement = Statement::from_claims_file(&read(&logic).claims_file(), &logic).unwrap();
    let all = statement.prove(&Options::default()).unwrap().countermodels();
    assert_eq!(all.valuations, ["1 1", "1/2 1/2", "1/2 1"].map(names));
    let table = Reading::new(logic).unwrap().truth_table("p -> q, ~q").unwrap();
    assert_eq!(table.row(&[("q", "0"), ("p", "1/2")]).unwrap().values, ["1/2", "1"].map(names));
    assert_has(table.row(&[("p", "n")]).unwrap_err().to_string(), "one of the values 0, 1/2, 1");

    let typed = "values f, t; designated t\ntable ¬a\n f | t\n t | f\np ⇒ (";
    assert_eq!(Reading::default().logic_of(typed).connectives(), [("¬".into(), 1)]);
}
