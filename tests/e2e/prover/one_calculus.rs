//! Every view of a logic uses the rules that `gsix calculus` lists for it.

use crate::support::matrices::{Tables, sequent_text};
use crate::support::programs::Scratch;
use crate::support::repository;
use fastrand::Rng;
use std::collections::BTreeSet;

fn single_spaced(line: &str) -> String {
    Vec::from_iter(line.split_whitespace()).join(" ")
}

/// The rules that the views in this text say they use, without the axiom.
fn rules_used(views: &str) -> BTreeSet<String> {
    let rules = views.lines().filter_map(|line| line.strip_prefix("#   "));
    rules
        .filter(|rule| rule.starts_with('(') && rule.contains('α') && !rule.starts_with("(id)"))
        .map(single_spaced)
        .collect()
}

/// Returns how many rules the views of the claims use.
fn assert_one_calculus(scratch: &Scratch, logic: &str, claims: &str) -> usize {
    scratch.write("claims.six", claims);
    let run =
        |arguments: &[&str]| scratch.gsix(&[arguments, &["--logic", logic]].concat()).exits(0).out;
    let listing = run(&["calculus"]);
    assert!(!listing.contains("UNSOUND"), "{listing}");
    let listed = listing.lines().filter_map(|line| line.strip_suffix("[sound]"));
    let listed = BTreeSet::from_iter(listed.map(single_spaced));
    let shown = rules_used(&run(&["prove", "claims.six", "--show"]));
    assert_eq!(shown, rules_used(&run(&["derive", "claims.six"])), "{logic}");
    assert_eq!(shown.difference(&listed).next(), None, "{listing}");
    shown.len()
}

#[test]
fn the_named_logics_have_one_calculus_each() {
    let claims = "p & q => q & p\np | q => q | p\n(p -> q) & ~r => ~r & (p -> q)\n\
                  p -> (q & r) => p -> (r & q)";
    for logic in ["k3", "lp", "lukasiewicz3", "lukasiewicz5", "goedel3", "goedel4", "mbc", "mci"] {
        assert!(assert_one_calculus(&Scratch::new(), logic, claims) >= 4, "{logic}");
    }
}

/// A valid claim without a derivation would end the command with an internal error.
#[test]
fn random_matrices_have_one_complete_calculus_each_with_choices_too() {
    let mut two_sided_with_choices = 0;
    for seed in 0..60 {
        let mut rng = Rng::with_seed(seed);
        let has_choices = seed % 2 == 1;
        let tables = Tables::random(&mut rng, 2 + seed as usize % 3, &[1, 1, 2], has_choices);
        let claims = String::from_iter((0..40).map(|_| {
            let sequent = tables.random_sequent(&mut rng);
            sequent_text(&sequent, if tables.is_refutable(&sequent) { "⇏" } else { "⇒" }) + "\n"
        }));
        let scratch = Scratch::new();
        scratch.write("m.toml", tables.toml());
        assert_one_calculus(&scratch, "m.toml", &claims);
        let listing = scratch.gsix(&["calculus", "--logic", "m.toml"]).out;
        two_sided_with_choices += usize::from(has_choices && listing.contains("streamlined"));
    }
    assert!(two_sided_with_choices >= 10, "{two_sided_with_choices}");
}

#[test]
fn an_inequality_is_derived_through_the_filters() {
    let run = Scratch::new().gsix(&["derive", "--logic", "goedel9", "p & q <= p", "--compact"]);
    let text = run.exits(0).says("(cases)").out;
    // The chain has eight proper filters, and each takes an axiom and one rule.
    assert!(text.contains("# 17 lines"), "{text}");
    assert!(!text.contains("{1/2}"), "{text}");
}

/// The files are what a release with other rules has printed.
#[test]
fn what_an_earlier_release_has_shown_still_imports() {
    let folder = repository().join("tests/e2e/prover/data/earlier_views");
    let mut count = 0;
    for entry in std::fs::read_dir(folder).unwrap() {
        let text = std::fs::read_to_string(entry.unwrap().path()).unwrap();
        let verdict = text.split(['[', '\n']).next().unwrap().trim();
        let run = Scratch::new().run("gsix", &["import", "-"], text.as_bytes());
        run.exits(0).says(&verdict.replace("=>", "⇒").replace("->", "→"));
        count += 1;
    }
    assert!(count >= 10);
}
