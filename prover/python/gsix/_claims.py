"""Proving and checking."""

import os
from collections.abc import Iterable
from typing import Literal, TypeAlias

from . import _native
from ._answer import Answer
from ._errors import InputError, Rejected
from ._formula import Formula, logic_of, sequent
from ._logic import Given, Source, WithTables, loaded, source
from ._native import Claims, Outcome, Queries
from ._reading import ORIGIN, read_with_warnings

Engine: TypeAlias = Literal["auto", "cut-free", "sat", "cdcl", "saturate", "table"]

# The most bytes of a claims file. One more is read, so that the checker sees the excess.
_MOST_TEXT_BYTES = 1 << 28


def logics() -> dict[str, str]:
    """The named logics, each with its description."""
    return dict(_native.logics())


def prove(
    claim: str | Formula,
    logic: Given | None = None,
    timeout: float | None = None,
    *,
    engine: Engine = "auto",
    cut_free: bool = False,
    strict: bool = False,
    tables: bool = False,
) -> Answer:
    """Decides one claim, such as "p & q => p", and certifies the answer.

    Definitions may precede the claim, on lines of their own. A `Formula` claims that it is always
    designated. `logic` is a name from `logics()`, a `Matrix`, or the path of a matrix file. By
    default it is the logic that `formula` read the claim's formulas in, or else Six.

    After `timeout` seconds of search, `TimedOut` is raised. With `strict`, a doubtful line is an
    error. With `tables`, the logic is given by its truth tables even where definitions in Six
    would do.
    """
    text, choice = claim_text(claim), chosen(logic, tables, [claim])
    claims = read_with_warnings(
        lambda own: Claims.one(text, own), {ORIGIN: text}, loaded(choice), strict
    )
    [outcome] = claims.prove(engine, timeout, cut_free, None)
    # Raises the reason if there is no answer.
    outcome.valid()
    return Answer(outcome, choice)


def prove_all(
    claims: Iterable[str | Formula] | str | os.PathLike[str],
    logic: Given | None = None,
    timeout: float | None = None,
    *,
    engine: Engine = "auto",
    cut_free: bool = False,
    strict: bool = False,
    tables: bool = False,
    jobs: int | None = None,
) -> list[Answer]:
    """Decides many claims on `jobs` cores, by default all, and answers in their order.

    `claims` is a list of them, the text of a claims file, or the `Path` of a claims file or a
    DIMACS problem. `timeout` is for each. One that is not decided gets the verdict "unknown".
    """
    check_jobs(jobs)
    items = [claims] if isinstance(claims, str | os.PathLike) else list(claims)
    choice = chosen(logic, tables, items)
    own = loaded(choice)
    if isinstance(claims, str):
        read = read_with_warnings(
            lambda own: Claims.in_text(claims, own, jobs), {ORIGIN: claims}, own, strict
        )
    elif isinstance(claims, os.PathLike):
        read = read_with_warnings(lambda own: Claims.in_file(claims, own, jobs), {}, own, strict)
    else:
        texts = {f"claims[{index}]": claim_text(claim) for index, claim in enumerate(items)}
        read = read_with_warnings(
            lambda own: Claims.each(list(texts.values()), own, jobs), texts, own, strict
        )
    return [Answer(outcome, choice) for outcome in read.prove(engine, timeout, cut_free, jobs)]


def decide(
    claims: str | os.PathLike[str],
    logic: Given | None = None,
    timeout: float | None = None,
    *,
    strict: bool = False,
    tables: bool = False,
    jobs: int | None = None,
) -> str:
    """A claims file in which each claim has its verdict, as `gsix fmt --decide` prints it.

    `claims` is the text of a claims file, or the `Path` of a claims file or a DIMACS problem. The
    other arguments are those of `prove_all`, but a claim that is not decided raises `Undecided`.
    """
    check_jobs(jobs)
    own = loaded(chosen(logic, tables, []))
    if isinstance(claims, str):
        texts = {ORIGIN: claims}
        read = read_with_warnings(lambda own: Queries.in_text(claims, own), texts, own, strict)
    else:
        read = read_with_warnings(lambda own: Queries.in_file(claims, own), {}, own, strict)
    return read.decide(timeout, jobs)


def check(
    data: bytes | bytearray | memoryview | str | os.PathLike[str],
    claim: str | Formula | None = None,
    logic: Given | None = None,
    *,
    cut_free: bool = False,
    strict: bool = False,
    tables: bool = False,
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
        if logic not in (None, "six") or tables:
            raise InputError("a logic goes with a claim")
        outcome, choice = Outcome.checked(certificate), None
    else:
        text, choice = claim_text(claim), chosen(logic, tables, [claim])
        claims = read_with_warnings(
            lambda own: Claims.one(text, own),
            {ORIGIN: text},
            loaded(choice),
            strict,
            may_repair=False,
        )
        outcome = claims.check(certificate)
    answer = Answer(outcome, choice)
    if not outcome.is_established():
        raise Rejected(f"expected a certificate of `{answer.claim}`, found the opposite")
    if cut_free and not answer.cut_free:
        raise Rejected("expected a derivation without cut, found one with cut")
    return answer


def explain(claims: str | os.PathLike[str]) -> str:
    """How the checker reads each claim, as `gsix-check --explain` prints it.

    `claims` is the text of a claims file, or a `Path`. Nothing is proved or checked.
    """
    if isinstance(claims, str):
        return _native.explain(claims.encode(), ORIGIN)
    with open(claims, "rb") as file:
        return _native.explain(file.read(_MOST_TEXT_BYTES + 1), os.fspath(claims))


def chosen(logic: Given | None, tables: bool, claims: Iterable[object]) -> Source | WithTables:
    own = source(logic, lambda: logic_of(claims))
    return WithTables(own) if tables else own


def claim_text(claim: object) -> str:
    if isinstance(claim, str):
        return claim
    if isinstance(claim, Formula):
        return sequent([], [claim])
    hint = "; for `a == b`, write `gsix.equation(a, b)`" if isinstance(claim, bool) else ""
    raise TypeError(f"expected a claim as a str or a Formula, found {type(claim).__name__}{hint}")


def check_jobs(jobs: int | None) -> None:
    if jobs is not None and jobs < 1:
        raise InputError("expected at least 1 job")
