"""One line on a terminal that says what a long search is doing."""

import shutil
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

# Work shorter than this shows no progress.
_QUIET_SECONDS = 0.2


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """Gives a function that replaces the line. It is wiped at the end."""
    start, width = time.monotonic(), 0
    is_terminal = getattr(sys.stderr, "isatty", lambda: False)()

    def show(stage: str) -> None:
        nonlocal width
        elapsed = time.monotonic() - start
        if is_terminal and elapsed >= _QUIET_SECONDS:
            line = f"{elapsed:.0f}s  {stage}"[: shutil.get_terminal_size().columns - 1]
            print("\r" + line.ljust(width), end="", file=sys.stderr, flush=True)
            width = len(line)

    try:
        yield show
    finally:
        if width:
            print("\r" + " " * width, end="\r", file=sys.stderr, flush=True)
