"""Finding a matrix."""

import pickle

import gsix
import pytest
from conftest import run

AXIOMS = "ponens: p, p -> q => q\nsimplification: => p -> (q -> p)\n"
HARD = "p, p → q ⇒ q\n⇒ (p → q) → ((q → ((r → p) → s)) → (p → s))\n⇏ p → (q → p)"


def test_the_result_is_the_commands_and_its_matrix_is_a_logic(tmp_path):
    claims = tmp_path / "a.six"
    claims.write_text(AXIOMS + "identity: =/> p -> p")
    found = gsix.find(claims)
    assert found and str(found) == run("gsix", "find", claims).stdout.decode()
    [matrix] = found.matrices
    assert [one.valid for one in gsix.prove_all(claims, matrix)] == [True, True, False]
    assert all(pickle.loads(pickle.dumps(found.answers)))
    [folder] = found.save(tmp_path / "out")
    checked = run("gsix-check", folder, "--claims", folder / "claims.six", "--strict")
    assert len(checked.stdout.splitlines()) == 3


def test_independence_has_a_search_for_each_claim_and_makes_an_appendix():
    found = gsix.find(AXIOMS, independent=True)
    sizes = {search.denied: search.size for search in found.searches}
    assert sizes == {"ponens": 2, "simplification": 2}
    assert "Independence of ponens" in gsix.show(found.answers, verdicts=True)


def test_a_logic_keeps_its_tables():
    found = gsix.find("p, p * q => q\n=> p * p", "k3", all=True)
    assert len(found.matrices) > 1
    assert {matrix.values for matrix in found.matrices} == {("0", "n", "1")}


def test_none_is_false_and_out_of_time_is_undecided():
    assert not gsix.find(HARD, max_values=3)
    with pytest.raises(gsix.Undecided, match="time ran out"):
        bool(gsix.find(HARD, timeout=0))
    with pytest.raises(gsix.InputError, match="2 to 64 values"):
        gsix.find(HARD, max_values=1)
