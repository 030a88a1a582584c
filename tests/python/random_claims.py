"""Random claims files, sound and damaged. The spellings come from the table in SPEC.md."""

import re

from conftest import REPOSITORY

SPEC = (REPOSITORY / "SPEC.md").read_text(encoding="utf-8")
SPELLING_ROWS = SPEC.split("| Symbol | Other spellings |\n")[1].split("\n\n")[0].splitlines()[1:]
SPELLINGS = {
    row.split()[1]: [text.replace("\\|", "|") for text in re.findall("`(.*?)`", row)]
    for row in SPELLING_ROWS
}
FREE_SYMBOLS = re.search(r"The \*free\* symbols are `(.*?)`", SPEC)[1].split()
DENIAL_OF = dict(zip("⇒⇔≈≤", "⇏⇎≉≰", strict=True))
WORD_SPELLINGS = {
    "p_1": ["p_{1}"],
    "q_2'": ["q_{2}'", "q_2’", "q_2′"],
    "φ": [r"\phi", r"\varphi"],
    "α_1": [r"\alpha_1", r"\alpha_{1}"],
    "año": ["an\u0303o", "a\xadño"],
}
WORDS = ["h1", "h2", "def", "values", "n", "b", "f", "p", "p_1", "q_2'", "φ", "α_1", "año", "xor"]
SPACES = [" "] * 40 + ["\t", "\xa0", "\u2003", "$", r"\,", r"\;", r"\ ", r"\quad ", r"\(", r"\]"]
LINE_ENDS = ["\n"] * 10 + ["\r\n", "\r", "\v", "\f", "\x85", "\u2028", "\u2029", " # ⇒ a note\n"]
SIX_VALUES = ["0", "1/3", "n", "b", "2/3", "1"]
RANGES = [SIX_VALUES, ["0", "1"], ["0", "b", "1"], ["0", "n", "1"]]
# A definition is a form and a number of parameters.
CONSTANT, PREFIX, INFIX = ("constant", 0), ("prefix", 1), ("infix", 2)
MAX_BODY_COST = 40


def separated(groups, separator):
    return [token for group in groups for token in (separator, *group)][1:]


class Writer:
    """Writes the lines of one file as lists of tokens, and knows what they have defined."""

    def __init__(self, rng):
        self.rng = rng
        self.defined = {}
        self.cost_of = {}  # a bound on the unfolded size, to keep the claims quick to prove
        self.values = SIX_VALUES
        self.named = 0

    def defined_as(self, form):
        return [text for text, (its_form, _) in self.defined.items() if its_form == form]

    def atom(self, depth, parameters):
        rng = self.rng
        functions = [word for word in self.defined_as("function") if word not in parameters]
        if depth and functions and rng.random() < 0.3:
            word = rng.choice(functions)
            operands = [self.formula(depth - 1, parameters) for _ in range(self.defined[word][1])]
            return [word, "(", *separated(operands, ","), ")"]
        if depth and rng.random() < 0.3:
            return ["(", *self.formula(depth - 1, parameters), ")"]
        words = [word for word in WORDS if self.defined.get(word, CONSTANT) == CONSTANT]
        return [rng.choice([*words, *parameters * 8, *"01⊥⊤"])]

    def disjunct(self, depth, parameters):
        prefixes = [*"¬∇Δ∘•", *self.defined_as("prefix"), *["∼"] * ("∼" not in self.defined)]
        tokens = []
        for _ in range(self.rng.choice((1, 1, 1, 2, 3))):
            tokens += self.rng.choice("∧∨")
            tokens += self.rng.choices(prefixes, k=self.rng.choice((0, 0, 1, 2)))
            tokens += self.atom(depth, parameters)
        return tokens[1:]

    def formula(self, depth, parameters=()):
        infixes = [text for text in self.defined_as("infix") if text not in ("∧", "∨", *parameters)]
        if not infixes or self.rng.random() < 0.7:
            return self.disjunct(depth, parameters)
        infix = self.rng.choice(infixes)
        count = self.rng.choice((2, 3)) if infix == "→" else 2
        return separated([self.disjunct(depth, parameters) for _ in range(count)], infix)

    def cost(self, tokens):
        return sum(
            self.cost_of.get("¬" if t == "∼" and t not in self.defined else t, 1) for t in tokens
        )

    def definition(self):
        rng = self.rng
        word, free = rng.choice(WORDS), rng.choice(["→", "→", "∼", rng.choice(FREE_SYMBOLS)])
        form = rng.choice([CONSTANT, PREFIX, INFIX, INFIX, ("function", rng.randint(1, 3))])
        parameters = rng.sample(WORDS, form[1])
        if form == PREFIX:
            defined = rng.choice(["¬", free, free])
            head = [defined, *parameters]
        elif form == INFIX:
            defined = rng.choice([rng.choice("∧∨"), free, free, word])
            head = [parameters[0], defined, parameters[1]]
        else:
            defined = word
            head = [word, "(", *separated(zip(parameters), ","), ")"] if parameters else [word]
        while self.cost(body := self.formula(1, parameters)) > MAX_BODY_COST:
            pass
        self.cost_of[defined] = self.cost(body)
        self.defined[defined] = form
        return ["def", *head, ":=", *body]

    def range(self):
        self.values = self.rng.choice(RANGES)
        order = self.rng.sample(self.values, len(self.values))
        return ["values", *separated(zip(order), ",")]

    def condition(self, relation, sign):
        def side():
            count = self.rng.randrange(3) if relation == "⇒" else 1
            formulas = separated([self.formula(1) for _ in range(count)], ",")
            return formulas or self.rng.choice(([], ["∅"]))

        return [*side(), *sign, *side()]

    def claim(self):
        rng = self.rng
        relation = rng.choice("⇒⇔≈≤")
        allowed = "≈≤" if self.values == SIX_VALUES and relation in "≈≤" else "⇒⇔≈≤"
        premises = [self.condition(r, r) for r in rng.choices(allowed, k=rng.choice((0, 0, 1, 2)))]
        sign = rng.choice([relation, relation, DENIAL_OF[relation], [r"\not", relation]])
        tokens = [
            *separated(premises, ";"),
            *["//"] * bool(premises),
            *self.condition(relation, sign),
        ]
        if tokens[0] in ("def", "values") or rng.random() < 0.5:
            self.named += 1
            return [rng.choice(("c", "Δ-", "4.", "not_", "ñ")) + str(self.named), ":", *tokens]
        return tokens

    def line(self):
        return self.rng.choices((self.claim, self.definition, self.range), (7, 2, 1))[0]()


def spelled(tokens, rng):
    text = ""
    # A name and a list of values take no LaTeX space.
    is_range = tokens[:1] == ["values"] and set(tokens[1:]) <= {*SIX_VALUES, ","}
    plain_up_to = len(tokens) if is_range else tokens.index(":") if ":" in tokens else 0
    for place, token in enumerate(tokens):
        is_free = place >= plain_up_to and token != r"\not"
        spaces = [space for space in SPACES if space.isspace() or is_free]
        others = SPELLINGS.get(token) or WORD_SPELLINGS.get(token)
        text += rng.choice(others) if others and rng.random() < 0.4 else token
        text += "" if token in "()," and rng.random() < 0.7 else rng.choice(spaces)
    return text


def random_file(rng, lines):
    writer = Writer(rng)
    text = "".join(spelled(writer.line(), rng) + rng.choice(LINE_ENDS) for _ in range(lines))
    return text.encode(rng.choice(("utf-8", "utf-8", "utf-8-sig", "utf-16")))


STRAY_TOKENS = [*SPELLINGS, *WORDS, *SIX_VALUES, *"(),;:□+", r"\not"]
STRAY_CHARACTERS = "\\/|<>=!-:{}[]_'#.$ 012pΔ"


def damaged(tokens, rng):
    at = rng.randrange(len(tokens))
    if rng.random() < 0.5:
        tokens = tokens.copy()
        tokens[at : at + rng.randrange(2)] = rng.choices(STRAY_TOKENS, k=rng.randrange(2))
        return spelled(tokens, rng)
    # Readers may differ on which marks they compose, so damage must not move one.
    text = spelled(tokens, rng).replace("n\u0303", "ñ")
    at = rng.randrange(len(text))
    inserted = rng.choice(("", rng.choice(STRAY_CHARACTERS)))
    return text[:at] + inserted + text[at + rng.randrange(2) :]


def damaged_file(rng):
    """A damaged line among sound ones. The last is a claim, so there is something to check."""
    writer = Writer(rng)
    lines = [spelled(writer.definition(), rng) for _ in range(rng.randrange(4))]
    lines.append(damaged(rng.choice((writer.claim, writer.definition, writer.line))(), rng))
    lines.append(spelled(writer.claim(), rng))
    return "\n".join(lines).encode()
