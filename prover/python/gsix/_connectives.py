"""Makes the cells of a connective from a table or a function."""

import inspect
import warnings
from collections.abc import Callable, Collection, Iterator, Mapping
from itertools import product
from typing import TypeAlias, TypeGuard

from . import _labels
from ._errors import ClaimWarning, InputError
from ._value_order import ascending
from ._values import Names, Values

# A name, an arity, and a cell for each tuple of values, the last varying fastest.
Connective: TypeAlias = tuple[str, int, tuple[Names, ...]]
_Entries: TypeAlias = Iterator[tuple[Names, object]]

_MOST_CONNECTIVES = 64
_MOST_OPERANDS = 3
# A few short functions could otherwise ask for gigabytes.
_MOST_RESULTS = 1 << 22


def tabulated(connectives: object, values: Values, designated: Names) -> tuple[Connective, ...]:
    """In the order of their names, as a TOML file gives them.

    The designated values tell `min` and `max` whether a list of names starts with its greatest.
    """
    if not isinstance(connectives, Mapping):
        found = type(connectives).__name__
        raise TypeError(f"connectives: expected a dict from names to tables, found {found}")
    if len(connectives) > _MOST_CONNECTIVES:
        raise InputError(f"expected at most {_MOST_CONNECTIVES} connectives (a limit)")
    for name in connectives:
        if not isinstance(name, str):
            raise TypeError(f"connectives: expected a name as a str, found {type(name).__name__}")
    # Each cell allows at least one result, so most excess shows before any function is called.
    arities, results = {}, 0
    for name, given in connectives.items():
        arities[name] = _Tabulation(name, values).arity(given)
        results += len(values.names) ** arities[name]
        _check_results(results, name)
    made = []
    for name, given in connectives.items():
        tabulation = _Tabulation(name, values)
        if given is min or given is max:
            cells = tabulation.extremes(given, designated)
        else:
            cells = tabulation.cells(given, arities[name])
        results += sum(map(len, cells)) - len(cells)
        _check_results(results, name)
        made.append((name, arities[name], cells))
    return tuple(sorted(made))


def _check_results(count: int, name: str) -> None:
    if count > _MOST_RESULTS:
        raise InputError(
            f"connective {name!r}: the tables allow more than {_MOST_RESULTS} results (a limit)"
        )


class _Tabulation:
    def __init__(self, name: str, values: Values) -> None:
        self._name = name
        self._values = values
        # Equal cells are one object, in memory and in a pickle.
        self._shared: dict[frozenset[str], Names] = {}

    def arity(self, given: object) -> int:
        if self._is_function(given):
            return self._within_limit(self._parameters(given))
        return self._depth(given)

    def cells(self, given: object, arity: int) -> tuple[Names, ...]:
        if self._is_function(given):
            entries = self._results(given, arity)
        else:
            entries = self._entries(given, (), arity)
        cells: dict[Names, Names] = {}
        for operands, result in entries:
            if operands in cells:
                raise self._fault(operands, "the cell is given twice")
            cells[operands] = self._cell(operands, result)
        try:
            return tuple(cells[one] for one in product(self._values.names, repeat=arity))
        except KeyError as missing:
            raise self._fault(missing.args[0], "the cell is missing") from None

    def extremes(self, pick: Callable[..., str], designated: Names) -> tuple[Names, ...]:
        """The cells of `min` or of `max`."""
        rank = ascending(self._values, designated, self._where(())).index
        return tuple((pick(pair, key=rank),) for pair in product(self._values.names, repeat=2))

    def _is_function(self, given: object) -> TypeGuard[Callable[..., object]]:
        return callable(given) and not self._values.has(given)

    def _parameters(self, function: Callable[..., object]) -> int:
        # They have no signature, and are the usual ∧ and ∨.
        if function is min or function is max:
            return 2
        unclear = self._fault(
            (), "the function has no fixed number of operands. Help: write `lambda a, b: f(a, b)`"
        )
        try:
            parameters = inspect.signature(function).parameters.values()
        except (TypeError, ValueError):
            raise unclear from None
        if any(one.kind is one.VAR_POSITIONAL for one in parameters):
            raise unclear
        positional = (one for one in parameters if one.kind < one.VAR_POSITIONAL)
        return sum(one.default is one.empty for one in positional)

    def _results(self, function: Callable[..., object], arity: int) -> _Entries:
        for operands in product(self._values.names, repeat=arity):
            try:
                result = function(*map(self._values.named, operands))
            except Exception as error:
                raise self._fault(operands, f"the function raised {error!r}") from error
            yield operands, result

    def _depth(self, table: object) -> int:
        """The first cell tells the arity."""
        depth = 0
        while self._is_table(table):
            key, table = next(iter(self._rows(table, ())))
            depth = self._within_limit(depth + len(key))
        return depth

    def _entries(self, table: object, operands: Names, arity: int) -> _Entries:
        if len(operands) > arity:
            raise self._fault(operands, f"more operands than the {arity} of the first cell")
        if len(operands) == arity:
            yield operands, table
        elif self._is_table(table):
            for key, row in self._rows(table, operands):
                yield from self._entries(row, operands + key, arity)
        else:
            raise self._fault(operands, f"expected a row, found {type(table).__name__}")

    def _is_table(self, given: object) -> TypeGuard[Collection[object]]:
        is_container = isinstance(given, Collection) and not isinstance(
            given, str | bytes | set | frozenset
        )
        return is_container and not self._values.has(given)

    def _rows(self, table: Collection[object], operands: Names) -> _Entries:
        """At least one, each with at least one further operand."""
        if isinstance(table, Mapping) and table:
            return ((self._key(key, operands), row) for key, row in table.items())
        if _labels.is_a_frame_without_labels(table):
            raise self._fault(
                operands, "this frame has no row labels. Help: give its rows as lists"
            )
        if _labels.is_labelled(table) and len(table) > 0:
            return self._labelled_rows(table, operands)
        return self._rows_in_order(table, operands)

    def _labelled_rows(self, table: _labels.Labelled, operands: Names) -> _Entries:
        reading = _labels.reading(table, self._values)
        if reading == "labels":
            keys = (self._key(label, operands) for label in table.index)
            return zip(keys, _labels.rows(table), strict=True)
        if reading == "either":
            warnings.warn(
                f"connective {self._name!r}: the labels 0, 1, … may be pandas' own, so the cells are "
                "read in the order of the values, and not by those labels. Help: give it a dict",
                ClaimWarning,
                stacklevel=1,
            )
        return self._rows_in_order(list(_labels.rows(table)), operands)

    def _rows_in_order(self, table: Collection[object], operands: Names) -> _Entries:
        names = self._values.names
        if len(table) != len(names):
            expected = f"expected {len(names)} entries, one for each value"
            raise self._fault(operands, f"{expected}, found {len(table)}")
        return (((name,), row) for name, row in zip(names, table, strict=True))

    def _key(self, key: object, operands: Names) -> Names:
        parts = key if isinstance(key, tuple) and key and not self._values.has(key) else (key,)
        where = f"{self._where(operands)}, in a key"
        return tuple(self._values.known_name(part, where) for part in parts)

    def _cell(self, operands: Names, result: object) -> Names:
        if self._is_table(result):
            found = type(result).__name__
            raise self._fault(operands, f"expected a value or a set of values, found {found}")
        allowed = (
            result
            if isinstance(result, set | frozenset) and not self._values.has(result)
            else [result]
        )
        if not allowed:
            raise self._fault(operands, "the set allows no value")
        where = self._where(operands)
        names = frozenset(self._values.known_name(value, where) for value in allowed)
        if names not in self._shared:
            self._shared[names] = tuple(name for name in self._values.names if name in names)
        return self._shared[names]

    def _within_limit(self, arity: int) -> int:
        if arity > _MOST_OPERANDS:
            raise self._fault((), f"expected at most {_MOST_OPERANDS} operands (a limit)")
        return arity

    def _where(self, operands: Names) -> str:
        return f"connective {self._name!r}" + (f" at ({', '.join(operands)})" if operands else "")

    def _fault(self, operands: Names, message: str) -> InputError:
        return InputError(f"{self._where(operands)}: {message}")
