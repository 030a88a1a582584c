"""Reads text in a logic, and tells the caller of its doubts and repairs."""

import warnings
from collections.abc import Callable
from typing import TypeVar

from ._errors import ClaimSyntaxError, ClaimWarning, InputError
from ._native import Claims, Comparison, Definition, Found, Logic, Queries, Rules, Table
from ._slips import cause_of_fault, escape_in

_Read = TypeVar("_Read", bound=Claims | Comparison | Definition | Found | Queries | Rules | Table)

_MOST_WARNINGS = 20
# How messages name a text that stands alone.
ORIGIN = "input"


def read_with_warnings(
    read: Callable[[Logic], _Read],
    texts: dict[str, str],
    logic: Logic,
    strict: bool,
    *,
    may_repair: bool = True,
) -> _Read:
    """Reads, and warns of doubts and repairs. `texts` has each str by its name in messages.

    Like the checker, `check` takes no line that needs a repair.
    """
    caveat = logic.caveat()
    if strict and logic.is_doubtful():
        raise InputError(caveat)
    try:
        claims = read(logic)
    except InputError as error:
        # A fault with no place may be in any of the texts.
        origin = error.filename if isinstance(error, ClaimSyntaxError) and len(texts) > 1 else None
        causes = (cause_of_fault(text, own) for own, text in texts.items() if origin in (own, None))
        raise next(filter(None, causes), error) from None
    escapes = (escape_in(text, origin, has_parsed=True) for origin, text in texts.items())
    remarks = [(False, escape) for escape in escapes if escape]
    remarks += [(is_repair, ClaimSyntaxError(*located)) for is_repair, located in claims.remarks]
    for is_repair, remark in remarks:
        if strict or (is_repair and not may_repair):
            raise remark
    messages = [caveat, *(str(remark) for _, remark in remarks[:_MOST_WARNINGS]), *claims.notes]
    if len(remarks) > _MOST_WARNINGS:
        messages.append(f"{len(remarks) - _MOST_WARNINGS} further warnings are left out")
    for message in filter(None, messages):
        warnings.warn(message, ClaimWarning, stacklevel=3)
    return claims
