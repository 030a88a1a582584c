"""The checker that is extracted from Coq, against gsix-check on the same files."""

import json
from collections.abc import Iterator
from pathlib import Path

import instances
from engines import small_claims
from measure import Command, race
from peers import Result


def checking(work: str, stem: str, claims: str, options: str = "") -> Result:
    """Each claim is first given its true verdict."""
    Path("given.txt").write_text(claims, encoding="utf-8")
    prove = Command(f"gsix prove given.txt --json --out-dir {stem} {options}", exits=(0, 1))
    verdicts = [json.loads(line)["claim"] for line in prove.run()[2].splitlines()]
    Path(f"{stem}.six").write_text("\n".join(verdicts), encoding="utf-8")
    checks = [
        Command(f"{name} {stem} --claims {stem}.six") for name in ("gsix-check-coq", "gsix-check")
    ]
    ours, theirs = race(*([check] for check in checks))
    note = f"peak memory {checks[0].peak_mib():.0f} MiB"
    return Result(f"gsix-check-coq on {work}", "gsix-check", ours, theirs, note)


def against_the_checker(quick: bool) -> Iterator[Result]:
    holes, count = (4, 100) if quick else (8, 10_000)
    pigeons = instances.to_dimacs(instances.pigeonhole(holes))
    yield checking(f"pigeonhole {holes}, with cut", "pigeons", pigeons, "--engine sat")
    yield checking(f"{count:,} small claims", "small", small_claims(count))
