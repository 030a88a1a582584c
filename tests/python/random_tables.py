"""Random claims files with truth tables, sound and damaged.

A formula is a variable's name, or a tuple of an Operator and its operands.
"""

import itertools
from dataclasses import dataclass

from random_claims import DENIAL_OF, LINE_ENDS, SPELLINGS, separated

VALUES = [
    *("0", "1", "2", "t", "f", "b", "a", "½", "1/3", "-1", "True", "+", "<", "é", "def", "p"),
    *("t:", "1:2", "f(", "1)", "t//f"),
]
SYMBOLS = [*"¬∇Δ∘•∧∨⊤⊥01∼→↔⊃□+*"]
DECLARED_NAMES = ["-", "--", "%", "<", "/", "?", "@a@", "$", "·", "xor", "K", "2", "½", "-o", "=>"]
DEFINED_WORDS = ["c1", "f1", "g1", "nand"]
DEFINABLE_SYMBOLS = {0: "", 1: "¬∇Δ∘•∼□", 2: "∧∨→↔⊃", 3: ""}
VARIABLES = ["p", "q", "x0_1"]
PARAMETERS = ["u", "v", "p"]


@dataclass(eq=False)
class Operator:
    """A table has `cells`, and a definition a `body`."""

    name: str
    arity: int
    cells: dict | None = None
    body: tuple | str | int | None = None  # a number stands for that parameter


@dataclass
class Member:
    """A formula of a side, with the set of values that is written before it, if there is one."""

    formula: tuple | str
    values: list | None = None


@dataclass
class Condition:
    relation: str
    left: list[Member]
    right: list[Member]


@dataclass
class Designation:
    left: list
    right: list


class Logic:
    """Writes a matrix line and the lines after it, and knows what they mean."""

    def __init__(self, rng, most_values=5):
        self.rng = rng
        self.values = rng.sample(VALUES, rng.randint(2, most_values))
        self.designations = self.some_designations()
        self.constants = [Operator(f'"{v}"', 0, {(): [v]}) for v in self.values]
        self.operators = {}
        self.in_first_spelling = set()

    def some_values(self):
        return self.rng.choices(self.values, k=self.rng.randint(1, len(self.values)))

    def some_set(self):
        return self.shuffled(self.values) if self.rng.random() < 0.1 else self.some_values()

    def some_designations(self):
        if self.rng.random() < 0.25:
            return [Designation(self.some_values(), self.some_values())]
        sets = [self.some_set() for _ in range(self.rng.choice((1, 1, 2, 2, 3, 4)))]
        if self.rng.random() < 0.15:
            sets.append(self.rng.choice(sets))
        return [Designation(values, values) for values in sets]

    def shuffled(self, items):
        return self.rng.sample(items, len(items))

    def gap(self):
        return self.rng.choice(("", " ", " ", "\t", "\xa0"))

    def listed(self, values):
        return f"{self.gap()},{self.gap()}".join(values)

    def in_braces(self, values):
        return "{" + self.gap() + self.listed(values) + self.gap() + "}"

    def designated(self):
        first, *others = self.designations
        if first.right is not first.left:
            arrow = self.gap() + self.rng.choice(("⇒", "=>")) + self.gap()
            return self.listed(first.left) + arrow + self.listed(first.right)
        if not others and self.rng.random() < 0.7:
            return self.listed(first.left)
        return self.listed([self.in_braces(designation.left) for designation in self.designations])

    def matrix_line(self):
        designated = self.designated()
        return f"values {self.listed(self.values)}{self.gap()};{self.gap()}designated {designated}"

    def spelled(self, symbol, latex=True):
        others = [text for text in SPELLINGS.get(symbol, ()) if latex or "\\" not in text[:2]]
        others = [text for text in others if text not in self.operators]
        return self.rng.choice([symbol, self.rng.choice([symbol, *others])])

    def cell(self, values):
        if len(values) == 1 and self.rng.random() < 0.9:
            return values[0] + " "
        return self.in_braces(values) + self.gap()

    def new_name(self):
        """The key of a new table, and how its head writes it."""
        # Once a symbol is taken, another of its spellings is declared.
        spare = [SPELLINGS[symbol][0] for symbol in "∧∨¬" if symbol in self.in_first_spelling]
        names = [*SYMBOLS, *"∧∧∧∧∨→¬", *DECLARED_NAMES, *spare * 4]
        name = self.rng.choice([name for name in names if name not in self.operators])
        return name, self.spelled(name, latex=False) if name in SYMBOLS else name

    def table_lines(self):
        rng = self.rng
        name, written = self.new_name()
        if written == name:
            self.in_first_spelling.add(name)
        arity = rng.choice((0, 1, 1, 2, 2, 2, 3, *[2] * 20 * (name in "∧∨→")))
        open_cells = rng.choice((0, 0, 0.3))
        cells = {
            operands: self.some_values() if rng.random() < open_cells else [rng.choice(self.values)]
            for operands in itertools.product(self.values, repeat=arity)
        }
        self.operators[name] = Operator(name, arity, cells)
        columns = self.shuffled(self.values)
        head = (
            written,
            written + (" " if written[-1].isalnum() and written != "Δ" else self.gap()) + "a",
            f"a {written} b | {' '.join(columns)}",
            f"{written}(a, b, c) | {' '.join(columns)}",
        )[arity]
        last_operands = [(column,) for column in columns] if arity >= 2 else [()]
        rows = [
            f"{self.gap()}{' '.join(before)}{self.gap()}|{self.gap()}"
            + "".join(self.cell(cells[before + last]) for last in last_operands)
            for before in itertools.product(self.values, repeat=(0, 1, 1, 2)[arity])
        ]
        return [f"table {head}", *self.shuffled(rows + [""] * rng.choice((0, 0, 1)))]

    def formula(self, depth, atoms=VARIABLES):
        rng = self.rng
        if not depth or rng.random() < 0.25:
            return rng.choice(atoms) if rng.random() < 0.9 else (rng.choice(self.constants),)
        operator = rng.choice([*self.operators.values()])
        return (operator, *(self.formula(depth - 1, atoms) for _ in range(operator.arity)))

    def tokens(self, formula, is_operand=False):
        """Leaves out only those brackets whose absence cannot change the formula."""
        if not isinstance(formula, tuple):
            return [PARAMETERS[formula] if isinstance(formula, int) else formula]
        operator, *operands = formula
        if operator.arity < 2 and (operator.cells or operator.name not in DEFINED_WORDS):
            return [operator.name, *(t for f in operands for t in self.tokens(f, True))]
        if not operands:
            return [operator.name]
        if operator.arity != 2 or operator.cells and self.rng.random() < 0.2:
            return [operator.name, "(", *separated(map(self.tokens, operands), ","), ")"]
        infixed = separated([self.tokens(f, True) for f in operands], operator.name)
        return ["(", *infixed, ")"] if is_operand else infixed

    def text(self, tokens):
        return " ".join(map(self.spelled, tokens))

    def definition_line(self):
        arity = self.rng.randrange(4)
        name = self.rng.choice([*DEFINED_WORDS, *DEFINABLE_SYMBOLS[arity]])
        body = self.formula(2, [*range(arity), "q"])
        body_tokens = self.tokens(body)
        self.operators[name] = Operator(name, arity, body=body)
        head = self.tokens((self.operators[name], *range(arity)))
        return self.text(["def", *head, ":=", *body_tokens])

    def member(self, depth, share_with_sets):
        has_set = self.rng.random() < share_with_sets
        return Member(self.formula(depth), self.some_set() if has_set else None)

    def member_tokens(self, member):
        if member.values is None:
            return self.tokens(member.formula)
        return [self.in_braces(member.values) + self.gap() + ":", *self.tokens(member.formula)]

    def condition(self, depth):
        has_meet = "∧" in self.operators and self.operators["∧"].arity == 2
        # Only some matrices have ∧, so there ≤ is drawn twice as often as ≈.
        relation = self.rng.choice("⇒⇒⇔≈" + "≤≤" * has_meet)
        counts = [self.rng.randrange(3) if relation == "⇒" else 1 for _ in "lr"]
        share_with_sets = self.rng.choice((0, 0.4, 0.7)) if relation in "⇒⇔" else 0
        sides = ([self.member(depth, share_with_sets) for _ in range(n)] for n in counts)
        return Condition(relation, *sides)

    def conditions(self, depth):
        """The premises, and then the conclusion."""
        return [self.condition(depth) for _ in range(self.rng.choice((1, 1, 2, 3)))]

    def claim_line(self, conditions, denied=False):
        def written(condition, denied=False):
            left = separated(map(self.member_tokens, condition.left), ",")
            right = separated(map(self.member_tokens, condition.right), ",")
            return [*left, DENIAL_OF[condition.relation] if denied else condition.relation, *right]

        premises = separated(map(written, conditions[:-1]), ";")
        return self.text([*premises, *["//"] * bool(premises), *written(conditions[-1], denied)])

    def opening_lines(self):
        lines = [self.matrix_line(), *self.table_lines()]
        for _ in range(self.rng.randrange(7)):
            lines += self.table_lines() if self.rng.random() < 0.7 else [self.definition_line()]
        return lines

    def lines(self, claims):
        lines = self.opening_lines()
        for _ in range(claims):
            lines.append(self.claim_line(self.conditions(2), denied=self.rng.random() < 0.3))
        return lines


def random_file(rng):
    lines = rng.choice(([], ["def c1 := p", "c1 ⇒ ∇p"], ["values 0, 1"]))
    for _ in range(rng.choice((1, 1, 2))):
        lines += Logic(rng).lines(claims=4)
    return "".join(line + rng.choice(LINE_ENDS) for line in lines).encode()


STRAY_CHARACTERS = '    ,;|{}"()=>-\\$#:01abct&~∧⇒'
STRAY_PIECES = [*VALUES, *SYMBOLS, *DECLARED_NAMES, *"|&c()", "def", "values", "designated"]
STRAY_PIECES += ["{t}:", "{0, 1}:", "{}:", "{t},", "}:"]


def damaged_line(line, rng):
    if rng.random() < 0.5:
        parts, strays, glue = line.split(" "), STRAY_PIECES, " "
    else:
        parts, strays, glue = list(line), STRAY_CHARACTERS, ""
    at = rng.randint(0, len(parts))
    parts[at : at + rng.randrange(2)] = rng.choices(strays, k=rng.randrange(2))
    return glue.join(parts)


def damaged_file(rng):
    """One fault among sound lines. The first is a claim, so there is something to check."""
    lines = Logic(rng, most_values=3).lines(claims=2)
    not_rows = [at for at, line in enumerate(lines) if line.startswith(("values", "table ", "def"))]
    at = rng.choice((rng.randrange(len(lines)), rng.choice(not_rows), len(lines) - 1))
    match rng.randrange(10):
        case 0:
            del lines[at]
        case 1:
            lines.insert(rng.randint(0, len(lines)), lines[at])
        case 2:
            # Without white space, the rules for declared tokens decide.
            lines[-1] = lines[-1].replace(" ", "")
        case 3:
            lines[-1] = lines[-1].replace("(", "").replace(")", "")
        case _:
            lines[at] = damaged_line(lines[at], rng)
    return "\n".join(["p ⇒ p", *lines]).encode()
