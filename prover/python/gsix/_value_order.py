"""The order in which `min` and `max` compare values."""

import warnings
from collections.abc import Sequence
from fractions import Fraction
from itertools import combinations
from typing import Any

from ._errors import ClaimWarning, InputError
from ._values import Values

# Nearly any numeral is shorter, and a long one such as `1e999999999` would take minutes to read.
_LONGEST_NUMERAL = 7
# The warning points at the caller of `Matrix` or of `define`.
_CALLER = 6


def ascending(values: Values, designated: Sequence[str], where: str) -> list[str]:
    """The names of the values, the least first.

    Numerals and objects with an order of their own keep that order. Python would compare other
    strings by the alphabet, so those go by their place in the list of values, as plain enums do.
    """
    if not any(isinstance(value, str) for value in values.objects):
        if (own_order := _by_their_own_order(values, where)) is not None:
            return own_order
    elif (numeric_order := _as_numerals(values.names)) is not None:
        return numeric_order
    return _as_listed(list(values.names), designated, where)


def _by_their_own_order(values: Values, where: str) -> list[str] | None:
    objects: Sequence[Any] = values.objects
    try:
        unrelated = [(a, b) for a, b in combinations(objects, 2) if not (a < b or b < a)]
    except TypeError:
        return None
    if unrelated:
        first, second = map(values.name, unrelated[0])
        raise InputError(
            f"{where}: neither of {first} and {second} is below the other, so `min` and `max` "
            "have no meaning. Help: for sets, write `lambda a, b: a & b`"
        )
    return list(map(values.name, sorted(objects)))


def _as_numerals(names: Sequence[str]) -> list[str] | None:
    if any("e" in name.lower() and len(name) > _LONGEST_NUMERAL for name in names):
        return None
    try:
        return sorted(names, key=Fraction)
    except (ValueError, ZeroDivisionError):
        return None


def _as_listed(names: list[str], designated: Sequence[str], where: str) -> list[str]:
    """A list such as T, U, F starts with what is designated, and so with its greatest value."""
    if names[0] in designated and names[-1] not in designated:
        names.reverse()
    if set(names[len(names) - len(designated) :]) != set(designated):
        warnings.warn(
            f"{where}: `min` and `max` take the order {' < '.join(names)} from the list of values, "
            "in which the designated values are not the greatest",
            ClaimWarning,
            stacklevel=_CALLER,
        )
    return names
