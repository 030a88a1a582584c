"""The two checkers read a claims file alike. Where they do not, docs/coq.md says so."""

import json
import random
import re
import subprocess

import pytest
from claim_tokens import SYMBOL_OF
from claims import Refused, read_claims
from conftest import REPOSITORY
from random_odd_names import odd_file
from test_claims import CERTIFICATE, conformance_claims
from test_proved_checker import UNREAD
from test_tables import BOOLEAN, binary, unary, with_tables, with_values

NOT_TEXT = "the line is not UTF-8, or has a NUL"
NO_FORMULA = "expected a formula"
NO_HEAD = "a head such as"
REPEATED_TABLE = "a table that is not repeated"
REPEATED_ROW = "a row that is not repeated"
TERNARY_ROWS = "f f | f t\nf t | f t\nt f | f f\nt t | t t\n"


class Checkers:
    """Runs both checkers on one claims file."""

    def __init__(self, programs, model, folder):
        self.programs = programs
        self.model = model
        self.folder = folder
        self.claims = folder / "claims.six"

    def run(self, text, certificates=CERTIFICATE):
        """The finished runs of gsix-check and of gsix-check-coq."""
        self.claims.write_bytes(text if isinstance(text, bytes) else text.encode())
        commands = [self.programs.folder / "gsix-check", "--json"], [self.model / "gsix-check-coq"]
        arguments = [certificates, "--claims", self.claims]
        return [
            subprocess.run(command + arguments, capture_output=True, text=True, check=False)
            for command in commands
        ]

    def assert_coq_refuses(self, coq, line, reason=UNREAD):
        assert (coq.returncode, coq.stderr) == (2, f"{self.claims}:{line}: {reason}\n")

    def assert_both_refuse(self, text, line, reason):
        rust, coq = self.run(text)
        assert rust.returncode == 2
        assert re.search(rf"line {line}\b.*{re.escape(reason)}", rust.stderr), rust.stderr
        self.assert_coq_refuses(coq, line)
        with pytest.raises(Refused) as refusal:
            read_claims(self.claims.read_bytes())
        assert refusal.value.line == line

    def unestablished(self, text):
        """The lines of the claims that the prover refutes. Both checkers must find just these."""
        certificates = self.folder / str(len(list(self.folder.iterdir())))
        data = text if isinstance(text, bytes) else text.encode()
        self.programs.run("gsix", "prove", "-", "--out-dir", certificates, stdin=data, exits=(0, 1))
        rust, coq = self.run(data, certificates)
        reports = map(json.loads, rust.stdout.splitlines())
        lines = [report["line"] for report in reports if report["certificate"] is None]
        assert list(map(int, re.findall(r":(\d+): no certificate", coq.stdout))) == lines, text
        assert rust.returncode == coq.returncode == (1 if lines else 0), text
        return lines


@pytest.fixture
def checkers(programs, model, tmp_path):
    return Checkers(programs, model, tmp_path)


def with_first(value):
    return f"values {value}, t; designated t\np ⇒ p\n"


def test_a_row_that_is_due_may_start_with_the_word_table(checkers):
    text = "values chair, table; designated chair\ntable □a\ntable | chair\nchair | table\n"
    text += "table a + b | table chair\nchair | chair table\n  table  |  table table\n"
    text += '□"table" ≈ "chair"\n"table" + p ≈ "table"\n⇒ □p\n'
    assert checkers.unestablished(text) == [10]
    assert read_claims(text.encode()) == read_claims(
        text.replace("\ntable |", "\ntable|").replace("  table  |", "table|").encode()
    )


def test_the_word_table_starts_a_head_once_no_row_is_due(checkers):
    finished = "values table, a; designated a\ntable ¬a\na | a\ntable| a\n"
    assert checkers.unestablished(finished + "table | a\na | table\ntable| a\n| | p ≈ p\n") == []
    checkers.assert_both_refuse(finished + "table | table\n⇒\n", 5, NO_HEAD)


@pytest.mark.parametrize(
    ("lines", "line", "reason"),
    [
        ("table ⇒⇒\n| t\n", 2, NO_HEAD),
        (unary("-⇏"), 2, NO_HEAD),
        (binary("x⇒"), 2, NO_HEAD),
        ("table if⇏(a, b, c) | f t\n" + TERNARY_ROWS, 2, NO_HEAD),
        ("table def\n| t\n", 2, NO_HEAD),
        (unary("values"), 2, NO_HEAD),
        (binary("a:b"), 2, NO_HEAD),
        ("table if(a,b,c) | f t\n" + TERNARY_ROWS, 2, NO_HEAD),
        ("table if (a, b, c) | f t\n" + TERNARY_ROWS, 2, NO_HEAD),
        ("table if(a, b, c)| f t\n" + TERNARY_ROWS, 2, NO_HEAD),
        ("table if(a, b, c) |f t\n" + TERNARY_ROWS, 2, NO_HEAD),
        (binary("or") + binary("or"), 5, REPEATED_TABLE),
        (unary("!") + "def c := p\n" + binary("!"), 6, REPEATED_TABLE),
        (unary("~") + unary("¬"), 5, REPEATED_TABLE),
    ],
)
def test_a_head_that_the_specification_refuses(checkers, lines, line, reason):
    checkers.assert_both_refuse(f"{BOOLEAN}{lines}p ⇒ p\n", line, reason)


@pytest.mark.parametrize(
    ("value", "reason"),
    [
        ("≠", NO_FORMULA),
        ("and", NO_FORMULA),
        ("or-else", NO_FORMULA),
        (")", "found `),"),
        ("$=", NO_FORMULA),
        ("\\leq", NO_FORMULA),
        ("∨x", "found `;`"),
        (":x", "found `;`"),
        ("$", "found `;`"),
        ("(x)", "found `(x),"),
        ("<=1", "one formula a side"),
    ],
)
def test_a_first_value_after_which_values_is_no_keyword(checkers, value, reason):
    checkers.assert_both_refuse(with_first(value), 1, reason)
    assert checkers.unestablished(f'values t, {value}; designated t\n⇏ "{value}"\n') == []


def test_every_spelling_is_a_first_value_to_both_checkers_or_to_neither(checkers):
    spellings = [text for text in SYMBOL_OF if text != "\\not"]
    others = ["-1", "<", "/", "½", "ore", "and'", "\\alpha", "\\leftarrow", "\\quad=", "$0$"]
    others += ["\\", "\\1", "\\(0\\)", "\\(=\\)", "\\\\or"]
    exits = []
    for text in spellings + others:
        for value in (text, text + "1", "$" + text):
            rust, coq = checkers.run(with_first(value))
            assert rust.returncode == coq.returncode, value
            exits.append(rust.returncode)
    assert min(exits.count(1), exits.count(2)) > 150


@pytest.mark.parametrize(
    ("text", "line", "reason"),
    [
        ("values t; designated t\np ⇒ p", 1, "at least two values"),
        (with_values(65), 1, "at most 64 values"),
        (with_tables(257), 514, "at most 256 tables"),
        *(
            (f"values t, x{character}y; designated t\np ⇒ p", 1, "the name of a value")
            for character in '"{}|⇒\u1680\u2000\u200a\u202f\u205f\u3000\ufffd'
        ),
        ("values t, |; designated t\np ⇒ p", 1, "the name of a value"),
        *(
            (f"values {value}, {same}; designated {value}\np ⇒ p", 1, "not repeated")
            for value, same in [("t'", "t’"), ("t'", "t′"), ("é", "e\u0301")]
            + [("t", "t" + dropped) for dropped in "\xad\u200b\u200d\u2060\ufeff"]
        ),
        (BOOLEAN + "table a + b | f t\nf | t{f}\nt | t t\n⇒", 3, "a value of the matrix"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_values_and_cells_that_the_specification_refuses(checkers, text, line, reason):
    checkers.assert_both_refuse(text, line, reason)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("⇒ ∧(p, q)", 1),
        ("⇒ or(p, q)", 1),
        ("def a ⊃ b := ¬a ∨ b\n⇒ ⊃(p, p)", 2),
        ("def a nor b := ¬(a ∨ b)\ndef c := nor(p, q)\n⇒", 2),
        (BOOLEAN + binary("↓") + "def a ↓ b := a\n↓(p, q) ⇒ p", 6),
    ],
)
def test_only_the_infix_of_a_table_may_be_called(checkers, text, line):
    checkers.assert_both_refuse(text, line, NO_FORMULA)


@pytest.mark.parametrize(
    ("text", "line", "reason"),
    [
        (BOOLEAN + unary("K") + "def K := p\n⇒", 5, "a head like"),
        (BOOLEAN + binary("nor") + "def a nor b := a\n⇒", 5, "a head like"),
        (BOOLEAN + "table c\n| t\ndef g(c) := c\n⇒", 4, "a head like"),
        (": p ⇒ p", 1, "name"),
        ("-x: p ⇒ p", 1, "name"),
        (".x: p ⇒ p", 1, "name"),
        ("def a + b := a\ndef+p ⇒ def", 2, "a head like"),
        ("def a + b := a\nvalues+p ⇒ values", 2, "not offered"),
        (BOOLEAN + binary("≈≈") + "def≈≈p ⇒ p", 5, "a head like"),
        (BOOLEAN + binary("¬") + "∼p ⇒ p", 5, "`(` and the operands"),
    ],
)
def test_a_claim_or_definition_that_the_specification_refuses(checkers, text, line, reason):
    checkers.assert_both_refuse(text, line, reason)


@pytest.mark.parametrize("between", ["", "def c := p\n", "⇒ p\n"])
def test_a_row_too_many_is_not_taken_for_a_claim(checkers, between):
    table = "values p, ≈, q; designated p\ntable a ∨ b | p ≈ q\np | p p p\n≈ | p ≈ q\nq | p q q\n"
    line = 6 + between.count("\n")
    checkers.assert_both_refuse(f"{table}{between}q | p ≈ p\n", line, REPEATED_ROW)
    assert checkers.unestablished(f"{table}q ∨ p ≈ p ∨ q\nr | p ≈ p | r\n") == []


@pytest.mark.parametrize(
    ("comment", "reason"),
    [(b"\0", "NUL"), (b"\xe9", "UTF-8"), (b"\xed\xa0\x80", "UTF-8"), (b"\xc0\x80", "UTF-8")],
)
def test_a_comment_must_be_text(checkers, comment, reason):
    rust, coq = checkers.run("p ⇒ p\n# ".encode() + comment)
    assert rust.returncode == 2
    assert reason in rust.stderr
    checkers.assert_coq_refuses(coq, 2, NOT_TEXT)


@pytest.mark.parametrize(
    "text",
    [
        BOOLEAN + binary("↓") + "↓(p, q) ≈ p ↓ q",
        BOOLEAN + binary("¬") + "p ∼ q ≈ ∼(p, q)\np ∼ q ≈ p ¬ q",
        BOOLEAN + unary("¬") + "table ~a\nf | f\nt | t\n~p ≈ p\n¬p ≉ p\n∼p ≈ ¬p",
        BOOLEAN + "table if(a,\tb,  c)  |  f t\n" + TERNARY_ROWS + "if (p, p, p) ≈ if(p, p, p)",
        BOOLEAN + "table a + b | f t\nf |{f}{f}\nt |{t}t\np + q ≈ p",
        BOOLEAN + unary("K") + BOOLEAN + "def K := p\nK ≈ p",
        "def a + b := a\nx.y-z: def+p ⇒ def\n(values+p) ⇒ values\ndef∧p ⇒ p",
        "p ⇒ p # é ⇒ 中 \U0001d53d \ufffd",
        with_values(64).replace("p ≈ q", "p ⇒ p"),
        with_tables(256),
    ],
    ids=lambda text: text[-30:],
)
def test_the_neighbours_of_those_texts_are_established(checkers, text):
    assert checkers.unestablished(text) == []


def test_the_refused_claims_files_of_the_suite_are_refused(checkers):
    refused = sorted((REPOSITORY / "certs/conformance/claims/refused").iterdir())
    reason_of = {case.id: case.values[1][0]["reason"] for case in conformance_claims()}
    for path in refused:
        rust, coq = checkers.run(path.read_bytes())
        assert (rust.returncode, coq.returncode) == (2, 2), path
        assert reason_of[f"refused/{path.name}"] in rust.stderr
        assert re.search(r":\d+: (not a line|the last table lacks|with six values)", coq.stderr)
    assert len(refused) > 30


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("one: p ⇒ p\nOne: q ⇒ q", "name"),
        ("n" * 201 + ": p ⇒ p", "200 bytes"),
        (BOOLEAN + "⇏ " + "v" * 201, "200 bytes"),
    ],
    ids=["two claims named alike", "a long name", "a long variable"],
)
def test_the_documented_files_that_only_the_proved_checker_reads(checkers, text, reason):
    rust, coq = checkers.run(text)
    assert rust.returncode == 2
    assert reason in rust.stderr
    assert (coq.returncode, coq.stderr) == (1, "")


def test_odd_names_that_the_proved_checker_reads_mean_the_same_to_both(checkers):
    rng, read = random.Random(26), 0
    for _ in range(1500):
        data = odd_file(rng)
        rust, coq = checkers.run(data)
        if coq.returncode == 2:
            continue
        assert rust.returncode == 1, (data.decode(), rust.stderr)
        assert len(checkers.unestablished(data)) == 1, data.decode()
        read += 1
    assert 250 < read < 750
