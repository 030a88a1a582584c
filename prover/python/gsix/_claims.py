"""Proving and checking."""

import os
import warnings
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, TypeAlias

from . import _native
from ._answer import Answer
from ._errors import ClaimSyntaxError, ClaimWarning, InputError, Rejected
from ._formula import Formula, sequent
from ._native import Claims, Logic, Outcome

Engine: TypeAlias = Literal["auto", "cut-free", "sat", "saturate", "table"]

_MOST_WARNINGS = 20
# The limit on any text that gsix reads.
_MOST_MATRIX_BYTES = 1 << 28


def logics() -> dict[str, str]:
    """The named logics, each with its description."""
    return dict(_native.logics())


def prove(
    claim: str | Formula,
    logic: str | os.PathLike[str] = "six",
    timeout: float | None = None,
    *,
    engine: Engine = "auto",
    cut_free: bool = False,
    strict: bool = False,
) -> Answer:
    """Decides one claim, such as "p & q => p", and certifies the answer.

    Definitions may precede the claim, on lines of their own. A `Formula` claims that it is always
    designated. `logic` is a name from `logics()`, or the path of a matrix file. After `timeout`
    seconds of search, `TimedOut` is raised. With `strict`, a doubtful line is an error.
    """
    claims = Claims.one(_text(claim), _logic(logic))
    _report(claims, strict=strict)
    [outcome] = claims.prove(engine, timeout, cut_free, None)
    # Raises the reason if there is no answer.
    outcome.valid()
    return Answer(outcome)


def prove_all(
    claims: Iterable[str | Formula] | str | os.PathLike[str],
    logic: str | os.PathLike[str] = "six",
    timeout: float | None = None,
    *,
    engine: Engine = "auto",
    cut_free: bool = False,
    strict: bool = False,
    jobs: int | None = None,
) -> list[Answer]:
    """Decides many claims on `jobs` cores, by default all, and answers in their order.

    `claims` is a list of them, the text of a claims file, or the `Path` of a claims file or a
    DIMACS problem. `timeout` is for each. One that is not decided gets the verdict "unknown".
    """
    if jobs is not None and jobs < 1:
        raise InputError("expected at least 1 job")
    if isinstance(claims, str):
        read = Claims.in_text(claims, _logic(logic), jobs)
    elif isinstance(claims, os.PathLike):
        read = Claims.in_file(claims, _logic(logic), jobs)
    else:
        read = Claims.each([_text(claim) for claim in claims], _logic(logic), jobs)
    _report(read, strict=strict)
    return [Answer(outcome) for outcome in read.prove(engine, timeout, cut_free, jobs)]


def check(
    data: bytes | bytearray | memoryview | str | os.PathLike[str],
    claim: str | Formula | None = None,
    logic: str | os.PathLike[str] = "six",
    *,
    cut_free: bool = False,
    strict: bool = False,
) -> Answer:
    """Checks a certificate, given its bytes or its path, and returns what it establishes.

    Raises `Rejected` if it is wrong, if it does not establish `claim` as that is stated, or if it
    has a cut despite `cut_free`. With no claim, a correct certificate of anything passes.
    """
    if isinstance(data, str | os.PathLike):
        with open(data, "rb") as file:
            data = file.read()
    certificate = data if isinstance(data, bytes) else memoryview(data).tobytes()
    if claim is None:
        if logic != "six":
            raise InputError("a logic goes with a claim")
        answer = Answer(Outcome.checked(certificate))
    else:
        claims = Claims.one(_text(claim), _logic(logic))
        _report(claims, strict=strict, may_repair=False)
        answer = Answer(claims.check(certificate))
    if not answer.as_claimed:
        raise Rejected(f"expected a certificate of `{answer.claim}`, found the opposite")
    if cut_free and not answer.cut_free:
        raise Rejected("expected a derivation without cut, found one with cut")
    return answer


def _text(claim: str | Formula) -> str:
    if isinstance(claim, str):
        return claim
    if isinstance(claim, Formula):
        return sequent([], [claim])
    hint = "; for `a == b`, write `gsix.equation(a, b)`" if isinstance(claim, bool) else ""
    raise TypeError(f"expected a claim as a str or a Formula, found {type(claim).__name__}{hint}")


def _logic(logic: str | os.PathLike[str]) -> Logic:
    if isinstance(logic, str) and not logic.lower().endswith((".toml", ".lgc")):
        return _named(logic)
    path = os.fspath(logic)
    with open(path, "rb") as file:
        return _from_matrix(path, file.read(_MOST_MATRIX_BYTES + 1))


_named = lru_cache(Logic.named)
# So that a loop of small claims looks for its matrix in S6 only once.
_from_matrix = lru_cache(maxsize=8)(Logic.from_matrix)


def _report(claims: Claims, *, strict: bool, may_repair: bool = True) -> None:
    """Warns of doubts and repairs. Like the checker, `check` takes no line that needs a repair."""
    remarks, notes = claims.remarks, claims.notes
    for is_repair, located in remarks:
        if strict or (is_repair and not may_repair):
            raise ClaimSyntaxError(*located)
    if len(remarks) > _MOST_WARNINGS:
        notes.append(f"{len(remarks) - _MOST_WARNINGS} further warnings are left out")
    messages = [str(ClaimSyntaxError(*located)) for _, located in remarks[:_MOST_WARNINGS]]
    for message in messages + notes:
        warnings.warn(message, ClaimWarning, stacklevel=3)
