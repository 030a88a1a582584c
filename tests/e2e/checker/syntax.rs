//! The claim grammar.

use crate::support::oracle::{WITH_CONSTANTS, random_claims};
use crate::support::{assert_has, claim, read};
use gsix_check::Claim;

fn printed(text: &str) -> String {
    let claim = claim(text);
    claim.sequent.statement(claim.valid)
}

#[test]
fn every_spelling_in_the_specification_is_read() {
    let spec = read("SPEC.md");
    let rows = spec.lines().skip_while(|line| !line.starts_with("| Symbol |")).skip(2);
    let mut count = 0;
    for row in rows.take_while(|line| !line.is_empty()) {
        let symbol = row.split(' ').nth(1).unwrap();
        let template = match symbol {
            "∧" | "∨" => "p # q ⇒",
            "⊤" | "⊥" | "∅" => "# ⇒",
            "⇒" | "⇏" | "⇔" | "⇎" | "≈" | "≉" | "≤" | "≰" => {
                "values 0, b, 1\np # q"
            }
            "//" => "p ⇒ # q ⇒",
            ":=" => "def c # p\nc ⇒",
            "∼" | "→" | "↔" | "⊃" => "def a @ b := a ∧ ¬b\np # q ⇒",
            _ => "# p ⇒",
        };
        let written = |spelling: &str| template.replace('#', spelling).replace('@', symbol);
        for spelling in row.split('`').skip(1).step_by(2) {
            assert_eq!(printed(&written(&spelling.replace(r"\|", "|"))), printed(&written(symbol)));
            count += 1;
        }
    }
    assert_eq!(count, 107);
}

#[test]
fn prefixes_bind_tightest_then_conjunction_and_both_associate_to_the_left() {
    assert_eq!(printed("~p & <>q | r & s & t | u =>"), "(¬p ∧ ∇q) ∨ (r ∧ s ∧ t) ∨ u ⇒");
    assert_eq!(printed("(p & q) & r, p & (q & r) =>"), "p ∧ q ∧ r, p ∧ (q ∧ r) ⇒");
    assert_eq!(printed("p|q|-~~(p)"), "p ∨ q ⇒ ¬¬p");
    assert_eq!(
        printed("notp, not p, Δp, top_1, α'', p, p => # p"),
        "notp, ¬p, Δp, top_1, α'', p ⇒"
    );
}

#[test]
fn printing_restores_abbreviations_and_stays_linear() {
    assert_eq!(printed("¬∇(p ∧ ¬p), ¬¬∇(q ∧ ¬q), ¬∇¬r, ¬∇(¬p ∧ p) ⇒"), "∘p, •q, Δr, ¬∇(¬p ∧ p) ⇒");
    for prefix in ["∘", "•", "Δ∘", "¬∇∘", "∇•", "¬∇•", "Δ•", "¬∘¬"] {
        let text = format!("⇒ {}p", prefix.repeat(1000));
        assert!(printed(&text).len() <= 2 * text.len(), "{prefix}");
        assert_eq!(claim(&printed(&text)).sequent.claim_id(), claim(&text).sequent.claim_id());
    }
}

#[test]
fn a_fault_is_reported_at_its_column() {
    for (text, column, reason) in [
        ("p, => q", 4, "expected a formula, found `=>`"),
        ("p => q,", 8, "expected a formula, found the end of the line"),
        ("¬p q => r", 4, "a connective, a comma or an arrow, found `q`"),
        ("p => (q", 8, "a connective or `)`"),
        ("p => q)", 7, "the end of the line, found `)`"),
        ("p → q => r", 3, "Six has no implication"),
        ("p => \u{202E}q", 6, r"found `\u{202e}q`"),
        (r"p \foo q => r", 3, r"found `\foo`"),
        ("  : p => p", 3, "expected a name"),
        ("-a: p => p", 1, "expected a name"),
    ] {
        let error = text.parse::<Claim>().unwrap_err();
        assert_eq!(error.column, column, "{text}");
        assert_has(error.message, reason);
    }
}

#[test]
fn the_claim_id_tells_sequents_apart_and_ignores_order() {
    let id = |text| claim(text).sequent.claim_id();
    assert_eq!(id("p, q ⇒ r, s"), id("n: q, p, q ⇏ s, r"));
    let all = "⇒;p ⇒;⇒ p;q ⇒;p, q ⇒;p ⇒ q;q ⇒ p;p ∧ q ⇒;q ∧ p ⇒;p ∨ q ⇒;¬p ⇒;∇p ⇒;⊤ ⇒;⊥ ⇒";
    assert_eq!(std::collections::HashSet::<_>::from_iter(all.split(';').map(id)).len(), 14);
}

#[test]
fn printing_then_parsing_gives_the_same_claim() {
    for text in random_claims(4, 5, WITH_CONSTANTS).take(3000) {
        let original = claim(&text);
        let printed = original.sequent.statement(original.valid);
        let again = claim(&printed);
        assert_eq!(
            (again.sequent.claim_id(), again.valid),
            (original.sequent.claim_id(), original.valid)
        );
        assert_eq!(again.sequent.statement(again.valid), printed);
    }
}

#[test]
fn what_is_parsed_has_the_truth_table_of_what_was_written() {
    for text in random_claims(6, 3, WITH_CONSTANTS).take(500) {
        let claim = claim(&text);
        assert_eq!(claim.sequent.holds_in_truth_table().unwrap(), claim.valid, "{text}");
    }
}
