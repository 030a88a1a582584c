"""The grammar of a line of a claims file. Formulas come out in postfix, so nothing recurses."""

from dataclasses import dataclass, field
from enum import Enum, IntEnum, auto

from claim_tokens import DENIAL_OF, FREE_SYMBOLS, Token
from formulas import VALUE_NAMES, NoVerdict

END = Token("the end of the line")
PREFIXES = frozenset("¬∇Δ∘•")
CONSTANT_OF = {"⊥": "⊥", "0": "⊥", "⊤": "⊤", "1": "⊤"}
RELATION_OF = {
    sign: relation for relation, denial in DENIAL_OF.items() for sign in (relation, denial)
}


class Range(Enum):
    SIX = frozenset(VALUE_NAMES)
    TWO = frozenset(("0", "1"))
    WITH_B = frozenset(("0", "b", "1"))
    WITH_N = frozenset(("0", "n", "1"))


class Form(Enum):
    CONSTANT = auto()
    FUNCTION = auto()
    PREFIX = auto()
    INFIX = auto()


class Precedence(IntEnum):
    DEFINED_INFIX = auto()
    OR = auto()
    AND = auto()
    PREFIX = auto()


@dataclass(frozen=True)
class Variable:
    name: str


@dataclass(frozen=True)
class Parameter:
    position: int


@dataclass(frozen=True)
class Connective:
    """With its meaning in section 1, whatever is defined."""

    symbol: str


@dataclass(frozen=True, eq=False)
class Definition:
    form: Form
    arity: int
    body: "Postfix" = field(repr=False)


@dataclass(frozen=True, eq=False)
class TruthTable:
    """`cells` takes the operands' values to the values allowed."""

    form: Form
    arity: int
    cells: dict[tuple[int, ...], frozenset[int]] = field(default_factory=dict, repr=False)


Meaning = Definition | TruthTable
Symbol = Variable | Parameter | Connective | Meaning
Postfix = list[Symbol]


@dataclass(frozen=True)
class Member:
    """A formula of a side, with the set of values that is written before it, if there is one."""

    formula: Postfix
    values: frozenset[int] | None = None


@dataclass(frozen=True)
class Condition:
    relation: str
    denied: bool
    left: list[Member]
    right: list[Member]


@dataclass
class Bracket:
    """An open bracket, or the formula as a whole."""

    function: Meaning | None = None
    operands: int = 1
    infix: str | None = None
    waiting: list[tuple[Precedence, Symbol]] = field(default_factory=list)

    def release(self, output: Postfix, weakest: Precedence = Precedence.DEFINED_INFIX) -> None:
        while self.waiting and self.waiting[-1][0] >= weakest:
            output.append(self.waiting.pop()[1])


class Parser:
    built_in = PREFIXES | {"∧", "∨"}
    definable_prefixes = FREE_SYMBOLS | {"¬"}

    def __init__(self, tokens: list[Token], definitions: dict[str, Meaning]) -> None:
        self.unread = [END, *reversed(tokens)]
        self.definitions = definitions
        self.parameters: dict[str, Parameter] = {}

    @property
    def next(self) -> Token:
        return self.unread[-1]

    def unexpected(self, wanted: str) -> NoVerdict:
        return NoVerdict(f"expected {wanted}, found {self.next.text}")

    def skip(self, text: str) -> bool:
        found = self.next.text == text
        if found:
            self.unread.pop()
        return found

    def expect(self, text: str) -> None:
        if not self.skip(text):
            raise self.unexpected(text)

    def word(self) -> str:
        if not self.next.is_word:
            raise self.unexpected("a word")
        return self.unread.pop().text

    def meaning(self, text: str) -> Meaning | None:
        if text == "∼" and text not in self.definitions:
            text = "¬"
        return None if text in self.parameters else self.definitions.get(text)

    def defined_as(self, form: Form, text: str) -> Meaning | None:
        meaning = self.meaning(text)
        return meaning if meaning and meaning.form is form else None

    def prefix(self) -> Symbol | None:
        text = self.next.text
        if text == "∼" and text not in self.definitions:
            text = "¬"
        return self.defined_as(Form.PREFIX, text) or (
            Connective(text) if text in PREFIXES and text in self.built_in else None
        )

    def operand_word(self, word: str) -> Symbol:
        if word in self.parameters:
            return self.parameters[word]
        if word in self.definitions and not self.defined_as(Form.CONSTANT, word):
            raise NoVerdict(f"{word} needs operands")
        return self.definitions.get(word) or Variable(word)

    def atom_or_call(self, brackets: list[Bracket]) -> Symbol | None:
        """Return a variable or a constant, or else open the bracket of a function."""
        if self.next.text in CONSTANT_OF:
            return Connective(CONSTANT_OF[self.unread.pop().text])
        if not self.next.is_word:
            raise self.unexpected("a formula")
        word = self.word()
        if not self.skip("("):
            return self.operand_word(word)
        if not (function := self.defined_as(Form.FUNCTION, word)):
            raise NoVerdict(f"{word} is not defined with operands in brackets")
        brackets.append(Bracket(function))
        return None

    def up_to_an_atom(self, brackets: list[Bracket]) -> Symbol:
        """Read prefixes and opening brackets, and return the variable or constant after them."""
        while True:
            if prefix := self.prefix():
                self.unread.pop()
                brackets[-1].waiting.append((Precedence.PREFIX, prefix))
            elif self.skip("("):
                brackets.append(Bracket())
            elif atom := self.atom_or_call(brackets):
                return atom

    def skip_infix(self, bracket: Bracket, output: Postfix) -> bool:
        text = self.next.text
        definition = self.defined_as(Form.INFIX, text)
        if text in ("∧", "∨") and (definition or text in self.built_in):
            precedence = Precedence.AND if text == "∧" else Precedence.OR
            bracket.release(output, precedence)
            bracket.waiting.append((precedence, definition or Connective(text)))
        elif definition:
            if bracket.infix is not None and not bracket.infix == text == "→":
                raise NoVerdict(f"{bracket.infix} and {text} need brackets")
            bracket.infix = text
            bracket.release(output, Precedence.OR)
            bracket.waiting.append((Precedence.DEFINED_INFIX, definition))
        else:
            return False
        return self.skip(text)

    def formula(self) -> Postfix:
        output: Postfix = []
        brackets = [Bracket()]
        while True:
            output.append(self.up_to_an_atom(brackets))
            while not self.skip_infix(bracket := brackets[-1], output):
                bracket.release(output)
                if len(brackets) == 1:
                    return output
                if bracket.function and self.skip(","):
                    brackets[-1] = Bracket(bracket.function, bracket.operands + 1)
                    break
                self.expect(")")
                brackets.pop()
                if bracket.function:
                    if bracket.operands != bracket.function.arity:
                        raise NoVerdict("wrong number of operands")
                    output.append(bracket.function)

    def member(self) -> Member:
        return Member(self.formula())

    def side(self) -> list[Member]:
        if self.skip("∅") or self.next.text in (*RELATION_OF, ";", "//", END.text):
            return []
        members = [self.member()]
        while self.skip(","):
            members.append(self.member())
        return members

    def condition(self) -> Condition:
        left = self.side()
        if self.next.text not in RELATION_OF:
            raise self.unexpected("a relation")
        sign = self.unread.pop().text
        relation, right = RELATION_OF[sign], self.side()
        if relation != "⇒" and not len(left) == len(right) == 1:
            raise NoVerdict(f"{sign} needs one formula on each side")
        return Condition(relation, sign != relation, left, right)

    def claim(self) -> tuple[list[Condition], Condition]:
        """Return the premises and the conclusion."""
        conditions = [self.condition()]
        while self.skip(";"):
            conditions.append(self.condition())
        if len(conditions) > 1 or self.next.text == "//":
            self.expect("//")
            conditions.append(self.condition())
        self.expect(END.text)
        *premises, conclusion = conditions
        if any(premise.denied for premise in premises):
            raise NoVerdict("a premise has a denial")
        return premises, conclusion

    def head(self) -> tuple[str, Form, list[str]]:
        if self.next.text in self.definable_prefixes:
            return self.unread.pop().text, Form.PREFIX, [self.word()]
        first = self.word()
        if self.skip("("):
            parameters = [self.word()]
            while self.skip(","):
                parameters.append(self.word())
            self.expect(")")
            return first, Form.FUNCTION, parameters
        if self.next.is_word or self.next.text in ("∧", "∨", *FREE_SYMBOLS):
            return self.unread.pop().text, Form.INFIX, [first, self.word()]
        return first, Form.CONSTANT, []

    def definition(self) -> tuple[str, Definition]:
        defined, form, parameters = self.head()
        self.parameters = {word: Parameter(position) for position, word in enumerate(parameters)}
        if len(self.parameters) < len(parameters):
            raise NoVerdict("a parameter appears twice")
        self.expect(":=")
        body = self.formula()
        self.expect(END.text)
        return defined, Definition(form, len(parameters), body)

    def range(self) -> Range:
        values: list[str] = []
        while not values or self.skip(","):
            if self.next.text not in VALUE_NAMES:
                raise self.unexpected("a value")
            values.append(self.unread.pop().text)
        self.expect(END.text)
        for known in Range:
            if sorted(values) == sorted(known.value):
                return known
        raise NoVerdict("these values are not one of the four ranges")
