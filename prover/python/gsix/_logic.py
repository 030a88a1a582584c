"""A chosen logic, as plain data that another process can load again."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias

from ._designated import always_designated
from ._matrix import Matrix
from ._native import Logic
from ._values import Names, Values

# What an argument `logic` takes.
Given: TypeAlias = str | os.PathLike[str] | Matrix
# A name, a matrix, or a matrix file's path and content.
Source: TypeAlias = str | Matrix | tuple[str, bytes]


@dataclass(frozen=True)
class WithTables:
    source: Source


@dataclass(frozen=True)
class Renamed:
    choice: Source | WithTables
    name: str


Choice: TypeAlias = Source | WithTables | Renamed

# The limit on any text that gsix reads.
_MOST_MATRIX_BYTES = 1 << 28


def source(logic: Given | None, implied: Callable[[], Source | None] = lambda: None) -> Source:
    """`implied` is asked only if no logic is given."""
    if logic is None:
        return implied() or "six"
    if isinstance(logic, Matrix):
        return logic
    if not isinstance(logic, str | bytes | os.PathLike):
        found = type(logic).__name__
        raise TypeError(f"expected a logic as a name, a path or a gsix.Matrix, found {found}")
    if isinstance(logic, str) and not logic.lower().endswith((".six", ".toml", ".lgc")):
        return logic
    path = os.fspath(logic)
    with open(path, "rb") as file:
        return path, file.read(_MOST_MATRIX_BYTES + 1)


# So that a loop of small claims prepares its matrix only once.
@lru_cache(maxsize=32)
def loaded(choice: Choice) -> Logic:
    if isinstance(choice, Renamed):
        return loaded(choice.choice).with_name(choice.name)
    if isinstance(choice, WithTables):
        return loaded(choice.source).with_tables()
    if isinstance(choice, Matrix):
        return choice._logic
    return Logic.named(choice) if isinstance(choice, str) else Logic.from_matrix(*choice)


def values_of(choice: Choice | None) -> Values:
    matrix = _matrix_of(choice)
    return Values() if matrix is None else matrix._values


def designated_in(choice: Choice) -> Names:
    """What a `Matrix` always designates. Of any other logic, nothing is known here."""
    matrix = _matrix_of(choice)
    return () if matrix is None else always_designated(matrix._tables[1])


def _matrix_of(choice: Choice | None) -> Matrix | None:
    if isinstance(choice, Renamed):
        choice = choice.choice
    if isinstance(choice, WithTables):
        choice = choice.source
    return choice if isinstance(choice, Matrix) else None
