"""A second checker of gsix certificates, written from SPEC.md alone.

Usage: python checker.py FILE... [--claims FILE]
"""

import argparse
import itertools
import json
import sys
from collections.abc import Iterator
from dataclasses import asdict, dataclass, fields
from pathlib import Path

from blake3 import blake3
from claims import Claim, read_claims
from formulas import (
    AND,
    BOTTOM,
    KIND_OF_SYMBOL,
    LEFT,
    MAX_FORMULAS,
    MAX_NAME_BYTES,
    NABLA,
    NOT,
    RIGHT,
    TOP,
    VALUE_NAMES,
    VARIABLE,
    Node,
    NoVerdict,
    claim_id,
    is_variable_name,
)

UINT, BYTES, TEXT, ARRAY = 0, 2, 3, 4
IDENTITY, RULE, LEMMA, WEAKEN, CUTS = range(5)
ARITY = (0, 0, 1, 1, 2, 2)

Pattern = tuple[int, str]  # a side, and prefixes followed by α, β, a constant, ∧ or ∨

# Section 3, in order of code: the principal formula, then the premises. ∧ stands for α ∧ β.
RULE_TABLE = """
    ∨ ⇒ : α ⇒ : β ⇒ | ⇒ ∨ : ⇒ α β | ¬∨ ⇒ : ¬α ¬β ⇒ | ⇒ ¬∨ : ⇒ ¬α : ⇒ ¬β |
    ∇∨ ⇒ : ∇α ⇒ : ∇β ⇒ | ⇒ ∇∨ : ⇒ ∇α ∇β | ∇¬∨ ⇒ : ∇¬α ∇¬β ⇒ | ⇒ ∇¬∨ : ⇒ ∇¬α : ⇒ ∇¬β |
    ∧ ⇒ : α β ⇒ | ⇒ ∧ : ⇒ α : ⇒ β | ¬∧ ⇒ : ¬α ⇒ : ¬β ⇒ | ⇒ ¬∧ : ⇒ ¬α ¬β |
    ∇∧ ⇒ : ∇α ∇β ⇒ | ⇒ ∇∧ : ⇒ ∇α : ⇒ ∇β | ∇¬∧ ⇒ : ∇¬α ⇒ : ∇¬β ⇒ | ⇒ ∇¬∧ : ⇒ ∇¬α ∇¬β |
    ¬¬α ⇒ : α ⇒ | ⇒ ¬¬α : ⇒ α | ∇¬¬α ⇒ : ∇α ⇒ | ⇒ ∇¬¬α : ⇒ ∇α |
    ⇒ ∇α : ¬α ⇒ α | ∇∇α ⇒ : ∇α ⇒ | ¬∇α ⇒ : ⇒ ∇α | ⇒ ¬∇α : ∇α ⇒ | ∇¬∇α ⇒ : ⇒ ∇α |
    ⊥ ⇒ | ⇒ ⊤ | ¬⊤ ⇒ | ⇒ ¬⊥ | ∇⊥ ⇒ | ∇¬⊤ ⇒
"""


class Rejected(Exception):
    """The certificate is not correct: exit 1."""


@dataclass(frozen=True)
class Result:
    """What a correct certificate shows. `valid` is false for a countermodel."""

    valid: bool
    claim_id: str
    steps: int
    cut_free: bool
    constant_axioms: bool
    digest: str
    countermodel: dict[str, str] | None


def require(condition: bool, reason: str) -> None:
    if not condition:
        raise Rejected(reason)


def apply_connective(kind: int, operands: list[int]) -> int:
    if kind in (BOTTOM, TOP):
        return 5 if kind == TOP else 0
    if kind == NOT:
        return (5, 4, 2, 3, 1, 0)[operands[0]]
    if kind == NABLA:
        return 5 if operands[0] else 0
    if set(operands) == {2, 3}:  # n and b are the only pair that the codes do not order
        return 1 if kind == AND else 4
    return min(operands) if kind == AND else max(operands)


def holds(side: int, value: int) -> bool:
    return (value >= 3) == (side == RIGHT)


def parse_patterns(sequent: str) -> list[Pattern]:
    return [(side, shape) for side, text in enumerate(sequent.split("⇒")) for shape in text.split()]


def pattern_holds(pattern: Pattern, alpha: int, beta: int) -> bool:
    side, shape = pattern
    operands = [alpha, beta]
    for symbol in reversed(shape):
        if symbol in "αβ":
            operands = [alpha if symbol == "α" else beta]
        else:
            operands = [apply_connective(KIND_OF_SYMBOL[symbol], operands)]
    return holds(side, operands[0])


def sound_rule(text: str) -> tuple[Pattern, list[list[Pattern]]]:
    """Parse a rule, and test it against the matrix as section 3 demands."""
    [principal], *premises = map(parse_patterns, text.split(":"))
    for alpha, beta in itertools.product(range(6), repeat=2):
        premises_hold = all(any(pattern_holds(p, alpha, beta) for p in ps) for ps in premises)
        if premises_hold and not pattern_holds(principal, alpha, beta):
            raise NoVerdict(f"unsound rule: {text.strip()}")
    return principal, premises


RULES = [sound_rule(text) for text in RULE_TABLE.split("|")]


class Reader:
    """Reads CBOR as the schema expects it. cbor2 would accept encodings that section 4 forbids."""

    def __init__(self, data: bytes) -> None:
        self.data = data
        self.position = 0

    def take(self, count: int) -> bytes:
        require(count <= len(self.data) - self.position, "the file ends early")
        self.position += count
        return self.data[self.position - count : self.position]

    def head(self, expected_type: int) -> int:
        major_type, argument = divmod(self.take(1)[0], 32)
        require(major_type == expected_type, "wrong CBOR type")
        require(argument < 28, "indefinite or reserved length")
        if argument >= 24:
            width = 1 << (argument - 24)
            argument = int.from_bytes(self.take(width))
            require(argument >= max(24, 1 << (4 * width)), "a number is longer than it need be")
        return argument

    def below(self, bound: int, what: str) -> int:
        number = self.head(UINT)
        require(number < bound, f"{what} is out of range")
        return number

    def array(self) -> int:
        length = self.head(ARRAY)
        require(length <= len(self.data) - self.position, "the file ends early")
        return length

    def variant(self, kinds: int, what: str) -> tuple[int, int]:
        """Open an array that starts with its kind; return that and the number of items left."""
        length = self.array()
        require(length > 0, f"empty {what}")
        return self.below(kinds, f"the kind of {what}"), length - 1


def read_name(reader: Reader) -> str:
    encoded = reader.take(reader.head(TEXT))
    if len(encoded) > MAX_NAME_BYTES:
        raise NoVerdict(f"a name has more than {MAX_NAME_BYTES} bytes")
    try:
        name = encoded.decode()
    except UnicodeDecodeError:
        raise Rejected("a name is not UTF-8") from None
    require(is_variable_name(name), f"{name!a} is not a variable name")
    return name


def read_table(reader: Reader) -> tuple[list[str], dict[Node, int]]:
    """Return the variable names, and the index of each formula in order."""

    def count_within(limit: int) -> int:
        if (count := reader.array()) > limit:
            raise NoVerdict(f"the table has more than {MAX_FORMULAS} formulas")
        return count

    names = [read_name(reader) for _ in range(count_within(MAX_FORMULAS))]
    require(len(set(names)) == len(names), "a name appears twice")
    index_of: dict[Node, int] = {(VARIABLE, index): index for index in range(len(names))}
    for _ in range(count_within(MAX_FORMULAS - len(names))):
        kind, arity = reader.variant(6, "node")
        require(arity == ARITY[kind], "wrong number of operands")
        node = (kind, *(reader.below(len(index_of), "an operand") for _ in range(arity)))
        require(node not in index_of, "a node appears twice")
        index_of[node] = len(index_of)
    return names, index_of


def read_sequent(reader: Reader, table_size: int) -> list[int]:
    require(reader.array() == 2, "a sequent must have two sides")
    sequent = [
        2 * reader.below(table_size, "a formula") + side
        for side in (LEFT, RIGHT)
        for _ in range(reader.array())
    ]
    require(len(set(sequent)) == len(sequent), "a formula appears twice on one side")
    return sequent


def read_steps(reader: Reader, table_size: int) -> Iterator[tuple[int, list[int]]]:
    """Yield each step's kind and arguments, with a run of cuts split into single cuts."""
    for _ in range(reader.array()):
        kind, count = reader.variant(5, "step")
        fits = (count == 1, count == 2, True, count == 1, count >= 1)[kind]
        require(fits, "wrong number of items in a step")
        if kind == IDENTITY:
            yield kind, [reader.below(table_size, "a formula")]
        elif kind == RULE:
            yield kind, [reader.below(len(RULES), "a rule"), reader.below(table_size, "a formula")]
        elif kind == LEMMA:
            lemma = [reader.below(2 * table_size, "a signed formula") for _ in range(count)]
            require(all(a < b for a, b in itertools.pairwise(lemma)), "a lemma must increase")
            yield kind, lemma
        else:
            yield from ((kind, [reader.head(UINT)]) for _ in range(count))


def instantiate(
    code: int, formula: int, table: list[Node], index_of: dict[Node, int]
) -> list[list[int]]:
    """Return the premises of a rule on a formula, as lists of signed formulas."""
    (_, principal_shape), premises = RULES[code]
    operands = [formula]
    for symbol in principal_shape.removesuffix("α"):
        kind, *operands = table[operands[0]]
        require(kind == KIND_OF_SYMBOL[symbol], "the formula does not match the rule")

    def look_up(shape: str) -> int:
        index = operands["αβ".index(shape[-1])]
        for symbol in reversed(shape[:-1]):
            node = (KIND_OF_SYMBOL[symbol], index)
            require(node in index_of, "the table lacks a formula of a premise")
            index = index_of[node]
        return index

    return [[2 * look_up(shape) + side for side, shape in premise] for premise in premises]


def replay(reader: Reader, index_of: dict[Node, int], sequent: list[int]) -> tuple[int, bool, bool]:
    """Check a derivation; return its steps, whether it is cut-free and whether it uses 25 to 30."""
    table = list(index_of)
    goal: dict[int, None] = {}  # a set in order of insertion, so it is its own undo trail
    scope: list[list[int]] = []
    # An entry is the sizes to shrink the goal and the scope to, then what to add to each.
    stack: list[tuple[int, int, list[int], list[list[int]]]] = [(0, 0, sequent, [])]
    steps, cut_free, constant_axioms = 0, True, False
    for kind, arguments in read_steps(reader, len(table)):
        steps += 1
        require(bool(stack), "a step follows the end of the proof")
        goal_size, scope_size, new_formulas, new_lemmas = stack.pop()
        while len(goal) > goal_size:
            goal.popitem()
        goal.update(dict.fromkeys(new_formulas))
        scope[scope_size:] = new_lemmas
        premises: list[list[int]] = []
        if kind == IDENTITY:
            left = 2 * arguments[0]
            require(left in goal and left + 1 in goal, "the identity is not on both sides")
        elif kind == RULE:
            code, formula = arguments
            (side, _), _ = RULES[code]
            require(2 * formula + side in goal, "the principal formula is not in the goal")
            premises = instantiate(code, formula, table, index_of)
            constant_axioms |= code >= 25
        elif kind == LEMMA:
            stack.append((len(goal), len(scope), [], [arguments]))
            premises = [arguments]
        else:
            require(arguments[0] < len(scope), "no lemma at that distance")
            missing = [signed for signed in scope[-1 - arguments[0]] if signed not in goal]
            if kind == WEAKEN:
                require(not missing, "the lemma is not part of the goal")
            else:
                require(len(missing) == 1, "a cut needs exactly one formula outside the goal")
                premises, cut_free = [[missing[0] ^ 1]], False
        stack.extend((len(goal), len(scope), premise, []) for premise in reversed(premises))
    require(not stack, "a goal is left open")
    return steps, cut_free, constant_axioms


def read_countermodel(
    reader: Reader, names: list[str], nodes: list[Node], sequent: list[int]
) -> dict[str, str]:
    require(reader.array() == len(names), "a countermodel needs one value for each variable")
    values = [reader.below(6, "a value") for _ in names]
    countermodel = {name: VALUE_NAMES[value] for name, value in zip(names, values, strict=True)}
    for kind, *operands in nodes:
        values.append(apply_connective(kind, [values[operand] for operand in operands]))
    satisfied = any(holds(signed % 2, values[signed // 2]) for signed in sequent)
    require(not satisfied, "the sequent holds under the countermodel")
    return countermodel


def check(data: bytes) -> Result:
    """Return what a certificate shows, or raise Rejected or NoVerdict."""
    reader = Reader(data)
    items = reader.head(ARRAY)
    require(items >= 2 and reader.take(5) == b"\x64gsix", "not a gsix certificate")
    if (version := reader.head(UINT)) != 1:
        raise NoVerdict(f"unknown format version {version}")
    require(items == 7, "a certificate must have seven items")
    names, index_of = read_table(reader)
    nodes = list(index_of)[len(names) :]
    sequent = read_sequent(reader, len(index_of))
    evidence_kind, count = reader.variant(2, "evidence")
    require(count == 1, "wrong number of items in the evidence")
    valid = evidence_kind == 0
    steps, cut_free, axioms = replay(reader, index_of, sequent) if valid else (0, True, False)
    model = None if valid else read_countermodel(reader, names, nodes, sequent)
    require(reader.head(BYTES) == 32, "the digest must have 32 bytes")
    digest = reader.take(32)
    require(reader.position == len(data), "bytes follow the certificate")
    require(digest == blake3(data[:-32]).digest(), "the digest does not match")
    claim = claim_id(names, nodes, sequent)
    return Result(valid, claim, steps, cut_free, axioms, digest.hex(), model)


def check_files(paths: list[str], claims: list[Claim]) -> int:
    """Print a line for each certificate, then for each claim, and return the exit code."""
    exit_code = 0
    certificate_of: dict[tuple[str, bool], str] = {}
    for path in paths:
        report: dict[str, object] = {"certificate": path, "verdict": "rejected", "error": None}
        try:
            result = check(Path(path).read_bytes())
            report.update(asdict(result), verdict="valid" if result.valid else "invalid")
            certificate_of.setdefault((result.claim_id, result.valid), path)
        except (Rejected, NoVerdict, OSError) as error:
            report.update({field.name: None for field in fields(Result)}, error=str(error))
            exit_code = max(exit_code, 1 if isinstance(error, Rejected) else 2)
        print(json.dumps(report))
    for claim in claims:
        certificate = certificate_of.get((claim.claim_id, claim.valid))
        print(json.dumps({**asdict(claim), "established_by": certificate}))
        if certificate is None:
            exit_code = max(exit_code, 1)
    return exit_code


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(description="Check gsix certificates.")
    parser.add_argument("certificates", nargs="+", metavar="FILE")
    parser.add_argument("--claims", type=Path, metavar="FILE", help="claims they must establish")
    options = parser.parse_args(arguments)
    claims: list[Claim] = []
    if options.claims is not None:
        try:
            claims = read_claims(options.claims.read_bytes())
            if not claims:
                raise NoVerdict("there is no claim to check")
        except (NoVerdict, OSError) as error:
            print(f"{options.claims}: {error}", file=sys.stderr)
            return 2
    return check_files(options.certificates, claims)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
