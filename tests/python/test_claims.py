"""The second reader of claims files, against SPEC.md and against the Rust reader."""

import itertools
import json
import random
import subprocess
import sys

import checker
import claim_unfolding
import claims
import pytest
from claims import Claim, Refused, read_claims
from conftest import REPOSITORY
from random_claims import SPELLINGS, damaged_file, random_file

CERTIFICATE = REPOSITORY / "certs/section_6.gsix"
ITS_SEQUENT = "∇¬∇(p ∧ q) ⇒ ¬∇p ∨ ¬∇q"
# The manifest of the conformance suite has the Rust reader's words.
OUR_REASON = {
    "takes more operands": "wrong number of operands",
    "after the last operand": "wrong number of operands",
    "a function that an earlier `def` gives": "is not defined with operands",
    "not repeated": "a parameter appears twice",
    "a head like": "expected a word",
    "not offered": "not one of the four ranges",
    "two defined infixes": "need brackets",
    "Six has no implication": "found →",
    "no denial in a premise": "a premise has a denial",
    "`//` and the conclusion": "expected //",
    "one formula a side": "one formula on each side",
    "only ≈ and ≤ as premises": "may have no premise with ⇒ or ⇔",
    "the missing row": "a row is missing",
    "a row that is not repeated": "a row is repeated",
    "a value of the matrix": "is not a value|one or more values|only sets in braces",
    "a set that is not empty": "one or more values",
    "one cell a column": "wrong number of cells",
    "one column for each value": "must list each value once",
    "a table that is not repeated": "has a meaning already",
    "found `∧`": "∧ has no table",
    "a matrix such as": "a range follows a matrix line|`designated` and a list",
    "a head such as": "cannot name a table|none of the five forms",
    "at least two values": "2 to 64 values",
    "expected a formula, found `,`": "expected a formula, found ,",
    "found `→": "expected a formula, found →",
    "expected a formula, found `∧": "expected a formula, found ∧",
    "a matrix line above a set": "unexpected character '{'",
    "at most 64 designated sets": "more than 64 designated sets",
    "designated sets such as": "only sets in braces",
    "only before a whole formula": "unexpected character '{'|cannot stand beside",
    "expected a formula, found `{": "unexpected character '{'",
    "expected a formula, found `∅": "expected a formula, found ∅",
}


def read(text):
    return read_claims(text.encode())


def proved_claims(programs, path):
    lines = programs.json("gsix", "prove", path, exits=(0, 1))
    return [
        Claim(line["name"], (line["verdict"] == "valid") == line["as_claimed"], line["claim_id"])
        for line in lines
    ]


def test_random_files_read_alike(programs, tmp_path):
    rng, path, count = random.Random(1), tmp_path / "random.six", 0
    for _ in range(150):
        path.write_bytes(data := random_file(rng, lines=30))
        found = read_claims(data)
        assert found == proved_claims(programs, path)
        count += len(found)
    assert count > 3000


def accepted_by_both(programs, path, data):
    """Asserts that the readers agree. gsix-check is the one that repairs nothing."""
    path.write_bytes(data)
    command = [programs.folder / "gsix-check", CERTIFICATE, "--claims", path, "--json"]
    done = subprocess.run(command, capture_output=True, check=False)
    reports = map(json.loads, done.stdout.splitlines())
    found = [report["claim_id"] for report in reports if report["certificate"] is None]
    try:
        expected, reason = (1, [claim.claim_id for claim in read_claims(data)]), None
    except Refused as error:
        expected, reason = (2, []), error
    assert (done.returncode, found) == expected, (data.decode(), reason, done.stderr.decode())
    return reason is None


def test_damaged_lines_are_accepted_or_refused_alike(programs, tmp_path):
    rng, path = random.Random(2), tmp_path / "damaged.six"
    accepted = sum(accepted_by_both(programs, path, damaged_file(rng)) for _ in range(2000))
    assert 500 < accepted < 1500


@pytest.mark.parametrize(
    ("text", "is_accepted"),
    [
        ("values 2/3, 0, 1/3, n, b, 1\n⇒", True),
        ("values 0,\\,1\n⇒", False),
        ("p \\not\\,= q", False),
        ("$a: ⇒ p$", False),
        ("x :=> p", True),
        ("⇒ p_{}", True),
        ("$ \\quad\\,$\n⇒", True),
        ("def, values ⇒ def\nvalues \\not= def", True),
        ("values ⊥ ⇒", False),
        ("def f(a) := a\ndef g(f) := f(f)\n⇒", False),
        ("def a i b := a\ndef g(i) := i i i\n⇒", False),
        (f"def f({'a' * 201}) := p\n⇒", True),
        (f"def c := {'a' * 201}\nc ⇒", False),
    ],
)
def test_corners_of_the_grammar(programs, tmp_path, text, is_accepted):
    assert accepted_by_both(programs, tmp_path / "a.six", text.encode()) == is_accepted


def conformance_claims():
    folder = REPOSITORY / "certs/conformance/claims"
    header, *lines = (folder / "manifest.tsv").read_text(encoding="utf-8").splitlines()
    rows = [dict(zip(header.split("\t"), line.split("\t"), strict=True)) for line in lines]
    for file, its_rows in itertools.groupby(rows, lambda row: row["file"]):
        data = (folder / file).read_bytes()
        yield pytest.param(data, list(its_rows), id=file)


@pytest.mark.parametrize(("data", "rows"), list(conformance_claims()))
def test_the_conformance_claims(data, rows):
    if rows[0]["verdict"] == "refused":
        with pytest.raises(Refused, match=OUR_REASON[rows[0]["reason"]]):
            read_claims(data)
    else:
        assert read_claims(data) == [
            Claim(row["name"] or None, row["verdict"] == "valid", row["claim_id"]) for row in rows
        ]


def test_published_claims_read_alike(programs, claims_files, request):
    cases = request.config.getoption("--cases")
    for path in [claims_files[0], *([cases / "statements/algebra.six"] if cases else [])]:
        assert read_claims(path.read_bytes()) == proved_claims(programs, path) != []


def test_the_claim_id_of_the_specifications_example():
    claim_id = "de98019e5c0202db1ded944e1e0e4e0d475d82b54a529361043e2814a43a6d2c"
    assert read("a: p ∧ q ⇒ p\np ∧ q ⇏ p") == [
        Claim("a", True, claim_id),
        Claim(None, False, claim_id),
    ]


@pytest.mark.parametrize(
    ("text", "expansion"),
    [
        ("p ≈ q", "p ∨ q ⇒ p ∧ q"),
        ("h1, q ⇒ r, s // ⇒", "h2 ∨ r ∨ s ⇒ h2 ∧ h1 ∧ q"),
        ("values 0, n, 1\np ≰ q", "⇏ (¬∇p ∨ ∇q) ∧ (¬Δp ∨ Δq)"),
        ("values 1, 0\ndef first(a, b) := a\n⇒ first(p, q)", "∘p, ∘q ⇒ p"),
        ("def ¬a := ∇¬a\n∼p ⇒ Δp", "∇¬p ⇒ ¬∇¬p"),
        ("def a → b := ¬a ∨ b\n⇒ p → q → r", "⇒ ¬p ∨ (¬q ∨ r)"),
        ("def c := p\ndef d := c\ndef c := ¬c\nc ⇒ d", "¬p ⇒ p"),
    ],
)
def test_expansions(text, expansion):
    assert read(text) == read(expansion)


def test_every_spelling_is_its_symbol():
    uses = ("⇒ {} p", "⇒ p {} q", "⇒ {}", "p {} q", "⇒ p {} ⇒ q", "def c {} p\n⇒ c")
    uses += ("def a {0} b := a\n⇒ p {0} q",)

    def outcomes(spelling):
        for use in uses:
            try:
                yield read(use.format(spelling))
            except Refused:
                yield None

    for symbol, spellings in SPELLINGS.items():
        expected = list(outcomes(symbol))
        assert any(expected), symbol
        assert [text for text in spellings if list(outcomes(text)) != expected] == []


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings(encoding):
    mark = "" if encoding == "cp1252" else "\ufeff"
    assert read_claims(f"{mark}¬año => •š’".encode(encoding)) == read("¬año ⇒ •š'")


@pytest.mark.parametrize(
    ("text", "line", "reason"),
    [
        (b"p => p # \0", None, "has a NUL"),
        (b"\xc2\xacp => \xacp", None, "mixes UTF-8"),
        (b"\xff\xfep", None, "not valid UTF-16"),
        (b"=> # \x81\n=> p\x81", 2, "only a comment may hold U+FFFD"),
        ("⇒ \u0301", 1, "does not compose"),
        (r"\negp ⇒", 1, r"unknown command \negp"),
        (r"p \not ⇏ q", 1, "before a relation"),
        ("⇒ p_{1", 1, "subscript"),
        ("⇒ " + "ñ" * 101, 1, "more than 200 bytes"),
        ("a: ⇒\r\nA: ⇒", 2, "the name A is taken"),
        ("a:", 1, "expected a relation"),
        ("p, q ≈ r", 1, "one formula on each side"),
        ("⇒ p; ⇒ q", 1, "expected //"),
        ("⇏ p // ⇒ q", 1, "a premise has a denial"),
        ("⇒ p // ⊤ ≤ p", 1, "may have no premise with ⇒ or ⇔"),
        ("⇒ p → q", 1, "found →"),
        ("def a + b := a\n⇒ p + q + r", 2, "need brackets"),
        ("def f(a) := f(a)", 1, "f is not defined"),
        ("def f(a) := a\n⇒ f(p, q)", 2, "wrong number of operands"),
        ("def f(a) := a\n⇒ f", 2, "f needs operands"),
        ("def f(a, a) := a", 1, "a parameter appears twice"),
        ("def ∇a := a", 1, "expected a word, found ∇"),
        ("values 0, 1, 1", 1, "not one of the four ranges"),
    ],
)
def test_refusals(text, line, reason):
    with pytest.raises(Refused) as refusal:
        read_claims(text if isinstance(text, bytes) else text.encode())
    assert refusal.value.line == line
    assert reason in refusal.value.reason


@pytest.mark.parametrize(
    ("limit", "needed", "reason"),
    [
        ("MAX_FILE_BYTES", 65, "more than 64 bytes"),
        ("MAX_CLAIMS", 2, "more than 1 claims"),
        ("MAX_FORMULAS", 4, "more than 3 formulas"),
        ("MAX_UNFOLDED_SYMBOLS", 9, "more than 8 symbols"),
    ],
)
def test_limits(monkeypatch, limit, needed, reason):
    text = "def f(a) := (a & a)\ndef g := ~p\nf(p), f(p) => f(q)\nf(p) => p & p\n"
    module = claims if hasattr(claims, limit) else claim_unfolding
    monkeypatch.setattr(module, limit, needed)
    assert len(read(text)) == 2
    monkeypatch.setattr(module, limit, needed - 1)
    with pytest.raises(Refused, match=reason):
        read(text)


def test_depth_needs_no_recursion():
    depth = 100_000
    expected = read("⇒ " + "¬" * depth + "p")
    assert read("⇒ " + "¬(" * depth + "p" + ")" * depth) == expected
    assert read("def c := p\n" + "def c := ¬c\n" * depth + "⇒ c") == expected
    assert read("def f(a) := a\n" + "def f(a) := ¬f(a)\n" * depth + "⇒ f(p)") == expected


@pytest.mark.parametrize(
    ("text", "exit_code", "established", "error"),
    [
        (f"def c := p ∧ q\n{ITS_SEQUENT.replace('(p ∧ q)', 'c')}", 0, [True], ""),
        (f"{ITS_SEQUENT}\np ⇒ p", 1, [True, False], ""),
        (ITS_SEQUENT.replace("⇒", "⇏"), 1, [False], ""),
        ("\np", 2, [], "line 2: expected a relation, found the end of the line"),
        ("# nothing", 2, [], "there is no claim to check"),
    ],
)
def test_the_command_binds_certificates_to_claims(tmp_path, text, exit_code, established, error):
    (tmp_path / "a.six").write_text(text, encoding="utf-8")
    command = [sys.executable, checker.__file__, CERTIFICATE, "--claims", "a.six"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    reports = [json.loads(line) for line in done.stdout.splitlines()[1:]]
    assert (done.returncode, done.stderr) == (exit_code, error and f"a.six: {error}\n")
    assert [report["established_by"] == str(CERTIFICATE) for report in reports] == established
