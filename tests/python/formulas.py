"""What certificates and claims files share: formulas, variable names and the claim id."""

import unicodedata
from functools import cache

from blake3 import blake3

MAX_FORMULAS = 2**24
MAX_NAME_BYTES = 200
KEYWORDS = {"not", "nabla", "delta", "circ", "bullet", "and", "or", "true", "top", "false", "bot"}

BOTTOM, TOP, NOT, NABLA, AND, OR, VARIABLE = range(7)
LEFT, RIGHT = 0, 1
KIND_OF_SYMBOL = {symbol: kind for kind, symbol in enumerate("⊥⊤¬∇∧∨")}
VALUE_NAMES = ("0", "1/3", "n", "b", "2/3", "1")

Node = tuple[int, ...]  # a kind, then the operands


class NoVerdict(Exception):
    """The input is refused, or beyond this checker: exit 2."""


@cache
def starts_name(char: str) -> bool:
    joins_neighbours = "\u0300" <= char <= "\u036f" or "\u1100" <= char <= "\u11ff"
    if joins_neighbours or char in "\u0394\u3164\uffa0":
        return False
    category = unicodedata.category(char)
    if category in ("Mn", "Mc", "Cn"):
        # Some marks are Alphabetic, and unicodedata does not say which.
        raise NoVerdict(f"cannot tell whether U+{ord(char):04X} is Alphabetic")
    return char.isalpha() or char.isupper() or char.islower() or category == "Nl" or char == "_"


def is_word_character(char: str) -> bool:
    return starts_name(char) or char == "'" or unicodedata.category(char) in ("Nd", "No")


def is_variable_name(name: str) -> bool:
    if name == "" or name in KEYWORDS:
        return False
    return starts_name(name[0]) and all(map(is_word_character, name))


def claim_id(names: list[str], nodes: list[Node], sequent: list[int]) -> str:
    hashes = [blake3(bytes([VARIABLE]) + name.encode()).digest() for name in names]
    for kind, *operands in nodes:
        hashes.append(blake3(bytes([kind]) + b"".join(hashes[i] for i in operands)).digest())
    claim = blake3(b"\x07")
    for side in (LEFT, RIGHT):
        members = sorted(hashes[signed // 2] for signed in sequent if signed % 2 == side)
        claim.update(blake3(b"".join(members)).digest())
    return claim.hexdigest()
