"""One document of several answers."""

import gsix
import pytest
from conftest import run

CLAIMS = "first: p & q => p\nsecond: p =/> q\n"


@pytest.mark.parametrize("format", ["text", "latex", "typst", "html"])
@pytest.mark.parametrize("verdicts", [False, True])
def test_the_appendix_is_the_commands(tmp_path, format, verdicts):
    claims, proofs = tmp_path / "claims.six", tmp_path / "proofs"
    claims.write_text(CLAIMS)
    run("gsix", "prove", claims, "--out-dir", proofs)
    options = ["--format", format, *(["--verdicts"] if verdicts else [])]
    printed = run("gsix", "show", proofs, "--claims", claims, *options).stdout.decode()
    assert gsix.show(gsix.prove_all(CLAIMS), format, verdicts=verdicts) == printed


def test_only_decided_answers_are_shown():
    with pytest.raises(TypeError, match="expected an Answer, found str"):
        gsix.show(["p => p"])
    with pytest.raises(gsix.InputError, match="nothing to show"):
        gsix.show([])
