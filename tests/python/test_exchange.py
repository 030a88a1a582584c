"""The Rust programs against the second implementation, the CDDL, and their own other forms."""

import dataclasses
import json
import re

import cbor2
import pycddl
import pytest
from checker import NoVerdict, Rejected, check
from conftest import REPOSITORY, conformance_suite, pigeonhole
from producer import certify, show
from test_second_implementation import random_sequents


def assert_same_findings(ours, data):
    theirs = dataclasses.asdict(check(data))
    assert ours["verdict"] == ("valid" if theirs.pop("valid") else "invalid")
    assert {key: ours.get(key) for key in theirs} == theirs


@pytest.fixture(scope="module")
def random_certificates(programs, tmp_path_factory):
    claims = [show(left, right, True) for left, right in random_sequents(500)]
    text = "\n".join([*claims, pigeonhole(5)]).encode()
    folders = [tmp_path_factory.mktemp(engine) for engine in ("cut-free", "sat")]
    for engine, folder in zip(("cut-free", "sat"), folders, strict=True):
        programs.run(
            "gsix", "prove", "-", "--engine", engine, "--out-dir", folder, stdin=text, exits=(1,)
        )
    return [path for folder in folders for path in sorted(folder.iterdir())]


def test_both_checkers_agree_on_the_conformance_suite(programs):
    for path, row in conformance_suite():
        (ours,) = programs.json("gsix-check", path, exits=(int(row["exit"]),))
        if row["exit"] == "0":
            assert_same_findings(ours, path.read_bytes())
        else:
            with pytest.raises(Rejected if row["exit"] == "1" else NoVerdict, match=r"\w"):
                check(path.read_bytes())
            assert row["reason"] in ours["error"]


def test_both_checkers_agree_on_random_certificates(programs, random_certificates):
    findings = programs.json("gsix-check", *random_certificates)
    for ours, path in zip(findings, random_certificates, strict=True):
        assert_same_findings(ours, path.read_bytes())
    assert len({(ours["verdict"], ours["cut_free"]) for ours in findings}) == 3


@pytest.mark.parametrize("with_cut", [False, True])
def test_the_python_producers_certificates_establish_their_claims(programs, tmp_path, with_cut):
    claims = []
    for index, (left, right) in enumerate(random_sequents(300)):
        data = certify(left, right, with_cut=with_cut)
        (tmp_path / f"{index}.gsix").write_bytes(data)
        claims.append(show(left, right, check(data).valid))
    arguments = (tmp_path, "--matrix", "--claims", "-")
    findings = programs.json("gsix-check", *arguments, stdin="\n".join(claims).encode())
    assert any(not line["cut_free"] for line in findings) == with_cut


def test_certificates_follow_the_cddl(random_certificates):
    spec = (REPOSITORY / "SPEC.md").read_text(encoding="utf-8")
    schema = pycddl.Schema(re.search(r"```cddl\n(.*?)```", spec, re.DOTALL)[1])
    suite = {path.stem: (path, row) for path, row in conformance_suite()}
    for path in [path for path, row in suite.values() if row["exit"] == "0"] + random_certificates:
        schema.validate_cbor(path.read_bytes())
    misshapen = re.compile("^unknown_|^(node|step|evidence)_too_long|wrong_format_name|version_0")
    faults = [fault for fault in suite if misshapen.search(fault)]
    assert len(faults) == 10
    for fault in faults:
        data = suite[fault][0].read_bytes()
        assert isinstance(cbor2.loads(data), list)
        with pytest.raises(pycddl.ValidationError, match="expected"):
            schema.validate_cbor(data)


def test_json_and_text_go_there_and_back(programs, proved):
    def imported(text):
        return programs.run("gsix", "import", "-", "-o", "-", stdin=text.encode())

    with_cuts = programs.prove(pigeonhole(4), "--engine", "sat")
    assert not check(with_cuts).cut_free
    for data in [with_cuts, *(one for some in proved.values() for one in some)]:
        form = programs.show(data, "--format", "json")
        assert imported(form) == data
        again = imported(programs.show(data))
        programs.run("gsix-check", "-", "--claim", json.loads(form)["claim"], stdin=again)
