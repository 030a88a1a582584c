"""The names by which claims and answers know the user's objects."""

from collections.abc import Sequence
from enum import Enum

_LONGEST_NAME = 12


def names_of(objects: Sequence[object]) -> tuple[str, ...]:
    """Each object's `str`. If one of those cannot be a name, each object gets a shorter one."""
    names = tuple(map(str, objects))
    if all(map(_can_be_a_name, names)):
        return names
    return tuple(map(_short_name, objects))


def _can_be_a_name(text: str) -> bool:
    has_punctuation = any(character.isspace() or character in "(),:⇒" for character in text)
    return len(text) <= _LONGEST_NAME and not has_punctuation


def _short_name(value: object) -> str:
    if isinstance(value, frozenset):
        return _joined(sorted(map(_simple_name, value))) or "∅"
    if isinstance(value, tuple):
        return _joined(list(map(_simple_name, value)))
    return _simple_name(value)


def _simple_name(value: object) -> str:
    if isinstance(value, Enum):
        return str(value.name)
    return str(value)


def _joined(names: list[str]) -> str:
    are_single_characters = all(len(name) == 1 for name in names)
    return ("" if are_single_characters else "_").join(names)
