"""Certified proofs for Six, the six-valued logic of involutive Stone algebras.

>>> import gsix
>>> gsix.prove("p, ~p => q").countermodel
{'p': 'b', 'q': '0'}
"""

from ._answer import Answer
from ._claims import check, decide, explain, logics, prove, prove_all
from ._comparison import Comparison, Separation, Separations, compare
from ._countermodels import Countermodels
from ._definition import Definition, define
from ._document import show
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
from ._evaluation import formula, truth_table
from ._formula import BOTTOM, TOP, Formula, bullet, circ, delta, equation, nabla, sequent, variables
from ._found import Found, FoundMatrix, MatrixSearch, find
from ._matrix import Matrix
from ._native import VERSION as _VERSION
from ._referee import Review, RuleReview, Rules, referee
from ._truth_table import Row, TruthTable

__version__: str = _VERSION

__all__ = [
    "BOTTOM",
    "TOP",
    "Answer",
    "ClaimSyntaxError",
    "ClaimWarning",
    "Comparison",
    "Countermodels",
    "Definition",
    "Error",
    "Formula",
    "Found",
    "FoundMatrix",
    "InputError",
    "Matrix",
    "MatrixSearch",
    "Rejected",
    "Review",
    "Row",
    "RuleReview",
    "Rules",
    "Separation",
    "Separations",
    "TimedOut",
    "TruthTable",
    "Unchecked",
    "Undecided",
    "bullet",
    "check",
    "circ",
    "compare",
    "decide",
    "define",
    "delta",
    "equation",
    "explain",
    "find",
    "formula",
    "logics",
    "nabla",
    "prove",
    "prove_all",
    "referee",
    "sequent",
    "show",
    "truth_table",
    "variables",
]
