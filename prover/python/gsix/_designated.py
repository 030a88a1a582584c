"""What a `Matrix` designates, by the names of its values."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from ._errors import InputError
from ._values import Names, Values, listed

# The values that are designated on the left of ⇒, and those on its right.
Sides: TypeAlias = tuple[Names, Names]


# Stored pickles name this class.
@dataclass(frozen=True)
class Degrees:
    """A sequent must hold for each of these sets."""

    sets: tuple[Names, ...]


@dataclass(frozen=True)
class Above:
    """Each value is designated with all above it, in the order of this connective."""

    connective: str


def designation(given: object, values: Values) -> Sides | Degrees | Above:
    if isinstance(given, Mapping):
        return _of_dict(given, values)
    items = listed(given, "designated")
    if not items or not all(_is_a_list(item, values) for item in items):
        both = _names(items, values, "designated")
        return both, both
    sets = tuple(_names(item, values, "designated") for item in items)
    # A set has no order, and the order of the designated sets decides the claim ids.
    return of_sets(tuple(sorted(sets)) if isinstance(given, set | frozenset) else sets)


def of_sets(sets: tuple[Names, ...]) -> Sides | Degrees:
    return (sets[0], sets[0]) if len(sets) == 1 else Degrees(sets)


def always_designated(designated: Sides | Degrees | Above) -> Names:
    """The values that are known to be designated on the left of ⇒, under every designation."""
    if isinstance(designated, Above):
        return ()
    if isinstance(designated, Degrees):
        first, *others = designated.sets
        return tuple(name for name in first if all(name in other for other in others))
    return designated[0]


def as_text(designated: Sides | Degrees) -> str:
    """As the matrix line of a claims file has it."""
    if isinstance(designated, Degrees):
        return ", ".join(f"{{{', '.join(names)}}}" for names in designated.sets)
    left, right = designated
    return " ⇒ ".join(map(", ".join, [left] if left == right else [left, right]))


def _of_dict(given: Mapping[object, object], values: Values) -> Sides | Above:
    if set(given) == {"above"} and isinstance(connective := given["above"], str):
        return Above(connective)
    if set(given) != {"left", "right"}:
        raise InputError(
            'designated: expected a list, or a dict with the keys "left" and "right", '
            'or one such as {"above": "∧"}'
        )
    left, right = (_names(given[key], values, f"designated, {key}") for key in ["left", "right"])
    return left, right


def _is_a_list(item: object, values: Values) -> bool:
    is_a_container = isinstance(item, Iterable) and not isinstance(item, str | bytes)
    return is_a_container and not values.has(item)


def _names(given: object, values: Values, where: str) -> Names:
    names = {values.known_name(value, where) for value in listed(given, where)}
    return tuple(name for name in values.names if name in names)
