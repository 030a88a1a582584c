"""From a claim about a matrix to its sequent of Six (SPEC.md, section 14)."""

from claim_syntax import Condition, Member
from claim_tables import Matrix
from claim_unfolding import Sequent, Table, Unfolder
from formulas import VARIABLE

Demand = tuple[int, frozenset[int]]  # the number of a subformula, and a set for its value
Failure = list[Demand]


class MatrixExpander(Unfolder):
    """Expands one claim. Its subformulas are in `table`, and the formulas of Six in `six`."""

    def __init__(self, matrix: Matrix, symbols_unfolded: int) -> None:
        super().__init__(symbols_unfolded)
        self.matrix = matrix
        self.six = Table()

    def demand(self, member: Member, designated: frozenset[int]) -> Demand:
        """The demand of a formula on the left of ⇒."""
        return self.unfold(member.formula), designated if member.values is None else member.values

    def opposite(self, demand: Demand) -> Demand:
        subformula, values = demand
        return subformula, self.matrix.values - values

    def sequent_failures(self, left: list[Member], right: list[Member]) -> list[Failure]:
        return [
            [self.demand(member, designation.left) for member in left]
            + [self.opposite(self.demand(member, designation.right)) for member in right]
            for designation in self.matrix.designations
        ]

    def failures(self, condition: Condition) -> list[Failure]:
        left, right = condition.left, condition.right
        if condition.relation == "⇒":
            return self.sequent_failures(left, right)
        if condition.relation == "⇔":
            return self.sequent_failures(left, right) + self.sequent_failures(right, left)
        alpha, beta = self.unfold(left[0].formula), self.unfold(right[0].formula)
        values = self.matrix.values
        return [[(alpha, frozenset([v])), (beta, values - {v})] for v in sorted(values)]

    def table_failures(self) -> list[Failure]:
        """The ways in which a subformula can have a value that its cell does not allow."""
        truth_table_of = {kind: table for table, kind in self.table.kind_of.items()}
        failures = []
        for (kind, *operands), number in self.table.index_of.items():
            if kind != VARIABLE:
                for values, cell in truth_table_of[kind].cells.items():
                    given = [(f, frozenset([v])) for f, v in zip(operands, values, strict=True)]
                    failures.append([*given, (number, self.matrix.values - cell)])
        return failures

    def all_of(self, formulas: list[int]) -> int:
        return self.six.chain("∧", formulas[0], formulas[1:]) if formulas else self.six.apply("⊤")

    def any_of(self, formulas: list[int]) -> int:
        return self.six.chain("∨", formulas[0], formulas[1:]) if formulas else self.six.apply("⊥")

    def is_in(self, subformula: int, values: frozenset[int]) -> int:
        return self.any_of([self.six.variable(f"x{subformula}_{v}") for v in sorted(values)])

    def met(self, failure: Failure) -> int:
        return self.all_of([self.is_in(*demand) for demand in failure])

    def avoided(self, failure: Failure) -> int:
        return self.any_of([self.is_in(*self.opposite(demand)) for demand in failure])

    def expansion(self, premises: list[Condition], conclusion: Condition) -> Sequent:
        of_premises = [failure for premise in premises for failure in self.failures(premise)]
        of_conclusion = self.failures(conclusion)
        left = [self.is_in(number, self.matrix.values) for number in self.table.index_of.values()]
        right = [*map(self.met, self.table_failures() + of_premises)]
        return left, [*right, self.all_of([*map(self.avoided, of_conclusion)])]

    def expansion_id(self, premises: list[Condition], conclusion: Condition) -> str:
        return self.six.claim_id(self.expansion(premises, conclusion))
