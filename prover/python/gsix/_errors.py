"""The exceptions, and the one warning."""


class Error(Exception):
    """The base of this package's exceptions."""


class InputError(Error, ValueError):
    """An argument is malformed, or passes a limit."""


class ClaimSyntaxError(SyntaxError, InputError):
    """A claim cannot be read. `text` is its line as it was read, without the comment."""

    @property
    def line(self) -> int:
        """The line, counting from 1."""
        return self.lineno or 1

    @property
    def column(self) -> int:
        """The column in `text`, counting characters from 1."""
        return self.offset or 1

    def __str__(self) -> str:
        return f"{self.filename}: line {self.line}, column {self.column}: {self.msg}"


class ClaimWarning(UserWarning):
    """A claim may not say what its writer meant, or was read only after a repair."""


class Undecided(Error):
    """The search ended with no answer, as at an engine's limit."""


class TimedOut(Undecided, TimeoutError):
    """The timeout passed before an answer was found."""


class Rejected(Error):
    """A certificate is wrong, or does not establish the claim.

    Where they are known, `step` counts the faulty step from 1, and `offset` its byte from 0.
    """

    def __init__(self, message: str, step: int | None = None, offset: int | None = None) -> None:
        super().__init__(message)
        self.step = step
        self.offset = offset


class Unchecked(Rejected):
    """A certificate got no verdict: its format version is unknown, or it passes a limit."""
