"""The user's own objects for truth values, and the names by which the library knows them."""

import reprlib
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from itertools import combinations, islice
from typing import Any, TypeAlias

from ._errors import InputError
from ._value_names import names_of

# Names of values: the operands of a cell, the results that it allows, or a designated set.
Names: TypeAlias = tuple[str, ...]

_MOST_VALUES = 64


class Values:
    """With no objects, as for a named logic, each value is its name."""

    def __init__(self, objects: Sequence[Hashable] = ()) -> None:
        self.objects = tuple(objects)
        self.names = names_of(objects)
        self._by_name = dict(zip(self.names, objects, strict=True))
        self._by_object = dict(zip(objects, self.names, strict=True))

    def has(self, value: object) -> bool:
        try:
            return _hashable(value) in self._by_object
        except TypeError:
            return False

    def name(self, value: object) -> str:
        """Equality comes first, so that 0.5 finds Fraction(1, 2)."""
        return self._by_object[_hashable(value)] if self.has(value) else str(value)

    def known_name(self, value: object, where: str) -> str:
        # The str of a container may be of any length, and is never a name.
        is_plain = self.has(value) or isinstance(value, str) or not isinstance(value, Collection)
        if is_plain and (name := self.name(value)) in self._by_name:
            return name
        hint = ". Help: floats round, and Fractions do not" if isinstance(value, float) else ""
        among = ", ".join(self.names)
        raise InputError(f"{where}: {reprlib.repr(value)} is not among the values {among}{hint}")

    def named(self, name: str) -> Any:
        return self._by_name.get(name, name)

    def result(self, names: Sequence[str]) -> Any:
        """One value, or the set of those that are allowed."""
        return self.named(names[0]) if len(names) == 1 else frozenset(map(self.named, names))


def _hashable(value: object) -> object:
    """A set is equal to the frozenset with the same members, and so stands for that value."""
    return frozenset(value) if isinstance(value, set) else value


def listed(given: object, where: str) -> list[Any]:
    if isinstance(given, str | bytes | Mapping) or not isinstance(given, Iterable):
        raise TypeError(f"{where}: expected a list of values, found {type(given).__name__}")
    items = list(islice(given, _MOST_VALUES + 1))
    if len(items) > _MOST_VALUES:
        raise InputError(f"{where}: expected at most {_MOST_VALUES} values (a limit)")
    return items


def distinct_values(given: object) -> Values:
    if isinstance(given, set | frozenset):
        raise TypeError("values: expected a list, found a set, which has no order")
    objects = listed(given, "values")
    if len(objects) < 2:
        raise InputError(f"values: expected at least 2, found {len(objects)}")
    for value in objects:
        if not isinstance(value, Hashable):
            raise TypeError(f"values: expected hashable values, found {type(value).__name__}")
    named = zip(objects, names_of(objects), strict=True)
    for (earlier, earlier_name), (value, name) in combinations(named, 2):
        if earlier_name == name:
            raise InputError(f"values: {earlier!r} and {value!r} have one name, {name}")
        if earlier == value:
            raise InputError(f"values: {earlier!r} and {value!r} are equal in Python")
    return Values(objects)
