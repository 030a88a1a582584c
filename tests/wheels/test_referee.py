"""Refereeing a calculus."""

import pickle

import gsix
import pytest
from conftest import run

RULES = """
(¬L) Γ ⇒ Δ, α // Γ, ¬α ⇒ Δ
(¬R) Γ, α ⇒ Δ // Γ ⇒ Δ, ¬α
"""


def test_the_report_is_the_commands_and_the_checker_confirms_its_findings(tmp_path):
    path = tmp_path / "a.six"
    path.write_text(RULES, encoding="utf-8")
    review = gsix.referee(path, "classical")
    assert review and review.cut_free_complete and review.witness is None
    assert str(review) == run("gsix", "referee", path, "--logic=classical").stdout.decode()
    assert [(rule.name, rule.sound, rule.invertible) for rule in review.rules] == [
        ("¬L", True, True),
        ("¬R", True, True),
    ]
    [folder] = review.save(tmp_path / "proofs")
    checked = run("gsix-check", folder, "--claims", folder / "claims.six")
    assert checked.stdout.count(b"establishes") == 4


def test_an_unsound_rule_and_a_gap_come_with_their_answers():
    review = gsix.referee(RULES, "lp")
    assert not review
    assert review.rules[0].soundness.countermodel == {"α": "b"}
    gap = gsix.referee("=> p // ~p =>", "classical")
    assert (gap.cut_free_complete, gap.complete_with_cut) == (False, False)
    witness = pickle.loads(pickle.dumps(gap.witness))
    assert witness.valid and not gsix.prove(witness.claim, gap.countermatrix.matrix).valid
    with pytest.raises(gsix.Undecided, match="unknown"):
        bool(gsix.referee(RULES, "classical", timeout=0))


def test_a_derivation_is_shown_and_checked_in_the_rules():
    rules = gsix.Rules(RULES, "classical")
    shown = gsix.prove("~~p => p", "classical").show(calculus=rules)
    assert "(¬R) 1" in shown and rules.check(shown).claim == "¬¬p ⇒ p"
    with pytest.raises(gsix.Rejected, match=r"no rule \(¬X\)"):
        rules.check(shown.replace("(¬R)", "(¬X)"))
    with pytest.raises(TypeError, match="expected a calculus"):
        gsix.prove("p => p").show(calculus=3)
