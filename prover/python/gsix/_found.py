"""Finding a matrix."""

import os
from dataclasses import dataclass
from pathlib import Path

from . import _native
from ._answer import Answer
from ._claims import chosen
from ._designated import Degrees, Sides
from ._errors import InputError, Undecided
from ._logic import Given, loaded
from ._matrix import Matrix, _from_tables
from ._progress import progress
from ._reading import ORIGIN, read_with_warnings


@dataclass(frozen=True)
class FoundMatrix:
    """A matrix, with the claims file that it makes, and a certified answer to each claim in that."""

    __module__ = "gsix"

    matrix: Matrix
    claims_file: str
    answers: tuple[Answer, ...]


@dataclass(frozen=True)
class MatrixSearch:
    """One search. That it has missed no smaller matrix rests on the prover alone.

    `denied` names the claim that a test of independence has denied. There is no matrix with up to
    `none_up_to` values. `is_complete` is false if time ran out, or if a list stops at its limit.
    """

    __module__ = "gsix"

    denied: str | None
    matrices: tuple[FoundMatrix, ...]
    none_up_to: int | None
    is_complete: bool

    @property
    def size(self) -> int | None:
        """The number of values, if a matrix was found."""
        return len(self.matrices[0].matrix.values) if self.matrices else None


class Found:
    """What `find` found. It prints as the claims file of `gsix find`.

    It is true if each search has found a matrix. If that is open because time ran out, asking for
    its truth raises `Undecided`.
    """

    __module__ = "gsix"
    __slots__ = ("_found", "_searches")

    def __init__(self, found: _native.Found) -> None:
        self._found = found
        self._searches = tuple(
            MatrixSearch(denied, tuple(map(found_matrix, matrices)), none_up_to, is_complete)
            for denied, matrices, none_up_to, is_complete in found.searches()
        )

    @property
    def searches(self) -> tuple[MatrixSearch, ...]:
        """One for each claim in a test of independence, and else just one."""
        return self._searches

    @property
    def matrices(self) -> tuple[Matrix, ...]:
        """All that were found. Their values are names, and each can serve as a `logic`."""
        return tuple(one.matrix for search in self._searches for one in search.matrices)

    @property
    def answers(self) -> tuple[Answer, ...]:
        """The answer to each claim of its file. `show` makes an appendix of them."""
        found = (one for search in self._searches for one in search.matrices)
        return tuple(answer for one in found for answer in one.answers)

    def save(self, folder: str | os.PathLike[str]) -> list[Path]:
        """Writes `claims.six` and its certificates into the folder, if a matrix was found."""
        return self._found.save(folder)

    def __bool__(self) -> bool:
        lacking = [search for search in self._searches if not search.matrices]
        if lacking and not any(search.is_complete for search in lacking):
            raise Undecided("time ran out")
        return not lacking

    def __str__(self) -> str:
        return self._found.text()

    def __repr__(self) -> str:
        return f"<gsix.Found with the sizes {[search.size for search in self._searches]}>"


def find(
    claims: str | os.PathLike[str],
    logic: Given | None = None,
    timeout: float | None = None,
    *,
    max_values: int = 6,
    independent: bool = False,
    all: bool = False,
    strict: bool = False,
) -> Found:
    """Finds a matrix with the fewest values in which each claim and each denial holds.

    `claims` is the text of a claims file, or a `Path`. Values and tables that it gives are kept,
    and so are those of `logic`. With `independent`, each claim is denied in turn. With `all`, the
    matrices of the least size are listed up to isomorphism. `timeout` is for the whole search.
    """
    if max_values < 0:
        raise InputError("expected a number of values that is not negative")
    request = {"max_values": max_values, "independent": independent, "all": all, "timeout": timeout}
    texts = {ORIGIN: claims} if isinstance(claims, str) else {}

    def search(own: _native.Logic) -> _native.Found:
        with progress() as show:
            if isinstance(claims, str):
                return _native.Found.in_text(claims, own, request, show)
            return _native.Found.in_file(claims, own, request, show)

    own = loaded(chosen(logic, logic is not None, []))
    return Found(read_with_warnings(search, texts, own, strict))


def found_matrix(parts: "_native._FoundMatrix") -> FoundMatrix:
    values, designations, connectives, claims_file, outcomes = parts
    left, right = designations[0]
    designated: Sides | Degrees = (tuple(left), tuple(right))
    if len(designations) > 1:
        designated = Degrees(tuple(tuple(names) for names, _ in designations))
    tables = tuple((name, arity, tuple(map(tuple, cells))) for name, arity, cells in connectives)
    matrix = _from_tables(tuple(values), (tuple(values), designated, tables))
    # Each claim has its tables with it, so it is read with no other logic.
    answers = tuple(Answer(outcome, chosen(None, False, [])) for outcome in outcomes)
    return FoundMatrix(matrix, claims_file, answers)
