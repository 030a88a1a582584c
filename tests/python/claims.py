"""A second reader of claims files, written from SPEC.md alone: its lines, and the expansion."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

from claim_syntax import Condition, Meaning, Parser, Range
from claim_tables import Matrix
from claim_tables_expansion import MatrixExpander
from claim_tables_syntax import MatrixParser, MatrixScanner
from claim_tokens import Scanner, read_lines, without_comment
from claim_unfolding import Sequent, Unfolder
from formulas import NoVerdict

MAX_FILE_BYTES = 2**28
MAX_CLAIMS = 2**21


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


class Expander(Unfolder):
    """Expands one claim about Six."""

    def __init__(self, values: Range, symbols_unfolded: int) -> None:
        super().__init__(symbols_unfolded)
        self.values = values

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
        left = [self.unfold(member.formula) for member in condition.left]
        right = [self.unfold(member.formula) for member in condition.right]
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
        self.definitions: dict[str, Meaning] = {}
        self.values = Range.SIX
        self.matrix: Matrix | None = None
        self.symbols_unfolded = 0

    def scanner(self, text: str) -> Scanner:
        return MatrixScanner(text, self.matrix.declared) if self.matrix else Scanner(text)

    def parser(self, scanner: Scanner) -> Parser:
        if self.matrix:
            return MatrixParser(scanner.tokens(), self.matrix.meanings, self.matrix.value_set)
        return Parser(scanner.tokens(), self.definitions)

    def read_line(self, line: str) -> None:
        text = without_comment(line)
        if (self.matrix and self.matrix.takes_line(text)) or self.scanner(text).is_empty():
            return
        scanner = self.scanner(text)
        name = scanner.claim_name()
        keyword = scanner.opening_keyword() if name is None else None
        if keyword == "def":
            parser = self.parser(scanner)
            defined, definition = parser.definition()
            parser.definitions[defined] = definition
        elif keyword == "values" and ";" in text:
            self.matrix = Matrix(text)
        elif keyword == "values":
            self.read_range(scanner)
        else:
            self.add_claim(name, *self.parser(scanner).claim())

    def read_range(self, scanner: Scanner) -> None:
        if self.matrix:
            raise NoVerdict("a range follows a matrix line")
        parser = self.parser(scanner)
        if scanner.tokens_before_latex_space > 1:
            raise NoVerdict("a list of values takes no LaTeX")
        self.values = parser.range()

    def add_claim(self, name: str | None, premises: list[Condition], conclusion: Condition) -> None:
        if len(self.claims) == MAX_CLAIMS:
            raise NoVerdict(f"the file has more than {MAX_CLAIMS} claims")
        if name is not None:
            if name.casefold() in self.folded_names:
                raise NoVerdict(f"the name {name} is taken")
            self.folded_names.add(name.casefold())
        expander = (
            MatrixExpander(self.matrix, self.symbols_unfolded)
            if self.matrix
            else Expander(self.values, self.symbols_unfolded)
        )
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
    if reader.matrix and reader.matrix.missing_rows:
        raise Refused(None, "the file ends where a row is missing")
    return reader.claims
