"""The solver's memory, what --cut-free costs, and what --update costs."""

import json
import re
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

import instances
import matrices
from measure import Command, race
from peers import CHECK, Result


def peak_mib(process: subprocess.Popen[bytes]) -> float:
    status = Path(f"/proc/{process.pid}/status").read_text(encoding="utf-8")
    found = re.search(r"VmHWM:\s*(\d+)", status)
    if process.poll() is not None or not found:
        raise SystemExit(f"{process.args!r} ended before its memory was measured")
    return int(found[1]) / 1024


def memory(quick: bool) -> Iterator[Result]:
    """Both solvers run at once, on a problem that neither finishes."""
    clauses = instances.shuffled(instances.pigeonhole(14), 1)
    Path("a.cnf").write_text(instances.to_dimacs(clauses), encoding="utf-8")
    lines = ("gsix prove a.cnf --engine sat", "cadical -q --lrat --no-factor a.cnf a.lrat")
    both = [subprocess.Popen(line.split(), stdout=subprocess.DEVNULL) for line in lines]
    start = time.monotonic()
    try:
        for seconds in (1,) if quick else (10, 100):
            time.sleep(start + seconds - time.monotonic())
            ours, theirs = map(peak_mib, both)
            work = f"Peak MiB after {seconds} s of --engine sat"
            yield Result(work, "cadical", ours, theirs, "pigeonhole 14, shuffled")
    finally:
        for process in both:
            process.kill()
            process.wait()


def without_cut(folders: list[Path], quick: bool) -> Iterator[Result]:
    variables = 60 if quick else 200
    chosen = [(f"random3 {variables}", instances.random3(variables, 3))]
    chosen += [
        (name, clauses) for name, clauses in instances.published(folders) if name == "add128"
    ]
    for name, clauses in chosen:
        Path("a.cnf").write_text(instances.to_dimacs(clauses), encoding="utf-8")
        ways = [Command(f"gsix prove a.cnf -o a.gsix --json {way}") for way in ("--cut-free", "")]
        ours, theirs = (json.loads(way.run()[2])["steps"] for way in ways)
        yield Result(f"Steps of {name}, --cut-free", "with cut", ours, theirs)
        ours, theirs = race(*([way, CHECK] for way in ways))
        yield Result(f"Prove and check {name}, --cut-free", "with cut", ours, theirs)


def update(quick: bool) -> Iterator[Result]:
    """On an unchanged file, against a check of the same folder."""
    count, holes = (100, 4) if quick else (10_000, 8)
    small = [sequent.text() for sequent in instances.small_sequents(count)]
    hard = instances.to_dimacs(instances.shuffled(instances.pigeonhole(holes), 1))
    chain = matrices.lukasiewicz(7 if quick else 16)
    in_tables = [problem.text().strip() for problem in matrices.laws(chain)]
    works = (
        (f"{count:,} small claims", "\n".join(small), "six"),
        (f"pigeonhole {holes}, shuffled", hard, "six"),
        ("claims in tables", "\n".join(in_tables), chain.name),
    )
    for name, text, logic in works:
        Path("bare").write_text(text, encoding="utf-8")
        claims = Command(f"gsix fmt bare --logic {logic}").run()[2]
        Path("a.six").write_text(as_decided(claims), encoding="utf-8")
        Command("gsix prove a.six --out-dir kept --prune").run()
        again = Command("gsix prove a.six --out-dir kept --update", says="(kept)")
        ours, theirs = race([again], [Command("gsix-check kept --claims a.six")])
        yield Result(f"--update of {name}", "gsix-check", ours, theirs)


def as_decided(claims: str) -> str:
    """Each invalid sequent becomes a denial."""
    Path("a.six").write_text(claims, encoding="utf-8")
    answers = Command("gsix prove a.six --json", (0, 1)).run()[2].splitlines()
    lines = claims.splitlines()
    for place, answer in enumerate(answers, len(lines) - len(answers)):
        if not json.loads(answer)["as_claimed"]:
            lines[place] = lines[place].replace("⇒", "⇏")
    return "\n".join(lines)
