"""How tokens and formulas are read after a matrix line (SPEC.md, section 14)."""

import re
from collections.abc import Callable

from claim_syntax import (
    CONSTANT_OF,
    PREFIXES,
    RELATION_OF,
    Bracket,
    Condition,
    Form,
    Meaning,
    Member,
    Parser,
    Symbol,
    TruthTable,
)
from claim_tokens import BLANKS, COMMAND, FREE_SYMBOLS, SYMBOL_OF, Scanner, Token
from formulas import KEYWORDS, NoVerdict, is_word_character

TABLE_SYMBOLS = frozenset((*PREFIXES, "∧", "∨", *CONSTANT_OF, *FREE_SYMBOLS))
FRACTIONS = ("1/3", "2/3")  # tokens of a range alone
OUTSIDE_LATEX = [text for text in SYMBOL_OF if not COMMAND.search(text) and text not in FRACTIONS]
SYMBOL_OF_NAME = {
    text: SYMBOL_OF[text] for text in OUTSIDE_LATEX if SYMBOL_OF[text] in TABLE_SYMBOLS
}
SIGNS_OUTSIDE_LATEX = [text for text in OUTSIDE_LATEX if text not in KEYWORDS]
SET_AND_COLON = re.compile(f"{{[^{{}}]*}}[{BLANKS}]*:")
# Outside all brackets, a formula of a side may start after one of these.
BEFORE_A_MEMBER = frozenset((*RELATION_OF, ",", ";", "//"))


def declared_token(name: str) -> Token:
    """The space keeps it apart from a word or a symbol that is written alike."""
    return Token(f"declared {name}")


class MatrixScanner(Scanner):
    def __init__(self, text: str, declared: list[str]) -> None:
        super().__init__(text)
        self.declared = declared
        self.open_brackets = 0
        self.member_may_start = True

    def is_next(self, text: str) -> bool:
        return self.text.startswith(text, self.position)

    def fits(self, name: str) -> bool:
        if not self.is_next(name):
            return False
        end = self.position + len(name)
        if end < len(self.text) and all(map(is_word_character, self.text[end - 1 : end + 1])):
            return False
        return not any(len(sign) > len(name) and self.is_next(sign) for sign in SIGNS_OUTSIDE_LATEX)

    def matrix_token(self) -> Token | None:
        if self.member_may_start and (written := self.take(SET_AND_COLON)):
            return Token("a set of values", in_braces=written[1 : written.index("}")])
        name = max(filter(self.fits, self.declared), key=len, default="")
        self.position += len(name)
        return declared_token(name) if name else None

    def word_from(self, start: str) -> Token:
        token = super().word_from(start)
        return (
            declared_token(token.text) if token.is_word and token.text in self.declared else token
        )

    def relation(self) -> Token | None:
        declared, self.declared = self.declared, []
        try:
            return super().relation()
        finally:
            self.declared = declared

    def sign(self) -> str:
        return "1" if self.skip("1") else super().sign()

    def token(self) -> Token | None:
        token = super().token()
        if token is None:
            return None
        if token.text == "(":
            self.open_brackets += 1
        elif token.text == ")":
            self.open_brackets -= 1
        self.member_may_start = self.open_brackets == 0 and token.text in BEFORE_A_MEMBER
        return token


class MatrixParser(Parser):
    built_in = frozenset()
    definable_prefixes = FREE_SYMBOLS | PREFIXES

    def __init__(
        self,
        tokens: list[Token],
        meanings: dict[str, Meaning],
        value_set: Callable[[str], frozenset[int]],
    ) -> None:
        super().__init__(tokens, meanings)
        self.value_set = value_set

    def unexpected(self, wanted: str) -> NoVerdict:
        if self.next.text in TABLE_SYMBOLS and not self.meaning(self.next.text):
            return NoVerdict(f"{self.next.text} has no table")
        return super().unexpected(wanted)

    def atom_or_call(self, brackets: list[Bracket]) -> Symbol | None:
        if self.next.is_word:
            return super().atom_or_call(brackets)
        table = self.meaning(self.next.text)
        if not isinstance(table, TruthTable):
            raise self.unexpected("a formula")
        self.unread.pop()
        if table.form is Form.CONSTANT:
            return table
        self.expect("(")
        brackets.append(Bracket(table))
        return None

    def member(self) -> Member:
        in_braces = self.next.in_braces
        if in_braces is None:
            return super().member()
        self.unread.pop()
        values = self.value_set(in_braces)
        return Member(self.formula(), values)

    def condition(self) -> Condition:
        condition = super().condition()
        has_set = any(member.values is not None for member in condition.left + condition.right)
        if has_set and condition.relation in "≈≤":
            raise NoVerdict(f"a set of values cannot stand beside {condition.relation}")
        if condition.relation != "≤":
            return condition
        if not (meet := self.defined_as(Form.INFIX, "∧")):
            raise NoVerdict("≤ needs ∧ with two operands")
        [alpha], [beta] = condition.left, condition.right
        both = Member([*alpha.formula, *beta.formula, meet])
        return Condition("≈", condition.denied, [both], [alpha])
