"""A minimal producer of gsix certificates for small sequents, written from SPEC.md alone.

It shares no code with checker.py, so that each tests the other.
"""

import itertools
from collections.abc import Iterable
from typing import Any

import cbor2
from blake3 import blake3

# ("var", name), ("bot",), ("top",), ("not", a), ("nabla", a), ("and", a, b) or ("or", a, b)
Formula = tuple[Any, ...]
Signed = tuple[Formula, int]
Step = list[int]

LEFT, RIGHT = 0, 1
IDENTITY, RULE, LEMMA, WEAKEN, CUTS = range(5)
NODE_KINDS = ("bot", "top", "not", "nabla", "and", "or")
SYMBOLS = dict(zip(NODE_KINDS, "⊥⊤¬∇∧∨", strict=True))
CONSTANT_AXIOMS: dict[Signed, int] = {
    (("bot",), LEFT): 25,
    (("top",), RIGHT): 26,
    (("not", ("top",)), LEFT): 27,
    (("not", ("bot",)), RIGHT): 28,
    (("nabla", ("bot",)), LEFT): 29,
    (("nabla", ("not", ("top",))), LEFT): 30,
}
# The values by code, as sets of bits ordered by inclusion: meet is & and join is |.
VALUE_BITS = (0b0000, 0b0001, 0b0011, 0b0101, 0b0111, 0b1111)


def evaluate(formula: Formula, valuation: dict[str, int]) -> int:
    kind, *operands = formula
    if kind == "var":
        return valuation[operands[0]]
    values = [evaluate(operand, valuation) for operand in operands]
    if kind in ("and", "or"):
        first, second = (VALUE_BITS[value] for value in values)
        return VALUE_BITS.index(first & second if kind == "and" else first | second)
    if kind == "not":
        return (5, 4, 2, 3, 1, 0)[values[0]]
    return 5 if kind == "top" or (kind == "nabla" and values[0] != 0) else 0


def rule_for(formula: Formula, side: int) -> tuple[int, list[list[Signed]]] | None:
    """Return the code and the premises of the most specific rule for a signed formula."""
    if (formula, side) in CONSTANT_AXIOMS:
        return CONSTANT_AXIOMS[formula, side], []
    has_nabla = formula[0] == "nabla"
    body = formula[1] if has_nabla else formula
    negated = body[0] == "not"
    kind, *operands = body[1] if negated else body
    if kind in ("and", "or"):
        parts = [("not", operand) if negated else operand for operand in operands]
        added = [(("nabla", part) if has_nabla else part, side) for part in parts]
        acts_as_disjunction = (kind == "or") != negated
        branches = acts_as_disjunction == (side == LEFT)
        code = 8 * (kind == "and") + 4 * has_nabla + 2 * negated + side
        return code, [[signed] for signed in added] if branches else [added]
    if kind == "not":
        inner = ("nabla", operands[0]) if has_nabla else operands[0]
        return 16 + 2 * has_nabla + side, [[(inner, side)]]
    if has_nabla and side == RIGHT:
        return 20, [[(("not", body), LEFT), (body, RIGHT)]]
    if kind == "nabla" and negated:
        return 24 if has_nabla else 22 + side, [[(body[1], 1 - side)]]
    if kind == "nabla":
        return 21, [[(body, LEFT)]]
    return None


class Table:
    """The formula table. It grows as formulas are looked up."""

    def __init__(self, names: list[str]) -> None:
        self.indices: dict[Formula, int] = {("var", name): i for i, name in enumerate(names)}
        self.nodes: list[list[int]] = []

    def index(self, formula: Formula) -> int:
        if formula not in self.indices:
            node = [NODE_KINDS.index(formula[0]), *map(self.index, formula[1:])]
            self.nodes.append(node)
            self.indices[formula] = len(self.indices)
        return self.indices[formula]

    def signed(self, sequent: Iterable[Signed]) -> list[int]:
        return sorted({2 * self.index(formula) + side for formula, side in sequent})


def derive(goal: list[Signed], table: Table) -> list[Step]:
    """Search backwards from a valid goal. Goals only grow, so no choice needs undoing."""
    members = set(goal)
    candidates = []
    for formula, side in goal:
        if (formula, 1 - side) in members:
            return [[IDENTITY, table.index(formula)]]
        rule = rule_for(formula, side)
        if rule and not any(members.issuperset(premise) for premise in rule[1]):
            candidates.append((formula, *rule))
    formula, code, premises = min(candidates, key=lambda candidate: len(candidate[2]))
    steps = [[RULE, code, table.index(formula)]]
    for premise in premises:
        table.signed(premise)  # the table must hold a premise even if no step cites it
        steps += derive(goal + premise, table)
    return steps


def derive_with_cut(goal: list[Signed], table: Table) -> list[Step]:
    """Prove the goal with ¬¬φ in place of φ, and cut that against the equivalence of the two."""
    # With the longest φ, ¬¬φ cannot be in the goal already, which a cut forbids.
    formula, side = max(goal, key=lambda signed: len(show_formula(signed[0])))
    doubled = ("not", ("not", formula))
    variant = [(doubled, side), *(signed for signed in goal if signed != (formula, side))]
    equivalence = [(formula, side), (doubled, 1 - side)]
    steps = []
    for lemma in (variant, equivalence):
        steps += [[LEMMA, *table.signed(lemma)], *derive(lemma, table)]
    return [*steps, [CUTS, 1], [WEAKEN, 0]]


def variables(formula: Formula) -> set[str]:
    return {formula[1]} if formula[0] == "var" else set().union(*map(variables, formula[1:]))


def certify(left: Iterable[Formula], right: Iterable[Formula], *, with_cut: bool = False) -> bytes:
    """Return a certificate of left ⇒ right: a countermodel if there is one, else a derivation."""
    sides = [list(dict.fromkeys(formulas)) for formulas in (left, right)]
    goal = [(formula, side) for side in (LEFT, RIGHT) for formula in sides[side]]
    names = sorted({name for formula, _ in goal for name in variables(formula)})
    table = Table(names)
    sequent = [[table.index(formula) for formula in formulas] for formulas in sides]
    evidence: list[object]
    for values in itertools.product(range(6), repeat=len(names)):
        valuation = dict(zip(names, values, strict=True))
        if all((evaluate(formula, valuation) >= 3) == (side == LEFT) for formula, side in goal):
            evidence = [1, values]
            break
    else:
        evidence = [0, (derive_with_cut if with_cut else derive)(goal, table)]
    certificate = ["gsix", 1, names, table.nodes, sequent, evidence, bytes(32)]
    covered = cbor2.dumps(certificate, canonical=True)[:-32]
    return covered + blake3(covered).digest()


def show_formula(formula: Formula) -> str:
    kind, *operands = formula
    if kind == "var":
        return str(operands[0])
    if kind in ("and", "or"):
        return f"({show_formula(operands[0])} {SYMBOLS[kind]} {show_formula(operands[1])})"
    return SYMBOLS[kind] + "".join(map(show_formula, operands))


def show(left: Iterable[Formula], right: Iterable[Formula], valid: bool) -> str:
    """Return the claim as a line of a claims file."""
    left_text, right_text = (", ".join(map(show_formula, side)) for side in (left, right))
    return f"{left_text} {'⇒' if valid else '⇏'} {right_text}".strip()
