"""Truth tables in the second reader, against the Rust reader and against direct evaluation."""

import itertools
import random

import pytest
from claim_unfolding import Table
from claims import Refused, read_claims
from direct_evaluation import Statement
from formulas import AND, BOTTOM, OR, TOP, VARIABLE
from random_tables import Logic, damaged_file, random_file
from test_claims import accepted_by_both, read

MOST_VARIABLES = 18
BOOLEAN = "values f, t; designated t\n"
SEVERAL = "values f, t; designated {t}, {f}, {t}\n"


def unary(name):
    return f"table {name} a\nf | t\nt | f\n"


def binary(name):
    return f"table a {name} b | f t\nf | t f\nt | f f\n"


def test_random_files_read_alike(programs, tmp_path):
    rng, path = random.Random(1), tmp_path / "random.six"
    for _ in range(200):
        data = random_file(rng)
        assert accepted_by_both(programs, path, data), data.decode()


def test_damaged_files_are_accepted_or_refused_alike(programs, tmp_path):
    rng, path = random.Random(2), tmp_path / "damaged.six"
    accepted = sum(accepted_by_both(programs, path, damaged_file(rng)) for _ in range(1200))
    assert 300 < accepted < 900


def is_valid(table, sequent):
    """Without ¬ and ∇, being designated is classical. An integer has one bit a valuation."""
    everywhere, columns = 1, []
    for _ in table.number_of_name:
        width = everywhere.bit_length()
        columns = [*(column | column << width for column in columns), everywhere]
        everywhere |= everywhere << width
    where = []
    for kind, *operands in table.index_of:
        if kind == VARIABLE:
            where.append(columns[operands[0]])
        elif operands:
            first, second = (where[operand] for operand in operands)
            where.append({AND: first & second, OR: first | second}[kind])
        else:
            where.append({BOTTOM: 0, TOP: everywhere}[kind])
    refuting = everywhere
    for formula in sequent[0]:
        refuting &= where[formula]
    for formula in sequent[1]:
        refuting &= ~where[formula]
    return not refuting


def test_the_expansion_is_valid_exactly_when_the_claim_is_true(monkeypatch):
    monkeypatch.setattr(Table, "claim_id", lambda table, sequent: (table, sequent))
    rng, verdicts = random.Random(3), []
    for _ in range(200):
        logic = Logic(rng, most_values=3)
        lines = logic.opening_lines()
        stated = [logic.conditions(rng.choice((1, 1, 2))) for _ in range(10)]
        found = read("\n".join([*lines, *map(logic.claim_line, stated)]))
        for conditions, claim in zip(stated, found, strict=True):
            table, sequent = claim.claim_id
            if len(table.number_of_name) <= MOST_VARIABLES:
                verdicts.append(Statement(logic, conditions).is_true())
                assert is_valid(table, sequent) == verdicts[-1], (lines, conditions)
    assert min(verdicts.count(True), verdicts.count(False)) > 300


@pytest.mark.parametrize(
    ("text", "expansion"),
    [
        ("⇒", "⇒ ⊥"),
        ("p ⇒ p", "x0_0 ∨ x0_1 ⇒ x0_0 ∨ x0_1"),
        ("⇒ q // ⇏ p", "x0_0 ∨ x0_1, x1_0 ∨ x1_1 ⇏ x0_0, x1_1"),
        ('"t" ≈ "t"', "x0_0 ∨ x0_1 ⇒ x0_0, (x0_1 ∨ x0_0) ∧ (x0_0 ∨ x0_1)"),
        (
            "table ¬a\nf | t\nt | {t, f}\n⇒ ¬p",
            "x0_0 ∨ x0_1, x1_0 ∨ x1_1 ⇒ x0_0 ∧ x1_0, x0_1 ∧ ⊥, x1_1",
        ),
        ("def second(a, b) := b\n⇒ second(q, p)", "x0_0 ∨ x0_1, x1_0 ∨ x1_1 ⇒ x1_1"),
        ("{f}: p ⇒ {t, f}: p", "x0_0 ∨ x0_1 ⇒ x0_1 ∨ (x0_0 ∨ x0_1)"),
        ("{f}: p ⇔ p", "x0_0 ∨ x0_1 ⇒ (x0_1 ∨ x0_1) ∧ (x0_0 ∨ x0_0)"),
        ("⇒ {t, f}: p // ⇒", "x0_0 ∨ x0_1 ⇒ ⊥"),
        (SEVERAL + "⇒ p", "x0_0 ∨ x0_1 ⇒ x0_1 ∧ x0_0 ∧ x0_1"),
        (SEVERAL + "⇒ {f}: p", "x0_0 ∨ x0_1 ⇒ x0_0 ∧ x0_0 ∧ x0_0"),
        (SEVERAL + "p ⇒ // ⇒", "x0_0 ∨ x0_1 ⇒ x0_1, x0_0, ⊥ ∧ ⊥ ∧ ⊥"),
        (
            "values f, t; designated {t}, {f}\np ⇔ {t}: p",
            "x0_0 ∨ x0_1 ⇒ (x0_0 ∨ x0_1) ∧ (x0_1 ∨ x0_1) ∧ (x0_0 ∨ x0_1) ∧ (x0_0 ∨ x0_0)",
        ),
    ],
)
def test_expansions(text, expansion):
    assert read(BOOLEAN + text) == read(expansion)


@pytest.mark.parametrize(
    ("tables", "claim", "same_claim"),
    [
        (binary("&") + binary("or"), "⇒ p ∨ q ∧ r ∨ p", "⇒ ∨(∨(p, ∧(q, r)), p)"),
        (binary("->"), r"⇒ p → q \to r", "⇒ p → (q → r)"),
        (binary("∧"), "p ≤ q", "p ∧ q ≈ p"),
        (unary("!"), "⇒ ∼p", "⇒ ¬p"),
        (unary("-") + binary("→"), "⇒ -p->-q", "⇒ (-p) → (-q)"),
        (unary("-") + binary("--"), "⇒ p---q", "⇒ p -- (-q)"),
        (unary("K"), "⇒ K Kp", "⇒ K q"),
        (unary("$"), "⇒ $$p", r"⇒ $\,($ p)"),
        (binary("=>"), "p => q ==> r", "(p => q) ⇒ r"),
        (unary("¬") + "def ∇a := ¬a\n", "⇒ ∇p", "⇒ ¬p"),
        (binary("∧"), "{f}: p ∧ q ⇒ {t}: q", "{f, f}: (p ∧ q) ⇒ q"),
        (unary("=>"), "{f}:=> p ⇒", "{f}: (=> p) ⇒"),
        (unary("{"), "{t}: { p ⇒ {f}: p", "({ p) ⇒ {f}: p"),
        (unary("$"), r"\,{f}: $p ⇒", "{f}: $p ⇒"),
        (unary("∘"), r"{\circ} p ⇒ {f}: p", "∘p ⇒ {f}: p"),
        ("", r"p_{1} ⇒ {f}: p_{1}", "p_1 ⇒ {f}: p_1"),
    ],
)
def test_two_ways_to_write_a_claim(programs, tmp_path, tables, claim, same_claim):
    text = f"{BOOLEAN}{tables}{claim}\n{same_claim}"
    first, second = read(text)
    assert first == second
    assert accepted_by_both(programs, tmp_path / "a.six", text.encode())


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("values t; designated t", "2 to 64 values"),
        ("values t, t; designated t", "named twice"),
        ("values f, t; designated", "expected `values`"),
        ("values f, t; designated t ⇒ u", "u is not a value"),
        ("values f, t; designated t ⇒ t ⇒ t", "a list of one or more values"),
        ("table a + b", "none of the five forms"),
        ("table if(a,b,c) | f t", "none of the five forms"),
        ("table ; a", "cannot name a table"),
        ("table ¬a\nf t | t", "values before the bar"),
        ("table ¬a\nf | t\n$\nt | f", "a row is missing"),
        ("table ¬a\nf | t\ntable ∇a\nf | t\nt | t", "a row is missing"),
        ("table a + b | f t\nf | t{f}", "t{f} is not a value"),
        (unary("¬") + "⇒ p\nf | t", "after its table is complete"),
        ("def c := p\ntable c\n| t", "c has a meaning already"),
        (unary("K") + "def f(K) := p", "expected a word, found declared K"),
        (unary("¬") + "⇒ Δp", "Δ has no table"),
        ("table ⊤\n| t\n⇒ 1", "1 has no table"),
        (unary("∧") + "p ≤ q", "≤ needs ∧ with two operands"),
        (binary("%") + "⇒ p % q % r", "need brackets"),
        (binary("%") + "⇒ %(p)", "wrong number of operands"),
        (unary("¬") + BOOLEAN + "⇒ ¬p", "¬ has no table"),
        ("values f, t; designated {t},", "only sets in braces"),
        ("values f, t; designated {{t}}", "only sets in braces"),
        ("values f, t; designated f, {t}", "only sets in braces"),
        ("values f, t; designated {f ⇒ t}", "a list of one or more values"),
        ("p ≉ {t}: p", "cannot stand beside ≈"),
        ("{t}: p ≈ p // ⇒", "cannot stand beside ≈"),
        ("{t}: ⇒ p", "expected a formula, found ⇒"),
        ("{t,}: p ⇒", "a list of one or more values"),
        ("{t}: p, q ⇔ p", "one formula on each side"),
        (unary("$") + "${t}: p ⇒", "unexpected character '{'"),
        (unary("∘") + r"{\circ}: p ⇒", r"\circ is not a value"),
    ],
)
def test_refusals(programs, tmp_path, text, reason):
    data = f"{BOOLEAN}{text}\n⇒".encode()
    with pytest.raises(Refused) as refusal:
        read_claims(data)
    assert reason in refusal.value.reason
    assert not accepted_by_both(programs, tmp_path / "a.six", data)


def with_values(count):
    return f"values {', '.join(map(str, range(count)))}; designated 1\np ≈ q"


def with_designated_sets(count):
    return f"values f, t; designated {', '.join(['{t}'] * count)}\np ⇒ p"


def with_tables(count):
    return BOOLEAN + "".join(f"table c{number}\n| t\n" for number in range(count)) + "⇒ c0"


@pytest.mark.parametrize(
    ("file", "limit", "reason"),
    [
        (with_values, 64, "2 to 64 values"),
        (with_designated_sets, 64, "more than 64 designated sets"),
        (with_tables, 256, "more than 256 tables"),
    ],
)
def test_limits(programs, tmp_path, file, limit, reason):
    assert accepted_by_both(programs, tmp_path / "a.six", file(limit).encode())
    assert not accepted_by_both(programs, tmp_path / "a.six", file(limit + 1).encode())
    with pytest.raises(Refused, match=reason):
        read(file(limit + 1))


def test_depth_needs_no_recursion():
    depth, opening = 3000, BOOLEAN + binary("→")
    assert read(opening + "⇒ " + "→(p, " * depth + "p" + ")" * depth) == read(
        opening + "⇒ " + " → ".join(itertools.repeat("p", depth + 1))
    )


@pytest.mark.parametrize(
    ("lines", "is_accepted"),
    [
        ("table α\n| t\n\\alpha ⇒ p", True),
        ("table α\n| t\ndef \\alpha := p\n⇒", False),
        ("table def a\nf | t\nt | f\n⇒", False),
        ("table \ufffd\n| t\n⇒", False),
        ("$values x, y; designated y\n⇒ p", True),
        ("table a = b | f t\nf | t f\nt | f t\np = q \\not= q", True),
        ("table a & b | f t\nf | f f\nt | f t\n" * 2 + "⇒", False),
    ],
)
def test_names_that_could_be_read_two_ways(programs, tmp_path, lines, is_accepted):
    text = f"values f, t; designated t\n{lines}"
    assert accepted_by_both(programs, tmp_path / "a.six", text.encode()) == is_accepted
