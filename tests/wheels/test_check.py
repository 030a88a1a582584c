"""`check`."""

import csv
import pickle

import gsix
import pytest
from conftest import REPOSITORY, pigeonhole


def test_the_conformance_suite_gives_its_expected_results():
    folder = REPOSITORY / "certs/conformance"
    with open(folder / "manifest.tsv", encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    assert len(rows) >= 120
    for row in rows:
        path = folder / row["file"]
        if path.parent.name == "accepted":
            found = gsix.check(path)
            assert (found.verdict, found.claim_id) == (row["verdict"], row["claim_id"])
            continue
        with pytest.raises(gsix.Rejected) as raised:
            gsix.check(path.read_bytes())
        assert row["reason"] in str(raised.value)
        assert isinstance(raised.value, gsix.Unchecked) == (path.parent.name == "unchecked")


def test_a_certificate_establishes_its_claim_and_no_other():
    data = gsix.prove("p, p -> q => q", logic="k3").certificate
    for given in [data, bytearray(data), memoryview(data)]:
        assert gsix.check(given, claim="p, p -> q => q", logic="k3").claim == "p, p → q ⇒ q"
    with pytest.raises(gsix.Rejected, match="found the opposite"):
        gsix.check(data, claim="p, p -> q =/> q", logic="k3")
    with pytest.raises(gsix.Rejected, match="found one of"):
        gsix.check(data, claim="p, p -> q => q", logic="lp")
    with pytest.raises(gsix.InputError, match="holds no claim"):
        gsix.check(data, claim="")
    with pytest.raises(gsix.InputError, match="goes with a claim"):
        gsix.check(data, logic="k3")


def test_like_the_checker_it_repairs_no_claim():
    with pytest.raises(gsix.ClaimSyntaxError, match="line 1"):
        gsix.check(gsix.prove("p => p").certificate, claim="p => p.")


def test_cut_is_rejected_on_request():
    data = gsix.prove(pigeonhole(4), engine="sat").certificate
    assert not gsix.check(data).cut_free
    with pytest.raises(gsix.Rejected, match="without cut"):
        gsix.check(data, cut_free=True)


def test_errors_keep_their_places_between_processes():
    with pytest.raises(gsix.Rejected, match="expected an array") as raised:
        gsix.check(b"not a certificate")
    assert pickle.loads(pickle.dumps(raised.value)).offset == 0
    with pytest.raises(gsix.ClaimSyntaxError) as raised:
        gsix.prove("p & => q")
    assert pickle.loads(pickle.dumps(raised.value)).column == 5


def test_explain_tells_how_the_checker_reads_a_text_or_a_file(tmp_path):
    text = "def a -> b := ~a | b\nn: p & q -> r => Lp\n"
    explained = gsix.explain(text)
    assert explained.startswith("line 2: n: (p ∧ q) → r ⇒ Lp\n")
    assert "variables: p, q, r, Lp\n" in explained and "`→`: line 1: def a → b" in explained
    (tmp_path / "a.six").write_text(text, encoding="utf-16")
    assert gsix.explain(tmp_path / "a.six") == explained
    with pytest.raises(gsix.ClaimSyntaxError, match="line 3, column 4: expected a formula"):
        gsix.explain(text + "p &")
