"""The truth of a random claim in its tables, found by trying each valuation.

This file knows neither the readers nor the expansion. It works on the formulas that
random_tables.py drew, before they became text.
"""

from collections.abc import Iterator

from random_tables import Condition, Designation, Logic, Member

Formula = tuple | str
Valuation = dict[Formula, str]


def counts_as_true(member: Member, designated: list[str], valuation: Valuation) -> bool:
    return valuation[member.formula] in (member.values or designated)


def follows(
    left: list[Member], right: list[Member], designation: Designation, valuation: Valuation
) -> bool:
    if not all(counts_as_true(member, designation.left, valuation) for member in left):
        return True
    return any(counts_as_true(member, designation.right, valuation) for member in right)


def holds_under(condition: Condition, designation: Designation, valuation: Valuation) -> bool:
    left, right = condition.left, condition.right
    if condition.relation == "≈":
        return valuation[left[0].formula] == valuation[right[0].formula]
    if condition.relation == "⇔" and not follows(right, left, designation, valuation):
        return False
    return follows(left, right, designation, valuation)


class Statement:
    """Premises and a conclusion, with their definitions unfolded and ≤ written as ≈."""

    def __init__(self, logic: Logic, conditions: list[Condition]) -> None:
        self.logic = logic
        self.subformulas: list[Formula] = []
        *self.premises, self.conclusion = map(self.unfolded_condition, conditions)

    def unfolded(self, formula: Formula | int, parameters: tuple[Formula, ...] = ()) -> Formula:
        """Also adds the formula and its parts to `subformulas`, parts first."""
        if isinstance(formula, int):
            return parameters[formula]
        if isinstance(formula, tuple):
            operator = formula[0]
            operands = tuple(self.unfolded(operand, parameters) for operand in formula[1:])
            if not operator.cells:
                return self.unfolded(operator.body, operands)
            formula = (operator, *operands)
        if formula not in self.subformulas:
            self.subformulas.append(formula)
        return formula

    def unfolded_side(self, side: list[Member]) -> list[Member]:
        return [Member(self.unfolded(member.formula), member.values) for member in side]

    def unfolded_condition(self, condition: Condition) -> Condition:
        relation, left, right = condition.relation, condition.left, condition.right
        if relation == "≤":
            meet = (self.logic.operators["∧"], left[0].formula, right[0].formula)
            relation, left, right = "≈", [Member(meet)], left
        return Condition(relation, self.unfolded_side(left), self.unfolded_side(right))

    def allowed(self, formula: Formula, valuation: Valuation) -> list[str]:
        """The values that a formula may have, once its operands have theirs."""
        if isinstance(formula, str):
            return self.logic.values
        cell = formula[0].cells[tuple(valuation[operand] for operand in formula[1:])]
        return sorted(set(cell))

    def extensions(self, valuation: Valuation) -> Iterator[Valuation]:
        if len(valuation) == len(self.subformulas):
            yield valuation
            return
        formula = self.subformulas[len(valuation)]
        for value in self.allowed(formula, valuation):
            yield from self.extensions(valuation | {formula: value})

    def satisfies(self, valuation: Valuation, condition: Condition) -> bool:
        return all(holds_under(condition, one, valuation) for one in self.logic.designations)

    def is_refuted_by(self, valuation: Valuation) -> bool:
        if self.satisfies(valuation, self.conclusion):
            return False
        return all(self.satisfies(valuation, premise) for premise in self.premises)

    def is_true(self) -> bool:
        return not any(map(self.is_refuted_by, self.extensions({})))
