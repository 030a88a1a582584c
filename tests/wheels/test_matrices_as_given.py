"""A matrix in the objects that people have: names, enums, sets, frames, and several sets."""

import pickle
from enum import Enum
from fractions import Fraction
from pathlib import Path

import gsix
import pandas as pd
import pytest

pytestmark = pytest.mark.filterwarnings("error")

NAMES = ["F", "U", "T"]
ARROW = [["T", "T", "T"], ["U", "U", "T"], ["F", "U", "T"]]


def meet(values, designated):
    return gsix.Matrix(values, designated, {"∧": min}).connectives["∧"]


def test_min_goes_by_the_values_and_not_by_the_alphabet():
    assert meet(NAMES, ["T"])["U", "T"] == "U"
    assert meet(NAMES[::-1], ["T"])["U", "T"] == "U"
    assert meet(["1", "0", "1/2"], ["1"])["1/2", "1"] == "1/2"
    assert meet([2, 0, 1], [0])[2, 0] == 0
    with pytest.warns(gsix.ClaimWarning, match="the order F < T < U") as caught:
        meet(["F", "T", "U"], ["T"])
    assert caught[0].filename == __file__
    with pytest.raises(gsix.InputError, match="neither of f and t is below the other"):
        meet([frozenset("f"), frozenset("t")], [frozenset("t")])


def test_the_members_of_an_enum_are_values():
    class Truth(Enum):
        FALSE = 0
        UNKNOWN = 1
        TRUE = 2

    matrix = gsix.Matrix(Truth, [Truth.TRUE], {"¬": lambda a: Truth(2 - a.value), "∨": max})
    answer = gsix.prove("=> p | ~p", matrix)
    assert answer.countermodel == {"p": "UNKNOWN"}
    assert answer.countermodels() == [{"p": Truth.UNKNOWN}]


def test_a_str_that_can_be_a_name_stays_the_name():
    short = Enum("V", "F T")
    assert gsix.prove("=> p", gsix.Matrix(short, [short.T], {"∨": max})).countermodel == {
        "p": "V.F"
    }


def test_frozensets_and_tuples_are_values():
    values = [frozenset(members) for members in ["f", "", "tf", "t"]]
    swap = {"t": "f", "f": "t"}
    designated = [value for value in values if "t" in value]
    dunn = gsix.Matrix(values, designated, {"¬": lambda a: {swap[one] for one in a}})
    assert gsix.prove("p, ~p => q", dunn).countermodel["p"] == "ft"
    assert gsix.prove("=> p, ~p", dunn).countermodel == {"p": "∅"}
    assert pickle.loads(pickle.dumps(dunn)) == dunn
    pairs = gsix.Matrix([(0, 1), (1, 1), (1, 0)], [(1, 1), (1, 0)], {"¬": lambda a: a[::-1]})
    assert gsix.prove("p, ~p =>", pairs).countermodel == {"p": "11"}


def test_frames_and_series_are_read_by_their_labels():
    expected = gsix.Matrix(NAMES, ["T"], {"→": ARROW, "¬": NAMES[::-1]})
    frame = pd.DataFrame(ARROW, index=NAMES, columns=NAMES)
    series = pd.Series(NAMES, index=NAMES[::-1])
    for arrow in [frame.loc[["T", "F", "U"], ["U", "T", "F"]], frame.stack(), pd.DataFrame(ARROW)]:
        assert gsix.Matrix(NAMES, ["T"], {"→": arrow, "¬": series}) == expected
    assert gsix.Matrix(NAMES, ["T"], {"→": frame, "¬": pd.Series(NAMES[::-1])}) == expected
    for wrong, cause in [
        (frame.rename(columns={"U": "X"}), "'X' is not among the values"),
        (frame.loc[["F", "F", "T"]], "the cell is given twice"),
        (frame.loc[["F", "T"]], r"at \(U, F\): the cell is missing"),
    ]:
        with pytest.raises(gsix.InputError, match=cause):
            gsix.Matrix(NAMES, ["T"], {"→": wrong})
    with pytest.warns(gsix.ClaimWarning, match="read in the order of the values"):
        gsix.Matrix([1, 0], [1], {"¬": pd.Series([0, 1])})


def test_a_frame_is_a_target_of_define():
    frame = pd.DataFrame([["0", "0"], ["0", "1"]], index=["0", "1"], columns=["0", "1"])
    assert gsix.define(frame, "classical", using=["∨"]).definable is False
    assert gsix.define(frame, "classical", using=["∧"]).formula == "a ∧ b"


def test_compare_takes_a_dict_of_logics():
    glutty = gsix.Matrix([0, 1, 2], [1, 2], {"¬": [2, 1, 0]})
    [row] = gsix.compare({"k3": glutty, "Kleene": "k3"}, ["p, ~p => q"]).rows()
    assert {name: one.verdict for name, one in row.items()} == {"k3": "invalid", "Kleene": "valid"}
    assert pickle.loads(pickle.dumps(row["k3"])).countermodels()[0]["p"] == 1


def test_several_designated_sets():
    half = Fraction(1, 2)
    values, tables = [0, half, 1], {"∧": min, "→": lambda a, b: min(1, 1 - a + b)}
    degrees = gsix.Matrix(values, [[half, 1], [1]], tables, name="Ł3≤")
    assert degrees == gsix.Matrix(values, {"above": "∧"}, tables, name="Ł3≤")
    assert degrees == gsix.Matrix(values, degrees.designated, degrees.connectives, name="Ł3≤")
    assert degrees != gsix.Matrix(values, degrees.designated, tables)
    assert "Ł3≤: values 0, 1/2, 1; designated {1/2, 1}, {1}" in repr(degrees)
    answer = pickle.loads(pickle.dumps(gsix.prove("p, p -> q => q", degrees)))
    assert answer.designated_set == ("1/2", "1")
    assert "Ł3≤" in gsix.prove("{1}: p, {1}: p -> q => {1}: q", degrees).show()
    with pytest.raises(gsix.InputError, match="gives no order"):
        gsix.Matrix(values, {"above": "→"}, tables)


def test_a_claims_file_is_a_logic_and_its_questions_are_decided():
    tables = "values F, U, T; designated T\ntable ¬p\nF | T\nU | U\nT | F\n"
    Path("kleene.six").write_text(tables, encoding="utf-8")
    with pytest.warns(gsix.ClaimWarning, match="repaired the layout of a table"):
        assert gsix.prove("=> p, ~p", "kleene.six").countermodel == {"p": "U"}
    assert gsix.decide("=> p | ~p\np =/> p") == "⇏ p ∨ ¬p\np ⇒ p\n"
