"""gsix against other programs on the same problems."""

import math
import statistics
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from shutil import which

import instances
from measure import Command, race, size_mib, wall_and_cpu

PEERS = ("cadical", "lrat-trim", "lrat-check", "cake_lpr", "z3", "mace4", "gsix-check-coq")
SATISFIABLE, UNSATISFIABLE = 10, 20
TIMEOUT_SECONDS = 15
CHECK = Command("gsix-check a.gsix")


@dataclass(frozen=True)
class Result:
    work: str
    peer: str
    ours: float
    theirs: float
    note: str = ""
    # A later row sums such rows up, so the picture leaves them out.
    is_detail: bool = False


def solve(options: str = "--no-factor") -> Command:
    return Command(f"cadical -q -n --lrat {options} a.cnf a.lrat", (SATISFIABLE, UNSATISFIABLE))


def trim(arguments: str) -> Command:
    return Command(f"lrat-trim a.cnf {arguments}", (UNSATISFIABLE,), "s VERIFIED")


def unsatisfiable_random3(variables: int, count: int) -> Iterator[instances.Clauses]:
    seed = 0
    while count > 0:
        seed += 1
        clauses = instances.random3(variables, seed)
        Path("a.cnf").write_text(instances.to_dimacs(clauses), encoding="utf-8")
        if solve().run()[1] == UNSATISFIABLE:
            count -= 1
            yield clauses


def checking(name: str, clauses: instances.Clauses) -> Iterator[Result]:
    Path("a.cnf").write_text(instances.to_dimacs(clauses), encoding="utf-8")
    Command("gsix prove a.cnf --engine sat -o own.gsix").run()
    for command in (solve(), trim("a.lrat binary.lrat"), trim("a.lrat text.lrat --ascii")):
        command.run()
    Command("gsix import a.lrat --claim a.cnf -o a.gsix").run()
    checkers = {
        "lrat-trim": trim("binary.lrat"),
        "lrat-check": Command("lrat-check a.cnf text.lrat", says="c VERIFIED"),
        "cake_lpr": Command("cake_lpr a.cnf binary.lrat", says="s VERIFIED UNSAT"),
    }
    found = {peer: command for peer, command in checkers.items() if which(peer)}
    own = Command("gsix-check own.gsix")
    ours, ours_own, *others = race([CHECK], [own], *([command] for command in found.values()))
    note = f"certificate {size_mib('a.gsix'):.0f} MiB"
    note += f", peak memory {CHECK.peak_mib():.0f} MiB" if which("time") else ""
    for peer, theirs in zip(found, others, strict=True):
        remark = note if peer == "lrat-trim" else ""
        yield Result(f"Check {name}, the same proof", peer, ours, theirs, remark)
    note = f"certificate {size_mib('own.gsix'):.0f} MiB"
    note += f", peak memory {own.peak_mib():.0f} MiB" if which("time") else ""
    yield Result(f"Check {name}, each its own proof", "lrat-trim", ours_own, others[0], note)


def checking_own(name: str, problems: list[instances.Clauses]) -> Iterator[Result]:
    """Each checker gets its own prover's proof, trimmed, of each problem that both refute."""
    times = []
    for clauses in problems:
        Path("a.cnf").write_text(instances.to_dimacs(clauses), encoding="utf-8")
        prove = Command(f"gsix prove a.cnf -o a.gsix --timeout {TIMEOUT_SECONDS}", (0, 1, 3))
        if prove.run()[1] == 0:
            solve().run()
            trim("a.lrat binary.lrat").run()
            times.append(race([CHECK], [trim("binary.lrat")]))
    if times:
        ours, theirs = map(statistics.geometric_mean, zip(*times, strict=True))
        note = spread([own / other for own, other in times])
        yield Result(f"Check {name}, each its own proof", "lrat-trim", ours, theirs, note)


def spread(ratios: list[float]) -> str:
    return f"geometric mean of {len(ratios)} ratios, from {min(ratios):.2g} to {max(ratios):.2g}"


def pigeonhole_in_order(holes: int) -> Result:
    """The peer is stopped once it has taken twenty times as long."""
    Path("a.cnf").write_text(instances.to_dimacs(instances.pigeonhole(holes)), encoding="utf-8")
    (ours,) = race([Command("gsix prove a.cnf -o a.gsix"), CHECK])
    line = f"cadical -q -n -t {math.ceil(20 * ours)} --lrat a.cnf a.lrat"
    theirs, code, _ = Command(line, (0, UNSATISFIABLE)).run()
    theirs += trim("a.lrat").run()[0] if code == UNSATISFIABLE else 0
    note = "" if code == UNSATISFIABLE else "the peer was stopped, so the ratio is lower"
    work = f"Prove and check pigeonhole {holes}, in order"
    return Result(work, "cadical, lrat-trim", ours, theirs, note)


def proving(name: str, problems: list[instances.Clauses]) -> Iterator[Result]:
    """A side that does not finish counts the time limit, and a problem counts if one side does."""
    rows, unfinished = [], [0, 0]
    for clauses in problems:
        Path("a.cnf").write_text(instances.to_dimacs(clauses), encoding="utf-8")
        Path("a.gsix").unlink(missing_ok=True)
        prove = Command(f"gsix prove a.cnf -o a.gsix --timeout {TIMEOUT_SECONDS}", (0, 1, 3))
        ours = [wall_and_cpu([prove])]
        ours += [wall_and_cpu([CHECK])] if Path("a.gsix").exists() else []
        line = f"cadical -q -n -t {TIMEOUT_SECONDS} -w answer.txt --lrat a.cnf a.lrat"
        theirs = [wall_and_cpu([Command(line, (0, SATISFIABLE, UNSATISFIABLE))])]
        answer = Path("answer.txt").read_text(encoding="utf-8")
        theirs += [wall_and_cpu([trim("a.lrat")])] if "UNSATISFIABLE" in answer else []
        stopped = [len(ours) == 1, "SATISFIABLE" not in answer]
        if not all(stopped):
            unfinished = [count + flag for count, flag in zip(unfinished, stopped, strict=True)]
            rows.append(
                [
                    max(sum(times), 0.01)
                    for side in (ours, theirs)
                    for times in zip(*side, strict=True)
                ]
            )
    wall, cpu, their_wall, their_cpu = map(statistics.geometric_mean, zip(*rows, strict=True))
    note = spread([row[0] / row[2] for row in rows])
    if any(unfinished):
        note += f"; over {TIMEOUT_SECONDS} s: gsix {unfinished[0]}, the peer {unfinished[1]}"
    yield Result(f"Prove and check {name}", "cadical, lrat-trim", wall, their_wall, note)
    yield Result(f"Prove and check {name}, CPU time", "cadical, lrat-trim", cpu, their_cpu)


def slow_problems(folders: list[Path], seeds: int) -> list[instances.Clauses]:
    """The shuffles of each file that takes either side more than 0.1 s (pigeonhole left out)."""
    slow = []
    for name, clauses in instances.published(folders):
        Path("a.cnf").write_text(instances.to_dimacs(clauses), encoding="utf-8")
        is_pigeonhole = name.startswith(("hole", "ph")) or "php" in name
        tries = (
            Command("cadical -q -n -t 1 --lrat a.cnf a.lrat", (0, 10, 20)),
            Command("gsix prove a.cnf --timeout 0.2", (0, 1, 3)),
        )
        if not is_pigeonhole and any(command.run()[0] > 0.1 for command in tries):
            slow += [instances.shuffled(clauses, seed) for seed in range(1, seeds + 1)]
    return slow


def against_sat_tools(dimacs: list[Path], seeds: int, quick: bool) -> Iterator[Result]:
    holes, variables = (6, 100) if quick else (9, 250)
    randoms = list(unsatisfiable_random3(variables, seeds))
    yield from checking(f"pigeonhole {holes}", instances.pigeonhole(holes))
    yield from checking(f"random3 {variables}", randoms[0])
    yield from map(pigeonhole_in_order, range(holes, holes + 3))
    pigeons = [
        instances.shuffled(instances.pigeonhole(holes - 1), seed + 1) for seed in range(seeds)
    ]
    yield from proving(f"pigeonhole {holes - 1}, shuffled", pigeons)
    yield from proving(f"random3 {variables}", randoms)
    if slow := slow_problems(dimacs, seeds):
        yield from proving("DIMACS files above 0.1 s", slow)
        yield from checking_own("DIMACS files above 0.1 s", slow)


def beside_z3(name: str, claim: str, smt: str) -> Result:
    Path("a.six").write_text(claim, encoding="utf-8")
    Path("a.smt2").write_text(smt, encoding="utf-8")
    steps = [Command("gsix prove a.six -o a.gsix"), Command("gsix-check a.gsix --claims a.six")]
    ours, theirs = race(steps, [Command("z3 a.smt2", says="unsat")])
    return Result(f"Prove and check {name}", "z3", ours, theirs)


def against_z3(quick: bool) -> Iterator[Result]:
    scale = 100 if quick else 1
    for family, build in instances.FAMILIES.items():
        n = 2000 if family == "propagate" else 10_000
        sequent = build(n // scale)
        yield beside_z3(f"{family} {n // scale:,}", sequent.text(), sequent.smt())
    wires = 6 if quick else 16
    yield beside_z3(f"sorters {wires}", *instances.sorters(wires))
    yield from small_claims(100_000 // scale, 2000 // scale)


def small_claims(count: int, sample: int) -> Iterator[Result]:
    sequents = instances.small_sequents(count)
    Path("a.six").write_text("\n".join(s.text() for s in sequents), encoding="utf-8")
    prove = Command("gsix prove a.six", (0, 1))
    verdicts = [line.startswith("valid") for line in prove.run()[2].splitlines() if line[0] != " "]
    ways = (
        ("a new solver a claim", "{}(reset)\n"),
        ("one solver, push and pop", "(push){}(pop)\n"),
    )
    for way, frame in ways:
        script = "".join(frame.format(sequent.smt()) for sequent in sequents[:sample])
        Path("a.smt2").write_text(script, encoding="utf-8")
        z3 = Command("z3 a.smt2")
        if [word == "unsat" for word in z3.run()[2].split()] != verdicts[:sample]:
            raise SystemExit("gsix and z3 disagree on a small claim")
        ours, theirs = race([prove], [z3])
        note = f"{count / ours:,.0f} claims a second against {sample / theirs:,.0f}"
        yield Result(f"{count:,} small claims", f"z3, {way}", ours, theirs * count / sample, note)
