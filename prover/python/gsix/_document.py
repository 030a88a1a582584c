"""One document of several answers."""

from collections.abc import Iterable

from . import _native
from ._answer import Answer, Format
from ._calculus import Calculus, native


def show(
    answers: Iterable[Answer],
    format: Format = "text",
    *,
    verdicts: bool = False,
    calculus: Calculus = "own",
    compact: bool = False,
    expand: bool = False,
    standalone: bool = False,
    ascii: bool = False,
    columns: int = 0,
    points: float | None = None,
    label_prefix: str = "",
) -> str:
    """Returns the appendix that `gsix show` makes of these answers, with the same options.

    It has their matrices, verdicts and countermodels, and then their derivations. With `verdicts`,
    the derivations are left out. An answer that is not decided raises `Undecided`.
    """
    whole_proofs = {"one_tree": False, "summary": False, "lemma": None, "step": None, "line": None}
    choices = {**locals(), **whole_proofs, "calculus": native(calculus)}
    outcomes = []
    for answer in answers:
        if not isinstance(answer, Answer):
            raise TypeError(f"expected an Answer, found {type(answer).__name__}")
        outcomes.append(answer._outcome)
    return _native.show(outcomes, format, choices)
