"""A user's calculus, and what its referee finds."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from . import _native
from ._answer import Answer
from ._claims import chosen
from ._errors import InputError, Undecided
from ._found import FoundMatrix, found_matrix
from ._logic import Choice, Given, loaded
from ._notebook import framed, height_of_a_matrix
from ._progress import progress
from ._reading import ORIGIN, read_with_warnings


class Rules:
    """The rules and the axioms of a sequent calculus.

    `rules` is the text of a claims file with one on each line, or a `Path`. `referee` tests them,
    and `Answer.show` takes them as its `calculus`.
    """

    __module__ = "gsix"
    __slots__ = ("_logic", "_rules")

    def __init__(
        self,
        rules: str | os.PathLike[str],
        logic: Given | None = None,
        *,
        strict: bool = False,
        tables: bool = False,
    ) -> None:
        def read(own: _native.Logic) -> _native.Rules:
            if isinstance(rules, str):
                return _native.Rules.in_text(rules, own)
            return _native.Rules.in_file(rules, own)

        texts = {ORIGIN: rules} if isinstance(rules, str) else {}
        self._logic = chosen(logic, tables, [])
        self._rules = read_with_warnings(read, texts, loaded(self._logic), strict)

    @property
    def names(self) -> tuple[str, ...]:
        """The name or the label of each rule, in order."""
        return tuple(self._rules.names())

    def check(self, derivation: str) -> Answer:
        """Checks each step of a derivation in the text form, and certifies its last line.

        A step that does not follow by its rule raises `Rejected`.
        """
        return Answer(self._rules.check(derivation), self._logic)

    def __repr__(self) -> str:
        return f"<gsix.Rules {', '.join(self.names)}>"


@dataclass(frozen=True)
class RuleReview:
    """The findings on one rule. A verdict is `None` if it is unknown.

    `soundness` answers the claim that the rule is sound. Each of `inverses` answers the claim that
    one premise follows from the conclusion. An answer is missing if time ran out.
    """

    __module__ = "gsix"

    name: str
    sound: bool | None
    invertible: bool | None
    redundant: bool | None
    soundness: Answer | None
    inverses: tuple[Answer, ...]


class Review:
    """What `referee` found. It prints as the report of `gsix referee`.

    It is true if the calculus is sound and complete. If that is unknown, asking for its truth
    raises `Undecided`.
    """

    __module__ = "gsix"
    __slots__ = ("_cut", "_logic", "_review")

    def __init__(self, review: _native.Review, logic: Choice, cut: bool) -> None:
        self._review = review
        self._logic = logic
        self._cut = cut

    @property
    def rules(self) -> tuple[RuleReview, ...]:
        """The findings on each rule, in order."""
        found = []
        for name, (sound, invertible, redundant), soundness, inverses in self._review.rules():
            answers = tuple(Answer(outcome, self._logic) for outcome in inverses)
            claim = self._answer(soundness)
            found.append(RuleReview(name, sound, invertible, redundant, claim, answers))
        return tuple(found)

    @property
    def connectives(self) -> tuple[str, ...]:
        """Those for which completeness was tested."""
        return tuple(self._review.connectives())

    @property
    def cut_free_complete(self) -> bool | None:
        """Whether each valid sequent has a derivation without cut, or `None` if that is unknown."""
        return self._review.is_complete(cut=False)

    @property
    def complete_with_cut(self) -> bool | None:
        """Whether each valid sequent has a derivation with cut, or `None` if that is unknown."""
        return self._review.is_complete(cut=True)

    @property
    def witness(self) -> Answer | None:
        """A valid sequent that has no derivation without cut."""
        return self._answer(self._review.witness(cut=False))

    @property
    def witness_with_cut(self) -> Answer | None:
        """A valid sequent that has no derivation even with cut."""
        return self._answer(self._review.witness(cut=True))

    @property
    def countermatrix(self) -> FoundMatrix | None:
        """A matrix in which each rule is sound and `witness_with_cut` fails."""
        parts = self._review.countermatrix()
        return None if parts is None else found_matrix(parts)

    def show(
        self,
        format: Literal["text", "latex", "ebproof", "typst", "html"] = "text",
        *,
        standalone: bool = False,
        ascii: bool = False,
    ) -> str:
        """Returns what `gsix referee` prints with the same options."""
        return self._review.show(format, standalone, ascii)

    def save(self, folder: str | os.PathLike[str]) -> list[Path]:
        """Writes `claims.six` and its certificates into the folder."""
        return self._review.save(folder)

    def _answer(self, outcome: _native.Outcome | None) -> Answer | None:
        return None if outcome is None else Answer(outcome, self._logic)

    def __bool__(self) -> bool:
        verdict = self._review.is_sound_and_complete(self._cut)
        if verdict is None:
            raise Undecided("it is unknown whether the calculus is sound and complete")
        return verdict

    def __str__(self) -> str:
        return self.show()

    def __repr__(self) -> str:
        return f"<gsix.Review with cut_free_complete={self.cut_free_complete}>"

    def _repr_html_(self) -> str:
        text = self.show()
        return framed(self.show("html"), text, "The report", height_of_a_matrix(text))


def referee(
    rules: Rules | str | os.PathLike[str],
    logic: Given | None = None,
    timeout: float | None = None,
    *,
    cut: bool = False,
    strict: bool = False,
    tables: bool = False,
) -> Review:
    """Tests whether each rule is sound and invertible, and whether together they are complete.

    `rules` is what `Rules` takes, or `Rules` themselves. With `cut`, the truth of the result is
    about the calculus with cut. `timeout` is for the whole, and what is open then is `None`.
    """
    if not isinstance(rules, Rules):
        rules = Rules(rules, logic, strict=strict, tables=tables)
    elif logic is not None or tables:
        raise InputError("these rules have their logic already")
    with progress() as show:
        return Review(rules._rules.referee(timeout, show), rules._logic, cut)
