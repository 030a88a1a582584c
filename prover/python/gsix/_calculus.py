"""Which derivation is shown."""

from typing import Literal, Protocol, TypeAlias

from . import _native


class _HasRules(Protocol):
    """`gsix.Rules` is the one such class. It makes answers, so answers cannot import it."""

    @property
    def _rules(self) -> _native.Rules: ...


Calculus: TypeAlias = Literal["own", "gsix"] | _HasRules


def native(calculus: Calculus) -> str | _native.Rules:
    if isinstance(calculus, str):
        return calculus
    if not hasattr(calculus, "_rules"):
        found = type(calculus).__name__
        raise TypeError(f"expected a calculus as a name or as gsix.Rules, found {found}")
    return calculus._rules
