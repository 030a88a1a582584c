"""From the bytes of a claims file to lines, and from a line to its name and tokens."""

import codecs
import copy
import re
import unicodedata
from typing import NamedTuple

from formulas import KEYWORDS, MAX_NAME_BYTES, NoVerdict, is_word_character, starts_name

# Each row is a symbol, then its other spellings.
SPELLING_TABLE = r"""
    ¬ ~ ! not \neg \lnot
    ∇ nabla <> \nabla
    Δ delta [] ∆ \Delta
    ∘ circ ◦ ○ \circ {\circ}
    • bullet \bullet {\bullet}
    ∧ & && /\ and \wedge \land
    ∨ | || \/ or \vee \lor
    ⊤ true top \top
    ⊥ false bot ⟂ \bot \perp
    ⇒ => ==> |- |= ⊢ ⊨ ⊧ ⊩ ⟹ \Rightarrow \Longrightarrow \implies \vdash \vDash \Vdash \models
    ⇏ =/> |/- |/= ⊬ ⊭ ⊮ \nRightarrow \nvdash \nvDash \nVdash
    ⇔ <=> ⟺ \Leftrightarrow \Longleftrightarrow \iff
    ⇎ <=/> <=/=> \nLeftrightarrow
    ≈ = == \approx
    ≉ =/= != ≠ \napprox \neq \ne
    ≤ <= ⩽ \leq \le \leqslant
    ≰ </= !<= \nleq \nleqslant
    // ⫽ \sslash
    := ≔ \coloneqq
    ∅ \emptyset \varnothing
    ∼ \sim
    → -> ⟶ \to \rightarrow
    ↔ <-> ⟷ \leftrightarrow
    ⊃ \supset
"""
FREE_SYMBOLS = frozenset("∼→↔⊃≡⊕⊗←⇝↠⊸⥽↑↓⊼⊽⊻⊓⊔⊙⊖⋆□◇+*^")
DENIAL_OF = dict(zip("⇒⇔≈≤", "⇏⇎≉≰", strict=True))
# After one of these, or at the end of the line, `def` and `values` are variables.
AFTER_A_VARIABLE = frozenset((*"∧∨(),;", "//", ":=", *DENIAL_OF, *DENIAL_OF.values()))
SYMBOL_OF = {symbol: symbol for symbol in (*FREE_SYMBOLS, *"(),;01", "1/3", "2/3", r"\not")} | {
    spelling: row.split()[0] for row in SPELLING_TABLE.splitlines() for spelling in row.split()
}
GREEK_COMMANDS = """alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa
    varkappa lambda mu nu xi omicron pi varpi rho varrho sigma varsigma tau upsilon phi varphi chi
    psi omega"""
GREEK_LETTER_OF = {
    "\\" + command: letter
    for command, letter in zip(
        GREEK_COMMANDS.split(), "αβγδϵεζηθϑικϰλμνξοπϖρϱσςτυφφχψω", strict=True
    )
}

COMMAND = re.compile(r"\\[A-Za-z]+")
PRIMES = re.compile("'*")
BLANKS = r"\t \xa0\u1680\u2000-\u200a\u202f\u205f\u3000"
WHITE_SPACE = re.compile(f"[{BLANKS}]*")
LATEX_SPACE = re.compile(r"\$|\\[][(),;:! \\]|\\(?:left|right|big|Big|quad|qquad)(?![A-Za-z])")
SIGN = re.compile(
    "|".join(
        re.escape(spelling)
        for spelling in sorted(SYMBOL_OF, key=len, reverse=True)
        if spelling not in KEYWORDS and not COMMAND.fullmatch(spelling)
    )
)
LINE_END = re.compile("\r\n|[\n\r\v\f\x85\u2028\u2029]")
CHARACTER_AND_MARKS = re.compile("[^\u0300-\u036f]?[\u0300-\u036f]+")
DROPPED_OR_PRIME = str.maketrans("’′", "''", "\xad\u200b\u200c\u200d\u2060\ufeff")


class Token(NamedTuple):
    """A word, a symbol in its first spelling, or a set of values with its colon."""

    text: str
    is_word: bool = False
    in_braces: str | None = None


def decode(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        try:
            return data.decode("utf-16")
        except UnicodeDecodeError:
            raise NoVerdict("the file is not valid UTF-16") from None
    try:
        return data.decode()
    except UnicodeDecodeError:
        if not data.decode(errors="ignore").isascii():
            raise NoVerdict("the file mixes UTF-8 with other bytes") from None
        return data.decode("cp1252", "replace")


def read_lines(data: bytes) -> list[str]:
    text = decode(data)
    if "\0" in text:
        raise NoVerdict("the file has a NUL")
    return LINE_END.split(text)


def compose(character_and_marks: re.Match[str]) -> str:
    composed = character_and_marks[0][0]
    # One mark at a time, since NFC takes quadratic time on a long run of them.
    for mark in character_and_marks[0][1:]:
        composed = unicodedata.normalize("NFC", composed + mark)
        if len(composed) > 1:
            break
    if "\u0300" <= composed[-1] <= "\u036f":
        raise NoVerdict("a combining mark does not compose")
    return composed


def within_name_limit(name: str) -> str:
    if len(name.encode()) > MAX_NAME_BYTES:
        raise NoVerdict(f"a name has more than {MAX_NAME_BYTES} bytes")
    return name


def without_comment(line: str) -> str:
    """Also does steps 3 and 4 of reading a file."""
    text = line.partition("#")[0].translate(DROPPED_OR_PRIME)
    if "\ufffd" in text:
        raise NoVerdict("only a comment may hold U+FFFD")
    return CHARACTER_AND_MARKS.sub(compose, text)


class Scanner:
    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0
        self.tokens_read = 0
        self.tokens_before_latex_space = 0

    def take(self, pattern: re.Pattern[str]) -> str:
        match = pattern.match(self.text, self.position)
        self.position = match.end() if match else self.position
        return match[0] if match else ""

    def skip(self, literal: str) -> bool:
        found = self.text.startswith(literal, self.position)
        self.position += len(literal) * found
        return found

    def word_characters(self, also: str = "") -> str:
        start = end = self.position
        while end < len(self.text) and (is_word_character(c := self.text[end]) or c in also):
            end += 1
        self.position = end
        return self.text[start:end]

    def claim_name(self) -> str | None:
        self.take(WHITE_SPACE)
        name = self.word_characters(also="Δ-.")
        self.take(WHITE_SPACE)
        if self.skip(":"):
            if not name or name[0] in "-.":
                raise NoVerdict("a name must start with a letter or a digit")
            return within_name_limit(name)
        self.position = 0
        return None

    def word_from(self, start: str) -> Token:
        word = start + self.word_characters()
        if word.endswith("_") and self.skip("{"):
            subscript = self.word_characters()
            if not self.skip("}"):
                raise NoVerdict("a subscript must be word characters in braces")
            word += subscript + self.take(PRIMES)
        if word in KEYWORDS:
            return Token(SYMBOL_OF[word])
        return Token(word, is_word=True)

    def matrix_token(self) -> Token | None:
        """A token that only a matrix has. Such a token is tried before any other."""
        return None

    def sign(self) -> str:
        return self.take(SIGN)

    def simple_token(self) -> Token | None:
        self.take(WHITE_SPACE)
        while not (of_matrix := self.matrix_token()) and self.take(LATEX_SPACE):
            self.tokens_before_latex_space = self.tokens_read
            self.take(WHITE_SPACE)
        self.tokens_read += 1
        if of_matrix or self.position == len(self.text):
            return of_matrix
        if command := self.take(COMMAND):
            if command in GREEK_LETTER_OF:
                return self.word_from(GREEK_LETTER_OF[command])
            if command not in SYMBOL_OF:
                raise NoVerdict(f"unknown command {command}")
            return Token(SYMBOL_OF[command])
        if sign := self.sign():
            return Token(SYMBOL_OF[sign])
        if not starts_name(self.text[self.position]):
            raise NoVerdict(f"unexpected character {self.text[self.position]!r}")
        return self.word_from("")

    def relation(self) -> Token | None:
        """What follows `\\not`."""
        return self.simple_token()

    def token(self) -> Token | None:
        token = self.simple_token()
        if token != Token(r"\not"):
            return token
        self.take(WHITE_SPACE)
        relation = None if self.take(LATEX_SPACE) else self.relation()
        if relation is None or relation.text not in DENIAL_OF:
            raise NoVerdict(r"\not must stand before a relation")
        return Token(DENIAL_OF[relation.text])

    def tokens(self) -> list[Token]:
        return list(iter(self.token, None))

    def is_empty(self) -> bool:
        try:
            return self.token() is None
        except NoVerdict:
            return False

    def opening_keyword(self) -> str | None:
        """Take `def` or `values`, unless it starts a claim as a variable."""
        ahead = copy.copy(self)
        first = ahead.token()
        if first is None or first.text not in ("def", "values"):
            return None
        try:
            second = ahead.token()
            is_keyword = second is not None and second.text not in AFTER_A_VARIABLE
        except NoVerdict:
            is_keyword = True  # the values of a matrix need not be tokens
        if not is_keyword:
            return None
        self.token()
        return first.text
