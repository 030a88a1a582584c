"""Certified proofs for Six, the six-valued logic of involutive Stone algebras.

>>> import gsix
>>> gsix.prove("p, ~p => q").countermodel
{'p': 'b', 'q': '0'}
"""

from ._answer import Answer
from ._claims import check, logics, prove, prove_all
from ._errors import (
    ClaimSyntaxError,
    ClaimWarning,
    Error,
    InputError,
    Rejected,
    TimedOut,
    Unchecked,
    Undecided,
)
from ._formula import BOTTOM, TOP, Formula, bullet, circ, delta, equation, nabla, sequent, variables
from ._native import VERSION as _VERSION

__version__: str = _VERSION

__all__ = [
    "BOTTOM",
    "TOP",
    "Answer",
    "ClaimSyntaxError",
    "ClaimWarning",
    "Error",
    "Formula",
    "InputError",
    "Rejected",
    "TimedOut",
    "Unchecked",
    "Undecided",
    "bullet",
    "check",
    "circ",
    "delta",
    "equation",
    "logics",
    "nabla",
    "prove",
    "prove_all",
    "sequent",
    "variables",
]
