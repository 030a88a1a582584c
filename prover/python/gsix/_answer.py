"""What came of one claim."""

import os
import warnings
from typing import Literal, TypeAlias

from ._calculus import Calculus, native
from ._countermodels import INCOMPLETE, Countermodels
from ._logic import Choice, loaded, values_of
from ._native import Outcome
from ._notebook import framed, height_of_an_answer

Format: TypeAlias = Literal["text", "latex", "ebproof", "typst", "html", "dot", "json", "coq"]


class Answer:
    """A claim, with a certificate that the checker has accepted.

    It is true if the claim holds as it is stated: `p =/> q` is true, though not `valid`.

    Only `prove_all` gives one whose `verdict` is "unknown". Whatever needs a certificate then
    raises `Undecided`, so that no one takes it for a refutation.

    It pickles as its claim and its certificate, which the checker must accept again.
    """

    __module__ = "gsix"
    __slots__ = ("_logic", "_outcome")

    def __init__(self, outcome: Outcome, logic: Choice | None) -> None:
        self._outcome = outcome
        # Absent if the claim is the certificate's own.
        self._logic = logic

    @property
    def name(self) -> str | None:
        """The name before the colon, if any."""
        return self._outcome.name()

    @property
    def claim(self) -> str:
        """The claim as it was stated, in canonical symbols."""
        return self._outcome.claim()

    @property
    def claim_id(self) -> str:
        """The hash of the sequent that the claim stands for."""
        return self._outcome.claim_id()

    @property
    def verdict(self) -> Literal["valid", "invalid", "unknown"]:
        """As in the command's JSON."""
        if not self._outcome.is_decided():
            return "unknown"
        return "valid" if self.valid else "invalid"

    @property
    def valid(self) -> bool:
        """Whether the sequent is valid, whichever arrow the claim has."""
        return self._outcome.valid()

    @property
    def as_claimed(self) -> bool:
        """Whether the verdict is the one that the claim states."""
        return self._outcome.as_claimed()

    @property
    def countermodel(self) -> dict[str, str] | None:
        """If it is invalid, each variable with the name of its value."""
        pairs = self._outcome.countermodel()
        return None if pairs is None else dict(pairs)

    @property
    def designated_set(self) -> tuple[str, ...] | None:
        """If the logic has several designated sets, the one for which the countermodel refutes it.

        An equation or an inequality fails whatever is designated, and so has none.
        """
        names = self._outcome.designated_set()
        return None if names is None else tuple(names)

    def countermodels(self) -> Countermodels:
        """Every valuation of the variables that refutes it, the simplest first.

        The values are a `Matrix`'s own objects, and otherwise names. A list that stops at a limit,
        such as 1,000 valuations, comes with a `RuntimeWarning`, and its `is_complete` is false.
        """
        variables, rows, is_complete = self._outcome.countermodels()
        if not is_complete:
            warnings.warn(INCOMPLETE, RuntimeWarning, stacklevel=2)
        named = values_of(self._logic).named
        valuations = (dict(zip(variables, map(named, row), strict=True)) for row in rows)
        return Countermodels(valuations, is_complete)

    @property
    def steps(self) -> int:
        """The size of the derivation. A countermodel has no steps."""
        return self._outcome.steps()

    @property
    def cut_free(self) -> bool:
        """Whether no step is a cut."""
        return not self._outcome.uses_cut()

    @property
    def digest(self) -> str:
        """The certificate's digest, in hexadecimal."""
        return self._outcome.digest()

    @property
    def certificate(self) -> bytes:
        """The content of a `.gsix` file."""
        return self._outcome.certificate()

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the certificate, whole or not at all.

        In a folder it gets the name that `gsix prove --out-dir` gives it.
        """
        if os.path.isdir(path):
            path = os.path.join(path, self._outcome.file_name())
        self._outcome.save(path)

    def show(
        self,
        format: Format = "text",
        *,
        calculus: Calculus = "own",
        compact: bool = False,
        expand: bool = False,
        standalone: bool = False,
        ascii: bool = False,
        columns: int = 0,
        points: float | None = None,
        one_tree: bool = False,
        label_prefix: str = "",
        summary: bool = False,
        verdicts: bool = False,
        lemma: int | None = None,
        step: int | None = None,
        line: int | None = None,
    ) -> str:
        """Returns what `gsix show` prints with the same options.

        A derivation is in the calculus of the claim's own logic. `calculus="gsix"` shows the
        certificate's instead, and with `Rules` as the calculus it is in those.

        `columns` fits a tree of text to so many characters, and `points` one in LaTeX or Typst.
        """
        return self._outcome.show(format, choices={**locals(), "calculus": native(calculus)})

    def __bool__(self) -> bool:
        return self.as_claimed

    def __reduce__(self) -> tuple[object, ...]:
        if self._logic is None:
            return _checked, (self.certificate,)
        claim = (self._outcome.claims_file(), self._logic)
        if self._outcome.is_decided():
            return _restored, (*claim, self.certificate)
        return _undecided, (*claim, self._outcome.refusal())

    # It never changes, so it is its own copy.
    def __copy__(self) -> "Answer":
        return self

    def __deepcopy__(self, memo: object) -> "Answer":
        return self

    def __str__(self) -> str:
        return self._outcome.text()

    def __repr__(self) -> str:
        headline = str(self).partition("\n")[0]
        return f"<gsix.Answer {headline}>"

    def _repr_html_(self) -> str | None:
        if not self._outcome.is_decided():
            return None
        page, text = self._outcome.glance("html"), self._outcome.glance("text")
        return framed(page, text, "The evidence", height_of_an_answer(text, self.valid))


# Stored pickles name these three functions.
def _checked(certificate: bytes) -> Answer:
    return Answer(Outcome.checked(certificate), None)


def _restored(claims_file: str, logic: Choice, certificate: bytes) -> Answer:
    return Answer(Outcome.restored(claims_file, loaded(logic), certificate), logic)


def _undecided(claims_file: str, logic: Choice, reason: str | None) -> Answer:
    return Answer(Outcome.undecided(claims_file, loaded(logic), reason), logic)
