"""Logics side by side."""

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, overload

from . import _native
from ._answer import Answer
from ._claims import check_jobs, chosen, claim_text
from ._errors import ClaimWarning, InputError
from ._formula import Formula
from ._logic import Choice, Given, Renamed, loaded
from ._matrix import Matrix
from ._progress import progress
from ._reading import ORIGIN, read_with_warnings


class _Findings:
    """What can be done with either result of `compare`."""

    def __init__(self, found: _native.Comparison | _native.Separations) -> None:
        self._found = found

    @property
    def logics(self) -> tuple[str, ...]:
        """Each logic's name, with a number if an earlier one has it."""
        return tuple(self._found.logics())

    def show(self, format: Literal["text", "latex", "csv", "html", "json"] = "text") -> str:
        """As `gsix compare --format` prints it."""
        return self._found.show(format)

    def save(self, folder: str | os.PathLike[str]) -> list[Path]:
        """Writes a folder for each logic, with `claims.six` and its certificates."""
        return self._found.save(folder)

    def __str__(self) -> str:
        return self.show().rstrip("\n")

    def __repr__(self) -> str:
        return f"<gsix.{type(self).__name__} of {', '.join(self.logics)}>"

    def _repr_html_(self) -> str:
        return self.show("html")


class Comparison(_Findings):
    """A table of claims by logics. A denial is dropped, since each cell says what holds."""

    __module__ = "gsix"

    def __init__(self, table: _native.Comparison, choices: list[Choice]) -> None:
        super().__init__(table)
        self._table = table
        self._choices = choices

    @property
    def claims(self) -> tuple[str, ...]:
        """One for each row, with its name."""
        return tuple(self._table.claims())

    def rows(self) -> Iterator[dict[str, Answer | None]]:
        """For each claim, each logic's answer; or `None` if it lacks a connective of the claim."""
        for place in range(len(self.claims)):
            cells = zip(self.logics, self._table.row(place), self._choices, strict=True)
            yield {name: cell and Answer(cell, choice) for name, cell, choice in cells}


@dataclass(frozen=True)
class Separation:
    """A sequent that is valid in one logic and not in the other, if one was found.

    `proof` and `refutation` are certified. The rest rests on the prover alone: that it is
    `smallest`, and that there is none within each pair (variables, symbols) of `searched`.
    """

    valid_in: str
    invalid_in: str
    connectives: tuple[str, ...]
    proof: Answer | None
    refutation: Answer | None
    smallest: bool
    searched: tuple[tuple[int, int], ...]
    timed_out: bool

    @property
    def sequent(self) -> str | None:
        return None if self.proof is None else self.proof.claim


Separation.__module__ = "gsix"


class Separations(_Findings):
    """A `Separation` for each two logics and each direction."""

    __module__ = "gsix"

    def __init__(self, found: _native.Separations, choices: list[Choice]) -> None:
        super().__init__(found)
        self._all = []
        for valid, invalid, connectives, outcomes, smallest, searched, timed_out in found.all():
            own = zip(outcomes, [choices[valid], choices[invalid]], strict=False)
            answers: list[Answer | None] = [Answer(outcome, choice) for outcome, choice in own]
            proof, refutation = answers or [None, None]
            separation = Separation(
                valid_in=self.logics[valid],
                invalid_in=self.logics[invalid],
                connectives=tuple(connectives),
                proof=proof,
                refutation=refutation,
                smallest=smallest,
                searched=tuple(searched),
                timed_out=timed_out,
            )
            self._all.append(separation)

    def __iter__(self) -> Iterator[Separation]:
        return iter(self._all)

    def __len__(self) -> int:
        return len(self._all)

    def __getitem__(self, place: int) -> Separation:
        return self._all[place]


@overload
def compare(
    logics: Iterable[Given] | Mapping[str, Given],
    claims: None = None,
    timeout: float | None = None,
    *,
    strict: bool = False,
    tables: bool = False,
    jobs: int | None = None,
) -> Separations: ...
@overload
def compare(
    logics: Iterable[Given] | Mapping[str, Given],
    claims: Iterable[str | Formula] | str | os.PathLike[str],
    timeout: float | None = None,
    *,
    strict: bool = False,
    tables: bool = False,
    jobs: int | None = None,
) -> Comparison: ...
def compare(
    logics: Iterable[Given] | Mapping[str, Given],
    claims: Iterable[str | Formula] | str | os.PathLike[str] | None = None,
    timeout: float | None = None,
    *,
    strict: bool = False,
    tables: bool = False,
    jobs: int | None = None,
) -> Comparison | Separations:
    """Decides claims in each logic; or with none, finds smallest sequents that tell them apart.

    `logics` is a list, or a dict that gives each logic a name.

    `claims` is a list of the lines of a claims file, its text, or its `Path`. `timeout` is for each
    cell, or for each direction. What it cuts short is reported in the result, and not raised.
    """
    if isinstance(logics, str | os.PathLike | Matrix):
        raise TypeError("expected a list of logics, found one")
    check_jobs(jobs)
    choices = _choices(logics, tables)
    native = [loaded(choice) for choice in choices]
    for logic in native:
        if strict and logic.is_doubtful():
            raise InputError(logic.caveat())
        if caveat := logic.caveat():
            warnings.warn(caveat, ClaimWarning, stacklevel=2)
    if claims is None:
        with progress() as show:
            return Separations(_native.Separations.find(native, timeout, jobs, show), choices)
    # The caveats have been given, and Six has none.
    six = loaded("six")
    if isinstance(claims, os.PathLike):
        table = read_with_warnings(
            lambda _: _native.Comparison.of_file(native, claims), {}, six, strict
        )
    else:
        text = claims if isinstance(claims, str) else "\n".join(map(claim_text, claims))
        table = read_with_warnings(
            lambda _: _native.Comparison.of_text(native, text), {ORIGIN: text}, six, strict
        )
    with progress() as show:
        table.decide(timeout, jobs, show)
    return Comparison(table, choices)


def _choices(logics: Iterable[Given] | Mapping[str, Given], tables: bool) -> list[Choice]:
    if not isinstance(logics, Mapping):
        return [chosen(logic, tables, []) for logic in logics]
    choices: list[Choice] = []
    for name, logic in logics.items():
        if not isinstance(name, str) or logic is None:
            raise TypeError("expected a dict from names to logics")
        choices.append(Renamed(chosen(logic, tables, []), name))
    return choices
