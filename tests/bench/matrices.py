"""Laws of Łukasiewicz's and Gödel's chains and of mbC, as claims and as SMT-LIB."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import reduce
from itertools import pairwise, product

from instances import Formula, letters, under

# The values that a connective allows, given those of its operands.
Table = Callable[..., set[int]]


@dataclass(frozen=True)
class Matrix:
    """The logic that gsix knows by this name, with its values numbered."""

    name: str
    size: int
    designated: set[int]
    tables: dict[str, Table]
    # For a chain, each connective as an SMT-LIB term in the integers a and b.
    arithmetic: dict[str, str] = field(default_factory=dict)


def chain_with(name: str, size: int, implies: Table, implication: str) -> Matrix:
    tables: dict[str, Table] = {
        "∧": lambda a, b: {min(a, b)},
        "∨": lambda a, b: {max(a, b)},
        "→": implies,
    }
    arithmetic = {"∧": "(ite (<= a b) a b)", "∨": "(ite (<= a b) b a)", "→": implication}
    return Matrix(f"{name}{size}", size, {size - 1}, tables, arithmetic)


def lukasiewicz(size: int) -> Matrix:
    top = size - 1
    implication = f"(ite (<= a b) {top} (+ (- {top} a) b))"
    return chain_with("lukasiewicz", size, lambda a, b: {min(top, top - a + b)}, implication)


def goedel(size: int) -> Matrix:
    top = size - 1
    return chain_with(
        "goedel", size, lambda a, b: {top if a <= b else b}, f"(ite (<= a b) {top} b)"
    )


def mbc() -> Matrix:
    """Avron's five values: t, tI, I, f and fI."""
    true, false = {0, 1, 2}, {3, 4}
    tables: dict[str, Table] = {
        "¬": lambda a: false if a in (0, 1) else true,
        "∘": lambda a: true if a in (0, 3) else false,
        "∧": lambda a, b: true if a in true and b in true else false,
        "∨": lambda a, b: true if a in true or b in true else false,
        "→": lambda a, b: true if a in false or b in true else false,
    }
    return Matrix("mbc", 5, true, tables)


@dataclass(frozen=True)
class Problem:
    name: str
    matrix: Matrix
    left: list[Formula]
    right: Formula
    is_valid: bool = True

    def text(self) -> str:
        left = ", ".join(formula.text() for formula in self.left)
        arrow = "⇒" if self.is_valid else "⇏"
        return f"{left} {arrow} {self.right.text()}\n"

    def smt(self) -> str:
        """A constant for each subformula, and a clause for each cell of its table."""
        values = range(self.matrix.size)
        lines = [f"(declare-datatype Value ({' '.join(f'(v{value})' for value in values)}))"]
        names: dict[tuple[str, ...], str] = {}

        def among(name: str, allowed: set[int]) -> str:
            return f"(or {' '.join(f'(= {name} v{value})' for value in sorted(allowed))})"

        def constant(formula: Formula) -> str:
            operands = [constant(operand) for operand in formula.operands]
            key = (formula.symbol, *operands)
            if key not in names:
                name = names[key] = f"f{len(names)}"
                lines.append(f"(declare-const {name} Value)")
                for row in product(values, repeat=len(operands)) if operands else ():
                    given = " ".join(f"(= {a} v{x})" for a, x in zip(operands, row, strict=True))
                    cell = self.matrix.tables[formula.symbol](*row)
                    lines.append(f"(assert (=> (and {given}) {among(name, cell)}))")
            return names[key]

        holds = [among(constant(f), self.matrix.designated) for f in [*self.left, self.right]]
        lines += [f"(assert {premise})" for premise in holds[:-1]]
        return "\n".join([*lines, f"(assert (not {holds[-1]}))", "(check-sat)\n"])

    def smt_with_integers(self) -> str:
        """For a law of a chain: an integer for each variable, and arithmetic for the tables."""
        top, lines = self.matrix.size - 1, []
        functions = {symbol: f"f{place}" for place, symbol in enumerate(self.matrix.arithmetic)}
        for symbol, body in self.matrix.arithmetic.items():
            lines.append(f"(define-fun {functions[symbol]} ((a Int) (b Int)) Int {body})")
        for name in sorted(self.right.variables()):
            lines += [f"(declare-const {name} Int)", f"(assert (<= 0 {name} {top}))"]

        def term(formula: Formula) -> str:
            if not formula.operands:
                return formula.symbol
            return f"({functions[formula.symbol]} {' '.join(map(term, formula.operands))})"

        return "\n".join([*lines, f"(assert (< {term(self.right)} {top}))", "(check-sat)\n"])


def chain(symbol: str, *parts: Formula) -> Formula:
    """Nested to the right."""
    return reduce(lambda rest, part: Formula(symbol, (part, rest)), parts[-2::-1], parts[-1])


def laws(matrix: Matrix) -> Iterator[Problem]:
    """Contraction holds only in Gödel's chains, and Wajsberg's axiom only in Łukasiewicz's."""
    p, q, r = letters("p", 3)
    is_goedels = matrix.name.startswith("goedel")

    def law(name: str, formula: Formula, is_valid: bool = True) -> Problem:
        return Problem(f"{name} in {matrix.name}", matrix, [], formula, is_valid)

    for name, length in (("transitivity", 2), ("a chain of 4", 4)):
        ps = letters("p", length + 1)
        links = [chain("→", *pair) for pair in pairwise(ps)]
        yield law(name, chain("→", *links, ps[0], ps[-1]))
    spread = chain("∨", chain("∧", p, q), chain("∧", p, r))
    yield law("distributivity", chain("→", chain("∧", p, chain("∨", q, r)), spread))
    yield law("prelinearity", chain("∨", chain("→", p, q), chain("→", q, p)))
    yield law("contraction", chain("→", chain("→", p, p, q), p, q), is_goedels)
    joins = (chain("→", chain("→", a, b), b) for a, b in ((p, q), (q, p)))
    yield law("Wajsberg's axiom", chain("→", *joins), not is_goedels)


def explosion(n: int) -> Problem:
    """Every p is contradictory, and some p is consistent."""
    ps = letters("p", n)
    left = [chain("∧", *ps), chain("∧", *(under("¬", p) for p in ps))]
    left.append(chain("∨", *(under("∘", p) for p in ps)))
    return Problem(f"explosion {n} in mbC", mbc(), left, Formula("q"))


def tollens(n: int) -> Problem:
    """Modus tollens along a chain of consistent variables."""
    ps = letters("p", n + 1)
    links = chain("∧", *(chain("→", *pair) for pair in pairwise(ps)))
    left = [links, chain("∧", *(under("∘", p) for p in ps)), under("¬", ps[-1])]
    return Problem(f"tollens {n} in mbC", mbc(), left, under("¬", ps[0]))


def problems(quick: bool) -> list[Problem]:
    sizes, lengths = ([7], [3]) if quick else ([12, 24], [20, 300])
    chains = [family(size) for family in (lukasiewicz, goedel) for size in sizes]
    in_chains = [problem for matrix in chains for problem in laws(matrix)]
    return in_chains + [family(n) for family in (explosion, tollens) for n in lengths]
