"""Claims in truth tables, against Z3 and against the same claims in Six."""

import statistics
from collections.abc import Iterable, Iterator
from pathlib import Path

import instances
from matrices import Problem
from measure import Command, race
from peers import Result, spread


def write_claims(problem: Problem) -> None:
    """As a.six, with the logic's tables."""
    Path("bare.six").write_text(problem.text(), encoding="utf-8")
    text = Command(f"gsix fmt bare.six --logic {problem.matrix.name}").run()[2]
    Path("a.six").write_text(text, encoding="utf-8")


PROVE_AND_CHECK = [
    Command("gsix prove a.six -o a.gsix"),
    Command("gsix-check a.gsix --claims a.six"),
]


def summary(work: str, results: list[Result]) -> Iterator[Result]:
    ours = statistics.geometric_mean(result.ours for result in results)
    theirs = statistics.geometric_mean(result.theirs for result in results)
    worst = max(results, key=lambda result: result.ours / result.theirs)
    ratios = [result.ours / result.theirs for result in results]
    yield Result(work, worst.peer, ours, theirs, spread(ratios))
    yield Result(f"{work}, the worst", worst.peer, worst.ours, worst.theirs, worst.work)


def z3_on(problem: Problem, file: str, script: str) -> Command:
    Path(file).write_text(script, encoding="utf-8")
    z3 = Command(f"z3 {file}")
    if z3.run()[2].split() != ["unsat" if problem.is_valid else "sat"]:
        raise SystemExit(f"gsix and z3 disagree on {problem.name}")
    return z3


def against_z3(problems: Iterable[Problem]) -> Iterator[Result]:
    enumerated, integers = [], []
    for problem in problems:
        write_claims(problem)
        peers = [z3_on(problem, "enumerated.smt2", problem.smt())]
        if problem.matrix.arithmetic:
            peers.append(z3_on(problem, "integers.smt2", problem.smt_with_integers()))
        ours, *theirs = race(PROVE_AND_CHECK, *([peer] for peer in peers))
        work = problem.name
        enumerated.append(Result(work, "z3, an enumerated type", ours, theirs[0], is_detail=True))
        yield enumerated[-1]
        for seconds in theirs[1:]:
            integers.append(Result(work, "z3, integers", ours, seconds, is_detail=True))
            yield integers[-1]
    yield from summary("Prove and check laws of chains and of mbC", enumerated)
    yield from summary("Prove and check laws of chains", integers)


def small_claims(count: int) -> Result:
    """They have only the connectives that FDE shares with Six."""
    sequents = instances.small_sequents(count, "∧∧∨∨¬¬")
    Path("a.six").write_text("\n".join(one.text() for one in sequents), encoding="utf-8")
    ways = ([Command(f"gsix prove a.six --logic {logic}", (0, 1))] for logic in ("fde", "six"))
    ours, theirs = race(*ways)
    return Result(f"{count:,} small claims in fde", "the same in Six", ours, theirs)
