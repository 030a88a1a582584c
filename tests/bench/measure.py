"""Times whole processes, from start to exit."""

import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Command:
    """A run counts only if it ends with one of `exits` and prints `says`."""

    line: str
    exits: tuple[int, ...] = (0,)
    says: str = ""

    def run(self) -> tuple[float, int, str]:
        with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
            start = time.perf_counter()
            code = subprocess.call(self.line.split(), stdout=output, stderr=subprocess.STDOUT)
            seconds = time.perf_counter() - start
            output.seek(0)
            text = output.read()
        if code not in self.exits or self.says not in text:
            raise SystemExit(f"`{self.line}` exited {code}:\n{text[-2000:]}")
        return seconds, code, text

    def peak_mib(self) -> float:
        """GNU time starts the command, since a child of Python inherits Python's peak."""
        Command(f"time -f %M -o peak.txt {self.line}", self.exits, self.says).run()
        with open("peak.txt", encoding="utf-8") as peak:
            return int(peak.read().split()[-1]) / 1024


def race(*contestants: Sequence[Command]) -> list[float]:
    """Each contestant's median time. They take turns, so that a slow spell hits all alike."""
    rounds: list[list[float]] = []
    while len(rounds) < 11 and sum(map(sum, rounds)) < (6 if len(rounds) < 3 else 2):
        rounds.append([sum(command.run()[0] for command in steps) for steps in contestants])
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def wall_and_cpu(steps: Sequence[Command]) -> tuple[float, float]:
    before = os.times()
    wall = sum(command.run()[0] for command in steps)
    after = os.times()
    spent = after.children_user + after.children_system
    return wall, spent - before.children_user - before.children_system


def size_mib(path: str) -> float:
    return os.path.getsize(path) / 2**20
