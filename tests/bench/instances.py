"""The benchmark's problems, as claims, as DIMACS and as SMT-LIB."""

import lzma
import random
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path

Clauses = list[list[int]]


@dataclass(frozen=True)
class Formula:
    """A variable if it has no operands. A conjunction or a disjunction may have many."""

    symbol: str
    operands: tuple["Formula", ...] = ()

    def text(self) -> str:
        parts = [operand.text() for operand in self.operands]
        if self.symbol in ("∧", "∨", "→"):
            return "(" + f" {self.symbol} ".join(parts) + ")"
        return self.symbol + "".join(parts)

    def at_least(self, bit: int) -> str:
        """An SMT-LIB term: the value is at least 1/3, n, b or 1, for bit 0 to 3."""
        match self.symbol, self.operands:
            case name, ():
                return f"{name}_{bit}"
            case "¬", (operand,):
                return f"(not {operand.at_least(3 - bit)})"
            case "∇", (operand,):
                return operand.at_least(0)
            case "∘", (operand,):
                return f"(=> {operand.at_least(0)} {operand.at_least(3)})"
        terms = " ".join(operand.at_least(bit) for operand in self.operands)
        return f"({'and' if self.symbol == '∧' else 'or'} {terms})"

    def variables(self) -> set[str]:
        if not self.operands:
            return {self.symbol}
        return {name for operand in self.operands for name in operand.variables()}


@dataclass(frozen=True)
class Sequent:
    left: list[Formula]
    right: list[Formula]

    def text(self) -> str:
        return " ⇒ ".join(", ".join(f.text() for f in side) for side in (self.left, self.right))

    def smt(self) -> str:
        """Unsatisfiable exactly when the sequent is valid. Designated means at least b."""
        lines = []
        for name in sorted({v for f in self.left + self.right for v in f.variables()}):
            lines += declared(name)
        lines += [f"(assert {formula.at_least(2)})" for formula in self.left]
        lines += [f"(assert (not {formula.at_least(2)}))" for formula in self.right]
        return "\n".join([*lines, "(check-sat)\n"])


def declared(name: str) -> list[str]:
    """A variable's four bits, and their order."""
    order = ((3, 1), (3, 2), (1, 0), (2, 0))
    bits = [f"(declare-const {name}_{bit} Bool)" for bit in range(4)]
    return bits + [f"(assert (=> {name}_{high} {name}_{low}))" for high, low in order]


def join(symbol: str, operands: Iterable[Formula]) -> Formula:
    return Formula(symbol, tuple(operands))


def under(symbol: str, operand: Formula) -> Formula:
    return Formula(symbol, (operand,))


def letters(letter: str, n: int) -> list[Formula]:
    return [Formula(f"{letter}{i + 1}") for i in range(n)]


def demorgan(n: int) -> Sequent:
    ps = letters("p", n)
    return Sequent([under("¬", join("∧", ps))], [join("∨", (under("¬", p) for p in ps))])


def reverse(n: int) -> Sequent:
    ps = letters("p", n)
    return Sequent([under("∇", join("∧", ps))], [join("∧", (under("∇", p) for p in ps[::-1]))])


def commute(n: int) -> Sequent:
    pairs = list(zip(letters("p", n), letters("q", n), strict=True))
    left, right = (join("∧", (join("∨", pair[::step]) for pair in pairs)) for step in (1, -1))
    return Sequent([left], [right])


def propagate(n: int) -> Sequent:
    """A random formula with 4n leaves is consistent if its variables are."""
    rng, ps = random.Random(n), letters("p", n)
    forest = rng.choices(ps, k=4 * n)
    while len(forest) > 1:
        tree = join(rng.choice("∧∨"), [forest.pop(rng.randrange(len(forest))) for _ in range(2)])
        forest.append(under("¬", tree) if rng.random() < 1 / 3 else tree)
    return Sequent([under("∘", p) for p in ps], [under("∘", forest[0])])


FAMILIES: dict[str, Callable[[int], Sequent]] = {
    family.__name__: family for family in (demorgan, reverse, commute, propagate)
}


def sorters(n: int) -> tuple[str, str]:
    """Two sorting networks agree on the median: as a claims file, and denied in SMT-LIB."""
    inputs = [f"x{i}" for i in range(n)]
    claim, smt = [], [line for name in inputs for line in declared(name)]
    networks = {
        "insertion": [low for last in range(n - 1) for low in range(last, -1, -1)],
        "brick": [low for layer in range(n) for low in range(layer % 2, n - 1, 2)],
    }
    medians = []
    for network, comparators in networks.items():
        wires = list(inputs)
        for number, low in enumerate(comparators):
            pair = [Formula(wire) for wire in wires[low : low + 2]]
            for place, symbol in ((low, "∧"), (low + 1, "∨")):
                gate, wires[place] = join(symbol, pair), f"{network}{number}_{place}"
                claim.append(f"def {wires[place]} := {gate.text()}")
                smt += [
                    f"(define-fun {wires[place]}_{bit} () Bool {gate.at_least(bit)})"
                    for bit in range(4)
                ]
        medians.append(wires[n // 2])
    # As in gsix's expansion, one filter is enough to tell two lattice terms apart.
    smt += [f"(assert (distinct {medians[0]}_2 {medians[1]}_2))", "(check-sat)\n"]
    return "\n".join([*claim, " ≈ ".join(medians)]), "\n".join(smt)


def small_sequents(count: int, symbols: str = "∧∧∨∨¬¬∇∘") -> list[Sequent]:
    """One or two formulas a side, at most three connectives deep, over three variables."""
    rng, variables = random.Random(1), letters("p", 3)

    def formula(depth: int) -> Formula:
        if depth == 0 or rng.random() < 0.2:
            return rng.choice(variables)
        symbol = rng.choice(symbols)
        return join(symbol, [formula(depth - 1) for _ in range(2 if symbol in "∧∨" else 1)])

    def side() -> list[Formula]:
        return [formula(3) for _ in range(rng.randint(1, 2))]

    return [Sequent(side(), side()) for _ in range(count)]


def pigeonhole(holes: int) -> Clauses:
    seats = [list(range(first, first + holes)) for first in range(1, holes * (holes + 1), holes)]
    by_hole = zip(*seats, strict=True)
    return seats + [[-a, -b] for hole in by_hole for a, b in combinations(hole, 2)]


def random3(variables: int, seed: int) -> Clauses:
    """At 4.5 clauses a variable, most are unsatisfiable."""
    rng = random.Random(seed)
    picks = (rng.sample(range(1, variables + 1), 3) for _ in range(variables * 9 // 2))
    return [[v if rng.random() < 0.5 else -v for v in pick] for pick in picks]


def width(clauses: Clauses) -> int:
    return max((abs(literal) for clause in clauses for literal in clause), default=0)


def shuffled(clauses: Clauses, seed: int) -> Clauses:
    """The same problem with its variables renamed and its clauses reordered; seed 0 keeps it."""
    if seed == 0:
        return clauses
    rng = random.Random(seed)
    names = [0, *rng.sample(range(1, width(clauses) + 1), width(clauses))]
    renamed = [[names[x] if x > 0 else -names[-x] for x in clause] for clause in clauses]
    return rng.sample(renamed, len(renamed))


def to_dimacs(clauses: Clauses) -> str:
    rows = [" ".join(map(str, [*clause, 0])) for clause in clauses]
    return "\n".join([f"p cnf {width(clauses)} {len(clauses)}", *rows, ""])


def from_dimacs(text: str) -> Clauses:
    lines = [line.split() for line in text.split("\n%")[0].splitlines()]
    header, *body = (words for words in lines if words and not words[0].startswith("c"))
    clauses: Clauses = [[]]
    for literal in (int(word) for words in body for word in words):
        if literal == 0:
            clauses.append([])
        else:
            clauses[-1].append(literal)
    return clauses[: int(header[3])]


def published(folders: list[Path]) -> Iterator[tuple[str, Clauses]]:
    """The name and the clauses of each *.cnf and *.cnf.xz file."""
    for path in sorted(path for folder in folders for path in folder.glob("*.cnf*")):
        data = lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()
        yield path.name.split(".cnf")[0], from_dimacs(data.decode())
