"""What ten times the size costs, on the families that have linear proofs."""

import os
from collections.abc import Iterator
from pathlib import Path
from shutil import which

import instances
from measure import Command, race


def claim(family: str, n: int) -> str:
    return f"⇒ {'∘' * (n + 1)}p" if family == "nested" else instances.FAMILIES[family](n).text()


def table(quick: bool) -> Iterator[str]:
    small = 100 if quick else 10_000
    yield f"| From n = {small:,} to {10 * small:,} | Prove | Check | Memory to prove | Bytes |"
    yield "| --- " * 5 + "|"
    for family in ("demorgan", "reverse", "commute", "nested"):
        sizes = (small, 10 * small)
        for n in sizes:
            Path(f"{n}.six").write_text(claim(family, n), encoding="utf-8")
        prove = [Command(f"gsix prove {n}.six -o {n}.gsix") for n in sizes]
        check = [Command(f"gsix-check {n}.gsix --claims {n}.six --cut-free") for n in sizes]
        pairs = [race(*([command] for command in pair)) for pair in (prove, check)]
        pairs.append([command.peak_mib() if which("time") else float("nan") for command in prove])
        pairs.append([os.path.getsize(f"{n}.gsix") for n in sizes])
        yield f"| {family} | " + " | ".join(f"{b / a:.1f}×" for a, b in pairs) + " |"
