//! `gsix show`. The LaTeX, HTML, DOT and Coq are put to their own tools under `tests/python`.

use super::import::samples;
use crate::support::engines::SOLVER;
use crate::support::programs::{Run, Scratch};
use crate::support::{certify, claim, families, repository};
use gsix::Engine;
use gsix_check::Rule;
use std::collections::BTreeSet;

const FORMATS: [&str; 8] = ["text", "latex", "ebproof", "typst", "html", "dot", "json", "coq"];

fn show(certificate: &[u8], options: &[&str]) -> Run {
    Scratch::new().run("gsix", &[&["show", "-"], options].concat(), certificate)
}

type Set = BTreeSet<String>;

/// Each formula as a sequent of its own.
fn set(table: &gsix_check::Formulas, signed: impl IntoIterator<Item = gsix_check::Signed>) -> Set {
    signed.into_iter().map(|signed| table.print(&[signed], "⇒", usize::MAX)).collect()
}

/// Whether the lines are exactly Γ ∪ principal and each Γ ∪ added, for some context Γ.
fn is_instance(conclusion: &Set, principal: &Set, premises: &[&Set], added: &[Set]) -> bool {
    [conclusion.clone(), conclusion - principal].iter().any(|context| {
        premises.len() == added.len() && premises.iter().zip(added).all(|(p, a)| **p == context | a)
    })
}

#[test]
fn the_text_is_a_derivation_in_the_papers_own_rules() {
    for bytes in
        samples().into_iter().filter(|bytes| gsix_check::check(&bytes[..]).unwrap().is_valid())
    {
        let text = show(&bytes, &[]).exits(0).out;
        let (mut lines, mut cited) = (Vec::<Set>::new(), BTreeSet::new());
        for line in text.lines().filter(|line| !line.starts_with('#')) {
            let (sequent, reason) = line.split_once(". ").unwrap().1.rsplit_once("  (").unwrap();
            let (name, numbers) = reason.split_once(')').unwrap();
            let numbers =
                Vec::from_iter(numbers.split([' ', ',']).filter_map(|n| n.parse::<usize>().ok()));
            let premises = Vec::from_iter(numbers.iter().map(|n| &lines[n - 1]));
            let mut sequent = claim(sequent).sequent;
            let signed = Vec::from_iter(sequent.signed());
            let (table, own) = (&mut sequent.formulas, signed.iter().copied());
            let conclusion = set(table, own);
            let correct = match name {
                "def" => *premises[0] == conclusion,
                "id" => signed.len() == 2 && signed[0].opposite() == signed[1],
                "w" | "w⇒" | "⇒w" => {
                    premises[0].is_subset(&conclusion) && *premises[0] != conclusion
                }
                "cut" => premises[0].iter().filter_map(|f| f.strip_prefix("⇒ ")).any(|cut| {
                    let added = [format!("⇒ {cut}"), format!("{cut} ⇒")].map(|f| Set::from([f]));
                    is_instance(&conclusion, &Set::new(), &premises, &added)
                }),
                _ => signed.iter().any(|&principal| {
                    let rule = Rule::all().iter().find(|rule| rule.name == name).unwrap();
                    let Some(letters) = rule.letters(table, principal.formula()) else {
                        return false;
                    };
                    let added = rule.instances(letters, |node| table.intern(node)).unwrap();
                    let added =
                        Vec::from_iter(added.into_iter().map(|premise| set(table, premise)));
                    principal.side() == rule.side()
                        && is_instance(&conclusion, &set(table, [principal]), &premises, &added)
                }),
            };
            assert!(correct, "{line}\n{text}");
            cited.extend(numbers);
            lines.push(conclusion);
        }
        assert_eq!(cited, (1..lines.len()).collect(), "{text}");
    }
}

#[test]
fn a_shared_lemma_appears_once_and_idle_formulas_only_at_the_root() {
    let bytes =
        std::fs::read(repository().join("certs/conformance/accepted/lemma_and_weaken.gsix"));
    let text = show(&bytes.unwrap(), &["--width", "200"]).exits(0).says("(∨⇒) 3, 3").out;
    assert_eq!(text.matches("(∧⇒)").count(), 1);
    let text =
        Scratch::new().gsix(&["prove", "--show", "idle, p & q => p"]).exits(0).says("(w⇒) 3").out;
    assert_eq!(text.matches("idle").count(), 2);
}

#[test]
fn a_tree_is_drawn_where_it_fits() {
    let certificate = certify("p, q ⇒ p ∧ q", Engine::Auto);
    let tree = [
        "# valid: p, q => p & q  [3 steps, cut-free]",
        "# 5 lines: 3 inferences, 2 weakenings",
        " ------ (id)       ------ (id)",
        " p => p            q => q",
        "--------- (w=>)   --------- (w=>)",
        "p, q => p         p, q => q",
        "--------------------------- (=>&)",
        "       p, q => p & q\n",
    ];
    assert_eq!(show(certificate.bytes(), &["--ascii", "--width", "33"]).out, tree.join("\n"));
    show(certificate.bytes(), &["--ascii", "--width", "32"]).says("5. p, q => p & q   (=>&) 3, 4");
    for text in ["∘p, •q, Δr, ⊤ ∨ ⊥ ⇒ ∇¬(p ∧ r), q, r", "∘p, •q ⇏ Δr"] {
        assert!(Scratch::new().gsix(&["prove", "--show", "--ascii", text]).exits(0).out.is_ascii());
    }
}

#[test]
fn a_rejected_certificate_is_never_shown() {
    let bytes =
        std::fs::read(repository().join("certs/conformance/rejected/second_premise_unproved.gsix"))
            .unwrap();
    for format in FORMATS {
        let run = show(&bytes, &["--format", format]).exits(1).says("a step for the open goal");
        assert!(run.out.is_empty());
    }
}

#[test]
fn a_proof_too_large_for_a_view_gets_a_summary_and_shows_its_parts() {
    let large = certify(&families::pigeonhole(8), SOLVER);
    for format in &FORMATS[..6] {
        let run = show(large.bytes(), &["--format", format]).exits(0).says("a summary is shown");
        let summary = run.says("depth: ").out;
        assert!(summary.len() < 15_000);
        assert_eq!(summary.contains("lemma N"), *format != "html");
    }
    show(large.bytes(), &["--lemma", "1000"])
        .exits(0)
        .says("lemma 1000 only")
        .says("(lemma ")
        .says("(cut)");
    show(large.bytes(), &["--lemma", "0"]).exits(0).says("the main proof only");
    show(large.bytes(), &["--lemma", "9999999"]).exits(2).says("there is no lemma 9999999");

    let small = certify("p ∨ q ⇒ ¬(¬p ∧ ¬q)", Engine::Auto);
    show(small.bytes(), &["--summary"])
        .exits(0)
        .says("depth: 5\nuses of (id): 2\nuses of (∨⇒): 1\n");
    assert!(
        show(small.bytes(), &["--step", "4"]).exits(0).out.ends_with("p ∨ q ⇒ p, q   (∨⇒) 3, 4\n")
    );
    show(small.bytes(), &["--step", "0"]).exits(2).says("there is no step 0");
}
