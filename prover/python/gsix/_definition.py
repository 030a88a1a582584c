"""Definitions from given connectives."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from . import _native
from ._answer import Answer
from ._claims import chosen
from ._connectives import tabulated
from ._errors import Undecided
from ._formula import Formula
from ._logic import Choice, Given, designated_in, loaded, values_of
from ._progress import progress
from ._reading import ORIGIN, read_with_warnings
from ._values import Names, Values


class Definition:
    """What `define` found. It is true if the target is definable, and prints as the command does.

    Only `answer` is certified. That a definition is shortest, or that there is none, rests on the
    prover alone. If the search has passed its limit, asking for its truth raises `Undecided`.
    """

    __module__ = "gsix"
    __slots__ = ("_choice", "_found", "_search")

    def __init__(self, search: _native.Definition, choice: Choice) -> None:
        self._search = search
        self._choice = choice
        self._found = search.found()

    @property
    def definable(self) -> bool | None:
        """`None` if the search has passed its limit."""
        return self._found is not None if self.symbols is None else None

    @property
    def line(self) -> str | None:
        """A shortest `def` line."""
        return self._found and self._found[0]

    @property
    def formula(self) -> str | None:
        """Its right side."""
        return self._found and self._found[1]

    @property
    def answer(self) -> Answer | None:
        """The proof that this formula equals the target."""
        return self._found and Answer(self._found[2], self._choice)

    @property
    def closed_set(self) -> tuple[Any, ...] | None:
        """Values that are closed under the connectives, and not under the target."""
        names = self._search.closed_set()
        return None if names is None else tuple(map(values_of(self._choice).named, names))

    @property
    def functions(self) -> int | None:
        """How many the connectives define, if the search is exhausted without the target."""
        return self._search.functions()

    @property
    def symbols(self) -> int | None:
        """The length up to which no formula defines it, if the search has passed its limit."""
        return self._search.symbols()

    def save(self, folder: str | os.PathLike[str]) -> list[Path]:
        """Writes a folder for the logic, with `claims.six` and its certificate, if there is one."""
        return self._search.save(folder)

    def __bool__(self) -> bool:
        if self.definable is None:
            raise Undecided("the search passed its limit")
        return self.definable

    def __str__(self) -> str:
        return self._search.text()

    def __repr__(self) -> str:
        headline = str(self).partition("\n")[0]
        return f"<gsix.Definition {headline}>"


def define(
    target: object,
    logic: Given | None = None,
    using: Iterable[str] | str | None = None,
    timeout: float | None = None,
    *,
    strict: bool = False,
    tables: bool = False,
) -> Definition:
    """Finds a shortest definition of the target, or the reason why there is none.

    The target is a connective or a formula, as a str or a `Formula`; or a table as `Matrix` takes
    one. `using` lists the connectives, by default the logic's others. After `timeout` seconds,
    `TimedOut` is raised.
    """
    choice = chosen(logic, tables, [target])
    names = None if using is None else list(using.split(",") if isinstance(using, str) else using)
    given = str(target) if isinstance(target, str | Formula) else _table(target, choice)
    texts = {ORIGIN: given} if isinstance(given, str) else {}

    def search(own: _native.Logic) -> _native.Definition:
        with progress() as show:
            return _native.Definition.find(given, own, names, timeout, show)

    return Definition(read_with_warnings(search, texts, loaded(choice), strict), choice)


def _table(given: object, choice: Choice) -> tuple[int, tuple[Names, ...]]:
    values = values_of(choice)
    if not values.objects:
        values = Values(tuple(loaded(choice).values()))
    [(_, arity, cells)] = tabulated({"target": given}, values, designated_in(choice))
    return arity, cells
