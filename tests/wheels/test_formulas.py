"""Formulas that are built with operators."""

import functools
import operator
import pickle
import random

import gsix
import pytest

p, q = gsix.variables("p, q")
PREFIXES = {
    "~": operator.invert,
    "<>": gsix.nabla,
    "[]": gsix.delta,
    "∘": gsix.circ,
    "•": gsix.bullet,
}
INFIXES = {
    "&": operator.and_,
    "|": operator.or_,
    "->": gsix.Formula.implies,
    "<->": gsix.Formula.iff,
}


def built_and_bracketed(chance, depth):
    if depth == 0:
        return chance.choice([(p, "p"), (q, "q"), (gsix.TOP, "true"), (gsix.BOTTOM, "false")])
    (a, left), (b, right) = (built_and_bracketed(chance, chance.randrange(depth)) for _ in "ab")
    symbol = chance.choice([*PREFIXES, *INFIXES, *INFIXES])
    if symbol in PREFIXES:
        return PREFIXES[symbol](a), f"({symbol}{left})"
    return INFIXES[symbol](a, b), f"({left} {symbol} {right})"


def test_a_built_formula_is_the_fully_bracketed_one():
    chance = random.Random(6)
    built, texts = zip(*(built_and_bracketed(chance, 6) for _ in range(1000)), strict=True)
    ours, theirs = (gsix.prove_all(given, "lp") for given in [built, [f"=> {t}" for t in texts]])
    assert [one.claim_id for one in ours] == [one.claim_id for one in theirs]


@pytest.mark.parametrize("name", ["", "p | q", "p => q", "top", "p\nq", "p # q", " p", "1"])
def test_a_name_cannot_bring_in_syntax(name):
    with pytest.raises(gsix.InputError, match="cannot name a variable"):
        gsix.Formula(name)


@pytest.mark.parametrize(
    ("slip", "reason"),
    [
        (lambda: p and q, "no truth value"),
        (lambda: not p, "no truth value"),
        (lambda: gsix.prove(p == q), "gsix.equation"),
        (lambda: p & "q | r", "unsupported operand"),
        (lambda: gsix.sequent("p", [q]), "expected a Formula, found str"),
    ],
)
def test_a_slip_is_no_claim(slip, reason):
    with pytest.raises(TypeError, match=reason):
        slip()


def test_equal_formulas_are_one_key_even_after_pickling():
    assert len({p & ~q, gsix.Formula("p") & ~q, pickle.loads(pickle.dumps(p & ~q)), ~q & p}) == 2


def test_a_deep_formula_is_proved_and_an_exponential_one_is_refused():
    deep = functools.reduce(lambda formula, _: ~~formula, range(50_000), p)
    assert gsix.prove(gsix.sequent(deep, p))
    doubled = functools.reduce(lambda formula, _: formula & formula, range(100), p)
    assert "characters" in repr(doubled)
    with pytest.raises(gsix.InputError, match="written out"):
        gsix.prove(doubled)
