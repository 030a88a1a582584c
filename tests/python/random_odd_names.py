"""Short random claims files whose names look like keywords, signs or punctuation.

Many are refused. Each claim comes with its denial, so certificates establish one of the two.
"""

import itertools

from random_claims import DENIAL_OF

VALUES = [
    *("table", "def", "values", "designated", "a", "b", "p", "q", "or", "ore", "and'", "not"),
    *("=", "≈", "≉", "⇏", "≤", "q≈p", "p⇏", ":=", ":", "&x", "(a", ")", "//", "/", "<", "<=1"),
    *("!", "!=", "-1", "½", "∅", "⊢", "$", "$0$", "\\", "\\le", "\\bot", 'x"', "t\u200b", "t′"),
    *("e\u0301", "é", "x\u2003y", "\ufffd"),
]
SIGNS = [*"¬~!∼∧&∨|→↔∇Δ∘⊤01+*", "not", "and", "or", "->", "[]", "||"]
OTHER_NAMES = [
    *("def", "values", "table", "K", "a", "p", "xor", "2", "p_", "K'", "-", "-a", ".", "%", "$"),
    *("=", "=>", "≈", "≈≈", "⊢", "∅", "≔", "/", "//x", "\\", "}", "p⇒q", "⇒⇒", "-⇏", "|-"),
    *("{", "{}", "{t}", "{t"),
]
WORDS = ["p", "q", "p", "q", "def", "values", "table", "K", "a", "xor"]
CLAIM_NAMES = ["", "", "", "", "", "c#:", "c#:", "#.x:", "def#:", "-#:", ".#:", ":"]


class OddFile:
    def __init__(self, rng):
        self.rng = rng
        self.values = []
        self.lines = []
        self.arity_of = {"¬": 1, "∧": 2, "∨": 2, "⊤": 0}

    def seldom(self):
        return self.rng.random() < 0.12

    def joined(self, tokens):
        """Some lines have tokens with no white space between them."""
        gaps = ("", " ") if self.seldom() else (" ",)
        return "".join(token + self.rng.choice(gaps) for token in tokens).rstrip(" ")

    def add_matrix_line(self):
        count = 1 if self.seldom() and self.seldom() else self.rng.choice((2, 2, 3))
        usual = self.rng.sample(["f", "t", "u"], count)
        self.values = [self.rng.choice(VALUES) if self.rng.random() < 0.3 else v for v in usual]
        designated = self.values[-1]
        if self.rng.random() < 0.4:
            designated = ", ".join(self.value_set() for _ in range(self.rng.randint(1, 3)))
        self.lines.append(f"values {', '.join(self.values)}; designated {designated}")
        self.arity_of = {f'"{self.values[0]}"': 0}

    def value_set(self):
        return "{" + ", ".join(self.rng.choices(self.values, k=self.rng.randint(1, 2))) + "}"

    def cell(self):
        return self.value_set() if self.seldom() else self.rng.choice(self.values)

    def add_table(self):
        name = self.rng.choice(self.rng.choice((SIGNS, SIGNS, OTHER_NAMES)))
        arity = self.rng.choice((0, 1, 1, 2, 2, 2, 3))
        columns = " ".join(self.values)
        heads = (
            name,
            name + self.rng.choice(("a", " a", " a")),
            f"a {name} b | {columns}",
            f"{name}(a, b, c) | {columns}",
        )
        self.lines.append(f"table {heads[arity]}")
        width = len(self.values) if arity >= 2 else 1
        for labels in itertools.product(self.values, repeat=(0, 1, 1, 2)[arity]):
            cells = [self.cell() for _ in range(width)]
            gap = "" if self.seldom() and "{" in "".join(cells) else " "
            self.lines.append(f"{' '.join(labels)} | {gap.join(cells)}")
        if self.seldom() and self.seldom():
            self.lines.append(self.lines[-1])
        self.arity_of[name] = arity

    def applied(self, name, operands):
        if not operands:
            return [name]
        if len(operands) == 1 and not self.seldom():
            return [name, *operands[0]]
        if len(operands) == 2 and not self.seldom():
            return [*operands[0], name, *operands[1]]
        listed = [token for operand in operands for token in (",", *operand)]
        return [name, "(", *listed[1:], ")"]

    def formula(self, depth):
        if depth == 0 or self.rng.random() < 0.3:
            return [self.rng.choice(WORDS)]
        name = self.rng.choice(list(self.arity_of))
        operands = [self.formula(depth - 1) for _ in range(self.arity_of[name])]
        tokens = self.applied(self.rng.choice(SIGNS) if self.seldom() else name, operands)
        return ["(", *tokens, ")"] if self.rng.random() < 0.4 else tokens

    def add_definition(self):
        name, arity = self.rng.choice([*WORDS, *"→→→+∼¬∧∨∇&"]), self.rng.choice((0, 1, 2, 2, 2))
        head = self.applied(name, [[word] for word in self.rng.sample(WORDS[2:], arity)])
        self.lines.append("def " + self.joined([*head, ":=", *self.formula(1)]))
        self.arity_of[name] = arity

    def side(self, depth, relation):
        """A set of values is rare where it must be refused."""
        has_set = self.values and self.rng.random() < (0.4 if relation in "⇒⇔" else 0.03)
        opening = [self.value_set() + self.rng.choice((":", ":", " :"))] if has_set else []
        return self.joined([*opening, *self.formula(depth)])

    def add_claim_and_denial(self):
        relation = self.rng.choice("⇒⇒⇒⇔≈≈≤")
        left, right = self.side(2, relation), self.side(1, relation)
        name, gap = self.rng.choice(CLAIM_NAMES), self.rng.choice(("", " ", " "))
        for sign in (relation, DENIAL_OF[relation]):
            numbered = name.replace("#", str(len(self.lines)))
            self.lines.append(gap.join([numbered, left, sign, right]).lstrip(" "))


def odd_file(rng):
    file = OddFile(rng)
    if rng.random() < 0.8:
        file.add_matrix_line()
    for _ in range(rng.randrange(4)):
        if file.values and rng.random() < 0.75:
            file.add_table()
        else:
            file.add_definition()
    file.add_claim_and_denial()
    return "".join(line + "\n" for line in file.lines).encode()
