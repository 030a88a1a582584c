"""Comparing logics, and finding definitions."""

import os
import pickle
import pty
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import gsix
import pytest
from conftest import lukasiewicz, run

HARD = "(p <-> q) <-> ((q & r) <-> ~p)"


def confirmed(folders):
    lines = (run("gsix-check", one, "--claims", one / "claims.six").stdout for one in folders)
    return [len(some.splitlines()) for some in lines]


@pytest.mark.parametrize("format", ["text", "latex", "csv", "html", "json"])
@pytest.mark.parametrize("claims", [None, ["a: p, ~p =/> q", "∘p => p"]])
def test_a_comparison_is_the_commands(claims, format):
    options = ["--logic=k3", "--logic=lfi1", f"--format={format}", *(claims or [])]
    printed = run("gsix", "compare", *options).stdout.decode()
    assert gsix.compare(["k3", "lfi1"], claims).show(format) == printed


def test_a_table_has_answers_and_files():
    Path("own.six").write_text("a: p, ~p =/> q\n=> p -> p\n", encoding="utf-16")
    table = gsix.compare(["six", lukasiewicz(4), lukasiewicz(3)], Path("own.six"))
    assert table.logics == ("six", "the matrix", "the matrix-2")
    assert table.claims == ("a: p, ¬p ⇒ q", "⇒ p → p")
    first, second = table.rows()
    assert first["six"].countermodel == {"p": "b", "q": "0"} and second["six"] is None
    assert pickle.loads(pickle.dumps(first["the matrix"])).valid
    assert confirmed(table.save("out")) == [1, 2, 2]


def test_separations_have_both_certificates():
    found = gsix.compare(["classical", "k3"])
    assert (found[0].sequent, found[0].smallest) == ("⇒ p → p", True)
    assert found[0].proof.valid and found[0].refutation.countermodel == {"p": "n"}
    assert (found[1].sequent, found[1].smallest, found[1].searched) == (None, False, ((2, 40),))
    assert confirmed(found.save("out")) == [1, 1]


def test_each_kind_of_target_is_defined():
    own, half = lukasiewicz(3), Fraction(1, 2)
    targets = [lambda a: min(1, 2 * a), [0, 1, 1], {0: 0, half: 1, 1: 1}]
    assert {gsix.define(one, own).line for one in targets} == {"def f(a) := ¬a → a"}
    assert gsix.define(["0", "1", "1"], "lukasiewicz3", "¬,→").formula == "¬a → a"
    definition = gsix.define(gsix.formula("~~p & p", "k3"))
    assert definition and definition.answer.claim == "¬¬p ∧ p ≈ p"
    assert confirmed(definition.save("out")) == [1]


def test_what_is_not_definable_has_its_reason():
    closed = gsix.define("→", lukasiewicz(3))
    assert not closed and closed.closed_set == (Fraction(1, 2),) and closed.save("out") == []
    assert gsix.define("∨", "k3", ["∧"]).functions == 3
    unknown = gsix.define(HARD, "lukasiewicz16", "¬,→")
    assert unknown.definable is None and unknown.symbols > 5
    with pytest.raises(gsix.Undecided, match="passed its limit"):
        bool(unknown)


def test_timeouts_doubts_and_faults():
    with pytest.raises(gsix.TimedOut):
        gsix.define("∧", timeout=0)
    assert all(one.timed_out for one in gsix.compare(["k3", "lp"], timeout=0))
    assert next(gsix.compare(["k3"], "p => p", timeout=0).rows())["k3"].verdict == "unknown"
    with pytest.warns(gsix.ClaimWarning, match="none of the logics"):
        gsix.compare(["k3"], "=> □p")
    with pytest.raises(gsix.ClaimSyntaxError, match="expected a formula"):
        gsix.compare(["k3"], "p & => q")
    with pytest.raises(TypeError, match="a list of logics"):
        gsix.compare("k3")


def test_a_terminal_shows_progress():
    ours, theirs = pty.openpty()
    script = "import gsix; gsix.compare(['mbc'] * 64)"
    with subprocess.Popen([sys.executable, "-c", script], stderr=theirs) as process:
        os.close(theirs)
        shown = ""
        while "against mbc" not in shown:
            shown += os.read(ours, 4096).decode(errors="replace")
        assert process.poll() is None
        process.kill()
    os.close(ours)
