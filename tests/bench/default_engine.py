"""The default engine against the better single one, its memory, and what --cut-free costs."""

import json
import re
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

import instances
from measure import Command, race
from peers import CHECK, Result

TIMEOUT_SECONDS = 8
UNDECIDED = 3
SLACK_SECONDS = 0.05


def problems(folders: list[Path], quick: bool) -> Iterator[tuple[str, str]]:
    scale = 100 if quick else 1
    for family, build in instances.FAMILIES.items():
        n = (2000 if family == "propagate" else 10_000) // scale
        yield f"{family} {n:,}", build(n).text()
    yield "nested", f"⇒ {'∘' * (10_000 // scale)}p"
    yield "sorters", instances.sorters(6 if quick else 16)[0]
    yield "pigeonhole", instances.to_dimacs(instances.pigeonhole(6 if quick else 12))
    yield "random3", instances.to_dimacs(instances.random3(60 if quick else 200, 1))
    for name, clauses in instances.published(folders):
        yield name, instances.to_dimacs(clauses)


def prove(engine: str, seconds: float) -> Command:
    return Command(f"gsix prove a.txt --engine {engine} --timeout {seconds:.2f}", (0, 1, UNDECIDED))


def against_single_engines(folders: list[Path], quick: bool) -> Iterator[Result]:
    """The problems that take the default more than the slack, and the worst of the others."""
    quick_ones = []
    for name, text in problems(folders, quick):
        Path("a.txt").write_text(text, encoding="utf-8")
        first, code, _ = prove("auto", 4 * TIMEOUT_SECONDS).run()
        # An engine that is slower than the default cannot make it miss, so it need not finish.
        limit = 2 * first + SLACK_SECONDS
        tried = {engine: prove(engine, limit).run() for engine in ("cut-free", "sat")}
        finished = {engine: run[0] for engine, run in tried.items() if run[1] != UNDECIDED}
        if code == UNDECIDED and not finished:
            continue
        better = min(finished, key=finished.__getitem__, default="sat")
        ours, theirs = race([prove("auto", 60)], [prove(better, 60)])
        target = 2 + SLACK_SECONDS / theirs
        result = Result(f"Prove {name}, by default", f"--engine {better}", ours, theirs, target)
        if ours > SLACK_SECONDS:
            yield result
        else:
            quick_ones.append(result)
    worst = max(quick_ones, key=lambda result: result.ours / result.theirs)
    note = f"the worst of {len(quick_ones)} that take under {SLACK_SECONDS} s"
    yield Result(worst.work, worst.peer, worst.ours, worst.theirs, worst.target, note)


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
            yield Result(work, "cadical", ours, theirs, 2 + 96 / theirs, "pigeonhole 14, shuffled")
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
        yield Result(f"Steps of {name}, --cut-free", "with cut", ours, theirs, 3)
        ours, theirs = race(*([way, CHECK] for way in ways))
        yield Result(f"Prove and check {name}, --cut-free", "with cut", ours, theirs, 2)


def rule_steps(baseline: Path, quick: bool) -> Result:
    holes = 7 if quick else 13
    Path("a.cnf").write_text(instances.to_dimacs(instances.pigeonhole(holes)), encoding="utf-8")
    steps = json.loads(Command("gsix prove a.cnf --engine cut-free -o a.gsix --json").run()[2])[
        "steps"
    ]
    ours, theirs = race([CHECK], [Command(f"{baseline} a.gsix")])
    note = f"{steps / ours / 1e6:.0f} million steps a second"
    return Result(f"Check pigeonhole {holes}, cut-free", "--baseline", ours, theirs, 0.5, note)
