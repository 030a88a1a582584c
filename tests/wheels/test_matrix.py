"""`Matrix`."""

import copy
import enum
import itertools
import multiprocessing
import pickle
from fractions import Fraction
from pathlib import Path

import gsix
import pytest
from conftest import lukasiewicz

FUT = ["f", "u", "t"]
OR = [["f", "u", "t"], ["u", "u", "t"], ["t", "t", "t"]]
PAIRS = {(a, b): max(a, b, key=FUT.index) for a in FUT for b in FUT}
IN_TOML = [
    (
        lambda: lukasiewicz(3),
        """values = [0, "1/2", 1]
        designated = [1]
        [connectives]
        "∨" = [[0, "1/2", 1], ["1/2", "1/2", 1], [1, 1, 1]]
        "→" = [[1, 1, 1], ["1/2", 1, 1], [0, "1/2", 1]]
        "∧" = [[0, 0, 0], [0, "1/2", "1/2"], [0, "1/2", 1]]
        "¬" = [1, "1/2", 0]""",
        ["=> p -> (q -> p)", "=> p | ~p", "p & q <= p", 'p -> p = "1"'],
    ),
    (
        lambda: gsix.Matrix(
            FUT,
            {"left": ["t"], "right": {"t", "u"}},
            {"or": PAIRS, "%": {"t": "f", "f": "t", "u": {"t", "u"}}, "mid": "u", "@": lambda a: a},
        ),
        """values = ["f", "u", "t"]
        designated = { left = ["t"], right = ["u", "t"] }
        [connectives]
        "@" = ["f", "u", "t"]
        mid = "u"
        "%" = ["t", "{u, t}", "f"]
        or = [["f", "u", "t"], ["u", "u", "t"], ["t", "t", "t"]]""",
        ["=> p or %p", "=> mid", "%%p => @p", "p => q"],
    ),
    (
        lambda: gsix.Matrix([0, 1], [1], {"ite": lambda a, b, c: b if a else c, "⊥": 0}),
        """values = [0, 1]
        designated = [1]
        [connectives]
        "⊥" = 0
        ite = [[[0, 1], [0, 1]], [[0, 0], [1, 1]]]""",
        ["p, q => ite(p, q, r)", "p => ite(p, false, p)"],
    ),
]


@pytest.mark.parametrize("tables", [False, True])
@pytest.mark.parametrize(("made", "toml", "claims"), IN_TOML)
def test_a_matrix_is_the_same_as_its_toml(made, toml, claims, tables):
    Path("m.toml").write_text(toml, encoding="utf-8")
    ours, theirs = (gsix.prove_all(claims, logic, tables=tables) for logic in [made(), "m.toml"])
    assert {one.valid for one in ours} == {True, False}
    for one, other in zip(ours, theirs, strict=True):
        assert (one.claim_id, one.countermodel) == (other.claim_id, other.countermodel)
    assert gsix.check(theirs[0].certificate, claims[0], made(), tables=tables).valid


def test_each_way_to_give_a_table_makes_one_matrix():
    nested = {a: {b: PAIRS[a, b] for b in reversed(FUT)} for a in reversed(FUT)}
    ways = [OR, PAIRS, nested, dict(zip(FUT, OR, strict=True)), lambda a, b, t=PAIRS: t[a, b]]
    [only] = {gsix.Matrix(FUT, ["t"], {"∨": way}) for way in ways}
    assert only.connectives == {"∨": PAIRS}
    assert only != gsix.Matrix(FUT, ["u", "t"], {"∨": OR})


@pytest.mark.parametrize("made", [made for made, _, _ in IN_TOML])
def test_a_matrix_gives_its_data_back_and_never_changes(made):
    matrix = made()
    matrix.connectives.clear()
    assert gsix.Matrix(matrix.values, matrix.designated, matrix.connectives) == matrix == made()
    with pytest.raises(AttributeError, match="values|can't set"):
        matrix.values = ()


class Level(enum.Enum):
    LOW, MID, TOP = range(3)


@pytest.mark.parametrize(
    "values",
    [[False, None, True], [0.0, 0.5, 1.0], [-1, 0, 1], list(Level), [0, Fraction(1, 2), "yes"]],
)
def test_functions_get_the_users_objects_and_countermodels_give_them_back(values):
    seen = []
    negation = lambda a: seen.append(a) or values[2 - values.index(a)]
    matrix = gsix.Matrix(values, values[2:], {"¬": negation})
    assert [id(one) for one in seen] == [id(one) for one in values]
    answer = gsix.prove("=> p, ~p", matrix)
    assert answer.countermodel == {"p": str(values[1])}
    [only] = answer.countermodels()
    assert only["p"] is values[1]


def test_a_matrix_of_lambdas_and_its_answers_pickle():
    matrices = [lukasiewicz(3), lukasiewicz(4), IN_TOML[1][0]()]
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        answers = pool.starmap(gsix.prove, [("p => q", matrix) for matrix in matrices])
    for matrix, answer in zip(matrices, answers, strict=True):
        assert len({matrix, pickle.loads(pickle.dumps(matrix)), copy.deepcopy(matrix)}) == 1
        here = gsix.prove("p => q", matrix)
        assert (answer.show(), answer.countermodels()) == (here.show(), here.countermodels())


def test_a_matrix_prints_its_tables_and_rules():
    matrix = lukasiewicz(3)
    assert repr(matrix) == "<gsix.Matrix values 0, 1/2, 1; designated 1; ¬ → ∧ ∨>"
    assert "1/2" in str(matrix) and "(→⇒)" in str(matrix) and "∇" not in str(matrix)


def test_tables_in_another_order_warn():
    with pytest.warns(gsix.ClaimWarning, match="∨ is not classical"):
        gsix.prove("p => p", gsix.Matrix(["t", "u", "f"], ["t"], {"∨": OR}))


ENDLESS = []
ENDLESS += [ENDLESS] * 3


@pytest.mark.parametrize(
    ("table", "reason"),
    [
        ([OR[0], ["u", "x", "t"], OR[2]], r" at \(u, u\): 'x' is not among the values f, u, t"),
        (lambda a: None, r" at \(f\): None is not among the values"),
        (lambda a: {"t", 3}, r" at \(f\): 3 is not among the values"),
        (lambda a: 0.1, r" at \(f\): 0.1 .*Fractions"),
        (lambda a: set(), r" at \(f\): the set allows no value"),
        (["t", ["u", "t"], "f"], r" at \(u\): expected a value or a set of values, found list"),
        (OR[:2], ": expected 3 entries, one for each value, found 2"),
        ({}, ": expected 3 entries, one for each value, found 0"),
        ([OR[0], ["u", "u"], OR[2]], r" at \(u\): expected 3 entries"),
        ([OR[0], "uut", OR[2]], r" at \(u\): expected a row, found str"),
        ("tuf", ": 'tuf' is not among the values"),
        ({"f": "t", "t": "f"}, r" at \(u\): the cell is missing"),
        ({"f": "t", "x": "f"}, ", in a key: 'x' is not among the values"),
        ({"f": "t", ("f",): "f"}, r" at \(f\): the cell is given twice"),
        ({"f": "t", ("u", "t"): "f"}, r" at \(u, t\): more operands than the 1 of the first cell"),
        (lambda a, b: {"f": a}[b], r" at \(f, u\): the function raised KeyError\('u'\)"),
        (lambda *operands: "t", ": the function has no fixed number of operands"),
        (lambda a, b, c, d: a, ": expected at most 3 operands"),
        (ENDLESS, ": expected at most 3 operands"),
    ],
)
def test_a_slip_in_a_table_names_the_connective_and_the_cell(table, reason):
    with pytest.raises(gsix.InputError, match=f"^connective 'op'{reason}"):
        gsix.Matrix(FUT, ["t"], {"¬": ["t", "u", "f"], "op": table})


def test_the_error_of_a_function_is_the_cause():
    with pytest.raises(gsix.InputError, match=r"at \(0\)") as raised:
        gsix.Matrix([0, 1], [1], {"¬": lambda a: 1 // a})
    assert isinstance(raised.value.__cause__, ZeroDivisionError)


@pytest.mark.parametrize(
    ("arguments", "kind", "reason"),
    [
        (("fut", ["t"], {}), TypeError, "values: expected a list of values, found str"),
        (({0, 1}, [1], {}), TypeError, "has no order"),
        (([[0], [1]], [], {}), TypeError, "expected hashable values, found list"),
        (([1, "1"], [1], {}), gsix.InputError, "1 and '1' have one name"),
        (([0, 1, True], [1], {}), gsix.InputError, "1 and True are equal"),
        (([1], [1], {}), gsix.InputError, "at least 2, found 1"),
        ((itertools.count(), [1], {}), gsix.InputError, "at most 64 values"),
        (([0, 1 / 3, 1], [1], {}), gsix.InputError, "1 to 12 characters.*0.3333"),
        ((FUT, "t", {}), TypeError, "designated: expected a list of values, found str"),
        ((FUT, ["T"], {}), gsix.InputError, "designated: 'T' is not among the values"),
        ((FUT, FUT, {}), gsix.InputError, "some values must be designated, and some not"),
        ((FUT, {"left": ["t"]}, {}), gsix.InputError, 'the keys "left" and "right"'),
        ((FUT, ["t"], [OR]), TypeError, "expected a dict from names to tables, found list"),
        ((FUT, ["t"], {1: OR}), TypeError, "expected a name as a str, found int"),
        ((FUT, ["t"], {"a b": OR}), gsix.InputError, "no space.*a b"),
        ((FUT, ["t"], {f"c{n}": "t" for n in range(65)}), gsix.InputError, "at most 64 conn"),
    ],
)
def test_a_slip_in_a_matrix_says_why(arguments, kind, reason):
    with pytest.raises(kind, match=reason):
        gsix.Matrix(*arguments)


def test_tables_that_would_fill_the_memory_are_refused():
    everything = set(range(64))
    with pytest.raises(gsix.InputError, match="'any': the tables allow more than 4194304 results"):
        gsix.Matrix(range(64), [63], {"any": lambda a, b, c: everything})


def test_data_alone_is_no_logic():
    with pytest.raises(TypeError, match="a name, a path or a gsix.Matrix, found dict"):
        gsix.prove("p => p", {"values": FUT})


def test_tables_past_the_limit_are_refused_before_a_function_is_called():
    calls = []
    connectives = {f"f{n}": lambda a, b, c: calls.append(a) for n in range(17)}
    with pytest.raises(gsix.InputError, match="'f16': the tables allow more than 4194304 results"):
        gsix.Matrix(range(64), [0], connectives)
    assert calls == []
