"""The lines that give a matrix (SPEC.md, section 14): the matrix line, heads and rows."""

import itertools
import re
from typing import NamedTuple

from claim_syntax import Form, Meaning, TruthTable
from claim_tables_syntax import SYMBOL_OF_NAME, declared_token
from claim_tokens import BLANKS, LATEX_SPACE
from formulas import NoVerdict, is_word_character

MAX_VALUES = 64
MAX_DESIGNATIONS = 64
MAX_TABLES = 256
FORM_OF_ARITY = (Form.CONSTANT, Form.PREFIX, Form.INFIX, Form.FUNCTION)

BLANK = f"[{BLANKS}]"
PIECE = re.compile(f"[^{BLANKS}]+")
VALUE = re.compile(f'(?:(?!=>)[^{BLANKS},;|{{}}"⇒\ufffd])+')
NAME = re.compile('(?!(?:def|values)$)[^(),:;"⇒⇏\ufffd]+')
MATRIX_LINE = re.compile(
    f"(?:{BLANK}|{LATEX_SPACE.pattern})*values{BLANK}([^;]*);{BLANK}*designated{BLANK}(.*)"
)
ARROW = re.compile("⇒|=>")
SET = re.compile("{([^{}]*)}")
SETS = re.compile(f"{BLANK}*{SET.pattern}(?:{BLANK}*,{BLANK}*{SET.pattern})*{BLANK}*")
# A set in braces, or else a piece, which must then be a value.
CELL = re.compile(f"{SET.pattern}|({PIECE.pattern})")

Row = tuple[tuple[int, ...], list[frozenset[int]]]


class Designation(NamedTuple):
    left: frozenset[int]
    right: frozenset[int]


def listed(text: str) -> list[str]:
    items = [PIECE.findall(item) for item in text.split(",")]
    if not all(len(pieces) == 1 and VALUE.fullmatch(pieces[0]) for pieces in items):
        raise NoVerdict("expected a list of one or more values")
    return [pieces[0] for pieces in items]


def head_parts(pieces: list[str]) -> tuple[str, int, list[str]]:
    """From the pieces after `table`: the name, the number of operands, and the columns."""
    match pieces:
        case ["a", name, "b", "|", *columns]:
            return name, 2, columns
        case [opening, "b,", "c)", "|", *columns] if opening.endswith("(a,"):
            return opening.removesuffix("(a,"), 3, columns
        case [name, "a"]:
            return name, 1, []
        case [name] if name[1:].endswith("a") and not is_word_character(name[-2]):
            return name[:-1], 1, []
        case [name]:
            return name, 0, []
    raise NoVerdict("the head of a table has none of the five forms")


class Matrix:
    """A matrix line, and what the later lines have added to it."""

    def __init__(self, line: str) -> None:
        parts = MATRIX_LINE.fullmatch(line)
        if not parts:
            raise NoVerdict("expected `values`, a list, `;`, `designated` and a list")
        names = listed(parts[1])
        self.number_of = {name: number for number, name in enumerate(names)}
        if len(self.number_of) < len(names):
            raise NoVerdict("a value is named twice")
        if not 2 <= len(names) <= MAX_VALUES:
            raise NoVerdict(f"a matrix has 2 to {MAX_VALUES} values")
        self.values = frozenset(self.number_of.values())
        self.designations = self.read_designations(parts[2])

        self.meanings: dict[str, Meaning] = {}
        self.declared: list[str] = []
        for name, number in self.number_of.items():
            self.declare(f'"{name}"', TruthTable(Form.CONSTANT, 0, {(): frozenset([number])}))
        self.tables: list[TruthTable] = []
        self.names: set[str] = set()
        # These two are about the newest table. With fewer than two operands it has one column.
        self.columns: list[tuple[int, ...]] = []
        self.missing_rows: set[tuple[int, ...]] = set()

    def value(self, name: str) -> int:
        if name not in self.number_of:
            raise NoVerdict(f"{name} is not a value")
        return self.number_of[name]

    def value_set(self, text: str) -> frozenset[int]:
        return frozenset(map(self.value, listed(text)))

    def read_designations(self, text: str) -> list[Designation]:
        if "{" not in text:
            sides = [self.value_set(side) for side in ARROW.split(text, maxsplit=1)]
            return [Designation(sides[0], sides[-1])]
        if not SETS.fullmatch(text):
            raise NoVerdict("expected only sets in braces, with commas between them")
        sets = [self.value_set(in_braces) for in_braces in SET.findall(text)]
        if len(sets) > MAX_DESIGNATIONS:
            raise NoVerdict(f"the matrix has more than {MAX_DESIGNATIONS} designated sets")
        return [Designation(values, values) for values in sets]

    def declare(self, name: str, table: TruthTable) -> None:
        self.declared.append(name)
        self.meanings[declared_token(name).text] = table

    def give_meaning(self, name: str, table: TruthTable) -> None:
        if not NAME.fullmatch(name):
            raise NoVerdict(f"`{name}` cannot name a table")
        if name in self.names:
            raise NoVerdict(f"{name} has a meaning already")
        self.names.add(name)
        if name in SYMBOL_OF_NAME and SYMBOL_OF_NAME[name] not in self.meanings:
            self.meanings[SYMBOL_OF_NAME[name]] = table
        elif name in self.meanings or name in self.declared:
            raise NoVerdict(f"{name} has a meaning already")
        else:
            self.declare(name, table)

    def read_head(self, pieces: list[str]) -> None:
        if len(self.tables) == MAX_TABLES:
            raise NoVerdict(f"the matrix has more than {MAX_TABLES} tables")
        name, arity, columns = head_parts(pieces)
        if arity >= 2 and sorted(columns) != sorted(self.number_of):
            raise NoVerdict("the columns must list each value once")
        self.tables.append(TruthTable(FORM_OF_ARITY[arity], arity))
        self.give_meaning(name, self.tables[-1])
        self.columns = [(self.value(column),) for column in columns] or [()]
        self.missing_rows = set(itertools.product(self.values, repeat=self.values_before_bar))

    @property
    def values_before_bar(self) -> int:
        return self.tables[-1].arity - len(self.columns[0])

    def row(self, line: str) -> Row:
        before, bar, after = line.partition("|")
        if not bar:
            raise NoVerdict("a row is missing")
        operands = tuple(map(self.value, PIECE.findall(before)))
        if len(operands) != self.values_before_bar:
            raise NoVerdict("wrong number of values before the bar")
        cells = [
            frozenset([self.value(bare)]) if bare else self.value_set(in_braces)
            for in_braces, bare in CELL.findall(after)
        ]
        if len(cells) != len(self.columns):
            raise NoVerdict("wrong number of cells")
        return operands, cells

    def read_row(self, line: str) -> None:
        operands, cells = self.row(line)
        if operands not in self.missing_rows:
            raise NoVerdict("a row is repeated")
        self.missing_rows.remove(operands)
        for column, cell in zip(self.columns, cells, strict=True):
            self.tables[-1].cells[operands + column] = cell

    def would_be_a_row(self, line: str) -> bool:
        try:
            return bool(self.tables and self.row(line))
        except NoVerdict:
            return False

    def takes_line(self, line: str) -> bool:
        """Read the line, if it belongs to a table."""
        if not PIECE.search(line):
            return False
        first, *others = PIECE.findall(line)
        if self.missing_rows:
            self.read_row(line)
        elif first == "table":
            self.read_head(others)
        elif self.would_be_a_row(line):
            raise NoVerdict("a row is repeated after its table is complete")
        else:
            return False
        return True
