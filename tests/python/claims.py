"""A second reader of claims files, written from SPEC.md alone: unfolding and the expansion."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

from claim_syntax import (
    Condition,
    Connective,
    Definition,
    Parameter,
    Parser,
    Postfix,
    Range,
    Symbol,
    Variable,
)
from claim_tokens import read_lines, scan, within_name_limit
from formulas import KIND_OF_SYMBOL, LEFT, MAX_FORMULAS, RIGHT, VARIABLE, Node, NoVerdict, claim_id

MAX_FILE_BYTES = 2**28
MAX_CLAIMS = 2**21
MAX_UNFOLDED_SYMBOLS = 2**24
ARITY_OF_CONNECTIVE = {"⊥": 0, "⊤": 0, "¬": 1, "∇": 1, "Δ": 1, "∘": 1, "•": 1, "∧": 2, "∨": 2}

Sequent = tuple[list[int], list[int]]
Application = tuple[Definition, tuple[int, ...]]


@dataclass(frozen=True)
class Claim:
    """`valid` is what the claim says of its expansion, and so false with a denial."""

    name: str | None
    valid: bool
    claim_id: str


class Refused(NoVerdict):
    """`line` counts from 1, and is None for a fault of the file as a whole."""

    def __init__(self, line: int | None, reason: str) -> None:
        super().__init__(reason if line is None else f"line {line}: {reason}")
        self.line = line
        self.reason = reason


class Table:
    """The formulas of one claim. Equal index means equal formula."""

    def __init__(self) -> None:
        self.index_of: dict[Node, int] = {}
        self.number_of_name: dict[str, int] = {}

    def add(self, node: Node) -> int:
        index = self.index_of.setdefault(node, len(self.index_of))
        if index >= MAX_FORMULAS:
            raise NoVerdict(f"the claim has more than {MAX_FORMULAS} formulas")
        return index

    def variable(self, name: str) -> int:
        return self.add((VARIABLE, self.number_of_name.setdefault(name, len(self.number_of_name))))

    def apply(self, symbol: str, *operands: int) -> int:
        if symbol == "Δ":
            return self.prefixed("¬∇¬", *operands)
        if symbol == "∘":
            return self.prefixed("¬∇", self.apply("∧", *operands, self.apply("¬", *operands)))
        if symbol == "•":
            return self.prefixed("¬∘", *operands)
        return self.add((KIND_OF_SYMBOL[symbol], *operands))

    def prefixed(self, prefixes: str, formula: int) -> int:
        for symbol in reversed(prefixes):
            formula = self.apply(symbol, formula)
        return formula

    def chain(self, symbol: str, first: int, others: list[int]) -> int:
        for other in others:
            first = self.apply(symbol, first, other)
        return first

    def claim_id(self, sequent: Sequent) -> str:
        """Renumber as in a certificate, where the variables come first."""
        names = list(self.number_of_name)
        nodes: list[Node] = []
        renumbered: list[int] = []
        for kind, *operands in self.index_of:
            if kind == VARIABLE:
                renumbered.append(operands[0])
            else:
                renumbered.append(len(names) + len(nodes))
                nodes.append((kind, *(renumbered[operand] for operand in operands)))
        signed = {2 * renumbered[index] + side for side in (LEFT, RIGHT) for index in sequent[side]}
        return claim_id(names, nodes, list(signed))


class Expander:
    """Expands one claim. `symbols_unfolded` runs on from the earlier claims of the file."""

    def __init__(self, values: Range, symbols_unfolded: int) -> None:
        self.values = values
        self.symbols_unfolded = symbols_unfolded
        self.table = Table()
        self.result_of: dict[Application, int] = {}

    def unfold(self, formula: Postfix) -> int:
        """Dropped operands are unfolded too, so the table meets every variable of the claim."""
        results: list[int] = []
        calls: list[tuple[Definition | None, tuple[int, ...], Iterator[Symbol]]]
        calls = [(None, (), iter(formula))]

        def take_operands(count: int) -> tuple[int, ...]:
            return tuple(reversed([results.pop() for _ in range(count)]))

        while calls:
            definition, operands, unread = calls[-1]
            match next(unread, None):
                case Variable(name):
                    results.append(self.table.variable(within_name_limit(name)))
                case Parameter(position):
                    results.append(operands[position])
                case Connective(symbol):
                    taken = take_operands(ARITY_OF_CONNECTIVE[symbol])
                    results.append(self.table.apply(symbol, *taken))
                case Definition() as used:
                    taken = take_operands(used.arity)
                    if (used, taken) in self.result_of:
                        results.append(self.result_of[used, taken])
                    else:
                        self.count_as_unfolded(used)
                        calls.append((used, taken, iter(used.body)))
                case None:
                    calls.pop()
                    if definition:
                        self.result_of[definition, operands] = results[-1]
        return results.pop()

    def count_as_unfolded(self, definition: Definition) -> None:
        self.symbols_unfolded += len(definition.body)
        if self.symbols_unfolded > MAX_UNFOLDED_SYMBOLS:
            raise NoVerdict(f"more than {MAX_UNFOLDED_SYMBOLS} symbols are unfolded")

    def order_sequents(self, alpha: int, beta: int) -> Iterator[Sequent]:
        """The sequents of α ≤ β as a premise. As the conclusion it has only the first."""
        apply, prefixed = self.table.apply, self.table.prefixed
        if self.values in (Range.SIX, Range.TWO):
            yield [alpha], [beta]
            yield [apply("¬", beta)], [apply("¬", alpha)]
            yield from (([apply(prefix, alpha)], [apply(prefix, beta)]) for prefix in "∇Δ")
        else:
            halves = [apply("∨", prefixed("¬" + p, alpha), apply(p, beta)) for p in "∇Δ"]
            yield [], [apply("∧", *halves)]

    def sequents(self, condition: Condition) -> Iterator[Sequent]:
        """Steps 1 and 2."""
        table = self.table
        left, right = [*map(self.unfold, condition.left)], [*map(self.unfold, condition.right)]
        if condition.relation in "⇔≈":
            left, right = [table.apply("∨", *left, *right)], [table.apply("∧", *left, *right)]
        if condition.relation in "≈≤":
            yield from self.order_sequents(left[0], right[0])
        else:
            prefix = {Range.WITH_B: "∇", Range.WITH_N: "Δ"}.get(self.values, "")
            yield (
                [table.prefixed(prefix, f) for f in left],
                [table.prefixed(prefix, f) for f in right],
            )

    def expansion_id(self, premises: list[Condition], conclusion: Condition) -> str:
        has_sequent_premise = any(premise.relation in "⇒⇔" for premise in premises)
        if self.values is Range.SIX and conclusion.relation in "≈≤" and has_sequent_premise:
            raise NoVerdict("with six values, ≈ and ≤ may have no premise with ⇒ or ⇔")
        table = self.table
        left, right = next(self.sequents(conclusion))
        assumed = [sequent for premise in premises for sequent in self.sequents(premise)]
        variables = set(table.number_of_name)
        fresh = (name for n in itertools.count(1) if (name := f"h{n}") not in variables)
        for antecedent, succedent in assumed:
            h = table.variable(next(fresh))
            left.append(table.chain("∨", h, succedent))
            right.append(table.chain("∧", h, antecedent))
        if self.values is Range.TWO:
            left += [table.apply("∘", table.variable(name)) for name in variables]
        return table.claim_id((left, right))


class FileReader:
    def __init__(self) -> None:
        self.claims: list[Claim] = []
        self.folded_names: set[str] = set()
        self.definitions: dict[str, Definition] = {}
        self.values = Range.SIX
        self.symbols_unfolded = 0

    def read_line(self, line: str) -> None:
        name, tokens, before_latex_space = scan(line)
        parser = Parser(tokens, self.definitions)
        if name is None and parser.skip_opening_word("def"):
            defined, definition = parser.definition()
            self.definitions[defined] = definition
        elif name is None and parser.skip_opening_word("values"):
            if before_latex_space > 1:
                raise NoVerdict("a list of values takes no LaTeX")
            self.values = parser.range()
        elif name is not None or tokens:
            self.add_claim(name, *parser.claim())

    def add_claim(self, name: str | None, premises: list[Condition], conclusion: Condition) -> None:
        if len(self.claims) == MAX_CLAIMS:
            raise NoVerdict(f"the file has more than {MAX_CLAIMS} claims")
        if name is not None:
            if name.casefold() in self.folded_names:
                raise NoVerdict(f"the name {name} is taken")
            self.folded_names.add(name.casefold())
        expander = Expander(self.values, self.symbols_unfolded)
        expansion_id = expander.expansion_id(premises, conclusion)
        self.claims.append(Claim(name, not conclusion.denied, expansion_id))
        self.symbols_unfolded = expander.symbols_unfolded


def read_claims(data: bytes) -> list[Claim]:
    """Return the claims of a file in order, or raise Refused."""
    if len(data) > MAX_FILE_BYTES:
        raise Refused(None, f"the file has more than {MAX_FILE_BYTES} bytes")
    try:
        lines = read_lines(data)
    except NoVerdict as error:
        raise Refused(None, str(error)) from None
    reader = FileReader()
    for number, line in enumerate(lines, 1):
        try:
            reader.read_line(line)
        except NoVerdict as error:
            raise Refused(number, str(error)) from None
    return reader.claims
