"""A matrix that is given as data."""

from collections.abc import Hashable, Iterable, Mapping
from functools import lru_cache
from itertools import product
from typing import Any, Literal, TypeAlias

from ._connectives import Connective, tabulated
from ._designated import Above, Degrees, Sides, always_designated, as_text, designation, of_sets
from ._native import Logic
from ._notebook import framed, height_of_a_matrix
from ._values import Names, Values, distinct_values

# The values, those that are designated, and the connectives: all by name.
_Tables: TypeAlias = tuple[Names, Sides | Degrees, tuple[Connective, ...]]


class Matrix:
    """A finite matrix, for any argument `logic`.

    `values` lists hashable objects, whose names are their `str`, or is an enum. `designated` lists
    some of them. It may also be `{"left": [...], "right": [...]}` with a set for each side of ⇒, a
    list of lists for several sets, or `{"above": "∧"}` for each value with all above it.

    `connectives` gives each name a function of values, nested lists in the order of `values`, a
    dict from operands to results, a frame or a series of pandas, or for a constant its value. A
    result that is a set allows any of its members. Each function is called here, once for each
    cell, and is not kept.

    Answers and claims files call the matrix by its `name`.
    """

    __module__ = "gsix"
    __slots__ = ("_hash", "_logic", "_name", "_tables", "_values")

    def __init__(
        self,
        values: Iterable[Hashable],
        designated: Iterable[Hashable | Iterable[Hashable]] | Mapping[str, Iterable[Hashable]],
        connectives: Mapping[str, object],
        *,
        name: str | None = None,
    ) -> None:
        known = distinct_values(values)
        sets = designation(designated, known)
        tables = tabulated(connectives, known, always_designated(sets))
        if isinstance(sets, Above):
            sets = _above(sets.connective, known.names, tables)
        self._set(known, (known.names, sets, tables), name)

    def _set(self, values: Values, tables: _Tables, name: str | None) -> None:
        self._values = values
        self._tables = tables
        self._name = name
        self._hash = hash((tables, name))
        self._logic = _prepared(tables, name)

    @property
    def name(self) -> str | None:
        """The name that was given, if any."""
        return self._name

    @property
    def values(self) -> tuple[Any, ...]:
        """The objects that were given, in their order."""
        return self._values.objects

    @property
    def designated(self) -> tuple[Any, ...] | dict[str, tuple[Any, ...]]:
        """The designated values, under "left" and "right" if the two sets differ.

        If there are several sets, this has a tuple for each.
        """
        designated = self._tables[1]
        if isinstance(designated, Degrees):
            return tuple(tuple(map(self._values.named, names)) for names in designated.sets)
        left, right = (tuple(map(self._values.named, side)) for side in designated)
        return left if left == right else {"left": left, "right": right}

    @property
    def connectives(self) -> dict[str, Any]:
        """A copy of each table, as a dict from operands to results. A constant is its value."""
        return {name: self._table(arity, cells) for name, arity, cells in self._tables[2]}

    def _table(self, arity: int, cells: tuple[Names, ...]) -> object:
        results = [self._values.result(cell) for cell in cells]
        if arity == 0:
            return results[0]
        keys = self.values if arity == 1 else product(self.values, repeat=arity)
        return dict(zip(keys, results, strict=True))

    def show(self, format: Literal["text", "html"] = "text") -> str:
        """The truth tables and the rules of its calculus. HTML is a whole page."""
        return self._logic.show(format)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Matrix):
            return NotImplemented
        return self._parts() == other._parts()

    def _parts(self) -> tuple[object, ...]:
        return self.values, self._tables, self._name

    def __hash__(self) -> int:
        return self._hash

    def __reduce__(self) -> tuple[object, ...]:
        return _from_tables, self._parts()

    # It never changes, so it is its own copy.
    def __copy__(self) -> "Matrix":
        return self

    def __deepcopy__(self, memo: object) -> "Matrix":
        return self

    def __str__(self) -> str:
        return self.show().rstrip("\n")

    def __repr__(self) -> str:
        values, designated, connectives = self._tables
        title = "" if self._name is None else f"{self._name}: "
        line = f"values {', '.join(values)}; designated {as_text(designated)}"
        return f"<gsix.Matrix {title}{line}; {' '.join(name for name, _, _ in connectives)}>"

    def _repr_html_(self) -> str:
        text = self.show()
        return framed(self.show("html"), text, self._name or "The matrix", height_of_a_matrix(text))


# Stored pickles name this function.
def _from_tables(values: tuple[Hashable, ...], tables: _Tables, name: str | None = None) -> Matrix:
    matrix = object.__new__(Matrix)
    matrix._set(Values(values), tables, name)
    return matrix


# So that the answers from a pool of processes prepare their matrix only once.
@lru_cache(maxsize=32)
def _prepared(tables: _Tables, name: str | None) -> Logic:
    values, designated, connectives = tables
    if isinstance(designated, Degrees):
        logic = Logic.from_degrees(values, designated.sets, connectives)
    else:
        logic = Logic.from_tables(values, designated, connectives)
    return logic if name is None else logic.with_name(name)


def _above(connective: str, values: Names, tables: tuple[Connective, ...]) -> Sides | Degrees:
    # The order does not depend on what is designated.
    last = values[-1:]
    with_any_set = Logic.from_tables(values, (last, last), tables)
    return of_sets(tuple(map(tuple, with_any_set.sets_above(connective))))
