"""The search for a matrix, against Mace4 and against a plain encoding in CaDiCaL."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import combinations, product
from pathlib import Path

from instances import Clauses, Formula, letters, to_dimacs
from matrices import chain
from measure import Command, race
from peers import UNSATISFIABLE, Result

MACE4_SECONDS = 40
# Mace4 exits with this code when its time is up.
MACE4_OUT_OF_TIME = 5


@dataclass(frozen=True)
class Problem:
    """Do the axioms, with modus ponens, leave the goal open?"""

    name: str
    axioms: list[Formula]
    goal: Formula

    def text(self) -> str:
        axioms = "".join(f"⇒ {axiom.text()}\n" for axiom in self.axioms)
        return f"p, p → q ⇒ q\n{axioms}⇏ {self.goal.text()}\n"

    def for_mace4(self) -> str:
        axioms = "".join(f"D({term(axiom)}).\n" for axiom in self.axioms)
        assumptions = f"formulas(assumptions).\n-D(x) | -D(i(x, y)) | D(y).\n{axioms}end_of_list.\n"
        return f"{assumptions}formulas(goals).\nD({term(self.goal)}).\nend_of_list.\n"


def term(formula: Formula) -> str:
    """For Mace4, a name that starts with x is a variable."""
    if not formula.operands:
        return f"x{formula.symbol}"
    return f"i({', '.join(map(term, formula.operands))})"


def imp(*parts: Formula) -> Formula:
    return chain("→", *parts)


p, q, r, s = letters("p", 4)
SIMPLIFICATION = imp(p, q, p)
PEIRCE = Problem(
    "Peirce's law",
    [SIMPLIFICATION, imp(imp(p, q, r), imp(p, q), p, r)],
    imp(imp(imp(p, q), p), p),
)
XEH = Problem("xeh", [imp(p, imp(q, imp(q, r), p), r)], imp(imp(p, q), imp(r, q), r, p))
CANDIDATE = Problem("the candidate", [imp(imp(p, q), imp(q, imp(r, p), s), p, s)], SIMPLIFICATION)


def variables_of(formula: Formula) -> set[str]:
    if not formula.operands:
        return {formula.symbol}
    return set().union(*map(variables_of, formula.operands))


class PlainEncoding:
    """A variable for each value of each ground term. The designated values are the last ones."""

    def __init__(self, size: int) -> None:
        self.values = range(size)
        self.clauses: Clauses = []
        self.count = 0
        self.apply = cache(self._apply)
        self.cells = {pair: self.one_value() for pair in product(self.values, repeat=2)}
        self.designated = [self.fresh() for _ in self.values]
        self.clauses.append([self.designated[-1]])
        self.clauses += [[-self.designated[v], self.designated[v + 1]] for v in self.values[:-1]]

    def fresh(self) -> int:
        self.count += 1
        return self.count

    def one_value(self) -> tuple[int, ...]:
        literals = tuple(self.fresh() for _ in self.values)
        self.clauses += [list(literals), *([-a, -b] for a, b in combinations(literals, 2))]
        return literals

    def cases(self, term: int | tuple[int, ...]) -> list[tuple[int, list[int]]]:
        """Each value that a term may have, with the literals that deny it."""
        if isinstance(term, int):
            return [(term, [])]
        return [(value, [-literal]) for value, literal in enumerate(term)]

    def _apply(self, left: int | tuple[int, ...], right: int | tuple[int, ...]) -> tuple[int, ...]:
        if isinstance(left, int) and isinstance(right, int):
            return self.cells[left, right]
        result = self.one_value()
        for (a, not_a), (b, not_b) in product(self.cases(left), self.cases(right)):
            self.clauses += [[*not_a, *not_b, -self.cells[a, b][c], result[c]] for c in self.values]
        return result

    def ground(
        self, formula: Formula, at: dict[str, int | tuple[int, ...]]
    ) -> int | tuple[int, ...]:
        if not formula.operands:
            return at[formula.symbol]
        return self.apply(*(self.ground(operand, at) for operand in formula.operands))

    def add(self, problem: Problem) -> None:
        designated = self.designated
        for (a, b), cell in self.cells.items():
            self.clauses += [
                [-designated[a], -cell[c], -designated[c], designated[b]] for c in self.values
            ]
        for axiom in problem.axioms:
            names = sorted(variables_of(axiom))
            for values in product(self.values, repeat=len(names)):
                whole = self.ground(axiom, dict(zip(names, values, strict=True)))
                self.clauses += [[*other, designated[v]] for v, other in self.cases(whole)]
        witnesses = sorted(variables_of(problem.goal))
        goal = self.ground(problem.goal, {name: self.one_value() for name in witnesses})
        self.clauses += [[*other, -designated[v]] for v, other in self.cases(goal)]


def against_mace4(quick: bool) -> Iterator[Result]:
    for problem in [PEIRCE] if quick else [PEIRCE, XEH]:
        Path("a.six").write_text(problem.text(), encoding="utf-8")
        Path("a.in").write_text(problem.for_mace4(), encoding="utf-8")
        (ours,) = race([Command("gsix find a.six")])
        mace4 = Command(f"mace4 -t {MACE4_SECONDS} -f a.in", (0, MACE4_OUT_OF_TIME))
        theirs, code, _ = mace4.run()
        note = "the peer was stopped, so the ratio is lower" if code else ""
        yield Result(f"Find a matrix against {problem.name}", "mace4", ours, theirs, note)


def against_cadical(quick: bool) -> Result:
    """The time that Python takes to write the peer's clauses is not counted."""
    most = 3 if quick else 5
    Path("a.six").write_text(CANDIDATE.text(), encoding="utf-8")
    plain = []
    for size in range(2, most + 1):
        encoding = PlainEncoding(size)
        encoding.add(CANDIDATE)
        Path(f"{size}.cnf").write_text(to_dimacs(encoding.clauses), encoding="utf-8")
        plain.append(Command(f"cadical -q -n {size}.cnf", (UNSATISFIABLE,)))
    ours, theirs = race([Command(f"gsix find a.six --max-values {most}", (1,))], plain)
    return Result(f"Rule out {most} values for {CANDIDATE.name}", "cadical", ours, theirs)
